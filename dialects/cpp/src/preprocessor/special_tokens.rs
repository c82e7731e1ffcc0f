//! The lexemes that need more than interning: extended names, names that need a check (poisoned
//! ones, `__VA_ARGS__`, C++'s `and`), literals with suffixes, and comments.

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::RunPosition;

use crate::config::warnings::{Level, Warning};
use crate::lexer::{Lexeme, canonical_name};
use crate::preprocessor::Preprocessor;
use crate::token::{Kind, NAMED_OPERATORS, VA_ARGS, VA_OPT};

impl Preprocessor<'_> {
    #[inline(never)]
    pub fn rare_symbol(&mut self, lexeme: Lexeme) -> Symbol {
        let spelling = self.lexer.spelling(lexeme);
        match lexeme.kind {
            Kind::ExtendedName => {
                let name = self.macros.intern(&canonical_name(spelling));
                let written = self.macros.intern(spelling);
                (self.lexing.extended_spellings).insert((lexeme.position, name), written);
                name
            }
            Kind::String | Kind::Character if !self.lexer.suffix().is_empty() => {
                self.suffixed_literal(lexeme)
            }
            Kind::Comment => {
                let mut comment = self.lexer.kept_comment(lexeme.start..lexeme.end);
                // Only a comment that is never closed can end in a newline.
                comment.pop_if(|last| matches!(last, b'\n' | b'\r'));
                self.macros.intern(&comment)
            }
            _ => self.macros.intern(spelling),
        }
    }

    /// Lexes the suffix of a literal. Old code writes `"%"PRId64`, so a macro's name after a
    /// literal is not taken as a suffix unless it looks like one.
    #[cold]
    fn suffixed_literal(&mut self, lexeme: Lexeme) -> Symbol {
        let suffix = self.lexer.suffix().to_vec();
        let mut spelling = self.lexer.spelling(lexeme).to_vec();
        let name = self.macros.intern(&suffix);
        self.meet_name(name);
        let is_macro = self.macros.definition(name).is_some();
        let looks_like_suffix = suffix.starts_with(b"_") && !suffix.starts_with(b"__");
        let warning = match self.lexer.rules.literal_suffixes {
            true if !is_macro || looks_like_suffix => {
                spelling.extend(suffix);
                self.lexer.skip_suffix();
                None
            }
            true => Some(Warning::LiteralSuffix),
            false => is_macro.then_some(Warning::Cxx11Compat),
        };
        if let Some(warning) = warning.filter(|_| !self.mode.skipping) {
            self.warn(
                Level::Warning(warning),
                "C++11 needs a space between a literal and a macro's name",
            );
        }
        self.macros.intern(&spelling)
    }

    /// Looks at a mention of a name that needs a check, and tells what kind of token it is.
    #[cold]
    pub fn check_name(&mut self, name: Symbol, kind: Kind) -> Kind {
        if self.meet_name(name) {
            return kind;
        }
        let spelling = self.macros.spelling(name);
        let is_operator = NAMED_OPERATORS
            .iter()
            .any(|(word, _)| word.as_bytes() == spelling);
        if !self.mode.skipping {
            self.diagnose_name(name, is_operator);
        }
        if is_operator && self.config.language.named_operators {
            Kind::NamedOperator
        } else {
            kind
        }
    }

    fn diagnose_name(&mut self, name: Symbol, is_operator: bool) {
        let quoted = message!("\"", self.macros.spelling(name), "\"");
        if self.definitions.poisoned.contains(&name) {
            self.error(message!(quoted, " is poisoned"));
        }
        let lacks_va_opt = !self.lexer.rules.va_opt && self.diagnostics.warnings.pedantic;
        match name {
            VA_OPT if lacks_va_opt && !self.in_system_header() => {
                self.warn(Level::STRICT, "__VA_OPT__ is not available before C++20");
            }
            VA_ARGS | VA_OPT if !self.directive.allows_va_args => self.warn_of_variadic_name(
                name,
                self.directive_position().unwrap_or(self.position.last),
            ),
            _ if is_operator => self.warn(
                Level::Warning(Warning::CxxCompat),
                message!(quoted, " is an operator in C++"),
            ),
            _ => {}
        }
    }

    pub fn warn_of_variadic_name(&mut self, name: Symbol, position: RunPosition) {
        let message = message!(
            self.macros.spelling(name),
            " belongs in the body of a variadic macro"
        );
        self.report(Level::PEDANTIC, position, message);
    }
}
