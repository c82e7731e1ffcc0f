//! Which files a sandboxed input may read.
//!
//! A path is first resolved, to choose the root that it lies beneath. That choice
//! grants nothing: the file is then opened relative to the root, by a host
//! operation that cannot leave it, so a link swapped in meanwhile is harmless.

use std::io;

use super::Host;
use super::os::{is_remote, is_separator};
use super::path::{climbs, folder_of, is_absolute, join, normal};
use crate::refusal::{Refusal, is_refusal};

/// No system opens a longer path, and resolving its ancestors would take quadratic time.
const LONGEST_PATH: usize = 4096;

/// How a permitted file is to be reached.
pub(super) enum Route<'s> {
    /// By its own path, since there is no sandbox.
    Direct,
    /// By the path under which the command line names it.
    Named(&'s [u8]),
    Beneath {
        root: &'s [u8],
        path: Vec<u8>,
    },
}

pub(crate) struct Sandbox {
    /// The files that the command line names: as they are spelled, and their real paths.
    named_files: Vec<(Vec<u8>, Option<Vec<u8>>)>,
    /// Folders that searches try and that are no roots, as they were spelled.
    tried: Vec<Vec<u8>>,
    /// The real paths of the folders whose files may be read.
    roots: Vec<Vec<u8>>,
}

impl Sandbox {
    /// Allows `inputs` and `named_files`, and what lies beneath an input's folder or in `include_path`.
    pub(crate) fn new(
        host: &dyn Host,
        inputs: &[Vec<u8>],
        include_path: &[Vec<u8>],
        named_files: &[Vec<u8>],
    ) -> Self {
        let mut searched = include_path.to_vec();
        if inputs.is_empty() {
            searched.push(Vec::new());
        }
        for input in inputs {
            // The folder of `/dev/stdin` or `<(command)` has nothing to do with the input.
            if input == b"-" || is_ordinary(host, input) {
                searched.push(folder_of(input).to_vec());
            }
        }
        // A named file such as `../config.h` may be searched for, as an include is.
        let found_by_search: Vec<_> = (named_files.iter().filter(|name| !is_absolute(name)))
            .flat_map(|name| searched.iter().map(|folder| join(folder, name)))
            .filter(|path| host.status(path).is_ok_and(|status| status.is_regular))
            .collect();
        let (mut roots, mut tried) = (Vec::new(), vec![Vec::new()]);
        for folder in searched {
            match real_folder(host, &folder) {
                Ok(root) => roots.push(root),
                Err(_) => tried.push(folder),
            }
        }
        Self {
            named_files: (inputs.iter().chain(named_files).chain(&found_by_search))
                .filter(|&path| path != b"-")
                .map(|path| (path.clone(), host.real_path(path).ok()))
                .collect(),
            tried,
            roots,
        }
    }

    /// The roots, and the files that the command line names.
    pub(crate) fn readable(&self) -> Vec<&[u8]> {
        let named = self.named_files.iter().map(|(named, _)| named);
        self.roots.iter().chain(named).map(Vec::as_slice).collect()
    }

    pub(super) fn route(&self, host: &dyn Host, path: &[u8]) -> io::Result<Route<'_>> {
        if path.len() > LONGEST_PATH {
            return Err(io::ErrorKind::InvalidFilename.into());
        }
        if !self.may_look_at(path) {
            return Err(Refusal::Outside.into());
        }
        let real = host.real_path(path);
        let is_meant = |(named, its_real): &&(Vec<u8>, Option<Vec<u8>>)| {
            named == path
                || real
                    .as_ref()
                    .is_ok_and(|real| its_real.as_ref() == Some(real))
        };
        if let Some((named, _)) = self.named_files.iter().find(is_meant) {
            return Ok(Route::Named(named));
        }
        match real {
            Ok(real) => self.beneath_a_root(&real).ok_or(Refusal::Outside.into()),
            Err(error) if self.may_be_missed(host, path) => Err(error),
            Err(_) => Err(Refusal::Outside.into()),
        }
    }

    /// Whether `path` lies outside the roots, and is missing or a folder.
    pub(super) fn passes_over(&self, host: &dyn Host, path: &[u8]) -> bool {
        let is_file = || host.status(path).is_ok_and(|status| !status.is_directory);
        let is_refused = || (self.route(host, path)).is_err_and(|error| is_refusal(&error));
        self.may_look_at(path) && !is_file() && is_refused()
    }

    /// Whether the system may be asked about `path` at all. A remote one must be
    /// permitted by its very spelling, since resolving it would already do the harm.
    fn may_look_at(&self, path: &[u8]) -> bool {
        if !is_remote(path) || self.named_files.iter().any(|(named, _)| named == path) {
            return true;
        }
        let folded = |path: &[u8]| normal(path).to_ascii_lowercase();
        let mut remote_roots = self.roots.iter().filter(|root| is_remote(root));
        !climbs(path) && remote_roots.any(|root| within(&folded(root), &folded(path)).is_some())
    }

    fn beneath_a_root(&self, real: &[u8]) -> Option<Route<'_>> {
        self.roots.iter().find_map(|root| {
            let path = [b"./", within(root, real)?].concat();
            Some(Route::Beneath { root, path })
        })
    }

    /// Whether the input may learn that `path` does not exist. A search has to
    /// get past the folders that lack a file; elsewhere, a missing file is
    /// refused like any other, so that the input cannot map the machine.
    fn may_be_missed(&self, host: &dyn Host, path: &[u8]) -> bool {
        let slashes = (0..path.len()).filter(|&at| is_separator(path[at]));
        let ancestor = slashes
            .rev()
            .find_map(|slash| host.real_path(&path[..=slash]).ok());
        if ancestor.is_some_and(|real| self.beneath_a_root(&real).is_some()) {
            return true;
        }
        // Searches also try the current folder, and folders that do not exist.
        (self.tried.iter()).any(|folder| within(folder, path).is_some_and(|rest| !climbs(rest)))
    }
}

fn is_ordinary(host: &dyn Host, path: &[u8]) -> bool {
    let is_descriptor =
        |real: Vec<u8>| real == b"/dev" || real == b"/dev/fd" || real.starts_with(b"/proc/");
    host.status(path).is_ok_and(|status| status.is_regular)
        && !real_folder(host, folder_of(path)).is_ok_and(is_descriptor)
}

fn real_folder(host: &dyn Host, folder: &[u8]) -> io::Result<Vec<u8>> {
    host.real_path(if folder.is_empty() { b"." } else { folder })
}

/// The rest of `path` if it is spelled as `folder` or something in it. An empty
/// `folder` is the current one.
fn within<'p>(folder: &[u8], path: &'p [u8]) -> Option<&'p [u8]> {
    if folder.is_empty() {
        return (!is_absolute(path)).then_some(path);
    }
    let slash = usize::from(folder.last().is_some_and(|&last| is_separator(last)));
    match path.strip_prefix(&folder[..folder.len() - slash])? {
        [] => Some(b""),
        [first, rest @ ..] => is_separator(*first).then_some(rest),
    }
}
