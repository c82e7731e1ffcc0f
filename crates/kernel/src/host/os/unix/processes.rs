//! The shell, exit statuses, links to a program, and this process.

use std::ffi::OsStr;
use std::io;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::{CommandExt, ExitStatusExt, parent_id};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;

use rustix::time::{ClockId, clock_gettime};

use super::path_bytes;
use crate::host::Exit;

/// Whether [`link_program`] makes a symbolic link, and not a regular file.
pub const LINKS_ARE_SYMBOLIC: bool = true;

/// The shell, about to run `command`.
pub fn shell(command: &[u8]) -> Command {
    let mut shell = Command::new("/bin/sh");
    // Without `--`, a command that starts with a sign would be taken for options.
    shell.arg0("sh").args(["-c", "--"]);
    shell.arg(OsStr::from_bytes(command));
    shell
}

pub(crate) fn exit_of(status: ExitStatus) -> Exit {
    (status.signal()).map_or(Exit::Code(status.code().unwrap_or(0)), Exit::Signal)
}

/// The text that a program has printed, with `\n` alone at the end of each line.
pub(crate) fn printed_text(bytes: Vec<u8>) -> Vec<u8> {
    bytes
}

/// Has `command` take `name` for its own, where the system allows that.
pub fn call_by_name(command: &mut Command, name: &[u8]) {
    command.arg0(OsStr::from_bytes(name));
}

/// Lets `command` take the place of this process. If that returns a status, the caller must exit with it.
pub fn hand_over(command: &mut Command) -> io::Result<u8> {
    Err(command.exec())
}

/// Makes the new file `link` another name for `program`.
pub fn link_program(program: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(program, link)
}

/// A path that leads to the running binary.
pub(crate) fn own_program() -> Option<Vec<u8>> {
    match cfg!(target_os = "linux") {
        // This one holds even when the binary has been replaced.
        true => Some(b"/proc/self/exe".into()),
        false => std::env::current_exe().ok().map(path_bytes),
    }
}

/// The real path of the program that started this process. Only Linux tells it.
pub fn parent_program() -> Option<Vec<u8>> {
    let program = std::fs::canonicalize(format!("/proc/{}/exe", parent_id()));
    program.ok().map(path_bytes)
}

/// The processor time of this thread, if the system counts it finely.
pub(crate) fn thread_time() -> Option<Duration> {
    clock_gettime(ClockId::ThreadCPUTime).try_into().ok()
}
