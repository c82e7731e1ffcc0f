//! The arguments of all open calls, on one stack of bytes.
//!
//! Calls nest, so their arguments do too: collecting is appending, and ending
//! a call is truncating. A list can arrive by reference in two ways: as a
//! *run* of whole arguments, or *embedded* in a quoted part of one argument.

use std::cell::OnceCell;

use super::list::{Expansion, ListQuotes, ListRef, spell};
use crate::bytes::{PADDING, append_prefix};

/// Shorter lists are cheaper to copy and read again than to share.
const SHORTEST_SHARED_LIST: usize = 8;

/// A position on the stacks of bytes and of embedded lists.
#[derive(Clone, Copy, Default)]
struct Position {
    bytes: usize,
    embedded: usize,
}

struct Slot<T> {
    start: Position,
    end: Position,
    token: Option<T>,
}

/// Collects arguments; `T` is what a dialect can pass in place of text.
pub struct Collector<T> {
    bytes: Vec<u8>,
    embedded: Vec<(usize, ListRef)>,
    slots: Vec<Slot<T>>,
}

/// One call's part of a [`Collector`].
pub struct OpenCall<T> {
    start: Position,
    first_slot: usize,
    argument: Position,
    token: Option<T>,
    /// The run, and how many of the call's slots come before it.
    run: Option<Box<(usize, ListRef)>>,
}

impl<T> Default for Collector<T> {
    fn default() -> Self {
        Self {
            bytes: Vec::new(),
            embedded: Vec::new(),
            slots: Vec::new(),
        }
    }
}

impl<T: Copy> Collector<T> {
    #[inline]
    fn position(&self) -> Position {
        Position {
            bytes: self.bytes.len(),
            embedded: self.embedded.len(),
        }
    }

    /// Bytes held.
    #[inline]
    pub fn size(&self) -> usize {
        self.bytes.len() + self.slots.len() * size_of::<Slot<T>>()
    }

    #[inline]
    pub fn open(&self) -> OpenCall<T> {
        let start = self.position();
        OpenCall {
            start,
            first_slot: self.slots.len(),
            argument: start,
            token: None,
            run: None,
        }
    }

    /// Adds the first `length` bytes of `source` to the current argument.
    #[inline(always)]
    pub fn push(&mut self, source: &[u8], length: usize) {
        append_prefix(&mut self.bytes, source, length);
    }

    /// The bytes of the call's arguments so far, run together.
    pub fn collected(&self, call: &OpenCall<T>) -> &[u8] {
        &self.bytes[call.start.bytes..]
    }

    pub fn embed(&mut self, list: ListRef) {
        self.embedded.push((self.bytes.len(), list));
    }

    fn has_text(&self, call: &OpenCall<T>) -> bool {
        call.argument.bytes < self.bytes.len() || call.argument.embedded < self.embedded.len()
    }

    /// Makes the current argument a token, unless it already has text.
    pub fn push_token(&self, call: &mut OpenCall<T>, token: T) {
        if !self.has_text(call) {
            call.token = Some(token);
        }
    }

    /// A call takes one run, and only where an argument has not begun.
    pub fn takes_run(&self, call: &OpenCall<T>) -> bool {
        call.run.is_none() && call.token.is_none() && !self.has_text(call)
    }

    /// Adds whole arguments in place of the current one.
    pub fn push_run(&self, call: &mut OpenCall<T>, list: ListRef) {
        call.run = Some(Box::new((self.slots.len() - call.first_slot, list)));
    }

    /// Ends the current argument. Text that followed a token is dropped.
    #[inline(always)]
    pub fn end_argument(&mut self, call: &mut OpenCall<T>) {
        let (start, token) = (call.argument, call.token.take());
        call.argument = self.position();
        self.slots.push(Slot {
            start,
            end: if token.is_some() {
                start
            } else {
                call.argument
            },
            token,
        });
    }

    /// The arguments of the innermost call, which can take no more. `spelled` holds the text of those
    /// with embedded lists, if it is asked for.
    #[inline]
    pub fn arguments<'a>(
        &'a mut self,
        call: &'a OpenCall<T>,
        spelled: &'a OnceCell<Vec<OnceCell<Vec<u8>>>>,
    ) -> Arguments<'a, T> {
        self.bytes.extend_from_slice(&PADDING);
        Arguments {
            collector: self,
            slots: &self.slots[call.first_slot..],
            run: call.run.as_deref(),
            spelled,
            skipped: 0,
        }
    }

    #[inline(always)]
    pub fn close(&mut self, call: &OpenCall<T>) {
        self.bytes.truncate(call.start.bytes);
        if self.embedded.len() > call.start.embedded {
            self.embedded.truncate(call.start.embedded);
        }
        self.slots.truncate(call.first_slot);
    }
}

/// The arguments of one call, counted from 0. Those past the end are empty.
#[derive(Clone, Copy)]
pub struct Arguments<'a, T> {
    collector: &'a Collector<T>,
    slots: &'a [Slot<T>],
    run: Option<&'a (usize, ListRef)>,
    spelled: &'a OnceCell<Vec<OnceCell<Vec<u8>>>>,
    skipped: usize,
}

enum Found<'a, T> {
    Slot(usize, &'a Slot<T>),
    Text(&'a [u8]),
}

impl<'a, T: Copy> Arguments<'a, T> {
    #[inline]
    pub fn count(&self) -> usize {
        (self.slots.len() + self.run.map_or(0, |(_, list)| list.count()))
            .saturating_sub(self.skipped)
    }

    /// All but the first.
    pub fn shifted(self) -> Self {
        Self {
            skipped: self.skipped + 1,
            ..self
        }
    }

    #[inline(always)]
    fn find(&self, index: usize) -> Found<'a, T> {
        let mut index = index.saturating_add(self.skipped);
        if let Some((before, list)) = self.run
            && index >= *before
        {
            if index - before < list.count() {
                return Found::Text(list.item(index - before));
            }
            index -= list.count();
        }
        self.slots
            .get(index)
            .map_or(Found::Text(b""), |slot| Found::Slot(index, slot))
    }

    #[inline]
    fn own_bytes(&self, slot: &Slot<T>) -> &'a [u8] {
        &self.collector.bytes[slot.start.bytes..slot.end.bytes]
    }

    fn lists(&self, slot: &'a Slot<T>) -> impl Iterator<Item = (usize, &'a ListRef)> + use<'a, T> {
        let lists = &self.collector.embedded[slot.start.embedded..slot.end.embedded];
        lists.iter().map(|(at, list)| (at - slot.start.bytes, list))
    }

    #[inline(always)]
    pub fn text(&self, index: usize) -> &'a [u8] {
        match self.find(index) {
            Found::Text(text) => text,
            Found::Slot(_, slot) if slot.start.embedded == slot.end.embedded => {
                self.own_bytes(slot)
            }
            Found::Slot(index, slot) => self.spell(index, slot),
        }
    }

    #[cold]
    fn spell(&self, index: usize, slot: &'a Slot<T>) -> &'a [u8] {
        let cells = self
            .spelled
            .get_or_init(|| vec![OnceCell::new(); self.slots.len()]);
        cells[index].get_or_init(|| spell(self.own_bytes(slot), self.lists(slot)))
    }

    pub fn texts(self) -> impl Iterator<Item = &'a [u8]> {
        (0..self.count()).map(move |index| self.text(index))
    }

    pub fn token(&self, index: usize) -> Option<T> {
        match self.find(index) {
            Found::Slot(_, slot) => slot.token,
            Found::Text(_) => None,
        }
    }

    /// Appends one argument, keeping its lists as references.
    #[inline(always)]
    pub fn write(&self, index: usize, out: &mut Expansion) {
        match self.find(index) {
            Found::Text(text) => out.push(text),
            Found::Slot(_, slot) => {
                if slot.start.embedded != slot.end.embedded {
                    self.write_lists(slot, out);
                }
                let Position { bytes: start, .. } = slot.start;
                append_prefix(
                    &mut out.bytes,
                    &self.collector.bytes[start..],
                    slot.end.bytes - start,
                );
            }
        }
    }

    #[cold]
    fn write_lists(&self, slot: &'a Slot<T>, out: &mut Expansion) {
        let base = out.bytes.len();
        out.lists
            .extend(self.lists(slot).map(|(at, list)| (base + at, list.clone())));
    }

    /// Appends all arguments, each between `open` and `close`, with commas
    /// between them. With `sharing`, long lists go by reference.
    #[inline(never)]
    pub fn write_all(
        &self,
        [open, close]: [&[u8]; 2],
        sharing: Option<ListQuotes>,
        out: &mut Expansion,
    ) {
        let shared = sharing.and_then(|quotes| self.shared(quotes));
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

    /// The part worth passing by reference, and the index of its first item.
    fn shared(&self, quotes: ListQuotes) -> Option<(usize, ListRef)> {
        if let Some((before, list)) = self.run
            && list.quotes() == quotes
            && self.slots.len() < SHORTEST_SHARED_LIST.max(list.count().isqrt())
        {
            let rest = list.skip(self.skipped.saturating_sub(*before))?;
            return Some((before.saturating_sub(self.skipped), rest));
        }
        if self.count() < SHORTEST_SHARED_LIST {
            return None;
        }
        Some((0, ListRef::new(self.texts(), quotes)?))
    }
}
