//! Messages about the input, and their plain rendering.

use std::io;

use crate::source::{Place, Sources};

/// One message and the place that it is about.
pub struct Diagnostic<'a> {
    pub place: Place,
    pub message: &'a [u8],
}

impl Diagnostic<'_> {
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
