//! C23's `#embed` and `__has_embed`.

use std::io::{self, Read};

use macrobox_kernel::host::path::is_absolute;
use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander, OPEN, Replacement};

use super::include::{HeaderName, IncludeKind};
use crate::config::features::{Feature, Vendor};
use crate::config::warnings::Level;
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
    /// `gnu::offset` or `clang::offset`
    offset: Option<u64>,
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
    let Some(path) = find(cpp, &name) else {
        return cpp.missing(&name, IncludeKind::Include);
    };
    if cpp.wants_dependency(false) {
        cpp.headers.dependencies.add_once(&path);
    }
    if cpp.config.skips_text() {
        return;
    }
    let (offset, limit) = (parameters.offset, parameters.limit.unwrap_or(u64::MAX));
    let Some(bytes) = read_bytes(cpp, &name, &path, offset, limit) else {
        return;
    };
    cpp.finish_line();
    let mut lexer = cpp.spare_lexer();
    write_list(lexer.buffer(), &bytes, parameters);
    lexer.start(cpp.lexer.line, Cleaning::None);
    cpp.enter_text(None, lexer);
    cpp.lexing.at_line_start = true;
}

/// The path of a resource. `"name"` may lie beside the current file, and either form in a folder
/// of `--embed-dir`.
fn find(cpp: &mut Preprocessor, name: &HeaderName) -> Option<Vec<u8>> {
    let (config, host) = (cpp.config, cpp.run.host());
    let beside = (!name.is_angled).then(|| cpp.current_folder());
    let folders =
        (config.embed_folders.iter()).map(|it| message!(it.strip_suffix(b"/").unwrap_or(it), "/"));
    let found = (beside.into_iter().chain(folders))
        .map(|folder| message!(folder, name.text))
        .find(|path| host.status(path).is_ok_and(|it| !it.is_directory));
    if is_absolute(&name.text)
        || found.is_none() && config.language.has(Feature::EmbedSearchesIncludePath)
    {
        let header = cpp.probe(name, IncludeKind::Include)?;
        return Some(cpp.headers[header].path.clone());
    }
    found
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
        let path = find(cpp, &name)?;
        if cpp.config.language.has(Feature::ListsProbedHeaders) && cpp.wants_dependency(false) {
            cpp.headers.dependencies.add_once(&path);
        }
        let limit = parameters.limit.unwrap_or(1).min(1);
        let bytes = read_bytes(cpp, &name, &path, parameters.offset, limit)?;
        Some(1 + u64::from(bytes.is_empty()))
    };
    let answer = answer().unwrap_or(0);
    cpp.number(answer)
}

fn read_bytes(
    cpp: &mut Preprocessor,
    name: &HeaderName,
    path: &[u8],
    offset: Option<u64>,
    limit: u64,
) -> Option<Vec<u8>> {
    let room = (cpp.run.limits().memory.min(i32::MAX as usize) / (BYTE_WIDTH + 1)) as u64;
    let mut bytes = Vec::new();
    // A device such as `/dev/zero` has no end, so what is skipped is bounded too.
    let offset = offset.unwrap_or(0);
    let read = cpp.run.host().open(path).and_then(|mut file| {
        match io::copy(
            &mut file.by_ref().take(offset.min(room + 1)),
            &mut io::sink(),
        )? {
            skipped if skipped > room => Err(Exceeded::Memory.into()),
            _ => file.take(limit.min(room + 1)).read_to_end(&mut bytes),
        }
    });
    let error = match read {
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
        let (mut parameter, mut word) = (token, bare(cpp.spelling(token)).to_vec());
        token = expander.next(cpp);
        if token.symbol == SCOPE {
            let inner = expander.next(cpp);
            word = message!(word, "::", bare(cpp.spelling(inner)));
            parameter.symbol = cpp.macros.intern(&word);
            token = expander.next(cpp);
        }
        let mut clause = None;
        if token.symbol == OPEN {
            clause = Some(read_clause(cpp, expander)?);
            token = expander.next(cpp);
        }
        if parameters.unknown.is_none() {
            set(cpp, &mut parameters, parameter, &word, clause)?;
        }
    }
    Some((name, parameters))
}

/// `__limit__` means `limit`.
fn bare(word: &[u8]) -> &[u8] {
    let inner = word
        .strip_prefix(b"__")
        .and_then(|it| it.strip_suffix(b"__"));
    inner.unwrap_or(word)
}

fn set(
    cpp: &mut Preprocessor,
    parameters: &mut Parameters,
    name: Token,
    word: &[u8],
    clause: Option<Vec<u8>>,
) -> Option<()> {
    let offset: &[u8] = match cpp.config.language.compiler.vendor {
        Vendor::Gcc => b"gnu::offset",
        Vendor::Clang => b"clang::offset",
    };
    let is_repeated = match (word, clause) {
        (_, Some(text)) if word == offset => {
            let offset = cpp.with_text(&text, name.line, if_expression::count)?;
            parameters.offset.replace(offset).is_some()
        }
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
