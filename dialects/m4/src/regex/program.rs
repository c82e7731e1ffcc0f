//! What a pattern compiles to: instructions and anchors.

use super::characters::{ByteSet, CharSet, Encoding};

/// A condition on the characters around a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    LineStart,
    LineEnd,
    TextStart,
    TextEnd,
    WordStart,
    WordEnd,
    WordEdge,
    NotWordEdge,
}

impl Anchor {
    pub(super) fn holds(self, text: &[u8], at: usize, encoding: Encoding) -> bool {
        let words = || {
            (
                encoding.is_word_before(text, at),
                encoding.is_word_at(text, at),
            )
        };
        match self {
            Anchor::LineStart => at == 0 || text[at - 1] == b'\n',
            Anchor::LineEnd => matches!(text.get(at), None | Some(b'\n')),
            Anchor::TextStart => at == 0,
            Anchor::TextEnd => at == text.len(),
            Anchor::WordStart => words() == (false, true),
            Anchor::WordEnd => words() == (true, false),
            Anchor::WordEdge => matches!(words(), (before, after) if before != after),
            Anchor::NotWordEdge => matches!(words(), (before, after) if before == after),
        }
    }

    pub(super) fn looks_at_words(self) -> bool {
        use Anchor::*;
        matches!(self, WordStart | WordEnd | WordEdge | NotWordEdge)
    }
}

/// One instruction. Those that offer a choice have a number, `fork`, under which the backtracker
/// remembers where it has tried them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Op {
    Byte(u8),
    Set(ByteSet),
    /// Any number of members of the set, most first.
    Star {
        set: ByteSet,
        fork: usize,
    },
    /// A UTF-8 character of this entry of [`Program::sets`].
    Char(usize),
    /// Any number of characters of this entry of [`Program::sets`], most first.
    CharStar {
        set: usize,
        fork: usize,
    },
    Anchor(Anchor),
    Open(usize),
    Close(usize),
    BackReference(usize),
    /// Go on with the next instruction, and later with `other`.
    Split {
        other: usize,
        fork: usize,
    },
    /// The end of a repeated group or reference to it: go back to `body`, and later go on.
    Repeat {
        body: usize,
        group: usize,
        fork: usize,
    },
    Jump(usize),
    /// Room for a `Split` that turned out not to be needed.
    Nothing,
    Match,
}

impl Op {
    /// This instruction in a copy of its code that is `distance` further on.
    pub(super) fn moved(mut self, distance: usize, new_fork: impl FnOnce() -> usize) -> Op {
        if let Op::Split { other: target, .. }
        | Op::Repeat { body: target, .. }
        | Op::Jump(target) = &mut self
        {
            *target += distance;
        }
        if let Op::Star { fork, .. }
        | Op::CharStar { fork, .. }
        | Op::Split { fork, .. }
        | Op::Repeat { fork, .. } = &mut self
        {
            *fork = new_fork();
        }
        self
    }

    /// Whether a path may either do what this instruction offers, or go on with the next.
    pub(super) fn is_choice(self) -> bool {
        matches!(
            self,
            Op::Star { .. } | Op::CharStar { .. } | Op::Split { .. } | Op::Repeat { .. }
        )
    }

    /// The bytes that the instruction takes, if it always takes exactly one.
    pub(super) fn consumes(self) -> Option<ByteSet> {
        match self {
            Op::Byte(byte) => Some(ByteSet::of(&[byte; 2])),
            Op::Set(set) => Some(set),
            _ => None,
        }
    }
}

/// A compiled pattern. It starts at its first instruction, and its last is the only `Match`.
#[derive(Debug, Default)]
pub(super) struct Program {
    pub(super) ops: Vec<Op>,
    /// The sets that have members of several bytes.
    pub(super) sets: Vec<CharSet>,
    pub(super) encoding: Encoding,
    /// Whether no match starts inside a UTF-8 character. GNU sees to that only in a pattern with a
    /// class, a word's edge, or brackets that hold more than a list of ASCII. So `x*` has an
    /// empty match between the two bytes of `é`, and `[a-z]*` has none.
    pub(super) starts_between_characters: bool,
    pub(super) groups: usize,
    pub(super) forks: usize,
    pub(super) has_back_references: bool,
    /// Two matches of one length may differ in their groups and in whether they end at an anchor.
    pub(super) has_anchor_ties: bool,
}
