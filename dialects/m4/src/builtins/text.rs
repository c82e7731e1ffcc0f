//! Measuring, cutting and formatting text.

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::text::Expansion;

use super::numbers::{evaluate, give_number, numeric};
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::printf;
use crate::state::State;

pub(super) fn len(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    give_number(state, call.text(0).len() as i32)
}

/// `index(text, part)`: the offset of the first match, or -1.
pub(super) fn index(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let text = call.text(0);
    let found = match call.text(1) {
        &[byte] => memchr::memchr(byte, text),
        // For a short text, building a searcher takes longer than trying each place.
        part @ [first, ..] if text.len() <= 256 => {
            memchr::memchr_iter(*first, text).find(|&at| text[at..].starts_with(part))
        }
        part => memchr::memmem::find(text, part),
    };
    give_number(state, found.map_or(-1, |at| at as i32))
}

/// `substr(text, from, [length])`: out-of-range parts are empty, not errors.
pub(super) fn substr(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let number = if state.flavor.substr_evaluates {
        evaluate
    } else {
        numeric
    };
    let from = if call.count() < 2 {
        Some(0)
    } else {
        number(state, call, 1)?
    };
    let Some(from) = from else { return Ok(()) };
    let length = if call.count() < 3 {
        Some(i32::MAX)
    } else {
        number(state, call, 2)?
    };
    if let (Ok(from), Some(Ok(length))) = (usize::try_from(from), length.map(usize::try_from))
        && let Some(rest) = call.text(0).get(from..)
    {
        out.push(&rest[..length.min(rest.len())]);
    }
    Ok(())
}

/// `format(template, arguments...)`, after C's `printf`.
pub(super) fn format(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let (room, mut warned) = (state.room(), Ok(()));
    let mut warn = |text: Vec<u8>| {
        if warned.is_ok() {
            warned = state.warn(&text);
        }
    };
    let mut arguments = call.arguments.shifted().texts();
    let formatted = printf::format(
        call.text(0),
        &mut arguments,
        &mut out.bytes,
        room,
        &mut warn,
    );
    warned?;
    formatted.map_err(|_| call.exceeded(state, Exceeded::Memory))
}
