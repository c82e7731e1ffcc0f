//! The values of the expressions that are being evaluated.

use std::borrow::Cow;

use macrobox_kernel::message;

use crate::bytecode::{Comparison, Quoting};
use crate::error::{Result, error, quoted};
use crate::number::{integer, plain_integer, write_integer};

/// The stack of operands. An integer is compared with a string as text, so an integer's spelling is
/// stored too, unless writing its value gives the same spelling.
#[derive(Default)]
pub(super) struct Operands {
    values: Vec<Operand>,
    text: Vec<u8>,
}

#[derive(Clone, Copy, Default)]
struct Operand {
    /// Where the operand's text begins. It ends where the next operand's begins.
    start: usize,
    integer: Option<i64>,
}

impl Operands {
    /// Bytes held.
    pub fn size(&self) -> usize {
        self.text.len() + self.values.len() * size_of::<Operand>()
    }

    #[inline]
    pub fn push(&mut self, text: &[u8], quoting: Quoting) -> Result {
        let integer = match (quoting, plain_integer(text)) {
            (Quoting::Bare, Some(value)) => {
                self.push_integer(value);
                return Ok(());
            }
            (Quoting::Bare, None) => integer(text)?,
            (Quoting::Quoted, _) => None,
        };
        let start = self.text.len();
        self.values.push(Operand { start, integer });
        self.text.extend_from_slice(text);
        Ok(())
    }

    #[inline]
    pub fn push_integer(&mut self, value: i64) {
        let (start, integer) = (self.text.len(), Some(value));
        self.values.push(Operand { start, integer });
    }

    #[inline]
    pub fn push_truth(&mut self, truth: bool) {
        self.push_integer(truth.into());
    }

    #[inline]
    pub fn pop_truth(&mut self) -> Result<bool> {
        let operand = self.values.pop().unwrap_or_default();
        let Some(value) = operand.integer else {
            let string = quoted(&self.text[operand.start..]);
            return Err(error(message!(
                "the string ",
                string,
                " is neither true nor false"
            )));
        };
        self.text.truncate(operand.start);
        Ok(value != 0)
    }

    pub fn depth(&self) -> usize {
        self.values.len()
    }

    /// The text and the integer value of the operand `depth` below the top.
    pub fn peek(&self, depth: usize) -> (Cow<'_, [u8]>, Option<i64>) {
        let mut from_top = self.values.iter().rev();
        let end = (depth.checked_sub(1).and_then(|above| from_top.nth(above)))
            .map_or(self.text.len(), |it| it.start);
        from_top
            .next()
            .map_or_else(Default::default, |&it| (self.spelling(it, end), it.integer))
    }

    pub fn compare(&mut self, comparison: Comparison) {
        let right = self.values.pop().unwrap_or_default();
        let left = self.values.pop().unwrap_or_default();
        let order = match (left.integer, right.integer) {
            (Some(left), Some(right)) => left.cmp(&right),
            _ => (self.spelling(left, right.start)).cmp(&self.spelling(right, self.text.len())),
        };
        self.text.truncate(left.start);
        self.push_truth(match comparison {
            Comparison::Equal => order.is_eq(),
            Comparison::Unequal => order.is_ne(),
            Comparison::Less => order.is_lt(),
            Comparison::LessOrEqual => order.is_le(),
            Comparison::Greater => order.is_gt(),
            Comparison::GreaterOrEqual => order.is_ge(),
        });
    }

    fn spelling(&self, operand: Operand, end: usize) -> Cow<'_, [u8]> {
        let mut text = Cow::from(&self.text[operand.start..end]);
        if text.is_empty()
            && let Some(value) = operand.integer
        {
            write_integer(value, text.to_mut());
        }
        text
    }
}
