//! Translation phases 1 and 2: line endings, trigraphs and splices (a backslash before a newline).
//!
//! A text is *cleaned* of these once, in place, so that the lexer never has to handle them. A note
//! marks where each splice or trigraph was. The notes keep the line count right, and let raw
//! strings restore the original text.

use macrobox_kernel::bytes::BLOCK;
use macrobox_kernel::bytes::simd::Block;

use super::original_text::OriginalText;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Note {
    /// An offset into the cleaned text.
    pub at: u32,
    pub kind: NoteKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    /// A backslash and a newline were removed, and any white space between them.
    Splice { spaced: bool },
    /// `??` and this byte stood here, and were replaced if trigraphs are on.
    Trigraph(u8),
    /// A [byte that GCC leaves](OriginalText::note_leftovers) after the newline here.
    Leftover(u8),
    /// The previous note's splice is in a last line that has no newline.
    Unfinished,
    /// A comment, a literal or a line ends here, within a change of writing direction.
    OpenDirection,
}

/// What is done to a text beside unifying its line endings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cleaning {
    /// The text has been preprocessed, and has no splices to remove.
    None,
    Splices,
    /// Splices, and a note for each trigraph.
    NotingTrigraphs,
    ReplacingTrigraphs,
}

pub fn trigraph(last: u8) -> Option<u8> {
    let index = b"=()/'<>!-".iter().position(|&byte| byte == last)?;
    Some(b"#[]\\^{}|~"[index])
}

/// Cleans `text`, ends it with a newline and pads it. Returns the length without padding.
pub fn clean(
    text: &mut Vec<u8>,
    notes: &mut Vec<Note>,
    cleaning: Cleaning,
    mut written: Option<&mut OriginalText>,
) -> usize {
    if let Some(written) = &mut written {
        written.start(text);
    }
    let length = text.len();
    text.extend_from_slice(&[0; BLOCK]);
    // The bytes from `kept` up to `at` have been read, but not yet moved down to `end`.
    let (mut end, mut kept, mut at) = (0, 0, 0);
    while let Some(found) = find_suspect(text, at, length) {
        at = found + 1;
        let mut note = |kind| {
            notes.push(Note {
                at: (end + found - kept) as u32,
                kind,
            })
        };
        let mut byte = text[found];
        if byte == b'?' {
            if !matches!(
                cleaning,
                Cleaning::NotingTrigraphs | Cleaning::ReplacingTrigraphs
            ) || text[at] != b'?'
            {
                continue;
            }
            let Some(meaning) = trigraph(text[at + 1]) else {
                continue;
            };
            note(NoteKind::Trigraph(text[at + 1]));
            if cleaning == Cleaning::NotingTrigraphs {
                continue;
            }
            (byte, at) = (meaning, found + 3);
        }
        let replacement = if byte == b'\r' {
            at += usize::from(text[at] == b'\n');
            Some(b'\n')
        } else if byte == b'\\'
            && cleaning != Cleaning::None
            && let Some((spaces, ending)) = line_end(&text[at..length])
        {
            note(NoteKind::Splice { spaced: spaces > 0 });
            at += spaces + ending;
            None
        } else if at == found + 1 {
            continue;
        } else {
            Some(byte)
        };
        if end != kept {
            text.copy_within(kept..found, end);
        }
        end += found - kept;
        kept = at;
        if let Some(written) = &mut written {
            written.note_change(end, at - end - usize::from(replacement.is_some()));
        }
        if let Some(byte) = replacement {
            text[end] = byte;
            end += 1;
        }
    }
    if end != kept {
        text.copy_within(kept..length, end);
    }
    text.truncate(end + length - kept);
    let ends_in_splice = notes
        .last()
        .is_some_and(|note| note.at as usize == text.len());
    if ends_in_splice || text.last() != Some(&b'\n') {
        let line = memchr::memrchr(b'\n', text).map_or(0, |newline| newline + 1);
        let is_splice =
            |note: &Note| note.at as usize >= line && matches!(note.kind, NoteKind::Splice { .. });
        if let Some(first) = notes.iter().position(is_splice) {
            notes.insert(
                first + 1,
                Note {
                    kind: NoteKind::Unfinished,
                    ..notes[first]
                },
            );
        }
        text.push(b'\n');
    }
    pad(text)
}

/// Appends padding, so that a scanner can read a whole block from any offset. Returns the length
/// without it.
pub fn pad(text: &mut Vec<u8>) -> usize {
    text.extend_from_slice(&[b'\n'; 2 * BLOCK]);
    text.len() - 2 * BLOCK
}

#[inline(always)]
fn find_suspect(text: &[u8], mut at: usize, length: usize) -> Option<usize> {
    // Splices come in runs, so look near before starting a long search.
    if at < length {
        match Block::at(text, at).any_of(*b"\\\r?") {
            0 => at += BLOCK,
            found => return Some(at + found.trailing_zeros() as usize),
        }
    }
    Some(at + memchr::memchr3(b'\\', b'\r', b'?', text.get(at..length)?)?)
}

/// The lengths of the blanks and the line ending that `text` starts with, if it does.
#[inline(always)]
fn line_end(text: &[u8]) -> Option<(usize, usize)> {
    let spaces = text
        .iter()
        .position(|byte| !b" \t\x0b\x0c\0".contains(byte))?;
    match text[spaces..] {
        [b'\r', b'\n', ..] => Some((spaces, 2)),
        [b'\n' | b'\r', ..] => Some((spaces, 1)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cleaned(text: &str, cleaning: Cleaning) -> (String, Vec<u32>) {
        let (mut text, mut notes) = (text.as_bytes().to_vec(), Vec::new());
        let length = clean(&mut text, &mut notes, cleaning, None);
        text.truncate(length);
        (
            String::from_utf8(text).unwrap(),
            notes.iter().map(|note| note.at).collect(),
        )
    }

    #[test]
    fn splices_and_endings_go_and_leave_notes() {
        let text = "a\\\nb\\ \r\nc\rd\r\n\\e??/\nf??!\n";
        assert_eq!(
            cleaned(text, Cleaning::ReplacingTrigraphs),
            ("abc\nd\n\\ef|\n".into(), vec![1, 2, 8, 8, 9])
        );
        assert_eq!(
            cleaned(text, Cleaning::Splices),
            ("abc\nd\n\\e??/\nf??!\n".into(), vec![1, 2])
        );
        assert_eq!(cleaned("a\\\n", Cleaning::None), ("a\\\n".into(), vec![]));
    }
}
