//! How many pasted tokens have been read.
//!
//! Tokens are pasted when a replacement is built. GCC pastes them as they are read,
//! and what it has lexed last shows in linemarkers and in the lines of messages.

use super::expander::Context;

#[derive(Default)]
pub(super) struct Pastes {
    made: u64,
    /// Where the newest are in the token stack, lowest first.
    positions: Vec<u32>,
}

impl Pastes {
    #[inline]
    pub fn note(&mut self, position: usize) {
        self.made += 1;
        self.positions.push(position as u32);
    }

    /// Those from `position` on have been read, since other tokens take their place.
    #[inline(always)]
    pub fn forget_from(&mut self, position: usize) {
        while self
            .positions
            .pop_if(|last| *last as usize >= position)
            .is_some()
        {}
    }

    pub fn count_read(&self, contexts: &[Context]) -> u64 {
        let below = |position| self.positions.partition_point(|&paste| paste < position);
        let replacements = contexts.iter().filter(|context| !context.name.is_end());
        let unread =
            replacements.map(|context| below(context.unread.end) - below(context.unread.start));
        self.made - unread.sum::<usize>() as u64
    }
}
