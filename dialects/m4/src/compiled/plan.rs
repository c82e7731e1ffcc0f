//! The second pass over a compiled body's ops, which lets one step collect many arguments.
//!
//! After a call's parenthesis, or a comma that ends an argument, the text and commas that follow
//! have only one possible meaning. They become a list of *pieces*, which takes no dispatch and no
//! checks. The ops for them stay in place: each knows its text for a suspension, and they are run
//! if that first comma turns out to be only text. A run of text and arguments elsewhere is one
//! step too.

use std::ops::Range;

use super::{Choice, Index, Literal, Op};

/// Some text for the current argument, and whether the argument ends after it.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(super) literal: Literal,
    /// The slot of an argument that stands in place of the literal.
    pub(super) slot: Option<u8>,
    pub(super) ends: bool,
}

impl Piece {
    const EMPTY: Self = Self {
        literal: Literal {
            start: 0,
            length: 0,
        },
        slot: None,
        ends: false,
    };

    /// The text that `op` adds, unless it is sure to add none.
    fn of(op: Op) -> Option<Self> {
        match op {
            Op::Text(literal) if literal.length > 0 => Some(Self {
                literal,
                ..Self::EMPTY
            }),
            Op::Argument(slot) => Some(Self {
                slot: Some(slot),
                ..Self::EMPTY
            }),
            _ => None,
        }
    }

    fn is_empty(self) -> bool {
        self.slot.is_none() && self.literal.length == 0
    }
}

/// What follows a step's pieces.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    /// The call stays open.
    Open,
    Close,
    Choose(Index),
    /// Like `Choose`, where each argument is one piece and each possible result a branch, so
    /// nothing is collected.
    Test(Index),
}

pub(crate) struct Step {
    pub(crate) op: Op,
    pub(super) pieces: Range<Index>,
    pub(crate) ending: Ending,
    /// The first op to run after the pieces and the ending.
    pub(crate) next: Index,
}

pub(super) fn plan(ops: &[Op], choices: &[Choice]) -> (Vec<Step>, Vec<Piece>) {
    let (mut steps, mut pieces) = (Vec::with_capacity(ops.len()), Vec::new());
    // The ops before `covered` belong to an earlier step, and those before `unreachable` to one that
    // never leaves them to be run alone.
    let (mut covered, mut unreachable) = (0, 0);
    for (at, &op) in ops.iter().enumerate() {
        let first = pieces.len();
        let (length, mut ending) = match op {
            Op::Call(_) | Op::Expect(..) => gather(&ops[at + 1..], true, &mut pieces),
            Op::Comma(_) if at >= covered => gather(&ops[at + 1..], false, &mut pieces),
            Op::Text(_) | Op::Argument(_) | Op::Dnl(_) if at >= unreachable => {
                (gather_text(&ops[at..], &mut pieces), Ending::Open)
            }
            _ => (0, Ending::Open),
        };
        if let (Op::Call(_), Ending::Choose(choice)) = (op, ending)
            && is_test(&choices[usize::from(choice)], &pieces[first..])
        {
            ending = Ending::Test(choice);
        }
        let next = at + 1 + length;
        covered = covered.max(next);
        if !matches!(op, Op::Comma(_)) {
            unreachable = unreachable.max(next);
        }
        steps.push(Step {
            op,
            pieces: first as Index..pieces.len() as Index,
            ending,
            next: match ops.get(next) {
                Some(&Op::Jump(target)) => target,
                _ => next as Index,
            },
        });
    }
    (steps, pieces)
}

fn is_test(choice: &Choice, pieces: &[Piece]) -> bool {
    let count = choice.branches.len();
    let is_collected_result = |(index, piece): (usize, &Piece)| {
        choice.conditional.is_branch(index, count) && !piece.is_empty()
    };
    pieces.len() == count && !pieces.iter().enumerate().any(is_collected_result)
}

/// Adds the pieces of the first op and of the text that follows it, and tells how many ops follow.
fn gather_text(ops: &[Op], pieces: &mut Vec<Piece>) -> usize {
    let is_text = |op: &&Op| matches!(op, Op::Text(_) | Op::Argument(_));
    let length = ops[1..].iter().take_while(is_text).count();
    pieces.extend(ops[..=length].iter().copied().filter_map(Piece::of));
    length
}

/// Adds the pieces that start `ops`, and tells how many ops they and their ending
/// stand for. Only a step that `knows_call` may go on to the end of it.
fn gather(ops: &[Op], knows_call: bool, pieces: &mut Vec<Piece>) -> (usize, Ending) {
    let first = pieces.len();
    let end_argument = |pieces: &mut Vec<Piece>| match pieces[first..].last_mut() {
        Some(last) if !last.ends => last.ends = true,
        _ => pieces.push(Piece {
            ends: true,
            ..Piece::EMPTY
        }),
    };
    for (at, &op) in ops.iter().enumerate() {
        match op {
            Op::Text(_) | Op::Argument(_) => pieces.extend(Piece::of(op)),
            Op::Comma(_) => end_argument(pieces),
            Op::Unsynced => {}
            Op::Expect(..) if knows_call => {}
            Op::Close if knows_call => {
                end_argument(pieces);
                return (at + 1, Ending::Close);
            }
            Op::Choose(choice) if knows_call => {
                end_argument(pieces);
                return (at + 1, Ending::Choose(choice));
            }
            _ => return (at, Ending::Open),
        }
    }
    (ops.len(), Ending::Open)
}
