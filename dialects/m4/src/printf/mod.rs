//! The language of `format`: C's `printf`, with arguments that are text.
//!
//! Each `%` specification is parsed, checked against the flags that its
//! conversion allows, and turned into a [`Field`]. A field holds its runs of
//! zeros as counts, so its size is known before anything large is allocated.

mod float;
mod number;

use number::Flaw;

/// The result would pass the caller's limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooLarge;

/// Appends `template` to `out`, filling its specifications from `arguments`.
///
/// `warn` gets each diagnostic, without its place. A field that would take
/// `out` past `limit` bytes is an error.
pub(crate) fn format(
    template: &[u8],
    arguments: &mut dyn Iterator<Item = &[u8]>,
    out: &mut Vec<u8>,
    limit: usize,
    warn: &mut dyn FnMut(Vec<u8>),
) -> Result<(), TooLarge> {
    let mut arguments = Arguments {
        texts: arguments,
        warn,
    };
    let mut rest = template;
    while let Some(percent) = rest.iter().position(|&byte| byte == b'%') {
        out.extend_from_slice(&rest[..percent]);
        rest = &rest[percent + 1..];
        if eat(&mut rest, b'%') {
            out.push(b'%');
        } else if let Some(spec) = Spec::parse(&mut rest, &mut arguments) {
            convert(&spec, &mut arguments, out, limit)?;
        } else {
            (arguments.warn)([b"Warning: unrecognized specifier in `", template, b"'"].concat());
        }
    }
    out.extend_from_slice(rest);
    Ok(())
}

/// Skips `byte` if `text` starts with it.
fn eat(text: &mut &[u8], byte: u8) -> bool {
    text.strip_prefix(&[byte])
        .map(|rest| *text = rest)
        .is_some()
}

/// The arguments still unused. A missing one is silently empty or zero.
struct Arguments<'s, 'a> {
    texts: &'s mut dyn Iterator<Item = &'a [u8]>,
    warn: &'s mut dyn FnMut(Vec<u8>),
}

impl Arguments<'_, '_> {
    fn int(&mut self) -> i32 {
        self.number(number::int)
    }

    fn number<T: Default>(&mut self, parse: fn(&[u8]) -> number::Parsed<T>) -> T {
        let Some(text) = self.texts.next() else {
            return T::default();
        };
        let (value, flaw) = number::read(text, parse);
        if let Some(flaw) = flaw {
            (self.warn)(match flaw {
                Flaw::Empty => b"empty string treated as 0".to_vec(),
                Flaw::NotNumeric => [b"non-numeric argument ", text].concat(),
                Flaw::LeadingSpace => b"leading whitespace ignored".to_vec(),
                Flaw::OutOfRange => b"numeric overflow detected".to_vec(),
            });
        }
        value
    }
}

/// The length modifier: `hh`, `h`, none or `l`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Size {
    Char,
    Short,
    #[default]
    Int,
    Long,
}

/// One `%` specification.
#[derive(Default)]
struct Spec {
    left: bool,
    plus: bool,
    space: bool,
    zero: bool,
    alternate: bool,
    /// The `'` flag, which groups nothing in the C locale.
    grouped: bool,
    /// Negative to justify left.
    width: i32,
    /// Whether a `.` was written, even if the precision came out negative.
    dotted: bool,
    precision: Option<usize>,
    size: Size,
    conversion: u8,
}

impl Spec {
    /// Reads what follows a `%`. An invalid specification is consumed too,
    /// with the arguments of its stars.
    fn parse(text: &mut &[u8], arguments: &mut Arguments) -> Option<Self> {
        let mut spec = Self::default();
        spec.parse_flags(text);
        spec.width = count(text, arguments);
        spec.dotted = eat(text, b'.');
        if spec.dotted {
            spec.precision = usize::try_from(count(text, arguments)).ok();
        }
        (spec.size, *text) = match *text {
            [b'h', b'h', rest @ ..] => (Size::Char, rest),
            [b'h', rest @ ..] => (Size::Short, rest),
            [b'l', rest @ ..] => (Size::Long, rest),
            rest => (Size::Int, rest),
        };
        spec.conversion = *text.split_off_first()?;
        spec.is_valid().then_some(spec)
    }

    fn parse_flags(&mut self, text: &mut &[u8]) {
        while let [flag, rest @ ..] = *text {
            match flag {
                b'-' => self.left = true,
                b'+' => self.plus = true,
                b' ' => self.space = true,
                b'0' => self.zero = true,
                b'#' => self.alternate = true,
                b'\'' => self.grouped = true,
                _ => break,
            }
            *text = rest;
        }
    }

    /// GNU m4 refuses the combinations to which C gives no meaning.
    fn is_valid(&self) -> bool {
        let signed = self.plus || self.space;
        let narrow = matches!(self.size, Size::Char | Size::Short);
        let numeric =
            signed || self.zero || self.alternate || self.grouped || self.size != Size::Int;
        match self.conversion {
            b'c' => !(numeric || self.dotted),
            b's' => !numeric,
            b'd' | b'i' => !self.alternate,
            b'u' => !(signed || self.alternate),
            b'o' | b'x' | b'X' => !(signed || self.grouped),
            b'a' | b'A' | b'e' | b'E' => !(narrow || self.grouped),
            b'f' | b'F' | b'g' | b'G' => !narrow,
            _ => false,
        }
    }

    fn sign(&self, negative: bool) -> &'static [u8] {
        match (negative, self.plus, self.space) {
            (true, _, _) => b"-",
            (_, true, _) => b"+",
            (_, _, true) => b" ",
            _ => b"",
        }
    }
}

/// Reads a width or a precision. Written digits wrap, as in GNU m4.
fn count(text: &mut &[u8], arguments: &mut Arguments) -> i32 {
    if eat(text, b'*') {
        return arguments.int();
    }
    let mut value = 0i32;
    while let [digit @ b'0'..=b'9', rest @ ..] = *text {
        value = value.wrapping_mul(10).wrapping_add(i32::from(digit - b'0'));
        *text = rest;
    }
    value
}

/// A converted argument, in the order in which its parts are written.
#[derive(Default)]
struct Field<'a> {
    sign: &'a [u8],
    base: &'a [u8],
    leading_zeros: usize,
    body: &'a [u8],
    trailing_zeros: usize,
    exponent: &'a [u8],
    /// Whether zeros, not spaces, fill the width when justifying right.
    zero_filled: bool,
}

impl Field<'_> {
    fn write(&self, spec: &Spec, out: &mut Vec<u8>, limit: usize) -> Result<(), TooLarge> {
        // This width has no absolute value in C, and GNU m4 drops the field.
        if spec.width == i32::MIN {
            return Ok(());
        }
        let text = self.sign.len() + self.base.len() + self.body.len() + self.exponent.len();
        let length = text.saturating_add(self.leading_zeros + self.trailing_zeros);
        let fill = (spec.width.unsigned_abs() as usize).saturating_sub(length);
        if length + fill > limit.saturating_sub(out.len()) {
            return Err(TooLarge);
        }
        let (before, inside, after) = match (spec.left || spec.width < 0, self.zero_filled) {
            (true, _) => (0, 0, fill),
            (false, true) => (0, fill, 0),
            (false, false) => (fill, 0, 0),
        };
        out.resize(out.len() + before, b' ');
        out.extend_from_slice(self.sign);
        out.extend_from_slice(self.base);
        out.resize(out.len() + inside + self.leading_zeros, b'0');
        out.extend_from_slice(self.body);
        out.resize(out.len() + self.trailing_zeros, b'0');
        out.extend_from_slice(self.exponent);
        out.resize(out.len() + after, b' ');
        Ok(())
    }
}

fn convert(
    spec: &Spec,
    arguments: &mut Arguments,
    out: &mut Vec<u8>,
    limit: usize,
) -> Result<(), TooLarge> {
    match spec.conversion {
        b'c' => write_character(spec, arguments.int() as u8, out, limit),
        b's' => {
            let text = arguments.texts.next().unwrap_or_default();
            let kept = spec.precision.and_then(|length| text.get(..length));
            write_text(spec, kept.unwrap_or(text), out, limit)
        }
        b'd' | b'i' | b'o' | b'u' | b'x' | b'X' => {
            let value = match spec.size {
                Size::Long => arguments.number(number::long),
                _ => i64::from(arguments.int()),
            };
            write_integer(spec, value, out, limit)
        }
        _ => float::write(spec, arguments.number(number::double), out, limit),
    }
}

fn write_text(spec: &Spec, body: &[u8], out: &mut Vec<u8>, limit: usize) -> Result<(), TooLarge> {
    let field = Field {
        body,
        ..Field::default()
    };
    field.write(spec, out, limit)
}

fn write_character(spec: &Spec, byte: u8, out: &mut Vec<u8>, limit: usize) -> Result<(), TooLarge> {
    let start = out.len();
    write_text(spec, &[byte], out, limit)?;
    // GNU m4 holds the field as a C string, which a NUL ends.
    if let Some(nul) = out[start..].iter().position(|&byte| byte == 0) {
        out.truncate(start + nul);
    }
    Ok(())
}

fn write_integer(spec: &Spec, value: i64, out: &mut Vec<u8>, limit: usize) -> Result<(), TooLarge> {
    let (negative, magnitude) = narrow(spec, value);
    let mut buffer = [0; 22];
    let body = match spec.conversion {
        b'o' => digits(magnitude, b"01234567", &mut buffer),
        b'x' => digits(magnitude, b"0123456789abcdef", &mut buffer),
        b'X' => digits(magnitude, b"0123456789ABCDEF", &mut buffer),
        _ => digits(magnitude, b"0123456789", &mut buffer),
    };
    let zeros = spec.precision.unwrap_or(1).saturating_sub(body.len());
    let field = Field {
        sign: spec.sign(negative),
        base: match spec.conversion {
            b'x' if spec.alternate && magnitude != 0 => b"0x",
            b'X' if spec.alternate && magnitude != 0 => b"0X",
            b'o' if spec.alternate && zeros == 0 => b"0",
            _ => b"",
        },
        leading_zeros: zeros,
        body,
        zero_filled: spec.zero && spec.precision.is_none(),
        ..Field::default()
    };
    field.write(spec, out, limit)
}

/// The sign and magnitude of `value` as the C type that `spec` names.
fn narrow(spec: &Spec, value: i64) -> (bool, u64) {
    let unused_bits = match spec.size {
        Size::Char => 56,
        Size::Short => 48,
        Size::Int => 32,
        Size::Long => 0,
    };
    let high = value << unused_bits;
    match spec.conversion {
        b'd' | b'i' => (high < 0, (high >> unused_bits).unsigned_abs()),
        _ => (false, high as u64 >> unused_bits),
    }
}

/// Zero has no digits here: the precision supplies its `0`, if it gets one.
fn digits<'b, const RADIX: usize>(
    mut magnitude: u64,
    alphabet: &[u8; RADIX],
    buffer: &'b mut [u8; 22],
) -> &'b [u8] {
    let mut start = buffer.len();
    while magnitude != 0 {
        start -= 1;
        buffer[start] = alphabet[(magnitude % RADIX as u64) as usize];
        magnitude /= RADIX as u64;
    }
    &buffer[start..]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each warning on a line, then the result. Commas part the arguments.
    fn run(call: &str) -> Result<String, TooLarge> {
        let mut arguments = call.split(',').map(str::as_bytes);
        let template = arguments.next().unwrap();
        let (mut out, mut log) = (Vec::new(), Vec::new());
        let mut warn = |message| log.push(message);
        format(template, &mut arguments, &mut out, 100_000, &mut warn)?;
        log.push(out);
        Ok(String::from_utf8(log.join(&b'\n')).unwrap())
    }

    fn check(cases: &[(&str, &str)]) {
        for (call, expected) in cases {
            assert_eq!(run(call).as_deref(), Ok(*expected), "{call}");
        }
    }

    #[test]
    fn integers_and_text() {
        check(&[
            (
                "%hd %hhd %hu %lx,70000,300,-1,-1",
                "4464 44 65535 ffffffffffffffff",
            ),
            ("%#o %#06x %+.3d|%.0d|,8,255,7,0", "010 0x00ff +007||"),
            ("%*d|%.*s|%.2s,-3,1,-1,abc,abc", "1  |abc|ab"),
            ("%c|%3c|%-3c|,321,0,0", "A|  ||"),
            ("%d|%s|%f|%%", "0||0.000000|%"),
        ]);
    }

    #[test]
    fn floats() {
        check(&[
            (
                "%.0f %.0e %g %g,2.5,2.5,0.0001,1e-5",
                "2 2e+00 0.0001 1e-05",
            ),
            ("%#g %#.3g %#.3g,1,999.9,1000", "1.00000 1.e+03 1.00e+03"),
            (
                "%a %.0a %.0a %#A,0,1.5,2.5,1",
                "0x0p+0 0x2p+0 0x1p+1 0X1.P+0",
            ),
            ("%a,0x1p-1074", "0x0.0000000000001p-1022"),
            ("%05f|%+F|%e,inf,Infinity,-nan(1)", "  inf|+INF|-nan"),
        ]);
    }

    #[test]
    fn warnings() {
        check(&[
            ("%d,", "empty string treated as 0\n0"),
            ("%d, 1", "leading whitespace ignored\n1"),
            ("%g,1e+", "non-numeric argument 1e+\n1"),
            ("%d,99999999999", "numeric overflow detected\n1215752191"),
            ("%g,1e-310", "numeric overflow detected\n1e-310"),
            (
                "%+s|%d,1",
                "Warning: unrecognized specifier in `%+s|%d'\n|1",
            ),
            ("a%5", "Warning: unrecognized specifier in `a%5'\na"),
        ]);
    }

    #[test]
    fn only_the_limit_bounds_a_field() {
        assert_eq!(run("%.70000f,1").map(|text| text.len()), Ok(70_002));
        check(&[("%.2000000000g,0.5", "0.5")]);
        for call in ["%2000000000s", "%.2000000000d", "%.2000000000e"] {
            assert_eq!(run(call), Err(TooLarge), "{call}");
        }
    }
}
