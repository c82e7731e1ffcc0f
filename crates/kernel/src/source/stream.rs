//! One file, read forwards, for a dialect that pushes nothing back.
//!
//! Unlike the text backend's `Input`, it reads straight into the buffer that is scanned, so
//! plain text reaches the output without a copy. The buffer starts small, for the
//! sake of short includes, and doubles whenever a read has filled it.
//!
//! Reads go to whole pages. On some processors, the system's copy from the page
//! cache is several times slower if its target lies a few bytes into a page.

use std::io::{self, Read};

const PAGE: usize = 4 << 10;
const FIRST_SIZE: usize = 4 * PAGE;
/// Only look-ahead makes the buffer larger than this.
const USUAL_SIZE: usize = 16 * PAGE;

#[derive(Default)]
pub struct Stream {
    /// `None` at the end of the file, since a terminal would wait again.
    reader: Option<Box<dyn Read>>,
    buffer: Vec<u8>,
    position: usize,
    end: usize,
}

/// A stream of text that is all at hand.
impl From<Vec<u8>> for Stream {
    fn from(buffer: Vec<u8>) -> Self {
        Self {
            end: buffer.len(),
            buffer,
            ..Self::default()
        }
    }
}

impl Stream {
    pub fn new(reader: Box<dyn Read>) -> Self {
        Self {
            reader: Some(reader),
            ..Self::default()
        }
    }

    /// The unread bytes that are at hand.
    #[inline(always)]
    pub fn window(&self) -> &[u8] {
        &self.buffer[self.position..self.end]
    }

    /// Consumes bytes, and returns the window as it was, which begins with them.
    #[inline(always)]
    pub fn advance(&mut self, count: usize) -> &[u8] {
        let start = self.position;
        self.position += count;
        &self.buffer[start..self.end]
    }

    /// Whether the window holds all that is left of the file.
    #[inline]
    pub fn is_exhausted(&self) -> bool {
        self.reader.is_none()
    }

    /// The bytes that the buffer takes.
    pub fn size(&self) -> usize {
        self.buffer.len()
    }

    /// Reads more into the window. False at the end of the file.
    pub fn widen(&mut self) -> io::Result<bool> {
        if self.is_exhausted() {
            return Ok(false);
        }
        self.make_room();
        let pages = (self.buffer.len() - self.end.max(1)) / PAGE;
        while let Some(reader) = &mut self.reader {
            match reader.read(&mut self.buffer[self.end..][..pages * PAGE]) {
                Ok(0) => self.reader = None,
                Ok(count) => {
                    self.end += count;
                    return Ok(true);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(false)
    }

    /// Leaves more than a page free.
    fn make_room(&mut self) {
        let (size, unread) = (self.buffer.len(), self.end - self.position);
        let is_full = size - self.end <= PAGE;
        if is_full && (size < USUAL_SIZE || unread > size / 2) {
            self.buffer.resize(FIRST_SIZE.max(2 * size), 0);
        }
        if is_full || unread < PAGE {
            let address = self.buffer.as_ptr().addr();
            let end = (address + unread).next_multiple_of(PAGE) - address;
            (self.buffer).copy_within(self.position..self.end, end - unread);
            (self.position, self.end) = (end - unread, end);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_look_ahead_is_held() {
        let text: Vec<u8> = (0..1_000_000_u32).map(|n| (n % 251) as u8).collect();
        for (look_ahead, size) in [(3, USUAL_SIZE), (usize::MAX, 1 << 20)] {
            let mut stream = Stream::new(Box::new(io::Cursor::new(text.clone())));
            let mut read = Vec::<u8>::new();
            while stream.widen().unwrap() {
                let count = stream.window().len().saturating_sub(look_ahead);
                read.extend(&stream.advance(count)[..count]);
            }
            read.extend(stream.window());
            assert_eq!((read == text, stream.size()), (true, size));
        }
    }
}
