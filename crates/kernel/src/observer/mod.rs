//! Recording macro calls, for `--explain`, `--macro-profile` and the chains in diagnostics.
//!
//! A stack of open calls is not enough for this: a call is over before its result is rescanned, and
//! the calls found in that result must count as its children. So the observer has no "leave" event.
//! A dialect labels text with the [`CallId`] that produced it, and puts that call in *focus* while
//! it works on the text. New calls are children of the focus, and time and output are credited to
//! it.
//!
//! | Module | Job |
//! | --- | --- |
//! | `tree`, `sites`, `packed_place` | Every call, folded and without text: the chains |
//! | `profile` | Time by macro and by stack, and the flame graph |
//! | `output_line` | Where each piece of output came from: `--explain=LINE` |
//! | `steps` | The calls of chosen lines, with their texts: `--explain=FILE:LINE` |
//! | `page` | Source, output and steps as one HTML file |

mod output_line;
mod packed_place;
mod page;
mod profile;
mod sites;
mod steps;
mod tree;

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use std::time::Duration;

use crate::diagnostics::Call;
use crate::place::{FileNames, Place};
use crate::symbols::Symbol;
pub(crate) use output_line::{Explanation, Trail};
pub(crate) use page::Page;
use profile::{Profile, Stopwatch, Times, flame};
pub(crate) use steps::{Log, Selection, SourceLine, Style};
pub use steps::{Made, Recorder, Skipped};
pub use tree::CallId;
use tree::Tree;

/// How many calls [`Watch::Start`] records. Recording that many takes about a millisecond.
const FIRST_CALLS: u64 = 10_000;

/// How much an observer does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Watch {
    /// Records only the first calls. This is for a run whose user did not ask for chains, and which
    /// must not be slowed by them.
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
    log: Option<Box<RefCell<Log>>>,
}

impl Observer {
    /// Steps are recorded in the `log`, if there is one. `in_commands` is the time that the run has spent waiting for commands so far.
    pub(crate) fn new(
        watch: Watch,
        explains: bool,
        log: Option<Log>,
        in_commands: &Rc<Cell<Duration>>,
    ) -> Self {
        Self {
            tree: RefCell::default(),
            focus: Cell::default(),
            explains: explains || log.is_some(),
            log: log.map(|log| Box::new(RefCell::new(log))),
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
        let caller = self.focused();
        let mut call = (self.tree.borrow_mut()).enter(
            self.without_step(caller),
            symbol,
            name,
            called,
            defined,
        );
        if let (Some(step), Some(log)) = (caller.step(), &self.log) {
            // pp records a step before it enters the call, so the step may not know its outermost
            // place yet.
            log.borrow_mut().set_outermost(step, call.outermost);
            call = call.with_step(step);
        }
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

    /// Records a built-in that has run since [`Self::note_time`], made no calls and gave no
    /// message. It gets a node in the tree only if there is time to credit to it.
    #[inline]
    pub fn ran(&self, symbol: Symbol, name: &[u8], called: Place) {
        if self.is_time_due() {
            let (caller, mut tree) = (self.without_step(self.focused()), self.tree.borrow_mut());
            self.charge_time(tree.enter(caller, symbol, name, called, Place::default()));
        } else {
            self.count(symbol, name);
        }
    }

    /// Credits the time up to now to the focus.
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

    /// The recorder of steps, if this run records them.
    #[inline]
    pub fn recorder(&self) -> Option<Recorder<'_>> {
        (self.log.as_deref()).map(|log| Recorder::new(self, log))
    }

    /// The recorded steps, once the run is over.
    pub(crate) fn finished_log(&self) -> Option<Ref<'_, Log>> {
        let log = self.log.as_deref()?;
        log.borrow_mut().finish();
        Some(log.borrow())
    }

    /// `call` without its step number, which is how the tree identifies it.
    #[inline]
    fn without_step(&self, call: CallId) -> CallId {
        match (call.step(), &self.log) {
            (Some(step), Some(log)) => call.with_outermost(log.borrow().outermost(step)),
            _ => call,
        }
    }

    /// The line of source that led to `call`.
    fn source_of(&self, call: CallId) -> Place {
        match (call.step(), &self.log) {
            (Some(step), Some(log)) => log.borrow().root_place(step),
            _ => self.tree.borrow().outermost_place(call),
        }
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
            // Credit at least a nanosecond, so that a call too short for the clock still appears in
            // the profile.
            let time = (stopwatch.lap().as_nanos() as u64).max(1);
            *self.times.borrow_mut().entry(call.node()).or_default() += time;
        }
    }

    /// The calls that led to `call`, from itself outwards.
    pub(crate) fn chain(&self, call: CallId, files: &FileNames) -> Vec<Call> {
        self.tree.borrow().chain(self.without_step(call), files)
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
