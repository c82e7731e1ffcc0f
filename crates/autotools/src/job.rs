//! One run of one program: where it works, what it says, and whether it has failed.
//!
//! Plain messages have the installed programs' form, `FILE:LINE: warning: TEXT`. The rich and JSON
//! forms are the kernel's.

use std::cell::{Cell, RefCell};
use std::io;

use hashbrown::HashSet;
use macrobox_kernel::diagnostics::{Diagnostic, Severity};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::options::Shared;
use macrobox_kernel::output::CLOSED_PIPE;
use macrobox_kernel::place::Place;
use macrobox_kernel::run::{Run, Setup};

use crate::options::{Flag, Options};
use crate::source::lines;
use crate::warnings::{self, Category, Warnings};
use crate::workspace::Workspace;

/// The exit status of a job that cannot go on, and has said why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop(pub(crate) u8);

pub(crate) type Result<T = ()> = std::result::Result<T, Stop>;

#[derive(Default)]
pub(crate) struct Message {
    /// Empty if the message is about no file.
    file: Vec<u8>,
    line: u32,
    text: Vec<u8>,
    subject: Option<Vec<u8>>,
    /// Whole lines that follow the text as they are.
    details: Vec<u8>,
}

impl Message {
    /// A message about the file alone has line 0.
    pub(crate) fn at(file: &[u8], line: u32, text: impl Into<Vec<u8>>) -> Self {
        Self {
            file: file.to_vec(),
            line,
            ..Self::from(text.into())
        }
    }

    /// Sets the word to underline.
    pub(crate) fn about(mut self, subject: &[u8]) -> Self {
        self.subject = Some(subject.to_vec());
        self
    }

    pub(crate) fn followed_by(mut self, details: impl Into<Vec<u8>>) -> Self {
        self.details = details.into();
        self
    }

    /// Every line of the text begins with the place, and the first with the severity too.
    fn plain(&self, program: &str, severity: Severity) -> Vec<u8> {
        let place = match (self.file.is_empty(), self.line) {
            (true, _) => message!(program, ": "),
            (false, 0) => message!(self.file, ": "),
            (false, line) => message!(self.file, ":", line.to_string(), ": "),
        };
        let mut label = match severity {
            Severity::Error => "error: ",
            Severity::Warning => "warning: ",
            Severity::Note => "note: ",
        };
        let mut plain = Vec::new();
        for line in self.text.trim_ascii_end().split(|&byte| byte == b'\n') {
            plain.extend(message!(place, std::mem::take(&mut label), line, "\n"));
        }
        if !self.details.is_empty() {
            plain.extend(message!(self.details.trim_ascii_end(), "\n"));
        }
        plain
    }
}

impl From<Vec<u8>> for Message {
    fn from(text: Vec<u8>) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        text.as_bytes().to_vec().into()
    }
}

pub(crate) struct Job<'h> {
    name: &'static str,
    pub(crate) workspace: Workspace<'h>,
    pub(crate) shared: Shared,
    warnings: Cell<Warnings>,
    is_verbose: bool,
    has_failed: Cell<bool>,
    /// The messages so far, since none is given twice.
    reported: RefCell<HashSet<Vec<u8>>>,
}

impl<'h> Job<'h> {
    pub(crate) fn new(
        name: &'static str,
        workspace: Workspace<'h>,
        shared: Shared,
        options: &Options,
    ) -> Self {
        let job = Self {
            name,
            workspace,
            shared,
            warnings: Cell::default(),
            is_verbose: options.has(Flag::Verbose),
            has_failed: Cell::new(false),
            reported: RefCell::default(),
        };
        job.choose_warnings(options);
        job
    }

    /// A job for the program `name`, which this one runs as a part of its own.
    pub(crate) fn inner(&self, name: &'static str, workspace: Workspace<'h>) -> Self {
        Self {
            is_verbose: self.is_verbose,
            ..Self::new(name, workspace, self.shared.clone(), &Options::default())
        }
    }

    /// Obeys `WARNINGS` and then the `-W` of `options`.
    pub(crate) fn choose_warnings(&self, options: &Options) {
        let mut chosen = Warnings::default();
        // The variable is shared with other tools, which may know more categories.
        let inherited = self.workspace.variable("WARNINGS").unwrap_or_default();
        for word in warnings::words(&inherited) {
            chosen.set(word);
        }
        self.warnings.set(chosen);
        for word in options.all(Flag::Warnings).flat_map(warnings::words) {
            if !chosen.set(word) {
                let text = message!("unknown warning category '", word, "'");
                self.warn(Category::UNSUPPORTED, text);
            }
            self.warnings.set(chosen);
        }
    }

    /// The exit status, given how the work ended.
    pub(crate) fn status(&self, outcome: Result) -> u8 {
        outcome.map_or_else(|Stop(status)| status, |()| self.has_failed().into())
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.has_failed.get()
    }

    pub(crate) fn print(&self, text: &[u8]) -> Result {
        let stdout = self.workspace.host.stdout();
        (stdout.and_then(|mut stdout| stdout.write_all(text).and_then(|()| stdout.flush())))
            .map_err(|error| match error.kind() {
                io::ErrorKind::BrokenPipe => Stop(CLOSED_PIPE),
                _ => self.fatal(message!("write error: ", reason(&error))),
            })
    }

    /// Tells what is being done, whatever the options.
    pub(crate) fn announce(&self, text: impl AsRef<[u8]>) {
        let line = message!(self.name, ": ", text, "\n");
        self.deliver(Severity::Note, &text.as_ref().to_vec().into(), &line);
    }

    /// Tells what is being done, under `--verbose`.
    pub(crate) fn narrate(&self, text: impl FnOnce() -> Vec<u8>) {
        if self.is_verbose {
            self.announce(text());
        }
    }

    pub(crate) fn note(&self, message: impl Into<Message>) {
        self.report(Severity::Note, &message.into());
    }

    pub(crate) fn warn(&self, category: Category, message: impl Into<Message>) {
        let warnings = self.warnings.get();
        if warnings.shows(category) {
            self.report(Severity::Warning, &message.into());
            self.has_failed.set(self.has_failed() | warnings.are_errors);
        }
    }

    /// Reports an error after which the job goes on.
    pub(crate) fn error(&self, message: impl Into<Message>) {
        self.report(Severity::Error, &message.into());
        self.has_failed.set(true);
    }

    pub(crate) fn fatal(&self, message: impl Into<Message>) -> Stop {
        self.error(message);
        Stop(1)
    }

    /// Reports that `action`, such as "open", failed on `path`.
    pub(crate) fn cannot(&self, action: &str, path: &[u8], error: &io::Error) -> Stop {
        self.fatal(message!("cannot ", action, " ", path, ": ", reason(error)))
    }

    pub(crate) fn read(&self, path: &[u8]) -> Result<Vec<u8>> {
        (self.workspace.read(path)).map_err(|error| self.cannot("open", path, &error))
    }

    /// Ends the job with the `status` of a `program` that it ran, unless that is 0.
    pub(crate) fn check_status(&self, program: impl AsRef<[u8]>, status: u8) -> Result {
        if status == 0 {
            return Ok(());
        }
        let status_text = status.to_string();
        self.error(message!(program, " failed with exit status: ", status_text));
        Err(Stop(status))
    }

    /// The shared options for an m4 run that is not the one which the user wants to see inside.
    pub(crate) fn shared_without_reports(&self) -> Shared {
        Shared {
            depfile: None,
            explain: None,
            explain_page: None,
            lint: None,
            profile: None,
            ..self.shared.clone()
        }
    }

    /// The shared options that only choose the form of messages.
    pub(crate) fn message_options(&self) -> Shared {
        Shared {
            colour: self.shared.colour,
            diagnostics: self.shared.diagnostics,
            ..Shared::default()
        }
    }

    fn report(&self, severity: Severity, message: &Message) {
        let plain = message.plain(self.name, severity);
        if self.reported.borrow_mut().insert(plain.clone()) {
            self.deliver(severity, message, &plain);
        }
    }

    fn deliver(&self, severity: Severity, message: &Message, plain: &[u8]) {
        let host = self.workspace.host;
        // On a terminal, progress stays a plain line.
        if severity == Severity::Note && message.line == 0 && self.shared.diagnostics.is_none() {
            let _ = host.stderr().write_all(plain);
            return;
        }
        let run = Run::start(host, &self.message_options(), &Setup::default());
        let path = self.workspace.locate(&message.file);
        let place = Place {
            file: run.file_names().record(&path),
            line: message.line,
        };
        // A run quotes only the files that it has opened. The input can name any file in a
        // warning, which the sandbox must not show.
        if run.shows_advice() && !self.shared.sandbox && self.workspace.is_file(&message.file) {
            drop(run.host().open(&path));
        }
        let mut diagnostic = Diagnostic::new(severity, place, message.text.trim_ascii_end());
        if let Some(subject) = &message.subject {
            diagnostic = diagnostic.about(subject);
        }
        let help = Vec::from_iter(lines(&message.details).map(<[u8]>::trim_ascii)).join(&b'\n');
        if !help.is_empty() {
            diagnostic = diagnostic.help(&help);
        }
        run.report(&diagnostic, plain);
    }
}
