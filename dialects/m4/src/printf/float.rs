//! The floating-point conversions of `format`, as the GNU C library prints them.
//!
//! Decimal digits come from the standard library, which also rounds the exact
//! value half to even. Hexadecimal digits are the bits themselves.

use super::{Field, Spec, TooLarge};

/// No double has a nonzero decimal digit further from the point than this.
const EXACT_DIGITS: usize = 1074;
/// The hexadecimal digits in a double's fraction.
const FRACTION_NIBBLES: usize = 13;

/// An unsigned number: its digits, further zeros, and its exponent part.
#[derive(Default)]
struct Numeral {
    digits: String,
    zeros: usize,
    exponent: String,
}

pub(super) fn write(
    spec: &Spec,
    value: f64,
    out: &mut Vec<u8>,
    limit: usize,
) -> Result<(), TooLarge> {
    let mut numeral = numeral(spec, value.abs());
    if spec.conversion.is_ascii_uppercase() {
        numeral.digits.make_ascii_uppercase();
        numeral.exponent.make_ascii_uppercase();
    }
    let field = Field {
        sign: spec.sign(value.is_sign_negative()),
        base: match spec.conversion {
            b'a' if value.is_finite() => b"0x",
            b'A' if value.is_finite() => b"0X",
            _ => b"",
        },
        leading_zeros: 0,
        body: numeral.digits.as_bytes(),
        trailing_zeros: numeral.zeros,
        exponent: numeral.exponent.as_bytes(),
        zero_filled: spec.zero && value.is_finite(),
    };
    field.write(spec, out, limit)
}

fn numeral(spec: &Spec, value: f64) -> Numeral {
    if !value.is_finite() {
        return Numeral {
            digits: if value.is_nan() { "nan" } else { "inf" }.into(),
            ..Numeral::default()
        };
    }
    let precision = spec.precision.unwrap_or(6);
    let mut numeral = match spec.conversion {
        b'a' | b'A' => hexadecimal(value, spec.precision),
        b'e' | b'E' => scientific(value, precision).0,
        b'f' | b'F' => fixed(value, precision),
        _ if spec.alternate => general(value, precision.max(1)),
        _ => trimmed(general(value, precision.max(1))),
    };
    if spec.alternate && !numeral.digits.contains('.') {
        numeral.digits.push('.');
    }
    numeral
}

fn fixed(value: f64, precision: usize) -> Numeral {
    let exact = precision.min(EXACT_DIGITS);
    Numeral {
        digits: format!("{value:.exact$}"),
        zeros: precision - exact,
        exponent: String::new(),
    }
}

/// Writes a number with an exponent, and returns it with that power of ten, after rounding.
fn scientific(value: f64, precision: usize) -> (Numeral, i64) {
    let exact = precision.min(EXACT_DIGITS);
    let text = format!("{value:.exact$e}");
    let (digits, power) = text.split_once('e').unwrap_or_default();
    let power = power.parse().unwrap_or_default();
    let numeral = Numeral {
        digits: digits.into(),
        zeros: precision - exact,
        exponent: format!("e{power:+03}"),
    };
    (numeral, power)
}

fn general(value: f64, significant: usize) -> Numeral {
    let (numeral, power) = scientific(value, significant - 1);
    match usize::try_from(significant as i64 - 1 - power) {
        Ok(precision) if power >= -4 => fixed(value, precision),
        // When only rounding pushes a number out of fixed notation, the GNU C
        // library keeps its empty fraction: `%#.3g` of 999.9 is `1.e+03`.
        Err(_) if power == significant as i64 && scientific(value, 20).1 < power => {
            trimmed(numeral)
        }
        _ => numeral,
    }
}

/// Drops the zeros that end a fraction, and then a bare point.
fn trimmed(mut numeral: Numeral) -> Numeral {
    if numeral.digits.contains('.') {
        let kept = numeral.digits.trim_end_matches('0').trim_end_matches('.');
        numeral.digits.truncate(kept.len());
    }
    numeral.zeros = 0;
    numeral
}

/// The leading digit is 0 for a subnormal, and rounding may carry it up to 2.
fn hexadecimal(value: f64, precision: Option<usize>) -> Numeral {
    let biased = (value.to_bits() >> 52) as i32;
    let power = if value == 0.0 {
        0
    } else {
        biased.max(1) - 1023
    };
    let significand = value.to_bits() & ((1 << 52) - 1) | u64::from(biased != 0) << 52;
    let nibbles = precision.map_or(FRACTION_NIBBLES, |wanted| wanted.min(FRACTION_NIBBLES));
    let dropped = 4 * (FRACTION_NIBBLES - nibbles) as u32;
    let rounded = super::number::shift_rounding(significand, dropped);
    let mut digits = format!("{rounded:0width$x}", width = nibbles + 1);
    if nibbles > 0 {
        digits.insert(1, '.');
    }
    let numeral = Numeral {
        digits,
        zeros: precision.map_or(0, |wanted| wanted - nibbles),
        exponent: format!("p{power:+}"),
    };
    match precision {
        Some(_) => numeral,
        None => trimmed(numeral),
    }
}
