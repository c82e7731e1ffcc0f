//! Numbers, strings, character constants and header names.

use std::ops::Range;

use macrobox_kernel::token::RunPosition;

use super::{Lexer, Mode, splices};
use crate::config::features::Feature;
use crate::config::warnings::{Level, Warning};
use crate::token::Kind;

/// The longest delimiter of a raw string.
const DELIMITER_LIMIT: usize = 16;

impl Lexer {
    pub(super) fn number(&mut self, mode: Mode) -> Kind {
        let (start, mut is_extended) = (self.at, false);
        self.at += 1;
        loop {
            self.at = self.word_end(self.at);
            let follows_separator = self.at >= 2 && self.byte(self.at - 2) == b'\'';
            match [self.byte(self.at - 1), self.peek()] {
                [_, b'.'] => self.at += 1,
                [b'e' | b'E', b'+' | b'-'] if !follows_separator => self.at += 1,
                [b'p' | b'P', b'+' | b'-'] if !follows_separator && self.rules.binary_exponents => {
                    self.at += 1
                }
                [_, b'\''] if self.rules.digit_separators && self.digit_separators() => {}
                [_, b'$' | b'\\' | 0x80..] if self.extended_character(false, mode) => {
                    is_extended = true
                }
                _ => break,
            }
        }
        if is_extended {
            self.check_normal_form(start, mode);
        }
        Kind::Number
    }

    /// Takes the apostrophes here, if the number goes on after them.
    fn digit_separators(&mut self) -> bool {
        let count = self.text[self.at..]
            .iter()
            .take_while(|&&byte| byte == b'\'')
            .count();
        let goes_on = self.word_end(self.at + count) > self.at + count;
        if goes_on {
            if count > 1 {
                self.report(
                    Level::Error,
                    self.position_of(self.at),
                    "two digit separators in a row",
                );
            }
            self.at += count;
        }
        goes_on
    }

    /// Lexes a literal with a prefix, such as `u8"a"`, if the word just read is such a prefix.
    pub(super) fn prefixed_literal(
        &mut self,
        start: usize,
        position: RunPosition,
        mode: Mode,
    ) -> Option<(Kind, Range<usize>)> {
        let rules = self.rules;
        let is_prefix = match (&self.text[start..self.at], self.peek()) {
            (b"R" | b"LR" | b"uR" | b"UR" | b"u8R", b'"') if rules.raw_strings => {
                return Some(self.raw_string(start, position, mode));
            }
            (b"L", b'"' | b'\'') => true,
            (b"u" | b"U", b'"' | b'\'') | (b"u8", b'"') => rules.unicode_literals,
            (b"u8", b'\'') => rules.utf8_characters,
            _ => false,
        };
        is_prefix.then(|| (self.quoted(position, mode), start..self.at))
    }

    /// From an opening quote to its partner. Without one, the rest of the line is one lexeme.
    pub(super) fn quoted(&mut self, position: RunPosition, mode: Mode) -> Kind {
        let quote = self.peek();
        let mut has_null = false;
        let kind = loop {
            self.at += 1;
            match self.peek() {
                b'\n' => break Kind::Other,
                b'\\' if !mode.header_names && self.byte(self.at + 1) != b'\n' => self.at += 1,
                0 => has_null = true,
                byte if byte == quote => {
                    self.at += 1;
                    break if quote == b'"' {
                        Kind::String
                    } else {
                        Kind::Character
                    };
                }
                _ => {}
            }
        };
        if has_null && !mode.skipping {
            self.report(Level::WARNING, position, "null character kept in a literal");
        }
        if kind == Kind::Other && !self.rules.assembler {
            self.report(
                Level::PEDANTIC,
                position,
                format!("the {} is never closed", char::from(quote)),
            );
        }
        kind
    }

    pub(super) fn header_name(&mut self) -> bool {
        let length = memchr::memchr2(b'>', b'\n', &self.text[self.at..]).unwrap_or(0);
        let is_closed = self.byte(self.at + length) == b'>';
        if is_closed {
            self.at += length + 1;
        }
        is_closed
    }

    /// The word that touches the literal just read: its suffix, unless it is a macro.
    pub fn suffix(&self) -> &[u8] {
        let is_word = self.rules.sees_suffixes && !self.peek().is_ascii_digit();
        &self.text[self.at..if is_word {
            self.word_end(self.at)
        } else {
            self.at
        }]
    }

    pub fn skip_suffix(&mut self) {
        self.at += self.suffix().len();
    }

    #[cold]
    fn raw_string(
        &mut self,
        start: usize,
        position: RunPosition,
        mode: Mode,
    ) -> (Kind, Range<usize>) {
        let opening = self.at + 1;
        let excluded: &[u8] = match self.rules.features.has(Feature::WideRawDelimiters) {
            true => b"()\\",
            false => b"()\\$@`",
        };
        let is_allowed = |byte: &&u8| byte.is_ascii_graphic() && !excluded.contains(byte);
        let length = self.text[opening..]
            .iter()
            .take(DELIMITER_LIMIT)
            .take_while(is_allowed)
            .count();
        let limit = if mode.in_directive {
            opening + memchr::memchr(b'\n', &self.text[opening..]).unwrap_or(0)
        } else {
            self.end - 1
        };
        let (mut kind, end) = if self.byte(opening + length) == b'(' {
            (
                Kind::String,
                self.raw_string_end(opening..opening + length, limit),
            )
        } else {
            self.report(Level::Error, position, "bad delimiter of a raw string");
            let quote = memchr::memchr(b'"', &self.text[opening..limit]);
            (Kind::Other, quote.map(|quote| opening + quote + 1))
        };
        let is_closed = end.is_some();
        if !is_closed {
            self.ends_input = !mode.in_directive;
            kind = if mode.in_directive {
                Kind::Other
            } else {
                Kind::End
            };
        }
        let end = end.unwrap_or(limit);
        // Splices in the prefix stay removed.
        self.pass_notes(self.at, false);
        let is_changed = self.note_at < end;
        let problems = self.problems.len();
        for at in opening..end {
            self.pass_notes(at, false);
            if self.byte(at) == b'\n' {
                (self.line, self.line_start) = (self.line + 1, at + 1);
            }
        }
        if kind == Kind::End {
            self.pass_notes(end, false);
        }
        // A raw string keeps its trigraphs, so they draw no warning.
        let noted = self.problems.split_off(problems).into_iter();
        self.problems
            .extend(noted.filter(|problem| problem.level != Level::Warning(Warning::Trigraphs)));
        if !is_closed {
            self.report(Level::Error, position, "the raw string is never closed");
        }
        self.at = end;
        if !is_changed {
            return (kind, start..end);
        }
        let restored = [&self.text[start..opening], &self.original(opening..end)].concat();
        let first = self.text.len();
        self.text.extend(restored);
        (kind, first..splices::pad(&mut self.text))
    }

    /// The offset just past a raw string's closing quote. The delimiter must close the string in
    /// the file's own bytes, before splices were removed.
    fn raw_string_end(&self, delimiter: Range<usize>, limit: usize) -> Option<usize> {
        let closing = [b")", &self.text[delimiter.clone()], b"\""].concat();
        let mut starts = memchr::memmem::find_iter(&self.text[delimiter.end..limit], &closing)
            .map(|at| delimiter.end + at);
        let start = starts.find(|&at| self.original(at + 1..at + closing.len()) == closing[1..])?;
        Some(start + closing.len())
    }
}
