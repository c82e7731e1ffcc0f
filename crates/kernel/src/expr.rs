//! An operator-precedence evaluator for any dialect's expressions.
//!
//! The evaluator asks a [`Grammar`] for operands and operators in turn. An
//! operator waits on a stack, with its left operand, until the next token binds
//! less tightly; then it is applied. Every step reads a token or pops the
//! stack, so the work is linear, and nesting costs no native stack.
//!
//! The branch that `&&`, `||` or `?:` does not take is *dead*. It is still
//! read, and its syntax errors count, but its arithmetic errors do not.

/// How tightly an operator binds: higher is tighter.
pub type Precedence = u8;

/// Which way a run of operators of equal precedence groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
}

/// A token that starts an operand.
#[derive(Clone, Copy, Debug)]
pub enum Operand<V, O> {
    Value(V),
    Prefix(O, Precedence),
    /// `(`
    Open,
}

/// A token that follows an operand.
#[derive(Clone, Copy, Debug)]
pub enum Follower<O> {
    Infix(O, Precedence, Associativity),
    /// The `?` of a conditional, which groups to the right.
    Question(Precedence),
    /// The `:` of a conditional.
    Colon,
    /// `)`
    Close,
    End,
    /// Any other token, which is reported after the operators before it are applied.
    Stray,
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error<E> {
    /// The grammar refused a token or an operation.
    Grammar(E),
    MissingClose,
    MissingColon,
    /// The last token read follows a complete expression.
    ExcessInput,
}

/// A dialect's lexer and arithmetic, positioned in one expression.
pub trait Grammar {
    type Value: Copy;
    type Operator: Copy;
    type Error;

    /// Reads a token where an operand is due.
    fn operand(&mut self) -> Result<Operand<Self::Value, Self::Operator>, Self::Error>;

    /// Reads the token after an operand.
    fn follower(&mut self) -> Result<Follower<Self::Operator>, Self::Error>;

    fn prefix(&mut self, operator: Self::Operator, operand: Self::Value) -> Self::Value;

    /// Applies `operator`. Dead branches call this too, since a value's type
    /// may matter even there.
    fn infix(
        &mut self,
        operator: Self::Operator,
        left: Self::Value,
        right: Self::Value,
    ) -> Result<Self::Value, Self::Error>;

    /// The result, if `left` alone decides it.
    fn short_circuit(&self, operator: Self::Operator, left: Self::Value) -> Option<Self::Value>;

    fn is_true(&self, value: Self::Value) -> bool;

    /// The value of a conditional. C lets the other branch affect its type.
    fn choose(&mut self, taken: Self::Value, _other: Self::Value) -> Self::Value {
        taken
    }

    /// Tells whether the operand or operation that comes next is outside all dead branches.
    fn set_live(&mut self, _is_live: bool) {}
}

/// What waits for the operand that is being read.
#[derive(Clone, Copy, Debug)]
enum Pending<V, O> {
    Prefix(O),
    Infix(V, O),
    /// A short-circuit operator with its result.
    Decided(V),
    Group,
    /// `condition ?`, with the precedence that its `:` will have.
    Then(bool, Precedence),
    /// `condition ? value :`
    Else(bool, V),
}

/// A precedence made comparable across associativities: a token applies every
/// waiting operator whose grip is at least its own.
type Grip = u16;

/// The grip of `(` and `?`, which only their partners remove.
const BARRIER: Grip = 0;
/// The grip of the tokens that end an operand whatever precedes it.
const LOOSEST: Grip = 1;

fn grip(precedence: Precedence, associativity: Associativity) -> Grip {
    LOOSEST + 2 * Grip::from(precedence) + Grip::from(associativity == Associativity::Right)
}

#[derive(Clone, Copy, Debug)]
struct Frame<V, O> {
    pending: Pending<V, O>,
    grip: Grip,
}

/// Evaluates expressions. Keep one, and its stack is allocated only once.
#[derive(Debug)]
pub struct Evaluator<V, O> {
    stack: Vec<Frame<V, O>>,
}

impl<V, O> Default for Evaluator<V, O> {
    fn default() -> Self {
        Self { stack: Vec::new() }
    }
}

impl<V: Copy, O: Copy> Evaluator<V, O> {
    /// The most memory that an expression with this many operators and parentheses takes.
    pub fn largest_size(operators: usize) -> usize {
        operators.saturating_mul(size_of::<Frame<V, O>>())
    }

    /// [`Self::largest_size`] for a `text` in which every operator has punctuation.
    pub fn largest_size_for(text: &[u8]) -> usize {
        let operators = text.iter().filter(|byte| byte.is_ascii_punctuation());
        Self::largest_size(operators.count())
    }

    /// Evaluates the expression that `grammar` reads, up to [`Follower::End`].
    pub fn evaluate<G>(&mut self, grammar: &mut G) -> Result<V, Error<G::Error>>
    where
        G: Grammar<Value = V, Operator = O>,
    {
        self.stack.clear();
        Evaluation {
            stack: &mut self.stack,
            grammar,
            dead: 0,
        }
        .run()
    }
}

struct Evaluation<'a, G: Grammar> {
    stack: &'a mut Vec<Frame<G::Value, G::Operator>>,
    grammar: &'a mut G,
    /// How many dead branches enclose the current token.
    dead: usize,
}

impl<G: Grammar> Evaluation<'_, G> {
    fn run(&mut self) -> Result<G::Value, Error<G::Error>> {
        loop {
            let mut value = self.operand()?;
            loop {
                let follower = self.grammar.follower().map_err(Error::Grammar)?;
                value = self.reduce(value, follower)?;
                match (follower, self.innermost()) {
                    (Follower::Infix(operator, precedence, _), _) => {
                        self.push_infix(value, operator, precedence);
                    }
                    (Follower::Question(precedence), _) => self.push_then(value, precedence),
                    (Follower::Colon, Some(Pending::Then(condition, precedence))) => {
                        self.push_else(condition, value, precedence);
                    }
                    (Follower::Close, Some(Pending::Group)) => {
                        self.stack.pop();
                        continue;
                    }
                    (Follower::End, None) => return Ok(value),
                    _ => return Err(self.unexpected()),
                }
                break;
            }
        }
    }

    /// Reads up to the next value, stacking the prefixes and `(` before it.
    #[inline]
    fn operand(&mut self) -> Result<G::Value, Error<G::Error>> {
        self.grammar.set_live(self.dead == 0);
        loop {
            match self.grammar.operand().map_err(Error::Grammar)? {
                Operand::Value(value) => return Ok(value),
                Operand::Prefix(operator, precedence) => {
                    self.push(Pending::Prefix(operator), precedence);
                }
                Operand::Open => self.push_barrier(Pending::Group),
            }
        }
    }

    /// Applies the waiting operators that take `value` before `follower` can.
    #[inline]
    fn reduce(
        &mut self,
        mut value: G::Value,
        follower: Follower<G::Operator>,
    ) -> Result<G::Value, Error<G::Error>> {
        let floor = match follower {
            Follower::Infix(_, precedence, associativity) => grip(precedence, associativity),
            Follower::Question(precedence) => grip(precedence, Associativity::Right),
            _ => LOOSEST,
        };
        while let Some(frame) = self.stack.pop_if(|frame| frame.grip >= floor) {
            value = match self.apply(frame.pending, value) {
                Ok(result) => result,
                Err(error) if self.dead == 0 => return Err(Error::Grammar(error)),
                Err(_) => value,
            };
        }
        Ok(value)
    }

    #[inline]
    fn apply(
        &mut self,
        pending: Pending<G::Value, G::Operator>,
        value: G::Value,
    ) -> Result<G::Value, G::Error> {
        self.grammar.set_live(self.dead == 0);
        Ok(match pending {
            Pending::Prefix(operator) => self.grammar.prefix(operator, value),
            Pending::Infix(left, operator) => self.grammar.infix(operator, left, value)?,
            Pending::Decided(result) => {
                self.dead -= 1;
                result
            }
            Pending::Else(true, then) => {
                self.dead -= 1;
                self.grammar.choose(then, value)
            }
            Pending::Else(false, then) => self.grammar.choose(value, then),
            Pending::Group | Pending::Then(..) => value,
        })
    }

    /// The error for a token that nothing on the stack was waiting for.
    #[cold]
    fn unexpected(&self) -> Error<G::Error> {
        let barrier = self.stack.iter().rfind(|frame| frame.grip == BARRIER);
        match barrier.map(|frame| frame.pending) {
            Some(Pending::Group) => Error::MissingClose,
            Some(_) => Error::MissingColon,
            None => Error::ExcessInput,
        }
    }

    fn innermost(&self) -> Option<Pending<G::Value, G::Operator>> {
        self.stack.last().map(|frame| frame.pending)
    }

    fn push_infix(&mut self, left: G::Value, operator: G::Operator, precedence: Precedence) {
        let decided = self.grammar.short_circuit(operator, left);
        self.dead += usize::from(decided.is_some());
        let pending = decided.map_or(Pending::Infix(left, operator), Pending::Decided);
        self.push(pending, precedence);
    }

    fn push_then(&mut self, condition: G::Value, precedence: Precedence) {
        let condition = self.grammar.is_true(condition);
        self.dead += usize::from(!condition);
        self.push_barrier(Pending::Then(condition, precedence));
    }

    fn push_else(&mut self, condition: bool, then: G::Value, precedence: Precedence) {
        self.stack.pop();
        self.dead = self.dead + usize::from(condition) - usize::from(!condition);
        self.push(Pending::Else(condition, then), precedence);
    }

    fn push(&mut self, pending: Pending<G::Value, G::Operator>, precedence: Precedence) {
        let grip = grip(precedence, Associativity::Left);
        self.stack.push(Frame { pending, grip });
    }

    fn push_barrier(&mut self, pending: Pending<G::Value, G::Operator>) {
        let grip = BARRIER;
        self.stack.push(Frame { pending, grip });
    }
}

#[cfg(test)]
mod tests {
    use super::Associativity::{Left, Right};
    use super::*;

    /// One byte a token. `!` binds more loosely than arithmetic.
    struct Digits<'a>(std::str::Bytes<'a>);

    impl Grammar for Digits<'_> {
        type Value = i64;
        type Operator = u8;
        type Error = &'static str;

        fn operand(&mut self) -> Result<Operand<i64, u8>, &'static str> {
            match self.0.next() {
                Some(digit @ b'0'..=b'9') => Ok(Operand::Value(i64::from(digit - b'0'))),
                Some(b'-') => Ok(Operand::Prefix(b'-', 9)),
                Some(b'!') => Ok(Operand::Prefix(b'!', 2)),
                Some(b'(') => Ok(Operand::Open),
                _ => Err("operand"),
            }
        }

        fn follower(&mut self) -> Result<Follower<u8>, &'static str> {
            Ok(match self.0.next() {
                Some(b'?') => Follower::Question(0),
                Some(b'&') => Follower::Infix(b'&', 1, Left),
                Some(b'-') => Follower::Infix(b'-', 3, Left),
                Some(b'/') => Follower::Infix(b'/', 4, Left),
                Some(b'^') => Follower::Infix(b'^', 5, Right),
                Some(b':') => Follower::Colon,
                Some(b')') => Follower::Close,
                Some(_) => Follower::Stray,
                None => Follower::End,
            })
        }

        fn prefix(&mut self, operator: u8, operand: i64) -> i64 {
            match operator {
                b'-' => -operand,
                _ => i64::from(operand == 0),
            }
        }

        fn infix(&mut self, operator: u8, left: i64, right: i64) -> Result<i64, &'static str> {
            match operator {
                b'-' => Ok(left - right),
                b'/' => left.checked_div(right).ok_or("zero"),
                b'^' => Ok(left.pow(right as u32)),
                _ => Ok(i64::from(right != 0)),
            }
        }

        fn short_circuit(&self, operator: u8, left: i64) -> Option<i64> {
            (operator == b'&' && left == 0).then_some(0)
        }

        fn is_true(&self, value: i64) -> bool {
            value != 0
        }
    }

    fn check(cases: &[(&str, Result<i64, Error<&'static str>>)]) {
        let mut evaluator = Evaluator::default();
        for (text, expected) in cases {
            let value = evaluator.evaluate(&mut Digits(text.bytes()));
            assert_eq!(value, *expected, "{text:.40}");
        }
    }

    #[test]
    fn operators_group_by_precedence_and_associativity() {
        check(&[
            ("9-4/2-1", Ok(6)),
            ("(9-3)/2", Ok(3)),
            ("2^3^2", Ok(512)),
            ("-2^2", Ok(4)),
            ("!3-3", Ok(1)),
            ("1?2:0?3:4", Ok(2)),
            ("1?0?2:3:4", Ok(3)),
            ("1-1?2:5-1", Ok(4)),
        ]);
    }

    #[test]
    fn dead_branches_raise_only_syntax_errors() {
        check(&[
            ("0&(1/0)-1", Ok(0)),
            ("0?1/0:2", Ok(2)),
            ("1?2:1/0", Ok(2)),
            ("0?(1?1/0:1/0):3", Ok(3)),
            ("1&1/0", Err(Error::Grammar("zero"))),
            ("0?1:1/0", Err(Error::Grammar("zero"))),
            ("(1?0:1)/(0&1)", Err(Error::Grammar("zero"))),
            ("0&x", Err(Error::Grammar("operand"))),
        ]);
    }

    #[test]
    fn unbalanced_input_names_what_is_missing() {
        check(&[
            ("(1", Err(Error::MissingClose)),
            ("1?(2:3)", Err(Error::MissingClose)),
            ("(1?2)", Err(Error::MissingColon)),
            ("1:2", Err(Error::ExcessInput)),
            ("1)", Err(Error::ExcessInput)),
            ("11", Err(Error::ExcessInput)),
        ]);
    }

    #[test]
    fn nesting_uses_no_native_stack() {
        let text = format!("{}7{}", "-(".repeat(200_000), ")".repeat(200_000));
        check(&[(&text, Ok(7))]);
    }
}
