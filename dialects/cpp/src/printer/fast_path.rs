//! The fast path: printing many tokens at once, where none of them can need a new line.

use macrobox_kernel::token::{Macros, Padding, RunPosition};

use super::{Printer, UNMERGING};
use crate::line_map::LineMap;
use crate::token::{Callers, Kind, Token};

/// The longest spelling that the fast path takes, and the size of its staging buffer.
const SHORT: usize = 16;
pub const STAGE: usize = 4096;

/// Bit masks of the token classes that can be printed as spelled, with no linemarker. The mask
/// depends on whether the output is now in the user's text or in a system header's:
///
/// * 0 and 1: in the user's text, and in a system header's.
/// * 2 and 3: the same, for a compiler in which a built-in's value also switches between the two.
/// * 4: where the output does not distinguish the two.
const ORDINARY: [u64; 5] = {
    let kinds = 1 << Kind::Name as u8 | 1 << Kind::Number as u8 | 1 << Kind::Punctuator as u8;
    let (user, system, neutral) = (kinds, kinds << 16 | kinds << 32, kinds << 48);
    [
        user | neutral,
        system | neutral,
        user,
        system,
        user | system | neutral,
    ]
};

impl Printer<'_> {
    /// Adds `source[..length]` to the line. It must be whole tokens, and no token may be able to
    /// merge with its last.
    #[inline(always)]
    pub fn plain_run(&mut self, is_spaced: bool, source: &[u8], length: usize) {
        self.output.write_prefix(&[b' '; 32], is_spaced.into());
        self.output.write_prefix(source, length);
        self.previous = UNMERGING;
    }

    /// Prints the tokens that follow one from the same call.
    #[inline(always)]
    pub fn tokens(
        &mut self,
        mut tokens: &[Token],
        position: RunPosition,
        macros: &Macros<impl Callers>,
        lines: &LineMap,
    ) {
        while !tokens.is_empty() {
            if self.is_on(position.line, lines) {
                tokens = &tokens[self.ordinary_tokens(tokens, macros)..];
            }
            if let Some(&token) = tokens.split_off_first() {
                self.token(token, position, macros, lines);
            }
        }
    }

    /// Prints the leading `tokens` that are short and need at most a space between them, and
    /// returns how many. They are put together in the staging buffer, each by one copy of a fixed
    /// size.
    #[inline(never)]
    fn ordinary_tokens(&mut self, tokens: &[Token], macros: &Macros<impl Callers>) -> usize {
        let ordinary = ORDINARY[if self.follows_tokens {
            usize::from(self.in_system_text) + 2 * usize::from(self.every_token_sets_side)
        } else {
            4
        }];
        let (mut length, mut rest) = (0, tokens);
        while let Some((&token, after)) = rest.split_first()
            && ordinary >> (token.class() & 63) & 1 != 0
            && let Some((spelling, size)) = macros.short_spelling(token.symbol)
            && length <= STAGE - 1 - SHORT
        {
            let mut space = token.follows_space();
            if !space & (token.padding() != Padding::NONE) {
                let previous = tokens[..tokens.len() - rest.len()].last();
                space = self.would_merge(*previous.unwrap_or(&self.previous), token, macros);
            }
            let start = length + usize::from(space);
            self.stage[length] = b' ';
            self.stage[start..start + SHORT].copy_from_slice(&spelling);
            (length, rest) = (start + size, after);
        }
        let count = tokens.len() - rest.len();
        self.output.write_prefix(&*self.stage, length);
        self.previous = *tokens[..count].last().unwrap_or(&self.previous);
        count
    }
}
