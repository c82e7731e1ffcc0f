//! Handing a directive to the ISO engine, with its operands scanned as traditional text.

use std::mem;

use macrobox_kernel::token::{Spot, Token};

use super::pieces::{self, Piece};
use super::scanner::{Scanner, Scope};
use crate::config::language::Family;
use crate::config::warnings::Level;
use crate::lexer::Cleaning;
use crate::preprocessor::{Reader, directives};
use crate::token::{Classified, HASH, Kind, class};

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

    /// Tells whether the rest of the line is text, as it is after what `#define` refuses as a name.
    pub fn directive(&mut self) -> bool {
        let reader = &mut *self.reader;
        reader.lexer.spot();
        reader.lexer.skip(1);
        (reader.mode.in_directive, reader.mode.keeps_comments) = (true, false);
        let line = reader.skip_to_directive_name();
        reader.directive_line = line;
        let name = reader.lex();
        let mut leaves_text = false;
        let scope = match reader.spelling(name) {
            b"define" if !reader.mode.skipping => {
                reader.skip_to_macro_name();
                let rest = reader.lexer.rest();
                leaves_text = match pieces::cut(rest, &mut None) {
                    (Piece::Name, length) => &rest[..length] == b"defined",
                    (piece, _) => piece != Piece::Newline,
                };
                None
            }
            // GCC replaces their macros even in a dead group.
            b"if" | b"elif" => Some(Scope::Condition),
            b"elifdef" | b"elifndef" | b"else" | b"endif" => Some(Scope::Verbatim),
            _ if reader.mode.skipping => Some(Scope::Unprinted),
            b"include" | b"include_next" | b"import" | b"embed" => Some(Scope::Include),
            b"line" => Some(Scope::Expanded),
            _ if name.kind() != Kind::Number && !reader.names_directive(name) => {
                Some(Scope::Expanded)
            }
            _ => Some(Scope::Verbatim),
        };
        if let Some(scope) = scope {
            self.scan(scope);
            // An unknown name is refused before the flaws in the rest of its line.
            if name.kind() == Kind::Number || self.reader.names_directive(name) {
                self.reader.check_lexer();
            }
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
        leaves_text
    }
}

impl Reader<'_> {
    fn names_directive(&self, name: Token) -> bool {
        directives::exists(self.spelling(name), &self.config.language)
    }

    /// Tells the line of the directive. GCC counts the splices here only as far as a comment ends.
    fn skip_to_directive_name(&mut self) -> u32 {
        loop {
            match pieces::cut(self.lexer.rest(), &mut None) {
                (Piece::Blank, length) => self.lexer.skip(length),
                (Piece::Comment, _) => _ = self.lexer.take_comment(),
                _ => return self.lexer.line,
            }
        }
    }

    /// A comment that is left open here is blamed on the line of the directive.
    fn skip_to_macro_name(&mut self) {
        self.lexer.skip_blank(self.mode);
        for problem in &mut self.lexer.problems {
            if problem.level == Level::Error {
                problem.spot.line = self.directive_line;
            }
        }
    }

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
