//! The pragmas that GCC hands on to the compiler as tokens, most of them with their macros
//! expanded.
//!
//! These pragmas are laid out as tokens are, and those among the arguments of a call wait until the
//! call is made.

use std::mem;

use macrobox_kernel::limits::{Charge, Exceeded};
use macrobox_kernel::token::{Expander, RunPosition, Shape};

use super::parallel::Model;
use super::{Effect, Head};
use crate::config::features::Feature;
use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::token::{Classified, Kind, Token};

pub struct ExpandedPragma {
    /// The token whose spacing the pragma has, and where that token stands.
    head: Token,
    position: RunPosition,
    /// The line that the pragma is printed as.
    line: u32,
    /// `#pragma` and the words of its name.
    name: Vec<u8>,
    operands: Vec<Token>,
    end: Token,
    _charge: Charge,
}

impl Preprocessor<'_> {
    /// Reads the operands of a pragma, and prints the pragma when it is due. If a `model` is given
    /// and does not know the pragma, the pragma is copied unexpanded and the result is `false`. If
    /// an `effect` is given, the operands are not expanded.
    pub(super) fn hand_on(
        &mut self,
        mut head: Head,
        model: Option<Model>,
        effect: Option<Effect>,
    ) -> bool {
        let is_padded = self.follows_expansion();
        let mut operands = Vec::new();
        let read = self.expanding(|cpp, expander| {
            if let Some(model) = model
                && !cpp.read_known_word(model, &mut head.text, expander)
            {
                return None;
            }
            if head.operator.is_none() {
                cpp.begin_pragma_line(&mut head.first, is_padded);
            }
            let end = cpp.read_operands(expander, effect.is_none(), &mut operands);
            Some((end, cpp.position.invocation))
        });
        let Some((end, invocation)) = read else {
            self.printer
                .directive(self.directive.line, &head.text, &self.lines);
            return false;
        };
        self.position.invocation = invocation;
        self.queue_pragma(head, operands.clone(), end);
        if let Some(effect) = effect {
            operands.retain(|token| token.kind() != Kind::Comment);
            effect(self, &operands);
        }
        true
    }

    /// Adds the word after `omp` or `acc` to `text`, expanded, and returns whether `model` knows
    /// it. If not, adds the rest of the line too.
    fn read_known_word(
        &mut self,
        model: Model,
        text: &mut Vec<u8>,
        expander: &mut Expander,
    ) -> bool {
        let mut token = expander.next(self);
        let is_known = model.knows(self.spelling(token), &self.config.language);
        // Where GCC 12 indents pragmas, it also prints `omp N` as `omp4`.
        if is_known || !self.config.language.has(Feature::IndentsPragmas) {
            token = token.spaced(true);
        }
        while !token.is_end() {
            self.append_token(text, token);
            if is_known {
                break;
            }
            token = expander.next_unexpanded(self);
        }
        is_known
    }

    /// Whether the text so far ends with a macro's expansion, whose padding is yet to be printed.
    fn follows_expansion(&self) -> bool {
        let (name, origin) = (self.position.invocation, self.position.origin);
        let is_uncalled = self.macros.definition(name.symbol).is_some_and(|id| {
            matches!(self.macros[id].shape, Shape::Function(_))
                && self.macros[id].details.last_call.position() != origin
        });
        match self.directive.pragmas.padding {
            (position, is_due) if position == origin => is_due,
            _ => name.position() == origin && !is_uncalled,
        }
    }

    /// GCC 12 indents a line for the pragma's `first` word and leaves it blank. Later versions
    /// leave a line with one space, and only where padding is due.
    fn begin_pragma_line(&mut self, first: &mut Token, is_padded: bool) {
        if self.config.language.has(Feature::IndentsPragmas) {
            return self.printer.begin_line(first.position(), &self.lines);
        }
        self.printer.begin_unindented_line(first.line, &self.lines);
        self.directive.pragmas.padding = (self.position.origin, false);
        *first = first.spaced(is_padded || self.directive.is_among_arguments);
    }

    fn queue_pragma(&mut self, head: Head, operands: Vec<Token>, end: Token) {
        let Head {
            first,
            text: name,
            operator,
        } = head;
        let (mut position, line) = match operator {
            Some(_) if self.config.tracks_expansion => {
                (self.position.origin, self.position.origin.line)
            }
            Some(operator) if operator.position() == self.position.origin => {
                (self.position.origin, operator.line)
            }
            Some(operator) => (self.position.invocation.position(), operator.line),
            None => (first.position(), first.line),
        };
        if !self.config.language.has(Feature::IndentsPragmas) {
            position.column = 0;
        }
        self.directive.due_pragmas.push(ExpandedPragma {
            head: operator.unwrap_or(first),
            position,
            line,
            name,
            _charge: self.run.budget().charge(size_of_val(&operands[..])),
            operands,
            end,
        });
        if !self.directive.is_among_arguments {
            self.print_pragmas();
        }
    }

    /// Reads a pragma's operands, and gives the end token, whose padding is printed too.
    pub(super) fn read_operands(
        &mut self,
        expander: &mut Expander,
        expands: bool,
        operands: &mut Vec<Token>,
    ) -> Token {
        (self.directive.drops_comments, self.mode.keeps_comments) =
            (false, self.lexing.rules.keeps_comments);
        while self.run.budget().check(size_of_val(&operands[..])).is_ok() {
            let token = match expands {
                true => expander.next(self),
                false => expander.next_unexpanded(self),
            };
            if token.is_end() {
                return token;
            }
            operands.push(token);
        }
        self.warn(Level::Fatal, format!("in a pragma: {}", Exceeded::Memory));
        Token::END
    }

    #[cold]
    pub fn print_pragmas(&mut self) {
        let pragmas = mem::take(&mut self.directive.due_pragmas);
        let (printer, macros) = (&mut self.printer, &self.macros);
        if printer.is_muted || self.is_halted {
            return;
        }
        for pragma in pragmas {
            printer.begin_pragma(
                pragma.head,
                pragma.position,
                pragma.line,
                macros,
                &self.lines,
            );
            printer.text(&pragma.name);
            for token in pragma.operands {
                printer.token_in_directive(token, macros, &self.lines);
            }
            printer.end_directive(pragma.end);
        }
    }
}
