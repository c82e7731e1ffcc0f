//! `#pragma GCC diagnostic` and `#pragma clang diagnostic`, as far as they act on the
//! preprocessor's own warnings. The compiler gets the pragma too, and knows the other options.

use crate::config::warnings::{Disposition, Level, Warning, Warnings};
use crate::preprocessor::Preprocessor;
use crate::token::Token;

pub fn apply(cpp: &mut Preprocessor, operands: &[Token]) {
    let (kind, rest) = operands.split_first().unwrap_or((&Token::END, &[]));
    match cpp.spelling(*kind) {
        b"push" => {
            let charge = cpp.run.budget().charge(size_of::<Warnings>());
            (cpp.diagnostics.pushed).push((cpp.diagnostics.warnings.clone(), charge));
        }
        // With nothing pushed, the command line's settings come back.
        b"pop" => {
            let pushed = cpp.diagnostics.pushed.pop().map(|(warnings, _)| warnings);
            cpp.diagnostics.warnings = pushed.unwrap_or_else(|| cpp.config.warnings.clone());
        }
        b"ignored" => set(cpp, Disposition::Ignored, rest),
        b"warning" => set(cpp, Disposition::Warning, rest),
        b"error" | b"fatal" => set(cpp, Disposition::Error, rest),
        b"ignored_attributes" => {}
        _ => cpp.warn(
            Level::Warning(Warning::Pragmas),
            "expected push, pop, ignored, warning or error after \"diagnostic\"",
        ),
    }
    cpp.refresh_warnings();
}

fn set(cpp: &mut Preprocessor, disposition: Disposition, operands: &[Token]) {
    match cpp.joined_strings(operands).0 {
        Some(option) => {
            (cpp.diagnostics.warnings).apply_pragma(&option, disposition, &cpp.config.language)
        }
        None => cpp.warn(
            Level::Warning(Warning::Pragmas),
            "expected an option in quotes",
        ),
    }
}

impl Preprocessor<'_> {
    /// Turns on the checks that are skipped while their warnings are off.
    fn refresh_warnings(&mut self) {
        self.is_pedantic = crate::preprocessor::is_pedantic(&self.diagnostics.warnings);
        if self.diagnostics.warnings.is_on(Warning::Comment) {
            let includers = self
                .includes
                .stack
                .iter_mut()
                .map(|it| &mut it.includer.rules);
            for rules in includers.chain([&mut self.lexer.rules, &mut self.lexing.rules]) {
                rules.warns_of_comments = true;
            }
        }
    }
}
