//! One run: the options in order, the wrapped text, and the diversions.

use std::{io, mem};

use macrobox_kernel::diagnostics::{Diagnostic, Severity};
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::native::Native;
use macrobox_kernel::options::{Request, Shared};
use macrobox_kernel::output::LineSync;
use macrobox_kernel::place::Place;
use macrobox_kernel::run::{Invocation, Run, Setup};
use macrobox_kernel::text::Expansion;

use crate::builtins;
use crate::diagnostics::{Halt, Result};
use crate::engine::Engine;
use crate::frozen;
use crate::options::{self, Action, Family, Options, Parsed, plain_warnings};
use crate::state::State;
use crate::state::trace::{Asker, Flags, TracedCall};

/// Runs m4 as `program`, which is how messages name it, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    run_with(program, arguments, host, &[])
}

/// Runs m4 like [`run`], with closures among the built-ins. A closure's results are rescanned.
pub fn run_with(
    program: &[u8],
    arguments: &[Vec<u8>],
    host: &mut dyn Host,
    natives: &[Native],
) -> u8 {
    obey(
        Invocation {
            program,
            arguments,
            host,
        },
        Family::Gnu,
        natives,
    )
}

/// Runs m4 like [`run`], in the BSD flavour unless `--flavor` says otherwise.
pub fn run_bsd(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    obey(
        Invocation {
            program,
            arguments,
            host,
        },
        Family::Bsd,
        &[],
    )
}

/// Runs GNU m4 as a part of another program, such as autom4te. The calls of traced macros come
/// back as data beside the exit status, and `shared` takes the place of the shared options.
pub fn run_traced(invocation: Invocation, shared: &Shared) -> (u8, Vec<TracedCall>) {
    let Invocation {
        program,
        arguments,
        host,
    } = invocation;
    let Parsed { warnings, request } =
        options::parse(Family::Gnu, program, arguments, &|name| host.variable(name));
    let mut calls = Vec::new();
    let status = invocation.obey(request, |mut options| {
        options.shared = shared.clone();
        start(invocation, &options, &warnings, &[], Some(&mut calls))
            .unwrap_or_else(|error| invocation.write_failed(&error))
    });
    (status, calls)
}

fn obey(invocation: Invocation, family: Family, natives: &[Native]) -> u8 {
    let Invocation {
        program,
        arguments,
        host,
    } = invocation;
    let Parsed { warnings, request } =
        options::parse(family, program, arguments, &|name| host.variable(name));
    if let Request::Print(_) = request
        && let Err(error) = host.stderr().write_all(&plain_warnings(program, &warnings))
    {
        return invocation.write_failed(&error);
    }
    invocation.obey(request, |options| {
        start(invocation, &options, &warnings, natives, None)
            .unwrap_or_else(|error| invocation.write_failed(&error))
    })
}

fn start(
    Invocation { program, host, .. }: Invocation,
    options: &Options,
    warnings: &[&str],
    natives: &[Native],
    traced_calls: Option<&mut Vec<TracedCall>>,
) -> io::Result<u8> {
    let setup = Setup {
        program,
        inputs: &options.operands().cloned().collect::<Vec<_>>(),
        include_path: &options.include_path,
        named_files: options.reload.as_slice(),
        written_files: &options.written_files(),
        ..Setup::default()
    };
    let run = Run::start(host, &options.shared, &setup);
    for &warning in warnings {
        let diagnostic = Diagnostic::new(Severity::Warning, Place::default(), warning.as_bytes());
        run.report(&diagnostic, &plain_warnings(program, &[warning]));
    }
    let state = State::new(program, options, &run, natives)?;
    let mut engine = Engine::new(state, options.nesting_limit);
    if traced_calls.is_some() {
        engine.state.debug.collect_calls();
    }
    let outcome = prepare(&mut engine.state, options).and_then(|()| process(&mut engine, options));
    let status = finish(&mut engine.state, outcome);
    if let Some(calls) = traced_calls {
        *calls = mem::take(&mut engine.state.debug.calls);
    }
    if host.exits_after_run() {
        // Freeing autoconf's definitions one by one takes over a hundredth of its run.
        mem::forget(engine.state.symbols);
    }
    Ok(status)
}

fn finish(state: &mut State, outcome: Result) -> u8 {
    state.release_streams();
    state.leave_input();
    let written = state.check_debug_file().and(state.check_output());
    let status = match (outcome, written) {
        (Err(Halt(status @ 1..)), _) | (_, Err(Halt(status))) => status,
        _ => state.reporter.failed.into(),
    };
    state.run.finish(&mut state.output, status)
}

fn prepare(state: &mut State, options: &Options) -> Result {
    for letters in &options.debug_flags {
        state.debug.flags = Flags::parse(letters).unwrap_or_else(|| {
            state.note(&message!("bad debug flags: `", letters, "'"));
            Flags::default()
        });
    }
    if let Some(name) = &options.debug_file {
        let host = state.run.trusted_host();
        if !state.flavor.appends_traces && !host.is_stdout(name) {
            // If the file cannot be emptied, it cannot be opened either, and that is reported.
            let _ = host.write_file(name, b"");
        }
        state.set_debug_file(Asker::CommandLine, Some(name))?;
    }
    if let Some(pattern) = &options.macro_sequence {
        builtins::watch_for_sequence(state, pattern)?;
    }
    match &options.reload {
        Some(name) => frozen::reload(state, name)?,
        None => builtins::install(state, options.prefix_builtins),
    }
    builtins::install_natives(state);
    Ok(())
}

fn process(engine: &mut Engine, options: &Options) -> Result {
    for action in &options.actions {
        act(engine, action)?;
    }
    // Text that wrapped text wraps in turn is read in the next round.
    while !engine.state.wrapped.is_empty() {
        let mut texts = mem::take(&mut engine.state.wrapped);
        if !engine.state.flavor.wraps_last_first {
            texts.reverse();
        }
        for wrapped in texts {
            let mut expansion = Expansion::default();
            expansion.push(&wrapped.text);
            engine.state.input.set_origin(wrapped.call);
            engine
                .state
                .input
                .push_expansion(&mut expansion, wrapped.place);
        }
        engine.expand()?;
    }
    let state = &mut engine.state;
    match &options.freeze {
        Some(name) => frozen::freeze(state, name),
        None => {
            state.output.divert(0);
            builtins::undivert_all(state);
            Ok(())
        }
    }
}

fn act(engine: &mut Engine, action: &Action) -> Result {
    let state = &mut engine.state;
    match action {
        Action::Define(name, body) => {
            builtins::check_sequences(state, name, body)?;
            let definition = state.text_definition(body, None);
            state.define(name, definition);
        }
        Action::Undefine(name) => state.undefine(name),
        Action::Trace(name) => state.trace(name, true),
        Action::Synclines => drop(state.synclines.get_or_insert_with(LineSync::default)),
        Action::DebugFile(name) => state.set_debug_file(Asker::CommandLine, name.as_deref())?,
        Action::File(name) => {
            open_operand(state, name)?;
            engine.expand()?;
            engine.state.reading_stdin = false;
        }
    }
    Ok(())
}

fn open_operand(state: &mut State, name: &[u8]) -> Result {
    if name != b"-" {
        return state.include(name);
    }
    let stdin = state
        .host
        .stdin()
        .map_err(|error| state.fatal(&message!("read error: ", reason(&error))))?;
    state.push_file(b"stdin", stdin);
    state.reading_stdin = true;
    Ok(())
}
