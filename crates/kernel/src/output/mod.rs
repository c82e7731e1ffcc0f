//! Buffered output, and numbered diversions that spill to disk.
//!
//! Writing cannot fail on the spot: the first failure is kept, and the dialect
//! asks for it between calls. That keeps the hot path a plain append.

mod spill;
mod synclines;

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::{fmt, mem};

use crate::bytes::append_prefix;
use crate::host::Host;
use crate::limits::Exceeded;
use crate::message::reason;
use crate::observer::{Explanation, Observer, Trail};
use spill::{Part, Spill};
pub use synclines::LineSync;

/// A buffer of this size goes to the sink.
const SINK_BUFFER: usize = 64 << 10;
/// A diversion's buffer of this size goes to disk.
const DIVERSION_BUFFER: usize = 1 << 20;
/// Once diversions that are not current hold this much memory, the next ones go to disk.
const PARKED_BUFFERS: usize = 32 << 20;

/// What a shell reports for a process that a closed pipe has ended.
pub const CLOSED_PIPE: u8 = 141;

/// Why the output has ended early.
#[derive(Debug, PartialEq, Eq)]
pub enum Failure {
    /// The reader has gone, which calls for no message and the status [`CLOSED_PIPE`].
    ClosedPipe,
    /// `--max-output` was met. The dialect knows the place for the message.
    Limit,
    /// Any other failure, with its message.
    Other(String),
}

impl Failure {
    fn of_write(error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Other(format!("write error: {}", reason(error))),
        }
    }

    fn of_spill(error: &io::Error) -> Self {
        Self::Other(format!(
            "cannot read a diversion back from disk: {}",
            reason(error)
        ))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ClosedPipe => formatter.write_str("write error: Broken pipe"),
            Self::Limit => Exceeded::Output.fmt(formatter),
            Self::Other(message) => formatter.write_str(message),
        }
    }
}

#[derive(Default)]
struct Diversion {
    /// The text that comes before the buffer's.
    spilled: Vec<Part>,
    buffer: Vec<u8>,
    trail: Trail,
}

/// Diversion 0 is the sink, and negative ones discard.
pub struct Output<'h> {
    host: &'h dyn Host,
    sink: Box<dyn Write>,
    number: i32,
    /// Whether a write is more than an append: it is discarded or explained.
    is_redirected: bool,
    current: Diversion,
    /// The sink's buffer, while another diversion is current.
    unsent: Vec<u8>,
    parked: BTreeMap<i32, Diversion>,
    parked_bytes: usize,
    spill: Spill,
    allowance: u64,
    /// The size at which the current buffer counts as full. Near `--max-output` it shrinks, so
    /// that the very write that passes the limit fails, and the dialect can name its place.
    full_size: usize,
    failure: Option<Failure>,
    /// After a failure, nothing more is sent, so the failure is reported only once.
    broken: bool,
    observer: Option<&'h Observer>,
    explanation: Option<Box<Explanation<'h>>>,
}

fn full_size(allowance: u64) -> usize {
    allowance.saturating_add(1).min(SINK_BUFFER as u64) as usize
}

impl<'h> Output<'h> {
    /// At most `allowance` bytes reach the sink.
    pub fn new(host: &'h dyn Host, sink: Box<dyn Write>, allowance: u64) -> Self {
        Self {
            host,
            sink,
            number: 0,
            is_redirected: false,
            current: Diversion::default(),
            unsent: Vec::new(),
            parked: BTreeMap::new(),
            parked_bytes: 0,
            spill: Spill::default(),
            allowance,
            full_size: full_size(allowance),
            failure: None,
            broken: false,
            observer: None,
            explanation: None,
        }
    }

    /// Ties the output to an observer, and shows all text to the `explanation` if there is one.
    pub(crate) fn observed(
        mut self,
        observer: &'h Observer,
        explanation: Option<Explanation<'h>>,
    ) -> Self {
        self.observer = Some(observer);
        self.is_redirected = explanation.is_some();
        self.explanation = explanation.map(Box::new);
        self
    }

    #[inline]
    pub(crate) fn observer(&self) -> Option<&'h Observer> {
        self.observer
    }

    pub(crate) fn explanation(&self) -> Option<&Explanation<'h>> {
        self.explanation.as_deref()
    }

    #[inline]
    pub fn write(&mut self, bytes: &[u8]) {
        self.write_prefix(bytes, bytes.len());
    }

    /// Writes the first `length` bytes of `source`, which is quicker if it has more.
    #[inline(always)]
    pub fn write_prefix(&mut self, source: &[u8], length: usize) {
        if self.is_redirected {
            if self.number < 0 {
                return;
            }
            self.explain(&source[..length], self.number);
        }
        self.append(source, length);
    }

    /// Like [`Self::write`], but long text goes to the sink without a copy.
    pub fn write_through(&mut self, bytes: &[u8]) {
        if bytes.len() < SINK_BUFFER / 8 || self.is_redirected || self.number != 0 {
            return self.write(bytes);
        }
        self.flush();
        if !self.broken {
            self.send(bytes);
        }
    }

    #[cold]
    fn explain(&mut self, bytes: &[u8], number: i32) {
        if let Some(explanation) = &mut self.explanation {
            explanation.written(
                bytes,
                number,
                (number > 0).then_some(&mut self.current.trail),
            );
        }
    }

    #[inline(always)]
    fn append(&mut self, source: &[u8], length: usize) {
        append_prefix(&mut self.current.buffer, source, length);
        if self.current.buffer.len() >= self.full_size {
            self.make_room();
        }
    }

    /// Writes to the sink, whichever diversion is current.
    pub fn write_undiverted(&mut self, bytes: &[u8]) {
        self.explain(bytes, 0);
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
            self.spill_current();
        }
    }

    /// Diverted text is output to come, so the limit on output bounds the disk that it takes.
    fn spill_current(&mut self) {
        if self.spill.held() + self.current.buffer.len() as u64 > self.allowance {
            self.fail(Failure::Limit);
        } else if !self.current.buffer.is_empty() {
            let part = self.spill.store(self.host, &self.current.buffer);
            self.current.spilled.push(part);
        }
        self.current.buffer.clear();
    }

    /// Sends what is buffered for the sink.
    pub fn flush(&mut self) {
        let mut buffer = mem::take(self.sink_buffer());
        if !self.broken {
            self.send(&buffer);
        }
        buffer.clear();
        *self.sink_buffer() = buffer;
    }

    /// Sends the rest, and learns of a failure that shows only when the sink is closed.
    pub(crate) fn close(&mut self) {
        self.flush();
        if let Err(error) = self.sink.flush() {
            self.fail(Failure::of_write(&error));
        }
    }

    fn send(&mut self, bytes: &[u8]) {
        let allowed = self.allowance.min(bytes.len() as u64);
        self.allowance -= allowed;
        self.full_size = full_size(self.allowance);
        if let Err(error) = self.sink.write_all(&bytes[..allowed as usize]) {
            self.fail(Failure::of_write(&error));
        } else if allowed < bytes.len() as u64 {
            self.fail(Failure::Limit);
        }
    }

    fn fail(&mut self, failure: Failure) {
        if !mem::replace(&mut self.broken, true) {
            self.failure = Some(failure);
        }
    }

    /// Whether [`Self::check`] has a failure to give.
    #[inline]
    pub fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    /// Gives the first failure of a write, once. Nothing is sent after it.
    pub fn check(&mut self) -> Result<(), Failure> {
        self.failure.take().map_or(Ok(()), Err)
    }

    /// About how many bytes the diversions hold, in memory and on disk.
    pub fn diverted_size(&self) -> usize {
        let current = if self.number > 0 {
            self.current.buffer.len()
        } else {
            0
        };
        current
            + self.parked_bytes
            + self.parked.len() * size_of::<Diversion>()
            + self.spill.held() as usize
    }

    /// The current diversion.
    #[inline]
    pub fn number(&self) -> i32 {
        self.number
    }

    pub fn divert(&mut self, number: i32) {
        if self.number == 0 {
            self.unsent = mem::take(&mut self.current.buffer);
        } else if !self.current.buffer.is_empty() || !self.current.spilled.is_empty() {
            self.park_current();
        }
        self.number = number;
        self.is_redirected = number < 0 || self.explanation.is_some();
        if number == 0 {
            self.current.buffer = mem::take(&mut self.unsent);
        } else if let Some(diversion) = self.unpark(number) {
            self.current = diversion;
        }
    }

    fn park_current(&mut self) {
        if self.parked_bytes > PARKED_BUFFERS {
            self.spill_current();
            self.current.buffer = Vec::new();
        }
        self.parked_bytes += self.current.buffer.capacity();
        self.parked
            .insert(self.number, mem::take(&mut self.current));
    }

    fn unpark(&mut self, number: i32) -> Option<Diversion> {
        let diversion = self.parked.remove(&number)?;
        self.parked_bytes -= diversion.buffer.capacity();
        Some(diversion)
    }

    /// The diversions that hold text, in order, without the current one.
    pub fn diversions(&self) -> Vec<i32> {
        self.parked.keys().copied().collect()
    }

    /// Moves a diversion's text to the current one; tells whether there was any.
    pub fn undivert(&mut self, number: i32) -> bool {
        self.drain(number, |output, part, trail| {
            if output.number < 0 {
                return;
            }
            if let Some(explanation) = &mut output.explanation {
                let onward = (output.number > 0).then_some(&mut output.current.trail);
                explanation.undiverted(part, trail, onward);
            }
            for chunk in part.chunks(SINK_BUFFER) {
                output.append(chunk, chunk.len());
            }
        })
    }

    /// Removes a diversion and returns its text.
    pub fn take(&mut self, number: i32) -> Vec<u8> {
        let mut text = Vec::new();
        self.drain(number, |_, part, _| text.extend_from_slice(part));
        text
    }

    fn drain(
        &mut self,
        number: i32,
        mut receive: impl FnMut(&mut Self, &[u8], &mut Trail),
    ) -> bool {
        let Some(mut diversion) = self.unpark(number) else {
            return false;
        };
        let mut text = Vec::new();
        for part in diversion.spilled {
            if let Err(error) = self.spill.take(part, &mut text) {
                self.fail(Failure::of_spill(&error));
                return true;
            }
            receive(self, &text, &mut diversion.trail);
        }
        receive(self, &diversion.buffer, &mut diversion.trail);
        true
    }
}
