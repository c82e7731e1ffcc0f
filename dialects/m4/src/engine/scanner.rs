//! Lexing in any syntax: words, quoted strings and comments, wherever the window ends.
//!
//! At any byte a comment is tried first, then a word, then a quote.

use macrobox_kernel::bytes::scan::{find_close, word_length};

use crate::diagnostics::Result;
use crate::state::State;
use crate::syntax::Syntax;

/// A delimiter of the current syntax.
type Delimiter = fn(&Syntax) -> &[u8];

const COMMENT_OPENER: Delimiter = |syntax| syntax.comments()[0];
const OPEN_QUOTE: Delimiter = |syntax| syntax.quotes()[0];

impl State<'_> {
    /// The next byte, left unread.
    #[inline]
    pub(crate) fn peek(&mut self) -> Result<Option<u8>> {
        loop {
            let next = self.input.window().first().copied();
            if next.is_some() || !self.widen()? {
                return Ok(next);
            }
        }
    }

    /// Brings the whole next word into the window, and tells its length.
    pub(crate) fn whole_word(&mut self) -> Result<usize> {
        let mut known = 0;
        loop {
            if let Some(more) = word_length(&self.input.window()[known..]) {
                return Ok(known + more);
            }
            known = self.input.window().len();
            self.check_reading(0)?;
            if !self.widen()? {
                return Ok(known);
            }
        }
    }

    /// Reads ahead only while the input matches, so a terminal is not kept waiting.
    #[inline(never)]
    fn looking_at(&mut self, offset: usize, delimiter: Delimiter) -> Result<bool> {
        loop {
            let (window, wanted) = (&self.input.window()[offset..], delimiter(&self.syntax));
            if window.len() >= wanted.len() {
                return Ok(!wanted.is_empty() && window.iter().zip(wanted).all(|(a, b)| a == b));
            }
            if !wanted.starts_with(window) || !self.widen()? {
                return Ok(false);
            }
        }
    }

    pub(crate) fn at_comment(&mut self) -> Result<bool> {
        self.looking_at(0, COMMENT_OPENER)
    }

    pub(crate) fn at_quote(&mut self) -> Result<bool> {
        self.looking_at(0, OPEN_QUOTE)
    }

    /// Whether `byte`, at `offset` in the window, starts neither a comment nor a string.
    #[inline(always)]
    pub(crate) fn stands_alone(&mut self, offset: usize, byte: u8) -> Result<bool> {
        Ok(!self.syntax.class(byte).may_delimit()
            || !(self.looking_at(offset, COMMENT_OPENER)?
                || self.looking_at(offset, OPEN_QUOTE)?))
    }

    /// Reads a comment, delimiters included, whose first byte is consumed.
    pub(crate) fn read_comment(&mut self, text: &mut Vec<u8>) -> Result {
        let opener = self.syntax.comments()[0];
        text.extend_from_slice(opener);
        self.input.advance(opener.len() - 1);
        loop {
            let (window, closer) = (self.input.window(), self.syntax.comments()[1]);
            let length = closer
                .first()
                .and_then(|&first| memchr::memchr(first, window))
                .unwrap_or(window.len());
            text.extend_from_slice(self.input.take(length));
            if self.peek()?.is_none() {
                return match self.flavor.comment_may_end_input {
                    true => Ok(()),
                    false => Err(self.unclosed_comment()),
                };
            }
            self.check_reading(text.len())?;
            if self.looking_at(0, |syntax| syntax.comments()[1])? {
                text.extend_from_slice(self.input.take(self.syntax.comments()[1].len()));
                return Ok(());
            }
            text.extend_from_slice(self.input.take(1));
        }
    }

    /// Reads on in a string that is `depth` quotes deep: up to its end, which
    /// makes `depth` zero, or up to a list that stands in it.
    pub(crate) fn read_string(&mut self, depth: &mut usize, text: &mut Vec<u8>) -> Result {
        while *depth > 0 {
            if self.input.window().is_empty() {
                if self.input.next_list().is_some() {
                    break;
                } else if !self.widen()? {
                    return Err(self.unclosed_string(text));
                }
                self.check_reading(text.len())?;
            } else if let [&[open], &[close]] = self.syntax.quotes() {
                let window = self.input.window();
                let close = find_close(window, open, close, depth);
                text.extend_from_slice(self.input.take(close.unwrap_or(window.len())));
                self.input.advance(close.is_some().into());
            } else {
                self.read_to_long_quote(depth, text)?;
            }
        }
        Ok(())
    }

    /// One step through a string with any quotes; a close quote wins over an open one.
    fn read_to_long_quote(&mut self, depth: &mut usize, text: &mut Vec<u8>) -> Result {
        let [open, close] = self.syntax.quotes();
        let window = self.input.window();
        let found = memchr::memchr2(open[0], *close.first().unwrap_or(&open[0]), window);
        let (open, close) = (open.len(), close.len());
        text.extend_from_slice(self.input.take(found.unwrap_or(window.len())));
        if found.is_none() {
            return Ok(());
        }
        let length = if self.looking_at(0, |syntax| syntax.quotes()[1])? {
            *depth -= 1;
            close
        } else if self.at_quote()? {
            *depth += 1;
            open
        } else {
            1
        };
        let delimiter = self.input.take(length);
        if *depth > 0 {
            text.extend_from_slice(delimiter);
        }
        Ok(())
    }
}
