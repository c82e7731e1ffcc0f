//! When the engine checks the memory limit, and what it gives back first.
//!
//! Adding up what is held is too slow for every call. So a call whose result is small is only
//! counted, and the total is checked once in 256 calls. Whatever can add much at once checks for
//! itself.

use macrobox_kernel::calls::Frame;
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::symbols::Symbol;

use super::Engine;
use crate::diagnostics::Result;
use crate::state::memory::SMALL_RESULT;

/// A buffer may always keep this much room that it does not use.
const LEAST_SPARE_ROOM: usize = 256 << 10;

impl Engine<'_> {
    /// Follows a call of `symbol`. Ends the run if a write has failed or, now and then, if too much
    /// is held.
    #[inline(always)]
    pub(super) fn check_limits(&mut self, symbol: Symbol) -> Result {
        self.unchecked_calls = self.unchecked_calls.wrapping_add(1);
        if self.unchecked_calls == 0 {
            self.check_memory(symbol)?;
        }
        self.state.check_output()
    }

    /// Ends the run, in the name of `symbol`, if too much is held.
    #[cold]
    #[inline(never)]
    pub(super) fn check_memory(&mut self, symbol: Symbol) -> Result {
        // The result is about to be copied to the input.
        let pending = self.result.size() + self.result.own_size() + self.collector.size();
        if self.unchecked_calls == 0 || pending > SMALL_RESULT || self.state.is_time_to_sweep() {
            self.give_back_memory(symbol);
        }
        (self.state).reserve(pending, |state| state.symbols.name(symbol).to_vec())
    }

    /// Ends the run if the innermost call's arguments are too large, as they can become
    /// without any call being made. A list counts as a copy, since a built-in may make one.
    #[inline(never)]
    pub(super) fn check_arguments(&mut self) -> Result {
        let Some(Frame {
            symbol,
            place,
            state: call,
            ..
        }) = self.calls.frames().last()
        else {
            return Ok(());
        };
        let size = self.collector.size() + call.collected.listed_size();
        if size < self.state.room() {
            return Ok(());
        }
        self.state.place = *place;
        Err(self.state.exceeded_in(Exceeded::Memory, *symbol))
    }

    /// Frees the names that are no longer defined, and the room in buffers that were once large.
    #[inline(never)]
    fn give_back_memory(&mut self, called: Symbol) {
        if self.state.is_time_to_sweep() {
            let open = self.calls.frames().iter().map(|frame| frame.symbol);
            self.state.sweep_names(open.chain([called]));
        }
        let most_spare = LEAST_SPARE_ROOM.max(self.state.run.limits().memory / 8);
        self.collector.trim(most_spare);
        self.result.trim(most_spare);
        self.state.input.trim(most_spare);
        if self.token.is_empty() {
            self.token.shrink_to(most_spare);
        }
    }
}
