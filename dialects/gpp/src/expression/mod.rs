//! The arithmetic of `#eval` and `#if`: C's, on 32-bit integers that wrap.
//!
//! Any text is a valid expression. If an operand is not a number, its operator's result is plain
//! text too, and a comparison then compares the text of its two sides. So each value carries the
//! span that it came from, and the kernel's evaluator never meets an error.

mod glob;
mod lexer;

use std::cmp::Ordering;
use std::convert::Infallible;

use macrobox_kernel::expr::{Evaluator, Follower, Grammar, Operand};

use crate::syntax::charset::trim;
use lexer::{Lexer, Ranking};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    Number(i32),
    Text,
    /// A division by zero is an error only if it decides the whole value: `0 && 1/0` is fine.
    DivisionByZero,
}

/// A value, and the span of the text that it came from.
#[derive(Clone, Copy)]
struct Term {
    value: Value,
    start: usize,
    end: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    /// A prefix operator, and its position.
    Unary(u8, usize),
    /// The start and end of parentheses, which belong to the span.
    Group(usize, usize),
    Binary(Binary),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Binary {
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equal,
    NotEqual,
    Matches,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// The most memory that evaluating `text` can take.
pub(crate) fn largest_size(text: &[u8]) -> usize {
    Evaluator::<Term, Operator>::largest_size_for(text)
}

/// Evaluates `text` with C's precedence. C does not define text such as `<b>x</b>`, so for that the
/// comparisons rank as in gpp 2.27.
pub(crate) fn evaluate(text: &[u8]) -> Value {
    let mut lexer = Lexer::new(text, Ranking::C);
    let mut term = Evaluator::default().evaluate(&mut lexer);
    if lexer.has_chain_of_text() {
        term = Evaluator::default().evaluate(&mut Lexer::new(text, Ranking::Reference));
    }
    term.map_or(Value::Text, |term| term.value)
}

impl Grammar for Lexer<'_> {
    type Value = Term;
    type Operator = Operator;
    type Error = Infallible;

    fn operand(&mut self) -> Result<Operand<Term, Operator>, Infallible> {
        Ok(self.next_operand())
    }

    fn follower(&mut self) -> Result<Follower<Operator>, Infallible> {
        Ok(self.next_follower())
    }

    fn prefix(&mut self, operator: Operator, operand: Term) -> Term {
        let (sign, start, end) = match operator {
            Operator::Unary(sign, start) => (sign, start, operand.end),
            Operator::Group(start, end) => (b'+', start, end),
            Operator::Binary(_) => return operand,
        };
        let value = match (sign, operand.value) {
            (b'-', Value::Number(number)) => Value::Number(number.wrapping_neg()),
            (b'~', Value::Number(number)) => Value::Number(!number),
            (b'!', Value::Number(number)) => Value::Number((number == 0).into()),
            (_, value) => value,
        };
        Term { value, start, end }
    }

    fn infix(&mut self, operator: Operator, left: Term, right: Term) -> Result<Term, Infallible> {
        let Operator::Binary(operator) = operator else {
            return Ok(right);
        };
        let text = |term: Term| trim(&self.text[term.start..term.end]);
        let value = match (operator, left.value, right.value) {
            (_, Value::Number(left), Value::Number(right)) => calculate(operator, left, right),
            (Binary::And, Value::Number(0), Value::DivisionByZero) => Value::Number(0),
            (Binary::Or, Value::Number(left), Value::DivisionByZero) if left != 0 => {
                Value::Number(1)
            }
            (_, Value::DivisionByZero, _) | (_, Value::Number(_), Value::DivisionByZero) => {
                Value::DivisionByZero
            }
            _ => compare_text(operator, || (text(left), text(right))),
        };
        Ok(Term {
            value,
            start: left.start,
            end: right.end,
        })
    }

    /// No operator short-circuits, since `1 || pear` is text.
    fn short_circuit(&self, _: Operator, _: Term) -> Option<Term> {
        None
    }

    fn is_true(&self, term: Term) -> bool {
        term.value != Value::Number(0)
    }
}

fn calculate(operator: Binary, left: i32, right: i32) -> Value {
    Value::Number(match operator {
        Binary::Or => (left != 0 || right != 0).into(),
        Binary::And => (left != 0 && right != 0).into(),
        Binary::BitOr => left | right,
        Binary::BitXor => left ^ right,
        Binary::BitAnd => left & right,
        Binary::Add => left.wrapping_add(right),
        Binary::Subtract => left.wrapping_sub(right),
        Binary::Multiply => left.wrapping_mul(right),
        Binary::Divide | Binary::Remainder if right == 0 => return Value::DivisionByZero,
        Binary::Divide => left.wrapping_div(right),
        Binary::Remainder => left.wrapping_rem(right),
        Binary::Matches => (left == right).into(),
        _ => comparison(operator)
            .is_some_and(|holds| holds(left.cmp(&right)))
            .into(),
    })
}

fn compare_text<'a>(operator: Binary, sides: impl Fn() -> (&'a [u8], &'a [u8])) -> Value {
    let holds = match comparison(operator) {
        Some(holds) => holds(sides().0.cmp(sides().1)),
        None if operator == Binary::Matches => glob::matches(sides().1, sides().0),
        None => return Value::Text,
    };
    Value::Number(holds.into())
}

fn comparison(operator: Binary) -> Option<fn(Ordering) -> bool> {
    Some(match operator {
        Binary::Equal => Ordering::is_eq,
        Binary::NotEqual => Ordering::is_ne,
        Binary::Less => Ordering::is_lt,
        Binary::LessOrEqual => Ordering::is_le,
        Binary::Greater => Ordering::is_gt,
        Binary::GreaterOrEqual => Ordering::is_ge,
        _ => return None,
    })
}
