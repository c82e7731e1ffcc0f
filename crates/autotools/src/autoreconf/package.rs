//! Which tools a package needs: a little from the text of its files, and the rest from a trace.

use macrobox_m4::TracedCall;
use memchr::memmem;

use crate::autom4te::argument;
use crate::job::{Job, Result};
use crate::source::{before_comment, fields, lines};

/// What must be known before m4 can run.
pub(crate) struct Outline {
    pub(super) has_ac_init: bool,
    pub(super) names_gettext_version: bool,
    /// Whether `aclocal.m4` is aclocal's to write, and not written by hand.
    pub(super) uses_aclocal: bool,
    /// The value of `ACLOCAL_AMFLAGS` in `Makefile.am`, which is shell text.
    pub(super) aclocal_flags: Vec<u8>,
}

impl Outline {
    pub(super) fn read(job: &Job, input: &[u8]) -> Result<Self> {
        let optional = |name: &[u8]| {
            job.workspace
                .is_file(name)
                .then(|| job.read(name))
                .transpose()
        };
        let makefile_am = optional(b"Makefile.am")?.unwrap_or_default();
        Ok(Self::new(
            &job.read(input)?,
            &makefile_am,
            optional(b"aclocal.m4")?.as_deref(),
        ))
    }

    pub(crate) fn new(configure_ac: &[u8], makefile_am: &[u8], aclocal_m4: Option<&[u8]>) -> Self {
        let code = || lines(configure_ac).map(before_comment);
        let is_version = |line: &[u8]| {
            line.starts_with(b"AM_GNU_GETTEXT_VERSION")
                || line.starts_with(b"AM_GNU_GETTEXT_REQUIRE_VERSION")
        };
        Self {
            has_ac_init: code().any(|line| memmem::find(line, b"AC_INIT").is_some()),
            names_gettext_version: code().any(is_version),
            uses_aclocal: aclocal_m4.is_none_or(is_generated),
            aclocal_flags: lines(makefile_am)
                .find_map(aclocal_flags)
                .unwrap_or_default()
                .to_vec(),
        }
    }
}

fn is_generated(aclocal_m4: &[u8]) -> bool {
    let first_line = lines(aclocal_m4).next().unwrap_or_default();
    memmem::find(first_line, b"generated")
        .is_some_and(|at| memmem::find(&first_line[at..], b"by aclocal").is_some())
}

/// The value in a line such as `ACLOCAL_AMFLAGS = -I m4`.
fn aclocal_flags(line: &[u8]) -> Option<&[u8]> {
    let equals = memchr::memchr(b'=', line)?;
    let middle = line[..equals]
        .trim_ascii_end()
        .strip_prefix(b"ACLOCAL_")?
        .strip_suffix(b"FLAGS")?;
    let is_name = middle.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'_'));
    is_name.then(|| line[equals + 1..].trim_ascii())
}

/// What the calls of [`Needs::MACROS`] show.
#[derive(Default)]
pub(super) struct Needs {
    pub(super) auxiliary_folder: Option<Vec<u8>>,
    pub(super) auxiliary_files: Vec<Vec<u8>>,
    /// The argument of the first `AC_CONFIG_HEADERS`.
    pub(super) headers: Option<Vec<u8>>,
    pub(super) subdirectories: Vec<Vec<u8>>,
    pub(super) automake: bool,
    pub(super) gettext: bool,
    pub(super) gtk_doc: bool,
    pub(super) intltool: bool,
    pub(super) libtool: bool,
    pub(super) ltdl: bool,
}

impl Needs {
    pub(super) const MACROS: &[&str] = &[
        "AC_CONFIG_AUX_DIR",
        "AC_CONFIG_HEADERS",
        "AC_CONFIG_SUBDIRS",
        "AC_PROG_LIBTOOL",
        "AC_REQUIRE_AUX_FILE",
        "AM_GNU_GETTEXT",
        "AM_INIT_AUTOMAKE",
        "AM_PROG_LIBTOOL",
        "GTK_DOC_CHECK",
        "IT_PROG_INTLTOOL",
        "LT_CONFIG_LTDL_DIR",
        "LT_INIT",
    ];

    pub(super) fn from_calls(calls: &[TracedCall]) -> Self {
        let mut needs = Self::default();
        for call in calls {
            let first = argument(call, 1);
            match call.name.as_slice() {
                b"AC_CONFIG_AUX_DIR" => needs.auxiliary_folder = Some(first.to_vec()),
                b"AC_CONFIG_HEADERS" => drop(needs.headers.get_or_insert_with(|| first.to_vec())),
                b"AC_CONFIG_SUBDIRS" => needs.subdirectories.extend(fields(first).map(Vec::from)),
                b"AC_REQUIRE_AUX_FILE" => needs.auxiliary_files.push(first.to_vec()),
                b"AC_PROG_LIBTOOL" | b"AM_PROG_LIBTOOL" | b"LT_INIT" => needs.libtool = true,
                b"AM_GNU_GETTEXT" => needs.gettext = true,
                b"AM_INIT_AUTOMAKE" => needs.automake = true,
                b"GTK_DOC_CHECK" => needs.gtk_doc = true,
                b"IT_PROG_INTLTOOL" => needs.intltool = true,
                b"LT_CONFIG_LTDL_DIR" => needs.ltdl = true,
                _ => {}
            }
        }
        needs
    }
}
