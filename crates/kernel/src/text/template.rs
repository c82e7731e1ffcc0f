//! A macro's body, split into literal text and parameters on first use.

use std::cell::OnceCell;
use std::ops::Range;

use super::Expansion;
use crate::bytes::{PADDING, append_prefix};

/// A body whose parameters are the dialect's `P`.
pub struct Template<P> {
    padded: Box<[u8]>,
    parameters: OnceCell<Vec<(Range<usize>, P)>>,
}

impl<P: Copy> Template<P> {
    pub fn new(text: &[u8]) -> Self {
        let mut padded = Vec::with_capacity(text.len() + PADDING.len());
        padded.extend_from_slice(text);
        padded.extend_from_slice(&PADDING);
        Self {
            padded: padded.into(),
            parameters: OnceCell::new(),
        }
    }

    #[inline]
    pub fn text(&self) -> &[u8] {
        &self.padded[..self.padded.len() - PADDING.len()]
    }

    /// Appends the body. `next` finds the first parameter in a text, and where
    /// it stands; `write` appends a parameter's value.
    #[inline(always)]
    pub fn fill(
        &self,
        out: &mut Expansion,
        next: impl Fn(&[u8]) -> Option<(Range<usize>, P)>,
        mut write: impl FnMut(P, &mut Expansion),
    ) {
        let mut from = 0;
        for (span, parameter) in self.parameters.get_or_init(|| self.split(next)) {
            append_prefix(&mut out.bytes, &self.padded[from..], span.start - from);
            write(*parameter, out);
            from = span.end;
        }
        append_prefix(
            &mut out.bytes,
            &self.padded[from..],
            self.text().len() - from,
        );
    }

    #[cold]
    fn split(&self, next: impl Fn(&[u8]) -> Option<(Range<usize>, P)>) -> Vec<(Range<usize>, P)> {
        let mut parameters = Vec::new();
        let mut from = 0;
        while let Some((span, parameter)) = next(&self.text()[from..]) {
            parameters.push((from + span.start..from + span.end, parameter));
            from += span.end;
        }
        parameters
    }
}
