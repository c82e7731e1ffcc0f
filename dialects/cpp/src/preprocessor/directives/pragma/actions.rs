//! The pragmas that the preprocessor carries out itself.

use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, OPEN, Shape};

use super::destringized;
use crate::config::warnings::Level;
use crate::headers::HeaderId;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::include::IncludeKind;
use crate::token::{Classified, HeaderKind, Kind, Token};

/// The line that GCC is on once it has read a pragma: the next, if there is one.
fn line_reached(cpp: &Preprocessor) -> u32 {
    cpp.lexer.line + u32::from(!cpp.lexer.is_at_last_newline())
}

pub fn once(cpp: &mut Preprocessor) {
    if cpp.in_main_file() {
        cpp.warn(Level::WARNING, "#pragma once in the main file");
    }
    cpp.expect_no_more();
    let header = cpp.current_header().unwrap_or(HeaderId::MAIN);
    (cpp.headers[header].is_once_only, cpp.headers.has_once_only) = (true, true);
}

/// Reads `("NAME")`, and gives the name as a token.
fn quoted_name(cpp: &mut Preprocessor) -> Option<Token> {
    let mut next = |is_wanted: fn(Token) -> bool| Some(cpp.lex()).filter(|&token| is_wanted(token));
    let string = next(|token| token.symbol == OPEN)
        .and_then(|_| next(|token| token.kind() == Kind::String))
        .filter(|_| next(|token| token.symbol == CLOSE).is_some());
    let Some(string) = string else {
        cpp.error("expected a macro's name as (\"NAME\")");
        cpp.expect_no_more();
        return None;
    };
    cpp.expect_no_more();
    let name = crate::lexer::canonical_name(&destringized(cpp.spelling(string)));
    let name = (!name.is_empty()).then(|| cpp.make_token(Kind::Name, None, &name))?;
    cpp.meet_name(name.symbol);
    Some(name)
}

pub fn push_macro(cpp: &mut Preprocessor) {
    if let Some(name) = quoted_name(cpp) {
        cpp.macros.save(name.symbol);
        cpp.keep(size_of::<u64>());
    }
}

pub fn pop_macro(cpp: &mut Preprocessor) {
    let Some(name) = quoted_name(cpp) else {
        return;
    };
    let old = cpp.macros.definition(name.symbol);
    if !cpp.macros.restore(name.symbol) {
        return;
    }
    if let Some(old) = old {
        cpp.print_undefinition(name);
        cpp.definitions.used_names.remove(&name.symbol);
        cpp.warn_if_unused(name.symbol, old);
    }
    // GCC parses the restored definition again, so the definition's position becomes this line.
    let restored = cpp.macros.definition(name.symbol).map(|id| &cpp.macros[id]);
    if let Some(restored) = restored.filter(|it| it.shape != Shape::Builtin) {
        let details = restored
            .details
            .moved_to(line_reached(cpp), cpp.lexing.spelled_in);
        let id = cpp.macros.add(restored.shape, details);
        cpp.macros.bind(name.symbol, Some(id));
    }
}

pub fn poison(cpp: &mut Preprocessor) {
    loop {
        // A name may be poisoned twice.
        let poisoned = mem::take(&mut cpp.definitions.poisoned);
        let name = cpp.lex();
        cpp.definitions.poisoned = poisoned;
        if name.is_end() {
            return;
        } else if !name.is_name() {
            return cpp.error(message!(
                "only names can be poisoned, not ",
                cpp.quoted(name)
            ));
        } else if cpp.macros.definition(name.symbol).is_some() {
            cpp.warn(
                Level::WARNING,
                message!(
                    "the macro ",
                    cpp.quoted(name),
                    " is poisoned, and so undefined"
                ),
            );
        }
        cpp.macros.bind(name.symbol, None);
        cpp.macros.require_check(name.symbol);
        cpp.definitions.poisoned.insert(name.symbol);
    }
}

pub fn system_header(cpp: &mut Preprocessor) {
    if cpp.in_main_file() {
        return cpp.warn(
            Level::WARNING,
            "#pragma GCC system_header is ignored in the main file",
        );
    }
    cpp.expect_no_more();
    cpp.finish_line();
    cpp.set_file_kind(HeaderKind::System);
    cpp.lexer.rules = cpp.lexer.rules.in_file_of_kind(Some(HeaderKind::System));
    let current = cpp.lines.current;
    let next = current.place(line_reached(cpp));
    cpp.renumber(
        next.file,
        next.line,
        HeaderKind::System,
        current.included_at,
        "",
    );
}

pub fn dependency(cpp: &mut Preprocessor) {
    let name = cpp.expanding(|cpp, expander| {
        cpp.mode.header_names = true;
        let first = cpp.lex();
        cpp.mode.header_names = false;
        cpp.header_name(first, expander)
    });
    let Some(name) = name.filter(|name| !name.text.is_empty()) else {
        return;
    };
    let Some(other) = cpp.probe(&name, IncludeKind::Include) else {
        return cpp.report(
            Level::Fatal,
            name.position,
            message!(name.text, ": No such file or directory"),
        );
    };
    let modified = |header: HeaderId| cpp.headers[header].status.map(|status| status.modified);
    if modified(cpp.current_header().unwrap_or(HeaderId::MAIN))
        .is_some_and(|ours| Some(ours) < modified(other))
    {
        let mut text = message!("this file is older than ", name.text);
        cpp.rest_of_line(&mut text, Preprocessor::lex);
        cpp.report(Level::WARNING, name.position, text);
    }
}

pub fn diagnose(cpp: &mut Preprocessor, level: Level) {
    let token = cpp.lex();
    match cpp.string_value(token) {
        Some(text) => cpp.warn(level, text),
        None => cpp.error(message!(
            "expected a message in quotes, not ",
            cpp.quoted(token)
        )),
    }
}
