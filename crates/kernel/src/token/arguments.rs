//! Collecting a call's arguments.
//!
//! Most argument lists lie within one context, and are then only ranges of it.
//! The rest are gathered token by token and put on top of the token stack.

use std::mem;

use super::expander::Site;
use super::macros::Span;
use super::{CLOSE, COMMA, END, Expander, Fault, Gap, OPEN, Purpose, Signature, Source, Token};

#[derive(Clone, Copy, Default)]
pub(super) struct Argument {
    /// In the token stack.
    pub raw: Span,
    /// In the stack of expanded arguments; `None` where that would equal `raw`.
    pub expanded: Option<Span>,
    /// The edges after the last expanded token.
    pub tail: Gap,
}

impl Expander {
    /// Reads the arguments after `name`, if it has them and they suit. Tells the length
    /// of the token stack without them, and whether the variable one was left out.
    #[inline(always)]
    pub(super) fn collect(
        &mut self,
        source: &mut impl Source,
        name: Token,
        signature: Signature,
        caller: &mut Site,
    ) -> Option<(u32, bool)> {
        let next = self.take(source, Purpose::Lookahead);
        if next.symbol != OPEN {
            self.put_back(source, next);
            return None;
        }
        let first = self.arguments.len();
        // Commas past this many arguments belong to the variable one.
        let most = if signature.variadic {
            first + signature.parameters as usize
        } else {
            usize::MAX
        };
        let base = if self.split_in_place(most) {
            Some(self.tokens.len() as u32)
        } else {
            self.arguments.truncate(first);
            caller.is_written = true;
            self.gather(source, name, most)
        };
        let omits_variable = base.and_then(|_| self.check_count(source, name, signature, first));
        if omits_variable.is_none() {
            self.arguments.truncate(first);
            self.tokens
                .truncate(base.map_or(usize::MAX, |base| base as usize));
        }
        base.zip(omits_variable)
    }

    #[inline(always)]
    fn put_back(&mut self, source: &mut impl Source, token: Token) {
        match self.contexts.last_mut() {
            None => source.unread(token),
            Some(_) if token.is_end() => self.gap = token.gap(),
            Some(context) => {
                context.unread.start -= 1;
                self.gap = Gap::NONE;
                self.tokens[context.unread.start as usize] = token;
            }
        }
    }

    /// Finds the arguments in the innermost context, and tells whether they end there.
    #[inline(always)]
    fn split_in_place(&mut self, most: usize) -> bool {
        let Some(context) = self.contexts.last_mut() else {
            return false;
        };
        let first = self.arguments.len();
        let (mut start, mut depth) = (context.unread.start, 0_u32);
        for (token, at) in self.tokens[context.unread.range()].iter().zip(start..) {
            if token.symbol.index() > COMMA.index() {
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
                    // Edges around an argument are no part of it.
                    for argument in &self.arguments[first..] {
                        let token = &mut self.tokens[argument.raw.start as usize];
                        *token = token.with_gap(Gap::NONE);
                    }
                    return true;
                }
            }
        }
        false
    }

    /// Reads the arguments through contexts and source, and tells where they now start.
    #[inline(never)]
    fn gather(&mut self, source: &mut impl Source, name: Token, most: usize) -> Option<u32> {
        let mut gathered = mem::take(&mut self.gathered);
        gathered.clear();
        let first = self.arguments.len();
        let (mut start, mut depth) = (0, 0_u32);
        loop {
            let token = self.take(source, Purpose::Arguments);
            match token.symbol {
                END => {
                    source.complain(name, Fault::Unclosed);
                    return None;
                }
                OPEN => depth += 1,
                CLOSE if depth > 0 => depth -= 1,
                CLOSE | COMMA
                    if depth == 0 && (token.symbol == CLOSE || self.arguments.len() + 1 < most) =>
                {
                    let raw = Span::new(start, gathered.len());
                    self.arguments.push(Argument {
                        raw,
                        ..Argument::default()
                    });
                    start = gathered.len();
                    if token.symbol == CLOSE {
                        break;
                    }
                    continue;
                }
                _ => {}
            }
            // The context that hides a name may be gone by the time that it is expanded.
            let hidden = source.macros().bindings[token.symbol.index()].hidden;
            let token = token.painted(token.is_painted() | hidden);
            gathered.push(if gathered.len() == start {
                token.with_gap(Gap::NONE)
            } else {
                token
            });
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
        source: &mut impl Source,
        name: Token,
        signature: Signature,
        first: usize,
    ) -> Option<bool> {
        let (given, wanted) = ((self.arguments.len() - first) as u32, signature.parameters);
        let is_bare = given == 1 && self.arguments[first].raw.is_empty();
        if source.is_fussy() && wanted > 0 {
            for (argument, number) in self.arguments[first..].iter().zip(1..) {
                if argument.raw.is_empty() && given == wanted {
                    source.complain(name, Fault::EmptyArgument(number));
                }
            }
        }
        if given == wanted || is_bare && wanted == 0 {
            Some(is_bare && source.omits_sole_argument())
        } else if signature.variadic && given + 1 == wanted {
            if source.is_fussy() {
                source.complain(name, Fault::NoVariableArgument);
            }
            self.arguments.push(Argument::default());
            Some(true)
        } else {
            source.complain(name, Fault::ArgumentCount { given, wanted });
            None
        }
    }
}
