//! Runs compiled code.
//!
//! One loop serves all files and functions. A call or an include saves where to go
//! on and jumps, so nesting takes no native stack. Only calls, includes and loops
//! can go backwards, and each of those is a step that the limits can refuse.

mod calls;
mod captures;
mod definitions;
mod fast_paths;
mod files;
mod functions;
mod lint;
mod loops;
mod names;
mod operands;
mod steps;
mod writer;

use std::mem;
use std::ops::ControlFlow;
use std::rc::Rc;

use macrobox_kernel::bytes::cold_path;
use macrobox_kernel::calls::CallStack;
use macrobox_kernel::diagnostics::{cycle_in, runaway};
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::observer::{CallId, Observer};
use macrobox_kernel::output::Output;
use macrobox_kernel::place::Place;

use crate::builtins::Workspace;
use crate::bytecode::{Address, Code, Op, Row, Span};
use crate::error::{Link, Result, Stop, spelled};
use crate::lists::Lists;
use crate::state::State;
use captures::{Callee, Capture};
use files::File;
use functions::Activation;
use loops::Loop;
use operands::Operands;
use writer::{Outer, Writer};

pub(crate) use files::{Inclusion, Treatment};
pub(crate) use writer::{Sink, flush};

/// The invariant behind every `expect` in the machine.
const BALANCED: &str = "the compiler pairs each beginning with an end";

pub(crate) struct Machine<'r> {
    pub state: State<'r>,
    pub writer: Writer<'r>,
    observer: Option<&'r Observer>,
    /// Whether steps are recorded or linted.
    is_inspected: bool,

    code: Rc<Code>,
    next: Address,
    /// The line of the running instruction.
    line: u32,

    /// Each frame has the call that the observer had in focus before it.
    calls: CallStack<CallId>,
    files: Vec<File>,
    activations: Vec<Activation>,
    captures: Vec<Capture>,
    /// The one-line conditionals that are open.
    branches: Vec<Outer>,
    loops: Vec<Loop>,
    lists: Lists,
    operands: Operands,
    workspace: Workspace,
}

/// How to go on when a function or an included file ends.
struct Continuation {
    code: Rc<Code>,
    next: Address,
    outer: Outer,
    row: Row,
}

impl<'r> Machine<'r> {
    pub fn new(state: State<'r>, output: Output<'r>) -> Self {
        let limits = state.run.limits();
        Self {
            writer: Writer::new(output, limits.memory),
            observer: state.run.observer(),
            is_inspected: state.run.inspects(),
            state,
            code: Rc::default(),
            next: 0,
            line: 0,
            calls: CallStack::new(limits),
            files: Vec::new(),
            activations: Vec::new(),
            captures: Vec::new(),
            branches: Vec::new(),
            loops: Vec::new(),
            lists: Lists::default(),
            operands: Operands::default(),
            workspace: Workspace::new(limits.memory),
        }
    }

    /// Reads a file that the command line names, to its end.
    pub fn read(&mut self, inclusion: Inclusion) -> Result {
        let outcome = (self.open_file(inclusion, Row::NONE)).and_then(|()| self.execute());
        outcome.map_err(|stop| stop.at(self.place()))
    }

    /// Tells the user why the run stopped, after the output up to there.
    pub fn report(&mut self, stop: &mut Stop) {
        let mut chain = Vec::new();
        while let Some(frame) = self.calls.innermost() {
            chain.push(Link {
                name: self.state.scopes.name(frame.symbol).to_vec(),
                place: frame.place,
            });
            self.calls.close();
        }
        if let (Some(limit), Some(message)) = (stop.limit, &mut stop.message)
            && let Some(text) = self.recursion(limit, &chain)
        {
            message.truncate(message.len() - limit.to_string().len());
            message.extend(text);
        }
        self.writer.output.flush();
        stop.report(&self.state, &chain);
    }

    /// The message for `limit`, if the cause is a function in `chain` that calls itself, or a file
    /// that includes itself.
    fn recursion(&self, limit: Exceeded, chain: &[Link]) -> Option<Vec<u8>> {
        let functions = chain.iter().filter(|link| link.name != b"include");
        if let Some(cycle) = cycle_in(functions.map(|link| spelled(&link.name))) {
            return Some(runaway(limit, "calls", &cycle));
        }
        let names = self.state.run.file_names();
        let files = self
            .files
            .iter()
            .rev()
            .map(|file| names.name(file.parser.place().file));
        cycle_in(files).map(|cycle| runaway(limit, "includes", &cycle))
    }

    fn execute(&mut self) -> Result {
        if self.is_inspected {
            return self.execute_inspected();
        }
        self.perform().map(drop)
    }

    /// Runs instructions until the outermost file ends, and then returns `Break`. If the run is
    /// inspected, runs just one instruction. The plain and the inspected loop share this function,
    /// so that the code of every instruction is inlined in one place.
    #[inline(never)]
    fn perform(&mut self) -> Result<ControlFlow<()>> {
        loop {
            let flow = self.perform_next()?;
            if flow.is_break() || self.is_inspected {
                cold_path();
                return Ok(flow);
            }
        }
    }

    /// Runs one instruction. Breaks at the end of the outermost file.
    #[inline(always)]
    fn perform_next(&mut self) -> Result<ControlFlow<()>> {
        let instruction = &self.code.instructions[self.next];
        self.next += 1;
        self.line = instruction.line;
        let row = instruction.row;
        match instruction.op {
            Op::Text(text) => self.write_text(text, row)?,
            Op::LineEnd(newline) => self.writer.end_line(self.code.text(newline), row)?,
            Op::Refer(reference, name) => self.refer(reference, name, row)?,
            Op::Rest => self.write_rest(row)?,
            Op::Verbatim => self.file().parser.stop_compiling(),
            Op::Fail(fault, text) => return Err(fault.error(self.code.text(text))),

            Op::Begin(name, closing) => self.begin(name, closing, row)?,
            Op::Punctuation(text) => self.punctuate(text, row)?,
            Op::Spread => self.spread(row)?,
            Op::Separator(comma) => self.separate(comma, row)?,
            Op::Call(parenthesis) => self.call(parenthesis, row)?,
            Op::Capture => self.capture(Callee::Keyword),

            Op::BeginDefine => self.capture(Callee::Define(None)),
            Op::Define => self.define()?,
            Op::Function(end) => self.define_function(end)?,
            Op::Return(_) => self.leave_function(),
            Op::Loop(keyword) => self.begin_loop(keyword)?,
            Op::Iterate(exit) => self.iterate(exit)?,

            Op::Literal(text, quoting) => self.operands.push(self.code.text(text), quoting)?,
            Op::Integer(value) => self.operands.push_integer(value),
            Op::Load(symbol, quoting) => self.load(symbol, quoting),
            Op::BeginOperand(operand) => {
                self.capture(Callee::Keyword);
                self.next = operand;
            }
            Op::EndOperand(back, quoting) => {
                self.end_operand(quoting)?;
                self.next = back;
            }
            Op::IsDefined => self.test_name()?,
            op @ (Op::Not | Op::Truth) => {
                let truth = self.operands.pop_truth()?;
                self.operands.push_truth(truth != matches!(op, Op::Not));
            }
            Op::Compare(comparison) => self.operands.compare(comparison),
            Op::Decide(truth, target) => {
                if self.operands.pop_truth()? == truth {
                    self.operands.push_truth(truth);
                    self.next = target;
                }
            }
            Op::JumpUnless(target) => self.jump_unless(target)?,
            Op::Jump(target) => self.next = target,
            Op::Enter(target) => {
                self.branches.push(self.writer.enter(self.writer.sink));
                self.jump_unless(target)?;
            }
            Op::Leave => self.writer.leave(self.branches.pop().expect(BALANCED), row),

            Op::Skip(until) => self.file().parser.skip(until),
            Op::Next => return self.read_on(),
        }
        Ok(ControlFlow::Continue(()))
    }

    #[inline(always)]
    fn jump_unless(&mut self, target: Address) -> Result {
        if !self.operands.pop_truth()? {
            self.next = target;
        }
        Ok(())
    }

    #[inline(always)]
    fn write_text(&mut self, text: Span, row: Row) -> Result {
        if let Some(observer) = self.observer {
            cold_path();
            observer.copying(|| self.place());
        }
        let source = &self.code.text[text.start..];
        self.writer.write_prefix(source, text.end - text.start, row)
    }

    fn place(&self) -> Place {
        Place {
            file: self.code.file,
            line: self.line,
        }
    }

    /// Leaves the running code for other code, whose output goes to `sink`.
    fn suspend(&mut self, code: Rc<Code>, entry: Address, sink: Sink, row: Row) -> Continuation {
        Continuation {
            code: mem::replace(&mut self.code, code),
            next: mem::replace(&mut self.next, entry),
            outer: self.writer.enter(sink),
            row,
        }
    }

    fn resume(&mut self, continuation: Continuation) {
        (self.code, self.next) = (continuation.code, continuation.next);
        self.writer.leave(continuation.outer, continuation.row);
        self.close_call();
    }

    /// The bytes held, except for the code of functions, which is charged to the budget separately.
    fn size(&self) -> usize {
        self.state.scopes.size()
            + self.writer.collector.size()
            + self.lists.size()
            + self.operands.size()
            + size_of_val(&self.activations[..])
            + size_of_val(&self.captures[..])
            + size_of_val(&self.branches[..])
            + size_of_val(&self.loops[..])
    }

    fn check_memory(&self) -> Result {
        Ok(self.state.run.budget().check(self.size())?)
    }
}
