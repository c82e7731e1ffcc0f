//! The one binary. It is the applet or the compiler that its file name spells, else the
//! applet that its first argument spells, else the `macrobox` command itself.
//!
//! Build tools start an applet dozens of times a run, so nothing is set up
//! before the applet is found.

mod applets;
mod batch;
mod cc;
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
    let file_name = Path::new(&program).file_name().unwrap_or_default();
    if let Some(applet) = applets::find(file_name) {
        return applet.start(&program, arguments);
    } else if file_name == cc::LINK_NAME {
        return cc::run(arguments);
    } else if cc::names::is_gcc_or_clang(file_name.as_encoded_bytes()) {
        return cc::run_as_link(file_name, arguments);
    }
    let name = arguments.next().unwrap_or_default();
    match applets::find(&name) {
        Some(applet) => applet.start(&name, arguments),
        None if name == cc::NAME => cc::run(arguments),
        None => command::run(env::args_os()),
    }
}
