//! Runs the cases in `conformance/cases` and the examples in `docs` against the built binary.

use std::path::Path;
use std::process::ExitCode;

fn main() -> macrobox_conformance::Result<ExitCode> {
    macrobox_conformance::test(Path::new(env!("CARGO_BIN_EXE_macrobox")))
}
