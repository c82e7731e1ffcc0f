//! The general matcher: a depth-first walk of the program, with an explicit stack.
//!
//! Choices are tried in order of preference, and a match replaces an earlier one only if it is
//! longer. So the groups are those of the most preferred among the longest matches. GNU makes one
//! exception: a match that passes an anchor after its last byte loses to one that does not, so on
//! `abx` the first group of `\(.*\)\(x\|$\)` is `ab`.
//!
//! Without back-references, what can follow a choice depends only on the position in the text.
//! Each choice is therefore tried once at each position, over all the starts of a search, which
//! bounds the work by pattern × text and ends loops that match nothing. With back-references that
//! does not hold: a loop ends at an empty round, and a budget of steps ends the search.

use std::ops::Range;

use super::TooComplex;
use super::program::{ByteSet, Op, Program};
use super::strategy::Starts;

/// The steps that a search with back-references may take, and how many more for each byte of text.
const STEPS: usize = 50_000_000;
const STEPS_PER_BYTE: usize = 100;
/// The most entries on the stack, and words in the table of tried choices: 512 MiB of each.
const MAX_FRAMES: usize = 1 << 24;
const MAX_TRIED_WORDS: usize = 1 << 26;

/// In a slot: the group has not matched.
const UNSET: usize = usize::MAX;

/// Something to do on the way back.
#[derive(Debug)]
enum Frame {
    /// Go on from `pc` at each position from `high` down to `low`.
    Resume {
        pc: usize,
        low: usize,
        high: usize,
    },
    Restore {
        slot: usize,
        value: usize,
    },
    RestoreAnchor(Option<usize>),
}

/// A bit for each choice at each position. It covers only the stretch of text being worked on,
/// so a search never pays for text that it does not look at.
#[derive(Debug, Default)]
struct Tried {
    words: Vec<u64>,
    base: usize,
    forks: usize,
}

impl Tried {
    fn reset(&mut self, forks: usize, base: usize) {
        self.words.clear();
        (self.forks, self.base) = (forks, base);
    }

    /// Forgets everything if it all lies before `start`.
    fn advance(&mut self, start: usize) {
        if (start - self.base).saturating_mul(self.forks) >= self.words.len() * 64 {
            self.reset(self.forks, start);
        }
    }

    /// Records a try, and says whether it is the first.
    #[inline]
    fn insert(&mut self, fork: usize, at: usize) -> Result<bool, TooComplex> {
        let row = (at - self.base).saturating_mul(self.forks);
        let bit = row.saturating_add(fork);
        let (index, mask) = (bit / 64, 1 << (bit % 64));
        if index >= self.words.len() {
            if index >= MAX_TRIED_WORDS {
                return Err(TooComplex);
            }
            self.words.resize(index + 1, 0);
        }
        let first = self.words[index] & mask == 0;
        self.words[index] |= mask;
        Ok(first)
    }
}

#[derive(Debug, Default)]
pub(super) struct Backtracker {
    stack: Vec<Frame>,
    tried: Tried,
    /// The start and end of each group on the current path.
    slots: Vec<usize>,
    /// `slots` as they were at the best match.
    best: Vec<usize>,
    /// Where the current path last passed an anchor. Kept only if `anchor_ties` is set.
    anchor: Option<usize>,
    anchor_ties: bool,
    /// The steps left, if the program has back-references.
    budget: Option<usize>,
}

impl Backtracker {
    pub(super) fn search(
        &mut self,
        program: &Program,
        starts: &Starts,
        text: &[u8],
        mut from: usize,
    ) -> Result<Option<Range<usize>>, TooComplex> {
        self.stack.clear();
        (self.anchor, self.anchor_ties) = (None, program.has_anchor_ties);
        let forks = program.forks << usize::from(self.anchor_ties);
        self.tried.reset(forks, from);
        self.slots.clear();
        self.slots.resize(2 * program.groups, UNSET);
        let steps = STEPS.saturating_add(text.len().saturating_mul(STEPS_PER_BYTE));
        self.budget = program.has_back_references.then_some(steps);
        while let Some(start) = starts.next(text, from) {
            self.tried.advance(start);
            if let Some(end) = self.longest(&program.ops, text, start)? {
                return Ok(Some(start..end));
            }
            from = start + 1;
        }
        Ok(None)
    }

    /// Group `n` of the last match, counting from 1.
    pub(super) fn group(&self, n: usize) -> Option<Range<usize>> {
        captured(&self.best, n)
    }

    /// The end of the longest match at `start`. Failure leaves the stack and slots as they were.
    fn longest(
        &mut self,
        ops: &[Op],
        text: &[u8],
        start: usize,
    ) -> Result<Option<usize>, TooComplex> {
        let mut best = None;
        let mut next = Some((0, start));
        while let Some((pc, at)) = next {
            let end = self.follow(ops, text, pc, at)?;
            let rank = end.map(|end| (end, self.anchor != Some(end)));
            if rank > best {
                best = rank;
                self.best.clone_from(&self.slots);
                if rank == Some((text.len(), true)) {
                    break;
                }
            }
            next = self.back_up();
        }
        Ok(best.map(|(end, _)| end))
    }

    /// Undoes the path as far as its last open choice, and returns where that goes on.
    fn back_up(&mut self) -> Option<(usize, usize)> {
        loop {
            match self.stack.pop()? {
                Frame::Restore { slot, value } => self.slots[slot] = value,
                Frame::RestoreAnchor(anchor) => self.anchor = anchor,
                Frame::Resume { pc, low, high } => {
                    if low < high {
                        let high = high - 1;
                        self.stack.push(Frame::Resume { pc, low, high });
                    }
                    return Some((pc, high));
                }
            }
        }
    }

    /// Follows one path until it fails or matches, leaving the other choices on the stack.
    fn follow(
        &mut self,
        ops: &[Op],
        text: &[u8],
        mut pc: usize,
        mut at: usize,
    ) -> Result<Option<usize>, TooComplex> {
        loop {
            self.spend(1)?;
            let op = &ops[pc];
            pc += 1;
            match *op {
                Op::Byte(byte) if text.get(at) == Some(&byte) => at += 1,
                Op::Set(ref set) if text.get(at).is_some_and(|&byte| set.contains(byte)) => at += 1,
                Op::Anchor(anchor) if anchor.holds(text, at) => self.pass_anchor(at)?,
                Op::Star { ref set, fork } if self.may_try(fork, at)? => {
                    let end = self.run_end(set, fork, text, at)?;
                    if end > at {
                        self.postpone(pc, at, end - 1)?;
                    }
                    at = end;
                }
                Op::Split { other, fork } if self.may_try(fork, at)? => {
                    self.postpone(other, at, at)?;
                }
                Op::Repeat { body, group, fork } if self.may_try(fork, at)? => {
                    if captured(&self.slots, group).is_some_and(|round| !round.is_empty()) {
                        self.postpone(pc, at, at)?;
                        pc = body;
                    }
                }
                Op::Open(group) => self.save(2 * group - 2, at)?,
                Op::Close(group) => self.save(2 * group - 1, at)?,
                Op::BackReference(group) => match self.repeated(group, text, at)? {
                    Some(length) => at += length,
                    None => return Ok(None),
                },
                Op::Jump(target) => pc = target,
                Op::Nothing => {}
                Op::Match => return Ok(Some(at)),
                _ => return Ok(None),
            }
        }
    }

    /// The end of the run of `set` at `at`, short of any position where this star has been before.
    fn run_end(
        &mut self,
        set: &ByteSet,
        fork: usize,
        text: &[u8],
        at: usize,
    ) -> Result<usize, TooComplex> {
        let mut end = at;
        while text.get(end).is_some_and(|&byte| set.contains(byte))
            && self.may_try(fork, end + 1)?
        {
            end += 1;
        }
        Ok(end)
    }

    /// The length of `group`, if its text comes again at `at`.
    fn repeated(
        &mut self,
        group: usize,
        text: &[u8],
        at: usize,
    ) -> Result<Option<usize>, TooComplex> {
        let Some(wanted) = captured(&self.slots, group).and_then(|range| text.get(range)) else {
            return Ok(None);
        };
        // Comparing is far cheaper by the byte than stepping, but it is not free.
        self.spend(wanted.len() / 256)?;
        Ok(text[at..].starts_with(wanted).then_some(wanted.len()))
    }

    #[inline]
    fn may_try(&mut self, fork: usize, at: usize) -> Result<bool, TooComplex> {
        match self.budget {
            Some(_) => Ok(true),
            // Arriving with and without an anchor just behind are different tries.
            None if self.anchor == Some(at) => self.tried.insert(self.tried.forks / 2 + fork, at),
            None => self.tried.insert(fork, at),
        }
    }

    #[inline]
    fn spend(&mut self, steps: usize) -> Result<(), TooComplex> {
        if let Some(left) = &mut self.budget {
            *left = left.checked_sub(steps).ok_or(TooComplex)?;
        }
        Ok(())
    }

    fn postpone(&mut self, pc: usize, low: usize, high: usize) -> Result<(), TooComplex> {
        self.push(Frame::Resume { pc, low, high })
    }

    fn save(&mut self, slot: usize, at: usize) -> Result<(), TooComplex> {
        let value = std::mem::replace(&mut self.slots[slot], at);
        self.push(Frame::Restore { slot, value })
    }

    fn pass_anchor(&mut self, at: usize) -> Result<(), TooComplex> {
        if !self.anchor_ties {
            return Ok(());
        }
        let before = self.anchor.replace(at);
        self.push(Frame::RestoreAnchor(before))
    }

    fn push(&mut self, frame: Frame) -> Result<(), TooComplex> {
        if self.stack.len() == MAX_FRAMES {
            return Err(TooComplex);
        }
        self.stack.push(frame);
        Ok(())
    }
}

fn captured(slots: &[usize], group: usize) -> Option<Range<usize>> {
    match *slots.get(2 * group - 2..2 * group)? {
        [start, end] if end != UNSET => Some(start..end),
        _ => None,
    }
}
