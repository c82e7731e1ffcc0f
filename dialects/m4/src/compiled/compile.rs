//! Turns a body into ops, by reading it as the engine would.
//!
//! What cannot be known yet becomes [`Op::Suspend`], and reading goes on after it
//! as if a token began there. That is safe, because the ops that follow can be
//! reached only by resuming.

use std::cell::Cell;
use std::ops::Range;

use macrobox_kernel::bytes::pad;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::text::SHORTEST_SHARED_LIST;

use super::activations::{COUNT_SLOT, slot_of, slots_for};
use super::plan::plan;
use super::shapes::{EACH, Shape, Shapes};
use super::{
    CALLS_BEFORE_INLINING, Choice, CompiledBody, Exits, Index, Inlined, Literal, Op, Part, Source,
    Step,
};
use crate::builtins::{Builtin, Conditional};
use crate::definition::{Body, Parameter, Special};
use crate::state::State;
use crate::state::memory::SMALL_RESULT;
use crate::syntax::Class;

/// Conditionals nested deeper than this are ordinary calls, which bounds the recursion.
const DEEPEST: usize = 12;

/// About what each op takes in all the lists of a compiled body.
const SIZE_OF_OP: usize = size_of::<(Step, Exits, Range<usize>, Vec<u8>)>();

/// Longer bodies are mostly text, and gain little.
pub(super) const LONGEST_BODY: usize = 4096;

/// Compiles `body` for calls by `name`. Its arguments may be assumed to have the `shapes`.
pub(super) fn compile(
    body: &Body,
    name: Symbol,
    shapes: Shapes,
    state: &State,
) -> Option<CompiledBody> {
    let parts = parts_of(body, state.symbols.name(name), state)?;
    let mut compiler = Compiler {
        state,
        parts,
        shapes,
        assumed: Cell::new(Shapes::ANY),
        inlined: Vec::new(),
        // An observer must be told of each call, and of where its text ends.
        may_inline: body.cache.calls.get() >= CALLS_BEFORE_INLINING && state.observer.is_none(),
        enclosing: vec![body.serial],
        at: 0,
        covered: 0,
        depth: 0,
        ops: Vec::new(),
        spans: Vec::new(),
        choices: Vec::new(),
        literals: Vec::new(),
        words: Vec::new(),
    };
    compiler.stretch(Bounds {
        end: compiler.parts.len(),
        following: None,
    });
    compiler.emit(Op::Return);
    compiler.shorten_jumps();
    let Compiler {
        assumed,
        parts,
        inlined,
        ops,
        spans,
        choices,
        mut literals,
        words,
        ..
    } = compiler;
    pad(&mut literals);
    let literals_size = literals.len();
    let (steps, pieces) = plan(&ops, &choices);
    let parameters = Vec::from_iter(parts.iter().filter_map(|part| match *part {
        Part::Parameter(parameter) => Some(parameter),
        Part::Byte(_) => None,
    }));
    let uses = |special| parameters.contains(&Parameter::Special(special));
    let used_slots = parameters.iter().copied().map(slots_for).max().unwrap_or(0);
    Some(CompiledBody {
        name,
        stamp: state.syntax.stamp(),
        named_words: state.named_words.into(),
        // The ops for `$@` assume that it starts with a quote, so it must not be empty. A long one
        // must go by reference.
        counts: if uses(Special::AllQuoted) {
            1..SHORTEST_SHARED_LIST as u8
        } else {
            0..COUNT_SLOT
        },
        largest_arguments: (SMALL_RESULT / parameters.len().max(1)) as u32,
        used_slots,
        shapes: assumed.get(),
        is_synced: state.synclines.is_some(),
        uses_list: uses(Special::All) || uses(Special::AllQuoted),
        uses_count: uses(Special::Count),
        steps: steps.into(),
        pieces: pieces.into(),
        literals: literals.into(),
        choices: choices.into(),
        inlined: inlined.into(),
        exits: ops.iter().map(|_| Exits::default()).collect(),
        source: Box::new(Source {
            _charge: state
                .budget
                .charge(size_of_val(&*parts) + literals_size + ops.len() * SIZE_OF_OP),
            budget: state.budget.clone(),
            quotes: state.syntax.byte_quotes(),
            parts,
            spans,
            words,
        }),
    })
}

/// The body with `name` in place of `$0`, unless the result is too long.
fn parts_of(body: &Body, name: &[u8], state: &State) -> Option<Vec<Part>> {
    let mut parts = Vec::with_capacity(body.text().len().min(LONGEST_BODY));
    for (literal, parameter) in body.pieces(state).stretches() {
        if parts.len() + literal.len() + name.len() > LONGEST_BODY {
            return None;
        }
        parts.extend(as_parts(literal));
        match parameter {
            Some(Parameter::Special(Special::Name)) => parts.extend(as_parts(name)),
            _ => parts.extend(parameter.map(Part::Parameter)),
        }
    }
    Some(parts)
}

pub(super) fn as_parts(text: &[u8]) -> impl Iterator<Item = Part> {
    text.iter().copied().map(Part::Byte)
}

/// The text of `parts`, none of which is a parameter.
fn bytes_of(parts: &[Part]) -> impl Iterator<Item = u8> {
    parts.iter().map(|part| match *part {
        Part::Byte(byte) => byte,
        Part::Parameter(_) => 0,
    })
}

pub(super) fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Where a stretch of the body ends, and what is read after it, if that is known.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    end: usize,
    following: Option<Part>,
}

pub(super) struct Compiler<'a> {
    pub(super) state: &'a State<'a>,
    /// The body, and then the text of each call that is inlined.
    pub(super) parts: Vec<Part>,
    /// What may be assumed of the arguments, and what has been.
    shapes: Shapes,
    assumed: Cell<Shapes>,
    pub(super) may_inline: bool,
    pub(super) inlined: Vec<Inlined>,
    /// The serial numbers of the body, and of those that are being inlined in it.
    pub(super) enclosing: Vec<u64>,
    pub(super) ops: Vec<Op>,
    spans: Vec<Range<usize>>,
    choices: Vec<Choice>,
    literals: Vec<u8>,
    words: Vec<Vec<u8>>,
    /// The next part to read.
    at: usize,
    /// The parts before this index belong to some op.
    covered: usize,
    depth: usize,
}

impl Compiler<'_> {
    /// Adds an op that stands for all the parts read since the last op.
    pub(super) fn emit(&mut self, op: Op) {
        self.ops.push(op);
        self.spans.push(self.covered..self.at);
        self.covered = self.at;
    }

    pub(super) fn read_as(&mut self, end: usize, op: Op) {
        self.at = end;
        self.emit(op);
    }

    pub(super) fn class(&self, part: Part) -> Option<Class> {
        match part {
            Part::Byte(byte) => Some(self.state.syntax.class(byte)),
            Part::Parameter(_) => None,
        }
    }

    /// Assumes that a parameter has `shape`, if that is allowed. For `$*`, each argument has it.
    fn assume(&self, parameter: Parameter, shape: Shape) -> bool {
        let slot = match parameter {
            Parameter::Argument(index) if index < EACH.into() => index as u8,
            Parameter::Special(Special::All) => EACH,
            _ => return parameter == Parameter::Special(Special::Count),
        };
        let is_allowed = self.shapes.get(slot) >= shape;
        if is_allowed {
            (self.assumed).update(|assumed| assumed.with(slot, assumed.get(slot).max(shape)));
        }
        is_allowed
    }

    /// Assumes, if that is allowed, that a parameter means nothing outside quotes with `next` after
    /// it. The commas of `$*` keep their meaning.
    fn assume_text(&self, parameter: Parameter, next: Option<Part>) -> bool {
        let ends_word = matches!(next, Some(Part::Byte(byte)) if !is_in_word(byte));
        self.assume(parameter, Shape::Number) || (ends_word && self.assume(parameter, Shape::Words))
    }

    /// Whether `part`, outside quotes and with `next` after it, is text that means nothing.
    pub(super) fn is_inert(&self, part: Part, next: Option<Part>) -> bool {
        match part {
            Part::Byte(byte) => self.state.syntax.class(byte).is_text(),
            Part::Parameter(parameter) => {
                slot_of(parameter).is_some() && self.assume_text(parameter, next)
            }
        }
    }

    pub(super) fn peek(&self, at: usize, bounds: Bounds) -> Option<Part> {
        if at < bounds.end {
            Some(self.parts[at])
        } else {
            bounds.following
        }
    }

    fn skip(&self, from: usize, end: usize, test: impl Fn(u8) -> bool) -> usize {
        let passes = |part: &&Part| matches!(part, Part::Byte(byte) if test(*byte));
        from + self.parts[from.min(end)..end]
            .iter()
            .take_while(passes)
            .count()
    }

    /// Where an argument starts after the white space at `from`, unless a parameter could add more
    /// white space.
    fn argument_start(&self, from: usize, bounds: Bounds) -> Option<usize> {
        let start = self.skip(from, bounds.end, |byte| Class::fixed(byte) == Class::Space);
        match self.peek(start, bounds)? {
            Part::Byte(byte) => (Class::fixed(byte) != Class::Space).then_some(start),
            Part::Parameter(Parameter::Special(Special::AllQuoted)) => Some(start),
            Part::Parameter(parameter) => {
                let next = self.peek(start + 1, bounds).filter(|_| start < bounds.end);
                self.assume_text(parameter, next).then_some(start)
            }
        }
    }

    /// The end of the string that starts at `from`.
    pub(super) fn string_end(&self, from: usize, end: usize) -> Option<usize> {
        let (quotes, mut depth) = (self.state.syntax.byte_quotes(), 0);
        let closes = |part: &Part| {
            if let Part::Byte(byte) = *part {
                depth += i32::from(byte == quotes.open) - i32::from(byte == quotes.close);
            }
            depth == 0
        };
        Some(from + self.parts[from..end].iter().position(closes)? + 1)
    }

    /// The end of the line that `from` is on, if no parameter could end it sooner.
    fn line_end(&self, from: usize, end: usize) -> Option<usize> {
        let at = self.skip(from, end, |byte| byte != b'\n');
        (at < end && self.parts[at] == Part::Byte(b'\n')).then_some(at + 1)
    }

    fn stretch(&mut self, bounds: Bounds) {
        while self.at < bounds.end {
            let (at, part) = (self.at, self.parts[self.at]);
            let next = self.peek(at + 1, bounds);
            match (self.class(part), part) {
                (_, part) if self.is_inert(part, next) => self.verbatim(at + 1),
                (Some(Class::Word), _) => self.word(bounds),
                (Some(Class::Quote), _) => self.string(bounds),
                (Some(Class::Comma), _) => self.comma(bounds),
                (Some(Class::Open), _) => self.read_as(at + 1, Op::Open),
                (Some(Class::Close), _) => self.read_as(at + 1, Op::Close),
                (Some(Class::LineComment), _) => self.comment(bounds),
                (_, Part::Parameter(Parameter::Special(Special::AllQuoted))) => {
                    self.check_unsynced();
                    self.read_as(at + 1, Op::AllArguments)
                }
                (_, Part::Parameter(list @ Parameter::Special(Special::All)))
                    if self.assume_text(list, next) =>
                {
                    self.read_as(at + 1, Op::AllArguments)
                }
                (_, Part::Parameter(parameter)) => {
                    self.read_as(at + 1, slot_of(parameter).map_or(Op::Suspend, Op::Bare))
                }
                _ => self.read_as(at + 1, Op::Suspend),
            }
        }
    }

    /// Reads up to `end` as text that means nothing.
    fn verbatim(&mut self, end: usize) {
        while self.at < end {
            self.at += 1;
            match self.parts[self.at - 1] {
                Part::Byte(_) => {
                    let start = self.at - 1;
                    self.at = self.skip(start, end, |_| true);
                    self.add_text(start..self.at);
                }
                Part::Parameter(Parameter::Special(list @ (Special::All | Special::AllQuoted))) => {
                    self.emit(Op::List(list))
                }
                Part::Parameter(parameter) => {
                    self.emit(slot_of(parameter).map_or(Op::Suspend, Op::Argument))
                }
            }
        }
    }

    fn add_text(&mut self, span: Range<usize>) {
        // A branch starts after an op of another kind, so nothing jumps into the middle of a text.
        if !matches!(self.ops.last(), Some(Op::Text(_))) {
            self.emit(Op::Text(Literal {
                start: self.literals.len() as Index,
                length: 0,
            }));
        }
        if let Some(Op::Text(literal)) = self.ops.last_mut() {
            literal.length += span.len() as Index;
        }
        self.literals.extend(bytes_of(&self.parts[span]));
        self.extend_last_span();
    }

    fn extend_last_span(&mut self) {
        if let Some(span) = self.spans.last_mut() {
            (span.end, self.covered) = (self.at, self.at);
        }
    }

    fn string(&mut self, bounds: Bounds) {
        let Some(end) = self.string_end(self.at, bounds.end) else {
            return self.read_as(bounds.end, Op::Suspend);
        };
        if self.at + 2 == end || self.skip(self.at, end, |byte| byte != b'\n') < end {
            self.check_unsynced();
        }
        self.at += 1;
        if self.at + 1 == end {
            // An empty string still parts two words, so an op must stand for it.
            self.add_text(0..0);
        }
        self.verbatim(end - 1);
        self.at = end;
        self.extend_last_span();
    }

    /// Comes before a string that is empty or may have several lines, which `-s` does not write as
    /// it writes other text.
    fn check_unsynced(&mut self) {
        if self.state.synclines.is_some() {
            self.emit(Op::Unsynced);
        }
    }

    /// A comment is only text, unless a parameter could end it or it could unbalance an argument.
    fn comment(&mut self, bounds: Bounds) {
        let Some(end) = (self.at..bounds.end).find(|&at| self.parts[at] == Part::Byte(b'\n'))
        else {
            return self.read_as(bounds.end, Op::Suspend);
        };
        let is_text = self.parts[self.at..end].iter().all(|&part| match part {
            Part::Byte(_) => !matches!(self.class(part), Some(Class::Quote | Class::CloseQuote)),
            Part::Parameter(parameter) => self.assume(parameter, Shape::Line),
        });
        if is_text {
            self.verbatim(end + 1);
        } else {
            self.read_as(end, Op::Suspend);
        }
    }

    fn comma(&mut self, bounds: Bounds) {
        let Some(end) = self.argument_start(self.at + 1, bounds) else {
            return self.read_as(self.at + 1, Op::Suspend);
        };
        let literal = Literal {
            start: self.literals.len() as Index,
            length: (end - self.at) as Index,
        };
        self.literals.extend(bytes_of(&self.parts[self.at..end]));
        self.read_as(end, Op::Comma(literal));
    }

    fn word(&mut self, bounds: Bounds) {
        let end = self.skip(self.at, bounds.end, is_in_word);
        let has_arguments = match self.peek(end, bounds) {
            Some(Part::Byte(b'(')) if end < bounds.end => true,
            Some(Part::Byte(byte)) if byte != b'(' && !is_in_word(byte) => false,
            Some(Part::Parameter(Parameter::Special(Special::AllQuoted))) => false,
            _ => return self.read_as(end, Op::Suspend),
        };
        let word: Vec<_> = bytes_of(&self.parts[self.at..end]).collect();
        match self.state.symbols.find(&word) {
            Some(symbol) if has_arguments => self.call(symbol, end, bounds),
            Some(symbol) => match self.line_end(end, bounds.end) {
                Some(end) if self.builtin(symbol).is_some_and(Builtin::is_dnl) => {
                    self.read_as(end, Op::Dnl(symbol))
                }
                _ => self.read_as(end, Op::Name(symbol)),
            },
            None => {
                self.words.push(word);
                self.verbatim(end);
            }
        }
    }

    fn builtin(&self, symbol: Symbol) -> Option<&'static Builtin> {
        self.state.symbols.definition(symbol)?.builtin()
    }

    fn call(&mut self, symbol: Symbol, parenthesis: usize, bounds: Bounds) {
        let Some(start) = self.argument_start(parenthesis + 1, bounds) else {
            return self.read_as(parenthesis + 1, Op::Suspend);
        };
        if let Some(wrapper) = self.wrapper(symbol, start, bounds) {
            return self.inline(symbol, start, wrapper, bounds);
        }
        self.read_as(start, Op::Call(symbol));
        if self.depth < DEEPEST
            && let Some(conditional) = self.builtin(symbol).and_then(Builtin::conditional)
            && let Some(arguments) = self.arguments(start, bounds)
            && conditional.takes_quietly(arguments.len())
        {
            let (mut branches, mut is_rest_settled) = (vec![false; arguments.len()], true);
            for (index, span) in arguments.iter().enumerate().rev() {
                branches[index] = is_rest_settled
                    && conditional.is_branch(index, arguments.len())
                    && self.is_one_string(span);
                is_rest_settled &= branches[index] || self.is_settled(span.clone());
            }
            self.depth += 1;
            self.conditional(conditional, &arguments, &branches, bounds);
            self.depth -= 1;
        }
    }

    /// The arguments of a call, the first of which starts at `first`, if the call's end is in
    /// sight.
    pub(super) fn arguments(&self, first: usize, bounds: Bounds) -> Option<Vec<Range<usize>>> {
        let (mut spans, mut start, mut at, mut parentheses) = (Vec::new(), first, first, 0);
        loop {
            at = match (self.class(*self.parts[..bounds.end].get(at)?), parentheses) {
                (Some(Class::Quote), _) => self.string_end(at, bounds.end)?,
                (Some(Class::LineComment), _) => return None,
                (Some(Class::Comma), 0) => {
                    spans.push(start..at);
                    start = self.skip(at + 1, bounds.end, |byte| {
                        Class::fixed(byte) == Class::Space
                    });
                    start
                }
                (Some(Class::Close), 0) => {
                    spans.push(start..at);
                    return Some(spans);
                }
                (class, _) => {
                    parentheses += i32::from(class == Some(Class::Open))
                        - i32::from(class == Some(Class::Close));
                    at + 1
                }
            };
        }
    }

    /// Whether an argument is only quoted or inert text, so that it can neither call a macro nor
    /// suspend the compiled body.
    fn is_settled(&self, Range { mut start, end }: Range<usize>) -> bool {
        let is_list =
            |&part| matches!(part, Part::Parameter(parameter) if slot_of(parameter).is_none());
        if self.parts[start..end].iter().any(is_list) {
            return false;
        }
        while start < end {
            start = match (self.class(self.parts[start]), self.parts[start]) {
                (Some(Class::Quote), _) => self.string_end(start, end).unwrap_or(end),
                (_, part) if self.is_inert(part, Some(self.parts[start + 1])) => start + 1,
                _ => return false,
            };
        }
        true
    }

    fn is_one_string(&self, span: &Range<usize>) -> bool {
        self.class(self.parts[span.start]) == Some(Class::Quote)
            && self.string_end(span.start, span.end) == Some(span.end)
    }

    /// Reads the rest of a call, if some of its `arguments` are `branches` to jump to.
    fn conditional(
        &mut self,
        conditional: Conditional,
        arguments: &[Range<usize>],
        branches: &[bool],
        bounds: Bounds,
    ) {
        let (Some(first), Some(last)) = (
            branches.iter().position(|&is_branch| is_branch),
            arguments.last(),
        ) else {
            return;
        };
        self.stretch_to(arguments[first].start);
        self.emit(Op::Expect(first as Index));
        for (span, _) in arguments
            .iter()
            .zip(branches)
            .filter(|(_, is_branch)| **is_branch)
        {
            self.stretch_to(span.start);
            self.at = span.end;
        }
        self.stretch_to(last.end);
        let (choice, end) = (self.choices.len(), last.end + 1);
        self.choices.push(Choice {
            conditional,
            branches: vec![None; arguments.len()].into(),
            after: 0,
        });
        self.read_as(end, Op::Choose(choice as Index));

        let (following, mut jumps) = (self.peek(end, bounds), Vec::new());
        for (index, span) in arguments.iter().enumerate() {
            if branches[index] {
                self.choices[choice].branches[index] = Some(self.ops.len() as Index);
                jumps.push(self.branch(span.start + 1..span.end - 1, following));
            }
        }
        self.choices[choice].after = self.ops.len() as Index;
        self.join(&jumps, end);
    }

    /// Reads `span`, which is reached only by a jump, and tells where the jump out of it is.
    pub(super) fn branch(&mut self, span: Range<usize>, following: Option<Part>) -> usize {
        (self.at, self.covered) = (span.start, span.start);
        self.stretch(Bounds {
            end: span.end,
            following,
        });
        self.jump_ahead()
    }

    /// Adds a jump whose target [`Self::join`] fills in, and tells where it is.
    pub(super) fn jump_ahead(&mut self) -> usize {
        self.emit(Op::Jump(0));
        self.ops.len() - 1
    }

    /// Aims the `jumps` at the next op, and goes on reading at `end`.
    pub(super) fn join(&mut self, jumps: &[usize], end: usize) {
        let after = Op::Jump(self.ops.len() as Index);
        jumps.iter().for_each(|&at| self.ops[at] = after);
        (self.at, self.covered) = (end, end);
    }

    pub(super) fn stretch_to(&mut self, end: usize) {
        self.stretch(Bounds {
            end,
            following: Some(self.parts[end]),
        });
    }

    /// Aims each jump at its final target. A call that `Return` then follows is a tail call, and
    /// takes no space.
    fn shorten_jumps(&mut self) {
        for at in (0..self.ops.len()).rev() {
            if let Op::Jump(target) = self.ops[at]
                && let Op::Jump(_) | Op::Return = self.ops[target as usize]
            {
                self.ops[at] = self.ops[target as usize];
            }
        }
        for choice in &mut self.choices {
            for start in choice
                .branches
                .iter_mut()
                .flatten()
                .chain([&mut choice.after])
            {
                if let Op::Jump(target) = self.ops[usize::from(*start)] {
                    *start = target;
                }
            }
        }
    }
}
