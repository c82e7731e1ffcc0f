//! Regular expressions: `regexp`, `patsubst` and `--warn-macro-sequence`.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::numbers::write_number;
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::regex::{Matcher, Notation, Regex};
use crate::state::State;

/// The cache is emptied at this size, so generated patterns cannot fill memory.
const MOST_CACHED: usize = 1024;

#[derive(Default)]
pub(crate) struct Patterns {
    compiled: HashMap<Box<[u8]>, Rc<Regex>>,
    matcher: Matcher,
    /// What no definition should contain.
    sequence: Option<Rc<Regex>>,
    warned_of_zero: bool,
}

impl Patterns {
    fn compile(
        &mut self,
        pattern: &[u8],
        notation: Notation,
    ) -> std::result::Result<Rc<Regex>, &'static str> {
        if let Some(regex) = self.compiled.get(pattern) {
            return Ok(Rc::clone(regex));
        }
        if self.compiled.len() >= MOST_CACHED {
            self.compiled.clear();
        }
        let regex = Rc::new(Regex::new(pattern, notation)?);
        self.compiled.insert(pattern.into(), Rc::clone(&regex));
        Ok(regex)
    }
}

fn search(
    state: &mut State,
    regex: &Regex,
    text: &[u8],
    from: usize,
) -> Result<Option<Range<usize>>> {
    if from > text.len() {
        return Ok(None);
    }
    let found = state.patterns.matcher.search(regex, text, from);
    found.map_err(|_| state.fatal(b"ERROR: regular expression is too complex to match"))
}

/// `regexp(text, pattern, [replacement])`: the first match's offset, or its replacement.
pub(super) fn regexp(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let (text, pattern) = (call.text(0), call.text(1));
    let regex = match state.patterns.compile(pattern, state.flavor.patterns) {
        Ok(regex) => regex,
        Err(fault) => {
            return state.warn(&message!(
                "bad regular expression: `",
                pattern,
                "': ",
                fault
            ));
        }
    };
    match (search(state, &regex, text, 0)?, call.optional(2)) {
        (found, None) => write_number(found.map_or(-1, |found| found.start as i32), out),
        (Some(_), Some(replacement)) => replace(state, &regex, text, replacement, out),
        (None, Some(_)) => Ok(()),
    }
}

/// `patsubst(text, pattern, [replacement])`: replaces every match.
pub(super) fn patsubst(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let (text, pattern, replacement) = (call.text(0), call.text(1), call.text(2));
    let regex = match state.patterns.compile(pattern, state.flavor.patterns) {
        Ok(regex) => regex,
        Err(fault) => {
            return state.warn(&message!("bad regular expression `", pattern, "': ", fault));
        }
    };
    let (mut copied, mut from) = (0, 0);
    while let Some(found) = search(state, &regex, text, from)? {
        if out.bytes.len() > state.budget.remaining() {
            break;
        }
        out.push(&text[copied..found.start]);
        replace(state, &regex, text, replacement, out)?;
        copied = found.end;
        from = found.end + usize::from(found.is_empty());
    }
    out.push(&text[copied..]);
    Ok(())
}

/// Appends `replacement`, with `\1` to `\9` taken from the last match. The whole
/// match is `\&` in Emacs's notation, and a bare `&` in the extended one.
fn replace(
    state: &mut State,
    regex: &Regex,
    text: &[u8],
    mut replacement: &[u8],
    out: &mut Expansion,
) -> Result {
    let is_emacs = state.flavor.patterns == Notation::Emacs;
    let is_special = |&byte: &u8| byte == b'\\' || (byte == b'&' && !is_emacs);
    while let Some(at) = replacement.iter().position(is_special) {
        if out.bytes.len() > state.budget.remaining() {
            return Ok(());
        }
        out.push(&replacement[..at]);
        let end = replacement
            .len()
            .min(at + 1 + usize::from(replacement[at] == b'\\'));
        let special = &replacement[at..end];
        replacement = &replacement[end..];
        let group = match *special {
            [b'&'] => 0,
            [_, b'&'] if is_emacs => 0,
            [_, digit @ b'0'..=b'9'] => usize::from(digit - b'0'),
            [_, escaped] => {
                out.bytes.push(escaped);
                continue;
            }
            _ => return state.warn(b"Warning: trailing \\ ignored in replacement"),
        };
        if special == br"\0"
            && is_emacs
            && !std::mem::replace(&mut state.patterns.warned_of_zero, true)
        {
            state.warn(b"Warning: \\0 will disappear, use \\& instead in replacements")?;
        }
        if group > regex.groups() {
            state.warn(format!("Warning: sub-expression {group} not present").as_bytes())?;
        } else if let Some(span) = state.patterns.matcher.group(group) {
            out.push(&text[span]);
        }
    }
    out.push(replacement);
    Ok(())
}

pub(crate) fn watch_for_sequence(state: &mut State, pattern: &[u8]) -> Result {
    let regex = state.patterns.compile(pattern, state.flavor.patterns);
    let regex = regex.map_err(|fault| {
        state.fatal(&message!(
            "--warn-macro-sequence: bad regular expression `",
            pattern,
            "': ",
            fault
        ))
    })?;
    state.patterns.sequence = Some(regex);
    Ok(())
}

/// Warns of each watched sequence in the body of macro `name`.
#[inline]
pub(crate) fn check_sequences(state: &mut State, name: &[u8], body: &[u8]) -> Result {
    let sequence = state.patterns.sequence.clone();
    sequence.map_or(Ok(()), |regex| warn_of_sequences(state, &regex, name, body))
}

#[cold]
fn warn_of_sequences(state: &mut State, regex: &Regex, name: &[u8], body: &[u8]) -> Result {
    let mut from = 0;
    while let Some(found) = search(state, regex, body, from)? {
        from = found.end + usize::from(found.is_empty());
        if !found.is_empty() {
            state.warn(&message!(
                "Warning: definition of `",
                name,
                "' contains sequence `",
                &body[found],
                "'"
            ))?;
        }
    }
    Ok(())
}
