//! Unicode's controls of writing direction, which can make code look like a comment.

use super::splices::{Note, NoteKind};

/// All the controls start with this byte in UTF-8.
const LEAD: u8 = 0xe2;

#[derive(Clone, Copy, PartialEq)]
enum Change {
    /// U+202A, U+202B, U+202D or U+202E, which U+202C undoes.
    Embedding,
    /// U+2066 to U+2068, which U+2069 undoes with all that is open within.
    Isolate,
}

/// Adds a note wherever a line, comment or literal ends while a change of direction is in force.
/// `text` ends in a newline. Any `"` or `*/` counts as an end, so this needs no lexer.
pub fn note_open(text: &[u8], notes: &mut Vec<Note>) {
    let (mut at, mut open, known) = (0, Vec::new(), notes.len());
    loop {
        if open.is_empty() {
            let Some(skipped) = memchr::memchr(LEAD, &text[at..]) else {
                break;
            };
            at += skipped;
        }
        match text[at..] {
            [LEAD, 0x80, 0xaa | 0xab | 0xad | 0xae, ..] => open.push(Change::Embedding),
            [LEAD, 0x80, 0xac, ..] => _ = open.pop_if(|last| *last == Change::Embedding),
            [LEAD, 0x81, 0xa6..=0xa8, ..] => open.push(Change::Isolate),
            [LEAD, 0x81, 0xa9, ..] => {
                let isolate = open.iter().rposition(|&change| change == Change::Isolate);
                open.truncate(isolate.unwrap_or(open.len()));
            }
            [b'\n' | b'"', ..] | [b'*', b'/', ..] => {
                open.clear();
                notes.push(Note {
                    at: at as u32,
                    kind: NoteKind::OpenDirection,
                });
            }
            _ => {}
        }
        // No renderer follows deeper nesting, and the bound keeps the search for an isolate short.
        open.truncate(128);
        at += 1;
    }
    if notes.len() > known {
        notes.sort_by_key(|note| note.at);
    }
}
