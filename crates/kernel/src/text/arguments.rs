//! The arguments of one call, as a macro reads them.
//!
//! Those before the call's first extra are *plain*: two bounds give each. The
//! others are found by a binary search among the extras.

use std::cell::OnceCell;
use std::ops::Range;

use super::collector::{Collector, Extra, OpenCall};
use super::input::Input;
use super::list::{Expansion, ListQuotes, ListRef, spell};
use crate::bytes::{append_prefix, cold_path};
use crate::limits::Budget;

/// Shorter lists are cheaper to copy and read again than to share.
pub const SHORTEST_SHARED_LIST: usize = 15;

/// The text of each argument that has embedded lists, once it is asked for.
#[derive(Default)]
pub struct Spelled(OnceCell<Vec<OnceCell<Vec<u8>>>>);

/// Every call has one of these, and few use it. So the loop that frees one is kept out of line.
impl Drop for Spelled {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free(_: Vec<OnceCell<Vec<u8>>>) {}
        if let Some(texts) = self.0.take() {
            free(texts);
        }
    }
}

/// The arguments of a call, counted from 0. Those past the end are empty.
#[derive(Clone, Copy)]
pub struct Arguments<'a, T> {
    collector: &'a Collector<T>,
    call: &'a OpenCall<T>,
    spelled: &'a Spelled,
    /// The bounds of the plain arguments.
    plain: &'a [usize],
    count: usize,
    skipped: usize,
    is_balanced: bool,
}

enum Found<'a, T> {
    Text(&'a [u8]),
    Token(T),
    /// The argument that starts at this bound, with its embedded lists.
    Mixed(usize, &'a [(usize, Extra<T>)]),
}

impl<'a, T: Copy> Arguments<'a, T> {
    #[inline(always)]
    pub(super) fn new(
        collector: &'a Collector<T>,
        call: &'a OpenCall<T>,
        spelled: &'a Spelled,
    ) -> Self {
        let plain = &collector.bounds[call.first_bound..];
        let mut arguments = Self {
            collector,
            call,
            spelled,
            plain,
            count: plain.len() - 1,
            skipped: 0,
            is_balanced: false,
        };
        if let Some((bound, _)) = collector.extras.get(call.first_extra()) {
            arguments.plain = &plain[..=bound - call.first_bound];
            arguments.count += collector.splice_length(call);
        }
        arguments
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count
    }

    /// Says whether each argument is known to be balanced in the quotes that it would be shared in.
    #[inline(always)]
    pub fn balanced(self, is_balanced: bool) -> Self {
        Self {
            is_balanced,
            ..self
        }
    }

    #[inline(always)]
    pub fn are_balanced(&self) -> bool {
        self.is_balanced
    }

    /// All the arguments but the first.
    #[inline]
    pub fn shifted(self) -> Self {
        Self {
            plain: self.plain.get(1..).unwrap_or_default(),
            count: self.count.saturating_sub(1),
            skipped: self.skipped + 1,
            ..self
        }
    }

    #[inline(always)]
    fn plain_span(&self, index: usize) -> Option<Range<usize>> {
        let &[start, end] = self.plain.get(index..)?.first_chunk()?;
        Some(start..end)
    }

    fn find(&self, index: usize) -> Found<'a, T> {
        if index >= self.count {
            return Found::Text(b"");
        }
        let mut index = index + self.skipped;
        if let Some((before, list)) = self.collector.splice(self.call)
            && index >= before
        {
            if index - before < list.count() {
                return Found::Text(list.item(index - before));
            }
            index -= list.count();
        }
        let bound = self.call.first_bound + index;
        let extras = &self.collector.extras[self.call.first_extra()..];
        let is_earlier = |(at, extra): &(usize, Extra<T>)| {
            *at < bound || (*at == bound && matches!(extra, Extra::Splice(_)))
        };
        match &extras
            [extras.partition_point(is_earlier)..extras.partition_point(|(at, _)| *at <= bound)]
        {
            [] => Found::Text(self.own_bytes(bound)),
            [(_, Extra::Token(token)), ..] => Found::Token(*token),
            lists => Found::Mixed(bound, lists),
        }
    }

    fn own_bytes(&self, bound: usize) -> &'a [u8] {
        &self.collector.bytes[self.collector.bounds[bound]..self.collector.bounds[bound + 1]]
    }

    /// The lists among `extras`, at their offsets in the argument that starts at `bound`.
    fn lists(
        &self,
        bound: usize,
        extras: &'a [(usize, Extra<T>)],
    ) -> impl DoubleEndedIterator<Item = (usize, &'a ListRef)> + use<'a, T> {
        let start = self.collector.bounds[bound];
        extras.iter().filter_map(move |(_, extra)| match extra {
            Extra::Embedded(at, list) => Some((at - start, list)),
            _ => None,
        })
    }

    #[inline(always)]
    pub fn text(&self, index: usize) -> &'a [u8] {
        match self.plain_span(index) {
            Some(span) => &self.collector.bytes[span],
            None if index >= self.count => b"",
            None => self.other_text(index),
        }
    }

    #[cold]
    #[inline(never)]
    fn other_text(&self, index: usize) -> &'a [u8] {
        match self.find(index) {
            Found::Text(text) => text,
            Found::Token(_) => b"",
            Found::Mixed(bound, extras) => {
                let first = self.call.first_bound;
                let cells = self
                    .spelled
                    .0
                    .get_or_init(|| vec![OnceCell::new(); self.collector.bounds.len() - first]);
                cells[bound - first]
                    .get_or_init(|| spell(self.own_bytes(bound), self.lists(bound, extras)))
            }
        }
    }

    /// Whether an argument is sure to be empty.
    #[inline(always)]
    pub fn is_empty(&self, index: usize) -> bool {
        self.plain_span(index)
            .map_or(index >= self.count, |span| span.is_empty())
    }

    #[inline]
    pub fn texts(self) -> impl Iterator<Item = &'a [u8]> {
        (0..self.count).map(move |index| self.text(index))
    }

    #[inline(always)]
    pub fn token(&self, index: usize) -> Option<T> {
        if self.plain_span(index).is_some() {
            return None;
        }
        cold_path();
        match self.find(index) {
            Found::Token(token) => Some(token),
            _ => None,
        }
    }

    /// Appends one argument, keeping its lists as references.
    #[inline(always)]
    pub fn write(&self, index: usize, out: &mut Expansion) {
        match self.plain_span(index) {
            Some(span) => append_prefix(
                &mut out.bytes,
                &self.collector.bytes[span.start..],
                span.end - span.start,
            ),
            None => self.write_other(index, out),
        }
    }

    #[cold]
    #[inline(never)]
    fn write_other(&self, index: usize, out: &mut Expansion) {
        match self.find(index) {
            Found::Text(text) => out.push(text),
            Found::Token(_) => {}
            Found::Mixed(bound, extras) => {
                let base = out.bytes.len();
                out.lists.extend(
                    self.lists(bound, extras)
                        .map(|(at, list)| (base + at, list.clone())),
                );
                out.push(self.own_bytes(bound));
            }
        }
    }

    /// Like [`Self::write`], but straight to the front of the input.
    #[inline(always)]
    pub fn prepend(&self, index: usize, input: &mut Input) {
        match self.plain_span(index) {
            Some(span) => {
                input.prepend_suffix(&self.collector.bytes[..span.end], span.end - span.start)
            }
            None if index >= self.count => {}
            None => self.prepend_other(index, input),
        }
    }

    #[cold]
    #[inline(never)]
    fn prepend_other(&self, index: usize, input: &mut Input) {
        match self.find(index) {
            Found::Text(text) => input.prepend(text),
            Found::Token(_) => {}
            Found::Mixed(bound, extras) => {
                let mut text = self.own_bytes(bound);
                for (at, list) in self.lists(bound, extras).rev() {
                    input.prepend(&text[at..]);
                    input.prepend_list(list.clone());
                    text = &text[..at];
                }
                input.prepend(text);
            }
        }
    }

    /// Appends all arguments, each between `open` and `close`, with commas
    /// between them. With `sharing`, a long list goes by reference, and is charged to that budget.
    #[inline(never)]
    pub fn write_all(
        &self,
        [open, close]: [&[u8]; 2],
        sharing: Option<(ListQuotes, &Budget)>,
        out: &mut Expansion,
    ) {
        let shared = sharing.and_then(|(quotes, budget)| self.shared(quotes, budget));
        let mut index = 0;
        while index < self.count() {
            if index > 0 {
                out.bytes.push(b',');
            }
            if let Some((_, list)) = shared.as_ref().filter(|(at, _)| *at == index) {
                out.push_list(list.clone());
                index += list.count();
            } else {
                out.push(open);
                self.write(index, out);
                out.push(close);
                index += 1;
            }
        }
    }

    /// The arguments that are worth passing by reference, as a list, and the index of its first
    /// item.
    fn shared(&self, quotes: ListQuotes, budget: &Budget) -> Option<(usize, ListRef)> {
        if let Some((before, list)) = self.collector.splice(self.call)
            && list.quotes() == quotes
            && self.collector.bounds.len() - self.call.first_bound
                <= SHORTEST_SHARED_LIST.max(list.count().isqrt())
        {
            let rest = list.skip(self.skipped.saturating_sub(before))?;
            return Some((before.saturating_sub(self.skipped), rest));
        }
        if self.count() < SHORTEST_SHARED_LIST {
            return None;
        }
        let size = self.collector.collected(self.call).len() + self.call.listed_size();
        let list = ListRef::new(self.texts(), size, quotes, self.is_balanced, budget)?;
        Some((0, list))
    }
}
