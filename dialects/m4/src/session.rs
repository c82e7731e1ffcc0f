//! One run: the options in order, the wrapped text, and the diversions.

use std::mem;

use macrobox_kernel::diagnostics::reason;
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::output::LineSync;
use macrobox_kernel::text::Expansion;

use crate::builtins;
use crate::debug::Flags;
use crate::definition::Definition;
use crate::engine::Engine;
use crate::frozen;
use crate::options::{self, Action, Family, Options, Request};
use crate::report::{Halt, Result};
use crate::state::State;

/// Runs m4 as `program`, which is how messages name it, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    run_as(Family::Gnu, program, arguments, host)
}

/// The same as [`run`], in the BSD flavour unless `--flavor` says otherwise.
pub fn run_bsd(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    run_as(Family::Bsd, program, arguments, host)
}

fn run_as(family: Family, program: &[u8], arguments: &[Vec<u8>], host: &dyn Host) -> u8 {
    let parsed = options::parse(family, program, arguments, &|name| host.variable(name));
    // Nothing more can be said if standard error itself fails.
    let _ = host.stderr().write_all(&parsed.messages);
    let status = host.stdout().and_then(|mut stdout| match parsed.request {
        Request::Fail => Ok(1),
        Request::Print(text) => stdout.write_all(text.as_bytes()).map(|()| 0),
        Request::Run(options) => Ok(run_with(
            &options,
            State::new(program, &options, host, stdout),
        )),
    });
    status.unwrap_or_else(|error| {
        let _ =
            host.stderr()
                .write_all(&message!(program, ": write error: ", reason(&error), "\n"));
        1
    })
}

fn run_with(options: &Options, state: State) -> u8 {
    let mut engine = Engine::new(state, options.nesting_limit);
    let outcome = prepare(&mut engine.state, options).and_then(|()| process(&mut engine, options));
    let state = &mut engine.state;
    state.release_streams();
    state.place = Default::default();
    let written = state.check_debug_file().and(state.check_output());
    match (outcome, written) {
        (Err(Halt(status @ 1..)), _) | (_, Err(Halt(status))) => status,
        _ => state.reporter.failed.into(),
    }
}

fn prepare(state: &mut State, options: &Options) -> Result {
    for letters in &options.debug_flags {
        state.debug.flags = Flags::parse(letters).unwrap_or_else(|| {
            state.note(&message!("bad debug flags: `", letters, "'"));
            Flags::default()
        });
    }
    if let Some(name) = &options.debug_file {
        if !state.flavor.appends_traces && !state.host.is_stdout(name) {
            // If this fails, so does opening the file, which is reported.
            let _ = state.host.write_file(name, b"");
        }
        state.set_debug_file(Some(name))?;
    }
    if let Some(pattern) = &options.macro_sequence {
        builtins::watch_for_sequence(state, pattern)?;
    }
    match &options.reload {
        Some(name) => frozen::reload(state, name)?,
        None => builtins::install(state, options.prefix_builtins),
    }
    Ok(())
}

fn process(engine: &mut Engine, options: &Options) -> Result {
    for action in &options.actions {
        act(engine, action)?;
    }
    // What the texts of one round wrap waits for the next.
    while !engine.state.wrapped.is_empty() {
        let mut texts = mem::take(&mut engine.state.wrapped);
        if !engine.state.flavor.wraps_last_first {
            texts.reverse();
        }
        for (place, text) in texts {
            let mut expansion = Expansion::default();
            expansion.push(&text);
            engine.state.input.push_expansion(&mut expansion, place);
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
            let symbol = state.symbols.intern(name);
            state.symbols.define(symbol, Definition::text(body));
        }
        Action::Undefine(name) => {
            if let Some(symbol) = state.symbols.find(name) {
                state.symbols.undefine(symbol);
            }
        }
        Action::Trace(name) => state.trace(name, true),
        Action::Synclines => drop(state.synclines.get_or_insert_with(LineSync::default)),
        Action::DebugFile(name) => state.set_debug_file(name.as_deref())?,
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
