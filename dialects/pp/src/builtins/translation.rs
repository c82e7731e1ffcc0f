//! `@tr`. Sets stay lists of ranges, however wide those are, and a character's
//! counterpart is worked out the first time that it is met.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use macrobox_kernel::message;

use super::{Call, Reply};
use crate::characters::{Character, characters, encode};
use crate::error::{Result, error, quoted};

type Set = Vec<RangeInclusive<Character>>;

#[derive(Default)]
pub(crate) struct Translation {
    /// The two sets as they were written.
    spelling: [Vec<u8>; 2],
    from: Set,
    to: Set,
    /// Stands in for the counterparts that `to` is too short for.
    filler: Option<Character>,
    /// Counterparts where both are ASCII.
    known_ascii: Vec<Option<u8>>,
    known: HashMap<Character, Option<Character>>,
}

/// `@tr(from, to, text)`
pub(super) fn tr(call: &mut Call) -> Result<Reply> {
    let [from, to, text] = [0, 1, 2].map(|index| call.arguments.text(index));
    let translation = &mut call.state.translation;
    if translation.spelling != [from, to] {
        *translation = Translation::new(from, to)?;
    }
    translation.apply(text, call.result);
    Ok(Reply::Text)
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
            known_ascii: vec![None; 128],
            known: HashMap::new(),
        })
    }

    fn apply(&mut self, text: &[u8], out: &mut Vec<u8>) {
        for (character, _) in characters(text) {
            match self.known_ascii.get(character as usize) {
                Some(&Some(byte)) => out.push(byte),
                _ => {
                    if let Some(counterpart) = self.learn(character) {
                        encode(counterpart, out);
                    }
                }
            }
        }
    }

    fn learn(&mut self, character: Character) -> Option<Character> {
        if let Some(&known) = self.known.get(&character) {
            return known;
        }
        let counterpart = self.counterpart(character);
        match (self.known_ascii.get_mut(character as usize), counterpart) {
            (Some(slot), Some(ascii @ ..0x80)) => *slot = Some(ascii as u8),
            _ => _ = self.known.insert(character, counterpart),
        }
        counterpart
    }

    /// `None` if the character is to be removed.
    fn counterpart(&self, character: Character) -> Option<Character> {
        let width = |range: &RangeInclusive<Character>| u64::from(range.end() - range.start()) + 1;
        let Some(found) = self
            .from
            .iter()
            .position(|range| range.contains(&character))
        else {
            return Some(character);
        };
        let before: u64 = self.from[..found].iter().map(width).sum();
        let mut index = before + u64::from(character - self.from[found].start());
        for range in &self.to {
            match index.checked_sub(width(range)) {
                Some(rest) => index = rest,
                None => return Some(range.start() + index as Character),
            }
        }
        self.filler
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
