//! Errors and warnings as values.

use std::fmt;

use macrobox_kernel::diagnostics as kernel;

/// One message about the input. Bytes that are not UTF-8 have become U+FFFD.
///
/// It is displayed as `FILE:LINE:COLUMN: SEVERITY: MESSAGE`, less what is not known.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How grave it is.
    pub severity: Severity,
    /// What is wrong, for people: the wording may change.
    pub message: String,
    /// Where it is wrong.
    pub location: Option<Location>,
    /// What to do about it.
    pub help: Option<String>,
    /// Other places that matter, such as where an unclosed quote begins.
    pub notes: Vec<Note>,
    /// The calls that led here, innermost first, with recursion folded.
    /// Late in a long run it is empty, because following calls takes time; the option
    /// `--diagnostics=rich` keeps it throughout.
    pub chain: Vec<Call>,
}

/// How grave a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Information only.
    Note,
    /// The output may not be what was meant.
    Warning,
    /// Something could not be done.
    Error,
}

/// A place in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// A string or a reader has the dialect's name for standard input.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// In bytes, from 1.
    pub column: Option<u32>,
}

/// A remark about a second place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What is there.
    pub message: String,
    /// The place.
    pub location: Location,
}

/// One link of a [`Diagnostic::chain`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// The macro's name.
    pub name: String,
    /// Where it was called.
    pub called: Option<Location>,
    /// Where it was defined, if that was in the input.
    pub defined: Option<Location>,
}

impl Diagnostic {
    pub(super) fn placeless(severity: Severity, message: String) -> Self {
        Self {
            severity,
            message,
            location: None,
            help: None,
            notes: Vec::new(),
            chain: Vec::new(),
        }
    }

    pub(super) fn of(report: kernel::Report) -> Self {
        let note = |related: kernel::Related| Note {
            message: related.message,
            location: Location::of(related.location),
        };
        let call = |call: kernel::Call| Call {
            name: call.name,
            called: call.called.map(Location::of),
            defined: call.defined.map(Location::of),
        };
        Self {
            severity: match report.severity {
                kernel::Severity::Note => Severity::Note,
                kernel::Severity::Warning => Severity::Warning,
                kernel::Severity::Error => Severity::Error,
            },
            message: report.message,
            location: report.location.map(|location| Location {
                column: report.column,
                ..Location::of(location)
            }),
            help: report.help,
            notes: report.related.into_iter().map(note).collect(),
            chain: report.chain.into_iter().map(call).collect(),
        }
    }
}

impl Location {
    fn of(location: kernel::NamedPlace) -> Self {
        Self {
            file: location.file,
            line: location.line,
            column: None,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(location) = &self.location {
            write!(formatter, "{location}: ")?;
        }
        write!(formatter, "{}: {}", self.severity, self.message)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.line)?;
        self.column
            .map_or(Ok(()), |column| write!(formatter, ":{column}"))
    }
}
