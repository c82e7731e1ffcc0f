//! A whole dialect on the kernel: `${NAME}` substitution, in the spirit of `envsubst`.
//!
//! | Input | Becomes |
//! | --- | --- |
//! | `${NAME}` | The definition of `NAME`, which is read again; or else that variable of the environment |
//! | `${NAME=text}` | Nothing. It defines `NAME` |
//! | `${<FILE}` | The file's text, which is read in turn |
//! | `${!COMMAND}` | The command's output |
//! | `$$` | `$` |
//!
//! References nest. Nothing here knows of the sandbox, `--depfile`, `--explain`, the
//! profiler, encodings or JSON diagnostics, and all of them work:
//!
//! ```sh
//! echo '${who=world}Hello, ${who}' | cargo run --example envsubst -- --explain=1
//! ```

mod engine;
#[cfg(test)]
mod tests;

use std::process::ExitCode;

use macrobox_kernel::host::{Host, System};
use macrobox_kernel::message;
use macrobox_kernel::options::{
    self, ENVIRONMENT_VARIABLE, Item, Parser, Request, Row, Shared, UsageError,
};
use macrobox_kernel::run::{Invocation, Run, Setup};

use engine::Engine;

const PROGRAM: &[u8] = b"envsubst";

#[derive(Clone, Copy, PartialEq)]
enum Id {
    Include,
    Output,
    Help,
}

#[rustfmt::skip]
const TABLE: &[Row<Id>] = &[
    Row::new(Id::Include, "search FOLDER for files").short(b'I').required("FOLDER"),
    Row::new(Id::Output, "replace FILE with the result, on success").short(b'o').required("FILE"),
    Row::new(Id::Help, "print this help").long("help"),
];

#[derive(Default)]
struct Options {
    inputs: Vec<Vec<u8>>,
    include_path: Vec<Vec<u8>>,
    output: Option<Vec<u8>>,
    shared: Shared,
}

fn main() -> ExitCode {
    let arguments = std::env::args_os()
        .skip(1)
        .map(std::ffi::OsString::into_encoded_bytes);
    run(&Vec::from_iter(arguments), &System).into()
}

/// A dialect is a function from arguments and a host to an exit status.
fn run(arguments: &[Vec<u8>], host: &dyn Host) -> u8 {
    let request = parse(arguments, host).unwrap_or_else(|error| {
        Request::fail(error, |error| message!(PROGRAM, ": ", error.message, "\n"))
    });
    let invocation = Invocation {
        program: PROGRAM,
        arguments,
        host,
    };
    invocation.obey(request, |options| {
        let setup = Setup {
            program: PROGRAM,
            inputs: &options.inputs,
            include_path: &options.include_path,
            output: options.output.as_deref(),
            ..Setup::default()
        };
        let run = Run::start(host, &options.shared, &setup);
        match run.output() {
            Ok(output) => Engine::new(&run, &options, output).expand_inputs(),
            Err(error) => invocation.write_failed(&error),
        }
    })
}

/// The kernel's parser takes the shared options by itself.
fn parse(arguments: &[Vec<u8>], host: &dyn Host) -> Result<Request<Options>, UsageError> {
    let inherited = host.variable(ENVIRONMENT_VARIABLE).unwrap_or_default();
    let mut parser = Parser::new(TABLE, arguments, &inherited)?;
    let mut options = Options::default();
    for item in &mut parser {
        match item? {
            Item::Operand(name) => options.inputs.push(name.into()),
            Item::Option(Id::Include, folder) => options.include_path.extend(folder.map(Vec::from)),
            Item::Option(Id::Output, file) => options.output = file.map(Vec::from),
            Item::Option(Id::Help, _) => return Ok(Request::Print(options::help(TABLE).into())),
        }
    }
    if options.inputs.is_empty() {
        options.inputs.push(b"-".into());
    }
    options.shared = parser.into_shared();
    Ok(Request::Run(Box::new(options)))
}
