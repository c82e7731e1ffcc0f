//! Making, copying and removing definitions.

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::{PLACEHOLDER, check_sequences};
use crate::definition::Call;
use crate::definition::Definition;
use crate::report::Result;
use crate::state::State;
use macrobox_kernel::symbols::{Symbol, Symbols};

/// The first argument, unless it is a built-in's token.
#[inline(always)]
pub(super) fn macro_name<'a>(state: &mut State, call: &Call<'a>) -> Result<Option<&'a [u8]>> {
    if call.arguments.token(0).is_none() {
        return Ok(Some(call.text(0)));
    }
    state.warn(&message!(
        "Warning: ",
        call.name(state),
        ": invalid macro name ignored"
    ))?;
    Ok(None)
}

#[inline(always)]
fn store(
    state: &mut State,
    call: &Call,
    put: fn(&mut Symbols<Definition>, Symbol, Definition),
) -> Result {
    let Some(name) = macro_name(state, call)? else {
        return Ok(());
    };
    if name.is_empty() && !state.flavor.allows_empty_name {
        return state.error(&message!(call.name(state), ": the macro name is empty"));
    }
    let body = call.text(1);
    let definition = call
        .arguments
        .token(1)
        .map_or_else(|| Definition::text(body), Definition::Builtin);
    let symbol = state.symbols.intern(name);
    put(&mut state.symbols, symbol, definition);
    check_sequences(state, name, body)
}

#[inline(always)]
fn remove(state: &mut State, call: &Call, take: fn(&mut Symbols<Definition>, Symbol)) -> Result {
    for name in call.arguments.texts() {
        if let Some(symbol) = state.symbols.find(name) {
            take(&mut state.symbols, symbol);
        }
    }
    Ok(())
}

/// `define(name, [body])`: replaces the top of the name's stack.
pub(super) fn define(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    store(state, call, Symbols::define)
}

pub(super) fn pushdef(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    store(state, call, Symbols::push)
}

pub(super) fn popdef(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    remove(state, call, Symbols::pop)
}

pub(super) fn undefine(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    remove(state, call, Symbols::undefine)
}

/// `defn(name...)`: the quoted bodies, or the token of one built-in.
pub(super) fn defn(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    for name in call.arguments.texts() {
        match state.symbols.lookup(name) {
            None => {}
            Some(Definition::Text(body)) => state.syntax.write_quoted(body.text(), out),
            Some(&Definition::Builtin(builtin)) if std::ptr::eq(builtin, &PLACEHOLDER) => {
                state.warn(&unsupported(name))?
            }
            Some(&Definition::Builtin(builtin)) if call.count() == 1 => state.token = Some(builtin),
            Some(Definition::Builtin(_)) => state.warn(&message!(
                "Warning: cannot concatenate builtin `",
                name,
                "'"
            ))?,
        }
    }
    Ok(())
}

/// `indir(name, arguments...)`: calls a macro whose name need not be a word.
pub(super) fn indir(state: &mut State, name: &[u8]) -> Result<Option<Definition>> {
    let definition = state.symbols.lookup(name).cloned();
    if definition.is_none() {
        state.warn(&message!("undefined macro `", name, "'"))?;
    }
    Ok(definition)
}

/// `builtin(name, arguments...)`: calls a built-in by its original name.
pub(super) fn builtin(state: &mut State, name: &[u8]) -> Result<Option<Definition>> {
    let definition = super::find(name, &state.flavor).map(Definition::Builtin);
    if definition.is_none() {
        state.warn(&message!("undefined builtin `", name, "'"))?;
    }
    Ok(definition)
}

pub(super) fn placeholder(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    state.warn(&unsupported(call.name(state)))
}

fn unsupported(name: &[u8]) -> Vec<u8> {
    message!(
        "builtin `",
        name,
        "' requested by frozen file is not supported"
    )
}
