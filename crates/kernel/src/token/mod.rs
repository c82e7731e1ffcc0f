//! The token backend: macros whose bodies and arguments are tokens.
//!
//! A dialect lexes and defines; it is the [`Source`]. The [`Expander`] reads
//! tokens from a stack of contexts, and from the source when that is empty. A
//! macro's name is replaced by a new context, and is hidden until that context
//! has been read to its end. A name met while hidden is painted, and is never
//! replaced afterwards. So no replacement holds a live copy of its own macro,
//! and expansion ends.

mod arguments;
mod expander;
mod macros;
mod pasting;
mod spacing;
mod substitution;

pub use expander::{Expander, Fault, Purpose, Replacement, Source};
pub use macros::{Form, Macro, MacroId, Macros, Part, Piece, Shape, Signature};
pub use spacing::Gap;

use crate::symbols::Symbol;

/// The end of a file, a directive or an argument. Every table starts with these four.
pub const END: Symbol = Symbol::at(0);
pub const OPEN: Symbol = Symbol::at(1);
pub const CLOSE: Symbol = Symbol::at(2);
pub const COMMA: Symbol = Symbol::at(3);

/// A line, and a column from 1. The dialect numbers lines upwards through the whole run. Zero is neither.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Spot {
    pub line: u32,
    pub column: u16,
}

/// Every spelling is interned, so a token is twelve bytes whatever it holds.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub symbol: Symbol,
    /// Where it is spelled.
    pub line: u32,
    /// Flags, class and column, from the lowest byte up. They are one number because a
    /// token is read whole just after it is changed, which stalls if only a byte was stored.
    bits: u32,
}

const GAP: u32 = 0b111;
const SPACED: u32 = 1 << 3;
const STARTS_LINE: u32 = 1 << 4;
const PAINTED: u32 = 1 << 5;
const PASTES: u32 = 1 << 6;
const LOOSE: u32 = 1 << 7;

impl Default for Token {
    fn default() -> Self {
        Self::END
    }
}

impl Token {
    pub const END: Token = Token::new(END, 0, 0, 0);

    #[inline(always)]
    pub const fn new(symbol: Symbol, class: u8, line: u32, column: u16) -> Self {
        Self {
            symbol,
            line,
            bits: (column as u32) << 16 | (class as u32) << 8,
        }
    }

    #[inline(always)]
    pub fn column(self) -> u16 {
        (self.bits >> 16) as u16
    }

    #[inline(always)]
    pub fn spot(self) -> Spot {
        Spot {
            line: self.line,
            column: self.column(),
        }
    }

    #[inline(always)]
    pub fn at(mut self, spot: Spot) -> Self {
        (self.line, self.bits) = (spot.line, self.bits & 0xffff | u32::from(spot.column) << 16);
        self
    }

    /// The dialect's own.
    #[inline(always)]
    pub fn class(self) -> u8 {
        (self.bits >> 8) as u8
    }

    pub fn with_class(mut self, class: u8) -> Self {
        self.bits = self.bits & !0xff00 | u32::from(class) << 8;
        self
    }

    #[inline(always)]
    pub fn is_end(self) -> bool {
        self.symbol == END
    }

    /// Whether white space came before it where it is spelled.
    #[inline(always)]
    pub fn is_spaced(self) -> bool {
        self.bits & SPACED != 0
    }

    #[inline(always)]
    pub fn spaced(self, spaced: bool) -> Self {
        self.with(SPACED, spaced)
    }

    #[inline(always)]
    pub fn starts_line(self) -> bool {
        self.bits & STARTS_LINE != 0
    }

    #[inline(always)]
    pub fn starting_line(self, starts: bool) -> Self {
        self.with(STARTS_LINE, starts)
    }

    /// The edges of replacements and arguments that lie just before it.
    #[inline(always)]
    pub fn gap(self) -> Gap {
        Gap::from_bits((self.bits & GAP) as u8)
    }

    /// Whether white space belongs before it where it now stands.
    #[inline(always)]
    pub fn follows_space(self) -> bool {
        // By the gap and the token's own spacing, which are the lowest four bits.
        const FOLLOWS_SPACE: u16 = {
            let (mut table, mut bits) = (0, 0);
            while bits < 16 {
                let follows = match Gap::from_bits((bits & GAP) as u8).verdict() {
                    Some(verdict) => verdict,
                    None => bits & SPACED != 0,
                };
                (table, bits) = (table | (follows as u16) << bits, bits + 1);
            }
            table
        };
        FOLLOWS_SPACE >> (self.bits & (GAP | SPACED)) & 1 != 0
    }

    /// With the edges before whatever replaces it.
    #[inline(always)]
    pub fn as_replaced(self) -> Self {
        self.with_gap(self.gap().then(Gap::beginning(self.is_spaced())))
    }

    #[inline(always)]
    fn with_gap(mut self, gap: Gap) -> Self {
        self.bits = self.bits & !GAP | u32::from(gap.bits());
        self
    }

    #[inline(always)]
    fn after(self, gap: Gap) -> Self {
        self.with_gap(gap.then(self.gap()))
    }

    #[inline(always)]
    fn is_painted(self) -> bool {
        self.bits & PAINTED != 0
    }

    #[inline(always)]
    fn painted(self, painted: bool) -> Self {
        self.with(PAINTED, painted)
    }

    /// Whether the next token of its replacement has yet to be pasted to it.
    #[inline(always)]
    fn pastes(self) -> bool {
        self.bits & PASTES != 0
    }

    #[inline(always)]
    fn pasting(self, pastes: bool) -> Self {
        self.with(PASTES, pastes)
    }

    /// Whether it stands where it is spelled, not with its call. In GCC the string of
    /// an optional group does, until it becomes an argument.
    #[inline(always)]
    pub fn is_loose(self) -> bool {
        self.bits & LOOSE != 0
    }

    #[inline(always)]
    fn loose(self, loose: bool) -> Self {
        self.with(LOOSE, loose)
    }

    /// Whether reading it is more than copying it, even if it names no macro.
    #[inline(always)]
    fn needs_care(self) -> bool {
        self.bits & (PASTES | LOOSE) != 0
    }

    #[inline(always)]
    fn with(mut self, flag: u32, on: bool) -> Self {
        self.bits = self.bits & !flag | if on { flag } else { 0 };
        self
    }
}
