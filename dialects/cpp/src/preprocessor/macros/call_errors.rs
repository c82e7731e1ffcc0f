//! The messages about a macro call that is wrong, or that an older standard does not allow.

use macrobox_kernel::diagnostics::Notes;
use macrobox_kernel::message;
use macrobox_kernel::token::CallError;

use crate::config::features::Feature;
use crate::config::language::Family;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::diagnostics::defined_at;
use crate::token::{HeaderKind, Token};

impl Preprocessor<'_> {
    pub fn report_call_error(&mut self, name: Token, error: CallError) {
        let details = self
            .macros
            .definition(name.symbol)
            .map(|id| self.macros[id].details.clone())
            .unwrap_or_default();
        let is_users = details.spelled_in == Some(HeaderKind::User);
        let quoted = self.quoted(name);
        match error {
            CallError::Unclosed => {
                // GCC names the end of the file. The rich and JSON forms point at the call itself.
                let start = self.position.origin;
                let (position, related) = match self.run.shows_advice() {
                    true => (start, None),
                    false => (self.last_location(), Some((start, "the call starts here"))),
                };
                let message = message!("the arguments of ", quoted, " are never closed");
                self.report_with(Level::Error, position, &message, Notes::related(related));
            }
            CallError::ArgumentCount { given, wanted } => {
                let plural = if wanted == 1 { "" } else { "s" };
                let message = message!(
                    quoted,
                    format!(" takes {wanted} argument{plural}, not {given}")
                );
                self.report_with(
                    Level::Error,
                    self.last_location(),
                    &message,
                    defined_at(details.line),
                );
            }
            CallError::NoArguments if is_users => {
                let has_looked_ahead = self.lexing.pending.is_some_and(|token| !token.is_end());
                let level = Level::Warning(Warning::Traditional);
                let message = message!("traditional C needs arguments after ", quoted);
                match self.position.before_lookahead {
                    _ if !has_looked_ahead => self.warn(level, message),
                    Some(position) => self.report(level, position, message),
                    None => {}
                }
            }
            CallError::NoVariableArgument
                if is_users && !self.config.language.has(Feature::OptionalVariableArgument) =>
            {
                self.warn(
                    Level::STRICT,
                    message!("the standard needs an argument for the \"...\" of ", quoted),
                );
            }
            CallError::EmptyArgument(number) if is_users && !self.in_system_header() => {
                self.warn(
                    self.level_of_empty_argument(),
                    message!(
                        format!("argument {number} of "),
                        quoted,
                        " is empty, which older standards leave undefined"
                    ),
                );
            }
            CallError::Limit(limit) => self.report(
                Level::Fatal,
                self.position.origin,
                message!("in ", quoted, ": ", limit.to_string()),
            ),
            _ => {}
        }
    }

    fn level_of_empty_argument(&self) -> Level {
        let (language, warnings) = (self.config.language, &self.diagnostics.warnings);
        let is_waived =
            language.family != Family::Cxx && warnings.is_turned_off(Warning::C90C99Compat);
        if language.year >= 1999 || !warnings.pedantic || is_waived {
            Level::Warning(Warning::C90C99Compat)
        } else if warnings.is_on(Warning::C90C99Compat) {
            Level::Pedantic(Warning::C90C99Compat)
        } else {
            Level::Pedantic(Warning::Pedantic)
        }
    }
}
