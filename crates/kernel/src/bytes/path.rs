//! The parts of a path, which is bytes and is never normalised.

/// The folder, which is empty or ends in a slash, and the name within it.
pub fn split(path: &[u8]) -> (&[u8], &[u8]) {
    path.split_at(memchr::memrchr(b'/', path).map_or(0, |slash| slash + 1))
}

pub fn folder_of(path: &[u8]) -> &[u8] {
    split(path).0
}

pub fn base_name(path: &[u8]) -> &[u8] {
    split(path).1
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

/// The path of `name` in `folder`. An empty folder is the current one.
pub fn join(folder: &[u8], name: &[u8]) -> Vec<u8> {
    let folder = if folder.is_empty() { b"." } else { folder };
    let kept = folder
        .iter()
        .rposition(|&byte| byte != b'/')
        .map_or(0, |last| last + 1);
    [&folder[..kept], b"/", name].concat()
}
