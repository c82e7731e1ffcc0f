//! Parsing a file into pieces: plain text to copy, and the code of each top-level directive.
//!
//! The compiler keeps a stack of the open constructs. Each step reads text, a directive or a
//! delimiter, as the innermost construct requires. Every step consumes input, so the work is
//! linear. A directive is complete when the stack is back where it began.
//!
//! A block `@if` at the top level is not compiled whole. It stays open from piece to piece, so that
//! its branches stream too. A jump to a place that has not been read yet becomes a `Skip`, and
//! pieces are then dropped until that place is reached.

mod arguments;
mod blocks;
mod cursor;
mod directives;
mod expression;

use std::mem;
use std::rc::Rc;

use macrobox_kernel::bytes::pad;
use macrobox_kernel::expr::Evaluator;
use macrobox_kernel::host::InputFile;
use macrobox_kernel::limits::Budget;
use macrobox_kernel::place::{FileId, Place};

use crate::bytecode::{Address, Code, Culprit, Instruction, Keyword, Op, Row, Span, Until};
use crate::error::{Result, Stop};
use crate::machine::Treatment;
use crate::scopes::Scopes;
use crate::state::State;
use arguments::ArgumentList;
use blocks::{Block, Conditional};
use cursor::Cursor;
use expression::{Expression, Operator, Token};

/// Code below this size is not counted against the memory limit.
const SMALL_CODE: usize = 4 << 10;

pub(crate) enum Piece<'a> {
    Text(&'a [u8], Row),
    /// The newline of a line that starts with `@`.
    LineEnd(&'a [u8], Row),
    /// The code is ready, and starts at this address.
    Code(Address),
    /// The next piece needs a read from the file, which may block.
    Drained,
    End,
}

/// One file, being read.
pub(crate) struct Parser {
    cursor: Cursor,
    nesting: Nesting,
    is_verbatim: bool,
    is_drained: bool,
    /// Whether the kind of line ends has yet to be checked.
    is_unchecked: bool,
}

#[derive(Default)]
struct Nesting {
    open: Vec<Open>,
    /// How many at the bottom of `open` are top-level conditionals.
    streaming: usize,
    /// The value of `streaming` when a skip began, and where it ends.
    skip: Option<(usize, Until)>,
    /// The tokens of all open expressions.
    tokens: Vec<Token>,
    evaluator: Evaluator<(), Operator>,
    /// The last quote that held another `@<`.
    suspect_quote: Option<Culprit>,
    /// The line of the last undefined name that looked like the closer of the block that it stood in.
    misspelt_closer: Option<(u32, Keyword)>,
    /// Under `--lint`, the lines with an `@elif` that have not been reported.
    elif_lines: Vec<u32>,
}

/// A construct whose end has not come.
enum Open {
    List(ArgumentList),
    Expression(Expression),
    Conditional(Conditional),
    Block(Block),
}

impl Parser {
    pub fn new(
        file: FileId,
        reader: Box<dyn InputFile>,
        treatment: Treatment,
        budget: &Budget,
    ) -> Self {
        Self {
            cursor: Cursor::new(file, reader, budget.clone()),
            nesting: Nesting::default(),
            is_verbatim: treatment.is_verbatim,
            is_drained: false,
            is_unchecked: !treatment.is_verbatim && !treatment.is_argument,
        }
    }

    /// The place of the next byte.
    pub fn place(&self) -> Place {
        self.cursor.place
    }

    pub fn take_elif_lines(&mut self) -> Vec<u32> {
        mem::take(&mut self.nesting.elif_lines)
    }

    /// Makes the rest of the file text.
    pub fn stop_compiling(&mut self) {
        self.is_verbatim = true;
        self.nesting = Nesting::default();
    }

    pub fn skip(&mut self, until: Until) {
        if !self.is_verbatim {
            self.nesting.skip = Some((self.nesting.streaming, until));
        }
    }

    /// Reads the next piece. Code replaces what `code` held.
    pub fn next(&mut self, code: &mut Rc<Code>, state: &mut State) -> Result<Piece<'_>> {
        loop {
            if self.cursor.window().is_empty() {
                self.is_drained = !self.is_drained;
                if self.is_drained {
                    return Ok(Piece::Drained);
                }
                if mem::take(&mut self.is_unchecked) {
                    self.cursor.check_line_ends()?;
                }
                if self.cursor.peek(0).is_none() {
                    self.cursor.check()?;
                    return self.compiler(code, state).end_file().map(|()| Piece::End);
                }
            }
            let (row, is_live) = (self.cursor.line.row, self.nesting.skip.is_none());
            if self.is_verbatim {
                let length = self.cursor.window().len();
                return Ok(Piece::Text(self.cursor.take_lines(length), row));
            }
            if self.cursor.window()[0] == b'@' {
                let entry = self.compiler(code, state).top_level_directive()?;
                if self.nesting.skip.is_none() {
                    return Ok(Piece::Code(entry));
                }
            } else if is_live && let Some(length) = self.cursor.conditional_newline() {
                return Ok(Piece::LineEnd(self.cursor.take_lines(length), row));
            } else if is_live {
                let length = plain_length(self.cursor.window());
                return Ok(Piece::Text(self.cursor.take_lines(length), row));
            } else {
                self.cursor.take_lines(plain_length(self.cursor.window()));
            }
        }
    }

    /// A compiler that writes to `code`. It uses the buffers again, unless a function has kept them.
    fn compiler<'a>(&'a mut self, code: &'a mut Rc<Code>, state: &'a mut State) -> Compiler<'a> {
        if Rc::get_mut(code).is_none() {
            *code = Rc::default();
        }
        let code = Rc::get_mut(code).expect("nothing else holds the code");
        code.file = self.cursor.place.file;
        code.text.clear();
        code.instructions.clear();
        code.labels.clear();
        code.charge = None;
        Compiler {
            cursor: &mut self.cursor,
            nesting: &mut self.nesting,
            code,
            scopes: &mut state.scopes,
            budget: state.run.budget(),
            is_inspected: state.run.inspects(),
            passes_sccs_mark: state.settings.passes_sccs_mark,
            line: 0,
            entry: 0,
            has_function: false,
        }
    }
}

fn plain_length(text: &[u8]) -> usize {
    memchr::memchr(b'@', text).unwrap_or(text.len())
}

/// The compiling of one top-level directive.
struct Compiler<'a> {
    cursor: &'a mut Cursor,
    nesting: &'a mut Nesting,
    code: &'a mut Code,
    scopes: &'a mut Scopes,
    budget: &'a Budget,
    /// Whether steps are recorded or linted.
    is_inspected: bool,
    passes_sccs_mark: bool,
    /// The line of the directive that instructions now belong to.
    line: u32,
    entry: Address,
    has_function: bool,
}

impl Compiler<'_> {
    fn top_level_directive(mut self) -> Result<Address> {
        self.directive()?;
        while !self.is_at_top_level() {
            self.step()?;
            if self.code.size() > SMALL_CODE {
                self.check_memory()?;
            }
        }
        // A name is interned when it is mentioned, even if no instruction ever defines it.
        if self.scopes.size() > SMALL_CODE {
            self.check_memory()?;
        }
        self.cursor.check()?;
        self.emit(Op::Next);
        self.turn_open_jumps_into_skips();
        pad(&mut self.code.text);
        if self.has_function {
            self.code.text.shrink_to_fit();
            self.code.instructions.shrink_to_fit();
            self.code.charge = Some(self.budget.charge(self.code.size()));
        }
        Ok(self.entry)
    }

    fn is_at_top_level(&self) -> bool {
        self.nesting.open.len() == self.nesting.streaming
    }

    /// Whether everything before this point has run, and the code compiled here is sure to run next.
    fn runs_next(&self) -> bool {
        self.is_at_top_level() && self.nesting.skip.is_none()
    }

    fn step(&mut self) -> Result {
        let Some(byte) = self.cursor.peek(0) else {
            self.cursor.check()?;
            self.give_up_calls();
            return if self.is_at_top_level() {
                Ok(())
            } else {
                self.end_file()
            };
        };
        match self.nesting.open.last() {
            Some(Open::Expression(_)) => self.expression_step(byte)?,
            _ if byte == b'@' => self.directive()?,
            Some(Open::List(_)) => self.continue_list(),
            _ => self.text(plain_length(self.cursor.window())),
        }
        Ok(())
    }

    fn check_memory(&self) -> Result {
        let nesting = self.nesting.open.len() * size_of::<Open>()
            + self.nesting.tokens.len() * size_of::<Token>();
        (self.budget)
            .check(self.code.size() + nesting + self.scopes.size())
            .map_err(|exceeded| Box::<Stop>::from(exceeded).at(self.place(self.line)))
    }

    /// Compiles the next `length` bytes as text, or just a newline that may be dropped.
    fn text(&mut self, length: usize) {
        let (line, row) = (self.cursor.place.line, self.cursor.line.row);
        let op = match self.cursor.conditional_newline() {
            Some(length) => Op::LineEnd(self.take_lines(length)),
            None => Op::Text(self.take_lines(length)),
        };
        self.code.instructions.push(Instruction { op, line, row });
    }

    /// Compiles the next `length` bytes, none of them a newline, as text.
    #[inline(always)]
    fn text_within_line(&mut self, length: usize) {
        let (line, row) = (self.cursor.place.line, self.cursor.line.row);
        let op = Op::Text(self.take(length));
        self.code.instructions.push(Instruction { op, line, row });
    }

    /// Moves bytes, none of them a newline, from the input to the code's text.
    #[inline(always)]
    fn take(&mut self, count: usize) -> Span {
        let start = self.code.text.len();
        self.cursor.take(count, &mut self.code.text);
        self.span_from(start)
    }

    fn take_lines(&mut self, count: usize) -> Span {
        let start = self.code.text.len();
        (self.code.text).extend_from_slice(self.cursor.take_lines(count));
        self.span_from(start)
    }

    fn span_from(&self, start: usize) -> Span {
        let end = self.code.text.len();
        Span { start, end }
    }

    fn place(&self, line: u32) -> Place {
        let file = self.code.file;
        Place { file, line }
    }

    /// The address of the next instruction.
    fn here(&self) -> Address {
        self.code.instructions.len()
    }

    #[inline]
    fn emit(&mut self, op: Op) -> Address {
        let (line, row) = (self.line, self.cursor.line.row);
        self.code.instructions.push(Instruction { op, line, row });
        self.here() - 1
    }

    /// Makes the jump at `jump` lead to the next instruction.
    fn land(&mut self, jump: Address) {
        land(self.code, jump);
    }
}

fn land(code: &mut Code, jump: Address) {
    let here = code.instructions.len();
    if let Op::Jump(target)
    | Op::JumpUnless(target)
    | Op::Decide(_, target)
    | Op::Iterate(target)
    | Op::Function(target) = &mut code.instructions[jump].op
    {
        *target = here;
    }
}
