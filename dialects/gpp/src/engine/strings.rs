//! Writing, dropping or evaluating comments and strings.

use std::ops::Range;

use super::{Engine, Result};
use crate::scanner::Delimited;
use crate::syntax::Shown;

/// What a message about a limit calls an evaluated string. No macro has this name.
const STRING: &[u8] = b"<string>";

impl Engine<'_> {
    /// Acts on the comment or string that begins at `start`.
    pub(super) fn comment(&mut self, start: usize, comment: Delimited) -> Result {
        // Under `preservelf`, the end delimiter gives back its white space, which may overlap the
        // start delimiter.
        let end = comment.end.max(comment.contents.end);
        let contents = comment.contents;
        match (comment.behaviour.shown, comment.behaviour.evaluated) {
            (Shown::Nothing, false) => self.pad(start..contents.end),
            (Shown::Contents, false) => self.copy_string(contents),
            (Shown::Everything, false) => self.copy_string(start..end),
            (Shown::Nothing, true) => {
                self.pad(start..contents.end);
                return self.evaluate_string(contents, None);
            }
            (Shown::Contents, true) => return self.evaluate_string(contents, Some(end..end)),
            (Shown::Everything, true) => {
                self.copy_string(start..contents.start);
                return self.evaluate_string(contents.clone(), Some(contents.end..end));
            }
        }
        Ok(())
    }

    /// Writes part of a string. A NUL gets into one if it is quoted or matches a negated sequence,
    /// and is dropped like any other NUL.
    fn copy_string(&mut self, mut span: Range<usize>) {
        while let Some(length) = memchr::memchr(0, self.text(span.clone())) {
            self.copy(span.start..span.start + length);
            span.start += length + 1;
        }
        self.copy(span);
    }

    fn pad(&mut self, span: Range<usize>) {
        self.sink.pad(&self.reading.buffer[span]);
    }

    /// Evaluates a string, and writes its value and the `closing` delimiter if there is one. The
    /// value is written only at the end, so all of it is dropped if a dead branch has begun by
    /// then.
    fn evaluate_string(&mut self, contents: Range<usize>, closing: Option<Range<usize>>) -> Result {
        let symbol = self.names.intern(STRING);
        self.collect(symbol, self.part(contents, None), |engine, value| {
            if let Some(closing) = closing {
                engine.sink.write(&value);
                engine.copy_string(closing);
            }
            Ok(())
        })
    }
}
