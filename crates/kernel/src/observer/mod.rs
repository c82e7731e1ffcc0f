//! Watching calls, for `--explain`, `--macro-profile` and the chains in diagnostics.
//!
//! A macro processor has no call stack worth the name: a call is over before its
//! result is read, and the calls found in that result are the interesting ones.
//! So the observer has no "leave" event. A dialect labels text with the [`CallId`] that
//! produced it, and puts that call in *focus* while it works on the text. New
//! calls are children of the focus; time and output are its own.

mod explain;
mod packed_place;
mod profile;
mod sites;
mod tree;

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use crate::diagnostics::Call;
use crate::place::{FileNames, Place};
use crate::symbols::Symbol;
pub(crate) use explain::{Explanation, Trail};
use profile::{Profile, Stopwatch, Times, flame};
pub use tree::CallId;
use tree::Tree;

/// The calls that a [`Watch::Start`] follows, which takes about a millisecond.
const FIRST_CALLS: u64 = 10_000;

/// How much an observer does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Watch {
    /// Follows only the first calls. Nobody asked for chains, so a long run must not pay for them.
    Start,
    Calls,
    CallsAndTime,
}

pub struct Observer {
    tree: RefCell<Tree>,
    focus: Cell<CallId>,
    explains: bool,
    /// Where the file's own text that is written next comes from.
    copying: Cell<Place>,
    /// How many more calls will be followed.
    calls_left: Cell<u64>,
    stopwatch: Option<Stopwatch>,
    times: RefCell<Times>,
}

impl Observer {
    /// `in_commands` is the time that the run has spent waiting for commands so far.
    pub(crate) fn new(watch: Watch, explains: bool, in_commands: &Rc<Cell<Duration>>) -> Self {
        Self {
            tree: RefCell::default(),
            focus: Cell::default(),
            explains,
            copying: Cell::default(),
            calls_left: Cell::new(if watch == Watch::Start {
                FIRST_CALLS
            } else {
                u64::MAX
            }),
            stopwatch: (watch == Watch::CallsAndTime)
                .then(|| Stopwatch::start(in_commands.clone())),
            times: RefCell::default(),
        }
    }

    /// Begins a call, as a child of the focus, and puts it in focus. A built-in
    /// is `defined` at no place. A `symbol` has the same `name` all through a run.
    #[inline(never)]
    pub fn enter(&self, symbol: Symbol, name: &[u8], called: Place, defined: Place) -> CallId {
        if self.has_given_up() {
            return CallId::default();
        }
        self.calls_left.set(self.calls_left.get() - 1);
        let call = self
            .tree
            .borrow_mut()
            .enter(self.focused(), symbol, name, called, defined);
        self.focus(call);
        call
    }

    /// Counts a call that is part of its caller: it has no time, and is in no chain.
    #[inline]
    pub fn count(&self, symbol: Symbol, name: &[u8]) {
        if self.stopwatch.is_some() {
            (self.tree.borrow_mut().sites).count_anywhere(symbol, name);
        }
    }

    /// Tells of a built-in that has run since [`Self::note_time`], and has neither
    /// called anything nor complained. It needs a node only if it has time to show.
    #[inline]
    pub fn ran(&self, symbol: Symbol, name: &[u8], called: Place) {
        if self.is_time_due() {
            let (caller, mut tree) = (self.focused(), self.tree.borrow_mut());
            self.charge_time(tree.enter(caller, symbol, name, called, Place::default()));
        } else {
            self.count(symbol, name);
        }
    }

    /// Says that the time up to now is the focus's own.
    #[inline]
    pub fn note_time(&self) {
        if self.is_time_due() {
            self.charge_time(self.focused());
        }
    }

    #[inline]
    fn is_time_due(&self) -> bool {
        self.stopwatch.as_ref().is_some_and(Stopwatch::is_due)
    }

    /// Says that the text now being read or evaluated came from `call`.
    #[inline]
    pub fn focus(&self, call: CallId) {
        if call != self.focused() {
            self.note_time();
            self.focus.set(call);
            self.copying.take();
        }
    }

    #[inline]
    pub fn focused(&self) -> CallId {
        self.focus.get()
    }

    /// Says that what is written next is a file's own text, from `place` on.
    #[inline]
    pub fn copying(&self, place: impl FnOnce() -> Place) {
        if self.explains {
            self.copying.set(place());
        }
    }

    /// Whether the origin of every byte of output matters, and not only the calls.
    #[inline]
    pub fn explains(&self) -> bool {
        self.explains
    }

    /// Whether calls are no longer followed, so that chains are unknown. A dialect
    /// should then stop reporting to the observer.
    #[inline]
    pub fn has_given_up(&self) -> bool {
        self.calls_left.get() == 0
    }

    #[cold]
    fn charge_time(&self, call: CallId) {
        if let Some(stopwatch) = &self.stopwatch {
            // Even a clock too coarse to see a call must not hide it.
            let time = (stopwatch.lap().as_nanos() as u64).max(1);
            *self.times.borrow_mut().entry(call.node).or_default() += time;
        }
    }

    /// The calls that led to `call`, from itself outwards.
    pub(crate) fn chain(&self, call: CallId, files: &FileNames) -> Vec<Call> {
        self.tree.borrow().chain(call, files)
    }

    /// The profile so far, in the form that the suffix of `path` asks for.
    pub(crate) fn profile(&self, path: &[u8], title: &[u8]) -> String {
        self.charge_time(self.focused());
        let profile = Profile::new(&self.tree.borrow(), &self.times.borrow());
        if path.ends_with(b".svg") {
            flame::render(&profile, &profile::printable(title))
        } else if path.ends_with(b".folded") {
            profile.folded()
        } else {
            profile.table()
        }
    }
}
