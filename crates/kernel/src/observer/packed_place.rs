//! A place in 32 bits, so that a call's id can hold one and still fit a register.
//!
//! Each file is divided into pages of a fixed number of lines, and a page gets a number when it is
//! first used. A packed place is a page's number and a line within that page.

use hashbrown::HashMap;

use crate::place::Place;

const PAGE_LINES: u32 = 1 << 12;
/// The most pages that get a number. A place on a later page packs as no place.
const MOST_PAGES: usize = 1 << 20;

/// A page's number and a line within that page. The default is no place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct PackedPlace(pub(super) u32);

pub(super) struct Pages {
    starts: Vec<Place>,
    numbers: HashMap<(u32, u32), u32>,
    /// The page that was last used.
    recent: u32,
}

impl Default for Pages {
    fn default() -> Self {
        Self {
            starts: vec![Place::default()],
            numbers: HashMap::new(),
            recent: 0,
        }
    }
}

impl Pages {
    #[inline]
    pub(super) fn pack(&mut self, place: Place) -> PackedPlace {
        let (line, offset) = (
            place.line - place.line % PAGE_LINES,
            place.line % PAGE_LINES,
        );
        let start = Place { line, ..place };
        if self.starts[self.recent as usize] != start && !self.turn_to(start) {
            return PackedPlace::default();
        }
        PackedPlace(self.recent * PAGE_LINES + offset)
    }

    #[cold]
    fn turn_to(&mut self, start: Place) -> bool {
        let key = (start.file.number(), start.line);
        if self.starts.len() < MOST_PAGES && !self.numbers.contains_key(&key) {
            self.numbers.insert(key, self.starts.len() as u32);
            self.starts.push(start);
        }
        self.numbers
            .get(&key)
            .inspect(|&&page| self.recent = page)
            .is_some()
    }

    #[inline]
    pub(super) fn unpack(&self, PackedPlace(number): PackedPlace) -> Place {
        let start = self.starts[(number / PAGE_LINES) as usize];
        Place {
            line: start.line + number % PAGE_LINES,
            ..start
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::place::FileNames;

    #[test]
    fn a_place_comes_back_as_it_was_packed() {
        let (mut pages, files) = (Pages::default(), FileNames::default());
        let files = [b"a", b"b", b"a"].map(|name| files.record(name));
        let lines = [1, PAGE_LINES - 1, PAGE_LINES, u32::MAX];
        let places = files
            .map(|file| lines.map(|line| Place { file, line }))
            .concat();
        let packed = Vec::from_iter(places.iter().map(|&place| pages.pack(place)));
        assert!(packed.iter().map(|&it| pages.unpack(it)).eq(places));
        assert_eq!(pages.starts.len(), 1 + 2 * 3);
        assert_eq!(pages.unpack(PackedPlace::default()), Place::default());
    }
}
