//! Output under `-s`. A line takes its number from its first token, and no
//! directive is ever put inside a string or a comment.

use macrobox_kernel::text::scan::{find_near, word_length};

use crate::state::State;
use crate::syntax::WORD_START;

impl State<'_> {
    #[inline]
    pub(crate) fn writes_synclines(&self) -> bool {
        self.synclines.is_some() && self.output.number() >= 0
    }

    /// Writes the next `length` bytes of input, in which any line starts a token.
    pub(crate) fn pass_with_synclines(&mut self, mut length: usize) {
        while length > 0 {
            let window = self.input.window();
            let line = find_near(&window[..length], b'\n').map_or(length, |at| at + 1);
            let is_word = self.syntax.class(window[0]) & WORD_START != 0;
            let first_token = if is_word {
                word_length(window).unwrap_or(line).min(line)
            } else {
                1
            };
            self.input.advance(1);
            let number = self.input_place().line;
            self.input.advance(first_token - 1);
            self.begin_output_line(number);
            self.input.advance(line - first_token);
            self.output.write(self.input.behind(line));
            if let Some(sync) = &mut self.synclines {
                sync.advance(self.input.behind(1));
            }
            length -= line;
        }
    }

    /// Writes the string or comment just read, which began at `self.place`.
    pub(crate) fn write_token(&mut self, token: &[u8]) {
        if self.writes_synclines() {
            self.begin_output_line(self.place.line);
            if let Some(sync) = &mut self.synclines {
                sync.advance(token);
            }
        }
        self.output.write(token);
    }

    /// GNU names the line where the token began, but the file where it ended.
    #[inline(always)]
    fn begin_output_line(&mut self, line: u32) {
        let file = self.input_place().file;
        if let Some(sync) = self.synclines.as_mut().filter(|sync| sync.at_line_start()) {
            sync.begin_line(&mut self.output, self.sources.name(file), line);
        }
    }
}
