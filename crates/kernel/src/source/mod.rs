//! Where text comes from: places, the names of files, include search and decoding.

mod decode;
mod lines;

use std::io;

use hashbrown::HashMap;

use crate::host::{Host, Reader, is_refusal};
pub(crate) use decode::{Decoding, decode_all};
pub use decode::{Encoding, UTF8_MARK, Utf8Mark};
pub(crate) use lines::LineFinder;

/// A file in [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FileId(u32);

impl FileId {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn number(self) -> u32 {
        self.0
    }
}

/// A line of a file. The default, line 0, is no place at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: FileId,
    pub line: u32,
}

/// A file that a search has opened, after the path that it was found under.
pub type Found = (Vec<u8>, Box<dyn Reader>);

/// The include path, and the file names that places refer to.
pub struct Sources {
    include_path: Vec<Vec<u8>>,
    names: Vec<Vec<u8>>,
    ids: HashMap<Vec<u8>, FileId>,
}

impl Sources {
    pub fn new(include_path: Vec<Vec<u8>>) -> Self {
        Self {
            include_path,
            names: vec![Vec::new()],
            ids: HashMap::new(),
        }
    }

    /// The id for a file's name, which is the same each time.
    pub fn record(&mut self, name: &[u8]) -> FileId {
        *self.ids.entry_ref(name).or_insert_with(|| {
            self.names.push(name.to_vec());
            FileId(self.names.len() as u32 - 1)
        })
    }

    pub fn name(&self, file: FileId) -> &[u8] {
        &self.names[file.0 as usize]
    }

    /// Opens `name` as it is, or else beneath each folder of the include path,
    /// and tells the path that worked. The error is that of the first attempt,
    /// unless the sandbox ends the search.
    pub fn search(&self, host: &dyn Host, name: &[u8]) -> io::Result<Found> {
        let error = match host.open(name) {
            Ok(reader) => return Ok((name.to_vec(), reader)),
            Err(error) if name.starts_with(b"/") || is_refusal(&error) => return Err(error),
            Err(error) => error,
        };
        for path in self.include_path.iter().map(|folder| join(folder, name)) {
            match host.open(&path) {
                Ok(reader) => return Ok((path, reader)),
                Err(error) if is_refusal(&error) => return Err(error),
                Err(_) => {}
            }
        }
        Err(error)
    }
}

/// Opens the first of `paths` that can be opened, unless the sandbox ends the search.
/// Of the errors, the first that is more than a file's absence is the most telling.
pub fn open_first(host: &dyn Host, paths: Vec<Vec<u8>>) -> io::Result<Found> {
    let mut failure = io::Error::new(io::ErrorKind::NotFound, "No such file or directory");
    for path in paths {
        match host.open(&path) {
            Ok(reader) => return Ok((path, reader)),
            Err(error) if is_refusal(&error) => return Err(error),
            Err(error) if failure.kind() == io::ErrorKind::NotFound => failure = error,
            Err(_) => {}
        }
    }
    Err(failure)
}

fn join(folder: &[u8], name: &[u8]) -> Vec<u8> {
    let folder = if folder.is_empty() { b"." } else { folder };
    let kept = folder
        .iter()
        .rposition(|&byte| byte != b'/')
        .map_or(0, |last| last + 1);
    [&folder[..kept], b"/", name].concat()
}
