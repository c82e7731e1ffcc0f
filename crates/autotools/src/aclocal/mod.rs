//! aclocal: gathering the macros that `configure.ac` uses into `aclocal.m4`.
//!
//! 1. Every `.m4` file on the search path is scanned for definitions (`search_path`, `library`).
//! 2. `configure.ac` is scanned for their names, and then the files that define those (`mentions`).
//! 3. m4 runs on all these files, to show which macros are really expanded.
//! 4. The files that define them are copied or included (`output`), or installed.
//!
//! The run of m4 can name more folders, with `AC_CONFIG_MACRO_DIRS`, and installing a file changes
//! a folder. Either begins the steps again.

pub(crate) mod library;
mod mentions;
mod output;
pub(crate) mod scan;
pub(crate) mod search_path;

use std::collections::BTreeSet;

use hashbrown::HashMap;
use macrobox_kernel::message;
use macrobox_kernel::options::Row;

use crate::autom4te::{self, argument};
use crate::job::{Job, Result};
use crate::options::{Flag, Options, rows};
use crate::program::Program;
use crate::source::{fields, require_configure_ac};
use crate::workspace::{joined, tidied};
use library::{FileId, Library};
use search_path::SearchPath;

/// Makes `aclocal.m4`.
pub const ACLOCAL: Program = Program {
    name: "aclocal",
    summary: "Gather a package's macros in aclocal.m4, as the installed Automake does",
    operands: "",
    introduction: "Make 'aclocal.m4', which defines the macros that 'configure.ac' uses.",
    notes: "\
Macros are looked for in acinclude.m4, the folders of -I and AC_CONFIG_MACRO_DIRS,
Automake's folder, ACLOCAL_PATH, the system's folder, and the folders that its
file 'dirlist' names, in that order.
",
    table: TABLE,
    acts_outside_m4: true,
    work,
};

#[rustfmt::skip]
const TABLE: &[Row<Flag>] = &[
    Row::new(Flag::Include, "search DIR for the package's own macros")
        .short(b'I').required("DIR"),
    Row::new(Flag::Output, "write to FILE, not to aclocal.m4")
        .long("output").required("FILE"),
    Row::new(Flag::Force, "write the output even if it is up to date")
        .long("force"),
    Row::new(Flag::Install, "copy third-party files to the first of the\npackage's folders, if their #serial is newer")
        .long("install"),
    Row::new(Flag::DryRun, "write no file")
        .long("dry-run"),
    Row::new(Flag::Diff, "show what --install would change, with COMMAND\n(default: diff -u)")
        .long("diff").optional("COMMAND"),
    Row::new(Flag::AclocalPath, "search these folders, in place of ACLOCAL_PATH")
        .long("aclocal-path").required("DIR:..."),
    Row::new(Flag::AutomakeFolder, "take Automake's macros from DIR")
        .long("automake-acdir").required("DIR"),
    Row::new(Flag::SystemFolder, "take the system's third-party macros from DIR")
        .long("system-acdir").required("DIR"),
    Row::new(Flag::PrintSystemFolder, "print the folder of those macros")
        .long("print-ac-dir"),
    rows::WARNINGS,
    Row::new(Flag::Verbose, "report each macro and each step")
        .long("verbose"),
    rows::HELP,
    Row::new(Flag::Version, "print the installed program's version")
        .long("version"),
];

/// The package's own macros, from before there were folders for them. It is always included.
const ACINCLUDE: &[u8] = b"acinclude.m4";

const DEFINING_MACROS: [&str; 3] = ["AC_DEFUN", "AC_DEFUN_ONCE", "AU_DEFUN"];
const FOLDER_MACRO: &str = "AC_CONFIG_MACRO_DIR_TRACE";
const VERSION_MACRO: &str = "_AM_AUTOCONF_VERSION";

/// Two rounds find the folders and a third follows an installation. More mean that files keep changing.
const MOST_ROUNDS: usize = 10;

fn work(job: &Job, options: &Options) -> Result {
    if let Some(word) = options.last(Flag::Operand) {
        return Err(job.fatal(message!(
            "non-option arguments are not accepted: '",
            word,
            "'"
        )));
    }
    let mut search_path = SearchPath::new(job, options)?;
    if options.has(Flag::PrintSystemFolder) {
        return job.print(&message!(search_path.system_folder, "\n"));
    }
    let input = require_configure_ac(job)?;
    let installs = options.has(Flag::Install) || options.has(Flag::Diff);
    for _ in 0..MOST_ROUNDS {
        let library = Library::scan(job, input, &search_path, installs)?;
        let mentioned = mentions::find(job, &library);
        if job.has_failed() {
            job.announce("warnings are treated as errors");
            return Ok(());
        }
        let usage = Usage::trace(job, &library, &mentioned, &search_path)?;
        if search_path.add_package_folders(&usage.folders) {
            continue;
        }
        let files = library.in_order_of_reading(usage.files);
        if installs && output::install(job, options, &library, &files, &search_path)? {
            continue;
        }
        return output::write(
            job,
            options,
            &library,
            &files,
            usage.autoconf_version.as_deref(),
        );
    }
    Err(job.fatal("too many loops"))
}

/// What a run of m4 shows.
#[derive(Default)]
struct Usage {
    /// The files whose macros were expanded.
    files: BTreeSet<FileId>,
    folders: Vec<Vec<u8>>,
    /// The version for which Automake's macros were expanded, if they were.
    autoconf_version: Option<Vec<u8>>,
}

impl Usage {
    fn trace(
        job: &Job,
        library: &Library,
        mentioned: &BTreeSet<&[u8]>,
        search_path: &SearchPath,
    ) -> Result<Self> {
        let mut options = Options::default()
            .with(Flag::Language, "Autoconf-without-aclocal-m4")
            .with(
                Flag::Operand,
                joined(
                    &search_path.automake_folder,
                    b"internal/ac-config-macro-dirs.m4",
                ),
            );
        let candidates = mentioned.iter().filter_map(|name| library.file_of(name));
        for file in library.in_order_of_reading(candidates.collect()) {
            options.push(Flag::Operand, &library[file].path);
        }
        options.push(Flag::Operand, &library[Library::INPUT].path);
        let fixed = DEFINING_MACROS
            .into_iter()
            .chain([FOLDER_MACRO, VERSION_MACRO]);
        let macros = Vec::from_iter(fixed.map(str::as_bytes).chain(mentioned.iter().copied()));
        // With macros still missing, warnings would mislead. autoconf gives the true ones.
        let workspace = job.workspace.exporting("WARNINGS", "none");
        let calls = autom4te::trace_for(job, workspace, options, &macros)?;

        let (mut usage, mut defined_in) = (Self::default(), HashMap::new());
        for call in &calls {
            let first = argument(call, 1);
            match str::from_utf8(&call.name).unwrap_or_default() {
                FOLDER_MACRO => usage.folders.extend(fields(first).map(tidied)),
                VERSION_MACRO => usage.autoconf_version = Some(first.to_vec()),
                name if DEFINING_MACROS.contains(&name) => {
                    defined_in.insert(first, &call.file);
                }
                _ => {}
            }
        }
        // A definition that the scan found may be skipped, or overridden, when m4 runs.
        let defining_file = |name: &[u8]| {
            let file = library.file_of(name).filter(|_| mentioned.contains(name))?;
            (tidied(defined_in.get(name)?) == library[file].path).then_some(file)
        };
        let expanded = BTreeSet::from_iter(calls.iter().map(|call| call.name.as_slice()));
        usage.files = expanded.into_iter().filter_map(defining_file).collect();
        Ok(usage)
    }
}
