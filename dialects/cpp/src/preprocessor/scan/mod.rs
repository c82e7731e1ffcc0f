//! Runs that print no text, as under `-M` and `-dM`. GCC carries out their directives, and expands
//! nothing else, so the text between directives is passed over without being lexed.
//!
//! A batch has a fast path on top of that. Each header is lexed once into an [`outline`] of its
//! directives, which all runs share through a [`HeaderCache`]. A run then notes where each macro is
//! defined, and [defines](deferred) only the few that a condition or an `#include` names.
//!
//! The fast path knows no line numbers and gives no messages. At anything that needs them it gives
//! up, and the run is made again on the general path.

mod cache;
mod deferred;
mod outline;
#[cfg(test)]
mod tests;

use std::mem;

pub use cache::HeaderCache;
pub use deferred::Outlines;

use macrobox_kernel::token::Purpose;

use crate::lexer::Mode;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;

impl Preprocessor<'_> {
    /// Carries out the directives of the open files, to their end.
    pub fn scan_directives(&mut self) {
        while !self.is_halted {
            if self.must_lex_text() {
                self.leave_fast_scan();
                while !self.read_token(Purpose::Text).is_end() {}
                return;
            }
            let has_directive = match self.current_outline() {
                Some(outline) => self.skip_outlined_text(outline),
                None => self.skip_text(),
            };
            if has_directive {
                self.lexing.at_line_start = true;
                let hash = self.lex();
                if !self.run_directive(hash, Purpose::Text) {
                    self.lexing.pending = None;
                    self.includes.guard = Guard::None;
                    self.lexer.skip_line(self.mode);
                }
            } else if !self.leave_text(Purpose::Text) {
                return;
            }
        }
    }

    /// Whether a word of the text can be an error by itself.
    fn must_lex_text(&self) -> bool {
        !self.definitions.poisoned.is_empty() || self.diagnostics.warnings.pedantic_errors
    }

    /// Moves to the `#` of the current file's next directive, and returns whether there is one.
    fn skip_text(&mut self) -> bool {
        let mode = Mode {
            skipping: true,
            ..self.mode
        };
        let is_first_line = mem::take(&mut self.lexing.at_line_start);
        let passage = self.lexer.pass_text(is_first_line, mode);
        self.check_lexer();
        if passage.has_tokens {
            self.includes.guard = Guard::None;
        }
        passage.ends_at_directive
    }
}
