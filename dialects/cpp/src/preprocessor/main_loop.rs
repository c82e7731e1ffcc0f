//! The main loop: the expanded text goes to the printer.
//!
//! Tokens come from the expander one at a time. After each, whatever follows it and
//! needs no thought is printed in bulk: the rest of a replacement up to a macro's
//! name, or the file's own lines up to a macro or a directive.

use macrobox_kernel::observer::Observer;
use macrobox_kernel::token::{Expander, Spot};

use crate::preprocessor::Reader;
use crate::token::{Classified, Token, class};

impl Reader<'_> {
    /// Prints the open files to their end, taking tokens by `next`.
    #[inline(always)]
    pub fn print_tokens(
        &mut self,
        expander: &mut Expander,
        next: impl Fn(&mut Expander, &mut Self) -> Token,
    ) {
        let (is_plain, observer) = (self.config.tracks_expansion, self.run.observer());
        // Where on which line plain text was last seen to stop.
        let mut obstacle = (0, 0);
        loop {
            let token = next(expander, self);
            if token.is_end() || self.is_halted {
                return;
            }
            if let Some(observer) = observer {
                self.credit(observer, expander.call(), self.origin.line);
            }
            if !is_plain {
                self.print_untracked(token, expander);
            } else if !self.printer.is_muted {
                let spot = if token.is_loose() {
                    token.spot()
                } else {
                    self.origin
                };
                self.printer.token(token, spot, &self.macros);
                self.printer
                    .tokens(expander.take_inert(&self.macros), self.origin, &self.macros);
            }
            if expander.is_idle()
                && self.pending.is_none()
                && (self.lexer.line, self.lexer.offset()) > obstacle
            {
                obstacle = self.print_plain_text(token.spot());
            }
            self.is_halted |= self.printer.output.has_failed();
        }
    }

    /// Untracked, a token is the call's only while its replacement is still open.
    #[inline(never)]
    fn print_untracked(&mut self, mut token: Token, expander: &Expander) {
        let mut spot = self.invocation.spot();
        match expander.is_replacing() {
            true => {
                token = token.with_class(class(token.kind(), self.printer.lines.home(spot.line)))
            }
            false => spot = token.spot(),
        }
        if !self.printer.is_muted {
            self.printer.token(token, spot, &self.macros);
        }
    }

    /// Copies the text after the token at `after`, and tells how far it looked.
    #[inline(never)]
    fn print_plain_text(&mut self, after: Spot) -> (u32, usize) {
        let is_muted = self.printer.is_muted;
        let is_explained = self.run.observer().is_some_and(Observer::explains);
        if !is_muted && !self.printer.continues(after.line, self.home) {
            return (0, 0);
        }
        let (mut line, mut starts_line) = (after.line, false);
        loop {
            let is_spaced = self.lexer.skip_blank(self.mode);
            let (start, spot) = (self.lexer.offset(), self.lexer.spot());
            let mut obstacle = start;
            match self.lexer.peek() {
                b'\n' if !self.lexer.is_at_last_newline() && !is_explained => {
                    starts_line = self.lexer.next_line();
                    continue;
                }
                b'#' | b'%' if starts_line => {}
                _ if starts_line || spot.line == line => {
                    obstacle = self.lexer.take_plain_run(&self.macros)
                }
                _ => {}
            }
            if self.lexer.offset() == start {
                self.lexer.was_spaced = is_spaced;
                self.at_line_start = starts_line;
                return (self.lexer.line, obstacle);
            }
            if std::mem::take(&mut starts_line) {
                (line, self.line_start) = (spot.line, spot);
                self.printer.begin_line(spot);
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
