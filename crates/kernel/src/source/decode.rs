//! Bringing files as people save them to UTF-8.
//!
//! A byte-order mark decides the encoding, then `--input-encoding`. With neither,
//! or with only UTF-8's mark, bytes pass through unchecked. Malformed input is an error
//! and not a replacement character, which would lose data silently.

use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::mem;

use super::encoding::{Decoder, Encoding, MARKS, UTF8_MARK};
use crate::host::InputFile;

/// What becomes of a UTF-8 byte-order mark at the start of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Utf8Mark {
    Keep,
    Drop,
}

/// How to read a file that starts with `head`: its decoder, and the bytes to skip.
fn choose(head: &[u8], given: Option<Encoding>, mark: Utf8Mark) -> (Option<Decoder>, usize) {
    let (encoding, skipped) = match MARKS.iter().find(|(bytes, _)| head.starts_with(bytes)) {
        Some(&(UTF8_MARK, utf8)) => {
            let skipped = if mark == Utf8Mark::Drop {
                UTF8_MARK.len()
            } else {
                0
            };
            (given.filter(|&given| given == utf8), skipped)
        }
        Some(&(bytes, encoding)) => (Some(encoding), bytes.len()),
        None => (given, 0),
    };
    (encoding.map(Encoding::decoder), skipped)
}

/// Decodes a whole file in place, and drops its mark.
pub(crate) fn decode_all(buffer: &mut Vec<u8>, given: Option<Encoding>) -> io::Result<()> {
    match choose(buffer, given, Utf8Mark::Drop) {
        (Some(mut decoder), skipped) => {
            let bytes = mem::take(buffer);
            decoder.convert(&bytes[skipped..], true, buffer)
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
            .any(|(mark, _)| mark.len() > head.len() && mark.starts_with(&head))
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
                let outcome = decoder.convert(bytes, last, text);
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
            (b"\xff\xfe\0\0\xe9\0\0\0\0\xf6\x01\0", "", "é😀"),
            (b"\0\0\xfe\xff\0\0\0\xe9", "utf-8", "é"),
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

    #[test]
    fn utf8_is_checked_when_it_is_asked_for() {
        for (bytes, good) in [(&b"a\xe9b"[..], "a"), (b"\xef\xbb\xbfa\xc3", "\u{feff}a")] {
            let error = Err("the input is not valid UTF-8".into());
            assert_eq!(
                stream(bytes, Some(Encoding::UTF8), Utf8Mark::Keep, 2),
                (good.into(), error)
            );
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_stream_in_any_steps_equals_the_whole(
            mark in prop::sample::select(Vec::from_iter(MARKS.iter().map(|it| it.0).chain([&b""[..]]))),
            body in prop::collection::vec(any::<u8>(), 0..24),
            label in prop::sample::select(["", "latin1", "shift_jis", "utf-16be", "utf-8"].to_vec()),
            step in 1..9usize,
        ) {
            let (bytes, given) = ([mark, &body].concat(), Encoding::named(label.as_bytes()));
            let mut whole = bytes.clone();
            let outcome = decode_all(&mut whole, given).map_err(|error| error.to_string());
            prop_assert_eq!(stream(&bytes, given, Utf8Mark::Drop, step), (whole, outcome));
        }
    }
}
