//! The options of every applet. They match only in full, so that they make no
//! abbreviation of an applet's own options ambiguous.

use std::time::Duration;

use super::getopt::long_argument;
use super::{Description, Row, UsageError, describe, split_assignment};
use crate::diagnostics::Format;
use crate::host::Host;
use crate::limits::Limits;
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
    /// The output line to explain, from 1.
    pub explain: Option<u64>,
    /// Whether that request comes from the environment, and so reaches runs that it is not meant for.
    pub explain_is_inherited: bool,
    pub profile: Option<Vec<u8>>,
    pub diagnostics: Option<Format>,
    pub encoding: Option<Encoding>,
    /// The files that options were read from, which the result depends on.
    pub option_files: Vec<Vec<u8>>,
}

#[derive(Clone, Copy)]
enum Id {
    DepTarget,
    Depfile,
    Diagnostics,
    Encoding,
    Explain,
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
    Row::new(Id::Explain, "show the calls that wrote this line of output")
        .long("explain").required("LINE"),
    Row::new(Id::Profile, "write each macro's time: a table, or by suffix\n.folded stacks or an .svg flame graph;\n%p is the process id")
        .long("macro-profile").required("FILE"),
    Row::new(Id::Diagnostics, "write messages as plain, rich or json")
        .long("diagnostics").required("FORMAT"),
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
            Id::DepTarget => self.dep_targets.push(name()?),
            Id::Depfile => self.depfile = Some(name()?),
            Id::Diagnostics => self.diagnostics = Some(format(value)?),
            Id::Encoding => self.encoding = Some(Encoding::named(value)?),
            Id::Explain => {
                self.explain = Some(quantity(value).filter(|&line| line > 0)?);
                self.explain_is_inherited = false;
            }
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
        Limits {
            depth: self.max_depth.unwrap_or(defaults.depth),
            memory: self.max_memory.unwrap_or(defaults.memory),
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
        Id::Explain => "give the number of an output line, counting from 1",
        Id::MaxDepth | Id::MaxMemory | Id::MaxOutput | Id::MaxSteps => {
            "give a whole number, which may end in K, M or G"
        }
        Id::MaxTime => "give a number of seconds, such as 10 or 0.5",
        Id::DepTarget | Id::Depfile | Id::Profile | Id::Sandbox => "give a name",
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
