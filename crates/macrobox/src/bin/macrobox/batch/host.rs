//! The host of one entry: the system as seen from the entry's directory.
//!
//! Threads share the process's current directory, so each path is made absolute here.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use macrobox_kernel::host::{Exit, Host, InputFile, Memory, PendingFile, Scratch, Status, System};

use super::cache::Cache;
use super::database::Entry;

pub(super) struct EntryHost<'b> {
    entry: &'b Entry,
    cache: &'b Cache,
    /// Stands in for the standard streams, and so keeps the messages.
    streams: Memory,
    /// The files that the run has begun to write.
    pub(super) results: RefCell<Vec<PathBuf>>,
}

impl<'b> EntryHost<'b> {
    pub(super) fn new(entry: &'b Entry, cache: &'b Cache) -> Self {
        Self {
            entry,
            cache,
            streams: Memory::default(),
            results: RefCell::default(),
        }
    }

    pub(super) fn messages(&self) -> Vec<u8> {
        self.streams.errors()
    }

    /// An empty path names no file, in any directory.
    pub(super) fn locate(&self, path: &[u8]) -> Vec<u8> {
        match path {
            [] | [b'/', ..] => path.to_vec(),
            _ => [&self.entry.directory[..], b"/", path].concat(),
        }
    }
}

impl Host for EntryHost<'_> {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        match self.entry.variables.iter().rfind(|(own, _)| own == name) {
            Some((_, value)) => Some(value.clone().into()),
            // As a shell would have it after `cd`. It shows in the output under `-g`.
            None if name == "PWD" => Some(self.entry.directory.clone()),
            None => System.variable(name),
        }
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        let own = self.entry.variables.iter().cloned();
        let mut all: BTreeMap<_, _> = System.variables().into_iter().collect();
        all.insert(b"PWD".into(), self.entry.directory.clone());
        all.extend(own.map(|(name, value)| (name.into(), value.into())));
        all.into_iter().collect()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        self.streams.stdin()
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        self.streams.stdout()
    }

    fn stderr(&self) -> Box<dyn Write> {
        self.streams.stderr()
    }

    fn is_stdout(&self, _: &[u8]) -> bool {
        false
    }

    fn stderr_is_terminal(&self) -> bool {
        System.stderr_is_terminal()
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        self.cache.real_path(&self.entry.directory)
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        self.cache.real_path(&self.locate(path))
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        self.cache.status(&self.locate(path))
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        System.open(&self.locate(path))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        System.open_beneath(&self.locate(folder), path)
    }

    fn read(&self, path: &[u8], buffer: &mut Vec<u8>, limit: usize) -> io::Result<Status> {
        self.cache.read(&self.locate(path), buffer, limit)
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        System.append(&self.locate(path))
    }

    /// Until a project is first built, the folders of its object files need not exist.
    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        let path = self.locate(path);
        let result = Path::new(OsStr::from_bytes(&path));
        (self.results.borrow_mut()).push(result.components().collect());
        System.replace(&path).or_else(|error| {
            match result.parent() {
                Some(folder) if error.kind() == ErrorKind::NotFound => fs::create_dir_all(folder)?,
                _ => return Err(error),
            }
            System.replace(&path)
        })
    }

    fn create_unique(&self, _: &[u8]) -> io::Result<Vec<u8>> {
        Err(ErrorKind::Unsupported.into())
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        System.scratch()
    }

    fn shell(&self, _: &[u8], _: Option<&mut dyn Write>) -> io::Result<Exit> {
        Err(ErrorKind::Unsupported.into())
    }
}
