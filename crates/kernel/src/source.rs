//! Where text comes from: places, the record of files read, and include search.

use std::io;

use crate::host::{Host, Reader};

/// A file in [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FileId(u32);

/// A line of a file. The default, line 0, is no place at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: FileId,
    pub line: u32,
}

/// The include path, and the name of every file read so far.
pub struct Sources {
    include_path: Vec<Vec<u8>>,
    names: Vec<Vec<u8>>,
}

impl Sources {
    pub fn new(include_path: Vec<Vec<u8>>) -> Self {
        Self {
            include_path,
            names: vec![Vec::new()],
        }
    }

    /// Records that a file is being read.
    pub fn record(&mut self, name: &[u8]) -> FileId {
        self.names.push(name.to_vec());
        FileId(self.names.len() as u32 - 1)
    }

    pub fn name(&self, file: FileId) -> &[u8] {
        &self.names[file.0 as usize]
    }

    /// Opens `name` as it is, or else beneath each folder of the include path,
    /// and tells the path that worked. The error is that of the first attempt.
    pub fn search(&self, host: &dyn Host, name: &[u8]) -> io::Result<(Vec<u8>, Box<dyn Reader>)> {
        let error = match host.open(name) {
            Ok(reader) => return Ok((name.to_vec(), reader)),
            Err(error) if name.starts_with(b"/") => return Err(error),
            Err(error) => error,
        };
        self.include_path
            .iter()
            .map(|folder| join(folder, name))
            .find_map(|path| host.open(&path).ok().map(|reader| (path, reader)))
            .ok_or(error)
    }
}

fn join(folder: &[u8], name: &[u8]) -> Vec<u8> {
    let folder = if folder.is_empty() { b"." } else { folder };
    let kept = folder
        .iter()
        .rposition(|&byte| byte != b'/')
        .map_or(0, |last| last + 1);
    [&folder[..kept], b"/", name].concat()
}
