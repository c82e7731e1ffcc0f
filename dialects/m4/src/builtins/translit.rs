//! `translit`, and the tables that it keeps for the sets it has seen.

use macrobox_kernel::bytes::equal;
use macrobox_kernel::text::Expansion;

use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;

/// A library calls `translit` often, with a few pairs of sets.
const CACHED_TABLES: usize = 64;
/// The table for longer sets is not kept, and must have room to be built.
const LONGEST_CACHED_SETS: usize = 1024;

/// What a byte becomes: its partner, with [`KEPT`] unless it is deleted.
type Fate = u16;
const KEPT: Fate = 1 << 8;

const UNCHANGED: [Fate; 256] = {
    let mut fates = [0; 256];
    let mut byte = 0;
    while byte < fates.len() {
        fates[byte] = byte as Fate | KEPT;
        byte += 1;
    }
    fates
};

struct Table {
    from: Vec<u8>,
    to: Vec<u8>,
    fates: [Fate; 256],
    deletes: bool,
}

impl Table {
    /// The table for two empty sets.
    fn empty() -> Self {
        Self {
            from: Vec::new(),
            to: Vec::new(),
            fates: UNCHANGED,
            deletes: false,
        }
    }

    /// A byte's first mention in `from` counts, and one with no partner in `to` is deleted.
    fn rebuild(&mut self, from: &[u8], to: &[u8]) {
        (self.fates, self.deletes) = (UNCHANGED, from.len() > to.len());
        for &byte in from.get(to.len()..).unwrap_or_default() {
            self.fates[usize::from(byte)] = 0;
        }
        for (&byte, &partner) in from.iter().zip(to).rev() {
            self.fates[usize::from(byte)] = Fate::from(partner) | KEPT;
        }
    }

    fn translate(&self, text: &[u8], out: &mut Vec<u8>) {
        let fates = text.iter().map(|&byte| self.fates[usize::from(byte)]);
        if !self.deletes {
            return out.extend(fates.map(|fate| fate as u8));
        }
        let start = out.len();
        out.extend_from_slice(text);
        // Every byte is stored, and a deleted one is then overwritten: no branch depends on the
        // text.
        let (room, mut kept) = (&mut out[start..], 0);
        for fate in fates {
            room[kept] = fate as u8;
            kept += usize::from(fate / KEPT);
        }
        out.truncate(start + kept);
    }
}

pub(crate) struct Translations {
    /// Each table is in the slot that a hash of its sets chooses.
    tables: [Option<Box<Table>>; CACHED_TABLES],
    /// Scratch space for the two sets with their ranges spelled out.
    members: [Vec<u8>; 2],
}

impl Default for Translations {
    fn default() -> Self {
        Self {
            tables: [const { None }; CACHED_TABLES],
            members: Default::default(),
        }
    }
}

impl Translations {
    fn table(&mut self, from: &[u8], to: &[u8], has_ranges: bool) -> &Table {
        let ends = |set: &[u8]| {
            let [first, last] = [set.first(), set.last()].map(|byte| byte.copied().unwrap_or(0));
            set.len() + 3 * usize::from(first) + 5 * usize::from(last)
        };
        let slot = &mut self.tables[(ends(from) + 7 * ends(to)) % CACHED_TABLES];
        let table = slot.get_or_insert_with(|| Box::new(Table::empty()));
        if !(equal(&table.from, from) && equal(&table.to, to)) {
            let [sources, partners] = &mut self.members;
            table.rebuild(
                members(from, has_ranges, sources),
                members(to, has_ranges, partners),
            );
            from.clone_into(&mut table.from);
            to.clone_into(&mut table.to);
        }
        table
    }
}

/// `translit(text, from, [to])`
pub(super) fn translit(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let (text, from, to) = (call.text(0), call.text(1), call.text(2));
    let has_ranges = state.flavor.translit_has_ranges;
    if from.len() + to.len() <= LONGEST_CACHED_SETS {
        let table = state.translations.table(from, to, has_ranges);
        table.translate(text, &mut out.bytes);
    } else {
        let dashes = from.iter().chain(to).filter(|&&byte| byte == b'-').count();
        call.reserve(state, 2 * (from.len() + to.len()) + dashes * 256)?;
        let mut translations = Translations::default();
        translations
            .table(from, to, has_ranges)
            .translate(text, &mut out.bytes);
    }
    Ok(())
}

/// The bytes of `set`, with `a-z` and `z-a` spelled out in `scratch` if it `has_ranges`. A dash at
/// either end is itself.
#[inline(never)]
fn members<'a>(mut set: &'a [u8], has_ranges: bool, scratch: &'a mut Vec<u8>) -> &'a [u8] {
    if !has_ranges || !set.contains(&b'-') {
        return set;
    }
    scratch.clear();
    while let Some(&byte) = set.split_off_first() {
        match (scratch.last(), byte, set) {
            (Some(&first), b'-', &[last, ref rest @ ..]) => {
                scratch.extend((first..last).map(|before| before + 1));
                scratch.extend((last..first).rev());
                set = rest;
            }
            _ => scratch.push(byte),
        }
    }
    scratch
}
