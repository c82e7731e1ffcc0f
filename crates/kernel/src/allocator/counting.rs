//! The true peak of a run's memory, against which tests and fuzzers hold `--max-memory`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// The bytes that this thread holds, and the most that it has held. A block may be
    /// freed by another thread, so the first can be negative.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

/// The system's allocator, counted for each thread. Only a test makes it the global one.
pub struct Counting;

impl Counting {
    /// The most bytes that `work` holds at once on this thread, if this is the global allocator.
    pub fn peak_of(work: impl FnOnce()) -> usize {
        HELD.set((0, 0));
        work();
        HELD.get().1.cast_unsigned()
    }
}

fn count(freed: usize, taken: usize) {
    let (held, peak) = HELD.get();
    let held = held
        .wrapping_sub_unsigned(freed)
        .wrapping_add_unsigned(taken);
    HELD.set((held, peak.max(held)));
}

// SAFETY: every request goes to the system's allocator unchanged, and counting allocates nothing.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(0, layout.size());
        // SAFETY: the caller's promises are those that the system's allocator needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(layout.size(), 0);
        // SAFETY: as for `alloc`.
        unsafe { System.dealloc(block, layout) }
    }

    /// Counts only the difference, since the system moves a large block without copying it.
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(layout.size(), size);
        // SAFETY: as for `alloc`.
        unsafe { System.realloc(block, layout, size) }
    }
}
