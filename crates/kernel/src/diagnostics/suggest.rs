//! "Did you mean": the known name that is the fewest slips of the hand away.

use crate::message;

/// Longer words are not typed by hand, and comparing them takes quadratic time.
const LONGEST_WORD: usize = 64;

/// The help text for an unknown `word`, if one of `names` is near it.
pub fn did_you_mean<'a>(word: &[u8], names: impl IntoIterator<Item = &'a [u8]>) -> Option<Vec<u8>> {
    nearest(word, names).map(|name| message!("did you mean '", name, "'?"))
}

/// The nearest name in which at most one byte in three differs. Of two as near,
/// the first in byte order wins, so the order of `names` does not matter.
pub fn nearest<'a>(word: &[u8], names: impl IntoIterator<Item = &'a [u8]>) -> Option<&'a [u8]> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    let allowed = word.len() / 3;
    names
        .into_iter()
        .filter(|&name| name != word && name.len().abs_diff(word.len()) <= allowed)
        .map(|name| (distance(word, name), name))
        .filter(|&(slips, _)| slips <= allowed)
        .min()
        .map(|(_, name)| name)
}

/// Insertions, deletions, substitutions and swaps of neighbours; case is free.
fn distance(a: &[u8], b: &[u8]) -> usize {
    let (a, b) = (a.to_ascii_lowercase(), b.to_ascii_lowercase());
    let mut rows: Vec<Vec<usize>> = vec![(0..=b.len()).collect()];
    for i in 0..a.len() {
        let mut row = vec![i + 1];
        for j in 0..b.len() {
            let mut slips = (rows[i][j] + usize::from(a[i] != b[j]))
                .min(rows[i][j + 1] + 1)
                .min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                slips = slips.min(rows[i - 1][j - 1] + 1);
            }
            row.push(slips);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_likely_slip_gets_a_suggestion() {
        let names = ["include", "ifndef", "ifdef", "if", "define", "else"].map(str::as_bytes);
        for (word, expected) in [
            ("inlcude", Some("include")),
            ("DEFINE", Some("define")),
            ("defin", Some("define")),
            ("ifdefx", Some("ifdef")),
            ("esle", Some("else")),
            ("of", None),
            ("pragma", None),
            ("else", None),
            ("", None),
        ] {
            assert_eq!(
                nearest(word.as_bytes(), names),
                expected.map(str::as_bytes),
                "{word}"
            );
        }
    }
}
