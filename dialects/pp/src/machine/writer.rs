//! Where text goes: to the output, into an argument, or nowhere.
//!
//! The writer also remembers the row of the last output. That is all that the rule for `@` lines
//! needs: the newline of such a line is written only if the last output was on that line's row.

use std::mem;

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::output::{CLOSED_PIPE, Failure, Output};
use macrobox_kernel::text::Collector;

use crate::bytecode::Row;
use crate::error::{Result, error, exit};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sink {
    Output,
    Argument,
    Nowhere,
}

pub(crate) struct Writer<'r> {
    pub output: Output<'r>,
    pub collector: Collector<()>,
    pub sink: Sink,
    last_row: Row,
    memory_limit: usize,
}

/// The writer's state outside an argument, a body or a file, which is restored at its end.
#[derive(Clone, Copy)]
pub(super) struct Outer {
    sink: Sink,
    last_row: Row,
}

impl<'r> Writer<'r> {
    pub fn new(output: Output<'r>, memory_limit: usize) -> Self {
        Self {
            output,
            collector: Collector::default(),
            sink: Sink::Output,
            last_row: Row::NONE,
            memory_limit,
        }
    }

    /// Writes `text`, which counts as output on `row` even if it is empty.
    pub(super) fn write(&mut self, text: &[u8], row: Row) -> Result {
        self.write_prefix(text, text.len(), row)
    }

    /// Writes the first `length` bytes of `source`, which is quicker if it has more.
    #[inline(always)]
    pub(super) fn write_prefix(&mut self, source: &[u8], length: usize, row: Row) -> Result {
        self.last_row = row;
        match self.sink {
            Sink::Output => {
                self.output.write_prefix(source, length);
                if self.output.has_failed() {
                    return check_output(&mut self.output);
                }
            }
            Sink::Argument if self.collector.size() + length > self.memory_limit => {
                return Err(Exceeded::Memory.into());
            }
            Sink::Argument => self.collector.push(source, length),
            Sink::Nowhere => {}
        }
        Ok(())
    }

    /// Writes a file's own text, which is often long.
    pub(super) fn copy(&mut self, text: &[u8], row: Row) -> Result {
        if self.sink != Sink::Output {
            return self.write(text, row);
        }
        self.last_row = row;
        self.output.write_through(text);
        check_output(&mut self.output)
    }

    pub(super) fn end_line(&mut self, newline: &[u8], row: Row) -> Result {
        if self.last_row == row {
            self.write(newline, Row::ENDED)?;
        }
        Ok(())
    }

    /// Begins a part with rows of its own: an argument, a body or a file.
    #[inline]
    pub(super) fn enter(&mut self, sink: Sink) -> Outer {
        Outer {
            sink: mem::replace(&mut self.sink, sink),
            last_row: mem::replace(&mut self.last_row, Row::NONE),
        }
    }

    /// Ends a part whose text went elsewhere.
    #[inline]
    pub(super) fn restore(&mut self, outer: Outer) {
        (self.sink, self.last_row) = (outer.sink, outer.last_row);
    }

    /// Ends a part whose output, if it had any, counts for `row`.
    #[inline]
    pub(super) fn leave(&mut self, outer: Outer, row: Row) {
        let has_output = self.last_row != Row::NONE && self.sink == outer.sink;
        self.restore(outer);
        if has_output {
            self.last_row = row;
        }
    }
}

/// Flushes the output, so that it comes before anything that is written by other means.
pub(crate) fn flush(output: &mut Output) -> Result {
    output.flush();
    check_output(output)
}

#[cold]
fn check_output(output: &mut Output) -> Result {
    output.check().map_err(|failure| match failure {
        Failure::ClosedPipe => exit(CLOSED_PIPE),
        _ => error(failure.to_string()),
    })
}
