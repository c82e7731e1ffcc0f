//! Finding comments and strings.

use std::ops::Range;

use macrobox_kernel::bytes::scan::length_before_any;

use super::cursor::{Cursor, Scanned, Suspect, fault};
use crate::syntax::charset::{is_white, is_word};
use crate::syntax::{Behaviour, Comment, Context, Starts, code};

/// A comment or string in a text.
pub(crate) struct Delimited {
    pub(crate) behaviour: Behaviour,
    pub(crate) contents: Range<usize>,
    pub(crate) end: usize,
}

impl Cursor<'_> {
    /// The comment or string that starts at `at`, if one counts in `context`.
    #[inline(always)]
    pub(super) fn comment(&mut self, at: usize, context: Context) -> Scanned<Option<Delimited>> {
        self.comment_by(at, |comment| comment.modifiers.within(context))
    }

    #[inline(always)]
    pub(super) fn may_start_comment(&mut self, at: usize) -> bool {
        let starts = self.mode.starts[usize::from(self.peek(at))];
        starts & Starts::COMMENT != 0 && self.context.is_some()
    }

    /// The comment or string at `at`, among those that have a `behaviour`.
    #[inline(always)]
    fn comment_by(
        &mut self,
        at: usize,
        behaviour: impl Fn(&Comment) -> Option<Behaviour>,
    ) -> Scanned<Option<Delimited>> {
        if !self.may_start_comment(at) {
            return Ok(None);
        }
        let mode = self.mode;
        for comment in mode.comments.iter().rev() {
            if let Some(behaviour) = behaviour(comment)
                && let Some(inside) = self.opens(&comment.start, at)
            {
                let found = self.find_end(comment, behaviour, at..inside)?;
                // Skip a comment of no length, which gpp 2.27 would find at this position for ever.
                if found.end > at {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    fn find_end(
        &mut self,
        comment: &Comment,
        behaviour: Behaviour,
        opening: Range<usize>,
    ) -> Scanned<Delimited> {
        let macro_quote = self.mode.quote.filter(|_| behaviour.evaluated);
        let mut warning = comment.warning;
        let mut at = opening.end;
        loop {
            at = self.skip_contents(at, comment, [comment.quote, macro_quote, warning]);
            if let Some(end) = self.closes(&comment.end, at) {
                return Ok(Delimited {
                    behaviour,
                    contents: opening.end..at,
                    end,
                });
            }
            let byte = self.peek(at);
            if byte == 0 {
                let culprit = (opening.start, "this comment or string is never closed");
                return fault("Input ended while scanning a comment/string", Some(culprit));
            }
            if warning.take_if(|warning| *warning == byte).is_some() {
                let (start, seen) = (opening.start, self.seen);
                self.findings.suspects.push(Suspect { start, seen });
            }
            at += 1;
            if [comment.quote, macro_quote].contains(&Some(byte)) {
                // Within a string, even a NUL can be quoted.
                self.peek(at);
                at = self.text.len().min(at + 1);
            }
        }
    }

    /// Passes over bytes that neither begin the end of `comment` nor are `notable`.
    fn skip_contents(&self, at: usize, comment: &Comment, notable: [Option<u8>; 3]) -> usize {
        let is_literal = |&first: &u8| first == b'\n' || !code::is_special(first);
        let Some(first) = comment.end.first().filter(is_literal) else {
            return at;
        };
        let [a, b, c] = notable.map(|byte| byte.unwrap_or(0));
        at + length_before_any(&self.text[at..], [first, 0, a, b, c])
    }

    /// Whether there is only white space and comments in a meta-macro's argument.
    pub(super) fn is_blank(&mut self, span: Range<usize>) -> Scanned<bool> {
        let mut at = span.start;
        while at < span.end {
            at = match self.ignored_comments_end(at)? {
                Some(end) => end,
                None if is_white(self.text[at]) => at + 1,
                None => return Ok(false),
            };
        }
        Ok(true)
    }

    /// A body without its comments. The reference does not look for strings here, so it
    /// finds comments within them too, and those may run past the body's end.
    pub(super) fn without_comments(&mut self, body: Range<usize>) -> Scanned<Vec<u8>> {
        let mut kept = Vec::with_capacity(body.len());
        let (mut from, mut at) = (body.start, body.start);
        while at < body.end {
            let byte = self.text[at];
            at = match self.ignored_comments_end(at)? {
                Some(end) => {
                    kept.extend_from_slice(&self.text[from..at]);
                    from = end;
                    end
                }
                None if Some(byte) == self.mode.quote => self.past_quoted(at + 1),
                None if is_word(byte) => self.word_end(at),
                None => at + 1,
            };
        }
        kept.extend_from_slice(self.text.get(from..body.end).unwrap_or_default());
        Ok(kept)
    }

    /// The end of the run of comments at `at` whose modifier for meta-macros is `c`.
    #[inline]
    fn ignored_comments_end(&mut self, at: usize) -> Scanned<Option<usize>> {
        let if_ignored = |comment: &Comment| {
            (comment.modifiers.within(Context::Meta)).filter(|it| it.is_ignored())
        };
        let mut end = at;
        while self.peek(end) != 0
            && let Some(comment) = self.comment_by(end, if_ignored)?
        {
            end = comment.end;
        }
        Ok((end > at).then_some(end))
    }
}
