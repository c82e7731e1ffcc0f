//! The only way to files, commands and the environment. Paths are bytes.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, Stdio};

/// Input. Seeking may fail, as it does on a pipe.
pub trait Reader: Read + Seek {}
impl<T: Read + Seek> Reader for T {}

/// Nameless storage that disappears with its handle.
pub trait Scratch: Read + Write + Seek {}
impl<T: Read + Write + Seek> Scratch for T {}

/// How a command ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Code(i32),
    Signal(i32),
}

/// The world as a dialect sees it. Streams are unbuffered.
pub trait Host {
    fn variable(&self, name: &str) -> Option<Vec<u8>>;
    fn process_id(&self) -> u32;
    fn stdin(&self) -> io::Result<Box<dyn Reader>>;
    fn stdout(&self) -> io::Result<Box<dyn Write>>;
    fn stderr(&self) -> Box<dyn Write>;
    /// Opens a file to read; a directory is an error.
    fn open(&self, path: &[u8]) -> io::Result<Box<dyn Reader>>;
    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>>;
    fn write_file(&self, path: &[u8], contents: &[u8]) -> io::Result<()>;
    /// Whether `path` names what standard output is connected to.
    fn is_stdout(&self, path: &[u8]) -> bool;
    /// Creates an empty private file named `prefix` plus six random characters.
    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>>;
    fn scratch(&self) -> io::Result<Box<dyn Scratch>>;
    /// Runs a shell command. Its output goes to `capture` if there is one.
    fn shell(&self, command: &[u8], capture: Option<&mut Vec<u8>>) -> io::Result<Exit>;
}

/// The operating system.
pub struct System;

/// The standard library's own handles buffer, which would break interleaving.
fn unbuffered(stream: BorrowedFd<'_>) -> io::Result<File> {
    stream.try_clone_to_owned().map(File::from)
}

impl Host for System {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        std::env::var_os(name).map(OsStringExt::into_vec)
    }

    fn process_id(&self) -> u32 {
        std::process::id()
    }

    fn stdin(&self) -> io::Result<Box<dyn Reader>> {
        Ok(Box::new(unbuffered(io::stdin().as_fd())?))
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(unbuffered(io::stdout().as_fd())?))
    }

    fn stderr(&self) -> Box<dyn Write> {
        Box::new(io::stderr())
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn Reader>> {
        let file = File::open(OsStr::from_bytes(path))?;
        if file.metadata()?.is_dir() {
            return Err(io::Error::new(
                io::ErrorKind::IsADirectory,
                "Is a directory",
            ));
        }
        Ok(Box::new(file))
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(
            File::options()
                .append(true)
                .create(true)
                .open(OsStr::from_bytes(path))?,
        ))
    }

    fn write_file(&self, path: &[u8], contents: &[u8]) -> io::Result<()> {
        fs::write(OsStr::from_bytes(path), contents)
    }

    fn is_stdout(&self, path: &[u8]) -> bool {
        let stdout = unbuffered(io::stdout().as_fd()).and_then(|file| file.metadata());
        match (stdout, fs::metadata(OsStr::from_bytes(path))) {
            (Ok(a), Ok(b)) => (a.dev(), a.ino()) == (b.dev(), b.ino()),
            _ => false,
        }
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        let name_at = memchr::memrchr(b'/', prefix).map_or(0, |slash| slash + 1);
        let (folder, stem) = prefix.split_at(name_at);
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
        Ok(Box::new(tempfile::tempfile()?))
    }

    fn shell(&self, command: &[u8], capture: Option<&mut Vec<u8>>) -> io::Result<Exit> {
        let mut child = Command::new("/bin/sh")
            .arg0("sh")
            .arg("-c")
            .arg(OsStr::from_bytes(command))
            .stdout(if capture.is_some() {
                Stdio::piped()
            } else {
                Stdio::inherit()
            })
            .spawn()?;
        let read = match (capture, child.stdout.take()) {
            (Some(capture), Some(mut pipe)) => pipe.read_to_end(capture),
            _ => Ok(0),
        };
        let status = child.wait()?;
        read?;
        Ok(status
            .signal()
            .map_or(Exit::Code(status.code().unwrap_or(0)), Exit::Signal))
    }
}
