//! Fast paths that skip or copy text without cutting it into lexemes.
//!
//! Most of a header is never needed as tokens: skipped groups, the bodies of unused macros, and
//! declarations that name no macro. At a case that it does not handle, each fast path stops at the
//! start of a lexeme, and leaves that lexeme to [`Lexer::next`].

use std::mem;

use macrobox_kernel::bytes::BLOCK;
use macrobox_kernel::bytes::simd::Block;
use macrobox_kernel::token::Macros;

use super::{Lexer, Mode};
use crate::token::Kind;

/// Whether `byte` surely ends a lexeme, and is itself the same lexeme whatever follows.
fn is_separator(byte: u8) -> bool {
    matches!(
        byte,
        b' ' | b'\t' | b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b';'
    )
}

/// What [`Lexer::pass_text`] has passed.
#[derive(Clone, Copy, Default)]
pub struct Passage {
    /// There was more than blanks and comments.
    pub has_tokens: bool,
    pub ends_at_directive: bool,
}

impl Lexer {
    /// Moves to the newline that ends this logical line.
    #[inline]
    pub fn skip_line(&mut self, mode: Mode) {
        let mode = Mode {
            keeps_comments: false,
            ..mode
        };
        let mut lexeme_start = self.at;
        loop {
            let found = Block::at(&self.text, self.at).any_of(*b"\n/\"'\\");
            self.at += found.trailing_zeros() as usize;
            match self.peek() {
                _ if found == 0 => continue,
                b'\n' => break,
                b'/' => self.at += usize::from(!self.skip_comment(mode)),
                _ => {
                    // These need the full lexer. The text before a quote can make it part of a raw
                    // string or of a number, and a universal character name can be an error even in
                    // a skipped line.
                    let quote = self.at;
                    self.back_off(lexeme_start);
                    while self.at <= quote {
                        match self.next(mode).kind {
                            Kind::End => break,
                            Kind::String | Kind::Character if self.rules.literal_suffixes => {
                                self.skip_suffix()
                            }
                            _ => {}
                        }
                    }
                }
            }
            lexeme_start = self.at;
        }
        self.position();
    }

    /// Moves back to where a lexeme surely starts, but not past `floor`.
    #[inline(always)]
    fn back_off(&mut self, floor: usize) {
        while self.at > floor && !is_separator(self.text[self.at - 1]) {
            self.at -= 1;
        }
    }

    /// Moves to the next `#` that starts a line, or to the end. The lexer stands at the end of
    /// a line, unless it `is_at_line_start`.
    pub fn pass_text(&mut self, mut is_at_line_start: bool, mode: Mode) -> Passage {
        let mut passage = Passage::default();
        while mem::take(&mut is_at_line_start) || self.next_line() {
            if self.is_at_directive(mode) {
                passage.ends_at_directive = true;
                break;
            }
            passage.has_tokens |= self.peek() != b'\n';
            self.skip_line(mode);
        }
        passage
    }

    /// At the start of a line, skips its blanks and returns whether a `#` follows.
    #[inline]
    pub fn is_at_directive(&mut self, mode: Mode) -> bool {
        let is_spaced = self.skip_blank(mode);
        let is_directive = match self.text[self.at..] {
            // Under `-fdirectives-only`, GCC leaves a digraph or a trigraph to the second pass.
            _ if self.rules.copies_lines => self.is_at_written_hash(),
            [b'#', next, ..] => next != b'#',
            [b'%', b':', b'%', b':', ..] => false,
            [b'%', b':', ..] => self.rules.digraphs,
            _ => false,
        };
        self.was_spaced = is_directive && is_spaced;
        is_directive
    }

    /// Whether a macro's body, from `start` to here, must be lexed when it is defined: it might
    /// hold `#`, `__VA_`, a literal's suffix or an unusual byte, and so draw a message.
    pub fn needs_eager_lexing(&self, start: usize) -> bool {
        (start..self.at).step_by(BLOCK).any(|at| {
            let (block, ahead) = (Block::at(&self.text, at), Block::at(&self.text, at + 1));
            let found = block.any_of(*b"#\\$")
                | block.unprintable() & !block.any_of(*b"\t\n")
                | block.any_of(*b"%") & ahead.any_of(*b":")
                | block.any_of(*b"V")
                    & ahead.any_of(*b"A")
                    & Block::at(&self.text, at + 2).any_of(*b"_");
            let suffixes = if self.rules.sees_suffixes {
                block.any_of(*b"\"'") & ahead.words()
            } else {
                0
            };
            ((found | suffixes).trailing_zeros() as usize) < (self.at - at).min(BLOCK)
        })
    }

    /// Takes the lexemes from here that would be printed exactly as they are spelled. They must be
    /// on this physical line and at most one space apart, and the run ends before a word that
    /// `macros` knows. Returns how far it looked; trying again before that offset is of no use.
    #[inline(always)]
    pub fn take_plain_run<D>(&mut self, macros: &Macros<D>) -> usize {
        let start = self.at;
        let mut at = start;
        let stop = 'search: loop {
            let block = Block::at(&self.text, at);
            let spaces = block.any_of(*b" ");
            let stops = block.unprintable() | block.any_of(*b"\"'/\\$") | spaces & spaces >> 1;
            // The last byte is left to the next block, which sees what follows it.
            let limit = (stops | 1 << (BLOCK - 1)).trailing_zeros() as usize;
            let words = block.words();
            let mut starts = words & !(words << 1) & ((1 << limit) - 1);
            let mut next = at + limit;
            while starts != 0 {
                let offset = starts.trailing_zeros() as usize;
                let mut length = (words >> offset).trailing_ones() as usize;
                if offset + length == BLOCK {
                    length = self.word_end(at + BLOCK) - (at + offset);
                    next = at + offset + length;
                }
                if !macros.is_inert(&self.text[at + offset..], length) {
                    break 'search at + offset;
                }
                starts &= starts - 1;
            }
            if limit < BLOCK - 1 {
                break next;
            }
            at = next;
        };
        self.at = stop.min(self.note_at);
        if !matches!(self.peek(), b'\n' | b' ' | b'\t') {
            self.back_off(start);
        }
        if self.at > start && self.text[self.at - 1] == b' ' {
            self.at -= 1;
        }
        stop
    }
}

#[cfg(test)]
mod tests {
    use std::sync::LazyLock;

    use macrobox_kernel::host::Memory;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::lexer::Rules;
    use crate::options::parse;
    use macrobox_kernel::options::Request;

    const PIECES: [&str; 26] = [
        "a",
        "M",
        "a_word_of_twenty_three",
        "1",
        "1e",
        "+",
        ".",
        "(",
        ";",
        " ",
        " ",
        " ",
        "\t",
        "\n",
        "\\\n",
        "/",
        "*",
        "/*",
        "*/",
        "\"",
        "'",
        "R",
        ")",
        "\\",
        "$",
        "é",
    ];

    static RULES: LazyLock<Rules> =
        LazyLock::new(
            || match parse(b"cpp", &[b"-xc++".to_vec()], &Memory::default()).request {
                Request::Run(config) => Rules::new(&config),
                _ => panic!("the options are refused"),
            },
        );

    fn lexer(pieces: &[&str]) -> Lexer {
        let mut lexer = Lexer::new(*RULES);
        lexer.buffer().extend(pieces.concat().bytes());
        lexer.start(1, lexer.rules.cleaning);
        lexer
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1000, ..ProptestConfig::default() })]

        #[test]
        fn skipping_a_line_ends_where_lexing_it_does(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..40)) {
            let (mut quick, mut plain) = (lexer(&pieces), lexer(&pieces));
            quick.skip_line(Mode::default());
            while plain.next(Mode::default()).kind != Kind::End {}
            prop_assert_eq!((quick.offset(), quick.position()), (plain.offset(), plain.position()));
        }

        #[test]
        fn a_plain_run_is_whole_lexemes_and_names_no_macro(pieces in prop::collection::vec(prop::sample::select(&PIECES[..16]), 0..40)) {
            let mut macros = Macros::<()>::new(&Default::default());
            let name = macros.intern(b"M");
            macros.require_check(name);
            let (mut quick, mut plain) = (lexer(&pieces), lexer(&pieces));
            let line = quick.position().line;
            quick.take_plain_run(&macros);
            let mut printed = Vec::new();
            while plain.offset() < quick.offset() {
                let lexeme = plain.next(Mode::default());
                prop_assert!(plain.spelling(lexeme) != b"M" && lexeme.position.line == line && lexeme.kind != Kind::End);
                printed.extend([&b" "[..usize::from(lexeme.spaced)], plain.spelling(lexeme)].concat());
            }
            prop_assert_eq!(&printed[..], &quick.text_from(0)[..quick.offset()]);
        }
    }
}
