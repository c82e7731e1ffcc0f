//! The text of a symbol, which can grow at either end in amortised constant time.

use std::cell::OnceCell;
use std::ops::Deref;

use crate::characters::{Counted, Index};

#[derive(Clone, Default)]
pub(crate) struct Text {
    buffer: Vec<u8>,
    /// Where the text begins. The bytes before it are room to grow into.
    start: usize,
    /// Made when a position in the text is first asked for, and dropped when the text changes.
    index: OnceCell<Box<Index>>,
}

impl Text {
    #[inline]
    pub fn append(&mut self, text: &[u8]) {
        self.index.take();
        self.buffer.extend_from_slice(text);
    }

    /// Puts `text` in front. Where there is no room, the new buffer gets as much as the value is long.
    pub fn prepend(&mut self, text: &[u8]) {
        if self.start < text.len() {
            let start = text.len() + self.len();
            let mut buffer = vec![0; start + self.len()];
            buffer[start..].copy_from_slice(self);
            (self.buffer, self.start) = (buffer, start);
        }
        self.index.take();
        self.start -= text.len();
        self.buffer[self.start..][..text.len()].copy_from_slice(text);
    }

    pub fn counted(&self) -> Counted<'_> {
        Counted {
            bytes: self,
            index: Some(self.index.get_or_init(|| Box::new(Index::new(self)))),
        }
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
        self.index.take();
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
