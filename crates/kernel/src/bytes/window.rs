//! Unread text with a block of slack after it, so that scanners need no second
//! way of looking at its last bytes.

use super::scan;
use crate::bytes::BLOCK;

/// A text, and then `BLOCK` bytes that mean nothing.
#[derive(Clone, Copy)]
pub struct Window<'a>(&'a [u8]);

impl<'a> Window<'a> {
    #[inline(always)]
    pub(crate) fn new(padded: &'a [u8]) -> Self {
        Self(padded)
    }

    #[inline(always)]
    pub fn first(self) -> Option<u8> {
        self.get(0)
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Option<u8> {
        (index < self.0.len().saturating_sub(BLOCK)).then(|| self.0[index])
    }

    /// The length of the text.
    #[inline(always)]
    pub fn length(self) -> usize {
        self.0.len() - BLOCK
    }

    #[inline(always)]
    pub fn text(self) -> &'a [u8] {
        &self.0[..self.length()]
    }

    /// The text and the slack, for functions that are quicker if they can read ahead.
    #[inline(always)]
    pub fn padded(self) -> &'a [u8] {
        self.0
    }

    /// The text after its first `count` bytes.
    #[inline(always)]
    pub fn skip(self, count: usize) -> Self {
        Self(&self.0[count..])
    }

    /// The length of the word that starts the text, if the text goes on after it.
    #[inline(always)]
    pub fn word_length(self) -> Option<usize> {
        scan::word_length(self.0).filter(|&length| length < self.length())
    }

    /// The length of the white space that starts the text, if the text goes on after it.
    #[inline(always)]
    pub fn space_length(self) -> Option<usize> {
        scan::space_length(self.0).filter(|&length| length < self.length())
    }
}
