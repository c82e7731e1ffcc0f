//! Writing numbers as text.

/// Appends `value` in decimal. Most are counts and truth values of one digit.
#[inline]
pub(crate) fn write_decimal(out: &mut Vec<u8>, value: i32) {
    match value {
        0..=9 => out.push(b'0' + value as u8),
        _ => write_digits(out, value),
    }
}

#[inline(never)]
fn write_digits(out: &mut Vec<u8>, value: i32) {
    match short_decimal(value) {
        Some((text, length)) => out.extend_from_slice(&text[..length]),
        None => write_radix(out, value, 10, 0),
    }
}

/// The text of `value` and its length, if it has at most seven digits.
#[inline(always)]
pub(crate) fn short_decimal(value: i32) -> Option<([u8; 8], usize)> {
    let mut rest = Some(value.unsigned_abs()).filter(|&magnitude| magnitude < 10_000_000)?;
    // The text gathers in one number, first byte lowest, to be stored at once.
    let (mut text, mut length) = (0u64, 0);
    let mut prepend = |byte: u8| (text, length) = (text << 8 | u64::from(byte), length + 1);
    while rest > 9 {
        prepend(b'0' + (rest % 10) as u8);
        rest /= 10;
    }
    prepend(b'0' + rest as u8);
    if value < 0 {
        prepend(b'-');
    }
    Some((text.to_le_bytes(), length))
}

/// Appends `value` as `eval` prints it: a sign, then at least `width` digits.
///
/// `radix` is in `1..=36`. Radix 1 writes as many bytes as `value` is large,
/// so a caller with a memory limit checks that as well as `width`.
pub(crate) fn write_radix(out: &mut Vec<u8>, value: i32, radix: u32, width: usize) {
    if value < 0 {
        out.push(b'-');
    }
    let magnitude = value.unsigned_abs();
    match radix {
        2..=36 => write_positional(out, magnitude, radix, width),
        _ => {
            let ones = magnitude as usize;
            out.resize(out.len() + width.saturating_sub(ones), b'0');
            out.resize(out.len() + ones, b'1');
        }
    }
}

fn write_positional(out: &mut Vec<u8>, mut magnitude: u32, radix: u32, width: usize) {
    let mut buffer = [0; u32::BITS as usize];
    let mut start = buffer.len();
    loop {
        start -= 1;
        buffer[start] = b"0123456789abcdefghijklmnopqrstuvwxyz"[(magnitude % radix) as usize];
        magnitude /= radix;
        if magnitude == 0 {
            break;
        }
    }
    let digits = &buffer[start..];
    if width > digits.len() {
        out.resize(out.len() + width - digits.len(), b'0');
    }
    out.extend_from_slice(digits);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_of_every_length_are_written_as_rust_writes_them() {
        let edges = (0..10).flat_map(|zeros| [10i32.pow(zeros) - 1, 10i32.pow(zeros)]);
        for value in edges.flat_map(|value| [value, -value]).chain([i32::MIN]) {
            let mut out = Vec::new();
            write_decimal(&mut out, value);
            assert_eq!(out, value.to_string().as_bytes());
        }
    }

    #[test]
    fn the_width_excludes_the_sign() {
        for (value, radix, width, expected) in [
            (0, 10, 0, "0"),
            (i32::MIN, 16, 1, "-80000000"),
            (-1295, 36, 4, "-00zz"),
            (-3, 1, 5, "-00111"),
            (0, 1, 0, ""),
        ] {
            let mut out = Vec::new();
            write_radix(&mut out, value, radix, width);
            assert_eq!(out, expected.as_bytes());
        }
    }
}
