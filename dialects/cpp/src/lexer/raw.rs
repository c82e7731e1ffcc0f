//! Moving through the text for traditional mode, which cuts it up by rules of its own.

use std::borrow::Cow;

use super::Lexer;

impl Lexer {
    /// The unread text, padding included.
    #[inline(always)]
    pub fn rest(&self) -> &[u8] {
        &self.text[self.at..]
    }

    /// [`Self::rest`], with the line number brought up to date for the splices passed.
    #[inline(always)]
    pub fn rest_after_splices(&mut self) -> &[u8] {
        self.position();
        self.rest()
    }

    /// Moves on within the line.
    #[inline(always)]
    pub fn skip(&mut self, length: usize) {
        self.at += length;
    }

    /// Moves past the comment that starts here, and returns its text. Earlier splices that were not
    /// yet passed count as part of the comment, so messages about it name the line before those
    /// splices.
    pub fn take_comment(&mut self) -> Cow<'_, [u8]> {
        let start = self.at;
        self.skip_block_comment(self.position_of(start));
        self.pass_notes(self.at, true);
        match self.rules.keeps_comments {
            true => self.kept_comment(start..self.at).into(),
            false => self.text[start..self.at].into(),
        }
    }

    /// How much of [`Self::rest`] lies before the next splice and the end.
    pub fn unspliced_length(&self) -> usize {
        self.note_at.min(self.end).saturating_sub(self.at)
    }

    /// From the start of a line, moves over `length` bytes with no splice and `newlines` newlines.
    pub fn skip_lines(&mut self, length: usize, newlines: u32) {
        self.at += length;
        self.line += newlines;
    }

    /// Whether the newline that the lexer stands at is the text's last.
    pub fn is_at_last_newline(&self) -> bool {
        self.at + 1 >= self.end
    }
}
