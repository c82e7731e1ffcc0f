//! autom4te, autoconf, autoheader, aclocal and autoreconf, with m4 in the same process.
//!
//! The macro libraries, `autom4te.cfg`, automake and libtoolize stay the installed ones. What is
//! replaced is the Perl between them, which takes most of the time of a small project.
//!
//! ```text
//! autoreconf ─┬─ aclocal ────┐
//!             ├─ autoconf ───┼─ autom4te ── cache ── m4
//!             ├─ autoheader ─┘      │
//!             └─ automake, libtoolize, autopoint: installed, and calling back through links
//! ```
//!
//! | Module | Job |
//! | --- | --- |
//! | `program` | What the five have in common: from a command line to an exit status |
//! | `options` | A command line as a list of settings, which one program can pass to another |
//! | `job`, `warnings` | One run of one program: its messages, and which warnings are on |
//! | `workspace` | Files, commands and variables, as seen from a package's folder |
//! | `installation`, `handover` | Asking the installed programs about themselves, and running them instead |
//! | `source` | The little that is read of m4 files without running m4 |
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

// Autoconf itself needs a POSIX shell and Perl. Elsewhere the crate is empty, so that the workspace builds.
#![cfg(unix)]

mod aclocal;
mod autoconf;
mod autoheader;
mod autom4te;
mod autoreconf;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod handover;
mod installation;
mod job;
mod options;
mod program;
mod source;
mod warnings;
mod workspace;

pub use aclocal::ACLOCAL;
pub use autoconf::AUTOCONF;
pub use autoheader::AUTOHEADER;
pub use autom4te::AUTOM4TE;
pub use autoreconf::AUTORECONF;
pub use program::Program;
