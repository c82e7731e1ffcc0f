//! Built-ins that show what is defined and what is called.

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::message_of;
use crate::definition::{Call, Definition};
use crate::diagnostics::Result;
use crate::state::State;
use crate::state::trace::{Asker, Flags};

pub(super) fn errprint(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    match call.count() {
        1 => state.write_stderr(call.text(0)),
        _ => state.write_stderr(&message_of(call, state.flavor.errprint_joins)),
    }
    Ok(())
}

/// `dumpdef([name]...)`: the definitions in force, sorted by name.
pub(super) fn dumpdef(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let (mut symbols, named) = match call.has_no_arguments(&state.flavor) {
        true => (state.symbols.all().collect(), 0),
        false => (Vec::new(), call.count()),
    };
    for name in call.arguments.texts().take(named) {
        match state
            .symbols
            .find(name)
            .filter(|&symbol| state.symbols.definition(symbol).is_some())
        {
            Some(symbol) => symbols.push(symbol),
            None => state.warn_undefined("macro", name)?,
        }
    }
    symbols.sort_by_key(|&symbol| state.symbols.name(symbol));
    for symbol in symbols {
        let [open, close] = state.debug_quotes();
        let value = match state.symbols.definition(symbol) {
            Some(Definition::Text(body)) => message!(open, body.text(), close),
            Some(Definition::Primitive(primitive)) => message!("<", primitive.name(state), ">"),
            None => continue,
        };
        let line = message!(state.symbols.name(symbol), ":\t", value, "\n");
        if state.flavor.dumps_among_traces {
            state.write_debug(&line);
        } else {
            state.write_stderr(&line);
        }
    }
    Ok(())
}

fn set_traced(state: &mut State, call: &Call, traced: bool) -> Result {
    if call.has_no_arguments(&state.flavor) {
        state.trace_all(traced);
        return Ok(());
    }
    for name in call.arguments.texts() {
        state.trace(name, traced);
    }
    Ok(())
}

pub(super) fn traceon(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    set_traced(state, call, true)
}

pub(super) fn traceoff(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    set_traced(state, call, false)
}

/// `debugmode([flags])`: sets the flags, or with `+` or `-` changes some.
pub(super) fn debugmode(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let old = state.debug.flags;
    let flags = match call.optional(0) {
        None => Some(Flags::default()),
        Some([b'+', letters @ ..]) => Flags::parse(letters).map(|added| old.with(added, true)),
        Some([b'-', letters @ ..]) => Flags::parse(letters).map(|removed| old.with(removed, false)),
        Some(letters) => Flags::parse(letters),
    };
    match flags {
        Some(flags) if call.count() == 0 => state.debug.flags = flags,
        Some(flags) => state.debug.change_flags(flags),
        None => state.warn(&message!(
            "Debugmode: bad debug flags: `",
            call.text(0),
            "'"
        ))?,
    }
    Ok(())
}

pub(super) fn debugfile(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    state.set_debug_file(Asker::Input, call.optional(0))
}
