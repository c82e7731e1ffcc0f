//! Errors and warnings.
//!
//! The plain form has gpp 2.27's wording and its line numbers, which are often not the true ones.
//! The rich and JSON forms have the true place.

use std::iter;
use std::rc::Rc;
use std::{io, mem};

use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity, cycle_in, runaway};
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::output::Failure;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use super::{Engine, Task};
use crate::scanner::Fault;

/// The run ends now, with this status. Its cause has been reported.
pub(crate) struct Halt(pub(crate) u8);

pub(crate) type Result<T = ()> = std::result::Result<T, Halt>;

/// The lowest `--warninglevel` at which a warning character is reported.
const SUSPECT_LEVEL: i64 = 2;

/// A message in the reference's format.
pub(crate) fn plain(file: &[u8], line: u32, severity: Severity, text: &[u8]) -> Vec<u8> {
    let severity = match severity {
        Severity::Error => "error",
        Severity::Warning | Severity::Note => "warning",
    };
    message!(file, format!(":{line}: {severity}: "), text, "\n")
}

impl Engine<'_> {
    #[cold]
    pub(crate) fn error(&mut self, text: impl AsRef<[u8]>) -> Halt {
        self.error_with(text.as_ref(), b"", None)
    }

    /// The error `what: reason`.
    #[cold]
    pub(crate) fn error_because(&mut self, what: &str, error: &io::Error) -> Halt {
        let (text, notes) = (message!(what, ": ", reason(error)), Notes::of_error(error));
        let diagnostic = Diagnostic::new(Severity::Error, self.file.place(), &text);
        self.report(&diagnostic.with_notes(&notes), Severity::Error, &text);
        Halt(1)
    }

    /// An error about `subject`, with `help` for the forms that have room for it.
    #[cold]
    pub(crate) fn error_with(&mut self, text: &[u8], subject: &[u8], help: Option<&[u8]>) -> Halt {
        let mut diagnostic = Diagnostic::new(Severity::Error, self.file.place(), text);
        if !subject.is_empty() {
            diagnostic = diagnostic.about(subject);
        }
        if let Some(help) = help {
            diagnostic = diagnostic.help(help);
        }
        self.report(&diagnostic, Severity::Error, text);
        Halt(1)
    }

    #[cold]
    pub(crate) fn warn(&mut self, text: impl AsRef<[u8]>) {
        let place = self.file.place();
        self.warn_at(place, text.as_ref());
    }

    fn warn_at(&mut self, place: Place, text: &[u8]) {
        let diagnostic = Diagnostic::new(Severity::Warning, place, text);
        self.report(&diagnostic, Severity::Warning, text);
    }

    /// Reports `diagnostic`, whose plain form says `text`.
    pub(crate) fn report(&mut self, diagnostic: &Diagnostic, severity: Severity, text: &[u8]) {
        let line = self.file.reference_line();
        self.sink.output.flush();
        let plain = plain(&self.file.name, line, severity, text);
        self.run.report(diagnostic, &plain);
    }

    /// Reports a syntax error. If an earlier string ran past the end of its line, it probably took
    /// the next string's opening quote for its end. That earlier string is then a likelier cause
    /// than the one that was left open.
    #[cold]
    pub(crate) fn fault(&mut self, fault: &Fault) -> Halt {
        let text = fault.message.as_bytes();
        let mut diagnostic = Diagnostic::new(Severity::Error, self.file.place(), text);
        if let Some((position, label)) = fault.culprit {
            diagnostic = match self.first_suspect {
                Some(place) => diagnostic.related(place, "this string may lack its end"),
                None => diagnostic.related(self.place_of(position), label),
            };
        }
        self.report(&diagnostic, Severity::Error, text);
        Halt(1)
    }

    /// The place of a position in the current text, or else of the call that it is in.
    pub(super) fn place_of(&mut self, position: usize) -> Place {
        let construct = self.file.place();
        if Rc::ptr_eq(&self.reading.buffer, &self.file.window) {
            return self.file.place_of(position);
        }
        construct
    }

    #[cold]
    pub(super) fn exceeded(&mut self, limit: Exceeded, symbol: Symbol) -> Halt {
        let name = self.names.name(symbol).to_vec();
        let text = self
            .recursion(limit)
            .unwrap_or_else(|| limit.to_string().into());
        self.error_with(&message!(name, ": ", text), &name, None)
    }

    /// The message for `limit`, if the cause is a macro that calls itself or a file that includes
    /// itself. This empties the call stack.
    fn recursion(&mut self, limit: Exceeded) -> Option<Vec<u8>> {
        let bodies = iter::from_fn(|| self.stack.pop())
            .filter(|frame| matches!(frame.state.task, Task::Body | Task::Alias(_)));
        if let Some(cycle) = cycle_in(bodies.map(|frame| frame.symbol)) {
            let names = Vec::from_iter(cycle.iter().map(|&symbol| self.names.name(symbol)));
            return Some(runaway(limit, "calls", &names));
        }
        let files = iter::once(&self.file).chain(self.includers.iter().rev());
        cycle_in(files.map(|file| &file.name)).map(|cycle| runaway(limit, "includes", &cycle))
    }

    /// Checks that the memory limit allows `more` bytes to be held.
    #[inline(always)]
    pub(crate) fn make_room(&mut self, more: usize) -> Result {
        let checked = self.run.budget().check(self.held() + more);
        checked.map_err(|limit| self.exceeded_here(limit))
    }

    /// Ends the run if a write has failed. Only a failure due to `--max-output` is reported with a
    /// place.
    #[inline(always)]
    pub(super) fn check_output(&mut self) -> Result {
        match self.sink.output.has_failed() {
            false => Ok(()),
            true => self.output_failed(),
        }
    }

    #[cold]
    fn output_failed(&mut self) -> Result {
        self.sink.output.check().map_err(|failure| match failure {
            Failure::Limit => self.exceeded_here(Exceeded::Output),
            _ => Halt(self.run.output_failed(&failure)),
        })
    }

    /// Reports a limit in the name of the innermost call, if there is one.
    #[cold]
    fn exceeded_here(&mut self, limit: Exceeded) -> Halt {
        match self.stack.innermost().map(|frame| frame.symbol) {
            Some(symbol) => self.exceeded(limit, symbol),
            None => self.error(limit.to_string()),
        }
    }

    #[cold]
    pub(super) fn warn_of_suspects(&mut self) {
        for suspect in mem::take(&mut self.findings.suspects) {
            self.warn_of_suspect(suspect.start);
        }
    }

    /// Warns of the strings in the file's own text that hold their warning character. Each warning
    /// has the line that the scanner had reached when it found that string. The scanner has since
    /// advanced to `seen`.
    #[cold]
    pub(super) fn warn_of_suspects_in_file(&mut self, seen: usize) {
        for suspect in mem::take(&mut self.findings.suspects) {
            self.file.seen = suspect.seen;
            self.warn_of_suspect(suspect.start);
        }
        self.file.seen = seen;
    }

    fn warn_of_suspect(&mut self, start: usize) {
        let place = self.place_of(start);
        self.first_suspect.get_or_insert(place);
        if self.options.warning_level >= SUSPECT_LEVEL {
            self.warn_at(place, b"possible comment/string termination problem");
        }
    }
}
