//! Copying a quoted string while looking for its end, thirty-two bytes at a time.

use std::arch::x86_64::*;

use crate::bytes::scan::ByteQuotes;
use crate::bytes::{BLOCK, Window};

/// Proof that the processor has AVX2, and the bit instructions that came with it.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

impl Avx2 {
    pub(crate) fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1")).then_some(Self(()))
    }

    /// Compiles `work`, and all that is inlined in it, for those instructions.
    #[inline(always)]
    pub(crate) fn run<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,bmi1")]
        fn enabled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: `self` shows that the features were detected.
        unsafe { enabled(work) }
    }

    /// Appends the string whose inside starts `text`, and tells its length. If
    /// it does not end there, `out` is left as it was.
    #[inline(always)]
    pub(crate) fn copy_string(
        self,
        text: Window,
        quotes: ByteQuotes,
        out: &mut Vec<u8>,
    ) -> Option<usize> {
        let (start, mut rest, mut depth) = (out.len(), text.padded(), 1);
        while let Some((block, after)) = rest.split_first_chunk() {
            out.extend_from_slice(block);
            if let Some(at) = self.follow(block, quotes, &mut depth) {
                if BLOCK + at >= rest.len() {
                    break;
                }
                let length = text.padded().len() - rest.len() + at;
                out.truncate(start + length);
                return Some(length);
            }
            rest = after;
        }
        out.truncate(start);
        None
    }

    /// The index of the close that brings `depth` to zero. A running sum gives,
    /// for each byte, how many more closes than opens it ends.
    #[inline(always)]
    fn follow(self, block: &[u8; BLOCK], quotes: ByteQuotes, depth: &mut usize) -> Option<usize> {
        // SAFETY: `self` shows that there is AVX2, and the unaligned load reads exactly `block`.
        unsafe {
            let bytes = _mm256_loadu_si256(block.as_ptr().cast());
            let equal =
                |bytes, wanted: u8| _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(wanted as i8));
            let (opens, closes) = (equal(bytes, quotes.open), equal(bytes, quotes.close));
            let [first_open, first_close] =
                [opens, closes].map(|mask| (_mm256_movemask_epi8(mask) as u32).trailing_zeros());
            if *depth == 1 && first_close < first_open {
                return Some(first_close as usize);
            }
            let mut sums = _mm256_sub_epi8(_mm256_andnot_si256(closes, opens), closes);
            sums = _mm256_add_epi8(sums, _mm256_slli_si256::<1>(sums));
            sums = _mm256_add_epi8(sums, _mm256_slli_si256::<2>(sums));
            sums = _mm256_add_epi8(sums, _mm256_slli_si256::<4>(sums));
            sums = _mm256_add_epi8(sums, _mm256_slli_si256::<8>(sums));
            // Shifts stay within a half, so the low half's total is added to the high half.
            let totals = _mm256_shuffle_epi8(sums, _mm256_set1_epi8(15));
            sums = _mm256_add_epi8(sums, _mm256_permute2x128_si256::<0x08>(totals, totals));
            match _mm256_movemask_epi8(equal(sums, (*depth).min(BLOCK + 1) as u8)) {
                0 => {
                    let closed = _mm256_extract_epi8::<31>(sums) as i8;
                    *depth = depth.wrapping_add_signed(-isize::from(closed));
                    None
                }
                found => Some(found.trailing_zeros() as usize),
            }
        }
    }
}
