//! Copying one logical line to the buffer, piece by piece.
//!
//! Pieces come from the innermost replacement, or else from the file. No piece spans two of these
//! texts, but a quote or a call may. Arguments are copied unexpanded, so at most one call is ever
//! open, and a single [`Expecting`] holds all the state.

use macrobox_kernel::calls::CallStack;
use macrobox_kernel::observer::CallId;
use macrobox_kernel::token::RunPosition;

use super::calls::{Call, Nesting, Replacement};
use super::fast_path;
use super::pieces::{self, Piece, Quote};
use crate::config::Comments;
use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;
use crate::token::DEFINED;

/// What kind of line is scanned.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Text,
    /// Text that is not wanted, or in a dead group. Its macros are not replaced.
    Unprinted,
    /// A directive whose macros are not replaced. The scopes below are directives too.
    Verbatim,
    Expanded,
    Condition,
    Include,
}

#[derive(Clone, Copy)]
pub enum Expecting {
    Anything,
    /// The `(` that would make a name a call.
    Parenthesis(Call),
    /// The rest of a call's arguments, within this many parentheses of their own.
    Arguments(Call, usize),
    /// The name after `defined` or `defined (`.
    Operand {
        is_enclosed: bool,
    },
    /// A `<` that would open a quote, after nothing but object-like macros.
    HeaderName,
    /// The parts of an assertion, `#predicate(answer)`.
    Predicate,
    AnswerStart,
    AnswerEnd,
}

pub struct Scanner<'a, 'r> {
    pub cpp: &'a mut Preprocessor<'r>,
    /// The line so far.
    pub line: Vec<u8>,
    /// If there is an observer: offsets in `line`, each with the call that wrote from there on.
    pub origins: Vec<(usize, CallId)>,
    pub scope: Scope,
    pub expecting: Expecting,
    quote: Quote,
    /// The offset in `line` after each argument of the open call.
    pub argument_ends: Vec<usize>,
    pub replacements: CallStack<Replacement>,
    /// The texts of the replacements end to end, the innermost last, and how far that one has been
    /// read.
    pub texts: Vec<u8>,
    pub at: usize,
    /// The nesting of each macro, by the index of its symbol.
    pub nestings: Vec<Nesting>,
}

impl<'a, 'r> Scanner<'a, 'r> {
    pub fn new(cpp: &'a mut Preprocessor<'r>) -> Self {
        Self {
            replacements: CallStack::new(cpp.run.limits()),
            cpp,
            line: Vec::new(),
            origins: Vec::new(),
            scope: Scope::Text,
            expecting: Expecting::Anything,
            quote: None,
            argument_ends: Vec::new(),
            texts: Vec::new(),
            at: 0,
            nestings: Vec::new(),
        }
    }

    /// Fills the buffer, and stops at the newline that ends the logical line. The lexer's
    /// problems are left to report.
    pub fn scan(&mut self, scope: Scope) {
        (self.scope, self.quote) = (scope, None);
        self.expecting = match scope {
            Scope::Include => Expecting::HeaderName,
            _ => Expecting::Anything,
        };
        self.cut_line(0);
        while !self.cpp.is_halted {
            let is_in_file = self.replacements.depth() == 0;
            if scope == Scope::Text && self.cpp.includes.guard == Guard::None {
                self.copy_plain_run(is_in_file);
            }
            let rest = match is_in_file {
                true => self.cpp.lexer.rest_after_splices(),
                false => &self.texts[self.at..],
            };
            let (piece, length) = pieces::cut(rest, &mut self.quote);
            match piece {
                Piece::Newline if !is_in_file => self.leave_replacement(),
                Piece::Newline => {
                    if !self.join_next_line() {
                        break;
                    }
                }
                Piece::Comment => self.comment(),
                _ => {
                    self.line.extend_from_slice(&rest[..length]);
                    match is_in_file {
                        true => self.cpp.lexer.skip(length),
                        false => self.at += length,
                    }
                    self.consider(piece, length);
                }
            }
        }
        if let Expecting::Arguments(call, _) = self.expecting {
            self.report_unclosed(call);
        }
    }

    /// The fast path: copies the pieces that would be copied one by one and change nothing.
    #[inline(always)]
    fn copy_plain_run(&mut self, is_in_file: bool) {
        let rest = match is_in_file {
            true => self.cpp.lexer.rest(),
            false => &self.texts[self.at..],
        };
        let length = match self.expecting {
            Expecting::Anything => {
                fast_path::text_run(rest, |word, length| self.cpp.macros.is_inert(word, length))
            }
            Expecting::Arguments(..) => fast_path::argument_run(rest),
            _ => return,
        };
        self.line.extend_from_slice(&rest[..length]);
        match is_in_file {
            true => self.cpp.lexer.skip(length),
            false => self.at += length,
        }
    }

    pub fn is_in_directive(&self) -> bool {
        !matches!(self.scope, Scope::Text | Scope::Unprinted)
    }

    /// Where the last piece of the file began, or its directive.
    pub fn here(&self) -> RunPosition {
        let line = match self.is_in_directive() {
            true => self.cpp.directive.line,
            false => self.cpp.lexer.line,
        };
        RunPosition { line, column: 0 }
    }

    /// Continues on the next line if a call's arguments do, or if its `(` may come there. That line
    /// is not checked for a directive.
    fn join_next_line(&mut self) -> bool {
        let joint = match self.expecting {
            _ if self.is_in_directive() || self.cpp.lexer.is_at_last_newline() => return false,
            Expecting::Parenthesis(_) => b'\n',
            Expecting::Arguments(..) => b' ',
            _ => return false,
        };
        self.line.push(joint);
        self.cpp.lexer.next_line()
    }

    /// Passes a comment. In a directive a comment separates tokens; elsewhere it leaves nothing.
    fn comment(&mut self) {
        let is_in_directive = self.is_in_directive();
        let comment = if self.replacements.depth() == 0 {
            self.cpp.lexer.take_comment()
        } else {
            let start = self.at;
            self.skip_replaced_comment();
            self.texts[start..self.at].into()
        };
        if is_in_directive {
            self.line.push(b' ');
        } else if self.cpp.config.comments != Comments::Discard {
            pieces::append_comment(&mut self.line, &comment);
        }
    }

    /// A replacement ends at a newline, even at one in a comment that was kept.
    fn skip_replaced_comment(&mut self) {
        let rest = &self.texts[self.at..];
        let closed = &rest[..pieces::comment_length(rest).unwrap_or(rest.len())];
        let newline = memchr::memchr(b'\n', closed);
        self.at += newline.unwrap_or(closed.len());
        if newline.is_some() {
            let position = self.here();
            let message = "a comment is not closed in the replacement that opens it";
            self.cpp.report(Level::Error, position, message);
        }
    }

    /// Acts on the piece that the buffer now ends with.
    #[inline(always)]
    fn consider(&mut self, piece: Piece, length: usize) {
        if piece == Piece::Blank {
            return;
        } else if !self.is_in_directive() {
            self.cpp.includes.guard = Guard::None;
        }
        match (piece, self.expecting) {
            (Piece::Name, _) if self.quote.is_none() => self.name(length),
            (Piece::Mark(mark), _) => self.mark(mark),
            (_, Expecting::Anything) => {}
            _ => self.give_up(),
        }
    }

    /// Forgets the name or `(` that was expected, since something else has come.
    fn give_up(&mut self) {
        if !matches!(
            self.expecting,
            Expecting::Arguments(..) | Expecting::AnswerEnd
        ) {
            self.expecting = Expecting::Anything;
        }
    }

    fn mark(&mut self, mark: u8) {
        use Expecting::*;
        match (mark, self.expecting) {
            (b'(', Parenthesis(call)) => self.open_call(call),
            (b'(', Arguments(call, depth)) => self.expecting = Arguments(call, depth + 1),
            (b',', Arguments(_, 0)) => self.argument_ends.push(self.line.len()),
            (b')', Arguments(call, 0)) => self.close_call(call),
            (b')', Arguments(call, depth)) => self.expecting = Arguments(call, depth - 1),
            (b'(', Operand { is_enclosed: false }) => {
                self.expecting = Operand { is_enclosed: true }
            }
            (b'#', _) if self.scope == Scope::Condition => self.expecting = Predicate,
            (b'(', AnswerStart) => self.expecting = AnswerEnd,
            (b')', AnswerEnd) => self.expecting = Anything,
            (b'<', HeaderName) => (self.quote, self.expecting) = (Some(b'>'), Anything),
            _ => self.give_up(),
        }
    }

    #[inline(always)]
    fn name(&mut self, length: usize) {
        let start = self.line.len() - length;
        let (macros, spelling) = (&mut self.cpp.macros, &self.line[start..]);
        if matches!(self.scope, Scope::Unprinted | Scope::Verbatim) {
            return;
        } else if self.scope == Scope::Condition && spelling == macros.spelling(DEFINED) {
            // GCC sees `defined` even among arguments, and then forgets their call.
            self.expecting = Expecting::Operand { is_enclosed: false };
            return;
        }
        match self.expecting {
            Expecting::Anything | Expecting::Parenthesis(_) | Expecting::HeaderName
                if !macros.is_inert(spelling, length) =>
            {
                let name = macros.intern(spelling);
                match macros.definition(name) {
                    Some(id) => self.mention(name, id, start),
                    None => self.give_up(),
                }
            }
            Expecting::Predicate => self.expecting = Expecting::AnswerStart,
            _ => self.give_up(),
        }
    }

    /// Takes the buffer back to `length`, and notes who writes on from there.
    pub fn cut_line(&mut self, length: usize) {
        self.line.truncate(length);
        if self.cpp.run.observer().is_some() {
            while self.origins.pop_if(|origin| origin.0 >= length).is_some() {}
            let call = self.origin();
            self.origins.push((length, call));
        }
    }

    /// The call that the text being read came from.
    pub fn origin(&mut self) -> CallId {
        let innermost = self.replacements.innermost();
        innermost.map_or_else(CallId::default, |frame| frame.state.call)
    }
}
