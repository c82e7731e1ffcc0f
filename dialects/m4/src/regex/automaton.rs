//! A lazy DFA that finds where a match can start, at one table look-up a byte.
//!
//! The backtracker tries every alternative at every start, which is slow for a pattern such as
//! `if\|else\|while\|...`. `regex-automata` does not follow GNU's rules for the longest match and
//! its groups, but the leftmost start is the same under any rules. So one DFA reads forwards to the
//! end of a leftmost match, another reads back to its start, and the backtracker takes over there.
//!
//! The automaton may accept more than the pattern does: in UTF-8, it takes any wide character for
//! a member of any set, and passes every word's edge. The backtracker then rejects the start.

use std::ops::Range;

use regex_automata::MatchKind;
use regex_automata::hybrid::dfa::DFA;
use regex_automata::hybrid::regex::{Cache, Regex};
use regex_automata::nfa::thompson::{BuildError, Builder, NFA, Transition};
use regex_automata::util::look::Look;
use regex_automata::util::primitives::StateID;
use regex_automata::{Input, MatchError};

use super::characters::{ByteSet, Encoding};
use super::program::{Anchor, Op, Program};

/// The bytes that each of the two DFAs may keep its states in, and how many more for each op.
const CACHE: usize = 256 << 10;
const CACHE_PER_OP: usize = 1 << 10;

#[derive(Debug)]
pub(super) struct Automaton {
    dfas: Regex,
    cache: Cache,
}

impl Automaton {
    /// The most memory that an automaton for `program` comes to take.
    pub(super) fn largest_size(program: &Program) -> usize {
        3 * cache_size(program)
    }

    /// `None` if the program has back-references, which no automaton can follow.
    #[cold]
    pub(super) fn new(program: &Program) -> Option<Self> {
        let graph = Graph::of(program)?;
        let dfa = |direction, kind| {
            // A DFA that keeps making new states is slower than the backtracker, and gives up.
            let config = DFA::config()
                .match_kind(kind)
                .cache_capacity(cache_size(program))
                .minimum_cache_clear_count(Some(3))
                .minimum_bytes_per_state(Some(10));
            let nfa = graph.nfa(direction).ok()?;
            DFA::builder().configure(config).build_from_nfa(nfa).ok()
        };
        let dfas = Regex::builder().build_from_dfas(
            dfa(Direction::Forwards, MatchKind::LeftmostFirst)?,
            dfa(Direction::Backwards, MatchKind::All)?,
        );
        let cache = dfas.create_cache();
        Some(Self { dfas, cache })
    }

    /// The first text at or after `from` that may match. No match starts before it.
    pub(super) fn find(
        &mut self,
        text: &[u8],
        from: usize,
    ) -> Result<Option<Range<usize>>, MatchError> {
        let found = self
            .dfas
            .try_search(&mut self.cache, &Input::new(text).range(from..))?;
        Ok(found.map(|found| found.range()))
    }
}

fn cache_size(program: &Program) -> usize {
    CACHE + CACHE_PER_OP * program.ops.len()
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forwards,
    Backwards,
}

/// What it takes to follow an edge.
#[derive(Clone, Copy)]
enum Label {
    Nothing,
    Byte(ByteSet),
    Look(Look),
}

/// A program as edges between nodes, which can be followed either way. Node `n` is op `n`, and
/// further nodes stand for the inside of wide characters.
struct Graph {
    nodes: usize,
    accepting: usize,
    edges: Vec<(usize, Label, usize)>,
}

impl Graph {
    fn of(program: &Program) -> Option<Self> {
        let mut graph = Self {
            nodes: program.ops.len(),
            accepting: program.ops.len() - 1,
            edges: Vec::new(),
        };
        for (pc, &op) in program.ops.iter().enumerate() {
            let (label, next) = match op {
                Op::Byte(_) | Op::Set(_) => (Label::Byte(op.consumes()?), pc + 1),
                Op::Star { set, .. } => (Label::Byte(set), pc),
                Op::Char(set) => (Label::Byte(program.sets[set].ascii()), pc + 1),
                Op::CharStar { set, .. } => (Label::Byte(program.sets[set].ascii()), pc),
                Op::Anchor(anchor) => (label_of(anchor, program.encoding), pc + 1),
                Op::Split { other: target, .. }
                | Op::Repeat { body: target, .. }
                | Op::Jump(target) => (Label::Nothing, target),
                Op::Open(_) | Op::Close(_) | Op::Nothing => (Label::Nothing, pc + 1),
                Op::BackReference(_) => return None,
                Op::Match => continue,
            };
            graph.edges.push((pc, label, next));
            if let Op::Char(_) | Op::CharStar { .. } = op {
                graph.add_wide_character(pc, next);
            }
            if op.is_choice() {
                graph.edges.push((pc, Label::Nothing, pc + 1));
            }
        }
        Some(graph)
    }

    fn add_wide_character(&mut self, from: usize, to: usize) {
        let inside = self.nodes;
        self.nodes += 1;
        self.edges.extend([
            (from, Label::Byte(ByteSet::LEADING), inside),
            (inside, Label::Byte(ByteSet::CONTINUING), inside),
            (inside, Label::Byte(ByteSet::CONTINUING), to),
        ]);
    }

    fn nfa(&self, direction: Direction) -> Result<NFA, Box<BuildError>> {
        let is_reversed = direction == Direction::Backwards;
        let ordered = |from, to| if is_reversed { (to, from) } else { (from, to) };
        let mut builder = Builder::new();
        builder.set_reverse(is_reversed);
        builder.start_pattern()?;
        let mut states = Vec::with_capacity(self.nodes);
        for _ in 0..self.nodes {
            states.push(builder.add_union(Vec::new())?);
        }
        for &(from, label, to) in &self.edges {
            let (from, to) = ordered(from, to);
            let edge = match label {
                Label::Nothing => states[to],
                Label::Byte(set) => builder.add_sparse(transitions(set, states[to]))?,
                Label::Look(look) if is_reversed => {
                    builder.add_look(states[to], look.reversed())?
                }
                Label::Look(look) => builder.add_look(states[to], look)?,
            };
            builder.patch(states[from], edge)?;
        }
        let (first, last) = ordered(0, self.accepting);
        let matched = builder.add_match()?;
        builder.patch(states[last], matched)?;
        builder.finish_pattern(states[first])?;

        // A search that is not anchored prefers to start here, and else skips a byte.
        let anywhere = builder.add_union(vec![states[first]])?;
        let skip = builder.add_sparse(transitions(ByteSet::default().complement(), anywhere))?;
        builder.patch(anywhere, skip)?;
        Ok(builder.build(states[first], anywhere)?)
    }
}

fn label_of(anchor: Anchor, encoding: Encoding) -> Label {
    Label::Look(match anchor {
        _ if encoding == Encoding::Utf8 && anchor.looks_at_words() => return Label::Nothing,
        Anchor::LineStart => Look::StartLF,
        Anchor::LineEnd => Look::EndLF,
        Anchor::TextStart => Look::Start,
        Anchor::TextEnd => Look::End,
        Anchor::WordStart => Look::WordStartAscii,
        Anchor::WordEnd => Look::WordEndAscii,
        Anchor::WordEdge => Look::WordAscii,
        Anchor::NotWordEdge => Look::WordAsciiNegate,
    })
}

/// A transition to `next` for each range of `set`.
fn transitions(set: ByteSet, next: StateID) -> Vec<Transition> {
    let mut ranges: Vec<Transition> = Vec::new();
    for byte in (0..=u8::MAX).filter(|&byte| set.contains(byte)) {
        match ranges.last_mut() {
            Some(range) if range.end + 1 == byte => range.end = byte,
            _ => ranges.push(Transition {
                start: byte,
                end: byte,
                next,
            }),
        }
    }
    ranges
}
