//! Finding definitions, includes and serial numbers in a macro file, without running m4.
//!
//! The system's files can come to megabytes, and few of their lines matter. So the
//! search is for the keywords, and only a line that has one is looked at.

use memchr::memmem;

use crate::source::before_comment;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item<'a> {
    /// `#serial NUMBER`, with whatever stands for the number.
    Serial(&'a [u8]),
    /// `AC_DEFUN` or one of its kin.
    Definition { name: &'a [u8], is_quoted: bool },
    /// `m4_include`, or `m4_sinclude` or `sinclude`, for which the file may be missing.
    Include { path: &'a [u8], is_optional: bool },
}

/// The items of `text` in order, each with the number of its line.
pub(crate) fn items(text: &[u8]) -> Vec<(u32, Item<'_>)> {
    let mut starts: Vec<usize> = ["_DEFUN", "AU_ALIAS(", "include(", "serial"]
        .iter()
        .flat_map(|keyword| memmem::find_iter(text, keyword))
        .collect();
    starts.sort_unstable();
    let (mut items, mut number, mut counted, mut next_line) = (Vec::new(), 1u32, 0, 0);
    for at in starts {
        if at < next_line {
            continue;
        }
        let start = memchr::memrchr(b'\n', &text[..at]).map_or(0, |newline| newline + 1);
        next_line = memchr::memchr(b'\n', &text[at..]).map_or(text.len(), |length| at + length);
        number += memchr::memchr_iter(b'\n', &text[counted..start]).count() as u32;
        counted = start;
        items.extend(line_items(&text[start..next_line]).map(|item| (number, item)));
    }
    items
}

fn line_items(line: &[u8]) -> impl Iterator<Item = Item<'_>> {
    let code = before_comment(line);
    let calls = memchr::memchr_iter(b'(', code).filter_map(|at| call(&code[..at], &code[at + 1..]));
    serial(line).map(Item::Serial).into_iter().chain(calls)
}

fn serial(line: &[u8]) -> Option<&[u8]> {
    let rest = line
        .strip_prefix(b"#")?
        .trim_ascii_start()
        .strip_prefix(b"serial")?;
    let number = rest
        .trim_ascii_start()
        .split(u8::is_ascii_whitespace)
        .next();
    number.filter(|_| rest.first().is_none_or(u8::is_ascii_whitespace))
}

/// The item, if any, whose opening parenthesis stands between `before` and `after`.
fn call<'a>(before: &[u8], after: &'a [u8]) -> Option<Item<'a>> {
    let is_one_of = |names: &[&str]| names.iter().any(|name| before.ends_with(name.as_bytes()));
    if is_one_of(&["AC_DEFUN", "AC_DEFUN_ONCE", "AU_DEFUN", "AU_ALIAS"]) {
        let (name, is_quoted, _) = first_argument(after)?;
        return Some(Item::Definition { name, is_quoted });
    }
    if !is_one_of(&["m4_include", "sinclude"]) {
        return None;
    }
    let (path, is_quoted, rest) = first_argument(after)?;
    rest.starts_with(b")").then(|| Item::Include {
        path: if is_quoted {
            path
        } else {
            path.trim_ascii_start()
        },
        is_optional: is_one_of(&["sinclude"]),
    })
}

/// The argument that `text` begins with, whether it is in brackets, and the text after it.
fn first_argument(text: &[u8]) -> Option<(&[u8], bool, &[u8])> {
    // Beyond this length it is no name, and a line of many calls would take quadratic time.
    let near = &text[..text.len().min(4096)];
    if let [b'[', inner @ ..] = near
        && let Some(end @ 1..) = memchr::memchr(b']', inner)
    {
        return Some((&inner[..end], true, &text[end + 2..]));
    }
    let end = memchr::memchr3(b']', b',', b')', near).unwrap_or(near.len());
    (end > 0).then(|| (&text[..end], false, &text[end..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_are_found_outside_comments_as_the_installed_aclocal_finds_them() {
        let text = "# serial 1.2 more\n\
            dnl AC_DEFUN([NO])\n\
            x # AC_DEFUN([NO])\n\
            foodnl AC_DEFUN_ONCE([A] ,[])AU_ALIAS(B, [C])\n\
            AC_DEFUN(\n[NO])m4_define([NO])include([no])m4_include([no] )\n\
            m4_include([a.m4])m4_sinclude(b.m4)";
        let definition = |name, is_quoted| Item::Definition { name, is_quoted };
        let include = |path, is_optional| Item::Include { path, is_optional };
        let expected = [
            (1, Item::Serial(b"1.2")),
            (4, definition(b"A", true)),
            (4, definition(b"B", false)),
            (7, include(b"a.m4", false)),
            (7, include(b"b.m4", true)),
        ];
        assert_eq!(items(text.as_bytes()), expected);
    }
}
