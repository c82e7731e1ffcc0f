//! Compiling what stands in parentheses: arguments, computed names, and the branches of a one-line
//! `@if`.
//!
//! A comma or parenthesis belongs to a list only while that list is the innermost open construct.
//! One in a quote, a nested call or a nested block does not affect the list.

use macrobox_kernel::bytes::scan::is_space;

use super::cursor::Line;
use super::{Compiler, Open};
use crate::bytecode::{Address, Closing, Culprit, Fault, Keyword, Name, Op, Reference, Span};
use crate::error::{Stop, error, unclosed_list};

/// How much of a long argument list is compiled before the memory limit is looked at.
const INSTRUCTIONS_BETWEEN_CHECKS: usize = 1024;

/// The bytes that text in a list is scanned for.
const IS_SPECIAL: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = matches!(byte as u8, b'@' | b'(' | b')' | b',' | b'\n');
        byte += 1;
    }
    table
};

pub(super) struct ArgumentList {
    purpose: Purpose,
    start: Start,
    /// The number of arguments that have ended.
    count: usize,
    /// Where the code of the current argument begins.
    argument: Address,
    /// The parentheses that are open within the current argument.
    depth: usize,
    /// The line of the first such parenthesis.
    inner_line: Option<u32>,
}

/// Where a construct began.
#[derive(Clone, Copy)]
pub(super) struct Start {
    /// The line's number, for messages.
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
    /// The parts after a condition. `test` leads past the first, `jump` past the current one.
    Branches {
        keyword: Keyword,
        test: Address,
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

    /// Called after a closing parenthesis, so that what follows belongs to the construct's first
    /// line. If that line starts with `@`, the rule for `@` lines extends to the current line.
    pub(super) fn resume(&mut self, start: Start) {
        self.line = start.number;
        if start.line.starts_with_at {
            self.cursor.line = start.line;
        }
    }

    #[inline(always)]
    pub(super) fn open_list(&mut self, purpose: Purpose) {
        let list = self.list(self.start(), purpose);
        self.nesting.open.push(Open::List(list));
    }

    /// Begins the branches that follow a condition and its comma.
    pub(super) fn open_branches(&mut self, keyword: Keyword, start: Start) {
        let list = self.branches(keyword, start);
        self.nesting.open.push(Open::List(list));
    }

    fn branches(&mut self, keyword: Keyword, start: Start) -> ArgumentList {
        let test = self.emit(Op::JumpUnless(0));
        let purpose = Purpose::Branches {
            keyword,
            test,
            jump: test,
        };
        self.list(start, purpose)
    }

    #[inline(always)]
    fn list(&mut self, start: Start, purpose: Purpose) -> ArgumentList {
        ArgumentList {
            purpose,
            start,
            count: 0,
            argument: self.begin_argument(purpose),
            depth: 0,
            inner_line: None,
        }
    }

    /// Strips leading white space, also where a comment or continuation interrupts it.
    #[inline(always)]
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

    /// Compiles the innermost list up to a directive or its end. The list is off the stack meanwhile.
    pub(super) fn continue_list(&mut self) {
        if let Some(Open::List(list)) = self.nesting.open.pop() {
            self.read_list(list);
        }
    }

    #[inline(always)]
    fn read_list(&mut self, mut list: ArgumentList) {
        // Pause now and then, so that the caller can check the memory limit.
        let pause_at = self.code.instructions.len() + INSTRUCTIONS_BETWEEN_CHECKS;
        while let Some(&byte) = self.cursor.window().first()
            && byte != b'@'
            && self.code.instructions.len() < pause_at
        {
            match (byte, list.depth) {
                (b',', 0) if !matches!(list.purpose, Purpose::Name(_)) => self.comma(&mut list),
                (b')', 0) => return self.close_list(&list),
                _ => self.list_text(&mut list, byte),
            }
        }
        self.nesting.open.push(Open::List(list));
    }

    /// Compiles text, with the parentheses and commas that are nested in it.
    #[inline(always)]
    fn list_text(&mut self, list: &mut ArgumentList, first: u8) {
        match first {
            b'\r' | b'\n' if self.cursor.line.starts_with_at => return self.text(1),
            // If the list is never closed, its first inner `(` is the likeliest to have taken its
            // `)`.
            b'(' => _ = list.inner_line.get_or_insert(self.cursor.place.line),
            _ => {}
        }
        let (mut length, mut has_newline) = (0, false);
        for &byte in self.cursor.window() {
            if IS_SPECIAL[usize::from(byte)] {
                match (byte, list.depth) {
                    (b'\n', _) => has_newline = true,
                    (b'(', _) if list.inner_line.is_some() => list.depth += 1,
                    (b')', 1..) => list.depth -= 1,
                    (b',', depth) if depth > 0 || length == 0 => {}
                    _ => break,
                }
            }
            length += 1;
        }
        if has_newline {
            self.text(length);
        } else {
            self.text_within_line(length);
        }
    }

    #[inline(always)]
    fn comma(&mut self, list: &mut ArgumentList) {
        let comma = self.take(1);
        self.spread_lone_rest(list);
        match &mut list.purpose {
            &mut Purpose::Head(keyword @ (Keyword::Ifdef | Keyword::Ifndef)) => {
                self.line = list.start.number;
                self.test_name(keyword);
                *list = self.branches(keyword, list.start);
                return;
            }
            Purpose::Branches { jump, .. } if list.count == 0 => {
                let exit = self.emit(Op::Jump(0));
                self.land(std::mem::replace(jump, exit));
            }
            &mut Purpose::Branches { test, .. } => {
                self.code.instructions[test].op = Op::Fail(Fault::TooManyBranches, comma);
            }
            _ => _ = self.emit(Op::Separator(comma)),
        }
        list.count += 1;
        list.argument = self.begin_argument(list.purpose);
    }

    #[inline(always)]
    fn close_list(&mut self, list: &ArgumentList) {
        let parenthesis = self.take(1);
        self.spread_lone_rest(list);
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
            Purpose::Branches { test, jump, .. } => self.close_branches(test, jump),
        }
    }

    /// Ends a one-line `@if`. If its branches span lines, their output must count for the last line.
    fn close_branches(&mut self, test: Address, jump: Address) {
        self.land(jump);
        let test = &mut self.code.instructions[test];
        if test.line != self.cursor.place.line
            && let Op::JumpUnless(target) = test.op
        {
            test.op = Op::Enter(target);
            self.emit(Op::Leave);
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

    /// Closes the lists after names that are still open when the construct around them ends. An
    /// unclosed list is an error only if its name turns out to be a function.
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
