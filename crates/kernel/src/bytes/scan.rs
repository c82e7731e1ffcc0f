//! Finding the ends of words, white space and nested delimiters, a block of
//! bytes at a time. Within a block nothing branches on the text.

use crate::bytes::cold_path;
pub use crate::bytes::simd::portable::is_space;
use crate::bytes::simd::{HALF, native, portable};

/// Quotes of one byte each. A byte that is both closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteQuotes {
    pub open: u8,
    pub close: u8,
}

/// Beyond this, a call to `memchr` pays for itself.
const NEAR: usize = 128;

/// The length of the run of ASCII letters, digits and underscores that starts
/// `text`; `None` if it reaches the end.
#[inline(always)]
pub fn word_length(text: &[u8]) -> Option<usize> {
    run_length(text, native::words, portable::words)
}

/// The length of the white space that starts `text`; `None` if it reaches the end.
#[inline(always)]
pub fn space_length(text: &[u8]) -> Option<usize> {
    run_length(text, native::spaces, portable::spaces)
}

#[inline(always)]
fn run_length(
    text: &[u8],
    of_block: impl Fn(&[u8; HALF]) -> u32,
    of_rest: impl Fn(&[u8]) -> u32,
) -> Option<usize> {
    // Most runs end in their first block.
    let mut rest = text;
    if let Some((block, after)) = text.split_first_chunk() {
        match of_block(block).trailing_ones() as usize {
            length @ ..HALF => return Some(length),
            _ => rest = after,
        }
    }
    cold_path();
    while let Some((block, after)) = rest.split_first_chunk() {
        let length = of_block(block).trailing_ones() as usize;
        if length < HALF {
            return Some(text.len() - rest.len() + length);
        }
        rest = after;
    }
    Some(text.len() - rest.len() + of_rest(rest).trailing_ones() as usize)
        .filter(|&length| length < text.len())
}

/// The index of the first `wanted` in `text[..length]`, for when it is likely to be near.
#[inline(always)]
pub fn find_near(text: &[u8], length: usize, wanted: u8) -> Option<usize> {
    let mut at = 0;
    while at < NEAR
        && let Some(block) = text[at..].first_chunk::<HALF>()
    {
        let found = native::any_of(block, [wanted]);
        if found != 0 {
            return Some(at + found.trailing_zeros() as usize).filter(|&at| at < length);
        }
        at += HALF;
        if at >= length {
            return None;
        }
    }
    find_far(&text[..length], at, wanted)
}

#[inline(never)]
fn find_far(text: &[u8], from: usize, wanted: u8) -> Option<usize> {
    memchr::memchr(wanted, &text[from..]).map(|at| from + at)
}

/// The index of the first byte of `text` that is one of `wanted`, or else the length of `text`.
#[inline(always)]
pub fn length_before_any<const N: usize>(text: &[u8], wanted: [u8; N]) -> usize {
    let of_block = |block: &[u8; HALF]| !native::any_of(block, wanted) & 0xffff;
    run_length(text, of_block, |rest| {
        !portable::any_of(rest, wanted) & ((1 << rest.len()) - 1)
    })
    .unwrap_or(text.len())
}

/// Like [`length_before_any`], for a set of delimiters of any size: those bytes that are `is_wanted`.
#[inline(always)]
pub fn length_before_set(text: &[u8], is_wanted: &[bool; 256]) -> usize {
    (text
        .iter()
        .take_while(|&&byte| !is_wanted[usize::from(byte)]))
    .count()
}

/// The index of the `close` that brings `depth` to zero. Without one, `depth`
/// is left as it stands at the end of `text`. A byte that is both closes.
#[inline(never)]
pub fn find_close(text: &[u8], open: u8, close: u8, depth: &mut usize) -> Option<usize> {
    let mut rest = text;
    let found = loop {
        let Some((first, after)) = rest.split_first_chunk::<HALF>() else {
            let found;
            (found, *depth) = portable::follow(rest, open, close, *depth);
            break found?;
        };
        let found;
        (found, *depth) = native::follow(first, open, close, *depth);
        if let Some(at) = found {
            break at;
        }
        rest = after;
    };
    Some(text.len() - rest.len() + found)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn any_other_byte_ends_a_run_at_any_offset() {
        for (byte, at) in (0..=255).flat_map(|byte| (0..40).map(move |at| (byte, at))) {
            let mut text = [b'a'; 40];
            text[at] = byte;
            assert_eq!(
                word_length(&text),
                (!byte.is_ascii_alphanumeric() && byte != b'_').then_some(at)
            );
            let mut text = [b' '; 40];
            text[at] = byte;
            assert_eq!(
                space_length(&text),
                (!b" \t\n\x0b\x0c\r".contains(&byte)).then_some(at)
            );
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn blocks_agree_with_bytes(text in "[\\[\\]a]{0,200}", start in 1..24usize, open in 91..=93u8) {
            let (mut depth, half) = (start, text.len() / 2);
            let found = find_close(text.as_bytes(), open, b']', &mut depth);
            prop_assert_eq!((found, depth), portable::follow(text.as_bytes(), open, b']', start));
            prop_assert_eq!(find_near(text.as_bytes(), half, open), text[..half].find(char::from(open)));
            let before = text.find([char::from(open), ']']).unwrap_or(text.len());
            prop_assert_eq!(length_before_any(text.as_bytes(), [open, b']']), before);
        }
    }
}
