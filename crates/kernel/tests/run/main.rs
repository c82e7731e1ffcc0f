//! A [`Run`] as a dialect uses it.

mod diagnostics;
mod explain;
mod files;
mod installed;
mod replace;
mod sandbox;

use macrobox_kernel::host::Host;
use macrobox_kernel::options::Shared;
use macrobox_kernel::output::Output;
use macrobox_kernel::place::FileNames;
use macrobox_kernel::run::{Run, Setup};

/// Starts a run with shared `options`, lets `dialect` work, and tells the final status.
fn run(
    host: &dyn Host,
    options: &str,
    setup: Setup,
    dialect: impl FnOnce(&Run, &mut Output, &FileNames) -> u8,
) -> u8 {
    let shared = Shared::from_environment(options.as_bytes()).unwrap();
    let run = Run::start(
        host,
        &shared,
        &Setup {
            program: b"x",
            ..setup
        },
    );
    let mut output = run.output().unwrap();
    let status = dialect(&run, &mut output, run.file_names());
    run.finish(&mut output, status)
}

fn text(bytes: impl Into<Vec<u8>>) -> String {
    String::from_utf8(bytes.into()).unwrap()
}
