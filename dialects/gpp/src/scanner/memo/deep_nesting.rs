//! Skipping deeply nested arguments without reading them once for every level.
//!
//! In `f(f(f(`, each call searches the rest of the text for the end of its arguments, whether or
//! not they are ever closed. A search that gets [`super::DEEP`] levels deep continues here, and
//! notes where every [`STRIDE`]th level ends. A later search jumps to that end from the first noted
//! level that it meets. So each byte is read by a bounded number of searches.

use super::{End, SCALE, Start};
use crate::scanner::arguments::Search;
use crate::scanner::cursor::{Cursor, Scanned};

const STRIDE: usize = 2 * SCALE;

/// An open level that is to have a note.
struct Level {
    start: Start,
    depth: usize,
    /// How many suspect strings the search had found before this level.
    suspects: usize,
}

impl Cursor<'_> {
    /// The end of the nesting that the stacked byte at `at` opens.
    #[cold]
    pub(in crate::scanner) fn nesting_end(
        &mut self,
        mut at: usize,
        search: Search,
    ) -> Scanned<End> {
        let (mut depth, mut levels) = (0, Vec::new());
        let text_end = loop {
            let byte = self.peek(at);
            if byte == 0 {
                break at;
            }
            let opens = search.call.stack.contains(byte);
            if opens && let Some(end) = self.recall(Start::Nesting(at), search) {
                match end {
                    End::Closed(end) => at = end,
                    End::Missing(end) => break end,
                }
            } else {
                depth += usize::from(opens);
                if opens && depth % STRIDE == 0 {
                    let suspects = self.findings.suspects.len();
                    levels.push(Level {
                        start: Start::Nesting(at),
                        depth,
                        suspects,
                    });
                }
                at += 1;
                if search.call.unstack.contains(byte) {
                    if let Some(level) = levels.pop_if(|level| level.depth == depth) {
                        self.note(level.start, level.suspects, End::Closed(at), search);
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
            self.note(level.start, level.suspects, End::Missing(text_end), search);
        }
        Ok(End::Missing(text_end))
    }
}
