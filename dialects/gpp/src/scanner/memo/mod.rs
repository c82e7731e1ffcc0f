//! Notes on what searches have found in a buffer, so that later searches do not read it again.
//!
//! A call's arguments are searched to their end before they are evaluated, so each call within them
//! searches the same text again. [`deep_nesting`] and [`unclosed`] leave notes that let those inner
//! searches jump ahead. Ordinary text needs no notes.

mod deep_nesting;
mod unclosed;

use std::cell::{Cell, RefCell, RefMut};
use std::collections::BTreeMap;

use super::arguments::{Search, Searched};
use super::cursor::Cursor;
use crate::syntax::Syntax;

/// Scales the thresholds below. It is smaller in the unit test, which needs notes about short
/// texts.
pub(super) const SCALE: usize = if cfg!(test) { 1 } else { 16 };
/// A search that has this many levels open goes on in [`deep_nesting`].
pub(super) const DEEP: usize = SCALE;
/// A jump of fewer bytes is not worth a note.
pub(super) const SHORTEST: usize = 4 * SCALE;
/// The most pages that are kept. Each may take about as much memory as the text, so the oldest is
/// dropped.
const MOST_PAGES: usize = 8;

#[derive(Clone, Default)]
pub(crate) struct Memo {
    pages: RefCell<Vec<Page>>,
    /// Where long runs of white space start, by the element that they match and their end.
    runs: RefCell<BTreeMap<(u8, usize), usize>>,
    /// Whether a long list of arguments has turned out to have no end.
    pub(super) has_unclosed_list: Cell<bool>,
}

/// The notes that hold for one syntax.
#[derive(Clone)]
struct Page {
    syntax: Syntax,
    notes: BTreeMap<Key, Note>,
}

/// The position that a note is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Start {
    /// The position of a stacked byte.
    Nesting(usize),
    /// A position in a list of arguments, outside any nesting.
    List(usize),
}

#[derive(Clone, Copy)]
pub(super) enum End {
    /// The position after the byte that closes a nesting.
    Closed(usize),
    /// The position at which the text ends first.
    Missing(usize),
}

/// A position, and what decides how the text after it is read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    start: Start,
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

impl Note {
    /// Whether the note is valid for a text of this `length`. An argument is a shorter text than
    /// the call around it, and the difference matters if the search looked at the end of either.
    fn holds_for(&self, length: usize) -> bool {
        length == self.length || self.seen <= length.min(self.length)
    }
}

impl Memo {
    fn page(&self, syntax: &Syntax) -> RefMut<'_, Page> {
        RefMut::map(self.pages.borrow_mut(), |pages| {
            let found = pages.iter().position(|page| page.syntax == *syntax);
            let index = found.unwrap_or_else(|| {
                pages.truncate(MOST_PAGES - 1);
                let (syntax, notes) = (syntax.clone(), BTreeMap::new());
                pages.insert(0, Page { syntax, notes });
                0
            });
            &mut pages[index]
        })
    }
}

impl Cursor<'_> {
    /// The end that was noted for `start`. What that search looked at counts as seen.
    pub(super) fn recall(&mut self, start: Start, search: Search) -> Option<End> {
        let page = self.memo.page(self.mode);
        let note = page.notes.get(&self.key(start, search));
        let note = note.filter(|note| note.holds_for(self.text.len()))?;
        self.seen = self.seen.max(note.seen);
        Some(note.end)
    }

    /// Notes where the search from `start` ended. `suspects` is how many strings had drawn a warning
    /// at `start`. A search that has added one gets no note, since a repeat must warn again.
    pub(super) fn note(&self, start: Start, suspects: usize, end: End, search: Search) {
        let (Start::Nesting(from) | Start::List(from)) = start;
        let (End::Closed(to) | End::Missing(to)) = end;
        if to - from >= SHORTEST && suspects == self.findings.suspects.len() {
            let (seen, length) = (self.seen, self.text.len());
            let mut page = self.memo.page(self.mode);
            (page.notes).insert(self.key(start, search), Note { end, seen, length });
        }
    }

    /// The end of a long run of white space, remembered because a sequence such as `\W,`
    /// is tried at each byte of the run.
    #[cold]
    pub(super) fn long_run_end(&self, element: u8, at: usize) -> usize {
        let mut runs = self.memo.runs.borrow_mut();
        if let Some((&(_, end), &start)) = runs.range((element, at)..=(element, usize::MAX)).next()
            && start <= at
        {
            return end;
        }
        let belongs = |&&byte: &&u8| self.mode.charsets.accepts(element, byte);
        let end = at + self.buffer[at..].iter().take_while(belongs).count();
        runs.insert((element, end), at);
        end
    }

    fn key(&self, start: Start, search: Search) -> Key {
        Key {
            start,
            searched: search.searched,
            has_comments: self.context.is_some(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use macrobox_kernel::limits::Budget;
    use proptest::prelude::*;
    use proptest::sample::{Index, select};
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::scanner::Findings;
    use crate::syntax::{Context, Mode, code, standard};

    #[rustfmt::skip]
    const PIECES: &[&str] = &["(", "(", "((", ")", "))", ",", "a", "\\", "/*)*/", "/", "\"(\n\"", "\0"];

    fn cursor<'a>(
        text: &'a [u8],
        span: Range<usize>,
        mode: &'a Mode,
        memo: &'a Memo,
        findings: &'a mut Findings,
    ) -> Cursor<'a> {
        Cursor {
            buffer: text,
            memo,
            text: &text[..span.end],
            start: span.start,
            mode,
            context: Some(Context::Outside),
            seen: 0,
            findings,
        }
    }

    /// The end of the call whose name ends at `span.start`, its arguments and its warnings.
    fn search(
        text: &[u8],
        span: Range<usize>,
        mode: &Mode,
        memo: &Memo,
    ) -> (Option<Option<usize>>, Vec<Range<usize>>, usize) {
        let mut findings = Findings::within(usize::MAX);
        let mut cursor = cursor(text, span.clone(), mode, memo, &mut findings);
        let end = cursor.user_arguments(span.start, Searched::UserMacro).ok();
        (end, findings.arguments, findings.suspects.len())
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn the_memo_changes_no_run(text in "( {1,9}|\n|a){0,9}", spans in any::<[(Index, Index); 20]>()) {
            let mode = Mode::new(standard::DEFAULT.syntax(), &Budget::new(usize::MAX));
            let (memo, mut findings) = (Memo::default(), Findings::within(usize::MAX));
            for (start, end) in spans {
                let end = end.index(text.len() + 1);
                let start = start.index(end + 1);
                let mut cursor = cursor(text.as_bytes(), start..end, &mode, &memo, &mut findings);
                for (element, white) in [(code::ANY_BLANKS, " "), (code::ANY_WHITE, " \n")] {
                    let rest = text[start..end].trim_start_matches(|it| white.contains(it));
                    prop_assert_eq!(cursor.matches(&[element], start), Some(end - rest.len()));
                }
            }
        }

        #[test]
        fn the_memo_changes_no_search(pieces in prop::collection::vec(select(PIECES), 0..30)) {
            let (text, memo) = (pieces.concat().into_bytes(), Memo::default());
            let mut unstacked = standard::CPP.syntax();
            unstacked.user.stack = Default::default();
            for syntax in [standard::DEFAULT.syntax(), standard::CPP.syntax(), unstacked] {
                let mode = Mode::new(syntax, &Budget::new(usize::MAX));
                for end in (0..=text.len()).rev().chain([text.len()]) {
                    for start in 0..end {
                        prop_assert_eq!(
                            search(&text, start..end, &mode, &memo),
                            search(&text, start..end, &mode, &Memo::default())
                        );
                    }
                }
            }
        }
    }
}
