//! Avoiding accidental pastes: which neighbours need a space that the input did not have.

use macrobox_kernel::token::{CLOSE, COMMA, Macros, OPEN};

use super::Printer;
use crate::token::{Callers, Classified, Kind, Token};

impl Printer<'_> {
    /// Whether `token` would be misread if it touched `previous`. Like GCC,
    /// this looks at little more than one character, and errs towards a space.
    #[inline(always)]
    pub(super) fn would_merge(
        &self,
        previous: Token,
        token: Token,
        macros: &Macros<impl Callers>,
    ) -> bool {
        let is_separator = |token: Token| matches!(token.symbol, OPEN | CLOSE | COMMA);
        !is_separator(previous)
            && !is_separator(token)
            && self.spellings_merge(previous, token, macros)
    }

    #[inline(never)]
    fn spellings_merge(
        &self,
        previous: Token,
        token: Token,
        macros: &Macros<impl Callers>,
    ) -> bool {
        let (left, right) = (
            macros.spelling(previous.symbol),
            macros.spelling(token.symbol),
        );
        let first = right.first().copied().unwrap_or_default();
        let is_word = token.is_name() || token.kind() == Kind::NamedOperator;
        let is_one_of = |bytes: &[u8]| token.kind() == Kind::Punctuator && bytes.contains(&first);
        match previous.kind() {
            Kind::End => token.is_hash(),
            Kind::Name | Kind::ExtendedName | Kind::NamedOperator => match token.kind() {
                Kind::Number => right
                    .iter()
                    .all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_'),
                Kind::String => matches!(first, b'"' | b'R') && right.ends_with(b"\""),
                Kind::Character => first == b'\'' && right.ends_with(b"'"),
                _ => is_word,
            },
            Kind::Number => {
                is_word
                    || token.kind() == Kind::Number
                    || token.kind() == Kind::Character
                        && first == b'\''
                        && right.last() == Some(&first)
                    || is_one_of(b".+-")
            }
            Kind::String => {
                self.literal_suffixes
                    && left.ends_with(b"\"")
                    && (is_word || first.is_ascii_alphabetic())
            }
            Kind::Other => left.starts_with(b"\\") && is_word,
            Kind::Punctuator => match left {
                b"." => token.kind() == Kind::Number || is_one_of(b".%"),
                b"=" | b"!" | b"*" | b"^" | b">>" | b"<<" => is_one_of(b"="),
                b">" => is_one_of(b"=>"),
                b"<" => is_one_of(b"=<%:"),
                b"+" => is_one_of(b"=+"),
                b"-" => is_one_of(b"=->"),
                b"/" => is_one_of(b"=/*"),
                b"%" => is_one_of(b"=:>"),
                b"&" => is_one_of(b"=&"),
                b"|" => is_one_of(b"=|"),
                b":" => is_one_of(b":>"),
                b"->" => is_one_of(b"*"),
                b"#" | b"%:" => is_one_of(b"#%"),
                b"<=" => is_one_of(b">"),
                _ => false,
            },
            _ => false,
        }
    }
}
