//! The events that [`Expander::next_inspected`] sends to the dialect, for `--explain` and `--lint`.
//!
//! The expander's loop is compiled twice, with and without these events, so an ordinary run does
//! not even test for them.

use super::expander::Call;
use super::macros::Binding;
use super::{Expander, Form, MacroId, Macros, Part, Piece, Shape, Token, TokenSource};
use crate::observer::CallId;

/// One step of an expansion. Every `Call` has its `Replaced`, and calls nest, unless a limit is met.
pub enum Event<'a> {
    /// A call has been read and announced. Its `arguments` are as they were written.
    Call {
        name: Token,
        id: MacroId,
        arguments: &'a [&'a [Token]],
        /// Whether the name came straight from the input.
        is_outermost: bool,
    },
    /// An argument of the innermost call is about to take the place of a parameter.
    Use(Use<'a>),
    /// The innermost call has become `tokens`, which are labelled with `call`.
    Replaced {
        tokens: &'a [Token],
        call: &'a mut CallId,
    },
    /// The built-in macro `name`, which came from `caller`, has given `token`.
    Builtin {
        name: Token,
        caller: CallId,
        token: Token,
        is_final: bool,
    },
    /// `token`, from the replacement of `call`, stays as it is.
    Token {
        token: Token,
        call: CallId,
        /// Whether it names a macro, and the hide-set rule keeps it from being replaced.
        is_hidden: bool,
        /// Whether it leaves the expander. Otherwise it becomes part of an argument.
        is_final: bool,
    },
}

/// One mention of a parameter in the body of the macro `name`.
pub struct Use<'a> {
    pub name: Token,
    pub id: MacroId,
    pub parameter: u32,
    pub form: Form,
    /// What takes the parameter's place.
    pub tokens: &'a [Token],
    /// The body's own tokens on either side of the parameter.
    pub neighbours: [Option<Token>; 2],
}

/// Where a token came from, recorded when it is taken. Looking ahead for a `(` may end its context
/// before the event is sent.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    name: Token,
    call: CallId,
    is_builtin: bool,
    is_hidden: bool,
}

impl Origin {
    /// Sends the event for `token`, which is either the token that was taken or the value of that
    /// built-in.
    pub(super) fn tell(self, source: &mut impl TokenSource, token: Token, is_final: bool) {
        let Self {
            name,
            call,
            is_hidden,
            ..
        } = self;
        source.inspect(match self.is_builtin && token.symbol != name.symbol {
            true => Event::Builtin {
                name,
                caller: call,
                token,
                is_final,
            },
            false => Event::Token {
                token,
                call,
                is_hidden,
                is_final,
            },
        });
    }
}

impl Expander {
    pub(super) fn origin_of<D>(&self, name: Token, binding: Binding, macros: &Macros<D>) -> Origin {
        Origin {
            name,
            call: self.call(),
            is_builtin: binding
                .definition
                .is_some_and(|id| macros[id].shape == Shape::Builtin),
            is_hidden: binding.definition.is_some() && (binding.hidden || name.is_painted()),
        }
    }

    /// Sends the event for a call whose arguments are those from `first_argument` on.
    pub(super) fn tell_call(
        &self,
        source: &mut impl TokenSource,
        name: Token,
        id: MacroId,
        first_argument: usize,
        is_outermost: bool,
    ) {
        let arguments = self.arguments[first_argument..].iter();
        let arguments =
            &Vec::from_iter(arguments.map(|argument| &self.tokens[argument.raw.range()]));
        source.inspect(Event::Call {
            name,
            id,
            arguments,
            is_outermost,
        });
    }

    pub(super) fn tell_uses(&self, source: &mut impl TokenSource, call: &Call) {
        let macros = source.macros();
        let Some(id) = macros.definition(call.name.symbol) else {
            return;
        };
        let pieces = &macros.pieces[call.body.pieces.range()];
        let own_tokens = |piece: Option<&Piece>| match piece.map(|piece| piece.part) {
            Some(Part::Tokens { start, end }) => &macros.tokens[start as usize..end as usize],
            _ => &[],
        };
        let uses = pieces.iter().enumerate().filter_map(|(at, piece)| {
            let Part::Parameter(parameter, form) = piece.part else {
                return None;
            };
            let argument = self.arguments[(call.first_argument + parameter) as usize];
            let tokens = match (form, argument.expanded) {
                (Form::Stringified, _) => &self.expanded[argument.string as usize..][..1],
                (Form::Expanded, Some(expanded)) => &self.expanded[expanded.range()],
                _ => &self.tokens[argument.raw.range()],
            };
            let neighbours = [
                own_tokens(pieces[..at].last()).last(),
                own_tokens(pieces.get(at + 1)).first(),
            ];
            let neighbours = neighbours.map(Option::<&Token>::copied);
            Some(Use {
                name: call.name,
                id,
                parameter,
                form,
                tokens,
                neighbours,
            })
        });
        Vec::from_iter(uses)
            .into_iter()
            .for_each(|it| source.inspect(Event::Use(it)));
    }

    /// Sends the event for the replacement that has just become the innermost context.
    pub(super) fn tell_replaced(&mut self, source: &mut impl TokenSource) {
        if let Some(context) = self.contexts.last_mut() {
            source.inspect(Event::Replaced {
                tokens: &self.tokens[context.unread.range()],
                call: &mut context.site.call,
            });
        }
    }
}
