//! Bracket expressions, `[...]` and `[^...]`.
//!
//! In Emacs syntax a backslash is an ordinary member and there are no classes: `[[:alpha:]]` is
//! a set followed by `]`. GNU still takes `[.x.]` and `[=x=]`, which in the C locale name one byte.

use super::program::ByteSet;

const UNMATCHED: &str = "Unmatched [, [^, [:, [., or [=";
const BAD_RANGE: &str = "Invalid range end";

/// A member, or one end of a range.
struct Element<'a> {
    name: &'a [u8],
    /// Written `[=x=]`, which cannot bound a range.
    equivalence: bool,
}

impl Element<'_> {
    fn byte(&self) -> Result<u8, &'static str> {
        match self.name {
            [byte] => Ok(*byte),
            _ => Err("Invalid collation character"),
        }
    }
}

/// Reads the expression whose `[` was just before `rest`, through its `]`.
pub(super) fn parse(rest: &mut &[u8]) -> Result<ByteSet, &'static str> {
    let negated = rest.starts_with(b"^");
    *rest = &rest[usize::from(negated)..];
    if rest.is_empty() {
        return Err("Invalid regular expression");
    }
    let mut set = item(rest)?;
    loop {
        match *rest {
            [b']', after @ ..] => {
                *rest = after;
                return Ok(if negated { set.complement() } else { set });
            }
            // A hyphen stands for itself only first or last.
            [b'-', after @ ..] if !after.starts_with(b"]") => return Err(BAD_RANGE),
            _ => set.add(item(rest)?),
        }
    }
}

/// Reads one member or range.
fn item(rest: &mut &[u8]) -> Result<ByteSet, &'static str> {
    let low = element(rest)?;
    match *rest {
        [] | [b'-'] if !low.equivalence => Err(UNMATCHED),
        [b'-', after @ ..] if !low.equivalence && !after.starts_with(b"]") => {
            *rest = after;
            let high = element(rest)?;
            if high.equivalence {
                return Err(BAD_RANGE);
            }
            Ok(ByteSet::of(&[low.byte()?, high.byte()?]))
        }
        _ => Ok(ByteSet::of(&[low.byte()?; 2])),
    }
}

fn element<'a>(rest: &mut &'a [u8]) -> Result<Element<'a>, &'static str> {
    let (name, after, equivalence) = match *rest {
        [] => return Err(UNMATCHED),
        [b'[', mark @ (b'.' | b'='), inside @ ..] => {
            let end = memchr::memmem::find(inside, &[*mark, b']']).ok_or(UNMATCHED)?;
            (&inside[..end], &inside[end + 2..], *mark == b'=')
        }
        all => (&all[..1], &all[1..], false),
    };
    *rest = after;
    Ok(Element { name, equivalence })
}
