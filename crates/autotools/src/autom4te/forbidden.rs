//! Words in the output that look like macros, and so were probably not defined.
//!
//! A word is at fault if it matches an `m4_pattern_forbid` and no `m4_pattern_allow`. A script has
//! millions of words but few different ones, so each is judged once.

use std::cell::OnceCell;

use hashbrown::HashSet;
use macrobox_kernel::message;
use macrobox_m4::TracedCall;
use regex::bytes::{Regex, RegexBuilder};

use super::argument;
use super::rewrite::without_quadrigraphs;
use crate::job::{Job, Message};
use crate::source::{before_hash, is_word_byte, leading_word, lines, numbered_lines, words};
use crate::warnings::Category;

const HINT: &str = "      If this token and others are legitimate, please use m4_pattern_allow.
      See the Autoconf documentation.";

/// A forbidden word, where it first stands in the output.
pub(crate) struct Found {
    pub(crate) word: Vec<u8>,
    pub(crate) line: u32,
    /// The second argument of `m4_pattern_forbid`, which may be empty.
    pub(crate) complaint: Vec<u8>,
}

/// The regular expression of a call, which is compiled when it is first needed.
struct Pattern<'a> {
    call: &'a TracedCall,
    regex: OnceCell<Option<Regex>>,
}

impl Pattern<'_> {
    fn matches(&self, job: &Job, word: &[u8]) -> bool {
        let regex = self.regex.get_or_init(|| {
            let text = argument(self.call, 1);
            compile(text).or_else(|| {
                let text = message!("ignoring a pattern that macrobox cannot match: ", text);
                job.warn(
                    Category::UNSUPPORTED,
                    Message::at(&self.call.file, self.call.line, text),
                );
                None
            })
        });
        regex.as_ref().is_some_and(|regex| regex.is_match(word))
    }
}

/// Perl takes a brace that begins no count as itself, and the `regex` crate needs a backslash.
pub(crate) fn compile(pattern: &[u8]) -> Option<Regex> {
    let pattern = String::from_utf8(without_quadrigraphs(pattern.to_vec())).ok()?;
    let build = |pattern: &str| RegexBuilder::new(pattern).unicode(false).build().ok();
    build(&pattern).or_else(|| build(&pattern.replace('{', r"\{")))
}

pub(super) struct Checker<'a> {
    job: &'a Job<'a>,
    forbidden: Vec<Pattern<'a>>,
    allowed: Vec<Pattern<'a>>,
    /// The words that need no more judging. `AC_SUBST` and `AC_DEFINE` allow
    /// hundreds with `^WORD$`, and those are here from the start.
    judged: HashSet<Vec<u8>>,
    found: Vec<Found>,
}

impl<'a> Checker<'a> {
    pub(super) fn new(job: &'a Job<'a>, calls: &'a [TracedCall]) -> Self {
        let (mut forbidden, mut allowed, mut judged) = (Vec::new(), Vec::new(), HashSet::new());
        for call in calls {
            let regex = OnceCell::new();
            match (call.name.as_slice(), argument(call, 1)) {
                (b"m4_pattern_forbid", _) => forbidden.push(Pattern { call, regex }),
                (b"m4_pattern_allow", [b'^', word @ .., b'$']) if leading_word(word) == word => {
                    judged.insert(word.to_vec());
                }
                (b"m4_pattern_allow", _) => allowed.push(Pattern { call, regex }),
                _ => {}
            }
        }
        Self {
            job,
            forbidden,
            allowed,
            judged,
            found: Vec::new(),
        }
    }

    pub(super) fn check_line(&mut self, number: u32, line: &[u8]) {
        let is_directive =
            (line.strip_prefix(b"#")).is_some_and(|it| is_directive(it.trim_ascii_start()));
        let mut rest = line;
        while let [first, after @ ..] = rest {
            if is_word_byte(*first) {
                let word = leading_word(rest);
                if !self.judged.contains(word) {
                    self.judge(word, number);
                }
                rest = &rest[word.len()..];
            } else if *first == b'#' && !is_directive {
                return;
            } else {
                rest = after;
            }
        }
    }

    #[cold]
    fn judge(&mut self, word: &[u8], line: u32) {
        self.judged.insert(word.to_vec());
        let matches = |pattern: &&Pattern| pattern.matches(self.job, word);
        let mut forbidding = self.forbidden.iter().filter(matches).peekable();
        if forbidding.peek().is_some() && !self.allowed.iter().any(|it| matches(&it)) {
            let complaint = forbidding
                .map(|it| argument(it.call, 2))
                .find(|it| !it.is_empty());
            self.found.push(Found {
                word: word.to_vec(),
                line,
                complaint: without_quadrigraphs(complaint.unwrap_or_default().to_vec()),
            });
        }
    }

    pub(super) fn into_found(self) -> Vec<Found> {
        self.found
    }
}

/// Whether the text after a `#` is a line of C, and not a comment of the shell.
fn is_directive(text: &[u8]) -> bool {
    matches!(
        leading_word(text),
        b"if" | b"ifdef" | b"ifndef" | b"endif" | b"include" | b"define"
    )
}

/// Blames each word on its first use in `input`, or else on its line of `output`.
pub(super) fn report(job: &Job, found: &[Found], input: &[u8], output: &[u8]) {
    let mut hint = HINT;
    let mut blame = |found: &Found, file: &[u8], line| {
        let text = match lines(&found.complaint).next() {
            Some(complaint) => complaint.to_vec(),
            None => message!("possibly undefined macro: ", found.word),
        };
        let message = Message::at(file, line, text).about(&found.word);
        job.error(message.followed_by(std::mem::take(&mut hint)));
    };
    let mut unplaced: hashbrown::HashMap<_, _> =
        found.iter().map(|it| (&it.word[..], it)).collect();
    let source = job
        .workspace
        .is_file(input)
        .then(|| job.workspace.read(input).ok());
    for (number, line) in numbered_lines(&source.flatten().unwrap_or_default()) {
        let is_directive = line.strip_prefix(b"#").is_some_and(is_directive);
        for word in words(if is_directive {
            line
        } else {
            before_hash(line)
        }) {
            if let Some(found) = unplaced.remove(word) {
                blame(found, input, number);
            }
        }
    }
    for found in found
        .iter()
        .filter(|it| unplaced.contains_key(&it.word[..]))
    {
        blame(found, output, found.line);
    }
}
