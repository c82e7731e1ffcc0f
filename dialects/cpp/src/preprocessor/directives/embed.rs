//! C23's `#embed` and `__has_embed`.

use std::io::Read;

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander, OPEN, Replacement};

use super::include::{HeaderName, Manner};
use crate::config::warnings::Level;
use crate::headers::HeaderId;
use crate::lexer::Cleaning;
use crate::preprocessor::macros::Use;
use crate::preprocessor::{Reader, if_expression};
use crate::token::{Classified, SCOPE, Token};

/// The most that a byte takes as text: `255,`.
const BYTE_WIDTH: usize = 4;

/// The macros that name the values of `__has_embed`.
pub const EMBED_ANSWERS: [&str; 3] = [
    "__STDC_EMBED_NOT_FOUND__ 0",
    "__STDC_EMBED_FOUND__ 1",
    "__STDC_EMBED_EMPTY__ 2",
];

#[derive(Default)]
struct Parameters {
    limit: Option<u64>,
    prefix: Option<Vec<u8>>,
    suffix: Option<Vec<u8>>,
    if_empty: Option<Vec<u8>>,
    unknown: Option<Token>,
}

pub fn embed(reader: &mut Reader) {
    let Some((name, parameters)) =
        reader.expanding(|reader, expander| read_operands(reader, expander, END))
    else {
        return;
    };
    if let Some(unknown) = parameters.unknown {
        return reader.report(
            Level::Error,
            unknown.spot(),
            message!("#embed has no parameter ", reader.quoted(unknown)),
        );
    }
    let Some(header) = reader.probe(&name, Manner::Include) else {
        return reader.report(
            Level::Fatal,
            name.spot,
            message!(name.text, ": No such file or directory"),
        );
    };
    let Some(bytes) = read_bytes(reader, &name, header, parameters.limit.unwrap_or(u64::MAX))
    else {
        return;
    };
    if reader.wants_dependency(false) {
        reader
            .headers
            .dependencies
            .push(reader.headers[header].path.clone());
    }
    reader.finish_line();
    let mut lexer = reader.spare_lexer();
    write_list(lexer.buffer(), &bytes, parameters);
    lexer.start(reader.lexer.line, Cleaning::None);
    reader.enter_text(None, lexer);
    reader.at_line_start = true;
}

fn write_list(text: &mut Vec<u8>, bytes: &[u8], parameters: Parameters) {
    if bytes.is_empty() {
        return text.extend(parameters.if_empty.unwrap_or_default());
    }
    text.extend(
        parameters
            .prefix
            .map(|prefix| message!(prefix, " "))
            .unwrap_or_default(),
    );
    let numbers: Vec<_> = (0..=u8::MAX).map(|byte| format!("{byte},")).collect();
    for &byte in bytes {
        text.extend_from_slice(numbers[usize::from(byte)].as_bytes());
    }
    text.pop();
    text.extend(
        parameters
            .suffix
            .map(|suffix| message!(" ", suffix))
            .unwrap_or_default(),
    );
}

/// 0 if it cannot be embedded, 1 if it can, and 2 if that gives no bytes.
pub fn has_embed(reader: &mut Reader, call: &mut Use) -> Replacement {
    let open = call.expander.next(reader);
    let mut answer = || {
        reader
            .expect_parenthesis(open, OPEN, call.name)
            .then_some(())?;
        let (name, parameters) = read_operands(reader, call.expander, CLOSE)
            .filter(|(_, parameters)| parameters.unknown.is_none())?;
        let header = reader.probe(&name, Manner::Include)?;
        let bytes = read_bytes(reader, &name, header, parameters.limit.unwrap_or(1).min(1))?;
        Some(1 + u64::from(bytes.is_empty()))
    };
    let answer = answer().unwrap_or(0);
    reader.number(answer)
}

fn read_bytes(
    reader: &mut Reader,
    name: &HeaderName,
    header: HeaderId,
    limit: u64,
) -> Option<Vec<u8>> {
    let room = (reader.run.limits().memory.min(i32::MAX as usize) / (BYTE_WIDTH + 1)) as u64;
    let mut bytes = Vec::new();
    let file = reader.run.host().open(&reader.headers[header].path);
    let error = match file.and_then(|file| file.take(limit.min(room + 1)).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 <= room => return Some(bytes),
        Ok(_) => Exceeded::Memory.into(),
        Err(error) => error,
    };
    reader.file_failed(name.spot, &name.text, &error);
    None
}

/// The file's name and the parameters, up to `closer`.
fn read_operands(
    reader: &mut Reader,
    expander: &mut Expander,
    closer: Symbol,
) -> Option<(HeaderName, Parameters)> {
    let first = reader.header_token(expander);
    let name = reader.header_name(first, expander)?;
    let mut parameters = Parameters::default();
    let mut token = expander.next(reader);
    while token.symbol != closer {
        if !token.is_name() {
            reader.error(message!(
                "expected a parameter of #embed, not ",
                reader.quoted(token)
            ));
            return None;
        }
        let parameter = token;
        token = expander.next(reader);
        if token.symbol == SCOPE {
            parameters.unknown = Some(parameter);
            expander.next(reader);
            token = expander.next(reader);
        }
        let mut clause = None;
        if token.symbol == OPEN {
            clause = Some(read_clause(reader, expander)?);
            token = expander.next(reader);
        }
        if parameters.unknown.is_none() {
            set(reader, &mut parameters, parameter, clause)?;
        }
    }
    Some((name, parameters))
}

fn set(
    reader: &mut Reader,
    parameters: &mut Parameters,
    name: Token,
    clause: Option<Vec<u8>>,
) -> Option<()> {
    let word = reader.spelling(name).to_vec();
    let word = word
        .strip_prefix(b"__")
        .and_then(|word| word.strip_suffix(b"__"))
        .unwrap_or(&word);
    let is_repeated = match (word, clause) {
        (b"prefix", Some(text)) => parameters.prefix.replace(text).is_some(),
        (b"suffix", Some(text)) => parameters.suffix.replace(text).is_some(),
        (b"if_empty", Some(text)) => parameters.if_empty.replace(text).is_some(),
        (b"limit", Some(text)) => {
            let limit = reader.with_text(&text, name.line, if_expression::count)?;
            parameters.limit.replace(limit).is_some()
        }
        _ => parameters.unknown.replace(name).is_some(),
    };
    if is_repeated {
        reader.report(
            Level::Error,
            name.spot(),
            message!(reader.quoted(name), " is given twice"),
        );
    }
    (!is_repeated).then_some(())
}

/// The text up to the `)` that matches the `(` just read. It is expanded when it is read again.
fn read_clause(reader: &mut Reader, expander: &mut Expander) -> Option<Vec<u8>> {
    let (mut text, mut depth) = (Vec::new(), 0_usize);
    loop {
        let token = expander.next_unexpanded(reader);
        match token.symbol {
            END => {
                reader.error("a parameter of #embed is never closed");
                return None;
            }
            CLOSE if depth == 0 => return Some(text),
            CLOSE => depth -= 1,
            OPEN => depth += 1,
            _ => {}
        }
        reader.append_token(
            &mut text,
            token.spaced(token.is_spaced() || token.gap() != Default::default()),
        );
    }
}
