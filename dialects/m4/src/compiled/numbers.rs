//! Arguments that a compiled body takes for numbers.
//!
//! An argument outside quotes could hold anything, so it has to be read as text. But most are
//! counters, as in `decr($1)`, and a number means nothing wherever it stands.
//! So an argument that is a number when the body is compiled is assumed to be one in later calls.
//! A call that proves this wrong has the body compiled again without the assumption.

use super::activations::COUNT_SLOT;
use crate::syntax::{Class, Syntax};

/// A set of arguments: bit `n` is the one at index `n`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct ArgumentSet(u16);

impl ArgumentSet {
    pub(super) const ALL: Self = Self((1 << COUNT_SLOT) - 1);

    pub(super) fn contains(self, index: u32) -> bool {
        index < COUNT_SLOT.into() && self.0 & 1 << index != 0
    }

    pub(super) fn with(self, index: u32) -> Self {
        Self(self.0 | 1 << index)
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The members that are not numbers in a call, whose arguments lie between `bounds` in `bytes`.
    pub(super) fn other_than_numbers(
        self,
        bounds: &[usize],
        bytes: &[u8],
        syntax: &Syntax,
    ) -> Self {
        let (mut left, mut others) = (self.0, Self::default());
        while left != 0 {
            let index = left.trailing_zeros();
            left &= left - 1;
            match bounds.get(index as usize..) {
                Some(&[start, end, ..]) if is_number(&bytes[start..end], syntax) => {}
                _ => others = others.with(index),
            }
        }
        others
    }
}

fn is_number(text: &[u8], syntax: &Syntax) -> bool {
    let digits = match text {
        [b'-', digits @ ..] if syntax.class(b'-') == Class::Other => digits,
        digits => digits,
    };
    !digits.is_empty() && digits.iter().all(u8::is_ascii_digit)
}
