//! Finding a program as a shell would, except that macrobox never finds itself.

use crate::host::path::{append, has_folder, program_name};
use crate::host::{Host, Status, os};
use crate::message;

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
    let in_folder = |folder: &[u8]| append(if folder.is_empty() { b"." } else { folder }, name);
    let stems: Vec<_> = match has_folder(name) {
        true => vec![name.to_vec()],
        false => os::program_folders(host.variable("PATH").as_deref())
            .map(in_folder)
            .collect(),
    };
    let files =
        |stem: Vec<u8>| (os::PROGRAM_SUFFIXES.iter()).map(move |suffix| message!(stem, suffix));
    stems
        .into_iter()
        .flat_map(files)
        .filter_map(|path| Program::at(path, host))
}

/// Whether `program` is the running binary, or another macrobox. The latter is known by
/// its name, since starting it to ask could start a loop.
pub fn is_macrobox(program: &Program, host: &dyn Host) -> bool {
    let is_running = |own: Status| own.identity == program.status.identity;
    *program_name(&program.real_path) == *b"macrobox"
        || os::own_program().is_some_and(|own| host.status(&own).is_ok_and(is_running))
}
