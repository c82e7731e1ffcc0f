//! The count of memory held, for `--max-memory`.
//!
//! A run has one [`Budget`], and whatever grows with the input answers to it in one of two ways:
//!
//! * what outlives a call holds a [`Charge`], which gives its bytes back when it is dropped;
//! * an engine's own stacks, and what is about to be built, are passed to [`Budget::check`].
//!
//! The budget counts contents. A buffer that doubles has as much again to spare, and one
//! result may be built beside it, so real memory stays within three times the limit.

use std::cell::Cell;
use std::rc::Rc;

use super::Exceeded;

/// The memory limit, less what is charged. Clones share the count.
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

impl Charge {
    /// Counts `bytes` in place of the former number, for something that has grown or shrunk.
    #[inline]
    pub fn resize(&mut self, bytes: usize) {
        self.charged.set(self.charged.get() - self.bytes + bytes);
        self.bytes = bytes;
    }
}

impl Drop for Charge {
    #[inline]
    fn drop(&mut self) {
        self.charged.set(self.charged.get() - self.bytes);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_charge_frees_its_bytes() {
        let budget = Budget::new(10);
        let mut charge = budget.clone().charge(9);
        charge.resize(7);
        assert_eq!(budget.check(3), Ok(()));
        assert_eq!(budget.check(4), Err(Exceeded::Memory));
        assert_eq!(budget.check(usize::MAX), Err(Exceeded::Memory));
        drop(charge);
        assert_eq!(budget.check(10), Ok(()));
    }
}
