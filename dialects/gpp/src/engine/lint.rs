//! `--lint`: what gpp accepts in silence, though it is almost surely a mistake.

use std::ops::Range;

use macrobox_kernel::diagnostics::{Diagnostic, Severity, is_one_slip_from};
use macrobox_kernel::message;
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use super::Engine;
use crate::definition::Macro;
use crate::scanner::{Construct, Findings};
use crate::syntax::charset::is_word;

/// The meta-macros that are checked for misspellings. The others are too near to ordinary words:
/// `#link` is probably not a typo for `#line`.
const DISTINCTIVE: [&str; 12] = [
    "define", "defeval", "undef", "ifdef", "ifndef", "ifeq", "ifneq", "elif", "else", "endif",
    "include", "warning",
];

impl Engine<'_> {
    /// Looks at the `plain` text that the scanner has just passed, and at the `construct` after it,
    /// which has `given` arguments.
    #[inline(never)]
    pub(super) fn lint_text(&mut self, plain: Range<usize>, construct: &Construct, given: usize) {
        for name in self.uncalled_meta_names(plain.clone()) {
            let word = self.text(name.clone()).to_vec();
            if let Some(meant) = meant_meta_macro(&word).filter(|_| !self.names.is_defined(&word)) {
                let text = message!(
                    "there is no meta-macro '",
                    word,
                    "', so this is plain text; did you mean '",
                    meant,
                    "'?"
                );
                let place = self.place_of(name.start);
                self.lint("misspelt-meta-macro", place, &text, &word);
            }
        }
        // A list that only runs past what has been read of the file is searched again.
        let unclosed = self.findings.unclosed_call.take();
        if let Some(end) = unclosed.filter(|_| !matches!(construct, Construct::Undecided)) {
            let name = self
                .text(0..end)
                .rsplit(|&byte| !is_word(byte))
                .next()
                .unwrap_or_default()
                .to_vec();
            let text = message!(
                "the arguments of '",
                name,
                "' are never closed, so they are plain text"
            );
            let place = self.place_of(end);
            self.lint("unclosed-call", place, &text, &name);
        } else if let Construct::Call(symbol, definition) = construct {
            self.lint_call(*symbol, definition, plain.end, given);
        }
    }

    /// The names in `plain` that stand after the start sequence of meta-macros.
    fn uncalled_meta_names(&self, plain: Range<usize>) -> Vec<Range<usize>> {
        self.reading
            .cursor(&self.mode, &mut Findings::within(0))
            .meta_names(plain)
    }

    /// Checks the number of arguments in the call at `start`.
    fn lint_call(&mut self, symbol: Symbol, definition: &Macro, start: usize, given: usize) {
        if let Some(wanted) = definition
            .wanted_arguments()
            .filter(|&wanted| wanted != given && !self.sink.is_dead)
        {
            let (name, plural) = (
                self.names.name(symbol).to_vec(),
                if wanted == 1 { "" } else { "s" },
            );
            let text = message!(
                "'",
                name,
                format!("' takes {wanted} argument{plural}, not {given}")
            );
            let place = self.place_of(start);
            self.lint("argument-count", place, &text, &name);
        }
    }

    /// Warns of the conditionals that are open at the end of all input.
    pub(crate) fn lint_end(&mut self) {
        for place in self.conditionals.take_places() {
            self.lint(
                "unclosed-conditional",
                place,
                b"this conditional has no endif",
                b"",
            );
        }
    }

    /// Unlike gpp 2.27's own messages, a finding has its true line in the plain form too.
    fn lint(&mut self, name: &str, place: Place, text: &[u8], subject: &[u8]) {
        if let Some(text) = self.run.finding(name, place, text) {
            let file = self.run.file_names().name(place.file);
            let diagnostic = Diagnostic::new(Severity::Warning, place, &text).about(subject);
            self.sink.output.flush();
            (self.run).report(
                &diagnostic,
                &super::plain(&file, place.line, Severity::Warning, &text),
            );
        }
    }
}

fn meant_meta_macro(word: &[u8]) -> Option<&'static str> {
    if matches!(word, b"elseif" | b"elsif") {
        return Some("elif");
    }
    let is_inflection =
        |name: &str| matches!(word.strip_prefix(name.as_bytes()), Some(b"s" | b"d"));
    let is_known = DISTINCTIVE.iter().any(|name| name.as_bytes() == word) || word == b"sinclude";
    (DISTINCTIVE.into_iter())
        .find(|name| !is_known && is_one_slip_from(word, name.as_bytes()) && !is_inflection(name))
}
