//! Built-ins that change what names mean.

use macrobox_kernel::message;

use super::{Call, Reply};
use crate::error::{Result, error};
use crate::number::required_integer;

/// `@undef(name, ...)`
pub(super) fn undef(call: &mut Call) -> Result<Reply> {
    for name in call.arguments.texts() {
        call.state.scopes.undefine(name)?;
    }
    Ok(Reply::Nothing)
}

/// `@local(name, ...)`: each starts empty. The names may also be set off by white space.
pub(super) fn local(call: &mut Call) -> Result<Reply> {
    let scopes = &mut call.state.scopes;
    if !scopes.in_function() {
        return Ok(Reply::Nothing);
    }
    let words = (call.arguments.texts()).flat_map(|text| text.split(u8::is_ascii_whitespace));
    for name in words.filter(|word| !word.is_empty()) {
        let symbol = scopes.definable(name)?;
        scopes.define_local(symbol, b"", call.place)?;
    }
    Ok(Reply::Nothing)
}

/// `@shift([count])`: drops variable arguments, as many as there are at most.
pub(super) fn shift(call: &mut Call) -> Result<Reply> {
    let count = match call.arguments.text(0) {
        b"" => 1,
        text => required_integer(text, "the count of @shift")?,
    };
    let count = usize::try_from(count).map_err(|_| {
        error(message!(
            "@shift cannot drop ",
            count.to_string(),
            " arguments"
        ))
    })?;
    let rest = &mut call.state.rest;
    rest.start += count.min(rest.len());
    Ok(Reply::Nothing)
}
