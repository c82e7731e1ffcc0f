//! `#pragma` and `_Pragma`. A few pragmas are the preprocessor's; the rest are printed.

mod actions;
mod expanded;

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, Gap, OPEN, Replacement};

use crate::config::Stage;
use crate::config::warnings::Level;
use crate::preprocessor::Reader;
use crate::preprocessor::macros::Use;
use crate::token::{Classified, Kind, Token};
use actions::{dependency, diagnose, once, poison, pop_macro, push_macro, system_header};

pub use expanded::ExpandedPragma;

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
        let has_macros = matches!(self.config.stage, Stage::Whole | Stage::MacrosOnly);
        match expands && has_macros {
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
                self.rest_of_line(&mut text, Self::pragma_token);
                self.printer.directive(self.directive_line, &text);
            }
            Treatment::Expand => self.expand_pragma(text, first, operator),
        }
        matches!(treatment, Treatment::Expand)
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
