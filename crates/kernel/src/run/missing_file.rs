//! Advice for an include that is not found: where the run looked, and what is nearly there.

use std::io::ErrorKind;

use super::Run;
use crate::diagnostics::nearest;
use crate::host::path::{append, base_name, folder_of, is_absolute};
use crate::message;

impl Run<'_> {
    /// The advice for the file `name`, which a search of `folders` failed to open for `reason`.
    /// An empty folder is the current one.
    pub fn advice_on_missing<'a>(
        &self,
        name: &[u8],
        reason: ErrorKind,
        folders: impl IntoIterator<Item = &'a [u8]>,
    ) -> Option<Vec<u8>> {
        if reason != ErrorKind::NotFound {
            return None;
        }
        if is_absolute(name) {
            return self.near_file(name, &[b""]);
        }
        let folders = Vec::from_iter(folders.into_iter().map(|folder| match folder {
            b"" => b".",
            [kept @ .., b'/'] if !kept.is_empty() => kept,
            _ => folder,
        }));
        let searched = match &folders[..] {
            [] => message!("there is no folder to search"),
            _ => message!("searched in ", folders.join(&b", "[..])),
        };
        Some(match self.near_file(name, &folders) {
            Some(suggestion) => message!(searched, "; ", suggestion),
            None => searched,
        })
    }

    /// Whether `path` is a file that advice may speak of.
    pub fn is_readable_file(&self, path: &[u8]) -> bool {
        !self.shared.sandbox
            && (self.trusted_host().status(path)).is_ok_and(|status| status.is_regular)
    }

    /// The sandbox lists no folder, since the input could then learn of files that it may not read.
    fn near_file(&self, name: &[u8], folders: &[&[u8]]) -> Option<Vec<u8>> {
        let (host, leading) = (self.trusted_host(), folder_of(name));
        let listed = folders
            .iter()
            .filter(|_| !self.shared.sandbox && self.comparisons_left.get() > 0);
        let names =
            Vec::from_iter(listed.flat_map(|folder| host.names_in(&append(folder, leading))));
        self.comparisons_left
            .update(|left| left.saturating_sub(names.len()));
        let nearest = nearest(base_name(name), names.iter().map(Vec::as_slice))?;
        Some(message!("did you mean '", leading, nearest, "'?"))
    }
}
