//! The pragmas that the preprocessor carries out itself.

use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, OPEN, Shape};

use super::destringized;
use crate::config::warnings::Level;
use crate::headers::HeaderId;
use crate::preprocessor::Reader;
use crate::preprocessor::directives::include::Manner;
use crate::token::{Classified, HeaderKind, Kind, Token};

/// Once a pragma is read, GCC has stepped to the next line if there is one.
fn line_reached(reader: &Reader) -> u32 {
    reader.lexer.line + u32::from(!reader.lexer.is_at_last_newline())
}

pub fn once(reader: &mut Reader) {
    if reader.in_main_file() {
        reader.warn(Level::WARNING, "#pragma once in the main file");
    }
    reader.expect_no_more();
    let header = reader.current_header().unwrap_or(HeaderId::MAIN);
    (
        reader.headers[header].is_once_only,
        reader.headers.has_once_only,
    ) = (true, true);
}

/// `("NAME")`
fn quoted_name(reader: &mut Reader) -> Option<Token> {
    let mut next =
        |is_wanted: fn(Token) -> bool| Some(reader.lex()).filter(|&token| is_wanted(token));
    let string = next(|token| token.symbol == OPEN)
        .and_then(|_| next(|token| token.kind() == Kind::String))
        .filter(|_| next(|token| token.symbol == CLOSE).is_some());
    let Some(string) = string else {
        reader.error("expected a macro's name as (\"NAME\")");
        reader.expect_no_more();
        return None;
    };
    reader.expect_no_more();
    let name = crate::lexer::canonical_name(&destringized(reader.spelling(string)));
    (!name.is_empty()).then(|| reader.make_token(Kind::Name, None, &name))
}

pub fn push_macro(reader: &mut Reader) {
    if let Some(name) = quoted_name(reader) {
        reader.macros.save(name.symbol);
    }
}

pub fn pop_macro(reader: &mut Reader) {
    let Some(name) = quoted_name(reader) else {
        return;
    };
    let old = reader.macros.definition(name.symbol);
    if !reader.macros.restore(name.symbol) {
        return;
    }
    if let Some(old) = old {
        reader.print_undefinition(name);
        reader.used_names.remove(&name.symbol);
        reader.warn_if_unused(name.symbol, old);
    }
    // GCC reads the definition again, so it is now spelled here.
    let restored = reader
        .macros
        .definition(name.symbol)
        .map(|id| &reader.macros[id]);
    if let Some(restored) = restored.filter(|it| it.shape != Shape::Builtin) {
        let details = restored.details.moved_to(line_reached(reader), reader.home);
        let id = reader.macros.add(restored.shape, details);
        reader.macros.bind(name.symbol, Some(id));
    }
}

pub fn poison(reader: &mut Reader) {
    loop {
        // A name may be poisoned twice.
        let poisoned = mem::take(&mut reader.poisoned);
        let name = reader.lex();
        reader.poisoned = poisoned;
        if name.is_end() {
            return;
        } else if !name.is_name() {
            return reader.error(message!(
                "only names can be poisoned, not ",
                reader.quoted(name)
            ));
        } else if reader.macros.definition(name.symbol).is_some() {
            reader.warn(
                Level::WARNING,
                message!(
                    "the macro ",
                    reader.quoted(name),
                    " is poisoned, and so undefined"
                ),
            );
        }
        reader.macros.bind(name.symbol, None);
        reader.macros.make_notable(name.symbol);
        reader.poisoned.insert(name.symbol);
    }
}

pub fn system_header(reader: &mut Reader) {
    if reader.in_main_file() {
        return reader.warn(
            Level::WARNING,
            "#pragma GCC system_header is ignored in the main file",
        );
    }
    reader.expect_no_more();
    reader.finish_line();
    reader.set_file_kind(HeaderKind::System);
    reader.lexer.rules = reader.lexer.rules.at_home(Some(HeaderKind::System));
    let current = reader.printer.lines.current;
    let next = current.place(line_reached(reader));
    reader.renumber(
        next.file,
        next.line,
        HeaderKind::System,
        current.included_at,
        "",
    );
}

pub fn dependency(reader: &mut Reader) {
    let name = reader.expanding(|reader, expander| {
        reader.mode.header_names = true;
        let first = reader.lex();
        reader.mode.header_names = false;
        reader.header_name(first, expander)
    });
    let Some(name) = name.filter(|name| !name.text.is_empty()) else {
        return;
    };
    let Some(other) = reader.probe(&name, Manner::Include) else {
        return reader.report(
            Level::Fatal,
            name.spot,
            message!(name.text, ": No such file or directory"),
        );
    };
    let modified = |header: HeaderId| reader.headers[header].status.map(|status| status.modified);
    if modified(reader.current_header().unwrap_or(HeaderId::MAIN))
        .is_some_and(|ours| Some(ours) < modified(other))
    {
        let mut text = message!("this file is older than ", name.text);
        reader.rest_of_line(&mut text, Reader::lex);
        reader.report(Level::WARNING, name.spot, text);
    }
}

pub fn diagnose(reader: &mut Reader, level: Level) {
    let token = reader.lex();
    match reader.string_value(token) {
        Some(text) => reader.warn(level, text),
        None => reader.error(message!(
            "expected a message in quotes, not ",
            reader.quoted(token)
        )),
    }
}
