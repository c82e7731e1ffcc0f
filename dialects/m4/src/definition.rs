//! What a name can stand for, and the substitution of arguments into text.

use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{self, Expansion, Template};

use crate::arithmetic::write_decimal;
use crate::builtins::Builtin;
use crate::state::State;

/// An argument is text, or the token that `defn` gives for a built-in.
pub(crate) type Arguments<'a> = text::Arguments<'a, &'static Builtin>;

#[derive(Clone)]
pub(crate) enum Definition {
    Text(Rc<Template<Parameter>>),
    Builtin(&'static Builtin),
}

impl Definition {
    pub(crate) fn text(body: &[u8]) -> Self {
        Self::Text(Rc::new(Template::new(body)))
    }

    pub(crate) fn takes_tokens(&self) -> bool {
        matches!(self, Self::Builtin(builtin) if builtin.takes_tokens)
    }

    /// Whether the name alone is plain text.
    #[inline]
    pub(crate) fn needs_parentheses(&self) -> bool {
        matches!(self, Self::Builtin(builtin) if builtin.needs_parentheses)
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

    pub(crate) fn optional(&self, index: usize) -> Option<&'a [u8]> {
        (index < self.count()).then(|| self.text(index))
    }
}

/// Appends `body` with the call's arguments in place of its parameters. It
/// leaves them out once past the memory limit, which the engine then reports.
#[inline(always)]
pub(crate) fn substitute(
    state: &State,
    body: &Template<Parameter>,
    call: &Call,
    out: &mut Expansion,
) {
    let most_digits = state.flavor.parameter_digits;
    let next = |text: &[u8]| next_parameter(text, most_digits);
    body.fill(
        out,
        next,
        #[inline(always)]
        |parameter, out| match parameter {
            _ if out.bytes.len() > state.limits.memory => {}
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
