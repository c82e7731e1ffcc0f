//! Compiling each form that can follow an `@`.

use macrobox_kernel::bytes::scan::is_space;

use super::Compiler;
use super::arguments::Purpose;
use crate::bytecode::{Closing, Culprit, Fault, Keyword, Label, Name, Op, Reference, Span};
use crate::characters::{is_identifier, is_word_byte};
use crate::error::{Result, error};
use crate::number::{is_digits, position};
use crate::scopes::Value;

impl Compiler<'_> {
    /// Compiles the directive that is next, up to where something nested in it begins.
    pub(super) fn directive(&mut self) -> Result {
        let length = self.at_length();
        if self.layout_after(length) {
            return Ok(());
        }
        let at = self.take_at(length);
        match self.cursor.peek(0) {
            Some(b'@') => self.text_within_line(1),
            Some(b'*') => self.sign(Op::Rest),
            Some(b'.') => self.sign(Op::Verbatim),
            Some(b'<') => return self.quote(),
            Some(b'(') if self.is_sccs_mark() => {
                self.emit(Op::Text(at));
                self.text_within_line("(#)".len());
            }
            Some(sign @ (b'?' | b'+')) => {
                self.take(1);
                let reference = match sign {
                    b'?' => Reference::Test,
                    _ => Reference::Optional,
                };
                return self.name(reference, at);
            }
            _ => return self.name(Reference::Value, at),
        }
        Ok(())
    }

    fn sign(&mut self, op: Op) {
        self.take(1);
        self.emit(op);
    }

    /// The length of the `@` that is next, with the blanks that it may have after it.
    #[inline(always)]
    fn at_length(&mut self) -> usize {
        if self.cursor.at_line_start {
            self.cursor.blanks_end(1)
        } else {
            1
        }
    }

    #[inline(always)]
    fn take_at(&mut self, length: usize) -> Span {
        self.cursor.line.starts_with_at |= self.cursor.at_line_start;
        let Span { start, .. } = self.take(length);
        self.line = self.cursor.place.line;
        let end = start + 1;
        Span { start, end }
    }

    /// Passes a comment, a continuation or `@;`, if the `@` that is next starts one.
    pub(super) fn layout(&mut self) -> bool {
        let length = self.at_length();
        self.layout_after(length)
    }

    #[inline(always)]
    fn layout_after(&mut self, after: usize) -> bool {
        match self.cursor.peek(after) {
            Some(b'#') => self.comment(),
            Some(b';') => {
                self.take_at(after);
                let length = self.cursor.span_end(1, is_space);
                self.take_lines(length);
            }
            _ => match self.cursor.newline_at(after) {
                Some(length) => _ = self.take_lines(after + length),
                None => return false,
            },
        }
        true
    }

    /// Passes a comment. One that fills its line takes the newline with it.
    fn comment(&mut self) {
        let fills_line = self.cursor.at_line_start;
        let end = self.cursor.span_end(0, |byte| byte != b'\n');
        let newline = self.cursor.peek(end).is_some();
        let length = if !newline {
            end
        } else if fills_line {
            end + 1
        } else {
            end - usize::from(self.cursor.window()[end - 1] == b'\r')
        };
        self.take_lines(length);
    }

    fn is_sccs_mark(&mut self) -> bool {
        self.passes_sccs_mark
            && self.cursor.peek(1) == Some(b'#')
            && self.cursor.peek(2) == Some(b')')
    }

    fn quote(&mut self) -> Result {
        let start = self.take(1).end;
        loop {
            let window = self.cursor.window();
            if let Some(length) = memchr::memmem::find(window, b">@") {
                self.take_lines(length);
                break;
            }
            // The last byte may be the first of the closer.
            self.take_lines(window.len().saturating_sub(1));
            self.check_memory()?;
            if !self.cursor.widen() {
                self.cursor.check()?;
                let unclosed = error("@< has no >@").about(b"@<");
                return Err(unclosed.at(self.place(self.line)));
            }
        }
        let text = self.span_from(start);
        if memchr::memmem::find(self.code.text(text), b"@<").is_some() {
            self.nesting.suspect_quote = Some(Culprit::Quote(self.line));
        }
        self.take(2);
        self.emit(Op::Text(text));
        Ok(())
    }

    fn name(&mut self, reference: Reference, at: Span) -> Result {
        let word = match self.cursor.peek(0) {
            Some(b'(') => match self.delimited_word() {
                Some(word) => word,
                None => {
                    self.take(1);
                    self.emit(Op::Capture);
                    self.open_list(Purpose::Name(reference));
                    return Ok(());
                }
            },
            Some(b'0'..=b'9') => self.take_while(|byte| byte.is_ascii_digit()),
            _ => self.take_while(is_word_byte),
        };
        let text = self.code.text(word);
        if text.is_empty() {
            self.stray(at);
        } else if is_digits(text) {
            self.emit(Op::Refer(reference, Name::Number(position(text))));
        } else {
            let symbol = self.scopes.intern(text);
            let name = Name::Symbol(symbol);
            if text[0] == b'e' && matches!(self.scopes.value(symbol), Value::Undefined) {
                self.note_misspelt_keyword(word);
            }
            match *self.scopes.value(symbol) {
                Value::Keyword(keyword) if reference == Reference::Value => {
                    return self.keyword(keyword, word, at);
                }
                // The name cannot become a function before this runs, so a parenthesis after it is
                // plain text, and the compiler need not wait for it to close.
                ref value if !value.is_callable() && self.runs_next() => {
                    self.emit(Op::Refer(reference, name));
                }
                _ => self.refer_or_call(reference, name),
            }
        }
        Ok(())
    }

    #[cold]
    fn stray(&mut self, at: Span) {
        let blanks = self.cursor.blanks_end(0);
        let fault = match self.cursor.newline_at(blanks) {
            Some(_) if blanks > 0 => Fault::AtBeforeBlanks,
            _ => Fault::StrayAt,
        };
        self.emit(Op::Fail(fault, at));
    }

    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> Span {
        let length = self.cursor.span_end(0, wanted);
        self.take(length)
    }

    /// Takes `(word)`, which needs no expansion and can be a keyword.
    fn delimited_word(&mut self) -> Option<Span> {
        let end = self.cursor.span_end(1, is_word_byte);
        if self.cursor.peek(end) != Some(b')') || !is_identifier(&self.cursor.window()[1..end]) {
            return None;
        }
        self.take(1);
        let word = self.take(end - 1);
        self.take(1);
        Some(word)
    }

    pub(super) fn refer_or_call(&mut self, reference: Reference, name: Name) {
        if reference == Reference::Value
            && let Some(opening) = self.opening()
        {
            let begin = self.emit(Op::Begin(name, Closing::Closed));
            self.emit(Op::Punctuation(opening));
            self.open_list(Purpose::Call { begin });
        } else {
            self.emit(Op::Refer(reference, name));
        }
    }

    /// Takes a `(` and the blanks before it.
    #[inline(always)]
    fn opening(&mut self) -> Option<Span> {
        let blanks = self.cursor.blanks_end(0);
        (self.cursor.peek(blanks) == Some(b'(')).then(|| self.take(blanks + 1))
    }

    /// Marks the next instruction as the first of the keyword whose `@` is `at`.
    fn label(&mut self, keyword: Keyword, at: Span) {
        if self.is_inspected {
            if keyword == Keyword::Else {
                self.give_up_calls();
            }
            let (address, text) = (self.here(), at.start);
            self.code.labels.push(Label {
                address,
                keyword,
                text,
            });
        }
    }

    fn keyword(&mut self, keyword: Keyword, word: Span, at: Span) -> Result {
        if keyword == keyword.closer() {
            return self.close_block(keyword, at);
        }
        if keyword == Keyword::Else {
            self.label(Keyword::Else, at);
            return self.next_branch(keyword);
        }
        if self.opening().is_none() {
            self.emit(Op::Fail(Fault::NoArguments, word));
            return Ok(());
        }
        if keyword == Keyword::Elseif {
            self.label(Keyword::Else, at);
            self.next_branch(keyword)?;
        }
        self.label(keyword, at);
        match keyword {
            Keyword::If | Keyword::Elseif => self.open_expression(keyword),
            _ => {
                self.emit(match keyword {
                    Keyword::Define => Op::BeginDefine,
                    _ => Op::Capture,
                });
                self.open_list(Purpose::Head(keyword));
            }
        }
        Ok(())
    }
}
