//! `--lint`: what m4 accepts in silence, though it is almost surely a mistake.
//!
//! m4 reads prose and other languages, so each lint wants more evidence than a word. A finding
//! is reported only where its text is found written in a file, which keeps frozen libraries quiet.

use std::collections::HashMap;
use std::ops::Range;

use macrobox_kernel::diagnostics::{Diagnostic, Severity, find_word, is_one_slip_from};
use macrobox_kernel::message;
use macrobox_kernel::observer::CallId;
use macrobox_kernel::place::Place;
use memchr::memchr_iter;

use super::{Halt, Result};
use crate::builtins::Builtin;
use crate::definition::Definition;
use crate::state::State;

/// Built-ins whose names are no words of prose, C or the shell.
const UNMISTAKABLE: [&str; 10] = [
    "changecom",
    "changequote",
    "define",
    "ifdef",
    "ifelse",
    "patsubst",
    "popdef",
    "pushdef",
    "translit",
    "undefine",
];
/// Built-ins whose first argument is the name of a macro or a file.
const TAKING_NAMES: [&str; 9] = [
    "define", "defn", "ifdef", "include", "indir", "popdef", "pushdef", "sinclude", "undefine",
];
const FALSE_QUOTES: [[&str; 2]; 4] = [["'", "'"], ["\"", "\""], ["‘", "’"], ["’", "’"]];
/// A shorter word is one slip from too many names, and a longer one was not typed.
const MISSPELLING_LENGTHS: Range<usize> = 5..64;
/// A word this long, with an underscore, needs no quoted argument to pass for a call.
const LONG_NAME: usize = 9;
/// Each new word is compared with every name, so only this many words are.
const MOST_WORDS: usize = 10_000;

pub(crate) struct Finding {
    lint: &'static str,
    message: Vec<u8>,
    /// The faulty text, as it would be written in a file.
    written: Vec<u8>,
    /// Whether the finding stands if that text is in a macro's result, and not only in the file itself.
    holds_in_results: bool,
}

#[derive(Default)]
pub(crate) struct Lint {
    /// For each call-shaped word that names no macro, the macro that it is one slip from.
    near_names: HashMap<Vec<u8>, Option<Vec<u8>>>,
}

impl Lint {
    /// Checks the word of `length` bytes that starts the input. It has `definition`, and may
    /// begin the first argument of a built-in that it is `named_by`.
    pub(crate) fn word(
        &mut self,
        state: &State,
        length: usize,
        definition: Option<&Definition>,
        named_by: Option<&Builtin>,
    ) -> Option<Finding> {
        let (word, rest) = state.input.window().split_at(length);
        match definition {
            None => self.misspelling(state, word, rest),
            Some(Definition::Text(body)) => {
                expanded_name(state, word, rest, body.text(), named_by?)
            }
            Some(definition) => space_before_parenthesis(state, word, rest, definition.builtin()?),
        }
    }

    fn misspelling(&mut self, state: &State, word: &[u8], rest: &[u8]) -> Option<Finding> {
        let is_quoted = starts_with_quote(state, rest.strip_prefix(b"(")?);
        if !MISSPELLING_LENGTHS.contains(&word.len())
            || !(is_quoted || word.len() >= LONG_NAME && word.contains(&b'_'))
        {
            return None;
        }
        if !self.near_names.contains_key(word) && self.near_names.len() < MOST_WORDS {
            self.near_names
                .insert(word.to_vec(), near_name(state, word));
        }
        let name = self.near_names.get(word)?.as_ref()?;
        Some(Finding {
            lint: "misspelt-macro",
            message: message!(
                "`",
                word,
                "' is no macro, so this is plain text; did you mean `",
                name,
                "'?"
            ),
            written: message!(word, "("),
            holds_in_results: true,
        })
    }

    /// Checks the `first` argument of a call of `builtin`.
    pub(crate) fn first_argument(
        state: &State,
        builtin: &Builtin,
        first: &[u8],
    ) -> Option<Finding> {
        let [open, close] = state.syntax.quotes();
        let unquoted = |[left, right]: [&str; 2]| {
            first
                .strip_prefix(left.as_bytes())?
                .strip_suffix(right.as_bytes())
        };
        let name = FALSE_QUOTES.into_iter().find_map(unquoted)?;
        (TAKING_NAMES.contains(&builtin.name) && (1..MISSPELLING_LENGTHS.end).contains(&name.len()))
            .then(|| Finding {
                lint: "false-quotes",
                message: message!(
                    first,
                    " is not quoted, and its marks are part of the name; write ",
                    open,
                    name,
                    close
                ),
                written: first.to_vec(),
                holds_in_results: true,
            })
    }
}

fn starts_with_quote(state: &State, text: &[u8]) -> bool {
    let [open, _] = state.syntax.quotes();
    !open.is_empty() && text.starts_with(open)
}

/// The macro with arguments that `word` is one slip from. Libraries often have both `name` and `_name`.
fn near_name(state: &State, word: &[u8]) -> Option<Vec<u8>> {
    let takes_arguments = |definition: &Definition| match definition {
        Definition::Text(body) => body.text().contains(&b'$'),
        Definition::Primitive(_) => true,
    };
    let symbols = &state.symbols;
    let near = symbols.all().filter(|&symbol| {
        let name = symbols.name(symbol);
        is_one_slip_from(word, name)
            && name.starts_with(b"_") == word.starts_with(b"_")
            && symbols.definition(symbol).is_some_and(takes_arguments)
    });
    near.map(|symbol| symbols.name(symbol)).min().map(Vec::from)
}

/// `define(size, 2)` defines what `size` expands to. A macro may do that on purpose, to a
/// name that it was given, so in a result it counts only if `body` cannot be a name.
fn expanded_name(
    state: &State,
    word: &[u8],
    rest: &[u8],
    body: &[u8],
    builtin: &Builtin,
) -> Option<Finding> {
    let is_name = body.first().is_some_and(|byte| !byte.is_ascii_digit())
        && body
            .iter()
            .all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(byte));
    let [open, close] = state.syntax.quotes();
    let is_slip =
        matches!(builtin.name, "define" | "pushdef") && matches!(rest.first(), Some(b',' | b')'));
    (is_slip && body != word).then(|| Finding {
        lint: "expanded-name",
        message: message!(
            "`",
            word,
            "' is expanded before ",
            builtin.name,
            " gets it; write ",
            open,
            word,
            close
        ),
        written: message!("(", word, rest[..1]),
        holds_in_results: !is_name && !body.contains(&b'(') && !starts_with_quote(state, body),
    })
}

fn space_before_parenthesis(
    state: &State,
    word: &[u8],
    rest: &[u8],
    builtin: &Builtin,
) -> Option<Finding> {
    let blanks = rest
        .iter()
        .take_while(|byte| matches!(byte, b' ' | b'\t'))
        .count();
    let arguments = rest[blanks..]
        .strip_prefix(b"(")
        .filter(|_| blanks > 0 && !builtin.is_dnl())?;
    let is_renamed = word != builtin.name.as_bytes();
    (is_renamed || UNMISTAKABLE.contains(&builtin.name) || starts_with_quote(state, arguments))
        .then(|| Finding {
            lint: "space-before-parenthesis",
            message: message!(
                "`",
                word,
                "' gets no arguments, because of the space before its parenthesis"
            ),
            written: message!(word, rest[..=blanks]),
            holds_in_results: true,
        })
}

impl State<'_> {
    /// Warns of a `finding` in the text that has just been read. `-E` treats it as any other warning.
    pub(crate) fn report_finding(&mut self, finding: Option<Finding>) -> Result {
        let Some((place, finding)) = finding.and_then(|it| Some((self.where_written(&it)?, it)))
        else {
            return Ok(());
        };
        let Some(text) = self.run.finding(finding.lint, place, &finding.message) else {
            return Ok(());
        };
        self.output.flush();
        let plain = Diagnostic::new(Severity::Warning, place, &message!("Warning: ", text))
            .plain(&self.reporter.program, self.files);
        let subject = finding
            .written
            .strip_prefix(b"(")
            .unwrap_or(&finding.written);
        let subject = subject
            .split(|byte| b"(,) \t".contains(byte))
            .next()
            .unwrap_or(subject);
        self.run.report(
            &Diagnostic::new(Severity::Warning, place, &text).about(subject),
            &plain,
        );
        self.reporter.failed |= self.reporter.fatal_warnings > 0;
        if self.reporter.fatal_warnings > 1 {
            Err(Halt(1))
        } else {
            Ok(())
        }
    }

    /// The line that a finding's text is written on: in the file that is being read, among the
    /// arguments of the outermost call, or in the definition of a macro that led here.
    fn where_written(&mut self, finding: &Finding) -> Option<Place> {
        let place = self.input_place();
        if self.input.origin() == CallId::default() {
            return Some(place);
        }
        self.focus_on_input();
        let reached = self
            .input
            .file_place()
            .filter(|it| it.file == place.file)
            .unwrap_or(place);
        let in_arguments = (place, reached.line.saturating_sub(place.line) as usize + 1);
        let chain = self.run.chain();
        let definitions =
            chain
                .iter()
                .filter_map(|call| match self.symbols.lookup(call.name.as_bytes())? {
                    // The body may begin on the line after the name.
                    definition @ Definition::Text(body) => Some((
                        definition.place(),
                        memchr_iter(b'\n', body.text()).count() + 2,
                    )),
                    Definition::Primitive(_) => None,
                });
        let mut texts = [in_arguments]
            .into_iter()
            .chain(definitions)
            .filter(|_| finding.holds_in_results);
        texts.find_map(|(start, count)| {
            let text = self.run.lines(start, count)?;
            let at = find_word(&text, &finding.written)?.start;
            let line = start
                .line
                .saturating_add(memchr_iter(b'\n', &text[..at]).count() as u32);
            Some(Place { line, ..start })
        })
    }
}
