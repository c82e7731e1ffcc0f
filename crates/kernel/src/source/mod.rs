//! Getting at the text of files: include search, decoding, reading forwards, and
//! finding a line again for a message.

mod decode;
mod excerpts;
mod search;
mod stream;

pub(crate) use decode::{Decoding, decode_all};
pub use decode::{Encoding, UTF8_MARK, Utf8Mark};
pub(crate) use excerpts::LineFinder;
pub use search::{Found, open_first, search};
pub use stream::Stream;
