//! The command line. One table drives the parser and describes the options.
//!
//! The syntax is not getopt's: options begin with `-` or `+`, take up to nine
//! words, and act in order. An option of one letter ignores the rest of its word.

mod define;
mod include_marker;

use macrobox_kernel::diagnostics::Severity;
use macrobox_kernel::message;
use macrobox_kernel::options::{
    Argument, Description, ENVIRONMENT_VARIABLE, Rejection, Request, Shared, UsageError, help_for,
};
use macrobox_kernel::run::Invocation;

use crate::engine::plain;
use crate::syntax::standard::{self, Standard};
use crate::syntax::{CallSyntax, Comment, Notation, Sequence, Syntax};
use define::Predefinition;
pub(crate) use include_marker::{Event, Marker};

pub(crate) const STANDARD_FOLDER: &[u8] = b"/usr/include";

/// When the including file's own folder is searched.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum CurrentFolder {
    #[default]
    First,
    Last,
    Never,
}

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) shared: Shared,
    pub(crate) syntax: Syntax,
    pub(crate) predefinitions: Vec<Predefinition>,
    pub(crate) input: Option<Vec<u8>>,
    pub(crate) preinclude: Option<Vec<u8>>,
    pub(crate) output: Option<Vec<u8>>,
    /// Whether the output goes to standard output as well as to its file.
    pub(crate) echo: bool,
    pub(crate) include_path: Vec<Vec<u8>>,
    pub(crate) current_folder: CurrentFolder,
    pub(crate) marker: Option<Marker>,
    pub(crate) dos_newlines: bool,
    pub(crate) allow_exec: bool,
    /// Whether `.c` and `.h` files are included in cpp mode.
    pub(crate) switch_for_c: bool,
    pub(crate) warning_level: i64,
}

/// What `#file` and messages call standard input.
pub(crate) const STDIN: &[u8] = b"stdin";

/// Why an option ends the reading of the command line.
enum Stop {
    Help,
    Version,
    Usage(UsageError),
    /// An option's argument is malformed.
    Invalid(&'static str),
}

impl From<&'static str> for Stop {
    fn from(message: &'static str) -> Self {
        Self::Invalid(message)
    }
}

type Result<T = ()> = std::result::Result<T, Stop>;

struct Row {
    spellings: &'static [&'static str],
    /// What the help calls the words that it takes.
    words: &'static str,
    help: &'static str,
    act: fn(&mut Parser) -> Result,
}

const fn row(
    spellings: &'static [&'static str],
    words: &'static str,
    help: &'static str,
    act: fn(&mut Parser) -> Result,
) -> Row {
    Row {
        spellings,
        words,
        help,
        act,
    }
}

/// Long options that gpp 2.1 spelt with one dash, which still works.
const FORMERLY_ONE_DASH: [&str; 5] = [
    "--nostdinc",
    "--nocurinc",
    "--curdirinclast",
    "--warninglevel",
    "--includemarker",
];

#[rustfmt::skip]
const TABLE: &[Row] = &[
    row(&["-o"], "FILE", "write to FILE", |it| it.output(false)),
    row(&["-O"], "FILE", "write to FILE and to standard output", |it| it.output(true)),
    row(&["-D"], "NAME[(A,B)][=BODY]", "define a macro", |it| it.define()),
    row(&["-I"], "DIR", "look for included files in DIR", |it| it.add_folder()),
    row(&["-C"], "", "cpp mode: C's comments and strings, and -n", |it| it.standard(&standard::CPP)),
    row(&["-T"], "", "TeX mode: \\macro{a}{b}", |it| it.standard(&standard::TEX)),
    row(&["-H"], "", "HTML mode: <#macro a|b>", |it| it.standard(&standard::HTML)),
    row(&["-X"], "", "XHTML mode: <#macro a|b/>", |it| it.standard(&standard::XHTML)),
    row(&["-P"], "", "Prolog mode: cpp mode with Prolog's comments", |it| it.standard(&standard::PROLOG)),
    row(&["-U"], "START END ARGS SEP ARGEND STACK UNSTACK REF QUOTE", "set the syntax of all macros", |it| it.user_syntax()),
    row(&["-M"], "START END ARGS SEP ARGEND STACK UNSTACK", "after -U, set the syntax of meta-macros", |it| it.meta_syntax()),
    row(&["+c"], "START END", "add a comment; three modifiers may follow the c", |it| it.add_comment()),
    row(&["+s"], "START END QUOTE", "add a string; three modifiers may follow the s", |it| it.add_string()),
    row(&["-c", "-s"], "START", "remove a comment or string", |it| it.remove_comment()),
    row(&["-n"], "", "keep the white space that ends a call or comment", |it| set(&mut it.options.syntax.preserve_lf, true)),
    row(&["+n"], "", "drop it", |it| set(&mut it.options.syntax.preserve_lf, false)),
    row(&["-z"], "", "end lines with CR LF", |it| set(&mut it.options.dos_newlines, true)),
    row(&["+z"], "", "end lines with LF", |it| set(&mut it.options.dos_newlines, false)),
    row(&["-x"], "", "allow #exec", |it| set(&mut it.options.allow_exec, true)),
    row(&["-m"], "", "include .c and .h files in cpp mode", |it| set(&mut it.options.switch_for_c, true)),
    row(&["--include"], "FILE", "read FILE before the input", |it| it.preinclude()),
    row(&["--nostdinc"], "", "do not look in /usr/include", |it| set(&mut it.standard_folder, false)),
    row(&["--nocurinc"], "", "do not look beside the including file", |it| it.current_folder(CurrentFolder::Never)),
    row(&["--curdirinclast"], "", "look beside the including file last", |it| it.current_folder(CurrentFolder::Last)),
    row(&["--includemarker"], "FORMAT", "mark includes; % or ? stands for line, file, flag", |it| it.marker()),
    row(&["--warninglevel"], "N", "0, 1 or 2, the default, which warns most", |it| it.warning_level()),
    row(&["-h", "--help"], "", "print this help", |_| Err(Stop::Help)),
    row(&["--version"], "", "print the version", |_| Err(Stop::Version)),
];

/// gpp's own options, for help, man pages and completions.
pub fn options() -> Vec<Description> {
    let describe = |row: &Row| Description {
        spellings: row.spellings.iter().map(ToString::to_string).collect(),
        argument: match row.words {
            "" => Argument::None,
            words => Argument::Required(words),
        },
        help: row.help,
    };
    TABLE.iter().map(describe).collect()
}

/// The option that chose the mode. There can be only one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Chosen {
    Nothing,
    User,
    Everything,
}

struct Parser<'a> {
    words: std::slice::Iter<'a, Vec<u8>>,
    /// The word of the option that is acting.
    word: &'a [u8],
    options: Options,
    chosen: Chosen,
    standard_folder: bool,
}

/// Reads the command line, on top of the shared options of the environment.
pub(crate) fn parse(invocation: Invocation) -> Request<Options> {
    let (program, mut input) = (invocation.program, None);
    match read(invocation, &mut input) {
        Ok(options) => Request::Run(Box::new(options)),
        Err(Stop::Help) => Request::Print(help(program)),
        Err(Stop::Version) => Request::Print(VERSION.into()),
        Err(Stop::Usage(error)) => Request::fail(error, |error| {
            let hint = message!("Try '", program, " --help' for more information.\n");
            message!(program, ": ", error.message, "\n", hint)
        }),
        Err(Stop::Invalid(text)) => Request::fail(UsageError::new(text.into()), |error| {
            plain(input.unwrap_or(STDIN), 1, Severity::Error, &error.message)
        }),
    }
}

/// Builds look for the reference's version on the first line.
const VERSION: &str = concat!("GPP 2.27 (macrobox ", env!("CARGO_PKG_VERSION"), ")\n");

fn help(program: &[u8]) -> Vec<u8> {
    message!(
        "Usage: ",
        program,
        " [OPTION]... [FILE]\nExpand the macros in FILE, or in standard input.\n\n",
        help_for(&options()),
    )
}

fn warn_of_old_spelling(invocation: Invocation, option: &[u8]) {
    let advice = message!("use `-", option, "' instead");
    let text = message!("warning: deprecated option `", option, "'; ", advice);
    let (plain, error) = (message!("gpp: ", text, "\n"), UsageError::new(text));
    invocation.report(&Rejection { error, plain });
}

/// Reads the options. The input's name is stored in `named` as soon as it is known, because the
/// message about a later option shows it.
fn read<'a>(invocation: Invocation<'a>, named: &mut Option<&'a [u8]>) -> Result<Options> {
    let environment = invocation.host.variable(ENVIRONMENT_VARIABLE);
    let shared = Shared::from_environment(&environment.unwrap_or_default()).map_err(Stop::Usage)?;
    let mut parser = Parser {
        words: invocation.arguments.iter(),
        word: b"",
        options: Options {
            shared,
            syntax: standard::DEFAULT.syntax(),
            warning_level: 2,
            ..Options::default()
        },
        chosen: Chosen::Nothing,
        standard_folder: true,
    };
    while let Some(word) = parser.words.next() {
        parser.word = word;
        let mut rest = parser.words.by_ref().map(Vec::as_slice);
        if (parser.options.shared.take(word, &mut rest)).map_err(Stop::Usage)? {
            continue;
        }
        if !matches!(word[..], [b'-' | b'+', ..]) {
            if named.replace(word).is_some() {
                return Err(usage(message!("more than one input: '", word, "'")));
            }
        } else if let Some(long) =
            (FORMERLY_ONE_DASH.iter()).find(|it| it.as_bytes()[1..] == *word.as_slice())
        {
            warn_of_old_spelling(invocation, word);
            (find(long.as_bytes())?.act)(&mut parser)?;
        } else {
            (find(word)?.act)(&mut parser)?;
        }
    }
    let mut options = parser.options;
    options.input = named.map(Vec::from);
    if options.include_path.is_empty() && parser.standard_folder {
        options.include_path.push(STANDARD_FOLDER.to_vec());
    }
    Ok(options)
}

fn find(word: &[u8]) -> Result<&'static Row> {
    let is_spelt = |spelling: &&str| match spelling.as_bytes() {
        letter @ [_, _] if letter != b"-h" => word.starts_with(letter),
        whole => word == whole,
    };
    (TABLE.iter().find(|row| row.spellings.iter().any(is_spelt))).ok_or_else(|| {
        let error = UsageError::new(message!("unrecognized option '", word, "'"));
        Stop::Usage(error.suggest(word, &options()))
    })
}

fn usage(message: Vec<u8>) -> Stop {
    Stop::Usage(UsageError::new(message))
}

fn set<T>(setting: &mut T, value: T) -> Result {
    *setting = value;
    Ok(())
}

impl<'a> Parser<'a> {
    fn next_word(&mut self) -> Result<&'a [u8]> {
        let missing = || usage(message!("option '", self.word, "' needs more arguments"));
        self.words.next().map(Vec::as_slice).ok_or_else(missing)
    }

    /// The first byte of the next word, as a quote or warning character. The scanner uses NUL for
    /// the end of a text, so NUL cannot be one; only a library caller could pass it.
    fn next_character(&mut self) -> Result<Option<u8>> {
        Ok(self.next_word()?.first().copied().filter(|&byte| byte != 0))
    }

    /// The rest of the option's word, or else the next word.
    fn attached(&mut self) -> Result<&'a [u8]> {
        match &self.word[2..] {
            [] => self.next_word(),
            rest => Ok(rest),
        }
    }

    fn specifiers<const N: usize>(&mut self) -> Result<[Sequence; N]> {
        let mut specifiers = std::array::from_fn(|_| Sequence::default());
        for specifier in &mut specifiers {
            *specifier = Sequence::delimiter(self.next_word()?, Notation::CommandLine)?;
        }
        Ok(specifiers)
    }

    fn output(&mut self, echo: bool) -> Result {
        let file = self.next_word()?.to_vec();
        self.options.echo = echo;
        match self.options.output.replace(file) {
            Some(_) => Err(usage("more than one output file".into())),
            None => Ok(()),
        }
    }

    fn define(&mut self) -> Result {
        let predefinition = Predefinition::parse(self.attached()?);
        (self.options.predefinitions)
            .push(predefinition.ok_or("invalid syntax in -D declaration")?);
        Ok(())
    }

    fn add_folder(&mut self) -> Result {
        let folder = self.attached()?;
        self.options.include_path.push(folder.to_vec());
        Ok(())
    }

    fn standard(&mut self, standard: &Standard) -> Result {
        self.choose(Chosen::Nothing, Chosen::Everything)?;
        Ok(standard.apply(&mut self.options.syntax)?)
    }

    fn user_syntax(&mut self) -> Result {
        let specifiers = self.specifiers()?;
        let quote = self.next_character()?;
        self.options.syntax.set_user(specifiers, quote);
        self.options.syntax.meta = self.options.syntax.user.clone();
        self.choose(Chosen::Nothing, Chosen::User)
    }

    fn meta_syntax(&mut self) -> Result {
        self.options.syntax.meta = CallSyntax::new(self.specifiers()?);
        self.choose(Chosen::User, Chosen::Everything)
    }

    fn choose(&mut self, expected: Chosen, chosen: Chosen) -> Result {
        if std::mem::replace(&mut self.chosen, chosen) != expected {
            return Err(usage(
                "choose one mode: -C, -T, -H, -X, -P, or -U and then -M".into(),
            ));
        }
        Ok(())
    }

    fn add_comment(&mut self) -> Result {
        let [start, end] = self.specifiers()?;
        let comment = Comment::new(self.modifiers(b"ccc"), start, end)?;
        Ok(self.options.syntax.add_comment(comment)?)
    }

    fn add_string(&mut self) -> Result {
        let [start, end] = self.specifiers()?;
        let string = Comment {
            quote: self.next_character()?,
            ..Comment::new(self.modifiers(b"sss"), start, end)?
        };
        Ok(self.options.syntax.add_comment(string)?)
    }

    fn modifiers(&self, default: &'a [u8]) -> &'a [u8] {
        Some(&self.word[2..])
            .filter(|given| !given.is_empty())
            .unwrap_or(default)
    }

    fn remove_comment(&mut self) -> Result {
        let [start] = self.specifiers()?;
        self.options.syntax.remove_comment(&start);
        Ok(())
    }

    fn preinclude(&mut self) -> Result {
        self.options.preinclude = Some(self.next_word()?.to_vec());
        Ok(())
    }

    /// `--nocurinc` wins over `--curdirinclast`, in either order.
    fn current_folder(&mut self, turn: CurrentFolder) -> Result {
        if self.options.current_folder != CurrentFolder::Never {
            self.options.current_folder = turn;
        }
        Ok(())
    }

    fn marker(&mut self) -> Result {
        self.options.marker = Some(Marker::parse(self.next_word()?)?);
        Ok(())
    }

    /// `--warninglevel`. A word that is no number counts as 0.
    fn warning_level(&mut self) -> Result {
        let level = String::from_utf8_lossy(self.next_word()?);
        set(&mut self.options.warning_level, level.parse().unwrap_or(0))
    }
}
