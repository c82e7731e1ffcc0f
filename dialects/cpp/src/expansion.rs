//! What the kernel's expander asks of C: pasting, stringifying, and the wording of faults.

use std::mem;

use macrobox_kernel::expansion::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::observer::{CallId, Observer};
use macrobox_kernel::token::{Expander, Fault, MacroId, Macros, Purpose, Replacement, Source};

use crate::config::HeaderKind;
use crate::language::Family;
use crate::macros::Details;
use crate::printer::escaped;
use crate::reader::Reader;
use crate::report::{Level, Remarks, Spot};
use crate::token::{Classified, Kind, Token, class};
use crate::warnings::Warning;

impl Source for Reader<'_> {
    type Details = Details;

    #[inline(always)]
    fn macros(&mut self) -> &mut Macros<Details> {
        &mut self.macros
    }

    #[inline(never)]
    fn read(&mut self, purpose: Purpose) -> Token {
        if purpose == Purpose::Lookahead
            && self.pending.is_none()
            && self.config.warnings.is_on(Warning::Traditional)
        {
            self.before_lookahead = self.place_for(Level::Warning(Warning::Traditional));
        }
        match self.read_token(purpose) {
            token if purpose != Purpose::Text && token.kind() == Kind::Comment => {
                self.as_block_comment(token)
            }
            token => token,
        }
    }

    fn unread(&mut self, token: Token) {
        self.pending = Some(token);
    }

    #[inline(always)]
    fn gathered(&mut self) -> bool {
        let has_pragmas = !self.due_pragmas.is_empty() && !self.mode.in_directive;
        if has_pragmas {
            self.print_pragmas();
        }
        has_pragmas
    }

    #[inline(always)]
    fn replaced(&mut self, name: Token, tokens: &mut Vec<Token>, start: usize) {
        if self.drops_comments {
            drop_comments(tokens, start);
        }
        if let Some(id) = self.macros.definition(name.symbol) {
            self.macros[id].details.last_call = name;
        }
        if self.notes_uses {
            self.note_use(name.symbol);
        }
    }

    fn compile(&mut self, id: MacroId) {
        let tokens = self.body_tokens(id, false);
        // A body with a flaw was refused when it was defined.
        let pieces = self.pieces(id, &tokens).unwrap_or_default();
        self.macros.compile(id, &tokens, &pieces);
    }

    fn builtin(
        &mut self,
        expander: &mut Expander,
        name: Token,
        id: MacroId,
        site: Spot,
    ) -> Replacement {
        self.run_builtin(expander, name, id, site)
    }

    /// Words are joined all at once, which keeps a long chain linear.
    fn paste(
        &mut self,
        left: Token,
        mut rights: impl Iterator<Item = Token>,
    ) -> Option<(Token, usize)> {
        let right = rights.next()?;
        let mut text = mem::take(&mut self.scratch);
        text.clear();
        text.extend_from_slice(self.written(left));
        text.extend_from_slice(self.written(right));
        let is_word = matches!(left.kind(), Kind::Name | Kind::Number) && self.extends_word(right);
        let mut count = 1;
        // A poisoned name must be seen, even on the way to a longer one.
        if is_word && self.poisoned.is_empty() {
            for right in rights.take_while(|&right| self.extends_word(right)) {
                text.extend_from_slice(self.written(right));
                count += 1;
            }
        }
        let word = is_word
            .then(|| self.macros.intern(&text))
            .filter(|&word| !self.macros.is_notable(word));
        let pasted = match word {
            Some(word) => Some((word, left.kind())),
            None => self.relex(&text).map(|token| (token.symbol, token.kind())),
        };
        self.scratch = text;
        let line = self.lexer.spot().line;
        self.set_aside(
            Token::new(left.symbol, class(left.kind(), self.home), line, 1),
            None,
        );
        pasted.map(|(symbol, kind)| {
            (
                Token::new(symbol, class(kind, left.home()), left.line, left.column()),
                count,
            )
        })
    }

    #[cold]
    fn paste_failed(&mut self, pair: [Token; 2], site: Option<Spot>) {
        if self.config.language.family == Family::Assembler {
            return;
        }
        let spot = match site.filter(|_| self.config.tracks_expansion) {
            None => self.invocation.spot(),
            Some(_) if pair[0].is_loose() => self
                .blame_builtin(self.before_loose)
                .unwrap_or(pair[0].spot()),
            Some(site) => self.blame_within(pair[0], site),
        };
        let [left, right] = pair.map(|token| self.quoted(token));
        let message = message!("pasting ", left, " and ", right, " does not give one token");
        self.report(Level::Error, spot, message);
    }

    fn stringify(&mut self, tokens: &[Token], name: Option<Token>) -> Token {
        let mut text = mem::take(&mut self.scratch);
        text.clear();
        text.push(b'"');
        let room = self.run.limits().memory.saturating_sub(self.macros.size()) / 2;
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
        let (spelled, home) = self.last_lexed();
        let last = match name {
            None => self.place_loose_string(),
            Some(_) if home == Some(HeaderKind::User) || self.is_after_builtin() => spelled,
            Some(name) => name.spot(),
        };
        let class = class(Kind::String, home);
        let string = Token::new(self.macros.intern(&text), class, last.line, last.column);
        self.scratch = text;
        string
    }

    #[inline(always)]
    fn omits_sole_argument(&self) -> bool {
        !self.config.language.strict
    }

    #[inline(always)]
    fn is_fussy(&self) -> bool {
        self.is_fussy
    }

    #[cold]
    fn complain(&mut self, name: Token, fault: Fault) {
        if matches!(fault, Fault::Unclosed | Fault::ArgumentCount { .. }) && !self.mode.in_directive
        {
            self.due_pragmas.clear();
        }
        let details = self
            .macros
            .definition(name.symbol)
            .map(|id| self.macros[id].details.clone())
            .unwrap_or_default();
        let is_users = details.home == Some(HeaderKind::User);
        let (language, quoted) = (self.config.language, self.quoted(name));
        let (is_modern, last) = (language.year >= 1999, self.blame_last());
        match fault {
            Fault::Unclosed => {
                let remarks = Remarks {
                    related: Some((self.origin, "the call starts here")),
                    ..Remarks::default()
                };
                self.report_with(
                    Level::Error,
                    last,
                    &message!("the arguments of ", quoted, " are never closed"),
                    remarks,
                );
            }
            Fault::ArgumentCount { given, wanted } => {
                let plural = if wanted == 1 { "" } else { "s" };
                let message = message!(
                    quoted,
                    format!(" takes {wanted} argument{plural}, not {given}")
                );
                self.report_with(
                    Level::Error,
                    last,
                    &message,
                    Remarks::defined_at(details.line),
                );
            }
            Fault::NoArguments if is_users => {
                let has_looked_ahead = self.pending.is_some_and(|token| !token.is_end());
                let level = Level::Warning(Warning::Traditional);
                let message = message!("traditional C needs arguments after ", quoted);
                match self.before_lookahead {
                    _ if !has_looked_ahead => self.warn(level, message),
                    Some(spot) => self.report(level, spot, message),
                    None => {}
                }
            }
            Fault::NoVariableArgument if is_users && !self.lexer.rules.va_opt => {
                self.warn(
                    Level::STRICT,
                    message!("the standard needs an argument for the \"...\" of ", quoted),
                );
            }
            Fault::EmptyArgument(number) if is_users && !self.in_system_header() => {
                let warnings = &self.config.warnings;
                let is_allowed = is_modern
                    || !warnings.pedantic
                    || language.family != Family::Cxx
                        && warnings.is_turned_off(Warning::C90C99Compat);
                self.warn(
                    if !is_allowed && warnings.is_on(Warning::C90C99Compat) {
                        Level::Pedantic(Warning::C90C99Compat)
                    } else if is_allowed {
                        Level::Warning(Warning::C90C99Compat)
                    } else {
                        Level::Pedantic(Warning::Pedantic)
                    },
                    message!(
                        format!("argument {number} of "),
                        quoted,
                        " is empty, which older standards leave undefined"
                    ),
                );
            }
            Fault::Limit(limit) => self.report(
                Level::Fatal,
                self.origin,
                message!("in ", quoted, ": ", limit.to_string()),
            ),
            _ => {}
        }
    }

    #[inline(always)]
    fn announce(&self, name: Token, id: MacroId, caller: CallId) -> CallId {
        self.run.observer().map_or(caller, |observer| {
            self.enter_call(observer, name, id, caller)
        })
    }
}

#[cold]
fn drop_comments(tokens: &mut Vec<Token>, start: usize) {
    let replacement = tokens.split_off(start).into_iter();
    tokens.extend(replacement.filter(|token| token.kind() != Kind::Comment));
}

impl Reader<'_> {
    #[inline(never)]
    fn enter_call(&self, observer: &Observer, name: Token, id: MacroId, caller: CallId) -> CallId {
        observer.focus(caller);
        let defined = self.file_place(self.macros[id].details.line);
        let called = self.file_place(name.line);
        observer.enter(name.symbol, self.spelling(name), called, defined)
    }

    /// Tells `observer` that `call` writes what comes next, or else the file itself at `line`.
    #[inline]
    pub fn credit(&self, observer: &Observer, call: CallId, line: u32) {
        observer.focus(call);
        if call == CallId::default() {
            observer.copying(|| self.file_place(line));
        }
    }

    /// What comes next, a message above all, is about the file's own text.
    #[inline]
    pub fn leave_calls(&self) {
        if let Some(observer) = self.run.observer() {
            observer.focus(CallId::default());
        }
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
        lexer.restart(text, &[], self.lexer.spot());
        self.with_lexer(lexer, |reader| {
            Some(reader.lex()).filter(|_| reader.lexer.offset() == text.len())
        })
    }
}
