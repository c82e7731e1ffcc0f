//! Writes a program of the model as files in one notation.

use std::cmp::Ordering;

use crate::notations::Notation;
use crate::program::{Condition, Number, Statement, Term};

pub const MAIN: &str = "main";

/// Each file's name and contents.
pub type Files = Vec<(String, String)>;

pub fn render(program: &[Statement], notation: &dyn Notation) -> Files {
    let files = Vec::new();
    let mut renderer = Renderer { notation, files };
    let main = renderer.block(program);
    renderer.files.push((MAIN.to_owned(), main));
    renderer.files
}

pub fn variable_name(variable: usize) -> String {
    format!("n{variable}")
}

fn macro_name(number: usize) -> String {
    format!("m{number}")
}

fn parameter_name(index: usize) -> String {
    format!("p{index}")
}

fn flag_name(flag: usize) -> String {
    format!("f{flag}")
}

struct Renderer<'a> {
    notation: &'a dyn Notation,
    files: Files,
}

impl Renderer<'_> {
    fn block(&mut self, block: &[Statement]) -> String {
        block.iter().map(|each| self.statement(each)).collect()
    }

    fn statement(&mut self, statement: &Statement) -> String {
        let notation = self.notation;
        match statement {
            Statement::Print(text) => self.text(text) + "\n",
            Statement::Define(number, body) => {
                let parameters: Vec<_> = (0..*number).map(parameter_name).collect();
                notation.define(&macro_name(*number), &parameters, &self.text(body))
            }
            Statement::Assign(variable, value) => {
                notation.assign(&variable_name(*variable), *value)
            }
            Statement::Raise(flag) => notation.assign(&flag_name(*flag), 0),
            Statement::Lower(flag) => notation.undefine(&flag_name(*flag)),
            Statement::If(condition, then, other) => {
                let (then, other) = (self.block(then), self.block(other));
                notation.conditional(&self.condition(condition), &then, &other)
            }
            Statement::Include(block) => {
                let contents = self.block(block);
                let name = format!("part{}", self.files.len());
                let line = notation.include(&name);
                self.files.push((name, contents));
                line
            }
        }
    }

    fn text(&self, text: &[Term]) -> String {
        let terms: Vec<_> = text.iter().map(|term| self.term(term)).collect();
        terms.join(" ")
    }

    fn term(&self, term: &Term) -> String {
        match term {
            Term::Word(word) => (*word).to_owned(),
            Term::Variable(variable) => self.notation.variable(&variable_name(*variable)),
            Term::Parameter(index) => self.notation.parameter(*index, &parameter_name(*index)),
            Term::Call(texts) => {
                let arguments: Vec<_> = texts.iter().map(|text| self.text(text)).collect();
                self.notation.call(&macro_name(texts.len()), &arguments)
            }
            Term::Pair(left, right) => format!("( {} , {} )", self.text(left), self.text(right)),
        }
    }

    fn condition(&self, condition: &Condition) -> String {
        let group = |inner: &Condition| format!("({})", self.condition(inner));
        let (left, operator, right) = match condition {
            Condition::Raised(flag) => return self.notation.is_defined(&flag_name(*flag)),
            Condition::Not(inner) => return format!("!{}", group(inner)),
            Condition::And(left, right) => (group(left), "&&", group(right)),
            Condition::Or(left, right) => (group(left), "||", group(right)),
            Condition::Compare(left, order, right) => {
                let operator = match order {
                    Ordering::Less => "<",
                    Ordering::Equal => "==",
                    Ordering::Greater => ">",
                };
                (self.number(left), operator, self.number(right))
            }
        };
        format!("{left} {} {right}", self.notation.operator(operator))
    }

    fn number(&self, number: &Number) -> String {
        match number {
            Number::Literal(value) => value.to_string(),
            Number::Variable(variable) => self.notation.variable(&variable_name(*variable)),
            Number::Sum(left, right) => self.notation.sum(&self.number(left), &self.number(right)),
            Number::Multiple(factor, inner) => self.notation.multiple(*factor, &self.number(inner)),
        }
    }
}
