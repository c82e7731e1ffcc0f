//! Built-ins that compute with their arguments alone. Positions count characters.

use memchr::memmem;

use super::Workspace;
use crate::characters::{Counted, count, prefix_length};
use crate::error::{Result, error};
use crate::number::{integer, required_integer, write_integer};

/// `@sum(number, ...)`. An argument that is not a number counts as 0.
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
pub(super) fn length(_: &[&[u8]], text: Counted, result: &mut Vec<u8>) -> Result {
    write_integer(text.count() as i64, result);
    Ok(())
}

/// `@substr(start, length, text)`: parts out of range are empty, not errors.
pub(super) fn substr(arguments: &[&[u8]], text: Counted, result: &mut Vec<u8>) -> Result {
    let start = distance(arguments[0], "the start of @substr", || text.count())?;
    let left = || text.count().saturating_sub(start);
    let length = distance(arguments[1], "the length of @substr", left)?;
    let rest = text.skip(start);
    result.extend_from_slice(&rest[..prefix_length(rest, length)]);
    Ok(())
}

/// How many characters `number` skips in a text of `count` characters. With a `-`, even in `-0`,
/// it counts back from the end.
fn distance(number: &[u8], role: &str, count: impl Fn() -> usize) -> Result<usize> {
    let size = required_integer(number, role)?.unsigned_abs();
    let size = usize::try_from(size).unwrap_or(usize::MAX);
    Ok(match number.trim_ascii().starts_with(b"-") {
        true => count().saturating_sub(size),
        false => size,
    })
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
