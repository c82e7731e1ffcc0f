//! The fast path for lines that have no macro, comment or directive, such as most lines of Fortran.
//!
//! Such lines are printed unchanged, whatever quotes they have. So they are found a block at a
//! time, and never cut into pieces. Within other lines, runs of plain text are copied whole.

use macrobox_kernel::bytes::BLOCK;
use macrobox_kernel::bytes::simd::Block;

/// The offset of the newline that ends the plain lines at the start of `text[..length]`, and how
/// many newlines come before it. `text` is padded, and `is_inert` says whether a name is no macro.
#[inline(always)]
pub fn last_newline(
    text: &[u8],
    length: usize,
    is_inert: impl Fn(&[u8], usize) -> bool,
) -> Option<(usize, u32)> {
    let (mut last, mut count) = (None, 0);
    // Whether the block starts within a word.
    let mut is_in_word = 0;
    for at in (0..length).step_by(BLOCK) {
        let (block, ahead) = (Block::at(text, at), Block::at(text, at + 1));
        let (newlines, words) = (block.any_of(*b"\n"), block.words());
        // A bit for the last byte that may be taken. What starts a directive ends its own line.
        let mut stops = block.any_of(*b"/") & ahead.any_of(*b"*") | newlines & ahead.any_of(*b"#");
        if length - at <= BLOCK {
            stops |= 1 << (length - at - 1);
        }
        let mut starts = words & !(words << 1 | is_in_word) & up_to_first(stops);
        while starts != 0 {
            let offset = starts.trailing_zeros() as usize;
            let word = &text[at + offset..];
            let mut length = (words >> offset).trailing_ones() as usize;
            if offset + length == BLOCK {
                length += word_length(word, length);
            }
            let is_plain = match word[0] {
                b'0'..=b'9' => is_inert_number(word, length, &is_inert),
                _ => is_inert(word, length),
            };
            if !is_plain {
                stops |= 1 << offset;
                break;
            }
            starts &= starts - 1;
        }
        let taken = newlines & up_to_first(stops);
        if taken != 0 {
            last = Some(at + taken.ilog2() as usize);
            count += taken.count_ones();
        }
        if stops != 0 {
            break;
        }
        is_in_word = words >> (BLOCK - 1);
    }
    last.map(|last| (last, count - 1))
}

/// A mask of the bits up to and including the lowest set bit of `mask`, or of all bits if none is
/// set.
fn up_to_first(mask: u32) -> u32 {
    mask ^ mask.wrapping_sub(1)
}

fn word_length(text: &[u8], from: usize) -> usize {
    let mut length = 0;
    loop {
        let more = Block::at(text, from + length).words().trailing_ones() as usize;
        length += more;
        if more < BLOCK {
            return length;
        }
    }
}

/// Whether a word that starts with digits holds no macro. In traditional mode, a name may follow
/// the digits.
#[inline(always)]
fn is_inert_number(word: &[u8], length: usize, is_inert: impl Fn(&[u8], usize) -> bool) -> bool {
    let digits = word.iter().take_while(|byte| byte.is_ascii_digit()).count();
    digits == length || is_inert(&word[digits..], length - digits)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Plain,
    Letter,
    Digit,
    /// The byte matters only among arguments.
    Separator,
    /// The byte may start or end a quote, a comment or the line.
    Delimiter,
}

const CLASSES: [Class; 256] = {
    let (mut classes, mut byte) = ([Class::Plain; 256], 0);
    while byte < classes.len() {
        classes[byte] = match byte as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => Class::Letter,
            b'0'..=b'9' => Class::Digit,
            b'(' | b')' | b',' => Class::Separator,
            b'\n' | b'"' | b'\'' | b'\\' | b'/' => Class::Delimiter,
            _ => Class::Plain,
        };
        byte += 1;
    }
    classes
};

/// The length of the text before a delimiter, or a name that `is_inert` refuses.
#[inline(always)]
pub fn text_run(text: &[u8], is_inert: impl Fn(&[u8], usize) -> bool) -> usize {
    let class = |at: usize| {
        text.get(at)
            .map_or(Class::Delimiter, |&byte| CLASSES[usize::from(byte)])
    };
    let mut at = 0;
    loop {
        let start = at;
        at += 1;
        match class(start) {
            Class::Delimiter => return start,
            Class::Letter => {
                while matches!(class(at), Class::Letter | Class::Digit) {
                    at += 1;
                }
                if !is_inert(&text[start..], at - start) {
                    return start;
                }
            }
            _ => {}
        }
    }
}

/// The length of the text before a delimiter, a parenthesis or a comma.
#[inline(always)]
pub fn argument_run(text: &[u8]) -> usize {
    let is_dull = |&&byte: &&u8| {
        !matches!(
            CLASSES[usize::from(byte)],
            Class::Separator | Class::Delimiter
        )
    };
    text.iter().take_while(is_dull).count()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::preprocessor::traditional::pieces::{Piece, cut};

    fn is_inert(word: &[u8], length: usize) -> bool {
        &word[..length] != b"m" && length != 35
    }

    fn is_plain(mut line: &[u8]) -> bool {
        loop {
            match cut(line, &mut None) {
                (Piece::Newline, _) => return true,
                (Piece::Comment, _) => return false,
                (Piece::Name, length) if !is_inert(line, length) => return false,
                (_, length) => line = &line[length..],
            }
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn runs_are_whole_pieces_that_change_nothing(text in "[am1 (,#/*\"\\\\]{0,30}") {
            let text = text.as_bytes();
            for (end, is_argument) in [(text_run(text, is_inert), false), (argument_run(text), true)] {
                let (mut at, mut quote) = (0, None);
                while at < end {
                    let (piece, length) = cut(&text[at..], &mut quote);
                    prop_assert!(quote.is_none() && piece != Piece::Comment);
                    let is_dull = match piece {
                        Piece::Name => is_argument || is_inert(&text[at..], length),
                        Piece::Mark(mark) => !is_argument || mark == b'#',
                        _ => true,
                    };
                    prop_assert!(is_dull);
                    at += length;
                }
                prop_assert_eq!(at, end);
            }
        }

        #[test]
        fn blocks_agree_with_pieces(text in " ([a1 \n]{1,9}|[m#/*]|a{30,40}){0,40}", spare in 0..9usize) {
            let length = text.len().saturating_sub(spare);
            let lines = text.as_bytes()[..length].split_inclusive(|&byte| byte == b'\n');
            let plain: Vec<_> = lines
                .take_while(|line| line.ends_with(b"\n") && line[0] != b'#' && is_plain(line))
                .collect();
            let expected = (!plain.is_empty()).then(|| (plain.concat().len() - 1, plain.len() as u32 - 1));
            let padded = [text.as_bytes(), &[b'\n'; 2 * BLOCK]].concat();
            prop_assert_eq!(last_newline(&padded, length, is_inert), expected);
        }
    }
}
