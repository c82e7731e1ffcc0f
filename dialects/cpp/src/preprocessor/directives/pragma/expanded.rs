//! The compiler's pragmas whose operands are expanded.
//!
//! GCC hands these on as tokens. So they are laid out as tokens are, and those among
//! the arguments of a call wait until it is made.

use std::mem;

use macrobox_kernel::limits::{Charge, Exceeded};
use macrobox_kernel::token::{Expander, RunPosition};

use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::token::Token;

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
    /// Reads the operands of the pragma whose `name` starts with `first`, and prints it when it is due.
    pub(super) fn expand_pragma(&mut self, name: Vec<u8>, first: Token, operator: Option<Token>) {
        if operator.is_none() {
            self.printer.begin_line(first.position(), &self.lines);
        }
        let mut operands = Vec::new();
        let end;
        (end, self.position.invocation) = self.expanding(|cpp, expander| {
            (
                cpp.read_operands(expander, &mut operands),
                cpp.position.invocation,
            )
        });
        let (position, line) = match operator {
            Some(_) if self.config.tracks_expansion => {
                (self.position.origin, self.position.origin.line)
            }
            Some(operator) if operator.position() == self.position.origin => {
                (self.position.origin, operator.line)
            }
            Some(operator) => (self.position.invocation.position(), operator.line),
            None => (first.position(), first.line),
        };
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

    /// Reads a pragma's expanded operands, and gives the end token, whose padding is printed too.
    fn read_operands(&mut self, expander: &mut Expander, operands: &mut Vec<Token>) -> Token {
        (self.directive.drops_comments, self.mode.keeps_comments) =
            (false, self.lexing.rules.keeps_comments);
        while self.run.budget().check(size_of_val(&operands[..])).is_ok() {
            match expander.next(self) {
                token if token.is_end() => return token,
                token => operands.push(token),
            }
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
