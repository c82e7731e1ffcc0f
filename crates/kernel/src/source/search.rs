//! Looking for an included file. A file that the sandbox refuses ends any search.

use std::{io, iter};

use crate::host::path::{is_absolute, join};
use crate::host::{Host, InputFile};
use crate::refusal::is_refusal;

/// A file that a search has opened, after the path that it was found under.
pub type Found = (Vec<u8>, Box<dyn InputFile>);

/// The candidates of one search that lie outside the sandbox and are no files.
///
/// The search goes on past them, as it would without the sandbox. If it then finds nothing,
/// it ends in a refusal, so that the input cannot tell a missing file from a forbidden one.
#[derive(Default)]
pub struct PassedOver {
    first: Option<Vec<u8>>,
}

impl PassedOver {
    /// Whether the search is to go on without trying `path`.
    pub fn skips(&mut self, host: &dyn Host, path: &[u8]) -> bool {
        let skips = host.passes_over(path);
        if skips {
            self.first.get_or_insert_with(|| path.to_vec());
        }
        skips
    }

    /// Ends a search that has found nothing. The error is the refusal, if a candidate was skipped.
    pub fn give_up(self, host: &dyn Host) -> io::Result<()> {
        self.first
            .map_or(Ok(()), |path| host.status(&path).map(drop))
    }
}

/// Opens `name` as it is, or else beneath each folder of `include_path`, and tells
/// the path that worked. The error is that of the first attempt, as in GNU m4.
pub fn search(host: &dyn Host, name: &[u8], include_path: &[Vec<u8>]) -> io::Result<Found> {
    let folders = include_path.iter().filter(|_| !is_absolute(name));
    let paths = iter::once(name.to_vec()).chain(folders.map(|folder| join(folder, name)));
    try_each(host, paths, |_| false)
}

/// Opens the first of `paths` that can be opened. Of the errors, the first that is
/// more than a file's absence is the most telling.
pub fn open_first(host: &dyn Host, paths: Vec<Vec<u8>>) -> io::Result<Found> {
    try_each(host, paths, |error| error.kind() == io::ErrorKind::NotFound)
}

/// An error for which `gives_way` holds is replaced by the next one.
fn try_each(
    host: &dyn Host,
    paths: impl IntoIterator<Item = Vec<u8>>,
    gives_way: fn(&io::Error) -> bool,
) -> io::Result<Found> {
    let (mut failure, mut passed_over) = (None, PassedOver::default());
    for path in paths {
        if passed_over.skips(host, &path) {
            continue;
        }
        match host.open(&path) {
            Ok(file) => return Ok((path, file)),
            Err(error) if is_refusal(&error) => return Err(error),
            Err(error) if failure.as_ref().is_none_or(gives_way) => failure = Some(error),
            Err(_) => {}
        }
    }
    passed_over.give_up(host)?;
    Err(failure.unwrap_or_else(|| io::ErrorKind::NotFound.into()))
}
