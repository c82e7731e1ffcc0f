//! Dates, and their formatting by the C library's rules.

use std::fmt;

use jiff::{Timestamp, ZonedDateTime};

use crate::host::{Host, TimeZone};

/// The last second of the year 9999, less the widest zone offset.
const LAST_SECOND: i64 = 253_402_207_200;

/// A moment as a calendar and a clock show it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Time {
    pub year: i16,
    /// From 1.
    pub month: u8,
    pub day: u8,
    pub hour: u8,
    pub minute: u8,
    pub second: u8,
    /// From 0, which is Sunday.
    pub weekday: u8,
    zoned: ZonedDateTime,
}

/// `SOURCE_DATE_EPOCH` holds something other than a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BadEpoch;

impl fmt::Display for BadEpoch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "SOURCE_DATE_EPOCH must be a number of seconds from 0 to {LAST_SECOND}"
        )
    }
}

/// The time that `SOURCE_DATE_EPOCH` fixes, in UTC, if it is set.
pub(crate) fn fixed_time(host: &dyn Host) -> Result<Option<Time>, BadEpoch> {
    let Some(epoch) = host.variable("SOURCE_DATE_EPOCH") else {
        return Ok(None);
    };
    str::from_utf8(&epoch)
        .ok()
        .and_then(|digits| digits.trim_ascii_start().parse().ok())
        .filter(|seconds| (0..=LAST_SECOND).contains(seconds))
        .map(|seconds| Some(Time::new(seconds, TimeZone::UTC)))
        .ok_or(BadEpoch)
}

impl Time {
    pub(crate) fn new(seconds: i64, zone: TimeZone) -> Self {
        let moment = Timestamp::from_second(seconds.clamp(-LAST_SECOND, LAST_SECOND));
        let zoned = moment.unwrap_or_default().to_zoned_datetime(zone);
        Self {
            year: zoned.year(),
            month: zoned.month().cast_unsigned(),
            day: zoned.day().cast_unsigned(),
            hour: zoned.hour().cast_unsigned(),
            minute: zoned.minute().cast_unsigned(),
            second: zoned.second().cast_unsigned(),
            weekday: zoned.weekday().to_sunday_zero_offset().cast_unsigned(),
            zoned,
        }
    }

    /// glibc's `strftime` in the C locale. An unknown conversion is copied as it stands.
    pub fn format(&self, pattern: &[u8]) -> Vec<u8> {
        self.format_within(pattern, usize::MAX)
    }

    /// Like [`Self::format`], but converts no more once the text is longer than `room`.
    pub fn format_within(&self, mut pattern: &[u8], room: usize) -> Vec<u8> {
        let mut text = Vec::new();
        while let Some(percent) = memchr::memchr(b'%', pattern).filter(|_| text.len() <= room) {
            text.extend_from_slice(&pattern[..percent]);
            let conversion = Conversion::parse(&pattern[percent..]);
            text.extend(self.convert(&conversion));
            pattern = &pattern[percent + conversion.spelling.len()..];
        }
        text.extend_from_slice(pattern);
        text
    }

    fn convert(&self, conversion: &Conversion) -> Vec<u8> {
        let Some((letter, field)) = conversion.letter.and_then(|it| Some((it, self.field(it)?)))
        else {
            return conversion.text(conversion.spelling, conversion.is_upper);
        };
        match letter {
            b'e' | b'k' | b'l' | b's' => conversion.number(&field, b'_'),
            _ if b"CdgGHIjmMSuUVwWyY".contains(&letter) => conversion.number(&field, b'0'),
            // glibc pads the sign and the digits each to the full width.
            b'z' => [
                conversion.text(&field[..1], false),
                conversion.number(&field[1..], b'0'),
            ]
            .concat(),
            b'P' => conversion.text(&field, false),
            b'p' | b'Z' if conversion.swaps_case => {
                conversion.text(&field.to_ascii_lowercase(), false)
            }
            b'a' | b'A' | b'b' | b'B' | b'h' if conversion.swaps_case => {
                conversion.text(&field, true)
            }
            _ => conversion.text(&field, conversion.is_upper),
        }
    }

    /// What `%letter` gives without flags or a width.
    fn field(&self, letter: u8) -> Option<Vec<u8>> {
        let pattern = match letter {
            b'c' => "%a %b %e %H:%M:%S %Y".into(),
            b'r' => "%I:%M:%S %p".into(),
            b'x' => "%m/%d/%y".into(),
            b'X' => "%H:%M:%S".into(),
            _ if b"%aAbBCdDeFgGhHIjklmMnpPRsStTuUVwWyYzZ".contains(&letter) => {
                format!("%{}", char::from(letter))
            }
            _ => return None,
        };
        let field = jiff::fmt::strtime::format(pattern, &self.zoned).ok()?;
        Some(field.into_bytes())
    }
}

/// One `%` of a pattern, with its flags, width, modifier and letter.
struct Conversion<'a> {
    spelling: &'a [u8],
    /// The last of the flags `_`, `-` and `0`.
    padding: Option<u8>,
    is_upper: bool,
    swaps_case: bool,
    width: usize,
    /// `None` if it is missing, or does not take the modifier before it.
    letter: Option<u8>,
}

impl<'a> Conversion<'a> {
    /// A greater width counts as this one, so that a short pattern cannot fill the memory.
    const WIDEST: usize = 1024;

    fn parse(text: &'a [u8]) -> Self {
        let span = |from: usize, set: &[u8]| {
            from + text[from..]
                .iter()
                .take_while(|it| set.contains(it))
                .count()
        };
        let flags = &text[..span(1, b"_-0^#")];
        let digits = &text[flags.len()..span(flags.len(), b"0123456789")];
        // `E` and `O` ask for a locale's eras and other digits, of which C has none.
        let (letter, length) = match text[flags.len() + digits.len()..] {
            [b'E', letter, ..] => (b"%cCnpPrRstTuxXyYzZ".contains(&letter).then_some(letter), 2),
            [b'O', letter, ..] => ((!b"aAcDFxXY".contains(&letter)).then_some(letter), 2),
            [letter, ..] => (Some(letter), 1),
            [] => (None, 0),
        };
        let add_digit =
            |width: usize, digit: &u8| Self::WIDEST.min(10 * width + usize::from(digit - b'0'));
        Self {
            spelling: &text[..flags.len() + digits.len() + length],
            padding: flags.iter().copied().rfind(|flag| b"_-0".contains(flag)),
            is_upper: flags.contains(&b'^'),
            swaps_case: flags.contains(&b'#'),
            width: digits.iter().fold(0, add_digit),
            letter,
        }
    }

    fn text(&self, text: &[u8], is_upper: bool) -> Vec<u8> {
        let mut text = padded(text, self.width, self.padding);
        if is_upper {
            text.make_ascii_uppercase();
        }
        text
    }

    /// `field` is a number in its usual width, which the flag `usual_padding` stands for.
    fn number(&self, field: &[u8], usual_padding: u8) -> Vec<u8> {
        let is_padding = |byte: &&u8| matches!(byte, b'0' | b' ');
        let start = field
            .iter()
            .take_while(is_padding)
            .count()
            .min(field.len() - 1);
        let padding = self.padding.unwrap_or(usual_padding);
        let usual_width = if padding == b'-' { 0 } else { field.len() };
        padded(&field[start..], self.width.max(usual_width), Some(padding))
    }
}

fn padded(text: &[u8], width: usize, flag: Option<u8>) -> Vec<u8> {
    let filler = if flag == Some(b'0') { b'0' } else { b' ' };
    [&vec![filler; width.saturating_sub(text.len())], text].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::Memory;

    fn at(epoch: &str) -> Result<Option<Time>, BadEpoch> {
        fixed_time(&Memory::default().with_variable("SOURCE_DATE_EPOCH", epoch))
    }

    #[test]
    fn conversions_are_those_of_the_c_library() {
        let time = at("1709622489").unwrap().unwrap();
        assert_eq!(
            (time.year, time.month, time.day, time.weekday),
            (2024, 3, 5, 2)
        );
        for (pattern, expected) in [
            ("%b %e %Y %T", "Mar  5 2024 07:08:09"),
            (
                "%c|%x|%X|%r",
                "Tue Mar  5 07:08:09 2024|03/05/24|07:08:09|07:08:09 AM",
            ),
            ("%-d %_m %^a %5j %Ey %Od", "5  3 TUE 00065 24 05"),
            ("%s %z %Z %V %%%n%t", "1709622489 +0000 UTC 10 %\n\t"),
            (
                "%6a|%06b|%-4d|%1d|%4e|%0e|%_0k",
                "   Tue|000Mar|   5|05|   5|05|07",
            ),
            (
                "%12F|%010T|%^c|%3%",
                "  2024-03-05|0007:08:09|TUE MAR  5 07:08:09 2024|  %",
            ),
            ("%#a %#p %^P %#Z %-z %_z", "TUE am am utc +0 +   0"),
            ("%Ed %OY %5Q %^q %5", "%Ed %OY   %5Q %^Q    %5"),
            ("%Q %-é 100%", "%Q %-é 100%"),
        ] {
            assert_eq!(
                String::from_utf8(time.format(pattern.as_bytes())).unwrap(),
                expected
            );
        }
    }

    #[test]
    fn the_epoch_is_a_number_in_range() {
        for epoch in ["", "-1", "1.5", "12x", "99999999999999"] {
            assert_eq!(at(epoch), Err(BadEpoch));
        }
        assert_eq!(at(&LAST_SECOND.to_string()).unwrap().unwrap().year, 9999);
        assert_eq!(fixed_time(&Memory::default()), Ok(None));
    }
}
