//! Advice for an `#include` that fails: a header that is not found, or one that includes itself.

use std::io::ErrorKind;

use macrobox_kernel::diagnostics::{cycle_in, runaway};
use macrobox_kernel::host::path::append;
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;

use super::include::HeaderName;
use crate::preprocessor::Preprocessor;

impl Preprocessor<'_> {
    /// Where the header `name` was looked for, and what might have been meant.
    pub(super) fn advice_on_missing(&self, name: &HeaderName) -> Option<Vec<u8>> {
        let (path, beside) = (&self.config.search, self.current_folder());
        let beside = path.searches_beside_includer.then_some(&beside[..]);
        let listed = path.folders.iter().map(|folder| &folder.path[..]);
        let mut folders = Vec::from_iter(beside.into_iter().chain(listed));
        let quoted_only = usize::from(beside.is_some()) + path.angled_from;
        let unsearched =
            Vec::from_iter(folders.drain(..if name.is_angled { quoted_only } else { 0 }));
        let searched = self
            .run
            .advice_on_missing(&name.text, ErrorKind::NotFound, folders)?;
        let has_header = |folder: &&[u8]| self.run.is_readable_file(&append(folder, &name.text));
        Some(match unsearched.iter().any(has_header) {
            true => message!(
                searched,
                "; write \"",
                name.text,
                "\" in quotes to look beside the including file too"
            ),
            false => searched,
        })
    }

    /// The message for an `#include` that meets `limit`.
    pub(super) fn include_limit(&self, limit: Exceeded) -> Vec<u8> {
        let cause = self
            .include_cycle()
            .map(|cycle| runaway(limit, "includes", &cycle));
        message!(
            "#include: ",
            cause.unwrap_or_else(|| limit.to_string().into())
        )
    }

    /// The paths of a cycle among the open headers, if one of them includes itself.
    pub(super) fn include_cycle(&self) -> Option<Vec<&[u8]>> {
        let open = self
            .includes
            .stack
            .iter()
            .rev()
            .filter_map(|inclusion| inclusion.header);
        cycle_in(open.map(|header| &self.headers[header].path[..]))
    }
}
