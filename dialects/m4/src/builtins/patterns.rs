//! Regular expressions: `regexp`, `patsubst` and `--warn-macro-sequence`.

use std::mem;
use std::ops::Range;
use std::rc::Rc;

use hashbrown::HashMap;
use macrobox_kernel::limits::{Budget, Charge, Exceeded, Interrupt};
use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::numbers::give_number;
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::regex::{CompileError, Encoding, Matcher, Notation, Regex, SearchError, Syntax};
use crate::state::State;

/// The cache is emptied when its patterns take this many bytes, or an eighth of the memory left.
const LARGEST_CACHE: usize = 2 << 20;

/// Programs by their pattern, each with the charge for the pattern's text.
type Cache = HashMap<Box<[u8]>, (Rc<Regex>, Charge)>;

/// The compiled patterns of a run, and what its searches share.
#[derive(Default)]
pub(crate) struct Patterns {
    locale: Encoding,
    /// A cache for each [`Encoding`].
    compiled: [Cache; 2],
    cached_size: usize,
    matcher: Matcher,
    /// The pattern of `--warn-macro-sequence`, which no definition should match.
    sequence: Option<Rc<Regex>>,
    warned_of_zero: bool,
}

impl Patterns {
    pub(crate) fn new(locale: Encoding, interrupt: Interrupt) -> Self {
        Self {
            locale,
            matcher: Matcher::new(interrupt),
            ..Self::default()
        }
    }

    fn compile(
        &mut self,
        pattern: &[u8],
        syntax: Syntax,
        budget: &Budget,
    ) -> std::result::Result<Rc<Regex>, CompileError> {
        if let Some((regex, _)) = self.compiled[syntax.encoding as usize].get(pattern) {
            return Ok(Rc::clone(regex));
        }
        if self.cached_size > LARGEST_CACHE.min(budget.remaining() / 8) {
            (self.compiled, self.cached_size) = Default::default();
        }
        let regex = Rc::new(Regex::new(pattern, syntax, budget)?);
        self.cached_size += pattern.len() + regex.size();
        let entry = (Rc::clone(&regex), budget.charge(pattern.len()));
        self.compiled[syntax.encoding as usize].insert(pattern.into(), entry);
        Ok(regex)
    }
}

/// Compiles the second argument of `call`, to search the first. `None` after reporting a
/// malformed pattern, in a message that starts with `complaint`.
fn pattern_of(state: &mut State, call: &Call, complaint: &str) -> Result<Option<Rc<Regex>>> {
    let (text, pattern) = (call.text(0), call.text(1));
    // ASCII reads the same in either encoding, and bytes are quicker to match.
    let encoding = match state.patterns.locale {
        Encoding::Utf8 if text.is_ascii() && pattern.is_ascii() => Encoding::Bytes,
        encoding => encoding,
    };
    let syntax = Syntax {
        notation: state.flavor.patterns,
        encoding,
    };
    match state.patterns.compile(pattern, syntax, &state.budget) {
        Ok(regex) => Ok(Some(regex)),
        Err(CompileError::Memory) => Err(call.exceeded(state, Exceeded::Memory)),
        Err(CompileError::Invalid(fault)) => {
            state.bad_argument(&message!(complaint, " `", pattern, "': ", fault))?;
            Ok(None)
        }
    }
}

/// The first match at or after `from`. A limit is reported as met in the macro `name`.
fn search(
    state: &mut State,
    regex: &Regex,
    text: &[u8],
    from: usize,
    name: impl FnOnce(&State) -> Vec<u8>,
) -> Result<Option<Range<usize>>> {
    let found = (state.patterns.matcher).search(regex, text, from, &state.budget);
    found.map_err(|error| match error {
        SearchError::TooComplex => {
            state.fatal(b"ERROR: regular expression is too complex to match")
        }
        SearchError::Limit(limit) => state.exceeded(limit, name(state)),
    })
}

/// `regexp(text, pattern, [replacement])`: the first match's offset, or its replacement.
pub(super) fn regexp(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let Some(regex) = pattern_of(state, call, "bad regular expression:")? else {
        return Ok(());
    };
    match search(state, &regex, call.text(0), 0, |state| {
        call.name(state).to_vec()
    })? {
        found if call.count() < 3 => {
            give_number(state, found.map_or(-1, |found| found.start as i32))
        }
        Some(_) => replace(state, &regex, call, out),
        None => Ok(()),
    }
}

/// `patsubst(text, pattern, [replacement])`: replaces every match.
pub(super) fn patsubst(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let Some(regex) = pattern_of(state, call, "bad regular expression")? else {
        return Ok(());
    };
    let (text, mut copied, mut from) = (call.text(0), 0, 0);
    while let Some(found) = search(state, &regex, text, from, |state| call.name(state).to_vec())? {
        out.push(&text[copied..found.start]);
        replace(state, &regex, call, out)?;
        copied = found.end;
        from = found.end + usize::from(found.is_empty());
    }
    out.push(&text[copied..]);
    Ok(())
}

/// Appends the third argument of `call`, with `\1` to `\9` taken from the last match.
/// The whole match is `\&` in Emacs's notation, and a bare `&` in the extended one.
fn replace(state: &mut State, regex: &Regex, call: &Call, out: &mut Expansion) -> Result {
    let (text, mut replacement) = (call.text(0), call.text(2));
    let is_emacs = state.flavor.patterns == Notation::Emacs;
    let keeps_backslash = state.flavor.replacement_keeps_backslash;
    let is_special = |&byte: &u8| byte == b'\\' || (byte == b'&' && !is_emacs);
    loop {
        call.check_result(state, out)?;
        let Some(at) = replacement.iter().position(is_special) else {
            out.push(replacement);
            return Ok(());
        };
        out.push(&replacement[..at]);
        let end = replacement
            .len()
            .min(at + 1 + usize::from(replacement[at] == b'\\'));
        let special = &replacement[at..end];
        replacement = &replacement[end..];
        match *special {
            [b'&'] => write_group(state, regex, text, 0, out)?,
            [_, b'&'] if is_emacs => write_group(state, regex, text, 0, out)?,
            [_, digit @ b'0'..=b'9'] => {
                if digit == b'0'
                    && !keeps_backslash
                    && !mem::replace(&mut state.patterns.warned_of_zero, true)
                {
                    state.warn(b"Warning: \\0 will disappear, use \\& instead in replacements")?;
                }
                write_group(state, regex, text, usize::from(digit - b'0'), out)?;
            }
            [_, escaped @ (b'\\' | b'&')] => out.bytes.push(escaped),
            _ if keeps_backslash => out.push(special),
            [_, escaped] => out.bytes.push(escaped),
            _ => state.warn(b"Warning: trailing \\ ignored in replacement")?,
        }
    }
}

fn write_group(
    state: &mut State,
    regex: &Regex,
    text: &[u8],
    group: usize,
    out: &mut Expansion,
) -> Result {
    if group > regex.groups() {
        state.warn(format!("Warning: sub-expression {group} not present").as_bytes())?;
    } else if let Some(span) = state.patterns.matcher.group(group) {
        out.push(&text[span]);
    }
    Ok(())
}

/// Obeys `--warn-macro-sequence=pattern`.
pub(crate) fn watch_for_sequence(state: &mut State, pattern: &[u8]) -> Result {
    let syntax = Syntax {
        notation: state.flavor.patterns,
        encoding: state.patterns.locale,
    };
    let regex = Regex::new(pattern, syntax, &state.budget).map_err(|error| {
        let fault = match error {
            CompileError::Invalid(fault) => fault.to_owned(),
            CompileError::Memory => Exceeded::Memory.to_string(),
        };
        state.fatal(&message!(
            "--warn-macro-sequence: bad regular expression `",
            pattern,
            "': ",
            fault
        ))
    })?;
    state.patterns.sequence = Some(Rc::new(regex));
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
    while let Some(found) = search(state, regex, body, from, |_| name.to_vec())? {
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
