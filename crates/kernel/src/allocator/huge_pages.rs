//! Huge pages for a heap that grows large.
//!
//! Macro tables are read at random. On a Linux source file, page faults and misses
//! in the translation buffer take a tenth to a fifth of the run, and huge pages remove
//! most of both. The first half megabyte keeps small pages, so that short runs clear none.

/// Tunes the process's allocator. Only a program's `main` should call this, never a library.
pub fn prefer_huge_pages() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    glibc::prefer_huge_pages();
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc {
    use std::ffi::{c_int, c_void};

    const M_TRIM_THRESHOLD: c_int = -1;
    const M_MMAP_THRESHOLD: c_int = -3;
    const MADV_HUGEPAGE: c_int = 14;

    const SMALL: usize = 512 << 10;
    const HUGE_PAGE: usize = 2 << 20;
    const RESERVE: usize = 24 << 20;
    /// Larger blocks get mappings of their own, which grow without being copied.
    const LARGEST_BLOCK: c_int = 4 << 20;

    unsafe extern "C" {
        safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
        fn madvise(address: *mut c_void, length: usize, advice: c_int) -> c_int;
    }

    /// Grows the heap by allocating a reserve, marks that, and frees most of it for all to use.
    pub fn prefer_huge_pages() {
        mallopt(M_TRIM_THRESHOLD, 2 * RESERVE as c_int);
        mallopt(M_MMAP_THRESHOLD, (RESERVE + SMALL) as c_int);
        let mut reserve = Vec::<u8>::new();
        if reserve.try_reserve_exact(RESERVE).is_ok() {
            let first = reserve.as_mut_ptr();
            let start = first.map_addr(|at| (at + SMALL).next_multiple_of(HUGE_PAGE));
            // SAFETY: the range lies within `reserve`, and this advice changes no contents.
            unsafe { madvise(start.cast(), RESERVE - SMALL - HUGE_PAGE, MADV_HUGEPAGE) };
            // The heap starts at a random address, so up to two megabytes more would lie in small
            // pages. They stay allocated and are never touched, which costs no memory.
            reserve.shrink_to(start.addr() - SMALL - first.addr());
            std::mem::forget(reserve);
        }
        mallopt(M_MMAP_THRESHOLD, LARGEST_BLOCK);
    }
}
