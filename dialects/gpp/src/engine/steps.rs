//! Recording each call, for `--explain=FILE:LINE`.
//!
//! gpp evaluates a body directly, without first substituting the arguments. So the recorded
//! replacement of a call is the body as it was defined, and the arguments' values appear only in
//! the calls beneath it.

use macrobox_kernel::observer::Skipped;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use super::{Engine, Visible};
use crate::definition::Macro;
use crate::syntax::charset::trim;

/// gpp has no quotes that would protect a whole argument.
const NO_QUOTES: [&[u8]; 2] = [b"", b""];

impl Engine<'_> {
    /// Begins the step of the user macro that has just been read.
    #[inline(never)]
    pub(super) fn begin_call_step(&mut self, symbol: Symbol, definition: &Macro, first: usize) {
        let Some(recorder) = self.recorder else {
            return;
        };
        let (place, last_line) = (self.file.place(), self.last_line());
        recorder.begin(self.names.name(symbol), place, definition.place);
        recorder.reaches(self.names.name(symbol), last_line);
        // The arguments of a macro without a body are never evaluated.
        if definition.body().is_empty() {
            self.make_call_step(definition, first, &self.reading.buffer);
        }
    }

    /// Ends the arguments of a user macro. They are the spans of `values` from `first` on.
    #[cold]
    #[inline(never)]
    pub(super) fn make_call_step(&self, definition: &Macro, first: usize, values: &[u8]) {
        let Some(recorder) = self.recorder else {
            return;
        };
        let spans = self.findings.arguments[first..].iter();
        recorder.arguments(spans.map(|span| &values[span.clone()]), NO_QUOTES);
        recorder.collected(&self.sink.collected);
        recorder.make().became(definition.body());
    }

    /// Makes the step of the meta-macro that begins at `start` and has just been read.
    #[inline(never)]
    pub(crate) fn make_meta_step(&mut self, start: usize, is_conditional: bool) {
        let Some(recorder) = self.recorder else {
            return;
        };
        let (place, last_line) = (self.file.place(), self.last_line());
        let text = trim(self.text(start..self.reading.at.max(start)));
        if is_conditional {
            recorder.begin_condition(text, place);
        } else {
            recorder.begin(text, place, Place::default());
            recorder.reaches(text, last_line);
        }
        recorder.make();
    }

    /// Ends the evaluation of a meta-macro's argument, or of a string, which came to `value`.
    #[inline(never)]
    pub(super) fn end_value_step(&self, symbol: Symbol, value: &[u8]) {
        let Some(recorder) = self.recorder else {
            return;
        };
        recorder.collected(&self.sink.collected);
        let made = recorder.make();
        if self.names.is_meta(symbol) {
            made.became(value);
        }
    }

    /// Records how the conditional in focus came out. `values` are what it tested.
    pub(crate) fn record_verdict(&mut self, values: &[&[u8]], skipped: Option<Skipped>) {
        let Some(recorder) = self.recorder else {
            return;
        };
        recorder.reopen();
        let values = (!values.is_empty()).then(|| values.join(&b", "[..]));
        match skipped {
            Some(Skipped::EarlierBranchWasTaken) => recorder.pass_over(),
            _ => recorder.decide(values.as_deref(), skipped.is_none()),
        }
        recorder.branch(self.file.place(), skipped);
    }

    /// The last line of the construct that has just been read, if it stands in a file.
    fn last_line(&self) -> u32 {
        match self.reading.arguments {
            Visible::File => self.file.place_of(self.reading.at.saturating_sub(1)).line,
            _ => 0,
        }
    }
}
