//! The stack of open files.

use std::mem;

use macrobox_kernel::limits::Charge;
use macrobox_kernel::message;
use macrobox_kernel::place::FileId;
use macrobox_kernel::token::Purpose;

use crate::headers::{HeaderId, SameFiles};
use crate::lexer::Lexer;
use crate::line_map::LineRange;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::{Conditional, Guard};
use crate::token::HeaderKind;

/// The largest text whose buffers are kept for the next file.
const LARGEST_SPARE: usize = 1 << 20;

/// The open files, and the state that cannot outlast the file in which it began.
#[derive(Default)]
pub struct Includes {
    /// The outermost file comes first.
    pub stack: Vec<Inclusion>,
    pub conditionals: Vec<Conditional>,
    /// How far the current file has the shape of an include guard.
    pub guard: Guard,
    pub same_files: SameFiles,
}

/// A text being read, with what it interrupted.
pub struct Inclusion {
    /// `None` for the text of `#embed`, which is part of its includer's line.
    pub header: Option<HeaderId>,
    /// The kind that the files which this one includes inherit. It differs from the kind of this
    /// file's own lines only after a linemarker that was refused.
    kind: HeaderKind,
    pub includer: Lexer,
    /// How many conditionals were open when the text was entered.
    pub conditionals: usize,
    /// The command line named this file, so reading stops at its end.
    is_outermost: bool,
    /// The memory charge for the text.
    _charge: Charge,
}

impl Preprocessor<'_> {
    pub fn current_header(&self) -> Option<HeaderId> {
        self.includes
            .stack
            .iter()
            .rev()
            .find_map(|inclusion| inclusion.header)
    }

    pub fn file_kind(&self) -> HeaderKind {
        self.includes
            .stack
            .last()
            .map(|inclusion| inclusion.kind)
            .unwrap_or_default()
    }

    pub fn set_file_kind(&mut self, kind: HeaderKind) {
        if let Some(inclusion) = self.includes.stack.last_mut() {
            inclusion.kind = kind;
        }
    }

    pub fn in_main_file(&self) -> bool {
        self.current_header() == Some(HeaderId::MAIN)
    }

    /// How many `#include`s are open. A file that the command line names counts as one.
    pub fn include_level(&self) -> usize {
        self.includes.stack.len() - usize::from(self.has_reached_main_file())
    }

    fn has_reached_main_file(&self) -> bool {
        self.includes
            .stack
            .first()
            .is_some_and(|first| first.header == Some(HeaderId::MAIN))
    }

    /// Gives the next line the number `number` in `file`, and prints a linemarker for it.
    pub fn renumber(
        &mut self,
        file: FileId,
        number: u32,
        kind: HeaderKind,
        included_at: u32,
        flag: &str,
    ) {
        let range = LineRange {
            start: self.lexer.line + 1,
            file,
            number,
            kind,
            included_at,
        };
        self.lines.begin(range);
        self.lexing.spelled_in = Some(kind);
        self.printer
            .linemarker(range.place(range.start), flag, kind);
    }

    /// Goes on with `lexer`, whose buffer holds the header's bytes.
    pub fn enter_file(&mut self, header: HeaderId, kind: HeaderKind, mut lexer: Lexer) {
        let file = self.run.file_names().record(&self.headers[header].path);
        let line = self.lexer.line;
        if header == HeaderId::MAIN {
            self.renumber(file, 1, kind, 0, "");
        } else {
            self.printer
                .mark_inclusion(self.line_of_inclusion(), &self.lines);
            self.renumber(file, 1, kind, line, " 1");
            if self.config.lists_headers && self.has_reached_main_file() {
                let dots = ".".repeat(self.include_level() + 1);
                self.tell(&message!(dots, " ", self.headers[header].path, "\n"));
            }
        }
        lexer.rules = lexer.rules.in_file_of_kind(Some(kind));
        if !self.make_room(lexer.largest_size(self.run.budget().remaining())) {
            lexer.buffer();
        }
        lexer.start(line + 1, lexer.rules.cleaning);
        self.enter_text(Some(header), lexer);
        self.set_file_kind(kind);
        (self.lexing.at_line_start, self.includes.guard) = (true, Guard::Possible);
    }

    pub fn enter_text(&mut self, header: Option<HeaderId>, lexer: Lexer) {
        let (conditionals, is_outermost) = (
            self.includes.conditionals.len(),
            self.includes.stack.is_empty(),
        );
        let includer = mem::replace(&mut self.lexer, lexer);
        self.includes.stack.push(Inclusion {
            header,
            kind: self.file_kind(),
            includer,
            conditionals,
            is_outermost,
            _charge: self.run.budget().charge(self.lexer.size()),
        });
        self.note_growth(self.lexer.size());
    }

    /// At the end of a text, goes back to its includer, and returns whether reading goes on. A call
    /// cannot run out of a file.
    #[inline(never)]
    pub fn leave_text(&mut self, purpose: Purpose) -> bool {
        let may_end =
            |inclusion: &mut Inclusion| purpose == Purpose::Text || inclusion.header.is_none();
        let Some(inclusion) = self
            .includes
            .stack
            .pop_if(may_end)
            .filter(|_| !self.is_halted)
        else {
            return false;
        };
        let finished = mem::replace(&mut self.lexer, inclusion.includer);
        if let Some(header) = inclusion.header {
            self.lexer.line = finished.line;
            self.close_conditionals(inclusion.conditionals);
            if let Guard::Closed(name) = mem::replace(&mut self.includes.guard, Guard::None) {
                self.headers[header].guard.get_or_insert(name);
            }
            if self.lines.current.included_at != 0 {
                // The main file has an includer only if a linemarker said so.
                let has_lines = finished.line > self.lines.current.included_at + 1;
                self.return_to_includer(u32::from(
                    !inclusion.is_outermost || header == HeaderId::MAIN && has_lines,
                ));
            }
        }
        let goes_on = !inclusion.is_outermost && !finished.ends_input;
        if finished.size() <= LARGEST_SPARE {
            self.lexing.spare_lexers.push(finished);
        }
        goes_on
    }

    /// Continues in the includer, `step` lines after the `#include`. Every option of the command
    /// line counts as line 0, so `step` is 0 there.
    fn return_to_includer(&mut self, step: u32) {
        let line = self.lines.current.included_at;
        let outer = *self.lines.range(line);
        let number = outer.place(line).line.wrapping_add(step);
        self.renumber(outer.file, number, outer.kind, outer.included_at, " 2");
        if step == 0 {
            self.lexer.line += 1;
        }
    }

    /// Writes text that is no diagnostic, such as the list of `-H`, to standard error.
    pub fn tell(&mut self, text: &[u8]) {
        // Nothing more can be said if standard error itself fails.
        let _ = self.run.host().stderr().write_all(text);
    }
}
