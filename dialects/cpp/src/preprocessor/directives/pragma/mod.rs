//! `#pragma` and `_Pragma`. A few pragmas are the preprocessor's; the rest are printed.

mod actions;
mod clang;
mod diagnostic;
mod expanded;
mod parallel;
mod target;

use macrobox_kernel::message;
use macrobox_kernel::token::{CLOSE, OPEN, Padding, Replacement, RunPosition};

use self::actions::{dependency, diagnose, once, poison, pop_macro, push_macro, system_header};
pub use self::expanded::ExpandedPragma;
use self::parallel::Model;
use self::target::TargetState;
use crate::config::Stage;
use crate::config::features::Feature;
use crate::config::warnings::Level;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::Use;
use crate::token::{Classified, Kind, Token};

/// The state that one pragma leaves for later ones.
#[derive(Default)]
pub struct PragmaState {
    target: TargetState,
    /// Whether the latest pragma left padding to print, as `_Pragma` does, or used it up, as
    /// `#pragma` does. This is valid only while the text's last token is at the given position.
    padding: (RunPosition, bool),
}

/// What a pragma does with its operands, beside being printed.
type Effect = fn(&mut Preprocessor, &[Token]);

#[derive(Clone, Copy)]
enum Treatment {
    /// The pragma is the preprocessor's own. The function reads the operands.
    Run(fn(&mut Preprocessor)),
    /// The pragma is for the compiler, which wants its macros expanded.
    Expand,
    /// `Expand`, if the next word, once expanded, is a directive of OpenMP or OpenACC.
    ExpandIfKnown(Model),
    /// The pragma is printed unexpanded, and acts on the preprocessor too.
    Observe(Effect),
    Copy,
}

/// The start of a pragma: its first token, and `#pragma` with the words of its name.
struct Head {
    first: Token,
    text: Vec<u8>,
    /// The `_Pragma` that the pragma came from.
    operator: Option<Token>,
}

impl Preprocessor<'_> {
    fn pragma_token(&mut self) -> Token {
        let token = self.lex();
        self.note_invocation(token);
        token
    }

    /// The treatment of the pragma `space name`, where `space` is `GCC`, `clang` or empty.
    fn treatment(&self, space: &[u8], name: &[u8]) -> Treatment {
        use Treatment::*;
        let language = &self.config.language;
        if language.has(Feature::ClangPragmas)
            && let Some(treatment) = clang::treatment(space, name, language)
        {
            return treatment;
        }
        let has_target = language.has(Feature::TargetPragma);
        match (space, name) {
            (b"", b"once") => Run(once),
            (b"", b"push_macro") => Run(push_macro),
            (b"", b"pop_macro") => Run(pop_macro),
            (b"", b"message" | b"redefine_extname") => Expand,
            (b"", b"omp") if language.openmp => ExpandIfKnown(Model::OpenMp),
            (b"", b"omp") if language.openmp_simd => ExpandIfKnown(Model::Simd),
            (b"", b"acc") if language.openacc => ExpandIfKnown(Model::OpenAcc),
            (b"", _) => Copy,
            (_, b"poison") => Run(poison),
            (_, b"system_header") => Run(system_header),
            (_, b"dependency") => Run(dependency),
            (b"GCC", b"diagnostic") if language.has(Feature::DiagnosticPragma) => {
                Observe(diagnostic::apply)
            }
            (b"GCC", b"warning") => Run(|cpp| diagnose(cpp, Level::WARNING)),
            (b"GCC", b"error") => Run(|cpp| diagnose(cpp, Level::Error)),
            (b"GCC", b"target") if has_target => Observe(target::add),
            (b"GCC", b"push_options") if has_target => Observe(target::push),
            (b"GCC", b"pop_options") if has_target => Observe(target::pop),
            (b"GCC", b"reset_options") if has_target => Observe(target::reset),
            _ => Copy,
        }
    }

    /// Reads the one or two words that name a pragma.
    fn pragma_head(&mut self, operator: Option<Token>) -> (Head, Treatment) {
        let first = self.pragma_token();
        let is_space = match self.spelling(first) {
            b"clang" => self.config.language.has(Feature::ClangPragmas),
            word => word == b"GCC",
        };
        let [space, name] = match is_space {
            true => [first, self.pragma_token()],
            false => [Token::END, first],
        };
        let mut words = Vec::new();
        for word in [space, name].into_iter().filter(|word| !word.is_end()) {
            self.append_token(&mut words, word);
        }
        let (text, stage) = (message!("#pragma ", words), self.config.stage);
        let has_tokens =
            matches!(stage, Stage::Whole | Stage::MacrosOnly) && !self.config.skips_text();
        let treatment = match self.treatment(self.spelling(space), self.spelling(name)) {
            plain @ (Treatment::Run(_) | Treatment::Copy) => plain,
            Treatment::Expand if stage == Stage::Preprocessed => Treatment::Observe(|_, _| {}),
            _ if !has_tokens => Treatment::Copy,
            // GCC hands the pragma on as tokens, which traditional output does not have.
            _ if self.config.language.traditional => Treatment::Run(|_| {}),
            Treatment::Observe(_) if self.lexer.rules.assembler => Treatment::Copy,
            other => other,
        };
        (
            Head {
                first,
                text,
                operator,
            },
            treatment,
        )
    }

    /// Carries out the pragma that is the rest of the line, and returns whether it was handed on as
    /// tokens. `operator` is the `_Pragma` that it came from.
    fn run_pragma(&mut self, operator: Option<Token>) -> bool {
        let (mut head, treatment) = self.pragma_head(operator);
        let (position, language) = (head.first.position(), &self.config.language);
        match treatment {
            Treatment::Run(run) if language.traditional => {
                self.printer.print_uses();
                self.printer
                    .move_to(self.operand_position(position).line, &self.lines);
                run(self);
            }
            Treatment::Run(run) => {
                self.printer.begin_line(position, &self.lines);
                run(self);
            }
            // Traditional mode reads the rest of the line only to print it.
            Treatment::Copy if language.traditional && self.printer.is_muted => {}
            // An assembler would take the pragma for a comment.
            Treatment::Copy
                if self.lexer.rules.assembler && !language.has(Feature::ClangPragmas) => {}
            Treatment::Copy => {
                self.rest_of_line(&mut head.text, Self::pragma_token);
                self.printer
                    .directive(self.directive.line, &head.text, &self.lines);
            }
            Treatment::Expand => return self.hand_on(head, None, None),
            Treatment::ExpandIfKnown(model) => return self.hand_on(head, Some(model), None),
            Treatment::Observe(effect) => return self.hand_on(head, None, Some(effect)),
        }
        false
    }

    /// The value of the strings that `tokens` start with, joined, and the tokens after them.
    fn joined_strings<'t>(&mut self, mut tokens: &'t [Token]) -> (Option<Vec<u8>>, &'t [Token]) {
        let mut joined = None;
        while let Some(text) = tokens.first().and_then(|&token| self.string_value(token)) {
            joined.get_or_insert_with(Vec::new).extend(text);
            tokens = &tokens[1..];
        }
        (joined, tokens)
    }
}

/// `tokens` without the parentheses that enclose them, if any do.
fn unparenthesised(tokens: &[Token]) -> &[Token] {
    match tokens {
        [open, inside @ .., close] if open.symbol == OPEN && close.symbol == CLOSE => inside,
        _ => tokens,
    }
}

pub fn pragma(cpp: &mut Preprocessor) {
    let invocation = cpp.position.invocation;
    cpp.run_pragma(None);
    cpp.position.invocation = invocation;
}

/// `_Pragma("...")`. Within a macro's argument it is left alone, and acts where the argument is
/// substituted.
pub fn pragma_operator(cpp: &mut Preprocessor, call: &mut Use) -> Replacement {
    if cpp.mode.in_directive || call.expander.is_expanding_argument() && !is_eager(cpp, call) {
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
    cpp.directive.pragmas.padding = (origin, true);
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

/// Whether a `_Pragma` acts while an argument is being expanded, before substitution. In GCC 11 it
/// does, unless the pragma is one that is handed on as tokens. If the pragma's string is still to
/// come from a macro, it is assumed to be handed on only under OpenMP or OpenACC.
fn is_eager(cpp: &Preprocessor, call: &Use) -> bool {
    let language = &cpp.config.language;
    language.has(Feature::EagerPragmaOperator)
        && match call.expander.rest_of_context() {
            [_, string, ..] if string.kind() == Kind::String => {
                let text = destringized(cpp.spelling(*string));
                let word = text
                    .trim_ascii_start()
                    .split(|byte| b" (".contains(byte))
                    .next();
                matches!(
                    cpp.treatment(b"", word.unwrap_or_default()),
                    Treatment::Run(_) | Treatment::Copy
                )
            }
            _ => !(language.openmp || language.openmp_simd || language.openacc),
        }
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
