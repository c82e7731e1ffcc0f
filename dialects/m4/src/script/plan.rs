//! The second pass over a script's ops, which lets one step collect many arguments.
//!
//! After a call's parenthesis, or a comma that ends an argument, the text and
//! commas that follow have only one possible meaning. They become a list of
//! *pieces*, which takes no dispatch and no checks. Their own ops stay where they
//! are, since they know their text, and run if that first comma is only text.

use std::ops::Range;

use super::{Index, Literal, Op};

/// Some text for the current argument, and then the ends of this many arguments.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(crate) literal: Literal,
    /// The slot of an argument that stands in place of the literal.
    pub(crate) slot: Option<u8>,
    pub(crate) ends: Index,
}

/// What follows a step's pieces.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    /// The call stays open.
    Open,
    Close,
    Choose(Index),
}

pub(crate) struct Step {
    pub(crate) op: Op,
    pub(super) pieces: Range<Index>,
    pub(crate) ending: Ending,
    /// The first op after the pieces and the ending.
    pub(crate) next: Index,
}

pub(super) fn plan(ops: &[Op]) -> (Vec<Step>, Vec<Piece>) {
    let (mut steps, mut pieces) = (Vec::with_capacity(ops.len()), Vec::new());
    let mut covered = 0;
    for (at, &op) in ops.iter().enumerate() {
        let first = pieces.len() as Index;
        let (length, ending) = match op {
            Op::Call(_) | Op::Expect(..) => gather(&ops[at + 1..], true, &mut pieces),
            Op::Comma(_) if at >= covered => gather(&ops[at + 1..], false, &mut pieces),
            _ => (0, Ending::Open),
        };
        covered = covered.max(at + 1 + length);
        steps.push(Step {
            op,
            pieces: first..pieces.len() as Index,
            ending,
            next: (at + 1 + length) as Index,
        });
    }
    (steps, pieces)
}

/// Adds the pieces that start `ops`, and tells how many ops they and their ending
/// stand for. Only a step that `knows_call` may go on to the end of it.
fn gather(ops: &[Op], knows_call: bool, all_pieces: &mut Vec<Piece>) -> (usize, Ending) {
    let mut pieces: Vec<Piece> = Vec::new();
    let piece = |literal, slot| Piece {
        literal,
        slot,
        ends: 0,
    };
    let mut outcome = (ops.len(), Ending::Open);
    for (at, &op) in ops.iter().enumerate() {
        let ending = match op {
            Op::Close if knows_call => Some(Ending::Close),
            Op::Choose(choice) if knows_call => Some(Ending::Choose(choice)),
            _ => None,
        };
        match op {
            Op::Text(literal) => {
                pieces.extend((literal.length > 0).then_some(piece(literal, None)))
            }
            Op::Argument(slot) => pieces.push(piece(Literal::default(), Some(slot))),
            Op::Expect(..) if knows_call => {}
            _ if matches!(op, Op::Comma(_)) || ending.is_some() => match pieces.last_mut() {
                Some(last) => last.ends += 1,
                None => pieces.push(Piece {
                    ends: 1,
                    ..piece(Literal::default(), None)
                }),
            },
            _ => {
                outcome.0 = at;
                break;
            }
        }
        if let Some(ending) = ending {
            outcome = (at + 1, ending);
            break;
        }
    }
    all_pieces.append(&mut pieces);
    outcome
}
