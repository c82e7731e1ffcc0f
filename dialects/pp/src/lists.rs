//! The variable arguments of open calls and the items of open loops, on one stack.
//!
//! A list is a range of items, and lives until its call or loop ends. So a function can use a part
//! of its caller's list, and recursion over `@*` copies nothing.

use std::ops::Range;

pub(crate) type List = Range<usize>;

#[derive(Default)]
pub(crate) struct Lists {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Lists {
    /// The number of items, which is where the next list begins.
    pub fn top(&self) -> usize {
        self.ends.len()
    }

    /// Bytes held.
    pub fn size(&self) -> usize {
        self.bytes.len() + self.ends.len() * size_of::<usize>()
    }

    pub fn push<'a>(&mut self, items: impl Iterator<Item = &'a [u8]>) -> List {
        let start = self.top();
        for item in items {
            self.bytes.extend_from_slice(item);
            self.ends.push(self.bytes.len());
        }
        start..self.top()
    }

    /// Pushes the items of `list` again.
    pub fn repeat(&mut self, list: List) {
        for index in list {
            (self.bytes).extend_from_within(self.start(index)..self.ends[index]);
            self.ends.push(self.bytes.len());
        }
    }

    pub fn item(&self, index: usize) -> &[u8] {
        &self.bytes[self.start(index)..self.ends[index]]
    }

    pub fn items(&self, list: List) -> impl Iterator<Item = &[u8]> {
        list.map(|index| self.item(index))
    }

    pub fn truncate(&mut self, top: usize) {
        self.bytes.truncate(self.start(top));
        self.ends.truncate(top);
    }

    fn start(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| self.ends[before])
    }
}
