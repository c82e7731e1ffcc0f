//! autom4te: one run of m4, or a look in the cache, and then its expansion or its traces.
//!
//! | Module | Job |
//! | --- | --- |
//! | `languages` | `autom4te.cfg`, which names sets of options |
//! | `request` | From options to the files, folders and macros of an m4 run |
//! | `expansion`, `cache` | Running m4, and keeping what came of it |
//! | `trace_format` | `--trace=MACRO:FORMAT` |
//! | `rewrite` | Quadrigraphs, `__oline__` and trailing blanks |
//! | `forbidden`, `undefined` | Words that should have been expanded, and why they were not |

pub(crate) mod cache;
mod expansion;
pub(crate) mod forbidden;
pub(crate) mod languages;
mod request;
pub(crate) mod rewrite;
pub(crate) mod trace_format;
pub(crate) mod undefined;

use macrobox_kernel::message;
use macrobox_kernel::options::Row;
use macrobox_m4::TracedCall;

use crate::job::{Job, Message, Result, Stop};
use crate::options::{Flag, Options, rows};
use crate::program::Program;
use crate::source::{before_hash, lines};
use crate::warnings::Category;
use crate::workspace::{Backup, Workspace};
use expansion::Expansion;
use forbidden::Checker;
use request::Request;
pub(crate) use request::{find_file, include_path};
use rewrite::without_quadrigraphs;

/// Runs m4 on files, and finishes the result.
pub const AUTOM4TE: Program = Program {
    name: "autom4te",
    summary: "Run m4 with a library of the installed Autoconf",
    operands: "FILE...",
    introduction: "\
Run m4 on the FILEs, and print the expansion or the traces. NAME.m4f is the
frozen state of the files before it; if it is missing, NAME.m4 is read after
them. A FILE that ends in '?' may be missing.",
    notes: "\
The languages are Autoconf, Autotest, M4sh, M4sugar, and those of
~/.autom4te.cfg and ./.autom4te.cfg.

FORMAT is '$f:$l:$n:$%' unless it is given. $f, $l, $d and $n are the file, line,
depth and name of the call, $1 is its first argument, and $$ is a dollar sign.
All the arguments are $@ (quoted), $* (unquoted) and $% (each on one line), with
an optional separator after the dollar sign: one character, or {TEXT}.
",
    table: TABLE,
    acts_outside_m4: false,
    work,
};

#[rustfmt::skip]
const TABLE: &[Row<Flag>] = &[
    Row::new(Flag::Language, "add the options that autom4te.cfg has for LANG")
        .short(b'l').long("language").required("LANG"),
    Row::new(Flag::Output, "write to FILE, not to standard output")
        .short(b'o').long("output").required("FILE"),
    Row::new(Flag::Mode, "give the expansion this mode, less the umask")
        .short(b'm').long("mode").required("OCTAL"),
    rows::INCLUDE,
    rows::PREPEND_INCLUDE,
    rows::TRACE,
    Row::new(Flag::Preselect, "keep the calls of MACRO for a later --trace")
        .short(b'p').long("preselect").required("MACRO"),
    Row::new(Flag::Freeze, "write m4's frozen state after the FILEs")
        .short(b'F').long("freeze"),
    Row::new(Flag::Melt, "read no frozen state")
        .short(b'M').long("melt"),
    Row::new(Flag::Cache, "keep results in DIR for later runs")
        .short(b'C').long("cache").required("DIR"),
    Row::new(Flag::NoCache, "use no cache")
        .long("no-cache"),
    rows::FORCE,
    rows::WARNINGS,
    rows::VERBOSE,
    rows::DEBUG,
    rows::HELP,
    rows::VERSION,
];

fn work(job: &Job, options: &Options) -> Result {
    let request = Request::new(job, options)?;
    if request.options.has(Flag::Freeze) {
        return freeze(job, &request);
    }
    let expansion = expand(job, &request)?;
    if request.formats.is_empty() {
        write_expansion(job, &request, expansion)
    } else {
        write_traces(job, &request, &expansion.calls)
    }
}

/// Does autom4te's work for `outer`, which then ends with its status.
pub(crate) fn run_for(outer: &Job, workspace: Workspace, options: &Options) -> Result {
    let job = outer.inner(AUTOM4TE.name, workspace);
    match job.status(work(&job, options)) {
        0 => Ok(()),
        status => Err(Stop(status)),
    }
}

/// The calls of `macros` in the run that `options` describe, with no quadrigraphs left in them.
pub(crate) fn trace_for(
    outer: &Job,
    workspace: Workspace,
    mut options: Options,
    macros: &[impl AsRef<[u8]>],
) -> Result<Vec<TracedCall>> {
    let job = outer.inner(AUTOM4TE.name, workspace);
    for name in macros {
        options.push(Flag::Trace, name);
    }
    let mut calls = Vec::new();
    let outcome = Request::new(&job, &options).and_then(|request| {
        calls = expand(&job, &request)?.calls;
        calls.retain(|call| request.formats.contains_key(&call.name));
        Ok(())
    });
    outer.check_status(AUTOM4TE.name, job.status(outcome))?;
    for argument in calls.iter_mut().flat_map(|call| &mut call.arguments) {
        *argument = without_quadrigraphs(std::mem::take(argument));
    }
    Ok(calls)
}

/// Argument `number` of `call`, counted from 1. A missing one is empty.
pub(crate) fn argument(call: &TracedCall, number: usize) -> &[u8] {
    let argument = call.arguments.get(number.wrapping_sub(1));
    argument.map_or(b"", Vec::as_slice)
}

/// Warnings are traces of `_m4_warn`, so a run from the cache gives them too.
fn expand(job: &Job, request: &Request) -> Result<Expansion> {
    let mut expansion = cache::expand(job, request)?;
    if let Some(trailer) = &request.trailer {
        expansion.calls.retain(|call| call.file != *trailer);
    }
    for call in expansion.calls_of("_m4_warn") {
        warn(job, call);
    }
    Ok(expansion)
}

/// `_m4_warn(CATEGORY, MESSAGE, STACK)`.
fn warn(job: &Job, call: &TracedCall) {
    let at = |text: Vec<u8>| Message::at(&call.file, call.line, text);
    let [text, stack] = [2, 3].map(|number| without_quadrigraphs(argument(call, number).to_vec()));
    let message = at(text).followed_by(stack);
    let name = argument(call, 1);
    match (name, Category::named(name)) {
        (_, Some(category)) => return job.warn(category, message),
        (b"error" | b"fatal", _) => return job.error(message),
        (b"", _) => {
            let text = "use of \"\" as a diagnostic category is obsolete";
            job.warn(Category::OBSOLETE, at(text.into()));
        }
        _ => job.error(at(message!("unknown diagnostic category \"", name, "\""))),
    }
    job.warn(Category::SYNTAX, message);
}

fn write_expansion(job: &Job, request: &Request, mut expansion: Expansion) -> Result {
    let mut checker = Checker::new(job, &expansion.calls);
    let output = std::mem::take(&mut expansion.output);
    let text = rewrite::finish(&output, |number, line| checker.check_line(number, line));
    drop(output);
    let path = request.output();
    let found = checker.into_found();
    if path == b"-" {
        job.print(&text)?;
    }
    if !found.is_empty() {
        forbidden::report(job, &found, request.last_input(), path);
        undefined::explain(job, &found, &text, expansion.files_read());
    }
    let workspace = &job.workspace;
    // As in the installed autom4te, only a run with a cache leaves its output alone.
    let is_current = || {
        request.cache_folder().is_some()
            && !expansion.read_a_stream
            && workspace.holds(path, &text)
            && workspace.is_up_to_date(path, expansion.files_read())
    };
    if path == b"-" || (!request.options.rewrites() && is_current()) {
        return Ok(());
    }
    if job.has_failed() && workspace.is_file(path) {
        job.note(message!(
            "'",
            path,
            "' is left as it was; --output=- shows what m4 wrote"
        ));
        return Ok(());
    }
    job.narrate(|| message!("creating ", path));
    (workspace.replace(path, &text, request.mode, Backup::Keep))
        .map_err(|error| job.cannot("create", path, &error))
}

fn write_traces(job: &Job, request: &Request, calls: &[TracedCall]) -> Result {
    let mut text = Vec::new();
    for call in calls {
        if let Some(format) = request.formats.get(&call.name) {
            format.write(call, &mut text);
        }
    }
    let text = without_quadrigraphs(text);
    match request.output() {
        b"-" => job.print(&text),
        path => (job.workspace.replace(path, &text, 0o666, Backup::Discard))
            .map_err(|error| job.cannot("create", path, &error)),
    }
}

/// A frozen file must not bring text into its users' output. So m4 first
/// runs with `divert` disabled, and may then write only comments and blanks.
fn freeze(job: &Job, request: &Request) -> Result {
    if !request.formats.is_empty() {
        return Err(job.fatal("cannot freeze and trace"));
    }
    let shared = job.shared_without_reports();
    let trial = Expansion::run(job, request, &["--define=divert".into()], &shared)?;
    let stray = lines(&trial.output).map(before_hash);
    let stray = Vec::from_iter(stray.filter(|line| !line.is_empty())).join(&b'\n');
    if !stray.is_empty() {
        return Err(job.fatal(message!("freezing produced output:\n", stray)));
    }
    let option = message!("--freeze-state=", request.output());
    Expansion::run(job, request, &[option], &job.shared).map(drop)
}
