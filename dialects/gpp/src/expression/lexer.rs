//! Cuts any text into operands and operators.
//!
//! An operand is whatever stands between two operators, and may be empty.
//! Parentheses hide the operators within them, and are a group only if they
//! are the whole operand. They are paired once, so nesting costs no rescanning.

use macrobox_kernel::expr::{Associativity, Follower, Operand, Precedence};
use macrobox_kernel::text::scan::is_space;

use super::{Binary, Operator, Term, Value};
use crate::syntax::charset::{trim_end, trim_start};

const UNARY: Precedence = 10;

pub(super) struct Lexer<'a> {
    pub(super) text: &'a [u8],
    at: usize,
    /// The positions of each `(` that is closed and of its `)`, in order.
    pairs: Vec<(usize, usize)>,
    /// The `)` of each open group.
    groups: Vec<usize>,
    /// The first operand runs at least to here: past every unpaired parenthesis.
    tangled: usize,
    /// Whether a group's operator has been given, and its `(` is due.
    is_opening: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        let (mut pairs, mut open, mut tangled) = (Vec::new(), Vec::new(), 0);
        for at in memchr::memchr2_iter(b'(', b')', text) {
            if text[at] == b'(' {
                open.push(at);
            } else if let Some(start) = open.pop() {
                pairs.push((start, at));
            } else {
                tangled = at + 1;
            }
        }
        pairs.sort_unstable();
        Self {
            text,
            at: 0,
            pairs,
            groups: Vec::new(),
            tangled: open.last().map_or(tangled, |at| at + 1),
            is_opening: false,
        }
    }

    pub(super) fn next_operand(&mut self) -> Operand<Term, Operator> {
        if std::mem::take(&mut self.is_opening) {
            return Operand::Open;
        }
        let start = self.skip_white();
        if let Some(&sign @ (b'-' | b'+' | b'!' | b'~')) = self.rest(start).first()
            && !self.rest(start).starts_with(b"!=")
        {
            self.at += 1;
            return Operand::Prefix(Operator::Unary(sign, start), UNARY);
        }
        self.at = self.operand_end(start.max(self.tangled));
        let operand = trim_end(&self.text[start..self.at]);
        let end = start + operand.len();
        if let Some(close) = self.partner(start).filter(|close| close + 1 == end) {
            self.groups.push(close);
            (self.at, self.is_opening) = (start + 1, true);
            return Operand::Prefix(Operator::Group(start, end), UNARY);
        }
        let value = value(operand).map_or(Value::Text, Value::Number);
        Operand::Value(Term { value, start, end })
    }

    pub(super) fn next_follower(&mut self) -> Follower<Operator> {
        let at = self.skip_white();
        if let Some((operator, precedence, length)) = binary(self.rest(at)) {
            self.at += length;
            return Follower::Infix(Operator::Binary(operator), precedence, Associativity::Left);
        }
        self.at += 1;
        self.groups.pop().map_or(Follower::End, |_| Follower::Close)
    }

    /// The text from `at` to the end of the innermost group.
    fn rest(&self, at: usize) -> &'a [u8] {
        &self.text[at..self.groups.last().map_or(self.text.len(), |&close| close)]
    }

    fn skip_white(&mut self) -> usize {
        let rest = self.rest(self.at);
        self.at += rest.len() - trim_start(rest).len();
        self.at
    }

    fn operand_end(&self, mut at: usize) -> usize {
        while !self.rest(at).is_empty() && binary(self.rest(at)).is_none() {
            at = self.partner(at).unwrap_or(at) + 1;
        }
        at
    }

    /// The `)` for a `(` at `at`.
    fn partner(&self, at: usize) -> Option<usize> {
        self.text.get(at).filter(|&&byte| byte == b'(')?;
        let index = self.pairs.binary_search_by_key(&at, |pair| pair.0).ok()?;
        Some(self.pairs[index].1)
    }
}

/// The operator that begins `text`, with its precedence and length.
fn binary(text: &[u8]) -> Option<(Binary, Precedence, usize)> {
    Some(match text {
        // Of two operators that overlap, the later counts.
        [b'=' | b'!', b'=', b'=', ..] => return None,
        [b'|', b'|', ..] => (Binary::Or, 0, 2),
        [b'&', b'&', ..] => (Binary::And, 1, 2),
        [b'|', ..] => (Binary::BitOr, 2, 1),
        [b'^', ..] => (Binary::BitXor, 3, 1),
        [b'&', ..] => (Binary::BitAnd, 4, 1),
        [b'=', b'=', ..] => (Binary::Equal, 5, 2),
        [b'!', b'=', ..] => (Binary::NotEqual, 5, 2),
        [b'=', b'~', ..] => (Binary::Matches, 6, 2),
        [b'<', b'=', b'=', ..] | [b'<'] => (Binary::Less, 7, 1),
        [b'>', b'=', b'=', ..] | [b'>'] => (Binary::Greater, 7, 1),
        [b'<', b'=', ..] => (Binary::LessOrEqual, 7, 2),
        [b'>', b'=', ..] => (Binary::GreaterOrEqual, 7, 2),
        [b'<', ..] => (Binary::Less, 7, 1),
        [b'>', ..] => (Binary::Greater, 7, 1),
        [b'+', ..] => (Binary::Add, 8, 1),
        [b'-', ..] => (Binary::Subtract, 8, 1),
        [b'*', ..] => (Binary::Multiply, 9, 1),
        [b'/', ..] => (Binary::Divide, 9, 1),
        [b'%', ..] => (Binary::Remainder, 9, 1),
        _ => return None,
    })
}

/// Numbers are read as C's `long`, which saturates, and then cut to 32 bits.
fn value(operand: &[u8]) -> Option<i32> {
    if let Some([measured @ .., b')']) = operand.strip_prefix(b"length(") {
        return Some(measured.len() as i32);
    }
    let spaces = operand.iter().take_while(|&&byte| is_space(byte)).count();
    let (digits, radix) = match &operand[spaces..] {
        [] => return None,
        [b'0', b'x' | b'X', digits @ ..] if !digits.is_empty() => (digits, 16),
        digits @ [b'0', ..] => (digits, 8),
        digits => (digits, 10),
    };
    let long = digits.iter().try_fold(0i64, |total, &digit| {
        let digit = char::from(digit).to_digit(radix)?;
        Some(
            total
                .saturating_mul(radix.into())
                .saturating_add(digit.into()),
        )
    });
    long.map(|long| long as i32)
}
