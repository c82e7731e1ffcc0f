//! Compiling the condition of `@if` and `@elseif`.
//!
//! An operand can hold any directive, so this takes two passes. The first splits the expression
//! into tokens, and compiles each operand in place, behind a jump. The second runs the kernel's
//! evaluator on those tokens, with operators that emit code instead of computing values. The
//! emitted code runs an operand's code only when its value is needed.

use macrobox_kernel::bytes::scan::is_space;
use macrobox_kernel::expr::{self, Associativity, Follower, Grammar, Operand, Precedence};

use super::arguments::Start;
use super::{Compiler, Open, land};
use crate::bytecode::{
    Address, Code, Comparison, Fault, Instruction, Keyword, Name, Op, Quoting, Reference, Span,
};
use crate::error::{Result, Stop, error, error_about, unclosed_list};
use crate::number::plain_integer;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Or,
    And,
    Not,
    Compare(Comparison),
}

/// Longer spellings come before their prefixes.
const OPERATORS: &[(&[u8], Operator, Precedence)] = &[
    (b"||", Operator::Or, 1),
    (b"&&", Operator::And, 2),
    (b"==", Operator::Compare(Comparison::Equal), 3),
    (b"!=", Operator::Compare(Comparison::Unequal), 3),
    (b"<=", Operator::Compare(Comparison::LessOrEqual), 4),
    (b">=", Operator::Compare(Comparison::GreaterOrEqual), 4),
    (b"<", Operator::Compare(Comparison::Less), 4),
    (b">", Operator::Compare(Comparison::Greater), 4),
    (b"!", Operator::Not, 5),
];

#[derive(Clone, Copy)]
pub(super) struct Token {
    kind: Kind,
    text: Span,
}

#[derive(Clone, Copy)]
enum Kind {
    Literal(Span, Quoting),
    /// The first instruction of an operand's code, and its `EndOperand`.
    Expanded(Address, Address, Quoting),
    Operator(Operator, Precedence),
    Open,
    Close,
    /// A comma within parentheses.
    Stray,
}

#[derive(Clone, Copy)]
pub(super) struct Expression {
    keyword: Keyword,
    start: Start,
    /// The jump past the operands' code.
    jump: Address,
    first_token: usize,
    depth: usize,
    operand: Option<OpenOperand>,
}

#[derive(Clone, Copy)]
struct OpenOperand {
    quoting: Quoting,
    code: Address,
    text: usize,
}

impl Compiler<'_> {
    pub(super) fn open_expression(&mut self, keyword: Keyword) {
        let expression = Expression {
            keyword,
            start: self.start(),
            jump: self.emit(Op::Jump(0)),
            first_token: self.nesting.tokens.len(),
            depth: 0,
            operand: None,
        };
        self.nesting.open.push(Open::Expression(expression));
    }

    pub(super) fn expression_step(&mut self, byte: u8) -> Result {
        let Some(&Open::Expression(mut expression)) = self.nesting.open.last() else {
            return Ok(());
        };
        match (expression.operand, byte) {
            (Some(_), b'@') => return self.directive(),
            (None, b',' | b')') if expression.depth == 0 => {
                self.nesting.open.pop();
                return self.close_expression(&expression, byte);
            }
            (Some(operand), _) if self.ends_operand(operand.quoting, byte) => {
                self.close_operand(operand);
                expression.operand = None;
            }
            (Some(operand), _) => self.operand_text(operand.quoting),
            (None, _) => self.token(&mut expression, byte),
        }
        self.nesting.open.pop();
        self.nesting.open.push(Open::Expression(expression));
        Ok(())
    }

    fn token(&mut self, expression: &mut Expression, byte: u8) {
        let (kind, length) = match (byte, self.operator()) {
            (_, Some(operator)) => operator,
            (b'(', _) => {
                expression.depth += 1;
                (Kind::Open, 1)
            }
            (b')', _) => {
                expression.depth -= 1;
                (Kind::Close, 1)
            }
            (b',', _) => (Kind::Stray, 1),
            _ => {
                if is_space(byte) {
                    self.take_lines(1);
                } else if byte != b'@' || !self.layout() {
                    expression.operand = Some(self.open_operand(byte));
                }
                return;
            }
        };
        let text = self.take(length);
        self.nesting.tokens.push(Token { kind, text });
    }

    /// The operator that is next, and its length.
    fn operator(&mut self) -> Option<(Kind, usize)> {
        self.cursor.peek(1);
        let window = self.cursor.window();
        let mut rows = OPERATORS.iter();
        let &(text, operator, precedence) = rows.find(|(text, ..)| window.starts_with(text))?;
        Some((Kind::Operator(operator, precedence), text.len()))
    }

    fn open_operand(&mut self, byte: u8) -> OpenOperand {
        let (code, text) = (self.here(), self.code.text.len());
        let quoting = if byte == b'"' {
            self.take(1);
            Quoting::Quoted
        } else {
            Quoting::Bare
        };
        OpenOperand {
            quoting,
            code,
            text,
        }
    }

    fn ends_operand(&mut self, quoting: Quoting, byte: u8) -> bool {
        match quoting {
            Quoting::Quoted => byte == b'"',
            Quoting::Bare => {
                is_space(byte)
                    || matches!(byte, b'(' | b')' | b',')
                    || (self.operator())
                        .is_some_and(|(kind, _)| !matches!(kind, Kind::Operator(Operator::Not, _)))
            }
        }
    }

    /// Compiles text up to the next byte that might end the operand.
    fn operand_text(&mut self, quoting: Quoting) {
        let is_plain = |byte: &&u8| match quoting {
            Quoting::Quoted => !b"@\"".contains(byte),
            Quoting::Bare => !is_space(**byte) && !b"@(),|&=!<>".contains(byte),
        };
        let rest = self.cursor.window()[1..].iter();
        self.text(1 + rest.take_while(is_plain).count());
    }

    fn close_operand(&mut self, operand: OpenOperand) {
        if operand.quoting == Quoting::Quoted {
            self.take(1);
        }
        let kind = if let [only] = self.code.instructions[operand.code..]
            && let Op::Text(text) = only.op
        {
            self.code.instructions.pop();
            Kind::Literal(text, operand.quoting)
        } else {
            let last = self.emit(Op::EndOperand(0, operand.quoting));
            Kind::Expanded(operand.code, last, operand.quoting)
        };
        let text = self.span_from(operand.text);
        self.nesting.tokens.push(Token { kind, text });
    }

    fn close_expression(&mut self, expression: &Expression, delimiter: u8) -> Result {
        self.take(1);
        self.line = expression.start.number;
        self.emit_condition(expression);
        match (expression.keyword, delimiter) {
            (Keyword::If, b',') => self.open_branches(Keyword::If, expression.start),
            (_, b',') => {
                let complaint = error_about(b"elseif", " takes only an expression");
                return Err(complaint.at(self.place(self.line)));
            }
            (keyword, _) => {
                self.resume(expression.start);
                if keyword == Keyword::If {
                    self.open_conditional(keyword);
                } else {
                    self.open_later_branch();
                }
            }
        }
        Ok(())
    }

    fn emit_condition(&mut self, expression: &Expression) {
        self.land(expression.jump);
        let mut emitter = Emitter {
            model: self.code.instructions[expression.jump],
            code: self.code,
            tokens: self.nesting.tokens[expression.first_token..].iter(),
            last: Span::default(),
            decision: None,
            decisions: Vec::new(),
        };
        if let Err(failure) = self.nesting.evaluator.evaluate(&mut emitter) {
            let fault = match failure {
                expr::Error::Grammar(fault) => fault,
                _ => Fault::NoOperator,
            };
            self.code.instructions[expression.jump].op = Op::Fail(fault, emitter.last);
        }
        self.nesting.tokens.truncate(expression.first_token);
    }

    pub(super) fn unclosed_expression(&self, expression: &Expression) -> Box<Stop> {
        let (name, line) = (expression.keyword.name(), expression.start.number);
        let complaint = match expression.operand {
            Some(operand) if operand.quoting == Quoting::Quoted => {
                error("a string in this expression is never closed").about(b"\"")
            }
            _ => unclosed_list(
                name.as_bytes(),
                self.code.file,
                self.suspect_quote_since(line),
            ),
        };
        complaint.at(self.place(line))
    }
}

/// Emits an expression in postfix order.
struct Emitter<'a> {
    code: &'a mut Code,
    /// Supplies the line and row of each emitted instruction.
    model: Instruction,
    tokens: std::slice::Iter<'a, Token>,
    /// The text of the last token read.
    last: Span,
    /// The truth value that short-circuits the `&&` or `||` just read. Its jump is emitted only
    /// when the right operand is asked for, because only then is the left operand complete.
    decision: Option<bool>,
    /// The jumps of the `&&` and `||` whose right operands are being read.
    decisions: Vec<Address>,
}

impl Emitter<'_> {
    fn next(&mut self) -> Option<Kind> {
        let token = self.tokens.next();
        self.last = token.map(|token| token.text).unwrap_or_default();
        token.map(|token| token.kind)
    }

    fn emit(&mut self, op: Op) -> Address {
        let instructions = &mut self.code.instructions;
        instructions.push(Instruction { op, ..self.model });
        instructions.len() - 1
    }

    fn literal(&mut self, text: Span, quoting: Quoting) {
        self.emit(match plain_integer(self.code.text(text)) {
            Some(value) if quoting == Quoting::Bare => Op::Integer(value),
            _ => Op::Literal(text, quoting),
        });
    }

    /// Emits a jump to an operand's code, and makes that code jump back.
    fn visit(&mut self, first: Address, last: Address, quoting: Quoting) {
        if let [only] = self.code.instructions[first..last]
            && let Op::Refer(Reference::Value, Name::Symbol(symbol)) = only.op
        {
            self.emit(Op::Load(symbol, quoting));
        }
        let visit = self.emit(Op::BeginOperand(first));
        self.code.instructions[last].op = Op::EndOperand(visit + 1, quoting);
    }
}

impl Grammar for Emitter<'_> {
    type Value = ();
    type Operator = Operator;
    type Error = Fault;

    fn operand(&mut self) -> std::result::Result<Operand<(), Operator>, Fault> {
        if let Some(truth) = self.decision.take() {
            let jump = self.emit(Op::Decide(truth, 0));
            self.decisions.push(jump);
        }
        match self.next() {
            Some(Kind::Literal(text, quoting)) => self.literal(text, quoting),
            Some(Kind::Expanded(first, last, quoting)) => self.visit(first, last, quoting),
            Some(Kind::Operator(Operator::Not, precedence)) => {
                return Ok(Operand::Prefix(Operator::Not, precedence));
            }
            Some(Kind::Open) => return Ok(Operand::Open),
            _ => return Err(Fault::NoOperand),
        }
        Ok(Operand::Value(()))
    }

    fn follower(&mut self) -> std::result::Result<Follower<Operator>, Fault> {
        Ok(match self.next() {
            None => Follower::End,
            Some(Kind::Close) => Follower::Close,
            Some(Kind::Operator(operator, precedence)) if operator != Operator::Not => {
                if let Operator::And | Operator::Or = operator {
                    self.decision = Some(operator == Operator::Or);
                }
                Follower::Infix(operator, precedence, Associativity::Left)
            }
            Some(_) => Follower::Stray,
        })
    }

    fn prefix(&mut self, _: Operator, (): ()) {
        self.emit(Op::Not);
    }

    fn infix(&mut self, operator: Operator, (): (), (): ()) -> std::result::Result<(), Fault> {
        if let Operator::Compare(comparison) = operator {
            self.emit(Op::Compare(comparison));
        } else if let Some(jump) = self.decisions.pop() {
            land(self.code, jump);
            self.emit(Op::Truth);
        }
        Ok(())
    }

    /// No value is known yet, so no branch is dead.
    fn short_circuit(&self, _: Operator, (): ()) -> Option<()> {
        None
    }

    fn is_true(&self, (): ()) -> bool {
        true
    }
}
