//! Entering, reading and leaving files.

use std::mem;
use std::rc::Rc;

use macrobox_kernel::source::UTF8_MARK;
use macrobox_kernel::symbols::Symbol;

use super::{Engine, Reading, Result, Task, Visible};
use crate::file::File;
use crate::meta;
use crate::options::Event;
use crate::syntax::{Context, Mode};

impl Engine<'_> {
    /// Starts to read the current file. A UTF-8 byte-order mark is copied, as in gpp 2.27, but does
    /// not count as part of the first line.
    pub(crate) fn start_file(&mut self) -> Result {
        self.reading = Reading {
            context: Some(Context::Outside),
            arguments: Visible::File,
            focus: self.reading.focus,
            ..Reading::default()
        };
        while self.file.window.is_partial()
            && self.file.window.len() < UTF8_MARK.len()
            && UTF8_MARK.starts_with(&self.file.window)
        {
            self.refill()?;
        }
        if self.file.window.starts_with(UTF8_MARK) {
            self.sink.write(UTF8_MARK);
            (self.reading.start, self.reading.at) = (UTF8_MARK.len(), UTF8_MARK.len());
        }
        Ok(())
    }

    pub(super) fn refill(&mut self) -> Result {
        // Flush before reading more, so that someone who types the input sees the output so far.
        if self.includers.is_empty() {
            self.sink.output.flush();
        }
        let reading = &mut self.reading;
        let used = reading.at.saturating_sub(1);
        // The window can move only while the file is its sole owner.
        reading.buffer = Rc::default();
        let refilled = self.file.refill(used, self.run.budget());
        reading.buffer = self.file.window.clone();
        reading.start = reading.start.saturating_sub(used);
        reading.at -= used;
        reading.end = reading.buffer.len();
        refilled.map_err(|error| self.error_because("Cannot read input", &error))
    }

    /// Evaluates `file` in `mode`, for the meta-macro `symbol`.
    pub(crate) fn enter_file(&mut self, symbol: Symbol, file: File, mode: Rc<Mode>) -> Result {
        let reading = Reading {
            focus: self.reading.focus,
            ..Reading::default()
        };
        self.suspend(symbol, reading, self.sink.target, Task::Include)?;
        self.push_mode(mode);
        self.sink.mark(1, &file.name, Event::Enter);
        self.includers.push(mem::replace(&mut self.file, file));
        self.start_file()
    }

    pub(super) fn leave_file(&mut self) -> Result {
        if let Some(includer) = self.includers.pop() {
            self.file = includer;
        }
        let line = self.file.reference_line();
        self.sink.mark(line, &self.file.name, Event::Return);
        meta::pad_directive(self);
        self.restore_mode()
    }
}
