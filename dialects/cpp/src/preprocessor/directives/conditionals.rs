//! Conditional groups, and the detection of include guards.

use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::Spot;

use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Reader;
use crate::preprocessor::if_expression::{self, Outcome};

/// An open `#if`.
pub struct Conditional {
    line: u32,
    /// All of it lies in a dead group.
    is_dead: bool,
    /// One of its groups has been live.
    is_decided: bool,
    has_else: bool,
    guard: Option<Symbol>,
}

/// Whether the file so far is one `#ifndef`, so that it need not be read again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Guard {
    /// Nothing has been read.
    Possible,
    Closed(Symbol),
    None,
}

fn open(reader: &mut Reader, test: impl FnOnce(&mut Reader) -> Outcome) {
    let is_dead = reader.mode.skipping;
    let is_first = mem::replace(&mut reader.guard, Guard::None) == Guard::Possible;
    let outcome = if is_dead {
        Outcome::default()
    } else {
        test(reader)
    };
    reader.conditionals.push(Conditional {
        line: reader.directive_line,
        is_dead,
        is_decided: is_dead || outcome.is_true,
        has_else: false,
        guard: outcome.guard.filter(|_| is_first),
    });
    reader.mode.skipping = !outcome.is_true;
}

pub fn if_(reader: &mut Reader) {
    open(reader, if_expression::evaluate);
}

pub fn ifdef(reader: &mut Reader, wanted: bool) {
    open(reader, |reader| test_name(reader, wanted, Reader::note_use));
}

fn test_name<'r>(
    reader: &mut Reader<'r>,
    wanted: bool,
    is_defined: fn(&mut Reader<'r>, Symbol) -> bool,
) -> Outcome {
    let Some(name) = reader.macro_name(false) else {
        return Outcome::default();
    };
    let is_true = is_defined(reader, name.symbol) == wanted;
    reader.expect_no_more();
    Outcome {
        is_true,
        guard: (!wanted).then_some(name.symbol),
    }
}

pub fn elif(reader: &mut Reader) {
    next_group(reader, |reader| if_expression::evaluate(reader).is_true);
}

pub fn elifdef(reader: &mut Reader, wanted: bool) {
    let was_skipping = reader.mode.skipping;
    // GCC tells `-dU` of this test, but not `-Wunused-macros`.
    next_group(reader, |reader| {
        test_name(reader, wanted, Reader::list_use).is_true
    });
    // Only where it changes what an older preprocessor would do.
    if reader.config.language.year < 2023 && reader.mode.skipping != was_skipping {
        reader.warn(
            Level::STRICT,
            message!(
                reader.this_directive(),
                " is a GCC extension in this standard"
            ),
        );
    }
}

pub fn else_(reader: &mut Reader) {
    next_group(reader, |_| true);
    if let Some(conditional) = innermost(reader) {
        conditional.has_else = true;
        if !conditional.is_dead {
            expect_no_label(reader);
        }
    }
}

fn next_group(reader: &mut Reader, test: impl FnOnce(&mut Reader) -> bool) {
    let Some(conditional) = innermost(reader) else {
        return unmatched(reader);
    };
    conditional.guard = None;
    let Conditional {
        line, is_decided, ..
    } = *conditional;
    if mem::take(&mut conditional.has_else) {
        reader.error(message!(reader.this_directive(), " after #else"));
        reader.report(
            Level::Error,
            Spot { line, column: 0 },
            "the conditional began here",
        );
    }
    // GCC reads the condition as part of the dead group, so no name in it is poisoned.
    reader.mode.skipping = true;
    if !is_decided {
        let is_true = test(reader);
        reader.mode.skipping = !is_true;
        if let Some(conditional) = innermost(reader) {
            conditional.is_decided = is_true;
        }
    }
}

pub fn endif(reader: &mut Reader) {
    let Some(&mut Conditional { is_dead, guard, .. }) = innermost(reader) else {
        return unmatched(reader);
    };
    if !is_dead {
        expect_no_label(reader);
    }
    reader.conditionals.pop();
    reader.guard = guard.map_or(Guard::None, Guard::Closed);
    reader.mode.skipping = is_dead;
}

fn expect_no_label(reader: &mut Reader) {
    let token = reader.lex();
    reader.expect_end(token, Warning::EndifLabels);
}

/// A conditional cannot go on in another file.
fn innermost<'a>(reader: &'a mut Reader) -> Option<&'a mut Conditional> {
    let outside = reader
        .inclusions
        .last()
        .map_or(0, |inclusion| inclusion.conditionals);
    reader.conditionals[outside..].last_mut()
}

fn unmatched(reader: &mut Reader) {
    reader.error(message!(reader.this_directive(), " without #if"));
}

impl Reader<'_> {
    /// At the end of a file, before which `outside` conditionals were open.
    pub fn close_conditionals(&mut self, outside: usize) {
        for conditional in self.conditionals.split_off(outside).iter().rev() {
            self.report(
                Level::Error,
                Spot {
                    line: conditional.line,
                    column: 0,
                },
                "the conditional has no #endif",
            );
        }
    }
}
