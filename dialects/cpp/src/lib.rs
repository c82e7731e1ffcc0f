//! The cpp dialect: a C and C++ preprocessor that writes GNU cpp 12's bytes.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod as_compiler;
mod config;
mod headers;
mod lexer;
mod line_map;
mod options;
mod platform;
mod preprocessor;
mod printer;
mod token;

use macrobox_kernel::host::Host;
use macrobox_kernel::run::Invocation;

pub use crate::as_compiler::{Product, run_as_compiler};
pub use crate::options::descriptions as options;
pub use crate::platform::{built_in_targets, probe};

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
        preprocessor::preprocess(program, &config, invocation.host)
    })
}
