//! What counts against `--max-memory`.
//!
//! Bodies, compiled bodies, lists, patterns and wrapped text carry a charge, which lapses when
//! they are dropped. The rest is added up when it is asked for. A diversion counts even once it is
//! on disk, or a runaway macro would fill that instead.

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::symbols::Symbol;

use crate::diagnostics::Result;
use crate::state::State;

/// The table of names is swept each time that it has doubled, and grown by this many bytes.
const LEAST_GROWTH_TO_SWEEP: usize = 256 << 10;

/// A call may add this much without the total being checked.
pub(crate) const SMALL_RESULT: usize = 64 << 10;

impl State<'_> {
    /// How many more bytes may be held.
    pub(crate) fn room(&self) -> usize {
        let held = self.symbols.size()
            + self.stacks_size
            + self.activations.size()
            + self.debug.calls_size
            + self.input.size()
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

    /// Ends the run unless there is room for an unfinished word, string or comment of `length`
    /// bytes.
    pub(crate) fn check_reading(&mut self, length: usize) -> Result {
        if length >= self.room() {
            self.place = self.input_place();
            return Err(self.fatal(format!("ERROR: {}", Exceeded::Memory).as_bytes()));
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn is_time_to_sweep(&self) -> bool {
        self.symbols.size() >= self.next_sweep
    }

    /// Forgets the names that are no longer defined, but for the symbols that are `in_use`.
    #[cold]
    pub(crate) fn sweep_names(&mut self, in_use: impl Iterator<Item = Symbol>) {
        in_use.for_each(|symbol| self.symbols.pin(symbol));
        self.symbols.sweep();
        let size = self.symbols.size();
        let growth = size.max(LEAST_GROWTH_TO_SWEEP).min(self.room() / 4);
        // Near the limit, the lower bound keeps the time spent in sweeps linear.
        self.next_sweep = size + growth.max(size / 16);
    }
}
