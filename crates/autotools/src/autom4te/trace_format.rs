//! The format of `--trace=MACRO:FORMAT`, such as `$f:$l:$n:${::}%`.

use macrobox_kernel::message;
use macrobox_m4::TracedCall;

use super::argument;

pub(super) const DEFAULT: &[u8] = b"$f:$l:$n:$%";

#[derive(Clone, Debug)]
pub(crate) struct Format(Vec<Piece>);

#[derive(Clone, Debug)]
enum Piece {
    Text(Vec<u8>),
    File,
    Line,
    Depth,
    Name,
    Argument(usize),
    /// All the arguments, with this text between them.
    List(Style, Vec<u8>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    /// `$@`
    Quoted,
    /// `$*`
    Unquoted,
    /// `$%`
    Flattened,
}

impl Format {
    /// An error is a whole message.
    pub(crate) fn parse(format: &[u8]) -> Result<Self, Vec<u8>> {
        let (mut pieces, mut rest) = (Vec::new(), format);
        while let Some(dollar) = memchr::memchr(b'$', rest) {
            pieces.push(Piece::Text(rest[..dollar].to_vec()));
            let (piece, after) = escape(&rest[dollar + 1..])
                .ok_or_else(|| message!("invalid escape in a trace format: ", rest[dollar..]))?;
            pieces.push(piece);
            rest = after;
        }
        pieces.push(Piece::Text(message!(rest, "\n")));
        Ok(Self(pieces))
    }

    /// Appends the line for `call` to `text`.
    pub(crate) fn write(&self, call: &TracedCall, text: &mut Vec<u8>) {
        for piece in &self.0 {
            match piece {
                Piece::Text(literal) => text.extend_from_slice(literal),
                Piece::File => text.extend_from_slice(&call.file),
                Piece::Line => text.extend(call.line.to_string().bytes()),
                Piece::Depth => text.extend(call.depth.to_string().bytes()),
                Piece::Name | Piece::Argument(0) => text.extend_from_slice(&call.name),
                Piece::Argument(number) => text.extend_from_slice(argument(call, *number)),
                Piece::List(style, separator) => write_list(call, *style, separator, text),
            }
        }
    }
}

/// The escape that `text` begins with, after its dollar sign, and the text that follows it.
fn escape(text: &[u8]) -> Option<(Piece, &[u8])> {
    Some(match text {
        [b'$', rest @ ..] => (Piece::Text("$".into()), rest),
        [b'f', rest @ ..] => (Piece::File, rest),
        [b'l', rest @ ..] => (Piece::Line, rest),
        [b'd', rest @ ..] => (Piece::Depth, rest),
        [b'n', rest @ ..] => (Piece::Name, rest),
        [b'0'..=b'9', ..] => {
            let (digits, rest) =
                text.split_at(text.iter().take_while(|it| it.is_ascii_digit()).count());
            (
                Piece::Argument(str::from_utf8(digits).ok()?.parse().ok()?),
                rest,
            )
        }
        _ => {
            let braced = text.strip_prefix(b"{").and_then(|inner| {
                let end = memchr::memchr(b'}', inner)?;
                list(&inner[..end], &inner[end + 1..])
            });
            let with_one_character = || list(text.get(..1)?, &text[1..]);
            return braced
                .or_else(with_one_character)
                .or_else(|| list(b"", text));
        }
    })
}

fn list<'a>(separator: &[u8], text: &'a [u8]) -> Option<(Piece, &'a [u8])> {
    let (style, usual) = match text.first()? {
        b'@' => (Style::Quoted, b","),
        b'*' => (Style::Unquoted, b","),
        b'%' => (Style::Flattened, b":"),
        _ => return None,
    };
    let separator = if separator.is_empty() {
        usual
    } else {
        separator
    };
    Some((Piece::List(style, separator.to_vec()), &text[1..]))
}

/// A call without arguments is written as if it had an empty one.
fn write_list(call: &TracedCall, style: Style, separator: &[u8], text: &mut Vec<u8>) {
    for number in 1..=call.arguments.len().max(1) {
        if number > 1 {
            text.extend_from_slice(separator);
        }
        let argument = argument(call, number);
        match style {
            Style::Quoted => text.extend(message!("[", argument, "]")),
            Style::Unquoted => text.extend_from_slice(argument),
            Style::Flattened => text.extend(flattened(argument)),
        }
    }
}

/// `argument` with its continued lines joined, and one space for each run of blanks.
pub(crate) fn flattened(mut argument: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(argument.len());
    loop {
        argument = match argument {
            [] => return text,
            [b'\\', b'\n', rest @ ..] => rest,
            [b' ' | b'\t' | b'\n', rest @ ..] => {
                text.extend((text.last() != Some(&b' ')).then_some(b' '));
                rest
            }
            [byte, rest @ ..] => {
                text.push(*byte);
                rest
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(format: &str, arguments: &[&str]) -> String {
        let call = TracedCall {
            file: "in.m4".into(),
            line: 7,
            depth: 2,
            name: "T".into(),
            arguments: arguments.iter().map(|&text| text.into()).collect(),
        };
        let mut text = Vec::new();
        Format::parse(format.as_bytes())
            .unwrap()
            .write(&call, &mut text);
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn each_escape_gives_what_the_installed_autom4te_gives() {
        let arguments = ["a", " b  c\n\td ", "x\\\ny"];
        for (format, expected) in [
            ("$f:$l:$d:$n:$0:$$", "in.m4:7:2:T:T:$\n"),
            ("$1@|$4|$10", "a@||\n"),
            ("$@", "[a],[ b  c\n\td ],[x\\\ny]\n"),
            ("${--}*", "a-- b  c\n\td --x\\\ny\n"),
            ("$%|$;%|${}%", "a: b c d :xy|a; b c d ;xy|a: b c d :xy\n"),
        ] {
            assert_eq!(written(format, &arguments), expected, "{format}");
        }
        assert_eq!(written("$@|$*|$%", &[]), "[]||\n");
    }

    #[test]
    fn an_unknown_escape_is_an_error() {
        for format in ["$", "$x", "${a}", "$99999999999999999999999"] {
            assert!(Format::parse(format.as_bytes()).is_err(), "{format}");
        }
    }
}
