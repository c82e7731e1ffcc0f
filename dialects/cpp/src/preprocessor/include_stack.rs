//! The stack of open files.

use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::place::FileId;
use macrobox_kernel::token::Purpose;

use crate::headers::HeaderId;
use crate::lexer::Lexer;
use crate::line_map::Stretch;
use crate::preprocessor::Reader;
use crate::preprocessor::directives::Guard;
use crate::token::HeaderKind;

/// A text being read, with what it interrupted.
pub struct Inclusion {
    /// `None` for the text of `#embed`, which is part of its includer's line.
    pub header: Option<HeaderId>,
    /// What the files that it includes inherit. Only after a linemarker that was refused is
    /// this not the kind of its own lines.
    kind: HeaderKind,
    includer: Lexer,
    /// How many conditionals were open before it.
    pub conditionals: usize,
    /// Named on the command line: reading stops at its end.
    is_outermost: bool,
}

impl Reader<'_> {
    pub fn current_header(&self) -> Option<HeaderId> {
        self.inclusions
            .iter()
            .rev()
            .find_map(|inclusion| inclusion.header)
    }

    pub fn file_kind(&self) -> HeaderKind {
        self.inclusions
            .last()
            .map(|inclusion| inclusion.kind)
            .unwrap_or_default()
    }

    pub fn set_file_kind(&mut self, kind: HeaderKind) {
        if let Some(inclusion) = self.inclusions.last_mut() {
            inclusion.kind = kind;
        }
    }

    pub fn in_main_file(&self) -> bool {
        self.current_header() == Some(HeaderId::MAIN)
    }

    /// How many `#include`s are open. A file that the command line names counts as one.
    pub fn include_level(&self) -> usize {
        self.inclusions.len() - usize::from(self.has_reached_main_file())
    }

    fn has_reached_main_file(&self) -> bool {
        self.inclusions
            .first()
            .is_some_and(|first| first.header == Some(HeaderId::MAIN))
    }

    /// Calls the next line `number` of `file`, and says so in the output.
    pub fn renumber(
        &mut self,
        file: FileId,
        number: u32,
        kind: HeaderKind,
        included_at: u32,
        flag: &str,
    ) {
        let stretch = Stretch {
            start: self.lexer.line + 1,
            file,
            number,
            kind,
            included_at,
        };
        self.printer.lines.begin(stretch);
        self.home = Some(kind);
        self.printer
            .linemarker(stretch.place(stretch.start), flag, kind);
    }

    /// Goes on with `lexer`, whose buffer holds the header's bytes.
    pub fn enter_file(&mut self, header: HeaderId, kind: HeaderKind, mut lexer: Lexer) {
        let file = self.printer.files.record(&self.headers[header].path);
        let line = self.lexer.line;
        if header == HeaderId::MAIN {
            self.renumber(file, 1, kind, 0, "");
        } else {
            self.printer.mark_inclusion(self.line_of_inclusion());
            self.renumber(file, 1, kind, line, " 1");
            if self.config.lists_headers && self.has_reached_main_file() {
                let dots = ".".repeat(self.include_level() + 1);
                self.tell(&message!(dots, " ", self.headers[header].path, "\n"));
            }
        }
        lexer.rules = lexer.rules.at_home(Some(kind));
        lexer.start(line + 1, lexer.rules.cleaning);
        self.enter_text(Some(header), lexer);
        self.set_file_kind(kind);
        (self.at_line_start, self.guard) = (true, Guard::Possible);
    }

    pub fn enter_text(&mut self, header: Option<HeaderId>, lexer: Lexer) {
        let (conditionals, is_outermost) = (self.conditionals.len(), self.inclusions.is_empty());
        let includer = mem::replace(&mut self.lexer, lexer);
        self.inclusions.push(Inclusion {
            header,
            kind: self.file_kind(),
            includer,
            conditionals,
            is_outermost,
        });
    }

    /// At the end of a text, goes back to its includer, and tells whether reading goes on.
    /// A call cannot run out of a file.
    #[inline(never)]
    pub fn leave_text(&mut self, purpose: Purpose) -> bool {
        let may_end =
            |inclusion: &mut Inclusion| purpose == Purpose::Text || inclusion.header.is_none();
        let Some(inclusion) = self.inclusions.pop_if(may_end).filter(|_| !self.is_halted) else {
            return false;
        };
        let finished = mem::replace(&mut self.lexer, inclusion.includer);
        if let Some(header) = inclusion.header {
            self.lexer.line = finished.line;
            self.close_conditionals(inclusion.conditionals);
            if let Guard::Closed(name) = mem::replace(&mut self.guard, Guard::None) {
                self.headers[header].guard.get_or_insert(name);
            }
            if self.printer.lines.current.included_at != 0 {
                // The main file has an includer only if a linemarker said so.
                let has_lines = finished.line > self.printer.lines.current.included_at + 1;
                self.return_to_includer(u32::from(
                    !inclusion.is_outermost || header == HeaderId::MAIN && has_lines,
                ));
            }
        }
        let goes_on = !inclusion.is_outermost && !finished.ends_input;
        self.spare_lexers.push(finished);
        goes_on
    }

    /// The command line is all line 0, so `step` is 0 there.
    fn return_to_includer(&mut self, step: u32) {
        let line = self.printer.lines.current.included_at;
        let outer = *self.printer.lines.stretch(line);
        let number = outer.place(line).line.wrapping_add(step);
        self.renumber(outer.file, number, outer.kind, outer.included_at, " 2");
        if step == 0 {
            self.lexer.line += 1;
        }
    }

    /// Writes to standard error what is no diagnostic.
    pub fn tell(&mut self, text: &[u8]) {
        // Nothing more can be said if standard error itself fails.
        let _ = self.run.host().stderr().write_all(text);
    }
}
