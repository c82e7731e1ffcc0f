//! Acting on a command line that has been read: run, print or fail.

use std::io;

use super::report::Presentation;
use crate::diagnostics::{Diagnostic, Excerpts, Report, Severity};
use crate::host::Host;
use crate::message;
use crate::message::reason;
use crate::options::{Rejection, Request, Shared, UsageError};
use crate::output::CLOSED_PIPE;
use crate::place::{FileNames, Place};

/// How an applet was started.
#[derive(Clone, Copy)]
pub struct Invocation<'a> {
    /// The name that messages begin with.
    pub program: &'a [u8],
    pub arguments: &'a [Vec<u8>],
    pub host: &'a dyn Host,
}

impl Invocation<'_> {
    /// Does what the command line requests, and tells the exit status. `run` gets the options of a run.
    pub fn obey<T>(self, request: Request<T>, run: impl FnOnce(Box<T>) -> u8) -> u8 {
        match request {
            Request::Run(options) => run(options),
            Request::Print(text) => self.print(&text),
            Request::Fail(rejections) => {
                rejections.iter().for_each(|it| self.report(it));
                1
            }
        }
    }

    /// Reports a fault of the command line, in the format that the rest of that line asks for.
    pub fn report(self, Rejection { error, plain }: &Rejection) {
        let mut diagnostic = Diagnostic::new(Severity::Error, Place::default(), &error.message);
        diagnostic.help = error.help.as_deref();
        self.tell(&diagnostic, plain);
    }

    /// Gives a warning outside a run, in the format that the command line asks for.
    pub fn warn(self, message: &[u8], plain: &[u8]) {
        self.tell(
            &Diagnostic::new(Severity::Warning, Place::default(), message),
            plain,
        );
    }

    fn tell(self, diagnostic: &Diagnostic, plain: &[u8]) {
        let asked = Shared::salvage(self.host, self.arguments);
        let report = Report::new(diagnostic, &FileNames::default(), Vec::new());
        let presentation = Presentation::choose(&asked, self.host);
        // Nothing more can be said if standard error itself fails.
        let _ = presentation.deliver(self.host, report, plain, |_| Excerpts::default(), |_| true);
    }

    /// Reports a write that failed outside a run, and tells the exit status.
    pub fn write_failed(self, error: &io::Error) -> u8 {
        if error.kind() == io::ErrorKind::BrokenPipe {
            return CLOSED_PIPE;
        }
        let error = UsageError::new(message!("write error: ", reason(error)));
        let plain = message!(self.program, ": ", error.message, "\n");
        self.report(&Rejection { error, plain });
        1
    }

    fn print(self, text: &[u8]) -> u8 {
        let written = (self.host.stdout())
            .and_then(|mut stdout| stdout.write_all(text).and_then(|()| stdout.flush()));
        written.map_or_else(|error| self.write_failed(&error), |()| 0)
    }
}
