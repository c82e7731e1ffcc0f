//! Integers: decimal, signed, 64 bits.

use macrobox_kernel::message;

use crate::error::{Result, error, quoted};

/// Whether `text` is digits after an optional sign, however many.
pub(crate) fn looks_like_integer(text: &[u8]) -> bool {
    is_digits(without_sign(text))
}

pub(crate) fn is_digits(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(u8::is_ascii_digit)
}

fn without_sign(text: &[u8]) -> &[u8] {
    match text {
        [b'+' | b'-', digits @ ..] => digits,
        _ => text,
    }
}

/// The value of `text` if it looks like an integer. White space around it does
/// not count, since a block `@define` or a command leaves a newline.
pub(crate) fn integer(text: &[u8]) -> Result<Option<i64>> {
    let text = text.trim_ascii();
    let digits = without_sign(text);
    if !is_digits(digits) {
        return Ok(None);
    }
    let sign = if text[0] == b'-' { -1 } else { 1 };
    let value = digits.iter().try_fold(0_i64, |value, digit| {
        value
            .checked_mul(10)?
            .checked_add(sign * i64::from(digit - b'0'))
    });
    value
        .map(Some)
        .ok_or_else(|| error(message!(quoted(text), " overflows 64 bits")))
}

/// The integer that a built-in cannot do without; `role` names it in the error.
pub(crate) fn required_integer(text: &[u8], role: &str) -> Result<i64> {
    integer(text)?.ok_or_else(|| error(message!(role, " must be an integer, not ", quoted(text))))
}

/// The position that digits name. One too large for memory is past every list.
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
    let start = out.len();
    let mut rest = value.unsigned_abs();
    loop {
        out.push(b'0' + (rest % 10) as u8);
        rest /= 10;
        if rest == 0 {
            break;
        }
    }
    out[start..].reverse();
}
