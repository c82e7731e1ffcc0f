//! `@tr`. Its sets are kept as lists of ranges, and never expanded, however wide the ranges are. A
//! character's *counterpart* is what it is translated to. Counterparts are worked out only for the
//! characters in the text, in one pass over the sets, and are then remembered.

use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

use macrobox_kernel::bytes::equal;
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;

use super::Workspace;
use crate::characters::{Character, characters, encode};
use crate::error::{Result, error, quoted};

type Set = Vec<RangeInclusive<Character>>;

/// How many tables are kept. A template mostly uses the same few pairs of sets again and again.
const REMEMBERED: usize = 8;

/// Marks a counterpart that the ASCII table does not hold. No ASCII character has this value.
const UNKNOWN: u8 = 0xff;

pub(super) struct Translation {
    /// The two sets as they were written.
    spelling: [Vec<u8>; 2],
    from: Set,
    to: Set,
    /// Stands in for the counterparts that `to` is too short for.
    filler: Option<Character>,
    /// Counterparts where both are ASCII.
    known_ascii: [u8; 256],
    known: HashMap<Character, Option<Character>>,
}

/// `@tr(from, to, text)`
pub(super) fn tr(arguments: &[&[u8]], workspace: &mut Workspace) -> Result {
    let [from, to, text] = [0, 1, 2].map(|index| arguments[index]);
    // A byte of a set can become a range, and a byte of text a four-byte character.
    let growth = if to.is_ascii() { 1 } else { size_of::<char>() };
    let sets = (from.len() + to.len()) * size_of::<(Character, RangeInclusive<Character>)>();
    if sets + text.len() * growth > workspace.memory_limit {
        return Err(Exceeded::Memory.into());
    }
    let recent = &mut workspace.translations;
    let is_wanted = |Translation { spelling, .. }: &Translation| {
        equal(&spelling[0], from) && equal(&spelling[1], to)
    };
    let index = match recent.iter().position(is_wanted) {
        Some(index) => index,
        None => {
            recent.truncate(REMEMBERED - 1);
            recent.retain(Translation::is_small);
            recent.insert(0, Translation::new(from, to)?);
            0
        }
    };
    recent[index].apply(text, &mut workspace.result);
    Ok(())
}

impl Translation {
    fn new(from: &[u8], to: &[u8]) -> Result<Self> {
        let filled = to.strip_suffix(b"*").filter(|rest| !rest.is_empty());
        let to_set = set(filled.unwrap_or(to))?;
        Ok(Self {
            spelling: [from.to_vec(), to.to_vec()],
            from: set(from)?,
            filler: filled.and(to_set.last()).map(|range| *range.end()),
            to: to_set,
            known_ascii: [UNKNOWN; 256],
            known: HashMap::new(),
        })
    }

    fn apply(&mut self, text: &[u8], out: &mut Vec<u8>) {
        // The fast path first: byte for byte, as far as counterparts are known.
        let start = out.len();
        out.extend(text.iter().map(|&byte| self.known_ascii[usize::from(byte)]));
        if out[start..].is_ascii() {
            return;
        }
        out.truncate(start);
        let all = characters(text).map(|(character, _)| character);
        let mut unknown = BTreeSet::new();
        unknown.extend(all.filter(|&each| self.counterpart(each).is_none()));
        self.learn(unknown);
        for (character, _) in characters(text) {
            if let Some(Some(counterpart)) = self.counterpart(character) {
                encode(counterpart, out);
            }
        }
    }

    fn is_small(&self) -> bool {
        self.from.len() + self.to.len() + self.known.len() <= 1024
    }

    /// A character's counterpart. `None` if it is not known yet, and `Some(None)` if the character is removed.
    fn counterpart(&self, character: Character) -> Option<Option<Character>> {
        match self.known_ascii.get(character as usize) {
            Some(&byte) if byte != UNKNOWN => Some(Some(byte.into())),
            _ => self.known.get(&character).copied(),
        }
    }

    fn learn(&mut self, mut unknown: BTreeSet<Character>) {
        let width = |range: &RangeInclusive<Character>| u64::from(range.end() - range.start()) + 1;
        let (mut to, mut pairs) = (self.to.iter().peekable(), Vec::new());
        // The positions at which the current range of each set begins.
        let (mut from_start, mut to_start) = (0, 0);
        for range in &self.from {
            while let Some(&character) = unknown.range(range.clone()).next() {
                unknown.remove(&character);
                let position = from_start + u64::from(character - range.start());
                while let Some(passed) = to.next_if(|range| to_start + width(range) <= position) {
                    to_start += width(passed);
                }
                let within = (position - to_start) as Character;
                let counterpart = to.peek().map(|range| range.start() + within);
                pairs.push((character, counterpart.or(self.filler)));
            }
            from_start += width(range);
        }
        pairs.extend(unknown.into_iter().map(|same| (same, Some(same))));
        for pair in pairs {
            match pair {
                (from @ ..0x80, Some(to @ ..0x80)) => self.known_ascii[from as usize] = to as u8,
                (from, to) => _ = self.known.insert(from, to),
            }
        }
    }
}

/// A `-` that is not between two characters stands for itself.
fn set(text: &[u8]) -> Result<Set> {
    const DASH: Character = b'-' as Character;
    let all: Vec<_> = characters(text).map(|(character, _)| character).collect();
    let (mut rest, mut set) = (&all[..], Set::new());
    loop {
        let (range, length) = match *rest {
            [] => return Ok(set),
            [first, DASH, last, ..] if first > last => {
                return Err(
                    error(message!("a range in ", quoted(text), " runs backwards"))
                        .about(text)
                        .help("put a literal - first"),
                );
            }
            [first, DASH, last, ..] => (first..=last, 3),
            [only, ..] => (only..=only, 1),
        };
        set.push(range);
        rest = &rest[length..];
    }
}
