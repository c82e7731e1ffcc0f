//! The options of every applet. They match only in full, so that they make no
//! abbreviation of an applet's own options ambiguous.

use std::time::Duration;

use super::getopt::long_argument;
use super::{Description, Row, UsageError, describe, split_assignment};
use crate::diagnostics::Format;
use crate::host::Host;
use crate::limits::{Budget, Limits};
use crate::message;
use crate::source::Encoding;

/// The environment variable that holds shared options, separated by whitespace.
pub const ENVIRONMENT_VARIABLE: &str = "MACROBOX_OPTIONS";

/// What the sandbox allows where no limit is given.
const SANDBOX_STEPS: u64 = 50_000_000;
const SANDBOX_OUTPUT: u64 = 1 << 30;
const SANDBOX_TIME: Duration = Duration::from_secs(10);

/// The shared options as they were given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shared {
    pub max_depth: Option<usize>,
    pub max_memory: Option<usize>,
    pub max_steps: Option<u64>,
    pub max_output: Option<u64>,
    pub max_time: Option<Duration>,
    pub sandbox: bool,
    pub depfile: Option<Vec<u8>>,
    pub dep_targets: Vec<Vec<u8>>,
    pub explain: Option<Explain>,
    /// Whether that request comes from the environment, and so reaches runs that it is not meant for.
    pub explain_is_inherited: bool,
    pub explain_depth: Option<usize>,
    pub explain_page: Option<Vec<u8>>,
    /// If `--lint` is on, the names of the lints that are dropped.
    pub lint: Option<Vec<String>>,
    pub profile: Option<Vec<u8>>,
    /// Whether to use colour. `None` leaves that to the terminal.
    pub colour: Option<bool>,
    pub diagnostics: Option<Format>,
    pub encoding: Option<Encoding>,
    /// The files that options were read from, which the result depends on.
    pub option_files: Vec<Vec<u8>>,
}

/// The line that `--explain` asks about. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Explain {
    Output(u64),
    Source { file: Vec<u8>, line: u32 },
}

impl Explain {
    fn parse(text: &[u8]) -> Option<Self> {
        let Some(colon) = memchr::memrchr(b':', text) else {
            return quantity(text).filter(|&line| line > 0).map(Self::Output);
        };
        let (file, line) = (text[..colon].to_vec(), quantity(&text[colon + 1..])?);
        (!file.is_empty() && line > 0).then_some(Self::Source { file, line })
    }
}

#[derive(Clone, Copy)]
enum Id {
    Colour,
    DepTarget,
    Depfile,
    Diagnostics,
    Encoding,
    Explain,
    ExplainDepth,
    ExplainPage,
    Lint,
    MaxDepth,
    MaxMemory,
    MaxOutput,
    MaxSteps,
    MaxTime,
    Profile,
    Sandbox,
}

#[rustfmt::skip]
const TABLE: &[Row<Id>] = &[
    Row::new(Id::Depfile, "write a make and ninja rule for the files read")
        .long("depfile").required("FILE"),
    Row::new(Id::DepTarget, "name that rule's target (default: the output)")
        .long("dep-target").required("NAME"),
    Row::new(Id::Explain, "show each step of how this line of FILE expands;\nwithout FILE, the calls behind this output line")
        .long("explain").required("[FILE:]LINE"),
    Row::new(Id::ExplainDepth, "show N levels of those steps in full")
        .long("explain-depth").required("N"),
    Row::new(Id::ExplainPage, "write an HTML page of the source, the output\nand the steps between them")
        .long("explain-page").required("FILE"),
    Row::new(Id::Lint, "warn of what is legal but surely a mistake;\n--lint=-NAME,-NAME drops the lints so named")
        .long("lint").optional("-NAME"),
    Row::new(Id::Profile, "write each macro's time: a table, or by suffix\n.folded stacks or an .svg flame graph;\n%p is the process id, and - is standard error")
        .long("macro-profile").required("FILE"),
    Row::new(Id::Diagnostics, "write messages as plain, rich or json")
        .long("diagnostics").required("FORMAT"),
    Row::new(Id::Colour, "colour: always, never or auto (on a terminal)")
        .long("color").optional("WHEN"),
    Row::new(Id::Encoding, "decode the input from this encoding to UTF-8")
        .long("input-encoding").required("NAME"),
    Row::new(Id::Sandbox, "run no commands, write no files, and read only\nbeneath the input's folder and the include path")
        .long("sandbox"),
    Row::new(Id::MaxDepth, "allow N open calls and includes")
        .long("max-depth").required("N"),
    Row::new(Id::MaxMemory, "allow SIZE bytes of text to be held")
        .long("max-memory").required("SIZE"),
    Row::new(Id::MaxSteps, "allow N macro calls and includes")
        .long("max-steps").required("N"),
    Row::new(Id::MaxOutput, "allow SIZE bytes of output, and of messages")
        .long("max-output").required("SIZE"),
    Row::new(Id::MaxTime, "allow the run to take this long")
        .long("max-time").required("SECONDS"),
];

impl Shared {
    /// Reads the value of [`ENVIRONMENT_VARIABLE`], which holds nothing but shared options.
    pub fn from_environment(value: &[u8]) -> Result<Self, UsageError> {
        let mut shared = Self::default();
        let mut words = value
            .split(u8::is_ascii_whitespace)
            .filter(|word| !word.is_empty());
        while let Some(word) = words.next() {
            let mut error = match shared.take(word, &mut words) {
                Ok(true) => continue,
                Ok(false) => {
                    UsageError::new(message!("unrecognized option '", word, "'")).suggest(word, &[])
                }
                Err(error) => error,
            };
            error.message.extend(message!(" in ", ENVIRONMENT_VARIABLE));
            return Err(error);
        }
        shared.explain_is_inherited = shared.explain.is_some();
        Ok(shared)
    }

    /// The shared options that can be made out on a command line with an error in it.
    pub(crate) fn salvage(host: &dyn Host, arguments: &[Vec<u8>]) -> Self {
        let environment = host.variable(ENVIRONMENT_VARIABLE).unwrap_or_default();
        let mut words = environment
            .split(u8::is_ascii_whitespace)
            .chain(arguments.iter().map(Vec::as_slice));
        let mut shared = Self::default();
        while let Some(word) = words.next() {
            let _ = shared.take(word, &mut words);
        }
        shared
    }

    /// Takes `word` if it is a shared option, and says whether it was. An
    /// argument that is not attached by `=` is the next of `rest`.
    pub fn take<'a>(
        &mut self,
        word: &'a [u8],
        rest: &mut impl Iterator<Item = &'a [u8]>,
    ) -> Result<bool, UsageError> {
        let Some(text) = word.strip_prefix(b"--") else {
            return Ok(false);
        };
        let (name, _) = split_assignment(text);
        let Some(row) = TABLE.iter().find(|row| row.name() == name) else {
            return Ok(false);
        };
        let value = long_argument(row, text, rest)?.unwrap_or_default();
        self.set(row.id, value).ok_or_else(|| UsageError {
            message: message!("invalid argument '", value, "' for '--", name, "'"),
            help: Some(expectation(row.id).into()),
        })?;
        Ok(true)
    }

    /// `None` if the value is malformed.
    fn set(&mut self, id: Id, value: &[u8]) -> Option<()> {
        let name = || (!value.is_empty()).then(|| value.to_vec());
        match id {
            Id::Colour => self.colour = colour(value)?,
            Id::DepTarget => self.dep_targets.push(name()?),
            Id::Depfile => self.depfile = Some(name()?),
            Id::Diagnostics => self.diagnostics = Some(format(value)?),
            Id::Encoding => self.encoding = Some(Encoding::named(value)?),
            Id::Explain => {
                self.explain = Some(Explain::parse(value)?);
                self.explain_is_inherited = false;
            }
            Id::ExplainDepth => {
                self.explain_depth = Some(quantity(value).filter(|&depth| depth > 0)?)
            }
            Id::ExplainPage => self.explain_page = Some(name()?),
            Id::Lint => self
                .lint
                .get_or_insert_default()
                .extend(dropped_lints(value)?),
            Id::MaxDepth => self.max_depth = Some(quantity(value)?),
            Id::MaxMemory => self.max_memory = Some(quantity(value)?),
            Id::MaxOutput => self.max_output = Some(quantity(value)?),
            Id::MaxSteps => self.max_steps = Some(quantity(value)?),
            Id::MaxTime => self.max_time = Some(seconds(value)?),
            Id::Profile => self.profile = Some(name()?),
            Id::Sandbox => self.sandbox = true,
        }
        Some(())
    }

    /// The limits that were given, and the defaults of the others. The run arms the interrupt.
    pub fn limits(&self) -> Limits {
        let mut defaults = Limits::default();
        if self.sandbox {
            (defaults.steps, defaults.output) = (SANDBOX_STEPS, SANDBOX_OUTPUT);
        }
        let memory = self.max_memory.unwrap_or(defaults.memory);
        Limits {
            depth: self.max_depth.unwrap_or(defaults.depth),
            memory,
            budget: Budget::new(memory),
            steps: self.max_steps.unwrap_or(defaults.steps),
            output: self.max_output.unwrap_or(defaults.output),
            ..defaults
        }
    }

    /// How long the run may take.
    pub fn time_limit(&self) -> Option<Duration> {
        self.max_time.or(self.sandbox.then_some(SANDBOX_TIME))
    }

    pub fn options() -> Vec<Description> {
        describe(TABLE)
    }
}

fn expectation(id: Id) -> &'static str {
    match id {
        Id::Diagnostics => "the formats are plain, rich and json",
        Id::Encoding => "give a name such as latin1, windows-1251, shift_jis or utf-16le",
        Id::Colour => "give always, never or auto",
        Id::Explain => "give FILE:LINE, or the number of an output line, counting from 1",
        Id::ExplainDepth => "give a whole number from 1",
        Id::Lint => "all lints are on; give -NAME to drop one",
        Id::MaxDepth | Id::MaxMemory | Id::MaxOutput | Id::MaxSteps => {
            "give a whole number, which may end in K, M or G"
        }
        Id::MaxTime => "give a number of seconds, such as 10 or 0.5",
        Id::DepTarget | Id::Depfile | Id::ExplainPage | Id::Profile | Id::Sandbox => "give a name",
    }
}

fn format(name: &[u8]) -> Option<Format> {
    match name {
        b"plain" => Some(Format::Plain),
        b"rich" => Some(Format::Rich),
        b"json" => Some(Format::Json),
        _ => None,
    }
}

fn seconds(text: &[u8]) -> Option<Duration> {
    Duration::try_from_secs_f64(str::from_utf8(text).ok()?.parse().ok()?).ok()
}

fn colour(when: &[u8]) -> Option<Option<bool>> {
    match when {
        b"" | b"always" => Some(Some(true)),
        b"never" => Some(Some(false)),
        b"auto" => Some(None),
        _ => None,
    }
}

/// The names in `-NAME,-NAME`. An unknown one is no error: the environment reaches every applet,
/// and each has lints of its own.
fn dropped_lints(list: &[u8]) -> Option<Vec<String>> {
    let names = str::from_utf8(list).ok()?.split_terminator(',');
    names
        .map(|name| name.strip_prefix('-').map(String::from))
        .collect()
}

/// Decimal digits and an optional `K`, `M` or `G`. A number that does not fit
/// is refused: a limit is never capped silently.
fn quantity<T: TryFrom<u64>>(text: &[u8]) -> Option<T> {
    let (last, leading) = text.split_last()?;
    let (digits, unit) = match last.to_ascii_uppercase() {
        b'K' => (leading, 1 << 10),
        b'M' => (leading, 1 << 20),
        b'G' => (leading, 1 << 30),
        _ => (text, 1),
    };
    let count: u64 = str::from_utf8(digits).ok()?.parse().ok()?;
    count.checked_mul(unit)?.try_into().ok()
}
