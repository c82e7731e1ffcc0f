//! One run of a dialect: everything that the shared options switch on.
//!
//! A dialect starts a [`Run`], takes its host, output and observer from it, and
//! finishes it with an exit status. The sandbox, decoding, the forms of
//! diagnostics, `-o`, the dependency file, the profile and the explanation all
//! happen in here, the same way for every dialect.

pub mod depfile;
mod finish;
mod inspection;
mod missing_file;
mod report;
mod usage;

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeSet;
use std::io::{self, Write};
use std::rc::Rc;
use std::time::Instant;

use crate::clock::{self, BadEpoch, Time};
use crate::diagnostics::Format;
use crate::host::{
    Confinement, GuardedHost, Host, InputFile, PendingFile, Sandbox, Status, TimeZone, read_all,
};
use crate::limits::{Budget, Interrupt, Limits};
use crate::observer::{Explanation, Observer, Watch};
use crate::options::{Explain, Shared};
use crate::output::Output;
use crate::place::{FileId, FileNames};
use crate::source::{Decoding, Encoding, LineFinder, Utf8Mark, decode_all};
use report::Presentation;
pub use usage::Invocation;

/// What a dialect's own command line says about a run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Setup<'a> {
    /// The name that messages begin with.
    pub program: &'a [u8],
    /// The operands; `-`, or none, is standard input. The sandbox opens their folders.
    pub inputs: &'a [Vec<u8>],
    /// Every folder that is searched for includes. The sandbox opens them.
    pub include_path: &'a [Vec<u8>],
    /// Other files that the command line names for reading.
    pub named_files: &'a [Vec<u8>],
    /// The file to replace on success, in place of standard output.
    pub output: Option<&'a [u8]>,
    /// Other files that the command line names for writing, which the dialect writes itself.
    pub written_files: &'a [Vec<u8>],
    /// Whether text for the output file goes to standard output as well.
    pub echo: bool,
}

type OutputFile = Rc<RefCell<Box<dyn PendingFile>>>;

pub struct Run<'h> {
    program: Vec<u8>,
    inputs: Vec<Vec<u8>>,
    output_path: Option<Vec<u8>>,
    echo: bool,
    written_files: Vec<Vec<u8>>,
    shared: Shared,
    host: GuardedHost<'h>,
    file_names: Rc<FileNames>,
    observer: Option<Observer>,
    presentation: Presentation,
    /// What the lint has said, with the file and line.
    findings: RefCell<BTreeSet<(FileId, u32, Vec<u8>)>>,
    output_file: OnceCell<OutputFile>,
    zone: OnceCell<TimeZone>,
    lines: RefCell<LineFinder>,
    /// Whether the dialect has passed on the reason for a refusal.
    refusal_reported: Cell<bool>,
    /// Whether the dialect has reported the limit that interrupted it.
    interrupt_reported: Cell<bool>,
    /// How many more names may be compared in search of a suggestion.
    comparisons_left: Cell<usize>,
    stderr_failed: Cell<bool>,
}

impl<'h> Run<'h> {
    pub fn start(host: &'h dyn Host, shared: &Shared, setup: &Setup) -> Self {
        let mut limits = shared.limits();
        limits.interrupt = interrupt(host, shared, limits.output);
        let sandbox = shared
            .sandbox
            .then(|| Sandbox::new(host, setup.inputs, setup.include_path, setup.named_files));
        let guarded = GuardedHost::new(host, sandbox, limits);
        shared
            .option_files
            .iter()
            .for_each(|path| guarded.record(path));
        let (presentation, file_names) = (Presentation::choose(shared, host), Rc::default());
        let observer = watch(host, shared, presentation.format).map(|watch| {
            let log = inspection::step_log(host, shared, setup.inputs, &file_names);
            Observer::new(watch, shared.explain.is_some(), log, &guarded.in_commands)
        });
        Self {
            program: setup.program.to_vec(),
            inputs: setup.inputs.to_vec(),
            output_path: setup.output.map(Vec::from),
            echo: setup.echo,
            written_files: setup.written_files.to_vec(),
            shared: shared.clone(),
            observer,
            host: guarded,
            file_names,
            presentation,
            findings: RefCell::default(),
            output_file: OnceCell::new(),
            zone: OnceCell::new(),
            lines: RefCell::default(),
            refusal_reported: Cell::new(false),
            interrupt_reported: Cell::new(false),
            comparisons_left: Cell::new(report::COMPARISONS),
            stderr_failed: Cell::new(false),
        }
    }

    /// The host for all that the input asks: sandboxed, and recording the files read.
    pub fn host(&self) -> &dyn Host {
        &self.host
    }

    /// The host without the sandbox, for writing files that the command line names.
    pub fn trusted_host(&self) -> &'h dyn Host {
        self.host.inner
    }

    /// The names that the run's places refer to.
    pub fn file_names(&self) -> &FileNames {
        &self.file_names
    }

    pub fn limits(&self) -> &Limits {
        &self.host.limits
    }

    pub fn budget(&self) -> &Budget {
        &self.limits().budget
    }

    /// The observer, if an option needs to know about calls, and until it gives up.
    #[inline]
    pub fn observer(&self) -> Option<&Observer> {
        (self.observer.as_ref()).filter(|observer| !observer.has_given_up())
    }

    /// Opens the output, which a run does once, before it expands anything.
    pub fn output(&self) -> io::Result<Output<'_>> {
        let host = self.trusted_host();
        let sink = match &self.output_path {
            None => host.stdout()?,
            Some(path) => {
                let file = Rc::new(RefCell::new(host.replace(path)?));
                Box::new(FileSink {
                    file: self.output_file.get_or_init(|| file).clone(),
                    echo: self.echo.then(|| host.stdout()).transpose()?,
                })
            }
        };
        self.confine();
        let output = Output::new(host, sink, self.limits().output);
        let Some(observer) = self
            .observer()
            .filter(|it| it.explains() || self.shared.profile.is_some())
        else {
            return Ok(output);
        };
        let line = match self.shared.explain {
            Some(Explain::Output(line)) => Some(line),
            _ => None,
        };
        let has_page = self.shared.explain_page.is_some();
        Ok(output.observed(
            observer,
            observer
                .explains()
                .then(|| Explanation::new(observer, line, has_page)),
        ))
    }

    /// Has the host enforce the sandbox as well, now that the output is open.
    fn confine(&self) {
        let Some(sandbox) = &self.host.sandbox else {
            return;
        };
        let shared = [
            &self.output_path,
            &self.shared.depfile,
            &self.shared.profile,
            &self.shared.explain_page,
        ];
        let written = shared.into_iter().flatten().chain(&self.written_files);
        self.trusted_host().confine(&Confinement {
            readable: sandbox.readable(),
            written: written.map(Vec::as_slice).collect(),
        });
    }

    /// Counts what is written to `stream` against `--max-output`, as messages are.
    pub fn meter(&self, stream: Box<dyn Write>) -> Box<dyn Write> {
        self.host.allowance.meter(stream)
    }

    /// Decodes a source as it is read.
    pub fn decode(&self, reader: Box<dyn InputFile>, mark: Utf8Mark) -> Box<dyn InputFile> {
        Box::new(Decoding::new(reader, self.shared.encoding, mark))
    }

    /// Puts a whole source, decoded and without its mark, in place of `buffer`'s contents.
    pub fn read(&self, path: &[u8], buffer: &mut Vec<u8>) -> io::Result<Status> {
        self.read_in(self.shared.encoding, path, buffer)
    }

    /// Like [`Self::read`], for a header of the system's, to which `--input-encoding` does not apply.
    pub fn read_system_header(&self, path: &[u8], buffer: &mut Vec<u8>) -> io::Result<Status> {
        self.read_in(None, path, buffer)
    }

    fn read_in(
        &self,
        encoding: Option<Encoding>,
        path: &[u8],
        buffer: &mut Vec<u8>,
    ) -> io::Result<Status> {
        let status = self.host.read(path, buffer, self.budget().remaining())?;
        decode_all(buffer, encoding)?;
        Ok(status)
    }

    /// Like [`Self::read`], for standard input.
    pub fn read_stdin(&self, buffer: &mut Vec<u8>) -> io::Result<()> {
        read_all(&mut self.host.stdin()?, buffer, self.budget().remaining())?;
        decode_all(buffer, self.shared.encoding)
    }

    /// The time that `SOURCE_DATE_EPOCH` fixes, in UTC, or else the local time.
    pub fn now(&self) -> Result<Time, BadEpoch> {
        let fixed = clock::fixed_time(self.trusted_host())?;
        Ok(fixed.unwrap_or_else(|| self.local_time(self.host.now())))
    }

    /// The local time at `seconds` after the start of 1970.
    pub fn local_time(&self, seconds: i64) -> Time {
        Time::new(
            seconds,
            self.zone.get_or_init(|| self.host.time_zone()).clone(),
        )
    }
}

/// An interrupt is armed only if something can fire it, since polling has a cost.
fn interrupt(host: &dyn Host, shared: &Shared, most_output: u64) -> Interrupt {
    let deadline = (shared.time_limit()).and_then(|time| Instant::now().checked_add(time));
    match (deadline, host.cancellation()) {
        (None, None) if most_output == u64::MAX => Interrupt::default(),
        (_, cancelled) => Interrupt::armed(deadline, cancelled),
    }
}

fn watch(host: &dyn Host, shared: &Shared, format: Format) -> Option<Watch> {
    if shared.profile.is_some() {
        Some(Watch::CallsAndTime)
    } else if shared.explain.is_some()
        || shared.explain_page.is_some()
        || shared.lint.is_some()
        || shared
            .diagnostics
            .is_some_and(|asked| asked != Format::Plain)
    {
        Some(Watch::Calls)
    } else {
        (format == Format::Rich || host.listener().is_some()).then_some(Watch::Start)
    }
}

/// Writes to the output file, which the run keeps hold of in order to commit it.
struct FileSink {
    file: OutputFile,
    echo: Option<Box<dyn Write>>,
}

impl Write for FileSink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.file.borrow_mut().write(bytes)?;
        if let Some(echo) = &mut self.echo {
            echo.write_all(&bytes[..count])?;
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.echo.as_mut().map_or(Ok(()), Write::flush)
    }
}
