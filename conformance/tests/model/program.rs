//! The model: a macro language that every dialect can express, and what its programs print.
//!
//! A program redefines a fixed set of macros, variables and flags. A macro calls only macros of a
//! lower number, so every program ends, and none depends on how a dialect treats self-reference.
//! A body looks its names up when it is called.

use std::cmp::Ordering;

/// Macro `n` takes `n` arguments.
pub const MACROS: usize = 4;
pub const VARIABLES: usize = 3;
pub const FLAGS: usize = 2;

pub type Block = Vec<Statement>;
pub type Text = Vec<Term>;

#[derive(Clone, Debug)]
pub enum Statement {
    Print(Text),
    Define(usize, Text),
    Assign(usize, i32),
    Raise(usize),
    Lower(usize),
    If(Condition, Block, Block),
    /// The block is in a file of its own.
    Include(Block),
}

#[derive(Clone, Debug)]
pub enum Term {
    Word(&'static str),
    Variable(usize),
    Parameter(usize),
    /// Calls the macro that takes this many arguments.
    Call(Vec<Text>),
    /// `( left , right )`, whose comma must not split an argument.
    Pair(Text, Text),
}

#[derive(Clone, Debug)]
pub enum Condition {
    Raised(usize),
    Compare(Number, Ordering, Number),
    Not(Box<Condition>),
    And(Box<Condition>, Box<Condition>),
    Or(Box<Condition>, Box<Condition>),
}

#[derive(Clone, Debug)]
pub enum Number {
    Literal(i32),
    Variable(usize),
    Sum(Box<Number>, Box<Number>),
    Multiple(u8, Box<Number>),
}

/// The state that a program leaves behind.
#[derive(Default)]
pub struct Model<'a> {
    /// Words with one space between them. There are no empty lines.
    pub lines: Vec<String>,
    pub variables: [i32; VARIABLES],
    flags: [bool; FLAGS],
    bodies: [&'a [Term]; MACROS],
}

impl<'a> Model<'a> {
    pub fn after(program: &'a [Statement]) -> Self {
        let mut model = Self::default();
        model.run(program);
        model
    }

    fn run(&mut self, block: &'a [Statement]) {
        for statement in block {
            match statement {
                Statement::Print(text) => {
                    let words = self.expand(text, &[]);
                    self.lines
                        .extend((!words.is_empty()).then(|| words.join(" ")));
                }
                Statement::Define(number, body) => self.bodies[*number] = body,
                Statement::Assign(variable, value) => self.variables[*variable] = *value,
                Statement::Raise(flag) => self.flags[*flag] = true,
                Statement::Lower(flag) => self.flags[*flag] = false,
                Statement::If(condition, then, _) if self.holds(condition) => self.run(then),
                Statement::If(_, _, block) | Statement::Include(block) => self.run(block),
            }
        }
    }

    fn expand(&self, text: &[Term], arguments: &[Vec<String>]) -> Vec<String> {
        let word = |word: &str| vec![word.to_owned()];
        let expand = |text: &Text| self.expand(text, arguments);
        let words = |term: &Term| match term {
            Term::Word(text) => word(text),
            Term::Variable(variable) => vec![self.variables[*variable].to_string()],
            Term::Parameter(index) => arguments[*index].clone(),
            Term::Call(texts) => {
                let arguments: Vec<_> = texts.iter().map(expand).collect();
                self.expand(self.bodies[texts.len()], &arguments)
            }
            Term::Pair(left, right) => {
                [word("("), expand(left), word(","), expand(right), word(")")].concat()
            }
        };
        text.iter().flat_map(words).collect()
    }

    fn holds(&self, condition: &Condition) -> bool {
        match condition {
            Condition::Raised(flag) => self.flags[*flag],
            Condition::Compare(left, order, right) => {
                self.value(left).cmp(&self.value(right)) == *order
            }
            Condition::Not(inner) => !self.holds(inner),
            Condition::And(left, right) => self.holds(left) && self.holds(right),
            Condition::Or(left, right) => self.holds(left) || self.holds(right),
        }
    }

    fn value(&self, number: &Number) -> i32 {
        match number {
            Number::Literal(value) => *value,
            Number::Variable(variable) => self.variables[*variable],
            Number::Sum(left, right) => self.value(left) + self.value(right),
            Number::Multiple(factor, inner) => i32::from(*factor) * self.value(inner),
        }
    }
}
