//! `macrobox-cc COMPILER ARGUMENT...`, and the links that are named as compilers.
//!
//! A job that only preprocesses is done here. Any other, and any in doubt, is handed over to the
//! compiler by `exec`. Our output is held back until the run has succeeded without a message;
//! if it has not, the job is handed over after all. So every message is the compiler's own.

mod caches;
mod host;
pub(crate) mod names;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Read, Write};
use std::process::{self, ExitCode};

use clap::{Arg, Command};
use macrobox_cpp::{CompilerCommand, Job, TargetName, is_launcher};
use macrobox_kernel::allocator;
use macrobox_kernel::host::path::{base_name, folder_of, split_list};
use macrobox_kernel::host::{Host, System, os};
use macrobox_kernel::installed::{Program, is_macrobox, log_handover, programs_named};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::output::CLOSED_PIPE;

use host::HoldingHost;

pub(crate) const NAME: &str = "cc";
pub(crate) const LINK_NAME: &str = "macrobox-cc";

/// A shell's statuses for a command that is missing, and for one that cannot be started.
const NOT_FOUND: u8 = 127;
const NOT_STARTED: u8 = 126;

/// For the help alone: [`run`] takes the arguments before clap could read a compiler's options as its own.
pub(crate) fn definition() -> Command {
    let command = Arg::new("compiler")
        .value_name("COMPILER")
        .required(true)
        .num_args(1..)
        .trailing_var_arg(true)
        .help("A GCC or Clang, and its arguments");
    Command::new(NAME)
        .about("Stand in front of a compiler: do its -E, -M and -MM jobs, and hand it the rest")
        .after_help("A link named macrobox-cc is this command. MACROBOX_LOG=FILE gets a line for each job\nthat is handed over, with the reason.")
        .arg(command)
}

/// `macrobox-cc`. Without a compiler as the first argument, it prints its usage.
pub(crate) fn run(mut arguments: impl Iterator<Item = OsString>) -> ExitCode {
    match arguments.next() {
        Some(name) if !name.as_encoded_bytes().starts_with(b"-") => {
            stand_for(name.as_encoded_bytes(), arguments, false)
        }
        option => crate::command::run(["macrobox".into(), NAME.into()].into_iter().chain(option)),
    }
}

/// Acts as the compiler that a link of this `name` stands for.
pub(crate) fn run_as_link(name: &[u8], arguments: impl Iterator<Item = OsString>) -> ExitCode {
    stand_for(name, arguments, true)
}

fn stand_for(name: &[u8], arguments: impl Iterator<Item = OsString>, is_link: bool) -> ExitCode {
    let arguments = arguments.map(OsString::into_encoded_bytes).collect();
    let status = match Call::new(name, arguments, is_link) {
        None => fail(name, "no such compiler", NOT_FOUND),
        Some(call) if call.passes_link && caches::is_preprocessing_for_cache(&call) => {
            caches::preprocess_with_mark(&call)
        }
        Some(call) => call.preprocess().unwrap_or_else(|why| {
            os::hand_over(&mut call.hand_over(&why))
                .unwrap_or_else(|error| fail(&call.compiler.path, &reason(&error), NOT_STARTED))
        }),
    };
    status.into()
}

fn fail(subject: &[u8], problem: &str, status: u8) -> u8 {
    // If standard error fails too, the status is all that is left to tell.
    let _ = io::stderr().write_all(&message!(LINK_NAME, ": ", subject, ": ", problem, "\n"));
    status
}

/// A command line, and the compiler that it is meant for.
struct Call {
    compiler: Program,
    /// The compiler's `argv[0]`, by which it finds its parts.
    name: Vec<u8>,
    arguments: Vec<Vec<u8>>,
    /// Whether the caller took a link to macrobox for the compiler.
    passes_link: bool,
}

impl Call {
    /// A link to macrobox stands for the next program of its name on `PATH`, and never for an
    /// earlier one: that may be a launcher, such as ccache, which has just started us.
    fn new(name: &[u8], arguments: Vec<Vec<u8>>, is_link: bool) -> Option<Self> {
        let is_ours = |program: &Program| is_macrobox(program, &System);
        let first = programs_named(name, &System).next()?;
        let (compiler, name, passes_link) = if is_link || is_ours(&first) {
            let programs: Vec<_> = programs_named(base_name(name), &System).collect();
            let after_link = programs.iter().position(is_ours).unwrap_or(0);
            let next = programs
                .into_iter()
                .skip(after_link)
                .find(|it| !is_ours(it))?;
            (next.clone(), next.path, true)
        } else {
            (first, name.to_vec(), false)
        };
        Some(Self {
            compiler,
            name,
            arguments,
            passes_link,
        })
    }

    /// The exit status if the job is done, or else the reason to hand it over.
    fn preprocess(&self) -> Result<u8, Vec<u8>> {
        self.check()?;
        allocator::prefer_huge_pages();
        let command = CompilerCommand {
            program: &self.compiler.path,
            arguments: &self.arguments,
            target: Some(&TargetName::Compiler(self.compiler.path.clone())),
            source: None,
        };
        let host = HoldingHost::default();
        let status = Job::of_build(command, &host)?.run(&host);
        if status != 0 || host.has_messages() {
            return Err("the compiler is to give its own messages".into());
        }
        Ok(match host.release() {
            Ok(()) => 0,
            Err(error) if error.kind() == ErrorKind::BrokenPipe => CLOSED_PIPE,
            Err(error) => fail(b"write error", &reason(&error), 1),
        })
    }

    /// The reasons to hand over that need no reading of the options. Most jobs end here.
    fn check(&self) -> Result<(), &'static str> {
        let may_preprocess =
            |word: &Vec<u8>| matches!(&word[..], b"-E" | b"-M" | b"-MM" | [b'@', ..]);
        if !self.arguments.iter().any(may_preprocess) {
            return Err("it does not only preprocess");
        }
        // A script may pick its compiler or its flags anew each time, which no kept answer would notice.
        let mut start = [0; 2];
        let is_read = (System.open(&self.compiler.real_path))
            .and_then(|mut file| file.read_exact(&mut start));
        if is_read.is_err() || start == *b"#!" || !names::is_gcc_or_clang(&self.compiler.real_path)
        {
            return Err("the program is not a compiler itself");
        }
        Ok(())
    }

    /// The compiler's command, after a line in the log.
    fn hand_over(&self, why: &[u8]) -> process::Command {
        log_handover(
            &System,
            why,
            &[std::slice::from_ref(&self.name), &self.arguments[..]].concat(),
        );
        let mut command = process::Command::new(os::native(&self.compiler.path));
        os::call_by_name(&mut command, &self.name);
        command.args(self.arguments.iter().map(|word| os::native(word)));
        if self.passes_link && is_launcher(&self.compiler.real_path) {
            command.env("PATH", os::native(&self.path_without_links()));
        }
        command
    }

    /// A launcher looks for its compiler from the start of `PATH`, and must not find our link again.
    fn path_without_links(&self) -> Vec<u8> {
        let links =
            programs_named(base_name(&self.name), &System).filter(|it| is_macrobox(it, &System));
        let identity = |folder: &[u8]| {
            System
                .status(&message!(folder, if folder.is_empty() { "." } else { "" }))
                .ok()
                .map(|it| it.identity)
        };
        let ours: Vec<_> = links.map(|link| identity(folder_of(&link.path))).collect();
        let path = System.variable("PATH").unwrap_or_default();
        let others = split_list(&path).filter(|folder| !ours.contains(&identity(folder)));
        others.collect::<Vec<_>>().join(&os::LIST_SEPARATOR)
    }
}
