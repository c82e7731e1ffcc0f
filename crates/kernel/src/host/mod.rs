//! The only way to files, commands, the environment and the clock. Paths are bytes.
//!
//! [`System`] is the real thing and [`Memory`] a stand-in for it. A run puts a
//! `GuardedHost` in front of either, which is where the sandbox is enforced.
//! What differs between operating systems is in [`os`], and nowhere else.

mod closing;
mod command;
mod guarded;
mod memory;
mod metered;
pub mod os;
pub mod path;
mod program_call;
mod replace;
mod sandbox;
mod system;

use std::io::{self, Read, Seek, Write};
use std::process::ExitStatus;
use std::time::{Instant, SystemTime};

pub use jiff::tz::TimeZone;

use crate::diagnostics::Report;
use crate::limits::{Cancellation, Exceeded};
pub use command::wait_for_command;
pub(crate) use guarded::GuardedHost;
pub use memory::Memory;
pub use program_call::{Captured, ProgramCall};
pub(crate) use sandbox::Sandbox;
pub use system::System;

/// A file or stream that is open for reading. Seeking may fail, as it does on a pipe.
pub trait InputFile: Read + Seek {}
impl<T: Read + Seek> InputFile for T {}

/// Nameless storage that disappears with its handle.
pub trait Scratch: Read + Write + Seek {}
impl<T: Read + Write + Seek> Scratch for T {}

/// A file's next contents. Dropped without a commit, it leaves no trace.
pub trait PendingFile: Write {
    fn commit(&mut self) -> io::Result<()>;
}

/// How a command ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Code(i32),
    Signal(i32),
}

impl From<ExitStatus> for Exit {
    fn from(status: ExitStatus) -> Self {
        os::exit_of(status)
    }
}

/// What is known of a file, after links are followed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Status {
    pub is_directory: bool,
    pub is_regular: bool,
    /// A regular file that someone may execute.
    pub is_executable: bool,
    /// The last part of the path is a symbolic link; the rest describes its target.
    pub is_link: bool,
    pub size: u64,
    /// Seconds since 1970.
    pub modified: i64,
    /// The rest of that time.
    pub modified_nanoseconds: u32,
    /// Device and inode, or their like: equal for two names of one file.
    pub identity: (u64, u64),
}

/// All that a sandboxed run still needs of the file system once its output is open.
pub struct Confinement<'a> {
    /// Files, and folders with all that lies beneath them.
    pub readable: Vec<&'a [u8]>,
    /// The files that the command line names for writing.
    pub written: Vec<&'a [u8]>,
}

/// The world as a dialect sees it. Streams are unbuffered, and a `flush` after the last
/// write tells of a failure that shows only at the close. The process and the clock
/// are the real ones unless a host says otherwise.
pub trait Host {
    fn variable(&self, name: &str) -> Option<Vec<u8>>;
    /// Every variable's name and value.
    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)>;
    fn process_id(&self) -> u32 {
        std::process::id()
    }
    /// Seconds since 1970.
    fn now(&self) -> i64 {
        jiff::Timestamp::try_from(SystemTime::now()).map_or(0, |now| now.as_second())
    }
    fn time_zone(&self) -> TimeZone {
        TimeZone::try_system().unwrap_or(TimeZone::UTC)
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>>;
    fn stdout(&self) -> io::Result<Box<dyn Write>>;
    fn stderr(&self) -> Box<dyn Write>;
    /// Whether `path` names what standard output is connected to.
    fn is_stdout(&self, path: &[u8]) -> bool;
    fn stderr_is_terminal(&self) -> bool;
    /// Whether the process ends with the run, which then need not free its memory.
    fn exits_after_run(&self) -> bool {
        false
    }
    /// Has the system itself deny all else, for good, if it can. Only a host whose process
    /// ends with the run may do so.
    fn confine(&self, _confinement: &Confinement) {}
    /// Who takes diagnostics as values, in place of standard error.
    fn listener(&self) -> Option<&dyn Listener> {
        None
    }
    /// How a program that embeds the run cancels it.
    fn cancellation(&self) -> Option<Cancellation> {
        None
    }

    fn current_directory(&self) -> io::Result<Vec<u8>>;
    /// The absolute path with no link, `.` or `..` in it.
    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>>;
    fn status(&self, path: &[u8]) -> io::Result<Status>;
    /// Whether `path` is one that the sandbox would refuse, but is no file. A search goes on past it.
    fn passes_over(&self, _path: &[u8]) -> bool {
        false
    }
    /// The names in a folder, for advice. Empty if they cannot be had.
    fn names_in(&self, _folder: &[u8]) -> Vec<Vec<u8>> {
        Vec::new()
    }
    /// Opens a file to read; a directory is an error.
    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>>;
    /// Opens a regular file by a relative `path` that may at no point leave `folder`.
    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>>;
    /// Puts a whole file in place of `buffer`'s contents. A directory is an
    /// error, and so is a file of more than `limit` bytes.
    fn read(&self, path: &[u8], buffer: &mut Vec<u8>, limit: usize) -> io::Result<Status> {
        read_all(&mut self.open(path)?, buffer, limit)?;
        self.status(path)
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>>;
    /// Begins to replace a file. A device or a pipe is written in place.
    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>>;
    /// Replaces a file all at once, or not at all.
    fn write_file(&self, path: &[u8], contents: &[u8]) -> io::Result<()> {
        let mut file = self.replace(path)?;
        file.write_all(contents)?;
        file.commit()
    }
    /// Creates an empty private file named `prefix` plus six random characters.
    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>>;
    fn scratch(&self) -> io::Result<Box<dyn Scratch>>;
    /// Creates a folder and those above it, unless it exists.
    fn create_folder(&self, _path: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Runs a shell command. Its output goes to `capture` if there is one.
    fn shell(&self, command: &[u8], capture: Option<&mut dyn Write>) -> io::Result<Exit> {
        self.shell_until(command, capture, None)
    }
    /// Like [`Self::shell`], but the shell is killed if it is still running at `deadline`.
    fn shell_until(
        &self,
        _command: &[u8],
        _capture: Option<&mut dyn Write>,
        _deadline: Option<Instant>,
    ) -> io::Result<Exit> {
        Err(io::ErrorKind::Unsupported.into())
    }
    /// Runs a program, with no shell, and captures both of its output streams.
    fn execute(&self, _call: &ProgramCall) -> io::Result<Captured> {
        Err(io::ErrorKind::Unsupported.into())
    }
    /// The host on which [installed tools](crate::installed) are found and asked, and their
    /// answers kept. The sandbox has none, nor has the library unless it is told to ask.
    fn tools(&self) -> Option<&dyn Host> {
        None
    }
}

/// Receives diagnostics for a program that embeds a dialect.
pub trait Listener {
    fn receive(&self, report: Report);
}

/// Puts all that `reader` has in place of `buffer`'s contents, unless it is more than `limit`.
pub(crate) fn read_all(
    reader: &mut dyn Read,
    buffer: &mut Vec<u8>,
    limit: usize,
) -> io::Result<()> {
    buffer.clear();
    let count = reader
        .take((limit as u64).saturating_add(1))
        .read_to_end(buffer)?;
    if count > limit {
        return Err(Exceeded::Memory.into());
    }
    Ok(())
}

fn is_a_directory() -> io::Error {
    io::ErrorKind::IsADirectory.into()
}
