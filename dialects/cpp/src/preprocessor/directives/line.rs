//! `#line` and linemarkers.

use macrobox_kernel::message;
use macrobox_kernel::place::FileId;
use macrobox_kernel::token::Expander;

use crate::config::Stage;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Reader;
use crate::token::{Classified, HeaderKind, Kind, Token};

pub fn line(reader: &mut Reader) {
    let operands = reader.expanding(|reader, expander| {
        let token = expander.next(reader);
        let (number, has_wrapped) = line_number(reader, token)?;
        let highest = if reader.config.language.year >= 1999 {
            i32::MAX as u32
        } else {
            i16::MAX as u32
        };
        if has_wrapped || number == 0 || number > highest {
            reader.warn(
                if has_wrapped {
                    Level::PEDANTIC
                } else {
                    Level::STRICT
                },
                "the line number is out of range",
            );
        }
        let file = file_name(reader, expander)?;
        if file.is_some() {
            let next = expander.next(reader);
            reader.expect_end(next, Warning::Always);
        }
        Some((number, file))
    });
    let Some((number, file)) = operands else {
        return;
    };
    reader.finish_line();
    let current = reader.printer.lines.current;
    reader.renumber(
        file.unwrap_or(current.file),
        number,
        current.kind,
        current.included_at,
        "",
    );
}

/// `# NUMBER "FILE" FLAGS`, after its number.
pub fn linemarker(reader: &mut Reader, number: Token) {
    if matches!(reader.config.stage, Stage::Whole | Stage::DirectivesOnly) {
        reader.warn(Level::STRICT, "a linemarker is a GCC extension");
    }
    reader.guard = super::Guard::None;
    let Some((number, _)) = line_number(reader, number) else {
        return;
    };
    let Some(file) = reader.expanding(file_name) else {
        return;
    };
    let current = reader.printer.lines.current;
    let Some(mut file) = file else {
        reader.finish_line();
        return reader.renumber(current.file, number, current.kind, current.included_at, "");
    };
    let flags = read_flags(reader);
    reader.finish_line();
    let kind = match flags {
        [.., true, true] => HeaderKind::SystemC,
        [.., true, false] => HeaderKind::System,
        _ => HeaderKind::User,
    };
    reader.set_file_kind(kind);
    match flags {
        [true, ..] => {
            if reader.printer.files.name(file).is_empty() {
                file = reader.printer.files.record(b"<stdin>");
            }
            reader.printer.mark_inclusion(reader.line_of_inclusion());
            reader.renumber(file, number, kind, reader.lexer.line, " 1");
        }
        [_, true, ..] => {
            let outer = *reader.printer.lines.stretch(current.included_at);
            if reader.printer.files.name(file).is_empty() {
                file = outer.file;
            }
            if current.included_at == 0 || file != outer.file {
                let name = reader.printer.files.name(file);
                return reader.warn(
                    Level::WARNING,
                    message!(
                        "the linemarker is ignored: \"",
                        name,
                        "\" did not include this file"
                    ),
                );
            }
            reader.renumber(file, number, kind, outer.included_at, " 2");
        }
        _ => reader.renumber(file, number, kind, current.included_at, ""),
    }
}

/// Which of the flags 1 to 4 are given.
fn read_flags(reader: &mut Reader) -> [bool; 4] {
    let (mut flags, mut last) = ([false; 4], b'0');
    loop {
        let token = reader.lex();
        match (last, reader.spelling(token)) {
            (_, []) => return flags,
            (b'0', &[flag @ (b'1' | b'2')])
            | (b'0'..=b'2', &[flag @ b'3'])
            | (b'3', &[flag @ b'4']) => {
                (flags[usize::from(flag - b'1')], last) = (true, flag);
            }
            (b'4', _) => {
                reader.expect_end(token, Warning::Always);
                return flags;
            }
            _ => {
                reader.error(message!(
                    "bad flag ",
                    reader.quoted(token),
                    " in a linemarker"
                ));
                reader.expect_no_more();
                return flags;
            }
        }
    }
}

/// The number, and whether it was too large.
fn line_number(reader: &mut Reader, token: Token) -> Option<(u32, bool)> {
    let digits = || reader.spelling(token).iter().filter(|&&byte| byte != b'\'');
    if token.kind() != Kind::Number || !digits().all(u8::is_ascii_digit) {
        reader.error(message!(
            "expected a line number, not ",
            reader.quoted(token)
        ));
        return None;
    }
    Some(
        digits().fold((0_u32, false), |(number, has_wrapped), digit| {
            let exact = u64::from(number) * 10 + u64::from(digit - b'0');
            (exact as u32, has_wrapped || exact > u32::MAX.into())
        }),
    )
}

/// The file's name, if one is given.
fn file_name(reader: &mut Reader, expander: &mut Expander) -> Option<Option<FileId>> {
    let token = expander.next(reader);
    if token.is_end() {
        return Some(None);
    }
    let Some(name) = reader.string_value(token) else {
        reader.error(message!(
            "expected a file's name in quotes, not ",
            reader.quoted(token)
        ));
        return None;
    };
    let length = memchr::memchr(0, &name).unwrap_or(name.len());
    Some(Some(reader.printer.files.record(&name[..length])))
}
