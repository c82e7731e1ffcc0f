//! Fetching a line for a diagnostic, by reading its file again.
//!
//! Streamed input is gone by the time a message needs it. Messages mostly move
//! forward through a file, so the reader stays where the last one left it.

use std::io::{BufRead, BufReader, Read};

use super::Place;
use crate::host::Reader;

/// The rest of a longer line is not kept.
const LONGEST_LINE: u64 = 64 << 10;

#[derive(Default)]
pub(crate) struct LineFinder {
    reader: Option<BufReader<Box<dyn Reader>>>,
    /// The line that the reader has just passed, and its text.
    place: Place,
    text: Vec<u8>,
}

impl LineFinder {
    pub(crate) fn line(
        &mut self,
        place: Place,
        open: impl FnOnce() -> Option<Box<dyn Reader>>,
    ) -> Option<&[u8]> {
        if self.reader.is_none() || place.file != self.place.file || place.line < self.place.line {
            self.reader = open().map(BufReader::new);
            self.place = Place { line: 0, ..place };
        }
        let reader = self.reader.as_mut()?;
        while self.place.line < place.line {
            self.text.clear();
            reader
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut self.text)
                .ok()?;
            if self.text.last()? != &b'\n' {
                reader.skip_until(b'\n').ok()?;
            }
            self.place.line += 1;
        }
        (!self.text.is_empty()).then_some(&self.text)
    }
}
