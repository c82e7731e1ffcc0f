//! Calling Python on a daemon thread while the interpreter may be ending.
//!
//! Before 3.14, Python ends such a thread with `pthread_exit` when it next asks for the lock. That
//! unwinds the stack, and Rust's destructors would then use the interpreter and abort the process.
//! So the unwinding is stopped at the first Rust frame, where the thread waits for the process to
//! end. Python 3.14 does the same itself, and so does PyO3 where it takes the lock.

#![allow(unsafe_code)]

use std::{hint, mem, thread};

use pyo3::ffi::{PyObject, PyObject_CallObject};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

type Call = unsafe extern "C" fn(*mut PyObject, *mut PyObject) -> *mut PyObject;
type UnwindingCall = unsafe extern "C-unwind" fn(*mut PyObject, *mut PyObject) -> *mut PyObject;

struct WaitForEver;

impl Drop for WaitForEver {
    fn drop(&mut self) {
        loop {
            thread::park();
        }
    }
}

/// `function(*arguments)`.
pub(crate) fn call_python<'py>(
    function: &Py<PyAny>,
    arguments: Bound<'py, PyTuple>,
) -> PyResult<Bound<'py, PyAny>> {
    // SAFETY: the two types differ only in that the second may unwind.
    let call = unsafe { mem::transmute::<Call, UnwindingCall>(PyObject_CallObject) };
    // The optimiser would drop the guard if it saw the function's own declaration.
    let call = hint::black_box(call);
    let guard = WaitForEver;
    // SAFETY: both objects are alive, and `arguments` shows that this thread has the lock.
    let result = unsafe { call(function.as_ptr(), arguments.as_ptr()) };
    mem::forget(guard);
    // SAFETY: the result is a new reference, or null with an exception set.
    unsafe { Bound::from_owned_ptr_or_err(arguments.py(), result) }
}
