//! `ifdef` and `ifelse`, whose result is one of their arguments.

use macrobox_kernel::bytes::equal;

use super::{warn_excess, warn_too_few};
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Conditional {
    /// `ifdef(name, yes, [no])`
    Ifdef,
    /// `ifelse(a, b, equal, ..., [otherwise])`; with one argument it is a comment.
    Ifelse,
}

impl Conditional {
    /// The index of the argument that is the result, which is past the last if none is. This also
    /// warns of a wrong number of arguments.
    pub(crate) fn choose(self, state: &mut State, call: &Call) -> Result<usize> {
        match (self, call.count()) {
            (Self::Ifelse, count @ 1) => return Ok(count),
            (Self::Ifelse, count @ 2) => return warn_too_few(state, call).map(|()| count),
            (Self::Ifelse, count) if count % 3 == 2 => warn_excess(state, call)?,
            _ => {}
        }
        Ok(self.choose_quietly(state, call.count(), |index| call.text(index)))
    }

    #[inline(always)]
    pub(crate) fn choose_quietly<'a>(
        self,
        state: &State,
        count: usize,
        text: impl Fn(usize) -> &'a [u8],
    ) -> usize {
        if self == Self::Ifdef {
            return if state.lookup(text(0)).is_some() {
                1
            } else {
                2
            };
        }
        let mut at = 0;
        while at + 2 < count {
            if equal(text(at), text(at + 1)) {
                return at + 2;
            }
            at += 3;
        }
        at
    }

    /// Whether [`Self::choose_quietly`] is all that a call with so many arguments does.
    pub(crate) fn takes_quietly(self, count: usize) -> bool {
        match self {
            Self::Ifdef => matches!(count, 2 | 3),
            Self::Ifelse => count > 2 && count % 3 != 2,
        }
    }

    /// Whether an argument's text is never looked at, unless it is the result.
    pub(crate) fn is_branch(self, index: usize, count: usize) -> bool {
        match self {
            Self::Ifdef => index > 0,
            Self::Ifelse => index % 3 == 2 || index + 1 == count,
        }
    }
}
