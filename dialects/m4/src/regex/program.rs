//! What a pattern compiles to: instructions, sets of bytes and anchors.

/// A set of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ByteSet([u64; 4]);

impl ByteSet {
    /// `\w`: letters, digits and the underscore.
    pub(super) const WORD: ByteSet = ByteSet::of(b"09AZaz__");
    /// `\s`: white space in the C locale.
    pub(super) const SPACE: ByteSet = ByteSet::of(b"\t\r  ");
    /// `.`: anything but a newline.
    pub(super) const DOT: ByteSet = ByteSet::of(b"\n\n").complement();

    /// The set of the ranges that `bounds` lists as pairs. A backward range is empty.
    pub(super) const fn of(mut bounds: &[u8]) -> ByteSet {
        let mut words = [0; 4];
        while let [low, high, rest @ ..] = bounds {
            let mut byte = *low as usize;
            while byte <= *high as usize {
                words[byte / 64] |= 1 << (byte % 64);
                byte += 1;
            }
            bounds = rest;
        }
        ByteSet(words)
    }

    pub(super) const fn complement(self) -> ByteSet {
        let [a, b, c, d] = self.0;
        ByteSet([!a, !b, !c, !d])
    }

    pub(super) fn add(&mut self, other: ByteSet) {
        for (word, more) in self.0.iter_mut().zip(other.0) {
            *word |= more;
        }
    }

    #[inline]
    pub(super) fn contains(&self, byte: u8) -> bool {
        (self.0[usize::from(byte / 64)] >> (byte % 64)) & 1 != 0
    }

    /// The offset of the first member in `text`.
    pub(super) fn find(&self, text: &[u8]) -> Option<usize> {
        text.iter().position(|&byte| self.contains(byte))
    }

    /// The number of members that `text` starts with.
    pub(super) fn span(&self, text: &[u8]) -> usize {
        self.complement().find(text).unwrap_or(text.len())
    }
}

/// A condition on the bytes around a position.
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
    pub(super) fn holds(self, text: &[u8], at: usize) -> bool {
        let before = at.checked_sub(1).and_then(|at| text.get(at));
        let after = text.get(at);
        let word = |byte: Option<&u8>| byte.is_some_and(|&byte| ByteSet::WORD.contains(byte));
        match self {
            Anchor::LineStart => matches!(before, None | Some(b'\n')),
            Anchor::LineEnd => matches!(after, None | Some(b'\n')),
            Anchor::TextStart => before.is_none(),
            Anchor::TextEnd => after.is_none(),
            Anchor::WordStart => !word(before) && word(after),
            Anchor::WordEnd => word(before) && !word(after),
            Anchor::WordEdge => word(before) != word(after),
            Anchor::NotWordEdge => word(before) == word(after),
        }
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
    /// The instruction in a copy of its code that is `distance` further on.
    pub(super) fn moved(mut self, distance: usize, new_fork: impl FnOnce() -> usize) -> Op {
        if let Op::Split { other: target, .. }
        | Op::Repeat { body: target, .. }
        | Op::Jump(target) = &mut self
        {
            *target += distance;
        }
        if let Op::Star { fork, .. } | Op::Split { fork, .. } | Op::Repeat { fork, .. } = &mut self
        {
            *fork = new_fork();
        }
        self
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
    pub(super) groups: usize,
    pub(super) forks: usize,
    pub(super) has_back_references: bool,
    /// Two matches of one length may differ in their groups and in whether they end at an anchor.
    pub(super) has_anchor_ties: bool,
}
