//! Syntax specifiers: the delimiters of calls, comments and strings.
//!
//! A specifier is stored as one byte for each element. Special sequences such as `\b` get the same
//! codes as in gpp 2.27, because the codes can reach the output: an alias is joined to its
//! arguments with the specifiers as they are stored.

use std::rc::Rc;

use super::charset::{Charset, Charsets, is_word};

pub(crate) mod code {
    pub(crate) const BLANKS: u8 = 1;
    pub(crate) const ANY_BLANKS: u8 = 2;
    pub(crate) const WHITE: u8 = 3;
    pub(crate) const ANY_WHITE: u8 = 4;
    pub(crate) const LETTER: u8 = 5;
    pub(crate) const LETTER_OR_WHITE: u8 = 6;
    pub(crate) const DIGIT: u8 = 7;
    pub(crate) const IDENTIFIER: u8 = 8;
    pub(crate) const OPERATOR: u8 = 11;
    pub(crate) const OPERATOR_OR_PARENTHESIS: u8 = 12;
    /// Added to a code, or to a tab or newline, to negate it.
    pub(crate) const NOT: u8 = 0x80;

    #[inline(always)]
    pub(crate) const fn is_special(code: u8) -> bool {
        code & !NOT < b' '
    }

    /// Whether the element may match nothing.
    #[inline(always)]
    pub(crate) const fn is_optional(code: u8) -> bool {
        matches!(code, ANY_BLANKS | ANY_WHITE)
    }

    /// Whether the element takes as many bytes as it can.
    #[inline(always)]
    pub(crate) const fn repeats(code: u8) -> bool {
        matches!(code, BLANKS..=ANY_WHITE)
    }
}

/// Where a specifier is written, which decides what a backslash means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    /// The shell has undone `\\` and `\"`, and other backslashes stand for themselves.
    CommandLine,
    CString,
}

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Sequence(Rc<[u8]>);

impl Sequence {
    /// A specifier that is built in, and so known to be well-formed.
    pub(super) fn standard(text: &str) -> Self {
        Self::parse(text.as_bytes(), Notation::CommandLine).unwrap_or_default()
    }

    pub(crate) fn parse(mut text: &[u8], notation: Notation) -> Result<Self, &'static str> {
        let mut codes = Vec::new();
        while let Some((&byte, rest)) = text.split_first() {
            let (code, length) = match byte {
                b'\\' => escape(rest, notation)?,
                b' ' => (code::BLANKS, 0),
                b'\t' | b'\n' => (byte, 0),
                _ if code::is_special(byte) => {
                    return Err("character not allowed in syntax specifier");
                }
                _ => (byte, 0),
            };
            codes.push(code);
            text = &rest[length..];
        }
        Ok(Self(codes.into()))
    }

    /// Like [`Self::parse`], for a specifier that must not look like part of a name.
    pub(crate) fn delimiter(text: &[u8], notation: Notation) -> Result<Self, &'static str> {
        if text.first().is_some_and(|&byte| is_word(byte)) {
            return Err("character not allowed to start a syntax specifier");
        }
        Self::parse(text, notation)
    }

    #[inline(always)]
    pub(crate) fn codes(&self) -> &[u8] {
        &self.0
    }

    pub(crate) fn first(&self) -> Option<u8> {
        self.0.first().copied()
    }

    /// Splits a start sequence into its check on the byte before the match, and the rest.
    #[inline(always)]
    pub(crate) fn split_context(&self) -> (Option<u8>, &[u8]) {
        match &*self.0 {
            [first, rest @ ..] if code::is_special(*first) => (Some(*first), rest),
            codes => (None, codes),
        }
    }

    #[inline(always)]
    pub(crate) fn is_newline(&self) -> bool {
        matches!(*self.0, [b'\n'])
    }

    /// Whether the sequence matches white space and nothing else.
    pub(crate) fn is_white(&self) -> bool {
        (self.0.iter()).all(|&code| code::repeats(code) || matches!(code, b'\t' | b'\n'))
    }
}

/// The code for the text after a backslash, and how much of that text it takes.
fn escape(text: &[u8], notation: Notation) -> Result<(u8, usize), &'static str> {
    let known = match text {
        [b'!', b'w' | b'W', ..] => return Err("\\w and \\W cannot be negated"),
        [b'!', letter, ..] => special(*letter).map(|code| (code | code::NOT, 2)),
        [byte @ (b'\\' | b'"'), ..] if notation == Notation::CString => Some((*byte, 1)),
        [letter, ..] => special(*letter).map(|code| (code, 1)),
        [] => None,
    };
    match notation {
        Notation::CommandLine => Ok(known.unwrap_or((b'\\', 0))),
        Notation::CString => known.ok_or("unknown escape sequence in syntax specifier"),
    }
}

fn special(letter: u8) -> Option<u8> {
    Some(match letter {
        b'b' => code::BLANKS,
        b'w' => code::ANY_BLANKS,
        b'B' => code::WHITE,
        b'W' => code::ANY_WHITE,
        b'a' => code::LETTER,
        b'A' => code::LETTER_OR_WHITE,
        b'#' => code::DIGIT,
        b'i' => code::IDENTIFIER,
        b't' => b'\t',
        b'n' => b'\n',
        b'r' => b'\r',
        b'o' => code::OPERATOR,
        b'O' => code::OPERATOR_OR_PARENTHESIS,
        _ => return None,
    })
}

/// The bytes that a match of `codes` can begin with, and whether a match can also be empty.
pub(super) fn first_bytes(codes: &[u8], charsets: &Charsets) -> (Charset, bool) {
    let mut bytes = Charset::default();
    let can_be_empty = codes.iter().all(|&element| {
        bytes = bytes | charsets.members(element);
        code::is_optional(element)
    });
    (bytes, can_be_empty)
}
