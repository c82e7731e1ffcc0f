//! `macrobox batch`: preprocesses every entry of a compilation database.
//!
//! Each thread takes the next entry and makes an ordinary run of cpp, whose
//! [`EntryHost`] supplies the entry's directory and keeps its messages. The runs
//! share nothing but a [`Cache`] of what the file system said, so a result cannot
//! depend on the order of the entries.
//!
//! Include guards are not shared. A guard only spares the second reading of a
//! header, and by then the run has learnt it from the first.

mod cache;
mod console;
mod database;
mod host;
mod targets;

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use macrobox_cpp::{Product, run_as_compiler};
use macrobox_kernel::allocator;
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::options::{Rejection, UsageError};
use macrobox_kernel::run::Invocation;

use cache::Cache;
use console::Console;
use database::{Database, Entry};
use host::EntryHost;
use targets::Targets;

pub(crate) const NAME: &str = "batch";

pub(crate) fn definition() -> Command {
    let database = Arg::new("database")
        .value_name("DATABASE")
        .value_parser(value_parser!(PathBuf))
        .required(true)
        .help("A compile_commands.json, or the folder that has one");
    let jobs = Arg::new("jobs")
        .short('j')
        .long("jobs")
        .value_name("N")
        .value_parser(|text: &str| text.parse::<NonZeroUsize>().or(Err("give a number from 1")))
        .help("Work on N files at once (default: one for each core)");
    let deps_only = Arg::new("deps-only")
        .long("deps-only")
        .action(ArgAction::SetTrue)
        .help("Write rules for make as .d, in place of text as .i");
    Command::new(NAME)
        .about("Preprocess each file of a compile_commands.json, beside its object file")
        .args([database, jobs, deps_only])
}

/// The error is a whole message.
pub(crate) fn run(matches: &ArgMatches) -> Result<(), String> {
    let path = matches.get_one::<PathBuf>("database");
    let database = Database::read(path.ok_or("name a compile_commands.json")?)?;
    let jobs = (matches.get_one("jobs").copied())
        .or_else(|| thread::available_parallelism().ok())
        .map_or(1, NonZeroUsize::get);
    let batch = Batch {
        database: &database,
        product: match matches.get_flag("deps-only") {
            true => Product::Rule,
            false => Product::Text,
        },
        next: AtomicUsize::new(0),
        cache: Cache::default(),
        targets: Targets::new(),
        results: Mutex::default(),
        console: Console::new(database.len()),
        heap_settings: Mutex::default(),
    };
    thread::scope(|scope| {
        for _ in 1..jobs.min(database.len()) {
            // If the system has no more threads to give, those that we have do the work.
            if (thread::Builder::new().spawn_scoped(scope, || batch.work())).is_err() {
                break;
            }
        }
        batch.work();
    });
    match batch.console.finish() {
        0 => Ok(()),
        failures => Err(format!("{failures} of {} files failed", database.len())),
    }
}

struct Batch<'d> {
    database: &'d Database,
    product: Product,
    /// The first entry that no thread has taken.
    next: AtomicUsize,
    cache: Cache,
    targets: Targets,
    /// The path of each result so far.
    results: Mutex<HashSet<PathBuf>>,
    console: Console,
    /// They are the whole process's, and are changed for a moment to make a reserve.
    heap_settings: Mutex<()>,
}

impl Batch<'_> {
    fn work(&self) {
        self.prepare_heap();
        while let Some(entry) = self
            .database
            .entry(self.next.fetch_add(1, Ordering::Relaxed))
        {
            let host = EntryHost::new(&entry, &self.cache);
            let outcome = self.preprocess(&entry, &host);
            self.warn_of_clashes(&host);
            if let Err(problem) = &outcome {
                // cpp's messages name files from the entry's directory, or none at all.
                let error = UsageError::new(message!(host.locate(&entry.file), ": ", problem));
                let plain = message!("macrobox: ", error.message, "\n");
                let invocation = Invocation {
                    program: b"macrobox",
                    arguments: &[],
                    host: &host,
                };
                invocation.report(&Rejection { error, plain });
            }
            self.console.record(&host.messages(), outcome.is_ok());
        }
    }

    /// glibc gives each thread an arena, so each needs its own reserve. Freed memory then
    /// stays there, and a run reuses the pages of the one before without a fault.
    fn prepare_heap(&self) {
        let _turn = self.heap_settings.lock();
        allocator::prefer_huge_pages();
    }

    fn preprocess(&self, entry: &Entry, host: &EntryHost) -> Result<(), String> {
        host.status(b".")
            .map_err(|error| format!("cannot enter its directory: {}", reason(&error)))?;
        let arguments = self.targets.arguments(entry, host);
        match run_as_compiler(&entry.compiler, &arguments, self.product, host) {
            0 => Ok(()),
            _ => Err("not preprocessed".into()),
        }
    }

    /// `a.o` and `a.lo` both have `a.i` beside them, and only one result can stay.
    fn warn_of_clashes(&self, host: &EntryHost) {
        let mut results = self.results.lock().unwrap_or_else(PoisonError::into_inner);
        for result in host.results.take() {
            if let Some(path) = results.replace(result) {
                let path = path.display();
                // This stream is memory.
                let _ = writeln!(
                    host.stderr(),
                    "macrobox: warning: more than one entry writes {path}"
                );
            }
        }
    }
}
