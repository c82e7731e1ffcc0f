//! Traditional mode: macros stand for text, and the output keeps the input's white space.
//!
//! A file is read a logical line at a time. The [`Scanner`] copies the line to a buffer,
//! dropping comments and replacing macros, and the buffer is printed where the line began.
//! A directive is scanned in the same way; the ISO engine then reads its operands from the
//! buffer, so conditionals, includes and the line map exist once. Only `#define` differs.

mod calls;
mod definition;
mod directives;
mod fast_path;
mod pieces;
mod scanner;

pub use definition::{Definition, read_definition};

use macrobox_kernel::token::Purpose;

use crate::config::Comments;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;
use scanner::{Scanner, Scope};

/// Prints the open files to their end.
pub fn print_text(cpp: &mut Preprocessor) {
    let is_last = cpp.in_main_file();
    Scanner::new(cpp).read_files(true);
    if is_last {
        // `-dU` prints only before a change of a macro here, and not at the end.
        cpp.printer.uses.clear();
    }
}

/// Reads the open files to their end for their macros alone.
pub fn discard_text(cpp: &mut Preprocessor) {
    Scanner::new(cpp).read_files(false);
}

impl Scanner<'_, '_> {
    fn read_files(&mut self, is_wanted: bool) {
        while !self.cpp.includes.stack.is_empty() && !self.cpp.is_halted {
            let has_line = match std::mem::take(&mut self.cpp.lexing.at_line_start) {
                true => !self.cpp.lexer.was_empty,
                false => self.cpp.lexer.next_line(),
            };
            if has_line {
                let cpp = &self.cpp;
                self.read_line(is_wanted && !cpp.printer.is_muted && !cpp.mode.skipping);
            } else {
                self.cpp.leave_text(Purpose::Text);
                self.cpp.mode.skipping = false;
            }
            self.cpp.is_halted |= self.cpp.printer.output.has_failed();
        }
    }

    /// Goes from the start of a line to the newline that ends it, or a later one.
    fn read_line(&mut self, is_printed: bool) {
        if self.is_at_directive() {
            if !self.directive() {
                return;
            }
        } else if self.pass_plain_lines(is_printed) {
            return;
        }
        let first = self.cpp.lexer.line;
        self.scan(if is_printed {
            Scope::Text
        } else {
            Scope::Unprinted
        });
        self.cpp.check_lexer();
        if is_printed && !self.cpp.is_halted {
            self.print_line(first);
        }
    }

    /// Takes all the lines from here that would come out as they are, if there are any.
    fn pass_plain_lines(&mut self, is_printed: bool) -> bool {
        let cpp = &mut *self.cpp;
        let text = cpp.lexer.rest();
        let is_inert = |word: &[u8], length| !is_printed || cpp.macros.is_inert(word, length);
        let Some((last, newlines)) =
            fast_path::last_newline(text, cpp.lexer.unspliced_length(), is_inert)
        else {
            return false;
        };
        if cpp.includes.guard != Guard::None && !pieces::is_blank(&text[..last]) {
            cpp.includes.guard = Guard::None;
        }
        if is_printed {
            cpp.printer.move_to(cpp.lexer.line, &cpp.lines);
            if let Some(observer) = cpp.run.observer() {
                cpp.credit(observer, Default::default(), cpp.lexer.line);
            }
            cpp.printer.text(&text[..last]);
            cpp.printer.open_line();
        }
        cpp.lexer.skip_lines(last, newlines);
        true
    }

    /// Prints the buffer as the line `first`.
    fn print_line(&mut self, first: u32) {
        let cpp = &mut *self.cpp;
        cpp.printer.move_to(first, &cpp.lines);
        let mut end = 0;
        if let Some(observer) = cpp.run.observer() {
            for &(start, call) in &self.origins {
                cpp.print_part(&self.line[end..start]);
                cpp.credit(observer, call, first);
                end = start;
            }
        }
        cpp.print_part(&self.line[end..]);
        cpp.printer.open_line();
    }
}

impl Preprocessor<'_> {
    /// GCC counts the newlines within a logical line only if it keeps comments, and otherwise
    /// makes up for them again before the next.
    fn print_part(&mut self, text: &[u8]) {
        match self.config.comments {
            Comments::Discard => self.printer.output.write(text),
            _ => self.printer.text(text),
        }
    }
}
