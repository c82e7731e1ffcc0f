//! Conditional groups, and the detection of include guards.

use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::RunPosition;

use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::if_expression::{self, Outcome};

/// An open `#if`.
pub struct Conditional {
    line: u32,
    /// The whole conditional lies in a dead group.
    is_dead: bool,
    /// One of the conditional's groups has been live.
    is_decided: bool,
    has_else: bool,
    guard: Option<Symbol>,
}

/// How far the file matches an include guard: one `#ifndef` around all its contents. A guarded file
/// need not be read again.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Guard {
    /// Nothing has been read.
    Possible,
    /// The `#endif` has been read, and nothing since.
    Closed(Symbol),
    #[default]
    None,
}

fn open(cpp: &mut Preprocessor, test: impl FnOnce(&mut Preprocessor) -> Outcome) {
    let is_dead = cpp.mode.skipping;
    let is_first = mem::replace(&mut cpp.includes.guard, Guard::None) == Guard::Possible;
    let mut outcome = Outcome::default();
    if !is_dead {
        cpp.recording_condition(|cpp| {
            outcome = test(cpp);
            outcome.is_true
        });
    }
    cpp.includes.conditionals.push(Conditional {
        line: cpp.directive.line,
        is_dead,
        is_decided: is_dead || outcome.is_true,
        has_else: false,
        guard: outcome.guard.filter(|_| is_first),
    });
    cpp.mode.skipping = !outcome.is_true;
}

pub fn if_(cpp: &mut Preprocessor) {
    open(cpp, if_expression::evaluate);
}

pub fn ifdef(cpp: &mut Preprocessor, wanted: bool) {
    open(cpp, |cpp| test_name(cpp, wanted, Preprocessor::note_use));
}

fn test_name<'r>(
    cpp: &mut Preprocessor<'r>,
    wanted: bool,
    is_defined: fn(&mut Preprocessor<'r>, Symbol) -> bool,
) -> Outcome {
    let Some(name) = cpp.macro_name(false) else {
        return Outcome::default();
    };
    let is_true = is_defined(cpp, name.symbol) == wanted;
    cpp.record_defined(name);
    cpp.expect_no_more();
    Outcome {
        is_true,
        guard: (!wanted).then_some(name.symbol),
    }
}

pub fn elif(cpp: &mut Preprocessor) {
    next_group(cpp, |cpp| if_expression::evaluate(cpp).is_true);
}

pub fn elifdef(cpp: &mut Preprocessor, wanted: bool) {
    let was_skipping = cpp.mode.skipping;
    // In GCC, this test counts as a use of the macro for `-dU`, but not for `-Wunused-macros`.
    next_group(cpp, |cpp| {
        test_name(cpp, wanted, Preprocessor::list_use).is_true
    });
    // GCC warns only where the directive changes what an older preprocessor would do.
    if cpp.config.language.year < 2023 && cpp.mode.skipping != was_skipping {
        cpp.warn(
            Level::STRICT,
            message!(cpp.this_directive(), " is a GCC extension in this standard"),
        );
    }
}

pub fn else_(cpp: &mut Preprocessor) {
    next_group(cpp, |_| true);
    if let Some(conditional) = innermost(cpp) {
        conditional.has_else = true;
        if !conditional.is_dead {
            expect_no_label(cpp);
        }
    }
}

fn next_group(cpp: &mut Preprocessor, test: impl FnOnce(&mut Preprocessor) -> bool) {
    let Some(conditional) = innermost(cpp) else {
        return unmatched(cpp);
    };
    conditional.guard = None;
    let Conditional {
        line,
        is_dead,
        is_decided,
        ..
    } = *conditional;
    if mem::take(&mut conditional.has_else) {
        cpp.error(message!(cpp.this_directive(), " after #else"));
        cpp.report(
            Level::Error,
            RunPosition { line, column: 0 },
            "the conditional began here",
        );
    }
    // GCC reads the condition as part of the dead group, so no name in it is poisoned.
    cpp.mode.skipping = true;
    if !is_decided {
        let is_true = cpp.recording_condition(test);
        cpp.mode.skipping = !is_true;
        if let Some(conditional) = innermost(cpp) {
            conditional.is_decided = is_true;
        }
    } else if !is_dead {
        cpp.record_later_branch();
    }
}

pub fn endif(cpp: &mut Preprocessor) {
    let Some(&mut Conditional { is_dead, guard, .. }) = innermost(cpp) else {
        return unmatched(cpp);
    };
    if !is_dead {
        cpp.record_endif();
        expect_no_label(cpp);
    }
    cpp.includes.conditionals.pop();
    cpp.includes.guard = guard.map_or(Guard::None, Guard::Closed);
    cpp.mode.skipping = is_dead;
}

fn expect_no_label(cpp: &mut Preprocessor) {
    let token = cpp.lex();
    cpp.expect_end(token, Warning::EndifLabels);
}

/// The innermost conditional of the current file. One cannot go on in another file.
fn innermost<'a>(cpp: &'a mut Preprocessor) -> Option<&'a mut Conditional> {
    let outside = cpp
        .includes
        .stack
        .last()
        .map_or(0, |inclusion| inclusion.conditionals);
    cpp.includes.conditionals[outside..].last_mut()
}

fn unmatched(cpp: &mut Preprocessor) {
    cpp.error(message!(cpp.this_directive(), " without #if"));
}

impl Preprocessor<'_> {
    /// Reports the conditionals that a file leaves open. The first `outside` are its includers'.
    pub fn close_conditionals(&mut self, outside: usize) {
        for conditional in self.includes.conditionals.split_off(outside).iter().rev() {
            self.report(
                Level::Error,
                RunPosition {
                    line: conditional.line,
                    column: 0,
                },
                "the conditional has no #endif",
            );
        }
    }
}
