//! The constructs that end in a keyword: conditionals, definitions, functions and loops.

use std::mem;

use macrobox_kernel::diagnostics::nearest;
use macrobox_kernel::message;

use super::arguments::Start;
use super::{Compiler, Open};
use crate::bytecode::{Address, Keyword, Op, Source, Span, Until};
use crate::error::{Result, Stop, error_about};

pub(super) struct Conditional {
    keyword: Keyword,
    line: u32,
    /// The jump that a false condition takes.
    to_next_branch: Option<Address>,
    /// The jumps that end the earlier branches.
    to_end: Vec<Address>,
    has_else: bool,
}

pub(super) struct Block {
    keyword: Keyword,
    start: Start,
    /// The last instruction of the head, and where the body's text begins.
    head: Address,
    body: usize,
}

impl Compiler<'_> {
    /// Begins the first branch; its condition has been compiled.
    pub(super) fn open_conditional(&mut self, keyword: Keyword) {
        let conditional = Conditional {
            keyword,
            line: self.line,
            to_next_branch: Some(self.emit(Op::JumpUnless(0))),
            to_end: Vec::new(),
            has_else: false,
        };
        self.nesting.streaming += usize::from(self.is_at_top_level());
        self.nesting.open.push(Open::Conditional(conditional));
    }

    /// Begins the branch of an `@elseif`; its condition has been compiled.
    pub(super) fn open_later_branch(&mut self) {
        let jump = self.emit(Op::JumpUnless(0));
        if let Some(Open::Conditional(conditional)) = self.nesting.open.last_mut() {
            conditional.to_next_branch = Some(jump);
        }
    }

    /// Ends a branch, at `@else` or `@elseif`.
    pub(super) fn next_branch(&mut self, keyword: Keyword) -> Result {
        self.give_up_calls();
        let exit = self.emit(Op::Jump(0));
        let Some(Open::Conditional(conditional)) = self.nesting.open.last_mut() else {
            return Err(self.misplaced(keyword));
        };
        if mem::replace(&mut conditional.has_else, keyword == Keyword::Else) {
            let complaint = error_about(keyword.name().as_bytes(), " cannot follow @else");
            return Err(complaint.at(self.place(self.line)));
        }
        conditional.to_end.push(exit);
        if let Some(jump) = conditional.to_next_branch.take() {
            self.land(jump);
        }
        if self.nesting.skip == Some((self.nesting.open.len(), Until::NextBranch)) {
            self.end_skip();
        }
        Ok(())
    }

    fn end_skip(&mut self) {
        self.nesting.skip = None;
        self.entry = self.here();
    }

    /// Ends a top-level directive. A jump to a branch that is not read yet becomes a `Skip`.
    pub(super) fn turn_open_jumps_into_skips(&mut self) {
        let Some(Open::Conditional(conditional)) = self.nesting.open.last_mut() else {
            return;
        };
        // A directive ends at most one branch, and begins at most one.
        let jumps = [
            (conditional.to_next_branch.take(), Until::NextBranch),
            (conditional.to_end.pop(), Until::End),
        ];
        for (jump, until) in jumps {
            if let Some(jump) = jump {
                self.land(jump);
                self.emit(Op::Skip(until));
                self.emit(Op::Next);
            }
        }
    }

    /// Begins the body that follows the arguments of `keyword`.
    pub(super) fn open_block(&mut self, keyword: Keyword) {
        let head = match keyword {
            Keyword::Define => self.emit(Op::Separator(Span::default())),
            Keyword::Function => self.emit(Op::Function(0)),
            _ => {
                self.emit(Op::Loop(keyword));
                self.emit(Op::Iterate(0))
            }
        };
        self.nesting.open.push(Open::Block(Block {
            keyword,
            start: self.start(),
            head,
            body: self.code.text.len(),
        }));
    }

    /// Ends the innermost block at the keyword `closer`, whose `@` is at `at`.
    pub(super) fn close_block(&mut self, closer: Keyword, at: Span) -> Result {
        self.give_up_calls();
        let depth = self.nesting.open.len();
        match self
            .nesting
            .open
            .pop_if(|open| open.closer() == Some(closer))
        {
            Some(Open::Conditional(conditional)) => {
                for jump in conditional
                    .to_next_branch
                    .into_iter()
                    .chain(conditional.to_end)
                {
                    self.land(jump);
                }
                self.nesting.streaming = self.nesting.streaming.min(depth - 1);
                if self.nesting.skip.is_some_and(|(level, _)| level == depth) {
                    self.end_skip();
                }
            }
            Some(Open::Block(block)) => self.end_body(&block, at.start),
            _ => return Err(self.misplaced(closer)),
        }
        Ok(())
    }

    fn end_body(&mut self, block: &Block, end: usize) {
        self.line = block.start.number;
        self.has_function |= block.keyword == Keyword::Function;
        self.emit(match block.keyword {
            Keyword::Define => Op::Define,
            Keyword::Function => Op::Return(Source {
                body: Span {
                    start: block.body,
                    end,
                },
                starts_on_at_line: block.start.line.starts_with_at,
                ends_on_at_line: self.cursor.line.starts_with_at,
            }),
            _ => Op::Jump(block.head),
        });
        self.land(block.head);
    }

    /// Fails if anything is open.
    pub(super) fn end_file(&self) -> Result {
        let open = self.nesting.open.last();
        open.map_or(Ok(()), |open| Err(self.unclosed(open)))
    }

    /// The error for a keyword that does not belong to the innermost construct. If it belongs to an
    /// outer one, the error is that the inner one is still open.
    fn misplaced(&self, keyword: Keyword) -> Box<Stop> {
        let open = &self.nesting.open;
        match open.last() {
            Some(inner) if open.iter().any(|o| o.closer() == Some(keyword.closer())) => {
                let mut complaint = self.unclosed(inner);
                let here = (self.place(self.line), "it must end before this");
                complaint.notes.related.get_or_insert(here);
                complaint
            }
            _ => {
                let complaint = message!(" has no @", keyword.opener().name());
                error_about(keyword.name().as_bytes(), complaint).at(self.place(self.line))
            }
        }
    }

    fn unclosed(&self, open: &Open) -> Box<Stop> {
        let (keyword, line) = match open {
            Open::List(list) => return self.unclosed_list(list),
            Open::Expression(expression) => return self.unclosed_expression(expression),
            Open::Conditional(conditional) => (conditional.keyword, conditional.line),
            Open::Block(block) => (block.keyword, block.start.number),
        };
        let complaint = message!(" has no @", keyword.closer().name());
        let mut stop = error_about(keyword.name().as_bytes(), complaint)
            .suspect(self.code.file, self.suspect_quote_since(line));
        if let Some((at, closer)) = self.nesting.misspelt_closer
            && (at >= line && closer == keyword.closer())
        {
            stop.notes.related = Some((self.place(at), "this may be meant as the closer"));
            stop = stop.help(format!("is it misspelt on line {at}?"));
        }
        stop.at(self.place(line))
    }

    /// Notes the undefined name `word` if it looks like a keyword of the innermost block.
    #[cold]
    pub(super) fn note_misspelt_keyword(&mut self, word: Span) {
        let Some(closer) = self.nesting.open.last().and_then(Open::closer) else {
            return;
        };
        let (word, name) = (self.code.text(word), closer.name().as_bytes());
        if word == b"end"
            || word.starts_with(name)
            || word.starts_with(b"en") && nearest(word, [name]).is_some()
        {
            self.nesting.misspelt_closer = Some((self.line, closer));
        } else if self.is_inspected
            && closer == Keyword::Endif
            && matches!(word, b"elif" | b"elsif")
        {
            self.nesting.elif_lines.push(self.line);
        }
    }
}

impl Open {
    fn closer(&self) -> Option<Keyword> {
        match self {
            Self::Conditional(_) => Some(Keyword::Endif),
            Self::Block(block) => Some(block.keyword.closer()),
            Self::List(_) | Self::Expression(_) => None,
        }
    }
}
