//! The main loop: the expanded text goes to the printer.
//!
//! Tokens come from the expander one at a time. After each, two fast paths print in bulk whatever
//! needs no expansion: the rest of a replacement up to a macro's name, or the file's own lines up
//! to a macro or a directive.

use macrobox_kernel::observer::Observer;
use macrobox_kernel::token::{Expander, RunPosition};

use crate::preprocessor::Preprocessor;
use crate::token::{Classified, Token, class};

impl Preprocessor<'_> {
    /// Prints the open files to their end, taking tokens from `next`. With `TAKES_RUNS`, the fast
    /// path prints runs of a replacement's tokens without calling `next`. Otherwise `next` sees
    /// every token that a macro produces.
    #[inline(always)]
    pub fn print_tokens<const TAKES_RUNS: bool>(
        &mut self,
        expander: &mut Expander,
        next: impl Fn(&mut Expander, &mut Self) -> Token,
    ) {
        let (is_plain, observer) = (self.config.tracks_expansion, self.run.observer());
        // The line and offset at which the fast path last stopped. Trying before that is no use.
        let mut obstacle = (0, 0);
        loop {
            let token = next(expander, self);
            if token.is_end() || self.is_halted {
                return;
            }
            if let Some(observer) = observer {
                self.credit(observer, expander.call(), self.position.origin.line);
            }
            if !is_plain {
                self.print_untracked(token, expander);
            } else if !self.printer.is_muted {
                let position = if token.keeps_own_position() {
                    token.position()
                } else {
                    self.position.origin
                };
                self.printer
                    .token(token, position, &self.macros, &self.lines);
                if TAKES_RUNS {
                    self.printer.tokens(
                        expander.take_inert(&self.macros),
                        self.position.origin,
                        &self.macros,
                        &self.lines,
                    );
                }
            }
            if expander.is_idle()
                && self.lexing.pending.is_none()
                && (self.lexer.line, self.lexer.offset()) > obstacle
            {
                obstacle = self.print_plain_text(token.position());
            }
            self.is_halted |= self.printer.output.has_failed();
        }
    }

    /// Prints a token under `-ftrack-macro-expansion=0`. There a token has the position of its
    /// macro call only while that call's replacement is still open.
    #[inline(never)]
    fn print_untracked(&mut self, mut token: Token, expander: &Expander) {
        let mut position = self.position.invocation.position();
        match expander.is_replacing() {
            true => {
                token = token.with_class(class(token.kind(), self.lines.spelled_in(position.line)))
            }
            false => position = token.position(),
        }
        if !self.printer.is_muted {
            self.printer
                .token(token, position, &self.macros, &self.lines);
        }
    }

    /// Copies the text after the token at `after`, and returns how far it looked.
    #[inline(never)]
    fn print_plain_text(&mut self, after: RunPosition) -> (u32, usize) {
        let is_muted = self.printer.is_muted;
        let is_explained = self.run.observer().is_some_and(Observer::explains);
        if !is_muted
            && !self
                .printer
                .continues(after.line, self.lexing.spelled_in, &self.lines)
        {
            return (0, 0);
        }
        let (mut line, mut starts_line) = (after.line, false);
        loop {
            let is_spaced = self.lexer.skip_blank(self.mode);
            let (start, position) = (self.lexer.offset(), self.lexer.position());
            let mut obstacle = start;
            match self.lexer.peek() {
                b'\n' if !self.lexer.is_at_last_newline() && !is_explained => {
                    starts_line = self.lexer.next_line();
                    continue;
                }
                b'#' | b'%' if starts_line => {}
                _ if starts_line || position.line == line => {
                    obstacle = self.lexer.take_plain_run(&self.macros)
                }
                _ => {}
            }
            if self.lexer.offset() == start {
                self.lexer.was_spaced = is_spaced;
                self.lexing.at_line_start = starts_line;
                return (self.lexer.line, obstacle);
            }
            if std::mem::take(&mut starts_line) {
                (line, self.position.line_start) = (position.line, position);
                self.printer.begin_line(position, &self.lines);
            }
            if !is_muted {
                self.printer.plain_run(
                    is_spaced,
                    self.lexer.text_from(start),
                    self.lexer.offset() - start,
                );
            }
            if obstacle > self.lexer.offset() + 1 {
                return (self.lexer.line, obstacle);
            }
        }
    }
}
