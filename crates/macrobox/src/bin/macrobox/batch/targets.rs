//! Which target an entry is preprocessed for. No compiler is run, so its name has to tell.

use std::collections::HashSet;
use std::env::consts::{ARCH, OS};
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{self, Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use macrobox_cpp::profiles::{built_in_targets, default_profile_path};
use macrobox_kernel::host::{Host, System};
use macrobox_kernel::message;

use super::database::Entry;

const OPTION: &str = "--target-profile";

pub(super) struct Targets {
    /// The user's default profile, which need not exist. Those of compilers lie beside it.
    default: Option<PathBuf>,
    /// The compilers that have been warned of.
    strangers: Mutex<HashSet<String>>,
}

impl Targets {
    pub(super) fn new() -> Self {
        let default = default_profile_path(&System);
        Self {
            default: default.and_then(|path| path::absolute(OsStr::from_bytes(&path)).ok()),
            strangers: Mutex::default(),
        }
    }

    /// The entry's arguments, after the option for its compiler's target if it needs one.
    pub(super) fn arguments(&self, entry: &Entry, host: &dyn Host) -> Vec<Vec<u8>> {
        let names_one = (entry.arguments.iter()).any(|word| word.starts_with(OPTION.as_bytes()));
        let name = Path::new(OsStr::from_bytes(&entry.compiler)).file_name();
        let target = (name.filter(|_| !names_one))
            .and_then(|name| self.choose(&name.to_string_lossy(), host));
        let option = target.map(|target| message!(OPTION, "=", target));
        (option.into_iter().chain(entry.arguments.clone())).collect()
    }

    /// `None` is cpp's default.
    fn choose(&self, compiler: &str, host: &dyn Host) -> Option<Vec<u8>> {
        let exists = |path: &Path| host.status(path.as_os_str().as_bytes()).is_ok();
        let own =
            (self.default.as_ref()).map(|path| path.with_file_name(format!("{compiler}.profile")));
        if let Some(path) = own.as_ref().filter(|path| exists(path)) {
            return Some(path.as_os_str().as_bytes().into());
        }
        let is_clang = compiler.contains("clang");
        let machine = foreign_machine(compiler);
        if let Some(target) =
            built_in_targets().find(|&target| !is_clang && machine == Some(target))
        {
            return Some(target.into());
        }
        if (is_clang || machine.is_some()) && !self.default.as_deref().is_some_and(exists) {
            self.warn(compiler, own, host);
        }
        None
    }

    fn warn(&self, compiler: &str, profile: Option<PathBuf>, host: &dyn Host) {
        let mut strangers = self
            .strangers
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        if strangers.insert(compiler.into()) {
            let advice = profile.map_or_else(String::new, |path| {
                format!(
                    "; save 'macrobox cpp-profile {compiler}' as {}",
                    path.display()
                )
            });
            // This stream is memory.
            let _ = writeln!(
                host.stderr(),
                "macrobox: warning: taking {compiler} for this machine's GCC{advice}"
            );
        }
    }
}

/// The `arm-none-eabi` of `arm-none-eabi-gcc-12`, unless it names this machine.
fn foreign_machine(compiler: &str) -> Option<&str> {
    let drivers = ["-gcc", "-g++", "-clang", "-cc", "-c++"];
    let machine = &compiler[..drivers.iter().find_map(|driver| compiler.find(driver))?];
    let is_native = machine.starts_with(ARCH) && machine.contains(OS);
    // A wrapper such as `afl-gcc` is a native compiler too.
    ((machine.contains('-') || machine == "avr") && !is_native).then_some(machine)
}
