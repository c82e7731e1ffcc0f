//! The spelling of paths and of programs, and the user's folders.
//!
//! Windows has UTF-16 names, which macrobox holds as UTF-8. A path that the user wrote keeps its
//! spelling, with either kind of slash. A path that the system gave has `/` alone.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::path::{Component, PathBuf, Prefix};

use crate::host::path::base_name;

pub const IS_WINDOWS: bool = true;

/// A colon would cut a path after its drive letter.
pub const LIST_SEPARATOR: u8 = b';';

pub const CACHE_HOME: (&str, &str) = ("LOCALAPPDATA", "");
pub const CONFIG_HOME: (&str, &str) = ("APPDATA", "");

pub(crate) const PROGRAM_SUFFIXES: &[&str] = &["", ".exe", ".cmd", ".bat"];

/// Bytes that are not UTF-8 become U+FFFD. `/dev/null` is known, because makefiles that were
/// written for Unix so often name it.
pub fn native(text: &[u8]) -> Cow<'_, OsStr> {
    match String::from_utf8_lossy(text) {
        Cow::Borrowed("/dev/null") => OsStr::new("NUL").into(),
        Cow::Borrowed(text) => OsStr::new(text).into(),
        Cow::Owned(text) => OsString::from(text).into(),
    }
}

/// The `\\?\` of a resolved path is dropped, since no `/` or `..` could follow it. Rust puts it
/// back where a path is too long to do without.
pub fn path_bytes(path: PathBuf) -> Vec<u8> {
    let prefix = match path.components().next() {
        Some(Component::Prefix(prefix)) => Some(prefix.kind()),
        _ => None,
    };
    let (start, dropped): (&[u8], _) = match prefix {
        Some(Prefix::VerbatimDisk(_)) => (b"", r"\\?\".len()),
        Some(Prefix::VerbatimUNC(..)) => (b"/", r"\\?\UNC".len()),
        _ => (b"", 0),
    };
    let rest = &path.as_os_str().as_encoded_bytes()[dropped..];
    let forward = |&byte: &u8| if byte == b'\\' { b'/' } else { byte };
    start.iter().chain(rest).map(forward).collect()
}

pub fn is_separator(byte: u8) -> bool {
    byte == b'/' || byte == b'\\'
}

/// That is `C:`, or the first of the two slashes before the name of a server.
pub(crate) fn drive_length(path: &[u8]) -> usize {
    match path {
        [letter, b':', ..] if letter.is_ascii_alphabetic() => 2,
        [b'/' | b'\\', b'/' | b'\\', ..] => 1,
        _ => 0,
    }
}

/// Looking at `\\server\share` sends that server the user's credentials, and looking at
/// `\\.\pipe\name` connects to the pipe. `\??\` is another way to write both.
pub(crate) fn is_remote(path: &[u8]) -> bool {
    matches!(path, [b'/' | b'\\', b'/' | b'\\' | b'?', ..])
}

/// `M4.EXE` is `m4`.
pub(crate) fn program_name(file_name: &[u8]) -> Cow<'_, [u8]> {
    let name = file_name.to_ascii_lowercase();
    name.strip_suffix(b".exe").unwrap_or(&name).to_vec().into()
}

/// The bare name: some shells pass a whole path, whatever the user typed, and an editor
/// would take its drive's colon for the end of the name.
pub fn name_in_messages(path: &[u8]) -> Cow<'_, [u8]> {
    program_name(base_name(path))
}

/// An empty entry, which many installers leave, means nothing. An entry may be in quotes.
pub(crate) fn program_folders(variable: Option<&[u8]>) -> impl Iterator<Item = &[u8]> {
    (variable
        .unwrap_or_default()
        .split(|&byte| byte == LIST_SEPARATOR))
    .map(|entry| match entry {
        [b'"', folder @ .., b'"'] => folder,
        _ => entry,
    })
    .filter(|folder| !folder.is_empty())
}
