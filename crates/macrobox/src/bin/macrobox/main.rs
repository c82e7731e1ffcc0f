//! The one binary. It is the applet that its file name spells, else the applet
//! that its first argument spells, else the `macrobox` command itself.
//!
//! Build tools start an applet dozens of times a run, so nothing is set up
//! before the applet is found.

mod applets;
mod batch;
mod command;
mod cpp_profile;
mod doc;
mod install;
#[cfg(target_os = "linux")]
mod streams;

use std::env;
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut arguments = env::args_os();
    let program = arguments.next().unwrap_or_default();
    if let Some(applet) = Path::new(&program).file_name().and_then(applets::find) {
        return applet.start(&program, arguments);
    }
    if let Some(name) = arguments.next()
        && let Some(applet) = applets::find(&name)
    {
        return applet.start(&name, arguments);
    }
    command::run()
}
