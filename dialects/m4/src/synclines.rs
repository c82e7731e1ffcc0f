//! Output under `-s`. A line takes its number from its first token, and no
//! directive is ever put inside a string or a comment.

use crate::state::State;

impl State<'_> {
    /// Writes the next `length` bytes of input, in which any line starts a token.
    pub(crate) fn pass_with_synclines(&mut self, mut length: usize) {
        while length > 0 {
            if self
                .synclines
                .as_ref()
                .is_some_and(|sync| sync.at_line_start())
            {
                let first = [self.input.take(1)[0]];
                self.place = self.input_place();
                self.write_token(&first);
                length -= 1;
            } else if let Some(sync) = &mut self.synclines {
                let line = memchr::memchr(b'\n', &self.input.window()[..length])
                    .map_or(length, |at| at + 1);
                let text = self.input.take(line);
                sync.advance(&text[line - 1..]);
                self.output.write(text);
                length -= line;
            }
        }
    }

    /// Writes one token that began at `self.place`.
    pub(crate) fn write_token(&mut self, token: &[u8]) {
        if let Some(sync) = &mut self.synclines
            && self.output.number() >= 0
        {
            if sync.at_line_start() {
                sync.begin_line(
                    &mut self.output,
                    self.sources.name(self.place.file),
                    self.place.line,
                );
            }
            sync.advance(token);
        }
        self.output.write(token);
    }
}
