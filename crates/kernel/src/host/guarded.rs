//! The host that a run gives its dialect.
//!
//! Every request of the input passes here, so this is the one place that applies
//! the sandbox, bounds what is written beside the output, and records the files read.
//! No built-in can forget to do any of these.

use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::rc::Rc;
use std::time::{Duration, Instant};

use hashbrown::HashMap;

use super::metered::{Allowance, Bounded, Interruptible};
use super::sandbox::Route;
use super::{
    Captured, Exit, Host, InputFile, Listener, PendingFile, ProgramCall, Sandbox, Scratch, Status,
    TimeZone, read_all,
};
use crate::limits::Limits;
use crate::refusal::Refusal;

pub(crate) struct GuardedHost<'h> {
    pub(crate) inner: &'h dyn Host,
    pub(crate) sandbox: Option<Sandbox>,
    pub(crate) limits: Limits,
    pub(crate) allowance: Allowance,
    /// Each file read, with the number of files that were read before it.
    files: RefCell<HashMap<Vec<u8>, usize>>,
    refusal: Cell<Option<(Refusal, Vec<u8>)>>,
    /// The time spent waiting for commands, for the profiler.
    pub(crate) in_commands: Rc<Cell<Duration>>,
}

impl<'h> GuardedHost<'h> {
    pub(crate) fn new(inner: &'h dyn Host, sandbox: Option<Sandbox>, limits: Limits) -> Self {
        Self {
            inner,
            sandbox,
            allowance: Allowance::new(&limits),
            limits,
            files: RefCell::default(),
            refusal: Cell::default(),
            in_commands: Rc::default(),
        }
    }

    pub(crate) fn has_read(&self, path: &[u8]) -> bool {
        self.files.borrow().contains_key(path)
    }

    /// The files read, in the order of their first reading.
    pub(crate) fn files_read(&self) -> Vec<Vec<u8>> {
        let mut files: Vec<_> = self.files.borrow().clone().into_iter().collect();
        files.sort_unstable_by_key(|&(_, rank)| rank);
        files.into_iter().map(|(path, _)| path).collect()
    }

    /// The first refusal, and the file or command that it was about.
    pub(crate) fn take_refusal(&self) -> Option<(Refusal, Vec<u8>)> {
        self.refusal.take()
    }

    fn interruptible(&self, file: Box<dyn InputFile>) -> Box<dyn InputFile> {
        match &self.limits.interrupt {
            interrupt if interrupt.is_armed() => Box::new(Interruptible(file, interrupt.clone())),
            _ => file,
        }
    }

    /// Opens a file by the sandbox's rules, whether or not the run has been interrupted.
    pub(crate) fn open_routed(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        match self.route(path)? {
            Route::Direct => self.inner.open(path),
            Route::Named(named) => self.inner.open(named),
            Route::Beneath { root, path: rest } => {
                self.remember(path, self.inner.open_beneath(root, &rest))
            }
        }
    }

    pub(crate) fn record(&self, path: &[u8]) {
        let mut files = self.files.borrow_mut();
        let rank = files.len();
        files.entry_ref(path).or_insert(rank);
    }

    fn remember<T>(&self, subject: &[u8], outcome: io::Result<T>) -> io::Result<T> {
        if let Some(refusal) = outcome.as_ref().err().and_then(Refusal::of) {
            let first = self.refusal.take();
            self.refusal
                .set(first.or_else(|| Some((refusal, subject.to_vec()))));
        }
        outcome
    }

    fn route(&self, path: &[u8]) -> io::Result<Route<'_>> {
        match &self.sandbox {
            Some(sandbox) => self.remember(path, sandbox.route(self.inner, path)),
            None => Ok(Route::Direct),
        }
    }

    fn unless_sandboxed(&self, refusal: Refusal, subject: &[u8]) -> io::Result<()> {
        match self.sandbox {
            Some(_) => self.remember(subject, Err(refusal.into())),
            None => Ok(()),
        }
    }
}

impl Host for GuardedHost<'_> {
    fn variable(&self, name: &str) -> Option<Vec<u8>> {
        self.inner.variable(name).filter(|_| self.sandbox.is_none())
    }

    fn variables(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        match self.sandbox {
            Some(_) => Vec::new(),
            None => self.inner.variables(),
        }
    }

    fn process_id(&self) -> u32 {
        self.inner.process_id()
    }

    fn now(&self) -> i64 {
        self.inner.now()
    }

    fn time_zone(&self) -> TimeZone {
        self.inner.time_zone()
    }

    fn stdin(&self) -> io::Result<Box<dyn InputFile>> {
        Ok(self.interruptible(self.inner.stdin()?))
    }

    fn stdout(&self) -> io::Result<Box<dyn Write>> {
        Ok(self.allowance.meter(self.inner.stdout()?))
    }

    fn stderr(&self) -> Box<dyn Write> {
        self.allowance.meter(self.inner.stderr())
    }

    fn is_stdout(&self, path: &[u8]) -> bool {
        self.sandbox.is_none() && self.inner.is_stdout(path)
    }

    fn stderr_is_terminal(&self) -> bool {
        self.inner.stderr_is_terminal()
    }

    fn listener(&self) -> Option<&dyn Listener> {
        self.inner.listener()
    }

    fn current_directory(&self) -> io::Result<Vec<u8>> {
        self.inner.current_directory()
    }

    fn real_path(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        self.route(path)?;
        self.inner.real_path(path)
    }

    fn status(&self, path: &[u8]) -> io::Result<Status> {
        self.route(path)?;
        self.inner.status(path)
    }

    fn passes_over(&self, path: &[u8]) -> bool {
        (self.sandbox.as_ref()).is_some_and(|sandbox| sandbox.passes_over(self.inner, path))
    }

    fn open(&self, path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        let file = self.open_routed(path)?;
        self.record(path);
        Ok(self.interruptible(file))
    }

    fn open_beneath(&self, folder: &[u8], path: &[u8]) -> io::Result<Box<dyn InputFile>> {
        self.route(folder)?;
        self.inner.open_beneath(folder, path)
    }

    fn read(&self, path: &[u8], buffer: &mut Vec<u8>, limit: usize) -> io::Result<Status> {
        if self.sandbox.is_some() {
            read_all(&mut self.open(path)?, buffer, limit)?;
            return self.inner.status(path);
        }
        let status = self.inner.read(path, buffer, limit)?;
        self.record(path);
        Ok(status)
    }

    fn append(&self, path: &[u8]) -> io::Result<Box<dyn Write>> {
        self.unless_sandboxed(Refusal::Write, path)?;
        Ok(self.allowance.meter(self.inner.append(path)?))
    }

    fn replace(&self, path: &[u8]) -> io::Result<Box<dyn PendingFile>> {
        self.unless_sandboxed(Refusal::Write, path)?;
        self.inner.replace(path)
    }

    fn create_unique(&self, prefix: &[u8]) -> io::Result<Vec<u8>> {
        self.unless_sandboxed(Refusal::Write, prefix)?;
        self.inner.create_unique(prefix)
    }

    fn scratch(&self) -> io::Result<Box<dyn Scratch>> {
        self.inner.scratch()
    }

    fn create_folder(&self, path: &[u8]) -> io::Result<()> {
        self.unless_sandboxed(Refusal::Write, path)?;
        self.inner.create_folder(path)
    }

    fn execute(&self, call: &ProgramCall) -> io::Result<Captured> {
        self.unless_sandboxed(Refusal::Command, call.program)?;
        self.inner.execute(call)
    }

    fn tools(&self) -> Option<&dyn Host> {
        self.inner.tools().filter(|_| self.sandbox.is_none())
    }

    /// The run's own deadline holds for every command.
    fn shell_until(
        &self,
        command: &[u8],
        capture: Option<&mut dyn Write>,
        _: Option<Instant>,
    ) -> io::Result<Exit> {
        self.unless_sandboxed(Refusal::Command, command)?;
        let mut bounded = capture.map(|inner| Bounded {
            inner,
            room: self.limits.memory,
        });
        let (start, interrupt) = (Instant::now(), &self.limits.interrupt);
        interrupt.check()?;
        let capture = bounded.as_mut().map(|bounded| bounded as _);
        let exit = (self.inner).shell_until(command, capture, interrupt.deadline());
        self.in_commands.update(|time| time + start.elapsed());
        interrupt.check()?;
        exit
    }
}
