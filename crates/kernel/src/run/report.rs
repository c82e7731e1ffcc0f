//! A run's diagnostics: the chain of calls and the source lines that they show, and where they go.

use std::io;

use super::Run;
use crate::diagnostics::{
    Call, Diagnostic, Excerpt, Excerpts, Format, Report, Severity, did_you_mean, json_line,
    render_rich,
};
use crate::host::{Host, InputFile};
use crate::observer::Observer;
use crate::options::Shared;
use crate::place::Place;
use crate::source::Utf8Mark;

/// The names that a run compares with unknown words, in all. A flood of mistakes among
/// thousands of names would otherwise take far longer than the run itself.
pub(super) const COMPARISONS: usize = 250_000;

impl Run<'_> {
    /// The help for an unknown `word` that is near one of `names`, if advice is shown.
    pub fn suggest<'a>(
        &self,
        word: &[u8],
        names: impl IntoIterator<Item = &'a [u8]>,
    ) -> Option<Vec<u8>> {
        let left = &self.comparisons_left;
        if !self.shows_advice() || left.get() == 0 {
            return None;
        }
        let count = |_: &&[u8]| left.set(left.get().saturating_sub(1));
        did_you_mean(word, names.into_iter().inspect(count))
    }

    /// Whether diagnostics take a form that has advice, which may be slow to find.
    pub fn shows_advice(&self) -> bool {
        self.presentation.format != Format::Plain || self.trusted_host().listener().is_some()
    }

    /// The calls that led to the observer's focus, innermost first.
    pub fn chain(&self) -> Vec<Call> {
        (self.observer()).map_or_else(Vec::new, |observer| {
            observer.chain(observer.focused(), &self.file_names)
        })
    }

    /// Up to `count` lines from `place` on, if their file can be read again and is not huge.
    pub fn lines(&self, place: Place, count: usize) -> Option<Vec<u8>> {
        let open = || self.reopen(&self.file_names.name(place.file));
        (self.lines.borrow_mut().lines(place, count, &open)).map(Vec::from)
    }

    /// The line at `place`, if its file can be read again.
    pub(super) fn line(&self, place: Place) -> Option<Vec<u8>> {
        let open = || self.reopen(&self.file_names.name(place.file));
        self.lines.borrow_mut().line(place, &open).map(Vec::from)
    }

    /// Writes `plain`, or else the form that was asked for, with the chain of the
    /// observer's focus. The exit status is the dialect's business.
    pub fn report(&self, diagnostic: &Diagnostic, plain: &[u8]) {
        if diagnostic.is_refusal {
            self.refusal_reported.set(true);
        }
        let is_about_interrupt = diagnostic.severity == Severity::Error
            && self.limits().interrupt.is_delivered()
            && !self.interrupt_reported.replace(true);
        // The rich and JSON forms say more, so they are counted once they are rendered.
        let admit = |length| is_about_interrupt || self.host.allowance.take(length);
        if !self.shows_advice() {
            let written = admit(plain.len()).then(|| self.trusted_host().stderr().write_all(plain));
            self.stderr_failed
                .update(|failed| failed || matches!(written, Some(Err(_))));
            return;
        }
        let mut report = Report::new(diagnostic, &self.file_names, self.chain());
        if diagnostic.severity == Severity::Error
            && self.observer.as_ref().is_some_and(Observer::has_given_up)
        {
            report.help.get_or_insert_with(|| {
                "--lint shows the chain of calls even in a run this long, and may name the cause".into()
            });
        }
        let excerpts = |report: &Report| self.excerpts(diagnostic, report);
        if self
            .presentation
            .deliver(self.trusted_host(), report, plain, excerpts, admit)
            .is_err()
        {
            self.stderr_failed.set(true);
        }
    }

    /// Writes `text` to standard error as it is.
    pub(super) fn tell(&self, text: &[u8]) {
        if self.host.stderr().write_all(text).is_err() {
            self.stderr_failed.set(true);
        }
    }

    /// Failing a better clue, the caret goes under the innermost macro that the line names.
    fn excerpts(&self, diagnostic: &Diagnostic, report: &Report) -> Excerpts {
        let macros = report.chain.iter().map(|call| call.name.as_bytes());
        let subjects: Vec<_> = diagnostic.subject.into_iter().chain(macros).collect();
        let line = self.line(diagnostic.place);
        let related = diagnostic.related.and_then(|(place, _)| self.line(place));
        Excerpts {
            place: line.map(|line| Excerpt::new(&line, diagnostic.column, &subjects)),
            related: related.map(|line| Excerpt::new(&line, None, &subjects)),
        }
    }

    /// `#line` can name any file, so only one that the run has read is shown.
    fn reopen(&self, path: &[u8]) -> Option<Box<dyn InputFile>> {
        if !self.host.has_read(path) || !self.host.status(path).ok()?.is_regular {
            return None;
        }
        Some(self.decode(self.host.open_routed(path).ok()?, Utf8Mark::Drop))
    }
}

/// How messages look.
#[derive(Clone, Copy)]
pub(super) struct Presentation {
    pub(super) format: Format,
    pub(super) colour: bool,
}

impl Presentation {
    /// What the options ask for, or else what suits standard error. Asking for colour implies
    /// the rich form, since the plain one has none.
    pub(super) fn choose(shared: &Shared, host: &dyn Host) -> Self {
        let is_for_people = shared.colour == Some(true) || host.stderr_is_terminal();
        let allows_colour = || {
            host.variable("NO_COLOR")
                .is_none_or(|value| value.is_empty())
                && host.variable("TERM").is_none_or(|name| name != b"dumb")
        };
        Self {
            format: shared.diagnostics.unwrap_or(if is_for_people {
                Format::Rich
            } else {
                Format::Plain
            }),
            colour: shared
                .colour
                .unwrap_or_else(|| is_for_people && allows_colour()),
        }
    }

    /// Hands a report to the host's listener, or writes it to standard error, if `admit` allows its length.
    pub(super) fn deliver(
        self,
        host: &dyn Host,
        report: Report,
        plain: &[u8],
        excerpts: impl FnOnce(&Report) -> Excerpts,
        admit: impl FnOnce(usize) -> bool,
    ) -> io::Result<()> {
        if let Some(listener) = host.listener() {
            if admit(plain.len()) {
                listener.receive(report);
            }
            return Ok(());
        }
        let text = match self.format {
            Format::Plain => plain.to_vec(),
            Format::Json => json_line(&report.json()).into_bytes(),
            Format::Rich => render_rich(&report, &excerpts(&report), self.colour).into_bytes(),
        };
        match admit(text.len()) {
            true => host.stderr().write_all(&text),
            false => Ok(()),
        }
    }
}
