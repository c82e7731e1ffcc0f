//! Fast paths for operands and arguments that are one piece of text or one symbol.
//!
//! Such an operand is used in place, with nothing to collect. If a fast path meets anything else,
//! including an error, it changes nothing and leaves the work to the general path. `--explain` and
//! `--lint` must see every symbol, so they turn the fast paths off.

use std::rc::Rc;

use macrobox_kernel::bytes::cold_path;
use macrobox_kernel::observer::Observer;
use macrobox_kernel::symbols::Symbol;

use super::captures::Callee;
use super::definitions::SHORTEST_SHARED;
use super::{Machine, Sink};
use crate::builtins::{Builtin, FEW};
use crate::bytecode::{Address, Code, Function, Name, Op, Quoting, Reference, Row};
use crate::error::Result;
use crate::lists::List;
use crate::scopes::Value;
use crate::value::Text;

/// Longer operands take the general path, which watches the memory that they take.
const LONGEST_LOAD: usize = 64;

impl Machine<'_> {
    #[inline]
    pub(super) fn load(&mut self, symbol: Symbol, quoting: Quoting) {
        if let Value::Text(text) = self.state.scopes.value(symbol)
            && !self.is_explained()
            && text.len() <= LONGEST_LOAD
            && self.operands.push(text, quoting).is_ok()
        {
            self.next += 1;
            if let Some(observer) = self.observer {
                observer.count(symbol, self.state.scopes.name(symbol));
            }
        }
    }

    #[inline(always)]
    fn is_explained(&self) -> bool {
        self.observer
            .is_some_and(|observer| observer.explains() || self.is_inspected)
    }

    /// Makes the call whose `Begin` is running, if it can, and returns whether it did.
    #[inline]
    pub(super) fn call_in_place(&mut self, symbol: Symbol, builtin: &Builtin) -> Result<bool> {
        if self.is_explained() || self.state.settings.debug_level > 0 {
            return Ok(false);
        }
        let mut arguments = [&[][..]; FEW];
        let text_of = |symbol| match self.state.scopes.value(symbol) {
            // `lend_long_text` gives those built-ins the text with its index.
            Value::Text(text) if text.len() >= SHORTEST_SHARED && builtin.counts_characters() => {
                None
            }
            Value::Text(text) => Some(&text[..]),
            _ => None,
        };
        let Some((count, call)) = gather(&self.code, self.next, text_of, &mut arguments) else {
            return Ok(false);
        };
        self.workspace.result.clear();
        if let Some(observer) = self.observer {
            cold_path();
            observer.note_time();
        }
        if !builtin.try_pure(&arguments[..count], &mut self.workspace) {
            return Ok(false);
        }
        self.count_call(symbol)?;
        if let Some(observer) = self.observer {
            self.observe_call_in_place(observer, symbol, call);
        }
        self.next = call + 1;
        let row = self.code.instructions[call].row;
        self.write_result(row).map(|()| true)
    }

    /// Whether the symbol that is being written is the whole last argument of `@substr` or `@length`.
    #[inline(never)]
    pub(super) fn is_text_to_count(&self) -> bool {
        matches!(self.code.instructions[self.next].op, Op::Call(_))
            && !self.is_explained()
            && self.writer.sink == Sink::Argument
            && self.captures.last().is_some_and(|capture| {
                let collected = self.writer.collector.all_plain(&capture.arguments);
                matches!(capture.callee, Callee::Builtin(_, builtin) if builtin.counts_characters())
                    && collected.is_some_and(|(bounds, bytes)| bounds.last() == Some(&bytes.len()))
            })
    }

    /// Hands such a symbol's `text` to the call uncopied, so that a walk over it takes linear time.
    pub(super) fn lend_long_text(&mut self, symbol: Symbol, text: Rc<Text>, row: Row) -> Result {
        if let Some(observer) = self.observer {
            observer.count(symbol, self.state.scopes.name(symbol));
        }
        self.workspace.long_text = Some(text);
        self.writer.write(b"", row)
    }

    /// Tells the observer of a call that has just been made, and of the symbols up to its `end`.
    #[cold]
    #[inline(never)]
    fn observe_call_in_place(&self, observer: &Observer, symbol: Symbol, end: Address) {
        let scopes = &self.state.scopes;
        observer.ran(symbol, scopes.name(symbol), self.place());
        for instruction in &self.code.instructions[self.next..end] {
            if let Op::Refer(_, Name::Symbol(symbol)) = instruction.op {
                observer.count(symbol, scopes.name(symbol));
            }
        }
    }

    /// Enters the function whose `Begin` is running, if it can, and returns whether it did. A
    /// parameter could hide the symbol of a later argument, so the arguments must be plain text.
    #[inline]
    pub(super) fn enter_in_place(
        &mut self,
        symbol: Symbol,
        function: &Rc<Function>,
    ) -> Result<bool> {
        let (code, mut arguments) = (Rc::clone(&self.code), [&[][..]; FEW]);
        let Some((count, call)) = gather(&code, self.next, |_| None, &mut arguments) else {
            return Ok(false);
        };
        if count != function.parameters.len() || self.is_explained() {
            return Ok(false);
        }
        self.next = call + 1;
        self.enter_function(symbol, function, code.instructions[call].row, |machine| {
            let (place, scopes) = (machine.place(), &mut machine.state.scopes);
            scopes.enter_function();
            for (&parameter, value) in function.parameters.iter().zip(arguments) {
                scopes.add_local(parameter, value, place);
            }
            Ok(List::default())
        })?;
        Ok(true)
    }
}

/// Fills in the arguments of the list that opens at `start`, and returns their number and the
/// address of the `Call`.
#[inline(always)]
fn gather<'a>(
    code: &'a Code,
    start: Address,
    text_of: impl Fn(Symbol) -> Option<&'a [u8]>,
    arguments: &mut [&'a [u8]; FEW],
) -> Option<(usize, Address)> {
    let mut rest = &code.instructions[start..];
    for (index, argument) in arguments.iter_mut().enumerate() {
        if let Op::Punctuation(_) = rest.first()?.op {
            rest = &rest[1..];
        }
        let [piece, delimiter] = rest.split_off(..2)? else {
            return None;
        };
        *argument = match piece.op {
            Op::Text(text) => code.text(text),
            Op::Refer(Reference::Value, Name::Symbol(symbol)) => text_of(symbol)?,
            _ => return None,
        };
        match delimiter.op {
            Op::Separator(_) => {}
            Op::Call(_) => return Some((index + 1, code.instructions.len() - rest.len() - 1)),
            _ => return None,
        }
    }
    None
}
