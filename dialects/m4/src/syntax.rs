//! Quotes and comments, compiled into a class for each byte.

use macrobox_kernel::text::scan::is_space;
use macrobox_kernel::text::{Expansion, ListQuotes};

pub(crate) const WORD_START: u8 = 1;

/// The first byte of the open quote.
pub(crate) const QUOTE: u8 = 1 << 1;
/// The first byte of the comment's opener.
pub(crate) const COMMENT: u8 = 1 << 2;
/// A comma or a parenthesis.
pub(crate) const PUNCTUATION: u8 = 1 << 3;
pub(crate) const SPACE: u8 = 1 << 4;

pub(crate) const DEFAULT_QUOTES: [&[u8]; 2] = [b"`", b"'"];
pub(crate) const DEFAULT_COMMENTS: [&[u8]; 2] = [b"#", b"\n"];

const FIXED_CLASSES: [u8; 256] = {
    let mut classes = [0; 256];
    let mut byte = 0;
    while byte < 128 {
        classes[byte] = match byte as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => WORD_START,

            b',' | b'(' | b')' => PUNCTUATION,
            other if is_space(other) => SPACE,
            _ => 0,
        };
        byte += 1;
    }
    classes
};

/// Reuses the buffers, since macro libraries change quotes all the time.
fn overwrite(pair: &mut [Vec<u8>; 2], [opener, closer]: [&[u8]; 2]) {
    opener.clone_into(&mut pair[0]);
    closer.clone_into(&mut pair[1]);
}

pub(crate) struct Syntax {
    quotes: [Vec<u8>; 2],
    comments: [Vec<u8>; 2],
    classes: [u8; 256],
    plain_spaces: bool,
    byte_quotes: Option<ListQuotes>,
    list_quotes: Option<ListQuotes>,
}

impl Default for Syntax {
    fn default() -> Self {
        let mut syntax = Self {
            quotes: DEFAULT_QUOTES.map(Vec::from),
            comments: DEFAULT_COMMENTS.map(Vec::from),
            classes: FIXED_CLASSES,
            plain_spaces: true,
            byte_quotes: None,
            list_quotes: None,
        };
        syntax.compile();
        syntax
    }
}

impl Syntax {
    #[inline]
    pub(crate) fn class(&self, byte: u8) -> u8 {
        self.classes[usize::from(byte)]
    }

    #[inline]
    pub(crate) fn quotes(&self) -> [&[u8]; 2] {
        [&self.quotes[0], &self.quotes[1]]
    }

    pub(crate) fn comments(&self) -> [&[u8]; 2] {
        [&self.comments[0], &self.comments[1]]
    }

    /// Whether no quote or comment starts with white space.
    #[inline]
    pub(crate) fn has_plain_spaces(&self) -> bool {
        self.plain_spaces
    }

    /// Whether a comment runs from one byte to the end of the line.
    #[inline]
    pub(crate) fn has_line_comments(&self) -> bool {
        matches!(self.comments(), [&[opener], b"\n"] if opener != b'\n')
    }

    /// The quotes, if each is one byte and the opener can start nothing else.
    #[inline]
    pub(crate) fn byte_quotes(&self) -> Option<ListQuotes> {
        self.byte_quotes
    }

    /// The quotes, if a quoted list is sure to read back as its items.
    #[inline]
    pub(crate) fn list_quotes(&self) -> Option<ListQuotes> {
        self.list_quotes
    }

    pub(crate) fn set_quotes(&mut self, quotes: [&[u8]; 2]) {
        overwrite(&mut self.quotes, quotes);
        self.compile();
    }

    pub(crate) fn set_comments(&mut self, comments: [&[u8]; 2]) {
        overwrite(&mut self.comments, comments);
        self.compile();
    }

    fn compile(&mut self) {
        self.classes = FIXED_CLASSES;
        for (opener, class) in [(&self.quotes[0], QUOTE), (&self.comments[0], COMMENT)] {
            if let Some(&first) = opener.first() {
                self.classes[usize::from(first)] |= class;
            }
        }
        self.plain_spaces = ![&self.quotes[0], &self.comments[0]]
            .iter()
            .any(|opener| opener.first().is_some_and(|&first| is_space(first)));
        self.byte_quotes = match self.quotes() {
            [&[open], &[close]] if self.class(open) == QUOTE => Some(ListQuotes { open, close }),
            _ => None,
        };
        let plain_punctuation = [b',', b')']
            .iter()
            .all(|&byte| self.class(byte) == PUNCTUATION);
        self.list_quotes = self.byte_quotes.filter(|quotes| {
            plain_punctuation && quotes.close != quotes.open && quotes.close != b','
        });
    }

    pub(crate) fn write_quoted(&self, text: &[u8], out: &mut Expansion) {
        out.push(&self.quotes[0]);
        out.push(text);
        out.push(&self.quotes[1]);
    }
}
