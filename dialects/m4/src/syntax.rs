//! Quotes and comments, compiled into a class for each byte.

use std::mem;
use std::num::NonZeroU32;

use macrobox_kernel::bytes::equal;
use macrobox_kernel::bytes::scan::{ByteQuotes, find_close, is_space};
use macrobox_kernel::limits::Budget;
use macrobox_kernel::text::{Arguments, Expansion, ListQuotes};

/// What a byte begins. The values are far apart so that a choice among them is
/// compiled to branches, which are predicted better than a jump table.
#[repr(u16)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    Other = 1 << 0,
    Space = 1 << 1,
    Word = 1 << 2,
    Comma = 1 << 3,
    Open = 1 << 4,
    Close = 1 << 5,
    /// A close quote outside any string. It is plain text, but leaves its argument unbalanced.
    CloseQuote = 1 << 6,
    /// A string in one-byte quotes, and nothing else.
    Quote = 1 << 7,
    /// A comment that runs to the end of the line.
    LineComment = 1 << 8,
    /// A byte that may begin a string or a comment. Only the general path can tell.
    Delimiter = 1 << 9,
}

impl Class {
    /// The class of a byte that begins no delimiter.
    pub(crate) const fn fixed(byte: u8) -> Self {
        match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => Self::Word,
            b',' => Self::Comma,
            b'(' => Self::Open,
            b')' => Self::Close,
            _ if is_space(byte) => Self::Space,
            _ => Self::Other,
        }
    }

    /// Whether the byte means nothing between two tokens.
    #[inline(always)]
    pub(crate) fn is_text(self) -> bool {
        self as u16 & (Self::Other as u16 | Self::Space as u16) != 0
    }

    /// Like [`Self::is_text`], where no call is open for a comma or a parenthesis to matter to.
    #[inline(always)]
    pub(crate) fn is_text_outside_calls(self) -> bool {
        self != Self::Word && !self.may_delimit()
    }

    #[inline(always)]
    pub(crate) fn may_delimit(self) -> bool {
        self as u16 & (Self::Quote as u16 | Self::LineComment as u16 | Self::Delimiter as u16) != 0
    }
}

pub(crate) const DEFAULT_QUOTES: [&[u8]; 2] = [b"`", b"'"];
pub(crate) const DEFAULT_COMMENTS: [&[u8]; 2] = [b"#", b"\n"];

const FIXED_CLASSES: [Class; 256] = {
    let mut classes = [Class::Other; 256];
    let mut byte = 0;
    while byte < 256 {
        classes[byte] = Class::fixed(byte as u8);
        byte += 1;
    }
    classes
};

/// Replaces a pair of delimiters in its own buffers, since macro libraries change quotes all the
/// time.
fn overwrite(pair: &mut [Vec<u8>; 2], [opener, closer]: [&[u8]; 2]) {
    opener.clone_into(&mut pair[0]);
    closer.clone_into(&mut pair[1]);
}

/// The quotes and the comment's opener packed into one number, so that two syntaxes compare
/// quickly. It is `None` unless each is one byte of punctuation and a comment ends with its line,
/// as compiled bodies need.
pub(crate) type Stamp = Option<NonZeroU32>;

pub(crate) struct Syntax {
    stamp: Stamp,
    quotes: [Vec<u8>; 2],
    comments: [Vec<u8>; 2],
    classes: [Class; 256],
    /// The bytes whose class may not be the fixed one.
    special: Vec<u8>,
    /// What [`Class::Quote`] stands for.
    byte_quotes: ByteQuotes,
    list_quotes: Option<ListQuotes>,
    /// Whether lists are always written out, and never passed by reference.
    spells_lists: bool,
}

impl Default for Syntax {
    fn default() -> Self {
        let mut syntax = Self {
            quotes: DEFAULT_QUOTES.map(Vec::from),
            comments: DEFAULT_COMMENTS.map(Vec::from),
            classes: FIXED_CLASSES,
            special: Vec::new(),
            stamp: None,
            byte_quotes: ByteQuotes { open: 0, close: 0 },
            list_quotes: None,
            spells_lists: false,
        };
        syntax.compile();
        syntax
    }
}

impl Syntax {
    #[inline]
    pub(crate) fn class(&self, byte: u8) -> Class {
        self.classes[usize::from(byte)]
    }

    #[inline]
    pub(crate) fn quotes(&self) -> [&[u8]; 2] {
        [&self.quotes[0], &self.quotes[1]]
    }

    pub(crate) fn comments(&self) -> [&[u8]; 2] {
        [&self.comments[0], &self.comments[1]]
    }

    #[inline(always)]
    pub(crate) fn byte_quotes(&self) -> ByteQuotes {
        self.byte_quotes
    }

    /// Whether `text` closes each of the [`Self::byte_quotes`] that it opens, and no other.
    pub(crate) fn is_balanced(&self, text: &[u8]) -> bool {
        let (ByteQuotes { open, close }, mut depth) = (self.byte_quotes, 1);
        find_close(text, open, close, &mut depth).is_none() && depth == 1
    }

    /// The quotes, if a quoted list is sure to read back as its items.
    #[inline]
    pub(crate) fn list_quotes(&self) -> Option<ListQuotes> {
        self.list_quotes
    }

    /// Has `$@` and `shift` give text from now on, so that each result can be shown.
    pub(crate) fn spell_lists(&mut self) {
        (self.spells_lists, self.list_quotes) = (true, None);
    }

    pub(crate) fn set_quotes(&mut self, quotes: [&[u8]; 2]) {
        overwrite(&mut self.quotes, quotes);
        self.compile();
    }

    /// Like [`Self::set_quotes`], but `other` keeps the syntax that was in force. Libraries go to
    /// and fro between two pairs of quotes, and then neither has to be compiled again.
    pub(crate) fn switch_quotes(&mut self, quotes: [&[u8]; 2], other: &mut Self) {
        let is_same = |[a, b]: [&[u8]; 2], [c, d]: [&[u8]; 2]| equal(a, c) && equal(b, d);
        mem::swap(self, other);
        if !(is_same(self.quotes(), quotes) && is_same(self.comments(), other.comments())) {
            overwrite(&mut self.comments, other.comments());
            self.set_quotes(quotes);
        }
    }

    pub(crate) fn set_comments(&mut self, comments: [&[u8]; 2]) {
        overwrite(&mut self.comments, comments);
        self.compile();
    }

    fn compile(&mut self) {
        for byte in self.special.drain(..) {
            self.classes[usize::from(byte)] = Class::fixed(byte);
        }
        self.special.extend(
            [&self.quotes[0], &self.quotes[1], &self.comments[0]]
                .iter()
                .filter_map(|delimiter| delimiter.first())
                .chain(b","),
        );
        let [quote, comment] =
            [&self.quotes[0], &self.comments[0]].map(|opener| opener.first().copied());
        let stands_apart = |first: u8| Class::fixed(first) == Class::Other && quote != comment;
        if let Some(first) = quote {
            self.classes[usize::from(first)] = match (&self.quotes[0][..], &self.quotes[1][..]) {
                (&[open], &[close]) if stands_apart(open) => {
                    self.byte_quotes = ByteQuotes { open, close };
                    if Class::fixed(close) == Class::Other {
                        self.classes[usize::from(close)] = Class::CloseQuote;
                    }
                    Class::Quote
                }
                _ => Class::Delimiter,
            };
        }
        if let Some(first) = comment {
            self.classes[usize::from(first)] = match self.comments() {
                [[_], b"\n"] if stands_apart(first) => Class::LineComment,
                _ => Class::Delimiter,
            };
        }
        // The fast path skips the white space after a comma without looking for delimiters in it.
        if [quote, comment].into_iter().flatten().any(is_space) {
            self.classes[usize::from(b',')] = Class::Delimiter;
        }
        self.stamp = self.find_stamp(comment);
        let separates = self.class(b',') == Class::Comma && self.class(b')') == Class::Close;
        self.list_quotes = ListQuotes::new(&self.quotes[0], &self.quotes[1])
            .filter(|_| !self.spells_lists)
            .filter(|_| separates && quote.is_some_and(stands_apart));
    }

    fn find_stamp(&self, comment: Option<u8>) -> Stamp {
        let ByteQuotes { open, close } = self.byte_quotes;
        let is = |byte: u8, class| self.class(byte) == class && !byte.is_ascii_digit();
        let is_simple = is(open, Class::Quote)
            && is(close, Class::CloseQuote)
            && comment.is_none_or(|opener| is(opener, Class::LineComment));
        NonZeroU32::new(u32::from_le_bytes([
            open,
            close,
            comment.unwrap_or(open),
            1,
        ]))
        .filter(|_| is_simple)
    }

    #[inline(always)]
    pub(crate) fn stamp(&self) -> Stamp {
        self.stamp
    }

    /// Whether a digit or a minus sign is sure to begin no delimiter.
    #[inline(always)]
    pub(crate) fn numbers_are_text(&self) -> bool {
        self.stamp.is_some() && self.class(b'-') == Class::Other
    }

    /// The bytes that quotes and commas add to a list of `count` items.
    #[inline]
    pub(crate) fn punctuation_size(&self, count: usize) -> usize {
        count.saturating_mul(self.quotes[0].len() + self.quotes[1].len() + 1)
    }

    /// Appends `arguments` as `$@` gives them. A long list goes by reference, charged to `budget`.
    pub(crate) fn write_list<T: Copy>(
        &self,
        arguments: Arguments<T>,
        budget: &Budget,
        out: &mut Expansion,
    ) {
        let sharing = self.list_quotes.map(|quotes| (quotes, budget));
        arguments.write_all(self.quotes(), sharing, out);
    }

    pub(crate) fn write_quoted(&self, text: &[u8], out: &mut Expansion) {
        out.push(&self.quotes[0]);
        out.push(text);
        out.push(&self.quotes[1]);
    }
}
