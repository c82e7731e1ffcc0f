//! Standard error, shared by the threads: each file's messages in one piece, and on a
//! terminal a progress bar beneath them.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use macrobox_kernel::host::{Host, System};

/// Narrow enough that the line wraps on no terminal, which erasing it depends on.
const BAR_WIDTH: usize = 24;
const ERASE_LINE: &str = "\r\x1b[K";

pub(super) struct Console {
    total: usize,
    shows_bar: bool,
    progress: Mutex<Progress>,
}

#[derive(Default)]
struct Progress {
    done: usize,
    failed: usize,
}

impl Console {
    pub(super) fn new(total: usize, may_show_bar: bool) -> Self {
        let console = Self {
            total,
            shows_bar: may_show_bar
                && System.stderr_is_terminal()
                && System.variable("TERM").is_none_or(|name| name != b"dumb"),
            progress: Mutex::default(),
        };
        console.show(b"", &bar(0, total));
        console
    }

    /// One more file is done.
    pub(super) fn record(&self, messages: &[u8], succeeded: bool) {
        let mut progress = self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        progress.done += 1;
        progress.failed += usize::from(!succeeded);
        self.show(messages, &bar(progress.done, self.total));
    }

    /// Takes the bar away, and tells how many files failed.
    pub(super) fn finish(self) -> usize {
        self.show(b"", "");
        let progress = self.progress.into_inner();
        progress.unwrap_or_else(PoisonError::into_inner).failed
    }

    fn show(&self, messages: &[u8], bar: &str) {
        // The status still tells of failures if standard error cannot.
        let _ = match self.shows_bar {
            true => {
                io::stderr().write_all(&[ERASE_LINE.as_bytes(), messages, bar.as_bytes()].concat())
            }
            false => io::stderr().write_all(messages),
        };
    }
}

fn bar(done: usize, total: usize) -> String {
    let filled = "#".repeat(done * BAR_WIDTH / total.max(1));
    format!("[{filled:<BAR_WIDTH$}] {done}/{total}")
}
