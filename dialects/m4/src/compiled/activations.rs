//! The calls of compiled bodies that are under way, innermost last, each with its arguments.
//!
//! The activations that are *running* are on top, and come before all text in the input. Each of
//! the others is *suspended*, and has a hole of its own in the input.

use std::cell::Cell;
use std::mem;
use std::rc::Rc;

use macrobox_kernel::bytes::{BLOCK, append_prefix, cold_path};
use macrobox_kernel::observer::CallId;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::{Collector, Expansion, Input};

use super::{CompiledBody, Piece, Step};
use crate::builtins::Primitive;
use crate::definition::{Parameter, Special};
use crate::state::State;

/// A compiled body takes fewer arguments than this, and finds the text of `$#` at this index.
pub(super) const COUNT_SLOT: u8 = 15;
const SLOTS: usize = COUNT_SLOT as usize + 1;
const MOST_SPARES: usize = 64;

/// One call of a compiled body.
pub(crate) struct Activation {
    pub(crate) compiled: Rc<CompiledBody>,
    pub(crate) place: Place,
    /// The observer's id for the call.
    pub(crate) call: CallId,
    /// The op to go on at.
    pub(crate) next: usize,
    /// Whether the op at `next` was tried, and could not be run.
    failed: bool,
    pub(crate) count: u8,
    /// [`State::named_words`] when the words that are taken for text were last looked up.
    named_words: Cell<u32>,
    /// The arguments, with at least a block of other bytes on each side.
    bytes: Vec<u8>,
    /// Where each argument starts, and its length. Those that the body does not use are stale.
    spans: [[u32; 2]; SLOTS],
}

impl Activation {
    /// Whether the rest of the body would still be read as it was.
    #[inline(always)]
    pub(crate) fn holds(&self, state: &State) -> bool {
        self.compiled.suits(state) && self.knows_all_names(state)
    }

    /// Whether the words of the body and of the arguments that are taken for text still name
    /// nothing. Of all that [`Self::holds`] checks, only this can change without a suspension.
    #[inline(always)]
    pub(crate) fn knows_all_names(&self, state: &State) -> bool {
        self.named_words.get() == state.named_words || self.words_are_text(state)
    }

    #[cold]
    #[inline(never)]
    fn words_are_text(&self, state: &State) -> bool {
        let text = |slot| {
            let (source, length) = self.argument(slot);
            &source[..length]
        };
        let are_text = self.compiled.knows_all_names(state)
            && self.compiled.shapes.fit(self.count, text, state);
        if are_text {
            self.named_words.set(state.named_words);
        }
        are_text
    }

    /// The bytes from the start of an argument on, and its length.
    #[inline(always)]
    pub(crate) fn argument(&self, slot: u8) -> (&[u8], usize) {
        let [start, length] = self.spans[usize::from(slot) % SLOTS];
        (&self.bytes[start as usize..], length as usize)
    }

    /// The bytes from the start of a piece on, and its length.
    #[inline(always)]
    pub(crate) fn text(&self, piece: &Piece) -> (&[u8], usize) {
        match piece.slot {
            Some(slot) => self.argument(slot),
            None => self.compiled.literal(piece.literal),
        }
    }

    /// The pieces of `step`, each as [`Self::text`] gives it.
    #[inline(always)]
    pub(crate) fn texts(&self, step: &Step) -> impl Iterator<Item = (&[u8], usize)> {
        (self.compiled.pieces(step).iter()).map(|piece| self.text(piece))
    }

    /// Adds the pieces of `step` to the innermost call.
    #[inline(always)]
    pub(crate) fn collect(&self, step: &Step, collector: &mut Collector<Primitive>) {
        for piece in self.compiled.pieces(step) {
            let (source, length) = self.text(piece);
            collector.push(source, length);
            if piece.ends {
                collector.end_argument();
            }
        }
    }

    #[inline(always)]
    fn fill(&mut self, bounds: &[usize], bytes: &[u8]) {
        let count = bounds.len() - 1;
        let used =
            usize::from(self.compiled.used_slots).max(count * usize::from(self.compiled.uses_list));
        let (start, mut end) = (bounds[0], bounds[0]);
        self.count = count as u8;
        self.named_words.set(self.compiled.named_words.get());
        for (index, span) in self.spans.iter_mut().enumerate().take(used) {
            let from = mem::replace(&mut end, bounds[count.min(index + 1)]);
            *span = [(from - start + BLOCK) as u32, (end - from) as u32];
        }
        let after = BLOCK + end - start;
        if self.bytes.len() < after + 2 * BLOCK {
            cold_path();
            self.bytes.resize(after + 2 * BLOCK, 0);
        }
        self.bytes[BLOCK..after].copy_from_slice(&bytes[start..end]);
        if self.compiled.uses_count {
            cold_path();
            let digits = [b'0' + self.count / 10, b'0' + self.count % 10];
            self.bytes[after..after + 2].copy_from_slice(&digits);
            let length = 1 + u32::from(count >= 10);
            self.spans[usize::from(COUNT_SLOT)] = [after as u32 + 2 - length, length];
        }
    }

    /// Appends the value of a parameter, as it was when the call was made.
    #[inline(never)]
    pub(crate) fn write(&self, parameter: Parameter, out: &mut Vec<u8>) {
        let write_slot = |slot, out: &mut Vec<u8>| {
            let (source, length) = self.argument(slot);
            append_prefix(out, source, length);
        };
        if let Some(slot) = slot_of(parameter) {
            return write_slot(slot, out);
        }
        let quoted = |quote| (parameter == Parameter::Special(Special::AllQuoted)).then_some(quote);
        for slot in 0..self.count {
            out.extend((slot > 0).then_some(b','));
            out.extend(quoted(self.compiled.source.quotes.open));
            write_slot(slot, out);
            out.extend(quoted(self.compiled.source.quotes.close));
        }
    }

    /// Writes the body's text to the input as far as the next call. Returns false if that was all
    /// of it.
    #[inline(always)]
    fn suspend(&mut self, input: &mut Input, scratch: &mut Expansion) -> bool {
        let exit = self.compiled.exit(self.next, self.failed);
        input.set_origin(self.call);
        input.begin_expansion(self.place);
        if exit.resume.is_some() {
            input.hold();
        }
        exit.text
            .pieces()
            .prepend(input, |parameter, input| match slot_of(parameter) {
                Some(slot) => self.prepend_argument(slot, input),
                None => {
                    self.write(parameter, &mut scratch.bytes);
                    input.prepend_expansion(scratch);
                }
            });
        let Some(resume) = exit.resume else {
            return false;
        };
        (self.next, self.failed) = (resume, false);
        true
    }

    #[inline(always)]
    fn prepend_argument(&self, slot: u8, input: &mut Input) {
        let [start, length] = self.spans[usize::from(slot) % SLOTS].map(|number| number as usize);
        input.prepend_suffix(&self.bytes[..start + length], length);
    }

    fn size(&self) -> usize {
        size_of::<Self>() + self.bytes.len()
    }
}

/// Where an activation keeps the text of a parameter, unless the parameter is a list.
#[inline(always)]
pub(super) fn slot_of(parameter: Parameter) -> Option<u8> {
    match parameter {
        // A higher argument than any call can have gets the slot before the count's, which is
        // always empty.
        Parameter::Argument(index) => Some(index.min(u32::from(COUNT_SLOT) - 1) as u8),
        Parameter::Special(Special::Count) => Some(COUNT_SLOT),
        Parameter::Special(_) => None,
    }
}

/// How many of a call's first arguments must be kept for `parameter`, if that is not a list.
pub(super) fn slots_for(parameter: Parameter) -> u8 {
    match slot_of(parameter) {
        Some(COUNT_SLOT) | None => 0,
        Some(slot) => slot + 1,
    }
}

#[derive(Default)]
#[expect(
    clippy::vec_box,
    reason = "an activation is taken off the stack each time that it runs"
)]
pub(crate) struct Activations {
    stack: Vec<Box<Activation>>,
    running: usize,
    /// The macro whose activation was taken last, until none is left running.
    taken: Option<Symbol>,
    spare: Vec<Box<Activation>>,
    size: usize,
    scratch: Expansion,
}

impl Activations {
    /// The bytes of memory that the activations take.
    pub(crate) fn size(&self) -> usize {
        self.size
    }

    #[inline(always)]
    pub(crate) fn is_running(&self) -> bool {
        self.running > 0
    }

    #[inline(always)]
    pub(crate) fn innermost(&self) -> Option<&Activation> {
        self.stack.last().map(Box::as_ref)
    }

    /// Starts a compiled body, with arguments as `Collector::all_plain` gives them.
    #[inline(always)]
    pub(crate) fn start(
        &mut self,
        compiled: Rc<CompiledBody>,
        place: Place,
        call: CallId,
        bounds: &[usize],
        bytes: &[u8],
    ) {
        let mut activation = self
            .spare
            .pop()
            .unwrap_or_else(|| Self::allocate(&compiled));
        (
            activation.compiled,
            activation.place,
            activation.call,
            activation.next,
            activation.failed,
        ) = (compiled, place, call, 0, false);
        activation.fill(bounds, bytes);
        self.size += activation.size();
        self.stack.push(activation);
        self.running += 1;
    }

    #[cold]
    fn allocate(compiled: &Rc<CompiledBody>) -> Box<Activation> {
        Box::new(Activation {
            compiled: Rc::clone(compiled),
            place: Place::default(),
            call: CallId::default(),
            next: 0,
            failed: false,
            count: 0,
            named_words: Cell::default(),
            bytes: Vec::new(),
            spans: Default::default(),
        })
    }

    /// Hands over the innermost compiled body, if it is running. Nothing may be
    /// suspended until it is put back.
    #[inline(always)]
    pub(crate) fn take_running(&mut self) -> Option<Box<Activation>> {
        self.taken = None;
        self.running = self.running.checked_sub(1)?;
        let activation = self.stack.pop()?;
        self.taken = Some(activation.compiled.name);
        Some(activation)
    }

    /// The macro whose compiled body is being run. That body is no part of the unread input.
    pub(crate) fn taken(&self) -> Option<Symbol> {
        self.taken
    }

    /// A compiled body with nothing left to run ends here, so a tail call takes no space.
    #[inline(always)]
    pub(crate) fn put_back(&mut self, mut activation: Box<Activation>, next: usize, failed: bool) {
        if activation.compiled.ends_at(next) {
            self.finish(activation);
        } else {
            (activation.next, activation.failed) = (next, failed);
            self.stack.push(activation);
            self.running += 1;
        }
    }

    /// Ends an activation that was taken, and of which only the unquoted argument in `slot` is left to be read.
    #[inline(never)]
    pub(crate) fn finish_with_argument(
        &mut self,
        activation: Box<Activation>,
        slot: u8,
        input: &mut Input,
    ) {
        self.suspend(input);
        input.set_origin(activation.call);
        input.begin_expansion(activation.place);
        activation.prepend_argument(slot, input);
        self.finish(activation);
    }

    /// Ends an activation that was taken.
    #[inline(always)]
    pub(crate) fn finish(&mut self, activation: Box<Activation>) {
        self.size -= activation.size();
        if self.spare.len() < MOST_SPARES {
            self.spare.push(activation);
        }
    }

    /// Makes way for text to be put in front of the compiled bodies that are running.
    #[inline(always)]
    pub(crate) fn suspend(&mut self, input: &mut Input) {
        if self.running > 0 {
            self.suspend_running(input);
        }
    }

    #[inline(never)]
    fn suspend_running(&mut self, input: &mut Input) {
        // The activations that will be resumed move down over those that have ended.
        let first = self.stack.len() - mem::take(&mut self.running);
        let (mut held, origin) = (first, input.next_origin());
        for at in first..self.stack.len() {
            if self.stack[at].suspend(input, &mut self.scratch) {
                self.stack.swap(held, at);
                held += 1;
            }
        }
        input.set_origin(origin);
        while self.stack.len() > held
            && let Some(activation) = self.stack.pop()
        {
            self.finish(activation);
        }
    }

    /// Makes the innermost activation run again. The window must be empty, and end at its hole.
    #[inline(always)]
    pub(crate) fn resume(&mut self, input: &mut Input) {
        input.release(b"");
        self.running = 1;
    }

    /// Writes the rest of the innermost compiled body in place of its hole.
    #[inline(never)]
    pub(crate) fn write_out(&mut self, input: &mut Input) {
        if let Some(activation) = self.stack.pop() {
            let rest = activation.compiled.rest(activation.next).pieces();
            rest.fill(&mut self.scratch, |parameter, out| {
                activation.write(parameter, &mut out.bytes)
            });
            self.finish(activation);
        }
        input.release(&self.scratch.bytes);
        self.scratch.bytes.clear();
    }
}
