//! Telling when two headers are one file, for `#pragma once` and `#import`.
//!
//! GCC takes two files for one if their times and bytes are equal. Bytes are read only where times
//! and sizes agree, and are then hashed, since some build systems give every file one time.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use macrobox_kernel::host::Status;
use macrobox_kernel::run::Run;

use crate::headers::{Header, HeaderId, Headers};

#[derive(Default)]
pub struct SameFiles {
    /// How many headers are in `groups`.
    known: usize,
    groups: HashMap<(u64, i64), Group>,
    hasher: RandomState,
}

/// Headers of one size and time.
#[derive(Default)]
struct Group {
    unread: Vec<HeaderId>,
    by_hash: HashMap<u64, Vec<HeaderId>>,
}

impl SameFiles {
    /// Whether some other header that is the same file as `id` passes `test`.
    pub fn any(
        &mut self,
        id: HeaderId,
        headers: &Headers,
        run: &Run,
        test: impl Fn(&Header) -> bool,
    ) -> bool {
        let stamp = |id: HeaderId| {
            headers[id]
                .status
                .map(|Status { size, modified, .. }| (size, modified))
        };
        for new in headers.ids().skip(self.known) {
            self.known += 1;
            if let Some(stamp) = stamp(new) {
                self.groups.entry(stamp).or_default().unread.push(new);
            }
        }
        let group = stamp(id).and_then(|stamp| self.groups.get_mut(&stamp));
        let Some(group) = group.filter(|group| group.unread != [id] || !group.by_hash.is_empty())
        else {
            return false;
        };
        let contents = |id: HeaderId| {
            let mut bytes = Vec::new();
            let read = run
                .host()
                .read(&headers[id].path, &mut bytes, run.limits().memory);
            read.ok().map(|_| bytes)
        };
        for other in group.unread.drain(..) {
            let hash = self.hasher.hash_one(contents(other));
            group.by_hash.entry(hash).or_default().push(other);
        }
        let ours = contents(id);
        let mut alike = group
            .by_hash
            .get(&self.hasher.hash_one(&ours))
            .into_iter()
            .flatten();
        alike.any(|&other| other != id && test(&headers[other]) && contents(other) == ours)
    }
}
