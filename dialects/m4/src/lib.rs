//! POSIX and GNU m4 on the macrobox kernel.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod arithmetic;
mod builtins;
mod culprit;
mod debug;
mod definition;
mod engine;
mod flavor;
mod frozen;
mod memory;
mod numerals;
mod observation;
mod options;
mod printf;
mod regex;
mod report;
mod scanner;
mod script;
mod session;
mod state;
mod synclines;
mod syntax;
mod written;

pub use options::{bsd_options, options};
pub use session::{run, run_bsd, run_with};
