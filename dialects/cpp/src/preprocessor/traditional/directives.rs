//! Handing a directive to the ISO engine, with its operands scanned as traditional text.

use std::mem;

use macrobox_kernel::token::{RunPosition, Token};

use super::pieces::{self, Piece};
use super::scanner::{Scanner, Scope};
use crate::config::language::Family;
use crate::config::warnings::Level;
use crate::lexer::Cleaning;
use crate::preprocessor::{Preprocessor, directives};
use crate::token::{Classified, HASH, Kind, class};

impl Scanner<'_, '_> {
    /// Whether the line is a directive: its `#` is in the first column, and in assembler, where `#`
    /// may start a comment, a directive's name follows.
    pub fn is_at_directive(&self) -> bool {
        let language = &self.cpp.config.language;
        let Some(mut rest) = self.cpp.lexer.rest().strip_prefix(b"#") else {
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

    /// Carries out a directive. Returns whether the rest of the line is text, as it is after
    /// something that `#define` refuses as a name.
    pub fn directive(&mut self) -> bool {
        let cpp = &mut *self.cpp;
        cpp.lexer.position();
        cpp.lexer.skip(1);
        (cpp.mode.in_directive, cpp.mode.keeps_comments) = (true, false);
        let line = cpp.skip_to_directive_name();
        cpp.directive.line = line;
        let name = cpp.lex();
        let mut leaves_text = false;
        let scope = match cpp.spelling(name) {
            b"define" if !cpp.mode.skipping => {
                cpp.skip_to_macro_name();
                let rest = cpp.lexer.rest();
                leaves_text = match pieces::cut(rest, &mut None) {
                    (Piece::Name, length) => &rest[..length] == b"defined",
                    (piece, _) => piece != Piece::Newline,
                };
                None
            }
            // GCC replaces the macros of these two even in a dead group.
            b"if" | b"elif" => Some(Scope::Condition),
            b"elifdef" | b"elifndef" | b"else" | b"endif" => Some(Scope::Verbatim),
            _ if cpp.mode.skipping => Some(Scope::Unprinted),
            b"include" | b"include_next" | b"import" | b"embed" => Some(Scope::Include),
            b"line" => Some(Scope::Expanded),
            _ if name.kind() != Kind::Number && !cpp.names_directive(name) => Some(Scope::Expanded),
            _ => Some(Scope::Verbatim),
        };
        if let Some(scope) = scope {
            self.scan(scope);
            // An unknown name is refused before the flaws in the rest of its line.
            if name.kind() == Kind::Number || self.cpp.names_directive(name) {
                self.cpp.check_lexer();
            }
            let operands = if scope == Scope::Unprinted {
                &[][..]
            } else {
                &self.line
            };
            self.cpp.suspend_file(operands, line);
        }
        let cpp = &mut *self.cpp;
        (cpp.lexing.pending, cpp.position.last) = (Some(name), RunPosition { line, column: 0 });
        let hash = Token::new(
            HASH,
            class(Kind::Punctuator, cpp.lexing.spelled_in),
            line,
            1,
        );
        if !cpp.dispatch(hash) {
            cpp.finish_line();
        }
        cpp.mode.in_directive = false;
        leaves_text
    }
}

impl Preprocessor<'_> {
    fn names_directive(&self, name: Token) -> bool {
        directives::exists(self.spelling(name), &self.config.language)
    }

    /// Moves to the directive's name, and returns the directive's line. On the way, GCC counts
    /// splices only up to the end of a comment.
    fn skip_to_directive_name(&mut self) -> u32 {
        loop {
            match pieces::cut(self.lexer.rest(), &mut None) {
                (Piece::Blank, length) => self.lexer.skip(length),
                (Piece::Comment, _) => _ = self.lexer.take_comment(),
                _ => return self.lexer.line,
            }
        }
    }

    /// A comment that is left open here is reported on the line of the directive.
    fn skip_to_macro_name(&mut self) {
        self.lexer.skip_blank(self.mode);
        for problem in &mut self.lexer.problems {
            if problem.level == Level::Error {
                problem.position.line = self.directive.line;
            }
        }
    }

    /// Makes `operands` the input until the directive is finished.
    fn suspend_file(&mut self, operands: &[u8], line: u32) {
        let mut lexer = self.spare_lexer();
        lexer.buffer().extend_from_slice(operands);
        lexer.start(line, Cleaning::None);
        self.lexing.suspended_file = Some(mem::replace(&mut self.lexer, lexer));
    }

    /// Makes the file the input again, at the end of any directive.
    #[inline]
    pub fn return_to_file(&mut self) {
        if let Some(file) = self.lexing.suspended_file.take() {
            self.lexing
                .spare_lexers
                .push(mem::replace(&mut self.lexer, file));
        }
    }

    /// Messages about a traditional directive name the line of its name.
    pub fn directive_position(&self) -> Option<RunPosition> {
        (self.config.language.traditional && self.mode.in_directive).then_some(RunPosition {
            line: self.directive.line,
            column: 0,
        })
    }

    /// The position that GCC gives to an operand at `position`. GCC passes a traditional
    /// directive's newline before it reads the operands, which changes the line of a few messages.
    pub fn operand_position(&self, position: RunPosition) -> RunPosition {
        self.lexing
            .suspended_file
            .as_ref()
            .map_or(position, |file| RunPosition {
                line: file.line + 1,
                column: 0,
            })
    }

    /// In traditional mode GCC gives a line to each `-D`, `-U`, `-A` and predefined macro.
    pub fn lines_per_option(&self) -> u32 {
        self.config.language.traditional.into()
    }

    /// The line that the output moves to before it enters a file. In traditional mode GCC has
    /// passed the directive's newline by then.
    pub fn line_of_inclusion(&self) -> u32 {
        self.lexer.line
            + u32::from(self.config.language.traditional && !self.includes.stack.is_empty())
    }
}
