//! The spelling of paths and of programs, and the user's folders.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::PathBuf;

/// For the macro by which a dialect tells its input which kind of system runs it.
pub const IS_WINDOWS: bool = false;

/// What stands between the folders of `PATH`, `M4PATH` and their kin.
pub const LIST_SEPARATOR: u8 = b':';

/// The variable that leads to the user's caches, and what to add to its value.
pub const CACHE_HOME: (&str, &str) = ("HOME", "/.cache");
/// The same for the user's settings.
pub const CONFIG_HOME: (&str, &str) = ("HOME", "/.config");

/// What may be missing from the end of a program's name, in the order of search.
pub(crate) const PROGRAM_SUFFIXES: &[&str] = &[""];

/// A path, an argument or a variable's value in the system's own form.
pub fn native(text: &[u8]) -> Cow<'_, OsStr> {
    OsStr::from_bytes(text).into()
}

/// A path that the system gave, as bytes with `/` between its parts.
pub fn path_bytes(path: PathBuf) -> Vec<u8> {
    path.into_os_string().into_vec()
}

/// Whether `byte` stands between the parts of a path.
pub fn is_separator(byte: u8) -> bool {
    byte == b'/'
}

/// The length of what comes before the root of `path`, such as a drive.
pub(crate) fn drive_length(_path: &[u8]) -> usize {
    0
}

/// Whether merely looking at `path` could reach another machine or a device.
pub(crate) fn is_remote(_path: &[u8]) -> bool {
    false
}

/// The name by which the program in a file of this name is known.
pub(crate) fn program_name(file_name: &[u8]) -> Cow<'_, [u8]> {
    file_name.into()
}

/// The name with which a program that was started as `path` begins its messages.
pub fn name_in_messages(path: &[u8]) -> Cow<'_, [u8]> {
    path.into()
}

/// The folders in which a program is looked for, given the variable `PATH`. An empty one is the current folder.
pub(crate) fn program_folders(variable: Option<&[u8]>) -> impl Iterator<Item = &[u8]> {
    // This default is that of `execvp`.
    (variable.unwrap_or(b"/bin:/usr/bin")).split(|&byte| byte == LIST_SEPARATOR)
}
