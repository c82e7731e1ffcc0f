//! A run's diagnostics: the chain of calls and the source lines that they show.

use super::Run;
use crate::diagnostics::{Call, Diagnostic, Excerpt, Excerpts, Format, Report, Severity, deliver};
use crate::host::{Host, Reader};
use crate::observer::Observer;
use crate::source::{Place, Sources, Utf8Mark};

impl Run<'_> {
    /// Whether diagnostics take a form that has advice, which may be dear to find.
    pub fn shows_advice(&self) -> bool {
        self.format != Format::Plain || self.trusted_host().listener().is_some()
    }

    /// The calls that led to the observer's focus, innermost first.
    pub fn chain(&self, sources: &Sources) -> Vec<Call> {
        (self.observer()).map_or_else(Vec::new, |observer| {
            observer.chain(observer.focused(), sources)
        })
    }

    /// Up to `count` lines from `place` on, if their file can be read again and is not huge.
    pub fn lines(&self, sources: &Sources, place: Place, count: usize) -> Option<Vec<u8>> {
        let open = || self.reopen(sources.name(place.file));
        (self.lines.borrow_mut().lines(place, count, &open)).map(Vec::from)
    }

    /// Writes `plain`, or else the form that was asked for, with the chain of the
    /// observer's focus. The exit status is the dialect's business.
    pub fn report(&self, sources: &Sources, diagnostic: &Diagnostic, plain: &[u8]) {
        if self.shared.sandbox && memchr::memmem::find(diagnostic.message, b"the sandbox").is_some()
        {
            self.told_of_sandbox.set(true);
        }
        if !self.shows_advice() {
            return self.tell(plain);
        }
        let mut report = Report::new(diagnostic, sources, self.chain(sources));
        if diagnostic.severity == Severity::Error
            && self.observer.as_ref().is_some_and(Observer::has_given_up)
        {
            report.help.get_or_insert_with(|| {
                "--diagnostics=rich shows the chain of calls in a run this long".into()
            });
        }
        let excerpts = |report: &Report| self.excerpts(sources, diagnostic, report);
        if deliver(self.trusted_host(), self.format, report, plain, excerpts).is_err() {
            self.stderr_failed.set(true);
        }
    }

    /// Writes `text` to standard error as it is.
    pub(super) fn tell(&self, text: &[u8]) {
        if self.guard.stderr().write_all(text).is_err() {
            self.stderr_failed.set(true);
        }
    }

    /// Failing a better clue, the caret goes under the innermost macro that the line names.
    fn excerpts(&self, sources: &Sources, diagnostic: &Diagnostic, report: &Report) -> Excerpts {
        let macros = report.chain.iter().map(|call| call.name.as_bytes());
        let subjects: Vec<_> = diagnostic.subject.into_iter().chain(macros).collect();
        let mut lines = self.lines.borrow_mut();
        let mut line_at = |place: Place| {
            Some(
                lines
                    .line(place, &|| self.reopen(sources.name(place.file)))?
                    .to_vec(),
            )
        };
        let line = line_at(diagnostic.place);
        let culprit = diagnostic.culprit.and_then(|(place, _)| line_at(place));
        Excerpts {
            place: line.map(|line| Excerpt::new(&line, diagnostic.column, &subjects)),
            culprit: culprit.map(|line| Excerpt::new(&line, None, &subjects)),
        }
    }

    /// `#line` can name any file, so only one that the run has read is shown.
    fn reopen(&self, path: &[u8]) -> Option<Box<dyn Reader>> {
        if !self.guard.has_read(path) || !self.guard.status(path).ok()?.is_regular {
            return None;
        }
        Some(self.decode(self.guard.open(path).ok()?, Utf8Mark::Drop))
    }
}
