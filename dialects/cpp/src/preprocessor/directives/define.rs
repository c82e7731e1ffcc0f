//! `#define` and `#undef`.

use macrobox_kernel::limits::Exceeded;
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, COMMA, MacroId, Shape, Signature, Spot};

use crate::config::warnings::{Level, Warning};
use crate::config::{Comments, Dump, Stage};
use crate::lexer::Mode;
use crate::preprocessor::diagnostics::defined_at;
use crate::preprocessor::macros::Details;
use crate::preprocessor::{Reader, traditional};
use crate::token::{Classified, ELLIPSIS, HeaderKind, Kind, Token, VA_ARGS, VA_OPT};

pub fn define(reader: &mut Reader) {
    let Some(name) = reader.macro_name(true) else {
        return;
    };
    reader.before_change();
    if reader.config.dump == Dump::Used {
        reader.used_names.remove(&name.symbol);
    }
    let id = match reader.config.language.traditional {
        true => traditional::read_definition(reader, name),
        false => read_definition(reader, name),
    };
    reader.allows_va_args = false;
    let Some(id) = id else { return };
    if let Some(old) = reader.macros.definition(name.symbol) {
        check_redefinition(reader, name, old, id);
    }
    reader.macros.bind(name.symbol, Some(id));
    match reader.config.dump {
        Dump::Names => reader
            .printer
            .directive(name.line, &message!("#define ", reader.spelling(name))),
        _ if prints_definitions(reader) => {
            let line = reader.definition_line(name.symbol, id);
            reader.printer.directive(reader.directive_line, &line);
        }
        _ => {}
    }
    if reader.bodies.size() + reader.macros.size()
        > reader.run.limits().memory.min(i32::MAX as usize)
    {
        reader.warn(
            Level::Fatal,
            message!(
                "in defining ",
                reader.quoted(name),
                ": ",
                Exceeded::Memory.to_string()
            ),
        );
    }
}

fn prints_definitions(reader: &Reader) -> bool {
    matches!(reader.config.dump, Dump::Definitions | Dump::Names)
        || reader.config.stage == Stage::DirectivesOnly && reader.config.dump != Dump::Used
}

fn read_definition(reader: &mut Reader, name: Token) -> Option<MacroId> {
    let first_parameter = reader.bodies.parameters.len();
    let shape = match reader.lexer.peek() {
        b'(' => Shape::Function(read_parameters(reader, first_parameter)?),
        _ => Shape::Object,
    };
    let mode = Mode {
        keeps_comments: reader.config.comments == Comments::KeepInMacros,
        ..reader.mode
    };
    let is_spaced = reader.lexer.skip_blank(mode);
    let (start, spot) = (reader.lexer.offset(), reader.lexer.spot());
    if shape == Shape::Object && !is_spaced && reader.lexer.peek() != b'\n' {
        let level = if reader.config.language.year >= 1999 {
            Level::PEDANTIC
        } else {
            Level::WARNING
        };
        reader.warn(level, "white space is needed after a macro's name");
    }
    reader.check_lexer();
    reader.lexer.skip_line(mode);
    let details = Details {
        builtin: None,
        traditional: None,
        last_call: Token::END,
        line: name.line,
        home: reader.home,
        is_unused: reader.config.warnings.is_on(Warning::UnusedMacros) && reader.in_main_file(),
        body: reader
            .bodies
            .store(first_parameter, &reader.lexer, start, spot),
    };
    let id = reader.macros.add(shape, details);
    if reader.lexer.is_intricate(start) || !reader.poisoned.is_empty() || reader.is_fussy {
        // Lexing it again finds them again.
        reader.lexer.problems.clear();
        let tokens = reader.body_tokens(id, true);
        if reader.config.warnings.is_on(Warning::Traditional) {
            warn_of_quoted_parameters(reader, id, &tokens);
        }
        match reader.pieces(id, &tokens) {
            Ok(pieces) => reader.macros.compile(id, &tokens, &pieces),
            Err(flaw) => {
                reader.report(Level::Error, flaw.spot.unwrap_or(reader.last), flaw.message);
                // What is left belongs to no macro.
                for token in tokens[flaw.read..]
                    .iter()
                    .filter(|token| matches!(token.symbol, VA_ARGS | VA_OPT))
                {
                    reader.warn_of_variadic_name(token.symbol, token.spot());
                }
                return None;
            }
        }
    }
    Some(id)
}

fn warn_of_quoted_parameters(reader: &mut Reader, id: MacroId, body: &[Token]) {
    for &token in body
        .iter()
        .filter(|token| matches!(token.kind(), Kind::String | Kind::Character))
    {
        let is_parameter = |word: &[u8]| {
            reader
                .parameters(id)
                .iter()
                .any(|&name| reader.macros.spelling(name) == word)
        };
        if reader
            .spelling(token)
            .split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_')
            .any(is_parameter)
        {
            let message = message!(
                "traditional C would replace a parameter in ",
                reader.spelling(token)
            );
            reader.warn(Level::Warning(Warning::Traditional), message);
        }
    }
}

fn read_parameters(reader: &mut Reader, first: usize) -> Option<Signature> {
    reader.lex();
    let mut variadic = false;
    let mut token = reader.lex();
    while token.symbol != CLOSE || reader.bodies.parameters.len() > first {
        if token.symbol != ELLIPSIS && !token.is_name() {
            reader.error(message!(
                "expected a parameter's name, not ",
                reader.quoted(token)
            ));
            return None;
        }
        reader.bodies.parameters.push(if token.is_name() {
            token.symbol
        } else {
            VA_ARGS
        });
        let is_named = token.is_name();
        if is_named {
            token = reader.lex();
        }
        if token.symbol == ELLIPSIS {
            warn_of_variadic(reader, is_named);
            (variadic, reader.allows_va_args) = (true, !is_named);
            token = reader.lex();
        }
        match token.symbol {
            CLOSE => break,
            COMMA if !variadic => token = reader.lex(),
            _ => {
                let wanted = if variadic { "')'" } else { "',' or ')'" };
                reader.error(message!(
                    "expected ",
                    wanted,
                    " after a parameter, not ",
                    reader.quoted(token)
                ));
                return None;
            }
        }
    }
    let parameters = first..reader.bodies.parameters.len();
    if let Some(name) = reader.bodies.repeated(parameters.clone()) {
        reader.error(message!(
            "the parameter \"",
            reader.macros.spelling(name),
            "\" is named twice"
        ));
        return None;
    }
    Some(Signature {
        parameters: parameters.len() as u32,
        variadic,
    })
}

fn warn_of_variadic(reader: &mut Reader, is_named: bool) {
    if reader.config.warnings.pedantic
        && reader.config.warnings.is_on(Warning::VariadicMacros)
        && (is_named || reader.config.language.year < 1999)
    {
        let kind = if is_named {
            "named variable parameters"
        } else {
            "variadic macros"
        };
        reader.warn(
            Level::Pedantic(Warning::VariadicMacros),
            format!("this standard has no {kind}"),
        );
    } else if !is_named {
        reader.warn(
            Level::Warning(Warning::C90C99Compat),
            "ISO C90 has no variadic macros",
        );
    }
}

/// The standard's own macros may not even be redefined as they are.
fn is_reserved(name: &[u8]) -> bool {
    let requests = [&b"FORMAT_MACROS"[..], b"LIMIT_MACROS", b"CONSTANT_MACROS"];
    name.strip_prefix(b"__STDC_")
        .is_some_and(|rest| !requests.contains(&rest))
}

fn check_redefinition(reader: &mut Reader, name: Token, old: MacroId, new: MacroId) {
    reader.warn_if_unused(name.symbol, old);
    let builtin = reader.macros[old].details.builtin;
    let warning = match builtin {
        Some(builtin) => builtin.guarded_by,
        None if !is_reserved(reader.spelling(name)) && reader.is_same_definition(old, new) => {
            return;
        }
        None => Warning::Always,
    };
    let notes = defined_at(reader.macros[old].details.line);
    let spot = Spot {
        line: reader.directive_line,
        column: 0,
    };
    reader.report_with(
        Level::Pedantic(warning),
        spot,
        &message!(reader.quoted(name), " is redefined"),
        notes,
    );
}

pub fn undefine(reader: &mut Reader) {
    if let Some(name) = reader.macro_name(true) {
        reader.print_undefinition(name);
        if let Some(old) = reader.macros.definition(name.symbol) {
            let warning = reader.macros[old]
                .details
                .builtin
                .map(|builtin| builtin.guarded_by);
            if let Some(warning) =
                warning.or(is_reserved(reader.spelling(name)).then_some(Warning::Always))
            {
                reader.warn(
                    Level::Warning(warning),
                    message!("the built-in ", reader.quoted(name), " is undefined"),
                );
            }
            reader.warn_if_unused(name.symbol, old);
            reader.macros.bind(name.symbol, None);
            if reader.config.dump == Dump::Used {
                reader.used_names.remove(&name.symbol);
            }
        }
    }
    reader.expect_no_more();
}

impl Reader<'_> {
    fn before_change(&mut self) {
        if self.config.dump == Dump::Used {
            self.printer.end_line();
            self.printer.print_uses();
        }
    }

    pub fn print_undefinition(&mut self, name: Token) {
        self.before_change();
        if prints_definitions(self) {
            self.printer.directive(
                self.directive_line,
                &message!("#undef ", self.spelling(name)),
            );
        }
    }

    pub fn warn_if_unused(&mut self, name: Symbol, id: MacroId) {
        let details = &self.macros[id].details;
        // A linemarker can say that part of the main file was included.
        if details.is_unused
            && details.home == Some(HeaderKind::User)
            && self.printer.lines.stretch(details.line).included_at == 0
        {
            let message = message!(
                "the macro \"",
                self.macros.spelling(name),
                "\" is never used"
            );
            self.report(
                Level::Warning(Warning::UnusedMacros),
                Spot {
                    line: details.line,
                    column: 0,
                },
                message,
            );
        }
    }

    /// Records that `name` was expanded or tested, and tells whether it is a macro.
    pub fn note_use(&mut self, name: Symbol) -> bool {
        if self.notes_uses
            && let Some(id) = self.macros.definition(name)
        {
            self.macros[id].details.is_unused = false;
        }
        self.list_use(name)
    }

    /// The same, for `-dU` alone.
    pub fn list_use(&mut self, name: Symbol) -> bool {
        let definition = self.macros.definition(name);
        if self.config.dump == Dump::Used && self.used_names.insert(name) {
            let line = match definition {
                Some(id) if self.macros[id].details.builtin.is_some() => return true,
                Some(id) => self.definition_line(name, id),
                None => message!("#undef ", self.macros.spelling(name)),
            };
            self.printer.uses.push(message!(line, "\n"));
        }
        definition.is_some()
    }
}
