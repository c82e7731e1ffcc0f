//! What a command line says, noted option by option and not yet interpreted.

use macrobox_kernel::host::Host;
use macrobox_kernel::options::{ENVIRONMENT_VARIABLE, Shared, split_assignment};
use macrobox_kernel::source::Encoding;

use super::input_output::Kind;
use super::make_rule::{Headers, RuleOptions};
use super::search::SearchOptions;
use super::table::{Effect, Row, TABLE, ValuePosition};
use super::{Log, response_files};
use crate::config::language::Standard;
use crate::config::warnings::Warnings;
use crate::config::{Action, Comments, Dump};
use crate::platform::Profile;

/// Whose command line it is.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Driver {
    #[default]
    Preprocessor,
    CCompiler,
    CxxCompiler,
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
    /// An entry of the profile's `[compiler]` section.
    About(&'static str),
    FileName(Vec<u8>),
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

    pub profile: Option<Vec<u8>>,
    /// The options that only the target's profile can interpret.
    pub flags: Vec<Vec<u8>>,
    pub debug_level: u8,

    pub actions: Vec<Action>,
    pub undef: bool,
    pub includes: Vec<Vec<u8>>,
    pub imacros: Vec<Vec<u8>>,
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
    /// The text after `-W` of the warnings that are the compiler's business.
    other_warnings: Vec<Vec<u8>>,
    /// The long options that were read as short ones: short, then long.
    respellings: Vec<(Vec<u8>, Vec<u8>)>,
    /// `GCC_NO_WERROR`
    forgives_warnings: bool,
}

impl CommandLine {
    pub fn read(driver: Driver, program: &[u8], arguments: &[Vec<u8>], host: &dyn Host) -> Self {
        let mut line = CommandLine {
            driver,
            ..CommandLine::default()
        };
        line.log.program = program.to_vec();
        line.forgives_warnings =
            (host.variable("GCC_NO_WERROR")).is_some_and(|value| !matches!(&value[..], b"" | b"0"));
        match Shared::from_environment(&host.variable(ENVIRONMENT_VARIABLE).unwrap_or_default()) {
            Ok(shared) => line.shared = shared,
            Err(error) => line.log.error(&[&error.message]),
        }
        let arguments = response_files::expand(arguments, host, &mut line.log);
        let mut words = arguments.iter().map(Vec::as_slice);
        while let Some(word) = words.next() {
            line.take(word, &mut words);
        }
        line.take_passed_on();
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
        let row = TABLE
            .iter()
            .find(|row| row.long.map(str::as_bytes) == Some(name));
        match (row.map(|row| row.effect), attached) {
            (Some(Effect::Flag(set)), None) => set(self),
            (Some(Effect::Value(.., set)), Some(text)) => set(self, text),
            (Some(Effect::Value(ValuePosition::Optional, _, set)), None)
                if name != b"--sysroot" =>
            {
                set(self, b"")
            }
            (Some(Effect::Value(.., set)), None) => self.take_next(word, set, rest),
            _ if find(word).is_some() => self.take_option(word, rest),
            _ => {
                self.respellings.push((respelt(word), word.to_vec()));
                self.take_option(&respelt(word), &mut std::iter::empty());
            }
        }
    }

    fn take_option<'a>(&mut self, word: &[u8], rest: &mut impl Iterator<Item = &'a [u8]>) {
        let Some(row) = find(word) else {
            return self.log.unknown_option(word, own_options());
        };
        match (row.effect, &word[row.name.len().min(word.len())..]) {
            (Effect::Flag(set), _) => set(self),
            (Effect::Switch(set), _) => set(self, word == row.name.as_bytes()),
            (Effect::Value(ValuePosition::Either | ValuePosition::Next, _, set), b"") => {
                self.take_next(word, set, rest)
            }
            (Effect::Value(ValuePosition::Joined, ..), b"") => self.lacks_argument(word),
            (Effect::Value(.., set), text) => set(self, text),
        }
    }

    fn take_next<'a>(
        &mut self,
        word: &[u8],
        set: fn(&mut Self, &[u8]),
        rest: &mut impl Iterator<Item = &'a [u8]>,
    ) {
        match rest.next() {
            Some(text) => set(self, text),
            None => self.lacks_argument(word),
        }
    }

    fn lacks_argument(&mut self, word: &[u8]) {
        self.log.error(&[b"missing argument to '", word, b"'"]);
    }

    /// Refuses the `-f`, `-m` and `-W` options that the target's compiler would.
    pub fn check_compiler_options(&mut self, profile: &Profile) {
        // An unknown `-Wno-name` passes, so that builds can silence warnings of later compilers.
        let warnings = self.other_warnings.iter().filter_map(|text| {
            let name = match text.strip_prefix(b"no-") {
                Some(rest) => rest.strip_prefix(b"error=")?,
                None => text.strip_prefix(b"error=").unwrap_or(text),
            };
            Some([b"-W", name].concat())
        });
        let warnings: Vec<_> = warnings.collect();
        let flags = self
            .flags
            .iter()
            .filter(|flag| matches!(flag[1], b'f' | b'm'));
        for option in flags.chain(&warnings) {
            if !profile.knows(option) {
                let respelling = self.respellings.iter().find(|(short, _)| short == option);
                let option = respelling.map_or(option, |(_, long)| long);
                self.log
                    .unknown_option(option, profile.options().chain(own_options()));
            }
        }
    }
}

/// The effects that are too long for a row of the table.
impl CommandLine {
    pub fn assert(&mut self, text: &[u8]) {
        self.actions.push(match text.strip_prefix(b"-") {
            Some(rest) => Action::Unassert(rest.to_vec()),
            None => Action::Assert(text.to_vec()),
        });
    }

    pub fn map_prefix(&mut self, text: &[u8]) {
        // The new prefix is the user's choice, so an equals sign is more likely in the old.
        match memchr::memrchr(b'=', text) {
            Some(at) => self
                .prefix_map
                .push((text[..at].to_vec(), text[at + 1..].to_vec())),
            None => self
                .log
                .error(&[b"a prefix map needs the form OLD=NEW, not '", text, b"'"]),
        }
    }

    pub fn include_folder(&mut self, path: &[u8]) {
        if path != b"-" {
            self.search.angled.push(path.to_vec());
        } else if self
            .search
            .barrier
            .replace(self.search.angled.len())
            .is_some()
        {
            self.log.error(&[b"'-I-' is given twice"]);
        } else {
            self.log
                .remark("note", &[b"'-I-' is obsolete; use '-iquote'"]);
        }
    }

    pub fn choose_language(&mut self, name: &[u8]) {
        self.kind = Kind::named(name);
        if self.kind.is_none() && name != b"none" {
            self.log.error(&[b"language '", name, b"' not recognized"]);
        }
    }

    pub fn choose_standard(&mut self, name: &[u8]) {
        match Standard::named(name) {
            Some(standard) => self
                .standards
                .push(StandardOption::Named(standard, name.to_vec())),
            None => self
                .log
                .error(&[b"unrecognized command-line option '-std=", name, b"'"]),
        }
    }

    pub fn choose_ansi(&mut self) {
        self.standards.push(StandardOption::Ansi);
    }

    pub fn enable_trigraphs(&mut self) {
        self.standards.push(StandardOption::Trigraphs);
    }

    pub fn choose_encoding(&mut self, name: &[u8]) {
        // iconv's spellings that the web's list of names lacks.
        let web_name = match &name.to_ascii_lowercase()[..] {
            b"utf16" | b"ucs-2" | b"ucs-2le" | b"utf16le" => b"utf-16le",
            b"ucs-2be" | b"utf16be" => b"utf-16be",
            b"cp932" => &b"shift_jis"[..],
            b"cp936" => b"gbk",
            b"cp949" | b"euckr" => b"euc-kr",
            b"cp950" => b"big5",
            b"eucjp" => b"euc-jp",
            _ => name,
        };
        self.shared.encoding = Encoding::named(web_name);
        if self.shared.encoding.is_none() {
            self.log
                .error(&[b"unknown input character set '", name, b"'"]);
        }
    }

    pub fn optimize(&mut self, level: &[u8]) {
        if !matches!(level, b"g" | b"s" | b"z" | b"fast") && !level.iter().all(u8::is_ascii_digit) {
            self.log.error(&[
                b"the level of '-O",
                level,
                b"' must be a number, g, s, z or fast",
            ]);
        }
        self.flags.push([b"-O", level].concat());
    }

    /// Other letters are the compiler's.
    pub fn dump(&mut self, letters: &[u8]) {
        for letter in letters {
            match letter {
                b'M' => self.dump = Some(Dump::Only),
                b'D' => self.dump = Some(Dump::Definitions),
                b'N' => self.dump = Some(Dump::Names),
                b'U' => self.dump = Some(Dump::Used),
                b'I' => self.dump_includes = true,
                _ => {}
            }
        }
    }

    /// A format without a level means at least 2. Other `-g` options change no level.
    pub fn debug(&mut self, text: &[u8]) {
        let formats = ["gdb", "stabs+", "stabs", "xcoff+", "xcoff", "vms"];
        let level = formats
            .iter()
            .find_map(|format| text.strip_prefix(format.as_bytes()));
        self.debug_level = match level.unwrap_or(text) {
            [digit @ b'0'..=b'3'] => digit - b'0',
            [b'0'..=b'9', ..] => {
                return self
                    .log
                    .error(&[b"the level of '-g", text, b"' must be 0 to 3"]);
            }
            b"" | b"dwarf" | [b'd', b'w', b'a', b'r', b'f', b'-', ..] => self.debug_level.max(2),
            _ => self.debug_level,
        };
    }

    pub fn warn(&mut self, text: &[u8]) {
        let text = if text.is_empty() { b"extra" } else { text };
        if !self.warnings.apply(text) {
            self.other_warnings.push(text.to_vec());
        }
    }

    pub fn demand_standard(&mut self) {
        self.warn(b"pedantic");
        self.warnings.pedantic_errors = true;
    }

    pub fn maybe_reset_errors(&mut self) {
        if self.forgives_warnings {
            self.warn(b"no-error");
        }
    }

    pub fn stop_at(&mut self, goal: Goal) {
        if self.driver == Driver::Preprocessor && goal != Goal::Text {
            self.log
                .error(&[b"'-c' and '-S' are not options of the preprocessor"]);
        }
        self.goal = self.goal.min(goal);
    }

    pub fn number(&mut self, text: &[u8]) -> Option<u32> {
        let digits = str::from_utf8(text)
            .ok()
            .filter(|_| text.iter().all(u8::is_ascii_digit));
        let number = digits.and_then(|digits| digits.parse().ok());
        if number.is_none() {
            self.log
                .error(&[b"'", text, b"' is not a number from 0 to 4294967295"]);
        }
        number
    }
}

/// Every spelling in the table.
fn own_options<'a>() -> impl Iterator<Item = &'a [u8]> {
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
