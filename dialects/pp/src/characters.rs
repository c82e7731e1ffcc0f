//! Text as characters: UTF-8 where it is valid, and else one character a byte.

/// A Unicode scalar value, or a stray byte numbered beyond them all.
pub(crate) type Character = u32;

const STRAY: Character = char::MAX as Character + 1;

/// Each character, with the bytes that spell it.
pub(crate) fn characters(mut text: &[u8]) -> impl Iterator<Item = (Character, &[u8])> {
    std::iter::from_fn(move || {
        let (character, length) = match *text.first()? {
            byte @ ..0x80 => (byte.into(), 1),
            _ => decode(text),
        };
        Some((character, text.split_off(..length)?))
    })
}

fn decode(text: &[u8]) -> (Character, usize) {
    let chunk = text[..text.len().min(4)].utf8_chunks().next();
    match chunk.and_then(|chunk| chunk.valid().chars().next()) {
        Some(character) => (character.into(), character.len_utf8()),
        None => (STRAY + Character::from(text[0]), 1),
    }
}

pub(crate) fn encode(character: Character, out: &mut Vec<u8>) {
    if let Some(character) = char::from_u32(character) {
        out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
    } else if let Some(byte) = character.checked_sub(STRAY) {
        out.push(byte as u8);
    }
}

pub(crate) fn count(text: &[u8]) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        characters(text).count()
    }
}

/// The bytes that the first `count` characters take.
pub(crate) fn prefix_length(text: &[u8], count: usize) -> usize {
    let prefix = characters(text).take(count);
    prefix.map(|(_, bytes)| bytes.len()).sum()
}

pub(crate) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Whether `name` is legal in pp, which makes it so in C, sh and Tcl.
pub(crate) fn is_identifier(name: &[u8]) -> bool {
    name.first().is_some_and(|first| !first.is_ascii_digit())
        && name.iter().copied().all(is_word_byte)
}
