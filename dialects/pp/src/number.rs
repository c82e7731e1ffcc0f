//! Integers: decimal, signed, 64 bits.

use macrobox_kernel::bytes::{PADDING, append_prefix};
use macrobox_kernel::message;

use crate::error::{Result, error, quoted};

/// Whether `text` is digits after an optional sign, however many.
pub(crate) fn looks_like_integer(text: &[u8]) -> bool {
    match text {
        [b'+' | b'-', digits @ ..] | digits => is_digits(digits),
    }
}

pub(crate) fn is_digits(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(u8::is_ascii_digit)
}

/// The value of `text` if it is written as [`write_integer`] would, and is neither
/// negative nor near an overflow. Most integers are.
#[inline]
pub(crate) fn plain_integer(text: &[u8]) -> Option<i64> {
    if !matches!(text, [_] | [b'1'..=b'9', ..]) || text.len() > i64::MAX.ilog10() as usize {
        return None;
    }
    text.iter().try_fold(0, |value, byte| {
        let digit = byte.wrapping_sub(b'0');
        (digit < 10).then(|| value * 10 + i64::from(digit))
    })
}

/// The value of `text` if it looks like an integer. White space around it does
/// not count, since a block `@define` or a command leaves a newline.
#[inline]
pub(crate) fn integer(text: &[u8]) -> Result<Option<i64>> {
    plain_integer(text).map_or_else(|| any_integer(text), |value| Ok(Some(value)))
}

fn any_integer(text: &[u8]) -> Result<Option<i64>> {
    let text = text.trim_ascii();
    if !looks_like_integer(text) {
        return Ok(None);
    }
    let value = str::from_utf8(text).ok().and_then(|text| text.parse().ok());
    value
        .map(Some)
        .ok_or_else(|| error(message!(quoted(text), " overflows 64 bits")))
}

/// The integer that a built-in cannot do without; `role` names it in the error.
pub(crate) fn required_integer(text: &[u8], role: &str) -> Result<i64> {
    integer(text)?.ok_or_else(|| error(message!(role, " must be an integer, not ", quoted(text))))
}

/// The position that `digits` name. A number that overflows gives a position beyond any list.
pub(crate) fn position(digits: &[u8]) -> usize {
    digits.iter().fold(0_usize, |value, digit| {
        value
            .saturating_mul(10)
            .saturating_add(usize::from(digit - b'0'))
    })
}

pub(crate) fn write_integer(value: i64, out: &mut Vec<u8>) {
    if value < 0 {
        out.push(b'-');
    }
    // The digits end in the middle, so that a whole block can be copied from the first.
    let mut digits = [0; 2 * PADDING.len()];
    let (mut start, mut rest) = (PADDING.len(), value.unsigned_abs());
    while start == PADDING.len() || rest > 0 {
        start -= 1;
        digits[start] = b'0' + (rest % 10) as u8;
        rest /= 10;
    }
    append_prefix(out, &digits[start..], PADDING.len() - start);
}
