//! `macrobox batch`: preprocesses every entry of a compilation database.
//!
//! Each thread takes the next entry and makes an ordinary run of cpp, whose [`EntryHost`] supplies
//! the entry's directory and keeps its messages. The runs share a [`Cache`] of what the file system
//! said and, when only dependencies are wanted, a [`HeaderCache`] of each header's directives.
//! Neither depends on any macro, so a result cannot depend on the order of the entries.
//!
//! Include guards are not shared. A guard only spares the second reading of a header, and by then
//! the run has learnt it from the first.

mod arguments;
mod cache;
mod console;
mod database;
mod host;
mod outputs;
mod results;
mod scan;
mod targets;

use std::collections::HashSet;
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;

use clap::ArgMatches;
use macrobox_cpp::{CompilerCommand, HeaderCache, Job, Product, Remark, is_own_language};
use macrobox_kernel::allocator;
use macrobox_kernel::diagnostics::Format;
use macrobox_kernel::host::path::normal;
use macrobox_kernel::host::{Host, System};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::options::{Rejection, Shared, UsageError};
use macrobox_kernel::run::Invocation;

use arguments::Settings;
pub(crate) use arguments::definition;
use cache::Cache;
use console::Console;
use database::{Database, Entry};
use host::EntryHost;
use outputs::Outputs;
use results::Results;
use scan::ProjectScan;
use targets::Targets;

pub(crate) const NAME: &str = "batch";

/// Success, or what went wrong.
type Outcome = Result<(), Vec<u8>>;

pub(crate) fn run(matches: &ArgMatches) -> ExitCode {
    let settings = Settings::new(matches);
    let Err(problem) = preprocess_all(&settings) else {
        return ExitCode::SUCCESS;
    };
    Voice::new(&settings.shared, &System).fail(problem);
    ExitCode::FAILURE
}

fn preprocess_all(settings: &Settings) -> Outcome {
    let database = Database::read(&settings.database)?;
    let is_json = Shared::from_environment(&settings.shared_options())
        .is_ok_and(|it| it.diagnostics == Some(Format::Json));
    let batch = Batch {
        settings,
        database: &database,
        next: AtomicUsize::new(0),
        cache: Cache::default(),
        headers: HeaderCache::default(),
        outputs: Outputs::of(&database),
        targets: Targets::new(settings.trusted.iter().cloned()),
        results: Results::new(
            database.folder.as_os_str().as_encoded_bytes(),
            settings.output_folder.as_deref(),
        ),
        scan: settings.scan.map(ProjectScan::new),
        remarks: Mutex::default(),
        console: Console::new(database.len(), !is_json),
        heap_settings: Mutex::default(),
    };
    thread::scope(|scope| {
        for _ in 1..settings.jobs.min(database.len()) {
            // If the system has no more threads to give, those that we have do the work.
            if (thread::Builder::new().spawn_scoped(scope, || batch.work())).is_err() {
                break;
            }
        }
        batch.work();
    });
    match (batch.console.finish(), batch.scan, &settings.scan_file) {
        (0, None, _) => Ok(()),
        (0, Some(scan), None) => Ok(crate::command::write(&scan.finish())?),
        (0, Some(scan), Some(path)) => (System.write_file(path, scan.finish().as_bytes()))
            .map_err(|error| message!(path, ": ", reason(&error))),
        (failures, ..) => Err(format!("{failures} of {} files failed", database.len()).into()),
    }
}

struct Batch<'d> {
    settings: &'d Settings,
    database: &'d Database,
    /// The first entry that no thread has taken.
    next: AtomicUsize,
    cache: Cache,
    headers: HeaderCache,
    outputs: Outputs,
    targets: Targets,
    results: Results,
    scan: Option<ProjectScan>,
    /// The warnings about command lines so far. Most entries have the same flags, and each warning is given once.
    remarks: Mutex<HashSet<Remark>>,
    console: Console,
    /// The allocator's settings are the whole process's, and a thread changes them for a moment to make its reserve.
    heap_settings: Mutex<()>,
}

impl Batch<'_> {
    fn work(&self) {
        self.prepare_heap();
        loop {
            let number = self.next.fetch_add(1, Ordering::Relaxed);
            let Some(entry) = self.database.entry(number) else {
                return;
            };
            let host = EntryHost::new(&entry, &self.cache, self.settings);
            let voice = Voice::new(&[], &host);
            let outcome = self.preprocess(number, &entry, &host, voice);
            if let Err(problem) = &outcome {
                // cpp's messages name files from the entry's directory, or none at all.
                voice.fail(message!(entry.locate(&entry.file), ": ", problem));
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

    fn preprocess(&self, number: usize, entry: &Entry, host: &EntryHost, voice: Voice) -> Outcome {
        // Bear also records the command by which Clang's driver starts the compiler proper.
        let is_inner = entry
            .arguments
            .first()
            .is_some_and(|word| word.starts_with(b"-cc1"));
        // A `file` that names the output tells nothing of the language.
        let is_foreign = entry.named_output() != Some(&entry.file)
            && !is_own_language(&entry.file, &entry.arguments);
        if is_inner || is_foreign {
            return Ok(());
        }
        host.status(b".")
            .map_err(|error| format!("cannot enter its directory: {}", reason(&error)))?;
        match (self.job(entry, host, voice)?, &self.scan) {
            (None, _) => Ok(()),
            (Some(job), None) => self.write_result(job, entry, host, voice),
            (Some(job), Some(scan)) => {
                let (files, modules) = (b"files", b"modules");
                succeeded(job.write(Product::Scan { modules }, files, &self.headers, host))?;
                scan.record(
                    number,
                    entry,
                    &host.held_file(files),
                    &host.held_file(modules),
                );
                Ok(())
            }
        }
    }

    /// `None` if the entry has nothing to preprocess.
    fn job(&self, entry: &Entry, host: &EntryHost, voice: Voice) -> Result<Option<Job>, Vec<u8>> {
        let target = self.targets.of(entry, |warning| voice.warn(warning));
        let command = CompilerCommand {
            program: &entry.compiler,
            arguments: &self.outputs.arguments(entry),
            target: target.as_ref(),
            source: Some(&entry.file),
        };
        let mut remarks = Vec::new();
        let job = Job::of_entry(command, &mut remarks, host);
        let mut given = self.remarks.lock().unwrap_or_else(PoisonError::into_inner);
        for remark in remarks
            .iter()
            .filter(|&remark| given.insert(remark.clone()))
        {
            remark.tell(voice.0);
        }
        job.map_err(|rejections| {
            rejections.iter().for_each(|it| voice.0.report(it));
            NOT_PREPROCESSED.into()
        })
    }

    fn write_result(&self, job: Job, entry: &Entry, host: &EntryHost, voice: Voice) -> Outcome {
        let product = if self.settings.is_deps_only {
            Product::Rule
        } else {
            Product::Text
        };
        let source = entry.locate(job.source().ok_or("the source is standard input")?);
        let claim = self
            .results
            .claim(product, &source, &entry.locate(&job.object(host)))?;
        if claim.is_contested {
            voice.warn(&message!(
                "more than one entry writes ",
                normal(&claim.path)
            ));
        }
        succeeded(job.write(product, &claim.path, &self.headers, host))?;
        if product == Product::Text {
            claim.mark();
        }
        Ok(())
    }
}

const NOT_PREPROCESSED: &str = "not preprocessed";

fn succeeded(status: u8) -> Outcome {
    (status == 0)
        .then_some(())
        .ok_or_else(|| NOT_PREPROCESSED.into())
}

/// Gives the batch's own messages, in the form that is asked for.
#[derive(Clone, Copy)]
struct Voice<'a>(Invocation<'a>);

impl<'a> Voice<'a> {
    fn new(arguments: &'a [Vec<u8>], host: &'a dyn Host) -> Self {
        Self(Invocation {
            program: b"macrobox",
            arguments,
            host,
        })
    }

    fn warn(self, warning: &[u8]) {
        self.0
            .warn(warning, &message!("macrobox: warning: ", warning, "\n"));
    }

    fn fail(self, problem: Vec<u8>) {
        let plain = message!("macrobox: ", problem, "\n");
        self.0.report(&Rejection {
            error: UsageError::new(problem),
            plain,
        });
    }
}
