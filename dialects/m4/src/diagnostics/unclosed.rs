//! Guessing where the mistake is when the input ends in a string or an argument list.
//!
//! The place that GNU reports is where the outermost string began, which can be
//! pages before the quote that lacks its partner.

use memchr::memmem;

/// The guess looks no further ahead than this many bytes, which keeps it linear.
const LONGEST_LINE: usize = 256;

struct OpenQuote {
    /// Lines from the start of the string.
    line: u32,
    parentheses: usize,
    /// The line of an inner quote that seems to have taken this one's partner.
    stolen_by: Option<u32>,
}

/// How many lines into the unfinished string `text` the quote that most likely lacks its partner
/// is.
///
/// That is the first quote which a `)` on its own line tries to escape from, as
/// in `f([a)`: the quotes after it then pair up wrongly. Failing that, it is
/// the last quote left open, or one inside it that ends lines later, just before
/// a `)` with nothing to close.
pub(crate) fn unclosed_quote(mut text: &[u8], [open, close]: [&[u8]; 2]) -> u32 {
    let quote_on = |line| OpenQuote {
        line,
        parentheses: 0,
        stolen_by: None,
    };
    let (mut line, mut quotes) = (0u32, vec![quote_on(0)]);
    while let (Some(&byte), Some(quote)) = (text.first(), quotes.last_mut()) {
        let mut length = 1;
        if text.starts_with(close) {
            length = close.len().max(1);
            let opened = quote.line;
            quotes.pop();
            if let Some(outer) = quotes.last_mut()
                && (opened < line && outer.parentheses == 0)
                && text.get(length) == Some(&b')')
            {
                outer.stolen_by.get_or_insert(opened);
            }
        } else if text.starts_with(open) {
            length = open.len().max(1);
            quotes.push(quote_on(line));
        } else if byte == b'(' {
            quote.parentheses += 1;
        } else if byte == b')' && quote.parentheses > 0 {
            quote.parentheses -= 1;
        } else if byte == b')' && quote.line == line && !closes_on_this_line(text, close) {
            return line;
        }
        line = line.saturating_add((byte == b'\n').into());
        text = &text[length..];
    }
    quotes
        .last()
        .map_or(0, |quote| quote.stolen_by.unwrap_or(quote.line))
}

fn closes_on_this_line(text: &[u8], close: &[u8]) -> bool {
    let ahead = &text[..text.len().min(LONGEST_LINE)];
    let line = &ahead[..memchr::memchr(b'\n', ahead).unwrap_or(ahead.len())];
    memmem::find(line, close).is_some()
}

/// The first comment in `arguments` that has more `)` than `(`.
pub(crate) fn comment_hiding_parenthesis<'a>(
    mut arguments: &'a [u8],
    [open, close]: [&[u8]; 2],
) -> Option<&'a [u8]> {
    while !open.is_empty() {
        let rest = &arguments[memmem::find(arguments, open)?..];
        let comment;
        (comment, arguments) =
            rest.split_at(open.len() + memmem::find(&rest[open.len()..], close)?);
        let count = |byte| memchr::memchr_iter(byte, comment).count();
        if count(b')') > count(b'(') {
            return Some(comment);
        }
    }
    None
}
