//! What a run shows of itself: `--explain`, `--explain-page`, `--macro-profile` and `--lint`.

use std::rc::Rc;

use serde_json::Value;

use super::Run;
use super::finish::Outcome;
use crate::diagnostics::{Diagnostic, Format, Report, Severity, json_line};
use crate::host::Host;
use crate::host::path::base_name;
use crate::message;
use crate::observer::{Explanation, Log, Page, Recorder, Selection, SourceLine, Style};
use crate::options::{Explain, Shared};
use crate::place::{FileId, FileNames, Place};

/// The width of an outline when `COLUMNS` does not give one.
const USUAL_WIDTH: usize = 100;
/// After this many findings the lint says no more.
const MOST_FINDINGS: usize = 10_000;

/// An empty log for the steps that the options ask for, if they ask for any.
pub(super) fn step_log(
    host: &dyn Host,
    shared: &Shared,
    inputs: &[Vec<u8>],
    names: &Rc<FileNames>,
) -> Option<Log> {
    let (files, line) = match (&shared.explain, &shared.explain_page) {
        (Some(Explain::Source { file, line }), page) => {
            (std::slice::from_ref(file), page.is_none().then_some(*line))
        }
        (_, Some(_)) => (inputs, None),
        _ => return None,
    };
    let selection = Selection::new(files.iter().map(Vec::as_slice), line, host, names.clone());
    Some(Log::new(selection, shared.limits().memory))
}

impl Run<'_> {
    /// Whether the steps of calls are recorded or checked. A dialect then takes its general path,
    /// where it sees every call whole.
    #[inline]
    pub fn inspects(&self) -> bool {
        self.lints() || self.recorder().is_some()
    }

    #[inline]
    pub fn recorder(&self) -> Option<Recorder<'_>> {
        self.observer.as_ref()?.recorder()
    }

    /// Whether `--lint` is on.
    #[inline]
    pub fn lints(&self) -> bool {
        self.shared.lint.is_some()
    }

    /// The warning for a finding of the lint `name`, for the dialect to report as its own. `None` if
    /// that lint is off, or has said the same of this place before.
    pub fn finding(&self, name: &str, place: Place, text: &[u8]) -> Option<Vec<u8>> {
        let is_on = !self
            .shared
            .lint
            .as_ref()?
            .iter()
            .any(|dropped| dropped == name);
        let (warning, mut findings) = (
            message!(text, " [lint: ", name, "]"),
            self.findings.borrow_mut(),
        );
        let is_new = is_on
            && findings.len() < MOST_FINDINGS
            && findings.insert((place.file, place.line, warning.clone()));
        is_new.then_some(warning)
    }

    /// Answers `--explain`, and writes the page.
    pub(super) fn explain(&self, explanation: &Explanation) -> Outcome {
        match &self.shared.explain {
            Some(Explain::Output(_)) => self.explain_output(explanation),
            Some(Explain::Source { file, line }) => self.explain_source(file, *line),
            None => {}
        }
        let Some(path) = &self.shared.explain_page else {
            return Ok(());
        };
        let read_file = |file: FileId| self.lines(Place { file, line: 1 }, u32::MAX as usize);
        let page = Page {
            title: &self.title(),
            names: &self.file_names,
            read_file: &read_file,
            line: match self.shared.explain {
                Some(Explain::Source { line, .. }) => Some(line),
                _ => None,
            },
            depth: self.shared.explain_depth,
        };
        self.write_report(path, &explanation.page(&page))
    }

    /// A request in the environment also reaches the helper runs of a tool such as
    /// autoconf. So those without the line say nothing, and the others name their input.
    fn explain_output(&self, explanation: &Explanation) {
        let is_inherited = self.shared.explain_is_inherited;
        if explanation.has_line() || !is_inherited {
            let input = self
                .inputs
                .last()
                .filter(|_| is_inherited)
                .map(|path| base_name(path));
            let names = &self.file_names;
            self.answer(
                Place::default(),
                || explanation.render(names, input),
                || explanation.json(names, input),
            );
        }
    }

    fn explain_source(&self, file: &[u8], line: u32) {
        let Some(log) = self
            .observer
            .as_ref()
            .and_then(|observer| observer.finished_log())
        else {
            return;
        };
        let read_line = |place| self.line(place);
        let answer = SourceLine::new(&log, (file, line), &self.file_names, &read_line);
        if answer.was_read() || !self.shared.explain_is_inherited {
            let depth = self.shared.explain_depth;
            self.answer(
                answer.place(),
                || answer.render(self.style()),
                || answer.json(depth),
            );
        }
    }

    fn style(&self) -> Style {
        let columns = self.trusted_host().variable("COLUMNS");
        let width = columns.and_then(|digits| str::from_utf8(&digits).ok()?.parse().ok());
        Style {
            depth: self.shared.explain_depth,
            width: width
                .filter(|width| (40..1000).contains(width))
                .unwrap_or(USUAL_WIDTH),
            colour: self.presentation.colour,
        }
    }

    /// Gives an explanation as text, or among JSON diagnostics as a note with a title and data.
    fn answer(&self, place: Place, text: impl Fn() -> String, json: impl Fn() -> (String, Value)) {
        let note = |text: &str| {
            let diagnostic = Diagnostic::new(Severity::Note, place, text.trim_end().as_bytes());
            Report::new(&diagnostic, &self.file_names, Vec::new())
        };
        if let Some(listener) = self.trusted_host().listener() {
            listener.receive(note(&text()));
        } else if self.presentation.format == Format::Json {
            let (title, explanation) = json();
            let mut object = note(&title).json();
            object["explanation"] = explanation;
            self.tell(json_line(&object).as_bytes());
        } else {
            self.tell(text().as_bytes());
        }
    }

    pub(super) fn write_profile(&self) -> Outcome {
        let (Some(path), Some(observer)) = (&self.shared.profile, self.observer()) else {
            return Ok(());
        };
        self.write_report(path, &observer.profile(path, &self.title()))
    }

    /// The program and its inputs, as a heading.
    fn title(&self) -> Vec<u8> {
        let paths = [&self.program].into_iter().chain(&self.inputs);
        Vec::from_iter(paths.map(|path| base_name(path))).join(&b' ')
    }

    /// In `pattern`, `%p` is the process id. `-` is standard error, since the output must not change.
    fn write_report(&self, pattern: &[u8], text: &str) -> Outcome {
        if pattern == b"-" {
            self.tell(text.as_bytes());
            return Ok(());
        }
        self.write_file(
            &with_process_id(pattern, self.host.process_id()),
            text.as_bytes(),
        )
    }
}

fn with_process_id(mut pattern: &[u8], id: u32) -> Vec<u8> {
    let mut path = Vec::new();
    while let Some(at) = memchr::memmem::find(pattern, b"%p") {
        path.extend(message!(pattern[..at], id.to_string()));
        pattern = &pattern[at + 2..];
    }
    [&path, pattern].concat()
}
