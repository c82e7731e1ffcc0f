//! From the `Settings` of `_settings.py` to the library's `Processor`.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Duration;

use macrobox::{Dialect, Processor};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::callbacks::{Callbacks, Cancellation, Origin};

/// Each field is read from the attribute of its name.
#[derive(FromPyObject)]
pub(crate) struct Settings {
    dialect: String,
    definitions: Vec<(PyBackedBytes, PyBackedBytes)>,
    functions: Vec<(PyBackedBytes, Py<PyAny>)>,
    files: BTreeMap<String, PyBackedBytes>,
    folders: Vec<PathBuf>,
    options: Vec<PyBackedBytes>,
    is_sandboxed: bool,
    max_depth: Option<u64>,
    max_memory: Option<u64>,
    max_steps: Option<u64>,
    max_output: Option<u64>,
    max_seconds: Option<f64>,
    is_cancelled: Option<Py<PyAny>>,
}

impl Settings {
    pub(crate) fn cancellation(&self, py: Python<'_>) -> PyResult<Cancellation> {
        Cancellation::new(py, self.is_cancelled.as_ref().map(|it| it.clone_ref(py)))
    }

    pub(crate) fn into_processor(self, callbacks: &Callbacks) -> PyResult<Processor> {
        let mut processor = self.limited(Processor::new(dialect(&self.dialect)?));
        for (name, body) in self.definitions {
            processor = processor.define(name, body);
        }
        for (name, function) in self.functions {
            let callbacks = callbacks.clone();
            processor = processor.function(name, move |arguments| {
                Ok(callbacks.call(Origin::Macro, &function, arguments)?)
            });
        }
        for (name, contents) in self.files {
            processor = processor.file(name, contents);
        }
        for folder in self.folders {
            processor = processor.include_folder(folder);
        }
        Ok(processor.options(self.options).sandbox(self.is_sandboxed))
    }

    fn limited(&self, mut processor: Processor) -> Processor {
        if let Some(calls) = self.max_depth {
            processor = processor.max_depth(calls);
        }
        if let Some(bytes) = self.max_memory {
            processor = processor.max_memory(bytes);
        }
        if let Some(calls) = self.max_steps {
            processor = processor.max_steps(calls);
        }
        if let Some(bytes) = self.max_output {
            processor = processor.max_output(bytes);
        }
        if let Some(seconds) = self.max_seconds {
            let time = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
            processor = processor.max_time(time);
        }
        processor
    }
}

fn dialect(name: &str) -> PyResult<Dialect> {
    match name {
        "m4" => Ok(Dialect::M4),
        "cpp" => Ok(Dialect::Cpp),
        "gpp" => Ok(Dialect::Gpp),
        "pp" => Ok(Dialect::Pp),
        _ => Err(PyValueError::new_err(format!(
            "no dialect is named {name:?}"
        ))),
    }
}
