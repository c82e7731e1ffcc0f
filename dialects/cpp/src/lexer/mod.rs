//! Translation phases 1 to 3: one text, cut into lexemes.
//!
//! The lexer expands no macros and prints nothing. It gives ranges of its text, and leaves its
//! warnings and errors in a list for the preprocessor to report.

mod bidi;
mod blank;
mod escapes;
mod fast_paths;
mod identifiers;
mod line_notes;
mod literals;
mod original_text;
mod punctuators;
mod raw;
mod rules;
mod splices;

use std::ops::Range;

use macrobox_kernel::bytes::BLOCK;
use macrobox_kernel::bytes::simd::Block;
use macrobox_kernel::token::RunPosition;

use crate::config::warnings::Level;
use crate::token::Kind;
use original_text::OriginalText;

pub use escapes::{DELIMITED_ESCAPE_IS_NEW, braced, universal_character};
pub use identifiers::{canonical_name, escape_name};
pub use rules::{LineComments, Rules};
pub use splices::{Cleaning, Note};

/// The warnings that are kept for one lexeme.
const MOST_PROBLEMS: usize = 1000;

#[derive(Clone, Copy)]
pub struct Lexeme {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
    pub spaced: bool,
    pub position: RunPosition,
}

pub struct Problem {
    pub level: Level,
    pub position: RunPosition,
    pub message: String,
}

/// What the lexer is asked to tell apart.
#[derive(Clone, Copy, Default)]
pub struct Mode {
    pub in_directive: bool,
    pub skipping: bool,
    pub keeps_comments: bool,
    /// `<...>` is one lexeme, and a backslash escapes nothing.
    pub header_names: bool,
}

pub struct Lexer {
    /// The text, cleaned of splices and padded. Raw strings that had to be restored follow the
    /// padding.
    text: Vec<u8>,
    end: usize,
    at: usize,
    /// The physical line, counted through the whole run.
    pub line: u32,
    /// The offset that column 1 would have in the cleaned text. It may wrap below zero.
    line_start: usize,
    /// The text before cleaning; empty except under `-C` and `-fdirectives-only`.
    written: OriginalText,
    notes: Vec<Note>,
    next_note: usize,
    /// The offset of the next note, or `usize::MAX` if there is none.
    note_at: usize,
    /// The text had no bytes until it was given its newline.
    pub was_empty: bool,
    /// The blank before the next lexeme has been skipped already.
    pub was_spaced: bool,
    /// An unclosed raw string ran to the end of the text. GCC then does not return to the including
    /// file either.
    pub ends_input: bool,
    pub rules: Rules,
    pub problems: Vec<Problem>,
}

impl Lexer {
    pub fn new(rules: Rules) -> Self {
        Self {
            text: Vec::new(),
            end: 0,
            at: 0,
            line: 0,
            line_start: 0,
            written: OriginalText::default(),
            notes: Vec::new(),
            next_note: 0,
            note_at: usize::MAX,
            was_empty: false,
            was_spaced: false,
            ends_input: false,
            rules,
            problems: Vec::new(),
        }
    }

    /// The emptied buffer, to be filled before [`Self::start`].
    pub fn buffer(&mut self) -> &mut Vec<u8> {
        self.text.clear();
        &mut self.text
    }

    pub fn start(&mut self, line: u32, cleaning: Cleaning) {
        self.notes.clear();
        self.was_empty = self.text.is_empty();
        let written =
            (self.rules.keeps_comments || self.rules.copies_lines).then_some(&mut self.written);
        self.end = splices::clean(&mut self.text, &mut self.notes, cleaning, written);
        if self.rules.keeps_comments {
            self.written
                .note_leftovers(&self.text[..self.end], &mut self.notes);
        }
        if self.rules.warns_of_directions && cleaning != Cleaning::None {
            bidi::note_open(&self.text[..self.end], &mut self.notes);
        }
        self.rewind(RunPosition { line, column: 1 });
    }

    /// Starts on a text that [`Self::save`] cut out of another.
    pub fn restart(&mut self, text: &[u8], notes: &[Note], position: RunPosition) {
        self.buffer().extend_from_slice(text);
        self.text.push(b'\n');
        self.end = splices::pad(&mut self.text);
        self.notes.clear();
        self.notes.extend_from_slice(notes);
        self.rewind(position);
    }

    fn rewind(&mut self, position: RunPosition) {
        (self.at, self.line) = (0, position.line);
        self.line_start = 1_usize.wrapping_sub(position.column.into());
        self.problems.clear();
        self.ends_input = false;
        self.aim_at_note(0);
    }

    /// Copies out the text from `start` to here, with its notes.
    pub fn save(&self, start: usize, text: &mut Vec<u8>, notes: &mut Vec<Note>) {
        text.extend_from_slice(&self.text[start..self.at]);
        let passed = &self.notes[..self.next_note];
        let within = passed
            .iter()
            .rev()
            .take_while(|note| note.at as usize > start)
            .count();
        let shifted = |note: &Note| Note {
            at: note.at - start as u32,
            ..*note
        };
        notes.extend(passed[passed.len() - within..].iter().map(shifted));
    }

    pub fn offset(&self) -> usize {
        self.at
    }

    pub fn spelling(&self, lexeme: Lexeme) -> &[u8] {
        &self.text[lexeme.start..lexeme.end]
    }

    /// The text from `start` on, padding included.
    #[inline(always)]
    pub fn text_from(&self, start: usize) -> &[u8] {
        &self.text[start..]
    }

    /// The next byte, even if it is blank.
    pub fn peek(&self) -> u8 {
        self.byte(self.at)
    }

    #[inline(always)]
    fn byte(&self, at: usize) -> u8 {
        self.text.get(at).copied().unwrap_or(b'\n')
    }

    pub fn is_finished(&self) -> bool {
        self.at >= self.end
    }

    /// Steps over the newline that the lexer stands at. Returns whether a line follows.
    #[inline(always)]
    pub fn next_line(&mut self) -> bool {
        if self.at < self.end {
            self.at += 1;
            self.line += 1;
            self.line_start = self.at;
        }
        self.at < self.end
    }

    /// The next lexeme of the line; at its end, [`Kind::End`] without moving on.
    #[inline(always)]
    pub fn next(&mut self, mode: Mode) -> Lexeme {
        let spaced = self.skip_blank(mode) | std::mem::take(&mut self.was_spaced);
        let (start, position) = (self.at, self.position());
        let lexeme = |kind, range: Range<usize>| Lexeme {
            kind,
            start: range.start,
            end: range.end,
            spaced,
            position,
        };
        let kind = match self.byte(start) {
            b'\n' => Kind::End,
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                self.at = self.word_end(start);
                if !matches!(self.peek(), b'"' | b'\'' | b'$' | b'\\' | 0x80..) {
                    Kind::Name
                } else if let Some((kind, range)) = self.prefixed_literal(start, position, mode) {
                    return lexeme(kind, range);
                } else {
                    self.identifier(start, mode)
                }
            }
            b'(' | b')' | b',' | b';' | b'[' | b']' | b'{' | b'}' | b'~' | b'?' => {
                self.at += 1;
                Kind::Punctuator
            }
            b'#' | b'*' | b'=' if !matches!(self.byte(start + 1), b'#' | b'=') => {
                self.at += 1;
                Kind::Punctuator
            }
            _ => self.rarer_lexeme(position, mode),
        };
        lexeme(kind, start..self.at)
    }

    #[inline(never)]
    fn rarer_lexeme(&mut self, position: RunPosition, mode: Mode) -> Kind {
        let start = self.at;
        match [self.byte(start), self.byte(start + 1)] {
            [b'0'..=b'9', _] | [b'.', b'0'..=b'9'] => self.number(mode),
            [b'"' | b'\'', _] => self.quoted(position, mode),
            [b'<', _] if mode.header_names && self.header_name() => Kind::HeaderName,
            [b'/', b'*' | b'/'] if self.skip_comment(mode) => Kind::Comment,
            [b'$' | b'\\' | 0x80.., _] => self.identifier(start, mode),
            _ => self.punctuator(),
        }
    }

    #[inline(always)]
    fn word_end(&self, mut at: usize) -> usize {
        loop {
            let length = Block::at(&self.text, at).words().trailing_ones() as usize;
            at += length;
            if length < BLOCK {
                return at;
            }
        }
    }

    /// Where the lexer stands.
    #[inline(always)]
    pub fn position(&mut self) -> RunPosition {
        if self.at >= self.note_at {
            self.pass_notes(self.at, false);
        }
        self.position_of(self.at)
    }

    #[inline(always)]
    fn position_of(&self, at: usize) -> RunPosition {
        let column = at.wrapping_sub(self.line_start).wrapping_add(1);
        RunPosition {
            line: self.line,
            column: column.min(u16::MAX.into()) as u16,
        }
    }

    /// The bytes that the text takes, with its notes and its uncleaned copy.
    pub fn size(&self) -> usize {
        self.text.len() + size_of_val(&self.notes[..]) + self.written.size()
    }

    /// An upper bound of the size that [`Self::start`] can give the text in the buffer. A tight
    /// bound needs a count of the splices and trigraphs, which is skipped if even the worst case
    /// fits in `room`.
    pub fn largest_size(&self, room: usize) -> usize {
        let each = 2 * size_of::<Note>();
        if self.text.len() < room / (2 * each) {
            return 0;
        }
        self.text.len() + memchr::memchr3_iter(b'\\', b'\r', b'?', &self.text).count() * each
    }

    #[cold]
    fn report(&mut self, level: Level, position: RunPosition, message: impl Into<String>) {
        // Bound the list: one comment or literal can hold any number of problems, and none is
        // reported before its end.
        if self.problems.len() >= MOST_PROBLEMS && level != Level::Error {
            return;
        }
        self.problems.push(Problem {
            level,
            position,
            message: message.into(),
        });
    }
}
