//! The table of differences between the m4s that this engine can be.
//!
//! GNU m4 is the base. Each other flavour lists the rules in which it departs,
//! so GNU's behaviour holds unless BSD's manual or OpenBSD's m4 is known to differ.

use macrobox_kernel::host::os::IS_WINDOWS;

use crate::eval::Language;
use crate::regex::Notation;

/// A flavour's bit in the set that says which flavours have a built-in.
pub(crate) type Roster = u8;

pub(crate) const IN_GNU: Roster = 1;
pub(crate) const IN_TRADITIONAL: Roster = 1 << 1;
const IN_PLAIN_BSD: Roster = 1 << 2;
pub(crate) const IN_BSD_WITH_G: Roster = 1 << 3;
pub(crate) const IN_BSD: Roster = IN_PLAIN_BSD | IN_BSD_WITH_G;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flavor {
    pub(crate) roster: Roster,
    /// The empty macros that tell a program where it runs.
    pub(crate) platform: &'static [&'static str],
    /// How many digits after `$` belong to the parameter.
    pub(crate) parameter_digits: usize,
    pub(crate) allows_empty_name: bool,
    /// Whether calling a macro whose body is just its name is an error, and not an endless loop.
    pub(crate) refuses_self_definition: bool,
    pub(crate) warns_of_excess_arguments: bool,
    /// Whether an argument that a built-in cannot use, as in `incr(seven)`, ends the run.
    /// To GNU it is a warning.
    pub(crate) bad_argument_is_fatal: bool,
    /// Whether `undivert()` and its like are called with no argument, or with one that is empty.
    pub(crate) empty_list_is_no_argument: bool,
    /// Whether the numbers of `substr` are expressions, as those of `eval` are.
    pub(crate) substr_evaluates: bool,
    /// Whether the end of input also ends a comment. To GNU that is an error.
    pub(crate) comment_may_end_input: bool,
    /// What `changequote` closes with when it is given only an opener.
    pub(crate) implied_close_quote: &'static [u8],
    pub(crate) searches_include_path: bool,
    pub(crate) missing_file_is_fatal: bool,
    /// The highest diversion. One above it discards its text.
    pub(crate) last_diversion: i32,
    /// Whether `divert` discards, or does nothing, when given no number.
    pub(crate) bad_diversion_discards: bool,
    pub(crate) undiverts_files: bool,
    /// Whether `m4wrap` and `errprint` use the arguments after the first.
    pub(crate) wrap_joins: bool,
    pub(crate) errprint_joins: bool,
    pub(crate) wraps_last_first: bool,
    pub(crate) translit_has_ranges: bool,
    pub(crate) patterns: Notation,
    /// Whether `\n` in a replacement stays as it is. GNU drops the backslash.
    pub(crate) replacement_keeps_backslash: bool,
    pub(crate) arithmetic: Language,
    /// Whether `maketemp` is `mkstemp`, or only spells a name.
    pub(crate) maketemp_creates: bool,
    /// Whether tracing everything is a default, which `traceon` and `traceoff`
    /// set and make exceptions to, or a debug flag that they cannot reach.
    pub(crate) trace_all_is_a_default: bool,
    /// Whether `dumpdef` writes where traces go, or to standard error.
    pub(crate) dumps_among_traces: bool,
    /// Whether `-o` keeps what its file holds.
    pub(crate) appends_traces: bool,
}

impl Flavor {
    pub(crate) const GNU: Self = Self {
        roster: IN_GNU,
        platform: &[
            "__gnu__",
            if IS_WINDOWS {
                "__windows__"
            } else {
                "__unix__"
            },
        ],
        parameter_digits: usize::MAX,
        allows_empty_name: true,
        refuses_self_definition: false,
        warns_of_excess_arguments: true,
        bad_argument_is_fatal: false,
        empty_list_is_no_argument: false,
        substr_evaluates: false,
        comment_may_end_input: false,
        implied_close_quote: b"'",
        searches_include_path: true,
        missing_file_is_fatal: false,
        last_diversion: i32::MAX,
        bad_diversion_discards: false,
        undiverts_files: true,
        wrap_joins: true,
        errprint_joins: true,
        wraps_last_first: true,
        translit_has_ranges: true,
        patterns: Notation::Emacs,
        replacement_keeps_backslash: false,
        arithmetic: Language::Gnu,
        maketemp_creates: true,
        trace_all_is_a_default: false,
        dumps_among_traces: true,
        appends_traces: true,
    };

    /// `m4 -G`
    pub(crate) const TRADITIONAL: Self = Self {
        roster: IN_TRADITIONAL,
        platform: &[if IS_WINDOWS { "windows" } else { "unix" }],
        parameter_digits: 1,
        searches_include_path: false,
        undiverts_files: false,
        wrap_joins: false,
        maketemp_creates: false,
        ..Self::GNU
    };

    /// `bsdm4 -g`
    pub(crate) const BSD_WITH_G: Self = Self {
        roster: IN_BSD_WITH_G,
        platform: &[],
        parameter_digits: 1,
        refuses_self_definition: true,
        warns_of_excess_arguments: false,
        bad_argument_is_fatal: true,
        substr_evaluates: true,
        comment_may_end_input: true,
        implied_close_quote: b"\n",
        missing_file_is_fatal: true,
        bad_diversion_discards: true,
        wrap_joins: false,
        errprint_joins: false,
        replacement_keeps_backslash: true,
        arithmetic: Language::CWithRadixes,
        trace_all_is_a_default: true,
        dumps_among_traces: false,
        appends_traces: false,
        ..Self::GNU
    };

    pub(crate) const BSD: Self = Self {
        roster: IN_PLAIN_BSD,
        allows_empty_name: false,
        empty_list_is_no_argument: true,
        last_diversion: 9,
        undiverts_files: false,
        wraps_last_first: false,
        translit_has_ranges: false,
        patterns: Notation::Extended,
        arithmetic: Language::C,
        ..Self::BSD_WITH_G
    };
}

impl Default for Flavor {
    fn default() -> Self {
        Self::GNU
    }
}
