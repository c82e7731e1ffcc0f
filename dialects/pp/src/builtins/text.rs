//! Built-ins that compute with their arguments alone. Positions count characters.

use memchr::memmem;

use super::Workspace;
use crate::characters::{count, prefix_length};
use crate::error::{Result, error};
use crate::number::{integer, required_integer, write_integer};

/// `@sum(number, ...)`: what is no number counts for nothing.
pub(super) fn sum(arguments: &[&[u8]], workspace: &mut Workspace) -> Result {
    let mut total = 0;
    for text in arguments {
        total += i128::from(integer(text)?.unwrap_or(0));
    }
    let total = i64::try_from(total)
        .map_err(|_| error(format!("the sum {total} overflows 64 bits")).about(b"sum"))?;
    write_integer(total, &mut workspace.result);
    Ok(())
}

/// `@length(text)`
pub(super) fn length(arguments: &[&[u8]], workspace: &mut Workspace) -> Result {
    write_integer(count(arguments[0]) as i64, &mut workspace.result);
    Ok(())
}

/// `@substr(start, length, text)`: parts out of range are empty, not errors.
pub(super) fn substr(arguments: &[&[u8]], workspace: &mut Workspace) -> Result {
    let mut text = arguments[2];
    let start = offset(arguments[0], "the start of @substr", text)?;
    text = &text[start..];
    let end = offset(arguments[1], "the length of @substr", text)?;
    workspace.result.extend_from_slice(&text[..end]);
    Ok(())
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
pub(super) fn index(arguments: &[&[u8]], workspace: &mut Workspace) -> Result {
    let (text, part) = (arguments[0], arguments[1]);
    let mut occurrence = match arguments.get(2).copied().unwrap_or_default() {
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
        write_integer(count(&text[..at]) as i64, &mut workspace.result);
    }
    Ok(())
}
