//! The text of small files that are included again and again, as a template is in a loop.
//!
//! Reading such a file takes five system calls, and asking whether it has changed takes one. Times
//! of modification are too coarse to show what a quick command has done, so a command empties the
//! cache.

use std::io::{self, Cursor, Read};
use std::rc::Rc;

use macrobox_kernel::host::{Host, Status};
use macrobox_kernel::source::{Found, search};

const MOST_FILES: usize = 16;
const LARGEST_FILE: u64 = 16 << 10;
/// A longer name is not remembered.
const LONGEST_NAME: usize = 1024;

/// The names that were last asked for, oldest first. A file is kept from its second reading.
#[derive(Default)]
pub(crate) struct IncludeCache(Vec<(Vec<u8>, Option<Kept>)>);

struct Kept {
    path: Vec<u8>,
    status: Status,
    text: Rc<[u8]>,
}

impl Kept {
    fn open(&self) -> Found {
        (
            self.path.clone(),
            Box::new(Cursor::new(Rc::clone(&self.text))),
        )
    }
}

impl IncludeCache {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    /// Opens `name` as [`search`] does.
    pub(super) fn open(
        &mut self,
        host: &dyn Host,
        name: &[u8],
        include_path: &[Vec<u8>],
    ) -> io::Result<Found> {
        let Some((_, kept)) = self.0.iter_mut().find(|(known, _)| known == name) else {
            self.remember(name);
            return search(host, name, include_path);
        };
        if let Some(kept) = kept
            && host
                .status(&kept.path)
                .is_ok_and(|status| status == kept.status)
        {
            return Ok(kept.open());
        }
        let (path, mut file) = search(host, name, include_path)?;
        // Files such as those in `/proc` claim to be empty, and differ with each reading.
        let is_small =
            |status: &Status| status.is_regular && (1..=LARGEST_FILE).contains(&status.size);
        let Some(status) = host.status(&path).ok().filter(is_small) else {
            return Ok((path, file));
        };
        let mut text = Vec::new();
        let read = (&mut file).take(LARGEST_FILE + 1).read_to_end(&mut text);
        if read.is_ok_and(|length| length as u64 == status.size) {
            Ok(kept
                .insert(Kept {
                    path,
                    status,
                    text: text.into(),
                })
                .open())
        } else {
            search(host, name, include_path)
        }
    }

    fn remember(&mut self, name: &[u8]) {
        if name.len() <= LONGEST_NAME {
            if self.0.len() == MOST_FILES {
                self.0.remove(0);
            }
            self.0.push((name.to_vec(), None));
        }
    }
}
