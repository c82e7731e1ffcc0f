//! Diagnostics: messages about the input, as data and as text. The `run` module writes them.
//!
//! A dialect describes a problem as a [`Diagnostic`], and words the plain form itself, because that
//! form copies its reference's format. The rich and JSON forms start from a [`Report`], which has
//! file names in place of ids and adds the chain of calls.

mod notes;
mod printable;
mod report;
mod rich;
mod runaway;
mod suggest;

use crate::place::{FileNames, Place};
pub use notes::Notes;
pub use printable::printable;
pub use report::{Call, NamedPlace, Related, Report};
pub(crate) use report::{call_json, json_line, place_json};
pub use rich::find_word;
pub(crate) use rich::{Excerpt, Excerpts, render as render_rich};
pub use runaway::{cycle_in, runaway, show_cycle};
pub use suggest::{did_you_mean, is_one_slip_from, nearest};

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
    /// One JSON object on each line.
    Json,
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
    pub(crate) related: Option<(Place, &'a str)>,
    pub(crate) is_refusal: bool,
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
            related: None,
            is_refusal: false,
        }
    }

    /// The column, in bytes from 1. Zero is no column.
    pub fn column(mut self, column: u32) -> Self {
        self.column = (column != 0).then_some(column);
        self
    }

    /// The text to underline. If there is no column, the source line is searched for this text.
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
    pub fn related(mut self, place: Place, label: &'a str) -> Self {
        self.related = Some((place, label));
        self
    }

    /// Adds whatever `notes` has.
    pub fn with_notes(mut self, notes: &'a Notes) -> Self {
        self.help = notes.help.as_deref().or(self.help);
        self.related = notes.related.or(self.related);
        self.is_refusal |= notes.is_refusal;
        self
    }

    /// `program:file:line: message`, or `program: message` without a place.
    pub fn plain(&self, program: &[u8], files: &FileNames) -> Vec<u8> {
        let mut line = [program, b":"].concat();
        if self.place.line != 0 {
            line.extend_from_slice(&files.name(self.place.file));
            line.extend_from_slice(format!(":{}:", self.place.line).as_bytes());
        }
        [&line[..], b" ", self.message, b"\n"].concat()
    }
}
