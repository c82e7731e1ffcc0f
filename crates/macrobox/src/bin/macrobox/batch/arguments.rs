//! The command line of `macrobox batch`.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{self, PathBuf};
use std::thread;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use macrobox_kernel::host::{Host, System};
use macrobox_kernel::message;
use macrobox_kernel::options::ENVIRONMENT_VARIABLE;

use super::NAME;
use super::scan::ScanFormat;

pub(super) struct Settings {
    pub(super) database: PathBuf,
    pub(super) jobs: usize,
    pub(super) is_deps_only: bool,
    /// Absolute.
    pub(super) output_folder: Option<Vec<u8>>,
    /// The format of one file for the whole project, which goes to `scan_file` or to standard output.
    pub(super) scan: Option<ScanFormat>,
    pub(super) scan_file: Option<Vec<u8>>,
    pub(super) trusted: Vec<Vec<u8>>,
    /// The shared options that the command line adds to `MACROBOX_OPTIONS`.
    pub(super) shared: Vec<Vec<u8>>,
}

pub(crate) fn definition() -> Command {
    let option = |name: &'static str, value: &'static str, help: &'static str| {
        Arg::new(name)
            .long(name)
            .value_name(value)
            .value_parser(value_parser!(OsString))
            .help(help)
    };
    let database = Arg::new("database")
        .value_name("DATABASE")
        .value_parser(value_parser!(PathBuf))
        .required(true)
        .help("A compile_commands.json, or the folder that has one");
    let deps_only = Arg::new("deps-only")
        .long("deps-only")
        .action(ArgAction::SetTrue)
        .help("Write rules for make as .d, in place of text as .i");
    Command::new(NAME)
        .about("Preprocess each file of a compile_commands.json, beside its object file")
        .args([
            database,
            option(
                "jobs",
                "N",
                "Work on N files at once (default: one for each core)",
            )
            .short('j')
            .value_parser(|text: &str| {
                text.parse::<NonZeroUsize>().or(Err("give a number from 1"))
            }),
            option(
                "output-dir",
                "DIR",
                "Write the results beneath DIR, not beside the object files",
            )
            .value_parser(value_parser!(PathBuf)),
            deps_only,
            option(
                "format",
                "FORMAT",
                "With --deps-only, write one file for the whole project",
            )
            .value_parser(["json", "p1689"])
            .requires("deps-only")
            .conflicts_with("output-dir"),
            option(
                "output",
                "FILE",
                "Write that file to FILE, not to standard output",
            )
            .short('o')
            .requires("format"),
            option(
                "trust-compiler",
                "GLOB",
                "Ask the compilers that match GLOB, although they are not those on PATH",
            )
            .action(ArgAction::Append),
            option("diagnostics", "FORMAT", "The form of messages")
                .value_parser(["plain", "rich", "json"]),
        ])
}

impl Settings {
    /// `MACROBOX_OPTIONS` as each entry sees it.
    pub(super) fn shared_options(&self) -> Vec<u8> {
        let inherited = System.variable(ENVIRONMENT_VARIABLE);
        Vec::from_iter(inherited.into_iter().chain(self.shared.clone())).join(&b' ')
    }

    pub(super) fn new(matches: &ArgMatches) -> Self {
        let words = |name| {
            matches
                .get_many::<OsString>(name)
                .into_iter()
                .flatten()
                .map(|word| word.clone().into_encoded_bytes())
        };
        let choice = |name| matches.get_one::<String>(name).map(String::as_str);
        let folder = matches
            .get_one::<PathBuf>("output-dir")
            .map(|path| path::absolute(path).unwrap_or(path.clone()));
        Self {
            database: matches.get_one("database").cloned().unwrap_or_default(),
            jobs: (matches.get_one("jobs").copied())
                .or_else(|| thread::available_parallelism().ok())
                .map_or(1, NonZeroUsize::get),
            is_deps_only: matches.get_flag("deps-only"),
            output_folder: folder.map(|path| path.into_os_string().into_encoded_bytes()),
            scan: choice("format").map(|name| {
                if name == "json" {
                    ScanFormat::Json
                } else {
                    ScanFormat::P1689
                }
            }),
            scan_file: words("output").next(),
            trusted: words("trust-compiler").collect(),
            shared: Vec::from_iter(
                choice("diagnostics").map(|format| message!("--diagnostics=", format)),
            ),
        }
    }
}
