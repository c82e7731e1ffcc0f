//! The command line of GNU m4, parsed into [`Options`] without acting on it.
//!
//! Most options hold for the whole run. Those that affect only the files named
//! after them become [`Action`]s, in order. `--help`, `--version` and the first
//! error end the parse where they stand. `POSIXLY_CORRECT` changes nothing: GNU
//! m4 1.4.19 still mixes options with files, and keeps its extensions.

mod bsd;
mod family;
mod gnu;

use macrobox_kernel::host::path::split_list;
use macrobox_kernel::message;
use macrobox_kernel::options::{self, Description, Item, Parser, Request, Shared, UsageError};

use crate::flavor::Flavor;
pub(crate) use family::Family;

/// What `--warn-macro-sequence` looks for by default: `${...}` and `$10` and up.
const DEFAULT_MACRO_SEQUENCE: &[u8] = br"\$\({[^}]*}\|[0-9][0-9]+\)";

/// The outcome of reading a command line.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Parsed {
    /// Warnings about obsolete options, which come before anything else.
    pub(crate) warnings: Vec<&'static str>,
    pub(crate) request: Request<Options>,
}

/// The lines that GNU m4 writes for [`Parsed::warnings`].
pub(crate) fn plain_warnings(program: &[u8], warnings: &[&str]) -> Vec<u8> {
    let line = |warning| message!(program, ": warning: ", warning, "\n");
    warnings.iter().flat_map(line).collect()
}

/// The settings of one run.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Options {
    /// In command-line order. At least one is a [`Action::File`].
    pub(crate) actions: Vec<Action>,
    /// `-I`, then `M4PATH`. Empty under `-G`, which searches neither.
    pub(crate) include_path: Vec<Vec<u8>>,
    pub(crate) prefix_builtins: bool,
    pub(crate) flavor: Flavor,
    /// How often `-E` was given.
    pub(crate) fatal_warnings: u8,
    pub(crate) quiet: bool,
    pub(crate) interactive: bool,
    /// `-L`, if positive.
    pub(crate) nesting_limit: Option<usize>,
    /// `-l`, if positive.
    pub(crate) trace_length: Option<usize>,
    /// The undecoded argument of each `-d`, empty where it had none.
    pub(crate) debug_flags: Vec<Vec<u8>>,
    /// The last `-o`. It applies from the start, before any `--debugfile`.
    pub(crate) debug_file: Option<Vec<u8>>,
    /// The regular expression of `--warn-macro-sequence`, unless it is empty.
    pub(crate) macro_sequence: Option<Vec<u8>>,
    pub(crate) freeze: Option<Vec<u8>>,
    pub(crate) reload: Option<Vec<u8>>,
    pub(crate) shared: Shared,
}

/// A step whose position among the input files matters.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Define(Vec<u8>, Vec<u8>),
    Undefine(Vec<u8>),
    Trace(Vec<u8>),
    /// `-s` acts in order: `m4 a -s b` writes `#line` for `b` alone.
    Synclines,
    /// `None` is standard error, and an empty name discards.
    DebugFile(Option<Vec<u8>>),
    /// `-` is standard input.
    File(Vec<u8>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Id {
    Debug,
    DebugFile,
    Define,
    ErrorOutput,
    FatalWarnings,
    Freeze,
    Gnu,
    HashSize,
    Help,
    Include,
    Interactive,
    MacroSequence,
    NestingLimit,
    /// An option that does nothing but give this warning.
    Obsolete(&'static str),
    ObsoleteInteractive,
    PrefixBuiltins,
    Quiet,
    Reload,
    Synclines,
    Trace,
    TraceLength,
    Traditional,
    Undefine,
    Version,
}

const HELP_INTRODUCTION: &str = "\
Expand the macros in each FILE and write the result to standard output.
A FILE of -, or no FILE at all, means standard input.
";

/// The options of `m4`, without the shared ones, for man pages and completions.
pub fn options() -> Vec<Description> {
    Family::Gnu.options()
}

/// The options of `bsdm4`, without the shared ones.
pub fn bsd_options() -> Vec<Description> {
    Family::Bsd.options()
}

/// Reads `arguments`, which exclude `program`; `env` looks up a variable.
pub(crate) fn parse(
    family: Family,
    program: &[u8],
    arguments: &[Vec<u8>],
    env: &dyn Fn(&str) -> Option<Vec<u8>>,
) -> Parsed {
    let mut command_line = CommandLine {
        family,
        program,
        warnings: Vec::new(),
        options: Options::default(),
    };
    let request = command_line.read(arguments, env).unwrap_or_else(|error| {
        let warnings = plain_warnings(program, &command_line.warnings);
        let hint = message!("Try `", program, " --help' for more information.\n");
        Request::fail(error, |error| {
            message!(warnings, program, ": ", error.message, "\n", hint)
        })
    });
    Parsed {
        warnings: command_line.warnings,
        request,
    }
}

/// What has been gathered from the command line so far.
struct CommandLine<'a> {
    family: Family,
    program: &'a [u8],
    warnings: Vec<&'static str>,
    options: Options,
}

impl CommandLine<'_> {
    fn read(
        &mut self,
        arguments: &[Vec<u8>],
        env: &dyn Fn(&str) -> Option<Vec<u8>>,
    ) -> Result<Request<Options>, UsageError> {
        let shared = env(options::ENVIRONMENT_VARIABLE).unwrap_or_default();
        let arguments = self.family.choose(arguments)?;
        self.options.flavor = self.family.default_flavor();
        if self.family == Family::Bsd {
            self.options
                .debug_flags
                .push(bsd::DEFAULT_TRACE_FLAGS.to_vec());
        }
        let mut parser = Parser::new(self.family.table(), &arguments, &shared)?;
        for item in &mut parser {
            match item? {
                Item::Operand(name) => self.options.actions.push(Action::File(name.to_vec())),
                Item::Option(Id::Debug, Some(letters)) if self.family == Family::Bsd => {
                    self.options.debug_flags.push(bsd::trace_flags(letters)?);
                }
                Item::Option(id, argument) => {
                    if let Some(text) = self.apply(id, argument) {
                        return Ok(Request::Print(text.into()));
                    }
                }
            }
        }
        let mut options = std::mem::take(&mut self.options);
        options.shared = parser.into_shared();
        options.complete_include_path(env("M4PATH"));
        if options.operands().next().is_none() {
            options.actions.push(Action::File(b"-".to_vec()));
        }
        Ok(Request::Run(Box::new(options)))
    }

    /// Records one option, or returns the text to print in place of a run.
    fn apply(&mut self, id: Id, argument: Option<&[u8]>) -> Option<String> {
        let options = &mut self.options;
        let value = argument.unwrap_or_default();
        match id {
            Id::Debug => options.debug_flags.push(value.to_vec()),
            Id::DebugFile => options
                .actions
                .push(Action::DebugFile(argument.map(Vec::from))),
            Id::Define => options.actions.push(definition(value)),
            Id::ErrorOutput => options.debug_file = Some(value.to_vec()),
            Id::FatalWarnings => options.fatal_warnings = options.fatal_warnings.saturating_add(1),
            Id::Freeze => options.freeze = Some(value.to_vec()),
            Id::Gnu => options.flavor = self.family.flavor_with_g(),
            Id::HashSize => {}
            Id::Help => return Some(help(self.family, self.program)),
            Id::Include => options.include_path.push(directory(value)),
            Id::Interactive => options.interactive = true,
            Id::MacroSequence => {
                let pattern = argument.unwrap_or(DEFAULT_MACRO_SEQUENCE);
                options.macro_sequence = (!pattern.is_empty()).then(|| pattern.to_vec());
            }
            Id::NestingLimit => options.nesting_limit = positive_number(value),
            Id::Obsolete(warning) => self.warnings.push(warning),
            Id::ObsoleteInteractive => {
                options.interactive = true;
                self.warnings
                    .push("`m4 -e' is deprecated, use `-i' instead");
            }
            Id::PrefixBuiltins => options.prefix_builtins = true,
            Id::Quiet => options.quiet = true,
            Id::Reload => options.reload = Some(value.to_vec()),
            Id::Synclines => options.actions.push(Action::Synclines),
            Id::Trace => options.actions.push(Action::Trace(value.to_vec())),
            Id::TraceLength => options.trace_length = positive_number(value),
            Id::Traditional => options.flavor = Flavor::TRADITIONAL,
            Id::Undefine => options.actions.push(Action::Undefine(value.to_vec())),
            Id::Version => return Some(self.family.version().to_owned()),
        }
        None
    }
}

impl Options {
    /// The frozen file, and the files for traces.
    pub(crate) fn written_files(&self) -> Vec<Vec<u8>> {
        let later = self.actions.iter().filter_map(|action| match action {
            Action::DebugFile(name) => name.as_ref(),
            _ => None,
        });
        let names = self.freeze.iter().chain(&self.debug_file).chain(later);
        names.cloned().collect()
    }

    pub(crate) fn operands(&self) -> impl Iterator<Item = &Vec<u8>> {
        self.actions.iter().filter_map(|action| match action {
            Action::File(name) => Some(name),
            _ => None,
        })
    }

    fn complete_include_path(&mut self, m4path: Option<Vec<u8>>) {
        if !self.flavor.searches_include_path {
            self.include_path.clear();
        } else if let Some(list) = m4path {
            self.include_path.extend(split_list(&list).map(directory));
        }
    }
}

fn help(family: Family, program: &[u8]) -> String {
    format!(
        "Usage: {} [OPTION]... [FILE]...\n{HELP_INTRODUCTION}\n{}\n{}",
        String::from_utf8_lossy(program),
        options::help_for(&family.options()),
        family.help_notes(),
    )
}

fn definition(text: &[u8]) -> Action {
    let (name, value) = options::split_assignment(text);
    Action::Define(name.to_vec(), value.unwrap_or_default().to_vec())
}

/// An empty entry of a search path is the current directory, not the root.
fn directory(name: &[u8]) -> Vec<u8> {
    if name.is_empty() { b"." } else { name }.to_vec()
}

/// GNU never refuses a number here. It takes the leading digits, clamps them to
/// 64 bits and keeps the low 32, so `-L2x` and `-L4294967298` both mean 2.
fn positive_number(text: &[u8]) -> Option<usize> {
    let (sign, unsigned) = match text.trim_ascii_start() {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    };
    let digits = unsigned.iter().take_while(|byte| byte.is_ascii_digit());
    let number = digits.fold(0_i64, |number, digit| {
        number
            .saturating_mul(10)
            .saturating_add(sign * i64::from(digit - b'0'))
    });
    usize::try_from(number as i32)
        .ok()
        .filter(|&number| number > 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse_line(
        line: &str,
        environment: &[(&str, &str)],
    ) -> (Vec<&'static str>, Request<Options>) {
        let words: Vec<Vec<u8>> = line.split_whitespace().map(Vec::from).collect();
        let env = |name: &str| {
            let entry = environment.iter().find(|entry| entry.0 == name);
            entry.map(|entry| entry.1.into())
        };
        let parsed = parse(Family::Gnu, b"bin/m4", &words, &env);
        (parsed.warnings, parsed.request)
    }

    fn run(line: &str, environment: &[(&str, &str)]) -> Options {
        match parse_line(line, environment) {
            (_, Request::Run(options)) => *options,
            other => panic!("{line}: {other:?}"),
        }
    }

    fn printed(line: &str) -> String {
        match parse_line(line, &[]) {
            (_, Request::Print(text)) => String::from_utf8(text).unwrap(),
            other => panic!("{line}: {other:?}"),
        }
    }

    #[test]
    fn actions_keep_their_order_even_when_posixly_correct() {
        let line = "-Da=b=c one -s -Ua --debugfile -tx --debugfile= -Dy -- -s";
        assert_eq!(
            run(line, &[("POSIXLY_CORRECT", "1")]).actions,
            [
                Action::Define("a".into(), "b=c".into()),
                Action::File("one".into()),
                Action::Synclines,
                Action::Undefine("a".into()),
                Action::DebugFile(None),
                Action::Trace("x".into()),
                Action::DebugFile(Some("".into())),
                Action::Define("y".into(), "".into()),
                Action::File("-s".into()),
            ]
        );
    }

    #[test]
    fn settings_hold_for_the_whole_run() {
        let line = "-QPEEi -d -dV -H9 -L5 -l 7 -oa -ob --fr=f --rel r --warn-m=x --max-steps=3";
        let expected = Options {
            actions: vec![Action::File("-".into())],
            prefix_builtins: true,
            fatal_warnings: 2,
            quiet: true,
            interactive: true,
            nesting_limit: Some(5),
            trace_length: Some(7),
            debug_flags: vec!["".into(), "V".into()],
            debug_file: Some("b".into()),
            macro_sequence: Some("x".into()),
            freeze: Some("f".into()),
            reload: Some("r".into()),
            shared: Shared {
                max_steps: Some(3),
                max_depth: Some(9),
                ..Shared::default()
            },
            ..Options::default()
        };
        assert_eq!(
            run(line, &[("MACROBOX_OPTIONS", "--max-depth=9")]),
            expected
        );
    }

    #[test]
    fn the_macro_sequence_has_a_default_and_can_be_turned_off() {
        assert_eq!(
            run("--warn", &[]).macro_sequence.unwrap(),
            DEFAULT_MACRO_SEQUENCE
        );
        assert_eq!(run("--warn --warn=", &[]).macro_sequence, None);
    }

    #[test]
    fn only_gnu_mode_has_an_include_path() {
        let environment = [("M4PATH", "b::c")];
        assert_eq!(
            run("-G -Ia -g", &environment).include_path,
            [b"a", b"b", b".", b"c"]
        );
        assert!(run("-g -Ia -G", &environment).include_path.is_empty());
    }

    #[test]
    fn numbers_are_never_refused() {
        for text in ["2", " +2", "2x", "4294967298"] {
            assert_eq!(positive_number(text.as_bytes()), Some(2), "{text}");
        }
        for text in ["", "0", "x", "-1", "99999999999999999999"] {
            assert_eq!(positive_number(text.as_bytes()), None, "{text}");
        }
    }

    #[test]
    fn warnings_precede_the_first_error() {
        let (warnings, request) = parse_line("-eB1 --div 2 --d -x --help", &[]);
        assert_eq!(
            warnings,
            [
                "`m4 -e' is deprecated, use `-i' instead",
                "`m4 -B' may be removed in a future release",
                "`m4 --diversions' is deprecated"
            ]
        );
        assert!(
            matches!(request, Request::Fail(rejections) if rejections[0].error.message.starts_with(b"option '--d' is ambiguous"))
        );
    }

    #[test]
    fn help_and_version_satisfy_configure_scripts() {
        let help = printed("--help -x");
        for option in ["--reload-state", "--gnu", "--debugfile"] {
            assert_eq!(help.lines().filter(|line| line.contains(option)).count(), 1);
        }
        assert!(help.lines().all(|line| line.len() <= 80), "{help}");
        let version = printed("--v");
        assert_eq!(
            version.lines().next(),
            Some("m4 (macrobox, compatible with GNU M4) 1.4.19")
        );
    }
}
