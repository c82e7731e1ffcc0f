//! The limits of a run, and the counters that enforce them.

use std::cell::Cell;
use std::rc::Rc;
use std::{error, fmt, io};

/// How far a run may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Open calls, and open files.
    pub depth: usize,
    /// Bytes of definitions, pending input and collected arguments.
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

impl error::Error for Exceeded {}

impl From<Exceeded> for io::Error {
    fn from(limit: Exceeded) -> Self {
        Self::other(limit)
    }
}

/// The memory limit, less what definitions hold. Clones share the count.
#[derive(Clone, Debug)]
pub struct Budget {
    limit: usize,
    charged: Rc<Cell<usize>>,
}

/// Bytes that count against a [`Budget`] until this is dropped.
#[derive(Debug)]
pub struct Charge {
    bytes: usize,
    charged: Rc<Cell<usize>>,
}

impl Budget {
    pub fn new(limit: usize) -> Self {
        Self {
            limit,
            charged: Rc::default(),
        }
    }

    /// Counts bytes that are already held. The next [`Self::check`] tells if they are too many.
    #[inline]
    pub fn charge(&self, bytes: usize) -> Charge {
        self.charged.set(self.charged.get() + bytes);
        Charge {
            bytes,
            charged: self.charged.clone(),
        }
    }

    /// Whether there is room for `pending` bytes besides those charged.
    #[inline]
    pub fn check(&self, pending: usize) -> Result<(), Exceeded> {
        if self.charged.get().saturating_add(pending) > self.limit {
            return Err(Exceeded::Memory);
        }
        Ok(())
    }

    pub fn remaining(&self) -> usize {
        self.limit.saturating_sub(self.charged.get())
    }
}

impl Drop for Charge {
    #[inline]
    fn drop(&mut self) {
        self.charged.set(self.charged.get() - self.bytes);
    }
}

/// The count of calls made, for `--max-steps`.
#[derive(Clone, Copy, Debug)]
pub struct Steps {
    made: u64,
    limit: u64,
}

impl Steps {
    pub fn new(limits: Limits) -> Self {
        Self {
            made: 0,
            limit: limits.steps,
        }
    }

    /// Counts a call and tells its number, from 1. At the limit nothing is counted.
    #[inline(always)]
    pub fn take(&mut self) -> Result<u64, Exceeded> {
        if self.made >= self.limit {
            return Err(Exceeded::Steps);
        }
        self.made += 1;
        Ok(self.made)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_charge_frees_its_bytes() {
        let budget = Budget::new(10);
        let charge = budget.clone().charge(7);
        assert_eq!(budget.check(3), Ok(()));
        assert_eq!(budget.check(4), Err(Exceeded::Memory));
        assert_eq!(budget.check(usize::MAX), Err(Exceeded::Memory));
        drop(charge);
        assert_eq!(budget.check(10), Ok(()));
    }
}
