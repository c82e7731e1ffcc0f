//! Bringing files as people save them to UTF-8.
//!
//! A byte-order mark decides the encoding, then `--input-encoding`. With neither,
//! or with UTF-8, bytes pass through unchecked. Malformed input is an error
//! and not a replacement character, which would lose data silently.

use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::mem;

use encoding_rs::{Decoder, DecoderResult, UTF_8};

use crate::host::InputFile;

/// The byte-order mark in UTF-8.
pub const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

const MARKS: [&[u8]; 3] = [UTF8_MARK, b"\xff\xfe", b"\xfe\xff"];

/// A character encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl Encoding {
    /// UTF-8 `text` in this encoding, if it has all the characters.
    pub fn encode(self, text: &[u8]) -> Option<Vec<u8>> {
        let (bytes, used, is_lossy) = self.0.encode(str::from_utf8(text).ok()?);
        (used == self.0 && !is_lossy).then(|| bytes.into_owned())
    }

    /// Finds an encoding by one of its labels in the WHATWG Encoding Standard.
    pub fn named(label: &[u8]) -> Option<Self> {
        encoding_rs::Encoding::for_label_no_replacement(label).map(Self)
    }
}

/// What becomes of a UTF-8 byte-order mark at the start of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Utf8Mark {
    Keep,
    Drop,
}

/// How to read a file that starts with `head`: its decoder, and the bytes to skip.
fn choose(head: &[u8], given: Option<Encoding>, mark: Utf8Mark) -> (Option<Decoder>, usize) {
    let (encoding, skipped) = match encoding_rs::Encoding::for_bom(head) {
        Some((encoding, _)) if encoding == UTF_8 && mark == Utf8Mark::Keep => (encoding, 0),
        Some(found) => found,
        None => (given.map_or(UTF_8, |given| given.0), 0),
    };
    let decoder = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());
    (decoder, skipped)
}

/// Appends the decoding of `bytes` to `text`, as far as they are well formed.
fn convert(decoder: &mut Decoder, bytes: &[u8], last: bool, text: &mut Vec<u8>) -> io::Result<()> {
    let start = text.len();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    text.resize(start + room.ok_or(io::ErrorKind::OutOfMemory)?, 0);
    let (result, _, written) =
        decoder.decode_to_utf8_without_replacement(bytes, &mut text[start..], last);
    text.truncate(start + written);
    if result == DecoderResult::InputEmpty {
        return Ok(());
    }
    let complaint = format!("the input is not valid {}", decoder.encoding().name());
    Err(io::Error::new(io::ErrorKind::InvalidData, complaint))
}

/// Decodes a whole file in place, and drops its mark.
pub(crate) fn decode_all(buffer: &mut Vec<u8>, given: Option<Encoding>) -> io::Result<()> {
    match choose(buffer, given, Utf8Mark::Drop) {
        (Some(mut decoder), skipped) => {
            let bytes = mem::take(buffer);
            convert(&mut decoder, &bytes[skipped..], true, buffer)
        }
        (None, skipped) => {
            buffer.drain(..skipped);
            Ok(())
        }
    }
}

enum Stage {
    /// Too little has been read to know the encoding.
    Start(Option<Encoding>, Utf8Mark),
    Passing,
    Converting(Decoder),
    /// The error, if any, waits until the text before it has been read.
    Ended(Option<io::Error>),
}

/// Decodes as it is read.
pub(crate) struct Decoding {
    inner: Box<dyn InputFile>,
    stage: Stage,
    /// Text that is ready to be handed out.
    ready: Cursor<Vec<u8>>,
}

impl Decoding {
    pub(crate) fn new(inner: Box<dyn InputFile>, given: Option<Encoding>, mark: Utf8Mark) -> Self {
        Self {
            inner,
            stage: Stage::Start(given, mark),
            ready: Cursor::default(),
        }
    }

    /// Reads once, and again only while a mark may be incomplete: a terminal is
    /// never asked for more than the user has typed.
    fn read_head(&mut self, scratch: &mut [u8]) -> io::Result<Vec<u8>> {
        let mut head = Vec::new();
        while MARKS
            .iter()
            .any(|mark| mark.len() > head.len() && mark.starts_with(&head))
        {
            match self.inner.read(scratch) {
                Ok(0) => break,
                Ok(count) => head.extend_from_slice(&scratch[..count]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(head)
    }

    /// Makes `bytes` the ready text, decoded if need be.
    fn accept(&mut self, bytes: &[u8], last: bool) {
        self.ready.set_position(0);
        let text = self.ready.get_mut();
        text.clear();
        match &mut self.stage {
            Stage::Converting(decoder) => {
                let outcome = convert(decoder, bytes, last, text);
                if last || outcome.is_err() {
                    self.stage = Stage::Ended(outcome.err());
                }
            }
            _ => text.extend_from_slice(bytes),
        }
    }

    fn is_drained(&self) -> bool {
        self.ready.position() == self.ready.get_ref().len() as u64
    }
}

impl Read for Decoding {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.is_drained() && !buffer.is_empty() {
            match self.stage {
                Stage::Start(given, mark) => {
                    let head = self.read_head(buffer)?;
                    let (decoder, skipped) = choose(&head, given, mark);
                    self.stage = decoder.map_or(Stage::Passing, Stage::Converting);
                    if head.is_empty() {
                        return Ok(0);
                    }
                    self.accept(&head[skipped..], false);
                }
                Stage::Passing => {
                    // Every open include would otherwise hold on to its first block.
                    self.ready = Cursor::default();
                    return self.inner.read(buffer);
                }
                Stage::Converting(_) => {
                    let count = self.inner.read(buffer)?;
                    self.accept(&buffer[..count], count == 0);
                }
                Stage::Ended(ref mut error) => return error.take().map_or(Ok(0), Err),
            }
        }
        self.ready.read(buffer)
    }
}

/// Offsets mean something only while bytes pass through as they are.
impl Seek for Decoding {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        match self.stage {
            Stage::Start(..) | Stage::Passing if self.is_drained() => self.inner.seek(position),
            _ => Err(io::ErrorKind::NotSeekable.into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// What a stream gives when it is read `step` bytes at a time, and how it ends.
    fn stream(
        bytes: &[u8],
        given: Option<Encoding>,
        mark: Utf8Mark,
        step: usize,
    ) -> (Vec<u8>, Result<(), String>) {
        let mut reader = Decoding::new(Box::new(Cursor::new(bytes.to_vec())), given, mark);
        let (mut text, mut block) = (Vec::new(), vec![0; step]);
        loop {
            match reader.read(&mut block) {
                Ok(0) => return (text, Ok(())),
                Ok(count) => text.extend_from_slice(&block[..count]),
                Err(error) => return (text, Err(error.to_string())),
            }
        }
    }

    #[test]
    fn a_mark_outranks_the_given_encoding() {
        for (bytes, label, expected) in [
            (&b"\xff\xfe\xe9\0\x3d\xd8\0\xde"[..], "", "é😀"),
            (b"\xfe\xff\0\xe9", "latin1", "é"),
            (b"\xef\xbb\xbf\xc3\xa9", "latin1", "é"),
            (b"\xe9", "latin1", "é"),
            (b"\xe9\0", "utf-16le", "é"),
            (b"\x82\xa0", "shift_jis", "あ"),
        ] {
            let given = Encoding::named(label.as_bytes());
            assert_eq!(
                stream(bytes, given, Utf8Mark::Drop, 64),
                (expected.into(), Ok(()))
            );
        }
    }

    #[test]
    fn other_bytes_pass_through() {
        for bytes in [
            &b""[..],
            b"\xff",
            b"\xef\xbb",
            b"\xef\xbb\xbfa",
            b"a\xff\xfe\0\r\n",
        ] {
            assert_eq!(
                stream(bytes, None, Utf8Mark::Keep, 1),
                (bytes.into(), Ok(()))
            );
        }
    }

    #[test]
    fn malformed_text_is_an_error_after_the_good_part() {
        for bytes in [&b"\xff\xfea\0b"[..], b"\xff\xfea\0\0\xdcb\0"] {
            let error = Err("the input is not valid UTF-16LE".into());
            assert_eq!(
                stream(bytes, None, Utf8Mark::Drop, 64),
                (b"a".into(), error)
            );
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_stream_in_any_steps_equals_the_whole(
            mark in prop::sample::select([&b""[..], MARKS[0], MARKS[1], MARKS[2]].to_vec()),
            body in prop::collection::vec(any::<u8>(), 0..24),
            label in prop::sample::select(["", "latin1", "shift_jis", "utf-16be"].to_vec()),
            step in 1..9usize,
        ) {
            let (bytes, given) = ([mark, &body].concat(), Encoding::named(label.as_bytes()));
            let mut whole = bytes.clone();
            let outcome = decode_all(&mut whole, given).map_err(|error| error.to_string());
            prop_assert_eq!(stream(&bytes, given, Utf8Mark::Drop, step), (whole, outcome));
        }
    }
}
