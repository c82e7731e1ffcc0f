//! The host of a job that may yet be handed over: the system, with both output streams held back.

use std::io::{self, Write};

use macrobox_kernel::host::{Host, InputFile, Memory, PendingFile, Scratch, Status, System};

#[derive(Default)]
pub(super) struct HoldingHost {
    streams: Memory,
}

impl HoldingHost {
    pub(super) fn has_messages(&self) -> bool {
        !self.streams.errors().is_empty()
    }

    /// Writes what was held back to standard output.
    pub(super) fn release(&self) -> io::Result<()> {
        match self.streams.output() {
            text if text.is_empty() => Ok(()),
            text => System.stdout()?.write_all(&text),
        }
    }
}

impl Host for HoldingHost {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        System.variable(name)
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        System.variables()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        Err(io::ErrorKind::Unsupported.into())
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
        false
    }

    fn exits_after_run(&self) -> bool {
        true
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        System.current_directory()
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        System.real_path(path)
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        System.status(path)
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        System.open(path)
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        System.open_beneath(folder, path)
    }

    fn read(&self, path: &[u8], buffer: &mut Vec<u8>, limit: usize) -> io::Result<Status> {
        System.read(path, buffer, limit)
    }

    fn append(&self, _: &[u8]) -> io::Result<Box<dyn Write>> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// The compiler writes the same files again if the job is handed over.
    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        System.replace(path)
    }

    fn create_unique(&self, _: &[u8]) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::Unsupported.into())
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        System.scratch()
    }

    fn tools(&self) -> Option<&dyn Host> {
        System.tools()
    }
}
