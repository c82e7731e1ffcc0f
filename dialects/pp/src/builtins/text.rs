//! Built-ins that compute with their arguments alone. Positions count characters.

use memchr::memmem;

use super::{Call, Reply};
use crate::characters::{count, prefix_length};
use crate::error::{Result, error};
use crate::number::{integer, required_integer, write_integer};

/// `@sum(number, ...)`: what is no number counts for nothing.
pub(super) fn sum(call: &mut Call) -> Result<Reply> {
    let mut total = 0;
    for text in call.arguments.texts() {
        total += i128::from(integer(text)?.unwrap_or(0));
    }
    let total = i64::try_from(total)
        .map_err(|_| error(format!("the sum {total} overflows 64 bits")).about(b"sum"))?;
    write_integer(total, call.result);
    Ok(Reply::Text)
}

/// `@length(text)`
pub(super) fn length(call: &mut Call) -> Result<Reply> {
    write_integer(count(call.arguments.text(0)) as i64, call.result);
    Ok(Reply::Text)
}

/// `@substr(start, length, text)`: parts out of range are empty, not errors.
pub(super) fn substr(call: &mut Call) -> Result<Reply> {
    let mut text = call.arguments.text(2);
    let start = offset(call.arguments.text(0), "the start of @substr", text)?;
    text = &text[start..];
    let end = offset(call.arguments.text(1), "the length of @substr", text)?;
    call.result.extend_from_slice(&text[..end]);
    Ok(Reply::Text)
}

/// The byte of `text` that `number` names. With a `-`, even `-0`, it counts from the end.
fn offset(number: &[u8], role: &str, text: &[u8]) -> Result<usize> {
    let size = required_integer(number, role)?.unsigned_abs();
    let size = usize::try_from(size).unwrap_or(usize::MAX);
    let characters = if number.trim_ascii().starts_with(b"-") {
        count(text).saturating_sub(size)
    } else {
        size
    };
    Ok(prefix_length(text, characters))
}

/// `@index(text, part, [occurrence])`: empty if there is no such occurrence.
pub(super) fn index(call: &mut Call) -> Result<Reply> {
    let (text, part) = (call.arguments.text(0), call.arguments.text(1));
    let mut occurrence = match call.arguments.text(2) {
        b"" => 0,
        number => required_integer(number, "the occurrence of @index")?,
    };
    if occurrence < 0 {
        occurrence += memmem::find_iter(text, part).count() as i64;
    }
    if !part.is_empty()
        && let Ok(occurrence) = usize::try_from(occurrence)
        && let Some(at) = memmem::find_iter(text, part).nth(occurrence)
    {
        write_integer(count(&text[..at]) as i64, call.result);
    }
    Ok(Reply::Text)
}
