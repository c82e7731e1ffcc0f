//! autoreconf: every tool that a package needs, in order, and the same for its subpackages.
//!
//! aclocal, autoconf and autoheader run in this process, unless a variable names another program.
//! They and automake share one run of m4 through the cache, so `--force` is passed on only until
//! that run has been made.
//!
//! Nothing sleeps. Files are written in the order in which make's rules derive them, and make takes
//! equal times for up to date, so even a clock of whole seconds leaves it nothing to redo.

mod auxiliary;
pub(crate) mod package;
mod tools;

use std::cell::Cell;

use macrobox_kernel::host::path::folder_of;
use macrobox_kernel::message;
use macrobox_kernel::options::Row;

use crate::job::{Job, Message, Result, Stop};
use crate::options::{Flag, Options, rows};
use crate::program::Program;
use crate::source::{find_configure_ac, require_configure_ac};
use crate::warnings::{self, Category};
use crate::workspace::{Workspace, tidied};
use crate::{autoheader, handover};
use package::{Needs, Outline};
use tools::Tools;

/// Brings a package's whole build system up to date.
pub const AUTORECONF: Program = Program {
    name: "autoreconf",
    summary: "Remake a package's build system, as the installed Autoconf does",
    operands: "[DIR]...",
    introduction: "\
Run aclocal, autoconf, autoheader and the installed automake, as far as the package
in each DIR and its subpackages need them. With --install, also run the installed
autopoint, libtoolize, intltoolize and gtkdocize.",
    notes: "\
The variables ACLOCAL, AUTOCONF, AUTOHEADER, AUTOM4TE, AUTOMAKE, AUTOPOINT,
GTKDOCIZE, INTLTOOLIZE, LIBTOOLIZE, M4 and MAKE name other programs to run.
",
    table: TABLE,
    acts_outside_m4: true,
    work,
};

#[rustfmt::skip]
const TABLE: &[Row<Flag>] = &[
    Row::new(Flag::Force, "remake every file, and with --install replace\nthe auxiliary files")
        .short(b'f').long("force"),
    Row::new(Flag::Install, "copy the auxiliary files that are missing")
        .short(b'i').long("install"),
    Row::new(Flag::Symlink, "with --install, make links and not copies")
        .short(b's').long("symlink"),
    Row::new(Flag::NoRecursion, "leave the subpackages alone")
        .long("no-recursive"),
    Row::new(Flag::Make, "then run configure again, and make")
        .short(b'm').long("make"),
    rows::INCLUDE,
    rows::PREPEND_INCLUDE,
    rows::WARNINGS,
    rows::VERBOSE,
    Row::new(Flag::Debug, "make each tool verbose too")
        .short(b'd').long("debug"),
    rows::HELP,
    rows::VERSION,
];

fn work(job: &Job, options: &Options) -> Result {
    let inherited = job.workspace.variable("WARNINGS").unwrap_or_default();
    let lists = [inherited.as_slice()]
        .into_iter()
        .chain(options.all(Flag::Warnings));
    let merged = warnings::merged(lists.flat_map(warnings::words));
    job.narrate(|| message!("export WARNINGS=", merged));
    let workspace = job.workspace.exporting("WARNINGS", merged);
    let mut folders = Vec::from_iter(options.all(Flag::Operand));
    if folders.is_empty() {
        folders.push(b".");
    }
    let has_failed = Cell::new(false);
    for mut folder in folders {
        // An operand may name the input itself.
        if workspace.is_file(folder) {
            folder = if folder.contains(&b'/') {
                folder_of(folder)
            } else {
                b"."
            };
        }
        let top = Visit {
            outer: job,
            options,
            parent: None,
            identity: (0, 0),
            has_failed: &has_failed,
        };
        top.enter(&workspace, &tidied(folder))?;
    }
    if has_failed.get() {
        Err(Stop(1))
    } else {
        Ok(())
    }
}

/// The work in one folder.
#[derive(Clone, Copy)]
struct Visit<'a> {
    outer: &'a Job<'a>,
    options: &'a Options,
    parent: Option<&'a Visit<'a>>,
    /// The folder's device and inode.
    identity: (u64, u64),
    /// Whether any folder had an error after which the work went on.
    has_failed: &'a Cell<bool>,
}

impl Visit<'_> {
    fn enter(&self, workspace: &Workspace, folder: &[u8]) -> Result {
        let identity = workspace
            .status(folder)
            .map_or((0, 0), |status| status.identity);
        let mut above = std::iter::successors(self.parent, |visit| visit.parent);
        if above.any(|visit| visit.identity == identity) {
            return Err(self
                .outer
                .fatal(message!("subdirectory ", folder, " contains itself")));
        }
        let job = self.outer.inner(AUTORECONF.name, workspace.enter(folder));
        job.narrate(|| message!("Entering directory '", folder, "'"));
        if self.parent.is_some() && find_configure_ac(&job.workspace).is_none() {
            job.narrate(|| message!("neither configure.ac nor configure.in present in ", folder));
        } else {
            Visit { identity, ..*self }.remake(&job)?;
        }
        job.narrate(|| message!("Leaving directory '", folder, "'"));
        self.has_failed
            .set(self.has_failed.get() | job.has_failed());
        Ok(())
    }

    fn remake(&self, job: &Job) -> Result {
        let input = require_configure_ac(job)?;
        let outline = Outline::read(job, input)?;
        if !outline.has_ac_init {
            job.error(message!(
                input,
                ": AC_INIT not found; not an autoconf script?"
            ));
            return Ok(());
        }
        let tools = Tools::new(job, self.options, input);
        let old_aclocal_m4 = job.workspace.status(b"aclocal.m4").ok();
        // autopoint installs macros, so it cannot wait for a trace.
        if tools.installs("autopoint", "Gettext", outline.names_gettext_version) {
            tools.autopoint()?;
        }
        tools.aclocal(&outline)?;
        let needs = Needs::from_calls(&tools.trace()?);
        warn_of_gettext(job, input, outline.names_gettext_version, needs.gettext);
        if !self.options.has(Flag::NoRecursion) {
            self.remake_subpackages(job, input, &needs.subdirectories)?;
        }
        auxiliary::create_folder(job, self.options, input, &needs);
        if tools.installs("libtoolize", "Libtool", needs.libtool) {
            tools.libtoolize(needs.ltdl)?;
        }
        if tools.installs("intltoolize", "Intltool", needs.intltool) {
            tools.intltoolize()?;
        }
        if tools.installs("gtkdocize", "Gtkdoc", needs.gtk_doc) {
            tools.gtkdocize()?;
        }
        // libtoolize may have put its macros in the package.
        if needs.libtool && self.options.has(Flag::Install) {
            tools.aclocal(&outline)?;
        }
        tools.autoconf()?;
        if tools.is_needed("Autoheader", needs.headers.is_some()) {
            tools.autoheader()?;
        }
        if tools.is_needed("Automake", needs.automake) {
            refresh_header_template(job, input, &needs);
            tools.automake(job.workspace.status(b"aclocal.m4").ok() != old_aclocal_m4)?;
        }
        auxiliary::provide(job, self.options, input, &needs)?;
        if self.options.has(Flag::Make) {
            tools.make()?;
        }
        Ok(())
    }

    fn remake_subpackages(&self, job: &Job, input: &[u8], folders: &[Vec<u8>]) -> Result {
        let below = Visit {
            parent: Some(self),
            ..*self
        };
        for folder in folders {
            if job.workspace.is_folder(folder) {
                job.narrate(|| message!(input, ": adding subdirectory ", folder, " to autoreconf"));
                below.enter(&job.workspace, folder)?;
            } else {
                job.narrate(|| message!(input, ": subdirectory ", folder, " not present"));
            }
        }
        Ok(())
    }
}

fn warn_of_gettext(job: &Job, input: &[u8], names_version: bool, uses_gettext: bool) {
    let version = "AM_GNU_GETTEXT_VERSION or AM_GNU_GETTEXT_REQUIRE_VERSION";
    let (used, missing) = match (names_version, uses_gettext) {
        (false, true) => ("AM_GNU_GETTEXT", version),
        (true, false) => (version, "AM_GNU_GETTEXT"),
        _ => return,
    };
    job.warn(
        Category::SYNTAX,
        Message::at(input, 0, message!(used, " is used, but not ", missing)),
    );
}

/// autoheader leaves a template alone if it would not change. Automake's rules would
/// then find it older than its sources, and run autoheader again.
fn refresh_header_template(job: &Job, input: &[u8], needs: &Needs) {
    let templates = autoheader::template_names(needs.headers.as_deref().unwrap_or_default());
    if let Some(template) = templates.first()
        && handover::other_program(&job.workspace, "AUTOHEADER").is_none()
        && !(job.workspace).is_up_to_date(template, [input, b"aclocal.m4"].into_iter())
    {
        // If this fails, make does it.
        let _ = job.workspace.touch(template);
    }
}
