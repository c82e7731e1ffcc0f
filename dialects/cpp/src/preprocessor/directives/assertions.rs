//! `#assert`, `#unassert`, and `#predicate(answer)` in a condition.

use std::collections::{HashMap, HashSet};

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander};

use crate::config::warnings::Level;
use crate::preprocessor::{Preprocessor, memory};
use crate::token::{Classified, Token};

/// The answers of each predicate.
pub type Assertions = HashMap<Symbol, HashSet<Vec<u8>>>;

/// A predicate, and its answer if it has one.
type Assertion = (Token, Option<Vec<u8>>);

fn read(cpp: &mut Preprocessor, expander: &mut Expander) -> Option<Assertion> {
    let predicate = expander.next_unexpanded(cpp);
    if !predicate.is_name() {
        let message = message!("expected a predicate's name, not ", cpp.quoted(predicate));
        let position = match predicate.is_end() {
            true => cpp.position.last,
            false => cpp.operand_position(predicate.position()),
        };
        cpp.report(Level::Error, position, message);
        return None;
    }
    if !expander.take_opening(cpp) {
        return Some((predicate, None));
    }
    let mut answer = Vec::new();
    let problem = loop {
        let token = expander.next_unexpanded(cpp);
        match token.symbol {
            CLOSE if !answer.is_empty() => return Some((predicate, Some(answer))),
            CLOSE => break "the answer is empty",
            END => break "the answer is never closed",
            _ => cpp.append_token(&mut answer, token),
        }
    };
    cpp.error(problem);
    None
}

fn lacks_answer(cpp: &mut Preprocessor, predicate: Token) {
    let message = "a predicate needs an answer in parentheses";
    cpp.report(
        Level::Error,
        cpp.operand_position(predicate.position()),
        message,
    );
}

pub fn assert(cpp: &mut Preprocessor) {
    match cpp.expanding(read) {
        Some((predicate, Some(answer))) => {
            cpp.keep(memory::ENTRY + answer.len());
            if !cpp
                .definitions
                .assertions
                .entry(predicate.symbol)
                .or_default()
                .insert(answer)
            {
                cpp.warn(
                    Level::WARNING,
                    message!(cpp.quoted(predicate), " has this answer already"),
                );
            }
            cpp.expect_no_more();
        }
        Some((predicate, _)) => lacks_answer(cpp, predicate),
        None => {}
    }
}

pub fn unassert(cpp: &mut Preprocessor) {
    match cpp.expanding(read) {
        Some((predicate, Some(answer))) => {
            cpp.definitions
                .assertions
                .entry(predicate.symbol)
                .or_default()
                .remove(&answer);
            cpp.expect_no_more();
        }
        Some((predicate, None)) if cpp.lex().is_end() => {
            drop(cpp.definitions.assertions.remove(&predicate.symbol))
        }
        Some((predicate, _)) => lacks_answer(cpp, predicate),
        None => {}
    }
}

impl Preprocessor<'_> {
    /// After the `#`: whether the assertion holds.
    pub fn test_assertion(&mut self, expander: &mut Expander) -> bool {
        read(self, expander).is_some_and(|(predicate, answer)| {
            self.definitions
                .assertions
                .get(&predicate.symbol)
                .is_some_and(|answers| {
                    answer.map_or(!answers.is_empty(), |answer| answers.contains(&answer))
                })
        })
    }
}
