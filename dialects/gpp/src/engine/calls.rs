//! Calls of user macros. The arguments are evaluated in the caller's mode, and then the body in the
//! mode of its definition.

use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::bytes::append_prefix;
use macrobox_kernel::symbols::Symbol;

use super::{Engine, Reading, Result, Task, Visible};
use crate::buffer::Buffer;
use crate::definition::{Macro, UserMeaning};
use crate::sink::Target;
use crate::syntax::Context;
use crate::syntax::charset::trim_end;

/// A call whose arguments are being evaluated.
pub(super) struct OpenCall {
    definition: Rc<Macro>,
    /// Indexes of argument spans: the call's first, and the one being evaluated.
    first: usize,
    current: usize,
    /// Where the first value, and the current one, begin in what is collected.
    values_start: usize,
    value_start: usize,
}

/// The arguments of a body that is being evaluated.
pub(super) struct Scope {
    pub(super) definition: Rc<Macro>,
    /// The index of the first argument's span.
    first: usize,
    count: usize,
    /// Where the arguments' text begins in [`Engine::values`].
    values_start: usize,
}

impl Engine<'_> {
    /// Begins a call, whose arguments are the spans from `first` on.
    #[inline(always)]
    pub(super) fn call(&mut self, symbol: Symbol, definition: Rc<Macro>, first: usize) -> Result {
        if self.observer.is_some() {
            self.observe_call(symbol, &definition, first);
        }
        if definition.body().is_empty() {
            self.findings.arguments.truncate(first);
            return Ok(());
        }
        let values_start = self.values.len();
        if self.take_inert_arguments(&definition, first) {
            return self.enter_body(symbol, definition, first, values_start);
        }
        let reading = self.part(
            self.findings.arguments[first].clone(),
            Some(Context::Argument),
        );
        let values_start = self.sink.collected.len();
        let call = OpenCall {
            definition,
            first,
            current: first,
            values_start,
            value_start: values_start,
        };
        self.suspend(symbol, reading, Target::Collected, Task::Arguments(call))
    }

    #[cold]
    #[inline(never)]
    fn observe_call(&mut self, symbol: Symbol, definition: &Macro, first: usize) {
        self.announce(symbol, definition.place);
        self.begin_call_step(symbol, definition, first);
    }

    /// The fast path for arguments in which no construct can begin, and which therefore evaluate to
    /// themselves. Returns whether that was true of all the call's arguments, in which case they
    /// have been taken.
    #[inline(always)]
    fn take_inert_arguments(&mut self, definition: &Macro, first: usize) -> bool {
        let (spans, text) = (&mut self.findings.arguments[first..], &self.reading.buffer);
        // In a dead branch, every value is empty.
        let keeps_text = !definition.is_alias && !self.sink.is_dead;
        let is_inert = |span: &Range<usize>| {
            keeps_text && self.names.is_inert(&text[span.clone()], &self.mode)
        };
        if !spans.iter().all(is_inert) {
            return false;
        }
        for span in spans {
            let start = self.values.len();
            append_prefix(&mut self.values, &text[span.start..], span.len());
            *span = start..self.values.len();
        }
        true
    }

    /// Stores the value of the argument that has just been evaluated, if any. If there is another
    /// argument, starts to evaluate it and returns `true`.
    #[inline(always)]
    pub(super) fn next_argument(&mut self) -> bool {
        let Some(Task::Arguments(call)) = self.stack.innermost().map(|frame| &mut frame.state.task)
        else {
            return false;
        };
        let value_end = self.sink.collected.len();
        self.findings.arguments[call.current] = call.value_start..value_end;
        call.value_start = value_end;
        call.current += 1;
        let Some(span) = self.findings.arguments.get(call.current) else {
            return false;
        };
        let reading = &mut self.reading;
        (reading.start, reading.at, reading.end) = (span.start, span.start, span.end);
        true
    }

    /// Goes on to the body, now that the arguments have their values.
    #[inline(always)]
    pub(super) fn expand(&mut self, symbol: Symbol, call: OpenCall) -> Result {
        // An argument may have defined the macro anew. If an argument has undefined it, we keep
        // the old definition, where gpp 2.27 calls another macro or crashes.
        let definition = match self.names.meaning(symbol) {
            UserMeaning::Macro(new) if !Rc::ptr_eq(new, &call.definition) => new.clone(),
            _ => call.definition,
        };
        if definition.is_alias {
            return self.enter_alias(symbol, &definition, call.first, call.values_start);
        }
        // The body may write to the buffer in which the values were collected, so move them out of
        // it.
        let start = self.values.len();
        (self.values).extend_from_slice(&self.sink.collected[call.values_start..]);
        self.sink.collected.truncate(call.values_start);
        for span in &mut self.findings.arguments[call.first..] {
            *span = span.start - call.values_start + start..span.end - call.values_start + start;
        }
        self.enter_body(symbol, definition, call.first, start)
    }

    #[inline(always)]
    fn enter_body(
        &mut self,
        symbol: Symbol,
        definition: Rc<Macro>,
        first: usize,
        values_start: usize,
    ) -> Result {
        if self.recorder.is_some() {
            self.make_call_step(&definition, first, &self.values);
        }
        if self.names.is_inert(definition.body(), &definition.mode) {
            self.stack
                .step()
                .map_err(|limit| self.exceeded(limit, symbol))?;
            self.findings.arguments.truncate(first);
            self.values.truncate(values_start);
            self.sink.write(definition.body());
            return self.make_room(0);
        }
        let reading = Reading {
            buffer: definition.buffer(),
            start: 0,
            at: 0,
            end: definition.body().len(),
            context: definition.context,
            arguments: Visible::Scope,
            focus: self.focus(),
        };
        self.push_mode(definition.mode.clone());
        self.scopes.push(Scope {
            definition,
            first,
            count: self.findings.arguments.len() - first,
            values_start,
        });
        self.suspend(symbol, reading, self.sink.target, Task::Body)
    }

    #[inline(always)]
    pub(super) fn leave_body(&mut self) -> Result {
        if let Some(scope) = self.scopes.pop() {
            self.findings.arguments.truncate(scope.first);
            self.values.truncate(scope.values_start);
        }
        self.restore_mode()
    }

    /// Evaluates the body with the values appended, as a call in the macro's own mode.
    #[inline(never)]
    fn enter_alias(
        &mut self,
        symbol: Symbol,
        definition: &Macro,
        first: usize,
        values_start: usize,
    ) -> Result {
        self.make_call_step(definition, first, &self.sink.collected);
        let call = &definition.mode.user;
        let mut text = trim_end(definition.body()).to_vec();
        let mut delimiter = &call.argument_start;
        for value in self.findings.arguments.drain(first..) {
            text.extend_from_slice(delimiter.codes());
            text.extend_from_slice(&self.sink.collected[value]);
            delimiter = &call.separator;
        }
        text.extend_from_slice(call.long_end.codes());
        self.sink.collected.truncate(values_start);
        if let Some(recorder) = self.recorder {
            recorder.collected(&self.sink.collected);
        }
        let task = Task::Alias(self.run.budget().charge(text.len()));
        let reading = Reading {
            end: text.len(),
            buffer: Rc::new(Buffer::new(text)),
            context: definition.context,
            focus: self.focus(),
            ..Reading::default()
        };
        self.push_mode(definition.mode.clone());
        self.suspend(symbol, reading, self.sink.target, task)
    }

    /// Writes an argument of the innermost body; one that was not given is empty.
    #[inline(always)]
    pub(super) fn write_argument(&mut self, index: usize) -> Result {
        let Some(scope) = self.scopes.last().filter(|scope| index < scope.count) else {
            return Ok(());
        };
        let value = self.findings.arguments[scope.first + index].clone();
        if self.sink.target == Target::Collected {
            self.make_room(value.len())?;
        }
        (self.sink).write_prefix(&self.values[value.start..], value.len());
        Ok(())
    }
}
