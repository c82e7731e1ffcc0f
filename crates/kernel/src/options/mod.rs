//! Command lines: the options that all applets share, a `getopt_long` parser for
//! the applets that have that syntax, and descriptions of options for any syntax.

mod description;
mod getopt;
mod shared;

use crate::diagnostics::did_you_mean;
pub use description::{Argument, Description, help_for, lacks_value};
pub use getopt::{Item, Parser, Row, describe, help};
pub use shared::{ENVIRONMENT_VARIABLE, Explain, Shared};

/// What a command line asks for. `T` is the applet's options.
#[derive(Debug, PartialEq, Eq)]
pub enum Request<T> {
    Run(Box<T>),
    /// Write this help or version text to standard output, and succeed.
    Print(Vec<u8>),
    /// Report these, and exit with status 1.
    Fail(Vec<Rejection>),
}

impl<T> Request<T> {
    /// Fails with one error, whose plain form `word` gives.
    pub fn fail(error: UsageError, word: impl FnOnce(&UsageError) -> Vec<u8>) -> Self {
        let plain = word(&error);
        Self::Fail(vec![Rejection { error, plain }])
    }
}

/// A [`UsageError`], with the whole lines that the applet's reference would write for it.
#[derive(Debug, PartialEq, Eq)]
pub struct Rejection {
    pub error: UsageError,
    pub plain: Vec<u8>,
}

/// A command line that cannot be understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsageError {
    /// What is wrong, without program name or newline.
    pub message: Vec<u8>,
    /// What might mend the command line. A plain form that copies a reference leaves it out.
    pub help: Option<Vec<u8>>,
}

impl UsageError {
    pub fn new(message: Vec<u8>) -> Self {
        Self {
            message,
            help: None,
        }
    }

    /// Adds the option nearest to the unknown `word`, of `options` and the shared ones.
    pub fn suggest(mut self, word: &[u8], options: &[Description]) -> Self {
        let shared = Shared::options();
        let spellings = options
            .iter()
            .chain(&shared)
            .flat_map(|option| &option.spellings);
        let names = spellings.map(|spelling| spelling.trim_end_matches('=').as_bytes());
        self.help = did_you_mean(split_assignment(word).0, names);
        self
    }
}

/// Splits `name=value` at its first equals sign.
pub fn split_assignment(text: &[u8]) -> (&[u8], Option<&[u8]>) {
    match memchr::memchr(b'=', text) {
        Some(at) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}
