//! Which lines of which files have their steps recorded.

use std::cell::RefCell;
use std::rc::Rc;

use hashbrown::HashMap;

use crate::host::Host;
use crate::host::path::{locate, normal};
use crate::place::{FileId, FileNames, Place};

pub(crate) struct Selection {
    files: Vec<Pattern>,
    /// `None` selects every line, as the page needs.
    line: Option<u32>,
    current_directory: Vec<u8>,
    names: Rc<FileNames>,
    is_selected: RefCell<HashMap<FileId, bool>>,
}

/// A file as the user named it.
enum Pattern {
    /// The absolute path of a file that exists.
    Path(Vec<u8>),
    /// The end of a path, with a slash before it. `stdio.h` thus finds `/usr/include/stdio.h`.
    Suffix(Vec<u8>),
}

impl Selection {
    pub(crate) fn new<'a>(
        files: impl IntoIterator<Item = &'a [u8]>,
        line: Option<u32>,
        host: &dyn Host,
        names: Rc<FileNames>,
    ) -> Self {
        let current_directory = host.current_directory().unwrap_or_default();
        let pattern = |name: &[u8]| match host.status(name) {
            Ok(_) => Pattern::Path(normal(&locate(&current_directory, name))),
            Err(_) => Pattern::Suffix(normal(name)),
        };
        Self {
            files: files.into_iter().map(pattern).collect(),
            line,
            current_directory,
            names,
            is_selected: RefCell::default(),
        }
    }

    pub(super) fn is_one_line(&self) -> bool {
        self.line.is_some()
    }

    /// Whether a line from `start` to `last_line` is selected.
    pub(super) fn meets(&self, start: Place, last_line: u32) -> bool {
        let lines = start.line..=last_line;
        start.line != 0
            && self.line.is_none_or(|line| lines.contains(&line))
            && self.has_file(start.file)
    }

    /// The files of the run that are selected. One file has several if it was read under several names.
    pub(crate) fn files(&self) -> Vec<FileId> {
        (self.names.all().filter(|&file| self.has_file(file))).collect()
    }

    fn has_file(&self, file: FileId) -> bool {
        let mut known = self.is_selected.borrow_mut();
        *known.entry(file).or_insert_with(|| {
            let path = normal(&locate(&self.current_directory, &self.names.name(file)));
            self.files.iter().any(|pattern| match pattern {
                Pattern::Path(wanted) => path == *wanted,
                Pattern::Suffix(wanted) => path.ends_with(wanted),
            })
        })
    }
}
