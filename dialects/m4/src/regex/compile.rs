//! Turns a pattern into a program, in one pass and without recursion.
//!
//! Whether a group is optional, or a branch has a successor, shows only after its code is written.
//! So each starts with an `Op::Nothing` that can become a `Split`, and no code is ever moved or
//! copied: time and size are linear in the pattern. Only an interval, `{m,n}`, writes its operand
//! several times.

use std::mem;

use super::characters::{CharSet, Encoding, decode};
use super::interval::{self, Interval};
use super::program::{Anchor, Op, Program};
use super::{CompileError, Notation, Syntax, bracket};

/// Nested intervals multiply, so a short pattern could otherwise fill memory.
const MOST_OPS: usize = 1 << 18;

type Result<T = ()> = std::result::Result<T, CompileError>;

/// The program, and the bytes of memory that it takes, which are at most `room`.
pub(super) fn compile(pattern: &[u8], syntax: Syntax, room: usize) -> Result<(Program, usize)> {
    let mut compiler = Compiler {
        rest: pattern,
        syntax,
        room,
        ..Compiler::default()
    };
    compiler.program.encoding = syntax.encoding;
    compiler.emit(Op::Nothing);
    while !compiler.rest.is_empty() {
        compiler.token()?;
        compiler.check_room(0)?;
    }
    if !compiler.outer.is_empty() {
        return Err("Unmatched ( or \\(".into());
    }
    compiler.end_alternatives();
    compiler.emit(Op::Match);
    compiler.program.has_anchor_ties = has_anchor_ties(&compiler.program);
    compiler.program.ops.shrink_to_fit();
    let size = compiler.size();
    Ok((compiler.program, size))
}

/// The anchors that open and close a pattern decide no ties, which spares `^\(.*\)$` the cost.
fn has_anchor_ties(program: &Program) -> bool {
    let [_, _, inner @ .., _, Op::Match] = &program.ops[..] else {
        return false;
    };
    program.groups > 0 && inner.iter().any(|op| matches!(op, Op::Anchor(_)))
}

/// A group that is still open, or the pattern as a whole.
#[derive(Default)]
struct Level {
    group: usize,
    /// The room for a `Split` before the group.
    start: usize,
    /// The room for a `Split` before the current branch.
    branch: usize,
    /// The jumps that end the earlier branches.
    exits: Vec<usize>,
    /// The first branch was empty. GNU tries it after the second, so it is not written yet.
    owes_empty_branch: bool,
    /// `Compiler::closed` where the group began.
    closed_before: u16,
    /// The groups closed in the earlier branches.
    closed_in_branches: u16,
}

/// What a run of `*`, `+` and `?` comes to.
#[derive(Clone, Copy, Default)]
struct Repetition {
    optional: bool,
    many: bool,
}

impl Repetition {
    /// How each copy of an interval's operand is repeated: `a{2,4}` is `aaa?a?`.
    fn spell_out(Interval { least, most }: Interval) -> impl Iterator<Item = Self> {
        let repetition = move |copy| Self {
            optional: copy >= least,
            many: copy >= least && most.is_none(),
        };
        (0..most.unwrap_or(least + 1)).map(repetition)
    }
}

#[derive(Default)]
struct Compiler<'a> {
    rest: &'a [u8],
    syntax: Syntax,
    program: Program,
    /// The bytes of memory that the program may take, and those that its sets do.
    room: usize,
    size_of_sets: usize,
    level: Level,
    outer: Vec<Level>,
    /// The groups that a back-reference may name here, a bit for each.
    closed: u16,
}

impl Compiler<'_> {
    fn here(&self) -> usize {
        self.program.ops.len()
    }

    fn emit(&mut self, op: Op) -> usize {
        self.program.ops.push(op);
        self.here() - 1
    }

    fn fork(&mut self) -> usize {
        self.program.forks += 1;
        self.program.forks - 1
    }

    /// Makes the room at `room` a choice between what follows it and what is written next.
    fn split_at(&mut self, room: usize) {
        let (other, fork) = (self.here(), self.fork());
        self.program.ops[room] = Op::Split { other, fork };
    }

    fn at_branch_start(&self) -> bool {
        self.here() == self.level.branch + 1
    }

    fn at_branch_end(&self) -> bool {
        matches!(self.rest, [] | [b'\\', b'|' | b')', ..])
    }

    /// An atom takes the `*`, `+` and `?` after it, so any that get here stand for themselves.
    fn token(&mut self) -> Result {
        let is_extended = self.syntax.notation == Notation::Extended;
        let token = self.rest;
        self.rest = &token[1..];
        match token[0] {
            b'\\' => self.escape()?,
            byte @ (b'(' | b')' | b'|') if is_extended => self.structure(byte)?,
            b'^' if is_extended || self.at_branch_start() => self.anchor(Anchor::LineStart),
            b'$' if is_extended || self.at_branch_end() => self.anchor(Anchor::LineEnd),
            b'.' => self.set(CharSet::dot())?,
            b'[' => {
                let bracket = bracket::parse(&mut self.rest, self.syntax)?;
                if bracket.has_range || !bracket.set.is_ascii() {
                    self.start_between_characters();
                }
                self.set(bracket.set)?;
            }
            _ => self.literal(token)?,
        }
        Ok(())
    }

    fn escape(&mut self) -> Result {
        let token = self.rest;
        match *self.rest.split_off_first().ok_or("Trailing backslash")? {
            byte @ (b'(' | b')' | b'|') if self.syntax.notation == Notation::Emacs => {
                self.structure(byte)?
            }
            digit @ b'1'..=b'9' => self.back_reference(usize::from(digit - b'0'))?,
            b'w' => self.class(CharSet::word())?,
            b'W' => self.class(CharSet::word().complement())?,
            b's' => self.class(CharSet::space())?,
            b'S' => self.class(CharSet::space().complement())?,
            b'<' => self.anchor(Anchor::WordStart),
            b'>' => self.anchor(Anchor::WordEnd),
            b'b' => self.anchor(Anchor::WordEdge),
            b'B' => self.anchor(Anchor::NotWordEdge),
            b'`' => self.anchor(Anchor::TextStart),
            b'\'' => self.anchor(Anchor::TextEnd),
            _ => self.literal(token)?,
        }
        Ok(())
    }

    /// Writes the character that starts `token`, whose first byte has been read.
    fn literal(&mut self, token: &[u8]) -> Result {
        let is_wide = self.syntax.encoding == Encoding::Utf8 && !token[0].is_ascii();
        let Some(character) = is_wide.then(|| decode(token)).flatten() else {
            return self.atom(Op::Byte(token[0]));
        };
        let length = character.len_utf8();
        self.rest = &self.rest[length - 1..];
        if let [b'*' | b'+' | b'?' | b'{', ..] = self.rest {
            let mut set = CharSet::default();
            set.add_range(character..=character);
            return self.set(set);
        }
        self.program
            .ops
            .extend(token[..length].iter().copied().map(Op::Byte));
        Ok(())
    }

    fn class(&mut self, set: CharSet) -> Result {
        self.start_between_characters();
        self.set(set)
    }

    fn set(&mut self, set: CharSet) -> Result {
        if self.syntax.encoding == Encoding::Bytes || set.is_ascii() {
            return self.atom(Op::Set(set.bytes));
        }
        self.size_of_sets += set.size();
        self.program.sets.push(set);
        self.atom(Op::Char(self.program.sets.len() - 1))
    }

    fn start_between_characters(&mut self) {
        self.program.starts_between_characters = self.syntax.encoding == Encoding::Utf8;
    }

    fn structure(&mut self, operator: u8) -> Result {
        match operator {
            b'(' => self.open_group(),
            b'|' => self.alternative(),
            _ => self.close_group()?,
        }
        Ok(())
    }

    fn anchor(&mut self, anchor: Anchor) {
        if anchor.looks_at_words() {
            self.start_between_characters();
        }
        self.emit(Op::Anchor(anchor));
    }

    fn repetition(&mut self) -> Repetition {
        let mut repetition = Repetition::default();
        while let [operator @ (b'*' | b'+' | b'?'), rest @ ..] = self.rest {
            repetition.optional |= *operator != b'+';
            repetition.many |= *operator != b'?';
            self.rest = rest;
        }
        repetition
    }

    fn interval(&mut self) -> Result<Option<Interval>> {
        match self.syntax.notation {
            Notation::Emacs => Ok(None),
            Notation::Extended => Ok(interval::parse(&mut self.rest)?),
        }
    }

    fn size(&self) -> usize {
        size_of_val(&*self.program.ops) + self.size_of_sets
    }

    /// Fails unless the program fits in memory with `copies` more ops, which an interval asks for.
    fn check_room(&self, copies: usize) -> Result {
        if copies > 0 && self.here() + copies > MOST_OPS {
            Err("Regular expression too big".into())
        } else if self.size() + size_of_val(&*self.outer) + copies * size_of::<Op>() > self.room {
            Err(CompileError::Memory)
        } else {
            Ok(())
        }
    }

    /// Writes a `Byte`, `Set` or `Char` with its repetition.
    fn atom(&mut self, op: Op) -> Result {
        let Some(interval) = self.interval()? else {
            let repetition = self.repetition();
            self.repeat_atom(op, repetition);
            return Ok(());
        };
        for repetition in Repetition::spell_out(interval) {
            self.check_room(1)?;
            self.repeat_atom(op, repetition);
        }
        Ok(())
    }

    fn repeat_atom(&mut self, op: Op, Repetition { optional, many }: Repetition) {
        if !optional {
            self.emit(op);
        } else if !many {
            let room = self.emit(Op::Nothing);
            self.emit(op);
            self.split_at(room);
        }
        if many && let Some(set) = op.consumes() {
            let fork = self.fork();
            self.emit(Op::Star { set, fork });
        } else if many && let Op::Char(set) = op {
            let fork = self.fork();
            self.emit(Op::CharStar { set, fork });
        }
    }

    fn back_reference(&mut self, group: usize) -> Result {
        if self.closed & group_bit(group) == 0 {
            return Err("Invalid back reference".into());
        }
        self.program.has_back_references = true;
        let start = self.emit(Op::Nothing);
        self.emit(Op::BackReference(group));
        self.repeat_from(start, group)
    }

    /// Applies any repetition to the code after the room at `start`, which is as long as `group`.
    fn repeat_from(&mut self, start: usize, group: usize) -> Result {
        let Some(interval) = self.interval()? else {
            let repetition = self.repetition();
            self.repeat_code(start, group, repetition);
            return Ok(());
        };
        let code = self.program.ops.split_off(start);
        for repetition in Repetition::spell_out(interval) {
            self.check_room(code.len())?;
            let copy = self.here();
            for &op in &code {
                let op = op.moved(copy - start, || self.fork());
                self.emit(op);
            }
            self.repeat_code(copy, group, repetition);
        }
        Ok(())
    }

    fn repeat_code(
        &mut self,
        start: usize,
        group: usize,
        Repetition { optional, many }: Repetition,
    ) {
        if many {
            let (body, fork) = (start + 1, self.fork());
            self.emit(Op::Repeat { body, group, fork });
        }
        if optional {
            self.split_at(start);
        }
    }

    fn open_group(&mut self) {
        self.program.groups += 1;
        let group = self.program.groups;
        let start = self.emit(Op::Nothing);
        self.emit(Op::Open(group));
        let level = Level {
            group,
            start,
            branch: self.emit(Op::Nothing),
            closed_before: self.closed,
            ..Level::default()
        };
        self.outer.push(mem::replace(&mut self.level, level));
    }

    fn close_group(&mut self) -> Result {
        let outer = self.outer.pop().ok_or("Unmatched ) or \\)")?;
        self.end_alternatives();
        let level = mem::replace(&mut self.level, outer);
        self.closed |= level.closed_in_branches | group_bit(level.group);
        self.emit(Op::Close(level.group));
        self.repeat_from(level.start, level.group)
    }

    fn alternative(&mut self) {
        self.level.closed_in_branches |= mem::replace(&mut self.closed, self.level.closed_before);
        if mem::take(&mut self.level.owes_empty_branch) {
            self.next_branch();
        } else if self.level.exits.is_empty() && self.at_branch_start() {
            self.level.owes_empty_branch = true;
            return;
        }
        self.next_branch();
    }

    fn next_branch(&mut self) {
        let exit = self.emit(Op::Nothing);
        self.level.exits.push(exit);
        self.split_at(self.level.branch);
        self.level.branch = self.emit(Op::Nothing);
    }

    fn end_alternatives(&mut self) {
        if self.level.owes_empty_branch {
            self.next_branch();
        }
        let end = self.here();
        for &exit in &self.level.exits {
            self.program.ops[exit] = Op::Jump(end);
        }
    }
}

/// Back-references reach only the first nine groups.
fn group_bit(group: usize) -> u16 {
    if group <= 9 { 1 << group } else { 0 }
}
