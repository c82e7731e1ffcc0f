//! The input stack: everything unread, in one buffer that grows downwards.
//!
//! Push-back is a copy to just before the read position, so a word or a
//! delimiter that straddles two expansions is contiguous like any other, and
//! scanners work on a plain slice, the *window*. Two stacks describe the rest:
//!
//! * a *mark* says where the bytes above it came from. Marks are dropped, and
//!   lines counted, only when a place is asked for or bytes are overwritten;
//! * a *gap* is text that is not in the buffer yet: the rest of a file, a list
//!   passed by reference, or text that the dialect holds in a form of its own.
//!   The window ends at the first gap.
//!
//! Both count positions from the text's end, which growth leaves alone. A block
//! of padding follows that, so the window can always be read a block at a time.

use std::io::{self, Read, Seek, SeekFrom};
use std::mem;

use super::list::{Expansion, ListRef};

use super::window::Window;
use crate::bytes::{BLOCK, PADDING, copy};
use crate::host::Reader;
use crate::observer::{CallId, Observer};
use crate::output::Output;
use crate::source::{FileId, Place};

const CHUNK: usize = 64 << 10;

struct Mark {
    end: usize,
    place: Place,
    call: CallId,
    lines: Option<Lines>,
}

/// How far a file's lines have been counted.
struct Lines {
    counted: usize,
    /// The last byte counted was a newline, which belongs to the line it ends.
    after_newline: bool,
}

struct Gap {
    at: usize,
    /// The index of the mark that the missing text belongs to.
    owner: usize,
    filler: Filler,
}

enum Filler {
    File(Box<dyn Reader>),
    List(ListRef),
    Held,
}

/// A file that was read past its end.
pub struct FileEnd {
    pub place: Place,
    /// Where reading went on, if anywhere.
    pub resumed: Option<Place>,
}

pub struct Input {
    buffer: Vec<u8>,
    position: usize,
    stop: usize,
    marks: Vec<Mark>,
    gaps: Vec<Gap>,
    chunk: Vec<u8>,
    open_files: usize,
    ended: Vec<FileEnd>,
    /// The call that expansions are marked with.
    origin: CallId,
    /// Before this position the top mark is that of an expansion by `settled_call`,
    /// from `settled_place`. It spares most calls a look at the marks.
    settled_until: usize,
    settled_place: Place,
    settled_call: CallId,
}

impl Default for Input {
    fn default() -> Self {
        Self {
            buffer: PADDING.to_vec(),
            position: 0,
            stop: 0,
            marks: Vec::new(),
            gaps: Vec::new(),
            chunk: Vec::new(),
            open_files: 0,
            ended: Vec::new(),
            origin: CallId::default(),
            settled_until: 0,
            settled_place: Place::default(),
            settled_call: CallId::default(),
        }
    }
}

impl Input {
    /// The unread bytes up to the first gap.
    #[inline]
    pub fn window(&self) -> &[u8] {
        &self.buffer[self.position..self.stop]
    }

    /// The same, with slack after it.
    #[inline(always)]
    pub fn padded_window(&self) -> Window<'_> {
        Window::new(&self.buffer[self.position..self.stop + BLOCK])
    }

    /// Consumes the window but for its last `length` bytes.
    #[inline(always)]
    pub fn leave(&mut self, length: usize) {
        self.position = self.stop - length;
    }

    /// Consumes bytes of the window.
    #[inline]
    pub fn advance(&mut self, count: usize) {
        self.position += count;
    }

    /// Consumes bytes of the window and returns them.
    #[inline]
    pub fn take(&mut self, count: usize) -> &[u8] {
        self.advance(count);
        &self.buffer[self.position - count..self.position]
    }

    /// The input from `count` bytes back. A push or a widening overwrites those.
    #[inline]
    pub fn behind(&self, count: usize) -> &[u8] {
        &self.buffer[self.position - count..self.stop]
    }

    /// The number of unread bytes held.
    #[inline]
    pub fn unread(&self) -> usize {
        self.end() - self.position
    }

    #[inline]
    fn end(&self) -> usize {
        self.buffer.len() - BLOCK
    }

    pub fn open_files(&self) -> usize {
        self.open_files
    }

    /// The place of the last byte consumed.
    #[inline]
    pub fn place(&mut self) -> Place {
        self.settled_place().unwrap_or_else(|| self.settle())
    }

    /// The same, if nothing has happened since it was last asked: no file has ended.
    #[inline(always)]
    pub fn settled_place(&self) -> Option<Place> {
        (self.position < self.settled_until).then_some(self.settled_place)
    }

    /// Follows every change to the marks, or to the buffer's length.
    fn note_top_mark(&mut self) {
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

    /// What is unread of each expansion in front of that file, innermost first.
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

    /// Moves the next `count` bytes of the window to the output.
    #[inline(always)]
    pub fn pass(&mut self, count: usize, output: &mut Output) {
        if let Some(observer) = output.observer() {
            return self.pass_observed(count, output, observer);
        }
        output.write_prefix(self.window(), count);
        self.advance(count);
    }

    /// Writes the bytes of each mark with that mark's call in focus.
    #[inline(never)]
    fn pass_observed(&mut self, mut count: usize, output: &mut Output, observer: &Observer) {
        while count > 0 {
            self.advance(1);
            let place = self.place();
            let mark = self.marks.last();
            let length = mark.map_or(count, |mark| count.min(self.unread() + 1 - mark.end));
            observer.focus(mark.map(|mark| mark.call).unwrap_or_default());
            if mark.is_some_and(|mark| mark.lines.is_some()) {
                observer.copying(|| place);
            }
            output.write_prefix(self.behind(1), length);
            self.advance(length - 1);
            count -= length;
        }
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
    fn settle(&mut self) -> Place {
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
    fn prepare_push(&mut self) {
        self.place();
        let owners = self.gaps.last().map_or(0, |gap| gap.owner + 1);
        while self.marks.len() > owners
            && self
                .marks
                .last()
                .is_some_and(|mark| mark.lines.is_none() && mark.end == self.unread())
        {
            self.marks.pop();
        }
    }

    /// Makes a file the next input.
    pub fn push_file(&mut self, file: FileId, reader: Box<dyn Reader>) {
        self.prepare_push();
        let end = self.unread();
        let lines = Some(Lines {
            counted: end,
            after_newline: false,
        });
        self.marks.push(Mark {
            end,
            place: Place { file, line: 1 },
            call: CallId::default(),
            lines,
        });
        self.open_files += 1;
        self.note_top_mark();
        self.push_gap(Filler::File(reader));
    }

    /// Makes an expansion the next input, all of it from `place`, and empties it.
    #[inline(always)]
    pub fn push_expansion(&mut self, expansion: &mut Expansion, place: Place) {
        if !expansion.is_empty() {
            self.begin_expansion(place);
            self.prepend_expansion(expansion);
        }
    }

    /// Says that what is prepended next, last piece first, is an expansion from `place`.
    #[inline(always)]
    pub fn begin_expansion(&mut self, place: Place) {
        if self.settled_place() != Some(place) || self.settled_call != self.origin {
            self.push_mark(place);
        }
    }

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

    /// Prepends a piece, and empties it.
    #[inline(always)]
    pub fn prepend_expansion(&mut self, expansion: &mut Expansion) {
        if !expansion.lists.is_empty() {
            self.push_lists(expansion);
        }
        self.prepend(&expansion.bytes);
        expansion.bytes.clear();
    }

    /// Pushes an expansion from its first list on, and leaves what comes before.
    #[inline(never)]
    fn push_lists(&mut self, expansion: &mut Expansion) {
        while let Some((at, list)) = expansion.lists.pop() {
            self.prepend(&expansion.bytes[at..]);
            expansion.bytes.truncate(at);
            self.prepend_list(list);
        }
    }

    #[inline(always)]
    fn push_gap(&mut self, filler: Filler) {
        self.gaps.push(Gap {
            at: self.unread(),
            owner: self.marks.len() - 1,
            filler,
        });
        self.stop = self.position;
    }

    #[inline]
    fn pop_gap(&mut self) {
        self.gaps.pop();
        self.stop = self.end() - self.gaps.last().map_or(0, |gap| gap.at);
    }

    /// Prepends the last `length` bytes of `source`, which is quicker if it has more.
    #[inline(always)]
    pub fn prepend_suffix(&mut self, source: &[u8], length: usize) {
        if length <= BLOCK
            && let Some(block) = source.last_chunk::<BLOCK>()
            && let Some(target) = self.buffer[..self.position].last_chunk_mut()
        {
            *target = *block;
            self.position -= length;
        } else {
            self.prepend_long(&source[source.len() - length..]);
        }
    }

    #[inline(never)]
    fn prepend_long(&mut self, text: &[u8]) {
        self.reserve(text.len());
        self.position -= text.len();
        self.buffer[self.position..][..text.len()].copy_from_slice(text);
    }

    pub(super) fn prepend_list(&mut self, list: ListRef) {
        self.push_gap(Filler::List(list));
    }

    #[inline(always)]
    pub fn prepend(&mut self, text: &[u8]) {
        self.reserve(text.len());
        copy(
            &mut self.buffer[self.position - text.len()..self.position],
            text,
        );
        self.position -= text.len();
    }

    #[inline]
    fn reserve(&mut self, room: usize) {
        if self.position < room {
            self.grow(room);
        }
    }

    #[cold]
    fn grow(&mut self, room: usize) {
        let added = room + self.buffer.len().max(CHUNK);
        let mut buffer = vec![0; added + self.buffer.len()];
        buffer[added + self.position..].copy_from_slice(&self.buffer[self.position..]);
        self.buffer = buffer;
        self.position += added;
        self.stop += added;
        self.note_top_mark();
    }

    /// Puts `text` at the end of the window, in the gap of mark `owner`.
    fn insert(&mut self, text: &[u8], owner: usize) {
        self.reserve(text.len());
        self.buffer
            .copy_within(self.position..self.stop, self.position - text.len());
        self.buffer[self.stop - text.len()..self.stop].copy_from_slice(text);
        self.position -= text.len();
        self.move_marks(owner, |position| position + text.len());
    }

    /// Adjusts the positions that lie before the gap of mark `owner`.
    fn move_marks(&mut self, owner: usize, moved: impl Fn(usize) -> usize) {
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

    /// Whether [`Self::widen`] would read a file, and so might wait.
    pub fn widening_reads(&self) -> bool {
        matches!(
            self.gaps.last(),
            Some(Gap {
                filler: Filler::File(_),
                ..
            })
        )
    }

    /// Fills or removes the first gap. False if the window is all there is.
    pub fn widen(&mut self) -> io::Result<bool> {
        self.settle();
        let Some(Gap { owner, filler, .. }) = self.gaps.last_mut() else {
            return Ok(false);
        };
        let owner = *owner;
        match filler {
            Filler::List(list) => {
                let list = list.clone();
                self.insert(list.text(), owner);
                self.pop_gap();
            }
            Filler::Held => self.pop_gap(),
            // Filling a gap moves the window, so a long one is doubled to keep that linear.
            Filler::File(reader) if self.stop - self.position > CHUNK => {
                let mut text = Vec::new();
                match reader
                    .take((self.stop - self.position) as u64)
                    .read_to_end(&mut text)?
                {
                    0 => self.pop_gap(),
                    _ => self.insert(&text, owner),
                }
            }
            Filler::File(reader) => {
                let mut chunk = mem::take(&mut self.chunk);
                if chunk.is_empty() {
                    chunk = vec![0; CHUNK];
                }
                match reader.read(&mut chunk) {
                    Ok(0) => self.pop_gap(),
                    Ok(count) => self.insert(&chunk[..count], owner),
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                    Err(error) => return Err(error),
                }
                self.chunk = chunk;
            }
        }
        Ok(true)
    }

    /// The list that comes next, and the byte after it if that is at hand.
    #[inline]
    pub fn next_list(&self) -> Option<(&ListRef, Option<u8>)> {
        let (
            Gap {
                at,
                filler: Filler::List(list),
                ..
            },
            below,
        ) = self.gaps.split_last()?
        else {
            return None;
        };
        let followed = below.last().map_or(0, |gap| gap.at) < *at;
        (self.position == self.stop).then(|| (list, followed.then(|| self.buffer[self.stop])))
    }

    /// Consumes the list that [`Self::next_list`] gave.
    pub fn skip_list(&mut self) {
        self.pop_gap();
    }

    /// Prepends a gap for text that the caller holds.
    #[inline]
    pub fn hold(&mut self) {
        self.push_gap(Filler::Held);
    }

    /// Whether the window ends at such a gap.
    #[inline]
    pub fn ends_at_held(&self) -> bool {
        matches!(
            self.gaps.last(),
            Some(Gap {
                filler: Filler::Held,
                ..
            })
        )
    }

    /// Puts `text` in place of that gap.
    #[inline]
    pub fn release(&mut self, text: &[u8]) {
        if let Some(&Gap { owner, .. }) = self.gaps.last()
            && !text.is_empty()
        {
            self.settle();
            self.insert(text, owner);
        }
        self.pop_gap();
    }

    /// Gives back what was read ahead from the outermost file, if it can seek,
    /// so that a process that shares it goes on from the right byte.
    pub fn give_back(&mut self) {
        self.settle();
        let (
            Some(Gap {
                at: 0,
                owner: 0,
                filler: Filler::File(reader),
            }),
            Some(Mark {
                lines: Some(lines), ..
            }),
        ) = (self.gaps.first_mut(), self.marks.first())
        else {
            return;
        };
        let ahead = lines.counted;
        if reader.seek(SeekFrom::Current(-(ahead as i64))).is_ok() {
            self.buffer.truncate(self.buffer.len() - ahead);
            self.move_marks(0, |position| position - ahead);
            self.gaps[1..].iter_mut().for_each(|gap| gap.at -= ahead);
            self.stop = self.stop.min(self.end());
        }
    }
}
