//! `translit`, and the tables that it keeps for the sets it has seen.

use std::iter;

use macrobox_kernel::bytes::equal;
use macrobox_kernel::text::Expansion;

use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;

/// A library calls `translit` often, with a few pairs of sets.
const CACHED_TABLES: usize = 64;
/// The table for longer sets is built anew for each call.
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
    #[inline(never)]
    fn rebuild(&mut self, from: &[u8], to: &[u8], has_ranges: bool) {
        (self.fates, self.deletes) = (UNCHANGED, false);
        let (mut is_mentioned, mut partners) = ([false; 256], members(to, has_ranges));
        for byte in members(from, has_ranges).map(usize::from) {
            let partner = partners.next();
            if !std::mem::replace(&mut is_mentioned[byte], true) {
                self.fates[byte] = partner.map_or(0, |partner| Fate::from(partner) | KEPT);
                self.deletes |= partner.is_none();
            }
        }
    }

    fn translate(&self, text: &[u8], out: &mut Vec<u8>) {
        let fates = text.iter().map(|&byte| self.fates[usize::from(byte)]);
        if !self.deletes {
            return out.extend(fates.map(|fate| fate as u8));
        }
        let start = out.len();
        out.extend_from_slice(text);
        // Every byte is stored, and a deleted one is then overwritten: no branch depends on the text.
        let (room, mut kept) = (&mut out[start..], 0);
        for fate in fates {
            room[kept] = fate as u8;
            kept += usize::from(fate / KEPT);
        }
        out.truncate(start + kept);
    }
}

/// Tables, each in the slot that a hash of its sets chooses.
pub(crate) struct Translations([Option<Box<Table>>; CACHED_TABLES]);

impl Default for Translations {
    fn default() -> Self {
        Self([const { None }; CACHED_TABLES])
    }
}

impl Translations {
    fn table(&mut self, from: &[u8], to: &[u8], has_ranges: bool) -> &Table {
        let ends = |set: &[u8]| {
            let [first, last] = [set.first(), set.last()].map(|byte| byte.copied().unwrap_or(0));
            set.len() + 3 * usize::from(first) + 5 * usize::from(last)
        };
        let slot = &mut self.0[(ends(from) + 7 * ends(to)) % CACHED_TABLES];
        let table = slot.get_or_insert_with(|| Box::new(Table::empty()));
        if !(equal(&table.from, from) && equal(&table.to, to)) {
            table.rebuild(from, to, has_ranges);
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
        let mut table = Table::empty();
        table.rebuild(from, to, has_ranges);
        table.translate(text, &mut out.bytes);
    }
    Ok(())
}

/// The bytes of `set`, with `a-z` and `z-a` spelled out if it `has_ranges`. A dash at either end is itself.
fn members(mut set: &[u8], has_ranges: bool) -> impl Iterator<Item = u8> {
    // The member that was given last, and the end of the range that it belongs to.
    let mut range: Option<(u8, u8)> = None;
    iter::from_fn(move || {
        loop {
            range = Some(match (range, set) {
                (Some((at, end)), _) if at < end => (at + 1, end),
                (Some((at, end)), _) if at > end => (at - 1, end),
                (Some((at, _)), &[b'-', end, ref rest @ ..]) if has_ranges => {
                    (range, set) = (Some((at, end)), rest);
                    continue;
                }
                _ => set.split_off_first().map(|&byte| (byte, byte))?,
            });
            return range.map(|(member, _)| member);
        }
    })
}
