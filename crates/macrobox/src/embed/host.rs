//! The host of an embedded run: files in memory in front of the disk, and no real streams.
//!
//! The kernel's sandbox lets the input read beneath the current directory, so in the
//! sandbox that is [`MOUNT`], which holds the files in memory and nothing else. Absolute
//! paths go to the disk, where the kernel keeps them beneath the include folders.

use std::io::{self, Seek, Write};
use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use macrobox_kernel::host::path::{append, climbs, is_absolute};
use macrobox_kernel::host::{
    Exit, Host, InputFile, Listener, Memory, PendingFile, Scratch, Status, System, os,
    wait_for_command,
};
use macrobox_kernel::limits::Cancellation;
use macrobox_kernel::options::ENVIRONMENT_VARIABLE;

use super::capture::{Capture, SharedWriter};

/// The real path of the files in memory. Nothing on disk can lie beneath a device.
const MOUNT: &[u8] = b"/dev/null/memory";

pub(super) struct Embedded {
    /// The files, and the input.
    pub(super) memory: Memory,
    /// Folders on disk in which a file in memory hides the one of the same relative name.
    /// cpp and gpp look beside the including file before they look at the include path.
    pub(super) overlaid: Vec<Vec<u8>>,
    /// The file on disk that is being expanded, which nothing hides.
    pub(super) input_file: Vec<u8>,
    /// Where the output goes, if it is not to be captured.
    pub(super) writer: Option<SharedWriter>,
    pub(super) cancellation: Option<Cancellation>,
    pub(super) is_sandboxed: bool,
    /// Whether the options name a compiler, without which the library starts none.
    pub(super) asks_tools: bool,
    /// The shared options, in place of those that the process may have inherited.
    pub(super) shared: String,
    pub(super) capture: Capture,
}

impl Embedded {
    /// The name of `path` in memory, unless it is for the disk to answer.
    fn in_memory<'p>(&self, path: &'p [u8]) -> Option<&'p [u8]> {
        if is_absolute(path) {
            return path.strip_prefix(MOUNT).or_else(|| self.hiding(path));
        }
        // Memory has nothing above its top, and would take `../a` for `a`.
        let covers = |status: Status| match System.status(path) {
            Ok(_) => status.is_regular && !climbs(path),
            Err(_) => true,
        };
        (self.is_sandboxed || self.memory.status(path).is_ok_and(covers)).then_some(path)
    }

    /// The name of the file in memory that hides the absolute `path`.
    fn hiding<'p>(&self, path: &'p [u8]) -> Option<&'p [u8]> {
        let is_file = |name: &&[u8]| {
            !climbs(name)
                && self
                    .memory
                    .status(name)
                    .is_ok_and(|status| status.is_regular)
        };
        let folders = self.overlaid.iter().filter(|_| path != self.input_file);
        let names = folders.filter_map(|folder| path.strip_prefix(&folder[..]));
        names
            .filter(|name| name.first().is_some_and(|&first| os::is_separator(first)))
            .find(is_file)
    }

    fn depend_on(&self, path: &[u8]) {
        let path = Path::new(&os::native(path)).components().collect();
        self.capture.dependencies.borrow_mut().insert(path);
    }
}

impl Host for Embedded {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        match name {
            ENVIRONMENT_VARIABLE => Some(self.shared.clone().into()),
            // `M4PATH` and `CPATH` would open more folders.
            _ if self.is_sandboxed && name != "SOURCE_DATE_EPOCH" => None,
            _ => System.variable(name),
        }
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        match self.is_sandboxed {
            true => Vec::new(),
            false => System.variables(),
        }
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        self.memory.stdin()
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        Ok(match &self.writer {
            Some(writer) => Box::new(writer.clone()),
            None => Box::new(self.capture.output.clone()),
        })
    }

    fn stderr(&self) -> Box<dyn Write> {
        Box::new(self.capture.log.clone())
    }

    fn is_stdout(&self, _: &[u8]) -> bool {
        false
    }

    fn stderr_is_terminal(&self) -> bool {
        false
    }

    fn listener(&self) -> Option<&dyn Listener> {
        Some(&self.capture)
    }

    fn cancellation(&self) -> Option<Cancellation> {
        self.cancellation.clone()
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        self.real_path(b".")
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        match self.in_memory(path) {
            Some(name) => Ok([MOUNT, &self.memory.real_path(name)?].concat()),
            None => System.real_path(path),
        }
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        match self.in_memory(path) {
            Some(name) => self.memory.status(name),
            None => System.status(path),
        }
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        match self.in_memory(path) {
            Some(name) => self.memory.open(name),
            None => System.open(path).inspect(|_| self.depend_on(path)),
        }
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        match self.in_memory(folder) {
            Some(name) => self.memory.open_beneath(name, path),
            None => (System.open_beneath(folder, path))
                .inspect(|_| self.depend_on(&append(folder, path))),
        }
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        System.append(path)
    }

    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        System.replace(path)
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        System.create_unique(prefix)
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        System.scratch()
    }

    fn tools(&self) -> Option<&dyn Host> {
        System.tools().filter(|_| self.asks_tools)
    }

    /// A command gets none of the embedding program's streams.
    fn shell_until(
        &self,
        command: &[u8],
        capture: Option<&mut dyn Write>,
        deadline: Option<Instant>,
    ) -> io::Result<Exit> {
        // A second pipe could fill up while we wait on the first.
        let mut errors = tempfile::tempfile()?;
        let child = os::shell(command)
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(errors.try_clone()?)
            .spawn()?;
        let exit = match capture {
            Some(capture) => wait_for_command(child, Some(capture), deadline)?,
            None => wait_for_command(child, Some(&mut self.stdout()?), deadline)?,
        };
        errors.rewind()?;
        io::copy(&mut errors, &mut self.stderr())?;
        Ok(exit)
    }
}
