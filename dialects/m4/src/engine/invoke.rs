//! Running a macro, and putting its result where it is read next.
//!
//! The general path builds the result, shows it to the tracer, checks the memory limit and pushes
//! the result back. A call that is not traced, and whose result is sure to be small, has fast
//! paths: it starts a compiled body, writes straight to the input, or passes on text that reading
//! would not change.

use macrobox_kernel::bytes::pad;
use macrobox_kernel::bytes::scan::find_close;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{Collector, OpenCall, Spelled};

use super::Engine;
use crate::builtins::{self, Behaviour, Builtin, Conditional, Function, Primitive, Value};
use crate::definition::{Body, Call, Definition, Name, prepend_substituted};
use crate::diagnostics::Result;
use crate::eval::numerals::short_decimal;
use crate::state::State;
use crate::state::memory::SMALL_RESULT;
use crate::state::trace::{Flags, Traced};
use crate::syntax::{Class, Syntax};

/// The longest text that is checked for being bare. Any number fits.
const LONGEST_BARE_TEXT: usize = 16;

/// A call whose arguments are complete, and which has no frame any more.
#[derive(Clone, Copy)]
pub(super) struct Collected {
    pub(super) symbol: Symbol,
    pub(super) place: Place,
    pub(super) arguments: OpenCall<Primitive>,
    /// Whether each argument is known to be balanced in the quotes in force.
    pub(super) is_balanced: bool,
}

impl Collected {
    /// The call as a macro sees it.
    #[inline(always)]
    fn call<'a>(
        &'a self,
        collector: &'a Collector<Primitive>,
        spelled: &'a Spelled,
        state: &State,
    ) -> Call<'a> {
        // A quote of several bytes can form where two pieces meet, so balance is known only for
        // one-byte quotes.
        let is_balanced = self.is_balanced && state.syntax.stamp().is_some();
        Call {
            name: Name::Symbol(self.symbol),
            arguments: collector
                .arguments(&self.arguments, spelled)
                .balanced(is_balanced),
        }
    }
}

impl Engine<'_> {
    #[inline(always)]
    pub(super) fn make_call(&mut self, definition: &Definition, call: &Collected) -> Result {
        self.state.place = call.place;
        if !self.state.debug.shows(Flags::INPUT) {
            match definition {
                Definition::Text(body) if self.call_text_fast(body, call) => {
                    return self.check_limits(call.symbol);
                }
                Definition::Primitive(Primitive::Builtin(builtin)) => match builtin.behaviour {
                    Behaviour::Run(function) => {
                        if builtin.interrupts {
                            self.state.activations.suspend(&mut self.state.input);
                        }
                        let is_done = self.run_builtin(builtin, function, call)?;
                        return if is_done {
                            Ok(())
                        } else {
                            self.push_result(call)
                        };
                    }
                    Behaviour::Choose(conditional) => {
                        return self.call_conditional(builtin, conditional, call);
                    }
                    Behaviour::Forward(_) => {}
                },
                _ => {}
            }
        }
        self.make_general_call(definition, call, None)
    }

    #[cold]
    #[inline(never)]
    pub(super) fn make_general_call(
        &mut self,
        definition: &Definition,
        call: &Collected,
        traced: Option<Traced>,
    ) -> Result {
        let state = &mut self.state;
        state.place = call.place;
        state.activations.suspend(&mut state.input);
        if state.debug.shows(Flags::INPUT) {
            // Files that ended among the arguments are announced before the call.
            state.input_place();
        }
        if state.interactive {
            state.output.flush();
        }
        let spelled = Spelled::default();
        let arguments = self.collector.arguments(&call.arguments, &spelled);
        // Both `$@` and a trace put quotes round each argument, and quotes can be any length.
        let punctuation = state.syntax.punctuation_size(arguments.count());
        let name = |state: &State| state.symbols.name(call.symbol).to_vec();
        let text = self.collector.collected(&call.arguments).len() + call.arguments.listed_size();
        let line = traced.map_or(0, |_| text + punctuation);
        if punctuation + line > SMALL_RESULT {
            state.reserve(self.collector.size() + punctuation + line, name)?;
        }
        if let Some(traced) = traced {
            state.trace_arguments(traced, arguments, definition);
        }
        builtins::expand(
            state,
            definition,
            Call {
                name: Name::Symbol(call.symbol),
                arguments,
            },
            &mut self.result,
        )?;
        if let Some(traced) = traced {
            if self.result.size() > SMALL_RESULT {
                // The result is spelled out, and copied into the trace's line.
                state.reserve(self.collector.size() + line + 3 * self.result.size(), name)?;
            }
            state.trace_result(traced, arguments, &self.result);
        }
        self.collector.close(&call.arguments);
        self.check_memory(call.symbol)?;
        self.push_result(call)
    }

    #[inline(never)]
    pub(super) fn push_result(&mut self, call: &Collected) -> Result {
        let state = &mut self.state;
        if !self.result.is_empty() {
            state.activations.suspend(&mut state.input);
            state.input.push_expansion(&mut self.result, call.place);
        }
        if let Some(Value::Token(token)) = state.value.take()
            && self.calls.depth() > 0
        {
            self.collector.push_token(token);
        }
        state.check_output()
    }

    /// Whether a body, such as a counter's, can be passed on without being read.
    #[inline(always)]
    pub(super) fn is_passed_bare(&self, body: &Body) -> bool {
        is_bare_text(body.text(), &self.state.syntax) && !self.emits_synclines()
    }

    /// Calls a macro with a body by a fast path. Returns false, with nothing done, if the call
    /// needs the general path, as when the result might be large.
    #[inline(never)]
    fn call_text_fast(&mut self, body: &Body, call: &Collected) -> bool {
        if self.is_passed_bare(body) {
            self.collector.close(&call.arguments);
            self.emit(body.template.padded_text(), body.text().len());
            return true;
        }
        let state = &mut self.state;
        if let Some((bounds, bytes)) = self.collector.all_plain(&call.arguments)
            && let Some(compiled) = body.compiled(call.symbol, bounds, bytes, state)
            && (call.is_balanced || are_balanced(bytes, bounds, &state.syntax))
        {
            // Compiled bodies that run together share one mark of the input, and so one place.
            if state.input.settled_place() != Some(call.place) {
                state.begin_expansion(call.place);
            }
            let origin = state.input.next_origin();
            state
                .activations
                .start(compiled, call.place, origin, bounds, bytes);
            self.collector.close(&call.arguments);
            return true;
        }
        self.fill_in(body, call)
    }

    #[inline(never)]
    fn fill_in(&mut self, body: &Body, call: &Collected) -> bool {
        let state = &mut self.state;
        let name = state.symbols.name(call.symbol);
        if body.needs_room_to_split() || body.is_refused_as(name, &state.flavor) {
            return false;
        }
        let (pieces, spelled) = (body.pieces(state), Spelled::default());
        let arguments = call.call(&self.collector, &spelled, state).arguments;
        let largest_parameter = self.collector.collected(&call.arguments).len()
            + state.syntax.punctuation_size(arguments.count())
            + name.len();
        let copied = pieces.parameter_count().saturating_mul(largest_parameter);
        // Lists are mostly passed on by reference, so they need not be small: they need only fit.
        let listed = (pieces.parameter_count()).saturating_mul(call.arguments.listed_size());
        if copied.saturating_add(body.text().len()) > SMALL_RESULT
            || (listed > SMALL_RESULT && listed > state.room())
        {
            return false;
        }
        state.begin_expansion(call.place);
        prepend_substituted(state, &pieces, call.symbol, &arguments, &mut self.result);
        self.collector.close(&call.arguments);
        true
    }

    #[inline(never)]
    fn call_conditional(
        &mut self,
        builtin: &Builtin,
        conditional: Conditional,
        collected: &Collected,
    ) -> Result {
        let (state, spelled) = (&mut self.state, Spelled::default());
        let call = collected.call(&self.collector, &spelled, state);
        if builtin.accepts(state, &call)? {
            let index = conditional.choose(state, &call)?;
            state.push_argument(&call.arguments, index);
        }
        self.collector.close(&collected.arguments);
        Ok(())
    }

    /// Runs a built-in, and suspends no compiled body. Returns false if it leaves a result for
    /// [`Self::push_result`].
    #[inline(never)]
    pub(super) fn run_builtin(
        &mut self,
        builtin: &Builtin,
        function: Function,
        collected: &Collected,
    ) -> Result<bool> {
        let (state, spelled) = (&mut self.state, Spelled::default());
        let call = collected.call(&self.collector, &spelled, state);
        if builtin.accepts(state, &call)? {
            function(state, &call, &mut self.result)?;
        }
        self.collector.close(&collected.arguments);
        let is_done = match self.state.value {
            Some(_) => self.pass_value(collected.symbol)?,
            None => self.result.is_empty() || self.pass_result(),
        };
        if !is_done && (self.result.bytes.len() > SMALL_RESULT || self.result.has_lists()) {
            self.check_memory(collected.symbol)?;
        }
        self.check_limits(collected.symbol).map(|()| is_done)
    }

    /// Passes on the value that a call of `symbol` has given, and tells whether it could. If not,
    /// the value's text is the result.
    #[inline(always)]
    fn pass_value(&mut self, symbol: Symbol) -> Result<bool> {
        let may_pass = !self.emits_synclines();
        if let Some(Value::Number(number)) = self.state.value
            && may_pass
            && self.state.syntax.numbers_are_text()
            && let Some((text, length)) = short_decimal(number)
        {
            self.state.value = None;
            match self.calls.depth() {
                0 => self.state.output.write(&text[..length]),
                _ => self.collector.push_few(text, length),
            }
            return Ok(true);
        }
        let is_quoted = |value: &mut Value| may_pass && matches!(value, Value::Quoted(_));
        let Some(Value::Quoted(body)) = self.state.value.take_if(is_quoted) else {
            self.state.spell_value(&mut self.result);
            return Ok(false);
        };
        self.emit(body.template.padded_text(), body.text().len());
        if body.text().len() > SMALL_RESULT {
            self.check_memory(symbol)?;
        }
        Ok(true)
    }

    /// Passes the result on unread if it is bare or one string, and tells whether it did.
    #[inline(always)]
    fn pass_result(&mut self) -> bool {
        let (syntax, text) = (&self.state.syntax, &self.result.bytes);
        let Some(&first) = text
            .first()
            .filter(|_| text.len() <= SMALL_RESULT && !self.emits_synclines())
        else {
            return false;
        };
        let (length, is_string) = (text.len(), syntax.class(first) == Class::Quote);
        if !(is_string || is_bare_text(text, syntax)) || self.result.has_lists() {
            return false;
        }
        let (text, quotes) = (&mut self.result.bytes, syntax.byte_quotes());
        pad(text);
        if is_string
            && find_close(&text[1..], quotes.open, quotes.close, &mut 1).map(|at| at + 2)
                != Some(length)
        {
            text.truncate(length);
            return false;
        }
        let (source, length) = (
            &text[usize::from(is_string)..],
            length - 2 * usize::from(is_string),
        );
        if self.calls.depth() > 0 {
            self.collector.push(source, length)
        } else {
            self.state.output.write_prefix(source, length)
        }
        text.clear();
        true
    }

    /// Whether text that is passed on now may need a syncline before it.
    #[inline(always)]
    pub(super) fn emits_synclines(&self) -> bool {
        self.state.writes_synclines() && self.calls.depth() == 0
    }

    /// Passes on the first `length` bytes of `source`. For synclines, they are plain text from the
    /// expansion that is being read.
    #[inline(always)]
    pub(super) fn emit(&mut self, source: &[u8], length: usize) {
        if self.calls.depth() > 0 {
            self.collector.push(source, length)
        } else {
            self.write(source, length)
        }
    }

    #[inline(never)]
    fn write(&mut self, source: &[u8], length: usize) {
        self.state.write_expanded([(source, length)]);
    }
}

/// Whether `text` is *bare*: short, and without a word, delimiter or parameter, so that reading it
/// would change nothing.
#[inline(always)]
fn is_bare_text(text: &[u8], syntax: &Syntax) -> bool {
    text.len() <= LONGEST_BARE_TEXT
        && text
            .iter()
            .all(|&byte| syntax.class(byte).is_text() && byte != b'$')
}

#[cold]
fn are_balanced(bytes: &[u8], bounds: &[usize], syntax: &Syntax) -> bool {
    (bounds.windows(2)).all(|span| syntax.is_balanced(&bytes[span[0]..span[1]]))
}
