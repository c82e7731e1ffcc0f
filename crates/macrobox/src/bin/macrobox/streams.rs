//! Keeping a closed standard stream unusable.
//!
//! Rust's runtime puts `/dev/null` in the place of a closed stream, so `m4 >&-`
//! would lose its output and succeed. Before the runtime looks, we fill each such
//! place with `/dev/null` opened the wrong way round, so using it is an error.

use std::fs::File;
use std::mem;
use std::os::fd::AsRawFd;

// SAFETY: the section holds pointers to C functions that run before `main`.
// This one only opens files, which needs nothing from the runtime.
#[unsafe(link_section = ".init_array")]
#[used]
static BEFORE_MAIN: extern "C" fn() = fill_closed_streams;

/// A new file always gets the lowest free descriptor.
extern "C" fn fill_closed_streams() {
    if let Ok(file) = File::options().write(true).open("/dev/null")
        && file.as_raw_fd() == 0
    {
        mem::forget(file);
    }
    while let Ok(file) = File::open("/dev/null")
        && file.as_raw_fd() <= 2
    {
        mem::forget(file);
    }
}
