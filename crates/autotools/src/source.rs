//! The little that is read of m4 files without running m4: lines, words and comments.

use macrobox_kernel::message;
use memchr::memmem;

use crate::job::{Job, Result};
use crate::warnings::Category;
use crate::workspace::Workspace;

/// The name of the package's input, if it has one.
pub(crate) fn find_configure_ac(workspace: &Workspace) -> Option<&'static [u8]> {
    let names: [&[u8]; 2] = [b"configure.ac", b"configure.in"];
    names.into_iter().find(|name| workspace.is_file(name))
}

/// The name of the package's input, with a warning if the old name is in use.
pub(crate) fn require_configure_ac(job: &Job) -> Result<&'static [u8]> {
    let name = find_configure_ac(&job.workspace);
    let name = name.ok_or_else(|| job.fatal("'configure.ac' is required"))?;
    if name == b"configure.in" {
        let text = "autoconf input should be named 'configure.ac', not 'configure.in'";
        job.warn(Category::OBSOLETE, text);
    }
    warn_of_both_inputs(job);
    Ok(name)
}

pub(crate) fn warn_of_both_inputs(job: &Job) {
    if job.workspace.is_file(b"configure.ac") && job.workspace.is_file(b"configure.in") {
        let text =
            "both 'configure.ac' and 'configure.in' are present; proceeding with 'configure.ac'";
        job.warn(Category::UNSUPPORTED, text);
    }
}

/// The lines of `text`, each with its newline if it has one.
pub(crate) fn whole_lines(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let length = memchr::memchr(b'\n', text).map_or(text.len(), |at| at + 1);
        let (line, rest) = text.split_at(length);
        text = rest;
        (length > 0).then_some(line)
    })
}

/// The lines of `text`, without their newlines.
pub(crate) fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    whole_lines(text).map(|line| line.strip_suffix(b"\n").unwrap_or(line))
}

/// The lines of `text` with their numbers.
pub(crate) fn numbered_lines(text: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    (1..=u32::MAX).zip(lines(text))
}

pub(crate) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The runs of letters, digits and underscores.
pub(crate) fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    (text.split(|&byte| !is_word_byte(byte))).filter(|word| !word.is_empty())
}

/// The word that `text` begins with, which may be empty.
pub(crate) fn leading_word(text: &[u8]) -> &[u8] {
    &text[..text.iter().take_while(|&&byte| is_word_byte(byte)).count()]
}

/// The parts between blanks.
pub(crate) fn fields(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    (text.split(u8::is_ascii_whitespace)).filter(|field| !field.is_empty())
}

/// `line` up to its first `#`.
pub(crate) fn before_hash(line: &[u8]) -> &[u8] {
    &line[..memchr::memchr(b'#', line).unwrap_or(line.len())]
}

/// `line` up to its first `#` or `dnl`. Like the installed programs, this pays no heed to quotes.
pub(crate) fn before_comment(line: &[u8]) -> &[u8] {
    let line = before_hash(line);
    let is_dnl = |&at: &usize| {
        leading_word(&line[at..]) == b"dnl" && (at == 0 || !is_word_byte(line[at - 1]))
    };
    &line[..memchr::memchr_iter(b'd', line)
        .find(is_dnl)
        .unwrap_or(line.len())]
}

/// `text` with `new` in the place of each `old`.
pub(crate) fn replaced(text: &[u8], old: &str, new: &[u8]) -> Vec<u8> {
    let (mut result, mut done) = (Vec::with_capacity(text.len()), 0);
    for at in memmem::find_iter(text, old) {
        result.extend_from_slice(&text[done..at]);
        result.extend_from_slice(new);
        done = at + old.len();
    }
    message!(result, text[done..])
}
