//! Errors and warnings: which are shown, how grave they are, and their plain form.

mod location;

pub use location::{Aside, caller_of};

use std::io;

use macrobox_kernel::diagnostics::{Diagnostic, Notes, Severity};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::place::Place;
use macrobox_kernel::token::Spot;

use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Reader;
use crate::token::{HeaderKind, Token};

/// Points to the definition at the run's `line`. A built-in has none, and its line is 0.
pub fn defined_at(line: u32) -> Notes<Spot> {
    Notes::related((line != 0).then_some((Spot { line, column: 0 }, "the macro was defined here")))
}

#[derive(Default)]
pub struct Tally {
    pub errors: u32,
    /// Set while text is read that has been checked already.
    pub is_silent: bool,
    has_met_dollar: bool,
    /// The include chain is shown only when it is not that of the last message.
    shown_includer: u32,
}

impl Reader<'_> {
    /// An error at the token read last from the input.
    #[cold]
    pub fn error(&mut self, message: impl AsRef<[u8]>) {
        self.warn(Level::Error, message);
    }

    #[cold]
    pub fn warn(&mut self, level: Level, message: impl AsRef<[u8]>) {
        if let Some(spot) = self.place_for(level) {
            self.report(level, spot, message);
        }
    }

    /// Where a message goes that is about no token in particular; `None` if it is not shown.
    pub fn place_for(&self, level: Level) -> Option<Spot> {
        self.severity(level, self.directive_spot().unwrap_or(self.last_lexed().0))?;
        Some(self.directive_spot().unwrap_or_else(|| self.blame_last()))
    }

    #[cold]
    pub fn report(&mut self, level: Level, spot: Spot, message: impl AsRef<[u8]>) {
        self.report_with(level, spot, message.as_ref(), Notes::default());
    }

    /// Ends the run because the file `name` cannot be read or written.
    #[cold]
    pub fn file_failed(&mut self, spot: Spot, name: &[u8], error: &io::Error) {
        let message = message!(name, ": ", reason(error));
        self.report_with(Level::Fatal, spot, &message, Notes::of_error(error));
    }

    /// There is no warning about a token that a system header spells, wherever it is used.
    #[cold]
    pub fn report_at(&mut self, level: Level, token: Token, message: impl AsRef<[u8]>) {
        if self.severity(level, token.spot()).is_some() {
            self.report(level, self.blame(token), message);
        }
    }

    #[cold]
    pub fn report_problems(&mut self) {
        self.leave_calls();
        for problem in std::mem::take(&mut self.lexer.problems) {
            // The pedantic ones are about a token; the rest about the directive.
            let spot = match problem.level {
                Level::Pedantic(Warning::Dollars)
                    if std::mem::replace(&mut self.tally.has_met_dollar, true) =>
                {
                    continue;
                }
                Level::STRICT | Level::Pedantic(Warning::Dollars) => {
                    self.operand_spot(problem.spot)
                }
                _ => problem.spot,
            };
            self.report(problem.level, spot, problem.message);
        }
    }

    #[cold]
    pub fn report_with(&mut self, level: Level, spot: Spot, message: &[u8], notes: Notes<Spot>) {
        let Some(severity) = self
            .severity(level, spot)
            .filter(|_| !self.is_halted && !self.tally.is_silent)
        else {
            return;
        };
        let warnings = &self.config.warnings;
        // GCC goes on until there is something more to say.
        if warnings.max_errors != 0 && self.tally.errors >= warnings.max_errors {
            self.is_halted = true;
            return;
        }
        let mut word = if severity == Severity::Error {
            "error"
        } else {
            "warning"
        };
        if severity == Severity::Error {
            self.tally.errors += 1;
            self.is_halted = level == Level::Fatal || warnings.fatal_errors;
        }
        if level == Level::Fatal {
            word = "fatal error";
        }
        let option = match level {
            Level::Pedantic(warning) | Level::Warning(warning) => warning.option(),
            _ => None,
        };
        let option = option.map(|name| format!(" [{name}]")).unwrap_or_default();
        let mut plain = message!(
            self.include_chain(spot),
            self.heading(spot),
            word,
            ": ",
            message,
            option,
            "\n"
        );
        let diagnostic = Diagnostic::new(severity, self.file_place(spot.line), message)
            .column(spot.column.into());
        if let Some(help) = &notes.help {
            plain.extend(message!(self.heading(spot), "note: ", help, "\n"));
        }
        if let Some((spot, note)) = notes.related {
            plain.extend(message!(self.heading(spot), "note: ", note, "\n"));
        }
        self.printer.output.flush();
        let notes = notes.placed(|spot| self.file_place(spot.line));
        self.run.report(&diagnostic.with_notes(&notes), &plain);
    }

    /// `None` if the message is not shown.
    fn severity(&self, level: Level, spot: Spot) -> Option<Severity> {
        let warnings = &self.config.warnings;
        let (Level::Pedantic(warning) | Level::Warning(warning)) = level else {
            return Some(Severity::Error);
        };
        let in_system_header = self.printer.lines.stretch(spot.line).kind != HeaderKind::User;
        let is_demanded = warnings.pedantic_errors && level == Level::Pedantic(warning);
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
        Some(self.printer.lines.place(line))
            .filter(|place| line != 0 && place.line != 0)
            .unwrap_or_default()
    }

    fn heading(&self, spot: Spot) -> Vec<u8> {
        let place = self.printer.lines.place(spot.line);
        let name = if spot.line == 0 {
            self.program
        } else {
            &self.printer.files.name(place.file)
        };
        match (place.line.cast_signed(), spot.column) {
            (0, _) => message!(name, ": "),
            (line, column) if column == 0 || !self.config.shows_column => {
                message!(name, format!(":{line}: "))
            }
            (line, column) => message!(name, format!(":{line}:{column}: ")),
        }
    }

    fn include_chain(&mut self, spot: Spot) -> Vec<u8> {
        let includer = self.printer.lines.stretch(spot.line).included_at;
        let mut chain = Vec::new();
        if std::mem::replace(&mut self.tally.shown_includer, includer) == includer {
            return chain;
        }
        for place in self.printer.lines.includers(spot.line) {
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
            chain.extend(message!(lead, self.printer.files.name(place.file), line));
        }
        if !chain.is_empty() {
            chain.extend(b":\n");
        }
        chain
    }
}
