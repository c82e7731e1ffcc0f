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
use std::process::ExitCode;

use macrobox_kernel::host::os::name_in_messages;
use macrobox_kernel::host::path::program_name;

fn main() -> ExitCode {
    let mut arguments = env::args_os();
    let program = arguments.next().unwrap_or_default().into_encoded_bytes();
    let own_name = program_name(&program);
    if let Some(applet) = applets::find(&own_name) {
        return applet.start(&name_in_messages(&program), arguments);
    } else if *own_name == *cc::LINK_NAME.as_bytes() {
        return cc::run(arguments);
    } else if cc::names::is_gcc_or_clang(&own_name) {
        return cc::run_as_link(&own_name, arguments);
    }
    let name = arguments.next().unwrap_or_default().into_encoded_bytes();
    match applets::find(&name) {
        Some(applet) => applet.start(&name, arguments),
        None if name == cc::NAME.as_bytes() => cc::run(arguments),
        None => command::run(env::args_os()),
    }
}
