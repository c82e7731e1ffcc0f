//! What becomes of comments and strings.

use std::ops::Range;

use super::{Engine, Result};
use crate::scanner::Delimited;
use crate::syntax::Shown;

/// What a message about a limit calls an evaluated string. No macro has this name.
const STRING: &[u8] = b"<string>";

impl Engine<'_> {
    /// Acts on the comment or string that begins at `start`.
    pub(super) fn comment(&mut self, start: usize, comment: Delimited) -> Result {
        let (contents, end) = (comment.contents, comment.end);
        match (comment.behaviour.shown, comment.behaviour.evaluated) {
            (Shown::Nothing, false) => self.pad(start..contents.end),
            (Shown::Contents, false) => self.copy(contents),
            (Shown::Everything, false) => self.copy(start..end),
            (Shown::Nothing, true) => {
                self.pad(start..contents.end);
                return self.evaluate_string(contents, None);
            }
            (Shown::Contents, true) => return self.evaluate_string(contents, Some(end..end)),
            (Shown::Everything, true) => {
                self.copy(start..contents.start);
                return self.evaluate_string(contents.clone(), Some(contents.end..end));
            }
        }
        Ok(())
    }

    fn pad(&mut self, span: Range<usize>) {
        self.sink.pad(&self.reading.buffer[span]);
    }

    /// If there is a `closing` delimiter, the value is written before it. That happens
    /// only at the end, so a conditional that is dead by then holds all of it back.
    fn evaluate_string(&mut self, contents: Range<usize>, closing: Option<Range<usize>>) -> Result {
        let symbol = self.names.intern(STRING);
        self.collect(symbol, self.part(contents, None), |engine, value| {
            if let Some(closing) = closing {
                engine.sink.write(&value);
                engine.copy(closing);
            }
            Ok(())
        })
    }
}
