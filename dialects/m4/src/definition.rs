//! What a name can stand for, and the substitution of arguments into text.

use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::expansion::Charge;
use macrobox_kernel::source::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{self, Expansion, Template};

use crate::arithmetic::write_decimal;
use crate::builtins::Primitive;
use crate::report::Result;
use crate::state::State;

/// An argument is text, or the token that `defn` gives for a built-in.
pub(crate) type Arguments<'a> = text::Arguments<'a, Primitive>;

#[derive(Clone)]
pub(crate) enum Definition {
    Text(Rc<Body>),
    Primitive(Primitive),
}

pub(crate) struct Body {
    template: Template<Parameter>,
    defined: Place,
    _charge: Charge,
}

impl Body {
    pub(crate) fn text(&self) -> &[u8] {
        self.template.text()
    }
}

impl State<'_> {
    /// A macro that is defined at the current place.
    pub(crate) fn text_definition(&self, text: &[u8]) -> Definition {
        Definition::Text(Rc::new(Body {
            template: Template::new(text),
            defined: self.place,
            _charge: self.budget.charge(2 * size_of::<Body>() + text.len()),
        }))
    }
}

impl Definition {
    pub(crate) fn place(&self) -> Place {
        match self {
            Self::Text(body) => body.defined,
            Self::Primitive(_) => Place::default(),
        }
    }

    pub(crate) fn takes_tokens(&self) -> bool {
        matches!(self, Self::Primitive(Primitive::Builtin(builtin)) if builtin.takes_tokens)
    }

    /// Whether the name alone is plain text.
    #[inline]
    pub(crate) fn needs_parentheses(&self) -> bool {
        matches!(self, Self::Primitive(Primitive::Builtin(builtin)) if builtin.needs_parentheses)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Parameter {
    /// `$1` and up, counted from 0.
    Argument(usize),
    Special(Special),
}

#[derive(Clone, Copy)]
pub(crate) enum Special {
    /// `$0`
    Name,
    /// `$#`
    Count,
    /// `$*`
    All,
    /// `$@`
    AllQuoted,
}

/// The name that a macro was called by.
#[derive(Clone, Copy)]
pub(crate) enum Name<'a> {
    Symbol(Symbol),
    /// An argument of `indir` or `builtin`.
    Text(&'a [u8]),
}

#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub(crate) name: Name<'a>,
    pub(crate) arguments: Arguments<'a>,
}

impl<'a> Call<'a> {
    pub(crate) fn name<'s>(&'s self, state: &'s State) -> &'s [u8] {
        match self.name {
            Name::Symbol(symbol) => state.symbols.name(symbol),
            Name::Text(text) => text,
        }
    }

    #[inline]
    pub(crate) fn count(&self) -> usize {
        self.arguments.count()
    }

    /// The argument at `index`, from 0; a missing one is empty.
    #[inline]
    pub(crate) fn text(&self, index: usize) -> &'a [u8] {
        self.arguments.text(index)
    }

    /// Ends the run unless the call may hold `bytes` more.
    pub(crate) fn reserve(&self, state: &mut State, bytes: usize) -> Result {
        state.reserve(bytes, |state| self.name(state).to_vec())
    }

    pub(crate) fn optional(&self, index: usize) -> Option<&'a [u8]> {
        (index < self.count()).then(|| self.text(index))
    }
}

/// Appends `body` with the call's arguments in place of its parameters. It
/// leaves them out once past the memory limit, which the engine then reports.
#[inline(always)]
pub(crate) fn substitute(state: &State, body: &Body, call: &Call, out: &mut Expansion) {
    let most_digits = state.flavor.parameter_digits;
    let next = |text: &[u8]| next_parameter(text, most_digits);
    body.template.fill(
        out,
        next,
        #[inline(always)]
        |parameter, out| match parameter {
            _ if out.bytes.len() > state.budget.remaining() => {}
            Parameter::Argument(index) => call.arguments.write(index, out),
            Parameter::Special(special) => write_special(state, special, call, out),
        },
    );
}

#[inline(never)]
fn write_special(state: &State, special: Special, call: &Call, out: &mut Expansion) {
    match special {
        Special::Name => out.push(call.name(state)),
        Special::Count => write_decimal(&mut out.bytes, call.count() as i32),
        Special::All => call.arguments.write_all([b"", b""], None, out),
        Special::AllQuoted => {
            call.arguments
                .write_all(state.syntax.quotes(), state.syntax.list_quotes(), out)
        }
    }
}

fn next_parameter(text: &[u8], most_digits: usize) -> Option<(Range<usize>, Parameter)> {
    memchr::memchr_iter(b'$', text).find_map(|at| {
        let rest = &text[at + 1..];
        let digits = rest
            .iter()
            .take(most_digits)
            .take_while(|byte| byte.is_ascii_digit());
        let number = digits.clone().fold(0usize, |number, digit| {
            number
                .saturating_mul(10)
                .saturating_add(usize::from(digit - b'0'))
        });
        let parameter = match rest.first()? {
            b'#' => Parameter::Special(Special::Count),
            b'*' => Parameter::Special(Special::All),
            b'@' => Parameter::Special(Special::AllQuoted),
            b'0'..=b'9' => number
                .checked_sub(1)
                .map_or(Parameter::Special(Special::Name), Parameter::Argument),
            _ => return None,
        };
        Some((at..at + 1 + digits.count().max(1), parameter))
    })
}
