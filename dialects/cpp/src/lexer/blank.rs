//! White space and comments.

use macrobox_kernel::bytes::BLOCK;
use macrobox_kernel::bytes::simd::Block;
use macrobox_kernel::token::RunPosition;

use super::rules::LineComments;
use super::{Lexer, Mode};
use crate::config::warnings::{Level, Warning};

impl Lexer {
    /// Moves to the next lexeme or newline, and returns whether that skipped anything.
    #[inline(always)]
    pub fn skip_blank(&mut self, mode: Mode) -> bool {
        let start = self.at;
        self.at += usize::from(self.peek() == b' ');
        if matches!(self.peek(), b' ' | b'\t' | b'/' | 0 | 0x0b | 0x0c) {
            self.skip_more_blank(mode);
        }
        self.at != start
    }

    #[inline(never)]
    fn skip_more_blank(&mut self, mode: Mode) {
        loop {
            match self.peek() {
                b' ' | b'\t' => {
                    self.at += Block::at(&self.text, self.at)
                        .any_of(*b" \t")
                        .trailing_ones() as usize
                }
                b'/' if !mode.keeps_comments && self.skip_comment(mode) => {}
                byte @ (0 | 0x0b | 0x0c) => {
                    let position = self.position();
                    if byte == 0 {
                        self.report(Level::WARNING, position, "null character ignored");
                    } else if mode.in_directive {
                        self.report(
                            Level::STRICT,
                            position,
                            "form feed or vertical tab in a directive",
                        );
                    }
                    self.at += 1;
                }
                _ => return,
            }
        }
    }

    /// Skips the comment that starts at this `/`, if one does.
    #[inline]
    pub(super) fn skip_comment(&mut self, mode: Mode) -> bool {
        match self.byte(self.at + 1) {
            b'*' => {
                let position = self.position();
                self.skip_block_comment(position)
            }
            b'/' if self.rules.line_comments == LineComments::Allowed
                || self.admits_line_comment(mode) =>
            {
                self.skip_line_comment()
            }
            _ => return false,
        }
        true
    }

    #[cold]
    fn admits_line_comment(&mut self, mode: Mode) -> bool {
        let could_divide = mode.in_directive || mode.skipping || self.byte(self.at + 2) == b'*';
        let (level, from_now_on) = match self.rules.line_comments {
            LineComments::Extension => (Level::STRICT, LineComments::Allowed),
            LineComments::Incompatible { is_c90 } => (
                Level::Warning(Warning::C90C99Compat),
                if is_c90 {
                    LineComments::Forgiven
                } else {
                    LineComments::Allowed
                },
            ),
            LineComments::Forbidden if !could_divide => (Level::Error, LineComments::Forgiven),
            other => return other == LineComments::Forgiven && !could_divide,
        };
        let position = self.position();
        self.report(level, position, "ISO C90 has no // comments");
        self.rules.line_comments = from_now_on;
        true
    }

    fn skip_line_comment(&mut self) {
        let position = self.position();
        self.at += memchr::memchr(b'\n', &self.text[self.at..]).unwrap_or(0);
        if self.at >= self.note_at {
            self.pass_notes(self.at, true);
            if self.line != position.line {
                self.report(
                    Level::Warning(Warning::Comment),
                    position,
                    "a // comment goes on to the next line",
                );
            }
        }
    }

    pub(super) fn skip_block_comment(&mut self, position: RunPosition) {
        let body = self.at + 2;
        let (mut at, mut lines, mut line_start) = (body, 0, self.line_start);
        let close = loop {
            if at >= self.end {
                break None;
            }
            let block = Block::at(&self.text, at);
            let closes = block.any_of(*b"*") & Block::at(&self.text, at + 1).any_of(*b"/");
            // The newlines before the first `*/`, or all of the block's if it has none.
            let newlines = block.any_of(*b"\n") & (closes ^ closes.wrapping_sub(1));
            lines += newlines.count_ones();
            if newlines != 0 {
                line_start = at + BLOCK - newlines.leading_zeros() as usize;
            }
            if closes != 0 {
                break Some(at + closes.trailing_zeros() as usize + 2);
            }
            at += BLOCK;
        };
        match close {
            Some(end) if end < self.note_at && !self.opens_comment_within(body, end) => {
                (self.at, self.line, self.line_start) = (end, self.line + lines, line_start);
            }
            Some(end) if !self.opens_comment_within(body, end) => {
                for newline in memchr::memchr_iter(b'\n', &self.text[body..end]).collect::<Vec<_>>()
                {
                    self.pass_notes(body + newline, true);
                    (self.line, self.line_start) = (self.line + 1, body + newline + 1);
                }
                self.pass_notes(end, true);
                self.at = end;
            }
            Some(end) => self.walk_comment(body, end),
            None => {
                self.walk_comment(body, self.end - 1);
                self.report(Level::Error, position, "the comment is never closed");
            }
        }
    }

    fn opens_comment_within(&self, body: usize, end: usize) -> bool {
        let comment = &self.text[body..end];
        self.rules.warns_of_comments
            && memchr::memchr_iter(b'/', comment).any(|at| comment.get(at + 1) == Some(&b'*'))
    }

    /// Goes through a comment byte by byte, for its notes and warnings.
    #[cold]
    fn walk_comment(&mut self, body: usize, end: usize) {
        for at in body..end {
            match self.text[at..] {
                [b'\n', ..] => {
                    self.pass_notes(at, true);
                    (self.line, self.line_start) = (self.line + 1, at + 1);
                }
                [b'/', b'*', after, ..] if after != b'/' && at > body && at + 1 < end => {
                    self.report(
                        Level::Warning(Warning::Comment),
                        self.position_of(at),
                        "/* within a comment",
                    );
                }
                _ => {}
            }
        }
        self.pass_notes(end, true);
        self.at = end;
    }
}
