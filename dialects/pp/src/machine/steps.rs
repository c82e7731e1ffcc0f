//! The machine's loop under `--explain=FILE:LINE` and `--lint`.
//!
//! This loop looks at each instruction before and after running it, so the instructions themselves
//! have no hooks.

use macrobox_kernel::message;
use macrobox_kernel::observer::{CallId, Made, Observer, Recorder, Skipped};
use macrobox_kernel::place::Place;

use super::Machine;
use super::captures::{Callee, Capture};
use crate::bytecode::{Comparison, Keyword, Label, Name, Op, Reference};
use crate::error::{Result, quoted, spelled};

/// A longer condition is shown as its keyword alone.
const LONGEST_CONDITION: usize = 2000;
const QUOTES: [&[u8]; 2] = [b"@<", b">@"];

struct Steps<'r> {
    observer: &'r Observer,
    recorder: Recorder<'r>,
    /// For each step that is running, the number of calls open around it and the focus before it.
    running: Vec<(usize, CallId)>,
    /// For each open condition, the comparisons that it has made.
    comparisons: Vec<Vec<Vec<u8>>>,
    /// How many instructions will run before the end of the branch that is being skipped is known.
    skip_ends_after: Option<usize>,
}

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn execute_inspected(&mut self) -> Result {
        let run = self.state.run;
        let mut steps = run
            .observer()
            .zip(run.recorder())
            .map(|(observer, recorder)| Steps {
                observer,
                recorder,
                running: Vec::new(),
                comparisons: Vec::new(),
                skip_ends_after: None,
            });
        let mut literals = Vec::new();
        loop {
            let instruction = self.code.instructions[self.next];
            self.line = instruction.line;
            if run.lints() {
                self.lint(instruction.op, &mut literals);
            }
            if let Some(steps) = &mut steps {
                steps.before(self, instruction.op);
            }
            if self.perform()?.is_break() {
                return Ok(());
            }
            if let Some(steps) = &mut steps {
                steps.after(self, instruction.op);
            }
        }
    }

    /// The arguments of the innermost capture, whose last one is complete but not yet ended.
    pub(super) fn captured_arguments(&self) -> Vec<&[u8]> {
        let Some(capture) = self.captures.last() else {
            return Vec::new();
        };
        let (bounds, bytes) = self
            .writer
            .collector
            .all_plain(&capture.arguments)
            .unwrap_or_default();
        let ends = bounds.iter().skip(1).copied().chain([bytes.len()]);
        let mut arguments = Vec::from_iter(
            bounds
                .iter()
                .zip(ends)
                .map(|(&start, end)| &bytes[start..end]),
        );
        if capture.ends_in_rest {
            arguments.pop();
            arguments.extend(self.lists.items(self.state.rest.clone()));
        }
        arguments
    }

    /// The bytes of all open arguments, and where those of the innermost capture begin.
    fn collected(&self) -> (&[u8], usize) {
        let collector = &self.writer.collector;
        let of = |capture: Option<&Capture>| {
            capture.map_or(&[][..], |it| collector.collected(&it.arguments))
        };
        let all = of(self.captures.first());
        (all, all.len() - of(self.captures.last()).len())
    }
}

impl<'r> Steps<'r> {
    fn before(&mut self, machine: &Machine, op: Op) {
        self.follow_skip(machine, op);
        let label = machine.code.label_at(machine.next);
        match (op, label) {
            (_, Some(label)) => self.begin_keyword(machine, label),
            (Op::Capture, None) => self.recorder.begin(b"@", machine.place(), Place::default()),
            (Op::Call(_), _) if machine.list_is_text() => {}
            (Op::Call(_), _) => self.make_call(machine),
            (Op::Loop(_), _) => self
                .make_with_arguments(machine)
                .note(b"the body runs once for each item"),
            (
                Op::Define
                | Op::Function(_)
                | Op::Refer(_, Name::Computed)
                | Op::Begin(Name::Computed, _),
                _,
            ) => {
                self.make_with_arguments(machine);
            }
            (Op::Refer(reference, name), _) => self.refer(machine, reference, name),
            (Op::Begin(Name::Symbol(symbol), _), _)
                if !machine.state.scopes.value(symbol).is_callable() =>
            {
                self.refer(machine, Reference::Value, Name::Symbol(symbol));
            }
            (Op::Compare(comparison), _) => self.compare(machine, comparison),
            (Op::JumpUnless(_) | Op::Enter(_), _) => self.decide(machine),
            _ => {}
        }
    }

    fn after(&mut self, machine: &Machine, op: Op) {
        self.recorder.collected(machine.collected().0);
        while let Some((_, outer)) = self
            .running
            .pop_if(|(depth, _)| *depth >= machine.calls.depth())
        {
            self.observer.focus(outer);
        }
        if let (Op::Begin(..), Some(capture)) = (op, machine.captures.last())
            && let Callee::Function(symbol, _)
            | Callee::Builtin(symbol, _)
            | Callee::Native(symbol, _) = capture.callee
        {
            let scopes = &machine.state.scopes;
            (self.recorder).begin(
                &spelled(scopes.name(symbol)),
                machine.place(),
                scopes.binding(symbol).place,
            );
        }
    }

    fn begin_keyword(&mut self, machine: &Machine, label: Label) {
        let place = machine.place();
        match label.keyword {
            Keyword::Else => {
                self.recorder
                    .begin_condition(head(&machine.code.text[label.text..]).as_slice(), place);
                self.recorder.pass_over();
                self.skip(place, Skipped::EarlierBranchWasTaken);
            }
            Keyword::If | Keyword::Elseif | Keyword::Ifdef | Keyword::Ifndef => {
                self.recorder
                    .begin_condition(&head(&machine.code.text[label.text..]), place);
                self.comparisons.push(Vec::new());
            }
            keyword => {
                (self.recorder).begin(&spelled(keyword.name().as_bytes()), place, Place::default())
            }
        }
    }

    fn make_call(&mut self, machine: &Machine) {
        let made = self.make_with_arguments(machine);
        if let Some(Callee::Function(_, function)) = machine.captures.last().map(|it| &it.callee) {
            made.became(function.code.text(function.source.body));
        }
    }

    fn make_with_arguments(&mut self, machine: &Machine) -> Made<'r> {
        if self.recorder.wants_call() {
            self.recorder
                .arguments(machine.captured_arguments(), QUOTES);
        }
        // The instruction drops the arguments before it writes its result.
        let (bytes, start) = machine.collected();
        self.recorder.collected(&bytes[..start]);
        self.make(machine)
    }

    fn make(&mut self, machine: &Machine) -> Made<'r> {
        self.running
            .push((machine.calls.depth(), self.observer.focused()));
        self.recorder.make()
    }

    fn refer(&mut self, machine: &Machine, reference: Reference, name: Name) {
        let scopes = &machine.state.scopes;
        let (name, defined) = match name {
            Name::Symbol(symbol) => (scopes.name(symbol).to_vec(), scopes.binding(symbol).place),
            Name::Number(number) => (number.to_string().into(), Place::default()),
            Name::Computed => return,
        };
        let sign = match reference {
            Reference::Value => "@",
            Reference::Optional => "@+",
            Reference::Test => "@?",
        };
        self.recorder
            .begin(&message!(sign, name), machine.place(), defined);
        self.make(machine);
    }

    fn compare(&mut self, machine: &Machine, comparison: Comparison) {
        let [left, right] = [1, 0].map(|depth| match machine.operands.peek(depth) {
            (text, Some(_)) => text.into_owned(),
            (text, None) => quoted(&text),
        });
        if let Some(comparisons) = self.comparisons.last_mut() {
            comparisons.push(message!(left, " ", comparison.spelling(), " ", right));
        }
    }

    fn decide(&mut self, machine: &Machine) {
        let comparisons = self.comparisons.pop().unwrap_or_default().join(&b", "[..]);
        // A condition that is no integer is an error, which the instruction reports.
        let Some(value) = machine.operands.peek(0).1 else {
            return;
        };
        (self.recorder).decide(
            Some(&comparisons[..]).filter(|it| !it.is_empty()),
            value != 0,
        );
        if value == 0 {
            self.skip(machine.place(), Skipped::ConditionIsFalse);
        }
    }

    fn skip(&mut self, place: Place, reason: Skipped) {
        self.recorder.branch(place, Some(reason));
        self.skip_ends_after = Some(0);
    }

    /// A skipped branch ends on the line of the next instruction. At the top level, a `Skip` and
    /// a `Next` come first, which have the compiler pass over the branch.
    fn follow_skip(&mut self, machine: &Machine, op: Op) {
        self.skip_ends_after = match (self.skip_ends_after, op) {
            (None, _) => None,
            (Some(_), Op::Skip(_)) => Some(1),
            (Some(0), _) => {
                self.recorder.branch(machine.place(), None);
                None
            }
            (Some(count), _) => Some(count - 1),
        };
    }
}

/// The keyword that `text` starts with, and its condition if it has one.
fn head(text: &[u8]) -> Vec<u8> {
    let word = 1 + text[1..]
        .iter()
        .take_while(|byte| byte.is_ascii_alphabetic())
        .count();
    if text[..word] == *b"@else" {
        return text[..word].to_vec();
    }
    let (mut depth, mut is_quoted) = (0, false);
    let end = text.iter().take(LONGEST_CONDITION).position(|&byte| {
        is_quoted ^= byte == b'"';
        depth += i32::from(byte == b'(' && !is_quoted);
        let is_end = matches!(byte, b',' | b')') && depth == 1 && !is_quoted;
        depth -= i32::from(byte == b')' && !is_quoted);
        is_end
    });
    end.map_or_else(|| text[..word].to_vec(), |end| message!(text[..end], ")"))
}
