//! The regular expressions of `regexp` and `patsubst`: GNU Emacs's or POSIX's, on bytes or
//! on UTF-8 characters. Offsets are always in bytes.
//!
//! A pattern is compiled in one pass to a small program (`compile`). A look at that program picks
//! the cheapest way to search (`strategy`): most patterns in real macro packages are a literal or
//! one set of bytes. The rest go to a backtracker (`backtrack`), which finds the leftmost match,
//! the longest one there, and for the groups the first way of matching that much. Where it keeps
//! failing, a DFA (`automaton`) is built to show it where to start.
//!
//! Where `*` or `+` repeats a group that can match nothing, as in `\(a*\)*`, GNU sometimes loses
//! that group or others, and sometimes never returns. Here the groups are those of the path taken.

mod automaton;
mod backtrack;
mod bracket;
mod characters;
mod compile;
mod interval;
mod program;
#[cfg(test)]
mod properties;
mod strategy;
#[cfg(test)]
mod tests;

use std::cell::{Cell, RefCell};
use std::ops::Range;

use macrobox_kernel::limits::{Budget, Charge, Exceeded, Interrupt};

use automaton::Automaton;
use backtrack::Backtracker;
pub(crate) use characters::Encoding;
use characters::character_start;
use program::Program;
use strategy::{Starts, Strategy};

/// A search asks the automaton once it has wasted this many steps, and one more for each byte
/// passed.
const STEPS_BEFORE_ASKING: u64 = 64;
/// Building an automaton takes about as long as this many steps for each op.
const STEPS_BEFORE_BUILDING: u64 = 400;

/// How a pattern is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    #[default]
    Emacs,
    /// POSIX extended: bare `(`, `|` and `{m,n}`, and classes such as `[:alpha:]`.
    Extended,
}

/// All that decides what a pattern means, besides its text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Syntax {
    pub(crate) notation: Notation,
    pub(crate) encoding: Encoding,
}

/// Why a pattern has no program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CompileError {
    /// The pattern is malformed; the text is GNU m4's.
    Invalid(&'static str),
    Memory,
}

impl From<&'static str> for CompileError {
    fn from(text: &'static str) -> Self {
        Self::Invalid(text)
    }
}

/// Why a search was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SearchError {
    /// A pattern with back-references took too many steps.
    TooComplex,
    Limit(Exceeded),
}

impl From<Exceeded> for SearchError {
    fn from(limit: Exceeded) -> Self {
        Self::Limit(limit)
    }
}

/// A compiled pattern.
#[derive(Debug)]
pub(crate) struct Regex {
    program: Program,
    strategy: Strategy,
    /// The steps that the backtracker has spent on starts that an automaton might have ruled out.
    wasted_steps: Cell<u64>,
    prefilter: RefCell<Prefilter>,
    size: usize,
    _charge: Charge,
}

#[derive(Debug)]
enum Prefilter {
    NotBuilt,
    Built {
        automaton: Box<Automaton>,
        _charge: Charge,
    },
    /// The pattern can have no automaton, or there was no room for one, or it gave up.
    Unusable,
}

impl Regex {
    pub(crate) fn new(
        pattern: &[u8],
        syntax: Syntax,
        budget: &Budget,
    ) -> Result<Regex, CompileError> {
        let (program, size) = compile::compile(pattern, syntax, budget.remaining())?;
        let size = size + size_of::<Self>();
        Ok(Regex {
            strategy: Strategy::choose(&program),
            program,
            wasted_steps: Cell::new(0),
            prefilter: RefCell::new(Prefilter::NotBuilt),
            size,
            _charge: budget.charge(size),
        })
    }

    /// The number of `\(` groups.
    pub(crate) fn groups(&self) -> usize {
        self.program.groups
    }

    /// The bytes of memory that the program takes.
    pub(crate) fn size(&self) -> usize {
        self.size
    }

    /// What [`Automaton::find`] gives, or `None` if there is no automaton to ask. The last start
    /// that failed took `wasted` steps.
    fn ask_automaton(
        &self,
        text: &[u8],
        from: usize,
        wasted: u64,
        budget: &Budget,
    ) -> Option<Option<Range<usize>>> {
        let prefilter = &mut *self.prefilter.borrow_mut();
        if let Prefilter::NotBuilt = prefilter {
            self.wasted_steps.update(|steps| steps + wasted);
            if self.wasted_steps.get() / STEPS_BEFORE_BUILDING > self.program.ops.len() as u64 {
                *prefilter = Prefilter::build(&self.program, budget);
            }
        }
        let Prefilter::Built { automaton, .. } = prefilter else {
            return None;
        };
        let found = automaton.find(text, from).ok();
        if found.is_none() {
            *prefilter = Prefilter::Unusable;
        }
        found
    }
}

impl Prefilter {
    /// An automaton only saves time, so it gets no more than a small share of the memory left.
    fn build(program: &Program, budget: &Budget) -> Self {
        let size = Automaton::largest_size(program);
        let automaton = (size < budget.remaining() / 8).then(|| Automaton::new(program));
        automaton
            .flatten()
            .map_or(Self::Unusable, |automaton| Self::Built {
                automaton: Box::new(automaton),
                _charge: budget.charge(size),
            })
    }
}

/// The last match, and scratch space that searches with any patterns can share.
#[derive(Debug, Default)]
pub(crate) struct Matcher {
    backtracker: Backtracker,
    whole: Option<Range<usize>>,
    groups: usize,
}

impl Matcher {
    /// A matcher whose searches end when `interrupt` fires.
    pub(crate) fn new(interrupt: Interrupt) -> Self {
        let mut matcher = Self::default();
        matcher.backtracker.interrupt = interrupt;
        matcher
    }

    /// Finds the first match that starts at or after `from`. Anchors see the text before `from`.
    pub(crate) fn search(
        &mut self,
        regex: &Regex,
        text: &[u8],
        from: usize,
        budget: &Budget,
    ) -> Result<Option<Range<usize>>, SearchError> {
        self.whole = None;
        self.groups = regex.groups();
        let Some(rest) = text.get(from..) else {
            return Ok(None);
        };
        self.whole = match &regex.strategy {
            Strategy::Literal(finder) => finder
                .find(rest)
                .map(|at| from + at..from + at + finder.needle().len()),
            Strategy::One(set) => set.find(rest).map(|at| from + at..from + at + 1),
            Strategy::Run(set) => set
                .find(rest)
                .map(|at| from + at..from + at + set.span(&rest[at..])),
            Strategy::General(starts) => {
                self.backtracker
                    .begin(&regex.program, text, from, budget.remaining());
                let found = self.try_each_start(regex, starts, text, from, budget);
                self.backtracker.end();
                found?
            }
        };
        Ok(self.whole.clone())
    }

    fn try_each_start(
        &mut self,
        regex: &Regex,
        starts: &Starts,
        text: &[u8],
        first: usize,
        budget: &Budget,
    ) -> Result<Option<Range<usize>>, SearchError> {
        let (program, steps_at_first) = (&regex.program, self.backtracker.steps);
        // Asking the automaton again within the text that it has read would be quadratic.
        let (mut from, mut read_by_automaton) = (first, first);
        while let Some(start) = starts.next(text, from) {
            from = start + 1;
            if program.starts_between_characters && character_start(text, start) != start {
                continue;
            }
            let before = self.backtracker.steps;
            if let Some(end) = self.backtracker.longest(program, text, start)? {
                return Ok(Some(start..end));
            }
            let steps = self.backtracker.steps;
            if steps - steps_at_first > STEPS_BEFORE_ASKING + (start - first) as u64
                && (read_by_automaton..=text.len()).contains(&from)
            {
                self.backtracker.interrupt.check()?;
                match regex.ask_automaton(text, from, steps - before, budget) {
                    Some(Some(found)) => (from, read_by_automaton) = (found.start, found.end),
                    Some(None) => break,
                    None => {}
                }
            }
        }
        Ok(None)
    }

    /// Group `n` of the last match, 0 being the whole; `None` if it took no part or does not exist.
    pub(crate) fn group(&self, n: usize) -> Option<Range<usize>> {
        let whole = self.whole.clone()?;
        match n {
            0 => Some(whole),
            _ if n <= self.groups => self.backtracker.group(n),
            _ => None,
        }
    }
}
