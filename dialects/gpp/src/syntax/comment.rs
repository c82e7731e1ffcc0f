//! Comments and strings, which are one construct with different modifiers.

use super::Sequence;

/// Where text stands. A modifier string has a letter for each, in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Context {
    /// The argument of a meta-macro, or the body of a user macro.
    Meta,
    Argument,
    Outside,
}

/// What is output of a comment or string.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shown {
    Nothing,
    Contents,
    Everything,
}

/// One letter of a modifier string, other than `i`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Behaviour {
    pub(crate) shown: Shown,
    pub(crate) evaluated: bool,
}

impl Behaviour {
    /// Whether the comment is neither shown nor evaluated: the modifier `c`.
    pub(crate) fn is_ignored(self) -> bool {
        self.shown == Shown::Nothing && !self.evaluated
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Modifiers([Option<Behaviour>; 3]);

impl Modifiers {
    pub(crate) fn parse(letters: &[u8]) -> Option<Self> {
        let [meta, argument, outside] = <[u8; 3]>::try_from(letters).ok()?.map(|letter| {
            let shown = match letter {
                b'i' => return Some(None),
                b'c' | b'C' => Shown::Nothing,
                b'q' | b'Q' => Shown::Contents,
                b's' | b'S' => Shown::Everything,
                _ => return None,
            };
            let evaluated = letter.is_ascii_uppercase();
            Some(Some(Behaviour { shown, evaluated }))
        });
        Some(Self([meta?, argument?, outside?]))
    }

    #[inline]
    pub(crate) fn within(self, context: Context) -> Option<Behaviour> {
        self.0[context as usize]
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct Comment {
    pub(crate) start: Sequence,
    pub(crate) end: Sequence,
    pub(crate) modifiers: Modifiers,
    /// The character that keeps the byte after it from ending the string.
    pub(crate) quote: Option<u8>,
    /// A character, mostly the newline, which suggests that the string was left open by mistake.
    pub(crate) warning: Option<u8>,
}

impl Comment {
    pub(crate) fn new(
        modifiers: &[u8],
        start: Sequence,
        end: Sequence,
    ) -> Result<Self, &'static str> {
        if start.first().is_none() {
            return Err("Comment/string start delimiter must be non-empty");
        }
        Ok(Self {
            start,
            end,
            modifiers: Modifiers::parse(modifiers).ok_or("Invalid comment/string modifier")?,
            quote: None,
            warning: None,
        })
    }
}
