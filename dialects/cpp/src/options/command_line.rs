//! What a command line says, noted option by option and not yet interpreted.

use macrobox_kernel::host::Host;
use macrobox_kernel::options::{ENVIRONMENT_VARIABLE, Shared, split_assignment};

use super::input_output::Kind;
use super::make_rule::{Headers, RuleOptions};
use super::search::SearchOptions;
use super::table::{Effect, Row, TABLE, ValuePosition};
use super::{Log, response_files};
use crate::config::language::Standard;
use crate::config::warnings::Warnings;
use crate::config::{Action, Comments, Dump};
use crate::platform::choice::TargetName;

/// Whose command line it is.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Driver {
    #[default]
    Preprocessor,
    CCompiler,
    CxxCompiler,
}

/// Where a command line comes from, which decides what becomes of a flag that only the compiler knows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Caller {
    /// The flag is put to the compiler.
    #[default]
    User,
    /// A compilation database, which may be anyone's. The flag could run code, so it is left out.
    Database,
    /// A build that calls its compiler through macrobox. The flag is an error, so that the compiler gets the job.
    Build,
}

/// Where a compiler would stop. Of several, the earliest counts.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Goal {
    Text,
    Assembly,
    Object,
    #[default]
    Program,
}

/// Something to print in place of a run.
pub(super) enum Question {
    Help,
    Version,
    /// An option such as `-dumpmachine`, to which the compiler prints something about itself.
    Compiler(Vec<u8>),
}

/// The options that act in order on the standard and its trigraphs.
#[derive(Clone)]
pub(super) enum StandardOption {
    Named(Standard, Vec<u8>),
    Ansi,
    Trigraphs,
}

#[derive(Default)]
pub(super) struct CommandLine {
    pub driver: Driver,
    pub caller: Caller,
    pub log: Log,
    pub shared: Shared,
    pub question: Option<Question>,
    pub verbose: bool,
    pub announces_version: bool,
    pub goal: Goal,
    /// The words of `-Wp,` and `-Xpreprocessor`.
    pub passed_on: Vec<Vec<u8>>,

    /// Each with the `-x` that was in force.
    pub operands: Vec<(Vec<u8>, Option<Kind>)>,
    /// The source that a compilation database means, where its command has several.
    pub wanted_source: Option<Vec<u8>>,
    pub outputs: Vec<Vec<u8>>,
    pub kind: Option<Kind>,
    pub standards: Vec<StandardOption>,
    pub traditional: bool,
    pub dollars: Option<bool>,
    pub extended_identifiers: Option<bool>,
    pub exec_charset: Option<Vec<u8>>,
    pub wide_exec_charset: Option<Vec<u8>>,
    pub preprocessed: bool,
    pub directives_only: bool,

    pub target: Option<TargetName>,
    /// The options that the conditions of a profile are about.
    pub flags: Vec<Vec<u8>>,
    /// The options that may change what a compiler says, each as one word.
    pub for_compiler: Vec<Vec<u8>>,
    /// The options that have no row.
    pub unknown: Vec<Vec<u8>>,
    /// The words of `-Xclang`: at first all, then those that cpp does not act on.
    pub for_clang: Vec<Vec<u8>>,
    /// The first option that cpp acts on, and that only Clang has.
    pub needs_clang: Option<&'static str>,
    pub debug_level: u8,

    pub actions: Vec<Action>,
    pub undef: bool,
    pub includes: Vec<Vec<u8>>,
    pub imacros: Vec<Vec<u8>>,
    pub embed_folders: Vec<Vec<u8>>,
    /// `-fpch-preprocess` or `-fpch-deps`
    pub seeks_precompiled: bool,
    pub prefix_map: Vec<(Vec<u8>, Vec<u8>)>,
    pub search: SearchOptions,
    pub remaps: bool,
    pub shortens_system_paths: Option<bool>,
    pub include_depth: Option<u32>,

    pub omits_linemarkers: bool,
    pub comments: Comments,
    pub dump: Option<Dump>,
    pub dump_includes: bool,
    pub working_directory: Option<bool>,
    pub omits_tracking: bool,
    pub lists_headers: bool,
    pub rule: RuleOptions,

    pub warnings: Warnings,
    pub omits_column: bool,
    pub prints_json: bool,
    pub colours: Option<bool>,
    /// The text after `-W` of the warnings that are the compiler's business.
    pub other_warnings: Vec<Vec<u8>>,
    /// The long options that were read as short ones: short, then long.
    pub respellings: Vec<(Vec<u8>, Vec<u8>)>,
    /// `GCC_NO_WERROR`
    pub forgives_warnings: bool,
}

impl CommandLine {
    pub fn read(
        driver: Driver,
        caller: Caller,
        program: &[u8],
        arguments: &[Vec<u8>],
        host: &dyn Host,
    ) -> Self {
        let mut line = CommandLine {
            driver,
            caller,
            ..CommandLine::default()
        };
        line.log.program = program.to_vec();
        line.forgives_warnings =
            (host.variable("GCC_NO_WERROR")).is_some_and(|value| !matches!(&value[..], b"" | b"0"));
        match Shared::from_environment(&host.variable(ENVIRONMENT_VARIABLE).unwrap_or_default()) {
            Ok(shared) => line.shared = shared,
            Err(error) => line.log.error(&[&error.message]),
        }
        let arguments = response_files::expand(
            arguments,
            host,
            &mut line.shared.option_files,
            &mut line.log,
        );
        let mut words = arguments.iter().map(Vec::as_slice);
        while let Some(word) = words.next() {
            line.take(word, &mut words);
        }
        line.take_passed_on();
        line.take_clang_words();
        line
    }

    fn take_passed_on(&mut self) {
        let passed_on = std::mem::take(&mut self.passed_on);
        let mut words = passed_on.iter().map(Vec::as_slice);
        while let Some(word) = words.next() {
            let headers = match word {
                b"-MD" => Headers::All,
                b"-MMD" => Headers::User,
                _ => {
                    self.take(word, &mut words);
                    continue;
                }
            };
            match words.next() {
                Some(file) => self.rule.write_to(file, headers),
                None => self.lacks_argument(word),
            }
        }
    }

    /// CMake names a precompiled header to Clang twice, as such and by `-include`. The latter serves.
    fn take_clang_words(&mut self) {
        let given = std::mem::take(&mut self.for_clang);
        let includes_source = given.iter().any(|word| word == b"-include");
        let mut words = given.iter().map(Vec::as_slice);
        while let Some(word) = words.next() {
            self.needs_clang = Some("-Xclang");
            match word {
                b"-emit-pch" | b"-fno-pch-timestamp" | b"-fno-validate-pch" => {}
                b"-include-pch" if includes_source => _ = words.next(),
                b"-include"
                | b"-include-pch"
                | b"-imacros"
                | b"-isystem"
                | b"-fcolor-diagnostics"
                | [b'-', b'D' | b'I' | b'U', ..] => self.take(word, &mut words),
                _ => self.for_clang.push(word.to_vec()),
            }
        }
    }

    fn take<'a>(&mut self, word: &'a [u8], rest: &mut impl Iterator<Item = &'a [u8]>) {
        match word {
            [b'-', b'-', ..] => match self.shared.take(word, rest) {
                Ok(true) => {}
                Ok(false) => self.take_long(word, rest),
                Err(error) => self.log.error(&[&error.message]),
            },
            [b'-', _, ..] => self.take_option(word, rest),
            _ => self.operands.push((word.to_vec(), self.kind)),
        }
    }

    fn take_long<'a>(&mut self, word: &'a [u8], rest: &mut impl Iterator<Item = &'a [u8]>) {
        let (name, attached) = split_assignment(word);
        let Some(row) = TABLE
            .iter()
            .find(|row| row.long.map(str::as_bytes) == Some(name))
        else {
            return self.take_unlisted_long(word, rest);
        };
        match (row.effect, attached) {
            (Effect::Flag(_), None) => self.apply(row, b""),
            (Effect::Value(..), Some(text)) => self.apply(row, text),
            (Effect::Value(ValuePosition::Optional, ..), None) if name != b"--sysroot" => {
                self.apply(row, b"")
            }
            (Effect::Value(..), None) => self.take_next(word, row, rest),
            _ => self.take_unlisted_long(word, rest),
        }
    }

    /// Only GCC respells a long option, so a compiler is asked about it as it was given.
    fn take_unlisted_long<'a>(
        &mut self,
        word: &'a [u8],
        rest: &mut impl Iterator<Item = &'a [u8]>,
    ) {
        if find(word).is_some() {
            return self.take_option(word, rest);
        }
        let asked = self.for_compiler.len();
        self.take_option(&respelt(word), &mut std::iter::empty());
        self.for_compiler.truncate(asked);
        self.respellings.push((respelt(word), word.to_vec()));
    }

    fn take_option<'a>(&mut self, word: &[u8], rest: &mut impl Iterator<Item = &'a [u8]>) {
        let Some(row) = find(word) else {
            return self.unknown.push(word.to_vec());
        };
        match (row.effect, &word[row.name.len().min(word.len())..]) {
            (Effect::Switch(_), _) => self.apply(row, word),
            (Effect::Value(ValuePosition::Either | ValuePosition::Next, ..), b"") => {
                self.take_next(word, row, rest)
            }
            (Effect::Value(ValuePosition::Joined, ..), b"") => self.lacks_argument(word),
            (_, text) => self.apply(row, text),
        }
    }

    fn take_next<'a>(&mut self, word: &[u8], row: &Row, rest: &mut impl Iterator<Item = &'a [u8]>) {
        match rest.next() {
            Some(text) => self.apply(row, text),
            None => self.lacks_argument(word),
        }
    }

    /// `text` is the option's argument, or for a switch its whole word.
    fn apply(&mut self, row: &Row, text: &[u8]) {
        let name = row.name.as_bytes();
        match row.effect {
            Effect::Flag(set) => set(self),
            Effect::Switch(set) => set(self, text == name),
            Effect::Value(.., set) => set(self, text),
        }
        match row.effect {
            _ if !row.is_for_compiler => {}
            Effect::Switch(_) => self.for_compiler.push(text.to_vec()),
            _ => self.for_compiler.push([name, text].concat()),
        }
    }

    fn lacks_argument(&mut self, word: &[u8]) {
        self.log.error(&[b"missing argument to '", word, b"'"]);
    }
}

/// Every spelling in the table.
pub(super) fn own_options<'a>() -> impl Iterator<Item = &'a [u8]> {
    TABLE
        .iter()
        .flat_map(|row| [Some(row.name), row.long])
        .flatten()
        .map(str::as_bytes)
}

/// The row with the longest name that fits `word`.
fn find(word: &[u8]) -> Option<&'static Row> {
    let fits = |row: &&Row| {
        let name = row.name.as_bytes();
        name.get(1) == word.get(1)
            && match row.effect {
                Effect::Flag(_) | Effect::Value(ValuePosition::Next, ..) => word == name,
                Effect::Switch(_) => {
                    word == name || word.strip_prefix(b"-fno-") == Some(&name[2..])
                }
                Effect::Value(..) => word.starts_with(name),
            }
    };
    TABLE.iter().filter(fits).max_by_key(|row| row.name.len())
}

/// GCC reads a long option that it has no row for as a `-W`, `-m` or `-f` option.
fn respelt(word: &[u8]) -> Vec<u8> {
    let forms = [("--warn-", "-W"), ("--machine-", "-m"), ("--", "-f")];
    let respell = |(long, short): &(&str, &str)| {
        Some([short.as_bytes(), word.strip_prefix(long.as_bytes())?].concat())
    };
    forms.iter().find_map(respell).unwrap_or_default()
}
