//! Measuring the time between moves of the focus, without reading the clock at each.
//!
//! The focus moves several times a call, and a reading costs a fifth of a call.
//! So only a short run is timed exactly. In a longer one, a thread raises a flag
//! at intervals, and the next move gives all the time since the last reading to
//! the call that it leaves. That samples short calls fairly, and a long one is
//! still wrong by no more than an interval.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};
use std::thread;
use std::time::{Duration, Instant};

/// This many laps are timed exactly.
const EXACT_LAPS: u64 = 4_000;
const INTERVAL: Duration = Duration::from_micros(100);

pub(super) struct Stopwatch {
    last: Cell<Instant>,
    laps: Cell<u64>,
    sampling: Cell<bool>,
    due: Arc<AtomicBool>,
}

impl Stopwatch {
    pub(super) fn start() -> Self {
        Self {
            last: Cell::new(Instant::now()),
            laps: Cell::new(0),
            sampling: Cell::new(false),
            due: Arc::new(AtomicBool::new(true)),
        }
    }

    #[inline]
    pub(super) fn is_due(&self) -> bool {
        self.due.load(Ordering::Relaxed)
    }

    /// The time since the last lap.
    pub(super) fn lap(&self) -> Duration {
        self.laps.set(self.laps.get() + 1);
        if self.laps.get() == EXACT_LAPS {
            let due = Arc::downgrade(&self.due);
            // Without a thread, timing just stays exact.
            self.sampling
                .set(thread::Builder::new().spawn(move || tick(&due)).is_ok());
        }
        self.due.store(!self.sampling.get(), Ordering::Relaxed);
        let now = Instant::now();
        now - self.last.replace(now)
    }
}

/// Ends once the stopwatch is gone.
fn tick(due: &Weak<AtomicBool>) {
    while let Some(due) = due.upgrade() {
        thread::sleep(INTERVAL);
        due.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_lap_is_due_at_first_and_later_the_thread_says_when() {
        let stopwatch = Stopwatch::start();
        for _ in 0..EXACT_LAPS {
            assert!(stopwatch.is_due());
            stopwatch.lap();
        }
        assert!(stopwatch.sampling.get());
        while !stopwatch.is_due() {
            thread::yield_now();
        }
    }
}
