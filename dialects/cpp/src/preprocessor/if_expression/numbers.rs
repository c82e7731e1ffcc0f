//! The value of an integer constant.

use macrobox_kernel::message;

use super::arithmetic::Value;
use crate::config::features::Feature;
use crate::config::language::{Family, Language};
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::token::{Classified, Token};

struct Integer {
    value: Value,
    radix: u32,
    is_long_long: bool,
    is_bit_precise: bool,
    overflows: bool,
    /// The suffix is none of C's, as in C++'s `12_km`.
    is_user_defined: bool,
}

fn parse(spelling: &[u8], language: &Language) -> Result<Integer, &'static str> {
    let (radix, rest) = match spelling {
        [b'0', b'x' | b'X', next, ..] if next.is_ascii_hexdigit() || *next == b'.' => {
            (16, &spelling[2..])
        }
        [b'0', b'b' | b'B', b'0' | b'1', ..] => (2, &spelling[2..]),
        [b'0', b'o' | b'O', b'0'..=b'9', ..] if language.has(Feature::OctalPrefix) => {
            (8, &spelling[2..])
        }
        [b'0', ..] => (8, spelling),
        _ => (10, spelling),
    };
    let is_digit = |byte: &&u8| **byte == b'\'' || char::from(**byte).is_digit(radix.max(10));
    let (digits, suffix) = rest.split_at(rest.iter().take_while(is_digit).count());
    match suffix.first() {
        Some(b'.') => return Err("is not an integer"),
        Some(b'e' | b'E' | b'p' | b'P') => return Err("is not an integer"),
        _ if digits.ends_with(b"'") => return Err("ends in a digit separator"),
        _ => {}
    }
    let size = match suffix {
        [b'u' | b'U', size @ ..] | [size @ .., b'u' | b'U'] => size,
        _ => suffix,
    };
    let is_bit_precise = language.has(Feature::BitPreciseLiterals) && matches!(size, b"wb" | b"WB");
    let is_size = language.family == Family::Cxx && matches!(size, b"z" | b"Z");
    let is_long_long = matches!(size, b"ll" | b"LL");
    let is_user_defined =
        !(is_bit_precise || is_size || is_long_long || matches!(size, b"" | b"l" | b"L"));
    let (mut bits, mut overflows) = (0_u64, false);
    for &digit in digits.iter().filter(|&&byte| byte != b'\'') {
        let digit = char::from(digit)
            .to_digit(radix)
            .ok_or("has a digit too large for its base")?;
        let exact = u128::from(bits) * u128::from(radix) + u128::from(digit);
        (bits, overflows) = (exact as u64, overflows || exact > u64::MAX.into());
    }
    let value = Value {
        bits,
        is_unsigned: size.len() < suffix.len() || is_user_defined,
    };
    Ok(Integer {
        value,
        radix,
        is_long_long,
        is_bit_precise,
        overflows,
        is_user_defined,
    })
}

impl Preprocessor<'_> {
    /// The value of a number. One with an error counts as 0, but a user-defined literal has the
    /// value of its digits.
    pub(super) fn number_value(&mut self, token: Token) -> Value {
        let language = self.config.language;
        let is_cxx = language.family == Family::Cxx;
        let report = |cpp: &mut Self, level, problem: &str| {
            cpp.report_at(level, token, message!(cpp.quoted(token), " ", problem));
        };
        let mut integer = match parse(self.spelling(token), &language) {
            Ok(integer) => integer,
            Err(problem) => {
                report(self, Level::Error, problem);
                return Value::default();
            }
        };
        if integer.is_user_defined {
            if !self.lexer.rules.literal_suffixes {
                report(self, Level::Error, "has a suffix that no integer has");
                return Value::default();
            }
            self.error("a literal with a suffix cannot be in a condition");
        }
        if integer.is_long_long && self.diagnostics.warnings.is_on(Warning::LongLong) {
            let level = if language.year < 1999 {
                Level::Pedantic
            } else {
                Level::Warning
            };
            report(self, level(Warning::LongLong), "is a long long constant");
        }
        if integer.is_bit_precise && language.year < 2023 {
            report(
                self,
                Level::Pedantic(Warning::Pedantic),
                "has a suffix that is new in C23",
            );
        }
        if integer.radix == 2 {
            let is_extension = language.year < if is_cxx { 2014 } else { 2023 };
            let level = match is_extension && self.diagnostics.warnings.pedantic {
                true => Level::STRICT,
                false => Level::Warning(Warning::C11C2xCompat),
            };
            report(
                self,
                level,
                "is a binary constant, which older standards lack",
            );
        }
        if integer.value.is_unsigned
            && self.diagnostics.warnings.is_on(Warning::Traditional)
            && token.spelled_in() == Some(Default::default())
        {
            report(
                self,
                Level::Warning(Warning::Traditional),
                "has a suffix that traditional C lacks",
            );
        }
        if integer.overflows {
            self.warn(
                Level::PEDANTIC,
                message!(self.quoted(token), " does not fit in 64 bits"),
            );
        } else if integer.value.is_negative() && !language.traditional {
            integer.value.is_unsigned = true;
            if integer.radix == 10 {
                let level = if language.year < 1999 {
                    Level::WARNING
                } else {
                    Level::PEDANTIC
                };
                self.warn(
                    level,
                    message!(self.quoted(token), " is so large that it is unsigned"),
                );
            }
        }
        integer.value
    }
}
