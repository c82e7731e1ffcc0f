//! The explicit stack of open calls.
//!
//! Nesting lives on the heap, so runaway input meets a limit with a message
//! and never the end of the native stack.

use crate::limits::{Budget, Charge, Exceeded, Limits, Steps};
use crate::place::Place;
use crate::symbols::Symbol;

/// A call whose arguments are being collected; `S` is the dialect's own state.
pub struct Frame<S> {
    pub symbol: Symbol,
    pub place: Place,
    /// The call's number in the run, from 1.
    pub id: u64,
    pub state: S,
}

pub struct CallStack<S> {
    frames: Vec<Frame<S>>,
    steps: Steps,
    deepest: usize,
    budget: Budget,
    /// For the room of `frames`.
    charge: Charge,
}

impl<S> CallStack<S> {
    pub fn new(limits: &Limits) -> Self {
        Self {
            frames: Vec::new(),
            steps: Steps::new(limits),
            deepest: limits.depth,
            budget: limits.budget.clone(),
            charge: limits.budget.charge(0),
        }
    }

    /// Opens a call and tells its number.
    #[inline(always)]
    pub fn open(
        &mut self,
        symbol: Symbol,
        place: Place,
        state: impl FnOnce() -> S,
    ) -> Result<u64, Exceeded> {
        if self.frames.len() >= self.deepest {
            return Err(Exceeded::Depth);
        }
        let id = self.steps.take()?;
        if self.frames.len() == self.frames.capacity() {
            self.grow()?;
        }
        self.frames.push(Frame {
            symbol,
            place,
            id,
            state: state(),
        });
        Ok(id)
    }

    /// Doubles the room for frames. A dialect's other stacks grow with this one, so all of it is charged.
    #[cold]
    fn grow(&mut self) -> Result<(), Exceeded> {
        self.frames.reserve(1);
        self.charge
            .resize(self.frames.capacity() * size_of::<Frame<S>>());
        self.budget.check(0)
    }

    /// Counts a call that needs no frame, under the same limits as [`Self::open`]. At a limit,
    /// nothing is counted.
    #[inline(always)]
    pub fn count(&mut self) -> Result<(), Exceeded> {
        if self.frames.len() >= self.deepest {
            return Err(Exceeded::Depth);
        }
        self.step()
    }

    /// Like [`Self::count`], for a fast path that leaves a limit to the general path.
    #[inline(always)]
    pub fn count_call(&mut self) -> bool {
        self.count().is_ok()
    }

    #[inline(always)]
    pub fn close(&mut self) {
        if !self.frames.is_empty() {
            self.frames.truncate(self.frames.len() - 1);
        }
    }

    /// Counts a call that is over at once, and so needs no frame.
    #[inline(always)]
    pub fn step(&mut self) -> Result<(), Exceeded> {
        self.steps.take().map(drop)
    }

    /// Closes the innermost call and hands its frame back.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Frame<S>> {
        self.frames.pop()
    }

    #[inline]
    pub fn innermost(&mut self) -> Option<&mut Frame<S>> {
        self.frames.last_mut()
    }

    /// The open calls, outermost first.
    pub fn frames(&self) -> &[Frame<S>] {
        &self.frames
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

    #[test]
    fn depth_counts_open_calls_and_steps_count_all() {
        let symbol = Symbols::<()>::default().intern(b"f");
        let limits = Limits {
            depth: 2,
            steps: 2,
            ..Limits::default()
        };
        let mut stack = CallStack::new(&limits);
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
    }
}
