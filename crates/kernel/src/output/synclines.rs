//! Line synchronisation: which output lines need a `#line` before them.

use super::Output;
use crate::bytes::BLOCK;
use crate::bytes::simd::Block;
use crate::message;
use crate::place::{FileId, FileNames, Place};

/// Follows the line number that a reader of the output would assume.
pub struct LineSync {
    inside_line: bool,
    /// The number of the last line begun. Below 0, the next `#line` must name its file too.
    line: i64,
    directive: Directive,
}

/// The last directive written. Every line of an expansion repeats it.
#[derive(Default)]
struct Directive {
    line: Option<u32>,
    text: [u8; 32],
    length: usize,
}

/// `None` if the file has no name.
#[cold]
fn directive_with_file(line: u32, file: FileId, files: &FileNames) -> Option<Vec<u8>> {
    let name = files.name(file);
    (!name.is_empty()).then(|| message!(format!("#line {line} \""), name, "\"\n"))
}

impl Directive {
    #[cold]
    fn new(line: u32) -> Self {
        let spelled = format!("#line {line}\n");
        let mut text = [0; 32];
        text[..spelled.len()].copy_from_slice(spelled.as_bytes());
        Self {
            line: Some(line),
            text,
            length: spelled.len(),
        }
    }
}

impl Default for LineSync {
    fn default() -> Self {
        Self {
            inside_line: false,
            line: -1,
            directive: Directive::default(),
        }
    }
}

impl LineSync {
    /// Makes the next line name its file. As in GNU m4, this lapses if a token of
    /// several lines comes first, since its lines are counted up from -1.
    pub fn forget(&mut self) {
        self.line = -1;
    }

    #[inline]
    pub fn at_line_start(&self) -> bool {
        !self.inside_line
    }

    /// Begins an output line whose first token is from `place`.
    #[inline(always)]
    pub fn begin_line(&mut self, output: &mut Output<'_>, files: &FileNames, place: Place) {
        if self.line == i64::from(place.line) && self.directive.line == Some(place.line) {
            output.write_prefix(&self.directive.text, self.directive.length);
        } else {
            self.move_to(output, files, place);
        }
        self.inside_line = true;
    }

    #[cold]
    #[inline(never)]
    fn move_to(&mut self, output: &mut Output<'_>, files: &FileNames, place: Place) {
        let Place { file, line } = place;
        if self.line < 0
            && let Some(directive) = directive_with_file(line, file, files)
        {
            output.write(&directive);
        } else if self.line + 1 != i64::from(line) {
            if self.directive.line != Some(line) {
                self.directive = Directive::new(line);
            }
            output.write_prefix(&self.directive.text, self.directive.length);
        }
        self.line = line.into();
    }

    /// Writes the first `length` bytes of `source`, every line of which is from `place`.
    #[inline(always)]
    pub fn write_lines(
        &mut self,
        output: &mut Output<'_>,
        files: &FileNames,
        place: Place,
        mut source: &[u8],
        mut length: usize,
    ) {
        while length > 0 {
            if self.at_line_start() {
                self.begin_line(output, files, place);
            }
            // A block at a time, so that nothing branches on where the lines end.
            let newline = match source.len() {
                BLOCK.. => Block::at(source, 0).any_of([b'\n']).trailing_zeros() as usize,
                _ => memchr::memchr(b'\n', source).unwrap_or(BLOCK),
            };
            let written = (newline + 1).min(BLOCK).min(length);
            output.write_prefix(source, written);
            self.inside_line = written <= newline;
            (source, length) = (&source[written..], length - written);
        }
    }

    /// Counts the lines of a token, which no directive may split.
    #[inline]
    pub fn advance(&mut self, token: &[u8]) {
        if let Some((&last, rest)) = token.split_last() {
            if !rest.is_empty() {
                self.line += memchr::memchr_iter(b'\n', rest).count() as i64;
            }
            self.inside_line = last != b'\n';
        }
    }
}
