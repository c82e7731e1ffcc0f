//! `@tr`. Sets stay lists of ranges, however wide those are, and a character's
//! counterpart is worked out the first time that it is met.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use macrobox_kernel::bytes::equal;
use macrobox_kernel::message;

use super::Workspace;
use crate::characters::{Character, characters, encode};
use crate::error::{Result, error, quoted};

type Set = Vec<RangeInclusive<Character>>;

/// Not ASCII, and so no counterpart that the table could hold.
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
    let translation = match &mut workspace.translation {
        Some(last) if equal(&last.spelling[0], from) && equal(&last.spelling[1], to) => last,
        other => other.insert(Translation::new(from, to)?),
    };
    translation.apply(text, &mut workspace.result);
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
        // The short cut first: byte for byte, as far as counterparts are known.
        let start = out.len();
        out.extend(text.iter().map(|&byte| self.known_ascii[usize::from(byte)]));
        if out[start..].is_ascii() {
            return;
        }
        out.truncate(start);
        for (character, _) in characters(text) {
            match self.known_ascii.get(character as usize) {
                Some(&byte) if byte != UNKNOWN => out.push(byte),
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
        match (character, counterpart) {
            (..0x80, Some(ascii @ ..0x80)) => self.known_ascii[character as usize] = ascii as u8,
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
