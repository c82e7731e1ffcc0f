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

    /// `strftime` in the C locale. An unknown conversion is copied as it stands.
    pub fn format(&self, mut pattern: &[u8]) -> Vec<u8> {
        let mut text = Vec::new();
        while let Some(percent) = memchr::memchr(b'%', pattern) {
            text.extend_from_slice(&pattern[..percent]);
            let rest = &pattern[percent + 1..];
            let flags = rest
                .iter()
                .take_while(|byte| b"_-^#0123456789".contains(byte))
                .count();
            // These ask for a locale's other digits and eras, of which C has none.
            let letter = flags + usize::from(matches!(rest.get(flags), Some(b'E' | b'O')));
            let end = rest.len().min(letter + 1);
            match rest
                .get(letter)
                .and_then(|&letter| self.convert(&rest[..flags], letter))
            {
                Some(converted) => text.extend_from_slice(converted.as_bytes()),
                None => text.extend_from_slice(&pattern[percent..=percent + end]),
            }
            pattern = &rest[end..];
        }
        text.extend_from_slice(pattern);
        text
    }

    fn convert(&self, flags: &[u8], letter: u8) -> Option<String> {
        let flags = str::from_utf8(flags).ok()?;
        let pattern = match letter {
            b'c' => "%a %b %e %H:%M:%S %Y".into(),
            b'r' => "%I:%M:%S %p".into(),
            b'x' => "%m/%d/%y".into(),
            b'X' => "%H:%M:%S".into(),
            _ if b"%aAbBCdDeFgGhHIjklmMnpPRsStTuUVwWyYzZ".contains(&letter) => {
                format!("%{flags}{}", char::from(letter))
            }
            _ => return None,
        };
        jiff::fmt::strtime::format(pattern, &self.zoned).ok()
    }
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
