//! POSIX wildcards, for `=~`.
//!
//! After a mismatch, only the last `*` is retried with more text, because it can absorb anything
//! that an earlier `*` could. So the time of a match is at most the product of the two lengths.

use macrobox_kernel::bytes::scan::is_space;

pub(super) fn matches(mut pattern: &[u8], mut text: &[u8]) -> bool {
    let mut last_star = None;
    loop {
        if let [b'*', after @ ..] = pattern {
            pattern = after;
            last_star = Some((pattern, text));
            continue;
        }
        let Some((&byte, rest)) = text.split_first() else {
            return pattern.is_empty();
        };
        (pattern, text) = match (take(pattern, byte), last_star) {
            (Some(after), _) => (after, rest),
            (None, Some((after, [_, rest @ ..]))) => *last_star.insert((after, rest)),
            (None, _) => return false,
        };
    }
}

/// The rest of `pattern`, if its first element matches `byte`.
fn take(pattern: &[u8], byte: u8) -> Option<&[u8]> {
    let (is_match, rest) = match pattern {
        [b'?', rest @ ..] => (true, rest),
        [b'[', rest @ ..] => bracket(rest, byte).unwrap_or((byte == b'[', rest)),
        _ => literal(pattern).map(|(wanted, rest)| (wanted == byte, rest))?,
    };
    is_match.then_some(rest)
}

fn literal(pattern: &[u8]) -> Option<(u8, &[u8])> {
    match pattern {
        [] | [b'\\'] => None,
        [b'\\', byte, rest @ ..] | [byte, rest @ ..] => Some((*byte, rest)),
    }
}

/// Whether the list after a `[` has `byte`, and what follows it; `None` if it has no end.
fn bracket(pattern: &[u8], byte: u8) -> Option<(bool, &[u8])> {
    let is_negated = matches!(pattern, [b'!' | b'^', ..]);
    let mut rest = &pattern[usize::from(is_negated)..];
    let mut is_member = false;
    loop {
        let has_it;
        (has_it, rest) = class(rest, byte).or_else(|| range(rest, byte))?;
        is_member |= has_it;
        if let [b']', after @ ..] = rest {
            return Some((is_member != is_negated, after));
        }
    }
}

fn range(pattern: &[u8], byte: u8) -> Option<(bool, &[u8])> {
    let (first, rest) = literal(pattern)?;
    let (last, rest) = match rest {
        [b'-', after @ ..] if !after.starts_with(b"]") => literal(after)?,
        _ => (first, rest),
    };
    Some(((first..=last).contains(&byte), rest))
}

/// A class such as `[:digit:]`.
fn class(pattern: &[u8], byte: u8) -> Option<(bool, &[u8])> {
    let named = pattern.strip_prefix(b"[:")?;
    let length = named
        .iter()
        .take_while(|it| it.is_ascii_lowercase())
        .count();
    let is_member = match &named[..length] {
        b"alnum" => byte.is_ascii_alphanumeric(),
        b"alpha" => byte.is_ascii_alphabetic(),
        b"blank" => matches!(byte, b' ' | b'\t'),
        b"cntrl" => byte.is_ascii_control(),
        b"digit" => byte.is_ascii_digit(),
        b"graph" => byte.is_ascii_graphic(),
        b"lower" => byte.is_ascii_lowercase(),
        b"print" => byte.is_ascii_graphic() || byte == b' ',
        b"punct" => byte.is_ascii_punctuation(),
        b"space" => is_space(byte),
        b"upper" => byte.is_ascii_uppercase(),
        b"xdigit" => byte.is_ascii_hexdigit(),
        _ => return None,
    };
    Some((is_member, named[length..].strip_prefix(b":]")?))
}
