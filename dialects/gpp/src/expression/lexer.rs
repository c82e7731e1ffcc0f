//! Cutting any text into operands and operators.
//!
//! An operand is whatever stands between two operators, and may be empty. Operators within
//! parentheses do not split the text, and a parenthesis without a partner hides all the operators
//! before it. An operand that begins with `(` and ends with `)` is a group, even if those two do
//! not match each other. Matching parentheses are found once, so nesting needs no rescanning.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use macrobox_kernel::bytes::scan::is_space;
use macrobox_kernel::expr::{Associativity, Follower, Operand, Precedence};

use super::{Binary, Operator, Term, Value};
use crate::syntax::charset::{trim_end, trim_start};

const COMPARISONS: RangeInclusive<Precedence> = 5..=11;
const UNARY: Precedence = 14;

/// How tightly the comparisons bind among themselves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ranking {
    C,
    /// Each comparison has a level of its own.
    Reference,
}

pub(super) struct Lexer<'a> {
    pub(super) text: &'a [u8],
    ranking: Ranking,
    /// How many comparisons have been read, with the `=~` in a `>=~`, and whether any operand was no number.
    comparisons: usize,
    has_text: bool,
    at: usize,
    /// Pairs of positions, sorted: each parenthesis that has a partner, and that partner.
    partners: Vec<(usize, usize)>,
    unpaired: BTreeSet<usize>,
    /// The `)` of each open group.
    groups: Vec<usize>,
    /// Whether a group's operator has been given, and its `(` is due.
    is_opening: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a [u8], ranking: Ranking) -> Self {
        let (mut partners, mut open, mut unpaired) = (Vec::new(), Vec::new(), BTreeSet::new());
        for at in memchr::memchr2_iter(b'(', b')', text) {
            if text[at] == b'(' {
                open.push(at);
            } else if let Some(start) = open.pop() {
                partners.extend([(start, at), (at, start)]);
            } else {
                unpaired.insert(at);
            }
        }
        partners.sort_unstable();
        unpaired.extend(open);
        Self {
            text,
            ranking,
            comparisons: 0,
            has_text: false,
            at: 0,
            partners,
            unpaired,
            groups: Vec::new(),
            is_opening: false,
        }
    }

    /// Whether the expression so far has several comparisons and an operand that is not a number.
    /// Its value may then depend on the [`Ranking`].
    pub(super) fn has_chain_of_text(&self) -> bool {
        self.has_text && self.comparisons > 1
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
            self.comparisons += usize::from(self.text[..self.at].ends_with(b"=~"));
            return Operand::Prefix(Operator::Unary(sign, start), UNARY);
        }
        self.at = self.operand_end(start);
        let operand = trim_end(&self.text[start..self.at]);
        let end = start + operand.len();
        if let [b'(', .., b')'] = operand {
            self.open_group(start, end - 1);
            return Operand::Prefix(Operator::Group(start, end), UNARY);
        }
        let value = value(operand).map_or(Value::Text, Value::Number);
        self.has_text |= value == Value::Text;
        Operand::Value(Term { value, start, end })
    }

    pub(super) fn next_follower(&mut self) -> Follower<Operator> {
        let at = self.skip_white();
        if let Some((operator, length)) = binary(self.rest(at), self.ranking) {
            self.at += length;
            let precedence = precedence(operator, self.ranking);
            self.comparisons += usize::from(COMPARISONS.contains(&precedence));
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

    fn operand_end(&self, start: usize) -> usize {
        let mut unpaired = self.unpaired.range(start..start + self.rest(start).len());
        let mut at = unpaired.next_back().map_or(start, |last| last + 1);
        while !self.rest(at).is_empty() && binary(self.rest(at), self.ranking).is_none() {
            let close = (self.text[at] == b'(').then(|| self.partner(at)).flatten();
            at = close.unwrap_or(at) + 1;
        }
        at
    }

    fn open_group(&mut self, open: usize, close: usize) {
        if self.partner(open) != Some(close) {
            let widowed = [open, close].map(|at| self.partner(at));
            self.unpaired.extend(widowed.into_iter().flatten());
        }
        self.groups.push(close);
        (self.at, self.is_opening) = (open + 1, true);
    }

    fn partner(&self, at: usize) -> Option<usize> {
        let index = self.partners.binary_search_by_key(&at, |pair| pair.0);
        Some(self.partners[index.ok()?].1)
    }
}

fn precedence(operator: Binary, ranking: Ranking) -> Precedence {
    let (in_c, in_reference) = match operator {
        Binary::Or => (0, 0),
        Binary::And => (1, 1),
        Binary::BitOr => (2, 2),
        Binary::BitXor => (3, 3),
        Binary::BitAnd => (4, 4),
        Binary::NotEqual => (6, 5),
        Binary::Equal => (6, 6),
        Binary::Matches => (7, 7),
        Binary::GreaterOrEqual => (11, 8),
        Binary::Greater => (11, 9),
        Binary::LessOrEqual => (11, 10),
        Binary::Less => (11, 11),
        Binary::Add | Binary::Subtract => (12, 12),
        Binary::Multiply | Binary::Divide | Binary::Remainder => (13, 13),
    };
    match ranking {
        Ranking::C => in_c,
        Ranking::Reference => in_reference,
    }
}

/// The operator that begins `text`, and its length.
fn binary(text: &[u8], ranking: Ranking) -> Option<(Binary, usize)> {
    Some(match text {
        // Of two operators that overlap, the later counts.
        [b'=' | b'!', b'=', b'=', ..] => return None,
        [b'<', b'=', b'~', ..] if ranking == Ranking::Reference => (Binary::Less, 1),
        [b'>', b'=', b'~', ..] if ranking == Ranking::Reference => (Binary::Greater, 1),
        [b'|', b'|', ..] => (Binary::Or, 2),
        [b'&', b'&', ..] => (Binary::And, 2),
        [b'|', ..] => (Binary::BitOr, 1),
        [b'^', ..] => (Binary::BitXor, 1),
        [b'&', ..] => (Binary::BitAnd, 1),
        [b'=', b'=', ..] => (Binary::Equal, 2),
        [b'!', b'=', ..] => (Binary::NotEqual, 2),
        [b'=', b'~', ..] => (Binary::Matches, 2),
        [b'<', b'=', b'=', ..] | [b'<'] => (Binary::Less, 1),
        [b'>', b'=', b'=', ..] | [b'>'] => (Binary::Greater, 1),
        [b'<', b'=', ..] => (Binary::LessOrEqual, 2),
        [b'>', b'=', ..] => (Binary::GreaterOrEqual, 2),
        [b'<', ..] => (Binary::Less, 1),
        [b'>', ..] => (Binary::Greater, 1),
        [b'+', ..] => (Binary::Add, 1),
        [b'-', ..] => (Binary::Subtract, 1),
        [b'*', ..] => (Binary::Multiply, 1),
        [b'/', ..] => (Binary::Divide, 1),
        [b'%', ..] => (Binary::Remainder, 1),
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
