//! 64-bit arithmetic, signed unless an operand is unsigned.

#[derive(Clone, Copy, Debug, Default)]
pub struct Value {
    pub bits: u64,
    pub is_unsigned: bool,
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self {
            bits: truth.into(),
            is_unsigned: false,
        }
    }
}

impl Value {
    pub fn is_true(self) -> bool {
        self.bits != 0
    }

    pub fn is_negative(self) -> bool {
        self.exact(self.is_unsigned) < 0
    }

    /// The value that GCC goes on with after a division by zero, which is the dividend's magnitude,
    /// and whether taking that overflowed.
    pub fn divided_by_zero(self, zero: Value) -> (Value, bool) {
        match zero.is_unsigned {
            true => (self, false),
            false => narrowed(self.exact(self.is_unsigned).abs(), self.is_unsigned),
        }
    }

    fn exact(self, is_unsigned: bool) -> i128 {
        if is_unsigned {
            self.bits.into()
        } else {
            (self.bits as i64).into()
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Not,
    Complement,
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    Greater,
    AtMost,
    AtLeast,
    Equal,
    Unequal,
    And,
    Xor,
    Or,
    LogicalAnd,
    LogicalOr,
    Comma,
}

use Operator::*;

impl Operator {
    /// The prefix operator of this spelling. A sign is the infix operator with zero on its left.
    pub fn prefix(spelling: &[u8]) -> Option<Self> {
        Some(match spelling {
            b"!" => Not,
            b"~" => Complement,
            b"+" => Add,
            b"-" => Subtract,
            _ => return None,
        })
    }

    /// The infix operator of this spelling, with its precedence.
    pub fn infix(spelling: &[u8]) -> Option<(Self, u8)> {
        Some(match spelling {
            b"*" => (Multiply, 11),
            b"/" => (Divide, 11),
            b"%" => (Remainder, 11),
            b"+" => (Add, 10),
            b"-" => (Subtract, 10),
            b"<<" => (ShiftLeft, 9),
            b">>" => (ShiftRight, 9),
            b"<" => (Less, 8),
            b">" => (Greater, 8),
            b"<=" => (AtMost, 8),
            b">=" => (AtLeast, 8),
            b"==" => (Equal, 7),
            b"!=" => (Unequal, 7),
            b"&" => (And, 6),
            b"^" => (Xor, 5),
            b"|" => (Or, 4),
            b"&&" => (LogicalAnd, 3),
            b"||" => (LogicalOr, 2),
            b"," => (Comma, 0),
            _ => return None,
        })
    }

    /// Whether the result can depend on a signed operand's becoming unsigned.
    pub fn converts(self) -> bool {
        matches!(
            self,
            Multiply
                | Divide
                | Remainder
                | Add
                | Subtract
                | Less
                | Greater
                | AtMost
                | AtLeast
                | And
                | Xor
                | Or
        )
    }

    /// The result, and whether it overflowed; `None` for a division by zero.
    pub fn apply(self, left: Value, right: Value) -> Option<(Value, bool)> {
        let is_unsigned = left.is_unsigned || right.is_unsigned;
        let (a, b) = (left.exact(is_unsigned), right.exact(is_unsigned));
        let truth = |holds: bool| Some((holds.into(), false));
        let exact = match self {
            Complement => !b,
            Multiply => a.wrapping_mul(b),
            Divide => a.checked_div(b)?,
            Remainder => a.checked_rem(b)?,
            Add => a + b,
            Subtract => a - b,
            And => a & b,
            Xor => a ^ b,
            Or => a | b,
            ShiftLeft => return Some(shift(left, right.exact(right.is_unsigned))),
            ShiftRight => return Some(shift(left, -right.exact(right.is_unsigned))),
            Comma => return Some((right, false)),
            Not => return truth(b == 0),
            Less => return truth(a < b),
            Greater => return truth(a > b),
            AtMost => return truth(a <= b),
            AtLeast => return truth(a >= b),
            Equal => return truth(a == b),
            Unequal => return truth(a != b),
            LogicalAnd => return truth(a != 0 && b != 0),
            LogicalOr => return truth(a != 0 || b != 0),
        };
        Some(narrowed(exact, is_unsigned))
    }
}

fn narrowed(exact: i128, is_unsigned: bool) -> (Value, bool) {
    (
        Value {
            bits: exact as u64,
            is_unsigned,
        },
        !is_unsigned && i64::try_from(exact).is_err(),
    )
}

/// Shifts `value` to the left, or by a negative count to the right. Returns whether that
/// overflowed.
fn shift(value: Value, count: i128) -> (Value, bool) {
    let (exact, places) = (
        value.exact(value.is_unsigned),
        count.unsigned_abs().min(64) as u32,
    );
    narrowed(
        if count < 0 {
            exact >> places
        } else {
            exact << places
        },
        value.is_unsigned,
    )
}
