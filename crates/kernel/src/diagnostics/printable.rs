//! Replacing the control characters in a user's text, so that a terminal does not obey them.

/// The most lines that a message may have, since each line costs the renderer memory. Further
/// newlines are shown as `␊`.
const MOST_LINES: usize = 1000;

/// `text` on one line, with a visible stand-in for each character that a terminal acts on.
pub fn printable(text: &str) -> String {
    text.chars().map(stand_in).collect()
}

/// Like [`printable`], for the text of a message, which may have tabs and some lines.
pub(super) fn printable_lines(text: &str) -> String {
    let mut lines = 0;
    let shown = text.chars().map(|letter| {
        lines += usize::from(letter == '\n');
        match letter {
            '\t' => letter,
            '\n' if lines < MOST_LINES => letter,
            _ => stand_in(letter),
        }
    });
    shown.collect()
}

/// Whether a terminal acts on `letter`: a control character, or a change of writing direction.
pub(super) fn is_active(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Unicode has pictures of ASCII's control characters, such as `␛`.
fn stand_in(letter: char) -> char {
    match letter {
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(letter)).unwrap_or_default(),
        _ if is_active(letter) => char::REPLACEMENT_CHARACTER,
        _ => letter,
    }
}
