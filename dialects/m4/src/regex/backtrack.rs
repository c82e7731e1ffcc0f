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

use macrobox_kernel::limits::{Exceeded, Interrupt};

use super::SearchError;
use super::characters::{ByteSet, CharSet, character_start};
use super::program::{Op, Program};

/// The steps that a search with back-references may take, and how many more for each byte of text.
const STEPS: u64 = 50_000_000;
const STEPS_PER_BYTE: u64 = 100;
/// The steps between two looks at the limit on time.
const STEPS_PER_POLL: u64 = 1 << 16;
/// Scratch space beyond this many bytes is not kept for the next search.
const KEPT_SPACE: usize = 64 << 10;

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
        /// Whether the positions inside a UTF-8 character are left out.
        by_characters: bool,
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
    most_words: usize,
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
    fn insert(&mut self, fork: usize, at: usize) -> Result<bool, SearchError> {
        let row = (at - self.base).saturating_mul(self.forks);
        let bit = row.saturating_add(fork);
        let (index, mask) = (bit / 64, 1 << (bit % 64));
        if index >= self.words.len() {
            if index >= self.most_words {
                return Err(Exceeded::Memory.into());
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
    has_back_references: bool,
    /// The ops that all searches have run, and the bytes that their stars have taken.
    pub(super) steps: u64,
    /// The count of steps at which this search is given up.
    most_steps: u64,
    /// The count of steps at which `most_steps` and the interrupt are next looked at.
    next_poll: u64,
    pub(super) interrupt: Interrupt,
    most_frames: usize,
}

impl Backtracker {
    /// Readies a search of `text` from `from` on, which may take `room` bytes of memory.
    pub(super) fn begin(&mut self, program: &Program, text: &[u8], from: usize, room: usize) {
        self.stack.clear();
        (self.anchor, self.anchor_ties) = (None, program.has_anchor_ties);
        let forks = program.forks << usize::from(self.anchor_ties);
        self.tried.reset(forks, from);
        self.slots.clear();
        self.slots.resize(2 * program.groups, UNSET);
        self.has_back_references = program.has_back_references;
        self.most_steps = match self.has_back_references {
            true => self.steps + STEPS + text.len() as u64 * STEPS_PER_BYTE,
            false => u64::MAX,
        };
        // The stack and the table each get half, and may be twice as large as what they hold.
        let share = room.max(KEPT_SPACE) / 4;
        self.most_frames = share / size_of::<Frame>();
        self.tried.most_words = share / size_of::<u64>();
    }

    /// Gives back the memory of a search that needed much.
    pub(super) fn end(&mut self) {
        if self.stack.capacity() > KEPT_SPACE / size_of::<Frame>() {
            self.stack = Vec::new();
        }
        if self.tried.words.capacity() > KEPT_SPACE / size_of::<u64>() {
            self.tried.words = Vec::new();
        }
    }

    /// Group `n` of the last match, counting from 1.
    pub(super) fn group(&self, n: usize) -> Option<Range<usize>> {
        captured(&self.best, n)
    }

    /// The end of the longest match at `start`. If there is none, the stack and the slots are left
    /// as they were, ready for a later start.
    pub(super) fn longest(
        &mut self,
        program: &Program,
        text: &[u8],
        start: usize,
    ) -> Result<Option<usize>, SearchError> {
        self.tried.advance(start);
        let mut best = None;
        let mut next = Some((0, start));
        while let Some((pc, at)) = next {
            let end = self.follow(program, text, pc, at)?;
            let rank = end.map(|end| (end, self.anchor != Some(end)));
            if rank > best {
                best = rank;
                self.best.clone_from(&self.slots);
                if rank == Some((text.len(), true)) {
                    break;
                }
            }
            next = self.back_up(text);
        }
        Ok(best.map(|(end, _)| end))
    }

    /// Undoes the path as far as its last open choice, and returns where that goes on.
    fn back_up(&mut self, text: &[u8]) -> Option<(usize, usize)> {
        loop {
            match self.stack.pop()? {
                Frame::Restore { slot, value } => self.slots[slot] = value,
                Frame::RestoreAnchor(anchor) => self.anchor = anchor,
                Frame::Resume {
                    pc,
                    low,
                    mut high,
                    by_characters,
                } => {
                    if by_characters {
                        high = character_start(text, high);
                    }
                    if low < high {
                        let high = high - 1;
                        self.stack.push(Frame::Resume {
                            pc,
                            low,
                            high,
                            by_characters,
                        });
                    }
                    return Some((pc, high));
                }
            }
        }
    }

    /// Follows one path until it fails or matches, leaving the other choices on the stack.
    fn follow(
        &mut self,
        program: &Program,
        text: &[u8],
        mut pc: usize,
        mut at: usize,
    ) -> Result<Option<usize>, SearchError> {
        loop {
            self.spend(1)?;
            let op = &program.ops[pc];
            pc += 1;
            match *op {
                Op::Byte(byte) if text.get(at) == Some(&byte) => at += 1,
                Op::Set(ref set) if text.get(at).is_some_and(|&byte| set.contains(byte)) => at += 1,
                Op::Char(set) => match program.sets[set].member_length(&text[at..]) {
                    Some(length) => at += length,
                    None => return Ok(None),
                },
                Op::Anchor(anchor) if anchor.holds(text, at, program.encoding) => {
                    self.pass_anchor(at)?
                }
                Op::Star { ref set, fork } if self.may_try(fork, at)? => {
                    let end = self.run_end(set, fork, text, at)?;
                    self.postpone_shorter_runs(pc, at..end, false)?;
                    at = end;
                }
                Op::CharStar { set, fork } if self.may_try(fork, at)? => {
                    let end = self.character_run_end(&program.sets[set], fork, text, at)?;
                    self.postpone_shorter_runs(pc, at..end, true)?;
                    at = end;
                }
                // Most branches of a long alternation fail at their first byte, and are not worth
                // recording.
                Op::Split { other, .. } if matches!(program.ops[pc], Op::Byte(byte) if text.get(at) != Some(&byte)) => {
                    pc = other
                }
                Op::Split { other, fork } if self.may_try(fork, at)? => self.postpone(other, at)?,
                Op::Repeat { body, group, fork } if self.may_try(fork, at)? => {
                    if captured(&self.slots, group).is_some_and(|round| !round.is_empty()) {
                        self.postpone(pc, at)?;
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
    ) -> Result<usize, SearchError> {
        let mut end = at;
        while text.get(end).is_some_and(|&byte| set.contains(byte))
            && self.may_try(fork, end + 1)?
        {
            end += 1;
        }
        Ok(end)
    }

    /// As [`Self::run_end`], for a set of UTF-8 characters.
    fn character_run_end(
        &mut self,
        set: &CharSet,
        fork: usize,
        text: &[u8],
        at: usize,
    ) -> Result<usize, SearchError> {
        let mut end = at;
        while let Some(length) = set.member_length(&text[end..])
            && self.may_try(fork, end + length)?
        {
            end += length;
        }
        Ok(end)
    }

    /// The length of `group`, if its text comes again at `at`.
    fn repeated(
        &mut self,
        group: usize,
        text: &[u8],
        at: usize,
    ) -> Result<Option<usize>, SearchError> {
        let Some(wanted) = captured(&self.slots, group).and_then(|range| text.get(range)) else {
            return Ok(None);
        };
        // Comparing is far cheaper by the byte than stepping, but it is not free.
        self.spend(wanted.len() / 256)?;
        Ok(text[at..].starts_with(wanted).then_some(wanted.len()))
    }

    #[inline]
    fn may_try(&mut self, fork: usize, at: usize) -> Result<bool, SearchError> {
        if self.has_back_references {
            Ok(true)
        } else if self.anchor == Some(at) {
            // Arriving with and without an anchor just behind are different tries.
            self.tried.insert(self.tried.forks / 2 + fork, at)
        } else {
            self.tried.insert(fork, at)
        }
    }

    #[inline]
    fn spend(&mut self, steps: usize) -> Result<(), SearchError> {
        self.steps += steps as u64;
        if self.steps >= self.next_poll {
            return self.poll();
        }
        Ok(())
    }

    #[cold]
    fn poll(&mut self) -> Result<(), SearchError> {
        self.next_poll = self.steps + STEPS_PER_POLL;
        if self.steps > self.most_steps {
            return Err(SearchError::TooComplex);
        }
        Ok(self.interrupt.check()?)
    }

    fn postpone(&mut self, pc: usize, at: usize) -> Result<(), SearchError> {
        self.push(Frame::Resume {
            pc,
            low: at,
            high: at,
            by_characters: false,
        })
    }

    /// Leaves the choice to go on at `pc` after less than the whole of a star's `run`.
    fn postpone_shorter_runs(
        &mut self,
        pc: usize,
        run: Range<usize>,
        by_characters: bool,
    ) -> Result<(), SearchError> {
        if run.is_empty() {
            return Ok(());
        }
        self.spend(run.len())?;
        self.push(Frame::Resume {
            pc,
            low: run.start,
            high: run.end - 1,
            by_characters,
        })
    }

    fn save(&mut self, slot: usize, at: usize) -> Result<(), SearchError> {
        let value = std::mem::replace(&mut self.slots[slot], at);
        self.push(Frame::Restore { slot, value })
    }

    fn pass_anchor(&mut self, at: usize) -> Result<(), SearchError> {
        if !self.anchor_ties {
            return Ok(());
        }
        let before = self.anchor.replace(at);
        self.push(Frame::RestoreAnchor(before))
    }

    fn push(&mut self, frame: Frame) -> Result<(), SearchError> {
        if self.stack.len() >= self.most_frames {
            return Err(Exceeded::Memory.into());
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
