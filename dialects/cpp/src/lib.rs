//! The cpp dialect: a C and C++ preprocessor that writes GNU cpp 12's bytes.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod blame;
mod body;
mod builtins;
mod compilation;
mod condition;
mod config;
mod dependencies;
mod directives;
mod directives_only;
mod expansion;
mod faults;
mod files;
mod headers;
mod interning;
mod language;
mod lexer;
mod line_map;
mod macros;
mod operators;
mod options;
mod printer;
mod reader;
mod report;
mod session;
mod target;
mod text;
mod token;
mod traditional;
mod twins;
mod warnings;

use macrobox_kernel::host::Host;
use macrobox_kernel::run::Invocation;

pub use crate::compilation::{Product, run_as_compiler};
pub use crate::options::descriptions as options;
pub use crate::target::{built_in_targets, probe};

/// Runs cpp as `program`, which is how messages name it, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    let parsed = options::parse(program, arguments, host);
    // Nothing more can be said if standard error itself fails.
    let _ = host.stderr().write_all(&parsed.messages);
    let invocation = Invocation {
        program,
        arguments,
        host,
    };
    invocation.obey(parsed.request, |config| {
        session::preprocess(program, &config, invocation.host)
    })
}
