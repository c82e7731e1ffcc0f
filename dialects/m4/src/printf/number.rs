//! The numeric arguments of `format`, read as `strtol` and `strtod` read them.
//!
//! Each reader takes the longest prefix that is a number. That value is used
//! even when the argument as a whole earns a warning.

use super::eat;

/// A number read from the start of some text.
#[derive(Default)]
pub(super) struct Parsed<T> {
    value: T,
    /// The bytes that the number took; zero if there was no number.
    length: usize,
    out_of_range: bool,
}

/// What is wrong with an argument. Only the first that applies is reported.
pub(super) enum Flaw {
    Empty,
    NotNumeric,
    LeadingSpace,
    OutOfRange,
}

pub(super) fn read<T>(text: &[u8], parse: fn(&[u8]) -> Parsed<T>) -> (T, Option<Flaw>) {
    let spaces = span(text, |byte| matches!(byte, b' ' | b'\t'..=b'\r'));
    let parsed = parse(&text[spaces..]);
    let flaw = if text.is_empty() {
        Some(Flaw::Empty)
    } else if parsed.length == 0 || spaces + parsed.length < text.len() {
        Some(Flaw::NotNumeric)
    } else if spaces > 0 {
        Some(Flaw::LeadingSpace)
    } else {
        parsed.out_of_range.then_some(Flaw::OutOfRange)
    };
    (parsed.value, flaw)
}

fn span(text: &[u8], belongs: impl Fn(&u8) -> bool) -> usize {
    text.iter().take_while(|byte| belongs(byte)).count()
}

/// Skips a sign, and says whether it was a minus.
fn eat_sign(text: &mut &[u8]) -> bool {
    !eat(text, b'+') && eat(text, b'-')
}

/// A `long`, cut to its low 32 bits.
pub(super) fn int(text: &[u8]) -> Parsed<i32> {
    let long = long(text);
    Parsed {
        value: long.value as i32,
        length: long.length,
        out_of_range: i32::try_from(long.value).is_err(),
    }
}

/// A decimal integer, clamped to 64 bits.
pub(super) fn long(text: &[u8]) -> Parsed<i64> {
    let mut rest = text;
    let negative = eat_sign(&mut rest);
    let (digits, rest) = rest.split_at(span(rest, u8::is_ascii_digit));
    if digits.is_empty() {
        return Parsed::default();
    }
    let step = if negative { -1 } else { 1 };
    let exact = digits.iter().try_fold(0i64, |value, digit| {
        value
            .checked_mul(10)?
            .checked_add(step * i64::from(digit - b'0'))
    });
    Parsed {
        value: exact.unwrap_or(if negative { i64::MIN } else { i64::MAX }),
        length: text.len() - rest.len(),
        out_of_range: exact.is_none(),
    }
}

/// A decimal or hexadecimal double. It is out of range if it overflows, or if
/// it loses bits for being subnormal.
pub(super) fn double(text: &[u8]) -> Parsed<f64> {
    let mut rest = text;
    let negative = eat_sign(&mut rest);
    let unsigned = named(rest)
        .or_else(|| hexadecimal(rest))
        .or_else(|| decimal(rest));
    unsigned.map_or_else(Parsed::default, |parsed| Parsed {
        value: if negative {
            -parsed.value
        } else {
            parsed.value
        },
        length: text.len() - rest.len() + parsed.length,
        ..parsed
    })
}

/// `inf`, `infinity`, `nan` or `nan(tag)`, in any case.
fn named(text: &[u8]) -> Option<Parsed<f64>> {
    let names = [
        ("infinity", f64::INFINITY),
        ("inf", f64::INFINITY),
        ("nan", f64::NAN.abs()),
    ];
    let (name, value) = names.into_iter().find(|(name, _)| {
        text.get(..name.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(name.as_bytes()))
    })?;
    let mut length = name.len();
    if value.is_nan()
        && let [b'(', rest @ ..] = &text[length..]
    {
        let tag = span(rest, |&byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if rest.get(tag) == Some(&b')') {
            length += tag + 2;
        }
    }
    Some(Parsed {
        value,
        length,
        out_of_range: false,
    })
}

/// The parts of `whole.fraction` and an optional exponent.
struct Literal<'a> {
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: i64,
    length: usize,
}

impl<'a> Literal<'a> {
    fn scan(text: &'a [u8], is_digit: fn(&u8) -> bool, marker: u8) -> Option<Self> {
        let (whole, mut rest) = text.split_at(span(text, is_digit));
        eat(&mut rest, b'.');
        let (fraction, rest) = rest.split_at(span(rest, is_digit));
        let exponent = match rest {
            [first, rest @ ..] if first.eq_ignore_ascii_case(&marker) => long(rest),
            _ => Parsed::default(),
        };
        (whole.len() + fraction.len() > 0).then_some(Self {
            whole,
            fraction,
            // Far outside any double, and far from overflowing later sums.
            exponent: exponent.value.clamp(-1 << 48, 1 << 48),
            length: text.len() - rest.len() + exponent.length + usize::from(exponent.length > 0),
        })
    }

    fn digits(&self) -> impl Iterator<Item = char> {
        self.whole
            .iter()
            .chain(self.fraction)
            .map(|&byte| char::from(byte))
    }
}

fn decimal(text: &[u8]) -> Option<Parsed<f64>> {
    let literal = Literal::scan(text, u8::is_ascii_digit, b'e')?;
    let value: f64 = str::from_utf8(&text[..literal.length]).ok()?.parse().ok()?;
    let underflows = value < f64::MIN_POSITIVE && {
        let written: String = literal.digits().collect();
        let held = format!("{value:.1074}").replace('.', "");
        written.trim_matches('0') != held.trim_matches('0')
    };
    Some(Parsed {
        value,
        length: literal.length,
        out_of_range: value.is_infinite() || underflows,
    })
}

fn hexadecimal(text: &[u8]) -> Option<Parsed<f64>> {
    let [b'0', b'x' | b'X', rest @ ..] = text else {
        return None;
    };
    let literal = Literal::scan(rest, u8::is_ascii_hexdigit, b'p')?;
    let mut significand = 0u64;
    let mut power = literal.exponent - 4 * literal.fraction.len() as i64;
    for digit in literal.digits().filter_map(|digit| digit.to_digit(16)) {
        if significand >> 60 == 0 {
            significand = significand << 4 | u64::from(digit);
        } else {
            // Digits this far down can only break a tie.
            significand |= u64::from(digit != 0);
            power += 4;
        }
    }
    let (value, out_of_range) = scale(significand, power);
    Some(Parsed {
        value,
        length: 2 + literal.length,
        out_of_range,
    })
}

/// The double nearest `significand * 2^power`, and whether it is out of range.
fn scale(significand: u64, power: i64) -> (f64, bool) {
    if significand == 0 {
        return (0.0, false);
    }
    let normalized = significand << significand.leading_zeros();
    let biased = power + i64::from(significand.ilog2()) + 1023;
    let dropped = (11 + (1 - biased).clamp(0, 54)) as u32;
    // The leading bit, and any carry from rounding, add into the exponent field.
    let bits = (((biased.clamp(1, 2047) - 1) as u64) << 52) + shift_rounding(normalized, dropped);
    let value = f64::from_bits(bits.min(f64::INFINITY.to_bits()));
    let underflows = value < f64::MIN_POSITIVE && normalized.trailing_zeros() < dropped;
    (value, value.is_infinite() || underflows)
}

/// `value >> bits`, rounded half to even. `bits` is below 128.
pub(super) fn shift_rounding(value: u64, bits: u32) -> u64 {
    let value = u128::from(value);
    let kept = value >> bits;
    let twice_lost = (value - (kept << bits)) * 2;
    (kept + u128::from(twice_lost + (kept & 1) > 1 << bits)) as u64
}
