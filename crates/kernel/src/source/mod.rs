//! Getting at the text of files: include search, decoding, reading forwards, and
//! finding a line again for a message.

mod decode;
mod encoding;
mod excerpts;
mod search;
mod stream;

pub use decode::Utf8Mark;
pub(crate) use decode::{Decoding, decode_all};
pub use encoding::{Encoding, UTF8_MARK};
pub(crate) use excerpts::LineFinder;
pub use search::{Found, PassedOver, open_first, search};
pub use stream::Stream;
