//! The host that m4 runs on: a [`Workspace`], which also keeps m4's output and
//! notes all that the output depends on.

use std::cell::{Cell, RefCell};
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Cursor, Write};
use std::rc::Rc;
use std::time::Instant;

use macrobox_kernel::host::{Exit, Host, InputFile, PendingFile, Scratch, Status};

use super::{Time, Workspace, time_of};

/// A larger input is streamed to m4, and the result is not cached.
const LARGEST_HASHED_FILE: u64 = 64 << 20;

/// A file that m4 read, or looked for in vain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Dependency {
    pub(crate) path: Vec<u8>,
    /// A hash of the contents and their time, unless the file could not be read.
    pub(crate) found: Option<(u64, Time)>,
}

impl Dependency {
    /// The state of `path` now, with its contents.
    fn read(workspace: &Workspace, path: &[u8]) -> (Self, io::Result<Vec<u8>>) {
        let mut contents = Vec::new();
        let limit = LARGEST_HASHED_FILE as usize;
        let status = (workspace.host).read(&workspace.locate(path), &mut contents, limit);
        let dependency = Self {
            path: path.to_vec(),
            found: (status.as_ref().ok()).map(|status| (Self::hash(&contents), time_of(*status))),
        };
        (dependency, status.map(|_| contents))
    }

    pub(crate) fn hash(contents: &[u8]) -> u64 {
        let mut hasher = DefaultHasher::new();
        hasher.write(contents);
        hasher.finish()
    }

    /// Whether the file has the same contents, and also the same time if `compares_time`.
    pub(crate) fn is_unchanged(&self, workspace: &Workspace, compares_time: bool) -> bool {
        if is_stream(workspace, &self.path) {
            return false;
        }
        match (Self::read(workspace, &self.path).0.found, self.found) {
            (Some(now), Some(then)) => now.0 == then.0 && (!compares_time || now.1 == then.1),
            (now, then) => now == then,
        }
    }
}

/// Whether `path` is a pipe, a device or a huge file, which is not read ahead of m4.
fn is_stream(workspace: &Workspace, path: &[u8]) -> bool {
    (workspace.status(path))
        .is_ok_and(|it| !it.is_directory && (!it.is_regular || it.size > LARGEST_HASHED_FILE))
}

pub(crate) struct M4Host<'w> {
    workspace: &'w Workspace<'w>,
    pub(crate) output: Rc<RefCell<Vec<u8>>>,
    pub(crate) dependencies: RefCell<Vec<Dependency>>,
    pub(crate) ran_commands: Cell<bool>,
    /// Whether m4 read what cannot be read again, such as standard input.
    pub(crate) read_a_stream: Cell<bool>,
}

impl<'w> M4Host<'w> {
    pub(crate) fn new(workspace: &'w Workspace<'w>) -> Self {
        Self {
            workspace,
            output: Rc::default(),
            dependencies: RefCell::default(),
            ran_commands: Cell::new(false),
            read_a_stream: Cell::new(false),
        }
    }

    fn inner(&self) -> &dyn Host {
        self.workspace.host
    }
}

struct OutputWriter(Rc<RefCell<Vec<u8>>>);

impl Write for OutputWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut output = self.0.borrow_mut();
        if output.len() + bytes.len() > super::LARGEST_FILE {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        output.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Host for M4Host<'_> {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        (self.workspace.variable(name)).or_else(|| self.inner().variable(name))
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        self.inner().variables()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        self.read_a_stream.set(true);
        self.inner().stdin()
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(OutputWriter(self.output.clone())))
    }

    fn stderr(&self) -> Box<dyn Write> {
        self.inner().stderr()
    }

    fn is_stdout(&self, _: &[u8]) -> bool {
        false
    }

    fn stderr_is_terminal(&self) -> bool {
        self.inner().stderr_is_terminal()
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        self.real_path(b".")
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        self.inner().real_path(&self.workspace.locate(path))
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        self.workspace.status(path)
    }

    /// m4 gets the very bytes that were hashed, so an edit during the run cannot spoil the cache.
    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        if is_stream(self.workspace, path) {
            self.read_a_stream.set(true);
            return self.inner().open(&self.workspace.locate(path));
        }
        let (dependency, contents) = Dependency::read(self.workspace, path);
        let mut dependencies = self.dependencies.borrow_mut();
        if !dependencies.contains(&dependency) {
            dependencies.push(dependency);
        }
        Ok(Box::new(Cursor::new(contents?)))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        self.read_a_stream.set(true);
        (self.inner()).open_beneath(&self.workspace.locate(folder), path)
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        self.inner().append(&self.workspace.locate(path))
    }

    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        self.inner().replace(&self.workspace.locate(path))
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        let located = self.workspace.locate(prefix);
        let mut path = self.inner().create_unique(&located)?;
        Ok(path.split_off(located.len() - prefix.len()))
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        self.inner().scratch()
    }

    /// What a command prints is part of m4's output, as `syscmd` would write to the same stream.
    fn shell_until(
        &self,
        command: &[u8],
        capture: Option<&mut dyn Write>,
        deadline: Option<Instant>,
    ) -> io::Result<Exit> {
        self.ran_commands.set(true);
        match capture {
            Some(capture) => self.workspace.shell(command, Some(capture), deadline),
            None => (self.workspace).shell(
                command,
                Some(&mut OutputWriter(self.output.clone())),
                deadline,
            ),
        }
    }
}
