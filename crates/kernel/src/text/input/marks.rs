//! Where the input's bytes came from: a file's line, or the call that pushed them.

use std::mem;

use super::Input;
use crate::observer::CallId;
use crate::place::Place;

pub(super) struct Mark {
    pub end: usize,
    pub place: Place,
    pub call: CallId,
    pub lines: Option<Lines>,
}

/// How far a file's lines have been counted.
pub(super) struct Lines {
    pub counted: usize,
    /// The last byte counted was a newline, which belongs to the line it ends.
    pub after_newline: bool,
}

/// A file that was read past its end.
pub struct FileEnd {
    pub place: Place,
    /// Where reading went on, if anywhere.
    pub resumed: Option<Place>,
}

impl Input {
    /// The place of the last byte consumed.
    #[inline]
    pub fn place(&mut self) -> Place {
        self.settled_place().unwrap_or_else(|| self.settle())
    }

    /// Like [`Self::place`], if that takes no work: reading has not left the expansion that it was
    /// in.
    #[inline(always)]
    pub fn settled_place(&self) -> Option<Place> {
        self.settled_place_after(0)
    }

    /// What [`Self::settled_place`] will give once `count` more bytes are consumed.
    #[inline(always)]
    pub fn settled_place_after(&self, count: usize) -> Option<Place> {
        (self.position + count < self.settled_until).then_some(self.settled_place)
    }

    /// Updates the cached place. This must follow every change to the marks, or to the buffer's
    /// length.
    pub(super) fn note_top_mark(&mut self) {
        self.settled_until = 0;
        if let Some(mark) = self.marks.last()
            && mark.lines.is_none()
            && self.ended.is_empty()
        {
            self.settled_until = self.end() - mark.end + 1;
            (self.settled_place, self.settled_call) = (mark.place, mark.call);
        }
    }

    /// The call that the last byte consumed came from.
    #[inline]
    pub fn origin(&mut self) -> CallId {
        self.place();
        self.marks.last().map(|mark| mark.call).unwrap_or_default()
    }

    /// How far the innermost file has been read, as of the last place that was asked for.
    pub fn file_place(&self) -> Option<Place> {
        let file = self.marks.iter().rfind(|mark| mark.lines.is_some());
        file.map(|mark| mark.place)
    }

    /// What is unread of each expansion in front of the innermost file, innermost first.
    pub fn expansions(&self) -> impl Iterator<Item = &[u8]> {
        let mut start = self.position;
        let marks = self.marks.iter().rev();
        marks
            .take_while(|mark| mark.lines.is_none())
            .map(move |mark| {
                let end = start.max(self.end() - mark.end);
                &self.buffer[mem::replace(&mut start, end)..end]
            })
    }

    /// Says which call the expansions pushed from now on come from.
    #[inline]
    pub fn set_origin(&mut self, call: CallId) {
        self.origin = call;
    }

    /// The call that [`Self::set_origin`] was last given.
    #[inline]
    pub fn next_origin(&self) -> CallId {
        self.origin
    }

    /// Whether the next `count` bytes have the place that was last asked for.
    #[inline]
    pub fn keeps_place_for(&self, count: usize) -> bool {
        // Under an observer, one place has a mark for each call.
        for mark in self.marks.iter().rev() {
            if mark.lines.is_some() || mark.place != self.marks[self.marks.len() - 1].place {
                break;
            } else if self.unread() - count >= mark.end {
                return true;
            }
        }
        false
    }

    /// Drops the marks that were passed, and counts the lines that were read.
    #[inline(never)]
    pub(super) fn settle(&mut self) -> Place {
        let (length, unread) = (self.end(), self.unread());
        while let Some(mark) = self.marks.last_mut() {
            let reached = unread.max(mark.end);
            if let Some(lines) = &mut mark.lines
                && lines.counted > reached
            {
                let (read, last) = (length - lines.counted, length - reached - 1);
                let newlines = memchr::memchr_iter(b'\n', &self.buffer[read..last]).count();
                let begun = newlines as u32 + u32::from(lines.after_newline);
                mark.place.line = mark.place.line.saturating_add(begun);
                *lines = Lines {
                    counted: reached,
                    after_newline: self.buffer[last] == b'\n',
                };
            }
            if unread >= mark.end {
                break;
            }
            self.drop_mark();
        }
        self.note_top_mark();
        self.marks.last().map(|mark| mark.place).unwrap_or_default()
    }

    fn drop_mark(&mut self) {
        if let Some(Mark {
            mut place,
            lines: Some(lines),
            ..
        }) = self.marks.pop()
        {
            place.line = place.line.saturating_add(lines.after_newline.into());
            self.open_files -= 1;
            self.ended.push(FileEnd {
                place,
                resumed: self.marks.last().map(|mark| mark.place),
            });
        }
    }

    #[inline]
    pub fn has_ended_files(&self) -> bool {
        !self.ended.is_empty()
    }

    /// The files found to have ended since this was last asked.
    pub fn take_ended_files(&mut self) -> Vec<FileEnd> {
        mem::take(&mut self.ended)
    }

    /// Ends every file, once all input is consumed.
    pub fn finish(&mut self) {
        self.settle();
        while !self.marks.is_empty() {
            self.drop_mark();
        }
        self.note_top_mark();
    }

    /// Drops finished expansions, so that tail recursion takes no space.
    #[inline]
    pub(super) fn prepare_push(&mut self) {
        self.place();
        let owners = self.holes.last().map_or(0, |hole| hole.owner + 1);
        while self.marks.len() > owners
            && self
                .marks
                .last()
                .is_some_and(|mark| mark.lines.is_none() && mark.end == self.unread())
        {
            self.marks.pop();
        }
    }

    /// Says that what is prepended next, last piece first, is an expansion from `place`.
    #[inline(always)]
    pub fn begin_expansion(&mut self, place: Place) {
        if self.settled_place() != Some(place) || self.settled_call != self.origin {
            self.push_mark(place);
        }
    }

    #[cold]
    #[inline(never)]
    fn push_mark(&mut self, place: Place) {
        self.prepare_push();
        if !self.marks.last().is_some_and(|mark| {
            mark.lines.is_none() && mark.place == place && mark.call == self.origin
        }) {
            self.marks.push(Mark {
                end: self.unread(),
                place,
                call: self.origin,
                lines: None,
            });
        }
        self.note_top_mark();
    }

    /// Adjusts the positions that lie before the hole of mark `owner`.
    pub(super) fn move_marks(&mut self, owner: usize, moved: impl Fn(usize) -> usize) {
        for (above, mark) in self.marks[owner..].iter_mut().enumerate() {
            if above > 0 {
                mark.end = moved(mark.end);
            }
            if let Some(lines) = &mut mark.lines {
                lines.counted = moved(lines.counted);
            }
        }
        self.note_top_mark();
    }
}
