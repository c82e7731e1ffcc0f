//! `#assert`, `#unassert`, and `#predicate(answer)` in a condition.

use std::collections::{HashMap, HashSet};

use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander};

use crate::config::warnings::Level;
use crate::preprocessor::Reader;
use crate::token::{Classified, Token};

/// The answers of each predicate.
pub type Assertions = HashMap<Symbol, HashSet<Vec<u8>>>;

/// A predicate, and its answer if it has one.
type Assertion = (Token, Option<Vec<u8>>);

fn read(reader: &mut Reader, expander: &mut Expander) -> Option<Assertion> {
    let predicate = expander.next_unexpanded(reader);
    if !predicate.is_name() {
        let message = message!(
            "expected a predicate's name, not ",
            reader.quoted(predicate)
        );
        let spot = match predicate.is_end() {
            true => reader.last,
            false => reader.operand_spot(predicate.spot()),
        };
        reader.report(Level::Error, spot, message);
        return None;
    }
    if !expander.take_opening(reader) {
        return Some((predicate, None));
    }
    let mut answer = Vec::new();
    let problem = loop {
        let token = expander.next_unexpanded(reader);
        match token.symbol {
            CLOSE if !answer.is_empty() => return Some((predicate, Some(answer))),
            CLOSE => break "the answer is empty",
            END => break "the answer is never closed",
            _ => reader.append_token(&mut answer, token),
        }
    };
    reader.error(problem);
    None
}

fn lacks_answer(reader: &mut Reader, predicate: Token) {
    let message = "a predicate needs an answer in parentheses";
    reader.report(Level::Error, reader.operand_spot(predicate.spot()), message);
}

pub fn assert(reader: &mut Reader) {
    match reader.expanding(read) {
        Some((predicate, Some(answer))) => {
            if !reader
                .assertions
                .entry(predicate.symbol)
                .or_default()
                .insert(answer)
            {
                reader.warn(
                    Level::WARNING,
                    message!(reader.quoted(predicate), " has this answer already"),
                );
            }
            reader.expect_no_more();
        }
        Some((predicate, _)) => lacks_answer(reader, predicate),
        None => {}
    }
}

pub fn unassert(reader: &mut Reader) {
    match reader.expanding(read) {
        Some((predicate, Some(answer))) => {
            reader
                .assertions
                .entry(predicate.symbol)
                .or_default()
                .remove(&answer);
            reader.expect_no_more();
        }
        Some((predicate, None)) if reader.lex().is_end() => {
            drop(reader.assertions.remove(&predicate.symbol))
        }
        Some((predicate, _)) => lacks_answer(reader, predicate),
        None => {}
    }
}

impl Reader<'_> {
    /// After the `#`: whether the assertion holds.
    pub fn test_assertion(&mut self, expander: &mut Expander) -> bool {
        read(self, expander).is_some_and(|(predicate, answer)| {
            self.assertions
                .get(&predicate.symbol)
                .is_some_and(|answers| {
                    answer.map_or(!answers.is_empty(), |answer| answers.contains(&answer))
                })
        })
    }
}
