//! The text backend: input with push-back, delimiter scanning, argument
//! collection and body templates.

mod arguments;
mod input;
mod list;
pub mod scan;
mod stream;
mod template;

pub use arguments::{Arguments, Collector, OpenCall};
pub use input::{FileEnd, Input};
pub use list::{Expansion, ListQuotes, ListRef};
pub use stream::Stream;
pub use template::Template;
