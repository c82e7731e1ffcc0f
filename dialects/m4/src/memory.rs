//! What counts against `--max-memory`, and the changes to the symbol table that move the count.
//!
//! Bodies and wrapped text carry a charge, which lapses when they are dropped.
//! The rest is added up when it is asked for. A diversion counts even once it is
//! on disk, or a runaway macro would fill that instead.

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::symbols::Symbol;

use macrobox_kernel::bytes::scan::word_length;

use crate::definition::Definition;
use crate::report::Result;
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
            + self.scripts.size()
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

    /// One copy of the look-up serves all built-ins, to spare the instruction cache.
    #[inline(never)]
    pub(crate) fn find(&self, name: &[u8]) -> Option<Symbol> {
        self.symbols.find_prefix(name, name.len())
    }

    #[inline]
    pub(crate) fn lookup(&self, name: &[u8]) -> Option<&Definition> {
        self.symbols.definition(self.find(name)?)
    }

    #[inline]
    pub(crate) fn intern(&mut self, name: &[u8]) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            self.named_words += u32::from(word_length(name).is_none());
            self.symbols.intern(name)
        })
    }

    #[inline]
    pub(crate) fn define(&mut self, name: &[u8], definition: Definition) {
        let symbol = self.intern(name);
        if self.symbols.definition(symbol).is_none() {
            self.stacks_size += size_of::<Definition>();
        }
        self.spare_body_of(symbol);
        self.symbols.define(symbol, definition);
    }

    #[inline]
    pub(crate) fn pushdef(&mut self, name: &[u8], definition: Definition) {
        let symbol = self.intern(name);
        self.stacks_size += size_of::<Definition>();
        self.symbols.push(symbol, definition);
    }

    #[inline]
    pub(crate) fn popdef(&mut self, name: &[u8]) {
        if let Some(symbol) = self.find(name)
            && self.symbols.definition(symbol).is_some()
        {
            self.stacks_size -= size_of::<Definition>();
            self.spare_body_of(symbol);
            self.symbols.pop(symbol);
        }
    }

    pub(crate) fn undefine(&mut self, name: &[u8]) {
        if let Some(symbol) = self.find(name) {
            self.stacks_size -= size_of::<Definition>() * self.symbols.stack(symbol).count();
            self.symbols.undefine(symbol);
        }
    }
}
