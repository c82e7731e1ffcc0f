//! A file that is being read: a window on its text, and two line counts, the true one and gpp
//! 2.27's.
//!
//! The window begins one byte before the first unread construct, because a start sequence may check
//! that byte. It grows only while a single construct does not fit.

use std::io::{self, Read};
use std::rc::Rc;

use macrobox_kernel::host::InputFile;
use macrobox_kernel::limits::{Budget, Charge};
use macrobox_kernel::place::{FileId, Place};
use macrobox_kernel::source::Stream;

use crate::buffer::Buffer;

/// A construct of this length is scanned again only once the window has doubled.
const LONG_CONSTRUCT: usize = 64 << 10;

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
    /// The name as the user wrote it, which is what `#file` and messages show.
    pub(crate) name: Vec<u8>,
    /// The id of the path that the file was found under.
    id: FileId,
    pub(crate) window: Rc<Buffer>,
    /// One more than the last position looked at.
    pub(crate) seen: usize,
    /// Where the construct that is being evaluated begins.
    pub(crate) construct: usize,
    true_lines: LineCount,
    reference_lines: LineCount,
    /// The charge for the stream's buffer.
    charge: Option<Charge>,
}

impl File {
    /// gpp 2.27 numbers a file's lines from 2 if it opens the file `after_newline`.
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
            window: Rc::new(Buffer::new(Stream::new(Box::new(WithoutCr(reader))))),
            seen: 0,
            construct: 0,
            true_lines: from_line(1),
            reference_lines: from_line(1 + u32::from(after_newline)),
            charge: None,
        }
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
        let window = Rc::get_mut(&mut self.window);
        let stream =
            (window.expect("no part of a file is being read while the file is")).stream_mut();
        stream.advance(used);
        let kept = stream.window().len();
        let goal = if kept < LONG_CONSTRUCT {
            kept + 1
        } else {
            2 * kept
        };
        while stream.window().len() < goal && stream.widen()? {
            self.charge = Some(budget.charge(stream.size()));
            budget.check(0)?;
        }
        Ok(())
    }

    /// The true place of the construct that is being evaluated.
    pub(crate) fn place(&mut self) -> Place {
        self.true_lines.advance(&self.window, self.construct);
        self.place_of(self.construct)
    }

    /// The true place of a position in or after the construct that is being evaluated.
    pub(crate) fn place_of(&self, position: usize) -> Place {
        let line = { self.true_lines }.advance(&self.window, position);
        Place {
            file: self.id,
            line,
        }
    }

    /// The line number that gpp 2.27 would give, which is that of the last byte looked at.
    pub(crate) fn reference_line(&mut self) -> u32 {
        (self.reference_lines).advance(&self.window, self.seen.saturating_sub(1))
    }

    /// Returns whether the last byte looked at is a newline, and if so leaves it out of this file's
    /// count. gpp 2.27 counts a newline only when it reads the next byte, so a file that is
    /// included now gets that line.
    pub(crate) fn take_newline(&mut self) -> bool {
        self.reference_line();
        let position = &mut self.reference_lines.position;
        let taken = *position + 1 == self.seen && self.window.get(*position) == Some(&b'\n');
        *position += usize::from(taken);
        taken
    }
}

/// A file without its carriage returns, which gpp drops wherever they stand.
struct WithoutCr(Box<dyn InputFile>);

impl Read for WithoutCr {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.0.read(buffer)?;
            let (mut kept, mut from) = (0, 0);
            while from < length {
                let end =
                    memchr::memchr(b'\r', &buffer[from..length]).map_or(length, |at| from + at);
                if kept < from {
                    buffer.copy_within(from..end, kept);
                }
                (kept, from) = (kept + end - from, end + 1);
            }
            // A read of nothing but carriage returns must not look like the end of the file.
            if kept > 0 || length == 0 {
                return Ok(kept);
            }
        }
    }
}
