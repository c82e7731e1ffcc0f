//! Command lines, driven by one table per applet.
//!
//! A [`Parser`] reads arguments left to right by the rules of `getopt_long`:
//! short options cluster, long ones may be shortened to any unambiguous prefix,
//! and `--` ends the options. Operands come out where they stood, because some
//! options act only on the files after them. The same table renders the help.
//!
//! The options that all applets share are consumed here and never reach the
//! applet. They match only in full, so they make no abbreviation ambiguous.

use crate::expansion::Limits;

/// The environment variable that holds shared options, separated by whitespace.
pub const ENVIRONMENT_VARIABLE: &str = "MACROBOX_OPTIONS";

/// The column at which help texts start.
const HELP_COLUMN: usize = 32;

/// Whether an option takes an argument, and what the help calls it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    /// The option is a plain flag.
    None,
    /// The argument is attached to the option, or else is the next word.
    Required(&'static str),
    /// The argument counts only when attached to the option.
    Optional(&'static str),
}

/// One row of an option table.
///
/// Rows with the same `id` are synonyms. An ambiguous abbreviation lists its
/// candidates in table order.
#[derive(Clone, Copy, Debug)]
pub struct Row<Id> {
    id: Id,
    short: Option<u8>,
    long: Option<&'static str>,
    argument: Argument,
    help: &'static str,
}

impl<Id: Copy> Row<Id> {
    /// A flag that has no spelling yet. A newline in `help` starts a new line.
    pub const fn new(id: Id, help: &'static str) -> Self {
        Row {
            id,
            short: None,
            long: None,
            argument: Argument::None,
            help,
        }
    }

    /// Spells the option as `-letter`.
    pub const fn short(mut self, letter: u8) -> Self {
        self.short = Some(letter);
        self
    }

    /// Spells the option as `--name`.
    pub const fn long(mut self, name: &'static str) -> Self {
        self.long = Some(name);
        self
    }

    /// Gives the option a required argument.
    pub const fn required(mut self, placeholder: &'static str) -> Self {
        self.argument = Argument::Required(placeholder);
        self
    }

    /// Gives the option an optional argument.
    pub const fn optional(mut self, placeholder: &'static str) -> Self {
        self.argument = Argument::Optional(placeholder);
        self
    }

    fn name(&self) -> &'static [u8] {
        self.long.unwrap_or_default().as_bytes()
    }

    fn synopsis(&self) -> String {
        let spelling = match (self.short.map(char::from), self.long) {
            (Some(short), Some(long)) => format!("-{short}, --{long}"),
            (Some(short), None) => format!("-{short}"),
            (None, long) => format!("    --{}", long.unwrap_or_default()),
        };
        match (self.argument, self.long) {
            (Argument::None, _) => spelling,
            (Argument::Required(name), Some(_)) => format!("{spelling}={name}"),
            (Argument::Required(name), None) => format!("{spelling} {name}"),
            (Argument::Optional(name), Some(_)) => format!("{spelling}[={name}]"),
            (Argument::Optional(name), None) => format!("{spelling}[{name}]"),
        }
    }
}

/// Stores a shared option's argument, or returns `None` if it is malformed.
type Setter = fn(&mut Limits, &[u8]) -> Option<()>;

const fn shared(
    name: &'static str,
    placeholder: &'static str,
    help: &'static str,
    set: Setter,
) -> Row<Setter> {
    Row::new(set, help).long(name).required(placeholder)
}

const SHARED: &[Row<Setter>] = &[
    shared(
        "max-depth",
        "N",
        "allow N open calls and includes",
        |limits, text| quantity(text).map(|depth| limits.depth = depth),
    ),
    shared(
        "max-memory",
        "SIZE",
        "allow SIZE bytes of text to be held",
        |limits, text| quantity(text).map(|memory| limits.memory = memory),
    ),
    shared("max-steps", "N", "allow N macro calls", |limits, text| {
        quantity(text).map(|steps| limits.steps = steps)
    }),
    shared(
        "max-output",
        "SIZE",
        "allow SIZE bytes of output",
        |limits, text| quantity(text).map(|output| limits.output = output),
    ),
];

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

/// One thing found on a command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item<'a, Id> {
    /// An option of the applet's table, with its argument if it got one.
    Option(Id, Option<&'a [u8]>),
    /// A word that is no option. A lone `-` is one.
    Operand(&'a [u8]),
}

/// A command line that cannot be understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsageError {
    /// The complaint in glibc's words, without program name or newline.
    pub message: Vec<u8>,
}

impl UsageError {
    fn new(parts: &[&[u8]]) -> Self {
        UsageError {
            message: parts.concat(),
        }
    }
}

/// An iterator over the options and operands of a command line, in order.
#[derive(Debug)]
pub struct Parser<'a, Id> {
    table: &'a [Row<Id>],
    words: std::slice::Iter<'a, Vec<u8>>,
    /// The unread letters of a word such as `-QPs`.
    cluster: &'a [u8],
    options_ended: bool,
    limits: Limits,
}

impl<'a, Id: Copy + PartialEq> Parser<'a, Id> {
    /// Starts on `arguments`, which exclude the program's name.
    ///
    /// `environment` is the value of [`ENVIRONMENT_VARIABLE`]. It is read first,
    /// so the command line overrides it.
    ///
    /// # Errors
    ///
    /// If `environment` holds anything but well-formed shared options.
    pub fn new(
        table: &'a [Row<Id>],
        arguments: &'a [Vec<u8>],
        environment: &[u8],
    ) -> Result<Self, UsageError> {
        let limits = environment_limits(environment).map_err(|error| {
            UsageError::new(&[&error.message, b" in ", ENVIRONMENT_VARIABLE.as_bytes()])
        })?;
        Ok(Parser {
            table,
            words: arguments.iter(),
            cluster: &[],
            options_ended: false,
            limits,
        })
    }

    /// The limits as the shared options read so far have set them.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    fn advance(&mut self) -> Result<Option<Item<'a, Id>>, UsageError> {
        loop {
            if let Some((&letter, rest)) = self.cluster.split_first() {
                self.cluster = rest;
                return self.short_option(letter).map(Some);
            }
            let Some(word) = self.next_word() else {
                return Ok(None);
            };
            match word {
                _ if self.options_ended => return Ok(Some(Item::Operand(word))),
                b"--" => self.options_ended = true,
                [b'-', b'-', text @ ..] => {
                    let mut words = self.words.by_ref().map(Vec::as_slice);
                    if !shared_option(text, &mut words, &mut self.limits)? {
                        let row = find_long(self.table, text)?;
                        let argument = long_argument(row, text, &mut words)?;
                        return Ok(Some(Item::Option(row.id, argument)));
                    }
                }
                [b'-', letters @ ..] if !letters.is_empty() => self.cluster = letters,
                _ => return Ok(Some(Item::Operand(word))),
            }
        }
    }

    fn next_word(&mut self) -> Option<&'a [u8]> {
        self.words.next().map(Vec::as_slice)
    }

    fn short_option(&mut self, letter: u8) -> Result<Item<'a, Id>, UsageError> {
        let complaint = |text: &[u8]| UsageError::new(&[text, b" -- '", &[letter], b"'"]);
        let row = self.table.iter().find(|row| row.short == Some(letter));
        let row = row.ok_or_else(|| complaint(b"invalid option"))?;
        let argument = match row.argument {
            Argument::None => None,
            _ if !self.cluster.is_empty() => Some(std::mem::take(&mut self.cluster)),
            Argument::Optional(_) => None,
            Argument::Required(_) => {
                let word = self.next_word();
                Some(word.ok_or_else(|| complaint(b"option requires an argument"))?)
            }
        };
        Ok(Item::Option(row.id, argument))
    }
}

impl<'a, Id: Copy + PartialEq> Iterator for Parser<'a, Id> {
    type Item = Result<Item<'a, Id>, UsageError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance().transpose()
    }
}

/// Splits `name=value` at its first equals sign.
pub fn split_assignment(text: &[u8]) -> (&[u8], Option<&[u8]>) {
    match memchr::memchr(b'=', text) {
        Some(at) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}

/// Finds the row for `--text`. An exact name wins over the names it begins.
fn find_long<'t, Id: Copy + PartialEq>(
    table: &'t [Row<Id>],
    text: &[u8],
) -> Result<&'t Row<Id>, UsageError> {
    let (name, _) = split_assignment(text);
    let mut candidates = table
        .iter()
        .filter(|row| row.long.is_some() && row.name().starts_with(name));
    if let Some(exact) = candidates.clone().find(|row| row.name() == name) {
        return Ok(exact);
    }
    let Some(first) = candidates.next() else {
        return Err(UsageError::new(&[b"unrecognized option '--", text, b"'"]));
    };
    let rivals: Vec<_> = candidates
        .filter(|row| (row.id, row.argument) != (first.id, first.argument))
        .collect();
    if rivals.is_empty() {
        return Ok(first);
    }
    let mut error = UsageError::new(&[b"option '--", text, b"' is ambiguous; possibilities:"]);
    for row in std::iter::once(first).chain(rivals) {
        error.message.extend([b" '--", row.name(), b"'"].concat());
    }
    Err(error)
}

/// The argument of `--text`, taken from `words` if it is required and not attached.
fn long_argument<'a, Id: Copy>(
    row: &Row<Id>,
    text: &'a [u8],
    words: &mut impl Iterator<Item = &'a [u8]>,
) -> Result<Option<&'a [u8]>, UsageError> {
    let complaint = |text: &[u8]| UsageError::new(&[b"option '--", row.name(), b"' ", text]);
    match (row.argument, split_assignment(text).1) {
        (Argument::None, Some(_)) => Err(complaint(b"doesn't allow an argument")),
        (Argument::Required(_), None) => words
            .next()
            .map(Some)
            .ok_or_else(|| complaint(b"requires an argument")),
        (_, attached) => Ok(attached),
    }
}

/// Applies `--text` if it is a shared option, and says whether it was.
fn shared_option<'a>(
    text: &'a [u8],
    words: &mut impl Iterator<Item = &'a [u8]>,
    limits: &mut Limits,
) -> Result<bool, UsageError> {
    let (name, _) = split_assignment(text);
    let Some(row) = SHARED.iter().find(|row| row.name() == name) else {
        return Ok(false);
    };
    let value = long_argument(row, text, words)?.unwrap_or_default();
    (row.id)(limits, value).ok_or_else(|| {
        UsageError::new(&[b"invalid argument '", value, b"' for '--", name, b"'"])
    })?;
    Ok(true)
}

fn environment_limits(environment: &[u8]) -> Result<Limits, UsageError> {
    let mut limits = Limits::default();
    let mut words = environment
        .split(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty());
    while let Some(word) = words.next() {
        match word.strip_prefix(b"--") {
            Some(text) if shared_option(text, &mut words, &mut limits)? => {}
            _ => return Err(UsageError::new(&[b"unrecognized option '", word, b"'"])),
        }
    }
    Ok(limits)
}

/// The option part of an applet's help: its own table, then the shared options.
pub fn help<Id: Copy>(table: &[Row<Id>]) -> String {
    format!(
        "Options:\n{}\nOptions of every applet (spell them in full; also read from \
         {ENVIRONMENT_VARIABLE}):\n{}A number may end in K, M or G, for powers of 1024.\n",
        help_rows(table),
        help_rows(SHARED),
    )
}

fn help_rows<Id: Copy>(table: &[Row<Id>]) -> String {
    let mut text = String::new();
    for row in table {
        let mut margin = format!("  {}  ", row.synopsis());
        if margin.len() > HELP_COLUMN {
            text += std::mem::take(&mut margin).trim_end();
            text += "\n";
        }
        for line in row.help.split('\n') {
            text += &format!("{margin:HELP_COLUMN$}{line}\n");
            margin.clear();
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    const TABLE: &[Row<char>] = &[
        Row::new('q', "say less").short(b'q').long("quiet"),
        Row::new('q', "the same").long("quieter"),
        Row::new('d', "debug\nin two lines")
            .short(b'd')
            .long("debug")
            .optional("FLAGS"),
        Row::new('D', "define")
            .short(b'D')
            .long("define")
            .required("NAME"),
        Row::new('f', "a long one")
            .long("debugfile-of-great-length")
            .optional("FILE"),
        Row::new('m', "map").long("map"),
        Row::new('B', "short only").short(b'B').required("N"),
    ];

    fn text(bytes: &[u8]) -> String {
        String::from_utf8_lossy(bytes).into_owned()
    }

    fn parse(line: &str, environment: &str) -> Result<(String, Limits), String> {
        let words: Vec<Vec<u8>> = line.split_whitespace().map(Vec::from).collect();
        let mut parser =
            Parser::new(TABLE, &words, environment.as_bytes()).map_err(|e| text(&e.message))?;
        let mut seen = Vec::new();
        for item in &mut parser {
            seen.push(match item.map_err(|e| text(&e.message))? {
                Item::Option(id, None) => id.to_string(),
                Item::Option(id, Some(value)) => format!("{id}({})", text(value)),
                Item::Operand(word) => format!("<{}>", text(word)),
            });
        }
        Ok((seen.join(" "), parser.limits()))
    }

    #[test]
    fn options_and_operands_come_in_order() {
        for (line, expected) in [
            ("-qqDx=1 a -d b -dq", "q q D(x=1) <a> d <b> d(q)"),
            ("-D -- -q - -- -q --", "D(--) q <-> <-q> <-->"),
            ("--def x --define= --debug a --debug=", "D(x) D() d <a> d()"),
            ("--qu --debugf=x=y --ma", "q f(x=y) m"),
            (
                "-D --max-depth=1 -- --max-depth=2",
                "D(--max-depth=1) <--max-depth=2>",
            ),
        ] {
            assert_eq!(parse(line, ""), Ok((expected.into(), Limits::default())));
        }
    }

    #[test]
    fn errors_use_the_words_of_glibc() {
        for (line, expected) in [
            ("-qx", "invalid option -- 'x'"),
            ("-qD", "option requires an argument -- 'D'"),
            ("--def", "option '--define' requires an argument"),
            ("--qu=1", "option '--quiet' doesn't allow an argument"),
            ("--max-dep=1", "unrecognized option '--max-dep=1'"),
            (
                "--deb=1",
                "option '--deb=1' is ambiguous; possibilities: '--debug' '--debugfile-of-great-length'",
            ),
        ] {
            assert_eq!(parse(line, ""), Err(expected.into()));
        }
    }

    #[test]
    fn the_command_line_overrides_the_environment() {
        let parsed = parse(
            "--max-depth 7 a --max-output=2G",
            " --max-depth=5\t--max-memory 3m\n--max-steps=4K ",
        );
        let limits = Limits {
            depth: 7,
            memory: 3 << 20,
            steps: 4096,
            output: 2 << 30,
        };
        assert_eq!(parsed, Ok(("<a>".into(), limits)));
    }

    #[test]
    fn malformed_limits_are_refused() {
        for value in [
            "",
            "K",
            "-1",
            "1T",
            "1.5M",
            "99999999999G",
            "99999999999999999999",
        ] {
            let expected = format!("invalid argument '{value}' for '--max-steps'");
            assert_eq!(parse(&format!("--max-steps={value}"), ""), Err(expected));
        }
    }

    #[test]
    fn the_environment_holds_only_shared_options() {
        let expected = "unrecognized option '--quiet' in MACROBOX_OPTIONS";
        assert_eq!(parse("", "--quiet"), Err(expected.into()));
    }

    #[test]
    fn help_is_aligned() {
        let expected = concat!(
            "  -d, --debug[=FLAGS]           debug\n",
            "                                in two lines\n",
            "  -D, --define=NAME             define\n",
            "      --debugfile-of-great-length[=FILE]\n",
            "                                a long one\n",
            "      --map                     map\n",
            "  -B N                          short only\n",
        );
        assert_eq!(help_rows(&TABLE[2..]), expected);
    }
}
