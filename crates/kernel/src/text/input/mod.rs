//! The input stack: everything unread, in one buffer that grows downwards.
//!
//! Push-back is a copy to just before the read position, so a word or a
//! delimiter that straddles two expansions is contiguous like any other, and
//! scanners work on a plain slice, the *window*. Two stacks describe the rest:
//!
//! * a *mark* says where the bytes above it came from. Marks are dropped, and
//!   lines counted, only when a place is asked for or bytes are overwritten;
//! * a *hole* is text that is not in the buffer yet: the rest of a file, a list
//!   passed by reference, or text that the dialect holds in a form of its own.
//!   The window ends at the first hole.
//!
//! Marks and holes count positions from the text's end, which growth leaves alone. A block of
//! padding follows that end, so the window can always be read a block at a time.

mod marks;

use std::io::{self, Read, Seek, SeekFrom};
use std::mem;

pub use marks::FileEnd;
use marks::{Lines, Mark};

use super::list::{Expansion, ListRef};
use super::trim;
use crate::bytes::{BLOCK, PADDING, Window, copy};
use crate::host::InputFile;
use crate::observer::{CallId, Observer};
use crate::output::Output;
use crate::place::{FileId, Place};

const CHUNK: usize = 64 << 10;

struct Hole {
    at: usize,
    /// The index of the mark that the missing text belongs to.
    owner: usize,
    filler: Filler,
}

enum Filler {
    File(Box<dyn InputFile>),
    List(ListRef),
    Held,
}

pub struct Input {
    buffer: Vec<u8>,
    position: usize,
    stop: usize,
    marks: Vec<Mark>,
    holes: Vec<Hole>,
    chunk: Vec<u8>,
    open_files: usize,
    ended: Vec<FileEnd>,
    /// The call that expansions are marked with.
    origin: CallId,
    /// Before this position the top mark is that of an expansion by `settled_call`, from
    /// `settled_place`. These three fields spare most calls a look at the marks.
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
            holes: Vec::new(),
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
    /// The unread bytes up to the first hole.
    #[inline]
    pub fn window(&self) -> &[u8] {
        &self.buffer[self.position..self.stop]
    }

    /// The window, with a block of slack after it.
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

    /// The bytes of memory that the unread input takes, besides a block that is read ahead.
    pub fn size(&self) -> usize {
        self.unread().saturating_sub(CHUNK) + size_of_val(&*self.marks) + size_of_val(&*self.holes)
    }

    /// Frees the room in front of the unread input, if that is over `most_spare` bytes.
    pub fn trim(&mut self, most_spare: usize) {
        if self.position > most_spare.max(2 * self.unread() + CHUNK) {
            // Lines are counted in the bytes that were consumed.
            self.settle();
            self.move_to_new_buffer(CHUNK);
        }
        trim(&mut self.marks, most_spare);
        trim(&mut self.holes, most_spare);
    }

    #[inline]
    fn end(&self) -> usize {
        self.buffer.len() - BLOCK
    }

    pub fn open_files(&self) -> usize {
        self.open_files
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
    #[cold]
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

    /// Makes a file the next input.
    pub fn push_file(&mut self, file: FileId, reader: Box<dyn InputFile>) {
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
        self.push_hole(Filler::File(reader));
    }

    /// Makes an expansion the next input, all of it from `place`, and empties it.
    #[inline(always)]
    pub fn push_expansion(&mut self, expansion: &mut Expansion, place: Place) {
        if !expansion.is_empty() {
            self.begin_expansion(place);
            self.prepend_expansion(expansion);
        }
    }

    /// Prepends `expansion` as one piece of the current expansion, and empties it.
    #[inline(always)]
    pub fn prepend_expansion(&mut self, expansion: &mut Expansion) {
        if !expansion.lists.is_empty() {
            self.push_lists(expansion);
        }
        self.prepend(&expansion.bytes);
        expansion.bytes.clear();
    }

    /// Pushes an expansion from its first list on, and leaves what comes before.
    #[cold]
    #[inline(never)]
    fn push_lists(&mut self, expansion: &mut Expansion) {
        while let Some((at, list)) = expansion.lists.pop() {
            self.prepend(&expansion.bytes[at..]);
            expansion.bytes.truncate(at);
            self.prepend_list(list);
        }
    }

    #[inline(always)]
    fn push_hole(&mut self, filler: Filler) {
        self.holes.push(Hole {
            at: self.unread(),
            owner: self.marks.len() - 1,
            filler,
        });
        self.stop = self.position;
    }

    #[inline]
    fn pop_hole(&mut self) {
        self.holes.pop();
        self.stop = self.end() - self.holes.last().map_or(0, |hole| hole.at);
    }

    /// Prepends the last `length` bytes of `source`, which is quicker if `source` is at least a
    /// block long.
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

    #[cold]
    #[inline(never)]
    fn prepend_long(&mut self, text: &[u8]) {
        self.reserve(text.len());
        self.position -= text.len();
        self.buffer[self.position..][..text.len()].copy_from_slice(text);
    }

    pub(super) fn prepend_list(&mut self, list: ListRef) {
        self.push_hole(Filler::List(list));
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
        self.move_to_new_buffer(room + self.unread().max(CHUNK));
    }

    /// Moves the unread input to a buffer that has `room` bytes in front of it.
    fn move_to_new_buffer(&mut self, room: usize) {
        let kept = &self.buffer[self.position..];
        let mut buffer = vec![0; room + kept.len()];
        buffer[room..].copy_from_slice(kept);
        self.buffer = buffer;
        (self.position, self.stop) = (room, room + self.stop - self.position);
        self.note_top_mark();
    }

    /// Puts `text` at the end of the window, in the hole of mark `owner`.
    fn insert(&mut self, text: &[u8], owner: usize) {
        self.reserve(text.len());
        self.buffer
            .copy_within(self.position..self.stop, self.position - text.len());
        self.buffer[self.stop - text.len()..self.stop].copy_from_slice(text);
        self.position -= text.len();
        self.move_marks(owner, |position| position + text.len());
    }

    /// Whether [`Self::widen`] would read a file, and so might wait.
    pub fn widening_reads(&self) -> bool {
        matches!(
            self.holes.last(),
            Some(Hole {
                filler: Filler::File(_),
                ..
            })
        )
    }

    /// Fills or removes the first hole. Returns false if the window is all there is.
    pub fn widen(&mut self) -> io::Result<bool> {
        self.settle();
        let Some(Hole { owner, filler, .. }) = self.holes.last_mut() else {
            return Ok(false);
        };
        let owner = *owner;
        match filler {
            Filler::List(list) => {
                let list = list.clone();
                self.insert(list.text(), owner);
                self.pop_hole();
            }
            Filler::Held => self.pop_hole(),
            // Filling a hole moves the window, so a long window is doubled at once, which keeps the
            // work linear.
            Filler::File(reader) if self.stop - self.position > CHUNK => {
                let mut text = Vec::new();
                match reader
                    .take((self.stop - self.position) as u64)
                    .read_to_end(&mut text)?
                {
                    0 => self.pop_hole(),
                    _ => self.insert(&text, owner),
                }
            }
            Filler::File(reader) => {
                let mut chunk = mem::take(&mut self.chunk);
                if chunk.is_empty() {
                    chunk = vec![0; CHUNK];
                }
                match reader.read(&mut chunk) {
                    Ok(0) => self.pop_hole(),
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
            Hole {
                at,
                filler: Filler::List(list),
                ..
            },
            below,
        ) = self.holes.split_last()?
        else {
            return None;
        };
        let followed = below.last().map_or(0, |hole| hole.at) < *at;
        (self.position == self.stop).then(|| (list, followed.then(|| self.buffer[self.stop])))
    }

    /// Consumes the list that [`Self::next_list`] gave.
    pub fn skip_list(&mut self) {
        self.pop_hole();
    }

    /// Prepends a hole for text that the caller holds.
    #[inline]
    pub fn hold(&mut self) {
        self.push_hole(Filler::Held);
    }

    /// Whether the window ends at a hole that [`Self::hold`] made.
    #[inline]
    pub fn ends_at_held(&self) -> bool {
        matches!(
            self.holes.last(),
            Some(Hole {
                filler: Filler::Held,
                ..
            })
        )
    }

    /// Puts `text` in place of the hole that [`Self::hold`] last made.
    #[inline]
    pub fn release(&mut self, text: &[u8]) {
        if let Some(&Hole { owner, .. }) = self.holes.last()
            && !text.is_empty()
        {
            self.settle();
            self.insert(text, owner);
        }
        self.pop_hole();
    }

    /// Gives back what was read ahead from the outermost file, if it can seek,
    /// so that a process that shares it goes on from the right byte.
    pub fn give_back(&mut self) {
        self.settle();
        let (
            Some(Hole {
                at: 0,
                owner: 0,
                filler: Filler::File(reader),
            }),
            Some(Mark {
                lines: Some(lines), ..
            }),
        ) = (self.holes.first_mut(), self.marks.first())
        else {
            return;
        };
        let ahead = lines.counted;
        if reader.seek(SeekFrom::Current(-(ahead as i64))).is_ok() {
            self.buffer.truncate(self.buffer.len() - ahead);
            self.move_marks(0, |position| position - ahead);
            self.holes[1..].iter_mut().for_each(|hole| hole.at -= ahead);
            self.stop = self.stop.min(self.end());
        }
    }
}
