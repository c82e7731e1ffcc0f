//! The `module` and `import` lines of C++20, which are directives without a `#`.
//!
//! Such a line is printed with its macros expanded, and the name in it is recorded for the
//! make rule. Nothing is imported: a named module exports no macros.

use std::mem;

use macrobox_kernel::message;
use macrobox_kernel::token::{Expander, RunPosition, Shape};

use crate::config::features::Feature;
use crate::config::warnings::Level;
use crate::lexer::Mode;
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;
use crate::token::{COLON, Classified, Kind, LESS, Token};

/// The words that can start such a line.
pub const KEYWORDS: [&str; 3] = ["export", "import", "module"];

/// `text` after its blanks and comments, within one line.
fn skip_blank(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [b' ' | b'\t', rest @ ..] => rest,
            [b'/', b'*', rest @ ..] => {
                memchr::memmem::find(rest, b"*/").map_or(b"", |end| &rest[end + 2..])
            }
            _ => return text,
        };
    }
}

/// Whether the word `first` and the text after it make a directive. `import::x` and
/// `module = 1` are ordinary text.
fn is_module_line(first: &[u8], rest: &[u8]) -> bool {
    let is_word =
        |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | b'\\' | 0x80..);
    match (first, skip_blank(rest)) {
        (b"export", rest) => {
            let (second, rest) =
                rest.split_at(rest.iter().take_while(|byte| is_word(byte)).count());
            second != b"export" && is_module_line(second, rest)
        }
        (_, [b':', b':', ..] | [b'0'..=b'9', ..]) => false,
        (b"import", [b'<' | b'"', ..]) | (b"module", [b';', ..]) => true,
        (b"import" | b"module", [next, ..]) => *next == b':' || is_word(next),
        _ => false,
    }
}

impl Preprocessor<'_> {
    /// Carries out the line that starts with `first`, if it is a module directive.
    #[inline(never)]
    pub fn run_module_line(&mut self, first: Token) -> bool {
        if !self.macros.needs_check(first.symbol)
            || !is_module_line(self.spelling(first), self.lexer.rest())
        {
            return false;
        }
        let directive = Mode {
            in_directive: true,
            ..Mode::default()
        };
        let text_mode = mem::replace(&mut self.mode, directive);
        self.includes.guard = Guard::None;
        self.printer.begin_line(first.position(), &self.lines);
        let is_exported = self.spelling(first) == b"export";
        let mut keyword = first;
        if is_exported {
            self.print_keyword(first);
            keyword = self.lex();
        }
        self.print_keyword(keyword);
        let is_import = self.spelling(keyword) == b"import";
        match self.expanding(|cpp, expander| cpp.read_module_name(expander, is_import)) {
            None => {}
            Some(name) if is_import => self.modules.import(&name),
            Some(name) => self.modules.declare(name, is_exported),
        }
        self.finish_line();
        self.mode = text_mode;
        true
    }

    /// GCC spells each keyword with a space after it, so that no macro can forge one.
    fn print_keyword(&mut self, mut keyword: Token) {
        let definition = self.macros.definition(keyword.symbol);
        if definition.is_some_and(|id| self.macros[id].shape == Shape::Object) {
            self.error(message!(
                self.quoted(keyword),
                " cannot be a macro in a module directive"
            ));
        }
        if self.config.language.has(Feature::GccModules) {
            keyword.symbol = self.macros.intern(&message!(self.spelling(keyword), " "));
        }
        self.print_in_module_line(keyword, keyword.position());
    }

    fn print_in_module_line(&mut self, token: Token, position: RunPosition) {
        if !self.printer.is_muted {
            self.printer
                .token(token, position, &self.macros, &self.lines);
        }
    }

    /// Prints the rest of the line, and gives the name that starts it, such as `a.b:c`.
    fn read_module_name(&mut self, expander: &mut Expander, is_import: bool) -> Option<Vec<u8>> {
        let mut token = self.header_token(expander);
        if is_import
            && (matches!(token.kind(), Kind::String | Kind::HeaderName) || token.symbol == LESS)
        {
            let header = self.header_name(token, expander)?;
            let problem = ": a header unit's macros are in its compiled module, which only the compiler reads";
            self.report(
                Level::Fatal,
                header.position,
                message!(header.text, problem),
            );
            return None;
        }
        let (mut name, mut is_in_name) = (Vec::new(), true);
        while !token.is_end() && !self.printer.output.has_failed() {
            is_in_name &= token.is_name() || token.symbol == COLON || self.spelling(token) == b".";
            if is_in_name {
                name.extend_from_slice(self.spelling(token));
                is_in_name = self.run.budget().check(name.len()).is_ok();
            }
            self.print_in_module_line(token, self.position.origin);
            token = expander.next(self);
        }
        Some(name)
    }
}
