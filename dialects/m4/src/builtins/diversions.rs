//! Choosing where output goes, and bringing it back.

use std::io::{self, Read};

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::numbers::{decimal, give_number, numeric};
use super::warn_about;
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;

const DISCARD: i32 = -1;

/// `divert([number])`: 0 is standard output, and a negative number discards.
pub(super) fn divert(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let number = if call.has_no_arguments(&state.flavor) {
        Some(0)
    } else {
        diversion_number(state, call)?
    };
    let number = match number {
        Some(number) if number > state.flavor.last_diversion => Some(DISCARD),
        None if state.flavor.bad_diversion_discards => Some(DISCARD),
        number => number,
    };
    if let Some(number) = number.filter(|&number| number != state.output.number()) {
        state.output.divert(number);
        state.forget_output_line();
    }
    Ok(())
}

/// BSD's manual has `divert` go on after an argument that is no number, which other built-ins do
/// not.
fn diversion_number(state: &mut State, call: &Call) -> Result<Option<i32>> {
    let text = call.text(0).trim_ascii_start();
    if state.flavor.bad_diversion_discards && !text.is_empty() && decimal(text).is_none() {
        return warn_about(state, call, "non-numeric argument to", "").map(|()| None);
    }
    numeric(state, call, 0)
}

pub(super) fn divnum(state: &mut State, _: &Call, _: &mut Expansion) -> Result {
    give_number(state, state.output.number())
}

/// `undivert([number or file]...)`: the text goes straight to the output, unread.
pub(super) fn undivert(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    if call.has_no_arguments(&state.flavor) {
        undivert_all(state);
    }
    for argument in call
        .arguments
        .texts()
        .filter(|argument| !argument.is_empty())
    {
        if let Some((number, _)) = decimal(argument) {
            undivert_one(state, number);
        } else if !state.flavor.undiverts_files {
            warn_about(state, call, "non-numeric argument to", "")?;
        } else if let Err(error) = copy_file(state, argument)? {
            state.host_failed(&message!("cannot undivert `", argument, "'"), &error)?;
        }
    }
    Ok(())
}

pub(crate) fn undivert_all(state: &mut State) {
    for number in state.output.diversions() {
        undivert_one(state, number);
    }
}

fn undivert_one(state: &mut State, number: i32) {
    if state.output.undivert(number) {
        state.forget_output_line();
    }
}

/// `paste(file)`: the file goes straight to the output, unread.
pub(super) fn paste(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    let name = call.text(0);
    copy_file(state, name)?
        .map_err(|error| state.fatal_because(&message!("cannot paste `", name, "'"), &error))
}

/// `spaste(file)`: a file that cannot be opened is empty.
pub(super) fn spaste(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    copy_file(state, call.text(0)).map(drop)
}

/// Copies a file to the output, or gives the error with which it could not be opened. A read that
/// fails later ends the run, since a part of the text would be missing.
fn copy_file(state: &mut State, name: &[u8]) -> Result<io::Result<()>> {
    let mut reader = match state.find_file(name) {
        Ok((_, reader)) => reader,
        Err(error) => return Ok(Err(error)),
    };
    let mut chunk = [0; 16 << 10];
    while !state.output.has_failed() {
        match reader.read(&mut chunk) {
            Ok(0) => break,
            Ok(count) => state.output.write(&chunk[..count]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => {
                return Err(state.fatal_because(&message!("cannot read `", name, "'"), &error));
            }
        }
    }
    Ok(Ok(()))
}
