//! What becomes of comments and strings.

use super::{Engine, Result, Task};
use crate::scanner::Delimited;
use crate::sink::Target;
use crate::syntax::Shown;

/// What a message about a limit calls an evaluated string. No macro has this name.
const STRING: &[u8] = b"<string>";

impl Engine<'_> {
    pub(super) fn comment(&mut self, start: usize, comment: Delimited) -> Result {
        let Delimited {
            behaviour,
            contents,
            end,
        } = comment;
        let (mut target, mut closing) = (self.sink.target, end..end);
        match behaviour.shown {
            Shown::Nothing => {
                self.pad(start..end);
                target = Target::Nowhere;
            }
            Shown::Contents => {}
            Shown::Everything => {
                self.copy(start..contents.start);
                closing = contents.end..end;
            }
        }
        if behaviour.evaluated {
            let symbol = self.names.intern(STRING);
            let reading = self.part(contents, None);
            return self.suspend(symbol, reading, target, Task::String(closing));
        }
        if behaviour.shown != Shown::Nothing {
            self.copy(contents);
            self.copy(closing);
        }
        Ok(())
    }
}
