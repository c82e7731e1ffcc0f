//! The operators `##` and `#`.

use std::mem;

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::token::RunPosition;

use crate::config::language::Family;
use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::printer::escaped;
use crate::token::{Classified, HeaderKind, Kind, Token, class};

impl Preprocessor<'_> {
    /// Pastes `left` to the first of `rights`, and returns how many of `rights` it took. A chain of
    /// words is joined at once, which keeps a long chain linear.
    pub fn paste_tokens(
        &mut self,
        left: Token,
        mut rights: impl Iterator<Item = Token>,
    ) -> Option<(Token, usize)> {
        let right = rights.next()?;
        let mut text = mem::take(&mut self.lexing.scratch);
        text.clear();
        text.extend_from_slice(self.written(left));
        text.extend_from_slice(self.written(right));
        let is_word = matches!(left.kind(), Kind::Name | Kind::Number) && self.extends_word(right);
        let mut count = 1;
        // Join a chain at once only if no name is poisoned, since an intermediate result could be a
        // poisoned name.
        if is_word && self.definitions.poisoned.is_empty() {
            while let Some(right) = rights.next().filter(|&right| self.extends_word(right))
                && self.make_room(text.len())
            {
                text.extend_from_slice(self.written(right));
                count += 1;
            }
        }
        // The spelling is held here, in the table, and by the lexer that checks it.
        if !self.make_room(2 * text.len()) {
            return None;
        }
        let word = is_word
            .then(|| self.macros.intern(&text))
            .filter(|&word| !self.macros.needs_check(word));
        let pasted = match word {
            Some(word) => Some((word, left.kind())),
            None => self.relex(&text).map(|token| (token.symbol, token.kind())),
        };
        if let Some((name, Kind::ExtendedName)) = pasted {
            let written = self.macros.intern(&text);
            (self.lexing.extended_spellings).insert((left.position(), name), written);
        }
        self.lexing.scratch = text;
        if let Some((symbol, _)) = pasted {
            self.note_symbol(symbol);
        }
        let line = self.lexer.position().line;
        self.note_synthesised(
            Token::new(
                left.symbol,
                class(left.kind(), self.lexing.spelled_in),
                line,
                1,
            ),
            None,
        );
        pasted.map(|(symbol, kind)| {
            (
                Token::new(
                    symbol,
                    class(kind, left.spelled_in()),
                    left.line,
                    left.column(),
                ),
                count,
            )
        })
    }

    #[cold]
    pub fn refuse_paste(&mut self, pair: [Token; 2], site: Option<RunPosition>) {
        if self.config.language.family == Family::Assembler {
            return;
        }
        let position = match site.filter(|_| self.config.tracks_expansion) {
            None => self.position.invocation.position(),
            Some(_) if pair[0].keeps_own_position() => self
                .builtin_location(self.position.before_va_opt_string)
                .unwrap_or(pair[0].position()),
            Some(site) => self.location_within(pair[0], site),
        };
        let [left, right] = pair.map(|token| self.quoted(token));
        let message = message!("pasting ", left, " and ", right, " does not give one token");
        self.report(Level::Error, position, message);
    }

    pub fn make_string(&mut self, tokens: &[Token], name: Option<Token>) -> Token {
        let mut text = mem::take(&mut self.lexing.scratch);
        text.clear();
        text.push(b'"');
        let room = self
            .run
            .budget()
            .remaining()
            .saturating_sub(self.macros.size())
            / 2;
        for (index, &token) in tokens.iter().enumerate() {
            if index > 0 && token.follows_space() {
                text.push(b' ');
            }
            match token.kind() {
                Kind::String | Kind::Character => text.extend(escaped(self.written(token))),
                _ => text.extend_from_slice(self.written(token)),
            }
            if text.len() > room {
                self.warn(Level::Fatal, format!("in '#': {}", Exceeded::Memory));
                break;
            }
        }
        let is_backslash = |token: &&Token| {
            token.kind() == Kind::Other && self.spelling(**token).starts_with(b"\\")
        };
        if tokens.iter().rev().take_while(is_backslash).count() % 2 == 1 {
            self.warn(
                Level::WARNING,
                "a string cannot end in a backslash, so it is dropped",
            );
            text.pop();
        }
        text.push(b'"');
        let (spelled, spelled_in) = self.last_lexed();
        let last = match name {
            None => self.place_va_opt_string(),
            Some(_) if spelled_in == Some(HeaderKind::User) || self.is_after_builtin() => spelled,
            Some(name) => name.position(),
        };
        let class = class(Kind::String, spelled_in);
        let string = Token::new(self.macros.intern(&text), class, last.line, last.column);
        self.lexing.scratch = text;
        self.note_symbol(string.symbol);
        string
    }

    #[inline(always)]
    fn extends_word(&self, token: Token) -> bool {
        token.kind() == Kind::Name || self.written(token).iter().all(u8::is_ascii_alphanumeric)
    }

    /// The one token that `text` spells.
    #[inline(never)]
    fn relex(&mut self, text: &[u8]) -> Option<Token> {
        if text.starts_with(b"/") && text != b"/=" {
            return None;
        }
        let mut lexer = self.spare_lexer();
        lexer.restart(text, &[], self.lexer.position());
        self.with_lexer(lexer, |cpp| {
            Some(cpp.lex()).filter(|_| cpp.lexer.offset() == text.len())
        })
    }
}
