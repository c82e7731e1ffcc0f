//! The operating system as a host.

use std::ffi::OsStr;
use std::fs::{self, File, Metadata};
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::time::Instant;

use cap_std::fs::{Dir, OpenOptions, OpenOptionsExt};
use rustix::buffer::spare_capacity;
use rustix::fs::{Mode, OFlags};
use rustix::io::{Errno, retry_on_intr};

use super::closing::Closing;
use super::command::wait_for_command;
use super::{
    Captured, Exit, Host, InputFile, PendingFile, ProgramCall, Scratch, Status, is_a_directory,
    replace,
};
use crate::limits::Exceeded;
use crate::refusal::Refusal;

/// The operating system.
pub struct System;

/// The standard library's own handles buffer, which would break interleaving.
fn unbuffered(stream: BorrowedFd<'_>) -> io::Result<File> {
    stream.try_clone_to_owned().map(File::from)
}

fn status_of(metadata: &Metadata) -> Status {
    Status {
        is_directory: metadata.is_dir(),
        is_regular: metadata.is_file(),
        is_executable: metadata.is_file() && metadata.mode() & 0o111 != 0,
        is_link: metadata.is_symlink(),
        size: metadata.len(),
        modified: metadata.mtime(),
        modified_nanoseconds: metadata.mtime_nsec() as u32,
        identity: (metadata.dev(), metadata.ino()),
    }
}

fn open_file(path: &[u8]) -> io::Result<(File, Status)> {
    // Links are rare, so being refused one is the cheapest way to notice it.
    let (path, flags) = (OsStr::from_bytes(path), OFlags::CLOEXEC | OFlags::NOFOLLOW);
    let (file, is_link) = match retry_on_intr(|| rustix::fs::open(path, flags, Mode::empty())) {
        Err(Errno::LOOP) => (File::open(path)?, true),
        opened => (opened?.into(), false),
    };
    let status = Status {
        is_link,
        ..status_of(&file.metadata()?)
    };
    if status.is_directory {
        return Err(is_a_directory());
    }
    Ok((file, status))
}

impl Host for System {
    fn exits_after_run(&self) -> bool {
        true
    }

    /// A kernel without Landlock is no error: the sandbox does not rest on it.
    #[cfg(all(target_os = "linux", feature = "landlock"))]
    fn confine(&self, confinement: &super::Confinement) {
        let _ = super::landlock::restrict(confinement);
    }

    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        std::env::var_os(name).map(OsStringExt::into_vec)
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        std::env::vars_os()
            .map(|(name, value)| (name.into_vec(), value.into_vec()))
            .collect()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        Ok(Box::new(unbuffered(io::stdin().as_fd())?))
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(Closing::new(unbuffered(io::stdout().as_fd())?)))
    }

    fn stderr(&self) -> Box<dyn Write> {
        Box::new(io::stderr())
    }

    fn is_stdout(&self, path: &[u8]) -> bool {
        let stdout = unbuffered(io::stdout().as_fd()).and_then(|file| file.metadata());
        match (stdout, fs::metadata(OsStr::from_bytes(path))) {
            (Ok(a), Ok(b)) => (a.dev(), a.ino()) == (b.dev(), b.ino()),
            _ => false,
        }
    }

    fn stderr_is_terminal(&self) -> bool {
        io::stderr().is_terminal()
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        Ok(std::env::current_dir()?.into_os_string().into_vec())
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        Ok(fs::canonicalize(OsStr::from_bytes(path))?
            .into_os_string()
            .into_vec())
    }

    fn names_in(&self, folder: &[u8]) -> Vec<Vec<u8>> {
        let entries = fs::read_dir(OsStr::from_bytes(folder))
            .into_iter()
            .flatten()
            .flatten();
        entries.map(|entry| entry.file_name().into_vec()).collect()
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        let path = OsStr::from_bytes(path);
        match status_of(&fs::symlink_metadata(path)?) {
            Status { is_link: true, .. } => Ok(Status {
                is_link: true,
                ..status_of(&fs::metadata(path)?)
            }),
            status => Ok(status),
        }
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        Ok(Box::new(open_file(path)?.0))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        let folder =
            Dir::open_ambient_dir(OsStr::from_bytes(folder), cap_std::ambient_authority())?;
        // Opening a named pipe would otherwise wait for a writer.
        let no_wait = OFlags::NONBLOCK.bits().cast_signed();
        let file = folder
            .open_with(
                OsStr::from_bytes(path),
                OpenOptions::new().read(true).custom_flags(no_wait),
            )
            .map_err(|error| match error.raw_os_error() {
                Some(_) => error,
                // Only an attempt to leave the folder has no error number.
                None => Refusal::Outside.into(),
            })?
            .into_std();
        match status_of(&file.metadata()?) {
            status if status.is_regular => Ok(Box::new(file)),
            status if status.is_directory => Err(is_a_directory()),
            _ => Err(Refusal::Special.into()),
        }
    }

    /// A regular file takes one `read`: getting just its size, with room for more, shows its end.
    fn read(&self, path: &[u8], buffer: &mut Vec<u8>, limit: usize) -> io::Result<Status> {
        let (file, status) = open_file(path)?;
        if status.size > limit as u64 {
            return Err(Exceeded::Memory.into());
        }
        buffer.clear();
        buffer.try_reserve(status.size as usize + 1)?;
        let count = retry_on_intr(|| rustix::io::read(&file, spare_capacity(&mut *buffer)))?;
        if count > 0 && count as u64 != status.size {
            let room = limit.saturating_sub(count) as u64;
            file.take(room.saturating_add(1)).read_to_end(buffer)?;
        }
        if buffer.len() > limit {
            return Err(Exceeded::Memory.into());
        }
        Ok(status)
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(Closing::new(
            File::options()
                .append(true)
                .create(true)
                .open(OsStr::from_bytes(path))?,
        )))
    }

    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        replace::begin(OsStr::from_bytes(path).as_ref())
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        let (folder, stem) = crate::bytes::path::split(prefix);
        let folder_path = OsStr::from_bytes(if folder.is_empty() { b"." } else { folder });
        // Asked first, because `tempfile` words a missing folder its own way.
        fs::metadata(folder_path)?;
        let file = tempfile::Builder::new()
            .prefix(OsStr::from_bytes(stem))
            .rand_bytes(6)
            .tempfile_in(folder_path)?;
        let (_, path) = file.keep()?;
        Ok([folder, path.file_name().unwrap_or_default().as_bytes()].concat())
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        // `TMPDIR` often outlives its folder, as after a build step that has cleaned up.
        let file = tempfile::tempfile().or_else(|_| tempfile::tempfile_in("/tmp"))?;
        Ok(Box::new(file))
    }

    fn create_folder(&self, path: &[u8]) -> io::Result<()> {
        fs::create_dir_all(OsStr::from_bytes(path))
    }

    fn execute(&self, call: &ProgramCall) -> io::Result<Captured> {
        call.execute()
    }

    fn tools(&self) -> Option<&dyn Host> {
        Some(self)
    }

    fn shell_until(
        &self,
        command: &[u8],
        capture: Option<&mut dyn Write>,
        deadline: Option<Instant>,
    ) -> io::Result<Exit> {
        let child = Command::new("/bin/sh")
            .arg0("sh")
            // Without `--`, a command that starts with a sign would be taken for options.
            .args(["-c", "--"])
            .arg(OsStr::from_bytes(command))
            .stdout(if capture.is_some() {
                Stdio::piped()
            } else {
                Stdio::inherit()
            })
            .spawn()?;
        wait_for_command(child, capture, deadline)
    }
}
