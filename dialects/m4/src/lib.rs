//! POSIX and GNU m4 on the macrobox kernel.
//!
//! `session` obeys the command line and starts the `engine`, which reads text and calls macros. The
//! `builtins` act on the `state`. A busy macro's body is `compiled`, so that it is not read again.
//! `eval`, `printf` and `regex` are the small languages of three built-ins, and `flavor` is the
//! table of differences between GNU's m4 and BSD's.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod builtins;
mod compiled;
mod definition;
mod diagnostics;
mod engine;
mod eval;
mod flavor;
mod frozen;
mod options;
mod printf;
mod regex;
mod session;
mod state;
mod syntax;

pub use options::{bsd_options, options};
pub use session::{run, run_bsd, run_traced, run_with};
pub use state::trace::TracedCall;
