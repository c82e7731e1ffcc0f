//! `#pragma GCC target` and its stack. From GCC 14 on, the pragma changes the macros of the
//! instruction sets even under `-E`, and `<immintrin.h>` tests those macros.

use std::collections::BTreeMap;
use std::mem;
use std::rc::Rc;

use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{COMMA, MacroId};

use super::unparenthesised;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::{Preprocessor, directives};
use crate::token::Token;

/// The most targets in force at once. Real code has two or three, and each new list of them needs a
/// run of the compiler.
const MOST_TARGETS: usize = 64;

/// The pragmas in force, each like `target("avx2")`.
type Targets = Rc<[Vec<u8>]>;

/// For each macro that the targets change: `NAME BODY`, or `None` if they undefine it.
type Changes = BTreeMap<Vec<u8>, Option<Vec<u8>>>;

#[derive(Default)]
pub struct TargetState {
    in_force: Targets,
    pushed: Vec<Targets>,
    changes: Changes,
    /// What each changed macro was before.
    originals: BTreeMap<Vec<u8>, Option<MacroId>>,
}

/// `#pragma GCC target("avx2", "bmi")`
pub fn add(cpp: &mut Preprocessor, operands: &[Token]) {
    let lists = unparenthesised(operands).split(|token| token.symbol == COMMA);
    let lists: Option<Vec<_>> = lists.map(|list| cpp.joined_strings(list).0).collect();
    let Some(lists) = lists else {
        return cpp.warn(
            Level::Warning(Warning::Pragmas),
            "expected a target in quotes",
        );
    };
    let pragma = message!("target(\"", lists.join(&b','), "\")");
    let in_force = &cpp.directive.pragmas.target.in_force;
    // Only the last mention of a target counts.
    let mut targets: Vec<_> = in_force
        .iter()
        .filter(|&it| *it != pragma)
        .cloned()
        .collect();
    if targets.len() == MOST_TARGETS {
        return cpp.error(format!("more than {MOST_TARGETS} targets are in force"));
    }
    targets.push(pragma);
    cpp.set_targets(targets.into());
}

pub fn push(cpp: &mut Preprocessor, _: &[Token]) {
    let state = &mut cpp.directive.pragmas.target;
    state.pushed.push(state.in_force.clone());
}

pub fn pop(cpp: &mut Preprocessor, _: &[Token]) {
    match cpp.directive.pragmas.target.pushed.pop() {
        Some(targets) => cpp.set_targets(targets),
        None => cpp.warn(
            Level::Warning(Warning::Pragmas),
            "pop_options without push_options",
        ),
    }
}

pub fn reset(cpp: &mut Preprocessor, _: &[Token]) {
    cpp.set_targets(Targets::default());
}

/// Reads lines of `#define` and `#undef`.
fn parse_changes(lines: &[u8]) -> Changes {
    let change = |line: &[u8]| {
        let definition = line.strip_prefix(b"#define ");
        let rest = definition.or(line.strip_prefix(b"#undef "))?;
        let name = rest.split(|byte| b" (".contains(byte)).next()?;
        Some((name.to_vec(), definition.map(<[u8]>::to_vec)))
    };
    lines
        .split(|&byte| byte == b'\n')
        .filter_map(change)
        .collect()
}

impl Preprocessor<'_> {
    /// Touches only the macros that differ between the old targets and the new, so that what
    /// the program itself did to the others stays.
    fn set_targets(&mut self, targets: Targets) {
        let new = match self.config.features.macros_under(&targets, self.run.host()) {
            Ok(lines) => parse_changes(&lines),
            Err(error) => {
                return self.error(message!(
                    "the compiler refuses the target: ",
                    reason(&error)
                ));
            }
        };
        let mut state = mem::take(&mut self.directive.pragmas.target);
        for (name, original) in state
            .originals
            .iter()
            .filter(|(name, _)| !new.contains_key(*name))
        {
            let symbol = self.macros.intern(name);
            self.macros.bind(symbol, *original);
        }
        state.originals.retain(|name, _| new.contains_key(name));
        for (name, definition) in new
            .iter()
            .filter(|(name, it)| state.changes.get(*name) != Some(it))
        {
            let symbol = self.macros.intern(name);
            (state.originals.entry(name.clone())).or_insert(self.macros.definition(symbol));
            self.redefine_built_in(symbol, definition.as_deref());
        }
        (state.in_force, state.changes) = (targets, new);
        self.directive.pragmas.target = state;
    }

    fn redefine_built_in(&mut self, name: Symbol, definition: Option<&[u8]>) {
        self.macros.bind(name, None);
        if let Some(definition) = definition {
            self.with_text(definition, self.directive.line, |cpp| {
                cpp.lexing.spelled_in = None;
                directives::define(cpp);
            });
        }
        if let Some(id) = self.macros.definition(name) {
            self.macros[id].details.is_unused = false;
        }
    }
}
