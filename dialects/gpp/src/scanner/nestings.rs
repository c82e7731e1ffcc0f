//! Passing over deep nestings, without reading them once for every level.
//!
//! A call's arguments are searched to their end before they are evaluated, so `f(f(f(`
//! is searched anew by each call in it, whether or not it is ever closed. A search that
//! gets [`DEEP`] comes here, and notes where every [`STRIDE`]th level ends. Later
//! searches jump from the first of those that they meet. So a byte is read by a bounded
//! number of searches, and the notes take about as much memory as the text.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Weak;

use super::arguments::{Search, Searched};
use super::cursor::{Cursor, Scanned};
use crate::syntax::Mode;

/// The unit test needs notes about short texts.
const SCALE: usize = if cfg!(test) { 1 } else { 16 };
pub(super) const DEEP: usize = SCALE;
const STRIDE: usize = 2 * SCALE;
/// A nesting of fewer bytes is not worth a note.
const SHORTEST: usize = 4 * SCALE;

/// The notes about one buffer. Most have none.
#[derive(Clone, Default)]
pub(crate) struct Nestings(RefCell<Option<Box<Notes>>>);

#[derive(Clone, Default)]
struct Notes {
    /// They hold for this mode alone.
    mode: Weak<Mode>,
    ends: BTreeMap<Key, Note>,
}

/// A stacked byte, and what decides how the text after it is read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    at: usize,
    searched: Searched,
    has_comments: bool,
}

#[derive(Clone, Copy)]
struct Note {
    end: End,
    /// [`Cursor::seen`] at the end, and the length of the text then.
    seen: usize,
    length: usize,
}

#[derive(Clone, Copy)]
pub(super) enum End {
    /// The position after the byte that closes the nesting.
    Closed(usize),
    /// The position at which the text ends first.
    Missing(usize),
}

/// An open level that is to have a note.
struct Level {
    at: usize,
    depth: usize,
    /// A search that warns must be made again, to warn again.
    suspects: usize,
}

impl Note {
    /// An argument is a shorter text than its call, which matters if its end was looked at.
    fn holds_for(&self, length: usize) -> bool {
        length == self.length || self.seen <= length.min(self.length)
    }
}

impl Cursor<'_> {
    /// The end of the nesting that the stacked byte at `at` opens.
    #[cold]
    pub(super) fn nesting_end(&mut self, mut at: usize, search: Search) -> Scanned<End> {
        let mut notes = self.nestings.0.borrow_mut();
        let notes = notes.get_or_insert_default();
        if !notes.mode.ptr_eq(&self.mode.identity) {
            notes.mode = self.mode.identity.clone();
            notes.ends.clear();
        }
        let (mut depth, mut levels) = (0, Vec::new());
        let text_end = loop {
            let byte = self.peek(at);
            if byte == 0 {
                break at;
            }
            let opens = search.call.stack.contains(byte);
            if opens && let Some(end) = self.recall(notes, at, search) {
                match end {
                    End::Closed(end) => at = end,
                    End::Missing(end) => break end,
                }
            } else {
                depth += usize::from(opens);
                if opens && depth % STRIDE == 0 {
                    let suspects = self.findings.suspects.len();
                    levels.push(Level {
                        at,
                        depth,
                        suspects,
                    });
                }
                at += 1;
                if search.call.unstack.contains(byte) {
                    if let Some(level) = levels.pop_if(|level| level.depth == depth) {
                        self.note(notes, &level, End::Closed(at), search);
                    }
                    depth -= 1;
                }
            }
            if depth == 0 {
                return Ok(End::Closed(at));
            }
            at = self.next_stop(at, search)?;
        };
        for level in &levels {
            self.note(notes, level, End::Missing(text_end), search);
        }
        Ok(End::Missing(text_end))
    }

    fn recall(&mut self, notes: &Notes, at: usize, search: Search) -> Option<End> {
        let note = notes.ends.get(&self.key(at, search));
        let note = note.filter(|note| note.holds_for(self.text.len()))?;
        self.seen = self.seen.max(note.seen);
        Some(note.end)
    }

    fn note(&self, notes: &mut Notes, level: &Level, end: End, search: Search) {
        let (End::Closed(at) | End::Missing(at)) = end;
        if at - level.at >= SHORTEST && level.suspects == self.findings.suspects.len() {
            let (seen, length) = (self.seen, self.text.len());
            (notes.ends).insert(self.key(level.at, search), Note { end, seen, length });
        }
    }

    fn key(&self, at: usize, search: Search) -> Key {
        Key {
            at,
            searched: search.searched,
            has_comments: self.context.is_some(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use macrobox_kernel::expansion::Budget;
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::scanner::Findings;
    use crate::syntax::{Context, standard};

    #[rustfmt::skip]
    const PIECES: &[&str] = &["(", "(", "((", ")", "))", ",", "a", "\\", "/*)*/", "/", "\"(\n\"", "\0"];

    /// The end of the call whose name ends at `span.start`, its arguments and its warnings.
    fn search(
        text: &[u8],
        span: Range<usize>,
        mode: &Mode,
        nestings: &Nestings,
    ) -> (Option<Option<usize>>, Vec<Range<usize>>, usize) {
        let mut findings = Findings::default();
        let mut cursor = Cursor {
            buffer: text,
            nestings,
            text: &text[..span.end],
            start: span.start,
            mode,
            context: Some(Context::Outside),
            seen: 0,
            findings: &mut findings,
        };
        let end = cursor.user_arguments(span.start, Searched::UserMacro).ok();
        (end, findings.arguments, findings.suspects.len())
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn notes_change_no_search(pieces in prop::collection::vec(select(PIECES), 0..30)) {
            let (text, notes) = (pieces.concat().into_bytes(), Nestings::default());
            for standard in [&standard::DEFAULT, &standard::CPP] {
                let mode = Mode::new(standard.syntax(), &Budget::new(usize::MAX));
                for end in (0..=text.len()).rev().chain([text.len()]) {
                    for start in 0..end {
                        prop_assert_eq!(
                            search(&text, start..end, &mode, &notes),
                            search(&text, start..end, &mode, &Nestings::default())
                        );
                    }
                }
            }
        }
    }
}
