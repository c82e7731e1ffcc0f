//! Opening and closing calls. A call is open from its name to its closing parenthesis, and has a
//! frame on the call stack for that time.

use macrobox_kernel::bytes::scan::{find_near, is_space};
use macrobox_kernel::observer::CallId;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::{Key, Symbol};
use macrobox_kernel::text::OpenCall;

use super::Engine;
use super::invoke::Collected;
use crate::builtins::{Builtin, Primitive};
use crate::compiled::Activation;
use crate::definition::Definition;
use crate::diagnostics::Result;
use crate::state::State;
use crate::state::trace::Traced;
use crate::syntax::Class;

/// What m4 keeps of an open call.
pub(super) struct Pending {
    /// The definition when the name was read; the arguments may replace it.
    pub(super) definition: Definition,
    pub(super) traced: bool,
    pub(super) observed: CallId,
    /// [`State::balance_epoch`] when the name was read.
    balance_epoch: usize,
    pub(super) collected: OpenCall<Primitive>,
    pub(super) parentheses: usize,
    pub(super) argument_place: Place,
}

impl Pending {
    #[inline(always)]
    pub(super) fn collected(&self, symbol: Symbol, place: Place, state: &State) -> Collected {
        Collected {
            symbol,
            place,
            arguments: self.collected,
            is_balanced: self.balance_epoch == state.balance_epoch,
        }
    }
}

impl Engine<'_> {
    /// Reads the word that starts the window and has `key`. If that is a name, this is the fast path
    /// of [`Self::name`].
    #[inline(always)]
    pub(super) fn look_up(&mut self, key: Key) -> Result {
        let length = key.length();
        let (state, window) = (&self.state, self.state.input.padded_window());
        let Some((symbol, definition)) = (state.symbols.find_key(key, window.padded()))
            .and_then(|symbol| Some((symbol, state.symbols.definition(symbol)?)))
        else {
            self.pass(length);
            return Ok(());
        };
        if self.is_watched(symbol) {
            return self.name(symbol, length);
        }
        if window.get(length) != Some(b'(') {
            return self.call_alone(symbol, length);
        }
        if let Some(place) = state.input.settled_place_after(length + 1)
            && window.get(length + 1).is_some_and(|byte| !is_space(byte))
            && state.syntax.class(b'(') == Class::Open
        {
            let pending = self.begin_call(definition.clone(), place);
            self.state.input.advance(length + 1);
            return self.push_frame(symbol, place, pending);
        }
        self.name(symbol, length)
    }

    /// Whether the tracer, the observer, `-i` or `-L` has to know of a call of `symbol`.
    #[inline(always)]
    pub(super) fn is_watched(&self, symbol: Symbol) -> bool {
        self.state.symbols.is_watched(symbol)
            || self.state.debug.watches_all_calls()
            || self.needs_call_hooks
            || self.calls.depth() >= self.nesting_limit
    }

    /// Makes a call that has no parentheses and is not watched. It needs no frame, and if it is of
    /// `dnl` or a counter, not even its place.
    #[inline(always)]
    fn call_alone(&mut self, symbol: Symbol, length: usize) -> Result {
        if self.call_bare(symbol) {
            self.state.input.advance(length);
            return self.state.check_output();
        }
        let window = self.state.input.padded_window().skip(length);
        match self.state.symbols.definition(symbol) {
            Some(definition) if definition.builtin().is_some_and(Builtin::is_dnl) => {
                if let Some(newline) = find_near(window.padded(), window.length(), b'\n')
                    && self.calls.count_call()
                {
                    self.state.input.advance(length + newline + 1);
                    return Ok(());
                }
            }
            Some(definition) if !definition.needs_parentheses() && self.calls.count_call() => {
                return self.call_without_arguments(symbol, definition.clone(), length);
            }
            _ => {}
        }
        self.name(symbol, length)
    }

    /// Makes a call that is not watched, if its macro's body can be passed on without being read.
    #[inline(always)]
    pub(super) fn call_bare(&mut self, symbol: Symbol) -> bool {
        let Some(Definition::Text(body)) = self.state.symbols.definition(symbol) else {
            return false;
        };
        if !(self.is_passed_bare(body) && self.calls.count_call()) {
            return false;
        }
        let (source, length) = (body.template.padded_text(), body.text().len());
        match self.calls.depth() {
            0 => self.state.output.write_prefix(source, length),
            _ => self.collector.push(source, length),
        }
        true
    }

    #[inline(never)]
    fn call_without_arguments(
        &mut self,
        symbol: Symbol,
        definition: Definition,
        length: usize,
    ) -> Result {
        self.state.input.advance(length);
        let call = Collected {
            symbol,
            place: self.state.input_place(),
            arguments: self.collector.open(),
            is_balanced: true,
        };
        self.make_call(&definition, &call)
    }

    /// Reads the name `symbol`, which is the next `length` bytes, and calls its macro or opens the
    /// call. The window must go on past the name, unless the input ends there.
    #[cold]
    #[inline(never)]
    pub(super) fn name(&mut self, symbol: Symbol, length: usize) -> Result {
        let follower = self.state.input.window().get(length).copied();
        let has_arguments = follower == Some(b'(') && self.state.stands_alone(length, b'(')?;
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
        let place = self.state.input_place();
        self.open_call(symbol, definition, place)?;
        if !has_arguments {
            return self.close_call();
        }
        self.state.input.advance(1);
        self.begin_argument()
    }

    /// Pushes the frame of a call whose name has been read from the input.
    #[inline(always)]
    pub(super) fn open_call(
        &mut self,
        symbol: Symbol,
        definition: Definition,
        place: Place,
    ) -> Result {
        let traced = self.state.is_traced(symbol);
        let pending = Pending {
            traced,
            ..self.begin_call(definition, place)
        };
        self.push_frame(symbol, place, pending)?;
        if traced | self.needs_call_hooks | (self.calls.depth() > self.nesting_limit) {
            self.run_opening_hooks(None)?;
        }
        Ok(())
    }

    /// Pushes the frame of a call in the compiled body `active`, which has seen to `-L` and
    /// tracing.
    #[inline(always)]
    pub(super) fn open_untraced_call(
        &mut self,
        symbol: Symbol,
        pending: Pending,
        active: &Activation,
    ) -> Result {
        self.push_frame(symbol, active.place, pending)?;
        if self.needs_call_hooks {
            self.run_opening_hooks(Some(active))?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn begin_call(&mut self, definition: Definition, place: Place) -> Pending {
        Pending {
            definition,
            traced: false,
            balance_epoch: self.state.balance_epoch,
            observed: CallId::default(),
            collected: self.collector.open(),
            parentheses: 0,
            argument_place: place,
        }
    }

    #[inline(always)]
    fn push_frame(&mut self, symbol: Symbol, place: Place, pending: Pending) -> Result {
        self.calls
            .open(symbol, place, || pending)
            .map(drop)
            .map_err(|limit| {
                self.state.place = place;
                self.state.exceeded_in(limit, symbol)
            })
    }

    #[cold]
    fn run_opening_hooks(&mut self, compiled: Option<&Activation>) -> Result {
        let (state, depth) = (&mut self.state, self.calls.depth());
        let Some(frame) = self.calls.innermost() else {
            return Ok(());
        };
        let (symbol, id, pending) = (frame.symbol, frame.id, &mut frame.state);
        state.place = frame.place;
        if let Some(observer) = state.observer {
            let caller = compiled.map_or_else(|| state.input.origin(), |compiled| compiled.call);
            pending.observed =
                state.announce(observer, caller, symbol, &pending.definition, frame.place);
        } else {
            self.needs_call_hooks = state.interactive;
        }
        if depth > self.nesting_limit {
            let text = format!(
                "recursion limit of {} exceeded, use -L<N> to change it",
                self.nesting_limit
            );
            return Err(state.fatal(text.as_bytes()));
        }
        if pending.traced {
            state.trace_name(Traced { symbol, depth, id });
        }
        Ok(())
    }

    /// Makes the innermost call, whose last argument has ended.
    #[inline(never)]
    pub(super) fn close_call(&mut self) -> Result {
        let Some(frame) = self.calls.frames().last() else {
            return Ok(());
        };
        if frame.state.traced | self.needs_call_hooks {
            return self.close_watched_call();
        }
        match self.pop_frame() {
            Some((definition, call)) => self.make_call(&definition, &call),
            None => Ok(()),
        }
    }

    #[cold]
    #[inline(never)]
    fn close_watched_call(&mut self) -> Result {
        let depth = self.calls.depth();
        let Some(frame) = self.calls.pop() else {
            return Ok(());
        };
        let (symbol, id, pending) = (frame.symbol, frame.id, &frame.state);
        let call = pending.collected(symbol, frame.place, &self.state);
        self.state.credit(pending.observed);
        if pending.traced || self.state.interactive {
            let traced = pending.traced.then_some(Traced { symbol, depth, id });
            return self.make_general_call(&pending.definition, &call, traced);
        }
        self.make_call(&pending.definition, &call)
    }

    /// Takes the innermost call off the stack.
    #[inline(always)]
    pub(super) fn pop_frame(&mut self) -> Option<(Definition, Collected)> {
        let frame = self.calls.pop()?;
        let call = (frame.state).collected(frame.symbol, frame.place, &self.state);
        Some((frame.state.definition, call))
    }
}
