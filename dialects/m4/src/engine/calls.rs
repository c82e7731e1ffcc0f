//! Opening and closing calls. A call is open from its name to its closing parenthesis, and has a
//! frame on the call stack while its arguments call other macros.

use macrobox_kernel::bytes::scan::{find_near, is_space};
use macrobox_kernel::calls::Frame;
use macrobox_kernel::observer::CallId;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::OpenCall;

use super::Engine;
use super::fast_path::{Stop, collect};
use super::invoke::Collected;
use crate::builtins::{Builtin, Primitive};
use crate::compiled::Activation;
use crate::definition::Definition;
use crate::diagnostics::Result;
use crate::state::State;
use crate::state::trace::{Flags, Traced};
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
    /// The fast path of [`Self::name`]. Most calls have arguments that call nothing, so a call gets
    /// its frame only if collecting stops early. The result then says what stopped it.
    #[inline(always)]
    pub(super) fn call_ahead(&mut self, symbol: Symbol, length: usize) -> Result<Stop> {
        let Some((definition, place)) = self.plain_opening(symbol, length) else {
            return self.name(symbol, length).map(|()| Stop::Called);
        };
        let mut pending = self.begin_call(definition, place);
        self.state.input.advance(length + 1);
        let stop = collect(&mut self.state, &mut self.collector, &mut pending);
        if let Stop::Close = stop
            && self.calls.count_call()
        {
            let call = Collected {
                symbol,
                place,
                arguments: pending.collected,
                is_balanced: true,
            };
            return self
                .make_call(&pending.definition, &call)
                .map(|()| Stop::Called);
        }
        self.push_frame(symbol, place, pending)?;
        Ok(stop)
    }

    /// The definition and the place of the call that the next `length` bytes name, if its
    /// parenthesis follows and nothing has to know that it opens.
    #[inline(always)]
    fn plain_opening(&self, symbol: Symbol, length: usize) -> Option<(Definition, Place)> {
        let state = &self.state;
        let &[b'(', first, ..] = state.input.window().get(length..)? else {
            return None;
        };
        let place = state.input.settled_place_after(length + 1)?;
        let definition = state.symbols.definition(symbol)?;
        let needs_general_path = is_space(first)
            | (state.syntax.class(b'(') != Class::Open)
            | state.is_traced(symbol)
            | self.needs_call_hooks
            | (self.calls.depth() >= self.nesting_limit);
        (!needs_general_path).then(|| (definition.clone(), place))
    }

    /// Reads the name `symbol`, which is the next `length` bytes, and calls its macro or opens the
    /// call. The window must go on past the name, unless the input ends there.
    #[inline(always)]
    pub(super) fn name(&mut self, symbol: Symbol, length: usize) -> Result {
        let (follower, second) = match self.state.input.window().get(length..) {
            Some([follower, rest @ ..]) => (Some(*follower), rest.first().copied()),
            _ => (None, None),
        };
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
        if !has_arguments {
            return self.call_alone(symbol, definition, place);
        }
        self.open_call(symbol, definition, place)?;
        self.state.input.advance(1);
        // If no white space follows and the place has not changed, the frame already has the place
        // of the first argument.
        let is_settled = self.state.input.settled_place().is_some()
            && second.is_some_and(|byte| !is_space(byte));
        if is_settled {
            Ok(())
        } else {
            self.begin_argument()
        }
    }

    /// Makes a call that has no parentheses. It needs a frame only to be traced, or to meet a
    /// limit.
    #[inline(never)]
    fn call_alone(&mut self, symbol: Symbol, definition: Definition, place: Place) -> Result {
        if self.state.is_traced(symbol)
            || self.state.interactive
            || self.calls.depth() >= self.nesting_limit
            || !self.calls.count_call()
        {
            self.open_call(symbol, definition, place)?;
            return self.close_call();
        }
        if let Some(observer) = self.state.observer {
            let caller = self.state.input.origin();
            (self.state).announce(observer, caller, symbol, &definition, place);
        }
        let window = self.state.input.padded_window();
        if definition.builtin().is_some_and(Builtin::is_dnl)
            && let Some(newline) = find_near(window.padded(), window.length(), b'\n')
        {
            self.state.input.advance(newline + 1);
            return Ok(());
        }
        if let Definition::Text(body) = &definition
            && !self.state.debug.shows(Flags::INPUT)
            && self.is_passed_bare(body)
        {
            self.state.place = place;
            self.emit(body.template.padded_text(), body.text().len());
            return self.check_limits(symbol);
        }
        let arguments = self.collector.open();
        self.make_call(
            &definition,
            &Collected {
                symbol,
                place,
                arguments,
                is_balanced: true,
            },
        )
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
        let depth = self.calls.depth();
        let Some(Frame {
            symbol,
            place,
            id,
            state: pending,
        }) = self.calls.pop()
        else {
            return Ok(());
        };
        let call = pending.collected(symbol, place, &self.state);
        if pending.traced | self.needs_call_hooks {
            self.state.credit(pending.observed);
            if pending.traced || self.state.interactive {
                let traced = pending.traced.then_some(Traced { symbol, depth, id });
                return self.make_general_call(&pending.definition, &call, traced);
            }
        }
        self.make_call(&pending.definition, &call)
    }
}
