//! The bound on expansions that are started by the macro function of another.
//!
//! Each takes native stack, which Python's own limit on recursion does not measure.

use std::cell::Cell;

use pyo3::PyResult;
use pyo3::exceptions::PyRecursionError;

const DEEPEST: u32 = 32;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
}

/// Counts one expansion on this thread, until it is dropped.
pub(crate) struct Nesting;

impl Nesting {
    pub(crate) fn enter() -> PyResult<Self> {
        if DEPTH.get() == DEEPEST {
            let message = format!("expansions are nested more than {DEEPEST} deep");
            return Err(PyRecursionError::new_err(message));
        }
        DEPTH.set(DEPTH.get() + 1);
        Ok(Self)
    }
}

impl Drop for Nesting {
    fn drop(&mut self) {
        DEPTH.set(DEPTH.get() - 1);
    }
}
