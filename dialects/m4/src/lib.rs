//! POSIX and GNU m4 on the macrobox kernel.

mod arithmetic;
mod builtins;
mod debug;
mod definition;
mod engine;
mod flavor;
mod frozen;
mod options;
mod printf;
mod regex;
mod report;
mod scanner;
mod session;
mod state;
mod synclines;
mod syntax;

pub use session::{run, run_bsd};
