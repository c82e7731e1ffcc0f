//! `-fdirectives-only`: directives are carried out, and the text between is copied as it is.

use std::mem;

use macrobox_kernel::token::Purpose;

use crate::lexer::{LineComments, Mode};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;

impl Preprocessor<'_> {
    /// Copies the open files to their end.
    pub fn copy_text(&mut self) {
        while !self.is_halted && !self.printer.output.has_failed() {
            let is_first_line = mem::take(&mut self.lexing.at_line_start);
            if (is_first_line || self.lexer.next_line()) && self.copy_to_directive() {
                let hash = self.lex();
                self.run_directive(hash, Purpose::Text);
                self.move_to_next_line();
            } else if !self.leave_text(Purpose::Text) {
                return;
            }
        }
    }

    /// After each directive, GCC moves to the line that follows it, if there is one.
    fn move_to_next_line(&mut self) {
        let (has_line, line) = match self.lexing.at_line_start {
            true => (!self.lexer.was_empty, self.lexer.line),
            false => (!self.lexer.is_at_last_newline(), self.lexer.line + 1),
        };
        if has_line && !self.is_halted {
            self.printer.move_to(line, &self.lines);
        }
    }

    /// Copies the text up to the file's next directive, and returns whether there is one.
    fn copy_to_directive(&mut self) -> bool {
        let mode = Mode {
            skipping: true,
            ..Mode::default()
        };
        let start = self.lexer.offset();
        let line_comments =
            mem::replace(&mut self.lexer.rules.line_comments, LineComments::Allowed);
        let found = loop {
            if self.lexer.is_at_directive(mode) {
                break true;
            }
            if self.lexer.peek() != b'\n' {
                self.includes.guard = Guard::None;
            }
            self.lexer.skip_line(mode);
            if !self.lexer.next_line() {
                break false;
            }
        };
        self.lexer.rules.line_comments = line_comments;
        self.lexer
            .problems
            .retain(|problem| problem.level == crate::config::warnings::Level::Error);
        self.check_lexer();
        let text = self.lexer.written_since(start);
        self.printer.text(text);
        if !found && text.last().is_some_and(|&last| last != b'\n') {
            self.printer.text(b"\n");
        }
        found
    }
}
