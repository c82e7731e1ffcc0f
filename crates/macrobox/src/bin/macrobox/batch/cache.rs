//! What the file system has said, for all threads, within a fixed size.
//!
//! Each table has two generations. Answers go into the young one; when that is full it
//! becomes the old one, and the old one is dropped. An answer found in the old moves to
//! the young, so what most files include stays, and the rest is soon forgotten.

use std::collections::HashMap;
use std::io::{self, ErrorKind};
use std::mem;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use macrobox_kernel::host::{Host, Status, System};

/// The sizes of one generation. A file of Linux includes about 6 MiB.
const CONTENTS_SIZE: usize = 16 << 20;
const LOOK_UPS_SIZE: usize = 1 << 20;
/// About what an answer takes apart from its path and contents.
const OVERHEAD: usize = 128;

/// Paths are absolute.
pub(super) struct Cache {
    contents: Table<Contents>,
    statuses: Table<Status>,
    real_paths: Table<Vec<u8>>,
}

#[derive(Clone)]
enum Contents {
    /// Sources, and many headers, are read only once and are not worth keeping.
    ReadOnce,
    Kept(Arc<[u8]>, Status),
}

impl Default for Cache {
    fn default() -> Self {
        Self {
            contents: Table::new(CONTENTS_SIZE),
            statuses: Table::new(LOOK_UPS_SIZE),
            real_paths: Table::new(LOOK_UPS_SIZE),
        }
    }
}

impl Cache {
    pub(super) fn status(&self, path: &[u8]) -> io::Result<Status> {
        self.statuses.get_or(path, || System.status(path))
    }

    pub(super) fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        self.real_paths.get_or(path, || System.real_path(path))
    }

    /// As [`Host::read`]. The bytes are copied, because cpp cleans lines in place.
    pub(super) fn read(
        &self,
        path: &[u8],
        buffer: &mut Vec<u8>,
        limit: usize,
    ) -> io::Result<Status> {
        let known = self.contents.get(path).transpose()?;
        if let Some(Contents::Kept(bytes, status)) = &known
            && bytes.len() <= limit
        {
            buffer.clear();
            buffer.extend_from_slice(bytes);
            return Ok(*status);
        }
        let status = System
            .read(path, buffer, limit)
            .inspect_err(|error| self.contents.insert_failure(path, error))?;
        // One huge file must not push out all others.
        if known.is_some() && status.is_regular && buffer.len() <= CONTENTS_SIZE / 4 {
            let kept = Contents::Kept(buffer[..].into(), status);
            self.contents.insert(path, Ok(kept), buffer.len());
        } else {
            self.contents.insert(path, Ok(Contents::ReadOnce), 0);
        }
        Ok(status)
    }
}

/// A value, or the system's number for why the path leads nowhere.
type Answer<T> = Result<T, i32>;

struct Table<T>(Mutex<Generations<T>>);

struct Generations<T> {
    /// Each answer has its size.
    young: HashMap<Vec<u8>, (Answer<T>, usize)>,
    old: HashMap<Vec<u8>, (Answer<T>, usize)>,
    young_size: usize,
    most: usize,
}

impl<T: Clone> Table<T> {
    fn new(most: usize) -> Self {
        Self(Mutex::new(Generations {
            young: HashMap::new(),
            old: HashMap::new(),
            young_size: 0,
            most,
        }))
    }

    /// The lock is not held during `ask`, so two threads may both ask.
    fn get_or(&self, path: &[u8], ask: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        self.get(path).unwrap_or_else(|| {
            ask()
                .inspect(|value| self.insert(path, Ok(value.clone()), 0))
                .inspect_err(|error| self.insert_failure(path, error))
        })
    }

    fn get(&self, path: &[u8]) -> Option<io::Result<T>> {
        let answer = self.lock().get(path)?;
        Some(answer.map_err(io::Error::from_raw_os_error))
    }

    fn insert(&self, path: &[u8], answer: Answer<T>, contents: usize) {
        let size = OVERHEAD + path.len() + contents;
        self.lock().insert(path.to_vec(), answer, size);
    }

    /// Only absence is remembered: other failures may pass.
    fn insert_failure(&self, path: &[u8], error: &io::Error) {
        if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
            && let Some(number) = error.raw_os_error()
        {
            self.insert(path, Err(number), 0);
        }
    }

    fn lock(&self) -> MutexGuard<'_, Generations<T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<T: Clone> Generations<T> {
    fn get(&mut self, path: &[u8]) -> Option<Answer<T>> {
        if let Some((answer, _)) = self.young.get(path) {
            return Some(answer.clone());
        }
        let (path, (answer, size)) = self.old.remove_entry(path)?;
        self.insert(path, answer.clone(), size);
        Some(answer)
    }

    fn insert(&mut self, path: Vec<u8>, answer: Answer<T>, size: usize) {
        if self.young_size + size > self.most {
            self.old = mem::take(&mut self.young);
            self.young_size = 0;
        }
        self.young_size += size;
        if let Some((_, replaced)) = self.young.insert(path, (answer, size)) {
            self.young_size -= replaced;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::os::unix::ffi::OsStrExt;

    use super::*;

    #[test]
    fn a_table_keeps_what_is_in_use_and_stays_within_its_size() {
        let table = Table::new(10_000);
        table.insert(b"popular", Ok(0), 1000);
        for number in 1..1000 {
            table.insert(number.to_string().as_bytes(), Ok(number), 1000);
            assert_eq!(table.get(b"popular").unwrap().unwrap(), 0);
            let tables = table.lock();
            let answers = tables.young.values().chain(tables.old.values());
            assert!(answers.map(|(_, size)| size).sum::<usize>() <= 20_000);
        }
        assert!(table.get(b"1").is_none());
    }

    #[test]
    fn contents_are_kept_from_the_second_reading_and_absence_from_the_first() {
        let (folder, cache) = (tempfile::tempdir().unwrap(), Cache::default());
        let read = |name: &str, limit| {
            let (path, mut buffer) = (folder.path().join(name), Vec::new());
            let status = cache.read(path.as_os_str().as_bytes(), &mut buffer, limit);
            status.ok().and(String::from_utf8(buffer).ok())
        };
        for (written, expected) in [("one", "one"), ("two", "two"), ("three", "two")] {
            fs::write(folder.path().join("a.h"), written).unwrap();
            assert_eq!(read("a.h", 100).unwrap(), expected);
        }
        assert_eq!(read("a.h", 2), None);

        assert_eq!(read("b.h", 100), None);
        fs::write(folder.path().join("b.h"), "late").unwrap();
        assert_eq!(read("b.h", 100), None);
    }
}
