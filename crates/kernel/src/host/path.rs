//! The parts of a path, which is bytes and keeps the user's spelling.
//!
//! On Windows a path may start with a drive, and have `\` as well as `/` between its parts.
//! What is put together here always gets `/`, which every system reads.

use std::borrow::Cow;

use super::os::{self, LIST_SEPARATOR, drive_length, is_separator};

/// Whether `path` says where it starts, so that no folder can be put in front of it.
pub fn is_absolute(path: &[u8]) -> bool {
    path.first().is_some_and(|&byte| is_separator(byte)) || drive_length(path) > 0
}

/// Whether `path` is more than a name.
pub fn has_folder(path: &[u8]) -> bool {
    !folder_of(path).is_empty()
}

/// The drive, which is empty except on Windows, and the rest.
pub fn split_drive(path: &[u8]) -> (&[u8], &[u8]) {
    path.split_at(drive_length(path))
}

/// The folder, to which a name can be appended as it is, and the name within it.
pub fn split(path: &[u8]) -> (&[u8], &[u8]) {
    let slash = path.iter().rposition(|&byte| is_separator(byte));
    path.split_at(slash.map_or(drive_length(path), |slash| slash + 1))
}

pub fn folder_of(path: &[u8]) -> &[u8] {
    split(path).0
}

pub fn base_name(path: &[u8]) -> &[u8] {
    split(path).1
}

/// The name by which the program at `path` is known: on Windows, `m4` for `C:\bin\M4.EXE`.
pub fn program_name(path: &[u8]) -> Cow<'_, [u8]> {
    os::program_name(base_name(path))
}

/// What stands between the slashes of `path`. Some parts may be empty.
pub fn parts(path: &[u8]) -> impl Iterator<Item = &[u8]> {
    path.split(|&byte| is_separator(byte))
}

/// Whether `path` has a `..` among its parts.
pub fn climbs(path: &[u8]) -> bool {
    parts(path).any(|part| part == b"..")
}

/// The folders in a variable such as `M4PATH`.
pub fn split_list(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    list.split(|&byte| byte == LIST_SEPARATOR)
}

/// The end of `path` from its last dot, or nothing.
pub fn suffix(path: &[u8]) -> &[u8] {
    let name = base_name(path);
    &name[memchr::memrchr(b'.', name).unwrap_or(name.len())..]
}

/// `path` with `new` in place of its suffix.
pub fn with_suffix(path: &[u8], new: &[u8]) -> Vec<u8> {
    [&path[..path.len() - suffix(path).len()], new].concat()
}

/// The path of `name` in `folder`, with one slash between them. An empty folder is spelled `.`.
pub fn join(folder: &[u8], name: &[u8]) -> Vec<u8> {
    let folder = if folder.is_empty() { b"." } else { folder };
    let last = folder.iter().rposition(|&byte| !is_separator(byte));
    [&folder[..last.map_or(0, |last| last + 1)], b"/", name].concat()
}

/// `folder` as it is spelled and then `name`, with a slash between them only if one is needed.
pub fn append(folder: &[u8], name: &[u8]) -> Vec<u8> {
    let slash = if base_name(folder).is_empty() {
        ""
    } else {
        "/"
    };
    [folder, slash.as_bytes(), name].concat()
}

/// `path` as seen from `folder`.
pub fn locate(folder: &[u8], path: &[u8]) -> Vec<u8> {
    match is_absolute(path) {
        true => path.to_vec(),
        false => append(folder, path),
    }
}

/// `path` from the root, with `.` and `..` worked out by the text alone, so that two spellings of
/// it are equal. No slash comes last, so the root itself is empty.
pub fn normal(path: &[u8]) -> Vec<u8> {
    let (drive, rest) = split_drive(path);
    let drive = drive.to_ascii_uppercase();
    let mut kept = vec![if drive == b"\\" { &b"/"[..] } else { &drive }];
    for part in parts(rest) {
        match part {
            b"" | b"." => {}
            b".." => kept.truncate((kept.len() - 1).max(1)),
            _ => kept.push(part),
        }
    }
    kept.join(&b'/')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_spellings_of_a_path_are_one() {
        assert_eq!(normal(&locate(b"/a/b", b"./c//../../d")), b"/a/d");
        assert_eq!(normal(&locate(b"/a/b", b"/../e")), b"/e");
    }

    #[test]
    #[cfg(unix)]
    fn a_colon_and_a_backslash_are_letters_of_a_name() {
        assert_eq!(base_name(br"c:\a"), br"c:\a");
        assert!(!is_absolute(br"c:\a"));
    }

    #[test]
    #[cfg(windows)]
    fn a_path_may_have_a_drive_and_backslashes() {
        assert_eq!(split(br"c:\a/b\c"), (&br"c:\a/b\"[..], &b"c"[..]));
        assert_eq!(split(b"c:a"), (&b"c:"[..], &b"a"[..]));
        assert_eq!(normal(br"c:\a\..\..\b"), b"C:/b");
        assert_eq!(normal(br"\\server\share\.\a"), b"//server/share/a");
        assert_eq!(*program_name(br"C:\bin\M4.EXE"), *b"m4");
        for (resolved, plain) in [(r"\\?\C:\a", "C:/a"), (r"\\?\UNC\s\t\a", "//s/t/a")] {
            assert_eq!(os::path_bytes(resolved.into()), plain.as_bytes());
        }
    }
}
