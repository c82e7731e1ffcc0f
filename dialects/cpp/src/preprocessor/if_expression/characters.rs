//! The values of character constants, and of the strings that directives take.

use macrobox_kernel::message;
use macrobox_kernel::source::Encoding;

use super::arithmetic::Value;
use crate::config::features::Feature;
use crate::config::language::Family;
use crate::config::warnings::{Level, Warning};
use crate::lexer::{DELIMITED_ESCAPE_IS_NEW, braced, universal_character};
use crate::preprocessor::Preprocessor;
use crate::token::{Classified, Kind, Token};

const INT_BITS: u32 = 32;

/// Appends a character as units of `bits`: UTF-8, UTF-16 or UTF-32.
fn encode(character: char, bits: u32, units: &mut Vec<u32>) {
    match bits {
        8 => units.extend(character.encode_utf8(&mut [0; 4]).bytes().map(u32::from)),
        16 => units.extend(
            character
                .encode_utf16(&mut [0; 2])
                .iter()
                .map(|&unit| u32::from(unit)),
        ),
        _ => units.push(character.into()),
    }
}

impl Preprocessor<'_> {
    /// The bytes of a plain string literal.
    pub fn string_value(&mut self, token: Token) -> Option<Vec<u8>> {
        let text = match self.spelling(token) {
            [b'"', text @ .., b'"'] if token.kind() == Kind::String => text.to_vec(),
            _ => return None,
        };
        Some(
            self.units(&text, 8, None)
                .into_iter()
                .map(|unit| unit as u8)
                .collect(),
        )
    }

    pub(super) fn character_value(&mut self, token: Token) -> Value {
        let (language, spelling) = (self.config.language, self.spelling(token).to_vec());
        let (prefix, quoted) = spelling.split_at(memchr::memchr(b'\'', &spelling).unwrap_or(0));
        let [b'\'', text @ .., b'\''] = quoted else {
            self.report_at(
                Level::Error,
                token,
                "a literal with a suffix cannot be in a condition",
            );
            return Value::default();
        };
        let is_cxx = language.family == Family::Cxx;
        let (mut bits, mut is_unsigned) = match prefix {
            b"L" => (language.wchar_bits, language.unsigned_wchar),
            b"u" => (16, true),
            b"U" => (32, true),
            b"u8" => (
                8,
                language.unsigned_char || language.has(Feature::UnsignedUtf8Characters),
            ),
            _ => (8, language.unsigned_char),
        };
        let units = self.units(
            text,
            bits,
            self.config
                .exec_charset
                .as_deref()
                .filter(|_| prefix.is_empty()),
        );
        let mut value = u64::from(units.last().copied().unwrap_or(0));
        match (units.len(), prefix) {
            _ if text.is_empty() => self.error("the character constant is empty"),
            (0 | 1, _) => {}
            (count, b"") => {
                value = units
                    .iter()
                    .fold(0, |value, &unit| value << 8 | u64::from(unit));
                (bits, is_unsigned) = (INT_BITS, false);
                match count {
                    ..=4 => self.warn(
                        Level::Warning(Warning::Multichar),
                        "a constant of several characters",
                    ),
                    _ => self.warn(
                        Level::WARNING,
                        "the character constant is too long for its type",
                    ),
                }
            }
            _ => {
                let is_error =
                    prefix == b"u8" || is_cxx && (prefix != b"L" || language.year >= 2023);
                self.warn(
                    if is_error {
                        Level::Error
                    } else {
                        Level::WARNING
                    },
                    "the character constant is too long for its type",
                );
            }
        }
        let spare = 64 - bits;
        let bits = if is_unsigned {
            value << spare >> spare
        } else {
            ((value << spare) as i64 >> spare) as u64
        };
        Value { bits, is_unsigned }
    }

    /// The inside of a literal as units of `bits`, with its escapes read.
    fn units(&mut self, mut text: &[u8], bits: u32, charset: Option<&[u8]>) -> Vec<u32> {
        if !self.make_room(text.len() * size_of::<u32>()) {
            return Vec::new();
        }
        let mut units = Vec::new();
        while let Some(&byte) = text.first() {
            let character = text[..text.len().min(4)]
                .utf8_chunks()
                .next()
                .and_then(|chunk| chunk.valid().chars().next());
            let first = units.len();
            let length = match character {
                Some('\\') if text.len() > 1 => self.escape(text, bits, &mut units),
                Some(character) => {
                    encode(character, bits, &mut units);
                    character.len_utf8()
                }
                None => {
                    units.push(byte.into());
                    1
                }
            };
            if let Some(charset) =
                charset.filter(|_| !matches!(text, [b'\\', b'0'..=b'7' | b'o' | b'x', ..]))
            {
                self.recode(charset, &mut units, first);
            }
            text = &text[length..];
        }
        units
    }

    /// Turns the character that starts at `units[first]` from UTF-8 into `charset`.
    fn recode(&mut self, charset: &[u8], units: &mut Vec<u32>, first: usize) {
        let text: Vec<_> = units.drain(first..).map(|unit| unit as u8).collect();
        match Encoding::named(charset).and_then(|encoding| encoding.encode(&text)) {
            Some(bytes) => units.extend(bytes.into_iter().map(u32::from)),
            None => self.error(message!("cannot write the character in ", charset)),
        }
    }

    /// Reads the escape that starts `text`, and returns its length.
    fn escape(&mut self, text: &[u8], bits: u32, units: &mut Vec<u32>) -> usize {
        if b"axuU".contains(&text[1]) {
            self.warn(
                Level::Warning(Warning::Traditional),
                message!("traditional C has no escape '", text[..2], "'"),
            );
        }
        let language = self.config.language;
        let is_delimited = match text[1..] {
            [b'x' | b'u', b'{', ..] | [b'o', ..] => language.has(Feature::DelimitedEscapes),
            [b'N', ..] => language.has(Feature::NamedEscapes),
            _ => false,
        };
        let unit = match text[1] {
            _ if is_delimited => return self.delimited_escape(text, bits, units),
            b'0'..=b'7' => {
                return 1 + self.numeric_escape(&text[1..text.len().min(4)], 8, bits, units);
            }
            b'x' => return 2 + self.numeric_escape(&text[2..], 16, bits, units),
            b'u' | b'U' => return self.universal_escape(text, bits, units),
            b'a' => 0x07,
            b'b' => 0x08,
            b'f' => 0x0c,
            b'n' => b'\n',
            b'r' => b'\r',
            b't' => b'\t',
            b'v' => 0x0b,
            byte @ (b'\\' | b'\'' | b'"' | b'?') => byte,
            byte => {
                let level = if b"eE({[%".contains(&byte) {
                    Level::STRICT
                } else {
                    Level::PEDANTIC
                };
                self.warn(
                    level,
                    message!("the standard has no escape '\\", [byte], "'"),
                );
                if byte.eq_ignore_ascii_case(&b'e') {
                    0x1b
                } else {
                    byte
                }
            }
        };
        units.push(unit.into());
        2
    }

    /// Reads `\x{...}`, `\o{...}`, `\u{...}` or `\N{...}`, and returns its length.
    fn delimited_escape(&mut self, text: &[u8], bits: u32, units: &mut Vec<u32>) -> usize {
        let Some(inside) = braced(&text[2..]) else {
            self.error(message!(
                "'",
                text[..2],
                "' needs its value between '{' and '}'"
            ));
            return text.len();
        };
        if !self.config.language.has(Feature::StandardEscapes) {
            self.warn(Level::STRICT, DELIMITED_ESCAPE_IS_NEW);
        }
        let length = inside.len() + 4;
        let is_sound = match text[1] {
            b'x' => self.numeric_escape(inside, 16, bits, units) == inside.len(),
            b'o' => self.numeric_escape(inside, 8, bits, units) == inside.len(),
            _ => universal_character(text)
                .map(|(code, _)| self.push_character(code, bits, units))
                .is_some(),
        };
        if !is_sound {
            self.error(message!("'", text[..length], "' names no character"));
        }
        length
    }

    fn numeric_escape(
        &mut self,
        text: &[u8],
        radix: u32,
        bits: u32,
        units: &mut Vec<u32>,
    ) -> usize {
        let digits = || {
            text.iter()
                .map_while(|&byte| char::from(byte).to_digit(radix))
        };
        let (value, overflows) = digits().fold((0_u64, false), |(value, overflows), digit| {
            let value = value * u64::from(radix) + u64::from(digit);
            (value % (1 << bits), overflows || value >> bits != 0)
        });
        if digits().count() == 0 {
            self.error("the escape needs a digit");
        } else if overflows {
            self.warn(Level::PEDANTIC, "the escape is out of range");
        }
        units.push(value as u32);
        digits().count()
    }

    fn universal_escape(&mut self, text: &[u8], bits: u32, units: &mut Vec<u32>) -> usize {
        let language = self.config.language;
        let level = match language.family != Family::Cxx && language.year < 1999 {
            true => Level::WARNING,
            false => Level::Warning(Warning::C90C99Compat),
        };
        self.warn(level, "ISO C90 has no universal character names");
        let Some((code, length)) = universal_character(text).filter(|_| text[2] != b'{') else {
            self.error("the universal character name is incomplete");
            return 2;
        };
        self.push_character(code, bits, units);
        length
    }

    /// Appends the value of a universal character name.
    fn push_character(&mut self, code: u32, bits: u32, units: &mut Vec<u32>) {
        let is_cxx = self.config.language.family == Family::Cxx;
        let is_basic = code < 0xa0 && ![0x24, 0x40, 0x60].contains(&code) && !is_cxx;
        match char::from_u32(code).filter(|_| !is_basic) {
            Some(character) => encode(character, bits, units),
            None => self.error(format!(
                "U+{code:04X} cannot be written as a universal character name"
            )),
        }
    }
}
