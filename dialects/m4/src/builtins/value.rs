//! The results that a built-in gives in a form other than text.

use std::rc::Rc;

use macrobox_kernel::text::Expansion;

use super::Primitive;
use crate::definition::Body;
use crate::eval::numerals::write_decimal;
use crate::state::State;

/// A built-in's whole result. Reading the text of a number or of a body's string would seldom
/// change it, so the engine can mostly pass these on unwritten and unread.
pub(crate) enum Value {
    Number(i32),
    /// This body between the quotes in force, in which it is balanced.
    Quoted(Rc<Body>),
    /// What `defn` gives for a built-in. It has no text and is read at once, so it never needs a
    /// place on the input stack.
    Token(Primitive),
}

impl State<'_> {
    /// Moves the value of the last call to `out`, if it has a text.
    #[cold]
    #[inline(never)]
    pub(crate) fn spell_value(&mut self, out: &mut Expansion) {
        match self.value.take() {
            Some(Value::Number(number)) => write_decimal(&mut out.bytes, number),
            Some(Value::Quoted(body)) => self.syntax.write_quoted(body.text(), out),
            other => self.value = other,
        }
    }
}
