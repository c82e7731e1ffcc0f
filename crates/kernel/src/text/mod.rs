//! The text backend: input with push-back, delimiter scanning, argument
//! collection and body templates.

mod arguments;
mod collector;
mod input;
mod list;
pub mod scan;
mod stream;
mod strings;
mod template;
mod window;

pub use arguments::{Arguments, SHORTEST_SHARED_LIST, Spelled};
pub use collector::{Collector, OpenCall};
pub use input::{FileEnd, Input};
pub use list::{Expansion, Known, ListQuotes, ListRef};
pub use stream::Stream;
pub use strings::{ByteQuotes, Strings};
pub use template::{Part, Pieces, Template};
pub use window::Window;
