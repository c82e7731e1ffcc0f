//! C23's `#embed` and `__has_embed`.

use std::io::Read;

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander, OPEN, Replacement};

use super::include::{HeaderName, IncludeKind};
use crate::config::warnings::Level;
use crate::headers::HeaderId;
use crate::lexer::Cleaning;
use crate::preprocessor::macros::Use;
use crate::preprocessor::{Preprocessor, if_expression};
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

pub fn embed(cpp: &mut Preprocessor) {
    let Some((name, parameters)) = cpp.expanding(|cpp, expander| read_operands(cpp, expander, END))
    else {
        return;
    };
    if let Some(unknown) = parameters.unknown {
        return cpp.report(
            Level::Error,
            unknown.position(),
            message!("#embed has no parameter ", cpp.quoted(unknown)),
        );
    }
    let Some(header) = cpp.probe(&name, IncludeKind::Include) else {
        return cpp.report(
            Level::Fatal,
            name.position,
            message!(name.text, ": No such file or directory"),
        );
    };
    let Some(bytes) = read_bytes(cpp, &name, header, parameters.limit.unwrap_or(u64::MAX)) else {
        return;
    };
    if cpp.wants_dependency(false) {
        cpp.headers
            .dependencies
            .push(cpp.headers[header].path.clone());
    }
    cpp.finish_line();
    let mut lexer = cpp.spare_lexer();
    write_list(lexer.buffer(), &bytes, parameters);
    lexer.start(cpp.lexer.line, Cleaning::None);
    cpp.enter_text(None, lexer);
    cpp.lexing.at_line_start = true;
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

/// `__has_embed`: 0 if the file cannot be embedded, 1 if it can, and 2 if that gives no bytes.
pub fn has_embed(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    let open = call.expander.next(cpp);
    let mut answer = || {
        cpp.expect_parenthesis(open, OPEN, call.name)
            .then_some(())?;
        let (name, parameters) = read_operands(cpp, call.expander, CLOSE)
            .filter(|(_, parameters)| parameters.unknown.is_none())?;
        let header = cpp.probe(&name, IncludeKind::Include)?;
        let bytes = read_bytes(cpp, &name, header, parameters.limit.unwrap_or(1).min(1))?;
        Some(1 + u64::from(bytes.is_empty()))
    };
    let answer = answer().unwrap_or(0);
    cpp.number(answer)
}

fn read_bytes(
    cpp: &mut Preprocessor,
    name: &HeaderName,
    header: HeaderId,
    limit: u64,
) -> Option<Vec<u8>> {
    let room = (cpp.run.limits().memory.min(i32::MAX as usize) / (BYTE_WIDTH + 1)) as u64;
    let mut bytes = Vec::new();
    let file = cpp.run.host().open(&cpp.headers[header].path);
    let error = match file.and_then(|file| file.take(limit.min(room + 1)).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 <= room => return Some(bytes),
        Ok(_) => Exceeded::Memory.into(),
        Err(error) => error,
    };
    cpp.file_failed(name.position, &name.text, &error);
    None
}

/// The file's name and the parameters, up to `closer`.
fn read_operands(
    cpp: &mut Preprocessor,
    expander: &mut Expander,
    closer: Symbol,
) -> Option<(HeaderName, Parameters)> {
    let first = cpp.header_token(expander);
    let name = cpp.header_name(first, expander)?;
    let mut parameters = Parameters::default();
    let mut token = expander.next(cpp);
    while token.symbol != closer {
        if !token.is_name() {
            cpp.error(message!(
                "expected a parameter of #embed, not ",
                cpp.quoted(token)
            ));
            return None;
        }
        let parameter = token;
        token = expander.next(cpp);
        if token.symbol == SCOPE {
            parameters.unknown = Some(parameter);
            expander.next(cpp);
            token = expander.next(cpp);
        }
        let mut clause = None;
        if token.symbol == OPEN {
            clause = Some(read_clause(cpp, expander)?);
            token = expander.next(cpp);
        }
        if parameters.unknown.is_none() {
            set(cpp, &mut parameters, parameter, clause)?;
        }
    }
    Some((name, parameters))
}

fn set(
    cpp: &mut Preprocessor,
    parameters: &mut Parameters,
    name: Token,
    clause: Option<Vec<u8>>,
) -> Option<()> {
    let word = cpp.spelling(name).to_vec();
    let word = word
        .strip_prefix(b"__")
        .and_then(|word| word.strip_suffix(b"__"))
        .unwrap_or(&word);
    let is_repeated = match (word, clause) {
        (b"prefix", Some(text)) => parameters.prefix.replace(text).is_some(),
        (b"suffix", Some(text)) => parameters.suffix.replace(text).is_some(),
        (b"if_empty", Some(text)) => parameters.if_empty.replace(text).is_some(),
        (b"limit", Some(text)) => {
            let limit = cpp.with_text(&text, name.line, if_expression::count)?;
            parameters.limit.replace(limit).is_some()
        }
        _ => parameters.unknown.replace(name).is_some(),
    };
    if is_repeated {
        cpp.report(
            Level::Error,
            name.position(),
            message!(cpp.quoted(name), " is given twice"),
        );
    }
    (!is_repeated).then_some(())
}

/// The text up to the `)` that matches the `(` just read. It is expanded when it is read again.
fn read_clause(cpp: &mut Preprocessor, expander: &mut Expander) -> Option<Vec<u8>> {
    let (mut text, mut depth) = (Vec::new(), 0_usize);
    loop {
        let token = expander.next_unexpanded(cpp);
        match token.symbol {
            END => {
                cpp.error("a parameter of #embed is never closed");
                return None;
            }
            CLOSE if depth == 0 => return Some(text),
            CLOSE => depth -= 1,
            OPEN => depth += 1,
            _ => {}
        }
        cpp.append_token(
            &mut text,
            token.spaced(token.is_spaced() || token.padding() != Default::default()),
        );
    }
}
