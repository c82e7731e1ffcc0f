//! A [`Run`] as a dialect uses it.

mod diagnostics;
mod explain;
mod files;
mod sandbox;

use macrobox_kernel::host::Host;
use macrobox_kernel::options::Shared;
use macrobox_kernel::output::Output;
use macrobox_kernel::run::{Run, Setup};
use macrobox_kernel::source::Sources;

/// Starts a run with shared `options`, lets `dialect` work, and tells the final status.
fn run(
    host: &dyn Host,
    options: &str,
    setup: Setup,
    dialect: impl FnOnce(&Run, &mut Output, &mut Sources) -> u8,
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
    let (mut output, mut sources) = (run.output().unwrap(), Sources::new(Vec::new()));
    let status = dialect(&run, &mut output, &mut sources);
    run.finish(&mut output, &sources, status)
}

fn text(bytes: impl Into<Vec<u8>>) -> String {
    String::from_utf8(bytes.into()).unwrap()
}
