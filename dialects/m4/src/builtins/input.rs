//! What is read next, how it is read, and where it is from.

use macrobox_kernel::bytes::scan::find_near;
use macrobox_kernel::limits::{Charge, Exceeded};
use macrobox_kernel::observer::{CallId, Observer};
use macrobox_kernel::place::Place;
use macrobox_kernel::text::Expansion;

use super::message_of;
use super::numbers::give_number;
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;
use crate::syntax::{DEFAULT_COMMENTS, DEFAULT_QUOTES};

/// `dnl`: discards input through the next newline. If that is in another input,
/// or there is none, GNU's trace of the call goes on from there.
pub(super) fn dnl(state: &mut State, _: &Call, _: &mut Expansion) -> Result {
    let start = state.input.place();
    loop {
        let window = state.input.window();
        if let Some(at) = find_near(window, window.len(), b'\n') {
            state.input.advance(at + 1);
            let end = state.input_place();
            if end != start {
                state.place = end;
            }
            return Ok(());
        }
        state.input.advance(window.len());
        if !state.widen()? {
            state.input.finish();
            state.announce_ended_files();
            state.warn(b"Warning: end of file treated as newline")?;
            state.place = Place::default();
            return Ok(());
        }
    }
}

/// The opener and the closer that a call gives. An opener always has a closer: a missing or empty
/// one is the default.
fn delimiters<'a>(call: &Call<'a>, default_closer: &'a [u8]) -> [&'a [u8]; 2] {
    let opener = call.text(0);
    let closer = call
        .optional(1)
        .filter(|closer| opener.is_empty() || !closer.is_empty());
    [opener, closer.unwrap_or(default_closer)]
}

/// `changequote([open], [close])`: no arguments restore the defaults.
pub(super) fn changequote(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    state.balance_epoch += 1;
    let quotes = match call.has_no_arguments(&state.flavor) {
        true => DEFAULT_QUOTES,
        false => delimiters(call, state.flavor.implied_close_quote),
    };
    state.syntax.switch_quotes(quotes, &mut state.other_syntax);
    Ok(())
}

/// `changecom([open], [close])`: no arguments turn comments off.
pub(super) fn changecom(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    state.balance_epoch += 1;
    state
        .syntax
        .set_comments(if call.has_no_arguments(&state.flavor) {
            [b"", b""]
        } else {
            delimiters(call, DEFAULT_COMMENTS[1])
        });
    Ok(())
}

/// Text that waits for the end of input.
pub(crate) struct Wrapped {
    pub(crate) text: Vec<u8>,
    pub(crate) place: Place,
    pub(crate) call: CallId,
    _charge: Charge,
}

/// `m4wrap(text...)`: saves text to be read at the end of input.
pub(super) fn m4wrap(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let text = message_of(call, state.flavor.wrap_joins);
    state.wrapped.push(Wrapped {
        place: state.place,
        call: state.observer.map(Observer::focused).unwrap_or_default(),
        _charge: state.budget.charge(size_of::<Wrapped>() + text.len()),
        text,
    });
    Ok(())
}

fn check_depth(state: &mut State, call: &Call) -> Result {
    if state.input.open_files() > state.run.limits().depth {
        return Err(call.exceeded(state, Exceeded::Depth));
    }
    Ok(())
}

pub(super) fn include(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    check_depth(state, call)?;
    state.include(call.text(0))
}

/// `sinclude(file)`: a file that cannot be opened is empty.
pub(super) fn sinclude(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    check_depth(state, call)?;
    if let Ok((path, reader)) = state.find_file(call.text(0)) {
        state.push_file(&path, reader);
    }
    Ok(())
}

pub(super) fn file(state: &mut State, _: &Call, out: &mut Expansion) -> Result {
    state
        .syntax
        .write_quoted(&state.files.name(state.place.file), out);
    Ok(())
}

pub(super) fn line(state: &mut State, _: &Call, _: &mut Expansion) -> Result {
    give_number(state, state.place.line as i32)
}

pub(super) fn program(state: &mut State, _: &Call, out: &mut Expansion) -> Result {
    state.syntax.write_quoted(&state.reporter.program, out);
    Ok(())
}

/// BSD's `unix`, which is there for `ifdef` to find. It expands to its own name, so that
/// `unix:/run/app.sock` stays as it is.
pub(super) fn unix(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    // Without quotes, the name would be called again for ever.
    if !state.syntax.quotes()[0].is_empty() {
        state.syntax.write_quoted(call.name(state), out);
    }
    Ok(())
}
