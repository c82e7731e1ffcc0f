//! Conditionals, `shift` and `m4exit`.

use macrobox_kernel::bytes::equal;
use macrobox_kernel::text::Expansion;

use super::numbers::numeric;
use super::{warn_excess, warn_too_few};
use crate::definition::Call;
use crate::report::Halt;
use crate::report::Result;
use crate::state::State;

/// `ifdef(name, yes, [no])`
pub(super) fn ifdef(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let defined = state.symbols.lookup(call.text(0)).is_some();
    call.arguments.write(if defined { 1 } else { 2 }, out);
    Ok(())
}

/// `ifelse(a, b, equal, ..., [otherwise])`; with one argument it is a comment.
pub(super) fn ifelse(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let count = call.count();
    match count {
        1 => return Ok(()),
        2 => return warn_too_few(state, call),
        _ if count % 3 == 2 => warn_excess(state, call)?,
        _ => {}
    }
    let mut at = 0;
    while at + 2 < count {
        if equal(call.text(at), call.text(at + 1)) {
            at += 2;
            break;
        }
        at += 3;
    }
    call.arguments.write(at, out);
    Ok(())
}

/// `shift(first, rest...)`: the rest, each quoted.
pub(super) fn shift(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    call.arguments
        .shifted()
        .write_all(state.syntax.quotes(), state.syntax.list_quotes(), out);
    Ok(())
}

/// `m4exit([status])`: diversions and wrapped text are dropped.
pub(super) fn m4exit(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let status = if call.count() == 0 {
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
