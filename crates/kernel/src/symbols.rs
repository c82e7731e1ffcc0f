//! Interned names, each with a stack of definitions.
//!
//! A name's first sixteen bytes are read as one number, so hashing and comparing
//! most names takes no loop. The index is open-addressed, and each slot holds part
//! of its name's hash, so a look-up reads one slot and, if it hits, one entry.
//! Most words of a text name nothing; a small bit set turns those away first.

use std::mem;

use crate::bytes::{PADDING, append_prefix, cold_path, equal};

/// An interned name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// The symbol that is interned after `index` others.
    pub const fn at(index: u32) -> Self {
        Self(index)
    }

    #[inline(always)]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// Aligned so that what a look-up compares lies in one cache line.
#[repr(C, align(32))]
struct Entry<D> {
    head: u128,
    /// Where the name is in `names`.
    start: u32,
    length: u32,
    top: Option<D>,
    watched: bool,
    /// Whether [`Symbols::sweep`] must leave the name, because someone holds its symbol.
    pinned: bool,
    /// Whether the name has been swept, so that the entry waits for another.
    is_free: bool,
}

#[derive(Clone, Copy, Default)]
struct Slot {
    /// Never zero in a slot that is in use.
    tag: u32,
    symbol: u32,
}

#[inline(always)]
fn tag(hash: u64) -> u32 {
    hash as u32 | 1 << 31
}

/// Puts `slot` in the first free place from the one that its tag names.
fn place(slots: &mut [Slot], slot: Slot) {
    let mask = slots.len() - 1;
    let mut at = slot.tag as usize & mask;
    while slots[at].tag != 0 {
        at = (at + 1) & mask;
    }
    slots[at] = slot;
}

/// The definitions of a run; `D` is the dialect's kind of definition.
pub struct Symbols<D> {
    /// A power of two long, and at most half full.
    slots: Vec<Slot>,
    entries: Vec<Entry<D>>,
    /// All names, end to end, and then padding.
    names: Vec<u8>,
    /// For each entry up to the last that needs it, the definitions beneath its top.
    shadowed: Vec<Vec<D>>,
    /// The names that are listed.
    filter: Filter,
    /// The entries that are free, lowest last.
    free: Vec<Symbol>,
}

/// Enough for a few thousand names.
const FILTER_WORDS: usize = 1024;
/// A stack that has shrunk keeps room for this many definitions, besides twice what it holds.
const SPARE_DEFINITIONS: usize = 16;
const HEAD: usize = size_of::<u128>();

/// `HEAD_MASKS[n]` keeps the first `n` bytes of a head.
const HEAD_MASKS: [u128; HEAD + 1] = {
    let mut masks = [0; HEAD + 1];
    let mut length = 1;
    while length <= HEAD {
        masks[length] = masks[length - 1] << 8 | 0xff;
        length += 1;
    }
    masks
};

/// The start of the name `source[..length]`, padded with zeros.
#[inline(always)]
fn head(source: &[u8], length: usize) -> u128 {
    match source.first_chunk() {
        Some(block) => u128::from_le_bytes(*block) & HEAD_MASKS[length.min(HEAD)],
        None => short_head(&source[..length]),
    }
}

/// Puts a name shorter than a head together from two words that may overlap.
#[inline(never)]
fn short_head(name: &[u8]) -> u128 {
    if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        let [first, last] = [first, last].map(|word| u128::from(u64::from_le_bytes(*word)));
        first | last << (8 * (name.len() - 8))
    } else if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        let [first, last] = [first, last].map(|word| u64::from(u32::from_le_bytes(*word)));
        (first | last << (8 * (name.len() - 4))).into()
    } else {
        name.iter()
            .rev()
            .fold(0, |head, &byte| head << 8 | u32::from(byte))
            .into()
    }
}

#[inline(always)]
fn mix(state: u64, block: u128) -> u64 {
    let (low, high) = (
        block as u64 ^ 0x9e37_79b9_7f4a_7c15,
        (block >> 64) as u64 ^ 0xa545_f491_cf6c_dd1d,
    );
    let product = u128::from(low.wrapping_add(state)) * u128::from(high);
    product as u64 ^ (product >> 64) as u64
}

/// What a look-up works out before it reads any table.
#[derive(Clone, Copy)]
pub struct Key {
    head: u128,
    length: usize,
    /// A hash of the two, which is all that the filter asks for.
    head_hash: u64,
}

impl Key {
    #[inline(always)]
    fn new(head: u128, length: usize) -> Self {
        Self {
            head,
            length,
            head_hash: mix(length as u64, head),
        }
    }

    /// The key of the name `source[..length]`.
    #[inline(always)]
    fn of(source: &[u8], length: usize) -> Self {
        Self::new(head(source, length), length)
    }

    #[inline(always)]
    pub fn length(self) -> usize {
        self.length
    }

    /// The hash of the whole name, which starts `source`.
    #[inline(always)]
    fn hash(self, source: &[u8]) -> u64 {
        if self.length <= HEAD {
            return self.head_hash;
        }
        let name = &source[..self.length];
        let blocks = name[HEAD..].as_chunks().0.iter().chain(name.last_chunk());
        blocks.fold(self.head_hash, |state, block| {
            mix(state, u128::from_le_bytes(*block))
        })
    }
}

/// A set of keys that may also hold some that were never added. Each sets two bits of one word,
/// and there is a power of two of words.
struct Filter(Box<[u64]>);

impl Filter {
    /// The index of a key's word, and of its two bits.
    #[inline(always)]
    fn bits(&self, key: Key) -> (usize, [u64; 2]) {
        let hash = key.head_hash;
        let word = (hash >> 32) as usize & (self.0.len() - 1);
        (word, [hash >> 58, hash >> 52 & 63])
    }

    #[inline]
    fn add(&mut self, key: Key) {
        let (word, [first, second]) = self.bits(key);
        self.0[word] |= 1 << first | 1 << second;
    }

    #[inline(always)]
    fn may_hold(&self, key: Key) -> bool {
        let (word, [first, second]) = self.bits(key);
        self.0[word] & 1 << first != 0 && self.0[word] & 1 << second != 0
    }
}

impl<D> Default for Symbols<D> {
    fn default() -> Self {
        Self::with_capacity(0)
    }
}

impl<D> Symbols<D> {
    pub fn with_capacity(names: usize) -> Self {
        Self {
            slots: vec![Slot::default(); 256],
            entries: Vec::with_capacity(names),
            names: PADDING.to_vec(),
            shadowed: Vec::new(),
            filter: Filter(vec![0; FILTER_WORDS.max((names / 32).next_power_of_two())].into()),
            free: Vec::new(),
        }
    }

    /// The symbol for `name`, if it was ever interned.
    pub fn find(&self, name: &[u8]) -> Option<Symbol> {
        self.find_prefix(name, name.len())
    }

    /// Finds the name `source[..length]`, which is quicker if `source` has more.
    /// It may miss one that is not listed.
    #[inline(always)]
    pub fn find_prefix(&self, source: &[u8], length: usize) -> Option<Symbol> {
        self.find_key(self.likely_key(source, length)?, source)
    }

    /// Like [`Self::find_prefix`], but without the filter: for a name that is probably there, listed or not.
    #[inline(always)]
    pub fn find_unlisted(&self, source: &[u8], length: usize) -> Option<Symbol> {
        self.find_key(Key::of(source, length), source)
    }

    /// The first half of [`Self::find_prefix`]: the name's key, unless the filter turns it away.
    #[inline(always)]
    pub fn likely_key(&self, source: &[u8], length: usize) -> Option<Key> {
        Some(Key::of(source, length)).filter(|&key| self.filter.may_hold(key))
    }

    /// The second half of [`Self::find_prefix`]: finds the name that starts `source` and has `key`.
    #[inline(always)]
    pub fn find_key(&self, key: Key, source: &[u8]) -> Option<Symbol> {
        let tag = tag(key.hash(source));
        let mut at = tag as usize;
        loop {
            let slot = self.slots[at & (self.slots.len() - 1)];
            if slot.tag == tag {
                let (symbol, length) = (Symbol(slot.symbol), key.length);
                let entry = self.entry(symbol);
                if entry.head == key.head
                    && entry.length as usize == length
                    && (length <= HEAD || equal(self.name(symbol), &source[..length]))
                {
                    return Some(symbol);
                }
            } else if slot.tag == 0 {
                return None;
            }
            at += 1;
        }
    }

    pub fn intern(&mut self, name: &[u8]) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            let symbol = self.add(name, name.len());
            self.list(symbol);
            symbol
        })
    }

    /// Lets a name through the filter.
    #[inline]
    pub(crate) fn list(&mut self, symbol: Symbol) {
        let Entry { head, length, .. } = *self.entry(symbol);
        self.filter.add(Key::new(head, length as usize));
    }

    /// Interns `source[..length]`, which must be new, without listing it.
    pub(crate) fn add(&mut self, source: &[u8], length: usize) -> Symbol {
        let key = Key::of(source, length);
        self.names.truncate(self.names.len() - PADDING.len());
        let entry = Entry {
            head: key.head,
            start: self.names.len() as u32,
            length: length as u32,
            top: None,
            watched: false,
            pinned: false,
            is_free: false,
        };
        let symbol = self.free.pop().unwrap_or(Symbol(self.entries.len() as u32));
        match self.entries.get_mut(symbol.index()) {
            Some(free) => *free = entry,
            None => self.entries.push(entry),
        }
        append_prefix(&mut self.names, source, length);
        self.names.extend_from_slice(&PADDING);
        if self.entries.len() * 2 > self.slots.len() {
            let growth = if self.slots.len() < 1 << 16 { 4 } else { 2 };
            let mut slots = vec![Slot::default(); self.slots.len() * growth];
            for &slot in self.slots.iter().filter(|slot| slot.tag != 0) {
                place(&mut slots, slot);
            }
            self.slots = slots;
        }
        let hash = key.hash(source);
        place(
            &mut self.slots,
            Slot {
                tag: tag(hash),
                symbol: symbol.0,
            },
        );
        symbol
    }

    /// About how many bytes the names take, with the room that a growing table keeps spare.
    /// What a definition holds on the heap is the dialect's to count.
    #[inline]
    pub fn size(&self) -> usize {
        self.names.len()
            + (self.entries.len() - self.free.len())
                * (2 * size_of::<Entry<D>>() + 4 * size_of::<Slot>())
    }

    /// Keeps `symbol` through every sweep, for a holder that may outlast its definitions.
    #[inline]
    pub fn pin(&mut self, symbol: Symbol) {
        self.entry_mut(symbol).pinned = true;
    }

    /// Forgets the names that are not defined, watched or pinned. Later names take their symbols.
    pub fn sweep(&mut self) {
        let is_kept = |entry: &Entry<D>| entry.top.is_some() || entry.watched || entry.pinned;
        if self
            .entries
            .iter()
            .all(|entry| entry.is_free || is_kept(entry))
        {
            return;
        }
        let names = mem::take(&mut self.names);
        self.slots.fill(Slot::default());
        self.filter.0.fill(0);
        self.free.clear();
        for (index, entry) in self.entries.iter_mut().enumerate().rev() {
            let symbol = Symbol(index as u32);
            if !is_kept(entry) {
                (entry.start, entry.length, entry.is_free) = (0, 0, true);
                self.free.push(symbol);
                if let Some(stack) = self.shadowed.get_mut(index) {
                    *stack = Vec::new();
                }
                continue;
            }
            let name = &names[entry.start as usize..][..entry.length as usize];
            entry.start = self.names.len() as u32;
            self.names.extend_from_slice(name);
            let key = Key::new(entry.head, name.len());
            place(
                &mut self.slots,
                Slot {
                    tag: tag(key.hash(name)),
                    symbol: symbol.0,
                },
            );
            self.filter.add(key);
        }
        self.names.extend_from_slice(&PADDING);
    }

    /// Every symbol, defined or not. Until a sweep, the oldest comes first.
    pub fn all(&self) -> impl Iterator<Item = Symbol> + use<D> {
        (0..self.entries.len() as u32).map(Symbol)
    }

    #[inline]
    pub fn name(&self, symbol: Symbol) -> &[u8] {
        let (source, length) = self.padded_name(symbol);
        &source[..length]
    }

    /// A text that starts with the name and goes on for a block, and the name's length.
    #[inline(always)]
    pub fn padded_name(&self, symbol: Symbol) -> (&[u8], usize) {
        let entry = self.entry(symbol);
        (&self.names[entry.start as usize..], entry.length as usize)
    }

    /// A name of up to sixteen bytes, padded with zeros, and its length. This reads one
    /// cache line less than [`Self::padded_name`].
    #[inline(always)]
    pub(crate) fn short_name(&self, symbol: Symbol) -> Option<([u8; HEAD], usize)> {
        let Entry { head, length, .. } = *self.entry(symbol);
        (length as usize <= HEAD).then_some((head.to_le_bytes(), length as usize))
    }

    /// The definition in force.
    #[inline]
    pub fn definition(&self, symbol: Symbol) -> Option<&D> {
        self.entry(symbol).top.as_ref()
    }

    /// The definition in force for `name`.
    #[inline]
    pub fn lookup(&self, name: &[u8]) -> Option<&D> {
        self.definition(self.find(name)?)
    }

    /// The whole stack, bottom first.
    pub fn stack(&self, symbol: Symbol) -> impl Iterator<Item = &D> {
        self.shadowed
            .get(symbol.index())
            .into_iter()
            .flatten()
            .chain(self.definition(symbol))
    }

    /// The definition in force, to change in place.
    #[inline]
    pub fn definition_mut(&mut self, symbol: Symbol) -> Option<&mut D> {
        self.entry_mut(symbol).top.as_mut()
    }

    /// The bottom of the stack, to change in place.
    #[inline]
    pub fn bottom_mut(&mut self, symbol: Symbol) -> Option<&mut D> {
        let index = symbol.0 as usize;
        let top = self.entries[index].top.as_mut();
        self.shadowed
            .get_mut(index)
            .and_then(|stack| stack.first_mut())
            .or(top)
    }

    /// Replaces the top of the stack.
    pub fn define(&mut self, symbol: Symbol, definition: D) {
        self.entry_mut(symbol).top = Some(definition);
    }

    #[inline]
    pub fn push(&mut self, symbol: Symbol, definition: D) {
        let hidden = self.entry_mut(symbol).top.replace(definition);
        if let Some(hidden) = hidden {
            if self.shadowed.len() <= symbol.index() {
                cold_path();
                self.shadowed.resize_with(symbol.index() + 1, Vec::new);
            }
            self.shadowed[symbol.index()].push(hidden);
        }
    }

    #[inline]
    pub fn pop(&mut self, symbol: Symbol) {
        self.entry_mut(symbol).top = self.shadowed.get_mut(symbol.index()).and_then(|stack| {
            if stack.capacity() > 2 * stack.len() + SPARE_DEFINITIONS {
                cold_path();
                stack.shrink_to(stack.len() + stack.len() / 2);
            }
            stack.pop()
        });
    }

    /// Empties the stack.
    pub fn undefine(&mut self, symbol: Symbol) {
        self.entry_mut(symbol).top = None;
        if let Some(stack) = self.shadowed.get_mut(symbol.index()) {
            *stack = Vec::new();
        }
    }

    /// Whether the name is singled out for tracing. This outlives its definitions.
    #[inline]
    pub fn is_watched(&self, symbol: Symbol) -> bool {
        self.entry(symbol).watched
    }

    pub fn set_watched(&mut self, symbol: Symbol, watched: bool) {
        self.entry_mut(symbol).watched = watched;
    }

    #[inline]
    fn entry(&self, symbol: Symbol) -> &Entry<D> {
        &self.entries[symbol.0 as usize]
    }

    fn entry_mut(&mut self, symbol: Symbol) -> &mut Entry<D> {
        &mut self.entries[symbol.0 as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_survive_the_growth_of_the_index() {
        let mut symbols = Symbols::<()>::default();
        let names: Vec<_> = (0..5000).map(|number| format!("name{number}")).collect();
        let interned: Vec<_> = names
            .iter()
            .map(|name| Some(symbols.intern(name.as_bytes())))
            .collect();
        assert_eq!(symbols.all().count(), names.len());
        assert!(
            names
                .iter()
                .map(|name| symbols.find(name.as_bytes()))
                .eq(interned)
        );
    }

    #[test]
    fn a_sweep_forgets_only_the_names_that_nothing_holds() {
        let mut symbols = Symbols::default();
        let names = ["unused", "a name that is defined", "watched", "pinned"].map(str::as_bytes);
        let [unused, defined, watched, pinned] = names.map(|name| symbols.intern(name));
        symbols.define(defined, ());
        symbols.set_watched(watched, true);
        symbols.pin(pinned);
        let size = symbols.size();
        symbols.sweep();
        assert!(symbols.size() < size);
        let found = names.map(|name| symbols.find(name));
        assert_eq!(found, [None, Some(defined), Some(watched), Some(pinned)]);
        assert_eq!(symbols.intern(b"new"), unused);
        assert_eq!(
            [unused, defined].map(|symbol| symbols.name(symbol)),
            [b"new", names[1]]
        );
    }

    #[test]
    fn a_name_is_the_same_whatever_follows_it() {
        let text = b"abcdefghijklmno\0\0qrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
        let mut symbols = Symbols::<()>::default();
        for length in 0..=text.len() {
            assert_eq!(symbols.find_prefix(text, length), None);
            let symbol = symbols.intern(&text[..length]);
            assert_eq!(symbols.find_prefix(text, length), Some(symbol));
        }
    }
}
