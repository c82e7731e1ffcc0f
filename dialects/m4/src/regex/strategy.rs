//! Picks the cheapest way to search for a program, from its shape.

use memchr::memmem::Finder;

use super::characters::ByteSet;
use super::program::{Anchor, Op, Program};

/// All but `General` find the match without running the program, and so need it to have no groups.
#[derive(Debug)]
pub(super) enum Strategy {
    Literal(Box<Finder<'static>>),
    /// One member of a set.
    One(ByteSet),
    /// One or more members of a set.
    Run(ByteSet),
    General(Starts),
}

impl Strategy {
    pub(super) fn choose(program: &Program) -> Strategy {
        let fast_path = match program.ops[..] {
            [Op::Nothing, Op::Set(set), Op::Match] => Some(Strategy::One(set)),
            [Op::Nothing, first, Op::Star { set, .. }, Op::Match] => {
                (first.consumes() == Some(set)).then_some(Strategy::Run(set))
            }
            [Op::Nothing, ref body @ .., Op::Match] => literal(body),
            _ => None,
        };
        fast_path.unwrap_or_else(|| Strategy::General(Starts::of(program)))
    }
}

fn literal(ops: &[Op]) -> Option<Strategy> {
    let bytes = ops.iter().map(|op| match op {
        Op::Byte(byte) => Some(*byte),
        _ => None,
    });
    let bytes: Vec<u8> = bytes.collect::<Option<_>>()?;
    let finder = Finder::new(&bytes).into_owned();
    Some(Strategy::Literal(Box::new(finder)))
}

/// Where a match can start: a filter that spares the backtracker most positions.
#[derive(Debug)]
pub(super) enum Starts {
    Anywhere,
    TextStart,
    LineStart,
    Byte(u8),
    Set(ByteSet),
}

impl Starts {
    fn of(program: &Program) -> Starts {
        // Every path runs through the instructions before the first choice.
        let mut ops = program.ops.iter();
        match ops.find(|op| !matches!(op, Op::Nothing | Op::Open(_))) {
            Some(Op::Anchor(Anchor::TextStart)) => Starts::TextStart,
            Some(Op::Anchor(Anchor::LineStart)) => Starts::LineStart,
            Some(&Op::Byte(byte)) => Starts::Byte(byte),
            _ => first_bytes(program).map_or(Starts::Anywhere, Starts::Set),
        }
    }

    /// The first candidate at or after `from`.
    pub(super) fn next(&self, text: &[u8], from: usize) -> Option<usize> {
        let rest = text.get(from..)?;
        let skipped = match self {
            Starts::Anywhere => 0,
            Starts::TextStart => (from == 0).then_some(0)?,
            Starts::LineStart if from == 0 || text[from - 1] == b'\n' => 0,
            Starts::LineStart => memchr::memchr(b'\n', rest)? + 1,
            Starts::Byte(byte) => memchr::memchr(*byte, rest)?,
            Starts::Set(set) => set.find(rest)?,
        };
        Some(from + skipped)
    }
}

/// The bytes that a match can start with, or `None` if it might be empty.
///
/// One pass is enough: a jump back leads only to code that was reached on the way in.
fn first_bytes(program: &Program) -> Option<ByteSet> {
    let mut first = ByteSet::default();
    let mut reached = vec![false; program.ops.len()];
    reached[0] = true;
    for (pc, &op) in program.ops.iter().enumerate() {
        if !reached[pc] {
            continue;
        }
        match op {
            Op::Match => return None,
            Op::Byte(_) | Op::Set(_) => first.add(op.consumes()?),
            Op::Jump(target) => reached[target] = true,
            Op::Star { set, .. } => {
                first.add(set);
                reached[pc + 1] = true;
            }
            Op::Char(set) | Op::CharStar { set, .. } => {
                first.add(program.sets[set].ascii());
                first.add(ByteSet::LEADING);
                reached[pc + 1] |= matches!(op, Op::CharStar { .. });
            }
            Op::Split { other, .. } => {
                reached[other] = true;
                reached[pc + 1] = true;
            }
            // A back-reference takes no byte either: with nothing matched yet, its group is empty.
            _ => reached[pc + 1] = true,
        }
    }
    Some(first)
}
