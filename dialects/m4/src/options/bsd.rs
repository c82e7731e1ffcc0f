//! The command line of BSD m4: single letters, and a `-d` that needs its flags.

use macrobox_kernel::options::{Row, UsageError};

use super::Id;

/// What traces show until `-d` is given.
pub(super) const DEFAULT_TRACE_FLAGS: &[u8] = b"eq";
const TRACE_FLAGS: &[u8] = b"aceflqtx";

#[rustfmt::skip]
pub(super) const TABLE: &[Row<Id>] = &[
    Row::new(Id::Define, "define NAME; VALUE defaults to nothing").short(b'D').required("NAME[=VALUE]"),
    Row::new(Id::Debug, "choose what traces show (without -d: eq)").short(b'd').required("FLAGS"),
    Row::new(Id::FatalWarnings, "fail after a warning; if given twice, at once").short(b'E'),
    Row::new(Id::Gnu, "take ranges, patterns, m4wrap, diversions,\nnumbers and format as GNU m4 does").short(b'g'),
    Row::new(Id::Include, "look in DIR for files not found here").short(b'I').required("DIR"),
    Row::new(Id::ErrorOutput, "send traces to FILE").short(b'o').required("FILE"),
    Row::new(Id::PrefixBuiltins, "name the built-ins m4_define, m4_dnl and so on").short(b'P'),
    Row::new(Id::Synclines, "write #line directives for a C compiler").short(b's'),
    Row::new(Id::Trace, "trace the calls of NAME").short(b't').required("NAME"),
    Row::new(Id::Undefine, "remove the definition of NAME").short(b'U').required("NAME"),
    Row::new(Id::Help, "print this help").short(b'h').long("help"),
    Row::new(Id::Version, "print the version").long("version"),
];

pub(super) const HELP_NOTES: &str = "\
Trace FLAGS:
  a  arguments           f  file name           t  every macro
  c  stages of a call    l  line number         x  a number for each call
  e  expansions          q  quotes around text  V  all of these

M4PATH lists directories, separated by colons, to search after those of -I.
The exit status is 0 on success, 1 on failure, or the argument of m4exit.
";

pub(super) const VERSION: &str = concat!(
    "m4 (macrobox, BSD flavour) ",
    env!("CARGO_PKG_VERSION"),
    "\nLicense: MIT OR Apache-2.0\n",
);

/// The letters of `-d` as GNU would take them: its `V` has two more.
pub(super) fn trace_flags(letters: &[u8]) -> Result<Vec<u8>, UsageError> {
    let is_known = |letter: &u8| *letter == b'V' || TRACE_FLAGS.contains(letter);
    if letters.is_empty() || !letters.iter().all(is_known) {
        let message = [b"bad trace flags: `", letters, b"'"].concat();
        return Err(UsageError::new(message));
    }
    Ok(if letters.contains(&b'V') {
        TRACE_FLAGS
    } else {
        letters
    }
    .to_vec())
}
