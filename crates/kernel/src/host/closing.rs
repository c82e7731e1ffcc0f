//! Noticing a write that fails only at the close, as on NFS over a quota.
//!
//! Dropping a `File` ignores the error of `close`, so a last `flush` asks for it.

use std::fs::File;
use std::io::{self, Write};
use std::mem;

use super::os::check_close;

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
