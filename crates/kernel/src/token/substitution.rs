//! Building a macro's replacement from the pieces of its body, on top of the token stack.
//!
//! The C standard's placemarker tokens, for an empty operand of `##`, are not needed. One flag says
//! whether the next token is pasted, and an empty operand leaves that flag alone.

use std::mem;

use super::expander::{Call, Context, Site};
use super::macros::Span;
use super::{COMMA, CallError, Expander, Form, Padding, Part, Piece, Token, TokenSource};
use crate::limits::Exceeded;

/// The state at the growing end of a replacement that is being built.
#[derive(Clone, Copy, Default)]
struct Edge {
    /// Where the replacement starts in the token stack.
    start: usize,
    padding: Padding,
    /// The next token is pasted to the last.
    pastes: bool,
}

impl Expander {
    /// Pushes the call's replacement as a context, and drops its arguments.
    #[inline(always)]
    pub(super) fn substitute(
        &mut self,
        source: &mut impl TokenSource,
        call: &Call,
    ) -> Result<(), Exceeded> {
        let start = self.tokens.len();
        let mut edge = Edge {
            start,
            ..Edge::default()
        };
        let mut pieces = call.body.pieces;
        while !pieces.is_empty() {
            self.add_piece(source, call, &mut pieces, &mut edge, false)?;
        }
        self.arguments.truncate(call.first_argument as usize);
        self.expanded.truncate(call.first_expanded as usize);
        self.padding = call.lead;
        self.enter(
            source,
            call.name,
            call.site,
            Span {
                start: call.base,
                end: start as u32,
            },
            edge.padding,
        );
        Ok(())
    }

    /// [`Self::substitute`] for an object-like macro that pastes nothing, as most macros are.
    #[inline(always)]
    pub(super) fn substitute_fast_path(
        &mut self,
        source: &mut impl TokenSource,
        name: Token,
        site: Site,
        body: Span,
    ) -> Result<(), Exceeded> {
        let (start, macros) = (self.tokens.len(), source.macros());
        let tokens = &macros.tokens[body.range()];
        self.make_room(macros, tokens.len())?;
        match *tokens {
            [only] => self.tokens.push(only),
            _ => self.tokens.extend_from_slice(tokens),
        }
        self.padding = name.as_replaced().padding();
        self.enter(source, name, site, Span::new(start, start), Padding::NONE);
        Ok(())
    }

    /// Makes the tokens above the call's `arguments` the replacement of `name`.
    #[inline(always)]
    fn enter(
        &mut self,
        source: &mut impl TokenSource,
        name: Token,
        site: Site,
        arguments: Span,
        tail: Padding,
    ) {
        source.replaced(name, &mut self.tokens, arguments.end as usize);
        source.macros().bindings[name.symbol.index()].hidden = true;
        self.contexts.push(Context {
            unread: Span::new(arguments.end as usize, self.tokens.len()),
            base: arguments.start,
            name,
            tail: tail.then(Padding::END),
            site,
        });
    }

    /// Adds the first of `pieces`, and takes it from them.
    #[inline(always)]
    fn add_piece(
        &mut self,
        source: &mut impl TokenSource,
        call: &Call,
        pieces: &mut Span,
        edge: &mut Edge,
        is_trimmed: bool,
    ) -> Result<(), Exceeded> {
        let macros = source.macros();
        let piece = macros.pieces[pieces.start as usize];
        pieces.start += 1;
        edge.padding = edge.padding.then(piece.before);
        let mut start = self.tokens.len();
        let mut tail = Padding::NONE;
        match piece.part {
            Part::Tokens { start, end } => {
                let tokens = Span { start, end }.range();
                self.make_room(macros, tokens.len())?;
                self.tokens.extend_from_slice(&macros.tokens[tokens]);
            }
            Part::Parameter(index, form) => {
                let argument = self.arguments[(call.first_argument + index) as usize];
                if argument.raw.is_empty() && form != Form::Stringified && source.is_pedantic() {
                    source.report_call(call.name, CallError::EmptyArgument(index + 1));
                }
                let macros = source.macros();
                match (form, argument.expanded) {
                    (Form::Expanded, Some(expanded)) => {
                        self.make_room(macros, expanded.range().len())?;
                        self.tokens
                            .extend_from_slice(&self.expanded[expanded.range()]);
                        match self.tokens.get_mut(start) {
                            Some(first) if is_trimmed => *first = first.with_padding(Padding::NONE),
                            _ => {}
                        }
                        if !(is_trimmed && expanded.is_empty()) {
                            tail = argument.tail;
                        }
                    }
                    (Form::Stringified, _) => {
                        self.tokens.push(self.expanded[argument.string as usize])
                    }
                    _ => {
                        if form == Form::Trailing {
                            self.spare_comma(call, edge);
                            start = self.tokens.len();
                        }
                        self.make_room(macros, argument.raw.range().len())?;
                        self.tokens.extend_from_within(argument.raw.range());
                        if let Some(first) = self.tokens.get_mut(start) {
                            *first = first.with_padding(Padding::NONE);
                        }
                    }
                }
            }
            Part::Optional {
                pieces: count,
                stringified,
            } => {
                let inner = Span {
                    end: pieces.start + count,
                    ..*pieces
                };
                let opens_body = start == edge.start && edge.padding == Padding::NONE;
                pieces.start = inner.end;
                let inner = if self.has_variable_argument() {
                    inner
                } else {
                    Span::default()
                };
                if stringified {
                    let mut edge = Edge {
                        start,
                        ..Edge::default()
                    };
                    self.add_group(source, call, inner, &mut edge, opens_body)?;
                    self.paste_all(source, start);
                    let string = source.stringify(&self.tokens[start..], None);
                    self.tokens.truncate(start);
                    self.tokens.push(string.keeping_own_position(true));
                } else if !inner.is_empty() {
                    self.add_group(source, call, inner, edge, opens_body)?;
                    edge.padding = edge.padding.then(piece.after);
                    return Ok(());
                }
            }
        }
        self.join(start, piece, edge);
        edge.padding = edge.padding.then(tail).then(piece.after);
        Ok(())
    }

    /// Adds the pieces of a `__VA_OPT__` group. Such groups do not nest, so this recurses once at
    /// most.
    #[inline(never)]
    fn add_group(
        &mut self,
        source: &mut impl TokenSource,
        call: &Call,
        mut pieces: Span,
        edge: &mut Edge,
        opens_body: bool,
    ) -> Result<(), Exceeded> {
        // If an argument opens the group, its leading padding is dropped, unless the group also
        // opens the body.
        let mut is_trimmed = !opens_body;
        while !pieces.is_empty() {
            self.add_piece(source, call, &mut pieces, edge, mem::take(&mut is_trimmed))?;
        }
        // As in GCC, a macro that ends the group and expands to nothing prevents a paste after the
        // group.
        if edge.pastes && edge.padding.has_beginning() {
            (edge.pastes, edge.padding) =
                (false, Padding::beginning(edge.padding.verdict().is_some()));
        }
        Ok(())
    }

    fn has_variable_argument(&self) -> bool {
        let last = self.arguments.last();
        last.is_some_and(|argument| !argument.expanded.unwrap_or(argument.raw).is_empty())
    }

    fn spare_comma(&mut self, call: &Call, edge: &mut Edge) {
        if edge.pastes
            && let Some(&comma) = self.tokens.last()
            && comma.symbol == COMMA
        {
            edge.pastes = false;
            if call.omits_variable {
                self.tokens.pop();
                edge.padding = comma.padding();
                if let Some(last) = self.tokens[edge.start..].last_mut() {
                    *last = last.pasting(false);
                }
            }
        }
    }

    /// Attaches the tokens from `start` on, which `piece` gave, to those before them.
    #[inline(always)]
    fn join(&mut self, start: usize, piece: Piece, edge: &mut Edge) {
        let Some(first) = self.tokens.get_mut(start) else {
            edge.pastes &= piece.pastes;
            return;
        };
        let padding = mem::take(&mut edge.padding);
        if mem::replace(&mut edge.pastes, piece.pastes) {
            self.tokens[start - 1] = self.tokens[start - 1].pasting(true);
        } else {
            *first = first.after(padding);
        }
    }
}
