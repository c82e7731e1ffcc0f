//! The shell, exit statuses, links to a program, and this process.

use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;
use std::{env, fs, io};

use super::{native, path_bytes};
use crate::host::Exit;
use crate::message;

/// A symbolic link needs a privilege that most users lack.
pub const LINKS_ARE_SYMBOLIC: bool = false;

/// Names a POSIX shell, such as Git's `sh.exe`, to run commands in place of `cmd.exe`.
const SHELL_VARIABLE: &str = "MACROBOX_SHELL";

pub fn shell(command: &[u8]) -> Command {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty());
    if let Some(program) = variable(SHELL_VARIABLE) {
        let mut shell = Command::new(program);
        shell.args(["-c", "--"]).arg(native(command));
        return shell;
    }
    // `/s` drops the outer quotes and leaves the rest as it is; `/d` skips the user's start-up commands.
    let mut shell = Command::new(variable("COMSPEC").unwrap_or("cmd.exe".into()));
    shell.raw_arg(native(&message!("/d /s /c \"", command, "\"")));
    shell
}

pub(crate) fn exit_of(status: ExitStatus) -> Exit {
    Exit::Code(status.code().unwrap_or(1))
}

pub(crate) fn printed_text(bytes: Vec<u8>) -> Vec<u8> {
    let is_kept = |&at: &usize| !bytes[at..].starts_with(b"\r\n");
    (0..bytes.len())
        .filter(is_kept)
        .map(|at| bytes[at])
        .collect()
}

pub fn call_by_name(_command: &mut Command, _name: &[u8]) {}

/// Windows has no `exec`, so this process waits. A status that does not fit a byte becomes 1.
pub fn hand_over(command: &mut Command) -> io::Result<u8> {
    let code = command.status()?.code();
    Ok(code.and_then(|code| code.try_into().ok()).unwrap_or(1))
}

/// A hard link, or a copy where there can be none, as on another drive.
pub fn link_program(program: &Path, link: &Path) -> io::Result<()> {
    fs::hard_link(program, link).or_else(|_| fs::copy(program, link).map(drop))
}

pub(crate) fn own_program() -> Option<Vec<u8>> {
    env::current_exe().ok().map(path_bytes)
}

pub fn parent_program() -> Option<Vec<u8>> {
    None
}

/// Windows counts it in steps of 16 ms, which is longer than most runs.
pub(crate) fn thread_time() -> Option<Duration> {
    None
}
