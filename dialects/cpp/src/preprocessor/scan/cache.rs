//! The outlines that the runs of a batch share.

use std::collections::HashMap;
use std::hash::RandomState;
use std::io;
use std::mem;
use std::sync::{Arc, Mutex, PoisonError};

use macrobox_kernel::host::Status;

use super::outline::Outline;
use crate::lexer::Rules;

/// The size of one generation. The outlines for a file of Linux take about 3 MiB.
const GENERATION_SIZE: usize = 24 << 20;
/// About what an entry takes beside its path and its outline's lists.
const OVERHEAD: usize = 512;

/// Headers as their directives alone, for the runs of a batch that write only dependencies.
/// Any number of threads may share one, and its size is bounded.
#[derive(Default)]
pub struct HeaderCache {
    /// Hashes the names of macros. Its key is random, so no input can aim at a collision.
    pub(super) hasher: RandomState,
    generations: Mutex<Generations>,
}

/// One version of one file, as one language lexes it.
#[derive(PartialEq, Eq, Hash)]
pub struct Key {
    path: Vec<u8>,
    identity: (u64, u64),
    version: (u64, i64, u32),
    rules: Rules,
}

impl Key {
    pub fn new(path: &[u8], status: Status, rules: Rules) -> Self {
        Self {
            path: path.to_vec(),
            identity: status.identity,
            version: (status.size, status.modified, status.modified_nanoseconds),
            rules,
        }
    }
}

/// `None` stands for a header that has no outline.
type Entry = Option<Arc<Outline>>;

/// A cache in two generations. When the young one is full, it replaces the old one. An entry that
/// is used again moves back to the young one, so the headers that most files include stay.
#[derive(Default)]
struct Generations {
    young: HashMap<Key, Entry>,
    old: HashMap<Key, Entry>,
    young_size: usize,
}

impl HeaderCache {
    /// The outline kept under `key`, or else the one that `make` gives. The lock is not held
    /// meanwhile, so two threads may both make it.
    pub(super) fn outline(
        &self,
        key: Key,
        make: impl FnOnce() -> io::Result<Option<Outline>>,
    ) -> io::Result<Entry> {
        let lock = || {
            self.generations
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        let old = {
            let mut generations = lock();
            if let Some(entry) = generations.young.get(&key) {
                return Ok(entry.clone());
            }
            generations.old.remove(&key)
        };
        let entry = match old {
            Some(entry) => entry,
            None => make()?.map(Arc::new),
        };
        lock().insert(key, entry.clone(), GENERATION_SIZE);
        Ok(entry)
    }
}

impl Generations {
    fn insert(&mut self, key: Key, entry: Entry, most: usize) {
        let size = OVERHEAD + key.path.len() + entry.as_ref().map_or(0, |outline| outline.size());
        // One huge header must not push out all others.
        if size > most / 2 {
            return;
        }
        if self.young_size + size > most {
            (self.old, self.young_size) = (mem::take(&mut self.young), 0);
        }
        self.young_size += size;
        self.young.insert(key, entry);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::preprocessor::scan::tests::configured;

    #[test]
    fn the_size_is_bounded() {
        let rules = Rules::new(&configured(&["-xc"], &Default::default()));
        let mut generations = Generations::default();
        for number in 0..1000 {
            let key = Key::new(number.to_string().as_bytes(), Status::default(), rules);
            generations.insert(key, None, 10 * OVERHEAD);
            assert!((1..=20).contains(&(generations.young.len() + generations.old.len())));
        }
    }
}
