//! Building the text of messages.

use std::borrow::Cow;
use std::io::{self, ErrorKind};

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

/// The words for an error. The common ones are glibc's on every system, so that messages are the same everywhere.
pub fn reason(error: &io::Error) -> String {
    let common = match error.kind() {
        // An error that macrobox has made may have words of its own.
        _ if error.get_ref().is_some() => None,
        ErrorKind::AlreadyExists => Some("File exists"),
        ErrorKind::InvalidFilename => Some("File name too long"),
        ErrorKind::IsADirectory => Some("Is a directory"),
        ErrorKind::NotADirectory => Some("Not a directory"),
        ErrorKind::NotFound => Some("No such file or directory"),
        ErrorKind::NotSeekable => Some("Illegal seek"),
        ErrorKind::StorageFull => Some("No space left on device"),
        _ => None,
    };
    let mut text = common.map_or_else(|| error.to_string(), String::from);
    // Rust adds the error's number, and Windows a full stop before that.
    if let Some(end) = text.find(". (os error").or_else(|| text.find(" (os error")) {
        text.truncate(end);
    }
    text
}

/// Joins strings and byte strings into a message, which need not be UTF-8.
#[macro_export]
macro_rules! message {
    ($($part:expr),+ $(,)?) => {
        [$(AsRef::<[u8]>::as_ref(&$part)),+].concat()
    };
}
