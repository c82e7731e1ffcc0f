//! The read position in one file, with look-ahead and the row that it is on.

use macrobox_kernel::bytes::append_prefix;
use macrobox_kernel::host::InputFile;
use macrobox_kernel::limits::{Budget, Charge};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::place::{FileId, Place};
use macrobox_kernel::source::Stream;

use crate::bytecode::Row;
use crate::error::{Result, Stop, error};

/// How many bytes at the start of a file are searched for an LF, to decide whether its lines end in
/// a lone CR.
const SAMPLE: usize = 32 << 10;

/// The line that is being read, as the rule for `@` lines sees it.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub row: Row,
    pub starts_with_at: bool,
}

pub(super) struct Cursor {
    stream: Stream,
    budget: Budget,
    /// The place of the next byte.
    pub place: Place,
    pub line: Line,
    newest_row: Row,
    pub at_line_start: bool,
    /// Until [`Self::check`] reports it, a failure looks like the end of the file.
    failure: Option<Box<Stop>>,
    /// The charge for the stream's buffer.
    charge: Option<Charge>,
}

impl Cursor {
    pub fn new(file: FileId, reader: Box<dyn InputFile>, budget: Budget) -> Self {
        Self {
            stream: Stream::new(reader),
            budget,
            place: Place { file, line: 1 },
            line: Line {
                row: Row::FIRST,
                starts_with_at: false,
            },
            newest_row: Row::FIRST,
            at_line_start: true,
            failure: None,
            charge: None,
        }
    }

    /// The unread bytes that are at hand.
    #[inline(always)]
    pub fn window(&self) -> &[u8] {
        self.stream.window()
    }

    /// Reads more of the file into the window. Returns `false` at the end of the file.
    #[cold]
    pub fn widen(&mut self) -> bool {
        if self.failure.is_some() {
            return false;
        }
        self.charge = Some(self.budget.charge(self.stream.size()));
        let widened = match self.budget.check(0) {
            Ok(()) => (self.stream.widen())
                .map_err(|failure| error(message!("cannot read: ", reason(&failure)))),
            Err(exceeded) => Err(exceeded.into()),
        };
        widened.unwrap_or_else(|failure| {
            self.failure = Some(failure);
            false
        })
    }

    pub fn check(&mut self) -> Result {
        match self.failure.take() {
            Some(failure) => Err(failure.at(self.place)),
            None => Ok(()),
        }
    }

    /// Fails if the file's lines seem to end in a lone CR, and it has directives for which line
    /// ends matter. A comment would otherwise swallow the rest of such a file, with no message.
    #[cold]
    pub fn check_line_ends(&mut self) -> Result {
        let length = loop {
            let head = &self.window()[..self.window().len().min(SAMPLE)];
            let length = head.len();
            if head.contains(&b'\n') {
                return Ok(());
            }
            if length == SAMPLE || !self.widen() {
                break length;
            }
        };
        let head = &self.window()[..length];
        let has = |pair: &str| memchr::memmem::find(head, pair.as_bytes()).is_some();
        if has("\r") && (head.starts_with(b"@") || has("\r@") || has("@\r") || has("@#")) {
            return Err(
                error("the lines of this file end in a lone CR, which is no newline")
                    .help("save it with LF or CR LF")
                    .at(self.place),
            );
        }
        Ok(())
    }

    #[inline(always)]
    pub fn peek(&mut self, offset: usize) -> Option<u8> {
        match self.window().get(offset) {
            Some(&byte) => Some(byte),
            None => self.peek_further(offset),
        }
    }

    #[cold]
    fn peek_further(&mut self, offset: usize) -> Option<u8> {
        while offset >= self.window().len() && self.widen() {}
        self.window().get(offset).copied()
    }

    /// The offset at which the bytes from `offset` on stop being `wanted`.
    #[inline]
    pub fn span_end(&mut self, mut offset: usize, wanted: impl Fn(u8) -> bool) -> usize {
        loop {
            let rest = self.window()[offset..].iter();
            offset += rest.take_while(|&&byte| wanted(byte)).count();
            if offset < self.window().len() || !self.widen() {
                return offset;
            }
        }
    }

    #[inline]
    pub fn blanks_end(&mut self, offset: usize) -> usize {
        self.span_end(offset, |byte| byte == b' ' || byte == b'\t')
    }

    /// The length of the LF or CR LF at `offset`.
    #[inline(always)]
    pub fn newline_at(&mut self, offset: usize) -> Option<usize> {
        match self.peek(offset)? {
            b'\n' => Some(1),
            b'\r' if self.peek(offset + 1) == Some(b'\n') => Some(2),
            _ => None,
        }
    }

    /// The length of the newline that comes next, if it ends an `@` line.
    #[inline]
    pub fn conditional_newline(&mut self) -> Option<usize> {
        if self.line.starts_with_at {
            self.newline_at(0)
        } else {
            None
        }
    }

    /// Moves bytes, none of them a newline, to `text`.
    #[inline(always)]
    pub fn take(&mut self, count: usize, text: &mut Vec<u8>) {
        self.at_line_start &= count == 0;
        append_prefix(text, self.stream.advance(count), count);
    }

    /// Consumes any bytes.
    #[inline]
    pub fn take_lines(&mut self, count: usize) -> &[u8] {
        let text = &self.stream.advance(count)[..count];
        let newlines = match *text {
            [] => return text,
            [byte] => usize::from(byte == b'\n'),
            _ => memchr::memchr_iter(b'\n', text).count(),
        };
        self.at_line_start = text.ends_with(b"\n");
        if newlines > 0 {
            let newlines = u32::try_from(newlines).unwrap_or(u32::MAX);
            self.place.line = self.place.line.saturating_add(newlines);
            self.newest_row = self.newest_row.next();
            self.line = Line {
                row: self.newest_row,
                starts_with_at: false,
            };
        }
        text
    }
}
