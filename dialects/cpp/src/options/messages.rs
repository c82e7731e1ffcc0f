//! The messages about a command line.

use macrobox_kernel::diagnostics::did_you_mean;
use macrobox_kernel::message;
use macrobox_kernel::options::{Rejection, Shared, UsageError, split_assignment};
use macrobox_kernel::run::Invocation;

use crate::config::warnings::{Warning, Warnings};

/// A warning about a command line, or a part of what `-v` prints.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Remark {
    pub plain: Vec<u8>,
    warning: Option<Vec<u8>>,
}

impl Remark {
    /// Writes the remark to standard error, in the form that `invocation` asks for.
    pub fn tell(&self, invocation: Invocation) {
        match &self.warning {
            Some(warning) => invocation.warn(warning, &self.plain),
            // Nothing more can be said if standard error itself fails.
            None => _ = invocation.host.stderr().write_all(&self.plain),
        }
    }
}

#[derive(Default)]
pub(super) struct Log {
    pub program: Vec<u8>,
    /// All but the errors.
    pub remarks: Vec<Remark>,
    errors: Vec<UsageError>,
}

impl Log {
    pub fn has_failed(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn error(&mut self, parts: &[&[u8]]) {
        self.errors.push(UsageError::new(parts.concat()));
    }

    /// A value is part of the mistake only where `known` lists values.
    pub fn unknown_option<'a>(&mut self, word: &[u8], known: impl Iterator<Item = &'a [u8]>) {
        let shared: Vec<_> = Shared::options()
            .into_iter()
            .flat_map(|option| option.spellings)
            .collect();
        let known: Vec<_> = known.collect();
        let names = || {
            known
                .iter()
                .copied()
                .chain(shared.iter().map(String::as_bytes))
        };
        let mut error = UsageError::new(message!("unrecognized command-line option '", word, "'"));
        // The name `-std` is right, and its values are not listed.
        if !word.starts_with(b"-std=") {
            error.help = did_you_mean(word, names())
                .or_else(|| did_you_mean(split_assignment(word).0, names()));
        }
        self.errors.push(error);
    }

    pub fn warn(&mut self, warnings: &Warnings, warning: Warning, parts: &[&[u8]]) {
        match (
            warnings.is_on(warning) && !warnings.silent && !warnings.only_errors,
            warnings.is_error(warning),
        ) {
            (true, true) => self.error(parts),
            (true, false) => self.remark("warning", parts),
            (false, _) => {}
        }
    }

    pub fn remark(&mut self, severity: &str, parts: &[&[u8]]) {
        self.remarks.push(Remark {
            plain: message!(self.program, ": ", severity, ": ", parts.concat(), "\n"),
            warning: Some(parts.concat()),
        });
    }

    /// Adds text that has the same form whatever that of diagnostics.
    pub fn print(&mut self, plain: Vec<u8>) {
        self.remarks.push(Remark {
            plain,
            warning: None,
        });
    }

    /// The errors, each with its plain form.
    pub fn rejections(&self) -> Vec<Rejection> {
        let reject = |error: &UsageError| {
            let help = error.help.as_ref().map(|help| message!("; ", help));
            Rejection {
                plain: message!(
                    self.program,
                    ": error: ",
                    error.message,
                    help.unwrap_or_default(),
                    "\n"
                ),
                error: error.clone(),
            }
        };
        self.errors.iter().map(reject).collect()
    }
}
