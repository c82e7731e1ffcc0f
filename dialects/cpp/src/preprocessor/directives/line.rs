//! `#line` and linemarkers.

use macrobox_kernel::message;
use macrobox_kernel::place::FileId;
use macrobox_kernel::token::Expander;

use crate::config::Stage;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::token::{Classified, HeaderKind, Kind, Token};

pub fn line(cpp: &mut Preprocessor) {
    let operands = cpp.expanding(|cpp, expander| {
        let token = expander.next(cpp);
        let (number, has_wrapped) = line_number(cpp, token)?;
        let highest = if cpp.config.language.year >= 1999 {
            i32::MAX as u32
        } else {
            i16::MAX as u32
        };
        if has_wrapped || number == 0 || number > highest {
            cpp.warn(
                if has_wrapped {
                    Level::PEDANTIC
                } else {
                    Level::STRICT
                },
                "the line number is out of range",
            );
        }
        let file = file_name(cpp, expander)?;
        if file.is_some() {
            let next = expander.next(cpp);
            cpp.expect_end(next, Warning::Always);
        }
        Some((number, file))
    });
    let Some((number, file)) = operands else {
        return;
    };
    cpp.finish_line();
    let current = cpp.lines.current;
    cpp.renumber(
        file.unwrap_or(current.file),
        number,
        current.kind,
        current.included_at,
        "",
    );
}

/// `# NUMBER "FILE" FLAGS`, after its number.
pub fn linemarker(cpp: &mut Preprocessor, number: Token) {
    if matches!(cpp.config.stage, Stage::Whole | Stage::DirectivesOnly) {
        cpp.warn(Level::STRICT, "a linemarker is a GCC extension");
    }
    cpp.includes.guard = super::Guard::None;
    let Some((number, _)) = line_number(cpp, number) else {
        return;
    };
    let Some(file) = cpp.expanding(file_name) else {
        return;
    };
    let current = cpp.lines.current;
    let Some(mut file) = file else {
        cpp.finish_line();
        return cpp.renumber(current.file, number, current.kind, current.included_at, "");
    };
    let flags = read_flags(cpp);
    cpp.finish_line();
    let kind = match flags {
        [.., true, true] => HeaderKind::SystemC,
        [.., true, false] => HeaderKind::System,
        _ => HeaderKind::User,
    };
    cpp.set_file_kind(kind);
    match flags {
        [true, ..] => {
            if cpp.run.file_names().name(file).is_empty() {
                file = cpp.run.file_names().record(b"<stdin>");
            }
            cpp.printer
                .mark_inclusion(cpp.line_of_inclusion(), &cpp.lines);
            cpp.renumber(file, number, kind, cpp.lexer.line, " 1");
        }
        [_, true, ..] => {
            let outer = *cpp.lines.range(current.included_at);
            if cpp.run.file_names().name(file).is_empty() {
                file = outer.file;
            }
            if current.included_at == 0 || file != outer.file {
                let name = cpp.run.file_names().name(file);
                return cpp.warn(
                    Level::WARNING,
                    message!(
                        "the linemarker is ignored: \"",
                        name,
                        "\" did not include this file"
                    ),
                );
            }
            cpp.renumber(file, number, kind, outer.included_at, " 2");
        }
        _ => cpp.renumber(file, number, kind, current.included_at, ""),
    }
}

/// Which of the flags 1 to 4 are given.
fn read_flags(cpp: &mut Preprocessor) -> [bool; 4] {
    let (mut flags, mut last) = ([false; 4], b'0');
    loop {
        let token = cpp.lex();
        match (last, cpp.spelling(token)) {
            (_, []) => return flags,
            (b'0', &[flag @ (b'1' | b'2')])
            | (b'0'..=b'2', &[flag @ b'3'])
            | (b'3', &[flag @ b'4']) => {
                (flags[usize::from(flag - b'1')], last) = (true, flag);
            }
            (b'4', _) => {
                cpp.expect_end(token, Warning::Always);
                return flags;
            }
            _ => {
                cpp.error(message!("bad flag ", cpp.quoted(token), " in a linemarker"));
                cpp.expect_no_more();
                return flags;
            }
        }
    }
}

/// A directive's line number, and whether that was too large for 32 bits.
fn line_number(cpp: &mut Preprocessor, token: Token) -> Option<(u32, bool)> {
    let digits = || cpp.spelling(token).iter().filter(|&&byte| byte != b'\'');
    if token.kind() != Kind::Number || !digits().all(u8::is_ascii_digit) {
        cpp.error(message!("expected a line number, not ", cpp.quoted(token)));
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
fn file_name(cpp: &mut Preprocessor, expander: &mut Expander) -> Option<Option<FileId>> {
    let token = expander.next(cpp);
    if token.is_end() {
        return Some(None);
    }
    let Some(name) = cpp.string_value(token) else {
        cpp.error(message!(
            "expected a file's name in quotes, not ",
            cpp.quoted(token)
        ));
        return None;
    };
    let length = memchr::memchr(0, &name).unwrap_or(name.len());
    Some(Some(cpp.run.file_names().record(&name[..length])))
}
