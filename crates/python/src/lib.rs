//! `macrobox._native`, the half of the Python module that runs the library.
//!
//! It is one function, which keeps nothing between calls. The public classes are Python, in
//! `../macrobox`: there they are typed and documented once, and the garbage collector can see the
//! functions that they hold. Only bytes, numbers and callables cross between the two halves.

#![cfg(feature = "extension")]

mod callbacks;
mod nesting;
mod outcome;
mod settings;
mod shutdown;
mod streams;

use std::io::{Cursor, Read, Write};
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use callbacks::Callbacks;
use nesting::Nesting;
use outcome::Outcome;
use settings::Settings;
use streams::{Reader, Writer};

#[derive(FromPyObject)]
enum Input {
    Text(PyBackedBytes),
    /// A function that reads the next piece.
    Stream(Py<PyAny>),
}

/// Expands `file`, or else `input`, without the interpreter's lock.
#[pyfunction]
fn run(
    py: Python<'_>,
    settings: Settings,
    input: Input,
    file: Option<PathBuf>,
    write: Option<Py<PyAny>>,
) -> PyResult<Outcome> {
    let _nesting = Nesting::enter()?;
    let callbacks = Callbacks::default();
    let cancellation = settings.cancellation(py)?;
    let processor = settings.into_processor(&callbacks)?;
    let result = py.detach(|| {
        let input: Box<dyn Read> = match input {
            Input::Text(text) => Box::new(Cursor::new(text)),
            Input::Stream(read) => Box::new(Reader::new(read, &callbacks)),
        };
        let output = write.map(|write| Box::new(Writer::new(write, &callbacks)) as Box<dyn Write>);
        let is_cancelled = callbacks.poller(cancellation);
        processor.expand_on_this_thread(input, file.as_deref(), output, is_cancelled)
    });
    Outcome::new(py, &result, callbacks.failure(py)?)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
