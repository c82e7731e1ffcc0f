//! What a name can stand for, and the substitution of arguments into text.

use std::cell::{Cell, OnceCell};
use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::bytes::scan::find_near;
use macrobox_kernel::limits::{Budget, Charge, Exceeded};
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{self, Expansion, Pieces, Template};

use crate::builtins::{Builtin, Conditional, Primitive};
use crate::compiled;
use crate::diagnostics::{Halt, Result};
use crate::eval::numerals::write_decimal;
use crate::flavor::Flavor;
use crate::state::State;
use crate::syntax::{Stamp, Syntax};

/// Splitting a longer body could take enough memory to need a check first.
const LONGEST_UNCHECKED_SPLIT: usize = 1024;

/// An argument is text, or the token that `defn` gives for a built-in.
pub(crate) type Arguments<'a> = text::Arguments<'a, Primitive>;

#[derive(Clone)]
pub(crate) enum Definition {
    Text(Rc<Body>),
    Primitive(Primitive),
}

pub(crate) struct Body {
    pub(crate) template: Template<Parameter>,
    /// Bodies with the same number have the same text.
    pub(crate) serial: u64,
    pub(crate) defined: Place,
    /// A syntax in whose quotes the text is known to be balanced, so that `defn` gives one string.
    pub(crate) balanced_in: Cell<Stamp>,
    pub(crate) cache: compiled::Cache,
    charge: Charge,
    /// The charge for the table of parameters, which the first call makes.
    parameters_charge: OnceCell<Charge>,
}

impl Body {
    pub(crate) fn new(text: &[u8], serial: u64, budget: &Budget) -> Self {
        Self {
            template: Template::new(text),
            serial,
            defined: Place::default(),
            balanced_in: Cell::default(),
            cache: compiled::Cache::default(),
            charge: budget.charge(Self::size_with(text)),
            parameters_charge: OnceCell::new(),
        }
    }

    /// Like [`Self::new`], in the memory that this body has.
    #[inline]
    pub(crate) fn reset(&mut self, text: &[u8], serial: u64) {
        self.template.reset(text);
        self.parameters_charge.take();
        self.charge.resize(Self::size_with(text));
        (self.serial, self.cache) = (serial, compiled::Cache::default());
    }

    #[inline]
    fn size_with(text: &[u8]) -> usize {
        2 * size_of::<Self>() + text.len()
    }

    pub(crate) fn text(&self) -> &[u8] {
        self.template.text()
    }

    /// Whether the text is sure to be balanced in the quotes of `syntax`.
    #[inline(always)]
    pub(crate) fn is_balanced(&self, syntax: &Syntax) -> bool {
        let stamp = syntax.stamp();
        if self.balanced_in.get() != stamp && stamp.is_some() && syntax.is_balanced(self.text()) {
            self.balanced_in.set(stamp);
        }
        stamp.is_some() && self.balanced_in.get() == stamp
    }

    /// Whether the flavour refuses to call this body by `name`, because it is just that name.
    #[inline(always)]
    pub(crate) fn is_refused_as(&self, name: &[u8], flavor: &Flavor) -> bool {
        flavor.refuses_self_definition && !name.is_empty() && self.text() == name
    }

    #[inline(always)]
    pub(crate) fn pieces(&self, state: &State) -> Pieces<'_, Parameter> {
        self.template.pieces().unwrap_or_else(|| self.split(state))
    }

    #[cold]
    #[inline(never)]
    fn split(&self, state: &State) -> Pieces<'_, Parameter> {
        let digits = state.flavor.parameter_digits;
        let pieces = self.template.split(|text| next_parameter(text, digits));
        let size = self.template.parameters_size();
        self.parameters_charge
            .get_or_init(|| state.budget.charge(size));
        pieces
    }

    /// Whether the first call has yet to split a long text, which can take many times its size.
    #[inline(always)]
    pub(crate) fn needs_room_to_split(&self) -> bool {
        self.template.pieces().is_none() && self.text().len() > LONGEST_UNCHECKED_SPLIT
    }
}

impl Definition {
    pub(crate) fn place(&self) -> Place {
        match self {
            Self::Text(body) => body.defined,
            Self::Primitive(_) => Place::default(),
        }
    }

    #[inline(always)]
    pub(crate) fn builtin(&self) -> Option<&'static Builtin> {
        match *self {
            Self::Primitive(Primitive::Builtin(builtin)) => Some(builtin),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn conditional(&self) -> Option<Conditional> {
        self.builtin()?.conditional()
    }

    pub(crate) fn takes_tokens(&self) -> bool {
        self.builtin().is_some_and(|builtin| builtin.takes_tokens)
    }

    /// Whether the name is plain text unless `(` follows it, as `define` is.
    #[inline]
    pub(crate) fn needs_parentheses(&self) -> bool {
        self.builtin()
            .is_some_and(|builtin| builtin.needs_parentheses)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Parameter {
    /// `$1` and up, counted from 0.
    Argument(u32),
    Special(Special),
}

#[derive(Clone, Copy, PartialEq)]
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

    /// Whether a built-in whose arguments are all optional was given none.
    #[inline]
    pub(crate) fn has_no_arguments(&self, flavor: &Flavor) -> bool {
        self.count() == 0
            || (flavor.empty_list_is_no_argument && self.count() == 1 && self.text(0).is_empty())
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

    /// Ends the run if the result so far, `out`, is more than the memory limit allows.
    #[inline]
    pub(crate) fn check_result(&self, state: &mut State, out: &Expansion) -> Result {
        let fits = state.budget.check(out.own_size());
        fits.map_err(|limit| self.exceeded(state, limit))
    }

    #[cold]
    pub(crate) fn exceeded(&self, state: &mut State, limit: Exceeded) -> Halt {
        state.exceeded(limit, self.name(state).to_vec())
    }

    pub(crate) fn optional(&self, index: usize) -> Option<&'a [u8]> {
        (index < self.count()).then(|| self.text(index))
    }
}

/// Appends `body` with the call's arguments in place of its parameters.
#[inline(never)]
pub(crate) fn substitute(
    state: &mut State,
    body: &Body,
    call: &Call,
    out: &mut Expansion,
) -> Result {
    if body.needs_room_to_split() {
        let dollars = memchr::memchr_iter(b'$', body.text()).count();
        call.reserve(state, Template::<Parameter>::size_of_parameters(dollars))?;
    }
    body.pieces(state)
        .fill(out, |parameter, out| match parameter {
            _ if out.own_size() > state.budget.remaining() => {}
            Parameter::Argument(index) => call.arguments.write(index as usize, out),
            Parameter::Special(special) => write_special(
                special,
                call.name(state),
                &state.syntax,
                &state.budget,
                call.arguments,
                out,
            ),
        });
    call.check_result(state, out)
}

/// Like [`substitute`], but writes straight to the front of the input. The caller has made sure
/// that the result is small.
#[inline(always)]
pub(crate) fn prepend_substituted(
    state: &mut State,
    pieces: &Pieces<Parameter>,
    symbol: Symbol,
    arguments: &Arguments,
    scratch: &mut Expansion,
) {
    pieces.prepend(
        &mut state.input,
        #[inline(always)]
        |parameter, input| match parameter {
            Parameter::Argument(index) => arguments.prepend(index as usize, input),
            Parameter::Special(Special::Name) => input.prepend(state.symbols.name(symbol)),
            Parameter::Special(special) => {
                write_special(
                    special,
                    b"",
                    &state.syntax,
                    &state.budget,
                    *arguments,
                    scratch,
                );
                input.prepend_expansion(scratch);
            }
        },
    );
}

#[inline(never)]
fn write_special(
    special: Special,
    name: &[u8],
    syntax: &Syntax,
    budget: &Budget,
    arguments: Arguments,
    out: &mut Expansion,
) {
    match special {
        Special::Name => out.push(name),
        Special::Count => write_decimal(&mut out.bytes, arguments.count() as i32),
        Special::All => arguments.write_all([b"", b""], None, out),
        Special::AllQuoted => syntax.write_list(arguments, budget, out),
    }
}

#[inline]
fn next_parameter(text: &[u8], most_digits: usize) -> Option<(Range<usize>, Parameter)> {
    let mut after = 0;
    loop {
        let dollar = after + find_near(&text[after..], text.len() - after, b'$')?;
        after = dollar + 1;
        let special = match text.get(after)? {
            b'#' => Special::Count,
            b'*' => Special::All,
            b'@' => Special::AllQuoted,
            b'0'..=b'9' => {
                let (length, parameter) = numbered_parameter(&text[after..], most_digits);
                return Some((dollar..after + length, parameter));
            }
            _ => continue,
        };
        return Some((dollar..after + 1, Parameter::Special(special)));
    }
}

fn numbered_parameter(text: &[u8], most_digits: usize) -> (usize, Parameter) {
    let digits = text
        .iter()
        .take(most_digits)
        .take_while(|byte| byte.is_ascii_digit());
    let (length, number) = digits.fold((0, 0u32), |(length, number), digit| {
        (
            length + 1,
            number
                .saturating_mul(10)
                .saturating_add(u32::from(digit - b'0')),
        )
    });
    (
        length,
        number
            .checked_sub(1)
            .map_or(Parameter::Special(Special::Name), Parameter::Argument),
    )
}
