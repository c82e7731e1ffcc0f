//! Operators and other punctuation, longest first.

use super::Lexer;
use crate::token::Kind;

impl Lexer {
    pub(super) fn punctuator(&mut self) -> Kind {
        let rules = &self.rules;
        let bytes: [u8; 4] = std::array::from_fn(|ahead| self.byte(self.at + ahead));
        let length = match bytes {
            [b'%', b':', b'%', b':'] if rules.digraphs => 4,
            [b'<', b'<', b'=', _] | [b'>', b'>', b'=', _] | [b'.', b'.', b'.', _] => 3,
            [b'<', b'=', b'>', _] if rules.spaceship => 3,
            [b'-', b'>', b'*', _] if rules.cxx => 3,
            // In C++11, `vector<::T>` is `<` and `::`, and not the digraph `<:` and `:`.
            [b'<', b':', b':', next] if rules.literal_suffixes && !b":>".contains(&next) => 1,
            [b'<', b':' | b'%', ..] | [b'%', b':' | b'>', ..] | [b':', b'>', ..]
                if rules.digraphs =>
            {
                2
            }
            [b':', b':', ..] if rules.scope => 2,
            [b'.', b'*', ..] if rules.cxx => 2,
            [b'-', b'>', ..] => 2,
            [
                b'<' | b'>' | b'+' | b'-' | b'*' | b'/' | b'%' | b'&' | b'|' | b'^' | b'=' | b'!',
                b'=',
                ..,
            ] => 2,
            [
                first @ (b'<' | b'>' | b'+' | b'-' | b'&' | b'|' | b'#'),
                second,
                ..,
            ] if first == second => 2,
            _ => 1,
        };
        self.at += length;
        if bytes[0].is_ascii_punctuation() && !b"@`".contains(&bytes[0]) {
            Kind::Punctuator
        } else {
            Kind::Other
        }
    }
}
