//! A file that is being read: a window on its text, and two counts of its lines.
//!
//! The window begins one byte before the first unread construct, for context
//! checks, and grows only while a single construct does not fit.

use std::io::{self, Read};
use std::rc::Rc;

use macrobox_kernel::host::InputFile;
use macrobox_kernel::limits::{Budget, Charge};
use macrobox_kernel::place::{FileId, Place};

use crate::buffer::Buffer;

const CHUNK: usize = 64 << 10;
/// Most included files are small, and a recursive one is open many times.
const FIRST_CHUNK: usize = 1 << 10;

/// The number of the line that holds a position, which only moves forwards.
#[derive(Clone, Copy)]
struct LineCount {
    position: usize,
    line: u32,
}

impl LineCount {
    fn advance(&mut self, window: &[u8], position: usize) -> u32 {
        let position = position.min(window.len());
        if let Some(passed) = window.get(self.position..position) {
            let newlines = memchr::memchr_iter(b'\n', passed).count();
            self.line = (self.line).saturating_add(newlines.try_into().unwrap_or(u32::MAX));
            self.position = position;
        }
        self.line
    }
}

pub(crate) struct File {
    /// As it was written, which is what `#file` and messages show.
    pub(crate) name: Vec<u8>,
    /// Stands for the path that it was found under.
    id: FileId,
    /// `None` once it has all been read.
    reader: Option<Box<dyn InputFile>>,
    pub(crate) window: Rc<Buffer>,
    /// One more than the last position looked at.
    pub(crate) seen: usize,
    /// Where the construct that is being evaluated begins.
    pub(crate) construct: usize,
    true_lines: LineCount,
    reference_lines: LineCount,
    chunk: usize,
    charge: Option<Charge>,
}

impl File {
    /// The reference numbers the lines from 2 if it starts `after_newline`.
    pub(crate) fn new(
        name: &[u8],
        id: FileId,
        reader: Box<dyn InputFile>,
        after_newline: bool,
    ) -> Self {
        let from_line = |line| LineCount { position: 0, line };
        Self {
            name: name.to_vec(),
            id,
            reader: Some(reader),
            window: Rc::default(),
            seen: 0,
            construct: 0,
            true_lines: from_line(1),
            reference_lines: from_line(1 + u32::from(after_newline)),
            chunk: FIRST_CHUNK,
            charge: None,
        }
    }

    #[inline]
    pub(crate) fn is_partial(&self) -> bool {
        self.reader.is_some()
    }

    /// Drops the first `used` bytes of the window, and reads more. A long construct is
    /// scanned anew each time, so the window then doubles, to keep the cost linear.
    pub(crate) fn refill(&mut self, used: usize, budget: &Budget) -> io::Result<()> {
        for count in [&mut self.true_lines, &mut self.reference_lines] {
            count.advance(&self.window, used);
            count.position -= used;
        }
        self.seen = self.seen.saturating_sub(used);
        self.construct = self.construct.saturating_sub(used);
        let window = Rc::make_mut(&mut self.window).edit();
        window.drain(..used);
        let kept = window.len();
        let goal = if kept < CHUNK { kept + 1 } else { 2 * kept };
        while let Some(reader) = &mut self.reader
            && window.len() < goal
        {
            self.charge = None;
            budget.check(window.len() + self.chunk)?;
            match append_chunk(reader, window, self.chunk)? {
                0 => self.reader = None,
                length if length == self.chunk => self.chunk = CHUNK.min(8 * length),
                _ => {}
            }
        }
        self.charge = Some(budget.charge(window.len() + self.chunk));
        Ok(())
    }

    /// The true place of the construct that is being evaluated.
    pub(crate) fn place(&mut self) -> Place {
        self.true_lines.advance(&self.window, self.construct);
        self.place_of(self.construct)
    }

    /// The true place of a position in or after that construct.
    pub(crate) fn place_of(&self, position: usize) -> Place {
        let line = { self.true_lines }.advance(&self.window, position);
        Place {
            file: self.id,
            line,
        }
    }

    /// The line as the reference counts: that of the last byte looked at.
    pub(crate) fn reference_line(&mut self) -> u32 {
        (self.reference_lines).advance(&self.window, self.seen.saturating_sub(1))
    }

    /// Whether the last byte looked at is a newline. The reference counts one only on
    /// reading the next byte, so the count goes to a file that is included now.
    pub(crate) fn take_newline(&mut self) -> bool {
        self.reference_line();
        let position = &mut self.reference_lines.position;
        let taken = *position + 1 == self.seen && self.window.get(*position) == Some(&b'\n');
        *position += usize::from(taken);
        taken
    }
}

/// Reads once, leaves out carriage returns, and tells how much was read.
fn append_chunk(reader: &mut dyn Read, window: &mut Vec<u8>, chunk: usize) -> io::Result<usize> {
    let start = window.len();
    window.resize(start + chunk, 0);
    let read = loop {
        match reader.read(&mut window[start..]) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            read => break read,
        }
    };
    window.truncate(start + read.as_ref().map_or(0, |&length| length));
    if memchr::memchr(b'\r', &window[start..]).is_some() {
        let fresh = window.split_off(start);
        (fresh.split(|&byte| byte == b'\r')).for_each(|part| window.extend_from_slice(part));
    }
    read
}
