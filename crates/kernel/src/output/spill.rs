//! The one nameless file that holds what diversions cannot keep in memory.
//!
//! Each part gets a slot whose size is a power of two, and freed slots are used
//! again. So text that moves between diversions for ever does not fill the disk.

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, SeekFrom, Write};

use crate::host::{Host, Scratch};

/// Text that is on disk.
pub(super) struct Part {
    offset: u64,
    length: usize,
}

#[derive(Default)]
pub(super) struct Spill {
    file: Option<Box<dyn Scratch>>,
    end: u64,
    /// The offsets of free slots, by size.
    free: BTreeMap<usize, Vec<u64>>,
    held: u64,
}

impl Spill {
    /// The bytes that are stored and not yet taken back.
    pub(super) fn held(&self) -> u64 {
        self.held
    }

    pub(super) fn store(&mut self, host: &dyn Host, text: &[u8]) -> io::Result<Part> {
        let offset = self.slot(text.len().next_power_of_two());
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(host.scratch()?),
        };
        file.seek(SeekFrom::Start(offset))?;
        file.write_all(text)?;
        self.held += text.len() as u64;
        Ok(Part {
            offset,
            length: text.len(),
        })
    }

    fn slot(&mut self, size: usize) -> u64 {
        self.free
            .get_mut(&size)
            .and_then(Vec::pop)
            .unwrap_or_else(|| {
                self.end += size as u64;
                self.end - size as u64
            })
    }

    /// Puts a part in place of `text`'s contents, and frees its slot.
    pub(super) fn take(&mut self, part: Part, text: &mut Vec<u8>) -> io::Result<()> {
        self.held -= part.length as u64;
        self.free
            .entry(part.length.next_power_of_two())
            .or_default()
            .push(part.offset);
        text.resize(part.length, 0);
        let file = self.file.as_mut().ok_or(io::ErrorKind::NotFound)?;
        file.seek(SeekFrom::Start(part.offset))?;
        file.read_exact(text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::Memory;

    #[test]
    fn freed_slots_are_used_again() {
        let (host, mut spill, mut text) = (Memory::default(), Spill::default(), Vec::new());
        let kept = spill.store(&host, b"kept").unwrap();
        for round in 0..100 {
            let part = spill.store(&host, &[round; 7]).unwrap();
            spill.take(part, &mut text).unwrap();
            assert_eq!(text, [round; 7]);
        }
        assert_eq!((spill.end, spill.held()), (12, 4));
        spill.take(kept, &mut text).unwrap();
        assert_eq!(text, b"kept");
    }
}
