//! The expression of an `#if`: its tokens, for the kernel's evaluator.

mod arithmetic;
mod characters;
mod numbers;

use macrobox_kernel::expr::{Associativity, Error, Evaluator, Follower, Grammar, Operand};
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{CLOSE, END, Expander, OPEN, Padding};

use crate::config::features::Feature;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::token::{Classified, DEFINED, Kind, NAMED_OPERATORS, Token};
use arithmetic::{Operator, Value};

#[derive(Default)]
pub struct Outcome {
    pub is_true: bool,
    /// The condition is just `!defined NAME`, with this name: it may be an include guard.
    pub guard: Option<Symbol>,
}

/// A value, and the token before its last operand, where GCC places a message about it.
type Term = (Value, Token);

const QUESTION: u8 = 1;
const PREFIX: u8 = 12;

struct Condition<'a, 'r> {
    cpp: &'a mut Preprocessor<'r>,
    expander: &'a mut Expander,
    last: Token,
    /// The parentheses that are open.
    open: Vec<Token>,
    /// How many operands and operators have been read, and the name if they began with
    /// `! defined NAME`.
    count: usize,
    starts_with_not: bool,
    guard: Option<Symbol>,
    /// A macro was expanded. The condition is then no include guard, since the macro may change.
    has_expanded: bool,
}

/// Evaluates the rest of the directive. A condition with an error is false.
pub fn evaluate(cpp: &mut Preprocessor) -> Outcome {
    let (value, guard) = value_of(cpp);
    Outcome {
        is_true: value.is_some_and(Value::is_true),
        guard,
    }
}

/// Evaluates the rest of the directive as a number of things.
pub fn count(cpp: &mut Preprocessor) -> Option<u64> {
    let value = value_of(cpp).0?;
    if value.is_negative() {
        cpp.error("the limit is negative");
    }
    (!value.is_negative()).then_some(value.bits)
}

fn value_of(cpp: &mut Preprocessor) -> (Option<Value>, Option<Symbol>) {
    cpp.expanding(|cpp, expander| {
        let mut condition = Condition {
            cpp,
            expander,
            last: Token::END,
            open: Vec::new(),
            count: 0,
            starts_with_not: false,
            has_expanded: false,
            guard: None,
        };
        let value = Evaluator::default()
            .evaluate(&mut condition)
            .map_err(|error| condition.explain(error));
        // After an error inside an operand that is not evaluated, GCC stays in that state.
        // `__has_include` in traditional mode makes this visible.
        condition.cpp.directive.is_ruled_out &= value.is_err();
        (
            value.ok().map(|(value, _)| value),
            condition
                .guard
                .filter(|_| condition.count == 3 && !condition.has_expanded && value.is_ok()),
        )
    })
}

impl Condition<'_, '_> {
    fn next(&mut self) -> Token {
        self.count += 1;
        // Each token may take room on the evaluator's stack. If the memory limit is met, act as if
        // the input had ended.
        if !self
            .cpp
            .make_room(Evaluator::<Term, Operator>::largest_size(self.count))
        {
            self.expander.reset(&mut self.cpp.macros);
        }
        self.last = match self.cpp.is_recording_condition() {
            true => self.expander.next_inspected(self.cpp),
            false => self.expander.next(self.cpp),
        };
        self.has_expanded |= self.last.padding() != Padding::NONE;
        if self.last.symbol == OPEN {
            self.open.push(self.last);
        }
        if !self.cpp.config.tracks_expansion && self.expander.is_replacing() {
            self.last = self.last.at(self.cpp.position.invocation.position());
        }
        self.last
    }

    /// An operator's spelling in punctuation; nothing for other tokens.
    fn punctuation(&self, token: Token) -> &[u8] {
        let spelling = self.cpp.spelling(token);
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
        let found = self.cpp.quoted(self.last);
        let message = match error {
            Error::Grammar(()) => return,
            Error::MissingClose if self.last.is_end() => {
                let open = self.open.last().copied().unwrap_or(self.last);
                let position = self.cpp.operand_position(open.position());
                return self
                    .cpp
                    .report(Level::Error, position, "a '(' is never closed");
            }
            Error::MissingColon if matches!(self.last.symbol, END | CLOSE) => {
                return self.cpp.error("a '?' has no ':'");
            }
            Error::ExcessInput if self.last.symbol == CLOSE => {
                return self.cpp.error("a ')' has no '('");
            }
            _ => message!("expected an operator, not ", found),
        };
        self.refuse(self.last, message);
    }

    fn refuse(&mut self, token: Token, message: Vec<u8>) {
        match token.is_end() || self.cpp.directive_position().is_some() {
            true => self.cpp.error(message),
            false => self.cpp.report_at(Level::Error, token, message),
        }
    }

    fn value(&mut self, token: Token) -> Option<Value> {
        Some(match token.kind() {
            Kind::Number => self.cpp.number_value(token),
            Kind::Character => self.cpp.character_value(token),
            _ if token.symbol == DEFINED => self.defined(token).into(),
            Kind::Name | Kind::ExtendedName => self.name(token),
            _ if token.is_hash() && self.cpp.config.language.has(Feature::Assertions) => {
                if self.cpp.mode.skipping {
                    // In `#elif`, GCC is still skipping the group before, and says nothing.
                } else if self.cpp.diagnostics.warnings.pedantic {
                    self.cpp
                        .report_at(Level::STRICT, token, "assertions are a GCC extension");
                } else {
                    self.cpp.report_at(
                        Level::Warning(Warning::Deprecated),
                        token,
                        "assertions are a deprecated extension",
                    );
                }
                self.cpp.test_assertion(self.expander).into()
            }
            _ => return None,
        })
    }

    fn name(&mut self, name: Token) -> Value {
        let (config, spelling) = (self.cpp.config, self.cpp.spelling(name));
        if config.language.has(Feature::BooleanLiterals) && matches!(spelling, b"true" | b"false") {
            return (spelling == b"true").into();
        }
        if !self.cpp.directive.is_ruled_out && self.cpp.diagnostics.warnings.is_on(Warning::Undef) {
            let message = message!(self.cpp.quoted(name), " is not defined, and counts as 0");
            self.cpp
                .report_at(Level::Warning(Warning::Undef), name, message);
        }
        false.into()
    }

    fn defined(&mut self, operator: Token) -> bool {
        let is_from_macro = !self.expander.is_idle();
        let mut name = self.expander.next_unexpanded(self.cpp);
        let is_enclosed = name.symbol == OPEN;
        if is_enclosed {
            name = self.expander.next_unexpanded(self.cpp);
        }
        if !name.is_name() {
            self.cpp.error(message!(
                "\"defined\" needs a name, not ",
                self.cpp.quoted(name)
            ));
            return false;
        }
        if is_enclosed {
            let close = self.expander.next_unexpanded(self.cpp);
            if !self.cpp.expect_parenthesis(close, CLOSE, operator) {
                return false;
            }
        }
        if is_from_macro {
            self.cpp.warn(
                Level::Pedantic(Warning::ExpansionToDefined),
                "\"defined\" from a macro is not portable",
            );
        }
        self.guard = (self.starts_with_not && self.count == 2).then_some(name.symbol);
        self.cpp.record_defined(name);
        self.cpp.note_use(name.symbol)
    }
}

impl Grammar for Condition<'_, '_> {
    type Value = Term;
    type Operator = Operator;
    type Error = ();

    fn operand(&mut self) -> Result<Operand<Term, Operator>, ()> {
        let (previous, token) = (self.last, self.next());
        if token.is_end() && previous.symbol == OPEN {
            self.explain(Error::MissingClose);
            return Err(());
        }
        if token.symbol == CLOSE && previous.is_end() {
            self.explain(Error::ExcessInput);
            return Err(());
        }
        if token.symbol == OPEN {
            return Ok(Operand::Open);
        }
        if let Some(operator) = Operator::prefix(self.punctuation(token)) {
            self.starts_with_not |= self.count == 1 && operator == Operator::Not;
            return Ok(Operand::Prefix(operator, PREFIX));
        }
        self.value(token)
            .map(|value| Operand::Value((value, if previous.is_end() { token } else { previous })))
            .ok_or_else(|| {
                let message = message!("expected a value, not ", self.cpp.quoted(token));
                self.refuse(token, message);
            })
    }

    fn follower(&mut self) -> Result<Follower<Operator>, ()> {
        let (operand, token) = (self.last, self.next());
        Ok(match (token.symbol, self.punctuation(token)) {
            (OPEN, _)
                if operand.is_name()
                    && operand.symbol != DEFINED
                    && self.cpp.macros.definition(operand.symbol).is_none() =>
            {
                let message = message!(
                    self.cpp.quoted(operand),
                    " is called like a macro, but is not defined"
                );
                self.refuse(token, message);
                return Err(());
            }
            (END, _) => Follower::End,
            (CLOSE, _) => {
                self.open.pop();
                Follower::Close
            }
            (_, b"?") => Follower::Question(QUESTION),
            (_, b":") => Follower::Colon,
            (_, spelling) => match Operator::infix(spelling) {
                Some((operator, precedence)) => {
                    Follower::Infix(operator, precedence, Associativity::Left)
                }
                // Nothing before a stray token is evaluated.
                None => {
                    self.explain(Error::ExcessInput);
                    return Err(());
                }
            },
        })
    }

    fn prefix(&mut self, operator: Operator, (operand, token): Term) -> Term {
        if operator == Operator::Add && !self.cpp.directive.is_ruled_out {
            self.cpp.warn(
                Level::Warning(Warning::Traditional),
                "traditional C has no unary plus",
            );
        }
        let zero = Value { bits: 0, ..operand };
        (self.apply(operator, token, zero, operand), token)
    }

    fn infix(&mut self, operator: Operator, left: Term, right: Term) -> Result<Term, ()> {
        if operator.converts() {
            self.check_signs(left, right);
        }
        Ok((self.apply(operator, right.1, left.0, right.0), right.1))
    }

    fn short_circuit(&self, operator: Operator, (left, _): Term) -> Option<Term> {
        let decider = match operator {
            Operator::LogicalAnd => false,
            Operator::LogicalOr => true,
            _ => return None,
        };
        (left.is_true() == decider).then_some((decider.into(), self.last))
    }

    fn is_true(&self, (value, _): Term) -> bool {
        value.is_true()
    }

    fn choose(&mut self, taken: Term, other: Term) -> Term {
        self.check_signs(taken, other);
        let is_unsigned = taken.0.is_unsigned || other.0.is_unsigned;
        (
            Value {
                is_unsigned,
                ..taken.0
            },
            taken.1,
        )
    }

    fn set_live(&mut self, is_live: bool) {
        self.cpp.directive.is_ruled_out = !is_live;
    }
}

impl Condition<'_, '_> {
    fn check_signs(&mut self, left: Term, right: Term) {
        let (signed, token) = if left.0.is_unsigned { right } else { left };
        if left.0.is_unsigned != right.0.is_unsigned && signed.is_negative() {
            let level = Level::Warning(Warning::SignChange);
            self.cpp
                .report_at(level, token, "a negative operand becomes unsigned");
        }
    }

    fn apply(&mut self, operator: Operator, token: Token, left: Value, right: Value) -> Value {
        let (is_live, cpp) = (!self.cpp.directive.is_ruled_out, &mut *self.cpp);
        if operator == Operator::Comma && (is_live || cpp.config.language.year < 1999) {
            cpp.warn(
                Level::Pedantic(Warning::Pedantic),
                "a comma operator in a condition",
            );
        }
        let (value, overflows) = operator.apply(left, right).unwrap_or_else(|| {
            if is_live {
                cpp.report_at(Level::Error, token, "division by zero");
            }
            left.divided_by_zero(right)
        });
        if overflows && is_live {
            cpp.warn(Level::PEDANTIC, "integer overflow in a condition");
        }
        value
    }
}
