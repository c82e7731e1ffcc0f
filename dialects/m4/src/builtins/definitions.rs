//! Making, copying and removing definitions.

use std::rc::Rc;

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::{PLACEHOLDER, Primitive, Value, check_sequences};
use crate::definition::{Call, Definition};
use crate::diagnostics::Result;
use crate::state::State;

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
fn store<'h>(
    state: &mut State<'h>,
    call: &Call,
    put: fn(&mut State<'h>, &[u8], Definition),
) -> Result {
    let Some(name) = macro_name(state, call)? else {
        return Ok(());
    };
    if name.is_empty() && !state.flavor.allows_empty_name {
        return state.error(&message!(call.name(state), ": the macro name is empty"));
    }
    let body = call.text(1);
    let balanced_in = state
        .syntax
        .stamp()
        .filter(|_| call.arguments.are_balanced());
    let definition = call.arguments.token(1).map_or_else(
        || state.text_definition(body, balanced_in),
        Definition::Primitive,
    );
    put(state, name, definition);
    check_sequences(state, name, body)
}

/// `define(name, [body])`: replaces the top of the name's stack.
pub(super) fn define(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    store(state, call, State::define)
}

pub(super) fn pushdef(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    store(state, call, State::pushdef)
}

pub(super) fn popdef(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    call.arguments.texts().for_each(|name| state.popdef(name));
    Ok(())
}

pub(super) fn undefine(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    call.arguments.texts().for_each(|name| state.undefine(name));
    Ok(())
}

/// `defn(name...)`: the quoted bodies, or the token of one built-in.
pub(super) fn defn(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    for name in call.arguments.texts() {
        call.check_result(state, out)?;
        match state.lookup(name) {
            None => {}
            Some(Definition::Text(body))
                if call.count() == 1 && body.is_balanced(&state.syntax) =>
            {
                state.value = Some(Value::Quoted(Rc::clone(body)))
            }
            Some(Definition::Text(body)) => state.syntax.write_quoted(body.text(), out),
            Some(&Definition::Primitive(Primitive::Builtin(builtin)))
                if std::ptr::eq(builtin, &PLACEHOLDER) =>
            {
                state.warn(&unsupported(name))?
            }
            Some(&Definition::Primitive(token)) if call.count() == 1 => {
                state.value = Some(Value::Token(token))
            }
            Some(Definition::Primitive(_)) => state.warn(&message!(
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
    let definition = state.lookup(name).cloned();
    if definition.is_none() {
        state.cannot_call("macro", name)?;
    }
    Ok(definition)
}

/// `builtin(name, arguments...)`: calls a built-in by its original name.
pub(super) fn builtin(state: &mut State, name: &[u8]) -> Result<Option<Definition>> {
    let definition = super::find(name, state).map(Definition::Primitive);
    if definition.is_none() {
        state.cannot_call("builtin", name)?;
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
