//! "Did you mean": finding the known name with the smallest edit distance from a misspelt word.

use crate::message;

/// The longest word that gets a suggestion. Longer words are not typed by hand, and a comparison
/// takes quadratic time.
const LONGEST_WORD: usize = 64;

/// The help text for an unknown `word`, if one of `names` is near it.
pub fn did_you_mean<'a>(word: &[u8], names: impl IntoIterator<Item = &'a [u8]>) -> Option<Vec<u8>> {
    nearest(word, names).map(|name| message!("did you mean '", name, "'?"))
}

/// The name nearest to `word`, if at most one byte in three differs. A tie goes to the first name
/// in byte order, so the order of `names` does not matter.
pub fn nearest<'a>(word: &[u8], names: impl IntoIterator<Item = &'a [u8]>) -> Option<&'a [u8]> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    let allowed = word.len() / 3;
    names
        .into_iter()
        .filter(|&name| name != word && name.len().abs_diff(word.len()) <= allowed)
        .filter_map(|name| Some((distance(name, word, allowed)?, name)))
        .min()
        .map(|(_, name)| name)
}

/// Whether one letter added, dropped, changed or swapped with its neighbour turns `word` into
/// `name`. This takes linear time, so a lint can test every word. A difference in a digit does not
/// count, since such names are usually a numbered series.
pub fn is_one_slip_from(word: &[u8], name: &[u8]) -> bool {
    let start = word.iter().zip(name).take_while(|(a, b)| a == b).count();
    let (word, name) = (&word[start..], &name[start..]);
    let end = word
        .iter()
        .rev()
        .zip(name.iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    match (&word[..word.len() - end], &name[..name.len() - end]) {
        ([a], []) | ([], [a]) => !a.is_ascii_digit(),
        ([a], [b]) => !(a.is_ascii_digit() && b.is_ascii_digit()),
        ([a, b], [c, d]) => a == d && b == c,
        _ => false,
    }
}

/// The edit distance, counting insertions, deletions, substitutions and swaps of neighbours, and
/// ignoring case. Returns `None` as soon as the distance must exceed `allowed`.
fn distance(name: &[u8], word: &[u8], allowed: usize) -> Option<usize> {
    let same = |i: usize, j: usize| name[i].eq_ignore_ascii_case(&word[j]);
    // The distances from three prefixes of `name`, each a byte longer, to every prefix of `word`.
    let mut above: [u8; LONGEST_WORD + 1] = std::array::from_fn(|length| length as u8);
    let (mut before, mut row) = (above, above);
    for i in 0..name.len() {
        row[0] = i as u8 + 1;
        for j in 0..word.len() {
            row[j + 1] = (above[j] + u8::from(!same(i, j))).min(above[j + 1].min(row[j]) + 1);
            if i > 0 && j > 0 && same(i, j - 1) && same(i - 1, j) {
                row[j + 1] = row[j + 1].min(before[j - 1] + 1);
            }
        }
        if (row[..=word.len()].iter()).all(|&slips| usize::from(slips) > allowed) {
            return None;
        }
        (before, above) = (above, row);
    }
    Some(row[word.len()].into()).filter(|&slips| slips <= allowed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_slip_is_one_edit() {
        for (words, expected) in [
            ("defien defin definee dfine defone", true),
            ("define defnei def define2", false),
        ] {
            for word in words.split(' ') {
                assert_eq!(
                    is_one_slip_from(word.as_bytes(), b"define"),
                    expected,
                    "{word}"
                );
            }
        }
    }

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
