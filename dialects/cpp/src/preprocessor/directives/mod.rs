//! The table of directives, and what they have in common.

mod assertions;
mod conditionals;
mod define;
mod embed;
mod include;
mod include_advice;
mod line;
mod pragma;

use std::mem;

use macrobox_kernel::diagnostics::{Notes, did_you_mean};
use macrobox_kernel::message;
use macrobox_kernel::token::{COMMA, Expander, Purpose};

use crate::config::features::Feature;
use crate::config::language::{Family, Language};
use crate::config::warnings::{Level, Warning};
use crate::config::{Comments, Stage};
use crate::lexer::{Mode, escape_name};
use crate::preprocessor::{Preprocessor, memory};
use crate::token::{Classified, DEFINED, KNOWN, Kind, Token};

pub use assertions::{Assertions, assert, unassert};
pub use conditionals::{Conditional, Guard};
pub use define::{define, undefine};
pub use embed::{EMBED_ANSWERS, has_embed};
pub use include::has_include;
pub use pragma::pragma_operator;
use pragma::{ExpandedPragma, PragmaState};

/// The directive being carried out.
#[derive(Default)]
pub struct DirectiveState {
    pub name: Token,
    /// The line of the `#`.
    pub line: u32,
    /// The directive stands among the arguments of a call.
    pub is_among_arguments: bool,
    /// The part of `#if` that is being read is not evaluated, because of an `&&`, `||` or `?:`.
    pub is_ruled_out: bool,
    /// Set in the parameters and body of a variadic macro.
    pub allows_va_args: bool,
    /// `-CC` keeps comments in macros, but a directive's operands have none.
    pub drops_comments: bool,
    /// Pragmas met in a macro's arguments. GCC prints them just before that macro's expansion.
    pub due_pragmas: Vec<ExpandedPragma>,
    pub pragmas: PragmaState,
    /// The expander for a directive's operands. The main expander cannot be used, since it may be
    /// in the middle of a call.
    expander: Option<Box<Expander>>,
}

/// Where a directive comes from, which decides the warnings for using it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Traditional,
    Iso,
    Extension,
    Deprecated,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Plain,
    /// The directive is carried out under `-fpreprocessed` too.
    Kept,
    /// Opens a conditional. Like `Continues`, it is carried out in a dead group too.
    Opens,
    Continues,
}

struct Directive {
    name: &'static str,
    run: fn(&mut Preprocessor),
    origin: Origin,
    role: Role,
    needs: Option<Feature>,
}

const fn row(
    name: &'static str,
    run: fn(&mut Preprocessor),
    origin: Origin,
    role: Role,
) -> Directive {
    Directive {
        name,
        run,
        origin,
        role,
        needs: None,
    }
}

impl Directive {
    const fn only(self, feature: Feature) -> Self {
        Self {
            needs: Some(feature),
            ..self
        }
    }

    fn exists_in(&self, language: &Language) -> bool {
        self.needs.is_none_or(|feature| language.has(feature))
    }
}

const DIRECTIVES: &[Directive] = {
    use Origin::*;
    use Role::*;
    &[
        row("define", define, Traditional, Kept),
        row("undef", undefine, Traditional, Kept),
        row("if", conditionals::if_, Traditional, Opens),
        row(
            "ifdef",
            |cpp| conditionals::ifdef(cpp, true),
            Traditional,
            Opens,
        ),
        row(
            "ifndef",
            |cpp| conditionals::ifdef(cpp, false),
            Traditional,
            Opens,
        ),
        row("elif", conditionals::elif, Iso, Continues),
        row(
            "elifdef",
            |cpp| conditionals::elifdef(cpp, true),
            Iso,
            Continues,
        )
        .only(Feature::Elifdef),
        row(
            "elifndef",
            |cpp| conditionals::elifdef(cpp, false),
            Iso,
            Continues,
        )
        .only(Feature::Elifdef),
        row("else", conditionals::else_, Traditional, Continues),
        row("endif", conditionals::endif, Traditional, Continues),
        row("include", include::include, Traditional, Plain),
        row("include_next", include::include_next, Extension, Plain),
        row("import", include::import, Deprecated, Plain),
        row("embed", embed::embed, Iso, Plain).only(Feature::Embed),
        row("line", line::line, Traditional, Plain),
        row("error", |cpp| diagnose(cpp, Level::Error), Iso, Plain),
        row(
            "warning",
            |cpp| diagnose(cpp, Level::Warning(Warning::Cpp)),
            Extension,
            Plain,
        ),
        row("pragma", pragma::pragma, Iso, Kept),
        row("ident", ident, Extension, Kept),
        row("sccs", ident, Extension, Kept),
        row("assert", assert, Deprecated, Plain).only(Feature::Assertions),
        row("unassert", unassert, Deprecated, Plain).only(Feature::Assertions),
    ]
};

/// The names of the directives. They are interned just after [`KNOWN`], so a name's symbol gives
/// its row.
pub fn names() -> impl Iterator<Item = &'static str> {
    DIRECTIVES.iter().map(|directive| directive.name)
}

pub fn exists(name: &[u8], language: &Language) -> bool {
    let mut rows = DIRECTIVES.iter();
    rows.any(|row| row.name.as_bytes() == name && row.exists_in(language))
}

impl Preprocessor<'_> {
    /// Carries out the directive that `hash` starts, and skips any dead group after it.
    /// Gives `false` if the line is text after all.
    #[inline(never)]
    pub fn run_directive(&mut self, hash: Token, purpose: Purpose) -> bool {
        let text_mode = mem::replace(
            &mut self.mode,
            Mode {
                in_directive: true,
                ..Mode::default()
            },
        );
        self.leave_calls();
        self.directive.is_among_arguments = purpose == Purpose::Arguments;
        let is_directive = self.dispatch(hash);
        let dead_text = Mode {
            skipping: true,
            // A comment that `-C` keeps stops a `#` after it from starting a directive, even in a
            // skipped group.
            keeps_comments: self.lexing.rules.keeps_comments && !self.lexing.rules.copies_lines,
            ..Mode::default()
        };
        while self.mode.skipping
            && !self.is_halted
            && self.lexer.pass_text(false, dead_text).ends_at_directive
        {
            let hash = self.lex();
            self.dispatch(hash);
        }
        self.check_lexer();
        self.mode = Mode {
            keeps_comments: self.lexing.rules.keeps_comments,
            ..text_mode
        };
        self.directive.is_among_arguments = false;
        is_directive
    }

    /// Runs `work` with an expander for the rest of the directive.
    pub fn expanding<T>(&mut self, work: impl FnOnce(&mut Self, &mut Expander) -> T) -> T {
        let mut expander = (self.directive.expander.take())
            .unwrap_or_else(|| Box::new(Expander::new(self.run.limits())));
        let origin = (self.position.origin, self.position.invocation);
        self.directive.drops_comments = self.config.comments == Comments::KeepInMacros;
        let result = work(self, &mut expander);
        self.directive.drops_comments = false;
        (self.position.origin, self.position.invocation) = origin;
        self.leave_calls();
        expander.reset(&mut self.macros);
        self.directive.expander = Some(expander);
        result
    }

    /// Carries out the one directive that `hash` starts. Gives `false` if the line is text.
    pub fn dispatch(&mut self, hash: Token) -> bool {
        self.note_growth(memory::ENTRY);
        if self.directive.is_among_arguments {
            self.warn(
                Level::STRICT,
                "a directive among a macro's arguments is not portable",
            );
        }
        let name = self.lex();
        let (language, is_live) = (&self.config.language, !self.mode.skipping);
        let row = name
            .symbol
            .index()
            .checked_sub(COMMA.index() + 1 + KNOWN.len())
            .and_then(|index| DIRECTIVES.get(index));
        let row = row.filter(|row| row.exists_in(language));
        let is_linemarker = name.kind() == Kind::Number && language.family != Family::Assembler;
        let is_text = match row {
            _ if self.config.stage == Stage::Preprocessed && (row.is_some() || is_linemarker) => {
                hash.is_spaced() || row.is_some_and(|row| row.role != Role::Kept)
            }
            Some(_) => false,
            None => language.family == Family::Assembler && is_live && !name.is_end(),
        };
        if is_text {
            self.lexing.pending = Some(name);
            return false;
        }
        (self.directive.name, self.directive.line) = (name, hash.line);
        let is_indented = hash.is_spaced() || self.directive.is_among_arguments;
        let open_texts = self.includes.stack.len();
        match row {
            Some(row) => {
                self.warn_of_origin(row.name, row.origin, is_indented);
                if row.role != Role::Opens {
                    self.includes.guard = Guard::None;
                }
                if is_live || matches!(row.role, Role::Opens | Role::Continues) {
                    (row.run)(self);
                }
            }
            None if !is_live || name.is_end() => {}
            None if is_linemarker => {
                self.warn_of_origin(" LINE", Origin::Traditional, is_indented);
                line::linemarker(self, name);
            }
            None => self.unknown_directive(name),
        }
        if self.includes.stack.len() == open_texts {
            self.finish_line();
        }
        true
    }

    /// Drops the rest of the directive.
    pub fn finish_line(&mut self) {
        self.lexing.pending = None;
        self.return_to_file();
        if self.lexer.peek() == b'\n' || self.config.language.traditional {
            // The traditional scanner has read the line, or will take the rest as text.
        } else if self.mode.skipping {
            self.lexer.skip_line(self.mode);
        } else {
            // Lex the dropped tokens, because a poisoned name among them is still an error.
            while !self.lex().is_end() {}
        }
        self.lexer.position();
        self.check_lexer();
    }

    #[inline]
    fn warn_of_origin(&mut self, name: &str, origin: Origin, is_indented: bool) {
        if self.config.stage == Stage::Preprocessed {
            return;
        }
        let warnings = &self.diagnostics.warnings;
        let (language, is_pedantic) = (&self.config.language, warnings.pedantic);
        let is_traditional = warnings.is_on(Warning::Traditional);
        let is_native = name == "import" && language.objective
            || name == "warning" && language.has(Feature::StandardWarningDirective);
        if matches!(origin, Origin::Extension | Origin::Deprecated)
            && !self.mode.skipping
            && !is_native
        {
            if is_pedantic {
                self.warn(Level::STRICT, format!("#{name} is a GCC extension"));
            } else if origin == Origin::Deprecated {
                self.warn(
                    Level::Warning(Warning::Deprecated),
                    format!("#{name} is a deprecated GCC extension"),
                );
            }
        }
        if is_traditional {
            let advice = match (origin == Origin::Traditional, is_indented) {
                _ if name == "elif" => "traditional C does not have it",
                (true, true) => "traditional C ignores it when it is indented",
                (false, false) => "indent it to hide it from traditional C",
                _ => return,
            };
            self.warn(
                Level::Warning(Warning::Traditional),
                format!("#{name}: {advice}"),
            );
        }
    }

    #[cold]
    fn unknown_directive(&mut self, name: Token) {
        let help = did_you_mean(self.spelling(name), names().map(str::as_bytes));
        let message = message!("there is no directive #", self.spelling(name));
        self.report_with(
            Level::Error,
            self.directive_position().unwrap_or(name.position()),
            &message,
            Notes::help(help),
        );
    }

    /// The directive being carried out, as in `#define`.
    fn this_directive(&self) -> Vec<u8> {
        message!("#", self.spelling(self.directive.name))
    }

    /// Warns unless `token` is the end of the directive.
    fn expect_end(&mut self, token: Token, warning: Warning) {
        if !token.is_end() {
            self.warn(
                Level::Pedantic(warning),
                message!("extra tokens after ", self.this_directive()),
            );
        }
    }

    fn expect_no_more(&mut self) {
        let token = self.lex();
        self.expect_end(token, Warning::Always);
    }

    /// Reads the name of a macro that is to be tested or, if `is_changed`, defined or undefined.
    fn macro_name(&mut self, is_changed: bool) -> Option<Token> {
        let name = self.lex();
        if name.is_name() && !(is_changed && name.symbol == DEFINED) {
            return (self.definitions.poisoned.is_empty()
                || !self.definitions.poisoned.contains(&name.symbol))
            .then_some(name);
        }
        self.error(message!(
            self.this_directive(),
            " needs a macro's name, not ",
            self.quoted(name)
        ));
        None
    }

    /// The rest of the directive, unexpanded, with single spaces.
    fn rest_of_line(&mut self, text: &mut Vec<u8>, next: fn(&mut Self) -> Token) {
        loop {
            match next(self) {
                token if token.is_end() => return,
                token => self.append_token(text, token),
            }
        }
    }

    fn append_token(&self, text: &mut Vec<u8>, token: Token) {
        if token.is_spaced() && !text.is_empty() {
            text.push(b' ');
        }
        match token.kind() {
            Kind::ExtendedName if self.config.language.has(Feature::EscapesNames) => {
                text.extend(escape_name(self.spelling(token)))
            }
            _ => text.extend_from_slice(self.spelling(token)),
        }
    }
}

/// `#error` and `#warning`.
fn diagnose(cpp: &mut Preprocessor, level: Level) {
    let (position, mut text) = (cpp.directive.name.position(), cpp.this_directive());
    cpp.rest_of_line(&mut text, Preprocessor::lex);
    cpp.report(level, position, text);
}

/// `#ident` and `#sccs`.
fn ident(cpp: &mut Preprocessor) {
    let string = cpp.expanding(|cpp, expander| expander.next(cpp));
    if string.kind() == Kind::String && matches!(cpp.spelling(string), [b'"', .., b'"']) {
        let text = message!("#ident ", cpp.spelling(string));
        if !cpp.lexer.rules.assembler {
            cpp.printer.directive(cpp.directive.line, &text, &cpp.lines);
        }
    } else {
        cpp.error(message!(cpp.this_directive(), " needs a string"));
    }
    cpp.expect_no_more();
}
