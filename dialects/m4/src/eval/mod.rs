//! The language of `eval`: 32-bit integers that wrap, under C's operators.
//!
//! This is the lexer and the arithmetic; the kernel's evaluator does the
//! parsing. Which message a malformed expression gets depends on where GNU m4
//! stops reading, so tokens are read one at a time and never ahead of need.

mod fast_path;
pub(crate) mod numerals;

use macrobox_kernel::expr::{self, Associativity, Follower, Grammar, Operand, Precedence};

pub(crate) use fast_path::evaluate_simple;

/// What an expression may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Language {
    /// Numbers such as `0r3:12`, and no `?:`.
    Gnu,
    /// `?:`, and only C's numbers.
    C,
    /// Both `?:` and numbers such as `0r3:12`.
    CWithRadixes,
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Syntax,
    MissingParenthesis,
    BadInput,
    ExcessInput,
    InvalidOperator,
    DivideByZero,
    ModuloByZero,
    NegativeExponent,
}

impl Fault {
    /// The text before ": EXPRESSION".
    pub(crate) fn message(self) -> &'static str {
        match self {
            Self::Syntax => "bad expression in eval",
            Self::MissingParenthesis => "bad expression in eval (missing right parenthesis)",
            Self::BadInput => "bad expression in eval (bad input)",
            Self::ExcessInput => "bad expression in eval (excess input)",
            Self::InvalidOperator => "invalid operator in eval",
            Self::DivideByZero => "divide by zero in eval",
            Self::ModuloByZero => "modulo by zero in eval",
            Self::NegativeExponent => "negative exponent in eval",
        }
    }

    /// Whether the expression is well formed, and only its arithmetic fails.
    pub(crate) fn is_arithmetic(self) -> bool {
        matches!(
            self,
            Self::DivideByZero | Self::ModuloByZero | Self::NegativeExponent
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Outcome {
    pub(crate) value: Result<i32, Fault>,
    /// How many times `=` was applied as `==`. Each earns a warning, which
    /// comes before any fault's message.
    pub(crate) lone_equals: u32,
}

/// Evaluates expressions, reusing its memory from one to the next.
#[derive(Default)]
pub(crate) struct Evaluator(expr::Evaluator<i32, Operator>);

impl Evaluator {
    /// The most memory that evaluating `expression` can take.
    pub(crate) fn largest_size(expression: &[u8]) -> usize {
        expr::Evaluator::<i32, Operator>::largest_size_for(expression)
    }

    pub(crate) fn evaluate(&mut self, expression: &[u8], language: Language) -> Outcome {
        let mut lexer = Lexer {
            rest: expression,
            language,
            started: false,
            at_assignment: false,
            lone_equals: 0,
        };
        let value = self.0.evaluate(&mut lexer).map_err(|error| match error {
            expr::Error::Grammar(fault) => fault,
            expr::Error::MissingClose => Fault::MissingParenthesis,
            expr::Error::MissingColon => Fault::Syntax,
            expr::Error::ExcessInput if lexer.at_assignment => Fault::InvalidOperator,
            expr::Error::ExcessInput => Fault::ExcessInput,
        });
        Outcome {
            value,
            lone_equals: lexer.lone_equals,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operator {
    Not,
    Complement,
    Power,
    Times,
    Divide,
    Modulo,
    Plus,
    Minus,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    LoneEqual,
    NotEqual,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
}

const PREFIX_PRECEDENCE: Precedence = 12;
const CONDITIONAL_PRECEDENCE: Precedence = 0;

impl Operator {
    /// What the operator is when it follows an operand.
    #[inline]
    fn as_follower(self) -> Follower<Self> {
        let precedence = match self {
            Self::Not | Self::Complement => return Follower::Stray,
            Self::Power => return Follower::Infix(self, 11, Associativity::Right),
            Self::Times | Self::Divide | Self::Modulo => 10,
            Self::Plus | Self::Minus => 9,
            Self::ShiftLeft | Self::ShiftRight => 8,
            Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual => 7,
            Self::Equal | Self::LoneEqual | Self::NotEqual => 6,
            Self::BitAnd => 5,
            Self::BitXor => 4,
            Self::BitOr => 3,
            Self::And => 2,
            Self::Or => 1,
        };
        Follower::Infix(self, precedence, Associativity::Left)
    }
}

#[derive(Clone, Copy)]
enum Token {
    Number(i32),
    Operator(Operator),
    /// An operator of C that needs a variable, such as `++` or `+=`.
    Assignment,
    Open,
    Close,
    Question,
    Colon,
    End,
    Unknown,
}

struct Lexer<'a> {
    rest: &'a [u8],
    language: Language,
    started: bool,
    /// Whether reading stopped at a [`Token::Assignment`] after an operand.
    at_assignment: bool,
    lone_equals: u32,
}

impl Lexer<'_> {
    #[inline(always)]
    fn token(&mut self) -> Token {
        while let [b' ' | b'\t'..=b'\r', rest @ ..] = self.rest {
            self.rest = rest;
        }
        let (token, rest) = match self.rest {
            [] => return Token::End,
            [b'1'..=b'9', ..] => digits(self.rest, 10),
            [b'0', b'x' | b'X', rest @ ..] => digits(rest, 16),
            [b'0', b'b' | b'B', rest @ ..] => digits(rest, 2),
            [b'0', b'r' | b'R', rest @ ..] if self.language != Language::C => {
                radix_and_digits(rest)
            }
            [b'0', rest @ ..] => digits(rest, 8),
            [b'?', rest @ ..] if self.language != Language::Gnu => (Token::Question, rest),
            [b':', rest @ ..] if self.language != Language::Gnu => (Token::Colon, rest),
            text => punctuation(text),
        };
        self.rest = rest;
        token
    }
}

/// Reads as many digits as `radix` allows. None at all is zero, as in `0x`.
#[inline(always)]
fn digits(mut text: &[u8], radix: u32) -> (Token, &[u8]) {
    let mut value = 0u32;
    while let [byte, rest @ ..] = text
        && let Some(digit) = char::from(*byte).to_digit(radix)
    {
        value = value.wrapping_mul(radix).wrapping_add(digit);
        text = rest;
    }
    (Token::Number(value as i32), text)
}

/// Reads what follows `0r`.
fn radix_and_digits(mut text: &[u8]) -> (Token, &[u8]) {
    let mut radix = 0u32;
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        radix = radix
            .saturating_mul(10)
            .saturating_add(u32::from(digit - b'0'));
        text = rest;
    }
    match (radix, text) {
        (1, [b':', rest @ ..]) => {
            let zeros = rest.iter().take_while(|&&byte| byte == b'0').count();
            let ones = rest[zeros..]
                .iter()
                .take_while(|&&byte| byte == b'1')
                .count();
            (Token::Number(ones as i32), &rest[zeros + ones..])
        }
        (2..=36, [b':', rest @ ..]) => digits(rest, radix),
        _ => (Token::Unknown, text),
    }
}

#[inline(always)]
fn punctuation(text: &[u8]) -> (Token, &[u8]) {
    use Operator::*;
    let (operator, rest) = match text {
        [b'(', rest @ ..] => return (Token::Open, rest),
        [b')', rest @ ..] => return (Token::Close, rest),
        [b'+', b'+', rest @ ..]
        | [b'-', b'-', rest @ ..]
        | [b'<', b'<', b'=', rest @ ..]
        | [b'>', b'>', b'=', rest @ ..]
        | [
            b'+' | b'-' | b'*' | b'/' | b'%' | b'&' | b'^' | b'|',
            b'=',
            rest @ ..,
        ] => {
            return (Token::Assignment, rest);
        }
        [b'*', b'*', rest @ ..] => (Power, rest),
        [b'<', b'<', rest @ ..] => (ShiftLeft, rest),
        [b'>', b'>', rest @ ..] => (ShiftRight, rest),
        [b'<', b'=', rest @ ..] => (LessOrEqual, rest),
        [b'>', b'=', rest @ ..] => (GreaterOrEqual, rest),
        [b'=', b'=', rest @ ..] => (Equal, rest),
        [b'!', b'=', rest @ ..] => (NotEqual, rest),
        [b'&', b'&', rest @ ..] => (And, rest),
        [b'|', b'|', rest @ ..] => (Or, rest),
        [b'!', rest @ ..] => (Not, rest),
        [b'~', rest @ ..] => (Complement, rest),
        [b'*', rest @ ..] => (Times, rest),
        [b'/', rest @ ..] => (Divide, rest),
        [b'%', rest @ ..] => (Modulo, rest),
        [b'+', rest @ ..] => (Plus, rest),
        [b'-', rest @ ..] => (Minus, rest),
        [b'<', rest @ ..] => (Less, rest),
        [b'>', rest @ ..] => (Greater, rest),
        [b'=', rest @ ..] => (LoneEqual, rest),
        [b'&', rest @ ..] => (BitAnd, rest),
        [b'^', rest @ ..] => (BitXor, rest),
        [b'|', rest @ ..] => (BitOr, rest),
        _ => return (Token::Unknown, text),
    };
    (Token::Operator(operator), rest)
}

impl Grammar for Lexer<'_> {
    type Value = i32;
    type Operator = Operator;
    type Error = Fault;

    #[inline]
    fn operand(&mut self) -> Result<Operand<i32, Operator>, Fault> {
        use Operator::{Complement, Minus, Not, Plus};
        let started = std::mem::replace(&mut self.started, true);
        match self.token() {
            Token::Number(value) => Ok(Operand::Value(value)),
            Token::Open => Ok(Operand::Open),
            Token::Operator(operator @ (Plus | Minus | Not | Complement)) => {
                Ok(Operand::Prefix(operator, PREFIX_PRECEDENCE))
            }
            Token::Assignment => Err(Fault::InvalidOperator),
            // GNU m4 does not say "bad input" of the very first token.
            Token::Unknown if started => Err(Fault::BadInput),
            _ => Err(Fault::Syntax),
        }
    }

    #[inline]
    fn follower(&mut self) -> Result<Follower<Operator>, Fault> {
        match self.token() {
            Token::Operator(operator) => Ok(operator.as_follower()),
            Token::Close => Ok(Follower::Close),
            Token::Question => Ok(Follower::Question(CONDITIONAL_PRECEDENCE)),
            Token::Colon => Ok(Follower::Colon),
            Token::End => Ok(Follower::End),
            Token::Number(_) | Token::Open => Ok(Follower::Stray),
            Token::Assignment => {
                self.at_assignment = true;
                Ok(Follower::Stray)
            }
            Token::Unknown => Err(Fault::BadInput),
        }
    }

    #[inline]
    fn prefix(&mut self, operator: Operator, operand: i32) -> i32 {
        match operator {
            Operator::Minus => operand.wrapping_neg(),
            Operator::Not => i32::from(operand == 0),
            Operator::Complement => !operand,
            _ => operand,
        }
    }

    #[inline]
    fn infix(&mut self, operator: Operator, left: i32, right: i32) -> Result<i32, Fault> {
        use Operator::*;
        Ok(match operator {
            Not | Complement => return Err(Fault::Syntax),
            Power if right < 0 => return Err(Fault::NegativeExponent),
            Power if left == 0 && right == 0 => return Err(Fault::DivideByZero),
            Divide if right == 0 => return Err(Fault::DivideByZero),
            Modulo if right == 0 => return Err(Fault::ModuloByZero),
            Power => left.wrapping_pow(right as u32),
            Times => left.wrapping_mul(right),
            Divide => left.wrapping_div(right),
            Modulo => left.wrapping_rem(right),
            Plus => left.wrapping_add(right),
            Minus => left.wrapping_sub(right),
            ShiftLeft => left.wrapping_shl(right as u32),
            ShiftRight => left.wrapping_shr(right as u32),
            Less => i32::from(left < right),
            LessOrEqual => i32::from(left <= right),
            Greater => i32::from(left > right),
            GreaterOrEqual => i32::from(left >= right),
            Equal => i32::from(left == right),
            LoneEqual => {
                self.lone_equals = self.lone_equals.saturating_add(1);
                i32::from(left == right)
            }
            NotEqual => i32::from(left != right),
            BitAnd => left & right,
            BitXor => left ^ right,
            BitOr => left | right,
            And => i32::from(left != 0 && right != 0),
            Or => i32::from(left != 0 || right != 0),
        })
    }

    #[inline]
    fn short_circuit(&self, operator: Operator, left: i32) -> Option<i32> {
        match operator {
            Operator::And if left == 0 => Some(0),
            Operator::Or if left != 0 => Some(1),
            _ => None,
        }
    }

    fn is_true(&self, value: i32) -> bool {
        value != 0
    }
}

#[cfg(test)]
mod tests {
    use super::Fault::*;
    use super::*;

    fn check(cases: &[(&str, Result<i32, Fault>)]) {
        let mut evaluator = Evaluator::default();
        for (text, expected) in cases {
            assert_eq!(
                evaluator.evaluate(text.as_bytes(), Language::Gnu).value,
                *expected,
                "{text}"
            );
        }
    }

    #[test]
    fn numbers_and_operations_wrap() {
        check(&[
            ("010 + 0x + 0b11 + 0R16:fF + 0r1:0011", Ok(268)),
            ("99999999999999999999", Ok(1661992959)),
            ("-2147483648/-1", Ok(i32::MIN)),
            ("-2147483648%-1", Ok(0)),
            ("1<<-1", Ok(i32::MIN)),
            ("-8>>33", Ok(-4)),
            ("-2**2", Ok(4)),
            ("3**100000", Ok(-863145855)),
        ]);
    }

    #[test]
    fn the_fault_depends_on_where_reading_stops() {
        check(&[
            ("x", Err(Syntax)),
            ("0r37:1", Err(Syntax)),
            ("1**=2", Err(Syntax)),
            ("-x", Err(BadInput)),
            ("1?2:3", Err(BadInput)),
            ("1/0 x", Err(BadInput)),
            ("1/0+x", Err(DivideByZero)),
            ("(1%0", Err(ModuloByZero)),
            ("0**-1", Err(NegativeExponent)),
            ("08", Err(ExcessInput)),
            ("1--1", Err(InvalidOperator)),
            ("(1 += 2)", Err(MissingParenthesis)),
        ]);
    }

    #[test]
    fn a_dead_operand_may_hold_any_arithmetic_error() {
        check(&[
            ("0&&1/0||1", Ok(1)),
            ("(0&&1/0)+2", Ok(2)),
            ("0&&(1/0)", Ok(0)),
            ("1||1%0&&1", Ok(1)),
            ("(0&&2**-1+1)", Ok(0)),
            ("0&&(1/0", Err(MissingParenthesis)),
            ("0&&1/0||1/0", Err(DivideByZero)),
        ]);
    }

    #[test]
    fn a_lone_equals_counts_when_it_is_applied() {
        for (text, count) in [("1=1=1", 2), ("0&&1=1", 1), ("1=1 2", 1), ("1=1 x", 0)] {
            let outcome = Evaluator::default().evaluate(text.as_bytes(), Language::Gnu);
            assert_eq!(outcome.lone_equals, count, "{text}");
        }
    }
}
