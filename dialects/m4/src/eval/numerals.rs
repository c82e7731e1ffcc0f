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
    if value < 0 {
        out.push(b'-');
    }
    // The digits gather in one number, first digit lowest, to be stored at once.
    let (mut magnitude, mut digits, mut end) = (value.unsigned_abs(), 0u128, out.len());
    while magnitude > 0 {
        digits = digits << 8 | u128::from(b'0' + (magnitude % 10) as u8);
        (magnitude, end) = (magnitude / 10, end + 1);
    }
    out.extend_from_slice(&digits.to_le_bytes());
    out.truncate(end);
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
