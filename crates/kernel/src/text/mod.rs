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
pub use list::{Expansion, Known, ListQuotes, ListRef};
pub use quoted::Strings;
pub use template::{Part, Pieces, Template};
