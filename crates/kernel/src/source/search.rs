//! Looking for an included file. A refusal of the sandbox ends any search.

use std::io;

use crate::host::{Host, InputFile};
use crate::refusal::is_refusal;

/// A file that a search has opened, after the path that it was found under.
pub type Found = (Vec<u8>, Box<dyn InputFile>);

/// Opens `name` as it is, or else beneath each folder of `include_path`, and tells
/// the path that worked. The error is that of the first attempt, as in GNU m4.
pub fn search(host: &dyn Host, name: &[u8], include_path: &[Vec<u8>]) -> io::Result<Found> {
    let error = match host.open(name) {
        Ok(reader) => return Ok((name.to_vec(), reader)),
        Err(error) if name.starts_with(b"/") || is_refusal(&error) => return Err(error),
        Err(error) => error,
    };
    for path in include_path.iter().map(|folder| join(folder, name)) {
        match host.open(&path) {
            Ok(reader) => return Ok((path, reader)),
            Err(error) if is_refusal(&error) => return Err(error),
            Err(_) => {}
        }
    }
    Err(error)
}

/// Opens the first of `paths` that can be opened.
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
