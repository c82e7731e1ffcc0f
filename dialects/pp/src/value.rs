//! The text of a symbol, which can grow at either end in amortised constant time.

use std::ops::Deref;

#[derive(Clone, Default)]
pub(crate) struct Text {
    buffer: Vec<u8>,
    /// Where the text begins. The bytes before it are room to grow into.
    start: usize,
}

impl Text {
    #[inline]
    pub fn append(&mut self, text: &[u8]) {
        self.buffer.extend_from_slice(text);
    }

    /// Puts `text` in front. Where there is no room, the new buffer gets as much as the value is long.
    pub fn prepend(&mut self, text: &[u8]) {
        if self.start < text.len() {
            let start = text.len() + self.len();
            let mut buffer = vec![0; start + self.len()];
            buffer[start..].copy_from_slice(self);
            *self = Self { buffer, start };
        }
        self.start -= text.len();
        self.buffer[self.start..][..text.len()].copy_from_slice(text);
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.buffer.len() - self.start
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.buffer.clear();
        self.start = 0;
    }
}

impl Deref for Text {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.buffer[self.start..]
    }
}
