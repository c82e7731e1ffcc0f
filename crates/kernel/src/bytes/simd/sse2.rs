//! The operations of [`super::portable`], on sixteen bytes at once.

use std::arch::x86_64::*;

use super::HALF;

/// Runs vector code on a block.
macro_rules! with_vector {
    ($bytes:ident = $block:expr, $body:expr) => {{
        let block: &[u8; HALF] = $block;
        // SAFETY: every x86-64 has SSE2, and the unaligned load reads exactly `block`.
        unsafe {
            let $bytes = _mm_loadu_si128(block.as_ptr().cast());
            $body
        }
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
pub(crate) fn any_of<const N: usize>(block: &[u8; HALF], wanted: [u8; N]) -> u32 {
    with_vector!(bytes = block, {
        let mut found = _mm_setzero_si128();
        for byte in wanted {
            found = _mm_or_si128(found, equal(bytes, byte));
        }
        _mm_movemask_epi8(found) as u32
    })
}

#[inline(always)]
pub(crate) fn unprintable(block: &[u8; HALF]) -> u32 {
    with_vector!(bytes = block, {
        _mm_movemask_epi8(_mm_cmplt_epi8(bytes, _mm_set1_epi8(0x20))) as u32
    })
}

#[inline(always)]
pub(crate) fn words(block: &[u8; HALF]) -> u32 {
    with_vector!(bytes = block, {
        let letters = within(_mm_or_si128(bytes, _mm_set1_epi8(0x20)), b'a', 26);
        let others = _mm_or_si128(within(bytes, b'0', 10), equal(bytes, b'_'));
        _mm_movemask_epi8(_mm_or_si128(letters, others)) as u32
    })
}

#[inline(always)]
pub(crate) fn spaces(block: &[u8; HALF]) -> u32 {
    with_vector!(bytes = block, {
        _mm_movemask_epi8(_mm_or_si128(within(bytes, b'\t', 5), equal(bytes, b' '))) as u32
    })
}

/// A running sum gives, for each byte, how many more closes than opens it ends.
#[inline(always)]
pub(crate) fn follow(
    block: &[u8; HALF],
    open: u8,
    close: u8,
    depth: usize,
) -> (Option<usize>, usize) {
    with_vector!(bytes = block, {
        let closes = equal(bytes, close);
        let mut sums = _mm_sub_epi8(_mm_andnot_si128(closes, equal(bytes, open)), closes);
        sums = _mm_add_epi8(sums, _mm_slli_si128::<1>(sums));
        sums = _mm_add_epi8(sums, _mm_slli_si128::<2>(sums));
        sums = _mm_add_epi8(sums, _mm_slli_si128::<4>(sums));
        sums = _mm_add_epi8(sums, _mm_slli_si128::<8>(sums));
        match _mm_movemask_epi8(equal(sums, depth.min(HALF + 1) as u8)) {
            0 => {
                let closed = (_mm_extract_epi16::<7>(sums) >> 8) as i8;
                (None, depth.wrapping_add_signed(-isize::from(closed)))
            }
            found => (Some(found.trailing_zeros() as usize), 0),
        }
    })
}
