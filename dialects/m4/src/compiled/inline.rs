//! Compiles a call of a short, busy macro as that macro's body.
//!
//! Libraries wrap built-ins in one-line macros, such as `m4_default` and `m4_ifval`. If each
//! argument of a call is quoted, the text that the call gives is known but for our own parameters.
//! That text is compiled in the call's place, so nothing is collected or copied, and an argument
//! that the wrapper hands to `ifelse` becomes a branch. An [`Op::Inline`] checks that the name
//! still has that body; the ops of the ordinary call follow it, for when it does not.

use std::ops::Range;

use macrobox_kernel::symbols::Symbol;

use super::compile::{Bounds, Compiler, LONGEST_BODY, as_parts};
use super::{CALLS_BEFORE_INLINING, Index, Inlined, Op, Part};
use crate::definition::{Body, Definition, Parameter, Special};
use crate::syntax::Class;

/// The longest body that is inlined, and the most parts that a body may have with all that is
/// inlined in it.
const LONGEST_WRAPPER: usize = 200;
const MOST_PARTS: usize = 2 * LONGEST_BODY;
/// How deep wrappers may call wrappers.
const DEEPEST: usize = 4;

/// A call that can be inlined.
pub(super) struct Wrapper {
    serial: u64,
    /// Where the call's closing parenthesis is.
    close: usize,
    text: Vec<Part>,
}

impl Compiler<'_> {
    /// The call of `symbol` whose first argument starts at `start`, if it can be inlined.
    pub(super) fn wrapper(&self, symbol: Symbol, start: usize, bounds: Bounds) -> Option<Wrapper> {
        let Definition::Text(body) = self.state.symbols.definition(symbol)? else {
            return None;
        };
        let is_worthwhile = body.text().len() <= LONGEST_WRAPPER
            && body.cache.calls.get() >= CALLS_BEFORE_INLINING / 4;
        if !is_worthwhile
            || !self.may_inline
            || self.enclosing.len() > DEEPEST
            || self.enclosing.contains(&body.serial)
        {
            return None;
        }
        let spans = self.arguments(start, bounds)?;
        let close = spans.last()?.end;
        let values = spans.into_iter().map(|span| self.value(span));
        let text = self.substitute(body, symbol, &values.collect::<Option<Vec<_>>>()?)?;
        Some(Wrapper {
            serial: body.serial,
            close,
            text,
        })
    }

    /// What is collected for the argument at `span`, if that takes no call and does not depend on a
    /// parameter's text.
    fn value(&self, Range { mut start, end }: Range<usize>) -> Option<Vec<Part>> {
        let mut value = Vec::new();
        while start < end {
            let part = self.parts[start];
            start = match (self.class(part), part) {
                (Some(Class::Quote), _) => {
                    let after = self.string_end(start, end)?;
                    value.extend(&self.parts[start + 1..after - 1]);
                    after
                }
                _ if self.is_inert(part, Some(self.parts[start + 1])) => {
                    value.push(part);
                    start + 1
                }
                _ => return None,
            };
        }
        Some(value)
    }

    /// The text that a call of `body` with these `arguments` gives, unless it is too long.
    fn substitute(&self, body: &Body, name: Symbol, arguments: &[Vec<Part>]) -> Option<Vec<Part>> {
        let quotes = self.state.syntax.byte_quotes();
        let name = self.state.symbols.name(name);
        let mut text = Vec::new();
        for (literal, parameter) in body.pieces(self.state).stretches() {
            text.extend(as_parts(literal));
            match parameter {
                None => {}
                Some(Parameter::Argument(index)) => {
                    text.extend_from_slice(arguments.get(index as usize).map_or(&[], Vec::as_slice))
                }
                Some(Parameter::Special(Special::Name)) => text.extend(as_parts(name)),
                Some(Parameter::Special(Special::Count)) => {
                    text.extend(as_parts(arguments.len().to_string().as_bytes()))
                }
                Some(Parameter::Special(list)) => {
                    let quote = |byte| (list == Special::AllQuoted).then_some(Part::Byte(byte));
                    for (index, argument) in arguments.iter().enumerate() {
                        text.extend((index > 0).then_some(Part::Byte(b',')));
                        text.extend(quote(quotes.open));
                        text.extend(argument);
                        text.extend(quote(quotes.close));
                    }
                }
            }
            if self.parts.len() + text.len() > MOST_PARTS {
                return None;
            }
        }
        Some(text)
    }

    /// Reads a call of `symbol` both ways: as an ordinary call, and as the text that it gives.
    pub(super) fn inline(
        &mut self,
        symbol: Symbol,
        start: usize,
        wrapper: Wrapper,
        bounds: Bounds,
    ) {
        let (entry, end) = (self.inlined.len(), wrapper.close + 1);
        self.emit(Op::Inline(entry as Index));
        self.read_as(start, Op::Call(symbol));
        self.stretch_to(wrapper.close);
        self.read_as(end, Op::Close);
        let after_call = self.jump_ahead();

        self.inlined.push(Inlined {
            symbol,
            serial: wrapper.serial,
            start: self.ops.len() as Index,
        });
        let (first, following) = (self.parts.len(), self.peek(end, bounds));
        self.parts.extend(wrapper.text);
        self.enclosing.push(wrapper.serial);
        let after_text = self.branch(first..self.parts.len(), following);
        self.enclosing.pop();
        self.join(&[after_call, after_text], end);
    }
}
