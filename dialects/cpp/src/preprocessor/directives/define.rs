//! `#define` and `#undef`.

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, COMMA, MacroId, RunPosition, Shape, Signature};

use crate::config::warnings::{Level, Warning};
use crate::config::{Comments, Dump, Stage};
use crate::lexer::Mode;
use crate::preprocessor::diagnostics::defined_at;
use crate::preprocessor::macros::MacroInfo;
use crate::preprocessor::{Preprocessor, traditional};
use crate::token::{Classified, ELLIPSIS, HeaderKind, Kind, Token, VA_ARGS, VA_OPT};

pub fn define(cpp: &mut Preprocessor) {
    let Some(name) = cpp.macro_name(true) else {
        return;
    };
    cpp.before_change();
    if cpp.config.dump == Dump::Used {
        cpp.definitions.used_names.remove(&name.symbol);
    }
    let id = match cpp.config.language.traditional {
        true => traditional::read_definition(cpp, name),
        false => read_definition(cpp, name),
    };
    cpp.directive.allows_va_args = false;
    let Some(id) = id else { return };
    if let Some(old) = cpp.macros.definition(name.symbol) {
        check_redefinition(cpp, name, old, id);
    }
    cpp.macros.bind(name.symbol, Some(id));
    match cpp.config.dump {
        Dump::Names => cpp.printer.directive(
            name.line,
            &message!("#define ", cpp.spelling(name)),
            &cpp.lines,
        ),
        _ if prints_definitions(cpp) => {
            let line = cpp.definition_line(name.symbol, id);
            cpp.printer.directive(cpp.directive.line, &line, &cpp.lines);
        }
        _ => {}
    }
    cpp.note_growth(cpp.body_text(id).len());
}

fn prints_definitions(cpp: &Preprocessor) -> bool {
    matches!(cpp.config.dump, Dump::Definitions | Dump::Names)
        || cpp.config.stage == Stage::DirectivesOnly && cpp.config.dump != Dump::Used
}

fn read_definition(cpp: &mut Preprocessor, name: Token) -> Option<MacroId> {
    let shape = match cpp.lexer.peek() {
        b'(' => Shape::Function(read_parameters(cpp)?),
        _ => Shape::Object,
    };
    let first_parameter = cpp.definitions.bodies.parameters.len()
        - match shape {
            Shape::Function(signature) => signature.parameters as usize,
            _ => 0,
        };
    let mode = Mode {
        keeps_comments: cpp.config.comments == Comments::KeepInMacros,
        ..cpp.mode
    };
    let is_spaced = cpp.lexer.skip_blank(mode);
    let (start, position) = (cpp.lexer.offset(), cpp.lexer.position());
    if shape == Shape::Object && !is_spaced && cpp.lexer.peek() != b'\n' {
        let level = if cpp.config.language.year >= 1999 {
            Level::PEDANTIC
        } else {
            Level::WARNING
        };
        cpp.warn(level, "white space is needed after a macro's name");
    }
    cpp.check_lexer();
    cpp.lexer.skip_line(mode);
    let details = MacroInfo {
        builtin: None,
        traditional: None,
        last_call: Token::END,
        line: name.line,
        spelled_in: cpp.lexing.spelled_in,
        is_unused: cpp.diagnostics.warnings.is_on(Warning::UnusedMacros) && cpp.in_main_file(),
        body: cpp
            .definitions
            .bodies
            .store(first_parameter, &cpp.lexer, start, position),
    };
    let id = cpp.macros.add(shape, details);
    if cpp.lexer.needs_eager_lexing(start)
        || !cpp.definitions.poisoned.is_empty()
        || cpp.is_pedantic
    {
        // Lexing the body will find the same problems again.
        cpp.lexer.problems.clear();
        let tokens = cpp.body_tokens(id, true);
        if cpp.diagnostics.warnings.is_on(Warning::Traditional) {
            warn_of_quoted_parameters(cpp, id, &tokens);
        }
        match cpp.pieces(id, &tokens) {
            Ok(pieces) => cpp.macros.compile(id, &tokens, &pieces),
            Err(problem) => {
                cpp.report(
                    Level::Error,
                    problem.position.unwrap_or(cpp.position.last),
                    problem.message,
                );
                // GCC lexes the rest of the line as if outside any macro.
                for token in tokens[problem.read..]
                    .iter()
                    .filter(|token| matches!(token.symbol, VA_ARGS | VA_OPT))
                {
                    cpp.warn_of_variadic_name(token.symbol, token.position());
                }
                return None;
            }
        }
    }
    Some(id)
}

fn warn_of_quoted_parameters(cpp: &mut Preprocessor, id: MacroId, body: &[Token]) {
    for &token in body
        .iter()
        .filter(|token| matches!(token.kind(), Kind::String | Kind::Character))
    {
        let is_parameter = |word: &[u8]| {
            cpp.parameters(id)
                .iter()
                .any(|&name| cpp.macros.spelling(name) == word)
        };
        if cpp
            .spelling(token)
            .split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_')
            .any(is_parameter)
        {
            let message = message!(
                "traditional C would replace a parameter in ",
                cpp.spelling(token)
            );
            cpp.warn(Level::Warning(Warning::Traditional), message);
        }
    }
}

/// Reads the parameter list from its `(`, and stores the names. They are stored only at the end,
/// because lexing a name can carry out a deferred definition, which stores parameters of its own.
fn read_parameters(cpp: &mut Preprocessor) -> Option<Signature> {
    cpp.lex();
    let (mut names, mut variadic) = (Vec::new(), false);
    let mut token = cpp.lex();
    while token.symbol != CLOSE || !names.is_empty() {
        if token.symbol != ELLIPSIS && !token.is_name() {
            cpp.error(message!(
                "expected a parameter's name, not ",
                cpp.quoted(token)
            ));
            return None;
        }
        names.push(if token.is_name() {
            token.symbol
        } else {
            VA_ARGS
        });
        cpp.note_growth(size_of_val(&token.symbol));
        let is_named = token.is_name();
        if is_named {
            token = cpp.lex();
        }
        if token.symbol == ELLIPSIS {
            warn_of_variadic(cpp, is_named);
            (variadic, cpp.directive.allows_va_args) = (true, !is_named);
            token = cpp.lex();
        }
        match token.symbol {
            CLOSE => break,
            COMMA if !variadic => token = cpp.lex(),
            _ => {
                let wanted = if variadic { "')'" } else { "',' or ')'" };
                cpp.error(message!(
                    "expected ",
                    wanted,
                    " after a parameter, not ",
                    cpp.quoted(token)
                ));
                return None;
            }
        }
    }
    let stored = &mut cpp.definitions.bodies.parameters;
    let parameters = stored.len()..stored.len() + names.len();
    stored.extend(names);
    if let Some(name) = cpp.definitions.bodies.repeated(parameters.clone()) {
        cpp.error(message!(
            "the parameter \"",
            cpp.macros.spelling(name),
            "\" is named twice"
        ));
        return None;
    }
    Some(Signature {
        parameters: parameters.len() as u32,
        variadic,
    })
}

fn warn_of_variadic(cpp: &mut Preprocessor, is_named: bool) {
    if cpp.diagnostics.warnings.pedantic
        && cpp.diagnostics.warnings.is_on(Warning::VariadicMacros)
        && (is_named || cpp.config.language.year < 1999)
    {
        let kind = if is_named {
            "named variable parameters"
        } else {
            "variadic macros"
        };
        cpp.warn(
            Level::Pedantic(Warning::VariadicMacros),
            format!("this standard has no {kind}"),
        );
    } else if !is_named {
        cpp.warn(
            Level::Warning(Warning::C90C99Compat),
            "ISO C90 has no variadic macros",
        );
    }
}

/// Whether `name` is one of the standard's own macros. Redefining those draws a warning even if the
/// body is the same.
fn is_reserved(name: &[u8]) -> bool {
    let requests = [&b"FORMAT_MACROS"[..], b"LIMIT_MACROS", b"CONSTANT_MACROS"];
    name.strip_prefix(b"__STDC_")
        .is_some_and(|rest| !requests.contains(&rest))
}

fn check_redefinition(cpp: &mut Preprocessor, name: Token, old: MacroId, new: MacroId) {
    cpp.warn_if_unused(name.symbol, old);
    let builtin = cpp.macros[old].details.builtin;
    let warning = match builtin {
        Some(builtin) => builtin.guarded_by,
        None if !is_reserved(cpp.spelling(name)) && cpp.is_same_definition(old, new) => {
            return;
        }
        None => Warning::MacroRedefined,
    };
    let notes = defined_at(cpp.macros[old].details.line);
    let position = RunPosition {
        line: cpp.directive.line,
        column: 0,
    };
    cpp.report_with(
        Level::Pedantic(warning),
        position,
        &message!(cpp.quoted(name), " is redefined"),
        notes,
    );
}

pub fn undefine(cpp: &mut Preprocessor) {
    if let Some(name) = cpp.macro_name(true) {
        cpp.print_undefinition(name);
        if let Some(old) = cpp.macros.definition(name.symbol) {
            let warning = cpp.macros[old]
                .details
                .builtin
                .map(|builtin| builtin.guarded_by);
            if let Some(warning) =
                warning.or(is_reserved(cpp.spelling(name)).then_some(Warning::Always))
            {
                cpp.warn(
                    Level::Warning(warning),
                    message!("the built-in ", cpp.quoted(name), " is undefined"),
                );
            }
            cpp.warn_if_unused(name.symbol, old);
            cpp.macros.bind(name.symbol, None);
            if cpp.config.dump == Dump::Used {
                cpp.definitions.used_names.remove(&name.symbol);
            }
        }
    }
    cpp.expect_no_more();
}

impl Preprocessor<'_> {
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
                self.directive.line,
                &message!("#undef ", self.spelling(name)),
                &self.lines,
            );
        }
    }

    pub fn warn_if_unused(&mut self, name: Symbol, id: MacroId) {
        let details = &self.macros[id].details;
        // A linemarker can say that part of the main file was included.
        if details.is_unused
            && details.spelled_in == Some(HeaderKind::User)
            && self.lines.range(details.line).included_at == 0
        {
            let message = message!(
                "the macro \"",
                self.macros.spelling(name),
                "\" is never used"
            );
            self.report(
                Level::Warning(Warning::UnusedMacros),
                RunPosition {
                    line: details.line,
                    column: 0,
                },
                message,
            );
        }
    }

    /// Records that `name` was expanded or tested, and returns whether it is a macro.
    pub fn note_use(&mut self, name: Symbol) -> bool {
        if self.definitions.notes_uses
            && let Some(id) = self.macros.definition(name)
        {
            self.macros[id].details.is_unused = false;
        }
        self.list_use(name)
    }

    /// [`Self::note_use`] for `-dU` alone, and not for `-Wunused-macros`.
    pub fn list_use(&mut self, name: Symbol) -> bool {
        let definition = self.macros.definition(name);
        if self.config.dump == Dump::Used && self.definitions.used_names.insert(name) {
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
