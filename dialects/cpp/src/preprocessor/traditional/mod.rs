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
use crate::preprocessor::Reader;
use crate::preprocessor::directives::Guard;
use scanner::{Scanner, Scope};

/// Prints the open files to their end.
pub fn print_text(reader: &mut Reader) {
    let is_last = reader.in_main_file();
    Scanner::new(reader).read_files(true);
    if is_last {
        // `-dU` prints only before a change of a macro here, and not at the end.
        reader.printer.uses.clear();
    }
}

/// Reads the open files to their end for their macros alone.
pub fn discard_text(reader: &mut Reader) {
    Scanner::new(reader).read_files(false);
}

impl Scanner<'_, '_> {
    fn read_files(&mut self, is_wanted: bool) {
        while !self.reader.inclusions.is_empty() && !self.reader.is_halted {
            let has_line = match std::mem::take(&mut self.reader.at_line_start) {
                true => !self.reader.lexer.was_empty,
                false => self.reader.lexer.next_line(),
            };
            if has_line {
                let reader = &self.reader;
                self.read_line(is_wanted && !reader.printer.is_muted && !reader.mode.skipping);
            } else {
                self.reader.leave_text(Purpose::Text);
                self.reader.mode.skipping = false;
            }
            self.reader.is_halted |= self.reader.printer.output.has_failed();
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
        let first = self.reader.lexer.line;
        self.scan(if is_printed {
            Scope::Text
        } else {
            Scope::Unprinted
        });
        self.reader.check_lexer();
        if is_printed && !self.reader.is_halted {
            self.print_line(first);
        }
    }

    /// Takes all the lines from here that would come out as they are, if there are any.
    fn pass_plain_lines(&mut self, is_printed: bool) -> bool {
        let reader = &mut *self.reader;
        let text = reader.lexer.rest();
        let is_inert = |word: &[u8], length| !is_printed || reader.macros.is_inert(word, length);
        let Some((last, newlines)) =
            fast_path::last_newline(text, reader.lexer.unspliced_length(), is_inert)
        else {
            return false;
        };
        if reader.guard != Guard::None && !pieces::is_blank(&text[..last]) {
            reader.guard = Guard::None;
        }
        if is_printed {
            reader.printer.move_to(reader.lexer.line);
            if let Some(observer) = reader.run.observer() {
                reader.credit(observer, Default::default(), reader.lexer.line);
            }
            reader.printer.text(&text[..last]);
            reader.printer.open_line();
        }
        reader.lexer.skip_lines(last, newlines);
        true
    }

    /// Prints the buffer as the line `first`.
    fn print_line(&mut self, first: u32) {
        let reader = &mut *self.reader;
        reader.printer.move_to(first);
        let mut end = 0;
        if let Some(observer) = reader.run.observer() {
            for &(start, call) in &self.origins {
                reader.print_part(&self.line[end..start]);
                reader.credit(observer, call, first);
                end = start;
            }
        }
        reader.print_part(&self.line[end..]);
        reader.printer.open_line();
    }
}

impl Reader<'_> {
    /// GCC counts the newlines within a logical line only if it keeps comments, and otherwise
    /// makes up for them again before the next.
    fn print_part(&mut self, text: &[u8]) {
        match self.config.comments {
            Comments::Discard => self.printer.output.write(text),
            _ => self.printer.text(text),
        }
    }
}
