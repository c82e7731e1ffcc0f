//! Making bodies out of those that are no longer used.
//!
//! Macros that serve as variables come and go all the time, so their memory is kept for the next.
//! Libraries also define the same helper again and again, as m4sugar does for each loop. A body
//! that has been called is therefore kept whole, and comes back split and compiled if its text
//! does.

use std::rc::Rc;

use macrobox_kernel::bytes::equal;
use macrobox_kernel::symbols::Symbol;

use super::State;
use crate::definition::{Body, Definition};
use crate::syntax::Stamp;

const MOST_SPARES: usize = 32;
const RETIRED_SLOTS: usize = 32;
/// A body with room for more text than this is freed.
const LARGEST_KEPT: usize = 1024;

#[derive(Default)]
pub(super) struct Bodies {
    /// The serial number of the newest body.
    serial: u64,
    /// Bodies that were never split, and are good only for their memory.
    spare: Vec<Rc<Body>>,
    /// Bodies that were called, each in the slot that a hash of its text chooses.
    /// The length of the text is kept here too, so that a look seldom has to follow the pointer.
    retired: [Option<(usize, Rc<Body>)>; RETIRED_SLOTS],
}

#[inline(always)]
fn slot_for(text: &[u8]) -> usize {
    let middle = text.get(text.len() / 2).copied().unwrap_or(0);
    (text.len() + usize::from(middle)) % RETIRED_SLOTS
}

impl State<'_> {
    /// A macro that is defined at the current place.
    #[inline]
    pub(crate) fn text_definition(&mut self, text: &[u8], balanced_in: Stamp) -> Definition {
        let is_same = |(length, body): &mut (usize, Rc<Body>)| {
            *length == text.len() && equal(body.text(), text) && Rc::strong_count(body) == 1
        };
        let same = self.bodies.retired[slot_for(text)].take_if(is_same);
        let mut body = same.map_or_else(|| self.new_body(text), |(_, body)| body);
        if let Some(body) = Rc::get_mut(&mut body) {
            (body.defined, body.balanced_in) = (self.place, balanced_in.into());
        }
        Definition::Text(body)
    }

    #[inline]
    fn new_body(&mut self, text: &[u8]) -> Rc<Body> {
        self.bodies.serial += 1;
        if text.len() <= LARGEST_KEPT / 2
            && let Some(mut spare) = self.bodies.spare.pop()
            && let Some(body) = Rc::get_mut(&mut spare)
        {
            body.reset(text, self.bodies.serial);
            return spare;
        }
        Rc::new(Body::new(text, self.bodies.serial, &self.budget))
    }

    /// Keeps the body that `symbol` is about to lose.
    #[inline]
    pub(super) fn retire_body_of(&mut self, symbol: Symbol) {
        let Some(Definition::Text(body)) = self.symbols.definition(symbol) else {
            return;
        };
        if body.template.capacity() > LARGEST_KEPT {
            return;
        }
        let spare = match body.template.pieces() {
            Some(_) => {
                let slot = &mut self.bodies.retired[slot_for(body.text())];
                let evicted = slot.replace((body.text().len(), Rc::clone(body)));
                evicted.map(|(_, body)| body)
            }
            None => Some(Rc::clone(body)),
        };
        if let Some(spare) = spare
            && self.bodies.spare.len() < MOST_SPARES
        {
            self.bodies.spare.push(spare);
        }
    }
}
