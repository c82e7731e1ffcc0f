//! The `macrobox` command itself: what is left when no applet is named.

use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Arg, Command, value_parser};

use crate::applets::APPLETS;
use crate::cpp_profile;
use crate::install::install;

pub(crate) fn run() -> ExitCode {
    let matches = match definition().try_get_matches() {
        Ok(matches) => matches,
        Err(answer) => return print(&answer),
    };
    if let Some(matches) = matches.subcommand_matches(cpp_profile::NAME) {
        return cpp_profile::run(matches).map_or_else(|error| fail(&error), |()| ExitCode::SUCCESS);
    }
    match matches
        .get_one::<PathBuf>("install")
        .map(|directory| install(directory))
    {
        Some(Ok(())) => ExitCode::SUCCESS,
        Some(Err(error)) => fail(&error.to_string()),
        None => fail("name an applet or an option; see 'macrobox --help'"),
    }
}

/// The applets are subcommands only for the sake of the help: `main` has
/// started them before their arguments could get here.
fn definition() -> Command {
    let install = Arg::new("install")
        .long("install")
        .value_name("DIR")
        .value_parser(value_parser!(PathBuf))
        .help("Create DIR, and in it a link to this binary for each applet");
    Command::new("macrobox")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .override_usage("macrobox APPLET [ARGUMENT]...\n       macrobox --install DIR\n       macrobox cpp-profile [--default | -o FILE] COMPILER [ARGUMENT]...")
        .after_help("Run through a link that has an applet's name, macrobox is that applet.\nFor an applet's options, run 'macrobox APPLET --help'.")
        .arg(install)
        .arg_required_else_help(true)
        .args_conflicts_with_subcommands(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading("Applets and commands")
        .subcommands(APPLETS.iter().map(|applet| Command::new(applet.name).about(applet.summary)))
        .subcommand(cpp_profile::definition())
}

/// Prints the help, the version or a usage error: clap calls them all errors.
fn print(answer: &clap::Error) -> ExitCode {
    match answer.print() {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            fail(&format!("write error: {error}"))
        }
        _ => u8::try_from(answer.exit_code()).map_or(ExitCode::FAILURE, ExitCode::from),
    }
}

fn fail(message: &str) -> ExitCode {
    // If standard error fails too, the status is all that is left to tell.
    let _ = writeln!(io::stderr(), "macrobox: {message}");
    ExitCode::FAILURE
}
