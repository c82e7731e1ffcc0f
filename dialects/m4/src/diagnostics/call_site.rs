//! Where the call that a message is about is written.
//!
//! To m4, all that comes of a call is on the line where that call begins, though its
//! quoted arguments may go on for pages. Following each byte from its file would slow
//! every run, so the true line is looked for only when there is a message.
//!
//! The chain names the calls, and each is looked for in the arguments of the one before.
//! Of two calls of a macro, the right one is followed by the text that is still unread.

use std::ops::Range;

use macrobox_kernel::place::Place;
use memchr::{memchr_iter, memmem, memrchr};

use crate::definition::Definition;
use crate::state::State;

/// Bounds on the work for one message.
const MOST_CANDIDATES: usize = 256;
const LONGEST_CALL: usize = 16 << 10;
const MOST_EXPANSIONS: usize = 16;
/// A call is taken to be the right one once this many bytes after it agree with unread text.
const LONG_AGREEMENT: usize = 200;

#[derive(Default)]
pub(crate) struct CallSite {
    /// The line and column of the innermost call that is written within the outermost.
    pub(crate) in_arguments: Option<(Place, u32)>,
    /// The innermost call of all, if it is written in its caller's definition.
    pub(crate) in_definition: Option<Place>,
}

impl State<'_> {
    pub(crate) fn call_site(&self) -> CallSite {
        let mut found = CallSite::default();
        let chain = self.run.chain();
        let names: Vec<_> = chain.iter().map(|call| call.name.as_bytes()).collect();
        let (&[innermost, caller, ..], Some(reached)) = (&names[..], self.input.file_place())
        else {
            return found;
        };
        let clues = Clues {
            quotes: self.syntax.quotes(),
            unread: self.input.expansions().take(MOST_EXPANSIONS).collect(),
        };
        if reached.file == self.place.file
            && let Some(count) = reached.line.checked_sub(self.place.line)
            && let Some(text) = self.run.lines(self.place, count as usize + 1)
            && let Some((depth, at)) = clues.descend(&text, &names[..names.len() - 1])
        {
            found.in_arguments = Some(position(self.place, &text, at));
            if depth == 0 {
                return found;
            }
        }
        found.in_definition = self.find_in_definition(innermost, caller, &clues);
        found
    }

    fn find_in_definition(&self, name: &[u8], caller: &[u8], clues: &Clues) -> Option<Place> {
        let definition = self.symbols.definition(self.symbols.find(caller)?)?;
        let Definition::Text(body) = definition else {
            return None;
        };
        // The body may begin on the line after the name.
        let count = memchr_iter(b'\n', body.text()).count() + 2;
        let text = self.run.lines(definition.place(), count)?;
        let start = memmem::find(&text, body.text())?;
        let calls = clues.calls(&text, start..start + body.text().len(), name);
        let call = match &calls[..] {
            [only] => only,
            // A compiled body's text is not in the input, so a candidate must agree in at least one
            // byte to count.
            _ => clues.best(&text, &calls, 1)?,
        };
        Some(position(definition.place(), &text, call.start).0)
    }
}

/// The line and column of `text[at]`, if the text begins at `start`.
fn position(start: Place, text: &[u8], at: usize) -> (Place, u32) {
    let lines = memchr_iter(b'\n', &text[..at]).count() as u32;
    let column = memrchr(b'\n', &text[..at]).map_or(at + 1, |newline| at - newline);
    let line = start.line.saturating_add(lines);
    (Place { line, ..start }, column as u32)
}

struct Clues<'a> {
    quotes: [&'a [u8]; 2],
    /// What is left of each expansion that is being read.
    unread: Vec<&'a [u8]>,
}

impl Clues<'_> {
    /// The innermost of `names` that is called in `text`: its index and its offset.
    fn descend(&self, text: &[u8], names: &[&[u8]]) -> Option<(usize, usize)> {
        let (mut within, mut found) = (0..text.len(), None);
        for (depth, name) in names.iter().enumerate().rev() {
            if let Some(call) = self.best(text, &self.calls(text, within.clone(), name), 0) {
                found = Some((depth, call.start));
                within = call.start + name.len()..call.end;
            }
        }
        found
    }

    /// Each call of `name` that starts `within` the text, with its arguments.
    fn calls(&self, text: &[u8], within: Range<usize>, name: &[u8]) -> Vec<Range<usize>> {
        let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        memmem::find_iter(&text[within.clone()], name)
            .map(|at| within.start + at..within.start + at + name.len())
            .filter(|word| !text[..word.start].last().is_some_and(is_in_word))
            .filter(|word| !text.get(word.end).is_some_and(is_in_word))
            .take(MOST_CANDIDATES)
            .filter_map(|word| Some(word.start..word.end + self.list_length(&text[word.end..])?))
            .collect()
    }

    /// The length of the argument list that starts `text`, which is 0 if none does.
    fn list_length(&self, text: &[u8]) -> Option<usize> {
        let [open, close] = self.quotes;
        let (mut at, mut quotes, mut parentheses) = (0, 0, 0);
        while at < LONGEST_CALL {
            let (rest, mut length) = (&text[at..], 1);
            if at == 0 && !rest.starts_with(b"(") || at > 0 && parentheses == 0 {
                return Some(at);
            } else if quotes > 0 && rest.starts_with(close) {
                (quotes, length) = (quotes - 1, close.len().max(1));
            } else if at > 0 && !open.is_empty() && rest.starts_with(open) {
                (quotes, length) = (quotes + 1, open.len());
            } else if quotes == 0 {
                parentheses +=
                    i32::from(rest.starts_with(b"(")) - i32::from(rest.starts_with(b")"));
            }
            rest.first()?;
            at += length;
        }
        None
    }

    /// The one call after which `text` agrees longest with unread text, in `least` bytes or more.
    fn best<'c>(
        &self,
        text: &[u8],
        calls: &'c [Range<usize>],
        least: usize,
    ) -> Option<&'c Range<usize>> {
        let scores = Vec::from_iter(calls.iter().map(|call| self.agreement(&text[call.end..])));
        let best = (*scores.iter().max()?).filter(|&length| length >= least)?;
        let mut winners = calls
            .iter()
            .zip(scores)
            .filter(|(_, score)| *score == Some(best));
        let (call, _) = winners.next()?;
        winners.next().is_none().then_some(call)
    }

    /// How many bytes of `written` agree with an unread expansion. The two may differ only from
    /// where a string ends or a parameter was filled in.
    fn agreement(&self, written: &[u8]) -> Option<usize> {
        let common = |unread: &&[u8]| {
            let pairs = written.iter().zip(*unread).take(LONG_AGREEMENT);
            pairs.take_while(|(a, b)| a == b).count()
        };
        let may_part = |&length: &usize| {
            let rest = &written[length..];
            length == LONG_AGREEMENT || rest.starts_with(self.quotes[1]) || rest.starts_with(b"$")
        };
        let lengths = self.unread.iter().map(common).chain([0]);
        lengths.filter(may_part).max()
    }
}
