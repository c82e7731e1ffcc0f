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

/// Backslashes stand for themselves, except before a blank, where they are doubled.
fn escape(name: &[u8]) -> Vec<u8> {
    let mut escaped = Vec::new();
    for (at, &byte) in name.iter().enumerate() {
        match byte {
            b' ' | b'\t' => {
                let before = name[..at].iter().rev().take_while(|&&byte| byte == b'\\');
                escaped.extend(before.chain(b"\\"));
            }
            b'#' | b':' => escaped.push(b'\\'),
            b'$' => escaped.push(b'$'),
            _ => {}
        }
        escaped.push(byte);
    }
    escaped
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
