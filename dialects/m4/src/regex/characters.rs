//! Characters and sets of them, in the C locale and in UTF-8.
//!
//! In UTF-8, a byte that is no part of a well-formed character belongs to no set, not even to `.`
//! or `[^a]`. As in GNU m4, only the same byte in the pattern matches it.

use std::ops::RangeInclusive;

/// What one character of a pattern or text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Encoding {
    #[default]
    Bytes,
    Utf8,
}

impl Encoding {
    /// The encoding of the locale that the environment names, as in `LANG=de_DE.UTF-8@euro`.
    pub(crate) fn of_locale(variable: impl Fn(&str) -> Option<Vec<u8>>) -> Self {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(|name| variable(name).filter(|value| !value.is_empty()));
        let is_utf8 =
            |part: &[u8]| part.eq_ignore_ascii_case(b"utf-8") || part.eq_ignore_ascii_case(b"utf8");
        match locale {
            Some(name) if name.split(|byte| b".@".contains(byte)).any(is_utf8) => Self::Utf8,
            _ => Self::Bytes,
        }
    }

    /// Whether the character that ends at `at` belongs to a word.
    pub(super) fn is_word_before(self, text: &[u8], at: usize) -> bool {
        at.checked_sub(1).is_some_and(|last| match self {
            Self::Bytes => self.is_word_at(text, last),
            Self::Utf8 => self.is_word_at(text, character_start(text, last)),
        })
    }

    /// Whether the character at `at` belongs to a word. For the edges of words, GNU reads a
    /// malformed byte as Latin-1.
    pub(super) fn is_word_at(self, text: &[u8], at: usize) -> bool {
        match (text.get(at), self) {
            (Some(&byte @ 0x80..), Self::Utf8) => {
                is_alphanumeric(decode(&text[at..]).unwrap_or(byte.into()))
            }
            (byte, _) => byte.is_some_and(|&byte| ByteSet::WORD.contains(byte)),
        }
    }
}

/// The well-formed UTF-8 character that starts `text`.
pub(super) fn decode(text: &[u8]) -> Option<char> {
    let length = text.first()?.leading_ones().max(1) as usize;
    str::from_utf8(text.get(..length)?).ok()?.chars().next()
}

/// Where the UTF-8 character that holds byte `at` starts. A malformed byte stands alone.
pub(super) fn character_start(text: &[u8], at: usize) -> usize {
    if !matches!(text.get(at), Some(0x80..0xc0)) {
        return at;
    }
    let reaches =
        |&start: &usize| decode(&text[start..]).is_some_and(|c| start + c.len_utf8() > at);
    (at.saturating_sub(3)..at).find(reaches).unwrap_or(at)
}

/// The first of each script's ten decimal digits, beyond ASCII.
#[rustfmt::skip]
const ZEROS: &[u32] = &[
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6,
    0xd66, 0xde6, 0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0,
    0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0,
    0xaa50, 0xabf0, 0xff10, 0x104a0, 0x10d30, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450,
    0x114d0, 0x11650, 0x116c0, 0x11730, 0x118e0, 0x11950, 0x11c50, 0x11d50, 0x11da0, 0x16a60, 0x16ac0,
    0x16b50, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e950, 0x1fbf0,
];

/// The C library's letters and digits. Unlike Rust's, they leave out numbers such as `²` and `½`.
pub(super) fn is_alphanumeric(character: char) -> bool {
    let is_digit = |&zero: &u32| (zero..zero + 10).contains(&character.into());
    character.is_alphabetic() || (character.is_numeric() && ZEROS.iter().any(is_digit))
}

/// The C library's white space, which leaves out the spaces that do not break a line.
pub(super) fn is_space(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\u{85}' | '\u{a0}' | '\u{2007}' | '\u{202f}')
}

/// Tells whether a character beyond ASCII is in a class, such as `\w`.
pub(super) type Property = fn(char) -> bool;

/// What `.`, `\w` or a bracket expression matches.
#[derive(Clone, Debug, Default)]
pub(super) struct CharSet {
    /// The members that take one byte. In UTF-8, only ASCII counts here.
    pub(super) bytes: ByteSet,
    /// The other members, which only UTF-8 has.
    ranges: Vec<RangeInclusive<char>>,
    properties: Vec<Property>,
    /// Whether `ranges` and `properties` list the characters that are not members.
    negated: bool,
}

impl CharSet {
    /// `.`: anything but a newline.
    pub(super) fn dot() -> Self {
        let mut newline = Self::default();
        newline.add_range('\n'..='\n');
        newline.complement()
    }

    /// `\w`: letters, digits and the underscore.
    pub(super) fn word() -> Self {
        let mut set = Self::default();
        set.add_class(ByteSet::WORD, is_alphanumeric);
        set
    }

    /// `\s`
    pub(super) fn space() -> Self {
        let mut set = Self::default();
        set.add_class(ByteSet::of(b"\t\r  "), is_space);
        set
    }

    /// Adds a range of code points. Outside UTF-8, a byte is the code point of the same number.
    pub(super) fn add_range(&mut self, range: RangeInclusive<char>) {
        if let Ok(low) = u8::try_from(*range.start()) {
            let high = u8::try_from(*range.end()).unwrap_or(u8::MAX);
            self.bytes.add(ByteSet::of(&[low, high]));
        }
        if !range.end().is_ascii() {
            self.ranges.push(range);
        }
    }

    pub(super) fn add_class(&mut self, ascii: ByteSet, others: Property) {
        self.bytes.add(ascii);
        self.properties.push(others);
    }

    /// All other characters. Nothing may be added to the result.
    pub(super) fn complement(self) -> Self {
        Self {
            bytes: self.bytes.complement(),
            negated: !self.negated,
            ..self
        }
    }

    pub(super) fn is_ascii(&self) -> bool {
        self.ranges.is_empty() && self.properties.is_empty() && !self.negated
    }

    /// The length of the UTF-8 character that starts `text`, if it is a member.
    #[inline]
    pub(super) fn member_length(&self, text: &[u8]) -> Option<usize> {
        let first = *text.first()?;
        if first.is_ascii() {
            return self.bytes.contains(first).then_some(1);
        }
        let character = decode(text)?;
        let is_listed = self.ranges.iter().any(|range| range.contains(&character))
            || self.properties.iter().any(|has| has(character));
        (is_listed != self.negated).then(|| character.len_utf8())
    }

    /// The members that are ASCII.
    pub(super) fn ascii(&self) -> ByteSet {
        self.bytes.without(ByteSet::of(b"\x80\xff"))
    }

    /// About how many bytes of memory the set takes.
    pub(super) fn size(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.ranges) + size_of_val(&*self.properties)
    }
}

/// A set of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ByteSet([u64; 4]);

impl ByteSet {
    const WORD: ByteSet = ByteSet::of(b"09AZaz__");
    /// The bytes that start a UTF-8 character beyond ASCII, and those that continue it.
    pub(super) const LEADING: ByteSet = ByteSet::of(b"\xc2\xf4");
    pub(super) const CONTINUING: ByteSet = ByteSet::of(b"\x80\xbf");

    /// The set of the ranges that `bounds` lists as pairs. A backward range is empty.
    pub(super) const fn of(mut bounds: &[u8]) -> ByteSet {
        let mut words = [0; 4];
        while let [low, high, rest @ ..] = bounds {
            let mut byte = *low as usize;
            while byte <= *high as usize {
                words[byte / 64] |= 1 << (byte % 64);
                byte += 1;
            }
            bounds = rest;
        }
        ByteSet(words)
    }

    pub(super) const fn complement(self) -> ByteSet {
        let [a, b, c, d] = self.0;
        ByteSet([!a, !b, !c, !d])
    }

    pub(super) fn add(&mut self, other: ByteSet) {
        for (word, more) in self.0.iter_mut().zip(other.0) {
            *word |= more;
        }
    }

    fn without(self, other: ByteSet) -> ByteSet {
        ByteSet(std::array::from_fn(|word| self.0[word] & !other.0[word]))
    }

    #[inline]
    pub(super) fn contains(&self, byte: u8) -> bool {
        (self.0[usize::from(byte / 64)] >> (byte % 64)) & 1 != 0
    }

    /// The offset of the first member in `text`.
    pub(super) fn find(&self, text: &[u8]) -> Option<usize> {
        text.iter().position(|&byte| self.contains(byte))
    }

    /// The number of members that `text` starts with.
    pub(super) fn span(&self, text: &[u8]) -> usize {
        self.complement().find(text).unwrap_or(text.len())
    }
}
