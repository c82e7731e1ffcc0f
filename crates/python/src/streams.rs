//! Python's streams as Rust's. `_streams.py` has made functions of them, on bytes.

use std::io::{self, Cursor, Read, Write};

use pyo3::prelude::*;

use crate::callbacks::{Callbacks, Origin};

/// Reads through `read() -> bytes`, which gives an empty piece at the end.
pub(crate) struct Reader {
    read: Py<PyAny>,
    piece: Cursor<Vec<u8>>,
    callbacks: Callbacks,
}

impl Reader {
    pub(crate) fn new(read: Py<PyAny>, callbacks: &Callbacks) -> Self {
        Self {
            read,
            piece: Cursor::default(),
            callbacks: callbacks.clone(),
        }
    }
}

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.piece.position() == self.piece.get_ref().len() as u64 {
            let piece = self.callbacks.call(Origin::Caller, &self.read, &[]);
            self.piece = Cursor::new(piece.map_err(io::Error::other)?);
        }
        self.piece.read(buffer)
    }
}

/// Writes through `write(bytes)`, which takes all that it is given and returns no bytes.
pub(crate) struct Writer {
    write: Py<PyAny>,
    callbacks: Callbacks,
}

impl Writer {
    pub(crate) fn new(write: Py<PyAny>, callbacks: &Callbacks) -> Self {
        Self {
            write,
            callbacks: callbacks.clone(),
        }
    }
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.callbacks.call(Origin::Caller, &self.write, &[bytes]);
        written.map(|_| bytes.len()).map_err(io::Error::other)
    }

    /// The Python half flushes, once the run has ended.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
