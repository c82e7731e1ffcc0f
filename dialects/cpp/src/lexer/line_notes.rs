//! Acting on the notes that mark where splices and trigraphs were removed: counting lines, giving
//! warnings, and restoring the original bytes of raw strings.

use std::ops::Range;

use macrobox_kernel::token::RunPosition;

use super::splices::{Note, NoteKind};
use super::{Cleaning, Lexer};
use crate::config::warnings::{Level, Warning};

impl Lexer {
    pub(super) fn aim_at_note(&mut self, index: usize) {
        self.next_note = index;
        self.note_at = self
            .notes
            .get(index)
            .map_or(usize::MAX, |note| note.at as usize);
    }

    /// Acts on the notes of splices and trigraphs up to `until`, which is on this logical line.
    #[inline(never)]
    pub(super) fn pass_notes(&mut self, until: usize, in_comment: bool) {
        while self.note_at <= until {
            let (at, kind) = (self.note_at, self.notes[self.next_note].kind);
            self.aim_at_note(self.next_note + 1);
            let position = self.position_of(at);
            match kind {
                NoteKind::Splice { spaced } => {
                    if spaced && !in_comment {
                        self.report(
                            Level::WARNING,
                            position,
                            "white space between a backslash and the newline",
                        );
                    }

                    (self.line, self.line_start) = (self.line + 1, at);
                }
                NoteKind::Trigraph(last) => self.note_trigraph(at, last, in_comment),
                NoteKind::Leftover(_) => {}
                NoteKind::OpenDirection => self.report(
                    Level::Warning(Warning::Bidi),
                    position,
                    "a change of writing direction is not undone, and may disguise the code",
                ),
                NoteKind::Unfinished => {
                    let position = RunPosition {
                        line: self.line - 1,
                        column: 0,
                    };
                    self.report(
                        Level::PEDANTIC,
                        position,
                        "the file ends within a continued line",
                    );
                }
            }
        }
    }

    #[cold]
    fn note_trigraph(&mut self, at: usize, last: u8, in_comment: bool) {
        let replaced = self.rules.cleaning == Cleaning::ReplacingTrigraphs;
        let ends_line = if replaced {
            self.note_at == at
        } else {
            self.text[at + 3..]
                .iter()
                .find(|byte| !b" \t".contains(byte))
                == Some(&b'\n')
        };
        if !in_comment || last == b'/' && ends_line {
            let fate = if replaced {
                "is replaced"
            } else {
                "is ignored without -trigraphs"
            };
            let message = format!("trigraph ??{} {fate}", char::from(last));
            self.report(
                Level::Warning(Warning::Trigraphs),
                self.position_of(at),
                message,
            );
        }
    }

    pub(super) fn notes_within(&self, range: Range<usize>) -> impl Iterator<Item = &Note> {
        let first = self
            .notes
            .partition_point(|note| (note.at as usize) < range.start);
        self.notes[first..]
            .iter()
            .take_while(move |note| (note.at as usize) < range.end)
    }

    /// The text of `range` as the file has it, but for line endings.
    pub(super) fn original(&self, range: Range<usize>) -> Vec<u8> {
        let (mut text, mut at) = (Vec::with_capacity(range.len()), range.start);
        let mut notes = self.notes_within(range.clone()).peekable();
        let replaced = self.rules.cleaning == Cleaning::ReplacingTrigraphs;
        while let Some(note) = notes.next() {
            text.extend_from_slice(&self.text[at.min(note.at as usize)..note.at as usize]);
            at = note.at as usize;
            let splice = |spaced| if spaced { &b" \n"[..] } else { b"\n" };
            match note.kind {
                NoteKind::Splice { spaced } => text.extend([b"\\", splice(spaced)].concat()),
                NoteKind::Trigraph(last) if replaced => {
                    text.extend([b'?', b'?', last]);
                    match notes
                        .next_if(|next| last == b'/' && next.at == note.at)
                        .map(|next| next.kind)
                    {
                        Some(NoteKind::Splice { spaced }) => text.extend(splice(spaced)),
                        _ => at += 1,
                    }
                }
                _ => {}
            }
        }
        text.extend_from_slice(&self.text[at.min(range.end)..range.end]);
        text
    }
}
