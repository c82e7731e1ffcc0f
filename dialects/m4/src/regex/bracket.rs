//! Bracket expressions, `[...]` and `[^...]`.
//!
//! In Emacs syntax a backslash is an ordinary member and there are no classes: `[[:alpha:]]` is
//! a set followed by `]`. GNU still takes `[.x.]` and `[=x=]`, which must name one byte.
//! The extended notation adds the classes. A range goes by code points, in every locale.

use super::characters::{ByteSet, CharSet, Encoding, Property, decode, is_alphanumeric, is_space};
use super::{Notation, Syntax};

const UNMATCHED: &str = "Unmatched [, [^, [:, [., or [=";
const BAD_RANGE: &str = "Invalid range end";
const BAD_ELEMENT: &str = "Invalid collation character";

/// Each class, with the bounds of its ranges in ASCII, and the test for other characters.
#[rustfmt::skip]
const CLASSES: &[(&[u8], &[u8], Property)] = &[
    (b"alnum", b"09AZaz", is_alphanumeric),
    (b"alpha", b"AZaz", is_alphanumeric),
    (b"blank", b"\t\t  ", |c| is_space(c) && !matches!(c, '\u{2028}' | '\u{2029}')),
    (b"cntrl", b"\0\x1f\x7f\x7f", char::is_control),
    (b"digit", b"09", |_| false),
    (b"graph", b"!~", |c| !c.is_control() && !is_space(c)),
    (b"lower", b"az", char::is_lowercase),
    (b"print", b" ~", |c| !c.is_control()),
    (b"punct", b"!/:@[`{~", |c| !c.is_control() && !is_space(c) && !is_alphanumeric(c)),
    (b"space", b"\t\r  ", is_space),
    (b"upper", b"AZ", char::is_uppercase),
    (b"xdigit", b"09AFaf", |_| false),
];

/// A bracket expression that has been read.
#[derive(Default)]
pub(super) struct Bracket {
    pub(super) set: CharSet,
    pub(super) has_range: bool,
}

/// Reads the expression whose `[` was just before `rest`, through its `]`.
pub(super) fn parse(rest: &mut &[u8], syntax: Syntax) -> Result<Bracket, &'static str> {
    let negated = rest.starts_with(b"^");
    *rest = &rest[usize::from(negated)..];
    if rest.is_empty() {
        return Err("Invalid regular expression");
    }
    let mut bracket = Bracket::default();
    bracket.add_item(rest, syntax)?;
    loop {
        match *rest {
            [b']', after @ ..] => {
                *rest = after;
                if negated {
                    bracket.set = bracket.set.complement();
                }
                return Ok(bracket);
            }
            // A hyphen stands for itself only first or last.
            [b'-', after @ ..] if !after.starts_with(b"]") => return Err(BAD_RANGE),
            _ => bracket.add_item(rest, syntax)?,
        }
    }
}

impl Bracket {
    /// Reads one member, range or class.
    fn add_item(&mut self, rest: &mut &[u8], syntax: Syntax) -> Result<(), &'static str> {
        if let ([b'[', b':', inside @ ..], Notation::Extended) = (*rest, syntax.notation) {
            let end = memchr::memmem::find(inside, b":]").ok_or(UNMATCHED)?;
            *rest = &inside[end + 2..];
            let class = CLASSES.iter().find(|(name, ..)| *name == &inside[..end]);
            let &(_, bounds, others) = class.ok_or("Invalid character class name")?;
            self.set.add_class(ByteSet::of(bounds), others);
            return Ok(());
        }
        let low = Element::read(rest, syntax.encoding)?;
        match *rest {
            [] | [b'-'] if !low.is_equivalence => return Err(UNMATCHED),
            [b'-', after @ ..] if !low.is_equivalence && !after.starts_with(b"]") => {
                *rest = after;
                let high = Element::read(rest, syntax.encoding)?;
                if high.is_equivalence {
                    return Err(BAD_RANGE);
                }
                self.set.add_range(low.character()?..=high.character()?);
                self.has_range = true;
            }
            // A malformed byte may be listed, though it matches nothing.
            _ if matches!(low.value, Value::Malformed) => {}
            _ => self.set.add_range(low.character()?..=low.character()?),
        }
        Ok(())
    }
}

/// A member, or one end of a range.
struct Element {
    value: Value,
    /// Written `[=x=]`, which cannot bound a range.
    is_equivalence: bool,
}

enum Value {
    Character(char),
    /// A byte that is not UTF-8.
    Malformed,
    /// A name such as `[.ab.]`, which no locale of ours defines.
    Unknown,
}

impl Element {
    fn read(rest: &mut &[u8], encoding: Encoding) -> Result<Self, &'static str> {
        let of_byte = |byte: u8| match encoding {
            Encoding::Utf8 if !byte.is_ascii() => Value::Malformed,
            _ => Value::Character(byte.into()),
        };
        let is_equivalence = rest.starts_with(b"[=");
        let (value, length) = match (*rest, encoding) {
            ([], _) => return Err(UNMATCHED),
            ([b'[', mark @ (b'.' | b'='), inside @ ..], _) => {
                let end = memchr::memmem::find(inside, &[*mark, b']']).ok_or(UNMATCHED)?;
                let value = if end == 1 {
                    of_byte(inside[0])
                } else {
                    Value::Unknown
                };
                (value, end + 4)
            }
            ([byte, ..], Encoding::Bytes) => (of_byte(*byte), 1),
            (text, Encoding::Utf8) => decode(text).map_or((Value::Malformed, 1), |c| {
                (Value::Character(c), c.len_utf8())
            }),
        };
        *rest = &rest[length..];
        Ok(Self {
            value,
            is_equivalence,
        })
    }

    fn character(&self) -> Result<char, &'static str> {
        match self.value {
            Value::Character(character) => Ok(character),
            Value::Malformed | Value::Unknown => Err(BAD_ELEMENT),
        }
    }
}
