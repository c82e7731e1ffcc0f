//! Calling Python from a run, which has released the interpreter's lock.
//!
//! The library cannot carry an exception, so the first one is kept here. From then on no more
//! Python is called and the run is cancelled; the exception is raised once the run has ended.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use pyo3::exceptions::PyException;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::shutdown::call_python;

/// How often a run looks for Ctrl-C and cancellation. Taking the lock from a busy thread costs 5 ms.
const POLL_INTERVAL: Duration = Duration::from_millis(100);

/// The callbacks of one run. Clones share the first exception.
#[derive(Clone, Default)]
pub(crate) struct Callbacks(Arc<OnceLock<Raised>>);

struct Raised {
    exception: PyErr,
    origin: Origin,
    /// What the library was told.
    complaint: String,
}

/// Whose code a callback runs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Origin {
    /// A function that the input called. Its exception is an error at that call.
    Macro,
    /// A stream or a signal handler. Its exception has nothing to do with the input.
    Caller,
}

/// The exception of a macro function, and the end of the diagnostic that reports it.
pub(crate) struct Failure {
    pub(crate) exception: PyErr,
    pub(crate) complaint: String,
}

impl Callbacks {
    /// Runs `callback` with the lock. The error is a message for the library.
    fn with_lock<T>(
        &self,
        origin: Origin,
        callback: impl FnOnce(Python<'_>) -> PyResult<T>,
    ) -> Result<T, String> {
        if self.0.get().is_some() {
            return Err("cancelled".into());
        }
        let keep = |exception: PyErr| {
            let raised = self.0.get_or_init(|| Raised {
                complaint: exception.to_string(),
                exception,
                origin,
            });
            raised.complaint.clone()
        };
        Python::try_attach(|py| callback(py).map_err(keep))
            .unwrap_or_else(|| Err("Python is shutting down".into()))
    }

    /// Calls a function that takes and returns bytes.
    pub(crate) fn call(
        &self,
        origin: Origin,
        function: &Py<PyAny>,
        arguments: &[&[u8]],
    ) -> Result<Vec<u8>, String> {
        self.with_lock(origin, |py| {
            let arguments = PyTuple::new(py, arguments.iter().map(|it| PyBytes::new(py, it)))?;
            let result = call_python(function, arguments)?;
            Ok(result.cast::<PyBytes>()?.as_bytes().to_vec())
        })
    }

    /// The function that the run asks, every few steps, whether it must end.
    pub(crate) fn poller(&self, cancellation: Cancellation) -> Rc<dyn Fn() -> bool> {
        let callbacks = self.clone();
        let next_poll = Cell::new(Instant::now() + POLL_INTERVAL);
        Rc::new(move || {
            if cancellation.was_set || callbacks.0.get().is_some() {
                return true;
            } else if Instant::now() < next_poll.get() {
                return false;
            }
            let answer = callbacks.with_lock(Origin::Caller, |py| {
                py.check_signals()?;
                ask(py, cancellation.is_set.as_ref())
            });
            next_poll.set(Instant::now() + POLL_INTERVAL);
            answer.unwrap_or(true)
        })
    }

    /// What a macro function raised. Any other exception, and one such as `KeyboardInterrupt`
    /// that is not meant to be caught, is the error.
    pub(crate) fn failure(&self, py: Python<'_>) -> PyResult<Option<Failure>> {
        let Some(raised) = self.0.get() else {
            return Ok(None);
        };
        let exception = raised.exception.clone_ref(py);
        if raised.origin == Origin::Caller || !exception.is_instance_of::<PyException>(py) {
            return Err(exception);
        }
        Ok(Some(Failure {
            exception,
            complaint: raised.complaint.clone(),
        }))
    }
}

/// The event of `Processor.cancel_on`, if there is one.
pub(crate) struct Cancellation {
    is_set: Option<Py<PyAny>>,
    /// As the run began. A short run ends before its first poll.
    was_set: bool,
}

impl Cancellation {
    pub(crate) fn new(py: Python<'_>, is_set: Option<Py<PyAny>>) -> PyResult<Self> {
        let was_set = ask(py, is_set.as_ref())?;
        Ok(Self { is_set, was_set })
    }
}

fn ask(py: Python<'_>, is_set: Option<&Py<PyAny>>) -> PyResult<bool> {
    is_set.map_or(Ok(false), |is_set| {
        call_python(is_set, PyTuple::empty(py))?.is_truthy()
    })
}
