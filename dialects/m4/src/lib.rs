//! POSIX and GNU m4 on the macrobox kernel.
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
