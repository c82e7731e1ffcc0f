//! The sandbox's second line of defence: Linux's Landlock, which holds even if macrobox has a fault.
//!
//! The rules are a little wider than the sandbox's own. Replacing a file takes the right to
//! make, read and rename files in its folder, and dates need the system's time zones.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use landlock::{
    ABI, Access, AccessFs, AccessNet, BitFlags, PathBeneath, PathFd, Ruleset, RulesetAttr,
    RulesetCreatedAttr, RulesetError, Scope, make_bitflags,
};

use crate::host::Confinement;
use crate::host::replace::{folder_of, link_target};

/// The newest rights that we know. On an older kernel, the crate leaves out those that it lacks.
const VERSION: ABI = ABI::V6;

const READ: BitFlags<AccessFs> = make_bitflags!(AccessFs::{ReadFile | ReadDir});
const WRITE: BitFlags<AccessFs> = make_bitflags!(AccessFs::{WriteFile | Truncate});
const REPLACE: BitFlags<AccessFs> =
    make_bitflags!(AccessFs::{ReadFile | WriteFile | Truncate | MakeReg | RemoveFile});

const TIME_ZONES: [&str; 2] = ["/etc/localtime", "/usr/share/zoneinfo"];

/// Denies this thread every program, TCP, signals to other processes, and all files but those of `confinement`.
pub(super) fn restrict(confinement: &Confinement) -> Result<(), RulesetError> {
    let mut ruleset = (Ruleset::default().handle_access(AccessFs::from_all(VERSION))?)
        .handle_access(AccessNet::from_all(VERSION))?
        .scope(Scope::from_all(VERSION))?
        .create()?;
    for (path, rights) in grants(confinement) {
        // A pipe has no place in the file system, and needs no rule.
        let is_placed = path.canonicalize().is_ok();
        if is_placed && let Ok(descriptor) = PathFd::new(&path) {
            let possible = if path.is_dir() {
                rights
            } else {
                rights & AccessFs::from_file(VERSION)
            };
            ruleset = ruleset.add_rule(PathBeneath::new(descriptor, possible))?;
        }
    }
    ruleset.restrict_self().map(drop)
}

fn grants(confinement: &Confinement) -> Vec<(PathBuf, BitFlags<AccessFs>)> {
    let path = |bytes: &&[u8]| PathBuf::from(OsStr::from_bytes(bytes));
    let zones = (TIME_ZONES.into_iter().map(PathBuf::from))
        .chain(std::env::var_os("TZDIR").map(PathBuf::from));
    let readable = confinement.readable.iter().map(path).chain(zones);
    let written = (confinement.written.iter().map(path)).map(|path| match replaced_file(&path) {
        Some(target) => (folder_of(&target).into(), REPLACE),
        None => (path, WRITE),
    });
    readable.map(|path| (path, READ)).chain(written).collect()
}

/// The file behind `path`, unless that is a device or a pipe, which is written in place.
fn replaced_file(path: &Path) -> Option<PathBuf> {
    link_target(path).filter(|_| path.is_file() || !path.exists())
}
