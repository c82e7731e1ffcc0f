//! The expansion loop.
//!
//! Text goes to the output, or to the argument being collected if a call is
//! open. A defined name opens a call; its closing parenthesis runs the macro and
//! pushes the result back onto the input. The loop never recurses. It ends when
//! the input does, or at a limit.

use std::cell::OnceCell;
use std::mem;

use macrobox_kernel::expansion::{CallStack, Exceeded};
use macrobox_kernel::source::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::scan::find_close;
use macrobox_kernel::text::{Collector, Expansion, OpenCall};

use crate::builtins::{self, Builtin};
use crate::debug::{Flags, Traced};
use crate::definition::{Call, Definition, Name, substitute};
use crate::report::Result;
use crate::scanner::{Stop, plain_run, punctuation};
use crate::state::State;
use crate::syntax::{COMMENT, QUOTE, SPACE, WORD_START};

/// What m4 keeps of an open call.
struct Pending {
    /// The definition when the name was read; the arguments may replace it.
    definition: Definition,
    traced: bool,
    collected: OpenCall<&'static Builtin>,
    parentheses: usize,
    argument_place: Place,
}

pub(crate) struct Engine<'h> {
    pub(crate) state: State<'h>,
    calls: CallStack<Pending>,
    collector: Collector<&'static Builtin>,
    result: Expansion,
    /// A string or comment, which is not passed on until it is known to end.
    token: Vec<u8>,
    /// The depth that `-L` allows.
    nesting_limit: usize,
}

impl<'h> Engine<'h> {
    pub(crate) fn new(state: State<'h>, nesting_limit: Option<usize>) -> Self {
        Self {
            calls: CallStack::new(state.limits, ()),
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
            let State {
                input,
                syntax,
                symbols,
                ..
            } = &self.state;
            let (length, stop) = match self.calls.innermost() {
                Some(frame) => plain_run(
                    input.window(),
                    syntax,
                    symbols,
                    Some(&mut frame.state.parentheses),
                ),
                None => plain_run(input.window(), syntax, symbols, None),
            };
            if length > 0 {
                self.pass(length);
            }
            match stop {
                Stop::Name(symbol, length) => self.name(symbol, length)?,
                Stop::Delimiter => self.delimiter()?,
                Stop::Comma | Stop::Close => self.separator()?,
                Stop::Edge if !self.state.input.window().is_empty() => self.word()?,
                Stop::Edge if self.take_run() => self.after_argument()?,
                Stop::Edge if self.state.widen()? => {}
                Stop::Edge => return self.end_of_input(),
            }
        }
    }

    fn end_of_input(&mut self) -> Result {
        if let Some(frame) = self.calls.innermost() {
            self.state.place = frame.state.argument_place;
            return Err(self.state.unterminated("argument list"));
        }
        self.state.input.finish();
        self.state.announce_ended_files();
        self.state.place = Place::default();
        Ok(())
    }

    /// Passes on the next `length` bytes as they are.
    #[inline(always)]
    fn pass(&mut self, length: usize) {
        if self.calls.depth() > 0 {
            self.collector.push_input(&mut self.state.input, length);
        } else if self.state.synclines.is_some() && self.state.output.number() >= 0 {
            self.state.pass_with_synclines(length);
        } else {
            self.state.output.write(self.state.input.take(length));
        }
    }

    /// A word that the quick scan could not settle.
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

    #[inline(always)]
    fn delimiter(&mut self) -> Result {
        let window = self.state.input.window();
        if let Some(quotes) = self.state.syntax.byte_quotes()
            && window[0] == quotes.open
            && (self.calls.depth() > 0 || self.state.synclines.is_none())
            && let Some(length) = find_close(&window[1..], quotes.open, quotes.close, &mut 1)
        {
            self.state.input.advance(1);
            self.pass(length);
            self.state.input.advance(1);
            return Ok(());
        }
        self.any_token(window[0])
    }

    /// Reads the token that starts with `byte`, whatever the delimiters are.
    fn any_token(&mut self, byte: u8) -> Result {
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
    }

    fn end_token(&mut self) {
        if self.calls.depth() > 0 {
            self.collector.push(&self.token);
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
        let depth = self.calls.depth() + 1;
        if depth > self.nesting_limit {
            let text = format!(
                "recursion limit of {} exceeded, use -L<N> to change it",
                self.nesting_limit
            );
            return Err(state.fatal(text.as_bytes()));
        }
        let traced = state.debug.shows(Flags::TRACE_ALL) || state.symbols.is_watched(symbol);
        let pending = Pending {
            definition,
            traced,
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
    fn close_call(&mut self) -> Result {
        let depth = self.calls.depth();
        let Some(frame) = self.calls.close() else {
            return Ok(());
        };
        let (state, pending, symbol) = (&mut self.state, &frame.state, frame.symbol);
        state.input_place();
        state.place = frame.place;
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
            state.trace_arguments(traced, arguments);
        }
        match &pending.definition {
            Definition::Text(body) => substitute(state, body, &call, &mut self.result),
            Definition::Builtin(builtin) => {
                builtins::call(state, builtin, &call, &mut self.result)?
            }
        }
        if pending.traced {
            state.trace_result(traced, arguments, &self.result);
        }
        self.collector.close(&pending.collected);
        if self.result.bytes.len() + state.input.unread() + self.collector.size()
            > state.limits.memory
        {
            return Err(state.exceeded(Exceeded::Memory, state.symbols.name(symbol).to_vec()));
        }
        state.input.push_expansion(&mut self.result, frame.place);
        if let Some(token) = mem::take(&mut state.token)
            && let Some(outer) = self.calls.innermost()
        {
            self.collector.push_token(&mut outer.state.collected, token);
        }
        state.check_output()
    }
}
