//! autoconf, which is autom4te with the language Autoconf and some defaults.

use macrobox_kernel::message;
use macrobox_kernel::options::Row;

use crate::autom4te;
use crate::job::{Job, Result};
use crate::options::{Flag, Options, rows};
use crate::program::Program;
use crate::source::{find_configure_ac, warn_of_both_inputs};
use crate::workspace::Workspace;

/// Makes `configure`.
pub const AUTOCONF: Program = Program {
    name: "autoconf",
    summary: "Make a configure script, as the installed Autoconf does",
    operands: "[FILE]",
    introduction: "\
Make 'configure' from 'configure.ac'. With a FILE, read that instead and write
to standard output.",
    notes: "For the FORMAT of a trace, see 'autom4te --help'.\n",
    table: TABLE,
    acts_outside_m4: false,
    work,
};

#[rustfmt::skip]
const TABLE: &[Row<Flag>] = &[
    Row::new(Flag::Output, "write to FILE; '-' is standard output")
        .short(b'o').long("output").required("FILE"),
    rows::INCLUDE,
    rows::PREPEND_INCLUDE,
    rows::TRACE,
    Row::new(Flag::Melt, "trace Autoconf's own start-up too")
        .short(b'i').long("initialization"),
    rows::FORCE,
    rows::WARNINGS,
    rows::VERBOSE,
    rows::DEBUG,
    rows::HELP,
    rows::VERSION,
];

fn work(job: &Job, options: &Options) -> Result {
    let is_tracing = options.has(Flag::Trace);
    let (input, output) = match Vec::from_iter(options.all(Flag::Operand))[..] {
        [] => {
            warn_of_both_inputs(job);
            let input =
                find_configure_ac(&job.workspace).ok_or_else(|| job.fatal("no input file"))?;
            (input, if is_tracing { "-" } else { "configure" })
        }
        [input] => (input, "-"),
        _ => return Err(job.fatal("invalid number of arguments")),
    };
    let mut passed = Options::default().with(Flag::Output, output);
    passed.append(&options.filtered(|flag| flag != Flag::Operand));
    passed.append(&language_and_input(job, input, is_tracing)?);
    autom4te::run_for(job, in_autoconfs_locale(&job.workspace), &passed)
}

/// The options with which autom4te reads `input` as autoconf does.
pub(crate) fn language_and_input(job: &Job, input: &[u8], is_tracing: bool) -> Result<Options> {
    let folder = job.workspace.installation.autoconf_folder();
    let trailer = message!(
        folder.map_err(|text| job.fatal(text))?,
        "/autoconf/trailer.m4"
    );
    Ok(Options::default()
        .with(Flag::Language, "Autoconf")
        .with(
            if is_tracing {
                Flag::Trailer
            } else {
                Flag::Operand
            },
            trailer,
        )
        .with(Flag::Operand, input))
}

/// autoconf 2.71 sets the C locale, which m4's patterns and the commands of `esyscmd` can tell.
pub(crate) fn in_autoconfs_locale<'h>(workspace: &Workspace<'h>) -> Workspace<'h> {
    match workspace.installation.autoconf_version().as_deref() {
        Ok(b"2.71") => workspace
            .exporting("LC_ALL", "C")
            .exporting("LANGUAGE", "C"),
        _ => workspace.clone(),
    }
}
