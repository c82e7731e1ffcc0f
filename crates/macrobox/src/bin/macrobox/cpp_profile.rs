//! `macrobox cpp-profile`: questions a compiler, and saves its answers as a target for cpp.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use macrobox_cpp::profiles::{ASKING_ENVIRONMENT, default_profile_path};
use macrobox_cpp_probe::{self as probe, Compiler, Reply};
use macrobox_kernel::host::path::has_folder;
use macrobox_kernel::host::{Host, ProgramCall, System, os};
use macrobox_kernel::message::reason;
use tempfile::TempDir;

use crate::command;

pub(crate) const NAME: &str = "cpp-profile";

pub(crate) fn definition() -> Command {
    let output = Arg::new("output")
        .short('o')
        .long("output")
        .value_name("FILE")
        .value_parser(value_parser!(PathBuf))
        .help("Write to FILE, not to standard output");
    let default = Arg::new("default")
        .long("default")
        .action(ArgAction::SetTrue)
        .conflicts_with("output")
        .help("Save it in the configuration folder, where cpp finds it unasked");
    let compiler = Arg::new("compiler")
        .value_name("COMPILER")
        .value_parser(value_parser!(OsString))
        .required(true)
        .num_args(1..)
        .trailing_var_arg(true)
        .help("A GCC or Clang, and any arguments that it always needs");
    Command::new(NAME)
        .about("Describe a compiler as a target for 'cpp --target-profile=FILE'")
        .args([output, default, compiler])
}

/// The error is a whole message.
pub(crate) fn run(matches: &ArgMatches) -> Result<(), String> {
    let words: Vec<_> = matches
        .get_many::<OsString>("compiler")
        .into_iter()
        .flatten()
        .collect();
    let (name, arguments) = words.split_first().ok_or("name a compiler")?;
    let destination = match matches.get_flag("default") {
        true => Some(default_path()?),
        false => matches.get_one::<PathBuf>("output").cloned(),
    };
    let progress = |step: &str| _ = writeln!(io::stderr(), "macrobox: {step}");
    let profile = Program::new(name, arguments)
        .and_then(|program| probe::profile(&program, &progress))
        .map_err(|error| complaint(name, &error))?;
    match destination {
        Some(path) => (System.write_file(path.as_os_str().as_encoded_bytes(), profile.as_bytes()))
            .map_err(|error| complaint(path.as_os_str(), &error)),
        None => command::write(&profile),
    }
}

/// Creates the folder too.
fn default_path() -> Result<PathBuf, String> {
    let path = default_profile_path(&System).ok_or("neither XDG_CONFIG_HOME nor HOME is set")?;
    let path = PathBuf::from(&os::native(&path));
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder).map_err(|error| complaint(folder.as_os_str(), &error))?;
    Ok(path)
}

fn complaint(subject: &OsStr, error: &io::Error) -> String {
    format!("{}: {}", subject.display(), reason(error))
}

/// A compiler on this system.
struct Program<'a> {
    path: PathBuf,
    arguments: &'a [&'a OsString],
    /// Some flags make a compiler leave files behind.
    folder: TempDir,
}

impl<'a> Program<'a> {
    fn new(name: &OsStr, arguments: &'a [&'a OsString]) -> io::Result<Self> {
        let is_path = has_folder(name.as_encoded_bytes());
        Ok(Program {
            path: if is_path {
                path::absolute(name)?
            } else {
                name.into()
            },
            arguments,
            folder: TempDir::new()?,
        })
    }

    fn part(&self, name: &str) -> Option<PathBuf> {
        let reply = self.run(&[format!("-print-prog-name={name}")], b"").ok()?;
        Some(PathBuf::from(reply.stdout.trim_end())).filter(|path| path.is_absolute())
    }
}

impl Compiler for Program<'_> {
    fn run(&self, arguments: &[String], input: &[u8]) -> io::Result<Reply> {
        let given = self.arguments.iter().map(|word| word.as_encoded_bytes());
        let arguments: Vec<_> = given
            .chain(arguments.iter().map(String::as_bytes))
            .map(Vec::from)
            .collect();
        let output = System.execute(&ProgramCall {
            program: self.path.as_os_str().as_encoded_bytes(),
            arguments: &arguments,
            input,
            variables: ASKING_ENVIRONMENT,
            directory: Some(self.folder.path().as_os_str().as_encoded_bytes()),
        })?;
        Ok(Reply {
            succeeded: output.succeeded(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        })
    }

    fn programs(&self) -> Vec<Vec<u8>> {
        let clang = self.part("clang");
        let library = clang.as_deref().and_then(clang_library);
        let parts = [self.part("cc1"), self.part("cc1plus"), clang, library];
        parts
            .iter()
            .flatten()
            .filter_map(|path| fs::read(path).ok())
            .collect()
    }
}

/// Where distributions put most of Clang.
fn clang_library(program: &Path) -> Option<PathBuf> {
    let root = fs::canonicalize(program)
        .ok()?
        .ancestors()
        .nth(2)?
        .to_owned();
    let entries = ["lib", "lib64"]
        .iter()
        .filter_map(|folder| fs::read_dir(root.join(folder)).ok());
    let mut paths = entries.flatten().flatten();
    paths
        .find(|entry| {
            entry
                .file_name()
                .as_encoded_bytes()
                .starts_with(b"libclang-cpp.so")
        })
        .map(|entry| entry.path())
}
