//! Warnings, errors and the exit status.

mod call_site;
pub(crate) mod lint;
mod recursion;
mod unclosed;

use std::io::{self, Write};

use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity, runaway};
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::output::{CLOSED_PIPE, Failure};
use macrobox_kernel::place::Place;
use macrobox_kernel::refusal::is_refusal;
use macrobox_kernel::symbols::Symbol;

use crate::options::Options;
use crate::state::State;
use call_site::CallSite;

/// The run ends now, with this status. Its cause has been reported.
pub(crate) struct Halt(pub(crate) u8);

pub(crate) type Result<T = ()> = std::result::Result<T, Halt>;

/// What GNU puts before some messages. The other forms have a severity instead.
const LABELS: [&[u8]; 2] = [b"Warning: ", b"ERROR: "];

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

    fn report(&mut self, severity: Severity, message: &[u8], notes: &Notes) {
        self.output.flush();
        self.debug.flush();
        let plain = Diagnostic::new(severity, self.place, message)
            .plain(&self.reporter.program, self.files);
        let bare = LABELS.iter().find_map(|label| message.strip_prefix(*label));
        let found = match self.run.shows_advice() {
            true => self.call_site(),
            false => CallSite::default(),
        };
        let place = found.in_arguments.map_or(self.place, |(place, _)| place);
        let mut diagnostic = Diagnostic::new(severity, place, bare.unwrap_or(message));
        if let Some((_, column)) = found.in_arguments {
            diagnostic = diagnostic.column(column);
        }
        if let Some(written) = found.in_definition.filter(|&written| written != place) {
            diagnostic = diagnostic.related(written, "the call is written here");
        }
        self.run.report(&diagnostic.with_notes(notes), &plain);
    }

    /// Reports a message. Under one `-E` it makes the run fail, and under two it ends the run.
    fn complain(&mut self, severity: Severity, message: &[u8], notes: &Notes) -> Result {
        self.report(severity, message, notes);
        self.reporter.failed |= severity == Severity::Error || self.reporter.fatal_warnings > 0;
        if self.reporter.fatal_warnings > 1 {
            Err(Halt(1))
        } else {
            Ok(())
        }
    }

    /// Reports a message that has no effect on the status.
    pub(crate) fn note(&mut self, message: &[u8]) {
        self.report(Severity::Warning, message, &Notes::default());
    }

    pub(crate) fn warn(&mut self, message: &[u8]) -> Result {
        self.complain(Severity::Warning, message, &Notes::default())
    }

    /// Reports an error. The run goes on, but will end with status 1.
    pub(crate) fn error(&mut self, message: &[u8]) -> Result {
        self.complain(Severity::Error, message, &Notes::default())
    }

    pub(crate) fn fatal(&mut self, message: &[u8]) -> Halt {
        self.report(Severity::Error, message, &Notes::default());
        Halt(1)
    }

    /// Reports an argument that a built-in cannot use, which ends the run in some flavours.
    pub(crate) fn bad_argument(&mut self, message: &[u8]) -> Result {
        match self.flavor.bad_argument_is_fatal {
            true => Err(self.fatal(message)),
            false => self.warn(message),
        }
    }

    /// The host could not do `what`. To GNU that is a warning; a guard's refusal is an error.
    pub(crate) fn host_failed(&mut self, what: &[u8], error: &io::Error) -> Result {
        if error.get_ref().is_some_and(|cause| cause.is::<Exceeded>()) {
            Err(self.fatal_because(what, error))
        } else if is_refusal(error) {
            self.error_because(what, error)
        } else {
            self.bad_argument(&message!(what, ": ", reason(error)))
        }
    }

    /// Like [`Self::error`], for the message `what: reason`.
    pub(crate) fn error_because(&mut self, what: &[u8], error: &io::Error) -> Result {
        let message = message!(what, ": ", reason(error));
        self.complain(Severity::Error, &message, &Notes::of_error(error))
    }

    /// Reports a file that the include path does not have.
    pub(crate) fn cannot_open(&mut self, name: &[u8], error: &io::Error) -> Result {
        let (message, mut notes) = (
            message!("cannot open `", name, "': ", reason(error)),
            Notes::of_error(error),
        );
        if self.run.shows_advice() {
            let folders = [&[][..]]
                .into_iter()
                .chain(self.include_path.iter().map(Vec::as_slice));
            notes.help = self.run.advice_on_missing(name, error.kind(), folders);
        }
        self.complain(Severity::Error, &message, &notes)?;
        if self.flavor.missing_file_is_fatal {
            Err(Halt(1))
        } else {
            Ok(())
        }
    }

    /// Like [`Self::fatal`], for the message `what: reason`.
    pub(crate) fn fatal_because(&mut self, what: &[u8], error: &io::Error) -> Halt {
        let message = message!(what, ": ", reason(error));
        self.report(Severity::Error, &message, &Notes::of_error(error));
        Halt(1)
    }

    /// Like [`Self::warn_undefined`], for a name that was to be called.
    #[cold]
    pub(crate) fn cannot_call(&mut self, kind: &str, name: &[u8]) -> Result {
        match self.flavor.bad_argument_is_fatal {
            true => Err(self.fatal(&message!("undefined ", kind, " `", name, "'"))),
            false => self.warn_undefined(kind, name),
        }
    }

    /// Warns that there is no macro or built-in, as `kind` says, called `name`.
    #[cold]
    pub(crate) fn warn_undefined(&mut self, kind: &str, name: &[u8]) -> Result {
        let symbols = &self.symbols;
        let defined = symbols
            .all()
            .filter(|&symbol| symbols.definition(symbol).is_some());
        let help = (self.run).suggest(name, defined.map(|symbol| symbols.name(symbol)));
        self.complain(
            Severity::Warning,
            &message!("undefined ", kind, " `", name, "'"),
            &Notes::help(help),
        )
    }

    /// The input has ended in the string that began at `self.place` and holds `text`.
    #[cold]
    pub(crate) fn unclosed_string(&mut self, text: &[u8]) -> Halt {
        let (start, end) = (self.place, self.input.place());
        let lines = unclosed::unclosed_quote(text, self.syntax.quotes());
        let line = start.line.saturating_add(lines);
        // Lines of an expansion are not lines of the file.
        let is_plausible = lines > 0 && end.file == start.file && line <= end.line;
        let related =
            is_plausible.then_some((Place { line, ..start }, "a quote here may lack its partner"));
        self.unclosed("string", &Notes::related(related))
    }

    /// The input has ended in the `arguments` of a call at `call`, the last of which began at
    /// `self.place`.
    #[cold]
    pub(crate) fn unclosed_call(&mut self, call: Place, arguments: &[u8]) -> Halt {
        let comment = unclosed::comment_hiding_parenthesis(arguments, self.syntax.comments());
        // GNU names the line of the last argument. The other forms point at the call itself.
        let argument = self.place;
        if self.run.shows_advice() {
            self.place = call;
        }
        let notes = Notes {
            help: comment
                .map(|comment| message!("the comment `", comment, "' hides a parenthesis")),
            ..Notes::related(
                (call != argument).then_some((argument, "its last argument begins here")),
            )
        };
        self.unclosed("argument list", &notes)
    }

    #[cold]
    pub(crate) fn unclosed_comment(&mut self) -> Halt {
        self.unclosed("comment", &Notes::default())
    }

    fn unclosed(&mut self, what: &str, notes: &Notes) -> Halt {
        self.input.finish();
        self.announce_ended_files();
        self.report(
            Severity::Error,
            &message!("ERROR: end of file in ", what),
            notes,
        );
        Halt(1)
    }

    #[cold]
    pub(crate) fn exceeded(&mut self, limit: Exceeded, name: Vec<u8>) -> Halt {
        let text = match self.cycle_near(&name) {
            Some(cycle) => runaway(limit, "calls", &cycle),
            None => limit.to_string().into(),
        };
        self.fatal(&message!("ERROR: in macro `", name, "': ", text))
    }

    #[cold]
    pub(crate) fn exceeded_in(&mut self, limit: Exceeded, symbol: Symbol) -> Halt {
        self.exceeded(limit, self.symbols.name(symbol).to_vec())
    }

    /// Ends the run if a write has failed.
    #[inline]
    pub(crate) fn check_output(&mut self) -> Result {
        match self.output.has_failed() {
            false => Ok(()),
            true => self.output_failed(),
        }
    }

    #[cold]
    fn output_failed(&mut self) -> Result {
        self.output.check().map_err(|failure| match failure {
            Failure::ClosedPipe => Halt(CLOSED_PIPE),
            Failure::Limit => {
                self.place = self.input_place();
                self.fatal(&message!("ERROR: ", failure.to_string()))
            }
            Failure::Other(message) => self.fatal(message.as_bytes()),
        })
    }
}
