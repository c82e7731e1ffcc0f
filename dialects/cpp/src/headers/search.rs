//! Finding headers, and what is remembered about each.
//!
//! A search is known by its name and the folder where it starts, and is made once.
//! As in GCC, two searches share a header only if they meet at the head of the
//! `"..."` or the `<...>` path. That shows: a guarded file found anew is entered anew.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, ErrorKind};
use std::ops::{Index, IndexMut};

use macrobox_kernel::host::path;
use macrobox_kernel::host::{Host, Status};
use macrobox_kernel::source::PassedOver;
use macrobox_kernel::symbols::Symbol;

use super::frameworks;
use super::prerequisites::Prerequisites;
use crate::config::{Config, SearchPath};
use crate::platform::freestanding;
use crate::token::{HeaderKind, Layout};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HeaderId(u32);

impl HeaderId {
    pub const MAIN: HeaderId = HeaderId(0);
}

#[derive(Default)]
pub struct Header {
    pub path: Vec<u8>,
    /// The folder in which the header was found; `None` if its name was its path.
    pub folder: Option<usize>,
    /// The file's size and time. Standard input has none.
    pub status: Option<Status>,
    /// The include guard: the whole file is one `#ifndef` of this name.
    pub guard: Option<Symbol>,
    pub is_once_only: bool,
    pub times_entered: u32,
    /// In a batch's dependency scan: which of the run's outlines is read in place of the file.
    pub outline: Option<u32>,
}

struct Folder {
    /// Empty, or ending in a slash.
    prefix: Vec<u8>,
    kind: HeaderKind,
    layout: Layout,
    /// For names such as `sys/types.h`: whether each first part exists here. Most misses need no
    /// more.
    parts: BTreeMap<Vec<u8>, bool>,
}

pub struct Headers {
    /// The search path, then the folders of includers.
    folders: Vec<Folder>,
    path_length: usize,
    angled_from: usize,
    beside: HashMap<Vec<u8>, usize>,
    searches: HashMap<(Option<usize>, Symbol), Option<HeaderId>>,
    headers: Vec<Header>,
    real_folders: HashMap<Vec<u8>, Option<Vec<u8>>>,
    pub has_once_only: bool,
    /// The files for `-M`, in order.
    pub dependencies: Prerequisites,
}

/// A name to look for. Its symbol only keys the memory of searches.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub name: &'a [u8],
    pub key: Symbol,
    /// The folder where the search starts; `None` takes the name as a path.
    pub start: Option<usize>,
}

fn is_absent(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::IsADirectory
    )
}

impl Headers {
    pub fn new(path: &SearchPath) -> Self {
        let folders = path.folders.iter().map(|folder| Folder {
            prefix: path::append(&folder.path, b""),
            kind: folder.kind,
            layout: folder.layout,
            parts: BTreeMap::new(),
        });
        Self {
            folders: folders.collect(),
            path_length: path.folders.len(),
            angled_from: path.angled_from,
            beside: HashMap::new(),
            searches: HashMap::new(),
            headers: vec![Header::default()],
            real_folders: HashMap::new(),
            has_once_only: false,
            dependencies: Prerequisites::default(),
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &Header> {
        self.headers.iter()
    }

    pub fn ids(&self) -> impl Iterator<Item = HeaderId> + use<> {
        (0..self.headers.len() as u32).map(HeaderId)
    }

    /// An includer's folder, as the start of a search. `prefix` is empty or ends in a slash.
    pub fn beside(&mut self, prefix: &[u8], kind: HeaderKind) -> usize {
        self.outside_path(prefix, kind, Layout::Plain)
    }

    /// The folder of the frameworks inside the one that `includer` is part of, if it is part of one.
    /// A search that starts there goes no further.
    pub fn subframeworks(&mut self, includer: HeaderId) -> Option<usize> {
        let prefix = frameworks::inner_folder(&self[includer].path)?;
        Some(self.outside_path(&prefix, self.kind(includer), Layout::Frameworks))
    }

    fn outside_path(&mut self, prefix: &[u8], kind: HeaderKind, layout: Layout) -> usize {
        if let Some(&folder) = self.beside.get(prefix) {
            return folder;
        }
        self.folders.push(Folder {
            prefix: prefix.to_vec(),
            kind,
            layout,
            parts: BTreeMap::new(),
        });
        // One past the search path means its end, so these start one further.
        self.beside.insert(prefix.to_vec(), self.folders.len());
        self.folders.len()
    }

    /// Where a search goes on after `folder`.
    pub fn after(&self, folder: usize) -> usize {
        match self.folders[self.slot(folder)].layout {
            _ if folder < self.path_length => folder + 1,
            Layout::Plain => 0,
            Layout::Frameworks => self.path_length,
        }
    }

    fn slot(&self, folder: usize) -> usize {
        folder - usize::from(folder > self.path_length)
    }

    /// About how many bytes the tables hold, if paths are of a usual length.
    pub fn size(&self) -> usize {
        const SEARCH: usize = 96;
        const PATHS: usize = 256;
        self.searches.len() * SEARCH + self.headers.len() * (size_of::<Header>() + PATHS)
    }

    pub fn kind(&self, header: HeaderId) -> HeaderKind {
        self.kind_of(self[header].folder)
    }

    fn kind_of(&self, folder: Option<usize>) -> HeaderKind {
        folder.map_or(HeaderKind::User, |folder| {
            self.folders[self.slot(folder)].kind
        })
    }

    /// Tries each candidate with `open`, unless the answer is known. So if `open`
    /// was called at all, its last call was for the header found.
    pub fn find(
        &mut self,
        search: Search,
        host: &dyn Host,
        config: &Config,
        mut open: impl FnMut(&[u8], HeaderKind) -> io::Result<Status>,
    ) -> io::Result<Option<HeaderId>> {
        let (mut heads, mut passed_over) = (Vec::new(), PassedOver::default());
        let mut folder = search.start;
        let found = loop {
            if folder == search.start || folder == Some(0) || folder == Some(self.angled_from) {
                if let Some(&found) = self.searches.get(&(folder, search.key)) {
                    break found;
                }
                heads.push(folder);
            }
            if folder == Some(self.path_length) {
                break None;
            }
            if let Some(path) = self.candidate(folder, search.name, host, config)
                && !passed_over.skips(host, &path)
            {
                match open(&path, self.kind_of(folder)) {
                    Ok(status) => break Some(self.add(path, folder, status, host, config)),
                    Err(error) if is_absent(&error) => {}
                    Err(error) => return Err(error),
                }
            }
            let Some(tried) = folder else { break None };
            folder = Some(self.after(tried));
        };
        if found.is_none() {
            passed_over.give_up(host)?;
        }
        self.searches
            .extend(heads.into_iter().map(|head| ((head, search.key), found)));
        Ok(found)
    }

    /// The path that `name` would have in `folder`, unless it cannot be there.
    fn candidate(
        &mut self,
        folder: Option<usize>,
        name: &[u8],
        host: &dyn Host,
        config: &Config,
    ) -> Option<Vec<u8>> {
        let Some(slot) = folder.map(|folder| self.slot(folder)) else {
            return Some(name.to_vec());
        };
        let Folder {
            prefix,
            parts,
            layout,
            ..
        } = &mut self.folders[slot];
        if *layout == Layout::Frameworks {
            return frameworks::header(prefix, name, host);
        }
        if config.remaps
            && let Some(path) = remapped(prefix, name, host)
        {
            return Some(path);
        }
        if let Some(part) = memchr::memchr(b'/', name).map(|slash| &name[..slash]) {
            if prefix.starts_with(freestanding::FOLDER) {
                return None;
            }
            let exists = parts.get(part).copied().unwrap_or_else(|| {
                // Outside the sandbox, only the whole path may be asked about.
                let path = [prefix, part].concat();
                let exists = host.passes_over(&path)
                    || !host.status(&path).is_err_and(|error| is_absent(&error));
                parts.insert(part.to_vec(), exists);
                exists
            });
            if !exists {
                return None;
            }
        }
        Some([prefix, name].concat())
    }

    fn add(
        &mut self,
        path: Vec<u8>,
        folder: Option<usize>,
        status: Status,
        host: &dyn Host,
        config: &Config,
    ) -> HeaderId {
        let id = HeaderId(self.headers.len() as u32);
        self.headers.push(Header {
            path,
            folder,
            status: Some(status),
            ..Header::default()
        });
        if config.shortens_system_paths && self.kind(id) != HeaderKind::User && status.is_regular {
            let path = std::mem::take(&mut self[id].path);
            self[id].path = self
                .real_path(&path, status, host)
                .filter(|real| real.len() < path.len())
                .unwrap_or(path);
        }
        id
    }

    /// Resolving a path costs a system call for each of its parts, so folders are remembered.
    fn real_path(&mut self, path: &[u8], status: Status, host: &dyn Host) -> Option<Vec<u8>> {
        if status.is_link {
            return host.real_path(path).ok();
        }
        let (folder, name) = path::split(path);
        if !self.real_folders.contains_key(folder) {
            self.real_folders
                .insert(folder.to_vec(), host.real_path(folder).ok());
        }
        let real = self.real_folders.get(folder)?.as_deref()?;
        Some(path::append(real, name))
    }
}

/// What the `header.gcc` files on the way make of `name`: each line is a name and its path.
fn remapped(prefix: &[u8], name: &[u8], host: &dyn Host) -> Option<Vec<u8>> {
    let slashes = memchr::memchr_iter(b'/', name).map(|slash| slash + 1);
    std::iter::once(0).chain(slashes).find_map(|split| {
        let (folder, mut map) = ([prefix, &name[..split]].concat(), Vec::new());
        host.read(&[&folder[..], b"header.gcc"].concat(), &mut map, 1 << 24)
            .ok()?;
        map.split(|&byte| byte == b'\n').find_map(|line| {
            let mut words = line
                .split(u8::is_ascii_whitespace)
                .filter(|word| !word.is_empty());
            let path = words
                .next()
                .filter(|&from| from == &name[split..])
                .and(words.next())?;
            Some(if path::is_absolute(path) {
                path.to_vec()
            } else {
                [&folder, path].concat()
            })
        })
    })
}

impl Index<HeaderId> for Headers {
    type Output = Header;

    fn index(&self, id: HeaderId) -> &Header {
        &self.headers[id.0 as usize]
    }
}

impl IndexMut<HeaderId> for Headers {
    fn index_mut(&mut self, id: HeaderId) -> &mut Header {
        &mut self.headers[id.0 as usize]
    }
}
