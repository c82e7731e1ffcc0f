//! Command lines in the syntax of `getopt_long`, driven by one table per applet.
//!
//! A [`Parser`] reads arguments left to right by these rules:
//! short options cluster, long ones may be shortened to any unambiguous prefix,
//! and `--` ends the options. Operands come out where they stood, because some
//! options act only on the files after them. The same table renders the help.
//!
//! The options that all applets share are consumed here and never reach the
//! applet.

use super::{Argument, Description, Shared, UsageError, help_for, split_assignment};
use crate::message;

/// One row of an option table.
///
/// Rows with the same `id` are synonyms. An ambiguous abbreviation lists its
/// candidates in table order.
#[derive(Clone, Copy, Debug)]
pub struct Row<Id> {
    pub(super) id: Id,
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

    pub(super) fn name(&self) -> &'static [u8] {
        self.long.unwrap_or_default().as_bytes()
    }

    fn description(&self) -> Description {
        let short = self.short.map(|letter| format!("-{}", char::from(letter)));
        let long = self.long.map(|name| format!("--{name}"));
        Description {
            spellings: short.into_iter().chain(long).collect(),
            argument: self.argument,
            help: self.help,
        }
    }
}

/// A table's options, for man pages and completions.
pub fn describe<Id: Copy>(table: &[Row<Id>]) -> Vec<Description> {
    table.iter().map(Row::description).collect()
}

/// The option part of an applet's help: its own table, then the shared options.
pub fn help<Id: Copy>(table: &[Row<Id>]) -> String {
    help_for(&describe(table))
}

/// One thing found on a command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item<'a, Id> {
    /// An option of the applet's table, with its argument if it got one.
    Option(Id, Option<&'a [u8]>),
    /// A word that is no option. A lone `-` is one.
    Operand(&'a [u8]),
}

/// An iterator over the options and operands of a command line, in order.
#[derive(Debug)]
pub struct Parser<'a, Id> {
    table: &'a [Row<Id>],
    words: std::slice::Iter<'a, Vec<u8>>,
    /// The unread letters of a word such as `-QPs`.
    cluster: &'a [u8],
    options_ended: bool,
    shared: Shared,
}

impl<'a, Id: Copy + PartialEq> Parser<'a, Id> {
    /// Starts on `arguments`, which exclude the program's name.
    ///
    /// `environment` is the value of `MACROBOX_OPTIONS`. It is read first,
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
        Ok(Parser {
            table,
            words: arguments.iter(),
            cluster: &[],
            options_ended: false,
            shared: Shared::from_environment(environment)?,
        })
    }

    /// The shared options read so far.
    pub fn into_shared(self) -> Shared {
        self.shared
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
                    if !self.shared.take(word, &mut words)? {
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
        let complaint = |text: &[u8]| UsageError::new(message!(text, " -- '", [letter], "'"));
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
        let error = UsageError::new(message!("unrecognized option '--", text, "'"));
        return Err(error.suggest(&message!("--", text), &describe(table)));
    };
    let rivals: Vec<_> = candidates
        .filter(|row| (row.id, row.argument) != (first.id, first.argument))
        .collect();
    if rivals.is_empty() {
        return Ok(first);
    }
    let mut error = UsageError::new(message!(
        "option '--",
        text,
        "' is ambiguous; possibilities:"
    ));
    for row in std::iter::once(first).chain(rivals) {
        error.message.extend([b" '--", row.name(), b"'"].concat());
    }
    Err(error)
}

/// The argument of `--text`, taken from `words` if it is required and not attached.
pub(super) fn long_argument<'a, Id: Copy>(
    row: &Row<Id>,
    text: &'a [u8],
    words: &mut impl Iterator<Item = &'a [u8]>,
) -> Result<Option<&'a [u8]>, UsageError> {
    let complaint = |text: &[u8]| UsageError::new(message!("option '--", row.name(), "' ", text));
    match (row.argument, split_assignment(text).1) {
        (Argument::None, Some(_)) => Err(complaint(b"doesn't allow an argument")),
        (Argument::Required(_), None) => words
            .next()
            .map(Some)
            .ok_or_else(|| complaint(b"requires an argument")),
        (_, attached) => Ok(attached),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::description::help_rows;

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

    fn parse(line: &str, environment: &str) -> Result<(String, Shared), String> {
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
        Ok((seen.join(" "), parser.into_shared()))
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
            assert_eq!(parse(line, ""), Ok((expected.into(), Shared::default())));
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
            "--max-depth 7 a --max-output=2G --max-time=0.5",
            " --max-depth=5\t--max-memory 3m\n--max-steps=4K ",
        );
        let shared = Shared {
            max_depth: Some(7),
            max_memory: Some(3 << 20),
            max_steps: Some(4096),
            max_output: Some(2 << 30),
            max_time: Some(std::time::Duration::from_millis(500)),
            ..Shared::default()
        };
        assert_eq!(parsed, Ok(("<a>".into(), shared)));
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
        assert_eq!(help_rows(&describe(&TABLE[2..])), expected);
    }
}
