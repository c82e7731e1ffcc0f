//! `-fdirectives-only`: directives are carried out, and the text between is copied as it is.

use macrobox_kernel::token::Purpose;

use crate::directives::Guard;
use crate::lexer::Mode;
use crate::reader::Reader;

impl Reader<'_> {
    /// Copies the open files to their end.
    pub fn copy_text(&mut self) {
        while !self.is_halted && !self.printer.output.has_failed() {
            let is_first_line = std::mem::take(&mut self.at_line_start);
            if (is_first_line || self.lexer.next_line()) && self.copy_to_directive() {
                let hash = self.lex();
                self.directive(hash, Purpose::Text);
            } else if !self.leave_text(Purpose::Text) {
                return;
            }
        }
    }

    /// Tells whether there is one.
    fn copy_to_directive(&mut self) -> bool {
        let mode = Mode {
            skipping: true,
            ..Mode::default()
        };
        let (start, line) = (self.lexer.offset(), self.lexer.line);
        let found = loop {
            if self.lexer.is_at_directive(mode) {
                break true;
            }
            if self.lexer.peek() != b'\n' {
                self.guard = Guard::None;
            }
            self.lexer.skip_line(mode);
            if !self.lexer.next_line() {
                break false;
            }
        };
        self.lexer
            .problems
            .retain(|problem| problem.level == crate::report::Level::Error);
        self.check_lexer();
        if self.lexer.offset() > start {
            self.printer.move_to(line);
            self.printer
                .text(&self.lexer.original(start..self.lexer.offset()));
        }
        found
    }
}
