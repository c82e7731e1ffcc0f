//! The optional parts of a diagnostic: its advice and a second place. They are owned, so that each
//! caller can add to them as an error is passed up.

use std::io;

use crate::place::Place;
use crate::refusal::is_refusal;

/// The advice and the second place of a message. `P` is the dialect's kind of place.
#[derive(Clone, Debug, Default)]
pub struct Notes<P = Place> {
    /// What might mend the problem.
    pub help: Option<Vec<u8>>,
    /// Where the cause most likely lies, and a label for that place.
    pub related: Option<(P, &'static str)>,
    /// The message reports that the sandbox refused something, so the run need not report that
    /// again when it ends.
    pub is_refusal: bool,
}

impl<P: Default> Notes<P> {
    /// The notes for a message that gives `error` as its reason.
    pub fn of_error(error: &io::Error) -> Self {
        Self {
            is_refusal: is_refusal(error),
            ..Self::default()
        }
    }

    pub fn help(help: Option<Vec<u8>>) -> Self {
        Self {
            help,
            ..Self::default()
        }
    }

    pub fn related(related: Option<(P, &'static str)>) -> Self {
        Self {
            related,
            ..Self::default()
        }
    }

    /// Turns the dialect's kind of place into the kernel's.
    pub fn placed(self, place_of: impl FnOnce(P) -> Place) -> Notes {
        Notes {
            help: self.help,
            related: self.related.map(|(at, label)| (place_of(at), label)),
            is_refusal: self.is_refusal,
        }
    }
}
