//! Finding the ends of words and of nested delimiters, a block of bytes at a time.

const BLOCK: usize = 16;

/// The length of the run of ASCII letters, digits and underscores that starts
/// `text`; `None` if it reaches the end.
#[inline(always)]
pub fn word_length(text: &[u8]) -> Option<usize> {
    let (blocks, rest) = text.as_chunks::<BLOCK>();
    for (index, block) in blocks.iter().enumerate() {
        let length = word_bytes(block).trailing_ones() as usize;
        if length < BLOCK {
            return Some(index * BLOCK + length);
        }
    }
    word_length_plainly(rest).map(|at| blocks.len() * BLOCK + at)
}

/// The index of the first `wanted` in `text[..length]`, for when it is likely to be near.
#[inline(always)]
pub fn find_near(text: &[u8], length: usize, wanted: u8) -> Option<usize> {
    match text.first_chunk().map(|block| positions(block, wanted)) {
        Some(found @ 1..) => Some(found.trailing_zeros() as usize).filter(|&at| at < length),
        Some(0) if length <= BLOCK => None,
        _ => memchr::memchr(wanted, &text[..length]),
    }
}

#[cold]
fn word_length_plainly(text: &[u8]) -> Option<usize> {
    text.iter().position(|&byte| !is_word_byte(byte))
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The index of the `close` that brings `depth` to zero. Without one, `depth`
/// is left as it stands at the end of `text`. A byte that is both closes.
#[inline(always)]
pub fn find_close(text: &[u8], open: u8, close: u8, depth: &mut usize) -> Option<usize> {
    // Two blocks at a time: each loop over bits ends on a branch that is hard to predict.
    const SPAN: usize = 2 * BLOCK;
    let mut rest = text;
    while let Some((span, after)) = rest.split_first_chunk::<SPAN>() {
        let blocks = span.as_chunks().0;
        let mask = |wanted| positions(&blocks[0], wanted) | positions(&blocks[1], wanted) << BLOCK;
        if let Some(at) = follow(mask(open), mask(close), depth) {
            return Some(text.len() - rest.len() + at);
        }
        rest = after;
    }
    let (found, left) = find_close_plainly(rest, open, close, *depth);
    *depth = left;
    found.map(|at| text.len() - rest.len() + at)
}

/// Follows `depth` through the bits of both masks, and tells where it hits zero.
#[inline(always)]
fn follow(opens: u32, closes: u32, depth: &mut usize) -> Option<usize> {
    let mut found = opens | closes;
    while found != 0 {
        let bit = found.trailing_zeros();
        *depth = *depth + 1 - 2 * (closes >> bit & 1) as usize;
        if *depth == 0 {
            return Some(bit as usize);
        }
        found &= found - 1;
    }
    None
}

/// Returns the depth too, so that the caller's can stay in a register.
#[cold]
fn find_close_plainly(
    text: &[u8],
    open: u8,
    close: u8,
    mut depth: usize,
) -> (Option<usize>, usize) {
    let found = text.iter().position(|&byte| {
        if byte == close {
            depth -= 1;
        } else if byte == open {
            depth += 1;
        }
        depth == 0
    });
    (found, depth)
}

/// Bit `n` tells whether byte `n` is `wanted`.
#[cfg(target_arch = "x86_64")]
#[inline]
fn positions(block: &[u8; BLOCK], wanted: u8) -> u32 {
    use std::arch::x86_64::{_mm_cmpeq_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_set1_epi8};
    // SAFETY: every x86-64 has SSE2, and the unaligned load reads exactly `block`.
    unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted as i8))) as u32
    }
}

#[cfg(not(target_arch = "x86_64"))]
#[inline]
fn positions(block: &[u8; BLOCK], wanted: u8) -> u32 {
    block
        .iter()
        .rev()
        .fold(0, |mask, &byte| mask << 1 | u32::from(byte == wanted))
}

/// Bit `n` tells whether byte `n` can be part of a word.
#[cfg(target_arch = "x86_64")]
#[inline]
fn word_bytes(block: &[u8; BLOCK]) -> u32 {
    use std::arch::x86_64::*;
    // SAFETY: as in `positions`.
    unsafe {
        // Moves a range to the bottom of the signed bytes, where one comparison finds it.
        let within = |bytes, first: u8, count: i8| {
            let moved = _mm_add_epi8(bytes, _mm_set1_epi8((128 - first) as i8));
            _mm_cmplt_epi8(moved, _mm_set1_epi8(i8::MIN + count))
        };
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        let letters = within(_mm_or_si128(bytes, _mm_set1_epi8(0x20)), b'a', 26);
        let others = _mm_or_si128(
            within(bytes, b'0', 10),
            _mm_cmpeq_epi8(bytes, _mm_set1_epi8(b'_' as i8)),
        );
        _mm_movemask_epi8(_mm_or_si128(letters, others)) as u32
    }
}

#[cfg(not(target_arch = "x86_64"))]
#[inline]
fn word_bytes(block: &[u8; BLOCK]) -> u32 {
    block
        .iter()
        .rev()
        .fold(0, |mask, &byte| mask << 1 | u32::from(is_word_byte(byte)))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn any_byte_but_a_word_byte_ends_a_word_at_any_offset() {
        for (byte, at) in (0..=255).flat_map(|byte| (0..40).map(move |at| (byte, at))) {
            let mut text = [b'a'; 40];
            text[at] = byte;
            assert_eq!(word_length(&text), (!is_word_byte(byte)).then_some(at));
        }
    }

    proptest! {
            #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

            #[test]
            fn blocks_agree_with_bytes(text in "[\\[\\]a]{0,200}", start in 1..12usize, open in 91..=93u8) {
                let mut depth = start;
                let found = find_close(text.as_bytes(), open, b']', &mut depth);
                prop_assert_eq!((found, depth), find_close_plainly(text.as_bytes(), open, b']', start));
    prop_assert_eq!(find_near(text.as_bytes(), text.len() / 2, open), text[..text.len() / 2].find(char::from(open)));
            }
        }
}
