//! Classifying a block of bytes at once. Each answer is a mask with one bit a
//! byte, the first byte lowest, so a scanner branches once a block.

/// The number of bytes in a block.
pub const WIDTH: usize = 32;

#[derive(Clone, Copy)]
pub struct Block<'a>(&'a [u8; WIDTH]);

impl<'a> Block<'a> {
    /// The block that starts at `text[at]`. Past the end of `text` it is all newlines,
    /// so keep [`WIDTH`] bytes of padding after what is scanned.
    #[inline(always)]
    pub fn at(text: &'a [u8], at: usize) -> Self {
        let bytes = text.get(at..).and_then(<[u8]>::first_chunk);
        Self(bytes.unwrap_or(&[b'\n'; WIDTH]))
    }

    #[inline(always)]
    pub fn any_of<const N: usize>(self, wanted: [u8; N]) -> u32 {
        native::any_of(self.0, wanted)
    }

    /// ASCII letters, digits and underscores.
    #[inline(always)]
    pub fn words(self) -> u32 {
        native::words(self.0)
    }

    /// Bytes below the space, and those above ASCII.
    #[inline(always)]
    pub fn unprintable(self) -> u32 {
        native::unprintable(self.0)
    }
}

#[cfg(not(target_arch = "x86_64"))]
use portable as native;

#[cfg(any(test, not(target_arch = "x86_64")))]
mod portable {
    use super::WIDTH;

    fn mask(block: &[u8; WIDTH], test: impl Fn(u8) -> bool) -> u32 {
        let bytes = block.iter().rev();
        bytes.fold(0, |mask, &byte| mask << 1 | u32::from(test(byte)))
    }

    pub fn any_of<const N: usize>(block: &[u8; WIDTH], wanted: [u8; N]) -> u32 {
        mask(block, |byte| wanted.contains(&byte))
    }

    pub fn words(block: &[u8; WIDTH]) -> u32 {
        mask(block, |byte| byte.is_ascii_alphanumeric() || byte == b'_')
    }

    pub fn unprintable(block: &[u8; WIDTH]) -> u32 {
        mask(block, |byte| !(b' '..0x80).contains(&byte))
    }
}

#[cfg(target_arch = "x86_64")]
mod native {
    use std::arch::x86_64::*;

    use super::WIDTH;

    /// Runs a test on both halves of a block, and joins the answers.
    macro_rules! mask {
        ($block:expr, |$bytes:ident| $test:expr) => {{
            let [low, high] = [0, 16].map(|offset| {
                // SAFETY: every x86-64 has SSE2, and both unaligned loads lie within the block.
                unsafe {
                    let $bytes = _mm_loadu_si128($block.as_ptr().add(offset).cast());
                    _mm_movemask_epi8($test) as u32
                }
            });
            low | high << 16
        }};
    }

    #[inline]
    #[target_feature(enable = "sse2")]
    fn equal(bytes: __m128i, wanted: u8) -> __m128i {
        _mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted as i8))
    }

    /// Moves a range to the bottom of the signed bytes, where one comparison finds it.
    #[inline]
    #[target_feature(enable = "sse2")]
    fn within(bytes: __m128i, first: u8, count: i8) -> __m128i {
        let moved = _mm_add_epi8(bytes, _mm_set1_epi8((128 - first) as i8));
        _mm_cmplt_epi8(moved, _mm_set1_epi8(i8::MIN + count))
    }

    #[inline(always)]
    pub fn any_of<const N: usize>(block: &[u8; WIDTH], wanted: [u8; N]) -> u32 {
        mask!(block, |bytes| {
            let mut found = _mm_setzero_si128();
            for byte in wanted {
                found = _mm_or_si128(found, equal(bytes, byte));
            }
            found
        })
    }

    #[inline(always)]
    pub fn words(block: &[u8; WIDTH]) -> u32 {
        mask!(block, |bytes| {
            let letters = within(_mm_or_si128(bytes, _mm_set1_epi8(0x20)), b'a', 26);
            let others = _mm_or_si128(within(bytes, b'0', 10), equal(bytes, b'_'));
            _mm_or_si128(letters, others)
        })
    }

    #[inline(always)]
    pub fn unprintable(block: &[u8; WIDTH]) -> u32 {
        mask!(block, |bytes| _mm_cmplt_epi8(bytes, _mm_set1_epi8(0x20)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_in_every_position_agrees_with_the_portable_twin() {
        for first in 0..=u8::MAX {
            let bytes = std::array::from_fn(|index| first.wrapping_add(index as u8 * 7));
            let block = Block::at(&bytes, 0);
            assert_eq!(block.words(), portable::words(&bytes));
            assert_eq!(block.unprintable(), portable::unprintable(&bytes));
            assert_eq!(block.any_of(*b"a\xff"), portable::any_of(&bytes, *b"a\xff"));
        }
    }
}
