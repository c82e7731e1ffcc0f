//! Which target a run follows. The first that applies:
//!
//! 1. The profile or compiler that the command line names.
//! 2. The user's default profile.
//! 3. The system's compiler.
//! 4. The built-in target for this machine.

use macrobox_kernel::host::path::{base_name, program_name};
use macrobox_kernel::host::{Host, os};
use macrobox_kernel::installed::{Program, is_macrobox, programs_named};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;

use super::{Profile, is_host};

/// The variable that names the system's compiler.
pub const COMPILER_VARIABLE: &str = "MACROBOX_COMPILER";
/// In place of a compiler's name: follow the built-in target, and start nothing.
pub const NO_COMPILER: &[u8] = b"none";

const SYSTEM_COMPILERS: [&[u8]; 3] = [b"gcc", b"cc", b"clang"];

/// Programs that start a compiler, and that may be linked to under that compiler's name.
const LAUNCHERS: [&[u8]; 6] = [
    b"buildcache",
    b"ccache",
    b"distcc",
    b"gomacc",
    b"icecc",
    b"sccache",
];

/// No compiler needs more, and a device such as `/dev/zero` must not be read for ever.
const LARGEST_PROFILE: usize = 64 << 20;

struct BuiltIn {
    name: &'static str,
    text: &'static [u8],
    /// The real path and the size of the program that the profile was learnt from, if that is a system's own compiler.
    driver: Option<(&'static [u8], u64)>,
}

/// Debian 12's GCC 12 for each machine. The first serves on a host that has no entry.
const BUILT_IN: &[BuiltIn] = &[
    BuiltIn {
        name: "x86_64-linux-gnu",
        text: include_bytes!("../../targets/x86_64-linux-gnu.profile"),
        driver: Some((b"/usr/bin/x86_64-linux-gnu-gcc-12", 1_301_496)),
    },
    BuiltIn {
        name: "aarch64-linux-gnu",
        text: include_bytes!("../../targets/aarch64-linux-gnu.profile"),
        driver: None,
    },
];

/// A target that is asked for by name.
#[derive(Clone, Debug)]
pub enum TargetName {
    /// A built-in target or a file.
    Profile(Vec<u8>),
    Compiler(Vec<u8>),
}

pub(crate) enum Choice {
    Profile(Profile),
    NamedCompiler(Program),
    SystemCompiler(Program),
}

impl Choice {
    /// The error is a whole message.
    pub fn make(named: Option<&TargetName>, host: &dyn Host) -> Result<Self, Vec<u8>> {
        match named {
            Some(TargetName::Profile(name)) => Profile::load(name, host).map(Self::Profile),
            Some(TargetName::Compiler(name)) => Self::compiler(name, host),
            None => match default_profile_path(host).filter(|path| host.status(path).is_ok()) {
                Some(path) => Profile::load(&path, host).map(Self::Profile),
                None => Self::of_system(host),
            },
        }
    }

    fn of_system(host: &dyn Host) -> Result<Self, Vec<u8>> {
        let Some(tools) = host.tools() else {
            return Ok(Self::Profile(Profile::of_this_machine()));
        };
        if let Some(name) = tools
            .variable(COMPILER_VARIABLE)
            .filter(|name| !name.is_empty())
        {
            return Self::compiler(&name, host);
        }
        let found = SYSTEM_COMPILERS
            .iter()
            .find_map(|name| find_compiler(name, tools));
        Ok(found.map_or_else(
            || Self::Profile(Profile::of_this_machine()),
            Self::SystemCompiler,
        ))
    }

    fn compiler(name: &[u8], host: &dyn Host) -> Result<Self, Vec<u8>> {
        if name == NO_COMPILER {
            return Ok(Self::Profile(Profile::of_this_machine()));
        }
        let found = host.tools().and_then(|tools| find_compiler(name, tools));
        found
            .map(Self::NamedCompiler)
            .ok_or_else(|| message!("cannot find the compiler '", name, "'"))
    }
}

/// The compiler that `name` stands for. A link to macrobox or to a launcher such as ccache stands
/// for the next program of its name on `PATH`, which is the one whose upgrade must be noticed.
pub fn find_compiler(name: &[u8], host: &dyn Host) -> Option<Program> {
    let is_compiler =
        |program: &Program| !is_launcher(&program.real_path) && !is_macrobox(program, host);
    let mut programs = programs_named(name, host).peekable();
    programs.peek()?;
    programs
        .find(is_compiler)
        .or_else(|| programs_named(base_name(name), host).find(is_compiler))
}

/// Whether `path` names ccache, distcc or the like.
pub fn is_launcher(path: &[u8]) -> bool {
    LAUNCHERS.contains(&&*program_name(path))
}

/// Where the user's own default profile is, if the environment tells.
pub fn default_profile_path(host: &dyn Host) -> Option<Vec<u8>> {
    let variable = |name| host.variable(name).filter(|value| !value.is_empty());
    let (home, rest) = os::CONFIG_HOME;
    let folder = variable("XDG_CONFIG_HOME").or_else(|| Some(message!(variable(home)?, rest)))?;
    Some(message!(folder, "/macrobox/cpp.profile"))
}

/// The names that `--target-profile` takes in place of a file.
pub fn built_in_targets() -> impl Iterator<Item = &'static str> {
    BUILT_IN.iter().map(|target| target.name)
}

impl Profile {
    /// The built-in target of this name.
    pub fn named(name: &[u8]) -> Option<Self> {
        let target = BUILT_IN
            .iter()
            .find(|target| target.name.as_bytes() == name)?;
        Some(Profile::built_in(target.text))
    }

    pub(crate) fn of_this_machine() -> Self {
        let native = BUILT_IN
            .iter()
            .find(|target| is_host(target.name.as_bytes()));
        Profile::built_in(native.unwrap_or(&BUILT_IN[0]).text)
    }

    /// The built-in target that was learnt from this very `compiler`.
    pub(crate) fn learnt_from(compiler: &Program, host: &dyn Host) -> Option<Self> {
        let driver = Some((&compiler.real_path[..], compiler.status.size));
        let target = BUILT_IN.iter().find(|target| target.driver == driver)?;
        let is_moved = ["GCC_EXEC_PREFIX", "COMPILER_PATH"]
            .iter()
            .any(|name| host.variable(name).is_some());
        (!is_moved).then(|| Profile::built_in(target.text))
    }

    /// The built-in target or the file of this name.
    fn load(name: &[u8], host: &dyn Host) -> Result<Self, Vec<u8>> {
        if let Some(profile) = Profile::named(name) {
            return Ok(profile);
        }
        let mut text = Vec::new();
        (host
            .read(name, &mut text, LARGEST_PROFILE)
            .map_err(|error| reason(&error)))
        .and_then(|_| Profile::read(text))
        .map_err(|problem| message!(name, ": ", problem))
    }
}
