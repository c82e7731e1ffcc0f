//! The preprocessor proper: the state of one run, and all the code that acts on it.
//!
//! [`session`] drives a run, and [`main_loop`] moves tokens from the kernel's expander to the
//! printer. The expander gets its tokens from [`lexing`], which carries out [`directives`] as it
//! meets them, and its definitions from [`macros`]. Each group of fields is declared in the module
//! that uses it.

mod diagnostics;
mod directives;
mod directives_only;
mod if_expression;
mod include_stack;
mod inspection;
mod lexing;
mod macros;
mod main_loop;
mod memory;
mod modules;
mod scan;
mod session;
mod special_tokens;
mod traditional;

pub use scan::HeaderCache;
pub use session::preprocess;

use macrobox_kernel::message;
use macrobox_kernel::output::Output;
use macrobox_kernel::run::Run;
use macrobox_kernel::token::Macros;

use self::diagnostics::{DiagnosticState, Positions};
use self::directives::DirectiveState;
use self::include_stack::Includes;
use self::lexing::Lexing;
use self::macros::{Definitions, MacroInfo};
use self::memory::Memory;
use self::scan::Outlines;
use crate::config::modules::Modules;
use crate::config::warnings::{Warning, Warnings};
use crate::config::{Config, Stage};
use crate::headers::Headers;
use crate::lexer::{Cleaning, Lexer, Mode, Rules};
use crate::line_map::LineMap;
use crate::printer::Printer;
use crate::token::{Classified, KNOWN, Kind, NAMED_OPERATORS, Token, VA_ARGS, VA_OPT};
use inspection::Inspection;

/// Whether a warning is on that needs a closer look at every body and call.
fn is_pedantic(warnings: &Warnings) -> bool {
    use Warning::*;
    [Pedantic, Traditional, C90C99Compat, CxxCompat]
        .into_iter()
        .any(|warning| warnings.is_on(warning))
}

pub struct Preprocessor<'r> {
    pub program: &'r [u8],
    pub config: &'r Config,
    pub run: &'r Run<'r>,
    /// The lexer of the text being read.
    pub lexer: Lexer,
    pub mode: Mode,
    pub macros: Macros<MacroInfo>,
    pub headers: Headers,
    pub lines: LineMap,
    pub printer: Printer<'r>,

    pub lexing: Lexing,
    pub position: Positions,
    pub includes: Includes,
    pub directive: DirectiveState,
    pub definitions: Definitions,
    pub diagnostics: DiagnosticState,
    pub inspection: Inspection,
    pub modules: Modules,
    /// Set on the fast path of a batch's dependency scan.
    pub outlines: Option<Outlines<'r>>,
    memory: Memory,
    /// A fatal error has been reported. From then on the input seems to be at its end.
    pub is_halted: bool,
    /// What [`is_pedantic`] says of the warnings in force.
    pub is_pedantic: bool,
}

impl<'r> Preprocessor<'r> {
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
        macros.require_check(VA_ARGS);
        macros.require_check(VA_OPT);
        for keyword in modules::KEYWORDS.iter().filter(|_| config.language.modules) {
            let symbol = macros.intern(keyword.as_bytes());
            macros.require_check(symbol);
        }
        for (name, _) in NAMED_OPERATORS.iter().filter(|_| {
            config.language.named_operators || config.warnings.is_on(Warning::CxxCompat)
        }) {
            let symbol = macros.intern(name.as_bytes());
            macros.require_check(symbol);
        }
        let mut lexer = Lexer::new(rules);
        lexer.start(1, Cleaning::None);
        Self {
            program,
            config,
            run,
            lexer,
            mode: Mode {
                // GCC starts to keep comments only after its first directive. A predefined macro
                // counts as a directive.
                keeps_comments: rules.keeps_comments
                    && matches!(config.stage, Stage::Whole | Stage::DirectivesOnly),
                ..Mode::default()
            },
            lexing: Lexing::new(rules, &mut macros),
            macros,
            headers: Headers::new(&config.search),
            lines: LineMap::default(),
            printer: Printer::new(output, run.file_names(), config, rules.literal_suffixes),
            position: Positions::default(),
            includes: Includes::default(),
            directive: DirectiveState::default(),
            definitions: Definitions::new(config),
            diagnostics: DiagnosticState::new(config),
            inspection: Inspection::default(),
            modules: Modules::default(),
            outlines: None,
            memory: Memory::new(run.budget()),
            is_halted: false,
            is_pedantic: is_pedantic(&config.warnings),
        }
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
