//! The host of one entry: the system as seen from the entry's directory.
//!
//! Threads share the process's current directory, so each path is made absolute here.

use std::io::{self, ErrorKind, Write};

use macrobox_kernel::host::path::folder_of;
use macrobox_kernel::host::{Host, InputFile, Memory, PendingFile, Scratch, Status, System};
use macrobox_kernel::options::ENVIRONMENT_VARIABLE;

use super::arguments::Settings;
use super::cache::Cache;
use super::database::Entry;

pub(super) struct EntryHost<'b> {
    entry: &'b Entry,
    cache: &'b Cache,
    settings: &'b Settings,
    /// Stands in for the standard streams, and so keeps the messages. In a scan of the whole project it keeps the files too.
    memory: Memory,
}

impl<'b> EntryHost<'b> {
    pub(super) fn new(entry: &'b Entry, cache: &'b Cache, settings: &'b Settings) -> Self {
        let memory = Memory::default();
        Self {
            entry,
            cache,
            settings,
            memory,
        }
    }

    pub(super) fn messages(&self) -> Vec<u8> {
        self.memory.errors()
    }

    /// What a scan of the whole project has written to `path`.
    pub(super) fn held_file(&self, path: &[u8]) -> Vec<u8> {
        self.memory.file(path).unwrap_or_default()
    }
}

impl Host for EntryHost<'_> {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        match self.entry.variables.iter().rfind(|(own, _)| own == name) {
            Some((_, value)) => Some(value.clone().into()),
            // As a shell would have it after `cd`. It shows in the output under `-g`.
            None if name == "PWD" => Some(self.entry.directory.clone()),
            None if name == ENVIRONMENT_VARIABLE => Some(self.settings.shared_options()),
            None => System.variable(name),
        }
    }

    /// cpp reads its variables by name.
    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        Vec::new()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        self.memory.stdin()
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        self.memory.stdout()
    }

    fn stderr(&self) -> Box<dyn Write> {
        self.memory.stderr()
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
        self.cache.real_path(&self.entry.locate(path))
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        self.cache.status(&self.entry.locate(path))
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        System.open(&self.entry.locate(path))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        System.open_beneath(&self.entry.locate(folder), path)
    }

    fn read(&self, path: &[u8], buffer: &mut Vec<u8>, limit: usize) -> io::Result<Status> {
        self.cache.read(&self.entry.locate(path), buffer, limit)
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        System.append(&self.entry.locate(path))
    }

    /// Until a project is first built, the folders of its object files need not exist.
    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        if self.settings.scan.is_some() {
            return self.memory.replace(path);
        }
        let path = self.entry.locate(path);
        System.replace(&path).or_else(|error| match error.kind() {
            ErrorKind::NotFound => System
                .create_folder(folder_of(&path))
                .and_then(|()| System.replace(&path)),
            _ => Err(error),
        })
    }

    fn create_unique(&self, _: &[u8]) -> io::Result<Vec<u8>> {
        Err(ErrorKind::Unsupported.into())
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        System.scratch()
    }

    /// A compiler is asked with the user's environment, and its answers are not read through the batch's cache.
    fn tools(&self) -> Option<&dyn Host> {
        System.tools()
    }
}
