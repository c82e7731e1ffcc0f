//! What counts against `--max-memory`.
//!
//! The expander checks its own tokens and the table of macros, and each open file holds a charge.
//! The other tables share one charge. Adding up their sizes after every directive would be slow. So
//! code that grows a table reports roughly by how much, and the tables are recounted after every
//! few kilobytes of growth.

use macrobox_kernel::limits::{Budget, Charge, Exceeded};
use macrobox_kernel::symbols::Symbol;

use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;

/// The growth after which the tables are recounted.
const RECOUNT_INTERVAL: usize = 32 << 10;

/// About the most that one directive or symbol adds to the tables, beside its text.
pub const ENTRY: usize = 128;

pub struct Memory {
    tables: Charge,
    /// The bytes in tables that cannot report their own size. These bytes are never released.
    kept: usize,
    /// The growth since the last count.
    uncounted: usize,
    /// The index of the newest symbol that has been counted as growth.
    newest_symbol: usize,
}

impl Memory {
    pub fn new(budget: &Budget) -> Self {
        Self {
            tables: budget.charge(0),
            kept: 0,
            uncounted: 0,
            newest_symbol: 0,
        }
    }
}

impl Preprocessor<'_> {
    /// Whether `more` bytes may be taken for a while. If not, the run has been ended.
    #[inline]
    pub fn make_room(&mut self, more: usize) -> bool {
        more < RECOUNT_INTERVAL || self.recount(more)
    }

    /// Says that the tables have grown by about `bytes`. This may end the run.
    #[inline(always)]
    pub fn note_growth(&mut self, bytes: usize) {
        self.memory.uncounted += bytes;
        if self.memory.uncounted >= RECOUNT_INTERVAL {
            self.recount(0);
        }
    }

    /// Notes the growth for `symbol`, if it has just been interned.
    #[inline(always)]
    pub fn note_symbol(&mut self, symbol: Symbol) {
        if symbol.index() > self.memory.newest_symbol {
            self.memory.newest_symbol = symbol.index();
            self.note_growth(ENTRY + self.macros.spelling(symbol).len());
        }
    }

    /// Counts `bytes` for the rest of the run.
    pub fn keep(&mut self, bytes: usize) {
        self.memory.kept += bytes;
        self.note_growth(bytes);
    }

    #[cold]
    fn recount(&mut self, more: usize) -> bool {
        let tables = self.definitions.bodies.size()
            + self.lines.size()
            + self.headers.size()
            + self.run.file_names().size()
            + size_of_val(&self.includes.conditionals[..])
            + self.lexing.extended_spellings.len() * ENTRY / 4
            + self.memory.kept;
        self.memory.tables.resize(tables);
        self.memory.uncounted = 0;
        let pending = self.macros.size().saturating_add(more);
        // The tables must fit the memory limit, and also their 32-bit offsets.
        let fits =
            tables.max(pending) <= i32::MAX as usize && self.run.budget().check(pending).is_ok();
        if !fits {
            self.out_of_memory();
        }
        fits
    }

    /// Reports the memory limit and ends the run, even if messages are being suppressed.
    fn out_of_memory(&mut self) {
        self.diagnostics.is_silent = false;
        self.warn(Level::Fatal, Exceeded::Memory.message());
    }
}
