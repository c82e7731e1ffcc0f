//! What a compiled body assumes of the arguments that stand outside quotes.
//!
//! Such an argument could hold anything, so it would have to be read as text. But most are
//! counters, as in `decr($1)`, or words that name nothing, as in `allow $1;`, and reading those
//! changes nothing. So the shape that an argument has when the body is compiled is assumed in later
//! calls. A call that proves this wrong has the body compiled again with a weaker assumption.

use super::activations::COUNT_SLOT;
use super::compile::is_in_word;
use crate::state::State;
use crate::syntax::Class;

/// A kind of text. Each kind is also all of those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shape {
    Any,
    /// Text that ends no comment.
    Line,
    /// Words that are not names, and bytes that mean nothing. It starts with one that is not white
    /// space, and means nothing unless a letter or a digit follows it.
    Words,
    /// Digits that may have a sign, which mean nothing wherever they stand.
    Number,
}

impl Shape {
    const ALL: [Self; 4] = [Self::Any, Self::Line, Self::Words, Self::Number];

    /// The strictest shape that `text` has.
    fn of(text: &[u8], state: &State) -> Self {
        let fitting = Self::ALL.into_iter().rfind(|shape| shape.fits(text, state));
        fitting.unwrap_or(Self::Any)
    }

    #[inline(always)]
    fn fits(self, text: &[u8], state: &State) -> bool {
        match self {
            Self::Any => true,
            Self::Line => memchr::memchr(b'\n', text).is_none(),
            Self::Words => are_words(text, state),
            Self::Number => is_number(text, state),
        }
    }
}

fn are_words(mut text: &[u8], state: &State) -> bool {
    let class = |byte: &u8| state.syntax.class(*byte);
    if matches!(text.first().map(class), None | Some(Class::Space)) {
        return false;
    }
    while let Some(first) = text.first() {
        let mut length = 1;
        if class(first) == Class::Word {
            length = text.iter().take_while(|&&byte| is_in_word(byte)).count();
            if state.symbols.find_prefix(text, length).is_some() {
                return false;
            }
        } else if !class(first).is_text() || *first == b'\n' {
            return false;
        }
        text = &text[length..];
    }
    true
}

fn is_number(text: &[u8], state: &State) -> bool {
    let digits = match text {
        [b'-', digits @ ..] if state.syntax.numbers_are_text() => digits,
        digits => digits,
    };
    !digits.is_empty() && digits.iter().all(u8::is_ascii_digit)
}

/// A shape for each argument's slot, and for [`EACH`] the one that all of a call's arguments have.
/// Each takes two bits.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Shapes(u32);

pub(super) const EACH: u8 = COUNT_SLOT;

impl Shapes {
    pub(super) const ANY: Self = Self(0);

    #[inline(always)]
    pub(super) fn get(self, slot: u8) -> Shape {
        Shape::ALL[(self.0 >> (2 * slot) & 3) as usize]
    }

    pub(super) fn with(self, slot: u8, shape: Shape) -> Self {
        Self(self.0 & !(3 << (2 * slot)) | (shape as u32) << (2 * slot))
    }

    /// Whether a call has these shapes. It has `count` arguments, and `text` gives any of them.
    #[inline(never)]
    pub(super) fn fit<'a>(self, count: u8, text: impl Fn(u8) -> &'a [u8], state: &State) -> bool {
        let (each, named) = (self.get(EACH), self.with(EACH, Shape::Any));
        // `$*` is empty if there is no argument, just as if there were one that is empty.
        let listed = if each == Shape::Any { 0 } else { count.max(1) };
        let named_count = (u32::BITS - named.0.leading_zeros()).div_ceil(2) as u8;
        (0..listed.max(named_count)).all(|slot| {
            let shape = self
                .get(slot)
                .max(if slot < listed { each } else { Shape::Any });
            shape == Shape::Any || shape.fits(text(slot), state)
        })
    }

    /// These shapes, each weakened until a call has it. The call is given as for [`Self::fit`].
    #[cold]
    pub(super) fn weakened<'a>(
        mut self,
        count: u8,
        text: impl Fn(u8) -> &'a [u8],
        state: &State,
    ) -> Self {
        for slot in 0..EACH {
            let shape = Shape::of(text(slot), state);
            self = self.with(slot, self.get(slot).min(shape));
            if slot < count.max(1) {
                self = self.with(EACH, self.get(EACH).min(shape));
            }
        }
        self
    }
}

impl Default for Shapes {
    /// What may be assumed of a body that has not been called.
    fn default() -> Self {
        Self(u32::MAX)
    }
}
