//! The buffer that holds a text: the window on a file, a macro's body, or an alias with its
//! arguments.

use std::ops::Deref;

use macrobox_kernel::source::Stream;

use crate::scanner::Memo;

#[derive(Default)]
pub(crate) struct Buffer {
    stream: Stream,
    /// The results of earlier searches in the stream's window.
    pub(crate) memo: Memo,
}

impl Buffer {
    pub(crate) fn new(stream: impl Into<Stream>) -> Self {
        let (stream, memo) = (stream.into(), Memo::default());
        Self { stream, memo }
    }

    /// The stream, for moving its window. The memo is then out of date, and is dropped.
    pub(crate) fn stream_mut(&mut self) -> &mut Stream {
        self.memo = Memo::default();
        &mut self.stream
    }

    /// Whether more text follows the window.
    #[inline]
    pub(crate) fn is_partial(&self) -> bool {
        !self.stream.is_exhausted()
    }
}

impl Deref for Buffer {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        self.stream.window()
    }
}
