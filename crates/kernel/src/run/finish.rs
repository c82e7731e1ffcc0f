//! The end of a run: its last errors, its reports, and the files that success allows.

use std::io;

use super::{Run, depfile};
use crate::diagnostics::{Diagnostic, Severity, printable};
use crate::message;
use crate::message::reason;
use crate::observer::CallId;
use crate::output::{CLOSED_PIPE, Failure, Output};
use crate::place::Place;

/// Success, or the message for a failure.
pub(super) type Outcome = Result<(), Vec<u8>>;

impl Run<'_> {
    /// Ends the run, whatever its `status` so far, and tells the final one.
    pub fn finish(&self, output: &mut Output, status: u8) -> u8 {
        if let Some(observer) = self.observer() {
            observer.focus(CallId::default());
        }
        let mut status = status.max(self.close(output));
        // The profile comes first, so that it does not count the time of explaining.
        status = status.max(self.status_of(self.write_profile()));
        if let Some(explanation) = output.explanation() {
            status = status.max(self.status_of(self.explain(explanation)));
        }
        status = status
            .max(self.refusal_status())
            .max(self.interrupt_status())
            .max(self.stderr_failed.get().into());
        if status != 0 {
            return status;
        }
        // The output comes last: it must not look up to date if its rule is not.
        self.status_of(self.write_depfile().and_then(|()| self.commit_output()))
    }

    fn close(&self, output: &mut Output) -> u8 {
        output.close();
        (output.check()).map_or_else(|failure| self.output_failed(&failure), |()| 0)
    }

    /// Reports a failure of the output without a place, and tells the exit status for it.
    pub fn output_failed(&self, failure: &Failure) -> u8 {
        match failure {
            Failure::ClosedPipe => CLOSED_PIPE,
            _ => self.status_of(Err(failure.to_string().into())),
        }
    }

    /// A refusal fails the run even if the dialect took it for a missing file.
    fn refusal_status(&self) -> u8 {
        match self.host.take_refusal() {
            None => 0,
            Some(_) if self.refusal_reported.get() => 1,
            Some((refusal, subject)) => {
                self.status_of(Err(message!("'", subject, "': ", refusal.to_string())))
            }
        }
    }

    /// An interrupt fails the run even if the dialect came to its end before noticing.
    fn interrupt_status(&self) -> u8 {
        let interrupt = &self.limits().interrupt;
        match interrupt.raised() {
            None => 0,
            Some(_) if self.interrupt_reported.get() => 1,
            Some(_) => self.status_of(interrupt.check().map_err(|it| it.to_string().into())),
        }
    }

    /// Reports the `outcome` if it is a failure, and tells the exit status for it.
    fn status_of(&self, outcome: Outcome) -> u8 {
        let Err(text) = outcome else {
            return 0;
        };
        let diagnostic = Diagnostic::new(Severity::Error, Place::default(), &text);
        self.report(
            &diagnostic,
            &diagnostic.plain(&self.program, &self.file_names),
        );
        1
    }

    fn write_depfile(&self) -> Outcome {
        let Some(path) = &self.shared.depfile else {
            return Ok(());
        };
        let mut targets = self.shared.dep_targets.clone();
        if targets.is_empty() {
            let stem = path.strip_suffix(b".d").unwrap_or(path);
            targets.push(self.output_path.as_deref().unwrap_or(stem).to_vec());
        }
        // A pipe or a device is always newer than the target, or gone.
        let mut files = self.host.files_read();
        files.retain(|file| {
            !self
                .trusted_host()
                .status(file)
                .is_ok_and(|status| !status.is_regular)
        });
        if let Some(name) = (targets.iter().chain(&files)).find(|name| !depfile::can_name(name)) {
            let shown = printable(&String::from_utf8_lossy(name));
            let problem = "make and ninja share no way to write the name";
            return Err(message!(
                "cannot write '",
                path,
                "': ",
                problem,
                " '",
                shown,
                "'"
            ));
        }
        self.write_file(path, &depfile::render(&targets, &files, &self.inputs))
    }

    pub(super) fn write_file(&self, path: &[u8], contents: &[u8]) -> Outcome {
        (self.trusted_host().write_file(path, contents)).map_err(|error| cannot_write(path, &error))
    }

    fn commit_output(&self) -> Outcome {
        let (Some(path), Some(file)) = (&self.output_path, self.output_file.get()) else {
            return Ok(());
        };
        file.borrow_mut()
            .commit()
            .map_err(|error| cannot_write(path, &error))
    }
}

fn cannot_write(path: &[u8], error: &io::Error) -> Vec<u8> {
    message!("cannot write '", path, "': ", reason(error))
}
