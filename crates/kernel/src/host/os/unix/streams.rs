//! Standard input and output, and waiting on a pipe.

use std::fs::File;
use std::io::{self, Write};
use std::os::fd::AsFd;
use std::process::ChildStdout;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::host::InputFile;
use crate::host::closing::Closing;

/// A standard stream as a file of its own. The standard library's handles buffer, which would break interleaving.
pub(crate) fn unbuffered(stream: impl AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

/// `file` as input, on which seeking fails unless it works.
pub(crate) fn input(file: File) -> Box<dyn InputFile> {
    Box::new(file)
}

pub(crate) fn stdout() -> io::Result<Box<dyn Write>> {
    Ok(Box::new(Closing::new(unbuffered(io::stdout())?)))
}

pub(crate) fn stderr() -> Box<dyn Write> {
    Box::new(io::stderr())
}

/// Whether reading `pipe` stops blocking within `timeout`.
pub(crate) fn becomes_readable(pipe: &ChildStdout, timeout: Duration) -> io::Result<bool> {
    let mut pipes = [PollFd::new(pipe, PollFlags::IN)];
    Ok(poll(&mut pipes, Timespec::try_from(timeout).ok().as_ref())? > 0)
}
