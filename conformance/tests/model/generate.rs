//! Random programs of the model.

use std::cmp::Ordering;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;

use crate::program::{Block, Condition, FLAGS, MACROS, Number, Statement, Term, Text, VARIABLES};

/// Some begin or end with a name that the program defines, and must be left whole.
const WORDS: &[&str] = &["ant", "bee", "42", "+", "m1x", "xm0", "n0_", "p00"];
/// Few, so that two numbers are often equal.
const VALUES: std::ops::Range<i32> = -2..4;

/// Defines every macro and variable first: the dialects disagree about an undefined name.
pub fn program() -> impl Strategy<Value = Block> {
    let macros: Vec<_> = (0..MACROS).map(definition).collect();
    let variables: Vec<_> = (0..VARIABLES).map(assignment).collect();
    (macros, variables, vec(statement(), 1..12))
        .prop_map(|(macros, variables, rest)| [macros, variables, rest].concat())
}

fn statement() -> impl Strategy<Value = Statement> {
    let simple = prop_oneof![
        6 => text(MACROS, 0, 2).prop_map(Statement::Print),
        2 => Union::new((0..MACROS).map(definition)),
        2 => Union::new((0..VARIABLES).map(assignment)),
        2 => (0..FLAGS).prop_map(Statement::Raise),
        1 => (0..FLAGS).prop_map(Statement::Lower),
    ];
    simple.prop_recursive(3, 24, 3, |inner| {
        let block = || vec(inner.clone(), 0..4);
        prop_oneof![
            3 => (condition(), block(), block())
                .prop_map(|(condition, then, other)| Statement::If(condition, then, other)),
            1 => block().prop_map(Statement::Include),
        ]
    })
}

fn definition(number: usize) -> impl Strategy<Value = Statement> {
    text(number, number, 1).prop_map(move |body| Statement::Define(number, body))
}

fn assignment(variable: usize) -> impl Strategy<Value = Statement> {
    VALUES.prop_map(move |value| Statement::Assign(variable, value))
}

/// Text that may use the first `macros` macros and `parameters` parameters.
fn text(macros: usize, parameters: usize, depth: u32) -> BoxedStrategy<Text> {
    let mut terms = vec![
        select(WORDS).prop_map(Term::Word).boxed(),
        (0..VARIABLES).prop_map(Term::Variable).boxed(),
    ];
    terms.extend((0..parameters).map(|index| Just(Term::Parameter(index)).boxed()));
    if depth > 0 {
        let inner = text(macros, parameters, depth - 1);
        terms.extend(
            (0..macros).map(|count| vec(inner.clone(), count).prop_map(Term::Call).boxed()),
        );
        let pair = (inner.clone(), inner).prop_map(|(left, right)| Term::Pair(left, right));
        terms.push(pair.boxed());
    }
    vec(Union::new(terms), 0..4).boxed()
}

fn condition() -> impl Strategy<Value = Condition> {
    let order = select(&[Ordering::Less, Ordering::Equal, Ordering::Greater]);
    let simple = prop_oneof![
        1 => (0..FLAGS).prop_map(Condition::Raised),
        2 => (number(), order, number())
            .prop_map(|(left, order, right)| Condition::Compare(left, order, right)),
    ];
    simple.prop_recursive(2, 4, 2, |inner| {
        let boxed = || inner.clone().prop_map(Box::new);
        prop_oneof![
            boxed().prop_map(Condition::Not),
            (boxed(), boxed()).prop_map(|(left, right)| Condition::And(left, right)),
            (boxed(), boxed()).prop_map(|(left, right)| Condition::Or(left, right)),
        ]
    })
}

fn number() -> impl Strategy<Value = Number> {
    let simple = prop_oneof![
        VALUES.prop_map(Number::Literal),
        (0..VARIABLES).prop_map(Number::Variable),
    ];
    simple.prop_recursive(2, 4, 2, |inner| {
        let boxed = || inner.clone().prop_map(Box::new);
        prop_oneof![
            (boxed(), boxed()).prop_map(|(left, right)| Number::Sum(left, right)),
            (1..4u8, boxed()).prop_map(|(factor, inner)| Number::Multiple(factor, inner)),
        ]
    })
}
