//! The state of one run, and the reading of tokens from the files.
//!
//! Directives are carried out on the way, so the expander sees only text.

pub mod diagnostics;
mod directives;
mod directives_only;
mod if_expression;
mod include_stack;
pub mod macros;
mod main_loop;
mod session;
mod special_tokens;
mod traditional;

pub use session::preprocess;

use std::collections::{HashMap, HashSet};
use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::output::Output;
use macrobox_kernel::run::Run;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{END, Expander, Macros, Purpose, Spot};

use crate::config::warnings::Warning;
use crate::config::{Comments, Config, Dump, Stage};
use crate::headers::{Headers, Twins};
use crate::lexer::{Cleaning, Lexeme, Lexer, Mode, Rules};
use crate::preprocessor::diagnostics::{Aside, Tally};
use crate::preprocessor::directives::{Assertions, Conditional, ExpandedPragma, Guard};
use crate::preprocessor::include_stack::Inclusion;
use crate::preprocessor::macros::{Bodies, BuiltinState, Details};
use crate::printer::Printer;
use crate::token::{Classified, Home, KNOWN, Kind, NAMED_OPERATORS, Token, VA_ARGS, VA_OPT, class};

/// The warnings that need a closer look at every body and call.
const FUSSY: [Warning; 4] = [
    Warning::Pedantic,
    Warning::Traditional,
    Warning::C90C99Compat,
    Warning::CxxCompat,
];

pub struct Reader<'r> {
    pub program: &'r [u8],
    pub config: &'r Config,
    pub run: &'r Run<'r>,
    pub printer: Printer<'r>,
    pub tally: Tally,
    /// After a fatal error, the input seems to be at its end.
    pub is_halted: bool,

    pub rules: Rules,
    pub lexer: Lexer,
    /// Lexers that are not in use, kept for their buffers.
    pub spare_lexers: Vec<Lexer>,
    /// The file's lexer, while `lexer` reads the operands of a traditional directive.
    pub file_aside: Option<Lexer>,
    pub mode: Mode,
    pub home: Home,
    pub at_line_start: bool,
    /// A token that was read and given back.
    pub pending: Option<Token>,
    /// The token lexed last.
    pub last: Spot,
    pub aside: Option<Aside>,
    /// What it was when the last loose string was made.
    pub before_loose: Option<Aside>,
    /// Where `-Wtraditional` would have warned before `pending` was looked at.
    pub before_lookahead: Option<Spot>,
    /// The token read last as text: where any expansion under way began.
    pub origin: Spot,
    /// The name of a macro read last as text, even that of a `_Pragma`. GCC takes it
    /// for the outermost call in `__LINE__`, and wherever it does not track expansion.
    pub invocation: Token,
    /// Where the output goes on after a `_Pragma`: the last first token of a line
    /// that was not looked ahead at.
    pub line_start: Spot,

    pub headers: Headers,
    pub twins: Twins,
    pub inclusions: Vec<Inclusion>,
    pub conditionals: Vec<Conditional>,
    pub guard: Guard,
    /// The name of the directive being carried out, and the line of its `#`.
    pub directive_name: Token,
    pub directive_line: u32,
    /// It stands among the arguments of a call.
    pub is_among_arguments: bool,
    /// Its condition is in a branch that `&&`, `||` or `?:` has ruled out.
    pub is_ruled_out: bool,
    /// They are printed when the call is made among whose arguments they stand.
    pub due_pragmas: Vec<ExpandedPragma>,

    pub macros: Macros<Details>,
    /// The symbols of the one-byte punctuators.
    punctuators: [Symbol; 256],
    pub bodies: Bodies,
    pub builtins: BuiltinState,
    pub assertions: Assertions,
    pub poisoned: HashSet<Symbol>,
    /// Set in the parameters and body of a variadic macro.
    pub allows_va_args: bool,
    /// How each extended name was written, which `#` must keep.
    pub extended_spellings: HashMap<Spot, Symbol>,
    /// One of [`FUSSY`] is on.
    pub is_fussy: bool,
    /// `-dU` or `-Wunused-macros` is on.
    pub notes_uses: bool,
    /// The names that `-dU` has reported.
    pub used_names: HashSet<Symbol>,
    /// `-CC` keeps comments in macros, but a directive's operands have none.
    pub drops_comments: bool,
    /// Expands within directives, which may stand among the arguments of a call.
    operand_expander: Option<Box<Expander>>,
    /// Where spellings are put together.
    pub scratch: Vec<u8>,
}

impl<'r> Reader<'r> {
    pub fn new(
        program: &'r [u8],
        config: &'r Config,
        run: &'r Run<'r>,
        output: Output<'r>,
    ) -> Self {
        let rules = Rules::new(config);
        let mut macros = Macros::new(run.limits());
        for spelling in KNOWN.iter().copied().chain(directives::names()) {
            macros.intern(spelling.as_bytes());
        }
        macros.make_notable(VA_ARGS);
        macros.make_notable(VA_OPT);
        for (name, _) in NAMED_OPERATORS.iter().filter(|_| {
            config.language.named_operators || config.warnings.is_on(Warning::CxxCompat)
        }) {
            let symbol = macros.intern(name.as_bytes());
            macros.make_notable(symbol);
        }
        let punctuators = std::array::from_fn(|byte| match byte as u8 {
            byte if byte.is_ascii_punctuation() => macros.intern(&[byte]),
            _ => END,
        });
        let mut lexer = Lexer::new(rules);
        lexer.start(1, Cleaning::None);
        Self {
            program,
            config,
            run,
            printer: Printer::new(output, run.file_names(), config, rules.literal_suffixes),
            tally: Tally::default(),
            is_halted: false,
            rules,
            lexer,
            spare_lexers: Vec::new(),
            file_aside: None,
            mode: Mode {
                // GCC starts to keep them after its first directive, which a predefined macro is.
                keeps_comments: rules.keeps_comments
                    && matches!(config.stage, Stage::Whole | Stage::DirectivesOnly),
                ..Mode::default()
            },
            home: None,
            at_line_start: false,
            pending: None,
            last: Spot::default(),
            aside: None,
            before_loose: None,
            before_lookahead: None,
            origin: Spot::default(),
            invocation: Token::END,
            line_start: Spot::default(),
            headers: Headers::new(&config.search),
            twins: Twins::default(),
            inclusions: Vec::new(),
            conditionals: Vec::new(),
            guard: Guard::None,
            directive_name: Token::END,
            directive_line: 0,
            is_among_arguments: false,
            is_ruled_out: false,
            due_pragmas: Vec::new(),
            macros,
            punctuators,
            bodies: Bodies::default(),
            builtins: BuiltinState::default(),
            assertions: Assertions::default(),
            poisoned: HashSet::new(),
            allows_va_args: false,
            extended_spellings: HashMap::new(),
            is_fussy: FUSSY.iter().any(|&warning| config.warnings.is_on(warning)),
            notes_uses: config.dump == Dump::Used || config.warnings.is_on(Warning::UnusedMacros),
            used_names: HashSet::new(),
            drops_comments: false,
            operand_expander: None,
            scratch: Vec::new(),
        }
    }

    /// The next token of the text, or of the directive being carried out.
    #[inline]
    pub fn read_token(&mut self, purpose: Purpose) -> Token {
        loop {
            let is_fresh = self.pending.is_none();
            let mut token = self.lex();
            if self.mode.in_directive {
                if purpose == Purpose::Text {
                    self.begin_with(token);
                }
                return token;
            }
            if token.is_end() {
                if self.leave_text(purpose) {
                    continue;
                }
                self.guard = Guard::None;
                return token;
            }
            if token.starts_line() && purpose == Purpose::Lookahead {
                self.printer.print_uses();
            } else if token.starts_line() {
                if token.is_hash() && self.directive(token, purpose) {
                    continue;
                }
                if purpose == Purpose::Text {
                    if is_fresh {
                        self.line_start = token.spot();
                    }
                    self.printer.begin_line(token.spot());
                } else {
                    self.printer.print_uses();
                    // In assembler a `#` can start a line of text, and then ends an argument.
                    token = token.starting_line(token.is_hash()).spaced(true);
                }
            }
            if purpose == Purpose::Text {
                self.begin_with(token);
            }
            if purpose != Purpose::Lookahead {
                self.guard = Guard::None;
            }
            return token;
        }
    }

    #[inline(always)]
    fn begin_with(&mut self, token: Token) {
        self.origin = token.spot();
        self.note_invocation(token);
    }

    #[inline(always)]
    pub fn note_invocation(&mut self, token: Token) {
        if self.macros.is_live(token.symbol) && !self.is_among_arguments {
            self.invocation = token;
        }
    }

    /// The next token of the current text. A directive ends with its line.
    pub fn lex(&mut self) -> Token {
        if let Some(token) = self.pending.take() {
            return token;
        }
        let mut starts_line = mem::take(&mut self.at_line_start);
        while !self.is_halted {
            let lexeme = self.lexer.next(self.mode);
            if lexeme.kind != Kind::End {
                self.last = lexeme.spot;
                return self.token(lexeme).starting_line(starts_line);
            }
            if !self.lexer.is_finished() {
                self.last = lexeme.spot;
            }
            if self.mode.in_directive || !self.lexer.next_line() {
                break;
            }
            starts_line = true;
        }
        self.check_lexer();
        Token::new(END, 0, self.last.line, self.last.column)
    }

    #[inline(always)]
    pub fn check_lexer(&mut self) {
        if !self.lexer.problems.is_empty() {
            self.report_problems();
        }
    }

    #[inline(always)]
    fn token(&mut self, lexeme: Lexeme) -> Token {
        self.check_lexer();
        let Lexeme {
            mut kind,
            start,
            end,
            spot,
            ..
        } = lexeme;
        let symbol = match kind {
            Kind::Punctuator if end - start == 1 => {
                self.punctuators[usize::from(self.lexer.text_from(start)[0])]
            }
            Kind::Name | Kind::Punctuator | Kind::Number => self
                .macros
                .intern_prefix(self.lexer.text_from(start), end - start),
            _ => self.rare_symbol(lexeme),
        };
        if self.macros.is_notable(symbol) {
            kind = self.notice(symbol, kind);
        }
        Token::new(symbol, class(kind, self.home), spot.line, spot.column).spaced(lexeme.spaced)
    }

    /// A token that the preprocessor makes, standing where the input has got to.
    pub fn make_token(&mut self, kind: Kind, home: Home, spelling: &[u8]) -> Token {
        Token::new(
            self.macros.intern(spelling),
            class(kind, home),
            self.last.line,
            self.last.column,
        )
    }

    pub fn spare_lexer(&mut self) -> Lexer {
        let mut lexer = self
            .spare_lexers
            .pop()
            .unwrap_or_else(|| Lexer::new(self.rules));
        lexer.rules = self.rules;
        lexer
    }

    /// Runs `work` with `lexer` as the input, and in a directive, which its first newline ends.
    pub fn with_lexer<T>(&mut self, lexer: Lexer, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = mem::replace(&mut self.lexer, lexer);
        let mode = mem::replace(
            &mut self.mode,
            Mode {
                in_directive: true,
                ..Mode::default()
            },
        );
        let saved = (
            self.pending.take(),
            mem::take(&mut self.at_line_start),
            self.last,
            self.aside.take(),
            self.home,
        );
        let result = work(self);
        (
            self.pending,
            self.at_line_start,
            self.last,
            self.aside,
            self.home,
        ) = saved;
        self.mode = mode;
        self.spare_lexers.push(mem::replace(&mut self.lexer, outer));
        result
    }

    /// Runs `work` on `text`, as if that were a directive on `line`.
    pub fn with_text<T>(&mut self, text: &[u8], line: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let mut lexer = self.spare_lexer();
        lexer.buffer().extend_from_slice(text);
        lexer.start(line, Cleaning::None);
        self.directive_line = line;
        self.with_lexer(lexer, work)
    }

    /// Runs `work` with an expander for the rest of the directive.
    pub fn expanding<T>(&mut self, work: impl FnOnce(&mut Self, &mut Expander) -> T) -> T {
        let mut expander = self
            .operand_expander
            .take()
            .unwrap_or_else(|| Box::new(Expander::new(self.run.limits())));
        let origin = (self.origin, self.invocation);
        self.drops_comments = self.config.comments == Comments::KeepInMacros;
        let result = work(self, &mut expander);
        self.drops_comments = false;
        (self.origin, self.invocation) = origin;
        self.leave_calls();
        expander.reset(&mut self.macros);
        self.operand_expander = Some(expander);
        result
    }

    pub fn spelling(&self, token: Token) -> &[u8] {
        self.macros.spelling(token.symbol)
    }

    /// A token's spelling in double quotes, for a message.
    pub fn quoted(&self, token: Token) -> Vec<u8> {
        match token.kind() {
            Kind::End => b"the end of the line".to_vec(),
            _ => message!("\"", self.spelling(token), "\""),
        }
    }
}
