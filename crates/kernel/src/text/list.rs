//! Argument lists passed by reference, which makes list recursion linear.
//!
//! A [`ListRef`] stands for its items, each quoted, with commas between them.
//! Every item is balanced in those quotes, so while they are in force, reading
//! that text would give the same items back, and a reader can skip the work.

use std::ops::Range;
use std::rc::Rc;

use super::scan::find_close;
use crate::bytes::append;

/// The one-byte quotes that a list is stamped with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ListQuotes {
    pub open: u8,
    pub close: u8,
}

struct List {
    quotes: ListQuotes,
    /// Each item in quotes and followed by a comma.
    text: Vec<u8>,
    /// Where each item's open quote is, and then the end of `text`.
    starts: Vec<usize>,
}

/// One or more consecutive items of a shared list.
#[derive(Clone)]
pub struct ListRef {
    list: Rc<List>,
    items: Range<usize>,
}

impl ListRef {
    /// `None` if an item is unbalanced, or there is none.
    pub(super) fn new(
        items: impl Iterator<Item = impl AsRef<[u8]>>,
        quotes: ListQuotes,
    ) -> Option<Self> {
        let count = items.size_hint().0;
        let (mut text, mut starts) = (
            Vec::with_capacity(count * 32),
            Vec::with_capacity(count + 1),
        );
        starts.push(0);
        for item in items {
            let mut depth = 1;
            if find_close(item.as_ref(), quotes.open, quotes.close, &mut depth).is_some()
                || depth != 1
            {
                return None;
            }
            text.push(quotes.open);
            text.extend_from_slice(item.as_ref());
            text.extend_from_slice(&[quotes.close, b',']);
            starts.push(text.len());
        }
        let items = 0..starts.len() - 1;
        Self {
            list: Rc::new(List {
                quotes,
                text,
                starts,
            }),
            items,
        }
        .skip(0)
    }

    pub fn quotes(&self) -> ListQuotes {
        self.list.quotes
    }

    pub(super) fn count(&self) -> usize {
        self.items.len()
    }

    pub(super) fn item(&self, index: usize) -> &[u8] {
        let starts = &self.list.starts[self.items.start + index..];
        &self.list.text[starts[0] + 1..starts[1] - 2]
    }

    /// The items after the first `count`, if any.
    pub(super) fn skip(&self, count: usize) -> Option<Self> {
        let items = self.items.start + count..self.items.end;
        (!items.is_empty()).then(|| Self {
            list: Rc::clone(&self.list),
            items,
        })
    }

    /// The text that this stands for.
    pub(super) fn text(&self) -> &[u8] {
        let starts = &self.list.starts;
        &self.list.text[starts[self.items.start]..starts[self.items.end] - 1]
    }
}

/// The result of a call: text, with lists standing at some of its offsets.
#[derive(Default)]
pub struct Expansion {
    pub bytes: Vec<u8>,
    pub(super) lists: Vec<(usize, ListRef)>,
}

impl Expansion {
    #[inline]
    pub fn push(&mut self, text: &[u8]) {
        append(&mut self.bytes, text);
    }

    pub(super) fn push_list(&mut self, list: ListRef) {
        self.lists.push((self.bytes.len(), list));
    }

    /// The length of the whole text.
    #[inline]
    pub fn size(&self) -> usize {
        self.lists
            .iter()
            .fold(self.bytes.len(), |size, (_, list)| size + list.text().len())
    }

    /// The whole text, with the lists written out.
    pub fn to_text(&self) -> Vec<u8> {
        spell(&self.bytes, self.lists.iter().map(|(at, list)| (*at, list)))
    }
}

/// Writes out `text` with each list at its offset.
pub(super) fn spell<'a>(text: &[u8], lists: impl Iterator<Item = (usize, &'a ListRef)>) -> Vec<u8> {
    let mut whole = Vec::new();
    let mut from = 0;
    for (at, list) in lists {
        whole.extend_from_slice(&text[from..at]);
        whole.extend_from_slice(list.text());
        from = at;
    }
    whole.extend_from_slice(&text[from..]);
    whole
}
