//! The explicit stack of open calls, its limits and its observer.
//!
//! Nesting lives on the heap, so runaway input meets a limit with a message
//! and never the end of the native stack.

use std::fmt;

use crate::source::Place;
use crate::symbols::Symbol;

/// How far a run may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Open calls, and open files.
    pub depth: usize,
    /// Bytes of pending input and collected arguments.
    pub memory: usize,
    /// Calls made.
    pub steps: u64,
    /// Bytes written.
    pub output: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            depth: 100_000,
            memory: 1 << 30,
            steps: u64::MAX,
            output: u64::MAX,
        }
    }
}

/// The limit that a run has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceeded {
    Depth,
    Memory,
    Steps,
    Output,
}

impl fmt::Display for Exceeded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (what, option) = match self {
            Self::Depth => ("nesting", "depth"),
            Self::Memory => ("memory", "memory"),
            Self::Steps => ("step", "steps"),
            Self::Output => ("output", "output"),
        };
        write!(
            formatter,
            "{what} limit exceeded, use --max-{option} to raise it"
        )
    }
}

/// Told of every call. `()` observes nothing and compiles to nothing.
pub trait Observer {
    fn opened(&mut self, _symbol: Symbol, _place: Place) {}
    fn closed(&mut self, _symbol: Symbol) {}
}

impl Observer for () {}

/// A call whose arguments are being collected; `S` is the dialect's own state.
pub struct Frame<S> {
    pub symbol: Symbol,
    pub place: Place,
    /// The call's number in the run, from 1.
    pub id: u64,
    pub state: S,
}

pub struct CallStack<S, O = ()> {
    frames: Vec<Frame<S>>,
    steps: u64,
    limits: Limits,
    observer: O,
}

impl<S, O: Observer> CallStack<S, O> {
    pub fn new(limits: Limits, observer: O) -> Self {
        Self {
            frames: Vec::new(),
            steps: 0,
            limits,
            observer,
        }
    }

    /// Opens a call and tells its number. `state` is built in place.
    #[inline(always)]
    pub fn open(
        &mut self,
        symbol: Symbol,
        place: Place,
        state: impl FnOnce() -> S,
    ) -> Result<u64, Exceeded> {
        if self.frames.len() >= self.limits.depth {
            return Err(Exceeded::Depth);
        }
        if self.steps >= self.limits.steps {
            return Err(Exceeded::Steps);
        }
        self.steps += 1;
        self.observer.opened(symbol, place);
        let id = self.steps;
        self.frames
            .extend(std::iter::once(state).map(|state| Frame {
                symbol,
                place,
                id,
                state: state(),
            }));
        Ok(id)
    }

    #[inline(always)]
    pub fn close(&mut self) {
        if let Some(frame) = self.frames.last() {
            self.observer.closed(frame.symbol);
            self.frames.truncate(self.frames.len() - 1);
        }
    }

    #[inline]
    pub fn innermost(&mut self) -> Option<&mut Frame<S>> {
        self.frames.last_mut()
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.frames.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::symbols::Symbols;

    impl Observer for String {
        fn opened(&mut self, _: Symbol, _: Place) {
            self.push('(');
        }
        fn closed(&mut self, _: Symbol) {
            self.push(')');
        }
    }

    #[test]
    fn the_observer_sees_the_calls_that_the_limits_allow() {
        let symbol = Symbols::<()>::default().intern(b"f");
        let limits = Limits {
            depth: 2,
            steps: 2,
            ..Limits::default()
        };
        let mut stack = CallStack::new(limits, String::new());
        assert_eq!(stack.open(symbol, Place::default(), || ()), Ok(1));
        assert_eq!(stack.open(symbol, Place::default(), || ()), Ok(2));
        assert_eq!(
            stack.open(symbol, Place::default(), || ()),
            Err(Exceeded::Depth)
        );
        stack.close();
        assert_eq!(
            stack.open(symbol, Place::default(), || ()),
            Err(Exceeded::Steps)
        );
        assert_eq!(stack.observer, "(()");
    }
}
