//! Finding the macro that calls itself, once a limit has been met.
//!
//! A call in m4 is over before its result is read, so no stack shows a recursion. The cycle is
//! looked for in the definitions instead, from the macro that met the limit and from those that
//! the unread results name.

use std::collections::{HashSet, VecDeque};

use macrobox_kernel::symbols::Symbol;

use memchr::memmem;

use crate::definition::Definition;
use crate::state::State;

/// In a large library, nearly every macro names itself by some longer way that is never taken.
const LONGEST_CYCLE: usize = 4;
/// These bound the work.
const MOST_SUSPECTS: usize = 50;
const MOST_MACROS: usize = 200;
const LONGEST_TEXT: usize = 16 << 10;

impl State<'_> {
    /// The names on a cycle of calls that the macro `name` is likely to be part of, or to come from.
    pub(super) fn cycle_near(&mut self, name: &[u8]) -> Option<Vec<Vec<u8>>> {
        self.activations.suspend(&mut self.input);
        if self.input.ends_at_held() {
            self.activations.write_out(&mut self.input);
        }
        let unread = self
            .input
            .expansions()
            .take(MOST_SUSPECTS)
            .flat_map(|text| self.calls_in(text));
        let mut suspects = self
            .symbols
            .find(name)
            .into_iter()
            .chain(unread)
            .chain(self.activations.taken())
            .take(MOST_SUSPECTS);
        let cycle = suspects.find_map(|symbol| self.cycle_through(symbol))?;
        Some(
            cycle
                .iter()
                .map(|&symbol| self.symbols.name(symbol).to_vec())
                .collect(),
        )
    }

    /// The shortest way from the body of `start` back to `start`.
    fn cycle_through(&self, start: Symbol) -> Option<Vec<Symbol>> {
        let (mut ways, mut seen) = (VecDeque::from([vec![start]]), HashSet::new());
        while let Some(way) = ways.pop_front() {
            let Some(Definition::Text(body)) = self.symbols.definition(*way.last()?) else {
                continue;
            };
            let itself = memmem::find(body.text(), b"$0(").and(way.last().copied());
            for callee in itself.into_iter().chain(self.calls_in(body.text())) {
                let longer = || [&way[..], &[callee]].concat();
                if callee == start {
                    return Some(longer());
                } else if way.len() < LONGEST_CYCLE
                    && seen.len() < MOST_MACROS
                    && seen.insert(callee)
                {
                    ways.push_back(longer());
                }
            }
        }
        None
    }

    /// The macros that `text` names. A quoted name that opens a list, as in `ifdef(`name'`, is no call.
    fn calls_in<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Symbol> + 'a {
        let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let (text, [open, close], mut end) = (
            &text[..text.len().min(LONGEST_TEXT)],
            self.syntax.quotes(),
            0,
        );
        text.chunk_by(move |a, b| is_in_word(a) == is_in_word(b))
            .filter_map(move |word| {
                let before = &text[..end];
                end += word.len();
                let is_operand = before
                    .strip_suffix(open)
                    .is_some_and(|it| it.ends_with(b"("))
                    && text[end..].starts_with(close);
                let symbol = self.symbols.find(word).filter(|_| !is_operand)?;
                matches!(self.symbols.definition(symbol)?, Definition::Text(_)).then_some(symbol)
            })
    }
}
