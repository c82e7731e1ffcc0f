//! Fetching lines for a diagnostic, by reading their file again.
//!
//! Streamed input is gone by the time a message needs it. Files are kept whole while
//! there is room. In a larger one, the reader stays where the last message left it,
//! since messages mostly move forward.

use std::io::{BufRead, BufReader, Read};

use hashbrown::HashMap;

use crate::host::InputFile;
use crate::place::{FileId, Place};

/// For all the files that are kept whole.
const ROOM: usize = 4 << 20;
/// In the others, the rest of a longer line is not kept.
const LONGEST_LINE: u64 = 64 << 10;

type Open<'a> = &'a dyn Fn() -> Option<Box<dyn InputFile>>;

#[derive(Default)]
pub(crate) struct LineFinder {
    /// `None` for a file that there was no room for.
    whole: HashMap<FileId, Option<Whole>>,
    kept: usize,
    cursor: Cursor,
}

struct Whole {
    text: Vec<u8>,
    /// Where each line but the first starts.
    starts: Vec<u32>,
}

#[derive(Default)]
struct Cursor {
    reader: Option<BufReader<Box<dyn InputFile>>>,
    /// The line that the reader has just passed, and its text.
    place: Place,
    text: Vec<u8>,
}

impl LineFinder {
    pub(crate) fn line(&mut self, place: Place, open: Open) -> Option<&[u8]> {
        match self.whole(place.file, open) {
            Some(_) => self.lines(place, 1, open),
            None => self.cursor.line(place, open),
        }
    }

    /// Up to `count` lines from `place` on, unless the file is too large to keep.
    pub(crate) fn lines(&mut self, place: Place, count: usize, open: Open) -> Option<&[u8]> {
        let Whole { text, starts } = self.whole(place.file, open)?;
        let start_of = |index: usize| match index.checked_sub(1) {
            None => 0,
            Some(index) => starts.get(index).map_or(text.len(), |&at| at as usize),
        };
        let first = (place.line as usize).checked_sub(1)?;
        Some(&text[start_of(first)..start_of(first + count)]).filter(|lines| !lines.is_empty())
    }

    fn whole(&mut self, file: FileId, open: Open) -> Option<&Whole> {
        let read = || {
            let (room, mut text) = (ROOM - self.kept, Vec::new());
            open()?.take(room as u64).read_to_end(&mut text).ok()?;
            (text.len() < room).then(|| {
                self.kept += text.len();
                let starts = memchr::memchr_iter(b'\n', &text).map(|at| at as u32 + 1);
                Whole {
                    starts: starts.collect(),
                    text,
                }
            })
        };
        self.whole.entry(file).or_insert_with(read).as_ref()
    }
}

impl Cursor {
    fn line(&mut self, place: Place, open: Open) -> Option<&[u8]> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_found_in_any_order_in_a_file_of_any_size() {
        for filler in [0, ROOM] {
            let text = format!("one\ntwo\n{}\nlast", "x".repeat(filler));
            let open = || Some(Box::new(std::io::Cursor::new(text.clone())) as Box<dyn InputFile>);
            let mut finder = LineFinder::default();
            for (line, expected) in [(2, "two\n"), (4, "last"), (1, "one\n"), (5, ""), (0, "")] {
                let place = Place {
                    line,
                    ..Place::default()
                };
                let found = finder.line(place, &open).unwrap_or_default();
                assert_eq!(found, expected.as_bytes());
            }
        }
    }
}
