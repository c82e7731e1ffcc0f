//! The operating system as a host.

use std::borrow::Cow;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use cap_std::fs::Dir;

use super::closing::Closing;
use super::command::wait_for_command;
use super::{
    Captured, Confinement, Exit, Host, InputFile, PendingFile, ProgramCall, Scratch, Status,
    is_a_directory, os, replace,
};
use crate::limits::Exceeded;
use crate::refusal::Refusal;

/// The operating system.
pub struct System;

fn native(path: &[u8]) -> Cow<'_, Path> {
    match os::native(path) {
        Cow::Borrowed(path) => Cow::Borrowed(path.as_ref()),
        Cow::Owned(path) => Cow::Owned(path.into()),
    }
}

fn open_file(path: &[u8]) -> io::Result<(File, Status)> {
    match os::open(&native(path))? {
        (_, status) if status.is_directory => Err(is_a_directory()),
        opened => Ok(opened),
    }
}

impl Host for System {
    fn exits_after_run(&self) -> bool {
        true
    }

    fn confine(&self, confinement: &Confinement) {
        os::confine(confinement);
    }

    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        std::env::var_os(name).map(OsString::into_encoded_bytes)
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        std::env::vars_os()
            .map(|(name, value)| (name.into_encoded_bytes(), value.into_encoded_bytes()))
            .collect()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        os::unbuffered(io::stdin()).map(os::input)
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        os::stdout()
    }

    fn stderr(&self) -> Box<dyn Write> {
        os::stderr()
    }

    fn is_stdout(&self, path: &[u8]) -> bool {
        let stdout = os::unbuffered(io::stdout()).and_then(|file| os::status_of(&file));
        match (stdout, self.status(path)) {
            (Ok(a), Ok(b)) => a.identity == b.identity && a != Status::default(),
            _ => false,
        }
    }

    fn stderr_is_terminal(&self) -> bool {
        io::stderr().is_terminal()
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        std::env::current_dir().map(os::path_bytes)
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        fs::canonicalize(native(path)).map(os::path_bytes)
    }

    fn names_in(&self, folder: &[u8]) -> Vec<Vec<u8>> {
        let entries = fs::read_dir(native(folder)).into_iter().flatten().flatten();
        entries
            .map(|entry| entry.file_name().into_encoded_bytes())
            .collect()
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        os::status(&native(path))
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        Ok(os::input(open_file(path)?.0))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        let folder = Dir::open_ambient_dir(native(folder), cap_std::ambient_authority())?;
        let file = folder
            .open_with(native(path), &os::sandbox_options())
            .map_err(|error| match error.raw_os_error() {
                Some(_) => error,
                // Only an attempt to leave the folder has no error number.
                None => Refusal::Outside.into(),
            })?
            .into_std();
        match os::status_of(&file)? {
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
        let count = os::read_once(&file, buffer)?;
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
                .open(native(path))?,
        )))
    }

    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        replace::begin(&native(path))
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        let (folder, stem) = super::path::split(prefix);
        let folder_path = native(if folder.is_empty() { b"." } else { folder });
        let stem = os::native(stem);
        // Asked first, because `tempfile` words a missing folder its own way.
        fs::metadata(&folder_path)?;
        let file = tempfile::Builder::new()
            .prefix(&*stem)
            .rand_bytes(6)
            .tempfile_in(folder_path)?;
        let (_, path) = file.keep()?;
        Ok([
            folder,
            path.file_name().unwrap_or_default().as_encoded_bytes(),
        ]
        .concat())
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        // `TMPDIR` often outlives its folder, as after a build step that has cleaned up.
        let file = tempfile::tempfile().or_else(|_| tempfile::tempfile_in("/tmp"))?;
        Ok(Box::new(file))
    }

    fn create_folder(&self, path: &[u8]) -> io::Result<()> {
        fs::create_dir_all(native(path))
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
        let child = os::shell(command)
            .stdout(if capture.is_some() {
                Stdio::piped()
            } else {
                Stdio::inherit()
            })
            .spawn()?;
        wait_for_command(child, capture, deadline)
    }
}
