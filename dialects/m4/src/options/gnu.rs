//! GNU m4's table of options, and its texts.

use macrobox_kernel::options::Row;

use super::Id;

const fn obsolete(warning: &'static str) -> Row<Id> {
    Row::new(Id::Obsolete(warning), "obsolete; ignored with a warning").required("N")
}

/// The long names are in the order in which GNU lists them for an ambiguous
/// abbreviation. Configure scripts search the help for `--reload-state`, `--gnu`
/// and `--debugfile`.
#[rustfmt::skip]
pub(super) const TABLE: &[Row<Id>] = &[
    Row::new(Id::TraceLength, "cut traced arguments and results to N bytes")
        .short(b'l').long("arglength").required("N"),
    Row::new(Id::Debug, "choose what traces show (default FLAGS: aeq)")
        .short(b'd').long("debug").optional("FLAGS"),
    Row::new(Id::Define, "define NAME; VALUE defaults to nothing")
        .short(b'D').long("define").required("NAME[=VALUE]"),
    Row::new(Id::ErrorOutput, "send traces to FILE from the start")
        .short(b'o').long("error-output").required("FILE"),
    Row::new(Id::FatalWarnings, "fail after a warning; if given twice, at once")
        .short(b'E').long("fatal-warnings"),
    Row::new(Id::Freeze, "save the final state in FILE")
        .short(b'F').long("freeze-state").required("FILE"),
    Row::new(Id::Gnu, "keep the GNU extensions; cancels an earlier -G")
        .short(b'g').long("gnu"),
    Row::new(Id::HashSize, "ignored: the symbol table grows as needed")
        .short(b'H').long("hashsize").required("N"),
    Row::new(Id::Include, "look in DIR for files not found here")
        .short(b'I').long("include").required("DIR"),
    Row::new(Id::Interactive, "write output without buffering")
        .short(b'i').long("interactive"),
    Row::new(Id::NestingLimit, "stop when calls nest more than N deep")
        .short(b'L').long("nesting-limit").required("N"),
    Row::new(Id::PrefixBuiltins, "name the built-ins m4_define, m4_dnl and so on")
        .short(b'P').long("prefix-builtins"),
    Row::new(Id::Quiet, "do not warn about argument counts")
        .short(b'Q').long("quiet"),
    Row::new(Id::Reload, "start from the state saved in FILE")
        .short(b'R').long("reload-state").required("FILE"),
    Row::new(Id::Quiet, "the same as -Q")
        .long("silent"),
    Row::new(Id::Synclines, "write #line directives for a C compiler")
        .short(b's').long("synclines"),
    Row::new(Id::Trace, "trace the calls of NAME")
        .short(b't').long("trace").required("NAME"),
    Row::new(Id::Traditional, "turn the GNU extensions off")
        .short(b'G').long("traditional"),
    Row::new(Id::Undefine, "remove the definition of NAME")
        .short(b'U').long("undefine").required("NAME"),
    Row::new(Id::DebugFile, "send later traces to FILE: to standard error\nif it is left out, nowhere if it is empty")
        .long("debugfile").optional("FILE"),
    obsolete("`m4 --diversions' is deprecated")
        .long("diversions"),
    Row::new(Id::MacroSequence, "warn about definitions that match REGEXP\n(default: those with ${...} or $10 and up)")
        .long("warn-macro-sequence").optional("REGEXP"),
    obsolete("`m4 -B' may be removed in a future release").short(b'B'),
    obsolete("`m4 -N' is deprecated").short(b'N'),
    obsolete("`m4 -S' may be removed in a future release").short(b'S'),
    obsolete("`m4 -T' may be removed in a future release").short(b'T'),
    Row::new(Id::ObsoleteInteractive, "obsolete spelling of -i").short(b'e'),
    Row::new(Id::Help, "print this help").short(b'h').long("help"),
    Row::new(Id::Version, "print the version").long("version"),
];

pub(super) const HELP_NOTES: &str = "\
Debug FLAGS:
  a  arguments           f  file name           q  quotes around text
  c  stages of a call    i  changes of file     t  every macro
  e  expansions          l  line number         x  a number for each call
  p  path searches       V  all of these

-D, -U, -s and -t affect only the files named after them.
M4PATH lists directories, separated by colons, to search after those of -I.
The exit status is 0 on success, 1 on failure, 63 for a frozen file of a newer
format, or the argument of m4exit.
";

/// Scripts take the first number they see for the version of GNU m4, so that of
/// macrobox waits for the second line.
pub(super) const VERSION: &str = concat!(
    "m4 (macrobox, compatible with GNU M4) 1.4.19\n",
    "macrobox ",
    env!("CARGO_PKG_VERSION"),
    "\n",
    "License: MIT OR Apache-2.0\n",
);
