//! What the observer is told of m4's calls.
//!
//! Unread input is marked with the call that it came from, and a compiled body knows its own. So
//! the engine keeps its fast paths while it is observed, except that no call is inlined.
//!
//! In a macro's result, `ifelse`, `ifdef` and `dnl` are that macro's control flow:
//! they are counted, but their time and the branch that they choose stay the
//! macro's. To a compiled body they are only jumps, and in a chain they would be noise.

use macrobox_kernel::bytes::cold_path;
use macrobox_kernel::observer::{CallId, Observer};
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use crate::definition::Definition;
use crate::state::State;

impl State<'_> {
    /// Tells the observer of a call whose name came from `caller`. Returns the call to which its
    /// result is credited.
    #[inline(never)]
    pub(crate) fn announce(
        &mut self,
        observer: &Observer,
        caller: CallId,
        symbol: Symbol,
        definition: &Definition,
        place: Place,
    ) -> CallId {
        // The observer knows a macro by its symbol.
        self.symbols.pin(symbol);
        let name = self.symbols.name(symbol);
        let is_control_flow = (definition.builtin())
            .is_some_and(|builtin| builtin.conditional().is_some() || builtin.is_dnl());
        observer.focus(caller);
        let call = if is_control_flow && caller != CallId::default() {
            observer.count(symbol, name);
            caller
        } else {
            observer.enter(symbol, name, place, definition.place())
        };
        if observer.has_given_up() {
            self.observer = None;
        }
        self.input.set_origin(call);
        call
    }

    /// Credits the next result to `call`, which is being made.
    #[inline(always)]
    pub(crate) fn credit(&mut self, call: CallId) {
        if let Some(observer) = self.observer {
            cold_path();
            observer.focus(call);
            self.input.set_origin(call);
        }
    }

    /// Credits what happens next to the call that the last byte read came from.
    #[inline]
    pub(crate) fn focus_on_input(&mut self) {
        if let Some(observer) = self.observer {
            cold_path();
            observer.focus(self.input.origin());
        }
    }

    /// From here on, messages have no place and no chain.
    pub(crate) fn leave_input(&mut self) {
        self.place = Place::default();
        self.credit(CallId::default());
    }
}
