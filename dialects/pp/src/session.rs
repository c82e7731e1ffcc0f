//! One run: the options in order, then `-c`, then the files, then the dump.

use std::io::{self, Cursor};

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::{base_name, has_folder};
use macrobox_kernel::message;
use macrobox_kernel::native::Native;
use macrobox_kernel::options::{ENVIRONMENT_VARIABLE, Request};
use macrobox_kernel::place::Place;
use macrobox_kernel::run::{Invocation, Run, Setup};

use crate::dump::dump;
use crate::error::{Result, Stop, error, error_because, spelled, write_failure, write_whole};
use crate::machine::{Inclusion, Machine, Sink, Treatment, flush};
use crate::options::{self, Action, Options};
use crate::state::State;

/// Runs pp as `program`, which is how messages name it, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    run_with(program, arguments, host, &[])
}

/// Like [`run`], with functions that are written in Rust. A result is text, and is
/// not read again; an `Err` stops the run as any error does.
pub fn run_with(
    program: &[u8],
    arguments: &[Vec<u8>],
    host: &mut dyn Host,
    natives: &[Native],
) -> u8 {
    let host = &*host;
    let program = base_name(program);
    let environment = host.variable(ENVIRONMENT_VARIABLE).unwrap_or_default();
    let request = options::parse(arguments, &environment).unwrap_or_else(|error| {
        Request::fail(error, |error| {
            let help = error.help.as_deref().unwrap_or(b"see --help");
            message!(program, ": error: ", error.message, "; ", help, "\n")
        })
    });
    let invocation = Invocation {
        program,
        arguments,
        host,
    };
    invocation.obey(request, |options| start(program, &options, host, natives))
}

fn start(program: &[u8], options: &Options, host: &dyn Host, natives: &[Native]) -> u8 {
    let (mut folders, mut named_files) = (Vec::new(), Vec::new());
    for action in &options.actions {
        match *action {
            Action::AddFolder(folder) if folder != b"-" => folders.push(folder.to_vec()),
            Action::Read(name) => named_files.push(name.to_vec()),
            _ => {}
        }
    }
    let setup = Setup {
        program,
        inputs: &options.inputs,
        include_path: &folders,
        named_files: &named_files,
        output: options.output,
        ..Setup::default()
    };
    let run = Run::start(host, &options.shared, &setup);
    let state = State::new(&run, program, natives);
    let mut machine = match run.output() {
        Ok(output) => Machine::new(state, output),
        Err(cause) => {
            let stop = write_failure(options.output.unwrap_or(b"standard output"), &cause);
            stop.report(&state, &[]);
            return stop.status;
        }
    };
    let status = process(&mut machine, options).map_or_else(
        |mut stop| {
            machine.report(&mut stop);
            stop.status
        },
        |()| 0,
    );
    run.finish(&mut machine.writer.output, status)
}

fn process(machine: &mut Machine, options: &Options) -> Result {
    for &action in &options.actions {
        act(machine, action, options)?;
    }
    machine.state.search_path.ends_in_current_folder = true;
    if options.discards_output {
        machine.writer.sink = Sink::Nowhere;
    }
    for command in &options.commands {
        machine.read(Inclusion {
            name: b"<command line>".to_vec(),
            reader: Box::new(Cursor::new(command.to_vec())),
            treatment: Treatment {
                is_argument: true,
                ..Treatment::default()
            },
        })?;
    }
    for name in &options.inputs {
        machine.read(open_input(machine.state.run.host(), name)?)?;
    }
    flush(&mut machine.writer.output)?;
    let Some(language) = options.dump else {
        return Ok(());
    };
    let text = dump(&machine.state.scopes, language, |name| {
        let text = message!(
            spelled(name),
            " is left out of the dump, since a shell would run its value"
        );
        machine.state.warn(Place::default(), &text, name);
    })?;
    write_whole(machine.state.run.host().stdout(), b"standard output", &text)
}

fn act(machine: &mut Machine, action: Action, options: &Options) -> Result {
    let State {
        run,
        scopes,
        search_path,
        settings,
        ..
    } = &mut machine.state;
    match action {
        Action::AddFolder(folder) => search_path.add(folder, run.budget()),
        Action::Define(name, value) => {
            let symbol = scopes.definable(name)?;
            scopes.define_text(symbol, value, Place::default())?;
        }
        Action::Undefine(name) => scopes.undefine(name)?,
        Action::Read(name) => read_silently(machine, name)?,
        Action::PassSccsMark(passes) => settings.passes_sccs_mark = passes,
        Action::LimitRecursion(limit) => settings.recursion_limit = limit,
        Action::ShowCommands(shows) => settings.shows_commands = shows,
        Action::SkipCommands => settings.skips_commands = true,
        Action::ForgiveCommands => settings.forgives_commands = true,
        Action::Debug(level) => settings.debug_level = level,
        Action::RequireLegalNames => scopes.legal_names_only = true,
        Action::ImportEnvironment if options.shared.sandbox => {
            return Err(error("-E cannot import the environment into the sandbox"));
        }
        Action::ImportEnvironment => settings.imports_environment = true,
    }
    Ok(())
}

fn read_silently(machine: &mut Machine, name: &[u8]) -> Result {
    let (name, reader) = machine.state.find(name).map_err(|cause| {
        let complaint = cannot_open(name, &cause);
        if has_folder(name) {
            complaint
        } else {
            complaint.help(message!(
                "-i looks in the current directory only for ./",
                name
            ))
        }
    })?;
    let treatment = Treatment {
        is_silent: true,
        ..Treatment::default()
    };
    machine.read(Inclusion {
        name,
        reader,
        treatment,
    })
}

fn open_input(host: &dyn Host, name: &[u8]) -> Result<Inclusion> {
    let is_stdin = name == b"-";
    let (name, reader) = if is_stdin {
        (&b"stdin"[..], host.stdin())
    } else {
        (name, host.open(name))
    };
    Ok(Inclusion {
        name: name.to_vec(),
        reader: reader.map_err(|cause| cannot_open(name, &cause))?,
        treatment: Treatment {
            is_interactive: is_stdin,
            ..Treatment::default()
        },
    })
}

fn cannot_open(name: &[u8], cause: &io::Error) -> Box<Stop> {
    error_because(message!("cannot open ", name), cause)
}
