//! A macro's body, split into literal text and parameters on first use.

use std::cell::OnceCell;
use std::ops::Range;

use crate::bytes::append_prefix;

/// Literal text of the body, and the dialect's parameter `P` that follows it.
pub struct Piece<P> {
    literal: Range<usize>,
    pub parameter: Option<P>,
}

pub struct Template<P> {
    text: Box<[u8]>,
    pieces: OnceCell<Vec<Piece<P>>>,
}

impl<P> Template<P> {
    pub fn new(text: &[u8]) -> Self {
        Self {
            text: text.into(),
            pieces: OnceCell::new(),
        }
    }

    #[inline]
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// Appends the literal text of one of this template's pieces.
    #[inline(always)]
    pub fn write_literal(&self, piece: &Piece<P>, out: &mut Vec<u8>) {
        append_prefix(out, &self.text[piece.literal.start..], piece.literal.len());
    }

    /// `next` finds the first parameter in a text, and where it stands.
    #[inline]
    pub fn pieces(&self, next: impl Fn(&[u8]) -> Option<(Range<usize>, P)>) -> &[Piece<P>] {
        self.pieces.get_or_init(|| {
            let mut pieces = Vec::new();
            let mut from = 0;
            while let Some((span, parameter)) = next(&self.text[from..]) {
                pieces.push(Piece {
                    literal: from..from + span.start,
                    parameter: Some(parameter),
                });
                from += span.end;
            }
            pieces.push(Piece {
                literal: from..self.text.len(),
                parameter: None,
            });
            pieces
        })
    }
}
