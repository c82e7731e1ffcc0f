//! The text as it is in the file, before splices are removed. `-C` and `-fdirectives-only` need it,
//! because they copy more than tokens.

use std::ops::Range;

use super::Lexer;
use super::splices::{Note, NoteKind};

#[derive(Default)]
pub struct OriginalText {
    bytes: Vec<u8>,
    /// For each change that cleaning made: its offset in the cleaned text, and how many
    /// bytes had been removed after it.
    changes: Vec<(u32, u32)>,
}

impl OriginalText {
    pub fn size(&self) -> usize {
        self.bytes.len() + size_of_val(&self.changes[..])
    }

    pub fn start(&mut self, text: &[u8]) {
        self.bytes.clear();
        self.bytes.extend_from_slice(text);
        self.changes.clear();
    }

    pub fn note_change(&mut self, at: usize, removed: usize) {
        self.changes.push((at as u32, removed as u32));
    }

    /// Where the file goes on after the first `cleaned` bytes of the cleaned text.
    fn offset(&self, cleaned: usize) -> usize {
        let count = self
            .changes
            .partition_point(|&(at, _)| (at as usize) < cleaned);
        let removed = self.changes[..count]
            .last()
            .map_or(0, |&(_, removed)| removed);
        self.bytes.len().min(cleaned + removed as usize)
    }

    /// Adds notes for the stray bytes that GCC prints in a comment under `-C`. GCC removes splices
    /// from each line in place, so the old last bytes of a shortened line stay after its new
    /// newline. A kept comment includes those bytes, and this happens even in the C library's own
    /// headers.
    pub fn note_leftovers(&self, cleaned: &[u8], notes: &mut Vec<Note>) {
        let (known, mut changes) = (notes.len(), &self.changes[..]);
        while let Some(&(first, _)) = changes.first() {
            let (before, after) = cleaned.split_at(first as usize);
            let start = memchr::memrchr(b'\n', before).map_or(0, |newline| newline + 1);
            let end = before.len()
                + memchr::memchr(b'\n', after).map_or(after.len(), |newline| newline + 1);
            let mut line = self.bytes[self.offset(start)..self.offset(end)].to_vec();
            let mut removed = (self.offset(start) - start) as u32;
            while let [(at, now_removed), later @ ..] = changes
                && (*at as usize) < end
            {
                // GCC copies a splice's bytes to their new position before it recognises the
                // splice.
                let splice = &self.bytes[(at + removed) as usize..(at + now_removed) as usize];
                let splice = splice.strip_prefix(b"??").unwrap_or(splice);
                let length = splice.len() - usize::from(splice.ends_with(b"\r\n"));
                line[*at as usize - start..][..length].copy_from_slice(&splice[..length]);
                (removed, changes) = (*now_removed, later);
            }
            notes.extend(line.iter().skip(end - start).map(|&byte| Note {
                at: end as u32 - 1,
                kind: NoteKind::Leftover(byte),
            }));
        }
        if notes.len() > known {
            notes.sort_by_key(|note| note.at);
        }
    }
}

impl Lexer {
    /// The file's own bytes from the line that starts at `start` up to the next byte.
    pub fn written_since(&self, start: usize) -> &[u8] {
        let written = &self.written;
        let end = match self.peek() {
            b'#' => written.offset(self.at + 1) - 1,
            _ => written.offset(self.at),
        };
        &written.bytes[written.offset(start)..end]
    }

    pub(super) fn is_at_written_hash(&self) -> bool {
        self.peek() == b'#'
            && self.written.bytes[..self.written.offset(self.at + 1)].ends_with(b"#")
    }

    /// A comment with the leftovers of its lines.
    pub fn kept_comment(&self, range: Range<usize>) -> Vec<u8> {
        let (mut text, mut at) = (Vec::with_capacity(range.len()), range.start);
        for note in self.notes_within(range.clone()) {
            if let NoteKind::Leftover(byte) = note.kind {
                text.extend_from_slice(&self.text[at..note.at as usize + 1]);
                text.push(byte);
                at = note.at as usize + 1;
            }
        }
        text.extend_from_slice(&self.text[at..range.end]);
        text
    }
}
