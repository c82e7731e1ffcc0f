//! Errors and warnings: which are shown, their severity, and their plain form.

mod forms;
mod location;

pub use location::Positions;

use std::io;

use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity};
use macrobox_kernel::limits::Charge;
use macrobox_kernel::message;
use macrobox_kernel::message::{clipped, reason};
use macrobox_kernel::place::Place;
use macrobox_kernel::token::RunPosition;

use crate::config::warnings::{Level, Warning, Warnings};
use crate::config::{Config, MessageForm};
use crate::preprocessor::Preprocessor;
use crate::token::{HeaderKind, Token};

/// Points to the definition at the run's `line`. A built-in has none, and its line is 0.
pub fn defined_at(line: u32) -> Notes<RunPosition> {
    Notes::related((line != 0).then_some((
        RunPosition { line, column: 0 },
        "the macro was defined here",
    )))
}

#[derive(Default)]
pub struct DiagnosticState {
    /// The command line's warnings, as `#pragma GCC diagnostic` has changed them so far.
    pub warnings: Warnings,
    /// What each open `#pragma GCC diagnostic push` has saved.
    pub pushed: Vec<(Warnings, Charge)>,
    pub errors: u32,
    /// Set while text is read that has been checked already.
    pub is_silent: bool,
    has_met_dollar: bool,
    /// The includer of the last message's file. The "In file included from" lines are printed only
    /// when it changes.
    shown_includer: u32,
    /// The messages so far, under `-fdiagnostics-format=json`.
    json: Vec<serde_json::Value>,
}

impl DiagnosticState {
    pub fn new(config: &Config) -> Self {
        let mut warnings = config.warnings.clone();
        warnings.only_errors |= config.skips_text();
        Self {
            warnings,
            ..Self::default()
        }
    }
}

impl Preprocessor<'_> {
    /// An error at the token read last from the input.
    #[cold]
    pub fn error(&mut self, message: impl AsRef<[u8]>) {
        self.warn(Level::Error, message);
    }

    #[cold]
    pub fn warn(&mut self, level: Level, message: impl AsRef<[u8]>) {
        if let Some(position) = self.place_for(level) {
            self.report(level, position, message);
        }
    }

    /// Where a message goes that is about no token in particular; `None` if it is not shown.
    pub fn place_for(&self, level: Level) -> Option<RunPosition> {
        self.severity(
            level,
            self.directive_position().unwrap_or(self.last_lexed().0),
        )?;
        Some(
            self.directive_position()
                .unwrap_or_else(|| self.last_location()),
        )
    }

    #[cold]
    pub fn report(&mut self, level: Level, position: RunPosition, message: impl AsRef<[u8]>) {
        self.report_with(level, position, message.as_ref(), Notes::default());
    }

    /// Ends the run because the file `name` cannot be read or written.
    #[cold]
    pub fn file_failed(&mut self, position: RunPosition, name: &[u8], error: &io::Error) {
        let message = message!(name, ": ", reason(error));
        self.report_with(Level::Fatal, position, &message, Notes::of_error(error));
    }

    /// Reports a problem with `token`. A token that is spelled in a system header draws no warning,
    /// wherever it is used.
    #[cold]
    pub fn report_at(&mut self, level: Level, token: Token, message: impl AsRef<[u8]>) {
        if self.severity(level, token.position()).is_some() {
            self.report(level, self.location_of(token), message);
        }
    }

    #[cold]
    pub fn report_problems(&mut self) {
        self.leave_calls();
        for problem in std::mem::take(&mut self.lexer.problems) {
            // A pedantic message is placed at its token, even in a traditional directive.
            let position = match problem.level {
                Level::Pedantic(Warning::Dollars)
                    if std::mem::replace(&mut self.diagnostics.has_met_dollar, true) =>
                {
                    continue;
                }
                Level::STRICT | Level::Pedantic(Warning::Dollars) => {
                    self.operand_position(problem.position)
                }
                _ => problem.position,
            };
            self.report(problem.level, position, problem.message);
        }
    }

    #[cold]
    pub fn report_with(
        &mut self,
        level: Level,
        position: RunPosition,
        message: &[u8],
        notes: Notes<RunPosition>,
    ) {
        let Some(severity) = self
            .severity(level, position)
            .filter(|_| !self.is_halted && !self.diagnostics.is_silent)
        else {
            return;
        };
        if self.leave_fast_scan() {
            return;
        }
        let (warnings, message) = (&self.diagnostics.warnings, &*clipped(message));
        // Under `-fmax-errors`, GCC stops only when it has one more message to give.
        if warnings.max_errors != 0 && self.diagnostics.errors >= warnings.max_errors {
            self.is_halted = true;
            return;
        }
        let mut word = if severity == Severity::Error {
            "error"
        } else {
            "warning"
        };
        if severity == Severity::Error {
            self.diagnostics.errors += 1;
            self.is_halted = level == Level::Fatal || warnings.fatal_errors;
        }
        if level == Level::Fatal {
            word = "fatal error";
        }
        let option = match level {
            Level::Pedantic(warning) | Level::Warning(warning) => warning.option(),
            _ => None,
        };
        let remarks = (notes
            .help
            .as_deref()
            .map(|help| (position, help))
            .into_iter())
        .chain(
            notes
                .related
                .map(|(position, note)| (position, note.as_bytes())),
        );
        if self.config.message_form == MessageForm::Json {
            let children = remarks
                .map(|(position, note)| self.json_message(position, "note", note, Vec::new()));
            let mut entry = self.json_message(position, word, message, children.collect());
            if let Some(option) = option {
                entry["option"] = option.into();
            }
            return self.diagnostics.json.push(entry);
        }
        let option = option.map(|name| format!(" [{name}]")).unwrap_or_default();
        let mut plain = message!(
            self.include_chain(position),
            self.lead(position, word),
            message,
            option,
            "\n"
        );
        let diagnostic = Diagnostic::new(severity, self.file_place(position.line), message)
            .column(position.column.into());
        plain.extend(
            remarks.flat_map(|(position, note)| message!(self.lead(position, "note"), note, "\n")),
        );
        self.printer.output.flush();
        let notes = notes.placed(|position| self.file_place(position.line));
        self.run.report(&diagnostic.with_notes(&notes), &plain);
    }

    /// The severity of a message at `position`; `None` if the message is not shown.
    fn severity(&self, level: Level, position: RunPosition) -> Option<Severity> {
        let warnings = &self.diagnostics.warnings;
        let (Level::Pedantic(warning) | Level::Warning(warning)) = level else {
            return Some(Severity::Error);
        };
        let in_system_header = self.lines.range(position.line).kind != HeaderKind::User;
        let is_demanded = warnings.is_demanded(level);
        if warnings.silent
            || warnings.only_errors && !is_demanded
            || !warnings.is_on(warning)
            || in_system_header && !warnings.system_headers && warning != Warning::Cpp
        {
            return None;
        }
        let is_error = warnings.is_error(warning) || is_demanded;
        Some(if is_error {
            Severity::Error
        } else {
            Severity::Warning
        })
    }

    /// The place of one of the run's lines; none for the command line and the built-ins.
    pub fn file_place(&self, line: u32) -> Place {
        Some(self.lines.place(line))
            .filter(|place| line != 0 && place.line != 0)
            .unwrap_or_default()
    }

    fn heading(&self, position: RunPosition) -> Vec<u8> {
        let place = self.lines.place(position.line);
        let name = if position.line == 0 {
            self.program
        } else {
            &self.run.file_names().name(place.file)
        };
        match (place.line.cast_signed(), position.column) {
            (0, _) => message!(name, ": "),
            (line, column) if column == 0 || !self.config.shows_column => {
                message!(name, format!(":{line}: "))
            }
            (line, column) => message!(name, format!(":{line}:{column}: ")),
        }
    }

    fn include_chain(&mut self, position: RunPosition) -> Vec<u8> {
        let includer = self.lines.range(position.line).included_at;
        let mut chain = Vec::new();
        if std::mem::replace(&mut self.diagnostics.shown_includer, includer) == includer {
            return chain;
        }
        for place in self.lines.includers(position.line) {
            let lead = if chain.is_empty() {
                "In file included from "
            } else {
                ",\n                 from "
            };
            let line = if place.line == 0 {
                String::new()
            } else {
                format!(":{}", place.line)
            };
            chain.extend(message!(lead, self.run.file_names().name(place.file), line));
        }
        if !chain.is_empty() {
            chain.extend(b":\n");
        }
        chain
    }
}
