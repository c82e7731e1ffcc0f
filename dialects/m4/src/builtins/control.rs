//! `shift` and `m4exit`.

use macrobox_kernel::text::Expansion;

use super::numbers::numeric;
use crate::definition::Call;
use crate::diagnostics::{Halt, Result};
use crate::state::State;

/// `shift(first, rest...)`: the rest, each quoted.
pub(super) fn shift(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let fits = state
        .budget
        .check(state.syntax.punctuation_size(call.count()));
    fits.map_err(|limit| call.exceeded(state, limit))?;
    (state.syntax).write_list(call.arguments.shifted(), &state.budget, out);
    Ok(())
}

/// `m4exit([status])`: diversions and wrapped text are dropped.
pub(super) fn m4exit(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let status = if call.has_no_arguments(&state.flavor) {
        0
    } else {
        numeric(state, call, 0)?.unwrap_or(1)
    };
    Err(Halt(match u8::try_from(status) {
        Ok(status) => status,
        Err(_) => {
            state.warn(format!("exit status out of range: `{status}'").as_bytes())?;
            1
        }
    }))
}
