//! Pasting tokens together, for `##`.
//!
//! Substitution only marks each left operand, and the paste is made when that operand is read. So
//! errors in pastes come in the order of the text, and the dialect always knows which token was
//! lexed last, as GCC does.

use super::macros::Span;
use super::{Expander, Padding, RunPosition, Token, TokenSource};

impl Expander {
    /// Makes the paste that comes next in the innermost context, and leaves the result there
    /// unread.
    #[inline(never)]
    pub(super) fn paste_next(&mut self, source: &mut impl TokenSource) {
        let Some(context) = self.contexts.last_mut() else {
            return;
        };
        let unread = &mut self.tokens[context.unread.range()];
        let last = paste_first(source, unread, Some(context.site.position));
        context.unread.start += last as u32;
        if last + 1 == unread.len() {
            context.tail = Padding::END.then(context.tail);
        }
    }

    /// Makes all pastes among the tokens from `start` on, which are to become a string.
    pub(super) fn paste_all(&mut self, source: &mut impl TokenSource, start: usize) {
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

/// Pastes the chain of operands at the start of `tokens`, until it ends or a paste fails. The
/// result overwrites the last operand used, whose index is returned. The result is padded like a
/// replacement of the first operand.
#[inline(always)]
fn paste_first(
    source: &mut impl TokenSource,
    tokens: &mut [Token],
    site: Option<RunPosition>,
) -> usize {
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
            token
                .spaced(first.is_spaced())
                .keeping_own_position(first.keeps_own_position()),
            last + count,
        );
    }
    tokens[last] = pasted.with_padding(first.as_replaced().padding());
    if let Some(next) = tokens.get_mut(last + 1) {
        *next = next.after(Padding::END);
    }
    last
}
