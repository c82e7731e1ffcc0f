//! The files that a run read, as a rule that both make and ninja understand.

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

fn escape(name: &[u8]) -> Vec<u8> {
    quote_for_make(name, Colon::Escaped)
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
    fn names_are_escaped() {
        for (name, expected) in [
            ("a b", r"a\ b"),
            ("#1", r"\#1"),
            ("$x", "$$x"),
            ("c:d", r"c\:d"),
            (r"a\b", r"a\b"),
            (r"a\ b", r"a\\\ b"),
        ] {
            assert_eq!(escape(name.as_bytes()), expected.as_bytes());
        }
    }
}
