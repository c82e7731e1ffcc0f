//! A macro's body, split into literal text and parameters on first use.

use std::cell::OnceCell;
use std::mem;
use std::ops::Range;

use super::{Expansion, Input};
use crate::bytes::{BLOCK, PADDING, pad};

/// Room for this many parameters spares most bodies a second allocation.
const USUAL_PARAMETERS: usize = 8;

/// A body whose parameters are the dialect's `P`.
pub struct Template<P> {
    /// The text between paddings, so that any piece can be copied by blocks.
    padded: Vec<u8>,
    /// The parameters, with their spans in `padded`.
    parameters: OnceCell<Vec<(Range<usize>, P)>>,
}

impl<P: Copy> Template<P> {
    #[inline]
    pub fn new(text: &[u8]) -> Self {
        let mut padded = Vec::with_capacity(text.len() + 2 * BLOCK);
        pad(&mut padded);
        padded.extend_from_slice(text);
        pad(&mut padded);
        Self {
            padded,
            parameters: OnceCell::new(),
        }
    }

    /// Gives the template a new text, in the memory that it has.
    #[inline]
    pub fn reset(&mut self, text: &[u8]) {
        self.padded.truncate(BLOCK);
        self.padded.extend_from_slice(text);
        pad(&mut self.padded);
        self.parameters.take();
    }

    /// The bytes of memory that the template takes.
    pub fn size(&self) -> usize {
        self.padded.capacity() + self.parameters_size()
    }

    /// The part of [`Self::size`] that came with splitting the text.
    pub fn parameters_size(&self) -> usize {
        let parameters = self.parameters.get();
        parameters.map_or(0, |parameters| {
            Self::size_of_parameters(parameters.capacity())
        })
    }

    /// The bytes of memory that `count` parameters take once a text is split.
    pub fn size_of_parameters(count: usize) -> usize {
        count * size_of::<(Range<usize>, P)>()
    }

    /// How long a text the template has room for.
    #[inline]
    pub fn capacity(&self) -> usize {
        self.padded.capacity() - 2 * BLOCK
    }

    #[inline]
    pub fn text(&self) -> &[u8] {
        &self.padded[BLOCK..self.padded.len() - BLOCK]
    }

    /// The text and a block more, for functions that are quicker if they can read ahead.
    #[inline]
    pub fn padded_text(&self) -> &[u8] {
        &self.padded[BLOCK..]
    }

    /// The body in pieces, if it has been split.
    #[inline(always)]
    pub fn pieces(&self) -> Option<Pieces<'_, P>> {
        Some(self.pieces_with(self.parameters.get()?))
    }

    /// The body in pieces. `next` finds the first parameter in a text, and where it stands.
    #[inline(always)]
    pub fn split(&self, next: impl Fn(&[u8]) -> Option<(Range<usize>, P)>) -> Pieces<'_, P> {
        self.pieces_with(self.parameters.get_or_init(|| self.find_parameters(next)))
    }

    #[inline(always)]
    fn pieces_with<'t>(&'t self, parameters: &'t [(Range<usize>, P)]) -> Pieces<'t, P> {
        let padded = &self.padded[..self.padded.len() - BLOCK];
        Pieces { padded, parameters }
    }

    #[inline(never)]
    fn find_parameters(
        &self,
        next: impl Fn(&[u8]) -> Option<(Range<usize>, P)>,
    ) -> Vec<(Range<usize>, P)> {
        let mut parameters = Vec::new();
        let mut from = BLOCK;
        while let Some((span, parameter)) = next(&self.padded[from..self.padded.len() - BLOCK]) {
            parameters.reserve(usize::from(parameters.is_empty()) * USUAL_PARAMETERS);
            parameters.push((from + span.start..from + span.end, parameter));
            from += span.end;
        }
        parameters
    }
}

/// One byte of a body, or one parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part<P> {
    Byte(u8),
    Parameter(P),
}

/// Builds a template that is split already, so that no bytes of it are mistaken for a parameter.
impl<P> FromIterator<Part<P>> for Template<P> {
    fn from_iter<I: IntoIterator<Item = Part<P>>>(parts: I) -> Self {
        let (mut padded, mut parameters) = (PADDING.to_vec(), Vec::new());
        parts.into_iter().for_each(|part| match part {
            Part::Byte(byte) => padded.push(byte),
            Part::Parameter(parameter) => parameters.push((padded.len()..padded.len(), parameter)),
        });
        pad(&mut padded);
        Self {
            padded,
            parameters: parameters.into(),
        }
    }
}

pub struct Pieces<'t, P> {
    padded: &'t [u8],
    parameters: &'t [(Range<usize>, P)],
}

impl<P: Copy> Pieces<'_, P> {
    #[inline(always)]
    pub fn parameter_count(&self) -> usize {
        self.parameters.len()
    }

    /// Each stretch of literal text, with the parameter that follows it. The last has none.
    pub fn stretches(&self) -> impl Iterator<Item = (&[u8], Option<P>)> {
        let mut from = BLOCK;
        let parameters = self.parameters.iter().map(Some).chain([None]);
        parameters.map(move |entry| match entry {
            Some((span, parameter)) => (
                &self.padded[mem::replace(&mut from, span.end)..span.start],
                Some(*parameter),
            ),
            None => (&self.padded[from..], None),
        })
    }

    /// Appends the body; `write` appends a parameter's value.
    pub fn fill(&self, out: &mut Expansion, mut write: impl FnMut(P, &mut Expansion)) {
        let mut from = BLOCK;
        for (span, parameter) in self.parameters {
            out.push(&self.padded[from..span.start]);
            write(*parameter, out);
            from = span.end;
        }
        out.push(&self.padded[from..]);
    }

    /// Like [`Self::fill`], but straight to the front of the input, last piece first.
    #[inline(always)]
    pub fn prepend(&self, input: &mut Input, mut prepend: impl FnMut(P, &mut Input)) {
        let mut rest = self.padded;
        for (span, parameter) in self.parameters.iter().rev() {
            input.prepend_suffix(rest, rest.len() - span.end);
            prepend(*parameter, input);
            rest = &self.padded[..span.start];
        }
        input.prepend_suffix(rest, rest.len() - BLOCK);
    }
}
