//! Closures of an embedding program, as macros.

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::Primitive;
use crate::definition::{Call, Definition};
use crate::diagnostics::Result;
use crate::state::State;

/// Defines each closure under the name that it was given, whatever `-P` says.
pub(crate) fn install_natives(state: &mut State) {
    for (index, native) in state.natives.iter().enumerate() {
        state.define(
            &native.name,
            Definition::Primitive(Primitive::Native(index)),
        );
    }
}

/// Calls a closure. One that fails expands to nothing, and fails the run.
#[inline(never)]
pub(super) fn call(state: &mut State, index: usize, call: &Call, out: &mut Expansion) -> Result {
    let arguments: Vec<_> = call.arguments.texts().collect();
    match (state.natives[index].function)(&arguments) {
        Ok(text) => out.push(&text),
        Err(complaint) => state.error(&message!(call.name(state), ": ", complaint))?,
    }
    Ok(())
}
