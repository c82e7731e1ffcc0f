//! The expansion loop.
//!
//! Text goes to the output, or to the argument being collected if a call is
//! open. A defined name opens a call; its closing parenthesis runs the macro and
//! pushes the result back onto the input. The loop never recurses. It ends when
//! the input does, or at a limit.

use std::cell::OnceCell;

use macrobox_kernel::expansion::{CallStack, Frame};
use macrobox_kernel::observer::CallId;
use macrobox_kernel::source::Place;
use macrobox_kernel::symbols::Symbol;

use macrobox_kernel::text::{Collector, Expansion, OpenCall};

use crate::builtins::{self, Primitive};
use crate::debug::{Flags, Traced};
use crate::definition::{Call, Definition, Name, substitute};
use crate::report::Result;
use crate::scanner::{Stop, leading_spaces, plain_run, punctuation, simple_string};
use crate::state::State;
use crate::syntax::{COMMENT, PUNCTUATION, QUOTE, SPACE, WORD_START};

/// What m4 keeps of an open call.
struct Pending {
    /// The definition when the name was read; the arguments may replace it.
    definition: Definition,
    traced: bool,
    observed: CallId,
    collected: OpenCall<Primitive>,
    parentheses: usize,
    argument_place: Place,
}

pub(crate) struct Engine<'h> {
    pub(crate) state: State<'h>,
    calls: CallStack<Pending>,
    collector: Collector<Primitive>,
    result: Expansion,
    /// A string or comment, which is not passed on until it is known to end.
    token: Vec<u8>,
    /// The depth that `-L` allows.
    nesting_limit: usize,
}

impl<'h> Engine<'h> {
    pub(crate) fn new(state: State<'h>, nesting_limit: Option<usize>) -> Self {
        Self {
            calls: CallStack::new(state.run.limits()),
            state,
            collector: Collector::default(),
            result: Expansion::default(),
            token: Vec::new(),
            nesting_limit: nesting_limit.unwrap_or(usize::MAX),
        }
    }

    /// Expands everything on the input stack.
    pub(crate) fn expand(&mut self) -> Result {
        loop {
            let stop = if self.calls.depth() > 0 {
                self.collect()
            } else {
                self.copy()
            };
            match stop {
                Stop::Name(symbol, length) => self.name(symbol, length)?,
                Stop::Delimiter => self.any_token()?,
                Stop::Comma | Stop::Close => self.separator()?,
                Stop::Edge if !self.state.input.window().is_empty() => self.word()?,
                Stop::Edge if self.take_run() => self.after_argument()?,
                Stop::Edge if self.state.widen()? => self.check_arguments()?,
                Stop::Edge => return self.end_of_input(),
            }
        }
    }

    /// Outside any call: copies to the output what needs no action.
    #[inline(always)]
    fn copy(&mut self) -> Stop {
        loop {
            let state = &mut self.state;
            let (length, stop) =
                plain_run(state.input.window(), &state.syntax, &state.symbols, None);
            if length > 0 {
                self.pass(length);
            }
            match simple_string(self.state.input.window(), self.state.syntax.byte_quotes()) {
                Some(length) if !self.state.writes_synclines() => {
                    self.state.input.advance(1);
                    self.pass(length);
                    self.state.input.advance(1);
                }
                _ => return stop,
            }
        }
    }

    /// Inside a call: collects text, strings and whole arguments for as long as
    /// they lie in the window. What it leaves, the general steps below take.
    #[inline(always)]
    fn collect(&mut self) -> Stop {
        let Some(Frame { state: call, .. }) = self.calls.innermost() else {
            return Stop::Edge;
        };
        let State {
            input,
            syntax,
            symbols,
            ..
        } = &self.state;
        let (window, quotes) = (input.window(), syntax.byte_quotes());
        let mut rest = window;
        let mut argument_start = 0;
        let stop = loop {
            if let Some(length) = simple_string(rest, quotes) {
                self.collector.push(&rest[1..], length);
                rest = &rest[length + 2..];
            }
            let (length, stop) = match rest.first() {
                Some(b',') if call.parentheses == 0 && syntax.class(b',') == PUNCTUATION => {
                    (0, Stop::Comma)
                }
                _ => plain_run(rest, syntax, symbols, Some(&mut call.parentheses)),
            };
            if length > 0 {
                self.collector.push(rest, length);
                rest = &rest[length..];
            }
            match stop {
                Stop::Delimiter if length > 0 => {}
                Stop::Comma => {
                    let Some(spaces) = leading_spaces(&rest[1..], syntax) else {
                        break stop;
                    };
                    self.collector.end_argument(&mut call.collected);
                    argument_start = window.len() - rest.len() + 1;
                    rest = &rest[1 + spaces..];
                }
                _ => break stop,
            }
        };
        let consumed = window.len() - rest.len();
        if argument_start > 0 {
            self.state.input.advance(argument_start);
            call.argument_place = self.state.input_place();
        }
        self.state.input.advance(consumed - argument_start);
        stop
    }

    /// An argument can grow without any call being made.
    fn check_arguments(&mut self) -> Result {
        let Some(&mut Frame { symbol, place, .. }) = self.calls.innermost() else {
            return Ok(());
        };
        self.state.place = place;
        self.state.reserve(self.collector.size(), |state| {
            state.symbols.name(symbol).to_vec()
        })
    }

    #[cold]
    fn end_of_input(&mut self) -> Result {
        if let Some(frame) = self.calls.innermost() {
            self.state.place = frame.state.argument_place;
            if let Some(observer) = self.state.observer {
                observer.focus(frame.state.observed);
            }
            let arguments = self.collector.collected(&frame.state.collected);
            return Err(self.state.unclosed_call(frame.place, arguments));
        }
        self.state.input.finish();
        self.state.announce_ended_files();
        self.state.leave_input();
        Ok(())
    }

    /// Passes on the next `length` bytes as they are.
    #[inline(always)]
    fn pass(&mut self, length: usize) {
        let state = &mut self.state;
        if self.calls.depth() > 0 {
            self.collector.push(state.input.window(), length);
            state.input.advance(length);
        } else if state.writes_synclines() {
            state.pass_with_synclines(length);
        } else {
            state.input.pass(length, &mut state.output);
        }
    }

    /// A word that the quick scan could not settle.
    #[inline(never)]
    fn word(&mut self) -> Result {
        let length = self.state.whole_word()?;
        match self
            .state
            .symbols
            .find(&self.state.input.window()[..length])
        {
            Some(symbol) => self.name(symbol, length),
            None => {
                self.pass(length);
                Ok(())
            }
        }
    }

    /// Reads the next token, whatever the delimiters are.
    #[inline(never)]
    fn any_token(&mut self) -> Result {
        let byte = self.state.input.window()[0];
        let class = self.state.syntax.class(byte);
        if class & COMMENT != 0 && self.state.at_comment()? {
            self.begin_token();
            self.state.read_comment(&mut self.token)?;
            self.end_token();
        } else if class & WORD_START != 0 {
            self.word()?;
        } else if class & QUOTE != 0 && self.state.at_quote()? {
            self.string()?;
        } else if self
            .calls
            .innermost()
            .and_then(|frame| punctuation(byte, &mut frame.state.parentheses))
            .is_some()
        {
            self.separator()?;
        } else {
            self.pass(1);
        }
        Ok(())
    }

    /// Consumes a token's first byte, which gives it its place.
    fn begin_token(&mut self) {
        self.state.input.advance(1);
        self.state.place = self.state.input_place();
        self.state.focus_on_input();
        if let Some(observer) = self.state.observer
            && observer.focused() == CallId::default()
        {
            observer.copying(self.state.place);
        }
    }

    fn end_token(&mut self) {
        if self.calls.depth() > 0 {
            self.collector.push(&self.token, self.token.len());
        } else {
            self.state.write_token(&self.token);
        }
        self.token.clear();
    }

    fn string(&mut self) -> Result {
        self.begin_token();
        self.state
            .input
            .advance(self.state.syntax.quotes()[0].len() - 1);
        let mut depth = 1;
        loop {
            self.state.read_string(&mut depth, &mut self.token)?;
            if depth == 0 {
                self.end_token();
                return Ok(());
            }
            match self.state.input.next_list() {
                Some((list, _))
                    if self.calls.depth() > 0
                        && self.state.syntax.list_quotes() == Some(list.quotes()) =>
                {
                    let list = list.clone();
                    self.end_token();
                    self.collector.embed(list);
                    self.state.input.skip_list();
                }
                _ => drop(self.state.widen()?),
            }
        }
    }

    /// The next `length` bytes are the name `symbol`, and the window goes on
    /// past them unless the input ends.
    #[inline(always)]
    fn name(&mut self, symbol: Symbol, length: usize) -> Result {
        let has_arguments = self.state.input.window().get(length) == Some(&b'(')
            && self.state.stands_alone(length, b'(')?;
        let definition = match self.state.symbols.definition(symbol) {
            Some(definition) if has_arguments || !definition.needs_parentheses() => {
                definition.clone()
            }
            _ => {
                self.pass(length);
                return Ok(());
            }
        };
        self.state.input.advance(length);
        self.open_call(symbol, definition)?;
        if has_arguments {
            self.state.input.advance(1);
            self.begin_argument()
        } else {
            self.close_call()
        }
    }

    #[inline(always)]
    fn open_call(&mut self, symbol: Symbol, definition: Definition) -> Result {
        let state = &mut self.state;
        let place = state.input_place();
        state.place = place;
        state.focus_on_input();
        let observed = state.observer.map_or_else(CallId::default, |observer| {
            observer.enter(state.symbols.name(symbol), place, definition.place())
        });
        let depth = self.calls.depth() + 1;
        if depth > self.nesting_limit {
            let text = format!(
                "recursion limit of {} exceeded, use -L<N> to change it",
                self.nesting_limit
            );
            return Err(state.fatal(text.as_bytes()));
        }
        let traced = state.is_traced(symbol);
        let pending = || Pending {
            definition,
            traced,
            observed,
            collected: self.collector.open(),
            parentheses: 0,
            argument_place: place,
        };
        let id = self
            .calls
            .open(symbol, place, pending)
            .map_err(|limit| state.exceeded(limit, state.symbols.name(symbol).to_vec()))?;
        if traced {
            state.trace_name(Traced { symbol, depth, id });
        }
        Ok(())
    }

    #[inline(always)]
    fn separator(&mut self) -> Result {
        if let Some(frame) = self.calls.innermost() {
            self.collector.end_argument(&mut frame.state.collected);
        }
        self.after_argument()
    }

    /// Consumes the comma or parenthesis that follows an argument.
    #[inline(always)]
    fn after_argument(&mut self) -> Result {
        if self.state.input.take(1)[0] == b',' {
            self.begin_argument()
        } else {
            self.close_call()
        }
    }

    /// Notes where an argument starts, and skips its leading space.
    #[inline(always)]
    fn begin_argument(&mut self) -> Result {
        let state = &mut self.state;
        if let Some(frame) = self.calls.innermost() {
            frame.state.argument_place = state.input_place();
        }
        loop {
            match state.input.window().first().copied() {
                Some(byte)
                    if state.syntax.class(byte) & SPACE != 0 && state.stands_alone(0, byte)? =>
                {
                    state.input.advance(1)
                }
                None if state.input.next_list().is_none() && state.widen()? => {}
                _ => return Ok(()),
            }
        }
    }

    /// Takes the list that comes next as whole arguments, if reading its text
    /// would give just those.
    #[inline(never)]
    fn take_run(&mut self) -> bool {
        if let Some((list, Some(b',' | b')'))) = self.state.input.next_list()
            && self.state.syntax.list_quotes() == Some(list.quotes())
            && let Some(frame) = self.calls.innermost()
            && self.collector.takes_run(&frame.state.collected)
        {
            self.collector
                .push_run(&mut frame.state.collected, list.clone());
            self.state.input.skip_list();
            return true;
        }
        false
    }

    /// Runs the innermost call's macro and pushes back its result.
    #[inline(never)]
    fn close_call(&mut self) -> Result {
        let depth = self.calls.depth();
        let Some(frame) = self.calls.innermost() else {
            return Ok(());
        };
        let (state, pending, symbol) = (&mut self.state, &frame.state, frame.symbol);
        if state.debug.shows(Flags::INPUT) {
            // Files that ended among the arguments are announced before the call.
            state.input_place();
        }
        state.place = frame.place;
        if let Some(observer) = state.observer {
            observer.focus(pending.observed);
        }
        if state.interactive {
            state.output.flush();
        }
        let spelled = OnceCell::new();
        let arguments = self.collector.arguments(&pending.collected, &spelled);
        let call = Call {
            name: Name::Symbol(symbol),
            arguments,
        };
        let traced = Traced {
            symbol,
            depth,
            id: frame.id,
        };
        if pending.traced {
            state.trace_arguments(traced, arguments, &pending.definition);
        }
        match &pending.definition {
            Definition::Text(body) => substitute(state, body, &call, &mut self.result),
            &Definition::Primitive(primitive) => {
                builtins::call(state, primitive, &call, &mut self.result)?
            }
        }
        if pending.traced {
            state.trace_result(traced, arguments, &self.result);
        }
        self.collector.close(&pending.collected);
        state.reserve(self.result.size() + self.collector.size(), |state| {
            state.symbols.name(symbol).to_vec()
        })?;
        if let Some(observer) = state.observer {
            state.input.set_origin(observer.focused());
        }
        state.input.push_expansion(&mut self.result, frame.place);
        self.calls.close();
        if let Some(token) = state.token.take()
            && let Some(outer) = self.calls.innermost()
        {
            self.collector.push_token(&mut outer.state.collected, token);
        }
        state.check_output()
    }
}
