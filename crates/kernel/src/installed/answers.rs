//! The cache of what installed tools have said about themselves.
//!
//! The cache is a hash table whose slots are files, so its size is bounded without any
//! index, lock or sweep. A key may be in one of [`WAYS`] slots; when all are taken, the
//! oldest goes. A file is replaced whole, and holds its full key and a checksum, so a
//! collision, a race or damage is only a miss.
//!
//! ```text
//! checksum  key  (watched path  its stamp)...  empty  answer
//! ```
//!
//! Each field but the first and the last is its length in four bytes, then its bytes.

use super::Program;
use crate::host::path::is_absolute;
use crate::host::{Host, Status, os};
use crate::message;

const SLOTS: u64 = 1024;
const WAYS: u64 = 4;
/// A larger file is not kept.
const LARGEST_FILE: usize = 512 << 10;

/// Everything that an answer depends on and that is known before asking.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Key(Vec<u8>);

impl Key {
    /// The key of a `question` to `program`, which changes when the program is upgraded.
    /// `question` should include a number for the form in which the answer is kept.
    pub fn new(question: &str, program: &Program) -> Self {
        Self(Vec::new())
            .with(question)
            .with(crate::host::path::base_name(&program.path))
            .with(&program.real_path)
            .with(stamp(Some(program.status)))
    }

    /// Adds a flag, or anything else that changes the answer.
    pub fn with(mut self, part: impl AsRef<[u8]>) -> Self {
        put_field(&mut self.0, part.as_ref());
        self
    }

    /// Adds those of the variables `names` that are set.
    pub fn with_variables(self, names: &[&str], host: &dyn Host) -> Self {
        let settings =
            (names.iter()).filter_map(|name| Some(message!(name, "=", host.variable(name)?)));
        settings.fold(self, Self::with)
    }
}

/// The answers in the user's cache folder. Without such a folder, nothing is kept.
pub struct Answers<'h> {
    host: &'h dyn Host,
    folder: Option<Vec<u8>>,
}

impl<'h> Answers<'h> {
    /// The cache in `$XDG_CACHE_HOME/macrobox`, or else in `~/.cache/macrobox`.
    pub fn of_user(host: &'h dyn Host) -> Self {
        let absolute = |name| host.variable(name).filter(|path| is_absolute(path));
        let (home, rest) = os::CACHE_HOME;
        let caches = absolute("XDG_CACHE_HOME").or_else(|| Some(message!(absolute(home)?, rest)));
        let folder = caches.map(|caches| message!(caches, "/macrobox"));
        Self { host, folder }
    }

    /// The answer that was kept under `key`, unless one of its watched files has changed.
    pub fn get(&self, key: &Key) -> Option<Vec<u8>> {
        let mut file = Vec::new();
        self.slots(key)
            .find(|slot| self.holds(slot, key, &mut file))?;
        let mut rest = body(&file)?;
        take_field(&mut rest)?;
        while let path @ [_, ..] = take_field(&mut rest)? {
            if take_field(&mut rest)? != stamp(self.host.status(path).ok()) {
                return None;
            }
        }
        file.drain(..file.len() - rest.len());
        Some(file)
    }

    /// Keeps `answer` until one of the `watched` files or folders changes, appears or goes.
    /// A failure is passed over in silence: the tool is then asked again.
    pub fn keep(&self, key: &Key, watched: &[Vec<u8>], answer: &[u8]) {
        let mut body = Vec::new();
        put_field(&mut body, &key.0);
        for path in watched.iter().filter(|path| !path.is_empty()) {
            put_field(&mut body, path);
            put_field(&mut body, &stamp(self.host.status(path).ok()));
        }
        put_field(&mut body, b"");
        body.extend_from_slice(answer);
        let file = [&hash(&body).to_le_bytes()[..], &body].concat();
        if let (Some(folder), Some(slot)) = (&self.folder, self.slot_to_fill(key))
            && file.len() <= LARGEST_FILE
        {
            let _ =
                (self.host.create_folder(folder)).and_then(|()| self.host.write_file(&slot, &file));
        }
    }

    /// Whether an answer could be kept now.
    pub fn is_writable(&self) -> bool {
        self.folder.as_ref().is_some_and(|folder| {
            let probe = || self.host.replace(&message!(folder, "/answer-000"));
            self.host
                .create_folder(folder)
                .and_then(|()| probe())
                .is_ok()
        })
    }

    fn slots(&self, key: &Key) -> impl Iterator<Item = Vec<u8>> {
        let first = hash(&key.0) % SLOTS;
        (first..first + WAYS).filter_map(|slot| {
            let name = format!("/answer-{:03x}", slot % SLOTS);
            Some(message!(self.folder.as_ref()?, name))
        })
    }

    /// Reads `slot` into `file`, and tells whether it has `key`.
    fn holds(&self, slot: &[u8], key: &Key, file: &mut Vec<u8>) -> bool {
        self.host.read(slot, file, LARGEST_FILE).is_ok()
            && (file.get(CHECKSUM_SIZE..)).and_then(|mut rest| take_field(&mut rest))
                == Some(&key.0)
    }

    /// The slot that has `key` already, else an empty one, else the oldest.
    fn slot_to_fill(&self, key: &Key) -> Option<Vec<u8>> {
        let age = |slot: &Vec<u8>| self.host.status(slot).ok().map(|status| status.modified);
        (self.slots(key))
            .find(|slot| self.holds(slot, key, &mut Vec::new()))
            .or_else(|| self.slots(key).min_by_key(age))
    }
}

const CHECKSUM_SIZE: usize = size_of::<u64>();

/// What follows the checksum, if that is right.
fn body(file: &[u8]) -> Option<&[u8]> {
    let (checksum, body) = file.split_first_chunk::<CHECKSUM_SIZE>()?;
    (u64::from_le_bytes(*checksum) == hash(body)).then_some(body)
}

/// What changes when a file does. A missing file has an empty stamp.
fn stamp(status: Option<Status>) -> Vec<u8> {
    status.map_or_else(Vec::new, |status| {
        let time = (
            status.modified.to_le_bytes(),
            status.modified_nanoseconds.to_le_bytes(),
        );
        message!(status.size.to_le_bytes(), time.0, time.1)
    })
}

fn put_field(record: &mut Vec<u8>, field: &[u8]) {
    record.extend((field.len() as u32).to_le_bytes());
    record.extend_from_slice(field);
}

fn take_field<'r>(record: &mut &'r [u8]) -> Option<&'r [u8]> {
    let (length, rest) = record.split_first_chunk()?;
    let (field, rest) = rest.split_at_checked(u32::from_le_bytes(*length) as usize)?;
    *record = rest;
    Some(field)
}

/// A quick hash that is the same in every run and release, as the standard library's is not.
fn hash(bytes: &[u8]) -> u64 {
    let (words, rest) = bytes.as_chunks();
    let parts = (words.iter().map(|word| u64::from_le_bytes(*word)))
        .chain(rest.iter().map(|&byte| byte.into()));
    parts.fold(bytes.len() as u64, |hash, part| {
        (hash ^ part)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15)
            .rotate_left(29)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::Memory;

    fn host() -> Memory {
        Memory::default().with_variable("HOME", "/home")
    }

    fn key(size: u64, flag: &str) -> Key {
        let program = Program {
            path: b"cc".into(),
            real_path: b"/bin/cc".into(),
            status: Status {
                size,
                ..Status::default()
            },
        };
        Key::new("test 1", &program).with(flag)
    }

    #[test]
    fn an_answer_belongs_to_one_program_and_its_flags() {
        let host = host();
        let answers = Answers::of_user(&host);
        answers.keep(&key(1, "-O"), &[], b"old");
        answers.keep(&key(1, "-O"), &[], b"new");
        assert_eq!(answers.get(&key(1, "-O")).unwrap(), b"new");
        assert_eq!(answers.get(&key(2, "-O")), None);
        assert_eq!(answers.get(&key(1, "-").with("O")), None);
    }

    #[test]
    fn an_answer_lapses_when_a_watched_file_changes_or_appears() {
        for changed in ["/there", "/missing"] {
            let host = host().with_file("/there", "1");
            let answers = Answers::of_user(&host);
            answers.keep(&key(1, ""), &[b"/there".into(), b"/missing".into()], b"yes");
            assert_eq!(answers.get(&key(1, "")).unwrap(), b"yes");
            host.write_file(changed.as_bytes(), b"22").unwrap();
            assert_eq!(answers.get(&key(1, "")), None);
        }
    }

    #[test]
    fn any_damage_is_a_miss_and_is_mended() {
        let (host, key) = (host(), key(1, ""));
        let answers = Answers::of_user(&host);
        answers.keep(&key, &[b"/missing".into()], b"an answer");
        let slot = answers.slots(&key).next().unwrap();
        let sound = host.file(&slot).unwrap();
        for at in 0..sound.len() {
            let mut flipped = sound.clone();
            flipped[at] ^= 1;
            for damaged in [&flipped, &sound[..at]] {
                host.write_file(&slot, damaged).unwrap();
                assert_eq!(answers.get(&key), None, "{at}");
            }
        }
        answers.keep(&key, &[], b"again");
        assert_eq!(answers.get(&key).unwrap(), b"again");
    }

    #[test]
    fn the_cache_is_bounded_and_has_room_for_a_large_build() {
        let host = host();
        let answers = Answers::of_user(&host);
        let kept = |count| {
            (0..count).for_each(|size| answers.keep(&key(size, ""), &[], b"yes"));
            (0..count)
                .filter_map(|size| answers.get(&key(size, "")))
                .count() as u64
        };
        assert_eq!(kept(100), 100);
        assert!(kept(3 * SLOTS) <= SLOTS);
        answers.keep(&key(0, "large"), &[], &vec![0; LARGEST_FILE]);
        assert_eq!(answers.get(&key(0, "large")), None);
    }

    #[test]
    fn without_a_home_nothing_is_kept() {
        let host = Memory::default().with_variable("XDG_CACHE_HOME", "relative");
        let answers = Answers::of_user(&host);
        answers.keep(&key(1, ""), &[], b"yes");
        assert_eq!(answers.get(&key(1, "")), None);
    }
}
