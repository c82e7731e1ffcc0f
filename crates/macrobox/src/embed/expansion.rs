//! What a run gives back.

use std::borrow::Cow;
use std::path::PathBuf;
use std::{error, fmt};

use super::diagnostic::{Diagnostic, Severity};

/// All that came of expanding one input.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Expansion {
    pub(super) output: Vec<u8>,
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) log: Vec<u8>,
    pub(super) dependencies: Vec<PathBuf>,
}

impl Expansion {
    /// The output, byte for byte as the applet would write it.
    pub fn output(&self) -> &[u8] {
        &self.output
    }

    /// Takes the output, without a copy.
    pub fn into_output(self) -> Vec<u8> {
        self.output
    }

    /// The output as text, with U+FFFD for bytes that are not UTF-8.
    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.output)
    }

    /// The warnings and errors, in order. A flood of them is cut short, and ends
    /// with a note that says so; the first error is always kept.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// What else the applet would write to standard error, such as m4's `errprint`
    /// and traces. It is cut short after 16 MiB.
    pub fn log(&self) -> &[u8] {
        &self.log
    }

    /// The files that were read from disk, sorted: what a build must watch.
    pub fn dependencies(&self) -> &[PathBuf] {
        &self.dependencies
    }

    /// Success is the dialect's verdict, not the absence of messages.
    pub(super) fn judge(mut self, status: u8) -> Result<Self, Error> {
        if status == 0 {
            return Ok(self);
        }
        let is_error = |diagnostic: &Diagnostic| diagnostic.severity == Severity::Error;
        let cause = self
            .diagnostics
            .iter()
            .position(is_error)
            .unwrap_or_else(|| {
                self.diagnostics.push(self.last_words(status));
                self.diagnostics.len() - 1
            });
        Err(Error {
            expansion: Box::new(self),
            cause,
            status,
        })
    }

    /// A run that fails with no error has usually written its reason, as in
    /// `errprint(...)m4exit(1)`.
    fn last_words(&self, status: u8) -> Diagnostic {
        let log = String::from_utf8_lossy(&self.log);
        let message = match log.trim_end().lines().next_back() {
            Some(line) => format!("ended with status {status}: {line}"),
            None => format!("ended with status {status}"),
        };
        Diagnostic::placeless(Severity::Error, message)
    }
}

impl fmt::Debug for Expansion {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Expansion"))
            .field("output", &self.text())
            .field("diagnostics", &self.diagnostics)
            .field("log", &String::from_utf8_lossy(&self.log))
            .field("dependencies", &self.dependencies)
            .finish()
    }
}

/// An expansion that failed: the applet would have ended with a status other than 0.
#[derive(Clone)]
pub struct Error {
    expansion: Box<Expansion>,
    /// Which diagnostic is the first error.
    cause: usize,
    status: u8,
}

impl Error {
    /// For settings that no run can begin with.
    pub(super) fn refusal(message: String) -> Self {
        Self {
            expansion: Box::new(Expansion {
                diagnostics: vec![Diagnostic::placeless(Severity::Error, message)],
                ..Expansion::default()
            }),
            cause: 0,
            status: 1,
        }
    }

    /// The first error, which is also how this is displayed.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.expansion.diagnostics[self.cause]
    }

    /// The output so far, and all the diagnostics.
    pub fn expansion(&self) -> &Expansion {
        &self.expansion
    }

    /// The applet's exit status, which the input may choose, as with `m4exit`.
    pub fn status(&self) -> u8 {
        self.status
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostic().fmt(formatter)
    }
}

/// This is what `unwrap` and `main` print, so it leaves out the output, which may be huge.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Error({self})")
    }
}

impl error::Error for Error {}
