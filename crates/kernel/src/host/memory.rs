//! A host that touches nothing outside the process: for embedding, tests and fuzzing.
//!
//! Files are kept by absolute path, the current directory is `/`, and a folder
//! exists if a file lies beneath it. There are no links and no commands.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::mem;
use std::rc::Rc;
use std::time::Instant;

use super::path::{append, climbs, normal};
use super::{
    Exit, Host, InputFile, Listener, PendingFile, Scratch, Status, TimeZone, is_a_directory,
};
use crate::diagnostics::Report;
use crate::refusal::Refusal;

type Files = Rc<RefCell<BTreeMap<Vec<u8>, File>>>;

#[derive(Default)]
pub struct Memory {
    files: Files,
    variables: BTreeMap<Vec<u8>, Vec<u8>>,
    stdin: Stream,
    stdout: Buffer,
    stderr: Buffer,
    reports: Option<RefCell<Vec<Report>>>,
    discards: bool,
}

struct File {
    number: u64,
    contents: Buffer,
}

impl Memory {
    pub fn with_file(self, path: impl AsRef<[u8]>, contents: impl Into<Vec<u8>>) -> Self {
        *create(&self.files, path.as_ref()).0.borrow_mut() = contents.into();
        self
    }

    pub fn with_stdin(self, contents: impl Into<Vec<u8>>) -> Self {
        self.with_stdin_from(Cursor::new(contents.into()))
    }

    pub fn with_stdin_from(mut self, reader: impl Read + 'static) -> Self {
        self.stdin = Stream(Rc::new(RefCell::new(reader)));
        self
    }

    pub fn with_variable(mut self, name: impl Into<Vec<u8>>, value: impl Into<Vec<u8>>) -> Self {
        self.variables.insert(name.into(), value.into());
        self
    }

    /// Keeps diagnostics for [`Self::reports`], and off standard error.
    pub fn collecting_reports(mut self) -> Self {
        self.reports = Some(RefCell::default());
        self
    }

    /// Drops what is written to standard output and standard error, so that it takes no memory.
    pub fn discarding(mut self) -> Self {
        self.discards = true;
        self
    }

    fn stream(&self, buffer: &Buffer) -> Box<dyn Write> {
        match self.discards {
            true => Box::new(io::sink()),
            false => Box::new(buffer.clone()),
        }
    }

    /// What was written to standard output.
    pub fn output(&self) -> Vec<u8> {
        self.stdout.contents()
    }

    /// What was written to standard error.
    pub fn errors(&self) -> Vec<u8> {
        self.stderr.contents()
    }

    pub fn file(&self, path: impl AsRef<[u8]>) -> Option<Vec<u8>> {
        let files = self.files.borrow();
        Some(files.get(&normal(path.as_ref()))?.contents.contents())
    }

    pub fn reports(&self) -> Vec<Report> {
        self.reports.clone().unwrap_or_default().into_inner()
    }
}

/// The contents of a file, which is made if need be.
fn create(files: &Files, path: &[u8]) -> Buffer {
    let mut files = files.borrow_mut();
    let new = File {
        number: files.len() as u64 + 1,
        contents: Buffer::default(),
    };
    files.entry(normal(path)).or_insert(new).contents.clone()
}

impl Host for Memory {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        self.variables.get(name.as_bytes()).cloned()
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        self.variables.clone().into_iter().collect()
    }

    fn process_id(&self) -> u32 {
        1
    }

    fn time_zone(&self) -> TimeZone {
        TimeZone::UTC
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        Ok(Box::new(self.stdin.clone()))
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        Ok(self.stream(&self.stdout))
    }

    fn stderr(&self) -> Box<dyn Write> {
        self.stream(&self.stderr)
    }

    fn is_stdout(&self, _: &[u8]) -> bool {
        false
    }

    fn stderr_is_terminal(&self) -> bool {
        false
    }

    fn listener(&self) -> Option<&dyn Listener> {
        self.reports.as_ref().map(|reports| reports as _)
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        Ok(b"/".to_vec())
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        self.status(path)?;
        let real = normal(path);
        Ok(if real.is_empty() { b"/".to_vec() } else { real })
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        let (files, real) = (self.files.borrow(), normal(path));
        if let Some(file) = files.get(&real) {
            return Ok(Status {
                is_regular: true,
                size: file.contents.0.borrow().len() as u64,
                identity: (0, file.number),
                ..Status::default()
            });
        }
        let prefix = [&real[..], b"/"].concat();
        let first = files.range(prefix.clone()..).next();
        let number = match first.filter(|(name, _)| name.starts_with(&prefix)) {
            _ if path.is_empty() => return Err(io::ErrorKind::NotFound.into()),
            Some((_, file)) => file.number,
            None if real.is_empty() => 0,
            None => return Err(io::ErrorKind::NotFound.into()),
        };
        Ok(Status {
            is_directory: true,
            // No other folder has both this first file and this length of name.
            identity: (prefix.len() as u64, number),
            ..Status::default()
        })
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        self.status(path)?;
        let contents = self.file(path).ok_or_else(is_a_directory)?;
        Ok(Box::new(Cursor::new(contents)))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        if climbs(path) {
            return Err(Refusal::Outside.into());
        }
        self.open(&append(folder, path))
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        Ok(Box::new(create(&self.files, path)))
    }

    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        Ok(Box::new(Staged {
            files: self.files.clone(),
            path: path.to_vec(),
            contents: Vec::new(),
        }))
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        let count = self.files.borrow().len();
        let name = (count..=2 * count)
            .map(|number| [prefix, format!("{number:06}").as_bytes()].concat())
            .find(|name| self.status(name).is_err())
            .ok_or(io::ErrorKind::AlreadyExists)?;
        create(&self.files, &name);
        Ok(name)
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        Ok(Box::new(Cursor::new(Vec::new())))
    }

    fn create_folder(&self, _: &[u8]) -> io::Result<()> {
        Ok(())
    }

    fn shell_until(
        &self,
        _: &[u8],
        _: Option<&mut dyn Write>,
        _: Option<Instant>,
    ) -> io::Result<Exit> {
        Err(io::Error::new(
            io::ErrorKind::Unsupported,
            "this host has no shell",
        ))
    }
}

impl Listener for RefCell<Vec<Report>> {
    fn receive(&self, report: Report) {
        self.borrow_mut().push(report);
    }
}

/// Bytes that every clone appends to.
#[derive(Clone, Default)]
struct Buffer(Rc<RefCell<Vec<u8>>>);

impl Buffer {
    fn contents(&self) -> Vec<u8> {
        self.0.borrow().clone()
    }
}

impl Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Like a pipe: what one clone has read, the others do not see.
#[derive(Clone)]
struct Stream(Rc<RefCell<dyn Read>>);

impl Default for Stream {
    fn default() -> Self {
        Self(Rc::new(RefCell::new(io::empty())))
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().read(buffer)
    }
}

impl Seek for Stream {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::NotSeekable.into())
    }
}

struct Staged {
    files: Files,
    path: Vec<u8>,
    contents: Vec<u8>,
}

impl Write for Staged {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.contents.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl PendingFile for Staged {
    fn commit(&mut self) -> io::Result<()> {
        *create(&self.files, &self.path).0.borrow_mut() = mem::take(&mut self.contents);
        Ok(())
    }
}
