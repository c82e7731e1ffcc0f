//! What stands in parentheses: arguments, computed names, and the branches of a
//! one-line `@if`.
//!
//! Commas and parentheses count only where the list itself is innermost. Those in
//! a quote, a nested call or a nested block are text to it.

use macrobox_kernel::text::scan::is_space;

use super::cursor::Line;
use super::{Compiler, Open};
use crate::code::{Address, Closing, Culprit, Fault, Keyword, Name, Op, Reference, Span};
use crate::error::{Result, Stop, error, unclosed_list};

pub(super) struct ArgumentList {
    purpose: Purpose,
    start: Start,
    /// The arguments that have ended.
    count: usize,
    /// Where the code of the current one begins.
    argument: Address,
    /// The parentheses that are open within it.
    depth: usize,
    /// The line of the first such parenthesis.
    inner_line: Option<u32>,
}

/// Where a construct began.
#[derive(Clone, Copy)]
pub(super) struct Start {
    pub number: u32,
    pub line: Line,
}

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    /// The arguments of a function, if the name turns out to be one.
    Call { begin: Address },
    /// `@(...)`
    Name(Reference),
    /// The arguments of a keyword.
    Head(Keyword),
    /// The parts after a condition. `jump` leads past the current one.
    Branches {
        keyword: Keyword,
        enter: Address,
        jump: Address,
    },
}

impl Compiler<'_> {
    pub(super) fn start(&self) -> Start {
        Start {
            number: self.line,
            line: self.cursor.line,
        }
    }

    /// After a closing parenthesis: what is compiled now belongs to the construct's
    /// first line. If that starts with `@`, the rule for it extends to this line.
    pub(super) fn resume(&mut self, start: Start) {
        self.line = start.number;
        if start.line.starts_with_at {
            self.cursor.line = start.line;
        }
    }

    pub(super) fn open_list(&mut self, purpose: Purpose) {
        self.open_list_from(self.start(), purpose);
    }

    fn open_list_from(&mut self, start: Start, purpose: Purpose) {
        let argument = self.begin_argument(purpose);
        self.nesting.open.push(Open::List(ArgumentList {
            purpose,
            start,
            count: 0,
            argument,
            depth: 0,
            inner_line: None,
        }));
    }

    /// Begins the branches that follow a condition and its comma.
    pub(super) fn open_branches(&mut self, keyword: Keyword, start: Start) {
        self.line = start.number;
        let purpose = Purpose::Branches {
            keyword,
            enter: self.emit(Op::Enter),
            jump: self.emit(Op::JumpUnless(0)),
        };
        self.open_list_from(start, purpose);
    }

    /// Strips leading white space, also where a comment or continuation interrupts it.
    fn begin_argument(&mut self, purpose: Purpose) -> Address {
        while !matches!(purpose, Purpose::Name(_))
            && let Some(byte) = self.cursor.peek(0)
        {
            if is_space(byte) {
                let length = self.cursor.span_end(1, is_space);
                let space = self.take_lines(length);
                if let Purpose::Call { .. } = purpose {
                    self.emit(Op::Punctuation(space));
                }
            } else if byte != b'@' || !self.layout() {
                break;
            }
        }
        self.here()
    }

    pub(super) fn list_step(&mut self, byte: u8) -> Result {
        let Some(Open::List(list)) = self.nesting.open.last_mut() else {
            return Ok(());
        };
        match (byte, list.depth) {
            (b',', 0) if !matches!(list.purpose, Purpose::Name(_)) => self.comma(),
            (b')', 0) => self.close_list(),
            (b'(', depth) => {
                list.depth += 1;
                let parenthesis = self.take(1);
                self.emit(Op::Text(parenthesis));
                if depth == 0 {
                    self.note_inner_parenthesis();
                }
            }
            _ => {
                list.depth -= usize::from(byte == b')');
                let rest = self.cursor.window()[1..].iter();
                let plain = rest.take_while(|byte| !matches!(byte, b'@' | b'(' | b')' | b','));
                self.text(1 + plain.count());
            }
        }
        Ok(())
    }

    /// A list that never ends has most likely lost its `)` to the first `(` in it.
    fn note_inner_parenthesis(&mut self) {
        if let Some(Open::List(list)) = self.nesting.open.last_mut() {
            list.inner_line
                .get_or_insert_with(|| self.cursor.place().line);
        }
    }

    fn pop_list(&mut self) -> Option<ArgumentList> {
        match self.nesting.open.pop() {
            Some(Open::List(list)) => Some(list),
            _ => None,
        }
    }

    fn comma(&mut self) {
        let Some(mut list) = self.pop_list() else {
            return;
        };
        let comma = self.take(1);
        self.spread_lone_rest(&list);
        match &mut list.purpose {
            Purpose::Head(keyword @ (Keyword::Ifdef | Keyword::Ifndef)) => {
                self.line = list.start.number;
                self.test_name(*keyword);
                return self.open_branches(*keyword, list.start);
            }
            Purpose::Branches { jump, .. } if list.count == 0 => {
                let exit = self.emit(Op::Jump(0));
                self.land(std::mem::replace(jump, exit));
            }
            &mut Purpose::Branches { enter, .. } => {
                self.code.instructions[enter].op = Op::Fail(Fault::TooManyBranches, comma);
            }
            _ => _ = self.emit(Op::Separator(comma)),
        }
        list.count += 1;
        list.argument = self.begin_argument(list.purpose);
        self.nesting.open.push(Open::List(list));
    }

    fn close_list(&mut self) {
        let Some(list) = self.pop_list() else {
            return;
        };
        let parenthesis = self.take(1);
        self.spread_lone_rest(&list);
        self.resume(list.start);
        match list.purpose {
            Purpose::Call { .. } => _ = self.emit(Op::Call(parenthesis)),
            Purpose::Name(reference) => self.refer_or_call(reference, Name::Computed),
            Purpose::Head(keyword @ (Keyword::Ifdef | Keyword::Ifndef)) => {
                self.test_name(keyword);
                self.open_conditional(keyword);
            }
            Purpose::Head(Keyword::Define) if list.count > 0 => _ = self.emit(Op::Define),
            Purpose::Head(keyword) => self.open_block(keyword),
            Purpose::Branches { jump, .. } => {
                self.land(jump);
                self.emit(Op::Leave);
            }
        }
    }

    fn test_name(&mut self, keyword: Keyword) {
        self.emit(Op::IsDefined);
        if keyword == Keyword::Ifndef {
            self.emit(Op::Not);
        }
    }

    fn spread_lone_rest(&mut self, list: &ArgumentList) {
        if let Purpose::Call { .. } | Purpose::Head(Keyword::For) = list.purpose
            && let [only] = &mut self.code.instructions[list.argument..]
            && let Op::Rest = only.op
        {
            only.op = Op::Spread;
        }
    }

    /// The enclosing construct ends, so the innermost lists after names never will.
    /// That is no mistake if they are text.
    pub(super) fn give_up_calls(&mut self) {
        while let Some(Open::List(list)) = self.nesting.open.last()
            && let Purpose::Call { begin } = list.purpose
        {
            let culprit = self.culprit(list);
            if let Op::Begin(_, closing) = &mut self.code.instructions[begin].op {
                *closing = Closing::Unclosed(culprit);
            }
            self.nesting.open.pop();
            self.emit(Op::Call(Span::default()));
        }
    }

    fn culprit(&self, list: &ArgumentList) -> Option<Culprit> {
        let quote = self.suspect_quote_since(list.start.number);
        quote.or(list.inner_line.map(Culprit::Parenthesis))
    }

    pub(super) fn suspect_quote_since(&self, start: u32) -> Option<Culprit> {
        (self.nesting.suspect_quote)
            .filter(|quote| matches!(quote, Culprit::Quote(line) if *line >= start))
    }

    pub(super) fn unclosed_list(&self, list: &ArgumentList) -> Box<Stop> {
        let (file, culprit) = (self.code.file, self.culprit(list));
        let complaint = match list.purpose {
            Purpose::Head(keyword) | Purpose::Branches { keyword, .. } => {
                unclosed_list(keyword.name().as_bytes(), file, culprit)
            }
            _ => error("@( has no )").about(b"@(").suspect(file, culprit),
        };
        complaint.at(self.place(list.start.number))
    }
}
