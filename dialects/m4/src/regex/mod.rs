//! The regular expressions of `regexp` and `patsubst`: GNU Emacs's or POSIX's, on bytes.
//!
//! A pattern is compiled in one pass to a small program (`compile`). A look at that program picks
//! the cheapest way to search (`strategy`): most patterns in real macro packages are a literal or
//! one set of bytes. The rest go to a backtracker (`backtrack`), which finds the leftmost match,
//! the longest one there, and for the groups the first way of matching that much.
//!
//! Where `*` or `+` repeats a group that can match nothing, as in `\(a*\)*`, GNU sometimes loses
//! that group or others, and sometimes never returns. Here the groups are those of the path taken.

mod backtrack;
mod bracket;
mod compile;
mod interval;
mod program;
mod strategy;
#[cfg(test)]
mod tests;

use std::ops::Range;

use backtrack::Backtracker;
use program::Program;
use strategy::Strategy;

/// How a pattern is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    #[default]
    Emacs,
    /// POSIX extended: bare `(`, `|` and `{m,n}`, and classes such as `[:alpha:]`.
    Extended,
}

/// A compiled pattern.
#[derive(Debug)]
pub(crate) struct Regex {
    program: Program,
    strategy: Strategy,
}

impl Regex {
    /// Compiles `pattern`. The error is the text that GNU m4 gives.
    pub(crate) fn new(pattern: &[u8], notation: Notation) -> Result<Regex, &'static str> {
        let program = compile::compile(pattern, notation)?;
        let strategy = Strategy::choose(&program);
        Ok(Regex { program, strategy })
    }

    /// The number of `\(` groups.
    pub(crate) fn groups(&self) -> usize {
        self.program.groups
    }
}

/// A search was given up because it needed too much time or memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooComplex;

/// The last match, and scratch space that searches with any patterns can share.
#[derive(Debug, Default)]
pub(crate) struct Matcher {
    backtracker: Backtracker,
    whole: Option<Range<usize>>,
    groups: usize,
}

impl Matcher {
    /// Finds the first match that starts at or after `from`. Anchors see the text before `from`.
    pub(crate) fn search(
        &mut self,
        regex: &Regex,
        text: &[u8],
        from: usize,
    ) -> Result<Option<Range<usize>>, TooComplex> {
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
                    .search(&regex.program, starts, text, from)?
            }
        };
        Ok(self.whole.clone())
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
