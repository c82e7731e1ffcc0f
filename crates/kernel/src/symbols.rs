//! Interned names, each with a stack of definitions.
//!
//! Most words of a text name nothing. A bit set indexed by first byte, last
//! byte and length turns nearly all of them away before they are hashed.

use hashbrown::HashTable;

use crate::bytes::equal;

/// An interned name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol(u32);

struct Entry<D> {
    name: Box<[u8]>,
    top: Option<D>,
    shadowed: Vec<D>,
    watched: bool,
}

/// The definitions of a run; `D` is the dialect's kind of definition.
pub struct Symbols<D> {
    index: HashTable<Symbol>,
    entries: Vec<Entry<D>>,
    shapes: Box<[u64; SHAPES]>,
}

const SHAPES: usize = 1024;

/// The word and bit of `shapes` that stand for names like this one.
#[inline]
fn shape(name: &[u8]) -> (usize, u64) {
    let [first, last] = [name.first(), name.last()].map(|byte| usize::from(*byte.unwrap_or(&0)));
    ((first * 16 + last % 16) % SHAPES, 1 << (name.len() % 64))
}

#[inline]
fn hash(name: &[u8]) -> u64 {
    fn mix(state: u64, word: u64) -> u64 {
        let product = u128::from(state ^ word) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    }
    let seed = (name.len() as u64).wrapping_mul(0x2545_f491_4f6c_dd1d);
    if let Some(last) = name.last_chunk::<8>() {
        let words = name.as_chunks::<8>().0.iter().chain([last]);
        words.fold(seed, |state, word| mix(state, u64::from_le_bytes(*word)))
    } else if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        mix(
            seed,
            u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last)),
        )
    } else {
        mix(
            seed,
            name.iter()
                .fold(0, |word, &byte| word << 8 | u64::from(byte)),
        )
    }
}

impl<D> Default for Symbols<D> {
    fn default() -> Self {
        Self {
            index: HashTable::new(),
            entries: Vec::new(),
            shapes: Box::new([0; SHAPES]),
        }
    }
}

impl<D> Symbols<D> {
    /// The symbol for `name`, if it was ever interned.
    #[inline(always)]
    pub fn find(&self, name: &[u8]) -> Option<Symbol> {
        let (word, bit) = shape(name);
        if self.shapes[word] & bit == 0 {
            None
        } else {
            self.find_by_hash(name)
        }
    }

    fn find_by_hash(&self, name: &[u8]) -> Option<Symbol> {
        self.index
            .find(hash(name), |&symbol| equal(self.name(symbol), name))
            .copied()
    }

    pub fn intern(&mut self, name: &[u8]) -> Symbol {
        if let Some(symbol) = self.find(name) {
            return symbol;
        }
        let symbol = Symbol(self.entries.len() as u32);
        self.entries.push(Entry {
            name: name.into(),
            top: None,
            shadowed: Vec::new(),
            watched: false,
        });
        let entries = &self.entries;
        self.index.insert_unique(hash(name), symbol, |other| {
            hash(&entries[other.0 as usize].name)
        });
        let (word, bit) = shape(name);
        self.shapes[word] |= bit;
        symbol
    }

    /// Every symbol, oldest first, defined or not.
    pub fn all(&self) -> impl Iterator<Item = Symbol> + use<D> {
        (0..self.entries.len() as u32).map(Symbol)
    }

    #[inline]
    pub fn name(&self, symbol: Symbol) -> &[u8] {
        &self.entry(symbol).name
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
        let entry = self.entry(symbol);
        entry.shadowed.iter().chain(&entry.top)
    }

    /// Replaces the top of the stack.
    pub fn define(&mut self, symbol: Symbol, definition: D) {
        self.entry_mut(symbol).top = Some(definition);
    }

    pub fn push(&mut self, symbol: Symbol, definition: D) {
        let entry = self.entry_mut(symbol);
        entry.shadowed.extend(entry.top.replace(definition));
    }

    pub fn pop(&mut self, symbol: Symbol) {
        let entry = self.entry_mut(symbol);
        entry.top = entry.shadowed.pop();
    }

    /// Empties the stack.
    pub fn undefine(&mut self, symbol: Symbol) {
        let entry = self.entry_mut(symbol);
        entry.top = None;
        entry.shadowed.clear();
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
