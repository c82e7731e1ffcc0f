//! Output under `-s`. A line takes its number from its first token, and no
//! directive is ever put inside a string or a comment.

use macrobox_kernel::bytes::scan::{find_near, word_length};
use macrobox_kernel::observer::Observer;
use macrobox_kernel::output::LineSync;
use macrobox_kernel::place::Place;

use crate::state::State;
use crate::syntax::Class;

impl State<'_> {
    #[inline]
    pub(crate) fn writes_synclines(&self) -> bool {
        self.synclines.is_some() && self.output.number() >= 0
    }

    /// Writes the next `length` bytes of input, in which every line starts with a new token.
    #[inline(always)]
    pub(crate) fn pass_with_synclines(&mut self, length: usize) {
        let place = (self.input.settled_place_after(length)).or_else(|| self.place_of_all(length));
        match (&mut self.synclines, place) {
            (Some(sync), Some(place)) if !self.observer.is_some_and(Observer::explains) => {
                let source = self.input.padded_window().padded();
                sync.write_lines(&mut self.output, self.files, place, source, length);
                self.input.advance(length);
            }
            _ => self.pass_line_by_line(length),
        }
    }

    /// Writes plain text as if it came next in the expansion that is being read. Each piece is a
    /// source, and the length to take from it.
    #[inline(always)]
    pub(crate) fn write_expanded<'t>(
        &mut self,
        pieces: impl IntoIterator<Item = (&'t [u8], usize)>,
    ) {
        if !self.writes_synclines() {
            for (source, length) in pieces {
                self.output.write_prefix(source, length);
            }
            return;
        }
        let place = self.input_place();
        if let Some(sync) = &mut self.synclines {
            for (source, length) in pieces {
                sync.write_lines(&mut self.output, self.files, place, source, length);
            }
        }
    }

    /// The place of the next `length` bytes, if they have the same one as the last byte read.
    #[cold]
    #[inline(never)]
    fn place_of_all(&mut self, length: usize) -> Option<Place> {
        let place = self.input_place();
        self.input.keeps_place_for(length).then_some(place)
    }

    /// Writes text that has a place for each line, as text from a file or from several expansions
    /// has.
    #[cold]
    #[inline(never)]
    fn pass_line_by_line(&mut self, mut length: usize) {
        while length > 0 {
            let window = self.input.window();
            let line = find_near(window, length, b'\n').map_or(length, |at| at + 1);
            self.input.advance(1);
            self.focus_on_input();
            if self.synclines.as_ref().is_some_and(LineSync::at_line_start) {
                let window = self.input.behind(1);
                let is_word = Class::fixed(window[0]) == Class::Word;
                let first_token = if is_word {
                    word_length(window).unwrap_or(line).min(line)
                } else {
                    1
                };
                let start = self.input_place();
                self.input.advance(first_token - 1);
                let file = if is_word {
                    self.input_place().file
                } else {
                    start.file
                };
                self.begin_output_line(Place { file, ..start });
                self.input.advance(line - first_token);
            } else {
                self.input.advance(line - 1);
            }
            self.output.write_prefix(self.input.behind(line), line);
            if let Some(sync) = &mut self.synclines {
                sync.advance(&self.input.behind(1)[..1]);
            }
            length -= line;
        }
    }

    /// Writes the string or comment just read, which began at `self.place`.
    pub(crate) fn write_token(&mut self, token: &[u8]) {
        if self.writes_synclines() {
            let file = self.input_place().file;
            self.begin_output_line(Place { file, ..self.place });
            if let Some(sync) = &mut self.synclines {
                sync.advance(token);
            }
        }
        self.output.write(token);
    }

    /// Writes a syncline if the output is at the start of a line and out of step. GNU names the
    /// line where the token began, but the file where it ended.
    #[inline(always)]
    fn begin_output_line(&mut self, place: Place) {
        if let Some(sync) = self.synclines.as_mut().filter(|sync| sync.at_line_start()) {
            sync.begin_line(&mut self.output, self.files, place);
        }
    }
}
