//! Noticing a write that fails only at the close, as on NFS over a quota.
//!
//! Dropping a `File` ignores the error of `close`. The system reports it for any
//! duplicate of the descriptor, so we close one of those and look.

use std::fs::File;
use std::io::{self, Write};
use std::mem;
use std::os::fd::IntoRawFd;

use rustix::io::Errno;

/// Fails as closing `file` now would.
pub(super) fn check_close(file: &File) -> io::Result<()> {
    let duplicate = file.try_clone()?.into_raw_fd();
    // SAFETY: nothing else knows the duplicate, and it is not used again.
    match unsafe { rustix::io::try_close(duplicate) } {
        // The descriptor is closed even then, and the data is not at fault.
        Err(Errno::INTR) => Ok(()),
        outcome => Ok(outcome?),
    }
}

/// An unbuffered file whose `flush` fails if closing it would.
pub(super) struct Closing {
    file: File,
    is_written: bool,
}

impl Closing {
    pub(super) fn new(file: File) -> Self {
        Self {
            file,
            is_written: false,
        }
    }
}

impl Write for Closing {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.is_written = true;
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        match mem::take(&mut self.is_written) {
            true => check_close(&self.file),
            false => Ok(()),
        }
    }
}
