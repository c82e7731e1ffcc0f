//! A diagnostic that needs none of the run's tables to be understood, and its JSON form.

use std::fmt;

use serde_json::{Value, json};

use super::printable::{is_active, printable};
use super::{Diagnostic, Severity};
use crate::message::clipped;
use crate::place::{FileNames, Place};

/// A diagnostic for programs. Bytes that are not UTF-8 have become U+FFFD.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub severity: Severity,
    pub location: Option<NamedPlace>,
    /// In bytes, from 1.
    pub column: Option<u32>,
    pub message: String,
    pub help: Option<String>,
    pub related: Option<Related>,
    /// The calls that led here, innermost first, with recursion folded.
    pub chain: Vec<Call>,
}

/// A line of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedPlace {
    pub file: String,
    pub line: u32,
}

/// Where the cause of a problem most likely lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Related {
    pub location: NamedPlace,
    pub message: String,
}

/// One link of a chain of calls.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub name: String,
    pub called: Option<NamedPlace>,
    /// Where the macro was defined. `None` for a built-in or a macro from the command line.
    pub defined: Option<NamedPlace>,
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(&clipped(bytes)).into_owned()
}

impl NamedPlace {
    pub(crate) fn of(place: Place, files: &FileNames) -> Option<Self> {
        (place.line != 0).then(|| Self {
            file: text(&files.name(place.file)),
            line: place.line,
        })
    }
}

impl fmt::Display for NamedPlace {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", printable(&self.file), self.line)
    }
}

impl fmt::Display for Call {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&printable(&self.name))?;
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
    pub(crate) fn new(diagnostic: &Diagnostic, files: &FileNames, chain: Vec<Call>) -> Self {
        Self {
            severity: diagnostic.severity,
            location: NamedPlace::of(diagnostic.place, files),
            column: diagnostic.column,
            message: text(diagnostic.message),
            help: diagnostic.help.map(text),
            related: diagnostic.related.and_then(|(place, label)| {
                Some(Related {
                    location: NamedPlace::of(place, files)?,
                    message: label.into(),
                })
            }),
            chain,
        }
    }

    /// Every key is always there, with `null` for what is not known.
    pub(crate) fn json(&self) -> Value {
        let chain = Vec::from_iter(self.chain.iter().map(call_json));
        let related = (self.related.as_ref())
            .map(|related| located(Some(&related.location), json!({"message": related.message})));
        let object = json!({
            "severity": match self.severity {
                Severity::Note => "note",
                Severity::Warning => "warning",
                Severity::Error => "error",
            },
            "column": self.column,
            "message": self.message,
            "help": self.help,
            "culprit": related,
            "chain": chain,
        });
        located(self.location.as_ref(), object)
    }
}

pub(crate) fn call_json(call: &Call) -> Value {
    let defined = (call.defined.as_ref()).map(|place| located(Some(place), json!({})));
    located(
        call.called.as_ref(),
        json!({"macro": call.name, "defined": defined}),
    )
}

/// `file` and `line`, or `null` for no place.
pub(crate) fn place_json(place: Place, files: &FileNames) -> Value {
    NamedPlace::of(place, files).map_or(Value::Null, |place| located(Some(&place), json!({})))
}

/// `value` as one line, with every character that a terminal acts on escaped. JSON itself requires
/// that only for the first 32 control characters.
pub(crate) fn json_line(value: &Value) -> String {
    let mut line = String::new();
    for letter in value.to_string().chars() {
        match is_active(letter) {
            true => line += &format!("\\u{:04x}", u32::from(letter)),
            false => line.push(letter),
        }
    }
    line + "\n"
}

fn located(location: Option<&NamedPlace>, mut object: Value) -> Value {
    object["file"] = json!(location.map(|location| &location.file));
    object["line"] = json!(location.map(|location| location.line));
    object
}
