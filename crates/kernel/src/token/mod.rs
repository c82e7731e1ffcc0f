//! The token backend: macros whose bodies and arguments are tokens.
//!
//! A dialect lexes and defines; it is the [`TokenSource`]. The [`Expander`] reads tokens from a
//! stack of contexts, and from the source when that stack is empty.
//!
//! # The hide-set rule
//!
//! A macro's name is replaced by a new context, and the name is *hidden* until that context has
//! been read to its end. So there is one hide-set, the names of the open contexts, kept as a flag
//! on each name. A token met while its name is hidden is *painted* ("painted blue"), and is never
//! replaced afterwards. No replacement holds a live copy of its own macro, so expansion ends.
//!
//! Prosser's textbook algorithm gives each token a hide-set of its own. That hides more than GCC
//! and Clang do, and would stop the deferred recursion that macro libraries rely on.

mod arguments;
mod expander;
mod inspection;
mod macros;
mod pasting;
mod spacing;
mod substitution;

pub use expander::{CallError, Expander, Purpose, Replacement, TokenSource};
pub use inspection::{Event, Use};
pub use macros::{Form, Macro, MacroId, Macros, Part, Piece, Shape, Signature};
pub use spacing::Padding;

use crate::symbols::Symbol;

/// The end of a file, a directive or an argument. Every table of symbols starts with this one,
/// [`OPEN`], [`CLOSE`] and [`COMMA`].
pub const END: Symbol = Symbol::at(0);
pub const OPEN: Symbol = Symbol::at(1);
pub const CLOSE: Symbol = Symbol::at(2);
pub const COMMA: Symbol = Symbol::at(3);

/// A line and a column, both from 1; zero means unknown. The dialect numbers lines upwards through
/// all the files of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RunPosition {
    pub line: u32,
    pub column: u16,
}

/// Every spelling is interned, so a token is twelve bytes whatever it holds.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub symbol: Symbol,
    /// The line of the run on which the token is spelled.
    pub line: u32,
    /// The flags, class and column, from the lowest byte up. They share one number because a token
    /// is often read whole just after it is changed, and the processor stalls if only one byte was
    /// stored.
    bits: u32,
}

const PADDING: u32 = 0b111;
const SPACED: u32 = 1 << 3;
const STARTS_LINE: u32 = 1 << 4;
const PAINTED: u32 = 1 << 5;
const PASTES: u32 = 1 << 6;
const KEEPS_OWN_POSITION: u32 = 1 << 7;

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
    pub fn position(self) -> RunPosition {
        RunPosition {
            line: self.line,
            column: self.column(),
        }
    }

    #[inline(always)]
    pub fn at(mut self, position: RunPosition) -> Self {
        (self.line, self.bits) = (
            position.line,
            self.bits & 0xffff | u32::from(position.column) << 16,
        );
        self
    }

    /// A byte whose meaning the dialect chooses.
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

    /// Whether white space came before the token where it is spelled.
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

    /// The edges of replacements and arguments that lie just before the token.
    #[inline(always)]
    pub fn padding(self) -> Padding {
        Padding::from_bits((self.bits & PADDING) as u8)
    }

    /// Whether white space belongs before the token where it now stands.
    #[inline(always)]
    pub fn follows_space(self) -> bool {
        // A table of answers, one bit each, indexed by the token's lowest four bits: its padding
        // and its own spacing.
        const FOLLOWS_SPACE: u16 = {
            let (mut table, mut bits) = (0, 0);
            while bits < 16 {
                let follows = match Padding::from_bits((bits & PADDING) as u8).verdict() {
                    Some(verdict) => verdict,
                    None => bits & SPACED != 0,
                };
                (table, bits) = (table | (follows as u16) << bits, bits + 1);
            }
            table
        };
        FOLLOWS_SPACE >> (self.bits & (PADDING | SPACED)) & 1 != 0
    }

    /// The token, with the padding that its replacement will begin with.
    #[inline(always)]
    pub fn as_replaced(self) -> Self {
        self.with_padding(self.padding().then(Padding::beginning(self.is_spaced())))
    }

    #[inline(always)]
    fn with_padding(mut self, padding: Padding) -> Self {
        self.bits = self.bits & !PADDING | u32::from(padding.bits());
        self
    }

    #[inline(always)]
    fn after(self, padding: Padding) -> Self {
        self.with_padding(padding.then(self.padding()))
    }

    #[inline(always)]
    fn is_painted(self) -> bool {
        self.bits & PAINTED != 0
    }

    #[inline(always)]
    fn painted(self, painted: bool) -> Self {
        self.with(PAINTED, painted)
    }

    /// Whether the token is the left operand of a paste that has yet to be made.
    #[inline(always)]
    pub fn pastes(self) -> bool {
        self.bits & PASTES != 0
    }

    #[inline(always)]
    fn pasting(self, pastes: bool) -> Self {
        self.with(PASTES, pastes)
    }

    /// Whether the token keeps the position where it is spelled, instead of taking that of the
    /// outermost call. In GCC the string of `#__VA_OPT__(...)` does, until that string becomes an
    /// argument.
    #[inline(always)]
    pub fn keeps_own_position(self) -> bool {
        self.bits & KEEPS_OWN_POSITION != 0
    }

    #[inline(always)]
    fn keeping_own_position(self, keeps: bool) -> Self {
        self.with(KEEPS_OWN_POSITION, keeps)
    }

    /// Whether reading the token is more than copying it, even if it names no macro.
    #[inline(always)]
    fn needs_general_path(self) -> bool {
        self.bits & (PASTES | KEEPS_OWN_POSITION) != 0
    }

    #[inline(always)]
    fn with(mut self, flag: u32, on: bool) -> Self {
        self.bits = self.bits & !flag | if on { flag } else { 0 };
        self
    }
}
