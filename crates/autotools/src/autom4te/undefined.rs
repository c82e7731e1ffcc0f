//! Why a forbidden word was left in the output.
//!
//! In `PKG_CHECK_MODULES([A], [a], [], [AC_MSG_ERROR([no a])])`, an undefined `PKG_CHECK_MODULES`
//! is plain text, and the quotes then keep `AC_MSG_ERROR` from being expanded. Only the latter is
//! forbidden, so the error names a macro that is defined, at the first line that uses it. The cause
//! is a call that is still in the output, and that has the forbidden word among its arguments.

use hashbrown::HashSet;
use macrobox_kernel::message;

use super::forbidden::Found;
use crate::job::{Job, Message};
use crate::source::{before_comment, is_word_byte, whole_lines, words};

/// Where macros come from, by the beginning of their names. The first that fits counts.
#[rustfmt::skip]
const ORIGINS: &[(&[&str], &str)] = &[
    (&["PKG_"], "pkgconf (or pkg-config)"),
    (&["LT_", "LTDL_", "AC_PROG_LIBTOOL", "AM_PROG_LIBTOOL", "AC_LIBTOOL_", "AC_ENABLE_SHARED",
       "AC_ENABLE_STATIC", "AC_DISABLE_SHARED", "AC_DISABLE_STATIC", "AC_PROG_LD"], "libtool"),
    (&["AM_GNU_GETTEXT", "AM_ICONV", "AM_NLS", "AM_PO_SUBDIRS", "AC_LIB_"], "gettext"),
    (&["AX_"], "autoconf-archive"),
    (&["GTK_DOC_"], "gtk-doc"),
    (&["IT_PROG_INTLTOOL", "AC_PROG_INTLTOOL"], "intltool"),
    (&["XORG_"], "X.Org's util-macros"),
    (&["gl_"], "gnulib"),
    (&["AM_PATH_"], "the development package of the library that it looks for"),
    (&["AM_"], "Automake"),
];

/// After this many, more notes would say nothing new.
const MOST_NOTES: usize = 8;

/// Adds a note for each undefined macro that hid one of the words `found`, and
/// for each of those words whose origin is known. `files` are those that m4 read.
pub(super) fn explain<'a>(
    job: &Job,
    found: &[Found],
    output: &[u8],
    files: impl DoubleEndedIterator<Item = &'a [u8]>,
) {
    let forbidden = HashSet::from_iter(found.iter().map(|it| it.word.as_slice()));
    let mut unexpanded = HashSet::from_iter(calls(output).map(|call| call.name));
    unexpanded.extend(forbidden.iter().filter(|word| origin(word).is_some()));
    let mut explained = HashSet::new();
    // The user's own files are read last, and are the likeliest place.
    for path in files.rev().filter(|path| !path.ends_with(b".m4f")) {
        let source = job.workspace.read(path).unwrap_or_default();
        for cause in causes(&source, &unexpanded, &forbidden) {
            if explained.len() < MOST_NOTES && explained.insert(cause.name.to_vec()) {
                job.note(Message::at(path, cause.line, cause.text()).about(cause.name));
            }
        }
    }
}

/// A macro that is not defined.
pub(crate) struct Cause<'a> {
    name: &'a [u8],
    line: u32,
    /// The forbidden word among its arguments, unless it is forbidden itself.
    hidden: Option<&'a [u8]>,
}

impl Cause<'_> {
    fn text(&self) -> Vec<u8> {
        let effect = self.hidden.map_or_else(Vec::new, |word| {
            message!(
                ", which is why ",
                word,
                " among its arguments was not expanded"
            )
        });
        let advice = match origin(self.name) {
            Some(origin) => message!("it comes from ", origin, ": install that if need be, and"),
            None => "check its spelling and quotes, or put its file where aclocal looks and".into(),
        };
        message!(
            self.name,
            " is not defined",
            effect,
            "\n",
            advice,
            " run aclocal or autoreconf -i"
        )
    }
}

/// The uses in `source` of `unexpanded` macros that explain a `forbidden` word.
pub(crate) fn causes<'a>(
    source: &'a [u8],
    unexpanded: &HashSet<&[u8]>,
    forbidden: &HashSet<&[u8]>,
) -> Vec<Cause<'a>> {
    let mut causes = Vec::new();
    // What stands among the arguments of an undefined macro is an effect, and not a cause.
    let mut explained_up_to = 0;
    for name in uses(source).filter(|it| unexpanded.contains(it.name)) {
        if name.end <= explained_up_to {
            continue;
        }
        let arguments = arguments(&source[name.end..]);
        explained_up_to = name.end + arguments.len();
        let hidden = words(arguments).find(|word| forbidden.contains(word));
        if hidden.is_some() || (forbidden.contains(name.name) && origin(name.name).is_some()) {
            causes.push(Cause {
                name: name.name,
                line: name.line,
                hidden,
            });
        }
    }
    causes
}

/// A word that is named like a macro.
struct Use<'a> {
    name: &'a [u8],
    line: u32,
    /// The offset just after the name.
    end: usize,
}

/// The words of `text`, outside comments, that have an underscore and a capital letter.
fn uses(text: &[u8]) -> impl Iterator<Item = Use<'_>> {
    let mut next_line = 0;
    (1..=u32::MAX)
        .zip(whole_lines(text))
        .flat_map(move |(line, whole)| {
            let mut start = next_line;
            next_line += whole.len();
            let parts = before_comment(whole).split(|&byte| !is_word_byte(byte));
            parts.filter_map(move |name| {
                let end = start + name.len();
                start = end + 1;
                (name.contains(&b'_') && name.iter().any(u8::is_ascii_uppercase)).then_some(Use {
                    name,
                    line,
                    end,
                })
            })
        })
}

/// The uses that have arguments.
fn calls(text: &[u8]) -> impl Iterator<Item = Use<'_>> {
    uses(text).filter(|it| text.get(it.end) == Some(&b'('))
}

/// The argument list that `text` begins with, as m4 would collect it. It is empty if there is none.
fn arguments(text: &[u8]) -> &[u8] {
    let (mut parentheses, mut quotes) = (0usize, 0usize);
    for (at, byte) in text.iter().enumerate() {
        match (byte, quotes) {
            (b'(', 0) => parentheses += 1,
            _ if parentheses == 0 => return &text[..at],
            (b')', 0) => parentheses -= 1,
            (b'[', _) => quotes += 1,
            (b']', 1..) => quotes -= 1,
            _ => {}
        }
    }
    text
}

fn origin(name: &[u8]) -> Option<&'static str> {
    let fits = |prefixes: &[&str]| prefixes.iter().any(|it| name.starts_with(it.as_bytes()));
    ORIGINS.iter().find(|row| fits(row.0)).map(|row| row.1)
}
