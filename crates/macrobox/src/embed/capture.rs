//! Collects what a run writes and reports.
//!
//! `max_output` may be far more than a program wants to hold of messages, so they have
//! bounds of their own here.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;

use macrobox_kernel::diagnostics::Report;
use macrobox_kernel::host::Listener;

use super::diagnostic::{Diagnostic, Severity};
use super::expansion::Expansion;

const MOST_DIAGNOSTICS: usize = 1000;
/// For the log, and again for the text of the diagnostics.
const MOST_BYTES: usize = 16 << 20;

pub(super) struct Capture {
    pub(super) output: Buffer,
    pub(super) log: Buffer,
    pub(super) dependencies: RefCell<BTreeSet<PathBuf>>,
    diagnostics: RefCell<Diagnostics>,
}

#[derive(Default)]
struct Diagnostics {
    kept: Vec<Diagnostic>,
    bytes: usize,
    has_error: bool,
    left_out: u64,
}

impl Capture {
    pub(super) fn new() -> Self {
        Self {
            output: Buffer::new(usize::MAX),
            log: Buffer::new(MOST_BYTES),
            dependencies: RefCell::default(),
            diagnostics: RefCell::default(),
        }
    }

    pub(super) fn into_expansion(self) -> Expansion {
        let Diagnostics {
            mut kept, left_out, ..
        } = self.diagnostics.into_inner();
        if left_out > 0 {
            let message = format!("{left_out} more diagnostics are left out");
            kept.push(Diagnostic::placeless(Severity::Note, message));
        }
        Expansion {
            output: self.output.bytes.take(),
            diagnostics: kept,
            log: self.log.bytes.take(),
            dependencies: self.dependencies.into_inner().into_iter().collect(),
        }
    }
}

impl Listener for Capture {
    fn receive(&self, report: Report) {
        let (diagnostic, mut all) = (Diagnostic::of(report), self.diagnostics.borrow_mut());
        let is_first_error = diagnostic.severity == Severity::Error && !all.has_error;
        if is_first_error || all.kept.len() < MOST_DIAGNOSTICS && all.bytes < MOST_BYTES {
            all.has_error |= is_first_error;
            all.bytes += size(&diagnostic);
            all.kept.push(diagnostic);
        } else {
            all.left_out += 1;
        }
    }
}

/// The input chooses the names of macros and files, so any of them can be long.
fn size(diagnostic: &Diagnostic) -> usize {
    let calls = diagnostic.chain.iter();
    let places = (calls.clone().flat_map(|call| [&call.called, &call.defined]))
        .chain([&diagnostic.location])
        .flatten();
    (calls.map(|call| &call.name))
        .chain(places.map(|place| &place.file))
        .chain([&diagnostic.message])
        .chain(&diagnostic.help)
        .map(String::len)
        .sum()
}

/// The caller's writer. A dialect and the commands that it runs each write through a clone.
#[derive(Clone)]
pub(super) struct SharedWriter(Rc<RefCell<dyn Write>>);

impl SharedWriter {
    pub(super) fn new(writer: impl Write + 'static) -> Self {
        Self(Rc::new(RefCell::new(writer)))
    }
}

impl Write for SharedWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }
}

/// Bytes that every clone appends to. What comes after `most` is dropped.
#[derive(Clone)]
pub(super) struct Buffer {
    bytes: Rc<RefCell<Vec<u8>>>,
    most: usize,
}

impl Buffer {
    fn new(most: usize) -> Self {
        Self {
            bytes: Rc::default(),
            most,
        }
    }
}

impl Write for Buffer {
    fn write(&mut self, more: &[u8]) -> io::Result<usize> {
        let mut bytes = self.bytes.borrow_mut();
        let kept = &more[..more.len().min(self.most - bytes.len())];
        bytes.try_reserve(kept.len())?;
        bytes.extend_from_slice(kept);
        Ok(more.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
