//! Reading `#`, `##`, parameters and `__VA_OPT__` out of a body's tokens.

use macrobox_kernel::token::{
    CLOSE, Form, MacroId, OPEN, Padding, Part, Piece, RunPosition, Shape,
};

use crate::config::features::Feature;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::Bodies;
use crate::token::{Classified, Token, VA_OPT};

pub struct SyntaxError {
    /// Where the error is; `None` is the head of the definition.
    pub position: Option<RunPosition>,
    pub message: &'static str,
    /// How many tokens had been read when the error showed.
    pub read: usize,
}

struct Parser<'a> {
    tokens: &'a [Token],
    at: usize,
    bodies: &'a Bodies,
    pieces: Vec<Piece>,
    /// The piece that a `##` would now apply to. In a group, none at its start.
    operand: Option<usize>,
    is_function: bool,
    /// The index of the variable parameter.
    variable: Option<u32>,
    /// In assembler a `#` without a parameter is just a token.
    allows_bare_hash: bool,
    stringifies_va_opt: bool,
}

impl Preprocessor<'_> {
    /// The pieces that `tokens`, the body of `id`, come to.
    pub fn pieces(&mut self, id: MacroId, tokens: &[Token]) -> Result<Vec<Piece>, SyntaxError> {
        let (shape, rules, parameters) = (
            self.macros[id].shape,
            self.lexer.rules,
            self.parameter_range(id),
        );
        let variable = match shape {
            Shape::Function(signature) if signature.variadic => Some(signature.parameters - 1),
            _ => None,
        };
        self.definitions
            .bodies
            .set_in_scope(parameters.clone(), true);
        let mut parser = Parser {
            tokens,
            at: 0,
            bodies: &self.definitions.bodies,
            pieces: Vec::new(),
            operand: None,
            is_function: shape != Shape::Object,
            variable,

            allows_bare_hash: rules.assembler,
            stringifies_va_opt: self.config.language.has(Feature::StringifiedVaOpt),
        };
        let pieces = parser.sequence(tokens.len(), false).map(|()| parser.pieces);
        self.definitions.bodies.set_in_scope(parameters, false);
        pieces
    }
}

impl Parser<'_> {
    fn error<T>(&self, at: Option<usize>, message: &'static str) -> Result<T, SyntaxError> {
        Err(SyntaxError {
            position: at.map(|at| self.tokens[at].position()),
            message,
            read: self.tokens.len().min(self.at + 1),
        })
    }

    fn sequence(&mut self, end: usize, in_group: bool) -> Result<(), SyntaxError> {
        while self.at < end {
            let token = self.tokens[self.at];
            if token.is_paste() {
                match self.operand {
                    Some(operand) if self.at + 1 < end => self.paste_after(operand),
                    _ => {
                        let culprit = self.at + usize::from(self.operand.is_some());
                        return self.error(
                            in_group.then_some(culprit.min(self.tokens.len() - 1)),
                            "'##' needs a token on each side",
                        );
                    }
                }
                self.at += 1;
                continue;
            }
            let next = self.tokens.get(self.at + 1).copied().unwrap_or(Token::END);
            let is_operand = |token: Token| {
                self.bodies.parameter(token.symbol).is_some() || self.is_va_opt(token)
            };
            let stringified =
                self.is_function && token.is_hash() && (is_operand(next) || !self.allows_bare_hash);
            let operand = if stringified { next } else { token };
            let is_pasted = self.operand.is_some_and(|left| self.pieces[left].pastes);
            let before = if is_pasted || self.operand.is_none() {
                Padding::NONE
            } else {
                Padding::beginning(token.is_spaced())
            };
            self.at += usize::from(stringified);
            if let Some(index) = self.bodies.parameter(operand.symbol) {
                let form = match (stringified, is_pasted) {
                    (true, _) => Form::Stringified,
                    (_, true) if Some(index) == self.variable => Form::Trailing,
                    (_, true) => Form::Raw,
                    _ => Form::Expanded,
                };
                self.push(Part::Parameter(index, form), before, Padding::END);
            } else if self.is_va_opt(operand) && in_group {
                return self.error(Some(self.at), "__VA_OPT__ cannot be nested");
            } else if self.is_va_opt(operand) && (!stringified || self.stringifies_va_opt) {
                self.group(stringified, before)?;
            } else if stringified {
                return self.error(None, "'#' needs a parameter after it");
            } else {
                self.literal();
            }
            self.at += 1;
        }
        Ok(())
    }

    fn is_va_opt(&self, token: Token) -> bool {
        self.variable.is_some() && token.symbol == VA_OPT
    }

    fn push(&mut self, part: Part, before: Padding, after: Padding) {
        self.operand = Some(self.pieces.len());
        self.pieces.push(Piece {
            part,
            before,
            after,
            pastes: false,
        });
    }

    fn literal(&mut self) {
        let at = self.at as u32;
        match self.operand.map(|last| &mut self.pieces[last].part) {
            Some(Part::Tokens { end, .. }) if *end == at => *end += 1,
            _ => self.push(
                Part::Tokens {
                    start: at,
                    end: at + 1,
                },
                Padding::NONE,
                Padding::NONE,
            ),
        }
    }

    fn paste_after(&mut self, operand: usize) {
        let last = match &mut self.pieces[operand].part {
            Part::Parameter(_, form @ (Form::Expanded | Form::Trailing)) => {
                *form = Form::Raw;
                operand
            }
            // What a group ends with is pasted, but stays expanded.
            Part::Optional {
                pieces,
                stringified: false,
            } => operand + *pieces as usize,
            _ => operand,
        };
        for index in [operand, last] {
            self.pieces[index] = Piece {
                pastes: true,
                after: Padding::NONE,
                ..self.pieces[index]
            };
        }
    }

    /// From `__VA_OPT__` to its closing parenthesis.
    fn group(&mut self, stringified: bool, before: Padding) -> Result<(), SyntaxError> {
        let name = self.at;
        self.at += 1;
        if self
            .tokens
            .get(name + 1)
            .is_none_or(|token| token.symbol != OPEN)
        {
            return self.error(Some(name), "__VA_OPT__ needs a '(' after it");
        }
        let mut depth = 0;
        let close = (name + 1..self.tokens.len()).find(|&at| {
            depth += i64::from(self.tokens[at].symbol == OPEN)
                - i64::from(self.tokens[at].symbol == CLOSE);
            depth == 0
        });
        let group = self.pieces.len();
        self.push(
            Part::Optional {
                pieces: 0,
                stringified,
            },
            before,
            if stringified {
                Padding::NONE
            } else {
                Padding::END
            },
        );
        (self.at, self.operand) = (name + 2, None);
        self.sequence(close.unwrap_or(self.tokens.len()), true)?;
        if close.is_none() {
            return self.error(Some(name), "__VA_OPT__ is never closed");
        }
        self.pieces[group].part = Part::Optional {
            pieces: (self.pieces.len() - group - 1) as u32,
            stringified,
        };
        self.operand = Some(group);
        Ok(())
    }
}
