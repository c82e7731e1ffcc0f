//! `@define`.
//!
//! pp appends to a value with `@define(list,@list more)`, and prepends with
//! `@define(list,more @list)`. Collecting the old value as an argument would copy it at each turn
//! of a loop, so a long value is shared instead. Usually nothing else holds it when the `@define`
//! ends, and it can then grow in place.

use std::rc::Rc;

use macrobox_kernel::limits::Charge;
use macrobox_kernel::symbols::Symbol;

use super::captures::Callee;
use super::{BALANCED, Machine, Sink};
use crate::builtins::check_count;
use crate::bytecode::{Keyword, Row};
use crate::error::Result;
use crate::value::Text;

/// The length from which an old value is shared. A shorter one is quicker to copy.
pub(super) const SHORTEST_SHARED: usize = 256;

/// A symbol's old value, which is part of its new value but is shared and not collected.
pub(super) struct OldValue {
    text: Rc<Text>,
    /// Where the old value belongs in the collected part of the new one.
    offset: usize,
    /// The old value's own charge. The rest of the new value may redefine the symbol, which would
    /// release the symbol's charge for this text.
    _charge: Charge,
}

impl Machine<'_> {
    /// Whether what is written now goes into a new value of `symbol` that shares nothing yet.
    #[inline(never)]
    pub(super) fn is_redefining(&self, symbol: Symbol) -> bool {
        // Nothing is shared while steps are recorded, because a step shows the whole new value.
        self.state.run.recorder().is_none()
            && self
                .definition_so_far()
                .is_some_and(|(name, _)| name == self.state.scopes.name(symbol))
    }

    /// The name and the start of the value, if text now goes into such a value.
    fn definition_so_far(&self) -> Option<(&[u8], &[u8])> {
        let capture = self.captures.last()?;
        let (bounds, collected) = self.writer.collector.all_plain(&capture.arguments)?;
        match (&capture.callee, self.writer.sink, bounds) {
            (Callee::Define(None), Sink::Argument, &[name, value]) => {
                Some((&collected[name..value], &collected[value..]))
            }
            _ => None,
        }
    }

    /// Goes on in the new value of `symbol` with `text`, its old one.
    #[inline(never)]
    pub(super) fn share_old_value(&mut self, symbol: Symbol, text: Rc<Text>, row: Row) -> Result {
        if let Some(observer) = self.observer {
            observer.count(symbol, self.state.scopes.name(symbol));
        }
        let old = Box::new(OldValue {
            offset: self.definition_so_far().map_or(0, |(_, value)| value.len()),
            _charge: self.state.run.budget().charge(text.len()),
            text,
        });
        self.captures.last_mut().expect(BALANCED).callee = Callee::Define(Some(old));
        self.writer.write(b"", row)
    }

    pub(super) fn define(&mut self) -> Result {
        self.step(Keyword::Define)?;
        let (mut capture, place) = (self.end_capture(), self.place());
        let old = match &mut capture.callee {
            Callee::Define(old) => old.take(),
            _ => None,
        };
        let scopes = &mut self.state.scopes;
        self.writer.with_arguments(&capture, |arguments, _| {
            check_count(b"define", arguments.count(), 1..=2)?;
            let symbol = scopes.definable(arguments.text(0))?;
            let value = arguments.text(1);
            match old {
                Some(old) => {
                    scopes.define_around(symbol, old.text, value.split_at(old.offset), place)
                }
                None => scopes.define_text(symbol, value, place),
            }
        })
    }
}
