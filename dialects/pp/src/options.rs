//! pp's command line. It is parsed whole, and then acted on in order.

use macrobox_kernel::message;
use macrobox_kernel::options::{
    Description, Item, Parser, Request, Row, Shared, UsageError, describe, help, split_assignment,
};

use crate::dump::Language;
use crate::number::integer;

#[derive(Clone, Copy, PartialEq)]
enum Id {
    Folder,
    Define,
    Undefine,
    Output,
    NoOutput,
    NoInput,
    Read,
    Command,
    Sccs,
    Dump,
    Recursion,
    Commands,
    Debug,
    LegalNames,
    Environment,
    Help,
    Version,
}

const fn flag(letter: u8, id: Id, help: &'static str) -> Row<Id> {
    Row::new(id, help).short(letter)
}

#[rustfmt::skip]
const TABLE: &[Row<Id>] = &[
    flag(b'I', Id::Folder, "search DIRECTORY for included files; - forgets\nall so far").required("DIRECTORY"),
    flag(b'D', Id::Define, "define NAME, as empty if there is no VALUE").required("NAME[=VALUE]"),
    flag(b'U', Id::Undefine, "undefine NAME").required("NAME"),
    flag(b'o', Id::Output, "write to FILE, and replace it only on success").required("FILE"),
    flag(b'n', Id::NoOutput, "discard the output"),
    flag(b'N', Id::NoInput, "do not read standard input when no file is named"),
    flag(b'i', Id::Read, "read FILE now, for its definitions alone").required("FILE"),
    flag(b'c', Id::Command, "read TEXT before the files").required("TEXT"),
    flag(b's', Id::Sccs, "pass @(#) through unless N is 0").required("N"),
    flag(b'S', Id::Dump, "at the end, print the globals for pp, pp,fun,\ncpp, tcl or sh").required("TYPE"),
    flag(b'r', Id::Recursion, "abort the Nth nested call of a function;\n100 by default, 0 for no limit").required("N"),
    flag(b'x', Id::Commands, "for @syscmd: v shows commands, q does not,\nn skips them, f forgives their failure").required("MODE"),
    flag(b'd', Id::Debug, "show files read (1), and calls too (2)").required("LEVEL"),
    flag(b'l', Id::LegalNames, "allow only identifiers as names"),
    flag(b'E', Id::Environment, "look for undefined names in the environment"),
    Row::new(Id::Help, "print this help").short(b'h').long("help"),
    Row::new(Id::Version, "print the version").long("version"),
];

/// pp's own options, for manual pages and completions.
pub fn options() -> Vec<Description> {
    describe(TABLE)
}

#[derive(Default)]
pub(crate) struct Options<'a> {
    pub actions: Vec<Action<'a>>,
    /// The texts of `-c`.
    pub commands: Vec<&'a [u8]>,
    /// The files to read; `-` is standard input.
    pub inputs: Vec<Vec<u8>>,
    pub output: Option<&'a [u8]>,
    pub discards_output: bool,
    pub dump: Option<Language>,
    pub shared: Shared,
}

/// An option that takes effect where it stands.
#[derive(Clone, Copy)]
pub(crate) enum Action<'a> {
    AddFolder(&'a [u8]),
    Define(&'a [u8], &'a [u8]),
    Undefine(&'a [u8]),
    Read(&'a [u8]),
    PassSccsMark(bool),
    LimitRecursion(u64),
    ShowCommands(bool),
    SkipCommands,
    ForgiveCommands,
    Debug(i64),
    RequireLegalNames,
    ImportEnvironment,
}

/// `environment` holds shared options.
pub(crate) fn parse<'a>(
    arguments: &'a [Vec<u8>],
    environment: &[u8],
) -> Result<Request<Options<'a>>, UsageError> {
    let mut parser = Parser::new(TABLE, arguments, environment)?;
    let mut options = Options::default();
    let mut defaults_to_stdin = true;
    for item in parser.by_ref() {
        match item? {
            Item::Operand(name) => options.inputs.push(name.to_vec()),
            Item::Option(Id::Help, _) => return Ok(Request::Print(usage().into())),
            Item::Option(Id::Version, _) => {
                let version = concat!("pp (macrobox) ", env!("CARGO_PKG_VERSION"), "\n");
                return Ok(Request::Print(version.into()));
            }
            Item::Option(Id::NoInput, _) => defaults_to_stdin = false,
            Item::Option(id, argument) => options.add(id, argument.unwrap_or_default())?,
        }
    }
    if options.inputs.is_empty() && defaults_to_stdin {
        options.inputs.push(b"-".to_vec());
    }
    options.shared = parser.into_shared();
    Ok(Request::Run(Box::new(options)))
}

fn usage() -> String {
    format!(
        "Usage: pp [OPTION]... [FILE]...\n\
         Copy the files, or standard input, and carry out the @ directives in them.\n\n{}",
        help(TABLE)
    )
}

impl<'a> Options<'a> {
    fn add(&mut self, id: Id, argument: &'a [u8]) -> Result<(), UsageError> {
        let mut act = |action| self.actions.push(action);
        match id {
            Id::Folder => act(Action::AddFolder(argument)),
            Id::Define => {
                let (name, value) = split_assignment(argument);
                act(Action::Define(name, value.unwrap_or_default()));
            }
            Id::Undefine => act(Action::Undefine(argument)),
            Id::Read => act(Action::Read(argument)),
            Id::Sccs => act(Action::PassSccsMark(number("-s", argument)? != 0)),
            Id::Recursion => act(Action::LimitRecursion(match number("-r", argument)? {
                limit @ 1.. => limit.unsigned_abs(),
                _ => u64::MAX,
            })),
            Id::Commands => {
                for mode in argument {
                    act(match mode {
                        b'v' | b'q' => Action::ShowCommands(*mode == b'v'),
                        b'n' => Action::SkipCommands,
                        b'f' => Action::ForgiveCommands,
                        _ => return Err(invalid("-x", argument, "v, q, n or f")),
                    });
                }
            }
            Id::Debug => act(Action::Debug(number("-d", argument)?)),
            Id::LegalNames => act(Action::RequireLegalNames),
            Id::Environment => act(Action::ImportEnvironment),
            Id::Output => self.output = Some(argument),
            Id::NoOutput => self.discards_output = true,
            Id::Command => self.commands.push(argument),
            Id::Dump => self.dump = Some(Language::named(argument)),
            Id::NoInput | Id::Help | Id::Version => {}
        }
        Ok(())
    }
}

fn number(option: &str, text: &[u8]) -> Result<i64, UsageError> {
    (integer(text).ok().flatten()).ok_or_else(|| invalid(option, text, "an integer"))
}

fn invalid(option: &str, text: &[u8], wanted: &str) -> UsageError {
    UsageError::new(message!(option, " takes ", wanted, ", not '", text, "'"))
}
