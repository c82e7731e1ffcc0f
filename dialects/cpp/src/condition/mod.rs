//! The expression of an `#if`: its tokens, for the kernel's evaluator.

mod arithmetic;
mod characters;
mod numbers;

use arithmetic::{Operator, Value};
use macrobox_kernel::expr::{Associativity, Error, Evaluator, Follower, Grammar, Operand};
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander, OPEN};

use crate::language::Family;
use crate::reader::Reader;
use crate::report::Level;
use crate::token::{Classified, DEFINED, Kind, NAMED_OPERATORS, Token};
use crate::warnings::Warning;

#[derive(Default)]
pub struct Outcome {
    pub is_true: bool,
    /// The condition is just that this name is not defined.
    pub guard: Option<Symbol>,
}

const QUESTION: u8 = 1;
const PREFIX: u8 = 12;

struct Condition<'a, 'r> {
    reader: &'a mut Reader<'r>,
    expander: &'a mut Expander,
    /// A token that was read too far.
    held: Option<Token>,
    last: Token,
    /// The parentheses that are open.
    open: Vec<Token>,
    /// Not in a branch that `&&`, `||` or `?:` has ruled out.
    is_live: bool,
    /// Operands and operators so far, and the name if they began `! defined NAME`.
    count: usize,
    starts_with_not: bool,
    guard: Option<Symbol>,
}

/// Evaluates the rest of the directive. One with an error is false.
pub fn evaluate(reader: &mut Reader) -> Outcome {
    let (value, guard) = value_of(reader);
    Outcome {
        is_true: value.is_some_and(Value::is_true),
        guard,
    }
}

/// Evaluates the rest of the directive as a number of things.
pub fn count(reader: &mut Reader) -> Option<u64> {
    let value = value_of(reader).0?;
    if value.is_negative() {
        reader.error("the limit is negative");
    }
    (!value.is_negative()).then_some(value.bits)
}

fn value_of(reader: &mut Reader) -> (Option<Value>, Option<Symbol>) {
    reader.expanding(|reader, expander| {
        let mut condition = Condition {
            reader,
            expander,
            held: None,
            last: Token::END,
            open: Vec::new(),
            is_live: true,
            count: 0,
            starts_with_not: false,
            guard: None,
        };
        let value = Evaluator::default()
            .evaluate(&mut condition)
            .map_err(|error| condition.explain(error));
        (
            value.ok(),
            condition
                .guard
                .filter(|_| condition.count == 3 && value.is_ok()),
        )
    })
}

impl Condition<'_, '_> {
    fn next(&mut self) -> Token {
        self.count += 1;
        self.last = self
            .held
            .take()
            .unwrap_or_else(|| self.expander.next(self.reader));
        self.last
    }

    /// An operator's spelling in punctuation; nothing for other tokens.
    fn punctuation(&self, token: Token) -> &[u8] {
        let spelling = self.reader.spelling(token);
        match token.kind() {
            Kind::Punctuator => spelling,
            Kind::NamedOperator => NAMED_OPERATORS
                .iter()
                .find(|(name, _)| name.as_bytes() == spelling)
                .map_or(b"", |(_, meaning)| meaning.as_bytes()),
            _ => b"",
        }
    }

    fn explain(&mut self, error: Error<()>) {
        let found = self.reader.quoted(self.last);
        let message = match error {
            Error::Grammar(()) => return,
            Error::MissingClose if self.last.is_end() => {
                let open = self.open.last().copied().unwrap_or(self.last);
                let spot = self
                    .reader
                    .operand_spot(self.reader.blame(open, std::iter::empty()));
                return self
                    .reader
                    .report(Level::Error, spot, "a '(' is never closed");
            }
            Error::MissingColon if self.last.is_end() => message!("a '?' has no ':'"),
            _ => message!("expected an operator, not ", found),
        };
        self.refuse(self.last, message);
    }

    fn refuse(&mut self, token: Token, message: Vec<u8>) {
        let spot = self.reader.blame(token, self.expander.callers());
        match token.is_end()
            || token.home().is_none() && self.reader.aside.is_some()
            || self.reader.directive_spot().is_some()
        {
            true => self.reader.error(message),
            false => self.reader.report(Level::Error, spot, message),
        }
    }

    fn value(&mut self, token: Token) -> Option<Value> {
        Some(match token.kind() {
            Kind::Number => self.reader.number_value(token),
            Kind::Character => self.reader.character_value(token),
            _ if token.symbol == DEFINED => self.defined(token).into(),
            Kind::Name | Kind::ExtendedName => self.name(token),
            _ if token.is_hash() => {
                if self.reader.spelling(self.reader.directive_name) == b"elif" {
                    // GCC is still skipping the group before, and says nothing.
                } else if self.reader.config.warnings.pedantic {
                    self.reader
                        .warn(Level::STRICT, "assertions are a GCC extension");
                } else {
                    self.reader.warn(
                        Level::Warning(Warning::Deprecated),
                        "assertions are a deprecated extension",
                    );
                }
                let holds;
                (holds, self.held) = self.reader.test_assertion(self.expander);
                holds.into()
            }
            _ => return None,
        })
    }

    fn name(&mut self, name: Token) -> Value {
        let (config, spelling) = (self.reader.config, self.reader.spelling(name));
        if (config.language.family == Family::Cxx || config.language.embed)
            && matches!(spelling, b"true" | b"false")
        {
            return (spelling == b"true").into();
        }
        if self.is_live && config.warnings.is_on(Warning::Undef) {
            let message = message!(self.reader.quoted(name), " is not defined, and counts as 0");
            self.reader
                .report_at(Level::Warning(Warning::Undef), name, message);
        }
        false.into()
    }

    fn defined(&mut self, operator: Token) -> bool {
        let is_from_macro = !self.expander.is_idle();
        let mut name = self.expander.next_unexpanded(self.reader);
        let is_enclosed = name.symbol == OPEN;
        if is_enclosed {
            name = self.expander.next_unexpanded(self.reader);
        }
        if !name.is_name() {
            self.reader.error(message!(
                "\"defined\" needs a name, not ",
                self.reader.quoted(name)
            ));
            return false;
        }
        if is_enclosed {
            let close = self.expander.next_unexpanded(self.reader);
            if !self.reader.expect_parenthesis(close, CLOSE, operator) {
                return false;
            }
        }
        if is_from_macro {
            self.reader.warn(
                Level::Pedantic(Warning::ExpansionToDefined),
                "\"defined\" from a macro is not portable",
            );
        }
        self.guard = (self.starts_with_not && self.count == 2).then_some(name.symbol);
        self.reader.note_use(name.symbol)
    }
}

impl Grammar for Condition<'_, '_> {
    type Value = Value;
    type Operator = (Operator, Token);
    type Error = ();

    fn operand(&mut self) -> Result<Operand<Value, Self::Operator>, ()> {
        let (previous, token) = (self.last, self.next());
        if token.is_end() && previous.symbol == OPEN {
            self.explain(Error::MissingClose);
            return Err(());
        }
        if token.symbol == OPEN {
            self.open.push(token);
            return Ok(Operand::Open);
        }
        if let Some(operator) = Operator::prefix(self.punctuation(token)) {
            if operator == Operator::Add && self.is_live {
                self.reader.warn(
                    Level::Warning(Warning::Traditional),
                    "traditional C has no unary plus",
                );
            }
            self.starts_with_not |= self.count == 1 && operator == Operator::Not;
            return Ok(Operand::Prefix((operator, token), PREFIX));
        }
        self.value(token).map(Operand::Value).ok_or_else(|| {
            let message = message!("expected a value, not ", self.reader.quoted(token));
            self.refuse(token, message);
        })
    }

    fn follower(&mut self) -> Result<Follower<Self::Operator>, ()> {
        let token = self.next();
        Ok(match (token.symbol, self.punctuation(token)) {
            (END, _) => Follower::End,
            (CLOSE, _) => {
                self.open.pop();
                Follower::Close
            }
            (_, b"?") => Follower::Question(QUESTION),
            (_, b":") => Follower::Colon,
            (_, spelling) => match Operator::infix(spelling) {
                Some((operator, precedence)) => {
                    Follower::Infix((operator, token), precedence, Associativity::Left)
                }
                None => Follower::Stray,
            },
        })
    }

    fn prefix(&mut self, (operator, token): Self::Operator, operand: Value) -> Value {
        self.apply(operator, token, Value { bits: 0, ..operand }, operand)
    }

    fn infix(
        &mut self,
        (operator, token): Self::Operator,
        left: Value,
        right: Value,
    ) -> Result<Value, ()> {
        Ok(self.apply(operator, token, left, right))
    }

    fn short_circuit(&self, (operator, _): Self::Operator, left: Value) -> Option<Value> {
        let decider = match operator {
            Operator::LogicalAnd => false,
            Operator::LogicalOr => true,
            _ => return None,
        };
        (left.is_true() == decider).then_some(decider.into())
    }

    fn is_true(&self, value: Value) -> bool {
        value.is_true()
    }

    fn choose(&mut self, taken: Value, other: Value) -> Value {
        self.check_signs(self.last, taken, other);
        Value {
            is_unsigned: taken.is_unsigned || other.is_unsigned,
            ..taken
        }
    }

    fn set_live(&mut self, is_live: bool) {
        self.is_live = is_live;
    }
}

impl Condition<'_, '_> {
    fn check_signs(&mut self, token: Token, left: Value, right: Value) {
        if left.is_unsigned != right.is_unsigned && (left.is_negative() || right.is_negative()) {
            let level = Level::Warning(Warning::SignChange);
            self.reader
                .report_at(level, token, "a negative operand becomes unsigned");
        }
    }

    fn apply(&mut self, operator: Operator, token: Token, left: Value, right: Value) -> Value {
        let (reader, is_live) = (&mut *self.reader, self.is_live);
        if operator == Operator::Comma && (is_live || reader.config.language.year < 1999) {
            reader.warn(Level::STRICT, "a comma operator in a condition");
        }
        if operator.converts() {
            self.check_signs(token, left, right);
        }
        let reader = &mut *self.reader;
        let Some((value, overflows)) = operator.apply(left, right) else {
            if is_live {
                reader.report_at(Level::Error, token, "division by zero");
            }
            return left;
        };
        if overflows && is_live {
            reader.warn(Level::PEDANTIC, "integer overflow in a condition");
        }
        value
    }
}
