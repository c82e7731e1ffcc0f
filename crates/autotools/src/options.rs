//! A command line as a list of settings.
//!
//! The five programs share most of their options, and hand them on to each other. So there is one
//! [`Flag`] for all, each program has a table of the rows that it takes, and joining two command
//! lines is joining two lists.

use macrobox_kernel::options::{Item, Parser, Row, Shared, UsageError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flag {
    Operand,
    AclocalPath,
    AutomakeFolder,
    Cache,
    Debug,
    Diff,
    DryRun,
    Force,
    Freeze,
    Help,
    Include,
    Install,
    Language,
    Make,
    Melt,
    Mode,
    NoCache,
    NoRecursion,
    Output,
    PrependInclude,
    Preselect,
    PrintSystemFolder,
    /// Not an option: write the result even if it has not changed, as `Force` does, but trust the cache.
    Rewrite,
    Symlink,
    SystemFolder,
    Trace,
    /// Not an option: see `Request::add_trailer`.
    Trailer,
    Verbose,
    Version,
    Warnings,
}

/// The rows that several programs have.
#[rustfmt::skip]
pub(crate) mod rows {
    use super::{Flag, Row};

    pub(crate) const HELP: Row<Flag> = Row::new(Flag::Help, "print this help")
        .short(b'h').long("help");
    pub(crate) const VERSION: Row<Flag> = Row::new(Flag::Version, "print the installed program's version")
        .short(b'V').long("version");
    pub(crate) const VERBOSE: Row<Flag> = Row::new(Flag::Verbose, "report each step")
        .short(b'v').long("verbose");
    pub(crate) const DEBUG: Row<Flag> = Row::new(Flag::Debug, "accepted; there are no temporary files to keep")
        .short(b'd').long("debug");
    pub(crate) const FORCE: Row<Flag> = Row::new(Flag::Force, "ignore the cache, and rewrite the output")
        .short(b'f').long("force");
    pub(crate) const WARNINGS: Row<Flag> = Row::new(Flag::Warnings, "turn on these warnings, after those of WARNINGS")
        .short(b'W').long("warnings").required("CATEGORY,...");
    pub(crate) const INCLUDE: Row<Flag> = Row::new(Flag::Include, "search DIR after the other folders")
        .short(b'I').long("include").required("DIR");
    pub(crate) const PREPEND_INCLUDE: Row<Flag> = Row::new(Flag::PrependInclude, "search DIR before the other folders")
        .short(b'B').long("prepend-include").required("DIR");
    pub(crate) const TRACE: Row<Flag> = Row::new(Flag::Trace, "print the calls of MACRO, and not the expansion")
        .short(b't').long("trace").required("MACRO[:FORMAT]");
}

/// Flags with their arguments, in order. A flag without an argument has an empty one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options(Vec<(Flag, Vec<u8>)>);

impl Options {
    /// `environment` is the value of `MACROBOX_OPTIONS`.
    pub(crate) fn parse(
        table: &[Row<Flag>],
        arguments: &[Vec<u8>],
        environment: &[u8],
    ) -> Result<(Self, Shared), UsageError> {
        let mut parser = Parser::new(table, arguments, environment)?;
        let mut options = Self::default();
        for item in &mut parser {
            match item? {
                Item::Operand(word) => options.push(Flag::Operand, word),
                Item::Option(flag, value) => options.push(flag, value.unwrap_or_default()),
            }
        }
        Ok((options, parser.into_shared()))
    }

    pub(crate) fn push(&mut self, flag: Flag, value: impl AsRef<[u8]>) {
        self.0.push((flag, value.as_ref().to_vec()));
    }

    pub(crate) fn with(mut self, flag: Flag, value: impl AsRef<[u8]>) -> Self {
        self.push(flag, value);
        self
    }

    pub(crate) fn append(&mut self, other: &Self) {
        self.0.extend_from_slice(&other.0);
    }

    /// The settings of the flags that `keep` accepts.
    pub(crate) fn filtered(&self, keep: impl Fn(Flag) -> bool) -> Self {
        Self(self.0.iter().filter(|it| keep(it.0)).cloned().collect())
    }

    pub(crate) fn all(&self, flag: Flag) -> impl DoubleEndedIterator<Item = &[u8]> {
        let settings = self.0.iter().filter(move |it| it.0 == flag);
        settings.map(|it| it.1.as_slice())
    }

    pub(crate) fn last(&self, flag: Flag) -> Option<&[u8]> {
        self.all(flag).next_back()
    }

    pub(crate) fn has(&self, flag: Flag) -> bool {
        self.last(flag).is_some()
    }

    /// Whether a result is to be written even if it has not changed.
    pub(crate) fn rewrites(&self) -> bool {
        self.has(Flag::Force) || self.has(Flag::Rewrite)
    }

    /// The argument of the last `flag`, unless `opposite` comes after it.
    pub(crate) fn last_unless(&self, flag: Flag, opposite: Flag) -> Option<&[u8]> {
        let last = (self.0.iter()).rfind(|it| it.0 == flag || it.0 == opposite)?;
        (last.0 == flag).then_some(&last.1)
    }
}
