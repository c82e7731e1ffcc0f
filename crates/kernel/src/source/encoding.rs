//! Character encodings: those of the WHATWG Encoding Standard, and UTF-32.

use std::io;

use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE};

/// The byte-order mark in UTF-8.
pub const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// The mark of UTF-32LE begins with that of UTF-16LE, so it comes first.
pub(super) static MARKS: [(&[u8], Encoding); 5] = [
    (UTF8_MARK, Encoding::UTF8),
    (b"\xff\xfe\0\0", Encoding(Kind::Utf32(Order::Little))),
    (b"\0\0\xfe\xff", Encoding(Kind::Utf32(Order::Big))),
    (b"\xff\xfe", Encoding(Kind::Web(UTF_16LE))),
    (b"\xfe\xff", Encoding(Kind::Web(UTF_16BE))),
];

/// A character encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(Kind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Web(&'static encoding_rs::Encoding),
    Utf32(Order),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    Little,
    Big,
}

impl Encoding {
    pub const UTF8: Self = Self(Kind::Web(UTF_8));

    /// Finds an encoding by one of its labels.
    pub fn named(label: &[u8]) -> Option<Self> {
        Some(Self(match &label.to_ascii_lowercase()[..] {
            b"utf-32" | b"utf-32le" => Kind::Utf32(Order::Little),
            b"utf-32be" => Kind::Utf32(Order::Big),
            _ => Kind::Web(encoding_rs::Encoding::for_label_no_replacement(label)?),
        }))
    }

    /// UTF-8 `text` in this encoding, if it has all the characters. UTF-16 and UTF-32 are only read.
    pub fn encode(self, text: &[u8]) -> Option<Vec<u8>> {
        let Kind::Web(encoding) = self.0 else {
            return None;
        };
        let (bytes, used, is_lossy) = encoding.encode(str::from_utf8(text).ok()?);
        (used == encoding && !is_lossy).then(|| bytes.into_owned())
    }

    pub(super) fn decoder(self) -> Decoder {
        match self.0 {
            Kind::Web(encoding) => Decoder::Web(encoding.new_decoder_without_bom_handling()),
            Kind::Utf32(order) => Decoder::Utf32(order, Vec::new()),
        }
    }
}

pub(super) enum Decoder {
    Web(encoding_rs::Decoder),
    /// With the first bytes of a character that is not complete yet.
    Utf32(Order, Vec<u8>),
}

impl Decoder {
    /// Appends the decoding of `bytes` to `text`, as far as they are well formed.
    pub(super) fn convert(
        &mut self,
        bytes: &[u8],
        last: bool,
        text: &mut Vec<u8>,
    ) -> io::Result<()> {
        let (is_valid, name) = match self {
            Self::Web(decoder) => {
                let start = text.len();
                let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
                text.resize(start + room.ok_or(io::ErrorKind::OutOfMemory)?, 0);
                let (result, _, written) =
                    decoder.decode_to_utf8_without_replacement(bytes, &mut text[start..], last);
                text.truncate(start + written);
                (
                    result == DecoderResult::InputEmpty,
                    decoder.encoding().name(),
                )
            }
            Self::Utf32(order, pending) => {
                let is_valid = convert_utf32(*order, pending, bytes, text).is_some();
                (is_valid && (!last || pending.is_empty()), "UTF-32")
            }
        };
        let problem = || format!("the input is not valid {name}");
        (is_valid.then_some(()))
            .ok_or_else(|| io::Error::new(io::ErrorKind::InvalidData, problem()))
    }
}

/// `None` at a number that is no character.
fn convert_utf32(
    order: Order,
    pending: &mut Vec<u8>,
    bytes: &[u8],
    text: &mut Vec<u8>,
) -> Option<()> {
    for &byte in bytes {
        pending.push(byte);
        if let Ok(unit) = pending[..].try_into() {
            let letter = char::from_u32(match order {
                Order::Little => u32::from_le_bytes(unit),
                Order::Big => u32::from_be_bytes(unit),
            })?;
            text.extend(letter.encode_utf8(&mut [0; 4]).bytes());
            pending.clear();
        }
    }
    Some(())
}
