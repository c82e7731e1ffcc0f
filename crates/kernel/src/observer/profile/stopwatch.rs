//! Measuring the time between moves of the focus, without reading the clock at each.
//!
//! The focus moves several times a call, and a reading costs a fifth of a call.
//! So only a short run is timed exactly. In a longer one, a thread raises a flag
//! at intervals, and the next move gives all the time since the last reading to
//! the call that it leaves. That samples short calls fairly, and a long one is
//! still wrong by no more than an interval.
//!
//! Samples are of the thread's processor time, plus that of waiting for commands. By
//! the wall clock, a busy machine's pauses would each blame some innocent call.
//! Windows has no fine count of processor time, so there they do.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};
use std::thread;
use std::time::{Duration, Instant};

use crate::host::os;

/// This many laps are timed exactly.
const EXACT_LAPS: u64 = 4_000;
/// Each sample costs a wake-up, so the interval grows with the run.
const FIRST_INTERVAL: Duration = Duration::from_micros(100);
const GROWTH: Duration = Duration::from_nanos(500);
const LONGEST_INTERVAL: Duration = Duration::from_millis(1);
/// A busy machine can hold the thread up, so a lap also ends after as many moves
/// as fill an interval at this brisk pace.
const NANOSECONDS_A_MOVE: u64 = 25;

pub(crate) struct Stopwatch {
    start: Instant,
    /// The last reading, of the clock that is in use.
    last: Cell<Duration>,
    in_commands: Rc<Cell<Duration>>,
    laps: Cell<u64>,
    sampling: Cell<bool>,
    moves_left: Cell<u64>,
    due: Arc<AtomicBool>,
}

impl Stopwatch {
    pub(crate) fn start(in_commands: Rc<Cell<Duration>>) -> Self {
        Self {
            start: Instant::now(),
            last: Cell::default(),
            in_commands,
            laps: Cell::new(0),
            sampling: Cell::new(false),
            moves_left: Cell::new(0),
            due: Arc::new(AtomicBool::new(true)),
        }
    }

    /// Counts a move, and says whether it should end the lap.
    #[inline]
    pub(crate) fn is_due(&self) -> bool {
        let left = self.moves_left.get();
        self.moves_left.set(left.wrapping_sub(1));
        left == 0 || self.due.load(Ordering::Relaxed)
    }

    /// The time since the last lap.
    pub(crate) fn lap(&self) -> Duration {
        let now = self.read();
        let lap = now.saturating_sub(self.last.replace(now));
        self.laps.set(self.laps.get() + 1);
        if self.laps.get() == EXACT_LAPS {
            let due = Arc::downgrade(&self.due);
            // Without a thread, timing just stays exact.
            self.sampling
                .set(thread::Builder::new().spawn(move || tick(&due)).is_ok());
            self.last.set(self.read());
        }
        if self.sampling.get() {
            let interval = interval(self.laps.get() - EXACT_LAPS).as_nanos() as u64;
            self.moves_left.set(interval / NANOSECONDS_A_MOVE);
        }
        self.due.store(!self.sampling.get(), Ordering::Relaxed);
        lap
    }

    /// Processor time takes a system call, which is too slow for exact laps.
    fn read(&self) -> Duration {
        match self.sampling.get().then(os::thread_time).flatten() {
            Some(running) => running + self.in_commands.get(),
            None => self.start.elapsed(),
        }
    }
}

fn interval(samples: u64) -> Duration {
    let growth = GROWTH.saturating_mul(samples.try_into().unwrap_or(u32::MAX));
    LONGEST_INTERVAL.min(FIRST_INTERVAL + growth)
}

/// The thread that raises the flag. It ends once the stopwatch is gone.
fn tick(due: &Weak<AtomicBool>) {
    for samples in 0.. {
        thread::sleep(interval(samples));
        let Some(due) = due.upgrade() else { return };
        due.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_lap_is_due_at_first_and_later_the_thread_says_when() {
        let stopwatch = Stopwatch::start(Rc::default());
        for _ in 0..EXACT_LAPS {
            assert!(stopwatch.is_due());
            stopwatch.lap();
        }
        assert!(stopwatch.sampling.get());
        while !stopwatch.due.load(Ordering::Relaxed) {
            thread::yield_now();
        }
        let hour = Duration::from_secs(3600);
        stopwatch.in_commands.set(hour);
        assert!(stopwatch.lap() >= hour);
    }
}
