//! The files that a make rule lists.

use std::collections::HashSet;

use crate::config::dependencies::without_dot_slash;

#[derive(Default)]
pub struct Prerequisites {
    names: Vec<Vec<u8>>,
    /// The first `indexed` of the names, without any `./`. Most runs never ask for one.
    index: HashSet<Vec<u8>>,
    indexed: usize,
}

impl Prerequisites {
    pub fn names(&self) -> &[Vec<u8>] {
        &self.names
    }

    pub fn add(&mut self, name: &[u8]) {
        self.names.push(name.to_vec());
    }

    /// Adds `name` unless it is listed already.
    pub fn add_once(&mut self, name: &[u8]) {
        let unindexed = self.names[self.indexed..].iter();
        self.index
            .extend(unindexed.map(|name| without_dot_slash(name).to_vec()));
        self.indexed = self.names.len();
        if !self.index.contains(without_dot_slash(name)) {
            self.add(name);
        }
    }
}
