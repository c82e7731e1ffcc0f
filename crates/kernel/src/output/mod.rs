//! Buffered output, and numbered diversions that spill to disk.
//!
//! Writing cannot fail on the spot: the first failure is kept, and the dialect
//! asks for it between calls. That keeps the hot path a plain append.

mod sync;

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::mem;

use crate::bytes::append_prefix;
use crate::host::{Host, Scratch};
pub use sync::LineSync;

/// A buffer of this size goes to the sink.
const SINK_BUFFER: usize = 64 << 10;
/// A diversion's buffer of this size goes to disk.
const DIVERSION_BUFFER: usize = 1 << 20;

#[derive(Debug)]
pub enum Failure {
    Write(io::Error),
    Spill(io::Error),
    Limit,
}

#[derive(Default)]
struct Diversion {
    /// Offset and length of each earlier part, in the one spill file.
    spilled: Vec<(u64, usize)>,
    buffer: Vec<u8>,
}

/// Diversion 0 is the sink, and negative ones discard.
pub struct Output<'h> {
    host: &'h dyn Host,
    sink: Box<dyn Write>,
    number: i32,
    current: Diversion,
    /// The sink's buffer, while another diversion is current.
    unsent: Vec<u8>,
    parked: BTreeMap<i32, Diversion>,
    spill: Option<Box<dyn Scratch>>,
    allowance: u64,
    failure: Option<Failure>,
}

impl<'h> Output<'h> {
    /// At most `allowance` bytes reach the sink.
    pub fn new(host: &'h dyn Host, sink: Box<dyn Write>, allowance: u64) -> Self {
        Self {
            host,
            sink,
            number: 0,
            current: Diversion::default(),
            unsent: Vec::new(),
            parked: BTreeMap::new(),
            spill: None,
            allowance,
            failure: None,
        }
    }

    #[inline]
    pub fn write(&mut self, bytes: &[u8]) {
        self.write_prefix(bytes, bytes.len());
    }

    /// Writes the first `length` bytes of `source`, which is quicker if it has more.
    #[inline(always)]
    pub fn write_prefix(&mut self, source: &[u8], length: usize) {
        if self.number < 0 {
            return;
        }
        append_prefix(&mut self.current.buffer, source, length);
        if self.current.buffer.len() >= SINK_BUFFER {
            self.make_room();
        }
    }

    /// Writes to the sink, whichever diversion is current.
    pub fn write_undiverted(&mut self, bytes: &[u8]) {
        let buffer = self.sink_buffer();
        buffer.extend_from_slice(bytes);
        if buffer.len() >= SINK_BUFFER {
            self.flush();
        }
    }

    fn sink_buffer(&mut self) -> &mut Vec<u8> {
        if self.number == 0 {
            &mut self.current.buffer
        } else {
            &mut self.unsent
        }
    }

    #[cold]
    fn make_room(&mut self) {
        if self.number == 0 {
            self.flush();
        } else if self.current.buffer.len() >= DIVERSION_BUFFER {
            if let Err(error) = self.spill_current() {
                self.failure.get_or_insert(Failure::Spill(error));
            }
            self.current.buffer.clear();
        }
    }

    fn spill_current(&mut self) -> io::Result<()> {
        let file = match &mut self.spill {
            Some(file) => file,
            none => none.insert(self.host.scratch()?),
        };
        let offset = file.seek(SeekFrom::End(0))?;
        file.write_all(&self.current.buffer)?;
        self.current
            .spilled
            .push((offset, self.current.buffer.len()));
        Ok(())
    }

    /// Sends what is buffered for the sink.
    pub fn flush(&mut self) {
        let mut buffer = mem::take(self.sink_buffer());
        let allowed = self.allowance.min(buffer.len() as u64);
        self.allowance -= allowed;
        if let Err(error) = self.sink.write_all(&buffer[..allowed as usize]) {
            self.failure.get_or_insert(Failure::Write(error));
        } else if allowed < buffer.len() as u64 {
            self.failure.get_or_insert(Failure::Limit);
        }
        buffer.clear();
        *self.sink_buffer() = buffer;
    }

    #[inline]
    pub fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    pub fn take_failure(&mut self) -> Option<Failure> {
        self.failure.take()
    }

    /// The current diversion.
    #[inline]
    pub fn number(&self) -> i32 {
        self.number
    }

    pub fn divert(&mut self, number: i32) {
        let old = mem::take(&mut self.current);
        if self.number == 0 {
            self.unsent = old.buffer;
        } else if !old.buffer.is_empty() || !old.spilled.is_empty() {
            self.parked.insert(self.number, old);
        }
        self.number = number;
        if number == 0 {
            self.current.buffer = mem::take(&mut self.unsent);
        } else if let Some(diversion) = self.parked.remove(&number) {
            self.current = diversion;
        }
    }

    /// The diversions that hold text, in order, without the current one.
    pub fn diversions(&self) -> Vec<i32> {
        self.parked.keys().copied().collect()
    }

    /// Moves a diversion's text to the current one; tells whether there was any.
    pub fn undivert(&mut self, number: i32) -> bool {
        self.drain(number, |output, part| {
            part.chunks(SINK_BUFFER)
                .for_each(|chunk| output.write(chunk))
        })
    }

    /// Removes a diversion and returns its text.
    pub fn take(&mut self, number: i32) -> Vec<u8> {
        let mut text = Vec::new();
        self.drain(number, |_, part| text.extend_from_slice(part));
        text
    }

    fn drain(&mut self, number: i32, mut receive: impl FnMut(&mut Self, &[u8])) -> bool {
        let Some(diversion) = self.parked.remove(&number) else {
            return false;
        };
        let mut part = Vec::new();
        for (offset, length) in diversion.spilled {
            part.resize(length, 0);
            if let Some(file) = &mut self.spill
                && let Err(error) = file
                    .seek(SeekFrom::Start(offset))
                    .and_then(|_| file.read_exact(&mut part))
            {
                self.failure.get_or_insert(Failure::Spill(error));
                return true;
            }
            receive(self, &part);
        }
        receive(self, &diversion.buffer);
        true
    }
}
