//! One run of m4, in this process, and all that came of it.

use std::collections::BTreeSet;

use macrobox_kernel::message;
use macrobox_kernel::options::Shared;
use macrobox_kernel::run::Invocation;
use macrobox_m4::TracedCall;

use super::request::Request;
use crate::handover::m4_command;
use crate::job::{Job, Result};
use crate::workspace::{Dependency, M4Host, command_line};

/// The options that the installed autom4te gives m4 too.
const M4_OPTIONS: [&str; 4] = [
    "--nesting-limit=1024",
    "--gnu",
    "--fatal-warnings",
    "--debug=aflq",
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Expansion {
    /// As m4 wrote it, with quadrigraphs.
    pub(super) output: Vec<u8>,
    /// The macros that were traced.
    pub(super) traced: BTreeSet<Vec<u8>>,
    pub(super) calls: Vec<TracedCall>,
    pub(super) dependencies: Vec<Dependency>,
    pub(super) ran_commands: bool,
    /// Whether an input cannot be read again, so that the run must not be cached.
    pub(super) read_a_stream: bool,
}

impl Expansion {
    /// Runs m4, and keeps the calls of the macros `traced`.
    pub(super) fn trace(job: &Job, request: &Request, traced: BTreeSet<Vec<u8>>) -> Result<Self> {
        let options = Vec::from_iter(traced.iter().map(|name| message!("--trace=", name)));
        let mut shared = job.shared.clone();
        if shared.depfile.is_some() && shared.dep_targets.is_empty() && request.output() != b"-" {
            shared.dep_targets.push(request.output().to_vec());
        }
        let expansion = Self::run(job, request, &options, &shared)?;
        Ok(Self {
            traced,
            ..expansion
        })
    }

    pub(super) fn run(
        job: &Job,
        request: &Request,
        options: &[Vec<u8>],
        shared: &Shared,
    ) -> Result<Self> {
        let command = m4_arguments(job, request, options);
        let (program, arguments) = (&command[0], &command[1..]);
        job.narrate(|| message!("running: ", command_line(program, arguments)));
        let host = M4Host::new(&job.workspace);
        let invocation = Invocation {
            program,
            arguments,
            host: &host,
        };
        let (status, calls) = macrobox_m4::run_traced(invocation, shared);
        job.check_status(program, status)?;
        Ok(Self {
            output: host.output.take(),
            traced: BTreeSet::new(),
            calls,
            dependencies: host.dependencies.take(),
            ran_commands: host.ran_commands.get(),
            read_a_stream: host.read_a_stream.get(),
        })
    }

    pub(super) fn calls_of(&self, name: &str) -> impl Iterator<Item = &TracedCall> {
        (self.calls.iter()).filter(move |call| call.name == name.as_bytes())
    }

    pub(super) fn files_read(&self) -> impl DoubleEndedIterator<Item = &[u8]> {
        let read = self.dependencies.iter().filter(|it| it.found.is_some());
        read.map(|it| it.path.as_slice())
    }
}

/// m4's command line, from its name on, with `options` before the files.
pub(super) fn m4_arguments(job: &Job, request: &Request, options: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let mut words = m4_command(&job.workspace).unwrap_or_else(|| vec!["m4".into()]);
    words.extend(M4_OPTIONS.map(Vec::from));
    words.extend(
        request
            .include_path
            .iter()
            .map(|folder| message!("--include=", folder)),
    );
    words.extend_from_slice(options);
    if let Some(frozen) = &request.frozen {
        words.push(message!("--reload-state=", frozen));
        // m4sugar takes this macro for the mark of an m4 later than 1.4.
        words.push("--undefine=__m4_version__".into());
    }
    words.push("--".into());
    words.extend_from_slice(&request.inputs);
    if request.inputs.is_empty() {
        words.push("/dev/null".into());
    }
    words
}
