//! The interface through which a dialect records the steps of an expansion.
//!
//! For each call, a dialect calls [`Recorder::begin`], gives the arguments, calls
//! [`Recorder::make`] and gives the replacement. Calls nest, and the recorder keeps the open ones,
//! so the dialect needs no state of its own.
//!
//! The recorder finds a step's parent from the observer's focus, in which `make` stores the step's
//! number. If the step in focus is older than the innermost open call, the current text is part of
//! that call's arguments. Otherwise it is part of the replacement of the step in focus.

use std::cell::RefCell;

use super::{Kind, LONGEST_TEXT, Log, OpenCall, Skip, Skipped, Step, StepId, clip, hull};
use crate::observer::{CallId, Observer};
use crate::place::Place;

/// The most steps recorded beneath one call for `--explain-page`, whose file must stay small enough
/// to open.
const PAGE_STEPS: usize = 400;
/// The steps beneath one call when a single line is explained.
const LINE_STEPS: usize = 50_000;
/// Steps no deeper than this are recorded even beyond the two limits above, so that a long first
/// step does not crowd out its siblings.
const SHALLOW: usize = 2;
const MOST_ARGUMENTS: usize = 100;
const LONGEST_RESULT: usize = 1 << 20;
const MOST_SKIPS: usize = 100_000;

#[derive(Clone, Copy)]
pub struct Recorder<'o> {
    observer: &'o Observer,
    log: &'o RefCell<Log>,
}

impl<'o> Recorder<'o> {
    pub(in crate::observer) fn new(observer: &'o Observer, log: &'o RefCell<Log>) -> Self {
        Self { observer, log }
    }

    /// Begins a call whose name came from the text in focus. A built-in is `defined` at no place.
    pub fn begin(self, name: &[u8], called: Place, defined: Place) {
        self.open(Kind::Call, name, called, defined);
    }

    /// Begins the test of a conditional, which [`Self::decide`] ends. `text` is as it is written.
    pub fn begin_condition(self, text: &[u8], place: Place) {
        self.open(Kind::Condition, text, place, Place::default());
    }

    fn open(self, kind: Kind, name: &[u8], called: Place, defined: Place) {
        let log = &mut *self.log.borrow_mut();
        let step = log.add(self.observer.focused().step(), kind, name, called);
        if let Some(step) = step {
            log.steps[step].defined = defined;
        }
        log.open_calls.push(OpenCall {
            step,
            is_in_step: self.observer.focused().step().is_some(),
            called,
            defined,
            first_inner: log.steps.len(),
        });
    }

    /// Opens the step in focus again, for a built-in that expands operands of its own. Text
    /// counts as its arguments until the next [`Self::make`] or [`Self::decide`].
    pub fn reopen(self) {
        let log = &mut *self.log.borrow_mut();
        log.open_calls.push(OpenCall {
            step: self.observer.focused().step(),
            is_in_step: true,
            called: Place::default(),
            defined: Place::default(),
            first_inner: log.steps.len(),
        });
    }

    /// Records that the text of the open call `name` extends to `last_line`. m4 and gpp place every
    /// step of a call on the call's first line, so this is the only way to find the call from a
    /// later line.
    pub fn reaches(self, name: &[u8], last_line: u32) {
        let log = &mut *self.log.borrow_mut();
        let Some(mut call) = log.open_calls.pop() else {
            return;
        };
        let is_apart = !call.is_in_step && call.first_inner == log.steps.len();
        if call.step.is_none() && is_apart && log.selection.meets(call.called, last_line) {
            call.step = log.add_root(Kind::Call, name, call.called);
            call.first_inner = log.steps.len();
        }
        if let Some(step) = call.step {
            (log.steps[step].defined, log.steps[step].last_line) = (call.defined, last_line);
        }
        log.open_calls.push(call);
    }

    /// Whether the innermost open call is being recorded. If not, the dialect need not build its
    /// texts.
    pub fn wants_call(self) -> bool {
        self.log.borrow().open_step().is_some()
    }

    /// Gives the innermost open call its arguments, and the quotes to show them in.
    pub fn arguments<T: AsRef<[u8]>>(
        self,
        arguments: impl IntoIterator<Item = T>,
        quotes: [&[u8]; 2],
    ) {
        let log = &mut *self.log.borrow_mut();
        let Some(id) = log.open_step() else { return };
        let (step, mut arguments) = (&mut log.steps[id], arguments.into_iter());
        let kept = arguments.by_ref().take(MOST_ARGUMENTS);
        step.arguments = kept.map(|text| clip(text.as_ref())).collect();
        step.arguments.extend(arguments.next().map(|_| "…".into()));
        step.quotes = quotes.map(clip);
        let size = |text: &String| size_of::<String>() + text.len();
        log.size += step.arguments.iter().map(size).sum::<usize>();
    }

    /// Ends the arguments of the innermost open call, which must have the focus. The focus then
    /// stands for this step too, and is the label for the text of the replacement.
    pub fn make(self) -> Made<'o> {
        let mut made = self.close();
        if let Some(step) = made.step {
            let call = self.observer.without_step(made.call);
            self.log.borrow_mut().set_outermost(step, call.outermost);
            made.call = call.with_step(step);
            self.observer.focus(made.call);
        }
        made
    }

    /// Ends the innermost open condition. `values` is its expression once macros are replaced.
    pub fn decide(self, values: Option<&[u8]>, is_true: bool) {
        let made = self.close();
        if let Some(values) = values {
            made.became(values);
        }
        made.note(match is_true {
            true => b"true, so this branch is taken",
            false => b"false, so this branch is skipped",
        });
    }

    /// Ends the innermost open condition, which is not tested because an earlier branch was taken.
    pub fn pass_over(self) {
        self.close()
            .note(b"skipped, because an earlier branch was taken");
    }

    fn close(self) -> Made<'o> {
        Made {
            log: self.log,
            step: (self.log.borrow_mut().open_calls.pop()).and_then(|call| call.step),
            call: self.observer.focused(),
        }
    }

    /// Adds a remark to the step whose text is at hand.
    pub fn note(self, text: &[u8]) {
        let (focus, log) = (self.observer.focused().step(), &mut *self.log.borrow_mut());
        log.add(focus, Kind::Note, text, Place::default());
    }

    /// Credits finished text to the step in focus.
    pub fn gives(self, text: &[u8]) {
        let log = &mut *self.log.borrow_mut();
        let focus = self.observer.focused().step();
        let Some(id) = focus.filter(|&focus| !log.lies_in_arguments(Some(focus))) else {
            return;
        };
        let step = &mut log.steps[id];
        let sink = &mut log.results[step.sink];
        let room = if log.size < log.room {
            LONGEST_RESULT
        } else {
            LONGEST_TEXT + 1
        };
        let start = sink.len();
        sink.extend(text.iter().take(room.saturating_sub(start)));
        step.result = hull(&step.result, &(start..sink.len()));
        log.size += sink.len() - start;
    }

    /// Takes the dialect's stack of the bytes of all open arguments, and credits what is new on it to
    /// the step in focus. Call it before the focus moves, and after the stack has shrunk.
    pub fn collected(self, stack: &[u8]) {
        let credited = std::mem::replace(&mut self.log.borrow_mut().credited, stack.len());
        if let Some(new @ [_, ..]) = stack.get(credited..) {
            self.gives(new);
        }
    }

    /// Stops crediting written output to the step in focus. This is for a dialect that adds layout
    /// to its output, and so reports results through [`Self::gives`] alone.
    pub fn ignore_output(self) {
        self.log.borrow_mut().follows_output = false;
    }

    pub(in crate::observer) fn written(self, text: &[u8]) {
        if self.log.borrow().follows_output {
            self.gives(text);
        }
    }

    /// Records that the directive at `place` begins a branch. `skipped` is why the branch is
    /// skipped, or `None` if it is taken. Directives within a skipped branch are not reported.
    pub fn branch(self, place: Place, skipped: Option<Skipped>) {
        let log = &mut *self.log.borrow_mut();
        if let Some((start, reason)) = log.open_skip.take() {
            let end = if place.file == start.file {
                place.line
            } else {
                u32::MAX
            };
            log.add_skip(start, end, reason);
        }
        log.open_skip = skipped.map(|reason| (place, reason));
    }
}

/// A call whose arguments are complete.
pub struct Made<'o> {
    log: &'o RefCell<Log>,
    step: Option<StepId>,
    /// The label for the text of the replacement.
    pub call: CallId,
}

impl Made<'_> {
    pub fn is_recorded(&self) -> bool {
        self.step.is_some()
    }

    /// Records what the call is replaced with.
    pub fn became(&self, replacement: &[u8]) {
        if let Some(step) = self.step {
            let log = &mut *self.log.borrow_mut();
            log.size += replacement.len().min(LONGEST_TEXT);
            log.steps[step].replacement = Some(clip(replacement));
        }
    }

    /// Adds a remark about how the replacement came about.
    pub fn note(&self, text: &[u8]) {
        if let Some(step) = self.step {
            (self.log.borrow_mut()).add_child(step, false, Kind::Note, text, Place::default());
        }
    }
}

impl Log {
    fn open_step(&self) -> Option<StepId> {
        self.open_calls.last()?.step
    }

    /// Whether text from the step `focus`, or from a file, is part of the innermost open call's arguments.
    fn lies_in_arguments(&self, focus: Option<StepId>) -> bool {
        (self.open_calls.last()).is_some_and(|call| focus < Some(call.first_inner))
    }

    /// Adds a step whose text came from `focus`, if it is wanted and there is room.
    fn add(
        &mut self,
        focus: Option<StepId>,
        kind: Kind,
        name: &[u8],
        called: Place,
    ) -> Option<StepId> {
        match (self.lies_in_arguments(focus), self.open_step(), focus) {
            (true, Some(call), _) => self.add_child(call, true, kind, name, called),
            (is_in_argument, _, Some(focus)) => {
                self.add_child(focus, is_in_argument, kind, name, called)
            }
            _ if self.selection.meets(called, called.line) => self.add_root(kind, name, called),
            _ => None,
        }
    }

    fn add_root(&mut self, kind: Kind, name: &[u8], called: Place) -> Option<StepId> {
        if self.size >= self.room {
            self.unrecorded += 1;
            return None;
        }
        let root = Step {
            kind,
            called,
            root: self.steps.len(),
            sink: self.new_sink(),
            ..Step::default()
        };
        Some(self.push(root, name))
    }

    fn add_child(
        &mut self,
        parent: StepId,
        is_in_argument: bool,
        kind: Kind,
        name: &[u8],
        called: Place,
    ) -> Option<StepId> {
        let Step {
            root, depth, sink, ..
        } = self.steps[parent];
        let most = if self.selection.is_one_line() {
            LINE_STEPS
        } else {
            PAGE_STEPS
        };
        let most = if depth < SHALLOW { 2 * most } else { most };
        if self.size >= self.room || self.steps[root].size >= most {
            self.steps[parent].unrecorded += u64::from(kind != Kind::Note);
            return None;
        }
        let child = Step {
            kind,
            parent: Some(parent),
            is_in_argument,
            depth: depth + 1,
            root,
            called,
            sink: if is_in_argument {
                self.new_sink()
            } else {
                sink
            },
            ..Step::default()
        };
        Some(self.push(child, name))
    }

    fn new_sink(&mut self) -> usize {
        self.results.push(Vec::new());
        self.results.len() - 1
    }

    fn push(&mut self, mut step: Step, name: &[u8]) -> StepId {
        step.name = clip(name);
        self.size += size_of::<Step>() + size_of::<Vec<u8>>() + step.name.len();
        let root = step.root;
        self.steps.push(step);
        self.steps[root].size += 1;
        self.steps.len() - 1
    }

    /// Ends a skipped branch that has no end in its file.
    pub(in crate::observer) fn finish(&mut self) {
        if let Some((start, reason)) = self.open_skip.take() {
            self.add_skip(start, u32::MAX, reason);
        }
    }

    fn add_skip(&mut self, start: Place, end: u32, reason: Skipped) {
        let first = Place {
            line: start.line.saturating_add(1),
            ..start
        };
        if self.skips.len() < MOST_SKIPS && self.selection.meets(first, end.saturating_sub(1)) {
            self.skips.insert(Skip {
                file: start.file,
                line: start.line,
                end,
                reason,
            });
        }
    }
}
