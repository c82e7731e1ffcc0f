//! Response files: `@file` stands for the words in `file`.

use std::borrow::Cow;
use std::io::ErrorKind;

use macrobox_kernel::host::Host;
use macrobox_kernel::message::reason;

use super::Log;

/// These end a file that names itself, or one that never ends.
const MOST_FILES: usize = 2000;
const MOST_BYTES: usize = 16 << 20;

/// `arguments` without response files. An `@word` that names no file is kept.
/// The files that were read are added to `read`.
pub(super) fn expand<'a>(
    arguments: &'a [Vec<u8>],
    host: &dyn Host,
    read: &mut Vec<Vec<u8>>,
    log: &mut Log,
) -> Cow<'a, [Vec<u8>]> {
    if !arguments.iter().any(|word| word.starts_with(b"@")) {
        return Cow::Borrowed(arguments);
    }
    let mut unread: Vec<_> = arguments.iter().rev().cloned().collect();
    let (mut words, mut text) = (Vec::new(), Vec::new());
    let (mut files, mut room) = (0, MOST_BYTES);
    while let Some(word) = unread.pop() {
        match word
            .strip_prefix(b"@")
            .map(|path| host.read(path, &mut text, room))
        {
            Some(Ok(_)) if files < MOST_FILES => {
                files += 1;
                read.push(word[1..].to_vec());
                room = room.saturating_sub(text.len());
                unread.extend(split(&text).into_iter().rev());
            }
            Some(Ok(_)) => {
                log.error(&[&word, b": too many response files"]);
                break;
            }
            Some(Err(error)) if error.kind() != ErrorKind::NotFound => {
                log.error(&[&word, b": ", reason(&error).as_bytes()]);
                break;
            }
            _ => words.push(word),
        }
    }
    Cow::Owned(words)
}

/// Splits at white space. Quotes group, and a backslash escapes even inside them.
fn split(text: &[u8]) -> Vec<Vec<u8>> {
    let mut words = Vec::new();
    let mut word: Option<Vec<u8>> = None;
    let mut quote = None;
    let mut bytes = text.iter().copied();
    while let Some(byte) = bytes.next() {
        if quote.is_none() && (byte.is_ascii_whitespace() || byte == b'\x0b') {
            words.extend(word.take());
            continue;
        }
        let word = word.get_or_insert_default();
        match byte {
            b'\\' => word.extend(bytes.next()),
            _ if quote == Some(byte) => quote = None,
            b'\'' | b'"' if quote.is_none() => quote = Some(byte),
            _ => word.push(byte),
        }
    }
    words.extend(word);
    words
}
