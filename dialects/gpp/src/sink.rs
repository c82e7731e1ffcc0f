//! Where evaluated text goes: to the output, or into a value.

use macrobox_kernel::bytes::append_prefix;
use macrobox_kernel::output::Output;

use crate::options::{Event, Marker};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Output,
    /// The end of [`Sink::collected`].
    Collected,
}

pub(crate) struct Sink<'r> {
    pub(crate) output: Output<'r>,
    /// The arguments that are being evaluated, innermost last.
    pub(crate) collected: Vec<u8>,
    pub(crate) target: Target,
    /// Whether a conditional holds the text back, whatever its target.
    pub(crate) is_dead: bool,
    dos_newlines: bool,
    /// The format of `--includemarker`. With one, text that is left out leaves its newlines behind.
    marker: Option<&'r Marker>,
}

impl<'r> Sink<'r> {
    pub(crate) fn new(output: Output<'r>, dos_newlines: bool, marker: Option<&'r Marker>) -> Self {
        Self {
            output,
            collected: Vec::new(),
            target: Target::Output,
            is_dead: false,
            dos_newlines,
            marker,
        }
    }

    #[inline]
    pub(crate) fn write(&mut self, text: &[u8]) {
        self.write_prefix(text, text.len());
    }

    /// Writes the first `length` bytes of `source`, which is quicker if it has more.
    #[inline(always)]
    pub(crate) fn write_prefix(&mut self, source: &[u8], length: usize) {
        match self.target {
            _ if length == 0 => {}
            _ if self.is_dead => self.pad(&source[..length]),
            Target::Output if self.dos_newlines => self.write_dos(&source[..length]),
            Target::Output => self.output.write_prefix(source, length),
            Target::Collected => append_prefix(&mut self.collected, source, length),
        }
    }

    /// Writes the result of `#eval`, `#exec` or `defined`, even if an argument has begun a dead branch.
    pub(crate) fn write_result(&mut self, text: &[u8]) {
        let is_dead = std::mem::take(&mut self.is_dead);
        self.write(text);
        self.is_dead = is_dead;
    }

    #[cold]
    #[inline(never)]
    fn write_dos(&mut self, text: &[u8]) {
        for (index, line) in text.split(|&byte| byte == b'\n').enumerate() {
            if index > 0 {
                self.output.write(b"\r\n");
            }
            self.output.write(line);
        }
    }

    /// Writes the newlines of `text`, which is left out of the output, so that the output keeps the
    /// input's line numbers.
    #[inline(never)]
    pub(crate) fn pad(&mut self, text: &[u8]) {
        if self.active_marker().is_some() {
            self.pad_lines(memchr::memchr_iter(b'\n', text).count());
        }
    }

    pub(crate) fn pad_lines(&mut self, count: usize) {
        if self.active_marker().is_some() {
            (0..count).for_each(|_| self.output.write(b"\n"));
        }
    }

    pub(crate) fn mark(&mut self, line: u32, file: &[u8], event: Event) {
        if let Some(marker) = self.active_marker() {
            self.output.write(&marker.render(line, file, event));
        }
    }

    fn active_marker(&self) -> Option<&'r Marker> {
        self.marker.filter(|_| self.target == Target::Output)
    }
}
