//! The expansion loop under `--explain=FILE:LINE` and `--lint`.
//!
//! This loop takes every token and makes every call by the general path, so it sees
//! each call with its arguments and its result. The ordinary loop needs no hooks for this.

use macrobox_kernel::calls::Frame;
use macrobox_kernel::observer::{Made, Recorder};
use macrobox_kernel::text::Spelled;

use super::Engine;
use super::calls::Pending;
use crate::builtins::Builtin;
use crate::definition::Definition;
use crate::diagnostics::Result;
use crate::diagnostics::lint::Lint;
use crate::state::trace::Traced;
use crate::syntax::Class;

impl<'h> Engine<'h> {
    /// Expands everything on the input stack.
    #[inline(never)]
    pub(super) fn expand_inspected(&mut self) -> Result {
        self.state.syntax.spell_lists();
        self.state.other_syntax.spell_lists();
        let mut lint = self.state.run.lints().then(Lint::default);
        loop {
            match self.state.input.window().first().copied() {
                Some(byte) => self.inspected_token(byte, lint.as_mut())?,
                None if self.pass_edge()? => {}
                None => return self.end_of_input(),
            }
        }
    }

    fn inspected_token(&mut self, byte: u8, lint: Option<&mut Lint>) -> Result {
        let may_delimit = self.state.syntax.class(byte).may_delimit();
        if Class::fixed(byte) == Class::Word && !(may_delimit && self.state.at_comment()?) {
            return self.inspected_word(lint);
        }
        let is_outermost =
            (self.calls.innermost()).is_some_and(|frame| frame.state.parentheses == 0);
        if byte == b')' && is_outermost && self.state.stands_alone(0, byte)? {
            self.collector.end_argument();
            self.state.input.advance(1);
            return self.close_inspected_call();
        }
        if self.calls.depth() == 0 && self.state.syntax.class(byte).is_text() {
            // The output credits each byte itself, so a whole run can go at once.
            let (window, syntax) = (self.state.input.window(), &self.state.syntax);
            self.pass(
                window
                    .iter()
                    .take_while(|&&byte| syntax.class(byte).is_text())
                    .count(),
            );
            return Ok(());
        }
        self.crediting(Self::any_token)
    }

    /// Runs `pass`, and credits what it adds to the open argument to the call whose result it read.
    fn crediting(&mut self, pass: impl FnOnce(&mut Self) -> Result) -> Result {
        let before = self.open_arguments().len();
        pass(self)?;
        if let Some(recorder) = self.state.run.recorder()
            && self.open_arguments().len() > before
        {
            self.state.focus_on_input();
            recorder.gives(&self.open_arguments()[before..]);
        }
        Ok(())
    }

    /// The text that the innermost open call has collected.
    fn open_arguments(&mut self) -> &[u8] {
        (self.calls.innermost()).map_or(&[], |frame| {
            self.collector.collected(&frame.state.collected)
        })
    }

    fn inspected_word(&mut self, lint: Option<&mut Lint>) -> Result {
        let length = self.state.whole_word()?;
        let follower = self.state.input.window().get(length).copied();
        let has_arguments = follower == Some(b'(') && self.state.stands_alone(length, b'(')?;
        let symbols = &self.state.symbols;
        let symbol = symbols.find(&self.state.input.window()[..length]);
        let found = symbol.and_then(|symbol| Some((symbol, symbols.definition(symbol)?.clone())));
        let finding = lint.and_then(|lint| {
            let (definition, named_by) =
                (found.as_ref().map(|it| &it.1), self.builtin_awaiting_name());
            lint.word(&self.state, length, definition, named_by)
        });
        match found.filter(|(_, definition)| has_arguments || !definition.needs_parentheses()) {
            None => {
                self.crediting(|engine| {
                    engine.pass(length);
                    Ok(())
                })?;
                self.state.report_finding(finding)
            }
            Some((symbol, definition)) => {
                self.state.input.advance(length);
                self.state.report_finding(finding)?;
                let place = self.state.input_place();
                let (recorder, defined) = (self.recorder_of(&definition), definition.place());
                self.open_call(symbol, definition, place)?;
                if let Some(recorder) = recorder {
                    recorder.begin(self.state.symbols.name(symbol), place, defined);
                }
                if !has_arguments {
                    return self.close_inspected_call();
                }
                self.state.input.advance(1);
                self.begin_argument()
            }
        }
    }

    /// The built-in whose first argument begins with the next token, if that is so.
    fn builtin_awaiting_name(&mut self) -> Option<&'static Builtin> {
        let call = &self.calls.innermost()?.state;
        let is_empty = self.collector.plain_count(&call.collected) == Some(0)
            && self.collector.collected(&call.collected).is_empty();
        call.definition.builtin().filter(|_| is_empty)
    }

    /// The recorder, unless the call is of `dnl`, which would only be noise among the steps.
    fn recorder_of(&self, definition: &Definition) -> Option<Recorder<'h>> {
        let is_dnl = definition.builtin().is_some_and(Builtin::is_dnl);
        self.state.run.recorder().filter(|_| !is_dnl)
    }

    /// Makes the innermost call, whose last argument has ended.
    fn close_inspected_call(&mut self) -> Result {
        let depth = self.calls.depth();
        let Some(frame) = self.calls.pop() else {
            return Ok(());
        };
        let (symbol, id, pending) = (frame.symbol, frame.id, &frame.state);
        self.state.input_place();
        self.state.credit(pending.observed);
        self.lint_call(&frame)?;
        let made = self
            .recorder_of(&pending.definition)
            .map(|recorder| self.make_step(recorder, &frame));
        let (call, unread) = (
            pending.collected(symbol, frame.place, &self.state),
            self.state.input.unread(),
        );
        let traced = pending.traced.then_some(Traced { symbol, depth, id });
        self.make_general_call(&pending.definition, &call, traced)?;
        if let Some(made) = made {
            let (window, added) = (
                self.state.input.window(),
                self.state.input.unread().saturating_sub(unread),
            );
            made.became(&window[..added.min(window.len())]);
        }
        Ok(())
    }

    fn make_step(&mut self, recorder: Recorder<'h>, frame: &Frame<Pending>) -> Made<'h> {
        let (state, spelled) = (&mut self.state, Spelled::default());
        if let Some(reached) = state
            .input
            .file_place()
            .filter(|it| it.file == frame.place.file)
        {
            recorder.reaches(state.symbols.name(frame.symbol), reached.line);
        }
        let arguments = self.collector.arguments(&frame.state.collected, &spelled);
        recorder.arguments(arguments.texts(), state.syntax.quotes());
        let made = recorder.make();
        state.credit(made.call);
        made
    }

    fn lint_call(&mut self, frame: &Frame<Pending>) -> Result {
        let Some(builtin) = frame
            .state
            .definition
            .builtin()
            .filter(|_| self.state.run.lints())
        else {
            return Ok(());
        };
        let spelled = Spelled::default();
        let first = self
            .collector
            .arguments(&frame.state.collected, &spelled)
            .text(0);
        let finding = Lint::first_argument(&self.state, builtin, first);
        self.state.report_finding(finding)
    }
}
