//! Bracket expressions, `[...]` and `[^...]`.
//!
//! In Emacs syntax a backslash is an ordinary member and there are no classes: `[[:alpha:]]` is
//! a set followed by `]`. GNU still takes `[.x.]` and `[=x=]`, which in the C locale name one byte.
//! The extended notation adds the classes.

use super::Notation;
use super::program::ByteSet;

const UNMATCHED: &str = "Unmatched [, [^, [:, [., or [=";
const BAD_RANGE: &str = "Invalid range end";

/// Each class of the C locale, with the bounds of its ranges.
const CLASSES: &[(&[u8], &[u8])] = &[
    (b"alnum", b"09AZaz"),
    (b"alpha", b"AZaz"),
    (b"blank", b"\t\t  "),
    (b"cntrl", b"\0\x1f\x7f\x7f"),
    (b"digit", b"09"),
    (b"graph", b"!~"),
    (b"lower", b"az"),
    (b"print", b" ~"),
    (b"punct", b"!/:@[`{~"),
    (b"space", b"\t\r  "),
    (b"upper", b"AZ"),
    (b"xdigit", b"09AFaf"),
];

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
pub(super) fn parse(rest: &mut &[u8], notation: Notation) -> Result<ByteSet, &'static str> {
    let negated = rest.starts_with(b"^");
    *rest = &rest[usize::from(negated)..];
    if rest.is_empty() {
        return Err("Invalid regular expression");
    }
    let mut set = item(rest, notation)?;
    loop {
        match *rest {
            [b']', after @ ..] => {
                *rest = after;
                return Ok(if negated { set.complement() } else { set });
            }
            // A hyphen stands for itself only first or last.
            [b'-', after @ ..] if !after.starts_with(b"]") => return Err(BAD_RANGE),
            _ => set.add(item(rest, notation)?),
        }
    }
}

/// Reads one member, range or class.
fn item(rest: &mut &[u8], notation: Notation) -> Result<ByteSet, &'static str> {
    if let ([b'[', b':', inside @ ..], Notation::Extended) = (*rest, notation) {
        let end = memchr::memmem::find(inside, b":]").ok_or(UNMATCHED)?;
        *rest = &inside[end + 2..];
        let class = CLASSES.iter().find(|(name, _)| *name == &inside[..end]);
        return class
            .map(|(_, bounds)| ByteSet::of(bounds))
            .ok_or("Invalid character class name");
    }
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
