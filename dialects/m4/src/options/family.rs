//! `--flavor`, which is read before the other options because it chooses their table.

use macrobox_kernel::options::{
    Argument, Description, Row, UsageError, describe, split_assignment,
};

use super::{Id, bsd, gnu};
use crate::flavor::Flavor;

/// The flavours that share a command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    Gnu,
    Bsd,
}

impl Family {
    /// Obeys each `--flavor`, and returns the other arguments. Like the shared
    /// options it matches only in full, so GNU's `--f` has no new rival.
    pub(super) fn choose(&mut self, arguments: &[Vec<u8>]) -> Result<Vec<Vec<u8>>, UsageError> {
        let mut others = Vec::with_capacity(arguments.len());
        let mut words = arguments.iter().map(Vec::as_slice);
        while let Some(word) = words.next() {
            match split_assignment(word) {
                (b"--flavor", name) => *self = Self::named(name.or_else(|| words.next()))?,
                (b"--", None) => others.extend([word].into_iter().chain(&mut words).map(Vec::from)),
                _ => others.push(word.to_vec()),
            }
        }
        Ok(others)
    }

    fn named(name: Option<&[u8]>) -> Result<Self, UsageError> {
        match name {
            Some(b"gnu") => Ok(Self::Gnu),
            Some(b"bsd") => Ok(Self::Bsd),
            _ => Err(UsageError::new(
                b"option '--flavor' takes 'gnu' or 'bsd'".into(),
            )),
        }
    }

    pub(super) fn table(self) -> &'static [Row<Id>] {
        self.pick(gnu::TABLE, bsd::TABLE)
    }

    pub(super) fn options(self) -> Vec<Description> {
        let mut options = describe(self.table());
        options.push(Description {
            spellings: vec!["--flavor".into()],
            argument: Argument::Required("NAME"),
            help: "behave as gnu or bsd m4, and take its options",
        });
        options
    }

    pub(super) fn help_notes(self) -> &'static str {
        self.pick(gnu::HELP_NOTES, bsd::HELP_NOTES)
    }

    pub(super) fn version(self) -> &'static str {
        self.pick(gnu::VERSION, bsd::VERSION)
    }

    pub(super) fn default_flavor(self) -> Flavor {
        self.pick(Flavor::GNU, Flavor::BSD)
    }

    pub(super) fn flavor_with_g(self) -> Flavor {
        self.pick(Flavor::GNU, Flavor::BSD_WITH_G)
    }

    fn pick<T>(self, gnu: T, bsd: T) -> T {
        match self {
            Self::Gnu => gnu,
            Self::Bsd => bsd,
        }
    }
}
