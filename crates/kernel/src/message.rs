//! Building the text of messages.

use std::borrow::Cow;
use std::io;

/// The bytes that are kept from each end of a message that quotes a huge text.
const KEPT_OF_EACH_END: usize = 16 << 10;

/// `text`, less its middle if it is so long that copies of it would count against memory.
pub fn clipped(text: &[u8]) -> Cow<'_, [u8]> {
    match text.len().checked_sub(2 * KEPT_OF_EACH_END) {
        None | Some(0) => text.into(),
        Some(omitted) => {
            let gap = format!(" [{omitted} bytes are left out] ");
            [
                &text[..KEPT_OF_EACH_END],
                gap.as_bytes(),
                &text[KEPT_OF_EACH_END + omitted..],
            ]
            .concat()
            .into()
        }
    }
}

/// The system's words for an error, without Rust's "(os error N)".
pub fn reason(error: &io::Error) -> String {
    let mut text = error.to_string();
    text.truncate(text.find(" (os error").unwrap_or(text.len()));
    text
}

/// Joins strings and byte strings into a message, which need not be UTF-8.
#[macro_export]
macro_rules! message {
    ($($part:expr),+ $(,)?) => {
        [$(AsRef::<[u8]>::as_ref(&$part)),+].concat()
    };
}
