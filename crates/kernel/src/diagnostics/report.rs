//! A diagnostic that stands on its own, and its JSON form.

use std::fmt;

use serde_json::{Value, json};

use super::{Diagnostic, Severity};
use crate::source::{Place, Sources};

/// A diagnostic for programs. Bytes that are not UTF-8 have become U+FFFD.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub severity: Severity,
    pub location: Option<Location>,
    /// In bytes, from 1.
    pub column: Option<u32>,
    pub message: String,
    pub help: Option<String>,
    pub culprit: Option<Culprit>,
    /// The calls that led here, innermost first, with recursion folded.
    pub chain: Vec<Call>,
}

/// A line of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    pub file: String,
    pub line: u32,
}

/// Where the cause of a problem most likely lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Culprit {
    pub location: Location,
    pub message: String,
}

/// One link of a chain of calls.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub name: String,
    pub called: Option<Location>,
    /// A built-in, or a macro from the command line, has no such place.
    pub defined: Option<Location>,
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

impl Location {
    pub(crate) fn of(place: Place, sources: &Sources) -> Option<Self> {
        (place.line != 0).then(|| Self {
            file: text(sources.name(place.file)),
            line: place.line,
        })
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.line)
    }
}

impl fmt::Display for Call {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)?;
        for (verb, location) in [("called", &self.called), ("defined", &self.defined)] {
            if let Some(location) = location {
                write!(formatter, ", {verb} at {location}")?;
            }
        }
        Ok(())
    }
}

impl Call {
    /// A line for each call of `chain`, in at most `room` lines. The middle is left
    /// out, and more is kept of the outer calls, which are the user's own.
    pub(crate) fn outline(chain: &[Self], room: usize) -> Vec<String> {
        let mut lines: Vec<_> = chain.iter().map(|call| format!("in {call}")).collect();
        if chain.len() > room {
            let (inner, omitted) = (room / 3, chain.len() - (room - 1));
            lines.splice(
                inner..inner + omitted,
                [format!("... {omitted} more calls")],
            );
        }
        lines
    }
}

impl Report {
    pub(crate) fn new(diagnostic: &Diagnostic, sources: &Sources, chain: Vec<Call>) -> Self {
        Self {
            severity: diagnostic.severity,
            location: Location::of(diagnostic.place, sources),
            column: diagnostic.column,
            message: text(diagnostic.message),
            help: diagnostic.help.map(text),
            culprit: diagnostic.culprit.and_then(|(place, label)| {
                Some(Culprit {
                    location: Location::of(place, sources)?,
                    message: label.into(),
                })
            }),
            chain,
        }
    }

    /// One line. Every key is always there, with `null` for what is not known.
    pub(super) fn json(&self) -> String {
        let chain: Vec<_> = (self.chain.iter())
            .map(|call| {
                let defined = call
                    .defined
                    .as_ref()
                    .map(|place| located(Some(place), json!({})));
                located(
                    call.called.as_ref(),
                    json!({"macro": call.name, "defined": defined}),
                )
            })
            .collect();
        let culprit = (self.culprit.as_ref())
            .map(|culprit| located(Some(&culprit.location), json!({"message": culprit.message})));
        let object = json!({
            "severity": match self.severity {
                Severity::Note => "note",
                Severity::Warning => "warning",
                Severity::Error => "error",
            },
            "column": self.column,
            "message": self.message,
            "help": self.help,
            "culprit": culprit,
            "chain": chain,
        });
        format!("{}\n", located(self.location.as_ref(), object))
    }
}

fn located(location: Option<&Location>, mut object: Value) -> Value {
    object["file"] = json!(location.map(|location| &location.file));
    object["line"] = json!(location.map(|location| location.line));
    object
}
