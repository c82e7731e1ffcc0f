//! Reduces a C preprocessor's diagnostics to what must match the reference.
//!
//! `FILE:LINE:COLUMN: fatal error: words` becomes `FILE:LINE: error`. Notes, source excerpts and
//! messages with no line go, and a repeat of the line before counts once.

pub fn reduce(stderr: &[u8]) -> Vec<u8> {
    let text = String::from_utf8_lossy(stderr);
    let mut places: Vec<_> = text.lines().filter_map(place).collect();
    places.dedup();
    places.concat().into_bytes()
}

fn place(line: &str) -> Option<String> {
    let (file, rest) = line.split_once(':')?;
    let (number, rest) = leading_number(rest)?;
    let rest = leading_number(rest).map_or(rest, |(_column, rest)| rest);
    let (severity, _) = rest.strip_prefix(' ')?.split_once(':')?;
    let severity = severity.strip_prefix("fatal ").unwrap_or(severity);
    matches!(severity, "error" | "warning").then(|| format!("{file}:{number}: {severity}\n"))
}

fn leading_number(text: &str) -> Option<(u64, &str)> {
    let (digits, rest) = text.split_once(':')?;
    Some((digits.parse().ok()?, rest))
}

pub fn mentions_diagnostic(output: &[u8]) -> bool {
    let text = String::from_utf8_lossy(output);
    ["error:", "warning:", "note:"]
        .iter()
        .any(|word| text.contains(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_file_line_and_severity_remain() {
        let stderr = b"In file included from a.c:1:\nb.h:2:9: warning: x\nb.h:2:11: warning: y\n\
            b.h:1: note: z\n    2 | #define\na.c:3: fatal error: gone\ncc1: error: no place\n";
        assert_eq!(reduce(stderr), b"b.h:2: warning\na.c:3: error\n");
    }
}
