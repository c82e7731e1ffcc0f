//! The text backend: input with push-back, argument collection
//! and body templates.

mod arguments;
mod collector;
mod input;
mod list;
mod quoted;
mod template;

pub use arguments::{Arguments, SHORTEST_SHARED_LIST, Spelled};
pub use collector::{Collector, OpenCall};
pub use input::{FileEnd, Input};
pub use list::{Expansion, ListQuotes, ListRef};
pub use quoted::Strings;
pub use template::{Part, Pieces, Template};

/// Frees the spare room of a buffer that has shrunk, if that is over `most_spare` bytes.
fn trim<T>(buffer: &mut Vec<T>, most_spare: usize) {
    let spare = buffer.capacity() - buffer.len();
    // Growth alone leaves no more spare than is used, and to undo that would be quadratic.
    if spare > buffer.len() && spare * size_of::<T>() > most_spare {
        buffer.shrink_to_fit();
    }
}
