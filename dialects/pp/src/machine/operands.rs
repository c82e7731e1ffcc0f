//! The values of the expressions that are being evaluated.

use macrobox_kernel::message;

use crate::code::{Comparison, Quoting};
use crate::error::{Result, error, quoted};
use crate::number::integer;

/// A stack. An integer keeps its text, since it compares with a string as one.
#[derive(Default)]
pub(super) struct Operands {
    values: Vec<Operand>,
    text: Vec<u8>,
}

#[derive(Clone, Copy, Default)]
struct Operand {
    /// Where its text begins; it ends where the next one's does.
    start: usize,
    integer: Option<i64>,
}

impl Operands {
    /// Bytes held.
    pub fn size(&self) -> usize {
        self.text.len() + self.values.len() * size_of::<Operand>()
    }

    pub fn push(&mut self, text: &[u8], quoting: Quoting) -> Result {
        let integer = match quoting {
            Quoting::Bare => integer(text)?,
            Quoting::Quoted => None,
        };
        let start = self.text.len();
        self.values.push(Operand { start, integer });
        self.text.extend_from_slice(text);
        Ok(())
    }

    pub fn push_truth(&mut self, truth: bool) {
        let (start, integer) = (self.text.len(), Some(truth.into()));
        self.values.push(Operand { start, integer });
        self.text.push(b'0' + u8::from(truth));
    }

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

    pub fn compare(&mut self, comparison: Comparison) {
        let right = self.values.pop().unwrap_or_default();
        let left = self.values.pop().unwrap_or_default();
        let order = match (left.integer, right.integer) {
            (Some(left), Some(right)) => left.cmp(&right),
            _ => self.text[left.start..right.start].cmp(&self.text[right.start..]),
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
}
