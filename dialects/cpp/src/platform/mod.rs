//! Targets: what a compiler predefines, searches and supports, as data.
//!
//! A [`Profile`] lists everything that its compiler can say, each line under
//! the condition in which it says it. A command line boils down to [`Facts`],
//! and the two together are a [`Target`].

mod features;
pub mod flags;
pub mod native;
pub mod profile;

use macrobox_kernel::host::Host;
use macrobox_kernel::message::reason;

use crate::config::language::{Family, Standard};
use crate::token::{Folder, HeaderKind};
use flags::Facts;
use profile::{Section, lines};

pub use features::Features;
pub(crate) use flags::Mode;
pub(crate) use profile::Profile;

/// GCC 12 for each machine. The first serves on a host that has no entry.
const BUILT_IN: &[(&str, &[u8])] = &[
    (
        "x86_64-linux-gnu",
        include_bytes!("../../targets/x86_64-linux-gnu.profile"),
    ),
    (
        "aarch64-linux-gnu",
        include_bytes!("../../targets/aarch64-linux-gnu.profile"),
    ),
];

/// No compiler needs more, and a device such as `/dev/zero` must not be read for ever.
const LARGEST_PROFILE: usize = 64 << 20;

/// Where the user's own default profile is, if the environment tells.
pub fn default_profile_path(host: &dyn Host) -> Option<Vec<u8>> {
    let variable = |name| host.variable(name).filter(|value| !value.is_empty());
    let folder = variable("XDG_CONFIG_HOME")
        .or_else(|| Some([&variable("HOME")?, &b"/.config"[..]].concat()))?;
    Some([&folder, &b"/macrobox/cpp.profile"[..]].concat())
}

/// The names that `--target-profile` takes in place of a file.
pub fn built_in_targets() -> impl Iterator<Item = &'static str> {
    BUILT_IN.iter().map(|&(name, _)| name)
}

fn is_host(machine: &[u8]) -> bool {
    machine.starts_with(std::env::consts::ARCH.as_bytes())
}

impl Profile {
    /// The built-in target of this name.
    pub fn named(name: &[u8]) -> Option<Self> {
        let (_, text) = BUILT_IN.iter().find(|(own, _)| own.as_bytes() == name)?;
        Some(Profile::built_in(text))
    }

    /// The built-in target or file that is `named`; else the user's default
    /// profile; else the built-in target for this machine.
    pub(crate) fn choose(named: Option<&[u8]>, host: &dyn Host) -> Result<Self, Vec<u8>> {
        if let Some(profile) = named.and_then(Profile::named) {
            return Ok(profile);
        }
        let path = named
            .map(<[u8]>::to_vec)
            .or_else(|| default_profile_path(host).filter(|path| host.status(path).is_ok()));
        let Some(path) = path else {
            let native = BUILT_IN.iter().find(|(name, _)| is_host(name.as_bytes()));
            return Ok(Profile::built_in(native.unwrap_or(&BUILT_IN[0]).1));
        };
        let mut text = Vec::new();
        (host
            .read(&path, &mut text, LARGEST_PROFILE)
            .map_err(|error| reason(&error)))
        .and_then(|_| Profile::read(text))
        .map_err(|problem| [&path, &b": "[..], problem.as_bytes()].concat())
    }

    /// The standard that holds without `-std`.
    pub(crate) fn default_standard(&self, family: Family, objective: bool) -> Standard {
        let key = match family {
            Family::C if objective && self.about("objective-c").is_some() => "objective-c",
            Family::C => "c",
            Family::Cxx => "c++",
            Family::Assembler => return Standard::ASSEMBLER,
        };
        (self.about(key).and_then(Standard::named)).unwrap_or(Standard::ansi(family))
    }

    /// Whether the compiler has this `-f`, `-m` or `-W` option. Of values, only
    /// the names of processors are checked.
    pub(crate) fn knows(&self, option: &[u8]) -> bool {
        let is_listed = |name: &[u8]| self.option_up_to(name) == name;
        let accepts = |option: &[u8]| {
            // A name that ends in `=` or `-` takes any text after it.
            let mut joints = (2..option.len()).filter(|&at| matches!(option[at], b'=' | b'-'));
            is_listed(option) || joints.any(|at| is_listed(&option[..=at]))
        };
        match option {
            [b'-', kind, b'n', b'o', b'-', name @ ..]
                if accepts(&[&[b'-', *kind], name].concat()) =>
            {
                true
            }
            _ => {
                accepts(option.split(|&byte| byte == b'+').next().unwrap_or(option))
                    || accepts(option)
            }
        }
    }

    /// The compiler's options, to suggest one in place of a misspelt one.
    pub fn options(&self) -> impl Iterator<Item = &[u8]> {
        lines(self.section(Section::Options))
    }
}

/// A profile under one command line.
pub(crate) struct Target {
    pub profile: Profile,
    facts: Facts,
}

impl Target {
    /// `flags` are the options meant for the compiler, in order.
    pub fn new(profile: Profile, mode: Mode, flags: &[&[u8]]) -> Self {
        let mut facts = Facts::new(mode, flags, profile.section(Section::Facts));
        if !is_host(profile.about("machine").unwrap_or_default()) {
            facts.add(b"cross");
        }
        Target { profile, facts }
    }

    /// Whether `flag` is given, and not overridden by a later one.
    pub fn has_flag(&self, flag: &str) -> bool {
        self.facts.has(flag.as_bytes())
    }

    /// The predefined macros in the compiler's order, each `NAME BODY`.
    pub fn macros(&self) -> impl Iterator<Item = &[u8]> {
        self.profile.entries(Section::Macros, &self.facts)
    }

    /// The macros that the compiler's driver defines as if by `-D`, each `NAME BODY`.
    pub fn driver_macros(&self) -> impl Iterator<Item = &[u8]> {
        self.profile.entries(Section::CommandLine, &self.facts)
    }

    pub fn assertions(&self) -> impl Iterator<Item = &[u8]> {
        self.profile.entries(Section::Assertions, &self.facts)
    }

    /// The standard folders in the order of search. They need not exist, and
    /// those of the C++ library have the kind [`HeaderKind::System`].
    pub fn folders(&self, system_root: &[u8]) -> impl Iterator<Item = Folder> {
        self.profile
            .entries(Section::Search, &self.facts)
            .filter_map(move |line| {
                let (path, kind) = match line.strip_prefix(b"c++ ") {
                    Some(path) => (path, HeaderKind::System),
                    None => (line.strip_prefix(b"c ")?, HeaderKind::SystemC),
                };
                let path = match path.strip_prefix(b"=") {
                    Some(rest) => {
                        [system_root.strip_suffix(b"/").unwrap_or(system_root), rest].concat()
                    }
                    None => path.to_vec(),
                };
                Some(Folder { path, kind })
            })
    }

    pub fn into_features(self) -> Features {
        Features(self)
    }
}
