//! `#pragma` and `_Pragma`. A few pragmas are the preprocessor's; the rest are printed.

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, Gap, OPEN, Replacement, Shape};

use super::include::Manner;
use crate::builtins::Use;
use crate::config::{HeaderKind, Stage};
use crate::headers::HeaderId;
use crate::reader::Reader;
use crate::report::Level;
use crate::token::{Classified, Kind, Token};

enum Treatment {
    Run(fn(&mut Reader)),
    /// It is the compiler's, which wants its macros expanded.
    Expand,
    Copy,
}

/// The second words of OpenMP's pragmas that `-fopenmp-simd` has too, and of the rest.
const OPENMP_SIMD: &str =
    "declare distribute for loop masked master ordered parallel scan simd target taskloop teams";
const OPENMP: &str = "allocate atomic barrier cancel cancellation critical depobj end error flush nothing requires \
                      scope section sections single task taskgroup taskwait taskyield threadprivate";
const OPENACC: &str = "atomic cache data declare enter exit host_data kernels loop parallel routine serial update wait";

impl Reader<'_> {
    /// Once a pragma is read, GCC has stepped to the next line if there is one.
    fn line_reached(&self) -> u32 {
        self.lexer.line + u32::from(!self.lexer.is_at_last_newline())
    }

    fn pragma_token(&mut self) -> Token {
        let token = self.lex();
        self.note_invocation(token);
        token
    }

    /// Reads the one or two words that name a pragma.
    fn pragma_name(&mut self, words: &mut Vec<Token>) -> Treatment {
        let mut word = |reader: &mut Self| {
            words.push(reader.pragma_token());
            reader.spelling(words[words.len() - 1]).to_vec()
        };
        let language = self.config.language;
        let lists =
            |list: &str, name: &[u8]| list.split(' ').any(|listed| listed.as_bytes() == name);
        let expands = match &word(self)[..] {
            b"once" => return Treatment::Run(once),
            b"push_macro" => return Treatment::Run(push_macro),
            b"pop_macro" => return Treatment::Run(pop_macro),
            b"GCC" => match &word(self)[..] {
                b"poison" => return Treatment::Run(poison),
                b"system_header" => return Treatment::Run(system_header),
                b"dependency" => return Treatment::Run(dependency),
                b"warning" => return Treatment::Run(|reader| diagnose(reader, Level::WARNING)),
                b"error" => return Treatment::Run(|reader| diagnose(reader, Level::Error)),
                _ => false,
            },
            b"message" | b"redefine_extname" => true,
            b"omp" if language.openmp || language.openmp_simd => {
                let name = word(self);
                lists(OPENMP_SIMD, &name) || language.openmp && lists(OPENMP, &name)
            }
            b"acc" if language.openacc => lists(OPENACC, &word(self)),
            _ => false,
        };
        match expands
            && !matches!(
                self.config.stage,
                Stage::Preprocessed | Stage::DirectivesOnly
            ) {
            // GCC hands it on as tokens, which traditional output does not have.
            true if language.traditional => Treatment::Run(|_| {}),
            true => Treatment::Expand,
            false => Treatment::Copy,
        }
    }

    /// Carries out the pragma that is the rest of the line, and tells if it was expanded.
    /// `operator` is the `_Pragma` that it came from.
    fn run_pragma(&mut self, operator: Option<Token>) -> bool {
        let mut words = Vec::new();
        let treatment = self.pragma_name(&mut words);
        let first = words[0];
        let mut name = Vec::new();
        words
            .iter()
            .filter(|word| !word.is_end())
            .for_each(|&word| self.append_token(&mut name, word));
        let mut text = message!("#pragma ", name);
        match treatment {
            Treatment::Run(run) if self.config.language.traditional => {
                self.printer.print_uses();
                self.printer.move_to(self.operand_spot(first.spot()).line);
                run(self);
            }
            Treatment::Run(run) => {
                self.printer.begin_line(first.spot());
                run(self);
            }
            // Traditional mode reads the rest of the line only to print it.
            Treatment::Copy if self.config.language.traditional && self.printer.is_muted => {}
            // To an assembler it would be a comment.
            Treatment::Copy if self.lexer.rules.assembler => {}
            Treatment::Copy => {
                loop {
                    match self.pragma_token() {
                        token if token.is_end() => break,
                        token => self.append_token(&mut text, token),
                    }
                }
                self.printer.directive(self.directive_line, &text);
            }
            Treatment::Expand => self.print_expanded_pragma(&text, first, operator),
        }
        matches!(treatment, Treatment::Expand)
    }

    /// Prints the pragma's `name`, which starts with the token `first`, and its expanded operands.
    fn print_expanded_pragma(&mut self, name: &[u8], first: Token, operator: Option<Token>) {
        if operator.is_none() {
            self.printer.begin_line(first.spot());
        }
        let (operands, end);
        (operands, end, self.invocation) = self.expanding(|reader, expander| {
            reader.drops_comments = false;
            let mut operands = Vec::new();
            loop {
                match expander.next(reader) {
                    token if token.is_end() => break (operands, token, reader.invocation),
                    token => operands.push(token),
                }
            }
        });
        if self.printer.is_muted {
            return;
        }
        let (spot, line) = match operator {
            Some(_) if self.config.tracks_expansion => (self.origin, self.origin.line),
            Some(operator) if operator.spot() == self.origin => (self.origin, operator.line),
            Some(operator) => (self.invocation.spot(), operator.line),
            None => (first.spot(), first.line),
        };
        self.printer
            .begin_pragma(operator.unwrap_or(first), spot, line, &self.macros);
        self.printer.text(name);
        for token in operands {
            self.printer.token_in_directive(token, &self.macros);
        }
        self.printer.end_directive(end);
    }
}

pub fn pragma(reader: &mut Reader) {
    let invocation = reader.invocation;
    reader.run_pragma(None);
    reader.invocation = invocation;
}

/// `_Pragma("...")`. In an argument it waits, so that it acts where the argument is used.
pub fn pragma_operator(reader: &mut Reader, call: &mut Use) -> Replacement {
    if reader.mode.in_directive || call.expander.is_expanding_argument() {
        return Replacement::Declined;
    }
    let origin = reader.origin;
    let mut next = |is_wanted: fn(Token) -> bool| {
        Some(call.expander.next(reader)).filter(|&token| is_wanted(token))
    };
    let string = next(|token| token.symbol == OPEN)
        .and_then(|_| next(|token| token.kind() == Kind::String))
        .filter(|_| next(|token| token.symbol == CLOSE).is_some());
    let Some(string) = string else {
        reader.error("_Pragma needs a string in parentheses");
        return Replacement::Declined;
    };
    reader.origin = origin;
    let text = destringized(reader.spelling(string));
    reader.directive_name = reader.make_token(Kind::Name, None, b"pragma");
    let line = reader.lexer.spot().line;
    if reader.with_text(&text, line, |reader| {
        reader.run_pragma(Some(call.name.as_replaced()))
    }) {
        return Replacement::Nothing(Gap::END);
    }
    // After `GCC system_header`, the rest of the line is a stretch of its own.
    let current = reader.printer.lines.current;
    if current.start > line {
        (reader.lexer.line, reader.home) = (current.start, Some(current.kind));
    }
    reader.printer.begin_line(reader.line_start);
    Replacement::Nothing(Gap::beginning(call.name.is_spaced()).then(Gap::END))
}

/// The inside of a string literal, with `\\` and `\"` undone.
fn destringized(literal: &[u8]) -> Vec<u8> {
    let start = memchr::memchr(b'"', literal).map_or(0, |quote| quote + 1);
    let mut bytes = literal[start..literal.len().max(start + 1) - 1]
        .iter()
        .copied()
        .peekable();
    let mut text = Vec::new();
    while let Some(byte) = bytes.next() {
        text.push(
            bytes
                .next_if(|next| byte == b'\\' && b"\\\"".contains(next))
                .unwrap_or(byte),
        );
    }
    text
}

fn once(reader: &mut Reader) {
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
        return None;
    };
    reader.expect_no_more();
    let name = crate::lexer::canonical_name(&destringized(reader.spelling(string)));
    (!name.is_empty()).then(|| reader.make_token(Kind::Name, None, &name))
}

fn push_macro(reader: &mut Reader) {
    if let Some(name) = quoted_name(reader) {
        reader.macros.save(name.symbol);
    }
}

fn pop_macro(reader: &mut Reader) {
    let Some(name) = quoted_name(reader) else {
        return;
    };
    let old = reader.macros.definition(name.symbol);
    if !reader.macros.restore(name.symbol) {
        return;
    }
    if let Some(old) = old {
        reader.print_undefinition(name);
        reader.warn_if_unused(name.symbol, old);
    }
    // GCC reads the definition again, so it is now spelled here.
    let restored = reader
        .macros
        .definition(name.symbol)
        .map(|id| &reader.macros[id]);
    if let Some(restored) = restored.filter(|it| it.shape != Shape::Builtin) {
        let details = restored
            .details
            .moved_to(reader.line_reached(), reader.home);
        let id = reader.macros.add(restored.shape, details);
        reader.macros.bind(name.symbol, Some(id));
    }
}

fn poison(reader: &mut Reader) {
    loop {
        // A name may be poisoned twice.
        reader.mode.skipping = true;
        let name = reader.lex();
        reader.mode.skipping = false;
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

fn system_header(reader: &mut Reader) {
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
    let next = current.place(reader.line_reached());
    reader.renumber(
        next.file,
        next.line,
        HeaderKind::System,
        current.included_at,
        "",
    );
}

fn dependency(reader: &mut Reader) {
    let name = reader.expanding(|reader, expander| {
        let first = reader.header_token(expander);
        reader.header_name(first, expander)
    });
    let Some(name) = name else { return };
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
        reader.rest_of_line(&mut text);
        reader.report(Level::WARNING, name.spot, text);
    }
}

fn diagnose(reader: &mut Reader, level: Level) {
    let token = reader.lex();
    match reader.string_value(token) {
        Some(text) => reader.warn(level, text),
        None => reader.error(message!(
            "expected a message in quotes, not ",
            reader.quoted(token)
        )),
    }
}
