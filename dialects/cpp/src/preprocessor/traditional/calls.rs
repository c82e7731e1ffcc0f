//! Macro calls in traditional mode, and the stack of replacements that are being read.
//!
//! Traditional mode has no hide-set, so recursion is an error. For an object-like macro, the error
//! comes at once. A function-like macro may be called in its own arguments, so for it the error
//! comes only when an earlier replacement of the same macro lies [`RECURSION_DEPTH`] deep.

use std::mem;

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::observer::CallId;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{self, MacroId, RunPosition, Token};

use super::scanner::{Expecting, Scanner};
use crate::config::warnings::Level;
use crate::preprocessor::diagnostics::defined_at;
use crate::preprocessor::directives::Guard;
use crate::token::{Kind, class};

const RECURSION_DEPTH: usize = 20;

/// A macro's name in the text.
#[derive(Clone, Copy)]
pub struct Call {
    name: Symbol,
    id: MacroId,
    /// The name's offset in the buffer. After the `(`, the offset of the first argument.
    start: usize,
    line: u32,
    caller: CallId,
}

/// The replacements of one macro that are being read.
#[derive(Clone, Copy, Default)]
pub struct Nesting {
    /// The depth of the outermost of these replacements, or 0 if there is none.
    outermost: usize,
    /// Whether GCC would check this macro for recursion. It does if no replacement of the macro has
    /// ended yet, or if the last one that ended was directly inside another of the same macro.
    is_open: bool,
}

pub struct Replacement {
    /// Where the replacement starts in [`Scanner::texts`], and where reading goes on after it.
    start: usize,
    resume: usize,
    pub call: CallId,
    /// The text is the operand of this built-in, which answers once that has been expanded.
    query: Option<Call>,
}

impl Scanner<'_, '_> {
    /// Acts on a macro's name, which is the buffer from `start` on.
    pub fn mention(&mut self, name: Symbol, id: MacroId, start: usize) {
        let call = Call {
            name,
            id,
            start,
            line: self.cpp.lexer.line,
            caller: self.origin(),
        };
        if let Expecting::Parenthesis(_) = self.expecting {
            self.expecting = Expecting::Anything;
        }
        if self.parameter_count(call).is_some() {
            self.expecting = Expecting::Parenthesis(call);
        } else if self.cpp.macros[id].details.builtin.is_some() {
            self.answer(call, b"");
        } else if !self.is_recursive(call, 0) {
            self.enter_replacement(call);
        }
    }

    /// How many parameters the macro has; `None` if it takes no parentheses.
    fn parameter_count(&self, call: Call) -> Option<usize> {
        let macros = &self.cpp.macros;
        match &macros[call.id].details.traditional {
            Some(definition) => definition.parameters.as_ref().map(Vec::len),
            None => (macros.spelling(call.name).starts_with(b"__has_")).then_some(1),
        }
    }

    /// Reports recursion if `allowed` or more replacements lie above the macro's outermost one.
    fn is_recursive(&mut self, call: Call, allowed: usize) -> bool {
        let nesting = self
            .nestings
            .get(call.name.index())
            .copied()
            .unwrap_or_default();
        let is_recursive =
            nesting.is_open && self.replacements.depth() - nesting.outermost >= allowed;
        if is_recursive {
            let position = self.here();
            self.report(Level::Error, position, call, "is recursive");
        }
        is_recursive
    }

    /// Takes the name and the `(` off the buffer. As in GCC, they stay off if the call is wrong.
    pub fn open_call(&mut self, call: Call) {
        self.expecting = Expecting::Anything;
        if !self.is_recursive(call, RECURSION_DEPTH) {
            self.cut_line(call.start);
            self.argument_ends.clear();
            self.argument_ends.push(call.start);
            self.expecting = Expecting::Arguments(call, 0);
        }
    }

    pub fn close_call(&mut self, call: Call) {
        self.expecting = Expecting::Anything;
        self.argument_ends.push(self.line.len());
        self.cpp.macros[call.id].details.is_unused = false;
        let given = self.argument_ends.len() - 1;
        let wanted = self.parameter_count(call).unwrap_or(0);
        if given == wanted || wanted == 0 && self.line.len() == call.start + 1 {
            return self.enter_replacement(call);
        }
        let (position, plural) = (self.here(), if wanted == 1 { "" } else { "s" });
        let problem = format!("takes {wanted} argument{plural}, not {given}");
        self.report(Level::Error, position, call, &problem);
    }

    pub fn report_unclosed(&mut self, call: Call) {
        let position = RunPosition {
            line: call.line,
            column: 0,
        };
        self.report(
            Level::Error,
            position,
            call,
            "has arguments that are never closed",
        );
    }

    /// Takes the call off the buffer, and goes on with its replacement.
    fn enter_replacement(&mut self, call: Call) {
        // A condition that names a macro is no include guard.
        self.cpp.includes.guard = Guard::None;
        if let Err(limit) = self.push_replacement(call) {
            let position = self.here();
            return self.report(
                Level::Fatal,
                position,
                call,
                &format!("is stopped: {limit}"),
            );
        }
        if self.nestings.len() <= call.name.index() {
            self.nestings
                .resize(call.name.index() + 1, Nesting::default());
        }
        let nesting = &mut self.nestings[call.name.index()];
        nesting.is_open = true;
        if nesting.outermost == 0 {
            nesting.outermost = self.replacements.depth();
        }
        self.cpp.macros[call.id].details.is_unused = false;
        self.cut_line(call.start);
    }

    fn push_replacement(&mut self, call: Call) -> Result<(), Exceeded> {
        // The stack's own count starts again with each file that the command line names.
        self.cpp.macros.steps.take()?;
        let mut observed = self.observe(call);
        let (line, ends, start) = (&self.line, &self.argument_ends, self.texts.len());
        let argument = |index: usize| &line[ends[index]..ends[index + 1] - 1];
        let definition = &self.cpp.macros[call.id].details.traditional;
        match definition {
            Some(definition) => {
                let held = line.len() + start + size_of_val(&self.origins[..]);
                let length = definition.longest_replacement(argument);
                // The replacement is held once more as it is scanned into the line.
                (self.cpp.run.budget()).check(length.saturating_add(held).saturating_mul(2))?;
                definition.replace(&mut self.texts, argument);
            }
            None => self.texts.extend_from_slice(argument(0)),
        }
        if let Some(recorder) = self.cpp.run.recorder() {
            let defined = self.cpp.file_place(self.cpp.macros[call.id].details.line);
            recorder.begin(
                self.cpp.macros.spelling(call.name),
                self.cpp.file_place(call.line),
                defined,
            );
            recorder.arguments(
                (0..self.parameter_count(call).unwrap_or(0)).map(argument),
                [b"", b""],
            );
            let made = recorder.make();
            made.became(&self.texts[start..]);
            observed = made.call;
        }
        self.texts.push(b'\n');
        let replacement = || Replacement {
            start,
            resume: mem::replace(&mut self.at, start),
            call: observed,
            query: definition.is_none().then_some(call),
        };
        self.replacements
            .open(call.name, Place::default(), replacement)?;
        Ok(())
    }

    fn observe(&self, call: Call) -> CallId {
        let cpp = &self.cpp;
        cpp.run.observer().map_or(call.caller, |observer| {
            observer.focus(call.caller);
            let defined = cpp.file_place(cpp.macros[call.id].details.line);
            let name = cpp.macros.spelling(call.name);
            observer.enter(call.name, name, cpp.file_place(call.line), defined)
        })
    }

    pub fn leave_replacement(&mut self) {
        let depth = self.replacements.depth();
        let Some(frame) = self.replacements.innermost() else {
            return;
        };
        self.texts.truncate(frame.state.start);
        self.at = frame.state.resume;
        let (name, query) = (frame.symbol, frame.state.query);
        self.replacements.close();
        let nesting = &mut self.nestings[name.index()];
        nesting.is_open = self
            .replacements
            .innermost()
            .is_some_and(|outer| outer.symbol == name);
        if nesting.outermost == depth {
            nesting.outermost = 0;
        }
        self.cut_line(self.line.len());
        if let Some(observer) = self.cpp.run.observer() {
            observer.focus(self.origin());
        }
        if let Some(call) = query {
            self.expecting = Expecting::Anything;
            let operand = self.line.get(call.start..).unwrap_or_default();
            self.answer(call, &message!("(", operand, ")"));
        }
    }

    /// Has the ISO engine compute a built-in, and puts that in place of the call.
    fn answer(&mut self, call: Call, operand: &[u8]) {
        let spelling = self.cpp.macros.spelling(call.name);
        let position = RunPosition {
            line: call.line,
            column: 0,
        };
        if spelling.starts_with(b"__has_include") && !self.is_in_directive() {
            self.report(
                Level::Error,
                self.here(),
                call,
                "can only be used in a directive",
            );
        }
        let name = Token::new(call.name, class(Kind::Name, None), call.line, 0);
        let directive_line = self.cpp.directive.line;
        let answer = self.cpp.with_text(operand, call.line, |cpp| {
            cpp.position.last = position;
            cpp.expanding(|cpp, expander| {
                cpp.position.invocation = name;
                cpp.run_builtin(expander, name, call.id, name.position())
            })
        });
        self.cpp.directive.line = directive_line;
        self.cut_line(call.start.min(self.line.len()));
        if let token::Replacement::Token(token) = answer {
            self.line.extend_from_slice(self.cpp.spelling(token));
        }
    }

    #[cold]
    fn report(&mut self, level: Level, position: RunPosition, call: Call, problem: &str) {
        let macros = &self.cpp.macros;
        let message = message!("the macro \"", macros.spelling(call.name), "\" ", problem);
        let notes = defined_at(macros[call.id].details.line);
        self.cpp.check_lexer();
        self.cpp.report_with(level, position, &message, notes);
    }
}
