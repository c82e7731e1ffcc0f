//! Warnings, errors and the exit status.

use std::io::{self, Write};

use macrobox_kernel::diagnostics::{Diagnostic, Severity, reason};
use macrobox_kernel::expansion::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::output::Failure;

use crate::options::Options;
use crate::state::State;

/// The run ends now, with this status. Its cause has been reported.
pub(crate) struct Halt(pub(crate) u8);

pub(crate) type Result<T = ()> = std::result::Result<T, Halt>;

/// What a shell reports for a process that a closed pipe has ended.
const CLOSED_PIPE: u8 = 141;

pub(crate) struct Reporter {
    pub(crate) program: Vec<u8>,
    /// Whether warnings about the number of arguments are off.
    pub(crate) quiet: bool,
    /// Whether the run will end with status 1.
    pub(crate) failed: bool,
    fatal_warnings: u8,
    stderr: Box<dyn Write>,
}

impl Reporter {
    pub(crate) fn new(program: &[u8], options: &Options, stderr: Box<dyn Write>) -> Self {
        Self {
            program: program.to_vec(),
            quiet: options.quiet,
            failed: false,
            fatal_warnings: options.fatal_warnings,
            stderr,
        }
    }
}

impl State<'_> {
    /// Writes to standard error, after all output that came before.
    pub(crate) fn write_stderr(&mut self, text: &[u8]) {
        self.output.flush();
        self.debug.flush();
        self.reporter.failed |= self.reporter.stderr.write_all(text).is_err();
    }

    /// A message that has no effect on the status.
    pub(crate) fn note(&mut self, message: &[u8]) {
        let line = Diagnostic::new(Severity::Warning, self.place, message)
            .plain(&self.reporter.program, &self.sources);
        self.write_stderr(&line);
    }

    /// One `-E` makes a warning fail the run, and two make it the last thing done.
    pub(crate) fn warn(&mut self, message: &[u8]) -> Result {
        self.note(message);
        self.reporter.failed |= self.reporter.fatal_warnings > 0;
        if self.reporter.fatal_warnings > 1 {
            Err(Halt(1))
        } else {
            Ok(())
        }
    }

    /// The run goes on, but will fail.
    pub(crate) fn error(&mut self, message: &[u8]) -> Result {
        self.reporter.failed = true;
        self.warn(message)
    }

    pub(crate) fn fatal(&mut self, message: &[u8]) -> Halt {
        self.note(message);
        Halt(1)
    }

    #[cold]
    pub(crate) fn exceeded(&mut self, limit: Exceeded, name: Vec<u8>) -> Halt {
        self.fatal(&message!(
            "ERROR: in macro `",
            name,
            "': ",
            limit.to_string()
        ))
    }

    /// Ends the run if a write has failed.
    #[inline]
    pub(crate) fn check_output(&mut self) -> Result {
        if self.output.has_failed() {
            Err(self.output_failed())
        } else {
            Ok(())
        }
    }

    #[cold]
    fn output_failed(&mut self) -> Halt {
        let text = match self.output.take_failure() {
            Some(Failure::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
                return Halt(CLOSED_PIPE);
            }
            Some(Failure::Write(error)) => format!("write error: {}", reason(&error)),
            Some(Failure::Spill(error)) => {
                format!("cannot keep a diversion on disk: {}", reason(&error))
            }
            Some(Failure::Limit) | None => format!("ERROR: {}", Exceeded::Output),
        };
        let halt = self.fatal(text.as_bytes());
        // Reporting flushes, which may fail in the same way again.
        self.output.take_failure();
        halt
    }
}
