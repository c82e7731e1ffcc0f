//! How a macro definition is stored: its parameters, and its body as text.
//!
//! A source file of Linux defines some 25,000 macros and uses one in ten. So a body is lexed at its
//! first use. It is lexed when it is defined only if it could be ill-formed.

use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{MacroId, Piece, RunPosition, Shape};

use crate::config::Comments;
use crate::lexer::{Lexer, Note, escape_name};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::Builtin;
use crate::preprocessor::traditional::Definition;
use crate::token::{Classified, Kind, SpelledIn, Token, VA_ARGS, VA_OPT};

#[derive(Clone, Default)]
pub struct MacroInfo {
    pub builtin: Option<&'static Builtin>,
    /// The run's line on which the macro's name is defined.
    pub line: u32,
    pub spelled_in: SpelledIn,
    /// `-Wunused-macros` applies to the macro, and it has not been used yet.
    pub is_unused: bool,
    /// The name token of the macro's latest call, or [`Token::END`].
    pub last_call: Token,
    pub body: Stored,
    /// A traditional macro's parameters and text, in place of the shape and `body`.
    pub traditional: Option<Rc<Definition>>,
}

impl MacroInfo {
    /// A copy of the definition whose body stands on `line`.
    pub fn moved_to(&self, line: u32, spelled_in: SpelledIn) -> Self {
        let position = RunPosition { line, column: 1 };
        let body = Stored {
            position,
            notes: 0..0,
            ..self.body.clone()
        };
        Self {
            spelled_in,
            body,
            ..self.clone()
        }
    }
}

/// Where one definition lies in [`Bodies`].
#[derive(Clone, Default)]
pub struct Stored {
    parameters: u32,
    text: Range<u32>,
    notes: Range<u32>,
    position: RunPosition,
}

/// All definitions, end to end.
#[derive(Default)]
pub struct Bodies {
    pub parameters: Vec<Symbol>,
    text: Vec<u8>,
    notes: Vec<Note>,
    /// By symbol: its number among the parameters in scope, from 1, or else 0.
    numbers: Vec<u32>,
}

/// In tokens.
const LONGEST_USUAL_BODY: usize = 1024;

fn widened(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}

impl Bodies {
    /// Keeps what `lexer` has passed since `start`, with the parameters from `parameters` on.
    pub fn store(
        &mut self,
        parameters: usize,
        lexer: &Lexer,
        start: usize,
        position: RunPosition,
    ) -> Stored {
        let (text, notes) = (self.text.len() as u32, self.notes.len() as u32);
        lexer.save(start, &mut self.text, &mut self.notes);
        Stored {
            parameters: parameters as u32,
            text: text..self.text.len() as u32,
            notes: notes..self.notes.len() as u32,
            position,
        }
    }

    /// Keeps a definition that has no position and no splices.
    pub fn store_text(&mut self, parameters: impl Iterator<Item = Symbol>, body: &[u8]) -> Stored {
        let (first, start) = (self.parameters.len() as u32, self.text.len() as u32);
        self.parameters.extend(parameters);
        self.text.extend_from_slice(body);
        Stored {
            parameters: first,
            text: start..self.text.len() as u32,
            ..Stored::default()
        }
    }

    pub fn size(&self) -> usize {
        self.text.len() + size_of_val(&self.notes[..]) + size_of_val(&self.parameters[..])
    }

    /// Makes `names` the parameters in scope, or takes them away again.
    pub fn set_in_scope(&mut self, names: Range<usize>, in_scope: bool) {
        for (name, number) in self.parameters[names].iter().zip(1..) {
            if self.numbers.len() <= name.index() {
                self.numbers.resize(name.index() + 1, 0);
            }
            self.numbers[name.index()] = if in_scope { number } else { 0 };
        }
    }

    /// A parameter that occurs twice among `names`.
    pub fn repeated(&mut self, names: Range<usize>) -> Option<Symbol> {
        self.set_in_scope(names.clone(), true);
        let mut numbered = self.parameters[names.clone()].iter().zip(0..);
        let repeated = numbered
            .find(|&(&name, index)| self.parameter(name) != Some(index))
            .map(|(&name, _)| name);
        self.set_in_scope(names, false);
        repeated
    }

    /// The index of `name` among the parameters in scope.
    pub fn parameter(&self, name: Symbol) -> Option<u32> {
        self.numbers.get(name.index())?.checked_sub(1)
    }
}

impl Preprocessor<'_> {
    /// Where the macro's parameters are in [`Bodies::parameters`].
    pub fn parameter_range(&self, id: MacroId) -> Range<usize> {
        let first = self.macros[id].details.body.parameters as usize;
        match self.macros[id].shape {
            Shape::Function(signature) => first..first + signature.parameters as usize,
            _ => 0..0,
        }
    }

    pub fn parameters(&self, id: MacroId) -> &[Symbol] {
        &self.definitions.bodies.parameters[self.parameter_range(id)]
    }

    pub fn body_text(&self, id: MacroId) -> &[u8] {
        &self.definitions.bodies.text[widened(&self.macros[id].details.body.text)]
    }

    /// Lexes a body. Problems are reported only if the macro `is_new`.
    pub fn body_tokens(&mut self, id: MacroId, is_new: bool) -> Vec<Token> {
        let MacroInfo {
            body, spelled_in, ..
        } = self.macros[id].details.clone();
        let mut lexer = self.spare_lexer();
        lexer.rules = lexer.rules.in_file_of_kind(spelled_in);
        lexer.restart(
            self.body_text(id),
            &self.definitions.bodies.notes[widened(&body.notes)],
            body.position,
        );
        self.with_lexer(lexer, |cpp| {
            cpp.lexing.spelled_in = spelled_in;
            cpp.mode.skipping = !is_new;
            cpp.mode.keeps_comments = cpp.config.comments == Comments::KeepInMacros;
            let was_silent = std::mem::replace(&mut cpp.diagnostics.is_silent, !is_new);
            let mut tokens = Vec::with_capacity((body.text.len() / 2 + 1).min(LONGEST_USUAL_BODY));
            // Each token is copied to the table, and may become a piece there.
            while cpp.make_room(tokens.len() * (size_of::<Token>() + size_of::<Piece>())) {
                match cpp.lex() {
                    token if token.is_end() => break,
                    token if token.kind() == Kind::Comment => {
                        tokens.push(cpp.as_block_comment(token))
                    }
                    token => tokens.push(token),
                }
            }
            cpp.diagnostics.is_silent = was_silent;
            tokens
        })
    }

    /// `comment` as `/* */`, since `//` would swallow what follows it in a replacement.
    pub fn as_block_comment(&mut self, mut comment: Token) -> Token {
        if let Some(text) = self.spelling(comment).strip_prefix(b"//") {
            let mut block = [b"/*", text, b"*/"].concat();
            for at in 2..block.len() - 2 {
                if block[at] == b'/' && (block[at - 1] == b'*' || block[at + 1] == b'*') {
                    block[at] = b'|';
                }
            }
            comment.symbol = self.macros.intern(&block);
        }
        comment
    }

    /// Whether redefining one macro as the other changes nothing.
    pub fn is_same_definition(&mut self, old: MacroId, new: MacroId) -> bool {
        if let [Some(old), Some(new)] = [old, new].map(|id| &self.macros[id].details.traditional) {
            return old.is_same_as(new);
        }
        if self.macros[old].shape != self.macros[new].shape
            || self.parameters(old) != self.parameters(new)
        {
            return false;
        }
        self.body_text(old) == self.body_text(new) || {
            let [old, new] = [old, new].map(|id| self.body_tokens(id, false));
            let key = |token: &Token| (token.symbol, token.is_spaced());
            old.iter().map(key).eq(new.iter().map(key))
        }
    }

    /// A token as it was written.
    pub fn written(&self, token: Token) -> &[u8] {
        let written = (token.kind() == Kind::ExtendedName).then(|| {
            self.lexing
                .extended_spellings
                .get(&(token.position(), token.symbol))
        });
        self.macros
            .spelling(written.flatten().copied().unwrap_or(token.symbol))
    }

    /// The `#define` line, without its newline, as `-dD` and its kin print it.
    pub fn definition_line(&mut self, name: Symbol, id: MacroId) -> Vec<u8> {
        let mut line = [b"#define ", &escape_name(self.macros.spelling(name))[..]].concat();
        if let Some(definition) = &self.macros[id].details.traditional {
            return message!(line, definition.spell(&self.macros));
        }
        let shape = self.macros[id].shape;
        if let Shape::Function(signature) = shape {
            let spelling = |&name: &Symbol| {
                if name == VA_ARGS {
                    &b""[..]
                } else {
                    self.macros.spelling(name)
                }
            };
            let names: Vec<_> = self.parameters(id).iter().map(spelling).collect();
            line.extend(message!(
                "(",
                names.join(&b','),
                if signature.variadic { "...)" } else { ")" }
            ));
        }
        line.push(b' ');
        let is_variadic = matches!(shape, Shape::Function(signature) if signature.variadic);
        let mut previous = Token::END;
        for token in self.body_tokens(id, false) {
            let is_stringified = previous.is_hash()
                && (self.parameters(id).contains(&token.symbol)
                    || is_variadic && token.symbol == VA_OPT);
            if token.is_paste() {
                line.extend(if previous.is_paste() {
                    &b""[..]
                } else {
                    b" ##"
                });
            } else {
                if is_stringified {
                    line.truncate(line.len() - self.spelling(previous).len());
                    line.push(b'#');
                } else if token.is_spaced() {
                    line.push(b' ');
                }
                line.extend_from_slice(self.written(token));
            }
            previous = token;
        }
        line
    }
}
