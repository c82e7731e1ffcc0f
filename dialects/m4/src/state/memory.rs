//! What counts against `--max-memory`.
//!
//! Bodies and wrapped text carry a charge, which lapses when they are dropped.
//! The rest is added up when it is asked for. A diversion counts even once it is
//! on disk, or a runaway macro would fill that instead.

use macrobox_kernel::limits::Exceeded;

use crate::diagnostics::Result;
use crate::state::State;

/// A file is read a block at a time, however low the limit is.
const READ_AHEAD: usize = 64 << 10;

/// A call may add this much without the total being checked.
pub(crate) const SMALL_RESULT: usize = 64 << 10;

impl State<'_> {
    /// How many more bytes may be held.
    pub(crate) fn room(&self) -> usize {
        let held = self.symbols.size()
            + self.stacks_size
            + self.activations.size()
            + self.input.unread().saturating_sub(READ_AHEAD)
            + self.output.diverted_size();
        self.budget.remaining().saturating_sub(held)
    }

    /// Ends the run unless the macro `name` may hold `bytes` more.
    pub(crate) fn reserve(&mut self, bytes: usize, name: impl FnOnce(&Self) -> Vec<u8>) -> Result {
        if bytes >= self.room() {
            return Err(self.exceeded(Exceeded::Memory, name(self)));
        }
        Ok(())
    }

    /// The same for a word, string or comment of `length` bytes that has not ended yet.
    pub(crate) fn check_reading(&mut self, length: usize) -> Result {
        if length >= self.room() {
            self.place = self.input_place();
            return Err(self.fatal(format!("ERROR: {}", Exceeded::Memory).as_bytes()));
        }
        Ok(())
    }
}
