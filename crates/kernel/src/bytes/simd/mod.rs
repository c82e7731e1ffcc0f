//! Classifying a block of bytes at once. Each answer is a mask with one bit a
//! byte, the first byte lowest, so a scanner branches once a block.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub(crate) mod portable;
#[cfg(target_arch = "x86_64")]
pub(crate) mod sse2;

#[cfg(target_arch = "x86_64")]
pub(crate) use avx2::Avx2;
#[cfg(not(target_arch = "x86_64"))]
pub(crate) use portable as native;
#[cfg(target_arch = "x86_64")]
pub(crate) use sse2 as native;

use super::BLOCK;

/// The half of a block that one instruction takes.
pub(crate) const HALF: usize = BLOCK / 2;

#[derive(Clone, Copy)]
pub struct Block<'a>(&'a [u8; BLOCK]);

impl<'a> Block<'a> {
    /// The block that starts at `text[at]`. Past the end of `text` it is all newlines,
    /// so keep [`BLOCK`] bytes of padding after what is scanned.
    #[inline(always)]
    pub fn at(text: &'a [u8], at: usize) -> Self {
        let bytes = text.get(at..).and_then(<[u8]>::first_chunk);
        Self(bytes.unwrap_or(&[b'\n'; BLOCK]))
    }

    #[inline(always)]
    pub fn any_of<const N: usize>(self, wanted: [u8; N]) -> u32 {
        self.mask(|half| native::any_of(half, wanted))
    }

    /// ASCII letters, digits and underscores.
    #[inline(always)]
    pub fn words(self) -> u32 {
        self.mask(native::words)
    }

    /// Bytes below the space, and those above ASCII.
    #[inline(always)]
    pub fn unprintable(self) -> u32 {
        self.mask(native::unprintable)
    }

    #[inline(always)]
    fn mask(self, of_half: impl Fn(&[u8; HALF]) -> u32) -> u32 {
        let halves = self.0.as_chunks().0;
        of_half(&halves[0]) | of_half(&halves[1]) << HALF
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_in_every_position_agrees_with_the_portable_version() {
        for first in 0..=u8::MAX {
            let bytes: [u8; BLOCK] =
                std::array::from_fn(|index| first.wrapping_add(index as u8 * 7));
            let block = Block::at(&bytes, 0);
            assert_eq!(block.words(), portable::words(&bytes));
            assert_eq!(block.unprintable(), portable::unprintable(&bytes));
            assert_eq!(block.any_of(*b"a\xff"), portable::any_of(&bytes, *b"a\xff"));
        }
    }
}
