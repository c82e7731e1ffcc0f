//! The files that a run read, as a rule that both make and ninja understand.

use crate::host::path::split_drive;

/// The rule for `targets`, then an empty rule for each file but the `inputs`.
/// Without those, make would stop when an include is deleted.
pub(crate) fn render(targets: &[Vec<u8>], files: &[Vec<u8>], inputs: &[Vec<u8>]) -> Vec<u8> {
    let targets: Vec<_> = targets.iter().map(|target| escape(target)).collect();
    let mut rules = targets.join(&b' ');
    rules.push(b':');
    for file in files {
        rules.extend([b" \\\n  ", &escape(file)[..]].concat());
    }
    rules.push(b'\n');
    for file in files.iter().filter(|file| !inputs.contains(file)) {
        rules.extend([b"\n", &escape(file)[..], b":\n"].concat());
    }
    rules
}

/// Whether make and ninja both read [`render`]'s spelling of `name` as that file.
///
/// make gives a meaning to `%=;|`, wildcards, a leading `~` or `-l`, and `archive(member)`.
/// ninja 1.11 ends a name at the other marks here, and keeps a backslash that would guard one.
pub(crate) fn can_name(name: &[u8]) -> bool {
    let after = |opener: u8| memchr::memchr(opener, name).map(|at| (at, &name[at..]));
    let is_special = |byte: &u8| byte.is_ascii_control() || b"%=;|*?\"&'<>^`".contains(byte);
    let is_misread = name.iter().any(is_special)
        || matches!(
            name,
            [b'~', ..] | [b'-', b'l', ..] | [.., b':' | b'\\' | b' ']
        )
        || (name.windows(2)).any(|pair| matches!(pair, [b'\\', b'#' | b':' | b'$']))
        || after(b'[').is_some_and(|(_, rest)| rest.contains(&b']'))
        || after(b'(').is_some_and(|(at, rest)| at > 0 && rest.ends_with(b")"));
    !is_misread
}

fn escape(name: &[u8]) -> Vec<u8> {
    // On Windows both programs know a drive's colon.
    let (drive, rest) = split_drive(name);
    [drive, &quote_for_make(rest, Colon::Escaped)].concat()
}

/// What becomes of a colon in a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Colon {
    Escaped,
    /// As GNU cpp leaves it, although make then misreads the name.
    Bare,
}

/// `name` as make reads it. Backslashes stand for themselves, except before a
/// blank, where they are doubled.
pub fn quote_for_make(name: &[u8], colon: Colon) -> Vec<u8> {
    let mut quoted = Vec::with_capacity(name.len());
    let mut backslashes = 0;
    for &byte in name {
        match byte {
            b' ' | b'\t' => quoted.extend(std::iter::repeat_n(b'\\', backslashes + 1)),
            b'#' => quoted.push(b'\\'),
            b':' if colon == Colon::Escaped => quoted.push(b'\\'),
            b'$' => quoted.push(b'$'),
            _ => {}
        }
        backslashes = if byte == b'\\' { backslashes + 1 } else { 0 };
        quoted.push(byte);
    }
    quoted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_make_or_ninja_would_misread_are_known() {
        for name in [
            "a (1).m4", "(b)", "a[", "a~", "é{+}@!,", r"a\ b", "c:d", "$#",
        ] {
            assert!(can_name(name.as_bytes()), "{name}");
        }
        let marks = "% = ; | * ? \" & ' < > ^ ` \t \n \\# \\: \\$"
            .split(' ')
            .map(|it| format!("a{it}b"));
        let shapes = ["[id].m4", "a(b)", "~root", "-lm", "a:", "a ", "a\\"];
        for name in marks.chain(shapes.map(String::from)) {
            assert!(!can_name(name.as_bytes()), "{name}");
        }
    }

    #[test]
    fn names_are_escaped() {
        for (name, expected) in [
            ("a b", r"a\ b"),
            ("#1", r"\#1"),
            ("$x", "$$x"),
            ("bc:d", r"bc\:d"),
            (r"a\b", r"a\b"),
            (r"a\ b", r"a\\\ b"),
        ] {
            assert_eq!(escape(name.as_bytes()), expected.as_bytes());
        }
    }
}
