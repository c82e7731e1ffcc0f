//! Streams that a limit can end, for the host that a run gives its dialect.

use std::cell::Cell;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::rc::Rc;

use super::InputFile;
use crate::limits::{Exceeded, Interrupt, Limits};

/// Room beyond `--max-output` for the messages that any failure needs.
const ROOM_FOR_ERRORS: u64 = 4 << 10;

/// The bytes that a run may still write beside its output: messages, traces and dumps.
#[derive(Clone)]
pub(crate) struct Allowance {
    left: Rc<Cell<u64>>,
    interrupt: Interrupt,
}

impl Allowance {
    pub(super) fn new(limits: &Limits) -> Self {
        Self {
            left: Rc::new(Cell::new(limits.output.saturating_add(ROOM_FOR_ERRORS))),
            interrupt: limits.interrupt.clone(),
        }
    }

    /// Whether `length` more bytes may be written. If not, none may, and the run is to end.
    pub(crate) fn take(&self, length: usize) -> bool {
        let left = self.left.get().checked_sub(length as u64);
        self.left.set(left.unwrap_or(0));
        if left.is_none() {
            self.interrupt.raise(Exceeded::Output);
        }
        left.is_some()
    }

    /// `stream`, less the writes that pass the allowance. Those do not fail, since the
    /// interrupt ends the run with a better message than a write error.
    pub(crate) fn meter(&self, stream: Box<dyn Write>) -> Box<dyn Write> {
        match self.interrupt.is_armed() {
            true => Box::new(Metered(stream, self.clone())),
            false => stream,
        }
    }
}

struct Metered(Box<dyn Write>, Allowance);

impl Write for Metered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.1.take(bytes.len()) {
            self.0.write_all(bytes)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// A file that polls the interrupt at each read, since endless input need hold no call.
pub(super) struct Interruptible(pub Box<dyn InputFile>, pub Interrupt);

impl Read for Interruptible {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.check()?;
        self.0.read(buffer)
    }
}

impl Seek for Interruptible {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.0.seek(position)
    }
}

/// Fails once `room` bytes are written, so that an endless command ends.
pub(super) struct Bounded<'w> {
    pub inner: &'w mut dyn Write,
    pub room: usize,
}

impl Write for Bounded<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.room = self.room.checked_sub(bytes.len()).ok_or(Exceeded::Memory)?;
        self.inner.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
