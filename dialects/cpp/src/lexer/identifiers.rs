//! Identifiers with `$`, UTF-8 or universal character names.

use std::ops::RangeInclusive;

use unicode_ident::{is_xid_continue, is_xid_start};
use unicode_normalization::{is_nfc, is_nfkc};

use super::{DELIMITED_ESCAPE_IS_NEW, Lexer, Mode, universal_character};
use crate::config::features::Feature;
use crate::config::warnings::{Level, Warning};
use crate::token::Kind;

/// The letters of C11's annex D.1 below the supplementary planes.
const LETTERS: &[RangeInclusive<u32>] = &[
    0xa8..=0xa8,
    0xaa..=0xaa,
    0xad..=0xad,
    0xaf..=0xaf,
    0xb2..=0xb5,
    0xb7..=0xba,
    0xbc..=0xbe,
    0xc0..=0xd6,
    0xd8..=0xf6,
    0xf8..=0x167f,
    0x1681..=0x180d,
    0x180f..=0x1fff,
    0x200b..=0x200d,
    0x202a..=0x202e,
    0x203f..=0x2040,
    0x2054..=0x2054,
    0x2060..=0x218f,
    0x2460..=0x24ff,
    0x2776..=0x2793,
    0x2c00..=0x2dff,
    0x2e80..=0x2fff,
    0x3004..=0x3007,
    0x3021..=0x302f,
    0x3031..=0xd7ff,
    0xf900..=0xfdcf,
    0xfdf0..=0xfe44,
    0xfe47..=0xfffd,
];

/// Annex D.2: combining marks, which cannot come first.
const MARKS: &[RangeInclusive<u32>] = &[
    0x300..=0x36f,
    0x1dc0..=0x1dff,
    0x20d0..=0x20ff,
    0xfe20..=0xfe2f,
];

fn is_letter(code: u32) -> bool {
    match code {
        0x1_0000..0xf_0000 => code & 0xffff < 0xfffe,
        _ => LETTERS.iter().any(|range| range.contains(&code)),
    }
}

fn utf8_character(text: &[u8]) -> Option<char> {
    text[..text.len().min(4)]
        .utf8_chunks()
        .next()?
        .valid()
        .chars()
        .next()
}

/// The name in UTF-8, by which all its spellings are one macro.
pub fn canonical_name(mut spelling: &[u8]) -> Vec<u8> {
    let mut name = Vec::new();
    while let Some(&byte) = spelling.first() {
        let escape = universal_character(spelling)
            .and_then(|(code, length)| Some((char::from_u32(code)?, length)));
        match escape {
            Some((character, _)) => name.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            None => name.push(byte),
        }
        spelling = &spelling[escape.map_or(1, |(_, length)| length)..];
    }
    name
}

/// The name in ASCII, as it is printed.
pub fn escape_name(name: &[u8]) -> Vec<u8> {
    let escape = |character: char| match character {
        '\0'..='\x7f' => character.to_string(),
        _ => format!("\\U{:08x}", u32::from(character)),
    };
    String::from_utf8_lossy(name)
        .chars()
        .map(escape)
        .collect::<String>()
        .into_bytes()
}

impl Lexer {
    /// Goes on with the identifier from `start`. If there is none, takes one character.
    #[cold]
    pub(super) fn identifier(&mut self, start: usize, mode: Mode) -> Kind {
        while self.extended_character(self.at == start, mode) {
            self.at = self.word_end(self.at);
        }
        if self.at == start {
            self.at += utf8_character(&self.text[start..]).map_or(1, char::len_utf8);
            Kind::Other
        } else if self.text[start..self.at]
            .iter()
            .any(|&byte| byte == b'\\' || byte >= 0x80)
        {
            self.check_normal_form(start, mode);
            Kind::ExtendedName
        } else {
            Kind::Name
        }
    }

    /// Warns if the word from `start` is not in Unicode's normal form, and so may look like a
    /// different name.
    #[cold]
    pub(super) fn check_normal_form(&mut self, start: usize, mode: Mode) {
        if mode.skipping {
            return;
        }
        let name = canonical_name(&self.text[start..self.at]);
        let name = String::from_utf8_lossy(&name);
        let letters = name.replace('$', "");
        let (level, form) = match is_nfc(&letters) {
            false if self.rules.features.has(Feature::RequiresNfc) => {
                (Level::Pedantic(Warning::Normalized), "NFC")
            }
            false => (Level::Warning(Warning::Normalized), "NFC"),
            true if self.rules.wants_nfkc && !is_nfkc(&letters) => {
                (Level::Warning(Warning::Normalized), "NFKC")
            }
            true => return,
        };
        self.report(
            level,
            self.position_of(start),
            format!("\"{name}\" is not in {form}"),
        );
    }

    fn is_letter(&self, code: u32) -> bool {
        match self.rules.xid_names {
            true => code >= 0x80 && char::from_u32(code).is_some_and(is_xid_continue),
            false => is_letter(code),
        }
    }

    fn can_start_name(&self, code: u32) -> bool {
        match self.rules.xid_names {
            true => char::from_u32(code).is_some_and(is_xid_start),
            false => !MARKS.iter().any(|range| range.contains(&code)),
        }
    }

    /// The value and length of the `\u{...}` or `\N{...}` here, if names may have one.
    fn delimited_escape(&mut self, mode: Mode) -> Option<(u32, usize)> {
        let (features, rest) = (self.rules.features, &self.text[self.at..]);
        if !features.has(Feature::DelimitedEscapesInNames)
            || rest[1] == b'N' && !features.has(Feature::NamedEscapes)
        {
            return None;
        }
        let (escape, position) = (universal_character(rest), self.position_of(self.at));
        match escape {
            _ if mode.skipping => {}
            None => self.report(
                Level::WARNING,
                position,
                "the escape names no character, and is read as separate tokens",
            ),
            Some(_) if features.has(Feature::StandardEscapes) => {}
            Some(_) => self.report(Level::STRICT, position, DELIMITED_ESCAPE_IS_NEW),
        }
        escape
    }

    /// Takes the character here, if it is not one of ASCII's letters and digits but is allowed in a
    /// name.
    #[cold]
    pub(super) fn extended_character(&mut self, is_first: bool, mode: Mode) -> bool {
        let (rest, position) = (&self.text[self.at..], self.position_of(self.at));
        let (code, length) = match self.peek() {
            b'$' if self.rules.dollars => (0x24, 1),
            _ if !self.rules.extended_identifiers => return false,
            b'\\' if matches!(rest[1..], [b'u' | b'N', b'{', ..]) => {
                match self.delimited_escape(mode) {
                    Some(escape) => escape,
                    None => return false,
                }
            }
            b'\\' => match universal_character(rest) {
                Some(escape) => escape,
                None => return false,
            },
            0x80.. => match utf8_character(rest) {
                // C lets a stray symbol be a token of its own.
                Some(character) if self.rules.cxx || self.is_letter(character.into()) => {
                    (character.into(), character.len_utf8())
                }
                _ => return false,
            },
            _ => return false,
        };
        if self.peek() == b'\\' {
            self.report(
                Level::Warning(Warning::C90C99Compat),
                position,
                "ISO C90 has no universal character names",
            );
        }
        self.at += length;
        if code == 0x24 && self.rules.dollars {
            if !mode.skipping && self.rules.warns_of_dollars {
                self.report(
                    Level::Pedantic(Warning::Dollars),
                    position,
                    "'$' in an identifier or number",
                );
            }
        } else if !self.is_letter(code) {
            self.report(
                Level::Error,
                position,
                format!("U+{code:04X} cannot be in an identifier"),
            );
        } else if is_first && !self.can_start_name(code) {
            self.report(
                Level::Error,
                position,
                format!("U+{code:04X} cannot start an identifier"),
            );
        }
        true
    }
}
