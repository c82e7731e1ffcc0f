//! Collecting the text of arguments, operands and computed names.

use std::rc::Rc;

use macrobox_kernel::native::Native;
use macrobox_kernel::output::Output;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{OpenCall, Spelled};

use super::definitions::OldValue;
use super::writer::{Outer, Writer};
use super::{BALANCED, Machine, Sink};
use crate::builtins::{Arguments, Builtin};
use crate::bytecode::{Function, Quoting, Row, Span};
use crate::error::Result;

/// A list in parentheses, or an operand, whose end has not come.
pub(super) struct Capture {
    pub callee: Callee,
    pub arguments: OpenCall<()>,
    pub outer: Outer,
    /// The current argument is `@*`, and stands for all the variable arguments.
    pub ends_in_rest: bool,
}

/// What the arguments are for. It is settled before they are expanded.
pub(super) enum Callee {
    Function(Symbol, Rc<Function>),
    Builtin(Symbol, &'static Builtin),
    Native(Symbol, Rc<Native>),
    /// `@define`, with the symbol's old value if the new one shares it.
    Define(Option<Box<OldValue>>),
    /// Another keyword, an operand or a computed name. The instruction that ends the list says which.
    Keyword,
    /// The list follows a plain symbol, and is text.
    Text,
}

impl Writer<'_> {
    /// Lends out the arguments of a capture that has ended, and then drops them.
    #[inline]
    pub(super) fn with_arguments<T>(
        &mut self,
        capture: &Capture,
        borrower: impl FnOnce(Arguments, &mut Output) -> T,
    ) -> T {
        let spelled = Spelled::default();
        let arguments = self.collector.arguments(&capture.arguments, &spelled);
        let result = borrower(arguments, &mut self.output);
        self.collector.close(&capture.arguments);
        result
    }
}

impl Machine<'_> {
    #[inline]
    pub(super) fn capture(&mut self, callee: Callee) {
        self.captures.push(Capture {
            callee,
            arguments: self.writer.collector.open(),
            outer: self.writer.enter(Sink::Argument),
            ends_in_rest: false,
        });
    }

    pub(super) fn list_is_text(&self) -> bool {
        matches!(self.captures.last().expect(BALANCED).callee, Callee::Text)
    }

    pub(super) fn punctuate(&mut self, text: Span, row: Row) -> Result {
        if self.list_is_text() && !text.is_empty() {
            self.write_text(text, row)?;
        }
        Ok(())
    }

    pub(super) fn spread(&mut self, row: Row) -> Result {
        let capture = self.captures.last_mut().expect(BALANCED);
        if let Callee::Builtin(..) | Callee::Text = capture.callee {
            return self.write_rest(row);
        }
        capture.ends_in_rest = true;
        Ok(())
    }

    pub(super) fn separate(&mut self, comma: Span, row: Row) -> Result {
        if self.list_is_text() {
            return self.write_text(comma, row);
        }
        self.writer.enter(Sink::Argument);
        if self.end_argument() {
            self.check_memory()?;
        }
        Ok(())
    }

    /// Ends the current argument, and returns whether it was a `@*` that became several.
    #[inline(always)]
    fn end_argument(&mut self) -> bool {
        let capture = self.captures.last_mut().expect(BALANCED);
        let collector = &mut self.writer.collector;
        if capture.ends_in_rest {
            self.copy_rest();
            return true;
        }
        collector.end_argument();
        false
    }

    #[inline(never)]
    fn copy_rest(&mut self) {
        let capture = self.captures.last_mut().expect(BALANCED);
        let collector = &mut self.writer.collector;
        capture.ends_in_rest = false;
        for item in self.lists.items(self.state.rest.clone()) {
            collector.push(item, item.len());
            collector.end_argument();
        }
    }

    #[inline]
    pub(super) fn end_capture(&mut self) -> Capture {
        // A function takes a final `@*` without a copy.
        let capture = self.captures.last().expect(BALANCED);
        if !(capture.ends_in_rest && matches!(capture.callee, Callee::Function(..))) {
            self.end_argument();
        }
        let capture = self.captures.pop().expect(BALANCED);
        self.writer.restore(capture.outer);
        capture
    }

    pub(super) fn end_operand(&mut self, quoting: Quoting) -> Result {
        self.check_memory()?;
        let capture = self.end_capture();
        (self.writer).with_arguments(&capture, |arguments, _| {
            self.operands.push(arguments.text(0), quoting)
        })
    }
}
