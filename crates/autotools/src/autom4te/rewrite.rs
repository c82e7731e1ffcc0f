//! From m4's output to the finished text: trailing blanks go, `__oline__` becomes the number of
//! its line, and quadrigraphs become the characters that m4 could not carry.

use memchr::memmem;

use crate::source::replaced;

/// In the order of replacement, which decides between two that share an `@`.
const QUADRIGRAPHS: [(&str, &[u8]); 6] = [
    ("@<:@", b"["),
    ("@:>@", b"]"),
    ("@{:@", b"("),
    ("@:}@", b")"),
    ("@S|@", b"$"),
    ("@%:@", b"#"),
];

/// The quadrigraph for nothing. It goes last, since its job is to hide what stands around it.
const EMPTY: &str = "@&t@";
const LINE_NUMBER: &str = "__oline__";

/// The finished text. `check` sees each line with its number, while `@&t@` still parts its words.
pub(crate) fn finish(output: &[u8], mut check: impl FnMut(u32, &[u8])) -> Vec<u8> {
    let mut text = Vec::with_capacity(output.len() + 1);
    // Few lines need more than a copy, so the whole output is searched ahead for those that do.
    let mut marks = memmem::find_iter(output, LINE_NUMBER).peekable();
    let mut at_signs = memchr::memchr_iter(b'@', output).peekable();
    let has_open_line = output.last().is_some_and(|&byte| byte != b'\n');
    let ends = memchr::memchr_iter(b'\n', output).chain(has_open_line.then_some(output.len()));
    let mut start = 0;
    for (number, end) in (1..=u32::MAX).zip(ends) {
        let line = without_trailing_blanks(&output[start..end]);
        let mut is_plain = true;
        while marks.next_if(|&at| at < end).is_some() || at_signs.next_if(|&at| at < end).is_some()
        {
            is_plain = false;
        }
        if is_plain {
            check(number, line);
            text.extend_from_slice(line);
        } else {
            let line = with_characters(replaced(line, LINE_NUMBER, number.to_string().as_bytes()));
            check(number, &line);
            text.extend(substitute(line, EMPTY, b""));
        }
        text.push(b'\n');
        start = end + 1;
    }
    text
}

pub(crate) fn without_quadrigraphs(text: Vec<u8>) -> Vec<u8> {
    substitute(with_characters(text), EMPTY, b"")
}

fn with_characters(text: Vec<u8>) -> Vec<u8> {
    (QUADRIGRAPHS.iter()).fold(text, |text, (old, new)| substitute(text, old, new))
}

/// Replaces a quadrigraph, with no copy where there is none.
fn substitute(text: Vec<u8>, old: &str, new: &[u8]) -> Vec<u8> {
    match memchr::memchr_iter(b'@', &text).any(|at| text[at..].starts_with(old.as_bytes())) {
        true => replaced(&text, old, new),
        false => text,
    }
}

/// A blank is what Perl's `\s` matches, which includes the vertical tab.
fn without_trailing_blanks(mut line: &[u8]) -> &[u8] {
    while let [rest @ .., b' ' | b'\t'..=b'\r'] = line {
        line = rest;
    }
    line
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_finished_as_the_installed_autom4te_finishes_them() {
        for (output, expected) in [
            ("", ""),
            ("a \t\r\nb @&t@\nlast ", "a\nb \nlast\n"),
            (
                "\n__oline__ x__oline__y __ol@&t@ine__\n",
                "\n2 x2y __oline__\n",
            ),
            ("@<:@@:>@@{:@@:}@@S|@@%:@ @<@&t@:@\n", "[]()$# @<:@\n"),
            (
                "@:>@<:@ @%:@S|@ @&t@<:@ @@&t@&t@\n",
                "@:>[ @%:$ @&t[ @&t@\n",
            ),
        ] {
            let text = finish(output.as_bytes(), |_, _| {});
            assert_eq!(String::from_utf8(text).unwrap(), expected);
        }
    }
}
