//! Looking names up, and changing their stacks of definitions.

use macrobox_kernel::bytes::scan::word_length;
use macrobox_kernel::symbols::Symbol;

use super::State;
use crate::definition::Definition;

impl State<'_> {
    /// The symbol for `name`, if it has one. All built-ins share this one copy of the look-up, to
    /// spare the instruction cache.
    #[inline(never)]
    pub(crate) fn find(&self, name: &[u8]) -> Option<Symbol> {
        self.symbols.find_unlisted(name, name.len())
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
        self.retire_body_of(symbol);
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
            self.retire_body_of(symbol);
            self.symbols.pop(symbol);
        }
    }

    pub(crate) fn undefine(&mut self, name: &[u8]) {
        if let Some(symbol) = self.find(name) {
            self.stacks_size -= size_of::<Definition>() * self.symbols.stack(symbol).count();
            self.retire_body_of(symbol);
            self.symbols.undefine(symbol);
        }
    }
}
