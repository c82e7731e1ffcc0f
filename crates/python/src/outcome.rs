//! What a run gives back, as the plain values from which `_results.py` builds its classes.

use std::ffi::OsString;

use macrobox::{Diagnostic, Error, Expansion, Location, Severity};
use pyo3::exceptions::PyBaseException;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::callbacks::Failure;

/// File, line and column.
type PlainLocation = (String, u32, Option<u32>);

/// A dictionary in Python.
#[derive(IntoPyObject)]
pub(crate) struct Outcome {
    status: u8,
    output: Py<PyBytes>,
    diagnostics: Vec<PlainDiagnostic>,
    log: Py<PyBytes>,
    dependencies: Vec<OsString>,
    /// What a macro function raised.
    cause: Option<Py<PyBaseException>>,
}

#[derive(IntoPyObject)]
struct PlainDiagnostic {
    severity: String,
    message: String,
    location: Option<PlainLocation>,
    help: Option<String>,
    notes: Vec<(String, PlainLocation)>,
    chain: Vec<(String, Option<PlainLocation>, Option<PlainLocation>)>,
}

impl Outcome {
    pub(crate) fn new(
        py: Python<'_>,
        result: &Result<Expansion, Error>,
        failure: Option<Failure>,
    ) -> PyResult<Self> {
        let (expansion, status) = match result {
            Ok(expansion) => (expansion, 0),
            Err(error) => (error.expansion(), error.status()),
        };
        let diagnostics = match &failure {
            Some(failure) => up_to(failure, expansion.diagnostics()),
            None => expansion.diagnostics(),
        };
        Ok(Self {
            status,
            output: to_bytes(py, expansion.output())?,
            diagnostics: diagnostics.iter().map(PlainDiagnostic::of).collect(),
            log: to_bytes(py, expansion.log())?,
            dependencies: expansion
                .dependencies()
                .iter()
                .map(OsString::from)
                .collect(),
            cause: failure.map(|failure| failure.exception.into_value(py)),
        })
    }
}

/// The diagnostics after that of a failed function tell only of the cancellation that it caused.
fn up_to<'d>(failure: &Failure, diagnostics: &'d [Diagnostic]) -> &'d [Diagnostic] {
    let reports_it = |diagnostic: &Diagnostic| {
        diagnostic.severity == Severity::Error && diagnostic.message.ends_with(&failure.complaint)
    };
    let mut parts = diagnostics.split_inclusive(reports_it);
    parts.next().unwrap_or_default()
}

/// Raises `MemoryError` where `PyBytes::new` would panic.
fn to_bytes(py: Python<'_>, bytes: &[u8]) -> PyResult<Py<PyBytes>> {
    let copy = PyBytes::new_with(py, bytes.len(), |buffer| {
        buffer.copy_from_slice(bytes);
        Ok(())
    });
    copy.map(Bound::unbind)
}

impl PlainDiagnostic {
    fn of(diagnostic: &Diagnostic) -> Self {
        let plain = |at: &Location| (at.file.clone(), at.line, at.column);
        let optional = |at: &Option<Location>| at.as_ref().map(plain);
        Self {
            severity: diagnostic.severity.to_string(),
            message: diagnostic.message.clone(),
            location: optional(&diagnostic.location),
            help: diagnostic.help.clone(),
            notes: (diagnostic.notes.iter())
                .map(|note| (note.message.clone(), plain(&note.location)))
                .collect(),
            chain: (diagnostic.chain.iter())
                .map(|call| {
                    (
                        call.name.clone(),
                        optional(&call.called),
                        optional(&call.defined),
                    )
                })
                .collect(),
        }
    }
}
