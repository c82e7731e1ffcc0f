//! Matching a mode's delimiters against a text.
//!
//! gpp 2.27 reads a byte at a time, and counts a line whenever it reads past a newline. So its line
//! numbers depend on how far it has looked ahead. To give the same numbers, a cursor looks at the
//! same bytes, and remembers the furthest. That position also shows when a match ran into the end
//! of the part of a file that has been read, and must be tried again with more.

use std::ops::Range;

use macrobox_kernel::bytes::scan::word_length;

use super::memo::{Memo, SHORTEST};
use crate::syntax::charset::{is_white, is_word};
use crate::syntax::{Context, Mode, Sequence, code};

/// What the scanning of a text leaves behind, besides its result.
pub(crate) struct Findings {
    /// The most arguments that the memory limit has room for.
    pub(crate) most_arguments: usize,
    /// The spans of arguments are pushed here.
    pub(crate) arguments: Vec<Range<usize>>,
    pub(crate) suspects: Vec<Suspect>,
    /// The end of the name of the last user macro whose arguments were never closed.
    pub(crate) unclosed_call: Option<usize>,
}

impl Findings {
    pub(crate) fn within(memory: usize) -> Self {
        Self {
            most_arguments: memory / size_of::<Range<usize>>(),
            arguments: Vec::new(),
            suspects: Vec::new(),
            unclosed_call: None,
        }
    }
}

/// A string that holds its warning character.
pub(crate) struct Suspect {
    pub(crate) start: usize,
    /// [`Cursor::seen`] when the warning character was found.
    pub(crate) seen: usize,
}

/// A syntax error in the text.
pub(crate) struct Fault {
    pub(crate) message: &'static str,
    /// Where the trouble most likely began, and why that is thought.
    pub(crate) culprit: Option<(usize, &'static str)>,
}

pub(crate) type Scanned<T> = Result<T, Box<Fault>>;

#[cold]
pub(super) fn fault<T>(
    message: &'static str,
    culprit: Option<(usize, &'static str)>,
) -> Scanned<T> {
    Err(Box::new(Fault { message, culprit }))
}

/// A text and the mode that it is read in. Positions are offsets into `buffer`.
pub(crate) struct Cursor<'a> {
    pub(crate) buffer: &'a [u8],
    pub(crate) memo: &'a Memo,
    /// `buffer`, up to the end of the text.
    pub(crate) text: &'a [u8],
    /// Where the text begins. A context check sees a newline before it.
    pub(crate) start: usize,
    pub(crate) mode: &'a Mode,
    /// Which modifier of a comment applies. `None` within a string, where there are no comments.
    pub(crate) context: Option<Context>,
    /// One more than the last position looked at.
    pub(crate) seen: usize,
    pub(crate) findings: &'a mut Findings,
}

impl Cursor<'_> {
    /// The byte at `at`. The end of the text looks like a NUL, and a NUL ends any construct.
    #[inline(always)]
    pub(super) fn peek(&mut self, at: usize) -> u8 {
        self.seen = self.seen.max(at + 1);
        self.text.get(at).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn word_end(&mut self, at: usize) -> usize {
        let length = self.buffer.get(at..).and_then(word_length);
        let mut end = length.map_or(at, |length| self.text.len().min(at + length));
        while is_word(self.peek(end)) {
            end += 1;
        }
        end
    }

    /// The end of the name at `at`: a word, or the quote character with the text that it protects.
    #[inline(always)]
    pub(super) fn name_end(&mut self, at: usize) -> usize {
        match self.word_end(at) {
            end if end == at && Some(self.peek(at)) == self.mode.quote => self.quoted_end(at),
            end => end,
        }
    }

    /// The end of the one byte, or the one word, that the quote character at `at` protects.
    pub(super) fn quoted_end(&mut self, at: usize) -> usize {
        self.word_end(at + 1).max(self.past_quoted(at + 1))
    }

    /// The end of the match of `codes` at `at`.
    #[inline(always)]
    pub(super) fn matches(&mut self, codes: &[u8], mut at: usize) -> Option<usize> {
        for &element in codes {
            at = if code::is_special(element) {
                self.matches_special(element, at)?
            } else if self.peek(at) == element {
                at + 1
            } else {
                return None;
            };
        }
        Some(at)
    }

    fn matches_special(&mut self, element: u8, at: usize) -> Option<usize> {
        let charsets = &self.mode.charsets;
        if !code::repeats(element) {
            // Before gpp 2.27 decides that a negated sequence does not match white space, it reads
            // the whole run.
            if code::repeats(element & !code::NOT) {
                self.run_end(element & !code::NOT, at);
            }
            // The end of the text is no letter, so it matches `\!a`.
            let end = self.text.len().min(at + 1);
            return charsets.accepts(element, self.peek(at)).then_some(end);
        }
        let end = self.run_end(element, at);
        (end > at || code::is_optional(element)).then_some(end)
    }

    /// The end of the white space at `at` that `element` repeats over.
    #[inline(always)]
    fn run_end(&mut self, element: u8, at: usize) -> usize {
        let mut end = at;
        while self.mode.charsets.accepts(element, self.peek(end)) {
            end += 1;
            if end - at == SHORTEST {
                end = self.long_run_end(element, end).min(self.text.len());
            }
        }
        end
    }

    /// Matches a start sequence, whose first element may be a context check.
    #[inline(always)]
    pub(super) fn opens(&mut self, sequence: &Sequence, at: usize) -> Option<usize> {
        let (check, codes) = sequence.split_context();
        match check {
            Some(element) if !self.follows(element, at) => None,
            _ => self.matches(codes, at),
        }
    }

    fn follows(&self, element: u8, at: usize) -> bool {
        let before = self.text[self.start..at].last().unwrap_or(&b'\n');
        code::is_optional(element) || self.mode.charsets.accepts(element, *before)
    }

    /// Matches an end sequence. A lone newline may be missing from the end of the text.
    #[inline(always)]
    pub(super) fn closes(&mut self, sequence: &Sequence, at: usize) -> Option<usize> {
        if sequence.is_newline() && self.peek(at) == 0 {
            return Some(at);
        }
        let end = self.matches(sequence.codes(), at)?;
        // Where `\w` has matched nothing, the white space before it is given back.
        let preserved = self.mode.preserve_lf
            && (end > at || sequence.first().is_some_and(code::is_optional))
            && end > self.start
            && is_white(self.text[end - 1]);
        Some(end - usize::from(preserved))
    }

    /// The position after the byte at `at`, which a quote character protects.
    #[inline]
    pub(super) fn past_quoted(&mut self, at: usize) -> usize {
        at + usize::from(self.peek(at) != 0)
    }
}
