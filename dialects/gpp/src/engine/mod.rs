//! The evaluator.
//!
//! One text is read at a time, and its plain text goes to the sink. Some constructs have a text of
//! their own to evaluate, such as an argument or a body. The current reading is then suspended in a
//! frame of the call stack, together with the task to do when the inner text ends. Each turn of the
//! loop consumes input, opens a frame or closes one, so there is no native recursion, and only the
//! kernel's limits bound the nesting.

mod calls;
mod files;
mod lint;
mod report;
mod steps;
mod strings;

use std::mem;
use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::calls::CallStack;
use macrobox_kernel::limits::Charge;
use macrobox_kernel::observer::{CallId, Observer, Recorder};
use macrobox_kernel::place::Place;
use macrobox_kernel::run::Run;
use macrobox_kernel::symbols::Symbol;

use crate::buffer::Buffer;
use crate::definition::Names;
use crate::file::File;
use crate::meta::{self, Conditionals};
use crate::options::Options;
use crate::scanner::{Construct, Cursor, Ending, Findings, Scanner};
use crate::sink::{Sink, Target};
use crate::syntax::{Context, Mode};
use calls::{OpenCall, Scope};
pub(crate) use report::{Halt, Result, plain};

/// A text that is being evaluated: a span of a file's window, a body or an alias.
#[derive(Default)]
pub(crate) struct Reading {
    buffer: Rc<Buffer>,
    start: usize,
    at: usize,
    end: usize,
    /// Which modifier of a comment applies. `None` within a string, where there are no comments.
    pub(crate) context: Option<Context>,
    arguments: Visible,
    /// The call that the text belongs to, for the observer.
    focus: CallId,
}

impl Reading {
    /// A cursor on this text that has looked at nothing yet.
    #[inline(always)]
    fn cursor<'a>(&'a self, mode: &'a Mode, findings: &'a mut Findings) -> Cursor<'a> {
        Cursor {
            buffer: &self.buffer,
            memo: &self.buffer.memo,
            text: &self.buffer[..self.end],
            start: self.start,
            mode,
            context: self.context,
            seen: 0,
            findings,
        }
    }
}

/// What the argument references in a text refer to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Visible {
    /// The text is a whole file, where a reference such as `#1` is plain text.
    File,
    /// The text is part of a file, or an alias, where a reference is plain text too.
    #[default]
    None,
    /// The arguments of the innermost body.
    Scope,
}

/// What is done with the value of a string, or of a meta-macro's argument.
type Sequel<'r> = Box<dyn FnOnce(&mut Engine<'r>, Vec<u8>) -> Result + 'r>;

/// What is due when the text that is being read ends.
enum Task<'r> {
    /// Go on to the call's next argument, or to its body.
    Arguments(OpenCall),
    Body,
    /// Leave an alias. The charge is for its body with the arguments appended.
    Alias(Charge),
    /// Pass on the text's value, which begins at this offset of what is collected.
    Value(usize, Sequel<'r>),
    Include,
}

struct Suspended<'r> {
    reading: Reading,
    target: Target,
    task: Task<'r>,
}

pub(crate) struct Engine<'r> {
    pub(crate) run: &'r Run<'r>,
    pub(crate) options: &'r Options,
    pub(crate) sink: Sink<'r>,
    pub(crate) names: Names,
    pub(crate) mode: Rc<Mode>,
    pub(crate) saved_modes: Vec<Rc<Mode>>,
    pub(crate) conditionals: Conditionals,
    pub(crate) reading: Reading,
    pub(crate) file: File,
    includers: Vec<File>,
    stack: CallStack<Suspended<'r>>,
    /// What the scanner found, including a span for each argument of each open call. A span points
    /// first into the text of the call, then into [`Sink::collected`], and finally into `values`.
    pub(crate) findings: Findings,
    scopes: Vec<Scope>,
    values: Vec<u8>,
    /// The start of the first string that held its warning character.
    first_suspect: Option<Place>,
    observer: Option<&'r Observer>,
    pub(crate) recorder: Option<Recorder<'r>>,
}

impl<'r> Engine<'r> {
    pub(crate) fn new(run: &'r Run<'r>, options: &'r Options, sink: Sink<'r>, file: File) -> Self {
        Self {
            run,
            options,
            sink,
            names: Names::new(),
            mode: Mode::new(options.syntax.clone(), run.budget()),
            saved_modes: Vec::new(),
            conditionals: Conditionals::default(),
            reading: Reading::default(),
            file,
            includers: Vec::new(),
            stack: CallStack::new(run.limits()),
            findings: Findings::within(run.limits().memory),
            scopes: Vec::new(),
            values: Vec::new(),
            first_suspect: None,
            observer: run.observer(),
            recorder: run.recorder(),
        }
    }

    /// Evaluates the current text to its end, with all that it leads to.
    pub(crate) fn finish_reading(&mut self) -> Result {
        loop {
            self.check_output()?;
            let earlier = self.findings.arguments.len();
            let (construct, span) = self.pass_plain_text(earlier);
            if !self.findings.suspects.is_empty() {
                self.warn_of_suspects();
            }
            match construct {
                Construct::End if self.stack.depth() == 0 => return self.check_output(),
                construct => self.act_on(construct, span, earlier)?,
            }
        }
    }

    /// Carries out a construct, whose arguments are the spans found from `first` on.
    #[inline(always)]
    fn act_on(&mut self, construct: Construct, span: Range<usize>, first: usize) -> Result {
        match construct {
            Construct::End => self.resume()?,
            Construct::Undecided => {
                self.findings.arguments.truncate(first);
                self.refill()?;
            }
            Construct::Comment(comment) => self.comment(span.start, comment)?,
            Construct::Meta(symbol, meta, arguments) => {
                meta::call(self, symbol, meta, span.start, *arguments, first)?;
            }
            Construct::Call(symbol, definition) => self.call(symbol, definition, first)?,
            Construct::Argument(index) => self.write_argument(index)?,
            Construct::Defined(answer) => self.sink.write_result(&[b'0' + u8::from(answer)]),
            Construct::UncalledMode(other) => self.uncalled_mode(other, span, first)?,
            Construct::Quote => self.copy(span.start + 1..span.end),
            Construct::Fault(fault) => return Err(self.fault(&fault)),
        }
        Ok(())
    }

    #[cold]
    fn uncalled_mode(
        &mut self,
        other: Option<Box<Construct>>,
        span: Range<usize>,
        first: usize,
    ) -> Result {
        self.push_mode(self.mode.with_c_strings());
        match other {
            Some(construct) => self.act_on(*construct, span, first)?,
            None => self.copy(span),
        }
        Ok(())
    }

    /// Writes the text up to the next construct, and moves past the construct. Its arguments are
    /// the spans found from `first` on.
    #[inline(always)]
    fn pass_plain_text(&mut self, first: usize) -> (Construct, Range<usize>) {
        let reading = &mut self.reading;
        let is_file = reading.arguments == Visible::File;
        let mut scanner = Scanner {
            cursor: Cursor {
                seen: if is_file { self.file.seen } else { 0 },
                ..reading.cursor(&self.mode, &mut self.findings)
            },
            names: &self.names,
            scope: (self.scopes.last())
                .filter(|_| reading.arguments == Visible::Scope)
                .map(|scope| &*scope.definition),
            is_dead: self.sink.is_dead,
            ending: match is_file {
                false => Ending::Part,
                true if self.file.window.is_partial() => Ending::Unread,
                true => Ending::File,
            },
        };
        let (construct, span) = scanner.next(reading.at);
        let (seen, from) = (scanner.cursor.seen, mem::replace(&mut reading.at, span.end));
        if let Some(observer) = self.observer {
            self.observe_text(observer, from..span.start, &construct, first);
        }
        (self.sink).write_prefix(&self.reading.buffer[from..], span.start - from);
        if is_file {
            self.file.construct = span.start;
            // A warning's line depends on how far the scanner had looked when it found the cause.
            match self.findings.suspects.first() {
                None => self.file.seen = seen,
                Some(_) => self.warn_of_suspects_in_file(seen),
            }
        }
        (construct, span)
    }

    /// Tells the observer whose `plain` text is written next, and lints that text.
    #[cold]
    #[inline(never)]
    fn observe_text(
        &mut self,
        observer: &Observer,
        plain: Range<usize>,
        construct: &Construct,
        first: usize,
    ) {
        if let Some(recorder) = self.recorder {
            recorder.collected(&self.sink.collected);
        }
        observer.focus(self.reading.focus);
        if self.reading.arguments == Visible::File {
            self.file.construct = plain.start;
            observer.copying(|| self.file.place());
        }
        if self.run.lints() {
            self.lint_text(plain, construct, self.findings.arguments.len() - first);
        }
    }

    /// A span of the current text.
    pub(crate) fn text(&self, span: Range<usize>) -> &[u8] {
        &self.reading.buffer[span]
    }

    /// A span of the current text, with the byte after it if there is one.
    pub(crate) fn text_and_next(&self, span: Range<usize>) -> &[u8] {
        self.text(span.start..self.reading.end.min(span.end + 1))
    }

    /// The name that a span of the current text holds, if it holds just a name.
    pub(crate) fn identifier(&self, span: Range<usize>) -> Option<Vec<u8>> {
        let name = self.mode.identifier(self.text(0..self.reading.end), span);
        name.map(<[u8]>::to_vec)
    }

    fn copy(&mut self, span: Range<usize>) {
        (self.sink).write_prefix(&self.reading.buffer[span.start..], span.len());
    }

    /// A span of the current text, as a text of its own.
    #[inline(always)]
    fn part(&self, span: Range<usize>, context: Option<Context>) -> Reading {
        Reading {
            buffer: self.reading.buffer.clone(),
            start: span.start,
            at: span.start,
            end: span.end,
            context: self.reading.context.and(context),
            arguments: match self.reading.arguments {
                Visible::File => Visible::None,
                inherited => inherited,
            },
            focus: self.focus(),
        }
    }

    /// Evaluates an argument of the meta-macro `symbol`, and passes its value to `sequel`.
    pub(crate) fn evaluate(
        &mut self,
        symbol: Symbol,
        argument: Range<usize>,
        sequel: impl FnOnce(&mut Self, Vec<u8>) -> Result + 'r,
    ) -> Result {
        self.collect(symbol, self.part(argument, Some(Context::Meta)), sequel)
    }

    fn collect(
        &mut self,
        symbol: Symbol,
        reading: Reading,
        sequel: impl FnOnce(&mut Self, Vec<u8>) -> Result + 'r,
    ) -> Result {
        if let Some(recorder) = self.recorder {
            recorder.reopen();
        }
        let task = Task::Value(self.sink.collected.len(), Box::new(sequel));
        self.suspend(symbol, reading, Target::Collected, task)
    }

    /// Turns to another text, on behalf of the macro `symbol`.
    #[inline(always)]
    fn suspend(
        &mut self,
        symbol: Symbol,
        reading: Reading,
        target: Target,
        task: Task<'r>,
    ) -> Result {
        if let Err(limit) = self.run.budget().check(self.held()) {
            return Err(self.exceeded(limit, symbol));
        }
        let opened = self.stack.open(symbol, Place::default(), || Suspended {
            reading: mem::replace(&mut self.reading, reading),
            target: mem::replace(&mut self.sink.target, target),
            task,
        });
        opened
            .map(drop)
            .map_err(|limit| self.exceeded(limit, symbol))
    }

    /// The bytes that the engine holds and has not charged to the budget.
    #[inline(always)]
    pub(crate) fn held(&self) -> usize {
        self.sink.collected.len()
            + self.values.len()
            + self.names.size()
            + size_of_val(self.findings.arguments.as_slice())
            + size_of_val(self.saved_modes.as_slice())
            + self.conditionals.depth()
    }

    /// Does what is due at the end of the current text.
    #[inline(always)]
    fn resume(&mut self) -> Result {
        if self.next_argument() {
            return Ok(());
        }
        let Some(frame) = self.stack.pop() else {
            return Ok(());
        };
        self.reading = frame.state.reading;
        self.sink.target = frame.state.target;
        match frame.state.task {
            Task::Arguments(call) => self.expand(frame.symbol, call),
            Task::Body => self.leave_body(),
            Task::Alias(_charge) => self.restore_mode(),
            Task::Value(start, sequel) => {
                let value = self.sink.collected.split_off(start);
                self.end_value_step(frame.symbol, &value);
                sequel(self, value)
            }
            Task::Include => self.leave_file(),
        }
    }

    /// Saves the current mode and goes on in `mode`.
    #[inline(always)]
    pub(crate) fn push_mode(&mut self, mode: Rc<Mode>) {
        self.saved_modes.push(mem::replace(&mut self.mode, mode));
    }

    #[inline(always)]
    pub(crate) fn restore_mode(&mut self) -> Result {
        let Some(mode) = self.saved_modes.pop() else {
            return Err(self.error("#mode restore without #mode save"));
        };
        self.mode = mode;
        Ok(())
    }

    /// Tells the observer of a call, which then has the focus.
    #[inline(always)]
    pub(crate) fn announce(&mut self, symbol: Symbol, defined: Place) {
        if let Some(observer) = self.observer {
            observer.enter(symbol, self.names.name(symbol), self.file.place(), defined);
            self.observer = self.observer.filter(|_| !observer.has_given_up());
        }
    }

    #[inline(always)]
    fn focus(&self) -> CallId {
        self.observer.map(Observer::focused).unwrap_or_default()
    }
}
