//! `--explain=LINE`: which calls wrote one line of the output.
//!
//! Each write is labelled with its origin. The lines of the final output are counted, and the
//! pieces of the wanted line are kept. Diverted text has no line number yet, so its origins are
//! stored with the diversion, in a [`Trail`].

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::fmt::Write;

use serde_json::{Value, json};

use super::page::{Page, Transcript};
use super::{CallId, Observer};
use crate::diagnostics::{Call, NamedPlace, call_json, place_json};
use crate::place::{FileNames, Place};

/// About this many lines describe the pieces, so that the answer fits a screen.
const LINES: usize = 19;
/// The most pieces of a line that are shown. If there are more, the longest are chosen.
const SHOWN_PIECES: usize = 5;
/// The most pieces that are kept of one line, and the most bytes of each piece.
const KEPT: usize = 1000;
const SHOWN_LETTERS: usize = 72;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Origin {
    call: CallId,
    /// The line that was copied, if the text is a file's own.
    place: Place,
    /// The diversion that the text was first written to.
    diversion: i32,
}

/// The origins of a diversion's text, each with its number of bytes.
#[derive(Default)]
pub(crate) struct Trail(VecDeque<(Origin, usize)>);

struct Piece {
    origin: Origin,
    text: Vec<u8>,
}

pub(crate) struct Explanation<'o> {
    observer: &'o Observer,
    /// The line to explain, from 1.
    wanted: Option<u64>,
    /// All of the output, if there is to be a page.
    transcript: Option<Transcript>,
    /// The lines that have reached the sink whole.
    finished: u64,
    pieces: Vec<Piece>,
}

impl<'o> Explanation<'o> {
    pub(crate) fn new(observer: &'o Observer, wanted: Option<u64>, has_page: bool) -> Self {
        Self {
            observer,
            wanted,
            transcript: has_page.then(Transcript::default),
            finished: 0,
            pieces: Vec::new(),
        }
    }

    /// Records newly written text. It goes to a diversion if there is a `trail`, and otherwise to
    /// the final output.
    pub(crate) fn written(&mut self, text: &[u8], diversion: i32, mut trail: Option<&mut Trail>) {
        if let Some(recorder) = self.observer.recorder() {
            recorder.written(text);
        }
        if self.wanted.is_none() && self.transcript.is_none() {
            return;
        }
        let (call, copying) = (self.observer.focused(), &self.observer.copying);
        for line in text.split_inclusive(|&byte| byte == b'\n') {
            let mut place = copying.get();
            self.arrive(
                Origin {
                    call,
                    place,
                    diversion,
                },
                line,
                trail.as_deref_mut(),
            );
            if place.line != 0 && line.ends_with(b"\n") {
                place.line = place.line.saturating_add(1);
                copying.set(place);
            }
        }
    }

    /// Records that `text` has been undiverted from the diversion whose trail is `from`.
    pub(crate) fn undiverted(
        &mut self,
        mut text: &[u8],
        from: &mut Trail,
        mut to: Option<&mut Trail>,
    ) {
        while let Some((origin, length)) = from.0.front_mut().filter(|_| !text.is_empty()) {
            let (moved, rest) = text.split_at(text.len().min(*length));
            for line in moved.split_inclusive(|&byte| byte == b'\n') {
                self.arrive(*origin, line, to.as_deref_mut());
            }
            text = rest;
            *length -= moved.len();
            if *length == 0 {
                from.0.pop_front();
            }
        }
    }

    /// Adds the origin of `text` to a diversion's `trail`, or without one counts `text` as final
    /// output. `text` may have a newline only at its end.
    fn arrive(&mut self, origin: Origin, text: &[u8], trail: Option<&mut Trail>) {
        if let Some(Trail(stamps)) = trail {
            match stamps.back_mut() {
                Some((last, length)) if *last == origin => *length += text.len(),
                _ => stamps.push_back((origin, text.len())),
            }
            return;
        }
        if let Some(transcript) = &mut self.transcript {
            let is_of_call = origin.call.step().is_some() || origin.place.line == 0;
            let source = if is_of_call {
                self.observer.source_of(origin.call)
            } else {
                origin.place
            };
            transcript.add(source, text);
        }
        if Some(self.finished + 1) == self.wanted {
            self.keep(origin, text);
        }
        self.finished += u64::from(text.ends_with(b"\n"));
    }

    fn keep(&mut self, origin: Origin, text: &[u8]) {
        if self.pieces.last().is_none_or(|last| last.origin != origin) {
            if self.pieces.len() == KEPT {
                return;
            }
            self.pieces.push(Piece {
                origin,
                text: Vec::new(),
            });
        }
        if let Some(last) = self.pieces.last_mut() {
            last.text.extend(text.iter().take(KEPT - last.text.len()));
        }
    }

    /// Whether the output has reached the wanted line.
    pub(crate) fn has_line(&self) -> bool {
        !self.pieces.is_empty()
    }

    pub(crate) fn page(&self, page: &Page) -> String {
        match (self.observer.finished_log(), &self.transcript) {
            (Some(log), Some(transcript)) => page.render(&log, transcript),
            _ => String::new(),
        }
    }

    /// The wanted line's number, and whose output it is in if an `input` is given.
    fn subject(&self, input: Option<&[u8]>) -> String {
        let owner = input.map_or_else(String::new, |name| format!(" of {}", abridge(name)));
        format!("output line {}{owner}", self.wanted.unwrap_or_default())
    }

    fn line(&self) -> Vec<u8> {
        (self.pieces.iter().flat_map(|piece| &piece.text))
            .copied()
            .collect()
    }

    /// The title, and the value of the key `explanation`.
    pub(crate) fn json(&self, files: &FileNames, input: Option<&[u8]>) -> (String, Value) {
        let text = |bytes: &[u8]| {
            String::from_utf8_lossy(bytes)
                .trim_end_matches('\n')
                .to_owned()
        };
        let pieces = self.pieces.iter().filter(|piece| piece.text != b"\n").map(
            |Piece {
                 origin,
                 text: bytes,
             }| {
                let chain = self.observer.chain(origin.call, files);
                json!({
                    "text": text(bytes),
                    "copied_from": place_json(origin.place, files),
                    "diversion": origin.diversion,
                    "chain": Vec::from_iter(chain.iter().map(call_json)),
                })
            },
        );
        let explanation = json!({
            "kind": "output",
            "line": self.wanted,
            "text": self.has_line().then(|| text(&self.line())),
            "pieces": Vec::from_iter(pieces),
        });
        (self.subject(input), explanation)
    }

    /// The answer, which says whose output it is about if an `input` is given.
    pub(crate) fn render(&self, files: &FileNames, input: Option<&[u8]>) -> String {
        let subject = self.subject(input);
        if !self.has_line() {
            return format!("{subject}: the output ends before it\n");
        }
        let mut answer = format!("{subject}: {}\n", abridge(&self.line()));
        let (shown, omitted) = self.chosen_pieces();
        let mut known: Vec<Vec<Call>> = Vec::new();
        let mut room = LINES - shown.len();
        for (at, piece) in shown.iter().enumerate() {
            let _ = writeln!(answer, "{}", heading(piece, files));
            let chain = self.observer.chain(piece.origin.call, files);
            let lines = outline(
                &chain,
                &known,
                room.saturating_sub(shown.len() - at - 1).max(3),
            );
            room = room.saturating_sub(lines.len());
            answer.extend(lines.iter().map(|line| format!("    {line}\n")));
            known.push(chain);
        }
        if omitted > 0 {
            let _ = writeln!(answer, "  ... {omitted} shorter pieces");
        }
        answer
    }

    /// The pieces worth showing, in order, and the number of others that are not blank.
    fn chosen_pieces(&self) -> (Vec<&Piece>, usize) {
        let weight = |at: &usize| self.pieces[*at].text.trim_ascii().len();
        let mut chosen: Vec<_> = (0..self.pieces.len()).filter(|at| weight(at) > 0).collect();
        if chosen.is_empty() {
            chosen.push(self.pieces.len() - 1);
        }
        chosen.sort_by_key(|at| Reverse(weight(at)));
        let omitted = chosen.drain(SHOWN_PIECES.min(chosen.len())..).count();
        chosen.sort_unstable();
        (chosen.iter().map(|&at| &self.pieces[at]).collect(), omitted)
    }
}

fn heading(piece: &Piece, files: &FileNames) -> String {
    let Origin {
        call,
        place,
        diversion,
    } = piece.origin;
    let how = match NamedPlace::of(place, files) {
        Some(location) => format!("copied from {location}"),
        None if call == CallId::default() => "written outside any call".into(),
        None => "written".into(),
    };
    let route = match diversion {
        0 => String::new(),
        number => format!(" to diversion {number}"),
    };
    format!("  \"{}\" was {how}{route}", abridge(&piece.text))
}

/// The lines that describe a chain. Outer calls that it shares with a `known` chain are summed up
/// in one line.
fn outline(chain: &[Call], known: &[Vec<Call>], room: usize) -> Vec<String> {
    let shared_with = |other: &Vec<Call>| {
        let pairs = chain.iter().rev().zip(other.iter().rev());
        pairs.take_while(|(a, b)| a == b).count()
    };
    let shared = known.iter().map(shared_with).max().unwrap_or(0);
    let (new, old) = chain.split_at(chain.len() - shared);
    let mut lines = Call::outline(new, room);
    lines.extend(
        old.first()
            .map(|call| format!("in {}, as above", call.name)),
    );
    lines
}

fn abridge(text: &[u8]) -> String {
    let text = String::from_utf8_lossy(text);
    let mut letters = text.trim_end_matches(['\r', '\n']).chars();
    let shown: String = (letters.by_ref().take(SHOWN_LETTERS))
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect();
    if letters.next().is_some() {
        shown + "..."
    } else {
        shown
    }
}
