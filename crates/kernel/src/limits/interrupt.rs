//! Ending a run for a reason that no call of it knows: the time is up, the embedding
//! program has cancelled it, or its messages have passed the limit on output.
//!
//! Nothing is signalled. [`super::Steps`] asks every few calls, the run's host asks
//! at each read and command, and a built-in that can take long asks as it works.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;
use std::time::Instant;

use super::Exceeded;

/// Says whether the embedding program has cancelled the run. It is asked often, on the run's thread.
#[derive(Clone)]
pub struct Cancellation(pub Rc<dyn Fn() -> bool>);

impl fmt::Debug for Cancellation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Cancellation")
    }
}

/// Clones share one state. The default never fires, and costs nothing.
#[derive(Clone, Debug, Default)]
pub struct Interrupt(Option<Rc<State>>);

#[derive(Debug)]
struct State {
    deadline: Option<Instant>,
    cancelled: Option<Cancellation>,
    raised: Cell<Option<Exceeded>>,
    is_delivered: Cell<bool>,
}

impl Interrupt {
    /// Fires at `deadline`, once `cancelled` says so, or when it is raised.
    pub(crate) fn armed(deadline: Option<Instant>, cancelled: Option<Cancellation>) -> Self {
        Self(Some(Rc::new(State {
            deadline,
            cancelled,
            raised: Cell::new(None),
            is_delivered: Cell::new(false),
        })))
    }

    #[inline]
    pub fn is_armed(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn deadline(&self) -> Option<Instant> {
        self.0.as_ref()?.deadline
    }

    /// Fails once the run must end, and from then on. The caller reports the limit.
    #[inline]
    pub fn check(&self) -> Result<(), Exceeded> {
        self.0.as_ref().map_or(Ok(()), |state| state.check())
    }

    pub(crate) fn raise(&self, limit: Exceeded) {
        if let Some(state) = &self.0 {
            state.raised.set(state.raised.get().or(Some(limit)));
        }
    }

    /// Whether a [`Self::check`] has failed, so that the next error is about that.
    pub(crate) fn is_delivered(&self) -> bool {
        (self.0.as_ref()).is_some_and(|state| state.is_delivered.get())
    }

    /// The reason for which the run must end, as far as it is known.
    pub(crate) fn raised(&self) -> Option<Exceeded> {
        self.0.as_ref()?.raised.get()
    }
}

impl State {
    #[inline(never)]
    fn check(&self) -> Result<(), Exceeded> {
        let is_cancelled = || (self.cancelled.as_ref()).is_some_and(|it| it.0());
        let is_late = || self.deadline.is_some_and(|it| Instant::now() >= it);
        let limit = match self.raised.get() {
            Some(limit) => limit,
            None if is_cancelled() => Exceeded::Cancelled,
            None if is_late() => Exceeded::Time,
            None => return Ok(()),
        };
        self.raised.set(Some(limit));
        self.is_delivered.set(true);
        Err(limit)
    }
}
