//! Places in the input, and the file names that they refer to.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use hashbrown::HashMap;

/// A file in [`FileNames`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(u32);

impl FileId {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn number(self) -> u32 {
        self.0
    }
}

/// A line of a file. The default, line 0, is no place at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: FileId,
    pub line: u32,
}

/// The names of a run's files. The run and its dialect share one table, so a
/// name is recorded through a shared reference.
#[derive(Default)]
pub struct FileNames {
    /// The name of the file whose id is one more than the index.
    names: RefCell<Vec<Rc<[u8]>>>,
    size: Cell<usize>,
    ids: RefCell<HashMap<Rc<[u8]>, FileId>>,
}

impl FileNames {
    /// The id for a file's name, which is the same each time.
    pub fn record(&self, name: &[u8]) -> FileId {
        let (mut names, mut ids) = (self.names.borrow_mut(), self.ids.borrow_mut());
        ids.get(name).copied().unwrap_or_else(|| {
            let (name, id) = (Rc::<[u8]>::from(name), FileId(names.len() as u32 + 1));
            self.size
                .update(|size| size + name.len() + 4 * size_of_val(&name));
            names.push(name.clone());
            ids.insert(name, id);
            id
        })
    }

    /// Every file that has been recorded, in that order.
    pub(crate) fn all(&self) -> impl Iterator<Item = FileId> + use<> {
        (1..=self.names.borrow().len() as u32).map(FileId)
    }

    /// About how many bytes the table holds.
    pub fn size(&self) -> usize {
        self.size.get()
    }

    /// The name that `file` was recorded under; empty for the default id.
    #[inline]
    pub fn name(&self, file: FileId) -> Rc<[u8]> {
        let index = (file.0 as usize).wrapping_sub(1);
        self.names.borrow().get(index).cloned().unwrap_or_default()
    }
}
