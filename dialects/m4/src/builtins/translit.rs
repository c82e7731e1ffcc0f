//! `translit`, and the tables that it keeps for the sets it has seen.

use macrobox_kernel::bytes::equal;
use macrobox_kernel::text::Expansion;

use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;

/// A library calls `translit` often, with a few pairs of sets.
const MOST_CACHED: usize = 32;

struct Translation {
    from: Vec<u8>,
    to: Vec<u8>,
    /// What each byte becomes, unless it is deleted.
    partners: Box<[u8; 256]>,
    is_kept: Box<[bool; 256]>,
    deletes: bool,
}

impl Translation {
    /// A byte's first mention counts, and one with no partner in `to` is deleted.
    #[cold]
    fn new(from: &[u8], to: &[u8], has_ranges: bool) -> Self {
        let mut table: [_; 256] = std::array::from_fn(|byte| Some(byte as u8));
        let members = if has_ranges {
            expand_ranges
        } else {
            <[u8]>::to_vec
        };
        let partners = members(to);
        for (index, &byte) in members(from).iter().enumerate().rev() {
            table[usize::from(byte)] = partners.get(index).copied();
        }
        Self {
            from: from.to_vec(),
            to: to.to_vec(),
            partners: Box::new(table.map(Option::unwrap_or_default)),
            is_kept: Box::new(table.map(|partner| partner.is_some())),
            deletes: table.contains(&None),
        }
    }
}

#[derive(Default)]
pub(crate) struct Translations(Vec<Translation>);

impl Translations {
    fn get(&mut self, from: &[u8], to: &[u8], has_ranges: bool) -> &Translation {
        let known = self
            .0
            .iter()
            .position(|known| equal(&known.from, from) && equal(&known.to, to));
        let index = known.unwrap_or_else(|| {
            if self.0.len() == MOST_CACHED {
                self.0.clear();
            }
            self.0.push(Translation::new(from, to, has_ranges));
            self.0.len() - 1
        });
        &self.0[index]
    }
}

/// `translit(text, from, [to])`
pub(super) fn translit(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let translation =
        state
            .translations
            .get(call.text(1), call.text(2), state.flavor.translit_has_ranges);
    let (text, start) = (call.text(0), out.bytes.len());
    if !translation.deletes {
        let partners = text
            .iter()
            .map(|&byte| translation.partners[usize::from(byte)]);
        out.bytes.extend(partners);
        return Ok(());
    }
    out.bytes.extend_from_slice(text);
    // Every byte is stored, and a deleted one is then overwritten: no branch depends on the text.
    let (room, mut kept) = (&mut out.bytes[start..], 0);
    for &byte in text {
        room[kept] = translation.partners[usize::from(byte)];
        kept += usize::from(translation.is_kept[usize::from(byte)]);
    }
    out.bytes.truncate(start + kept);
    Ok(())
}

/// Spells out `a-z` and `z-a`. A dash at either end is itself.
fn expand_ranges(mut set: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some((&byte, after)) = set.split_first() {
        set = after;
        match (bytes.last().copied(), byte, after) {
            (Some(first), b'-', [last, after @ ..]) => {
                bytes.extend((first..=*last).skip(1));
                bytes.extend((*last..first).rev());
                set = after;
            }
            _ => bytes.push(byte),
        }
    }
    bytes
}
