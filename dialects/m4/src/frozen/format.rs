//! The syntax of GNU m4's frozen files, version 1.
//!
//! After `V1`, each record is a letter, two numbers, a newline, the text that
//! the numbers measure, and a newline. Comment lines and empty lines may stand
//! between records. Text has no escapes, so reading steps over it by length and
//! copies nothing. Lines are counted only for an error.

use std::ops::Range;

/// The exit status by which autom4te knows to do without the frozen file.
const VERSION_MISMATCH: u8 = 63;

/// One directive of a frozen file.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Record<'a> {
    Quotes(&'a [u8], &'a [u8]),
    Comments(&'a [u8], &'a [u8]),
    /// Pushes a definition. `body` indexes the file.
    Text {
        name: &'a [u8],
        body: Range<usize>,
    },
    /// Pushes a built-in, given by its original name.
    Builtin {
        name: &'a [u8],
        builtin: &'a [u8],
    },
    /// Selects a diversion and appends to it.
    Diversion {
        number: i32,
        text: &'a [u8],
    },
}

/// Why a file cannot be reloaded, with GNU's words, line and exit status.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Malformed {
    pub(crate) line: u32,
    pub(crate) message: String,
    pub(crate) status: u8,
}

/// The records of a frozen file, in order. An error is the last item.
pub(crate) fn records(bytes: &[u8]) -> impl Iterator<Item = Result<Record<'_>, Malformed>> {
    let mut parser = RecordParser { bytes, position: 0 };
    let mut failed = false;
    std::iter::from_fn(move || {
        if failed {
            return None;
        }
        let record = parser.record();
        failed = record.is_err();
        record.transpose()
    })
}

struct RecordParser<'a> {
    bytes: &'a [u8],
    /// The next byte to read, which is never beyond the end of `bytes`.
    position: usize,
}

impl<'a> RecordParser<'a> {
    fn record(&mut self) -> Result<Option<Record<'a>>, Malformed> {
        if self.position == 0 {
            self.version()?;
        }
        self.skip_comments()?;
        let bytes = self.bytes;
        let record = match self.peek() {
            None => return Ok(None),
            Some(b'D') => self.diversion()?,
            Some(letter @ (b'C' | b'F' | b'Q' | b'T')) => {
                let (first, body) = self.pair()?;
                let (first, second) = (&bytes[first], &bytes[body.clone()]);
                match letter {
                    b'C' => Record::Comments(first, second),
                    b'F' => Record::Builtin {
                        name: first,
                        builtin: second,
                    },
                    b'Q' => Record::Quotes(first, second),
                    _ => Record::Text { name: first, body },
                }
            }
            Some(_) => return Err(self.malformed("ill-formed frozen file")),
        };
        self.expect(b'\n')?;
        Ok(Some(record))
    }

    fn version(&mut self) -> Result<(), Malformed> {
        self.skip_comments()?;
        self.expect(b'V')?;
        match self.length()? {
            0 => Err(self.malformed("ill-formed frozen file, version directive expected")),
            1 => self.expect(b'\n'),
            newer => {
                let message =
                    format!("frozen file version {newer} greater than max supported of 1");
                Err(Malformed {
                    status: VERSION_MISMATCH,
                    ..self.malformed(&message)
                })
            }
        }
    }

    fn skip_comments(&mut self) -> Result<(), Malformed> {
        while let Some(b'#' | b'\n') = self.peek() {
            let rest = &self.bytes[self.position..];
            self.position += memchr::memchr(b'\n', rest).unwrap_or(rest.len());
            self.expect(b'\n')?;
        }
        Ok(())
    }

    /// Reads a record of two texts, from its letter up to its last newline.
    fn pair(&mut self) -> Result<(Range<usize>, Range<usize>), Malformed> {
        self.position += 1;
        let first = self.length()?;
        let second = self.second_length()?;
        Ok((self.text(first)?, self.text(second)?))
    }

    fn diversion(&mut self) -> Result<Record<'a>, Malformed> {
        self.position += 1;
        let sign = if self.accept(b'-') { -1 } else { 1 };
        let number = self.number(sign)?;
        let length = self.second_length()?;
        let text = &self.bytes[self.text(length)?];
        Ok(Record::Diversion { number, text })
    }

    fn second_length(&mut self) -> Result<usize, Malformed> {
        self.expect(b',')?;
        let length = self.length()?;
        self.expect(b'\n')?;
        Ok(length)
    }

    fn length(&mut self) -> Result<usize, Malformed> {
        Ok(self.number(1)?.unsigned_abs() as usize)
    }

    /// Reads a number. No digits at all are zero. Each digit gets the sign, so that the most
    /// negative diversion can be read.
    fn number(&mut self, sign: i32) -> Result<i32, Malformed> {
        let mut number = 0_i32;
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            number = number
                .checked_mul(10)
                .and_then(|tens| tens.checked_add(sign * i32::from(digit - b'0')))
                .ok_or_else(|| self.malformed("integer overflow in frozen file"))?;
            self.position += 1;
        }
        Ok(number)
    }

    fn text(&mut self, length: usize) -> Result<Range<usize>, Malformed> {
        if length > self.bytes.len() - self.position {
            let mut error = self.malformed("premature end of frozen file");
            // GNU has not yet counted the newline that ends the record's header.
            error.line -= 1;
            return Err(error);
        }
        let start = self.position;
        self.position += length;
        Ok(start..self.position)
    }

    fn peek(&self) -> Option<u8> {
        self.bytes.get(self.position).copied()
    }

    fn accept(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.position += usize::from(found);
        found
    }

    fn expect(&mut self, byte: u8) -> Result<(), Malformed> {
        if self.accept(byte) {
            Ok(())
        } else {
            Err(self.missing(byte))
        }
    }

    #[cold]
    fn missing(&self, byte: u8) -> Malformed {
        let wanted = match byte {
            b'\n' => "line feed".to_owned(),
            _ => format!("character `{}'", char::from(byte)),
        };
        self.malformed(&format!("expecting {wanted} in frozen file"))
    }

    #[cold]
    fn malformed(&self, message: &str) -> Malformed {
        let newlines = memchr::memchr_iter(b'\n', &self.bytes[..self.position]).count();
        Malformed {
            line: u32::try_from(newlines + 1).unwrap_or(u32::MAX),
            message: message.to_owned(),
            status: 1,
        }
    }
}

/// Builds a frozen file, one record a call.
pub(crate) struct Writer {
    bytes: Vec<u8>,
}

impl Writer {
    pub(crate) fn new() -> Writer {
        Writer {
            bytes: b"# This is a frozen state file generated by macrobox\nV1\n".to_vec(),
        }
    }

    pub(crate) fn quotes(&mut self, open: &[u8], close: &[u8]) {
        self.pair('Q', open, close);
    }

    pub(crate) fn comments(&mut self, open: &[u8], close: &[u8]) {
        self.pair('C', open, close);
    }

    pub(crate) fn size(&self) -> usize {
        self.bytes.len()
    }

    /// Reloading pushes, so a name's oldest definition must be written first.
    pub(crate) fn text(&mut self, name: &[u8], body: &[u8]) {
        self.pair('T', name, body);
    }

    pub(crate) fn builtin(&mut self, name: &[u8], builtin: &[u8]) {
        self.pair('F', name, builtin);
    }

    /// The diversion written last is the current one after reloading.
    pub(crate) fn diversion(&mut self, number: i32, text: &[u8]) {
        let header = format!("D{number},{}\n", text.len());
        self.append(&[header.as_bytes(), text, b"\n"]);
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.append(&[b"# End of frozen state file\n"]);
        self.bytes
    }

    fn pair(&mut self, letter: char, first: &[u8], second: &[u8]) {
        let header = format!("{letter}{},{}\n", first.len(), second.len());
        self.append(&[header.as_bytes(), first, second, b"\n"]);
    }

    fn append(&mut self, parts: &[&[u8]]) {
        for part in parts {
            self.bytes.extend_from_slice(part);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: &[u8] = b"# This is a frozen state file generated by macrobox\nV1\n\
        Q1,2\n[]]\nC2,1\n//\n\nT1,4\na#\n\0\xff\nF1,3\nblen\nD-2147483648,2\nx\n\n\
        # End of frozen state file\n";

    #[test]
    fn every_record_is_written() {
        let mut writer = Writer::new();
        writer.quotes(b"[", b"]]");
        writer.comments(b"//", b"\n");
        writer.text(b"a", b"#\n\0\xff");
        writer.builtin(b"b", b"len");
        writer.diversion(i32::MIN, b"x\n");
        assert_eq!(writer.finish(), SAMPLE);
    }

    #[test]
    fn every_record_is_read() {
        let expected = vec![
            Record::Quotes(b"[", b"]]"),
            Record::Comments(b"//", b"\n"),
            Record::Text {
                name: b"a",
                body: 79..83,
            },
            Record::Builtin {
                name: b"b",
                builtin: b"len",
            },
            Record::Diversion {
                number: i32::MIN,
                text: b"x\n",
            },
        ];
        assert_eq!(records(SAMPLE).collect::<Result<_, _>>(), Ok(expected));
        assert_eq!(&SAMPLE[79..83], b"#\n\0\xff");
    }

    #[test]
    fn a_cut_file_yields_whole_records_then_at_most_one_error() {
        for end in 0..SAMPLE.len() {
            let mut cut: Vec<_> = records(&SAMPLE[..end]).collect();
            let failed = cut.pop_if(|record| record.is_err()).is_some();
            assert!(failed || SAMPLE[end - 1] == b'\n', "cut at {end}");
            assert_eq!(cut, records(SAMPLE).take(cut.len()).collect::<Vec<_>>());
        }
    }

    #[test]
    fn errors_have_the_line_and_words_of_gnu() {
        for (file, line, message) in [
            ("", 1, "expecting character `V' in frozen file"),
            ("# c\nhello\n", 2, "expecting character `V' in frozen file"),
            (
                "V0\n",
                1,
                "ill-formed frozen file, version directive expected",
            ),
            ("V1\r\n", 1, "expecting line feed in frozen file"),
            ("V1\n#y", 2, "expecting line feed in frozen file"),
            ("V1\nV1\n", 2, "ill-formed frozen file"),
            ("V1\nT-1,1\n", 2, "expecting character `,' in frozen file"),
            ("V1\nT3,5\nbar\n\n", 2, "premature end of frozen file"),
            (
                "V1\nT3,2\nbar\n\nx",
                5,
                "expecting line feed in frozen file",
            ),
            (
                "V1\nD2147483648,0\n\n",
                2,
                "integer overflow in frozen file",
            ),
        ] {
            let expected = Malformed {
                line,
                message: message.into(),
                status: 1,
            };
            assert_eq!(
                records(file.as_bytes()).last(),
                Some(Err(expected)),
                "{file:?}"
            );
        }
    }

    #[test]
    fn a_newer_version_has_its_own_status() {
        let error = records(b"V2\n").next().unwrap().unwrap_err();
        assert_eq!(
            error.message,
            "frozen file version 2 greater than max supported of 1"
        );
        assert_eq!(error.status, 63);
    }
}
