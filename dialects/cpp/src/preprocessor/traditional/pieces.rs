//! Cutting traditional text into its few kinds of piece: names, quotes, comments and newlines.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    Newline,
    /// The `/*` that opens a comment. The caller finds the comment's end.
    Comment,
    Blank,
    /// A name, without `$` or UTF-8. Numbers are not pieces, so `1x` holds the name `x`.
    Name,
    /// One of `( ) , # <`, outside quotes.
    Mark(u8),
    Other,
}

/// The byte that would close the quote that is open. One may stay open to the end of the line.
pub type Quote = Option<u8>;

pub fn is_blank(text: &[u8]) -> bool {
    text.iter().all(|&byte| is_space(byte))
}

pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r' | 0)
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The piece that starts `text`, and its length. Names are found in quotes too.
#[inline(always)]
pub fn cut(text: &[u8], quote: &mut Quote) -> (Piece, usize) {
    let run = |belongs: fn(u8) -> bool| text.iter().take_while(|&&byte| belongs(byte)).count();
    match *text {
        [] | [b'\n', ..] => (Piece::Newline, 0),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => (Piece::Name, run(is_word)),
        [b' ' | b'\t' | 0x0b | 0x0c | 0, ..] => {
            (Piece::Blank, run(|byte| byte != b'\n' && is_space(byte)))
        }
        [b'\\', b'\\' | b'"' | b'\'', ..] => (Piece::Other, 2),
        [byte, ..] if quote.is_some() => {
            quote.take_if(|close| *close == byte);
            (Piece::Other, 1)
        }
        [byte @ (b'"' | b'\''), ..] => {
            *quote = Some(byte);
            (Piece::Other, 1)
        }
        [b'/', b'*', ..] => (Piece::Comment, 2),
        [byte @ (b'(' | b')' | b',' | b'#' | b'<'), ..] => (Piece::Mark(byte), 1),
        _ => (Piece::Other, 1),
    }
}

/// The length of the comment that starts `text`, if it is closed.
pub fn comment_length(text: &[u8]) -> Option<usize> {
    let is_close = |&slash: &usize| slash > 2 && text[slash - 1] == b'*';
    Some(memchr::memchr_iter(b'/', text).find(is_close)? + 1)
}

/// Appends a comment, closing it if it is not.
pub fn append_comment(text: &mut Vec<u8>, comment: &[u8]) {
    text.extend_from_slice(comment);
    if comment.len() < 4 || !comment.ends_with(b"*/") {
        text.extend_from_slice(b"*/");
    }
}
