//! The format of `--includemarker`.

/// A marker's last field.
#[derive(Clone, Copy)]
pub(crate) enum Event {
    Start,
    Enter,
    Return,
}

/// The text around the fields: line, file name and event.
pub(crate) struct Marker(Vec<Vec<u8>>);

impl Marker {
    /// `%` and `?` are fields, `@` is a space, and a backslash protects the next byte.
    pub(crate) fn parse(format: &[u8]) -> Result<Self, &'static str> {
        let (mut pieces, mut piece) = (Vec::new(), Vec::new());
        let mut bytes = format.iter().copied();
        while let Some(byte) = bytes.next() {
            match byte {
                b'%' | b'?' => pieces.push(std::mem::take(&mut piece)),
                b'@' => piece.push(b' '),
                b'\\' => piece.extend(bytes.next()),
                _ => piece.push(byte),
            }
        }
        if pieces.len() > 3 {
            return Err("only 3 substitutions allowed in -includemarker");
        }
        pieces.push(piece);
        Ok(Self(pieces))
    }

    pub(crate) fn render(&self, line: u32, file: &[u8], event: Event) -> Vec<u8> {
        let line = line.to_string();
        let event = match event {
            Event::Start => "",
            Event::Enter => "1",
            Event::Return => "2",
        };
        let fields = [b"", line.as_bytes(), file, event.as_bytes()];
        let parts = fields.into_iter().zip(&self.0);
        let mut text: Vec<u8> = parts
            .flat_map(|(field, piece)| [field, piece].concat())
            .collect();
        text.push(b'\n');
        text
    }
}
