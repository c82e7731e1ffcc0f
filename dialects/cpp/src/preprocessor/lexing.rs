//! Reading tokens from the files.
//!
//! Lexemes are interned here, and directives are carried out on the way, so that the expander
//! sees only text.

use std::collections::HashMap;
use std::mem;

use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{END, Macros, Purpose, RunPosition};

use crate::lexer::{Cleaning, Lexeme, Lexer, Mode, Rules};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;
use crate::preprocessor::macros::MacroInfo;
use crate::token::{Classified, Kind, SpelledIn, Token, class};

/// What turns lexemes into tokens.
pub struct Lexing {
    /// The rules that each new lexer starts with.
    pub rules: Rules,
    /// Lexers that are not in use, kept for their buffers.
    pub spare_lexers: Vec<Lexer>,
    /// The file's lexer, while another reads the operands of a traditional directive.
    pub suspended_file: Option<Lexer>,
    /// The kind of file that the tokens being lexed are spelled in.
    pub spelled_in: SpelledIn,
    pub at_line_start: bool,
    /// A token that was read and given back.
    pub pending: Option<Token>,
    /// The symbols of the one-byte punctuators.
    punctuators: [Symbol; 256],
    /// How each name with non-ASCII characters was written, by its position and symbol. `#` must
    /// keep that spelling.
    pub extended_spellings: HashMap<(RunPosition, Symbol), Symbol>,
    /// Where `##` and `#` put spellings together.
    pub scratch: Vec<u8>,
}

impl Lexing {
    pub fn new(rules: Rules, macros: &mut Macros<MacroInfo>) -> Self {
        Self {
            rules,
            spare_lexers: Vec::new(),
            suspended_file: None,
            spelled_in: None,
            at_line_start: false,
            pending: None,
            punctuators: std::array::from_fn(|byte| match byte as u8 {
                byte if byte.is_ascii_punctuation() => macros.intern(&[byte]),
                _ => END,
            }),
            extended_spellings: HashMap::new(),
            scratch: Vec::new(),
        }
    }
}

impl Preprocessor<'_> {
    /// The next token of the text, or of the directive being carried out.
    #[inline]
    pub fn read_token(&mut self, purpose: Purpose) -> Token {
        loop {
            let is_fresh = self.lexing.pending.is_none();
            let mut token = self.lex();
            if self.mode.in_directive {
                if purpose == Purpose::Text {
                    self.begin_with(token);
                }
                return token;
            }
            if token.is_end() {
                if self.leave_text(purpose) {
                    continue;
                }
                self.includes.guard = Guard::None;
                return token;
            }
            if token.starts_line() && purpose == Purpose::Lookahead {
                self.printer.print_uses();
            } else if token.starts_line() {
                if token.is_hash() && self.run_directive(token, purpose) {
                    continue;
                }
                if purpose == Purpose::Text {
                    if self.config.language.modules && self.run_module_line(token) {
                        continue;
                    }
                    if is_fresh {
                        self.position.line_start = token.position();
                    }
                    self.printer.begin_line(token.position(), &self.lines);
                } else {
                    self.printer.print_uses();
                    // In assembler a `#` can start a line of text, and then ends an argument.
                    token = token.starting_line(token.is_hash()).spaced(true);
                }
            }
            if purpose == Purpose::Text {
                self.begin_with(token);
            }
            if purpose != Purpose::Lookahead {
                self.includes.guard = Guard::None;
            }
            return token;
        }
    }

    #[inline(always)]
    fn begin_with(&mut self, token: Token) {
        self.position.origin = token.position();
        self.note_invocation(token);
    }

    #[inline(always)]
    pub fn note_invocation(&mut self, token: Token) {
        if self.macros.is_live(token.symbol) && !self.directive.is_among_arguments {
            self.position.invocation = token;
        }
    }

    /// The next token of the current text. A directive ends with its line.
    pub fn lex(&mut self) -> Token {
        if let Some(token) = self.lexing.pending.take() {
            return token;
        }
        let mut starts_line = mem::take(&mut self.lexing.at_line_start);
        while !self.is_halted {
            let lexeme = self.lexer.next(self.mode);
            if lexeme.kind != Kind::End {
                self.position.last = lexeme.position;
                return self.token(lexeme).starting_line(starts_line);
            }
            if !self.lexer.is_finished() {
                self.position.last = lexeme.position;
            }
            if self.mode.in_directive || !self.lexer.next_line() {
                break;
            }
            starts_line = true;
        }
        self.check_lexer();
        Token::new(END, 0, self.position.last.line, self.position.last.column)
    }

    #[inline(always)]
    pub fn check_lexer(&mut self) {
        if !self.lexer.problems.is_empty() {
            self.report_problems();
        }
    }

    #[inline(always)]
    fn token(&mut self, lexeme: Lexeme) -> Token {
        self.check_lexer();
        let Lexeme {
            mut kind,
            start,
            end,
            position,
            ..
        } = lexeme;
        let symbol = match kind {
            Kind::Punctuator if end - start == 1 => {
                self.lexing.punctuators[usize::from(self.lexer.text_from(start)[0])]
            }
            Kind::Name | Kind::Punctuator | Kind::Number => self
                .macros
                .intern_prefix(self.lexer.text_from(start), end - start),
            _ => self.rare_symbol(lexeme),
        };
        self.note_symbol(symbol);
        if self.macros.needs_check(symbol) {
            kind = self.check_name(symbol, kind);
        }
        Token::new(
            symbol,
            class(kind, self.lexing.spelled_in),
            position.line,
            position.column,
        )
        .spaced(lexeme.spaced)
    }

    /// A token that the preprocessor makes, standing where the input has got to.
    pub fn make_token(&mut self, kind: Kind, spelled_in: SpelledIn, spelling: &[u8]) -> Token {
        let symbol = self.macros.intern(spelling);
        self.note_symbol(symbol);
        Token::new(
            symbol,
            class(kind, spelled_in),
            self.position.last.line,
            self.position.last.column,
        )
    }

    pub fn spare_lexer(&mut self) -> Lexer {
        let mut lexer = self
            .lexing
            .spare_lexers
            .pop()
            .unwrap_or_else(|| Lexer::new(self.lexing.rules));
        lexer.rules = self.lexing.rules;
        lexer
    }

    /// Runs `work` with `lexer` as the input, and in a directive, which its first newline ends.
    pub fn with_lexer<T>(&mut self, lexer: Lexer, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = mem::replace(&mut self.lexer, lexer);
        let mode = mem::replace(
            &mut self.mode,
            Mode {
                in_directive: true,
                ..Mode::default()
            },
        );
        let saved = (
            self.lexing.pending.take(),
            mem::take(&mut self.lexing.at_line_start),
            self.position.last,
            self.position.synthesised.take(),
            self.lexing.spelled_in,
        );
        let result = work(self);
        (
            self.lexing.pending,
            self.lexing.at_line_start,
            self.position.last,
            self.position.synthesised,
            self.lexing.spelled_in,
        ) = saved;
        self.mode = mode;
        self.lexing
            .spare_lexers
            .push(mem::replace(&mut self.lexer, outer));
        result
    }

    /// Runs `work` on `text`, as if that were a directive on `line`.
    pub fn with_text<T>(&mut self, text: &[u8], line: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let mut lexer = self.spare_lexer();
        lexer.buffer().extend_from_slice(text);
        lexer.start(line, Cleaning::None);
        self.directive.line = line;
        self.with_lexer(lexer, work)
    }
}
