//! From the run's lines to places in files.
//!
//! Lines are numbered upwards through the whole run, so a token's place is one
//! number. A new range begins wherever the file or its numbering changes.

use std::cell::Cell;

use macrobox_kernel::place::{FileId, Place};

use crate::token::{HeaderKind, SpelledIn};

/// Consecutive lines of the run that are consecutive lines of one file.
#[derive(Clone, Copy, Default)]
pub struct LineRange {
    /// The first of the run's lines in the range.
    pub start: u32,
    pub file: FileId,
    /// The number that the line `start` has in `file`.
    pub number: u32,
    pub kind: HeaderKind,
    /// The run's line of the directive that led to the file; 0 for the main file.
    pub included_at: u32,
}

impl LineRange {
    #[inline]
    pub fn place(&self, line: u32) -> Place {
        Place {
            file: self.file,
            line: self.number.wrapping_add(line.wrapping_sub(self.start)),
        }
    }
}

#[derive(Default)]
pub struct LineMap {
    earlier: Vec<LineRange>,
    pub current: LineRange,
    /// For each few lines, the earlier range that one of them was last found in.
    /// A profile asks for the same lines of the same macros all the time.
    hints: [[Cell<u32>; 32]; 32],
}

impl LineMap {
    pub fn size(&self) -> usize {
        size_of_val(&self.earlier[..])
    }

    pub fn begin(&mut self, range: LineRange) {
        self.earlier
            .push(std::mem::replace(&mut self.current, range));
    }

    #[inline]
    pub fn range(&self, line: u32) -> &LineRange {
        if line >= self.current.start {
            return &self.current;
        }
        let hints = self.hints.as_flattened();
        let hint = &hints[line as usize / 16 % hints.len()];
        if let [range, next, ..] = &self.earlier[hint.get() as usize..]
            && (range.start..next.start).contains(&line)
        {
            return range;
        }
        self.search(line, hint)
    }

    #[inline(never)]
    fn search(&self, line: u32, hint: &Cell<u32>) -> &LineRange {
        let after = self.earlier.partition_point(|range| range.start <= line);
        hint.set(after.saturating_sub(1) as u32);
        &self.earlier[hint.get() as usize]
    }

    #[inline]
    pub fn place(&self, line: u32) -> Place {
        self.range(line).place(line)
    }

    /// The kind of file that has `line`; none for the command line and the predefined macros.
    pub fn spelled_in(&self, line: u32) -> SpelledIn {
        let range = self.range(line);
        (range.place(line).line != 0).then_some(range.kind)
    }

    /// The places of the directives that led to `line`, innermost first.
    pub fn includers(&self, line: u32) -> impl Iterator<Item = Place> {
        let includer =
            |line: &u32| Some(self.range(*line).included_at).filter(|&at| at != 0 && at < *line);
        std::iter::successors(includer(&line), includer).map(|line| self.place(line))
    }
}
