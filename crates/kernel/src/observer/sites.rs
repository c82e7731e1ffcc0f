//! Call sites: a macro's name with the places of its call and its definition.
//!
//! A program has few of them however long it runs, so they stay in the cache,
//! and the tree of calls compares one number where it would compare all that.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashMap, HashTable};

use crate::bytes::equal;
use crate::source::{FileId, Place};

/// Past this many sites, new ones forget their places. Past twice as many, their names too.
const MANY_SITES: usize = 1 << 16;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Places {
    /// The file of the outermost call of the chain.
    pub(super) file: FileId,
    /// `None` is the place of the outermost call.
    pub(super) called: Option<Place>,
    pub(super) defined: Place,
}

pub(super) struct Site {
    /// An index into [`Sites::names`].
    pub(super) name: u32,
    pub(super) places: Places,
    pub(super) calls: u64,
}

/// Site 0 and name 0 stand for the text outside all calls.
pub(super) struct Sites {
    pub(super) all: Vec<Site>,
    pub(super) names: Vec<Box<[u8]>>,
    name_numbers: HashMap<Box<[u8]>, u32>,
    index: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl Default for Sites {
    fn default() -> Self {
        Self {
            all: vec![Site {
                name: 0,
                places: Places::default(),
                calls: 0,
            }],
            names: vec![b"(text)"[..].into()],
            name_numbers: HashMap::new(),
            index: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
        }
    }
}

#[inline]
fn hash(hasher: &DefaultHashBuilder, name: &[u8], places: Places) -> u64 {
    let number = |place: Place| u64::from(place.file.number()) << 20 ^ u64::from(place.line);
    let called = number(places.called.unwrap_or(Place {
        file: places.file,
        line: 0,
    }));
    hasher.hash_one((name, called << 32 ^ number(places.defined)))
}

impl Sites {
    /// Counts a call, and tells its site.
    #[inline]
    pub(super) fn count(&mut self, name: &[u8], places: Places) -> u32 {
        let site = self
            .find(name, places)
            .unwrap_or_else(|| self.add(name, places));
        self.all[site as usize].calls += 1;
        site
    }

    #[inline]
    fn find(&self, name: &[u8], places: Places) -> Option<u32> {
        let matches = |&site: &u32| {
            let site = &self.all[site as usize];
            site.places == places && equal(&self.names[site.name as usize], name)
        };
        self.index
            .find(hash(&self.hasher, name, places), matches)
            .copied()
    }

    #[cold]
    fn add(&mut self, mut name: &[u8], mut places: Places) -> u32 {
        if self.all.len() >= MANY_SITES {
            places = Places {
                file: places.file,
                ..Places::default()
            };
            if self.all.len() >= 2 * MANY_SITES && self.find(name, places).is_none() {
                name = b"(other)";
            }
            if let Some(site) = self.find(name, places) {
                return site;
            }
        }
        let (site, name) = (self.all.len() as u32, self.intern(name));
        self.all.push(Site {
            name,
            places,
            calls: 0,
        });
        let rehash = |&site: &u32| {
            let site = &self.all[site as usize];
            hash(&self.hasher, &self.names[site.name as usize], site.places)
        };
        self.index.insert_unique(rehash(&site), site, rehash);
        site
    }

    fn intern(&mut self, name: &[u8]) -> u32 {
        if let Some(&number) = self.name_numbers.get(name) {
            return number;
        }
        let number = self.names.len() as u32;
        self.names.push(name.into());
        self.name_numbers.insert(name.into(), number);
        number
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn endless_new_names_take_bounded_memory_and_old_ones_still_count() {
        let mut sites = Sites::default();
        let first = sites.count(b"first", Places::default());
        for number in 0..3 * MANY_SITES {
            sites.count(&number.to_le_bytes(), Places::default());
        }
        assert_eq!(sites.all.len(), 2 * MANY_SITES + 1);
        assert_eq!(sites.count(b"first", Places::default()), first);
        assert_eq!(sites.all[first as usize].calls, 2);
    }
}
