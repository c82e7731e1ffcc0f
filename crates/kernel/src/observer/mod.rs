//! Watching calls, for `--explain`, `--macro-profile` and the chains in diagnostics.
//!
//! A macro processor has no call stack worth the name: a call is over before its
//! result is read, and the calls found in that result are the interesting ones.
//! So nothing here is ever left. A dialect labels text with the [`CallId`] that
//! produced it, and puts that call in *focus* while it works on the text. New
//! calls are children of the focus; time and output are its own.

mod explain;
mod flame;
mod profile;
mod tree;

use std::cell::{Cell, RefCell};
use std::time::Instant;

use crate::diagnostics::Call;
use crate::source::{Place, Sources};
pub(crate) use explain::{Explanation, Trail};
pub use tree::CallId;
use tree::Tree;

pub struct Observer {
    tree: RefCell<Tree>,
    focus: Cell<CallId>,
    /// Where the file's own text that is written next comes from.
    copying: Cell<Place>,
    /// When the focus last moved, if time is measured.
    moved: Option<Cell<Instant>>,
}

impl Observer {
    pub(crate) fn new(timed: bool) -> Self {
        Self {
            tree: RefCell::default(),
            focus: Cell::default(),
            copying: Cell::default(),
            moved: timed.then(|| Cell::new(Instant::now())),
        }
    }

    /// Begins a call, as a child of the focus, and puts it in focus. A built-in
    /// is `defined` at no place.
    #[inline(never)]
    pub fn enter(&self, name: &[u8], called: Place, defined: Place) -> CallId {
        let call = self
            .tree
            .borrow_mut()
            .enter(self.focused(), name, called, defined);
        self.focus(call);
        call
    }

    /// Says that the text now being read or evaluated came from `call`.
    #[inline(never)]
    pub fn focus(&self, call: CallId) {
        if call != self.focused() {
            self.charge_time();
            self.focus.set(call);
            self.copying.take();
        }
    }

    pub fn focused(&self) -> CallId {
        self.focus.get()
    }

    /// Says that what is written next is a file's own text, from `place` on.
    pub fn copying(&self, place: Place) {
        self.copying.set(place);
    }

    fn charge_time(&self) {
        if let Some(moved) = &self.moved {
            let now = Instant::now();
            self.tree
                .borrow_mut()
                .charge(self.focused(), now - moved.replace(now));
        }
    }

    /// The calls that led to `call`, from itself outwards.
    pub(crate) fn chain(&self, call: CallId, sources: &Sources) -> Vec<Call> {
        self.tree.borrow().chain(call, sources)
    }

    /// The profile so far, in the form that the suffix of `path` asks for.
    pub(crate) fn profile(&self, path: &[u8], title: &[u8]) -> String {
        self.charge_time();
        let profile = profile::Profile::new(&self.tree.borrow());
        if path.ends_with(b".svg") {
            flame::render(&profile, &profile::printable(title))
        } else if path.ends_with(b".folded") {
            profile.folded()
        } else {
            profile.table()
        }
    }
}
