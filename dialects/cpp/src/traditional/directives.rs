//! Handing a directive to the ISO engine, with its operands scanned as traditional text.

use std::mem;

use macrobox_kernel::token::Token;

use super::pieces::{self, Piece};
use super::scanner::{Scanner, Scope};
use crate::directives;
use crate::language::Family;
use crate::lexer::Cleaning;
use crate::reader::Reader;
use crate::report::Spot;
use crate::token::{HASH, Kind, class};

impl Scanner<'_, '_> {
    /// The `#` must be in the first column. In assembler it may also start a comment.
    pub fn is_at_directive(&self) -> bool {
        let language = &self.reader.config.language;
        let Some(mut rest) = self.reader.lexer.rest().strip_prefix(b"#") else {
            return false;
        };
        if language.family != Family::Assembler {
            return true;
        }
        loop {
            let length = match pieces::cut(rest, &mut None) {
                (Piece::Blank, length) => length,
                (Piece::Comment, _) => pieces::comment_length(rest).unwrap_or(rest.len()),
                (Piece::Name, length) => return directives::exists(&rest[..length], language),
                (piece, _) => return piece == Piece::Newline,
            };
            rest = &rest[length..];
        }
    }

    pub fn directive(&mut self) {
        let reader = &mut *self.reader;
        let (first, start) = (reader.lexer.spot().line, reader.lexer.offset());
        reader.lexer.skip(1);
        (reader.mode.in_directive, reader.mode.keeps_comments) = (true, false);
        let name = reader.lex();
        // Before the name, GCC counts the lines of comments but no splices.
        let passed = &reader.lexer.text_from(start)[..reader.lexer.offset() - start];
        let line = first + memchr::memchr_iter(b'\n', passed).count() as u32;
        reader.directive_line = line;
        let scope = match reader.spelling(name) {
            b"define" if !reader.mode.skipping => None,
            // GCC replaces their macros even in a dead group.
            b"if" | b"elif" => Some(Scope::Condition),
            b"elifdef" | b"elifndef" | b"else" | b"endif" => Some(Scope::Verbatim),
            _ if reader.mode.skipping => Some(Scope::Unprinted),
            b"include" | b"include_next" | b"import" | b"embed" => Some(Scope::Include),
            b"line" => Some(Scope::Expanded),
            _ => Some(Scope::Verbatim),
        };
        if let Some(scope) = scope {
            self.scan(scope);
            let operands = if scope == Scope::Unprinted {
                &[][..]
            } else {
                &self.line
            };
            self.reader.set_file_aside(operands, line);
        }
        let reader = &mut *self.reader;
        (reader.pending, reader.last) = (Some(name), Spot { line, column: 0 });
        let hash = Token::new(HASH, class(Kind::Punctuator, reader.home), line, 1);
        if !reader.dispatch(hash) {
            reader.finish_line();
        }
        reader.mode.in_directive = false;
    }
}

impl Reader<'_> {
    /// Makes `operands` the input until the directive is finished.
    fn set_file_aside(&mut self, operands: &[u8], line: u32) {
        let mut lexer = self.spare_lexer();
        lexer.buffer().extend_from_slice(operands);
        lexer.start(line, Cleaning::None);
        self.file_aside = Some(mem::replace(&mut self.lexer, lexer));
    }

    /// At the end of any directive.
    #[inline]
    pub fn return_to_file(&mut self) {
        if let Some(file) = self.file_aside.take() {
            self.spare_lexers.push(mem::replace(&mut self.lexer, file));
        }
    }

    /// Messages about a traditional directive name the line of its name.
    pub fn directive_spot(&self) -> Option<Spot> {
        (self.config.language.traditional && self.mode.in_directive).then_some(Spot {
            line: self.directive_line,
            column: 0,
        })
    }

    /// Where GCC takes an operand at `spot` to be. It has passed a traditional directive's
    /// newline before it reads any, which shows in a few messages.
    pub fn operand_spot(&self, spot: Spot) -> Spot {
        self.file_aside.as_ref().map_or(spot, |file| Spot {
            line: file.line + 1,
            column: 0,
        })
    }

    /// In traditional mode GCC gives a line to each `-D`, `-U`, `-A` and predefined macro.
    pub fn lines_per_option(&self) -> u32 {
        self.config.language.traditional.into()
    }

    /// The line that the output moves to before it enters a file: that after the directive, as above.
    pub fn line_of_inclusion(&self) -> u32 {
        self.lexer.line + u32::from(self.config.language.traditional && !self.inclusions.is_empty())
    }
}
