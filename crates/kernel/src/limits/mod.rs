//! The limits of a run, and the counters that enforce them.

mod budget;
mod interrupt;
mod steps;

use std::{error, fmt, io};

pub use budget::{Budget, Charge};
pub use interrupt::{Cancellation, Interrupt};
pub use steps::Steps;

const DEFAULT_MEMORY: usize = 1 << 30;

/// How far a run may go.
#[derive(Clone, Debug)]
pub struct Limits {
    /// Open calls, and open files.
    pub depth: usize,
    /// Bytes of definitions, pending input and collected arguments.
    pub memory: usize,
    /// The count of those bytes.
    pub budget: Budget,
    /// Calls made, and files included.
    pub steps: u64,
    /// Bytes of output; and as many again of messages, traces and dumps.
    pub output: u64,
    /// The limit on time, and whatever else ends a run from outside its calls.
    pub interrupt: Interrupt,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            depth: 100_000,
            memory: DEFAULT_MEMORY,
            budget: Budget::new(DEFAULT_MEMORY),
            steps: u64::MAX,
            output: u64::MAX,
            interrupt: Interrupt::default(),
        }
    }
}

/// The limit that a run has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceeded {
    Depth,
    Memory,
    Steps,
    Output,
    Time,
    /// The program that embeds the run has asked it to stop.
    Cancelled,
}

impl Exceeded {
    /// What messages call the limit, and the end of the name of its `--max-` option, if it has one.
    pub(crate) fn names(self) -> Option<(&'static str, &'static str)> {
        Some(match self {
            Self::Depth => ("nesting", "depth"),
            Self::Memory => ("memory", "memory"),
            Self::Steps => ("step", "steps"),
            Self::Output => ("output", "output"),
            Self::Time => ("time", "time"),
            Self::Cancelled => return None,
        })
    }
}

impl Exceeded {
    pub const fn message(self) -> &'static str {
        match self {
            Self::Depth => "nesting limit exceeded, use --max-depth to raise it",
            Self::Memory => "memory limit exceeded, use --max-memory to raise it",
            Self::Steps => "step limit exceeded, use --max-steps to raise it",
            Self::Output => "output limit exceeded, use --max-output to raise it",
            Self::Time => "time limit exceeded, use --max-time to raise it",
            Self::Cancelled => "the run was cancelled",
        }
    }
}

impl fmt::Display for Exceeded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl error::Error for Exceeded {}

impl From<Exceeded> for io::Error {
    fn from(limit: Exceeded) -> Self {
        Self::other(limit)
    }
}
