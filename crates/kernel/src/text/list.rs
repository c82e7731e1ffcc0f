//! Argument lists passed by reference, which makes list recursion linear.
//!
//! A [`ListRef`] stands for its items, each quoted, with commas between them.
//! Every item is balanced in those quotes, so while they are in force, reading
//! that text would give the same items back, and a reader can skip the work.

use std::ops::Range;
use std::rc::Rc;

use super::trim;
use crate::bytes::scan::find_close;
use crate::bytes::{append, copy, equal};
use crate::limits::{Budget, Charge};

/// The most bytes that the two quotes of a list may have between them.
const LONGEST_QUOTES: usize = 30;

/// The quotes that a list is stamped with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ListQuotes {
    bytes: [u8; LONGEST_QUOTES],
    middle: u8,
    end: u8,
}

impl ListQuotes {
    /// The quotes for a list. `None` if a quote could be found across a comma or past the end of a
    /// list, so that items could not be judged one by one.
    pub fn new(open: &[u8], close: &[u8]) -> Option<Self> {
        let (middle, end) = (open.len(), open.len() + close.len());
        if open.is_empty()
            || close.is_empty()
            || end > LONGEST_QUOTES
            || open.iter().chain(close).any(|&byte| byte == b',')
            || open.windows(close.len()).any(|part| equal(part, close))
        {
            return None;
        }
        let mut bytes = [0; LONGEST_QUOTES];
        copy(&mut bytes[..middle], open);
        copy(&mut bytes[middle..end], close);
        Some(Self {
            bytes,
            middle: middle as u8,
            end: end as u8,
        })
    }

    fn pair(&self) -> (&[u8], &[u8]) {
        self.bytes[..self.end.into()].split_at(self.middle.into())
    }

    /// Whether `text`, which starts with the open quote, reads as exactly one string.
    fn is_one_string(&self, mut text: &[u8]) -> bool {
        let (open, close) = self.pair();
        if let (&[open], &[close]) = (open, close) {
            return find_close(&text[1..], open, close, &mut 1) == Some(text.len() - 2);
        }
        let mut depth = 0;
        while let Some(at) = memchr::memchr2(open[0], close[0], text) {
            text = &text[at..];
            if let Some(rest) = text.strip_prefix(close) {
                if depth <= 1 {
                    return depth == 1 && rest.is_empty();
                }
                (depth, text) = (depth - 1, rest);
            } else if let Some(rest) = text.strip_prefix(open) {
                (depth, text) = (depth + 1, rest);
            } else {
                text = &text[1..];
            }
        }
        false
    }
}

struct List {
    quotes: ListQuotes,
    /// Each item in quotes and followed by a comma.
    text: Vec<u8>,
    /// Where each item's open quote is, and then the end of `text`.
    starts: Vec<usize>,
    _charge: Charge,
}

/// One or more consecutive items of a shared list.
#[derive(Clone)]
pub struct ListRef {
    list: Rc<List>,
    items: Range<usize>,
}

impl ListRef {
    /// A list of `items`, which take at most `size` bytes. `None` if one is unbalanced, or there is
    /// none.
    pub(super) fn new(
        items: impl Iterator<Item = impl AsRef<[u8]>>,
        size: usize,
        quotes: ListQuotes,
        are_balanced: bool,
        budget: &Budget,
    ) -> Option<Self> {
        let count = items.size_hint().0;
        let (mut text, mut starts) = (
            Vec::with_capacity(size + count * (usize::from(quotes.end) + 1)),
            Vec::with_capacity(count + 1),
        );
        starts.push(0);
        let (open, close) = quotes.pair();
        for item in items {
            let start = text.len();
            for part in [open, item.as_ref(), close] {
                append(&mut text, part);
            }
            if !are_balanced && !quotes.is_one_string(&text[start..]) {
                return None;
            }
            text.push(b',');
            starts.push(text.len());
        }
        let items = 0..starts.len() - 1;
        Self {
            list: Rc::new(List {
                _charge: budget.charge(size_of::<List>() + text.capacity() + size_of_val(&*starts)),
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
        let (open, close) = self.list.quotes.pair();
        &self.list.text[starts[0] + open.len()..starts[1] - close.len() - 1]
    }

    /// The items after the first `count`, if any.
    pub(super) fn skip(&self, count: usize) -> Option<Self> {
        let items = self.items.start + count..self.items.end;
        (!items.is_empty()).then(|| Self {
            list: Rc::clone(&self.list),
            items,
        })
    }

    /// The bytes that a copy of the items would take.
    pub(super) fn size(&self) -> usize {
        self.text().len() + self.count() * size_of::<usize>()
    }

    /// The text that the list stands for.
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

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty() && self.lists.is_empty()
    }

    #[inline(always)]
    pub fn has_lists(&self) -> bool {
        !self.lists.is_empty()
    }

    /// The memory that the expansion would take with its lists written out.
    #[inline]
    pub fn size(&self) -> usize {
        self.lists
            .iter()
            .fold(self.own_size(), |size, (_, list)| size + list.text().len())
    }

    /// The bytes of memory that the expansion takes, without the lists that it shares.
    #[inline]
    pub fn own_size(&self) -> usize {
        self.bytes.len() + size_of_val(&*self.lists)
    }

    /// Frees each buffer's spare room, if that is over `most_spare` bytes.
    pub fn trim(&mut self, most_spare: usize) {
        trim(&mut self.bytes, most_spare);
        trim(&mut self.lists, most_spare);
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
