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
    let head = &text[..count.min(text.len())];
    if head.is_ascii() {
        return head.len();
    }
    let prefix = characters(text).take(count);
    prefix.map(|(_, bytes)| bytes.len()).sum()
}

/// The byte offsets of a long text's characters, so that a loop over its positions need not count
/// from the start each time.
#[derive(Clone)]
pub(crate) struct Index {
    count: usize,
    /// The offset of every [`Self::STRIDE`]th character. Empty if each character is one byte.
    offsets: Vec<usize>,
}

impl Index {
    const STRIDE: usize = 64;

    pub(crate) fn new(text: &[u8]) -> Self {
        let (mut count, mut offsets) = (text.len(), Vec::new());
        if !text.is_ascii() {
            let mut offset = 0;
            for (number, (_, bytes)) in characters(text).enumerate() {
                offsets.extend((number % Self::STRIDE == 0).then_some(offset));
                (count, offset) = (number + 1, offset + bytes.len());
            }
        }
        Self { count, offsets }
    }
}

/// A text whose characters are to be counted, with its index if it has one.
#[derive(Clone, Copy)]
pub(crate) struct Counted<'a> {
    pub bytes: &'a [u8],
    pub index: Option<&'a Index>,
}

impl<'a> Counted<'a> {
    pub(crate) fn count(self) -> usize {
        (self.index).map_or_else(|| count(self.bytes), |index| index.count)
    }

    /// The text from the character numbered `start` on.
    pub(crate) fn skip(self, start: usize) -> &'a [u8] {
        let (offset, left) = match self.index {
            None => (0, start),
            Some(index) if start >= index.count => (self.bytes.len(), 0),
            Some(index) if index.offsets.is_empty() => (start, 0),
            Some(index) => (index.offsets[start / Index::STRIDE], start % Index::STRIDE),
        };
        &self.bytes[offset + prefix_length(&self.bytes[offset..], left)..]
    }
}

pub(crate) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Whether `name` is legal in pp, which makes it so in C, sh and Tcl.
pub(crate) fn is_identifier(name: &[u8]) -> bool {
    name.first().is_some_and(|first| !first.is_ascii_digit())
        && name.iter().copied().all(is_word_byte)
}

#[test]
fn an_index_changes_no_answer() {
    for bytes in [
        b"abc".repeat(50),
        b"a\xc3\xa9\xff\xe2\x82\xac\xe2".repeat(40),
    ] {
        let (bytes, index) = (&bytes[..], Index::new(&bytes));
        let [plain, indexed] = [None, Some(&index)].map(|index| Counted { bytes, index });
        assert_eq!(indexed.count(), plain.count());
        assert!((0..=bytes.len() + 1).all(|start| indexed.skip(start) == plain.skip(start)));
    }
}
