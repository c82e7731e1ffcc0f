//! The one nameless file that holds what diversions cannot keep in memory.
//!
//! Each part gets a slot whose size is a power of two, and freed slots are used
//! again. So text that moves between diversions for ever does not fill the disk.
//! Where the file cannot be made or written, the text stays in memory.

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, SeekFrom, Write};

use crate::host::{Host, Scratch};

/// Text that a diversion has handed over.
pub(super) enum Part {
    OnDisk { offset: u64, length: usize },
    InMemory(Vec<u8>),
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

    pub(super) fn store(&mut self, host: &dyn Host, text: &[u8]) -> Part {
        self.held += text.len() as u64;
        self.write(host, text)
            .unwrap_or_else(|_| Part::InMemory(text.to_vec()))
    }

    fn write(&mut self, host: &dyn Host, text: &[u8]) -> io::Result<Part> {
        let offset = self.slot(text.len().next_power_of_two());
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(host.scratch()?),
        };
        file.seek(SeekFrom::Start(offset))?;
        file.write_all(text)?;
        Ok(Part::OnDisk {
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
        let (offset, length) = match part {
            Part::OnDisk { offset, length } => (offset, length),
            Part::InMemory(kept) => {
                self.held -= kept.len() as u64;
                *text = kept;
                return Ok(());
            }
        };
        self.held -= length as u64;
        self.free
            .entry(length.next_power_of_two())
            .or_default()
            .push(offset);
        text.resize(length, 0);
        let file = self.file.as_mut().ok_or(io::ErrorKind::NotFound)?;
        file.seek(SeekFrom::Start(offset))?;
        file.read_exact(text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::Memory;

    #[test]
    fn text_that_the_disk_refuses_is_kept() {
        let full_disk = Box::new(io::Cursor::new([0; 4]));
        let mut spill = Spill {
            file: Some(full_disk),
            ..Spill::default()
        };
        let parts = [&b"fits"[..], b"does not"].map(|text| spill.store(&Memory::default(), text));
        let texts = parts.map(|part| {
            let mut text = Vec::new();
            spill.take(part, &mut text).unwrap();
            text
        });
        assert_eq!(texts, [&b"fits"[..], b"does not"]);
        assert_eq!(spill.held(), 0);
    }

    #[test]
    fn freed_slots_are_used_again() {
        let (host, mut spill, mut text) = (Memory::default(), Spill::default(), Vec::new());
        let kept = spill.store(&host, b"kept");
        for round in 0..100 {
            let part = spill.store(&host, &[round; 7]);
            spill.take(part, &mut text).unwrap();
            assert_eq!(text, [round; 7]);
        }
        assert_eq!((spill.end, spill.held()), (12, 4));
        spill.take(kept, &mut text).unwrap();
        assert_eq!(text, b"kept");
    }
}
