//! Finding the part of a text that a step changed, to colour it on a terminal.
//!
//! Both texts are split into words and single punctuation characters. Whatever is not in their
//! longest common subsequence has changed.

/// The most words of each text that are compared, since the comparison takes quadratic time.
const MOST_WORDS: usize = 400;

/// For each character of `text`, whether it is in a word that `other` does not share.
pub(super) fn changed(text: &str, other: &str) -> Vec<bool> {
    let (ours, theirs) = (words(text), words(other));
    // `common[i][j]` is for the words from `ours[i]` and `theirs[j]` on.
    let mut common = vec![vec![0u16; theirs.len() + 1]; ours.len() + 1];
    for i in (0..ours.len()).rev() {
        for j in (0..theirs.len()).rev() {
            common[i][j] = match ours[i].trim_end() == theirs[j].trim_end() {
                true => common[i + 1][j + 1] + 1,
                false => common[i + 1][j].max(common[i][j + 1]),
            };
        }
    }
    let (mut marks, mut j) = (Vec::new(), 0);
    for (i, word) in ours.iter().enumerate() {
        let is_shared = |j: usize| {
            theirs
                .get(j)
                .is_some_and(|it| it.trim_end() == word.trim_end())
        };
        while j < theirs.len() && !is_shared(j) && common[i][j + 1] > common[i + 1][j] {
            j += 1;
        }
        let has_changed = !is_shared(j);
        j += usize::from(!has_changed);
        marks.extend(word.chars().map(|_| has_changed));
    }
    marks.resize(text.chars().count(), false);
    marks
}

/// Each word or sign, with the spaces after it.
fn words(mut text: &str) -> Vec<&str> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut words = Vec::new();
    while let Some(first) = text.chars().next().filter(|_| words.len() < MOST_WORDS) {
        let after = match is_in_word(first) {
            true => text.trim_start_matches(is_in_word),
            false => &text[first.len_utf8()..],
        };
        let (word, rest) = text.split_at(text.len() - after.trim_start().len());
        words.push(word);
        text = rest;
    }
    words
}

#[test]
fn only_the_words_that_differ_are_marked() {
    for (text, other, expected) in [
        ("int a = F(1);", "int a = 3;", "        ^^^^ "),
        ("<twice(21)>", "<42>", " ^^^^^^^^^ "),
        ("é+b", "b", "^^ "),
        ("a + b", "a+b", "     "),
    ] {
        let marks = changed(text, other).into_iter();
        let marks: String = marks.map(|mark| if mark { '^' } else { ' ' }).collect();
        assert_eq!(marks, expected, "{text}");
    }
}
