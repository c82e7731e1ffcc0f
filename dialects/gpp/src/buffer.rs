//! The bytes that texts are spans of: a file's window, a body or an alias.

use std::ops::Deref;

use crate::scanner::Memo;

#[derive(Clone, Default)]
pub(crate) struct Buffer {
    bytes: Vec<u8>,
    /// What scanning has learnt about the bytes.
    pub(crate) memo: Memo,
}

impl Buffer {
    /// The bytes, to be changed. What was known about them is forgotten.
    pub(crate) fn edit(&mut self) -> &mut Vec<u8> {
        self.memo = Memo::default();
        &mut self.bytes
    }
}

impl From<Vec<u8>> for Buffer {
    fn from(bytes: Vec<u8>) -> Self {
        let memo = Memo::default();
        Self { bytes, memo }
    }
}

impl Deref for Buffer {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        &self.bytes
    }
}
