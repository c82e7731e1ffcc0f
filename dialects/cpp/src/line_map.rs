//! From the run's lines to places in files.
//!
//! Lines are numbered upwards through the whole run, so a token's place is one
//! number. A new stretch begins wherever the file or its numbering changes.

use std::cell::Cell;

use macrobox_kernel::place::{FileId, Place};

use crate::token::{HeaderKind, Home};

#[derive(Clone, Copy, Default)]
pub struct Stretch {
    /// The first of the run's lines in it.
    pub start: u32,
    pub file: FileId,
    /// What that line is called.
    pub number: u32,
    pub kind: HeaderKind,
    /// The run's line of the directive that led to the file; 0 for the main file.
    pub included_at: u32,
}

impl Stretch {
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
    earlier: Vec<Stretch>,
    pub current: Stretch,
    /// For each few lines, the earlier stretch that one of them was last found in.
    /// A profile asks for the same lines of the same macros all the time.
    hints: [[Cell<u32>; 32]; 32],
}

impl LineMap {
    pub fn begin(&mut self, stretch: Stretch) {
        self.earlier
            .push(std::mem::replace(&mut self.current, stretch));
    }

    #[inline]
    pub fn stretch(&self, line: u32) -> &Stretch {
        if line >= self.current.start {
            return &self.current;
        }
        let hints = self.hints.as_flattened();
        let hint = &hints[line as usize / 16 % hints.len()];
        if let [stretch, next, ..] = &self.earlier[hint.get() as usize..]
            && (stretch.start..next.start).contains(&line)
        {
            return stretch;
        }
        self.search(line, hint)
    }

    #[inline(never)]
    fn search(&self, line: u32, hint: &Cell<u32>) -> &Stretch {
        let after = self
            .earlier
            .partition_point(|stretch| stretch.start <= line);
        hint.set(after.saturating_sub(1) as u32);
        &self.earlier[hint.get() as usize]
    }

    #[inline]
    pub fn place(&self, line: u32) -> Place {
        self.stretch(line).place(line)
    }

    /// The kind of file that has `line`; none for the command line and the predefined macros.
    pub fn home(&self, line: u32) -> Home {
        let stretch = self.stretch(line);
        (stretch.place(line).line != 0).then_some(stretch.kind)
    }

    /// The places of the directives that led to `line`, innermost first.
    pub fn includers(&self, line: u32) -> impl Iterator<Item = Place> {
        let includer =
            |line: &u32| Some(self.stretch(*line).included_at).filter(|&at| at != 0 && at < *line);
        std::iter::successors(includer(&line), includer).map(|line| self.place(line))
    }
}
