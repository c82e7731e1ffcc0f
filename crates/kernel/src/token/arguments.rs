//! Collecting a call's arguments.
//!
//! Most argument lists lie within one context, and are then only ranges of it.
//! The rest are gathered token by token and put on top of the token stack.

use std::mem;

use super::expander::Site;
use super::macros::Span;
use super::{
    CLOSE, COMMA, CallError, END, Expander, OPEN, Padding, Purpose, Signature, Token, TokenSource,
};

#[derive(Clone, Copy, Default)]
pub(super) struct Argument {
    /// The argument as written, in the token stack.
    pub raw: Span,
    /// The argument's expansion, in the stack of expanded arguments; `None` where that would equal
    /// `raw`.
    pub expanded: Option<Span>,
    /// The index of the string that `#` makes of the argument, in the stack of expanded arguments.
    pub string: u32,
    /// The padding after the last expanded token.
    pub tail: Padding,
}

impl Expander {
    /// Reads the arguments after `name`. Returns the length of the token stack without them, and
    /// whether the variable argument was left out. Returns `None` if there is no argument list, or
    /// if it is unclosed or has the wrong number of arguments.
    #[inline(always)]
    pub(super) fn collect(
        &mut self,
        source: &mut impl TokenSource,
        name: Token,
        signature: Signature,
        caller: &mut Site,
        lead: &mut Padding,
    ) -> Option<(u32, bool)> {
        if !self.take_opening(source) {
            self.leave_bare(source, name);
            return None;
        }
        let first = self.arguments.len();
        // Commas past this many arguments belong to the variable one.
        let most = if signature.variadic {
            first + signature.parameters as usize
        } else {
            usize::MAX
        };
        let is_in_place = self.split_in_place(most);
        let base = if is_in_place {
            Some(self.tokens.len() as u32)
        } else {
            self.arguments.truncate(first);
            self.gather(source, name, most)
        };
        caller.is_written = self
            .contexts
            .last()
            .is_none_or(|context| context.site.is_written);
        let omits_variable = base.and_then(|_| self.check_count(source, name, signature, first));
        if omits_variable.is_none() {
            self.arguments.truncate(first);
            self.tokens
                .truncate(base.map_or(usize::MAX, |base| base as usize));
            self.leave_bare(source, name);
        } else if !is_in_place && source.gathered() {
            *lead = Padding::beginning(name.is_spaced()).then(Padding::END);
        }
        base.zip(omits_variable)
    }

    #[inline(always)]
    fn leave_bare(&self, source: &mut impl TokenSource, name: Token) {
        if source.is_pedantic() && !self.is_expanding_argument() {
            source.report_call(name, CallError::NoArguments);
        }
    }

    /// Takes the next token if it is a `(`.
    #[inline(always)]
    pub fn take_opening(&mut self, source: &mut impl TokenSource) -> bool {
        let opens = loop {
            match self.contexts.last_mut() {
                Some(context) if !context.unread.is_empty() => {
                    let next = self.tokens[context.unread.start as usize];
                    if next.pastes() {
                        self.paste_next(source);
                        continue;
                    } else if next.symbol == OPEN {
                        context.unread.start += 1;
                    } else if next.padding() != Padding::NONE && self.padding.verdict().is_none() {
                        // GCC pushes back the padding that it passed while looking for the `(`. It
                        // does so as a new context, so the end of that context adds one more edge.
                        self.padding = Padding::END_AFTER;
                    }
                    break next.symbol == OPEN;
                }
                Some(context) if context.name.is_end() => break false,
                Some(_) => self.pop_context(source.macros()),
                None => {
                    let token = source.read(Purpose::Lookahead);
                    if token.symbol != OPEN {
                        source.unread(token);
                    }
                    break token.symbol == OPEN;
                }
            }
        };
        if opens {
            self.padding = Padding::NONE;
        }
        opens
    }

    /// Splits the arguments where they lie in the innermost context. Returns whether the list ends
    /// within that context.
    #[inline(always)]
    fn split_in_place(&mut self, most: usize) -> bool {
        let Some(context) = self.contexts.last_mut() else {
            return false;
        };
        let (mut start, mut depth) = (context.unread.start, 0_u32);
        for (token, at) in self.tokens[context.unread.range()].iter().zip(start..) {
            if token.needs_general_path() {
                break;
            } else if token.symbol.index() > COMMA.index() {
                continue;
            }
            if depth > 0 || token.symbol == OPEN {
                depth = depth + u32::from(token.symbol == OPEN) - u32::from(token.symbol == CLOSE);
            } else if token.symbol == CLOSE || self.arguments.len() + 1 < most {
                let raw = Span { start, end: at };
                self.arguments.push(Argument {
                    raw,
                    ..Argument::default()
                });
                start = at + 1;
                if token.symbol == CLOSE {
                    context.unread.start = start;
                    return true;
                }
            }
        }
        false
    }

    /// Copies the arguments from the contexts and the source to the top of the token stack, and
    /// returns where they start there.
    #[inline(never)]
    fn gather(&mut self, source: &mut impl TokenSource, name: Token, most: usize) -> Option<u32> {
        let mut gathered = mem::take(&mut self.gathered);
        gathered.clear();
        let first = self.arguments.len();
        let (mut start, mut depth) = (0, 0_u32);
        loop {
            let token = self.take(source, Purpose::Arguments);
            let ends_argument = match token.symbol {
                END => {
                    source.report_call(name, CallError::Unclosed);
                    return None;
                }
                CLOSE => depth == 0,
                COMMA => depth == 0 && self.arguments.len() + 1 < most,
                _ => token.starts_line(),
            };
            if ends_argument {
                let raw = Span::new(start, gathered.len());
                self.arguments.push(Argument {
                    raw,
                    ..Argument::default()
                });
                (start, depth) = (gathered.len(), 0);
                if token.symbol == CLOSE {
                    break;
                }
            } else {
                depth = depth + u32::from(token.symbol == OPEN) - u32::from(token.symbol == CLOSE);
                // Paint a hidden name now. The context that hides it may have ended by the time the
                // argument is expanded.
                let hidden = source.macros().bindings[token.symbol.index()].hidden;
                gathered.push(
                    token
                        .painted(token.is_painted() | hidden)
                        .keeping_own_position(false),
                );
            }
            if let Err(limit) = self.make_room(source.macros(), gathered.len()) {
                self.abandon(source, name, limit);
                return None;
            }
        }
        let base = self.tokens.len() as u32;
        for argument in &mut self.arguments[first..] {
            argument.raw.start += base;
            argument.raw.end += base;
        }
        self.tokens.extend_from_slice(&gathered);
        self.gathered = gathered;
        Some(base)
    }

    /// Whether the variable argument was left out; `None` if the count is wrong.
    #[inline(always)]
    fn check_count(
        &mut self,
        source: &mut impl TokenSource,
        name: Token,
        signature: Signature,
        first: usize,
    ) -> Option<bool> {
        let (given, wanted) = ((self.arguments.len() - first) as u32, signature.parameters);
        let is_bare = given == 1 && self.arguments[first].raw.is_empty();
        if given == wanted || is_bare && wanted == 0 {
            Some(is_bare && source.omits_sole_argument())
        } else if signature.variadic && given + 1 == wanted {
            if source.is_pedantic() {
                source.report_call(name, CallError::NoVariableArgument);
            }
            self.arguments.push(Argument::default());
            Some(true)
        } else {
            source.report_call(name, CallError::ArgumentCount { given, wanted });
            None
        }
    }
}
