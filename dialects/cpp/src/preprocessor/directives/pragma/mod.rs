//! `#pragma` and `_Pragma`. A few pragmas are the preprocessor's; the rest are printed.

mod actions;
mod expanded;

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, OPEN, Padding, Replacement};

use crate::config::Stage;
use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::Use;
use crate::token::{Classified, Kind, Token};
use actions::{dependency, diagnose, once, poison, pop_macro, push_macro, system_header};

pub use expanded::ExpandedPragma;

enum Treatment {
    Run(fn(&mut Preprocessor)),
    /// The pragma is for the compiler, which wants its macros expanded.
    Expand,
    Copy,
}

/// The second words of OpenMP's pragmas that `-fopenmp-simd` has too, and of the rest.
const OPENMP_SIMD: &str =
    "declare distribute for loop masked master ordered parallel scan simd target taskloop teams";
const OPENMP: &str = "allocate atomic barrier cancel cancellation critical depobj end error flush nothing requires \
                      scope section sections single task taskgroup taskwait taskyield threadprivate";
const OPENACC: &str = "atomic cache data declare enter exit host_data kernels loop parallel routine serial update wait";

impl Preprocessor<'_> {
    fn pragma_token(&mut self) -> Token {
        let token = self.lex();
        self.note_invocation(token);
        token
    }

    /// Reads the one or two words that name a pragma.
    fn pragma_name(&mut self, words: &mut Vec<Token>) -> Treatment {
        let mut word = |cpp: &mut Self| {
            words.push(cpp.pragma_token());
            cpp.spelling(words[words.len() - 1]).to_vec()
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
                b"warning" => return Treatment::Run(|cpp| diagnose(cpp, Level::WARNING)),
                b"error" => return Treatment::Run(|cpp| diagnose(cpp, Level::Error)),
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
            // GCC hands the pragma on as tokens, which traditional output does not have.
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
                self.printer
                    .move_to(self.operand_position(first.position()).line, &self.lines);
                run(self);
            }
            Treatment::Run(run) => {
                self.printer.begin_line(first.position(), &self.lines);
                run(self);
            }
            // Traditional mode reads the rest of the line only to print it.
            Treatment::Copy if self.config.language.traditional && self.printer.is_muted => {}
            // An assembler would take the pragma for a comment.
            Treatment::Copy if self.lexer.rules.assembler => {}
            Treatment::Copy => {
                self.rest_of_line(&mut text, Self::pragma_token);
                self.printer
                    .directive(self.directive.line, &text, &self.lines);
            }
            Treatment::Expand => self.expand_pragma(text, first, operator),
        }
        matches!(treatment, Treatment::Expand)
    }
}

pub fn pragma(cpp: &mut Preprocessor) {
    let invocation = cpp.position.invocation;
    cpp.run_pragma(None);
    cpp.position.invocation = invocation;
}

/// `_Pragma("...")`. In an argument the operator waits, to act where the argument is used.
pub fn pragma_operator(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    if cpp.mode.in_directive || call.expander.is_expanding_argument() {
        return Replacement::Declined;
    }
    let origin = cpp.position.origin;
    let mut next = |is_wanted: fn(Token) -> bool| {
        Some(call.expander.next(cpp)).filter(|&token| is_wanted(token))
    };
    let string = next(|token| token.symbol == OPEN)
        .and_then(|_| next(|token| token.kind() == Kind::String))
        .filter(|_| next(|token| token.symbol == CLOSE).is_some());
    let Some(string) = string else {
        cpp.error("_Pragma needs a string in parentheses");
        return Replacement::Declined;
    };
    cpp.position.origin = origin;
    let text = destringized(cpp.spelling(string));
    cpp.directive.name = cpp.make_token(Kind::Name, None, b"pragma");
    let line = cpp.lexer.position().line;
    if cpp.with_text(&text, line, |cpp| {
        cpp.run_pragma(Some(call.name.as_replaced()))
    }) {
        return Replacement::Nothing(Padding::END);
    }
    // After `GCC system_header`, the rest of the line is a range of its own.
    let current = cpp.lines.current;
    if current.start > line {
        (cpp.lexer.line, cpp.lexing.spelled_in) = (current.start, Some(current.kind));
    }
    cpp.printer.begin_line(cpp.position.line_start, &cpp.lines);
    Replacement::Nothing(Padding::beginning(call.name.is_spaced()).then(Padding::END))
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
