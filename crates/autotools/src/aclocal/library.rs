//! Every macro file that aclocal can find, and which of them defines each macro.
//!
//! Files are scanned from the one that wins, so the first definition of a macro counts.
//! m4 must read them in the opposite order, since to m4 the last definition counts.

use std::collections::BTreeSet;
use std::ops::Index;

use hashbrown::HashMap;
use macrobox_kernel::host::path::base_name;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;

use super::ACINCLUDE;
use super::scan::{self, Item};
use super::search_path::{Owner, SearchPath};
use crate::job::{Job, Message, Result};
use crate::warnings::Category;
use crate::workspace::{joined, tidied};

/// A file's place in the order of scanning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct FileId(usize);

pub(super) struct MacroFile {
    pub(super) path: Vec<u8>,
    pub(super) text: Vec<u8>,
    pub(super) owner: Owner,
    /// The files that it includes directly.
    pub(super) includes: Vec<FileId>,
}

#[derive(Default)]
pub(super) struct Library {
    files: Vec<MacroFile>,
    ids: HashMap<Vec<u8>, FileId>,
    definitions: HashMap<Vec<u8>, FileId>,
}

impl Index<FileId> for Library {
    type Output = MacroFile;

    fn index(&self, id: FileId) -> &MacroFile {
        &self.files[id.0]
    }
}

impl Library {
    /// `configure.ac`, whose own definitions win over all others.
    pub(super) const INPUT: FileId = FileId(0);

    /// If `installs`, a file with a greater serial number hides those of the same name.
    pub(super) fn scan(
        job: &Job,
        input: &[u8],
        search_path: &SearchPath,
        installs: bool,
    ) -> Result<Self> {
        let mut scanner = Scanner {
            job,
            library: Self::default(),
            serials: installs.then(HashMap::new),
            has_warned_of_quoting: false,
        };
        scanner.scan_tree(input, Owner::Package)?;
        if job.workspace.is_file(ACINCLUDE) {
            scanner.scan_tree(ACINCLUDE, Owner::Package)?;
        }
        for (index, (folder, owner)) in search_path.folders().enumerate() {
            let names = match job.workspace.list(folder) {
                Ok(names) => names,
                Err(error) => {
                    let text = message!("couldn't open directory '", folder, "': ", reason(&error));
                    // The package's first folder is where `--install` and libtoolize will put files.
                    match (index, owner, installs) {
                        (0, Owner::Package, true) => {}
                        (0, Owner::Package, false) => job.warn(Category::UNSUPPORTED, text),
                        _ => return Err(job.fatal(text)),
                    }
                    continue;
                }
            };
            for name in names.iter().rev().filter(|name| is_macro_file(name)) {
                scanner.scan_tree(&joined(folder, name), owner)?;
            }
        }
        Ok(scanner.library)
    }

    /// The file that defines the macro `name`.
    pub(super) fn file_of(&self, name: &[u8]) -> Option<FileId> {
        self.definitions.get(name).copied()
    }

    /// The library's own copy of a macro's `name`, and the file that defines it.
    pub(super) fn definition(&self, name: &[u8]) -> Option<(&[u8], FileId)> {
        let (name, file) = self.definitions.get_key_value(name)?;
        Some((name, *file))
    }

    pub(super) fn acinclude(&self) -> Option<FileId> {
        self.ids.get(ACINCLUDE).copied()
    }

    /// `files` and `acinclude.m4`, without those that another of them or `configure.ac` includes.
    pub(super) fn in_order_of_reading(&self, mut files: BTreeSet<FileId>) -> Vec<FileId> {
        files.extend([Self::INPUT].into_iter().chain(self.acinclude()));
        for file in files.clone() {
            if files.contains(&file) {
                let included = self.included_by(file);
                files.retain(|other| *other == file || !included.contains(other));
            }
        }
        files.remove(&Self::INPUT);
        files.into_iter().rev().collect()
    }

    /// The files that `file` includes, directly or not.
    pub(super) fn included_by(&self, file: FileId) -> BTreeSet<FileId> {
        let (mut included, mut pending) = (BTreeSet::new(), vec![file]);
        while let Some(file) = pending.pop() {
            pending.extend(
                self[file]
                    .includes
                    .iter()
                    .filter(|&&it| included.insert(it)),
            );
        }
        included
    }
}

fn is_macro_file(name: &[u8]) -> bool {
    name.ends_with(b".m4") && !name.starts_with(b".") && name != b"aclocal.m4"
}

/// The numbers of `1.10`, which is later than `1.2`.
pub(crate) fn parse_serial(text: &[u8]) -> Option<Vec<u128>> {
    let number = |digits: &[u8]| {
        let digits = str::from_utf8(digits)
            .ok()
            .filter(|it| !it.starts_with('+'))?;
        digits.parse().ok()
    };
    text.split(|&byte| byte == b'.').map(number).collect()
}

struct Scanner<'a> {
    job: &'a Job<'a>,
    library: Library,
    /// The greatest serial number so far for each base name, if serial numbers count.
    serials: Option<HashMap<Vec<u8>, Vec<u128>>>,
    has_warned_of_quoting: bool,
}

/// A file to scan, and the file and line that include it, if any do.
type Pending = (Vec<u8>, Option<(FileId, u32)>);

impl Scanner<'_> {
    /// Scans a file, and then those that it includes.
    fn scan_tree(&mut self, path: &[u8], owner: Owner) -> Result {
        let mut pending: Vec<Pending> = vec![(path.to_vec(), None)];
        while let Some((path, includer)) = pending.pop() {
            let next = FileId(self.library.files.len());
            let id = *self.library.ids.entry(path.clone()).or_insert(next);
            if let Some((includer, _)) = includer {
                self.library.files[includer.0].includes.push(id);
            }
            if id != next {
                continue;
            }
            let text = self.read(&path, includer)?;
            let includes = self.scan_file(id, &path, &text);
            pending.extend(includes.into_iter().rev());
            self.library.files.push(MacroFile {
                path,
                text,
                owner,
                includes: Vec::new(),
            });
        }
        Ok(())
    }

    fn read(&self, path: &[u8], includer: Option<(FileId, u32)>) -> Result<Vec<u8>> {
        let workspace = &self.job.workspace;
        workspace.read(path).or_else(|error| {
            let missing = message!("file '", path, "' does not exist");
            Err(match (workspace.status(path), includer) {
                (Ok(status), _) if status.is_directory => return Ok(Vec::new()),
                (Ok(_), _) => self.job.cannot("open", path, &error),
                (Err(_), None) => self.job.fatal(missing),
                // The installed aclocal has the place within the text too.
                (Err(_), Some((file, line))) => self.job.fatal(message!(
                    self.library[file].path,
                    ":",
                    line.to_string(),
                    ": ",
                    missing
                )),
            })
        })
    }

    /// Records a file's definitions, and returns its includes.
    fn scan_file(&mut self, id: FileId, path: &[u8], text: &[u8]) -> Vec<Pending> {
        let job = self.job;
        let warn = |line, text: Vec<u8>| job.warn(Category::SYNTAX, Message::at(path, line, text));
        let (mut includes, mut has_definitions) = (Vec::new(), false);
        let mut is_outdated =
            (self.serials.as_ref()).is_some_and(|it| it.contains_key(base_name(path)));
        for (line, item) in scan::items(text) {
            match item {
                Item::Serial(text) => match parse_serial(text) {
                    None => {
                        let expected = "', expecting a version string with only digits and dots";
                        warn(line, message!("ill-formed serial number '", text, expected));
                    }
                    Some(_) if has_definitions => {
                        warn(
                            line,
                            "the serial number must appear before any macro definition".into(),
                        );
                    }
                    Some(serial) => is_outdated &= !self.supersedes(path, serial),
                },
                Item::Definition { name, is_quoted } => {
                    has_definitions = true;
                    if !is_quoted && !std::mem::replace(&mut self.has_warned_of_quoting, true) {
                        let advice = "\n  write the name in brackets: see 'Extending aclocal' in Automake's manual";
                        warn(line, message!("underquoted definition of ", name, advice));
                    }
                    let is_new = !is_outdated
                        && self
                            .library
                            .definitions
                            .try_insert(name.to_vec(), id)
                            .is_ok();
                    let verb = if is_new { "found" } else { "ignoring" };
                    job.narrate(|| {
                        message!(verb, " macro ", name, " in ", path, ": ", line.to_string())
                    });
                }
                Item::Include { path, is_optional } => {
                    if !is_optional || job.workspace.is_file(path) {
                        includes.push((tidied(path), Some((id, line))));
                    }
                }
            }
        }
        includes
    }

    /// Whether `serial` is the greatest so far for files named like `path`. If so, their macros are forgotten.
    fn supersedes(&mut self, path: &[u8], serial: Vec<u128>) -> bool {
        let name = base_name(path);
        let Some(serials) = &mut self.serials else {
            return false;
        };
        if serials
            .get(name)
            .is_some_and(|greatest| *greatest >= serial)
        {
            return false;
        }
        serials.insert(name.to_vec(), serial);
        let Library {
            files, definitions, ..
        } = &mut self.library;
        if files.iter().any(|file| base_name(&file.path) == name) {
            definitions.retain(|_, id| base_name(&files[id.0].path) != name);
        }
        true
    }
}
