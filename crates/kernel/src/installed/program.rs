//! Finding a program as a shell would, except that macrobox never finds itself.

use crate::bytes::path::base_name;
use crate::host::{Host, Status};

/// What `execvp` searches when `PATH` is not set.
const DEFAULT_PATH: &[u8] = b"/bin:/usr/bin";

/// An executable file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// The path to start it by. Compilers act on the name that they are called by.
    pub path: Vec<u8>,
    /// The absolute path, with links resolved.
    pub real_path: Vec<u8>,
    pub status: Status,
}

impl Program {
    /// The first program that `name` stands for, passing over links to macrobox.
    pub fn find(name: &[u8], host: &dyn Host) -> Option<Self> {
        programs_named(name, host).find(|program| !is_macrobox(program, host))
    }

    fn at(path: Vec<u8>, host: &dyn Host) -> Option<Self> {
        let status = host.status(&path).ok().filter(|it| it.is_executable)?;
        Some(Self {
            real_path: host.real_path(&path).ok()?,
            path,
            status,
        })
    }
}

/// Every program of this name on `PATH`, in order, macrobox included. A name with a slash is a path.
pub fn programs_named(name: &[u8], host: &dyn Host) -> impl Iterator<Item = Program> {
    let in_folder = |folder: &[u8]| match folder {
        b"" => [b"./", name].concat(),
        _ => [folder.strip_suffix(b"/").unwrap_or(folder), b"/", name].concat(),
    };
    let paths: Vec<_> = if name.contains(&b'/') {
        vec![name.to_vec()]
    } else {
        let folders = host.variable("PATH").unwrap_or(DEFAULT_PATH.to_vec());
        folders.split(|&byte| byte == b':').map(in_folder).collect()
    };
    paths.into_iter().filter_map(|path| Program::at(path, host))
}

/// Whether `program` is the running binary, or another macrobox. The latter is known by
/// its name, since starting it to ask could start a loop.
pub fn is_macrobox(program: &Program, host: &dyn Host) -> bool {
    let is_running = |own: Status| own.identity == program.status.identity;
    base_name(&program.real_path) == b"macrobox"
        || host.status(b"/proc/self/exe").is_ok_and(is_running)
}
