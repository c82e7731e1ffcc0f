//! `@define`.
//!
//! `@define(list,@list more)` is how pp appends. Collecting the old value would copy
//! it at each turn of a loop, so a long value that begins a new one is shared instead.
//! If its symbol is the one defined, nothing else holds it by then, and it grows in place.

use macrobox_kernel::expansion::Charge;
use macrobox_kernel::symbols::Symbol;

use super::captures::Callee;
use super::{BALANCED, Machine, Sink};
use crate::builtins::check_count;
use crate::code::{Keyword, Row};
use crate::error::Result;
use crate::scopes::Text;

/// A shorter value is quicker to copy.
pub(super) const SHORTEST_HEAD: usize = 256;

/// The start of a value, which comes before what is collected of it.
pub(super) struct Head {
    text: Text,
    /// The rest of the value may redefine the symbol, which then no longer accounts for it.
    _charge: Charge,
}

impl Machine<'_> {
    /// Whether what is written now is the first text in the value of a `@define`.
    #[inline(never)]
    pub(super) fn is_at_start_of_value(&self) -> bool {
        self.captures.last().is_some_and(|capture| {
            matches!(capture.callee, Callee::Define(None))
                && self.writer.sink == Sink::Argument
                && self.writer.collector.plain_count(&capture.arguments) == Some(1)
        })
    }

    /// Begins that value with `text`, which is the value of `symbol`.
    #[inline(never)]
    pub(super) fn share_head(&mut self, symbol: Symbol, text: Text, row: Row) -> Result {
        if let Some(observer) = self.observer {
            observer.count(symbol, self.state.scopes.name(symbol));
        }
        let head = Box::new(Head {
            _charge: self.state.run.budget().charge(text.len()),
            text,
        });
        self.captures.last_mut().expect(BALANCED).callee = Callee::Define(Some(head));
        self.writer.write(b"", row)
    }

    pub(super) fn define(&mut self) -> Result {
        self.step(Keyword::Define)?;
        let (mut capture, place) = (self.end_capture(), self.place());
        let head = match &mut capture.callee {
            Callee::Define(head) => head.take(),
            _ => None,
        };
        let scopes = &mut self.state.scopes;
        self.writer.with_arguments(&capture, |arguments, _| {
            check_count(b"define", arguments.count(), 1..=2)?;
            let symbol = scopes.definable(arguments.text(0))?;
            match head {
                Some(head) => scopes.define_joined(symbol, head.text, arguments.text(1), place),
                None => scopes.define_text(symbol, arguments.text(1), place),
            }
        })
    }
}
