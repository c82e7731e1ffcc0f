//! Sets of bytes: the fixed ones, and those that `#mode charset` changes.

use std::iter;
use std::ops::{BitAnd, BitOr, Not};

use super::sequence::code;

/// Whether `byte` can be part of a macro's name. Every byte above 127 can.
#[inline(always)]
pub(crate) const fn is_word(byte: u8) -> bool {
    const WORD: [bool; 256] = {
        let mut table = [true; 256];
        let mut byte = 0u8;
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    WORD[byte as usize]
}

/// gpp's white space, which has no form feed or vertical tab.
#[inline(always)]
pub(crate) fn is_white(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n')
}

pub(crate) fn trim_start(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|&&byte| is_white(byte)).count()..]
}

pub(crate) fn trim_end(text: &[u8]) -> &[u8] {
    let white = text.iter().rev().take_while(|&&byte| is_white(byte));
    &text[..text.len() - white.count()]
}

pub(crate) fn trim(text: &[u8]) -> &[u8] {
    trim_end(trim_start(text))
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Charset([u64; 4]);

impl BitOr for Charset {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self([0, 1, 2, 3].map(|at| self.0[at] | other.0[at]))
    }
}

impl BitAnd for Charset {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        !(!self | !other)
    }
}

impl Not for Charset {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

impl Charset {
    pub(super) const DIGITS: Self = Self([0x3ff << b'0', 0, 0, 0]);
    const LETTERS: Self = Self([0, 0x07ff_fffe_07ff_fffe, 0, 0]);
    const ASCII_WORD: Self = Self([
        Self::DIGITS.0[0],
        Self::LETTERS.0[1] | 1 << (b'_' - 64),
        0,
        0,
    ]);
    /// The bytes of which [`is_word`] holds.
    pub(super) const WORD: Self = Self([Self::ASCII_WORD.0[0], Self::ASCII_WORD.0[1], !0, !0]);

    pub(super) fn of(bytes: impl IntoIterator<Item = u8>) -> Self {
        let mut set = Self::default();
        set.extend(bytes);
        set
    }

    /// Reads a list such as `a-z\#-`, whose special sequences are already codes.
    pub(crate) fn parse(codes: &[u8]) -> Result<Self, &'static str> {
        let mut set = Self::default();
        let mut previous = None;
        for (at, &member) in codes.iter().enumerate() {
            let next = codes.get(at + 1).filter(|&&next| !code::is_special(next));
            match (previous, member, next) {
                _ if code::is_special(member) => set.insert_special(member)?,
                (Some(first), b'-', Some(&last)) => set.extend(first..=last),
                _ => set.extend([member]),
            }
            previous = Some(member).filter(|&member| !code::is_special(member));
        }
        Ok(set)
    }

    fn insert_special(&mut self, special: u8) -> Result<(), &'static str> {
        let letters = (b'a'..=b'z').chain(b'A'..=b'Z');
        match special {
            code::BLANKS => self.extend(*b" \t"),
            code::WHITE => self.extend(*b" \t\n"),
            code::LETTER => self.extend(letters),
            code::LETTER_OR_WHITE => self.extend(letters.chain(*b" \t\n")),
            code::DIGIT => self.extend(b'0'..=b'9'),
            b'\t' | b'\n' => self.extend([special]),
            code::NOT.. => {
                return Err("negated special sequences not allowed in charset specifications");
            }
            _ => return Err("special sequence not allowed in charset specification"),
        }
        Ok(())
    }

    fn extend(&mut self, bytes: impl IntoIterator<Item = u8>) {
        for byte in bytes {
            self.0[usize::from(byte / 64)] |= 1 << (byte % 64);
        }
    }

    pub(super) fn bytes(self) -> impl Iterator<Item = u8> {
        (self.0.into_iter().zip([0, 64, 128, 192])).flat_map(|(mut word, first)| {
            iter::from_fn(move || {
                let bit = (word != 0).then_some(word.trailing_zeros() as u8)?;
                word &= word - 1;
                Some(first + bit)
            })
        })
    }

    #[inline]
    pub(crate) fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte / 64)] >> (byte % 64) & 1 != 0
    }
}

/// What `\i`, `\o` and `\O` match.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Charsets {
    pub(crate) identifier: Charset,
    pub(crate) operator: Charset,
    pub(crate) parenthesis: Charset,
}

impl Default for Charsets {
    fn default() -> Self {
        Self {
            identifier: Charset::ASCII_WORD,
            operator: Charset::of(*b"+-*/\\^<>=`~:.?@#&!%|"),
            parenthesis: Charset::of(*b"()[]{}"),
        }
    }
}

impl Charsets {
    /// Whether the element `code` of a sequence can take `byte`.
    #[inline]
    pub(crate) fn accepts(&self, element: u8, byte: u8) -> bool {
        if !code::is_special(element) {
            return element == byte;
        }
        let is_member = match element & !code::NOT {
            code::BLANKS | code::ANY_BLANKS => matches!(byte, b' ' | b'\t'),
            code::WHITE | code::ANY_WHITE => is_white(byte),
            code::LETTER => byte.is_ascii_alphabetic(),
            code::LETTER_OR_WHITE => byte.is_ascii_alphabetic() || is_white(byte),
            code::DIGIT => byte.is_ascii_digit(),
            code::IDENTIFIER => self.identifier.contains(byte),
            code::OPERATOR => self.operator.contains(byte),
            code::OPERATOR_OR_PARENTHESIS => {
                self.operator.contains(byte) || self.parenthesis.contains(byte)
            }
            literal => literal == byte,
        };
        is_member != (element & code::NOT != 0)
    }

    /// All the bytes that [`Self::accepts`] takes for `element`.
    pub(super) fn members(&self, element: u8) -> Charset {
        if !code::is_special(element) {
            return Charset::of([element]);
        }
        let members = match element & !code::NOT {
            code::BLANKS | code::ANY_BLANKS => Charset::of(*b" \t"),
            code::WHITE | code::ANY_WHITE => Charset::of(*b" \t\n"),
            code::LETTER => Charset::LETTERS,
            code::LETTER_OR_WHITE => Charset::LETTERS | Charset::of(*b" \t\n"),
            code::DIGIT => Charset::DIGITS,
            code::IDENTIFIER => self.identifier,
            code::OPERATOR => self.operator,
            code::OPERATOR_OR_PARENTHESIS => self.operator | self.parenthesis,
            literal => Charset::of([literal]),
        };
        if element & code::NOT == 0 {
            members
        } else {
            !members
        }
    }
}

#[test]
fn sets_agree_with_the_tests_of_single_bytes() {
    let (charsets, all) = (Charsets::default(), || 0..=u8::MAX);
    assert!(
        Charset::WORD
            .bytes()
            .eq(all().filter(|&byte| is_word(byte)))
    );
    for element in all() {
        let accepted = all().filter(|&byte| charsets.accepts(element, byte));
        assert!(charsets.members(element).bytes().eq(accepted), "{element}");
    }
}
