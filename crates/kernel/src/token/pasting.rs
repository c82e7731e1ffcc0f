//! Pasting tokens together.
//!
//! Substitution only marks the left operands, and a paste is made when it is read. So its
//! errors come in the order of the text, and what was lexed last is known at every point.

use super::macros::Span;
use super::{Expander, Gap, Source, Spot, Token};

impl Expander {
    /// Makes the paste that the innermost context goes on with, and leaves the result unread.
    #[inline(never)]
    pub(super) fn paste_next(&mut self, source: &mut impl Source) {
        let Some(context) = self.contexts.last_mut() else {
            return;
        };
        let unread = &mut self.tokens[context.unread.range()];
        let last = paste_first(source, unread, Some(context.site.spot));
        context.unread.start += last as u32;
        if last + 1 == unread.len() {
            context.tail = Gap::END.then(context.tail);
        }
    }

    /// Makes all pastes among the tokens from `start` on, which are to become a string.
    pub(super) fn paste_all(&mut self, source: &mut impl Source, start: usize) {
        let (mut unread, mut end) = (Span::new(start, self.tokens.len()), start);
        while !unread.is_empty() {
            if self.tokens[unread.start as usize].pastes() {
                unread.start += paste_first(source, &mut self.tokens[unread.range()], None) as u32;
            }
            self.tokens[end] = self.tokens[unread.start as usize];
            (unread.start, end) = (unread.start + 1, end + 1);
        }
        self.tokens.truncate(end);
    }
}

/// Pastes the chain that `tokens` start with, as far as that works. The result takes the place
/// of the last operand, which this tells. It is like a replacement of the first, with edges of its own.
#[inline(always)]
fn paste_first(source: &mut impl Source, tokens: &mut [Token], site: Option<Spot>) -> usize {
    let first = tokens[0];
    let (mut pasted, mut last) = (first.pasting(false), 0);
    while tokens[last].pastes() && last + 1 < tokens.len() {
        let pairs = tokens[last..].windows(2);
        let rights = pairs.map_while(|pair| pair[0].pastes().then_some(pair[1]));
        let Some((token, count)) = source.paste(pasted, rights) else {
            source.paste_failed([pasted, tokens[last + 1]], site);
            break;
        };
        (pasted, last) = (
            token.spaced(first.is_spaced()).loose(first.is_loose()),
            last + count,
        );
    }
    tokens[last] = pasted.with_gap(first.as_replaced().gap());
    if let Some(next) = tokens.get_mut(last + 1) {
        *next = next.after(Gap::END);
    }
    last
}
