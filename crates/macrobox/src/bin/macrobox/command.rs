//! The `macrobox` command itself: what is left when no applet is named.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use macrobox_kernel::message::reason;

use crate::applets::{self, APPLETS, AUTOTOOLS};
use crate::doc::{Interface, completions, man};
use crate::install::install;
use crate::{batch, cc, cpp_profile};

const HELP: &str = "help";

pub(crate) fn run(arguments: impl Iterator<Item = OsString>) -> ExitCode {
    let matches = match definition().try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(answer) => return print(&answer),
    };
    let outcome = match matches.subcommand() {
        Some((batch::NAME, matches)) => return batch::run(matches),
        Some((cc::NAME, _)) => Err("name the compiler first; see 'macrobox cc --help'".into()),
        Some((cpp_profile::NAME, matches)) => cpp_profile::run(matches),
        Some((HELP, matches)) => {
            help(matches.get_one::<String>("name")).and_then(|text| write(&text))
        }
        Some((man::NAME, matches)) => write(&man::page(&subject(matches))),
        Some((completions::NAME, matches)) => {
            write(&completions::script(matches, &subject(matches)))
        }
        _ => match matches.get_one::<PathBuf>("install") {
            Some(_) if matches.get_flag("autotools") && AUTOTOOLS.is_empty() => {
                Err("--autotools needs a Unix system, as Autoconf does".into())
            }
            Some(directory) => {
                install(directory, &link_names(&matches)).map_err(|error| error.to_string())
            }
            None => Err("name an applet or an option; see 'macrobox --help'".into()),
        },
    };
    outcome.map_or_else(|message| fail(&message), |()| ExitCode::SUCCESS)
}

/// The applets are subcommands only for the sake of the help: `main` has
/// started them before their arguments could get here.
fn definition() -> Command {
    let install = Arg::new("install")
        .long("install")
        .value_name("DIR")
        .value_parser(value_parser!(PathBuf))
        .help("Create DIR, and in it a link to this binary for each applet");
    let autotools = Arg::new("autotools")
        .long("autotools")
        .action(ArgAction::SetTrue)
        .requires("install")
        .help("Add autoreconf, aclocal, autoconf, autoheader and autom4te");
    let compilers = Arg::new("compilers")
        .long("compilers")
        .action(ArgAction::SetTrue)
        .requires("install")
        .help("Add macrobox-cc, and a link for each compiler on PATH");
    Command::new("macrobox")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .override_usage("macrobox APPLET [ARGUMENT]...\n       macrobox COMMAND [ARGUMENT]...\n       macrobox --install DIR [OPTION]...")
        .after_help("Run through a link that has an applet's name, macrobox is that applet.\nFor the options of an applet or a command, run 'macrobox help NAME'.")
        .arg(install)
        .arg(autotools)
        .arg(compilers)
        .arg_required_else_help(true)
        .args_conflicts_with_subcommands(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading("Applets and commands")
        .subcommands(applets::all().map(|applet| Command::new(applet.name).about(applet.summary)))
        .subcommand(batch::definition())
        .subcommand(cc::definition())
        .subcommand(cpp_profile::definition())
        .subcommand(help_definition())
        .subcommand(man::definition().arg(subject_argument()))
        .subcommand(completions::definition().arg(subject_argument()))
}

/// The links that `--install` is to make.
fn link_names(matches: &ArgMatches) -> Vec<OsString> {
    let file_name = |name: &str| OsString::from(format!("{name}{EXE_SUFFIX}"));
    let mut names: Vec<_> = APPLETS.iter().map(|it| file_name(it.name)).collect();
    if matches.get_flag("autotools") {
        names.extend(AUTOTOOLS.iter().map(|it| file_name(it.name)));
    }
    if matches.get_flag("compilers") {
        names.push(file_name(cc::LINK_NAME));
        names.extend(cc::names::on_path());
    }
    names
}

fn help_definition() -> Command {
    let name = Arg::new("name")
        .value_name("NAME")
        .help("An applet or a command");
    Command::new(HELP)
        .about("Print the options of an applet or a command")
        .arg(name)
}

fn help(name: Option<&String>) -> Result<String, String> {
    let mut command = definition();
    command.build();
    let Some(name) = name else {
        return Ok(command.render_long_help().to_string());
    };
    if let Some(applet) = applets::find(name.as_ref()) {
        return Ok(format!(
            "{}\nFor the whole manual, run 'macrobox manual {name} | man -l -'.\n",
            applet.help()
        ));
    }
    match command.find_subcommand_mut(name) {
        Some(command) => Ok(command.render_long_help().to_string()),
        None => Err(format!(
            "there is no applet or command '{name}'; see 'macrobox help'"
        )),
    }
}

fn subject_argument() -> Arg {
    Arg::new("applet")
        .value_name("APPLET")
        .value_parser(Vec::from_iter(applets::all().map(|applet| applet.name)))
        .help("The applet to describe, in place of macrobox itself")
}

/// What a man page or a completion script is to be about.
fn subject(matches: &ArgMatches) -> Interface {
    let name = matches.get_one::<String>("applet");
    match name.and_then(|name| applets::find(name.as_ref())) {
        Some(applet) => Interface::of_applet(applet),
        None => Interface::of_command(&mut definition()),
    }
}

/// Prints the help, the version or a usage error: clap calls them all errors.
fn print(answer: &clap::Error) -> ExitCode {
    let status = u8::try_from(answer.exit_code()).map_or(ExitCode::FAILURE, ExitCode::from);
    after_writing(answer.print()).map_or_else(|message| fail(&message), |()| status)
}

/// Writes to standard output. The error is a whole message.
pub(crate) fn write(text: &str) -> Result<(), String> {
    after_writing(io::stdout().write_all(text.as_bytes()))
}

fn after_writing(result: io::Result<()>) -> Result<(), String> {
    match result {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("write error: {}", reason(&error)))
        }
        _ => Ok(()),
    }
}

fn fail(message: &str) -> ExitCode {
    // If standard error fails too, the status is all that is left to tell.
    let _ = writeln!(io::stderr(), "macrobox: {message}");
    ExitCode::FAILURE
}
