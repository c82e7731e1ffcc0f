//! Call sites: a macro's name with the places of its call and its definition.
//!
//! A program has few sites however long it runs, so their table stays in the processor's cache.
//! Numbering them lets the tree of calls compare one number instead of a name and two places.

use hashbrown::{HashMap, HashTable};

use crate::place::{FileId, Place};
use crate::symbols::Symbol;

/// Once there are this many sites, new ones are recorded without their places. At twice as many,
/// they lose their names too.
const MANY_SITES: usize = 1 << 16;
const FORGOTTEN: Symbol = Symbol::at(u32::MAX);

/// Stands for the place of the outermost call of the chain, whichever line that is on.
pub(super) const OUTERMOST: Place = Place {
    file: FileId::NONE,
    line: u32::MAX,
};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Places {
    pub(super) called: Place,
    pub(super) defined: Place,
}

/// The fields that distinguish one site from another, packed into words that compare without a
/// branch.
#[derive(Clone, Copy, Default)]
struct Key([u64; 3]);

impl Key {
    #[inline(always)]
    fn new(symbol: Symbol, places: Places) -> Self {
        let word = |place: Place| u64::from(place.file.number()) << 32 | u64::from(place.line);
        Self([
            symbol.index() as u64,
            word(places.called),
            word(places.defined),
        ])
    }

    #[inline(always)]
    fn hash(self) -> u64 {
        let [name, called, defined] = self.0;
        let mixed = name ^ called.rotate_left(11) ^ defined.rotate_left(22);
        let product = u128::from(mixed) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    }

    #[inline(always)]
    fn equals(self, other: Self) -> bool {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        (a ^ x) | (b ^ y) | (c ^ z) == 0
    }
}

#[derive(Default)]
pub(super) struct Site {
    key: Key,
    /// An index into [`Sites::names`].
    pub(super) name: u32,
    pub(super) places: Places,
    pub(super) calls: u64,
}

/// All sites of a run. Site 0 and name 0 stand for the text outside all calls.
pub(super) struct Sites {
    pub(super) all: Vec<Site>,
    pub(super) names: Vec<Box<[u8]>>,
    name_numbers: HashMap<Symbol, u32>,
    /// By symbol, its site without places; 0 if that is not known yet.
    placeless: Vec<u32>,
    index: HashTable<u32>,
}

impl Default for Sites {
    fn default() -> Self {
        Self {
            all: vec![Site::default()],
            names: vec![b"(text)"[..].into()],
            name_numbers: HashMap::new(),
            placeless: Vec::new(),
            index: HashTable::new(),
        }
    }
}

impl Sites {
    /// Counts a call, and returns its site.
    #[inline(always)]
    pub(super) fn count(&mut self, symbol: Symbol, name: &[u8], places: Places) -> u32 {
        let site = match self.find(Key::new(symbol, places)) {
            Some(site) => site,
            None => self.add(symbol, name, places),
        };
        self.all[site as usize].calls += 1;
        site
    }

    /// Counts a call whose places do not matter.
    #[inline]
    pub(super) fn count_anywhere(&mut self, symbol: Symbol, name: &[u8]) {
        match self.placeless.get(symbol.index()) {
            Some(&site) if site != 0 => self.all[site as usize].calls += 1,
            _ => self.add_placeless(symbol, name),
        }
    }

    #[cold]
    fn add_placeless(&mut self, symbol: Symbol, name: &[u8]) {
        let length = self.placeless.len().max(symbol.index() + 1);
        self.placeless.resize(length, 0);
        self.placeless[symbol.index()] = self.count(symbol, name, Places::default());
    }

    #[inline(always)]
    fn find(&self, key: Key) -> Option<u32> {
        let matches = |&site: &u32| self.all[site as usize].key.equals(key);
        self.index.find(key.hash(), matches).copied()
    }

    #[cold]
    fn add(&mut self, mut symbol: Symbol, mut name: &[u8], mut places: Places) -> u32 {
        if self.all.len() >= MANY_SITES {
            places = Places::default();
            if self.all.len() >= 2 * MANY_SITES && self.find(Key::new(symbol, places)).is_none() {
                (symbol, name) = (FORGOTTEN, b"(other)");
            }
            if let Some(site) = self.find(Key::new(symbol, places)) {
                return site;
            }
        }
        let name = *self.name_numbers.entry(symbol).or_insert_with(|| {
            self.names.push(name.into());
            self.names.len() as u32 - 1
        });
        let (site, key) = (self.all.len() as u32, Key::new(symbol, places));
        self.all.push(Site {
            key,
            name,
            places,
            calls: 0,
        });
        let rehash = |&site: &u32| self.all[site as usize].key.hash();
        self.index.insert_unique(key.hash(), site, rehash);
        site
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn endless_new_names_take_bounded_memory_and_old_ones_still_count() {
        let mut sites = Sites::default();
        let first = sites.count(Symbol::at(0), b"first", Places::default());
        for number in 1..3 * MANY_SITES as u32 {
            sites.count(Symbol::at(number), b"later", Places::default());
        }
        assert_eq!(sites.all.len(), 2 * MANY_SITES + 1);
        assert_eq!(
            sites.count(Symbol::at(0), b"first", Places::default()),
            first
        );
        assert_eq!(sites.all[first as usize].calls, 2);
    }
}
