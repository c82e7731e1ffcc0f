//! Fitting the user's texts into the lines of an outline.

use crate::diagnostics::printable;

/// `text` with each run of white space as one space, and no control character for a terminal to obey.
pub(in crate::observer::steps) fn one_line(text: &str) -> String {
    let words = Vec::from_iter(text.split_whitespace());
    printable(&words.join(" "))
}

/// Cuts marked characters into lines of at most `columns`, after a space where one is near.
pub(super) fn break_lines(mut letters: &[(char, bool)], columns: usize) -> Vec<&[(char, bool)]> {
    let mut lines = Vec::new();
    while letters.len() > columns {
        let space = letters[..columns]
            .iter()
            .rposition(|&(letter, _)| letter == ' ');
        let (line, rest) = letters.split_at(
            space
                .filter(|&at| at > columns / 2)
                .map_or(columns, |at| at + 1),
        );
        lines.push(line);
        letters = rest;
    }
    lines.push(letters);
    lines
}

pub(super) fn abridge(text: &str, room: usize) -> String {
    match text.chars().nth(room) {
        Some(_) => text
            .chars()
            .take(room.saturating_sub(1))
            .chain(['…'])
            .collect(),
        None => text.into(),
    }
}

pub(super) fn or_nothing(text: String) -> String {
    if text.is_empty() {
        "(nothing)".into()
    } else {
        text
    }
}

pub(super) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
