//! Messages about the input.
//!
//! A dialect describes a problem as a [`Diagnostic`], and words the plain form
//! itself, because that is its reference's format. The other forms start from a
//! [`Report`], which has names in place of ids and adds the chain of calls.

mod nearest;
mod report;
mod rich;

use std::io;

use crate::host::Host;
use crate::message;
use crate::options::{Shared, UsageError};
use crate::output::CLOSED_PIPE;
use crate::source::{Place, Sources};
pub use nearest::{did_you_mean, nearest};
pub use report::{Call, Culprit, Location, Report};
pub(crate) use rich::{Excerpt, Excerpts};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Note,
    Warning,
    Error,
}

/// How diagnostics are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// As the reference writes them.
    Plain,
    /// With the source line and the chain of calls.
    Rich,
    /// One object a line.
    Json,
}

impl Format {
    pub(crate) fn choose(asked: Option<Self>, host: &dyn Host) -> Self {
        asked.unwrap_or_else(|| {
            if host.stderr_is_terminal() {
                Self::Rich
            } else {
                Self::Plain
            }
        })
    }
}

/// One message and the place that it is about.
#[derive(Clone, Copy, Debug)]
pub struct Diagnostic<'a> {
    pub(crate) severity: Severity,
    pub(crate) place: Place,
    pub(crate) message: &'a [u8],
    pub(crate) column: Option<u32>,
    pub(crate) subject: Option<&'a [u8]>,
    pub(crate) help: Option<&'a [u8]>,
    pub(crate) culprit: Option<(Place, &'a str)>,
}

impl<'a> Diagnostic<'a> {
    /// `message` has no prefix and no newline.
    pub fn new(severity: Severity, place: Place, message: &'a [u8]) -> Self {
        Self {
            severity,
            place,
            message,
            column: None,
            subject: None,
            help: None,
            culprit: None,
        }
    }

    /// The column, in bytes from 1.
    pub fn column(mut self, column: u32) -> Self {
        self.column = Some(column);
        self
    }

    /// The text to underline. Without a column, it is looked for in the line.
    pub fn about(mut self, subject: &'a [u8]) -> Self {
        self.subject = Some(subject);
        self
    }

    /// What might mend the problem.
    pub fn help(mut self, help: &'a [u8]) -> Self {
        self.help = Some(help);
        self
    }

    /// A second place, where the cause most likely lies.
    pub fn culprit(mut self, place: Place, label: &'a str) -> Self {
        self.culprit = Some((place, label));
        self
    }

    /// `program:file:line: message`, or `program: message` without a place.
    pub fn plain(&self, program: &[u8], sources: &Sources) -> Vec<u8> {
        let mut line = [program, b":"].concat();
        if self.place.line != 0 {
            line.extend_from_slice(sources.name(self.place.file));
            line.extend_from_slice(format!(":{}:", self.place.line).as_bytes());
        }
        [&line[..], b" ", self.message, b"\n"].concat()
    }
}

/// Reports a bad command line, in the format that the rest of it asks for.
pub fn report_usage(host: &dyn Host, arguments: &[Vec<u8>], error: &UsageError, plain: &[u8]) {
    let format = Format::choose(Shared::salvage(host, arguments).diagnostics, host);
    let mut diagnostic = Diagnostic::new(Severity::Error, Place::default(), &error.message);
    diagnostic.help = error.help.as_deref();
    let report = Report::new(&diagnostic, &Sources::new(Vec::new()), Vec::new());
    // The run fails anyway, and nothing more can be said if standard error does.
    let _ = deliver(host, format, report, plain, |_| Excerpts::default());
}

/// Prints a help or version text, and tells the exit status.
pub fn print_answer(host: &dyn Host, program: &[u8], arguments: &[Vec<u8>], text: &[u8]) -> u8 {
    match host.stdout().and_then(|mut stdout| stdout.write_all(text)) {
        Ok(()) => 0,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => CLOSED_PIPE,
        Err(error) => {
            let error = UsageError::new(message!("write error: ", reason(&error)));
            let plain = message!(program, ": ", error.message, "\n");
            report_usage(host, arguments, &error, &plain);
            1
        }
    }
}

/// Hands a report to the host's listener, or writes it to standard error.
pub(crate) fn deliver(
    host: &dyn Host,
    format: Format,
    report: Report,
    plain: &[u8],
    excerpts: impl FnOnce(&Report) -> Excerpts,
) -> io::Result<()> {
    if let Some(listener) = host.listener() {
        listener.receive(report);
        return Ok(());
    }
    let text = match format {
        Format::Plain => plain.to_vec(),
        Format::Json => report.json().into_bytes(),
        Format::Rich => rich::render(&report, &excerpts(&report), wants_colour(host)).into_bytes(),
    };
    host.stderr().write_all(&text)
}

fn wants_colour(host: &dyn Host) -> bool {
    host.stderr_is_terminal()
        && host
            .variable("NO_COLOR")
            .is_none_or(|value| value.is_empty())
        && host.variable("TERM").is_none_or(|name| name != b"dumb")
}

/// The system's words for an error, without Rust's "(os error N)".
pub fn reason(error: &io::Error) -> String {
    let mut text = error.to_string();
    text.truncate(text.find(" (os error").unwrap_or(text.len()));
    text
}

/// Joins strings and byte strings into a message, which need not be UTF-8.
#[macro_export]
macro_rules! message {
    ($($part:expr),+ $(,)?) => {
        [$(AsRef::<[u8]>::as_ref(&$part)),+].concat()
    };
}
