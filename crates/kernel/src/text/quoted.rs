//! Collecting quoted arguments, which is most of what a macro library is made of.
//!
//! One loop takes a string, the comma and the white space after it, the next
//! string, and so on. It stops at anything else, and before a string that the
//! window does not hold whole. With AVX2, a string is copied as it is scanned.

use super::collector::Collector;
use crate::bytes::Window;
use crate::bytes::append_prefix;
use crate::bytes::scan::{ByteQuotes, find_close, is_space};

/// How far [`Collector::push_strings`] got, as the length of the window that was left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strings {
    /// What was left where it stopped.
    pub end: usize,
    /// What was left just after the last comma; the whole window if there was none.
    pub argument: usize,
}

impl<T: Copy> Collector<T> {
    /// Takes the strings that start `window`, whose first byte is the open quote.
    /// If commas `separate`, one after a string ends the argument.
    #[inline(always)]
    pub fn push_strings(&mut self, window: Window, quotes: ByteQuotes, separate: bool) -> Strings {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = self.avx2 {
            return avx2.run(
                #[inline(always)]
                move || {
                    self.push_each(
                        window,
                        quotes.open,
                        separate,
                        #[inline(always)]
                        |text, out| avx2.copy_string(text, quotes, out),
                    )
                },
            );
        }
        self.push_strings_portably(window, quotes, separate)
    }

    #[inline(never)]
    fn push_strings_portably(
        &mut self,
        window: Window,
        quotes: ByteQuotes,
        separate: bool,
    ) -> Strings {
        self.push_each(window, quotes.open, separate, |text, out| {
            let length = find_close(text.text(), quotes.open, quotes.close, &mut 1)?;
            append_prefix(out, text.padded(), length);
            Some(length)
        })
    }

    /// Takes strings and commas in turn. `copy` appends the inside of one string and tells its
    /// length, if it ends.
    #[inline(always)]
    fn push_each(
        &mut self,
        mut rest: Window,
        open: u8,
        separate: bool,
        copy: impl Fn(Window, &mut Vec<u8>) -> Option<usize>,
    ) -> Strings {
        let mut argument = rest.length();
        while rest.first() == Some(open)
            && let Some(length) = copy(rest.skip(1), &mut self.bytes)
        {
            rest = rest.skip(length + 2);
            if separate
                && rest.first() == Some(b',')
                && let Some(spaces) = leading_spaces(rest.skip(1), open)
            {
                self.bounds.push(self.bytes.len());
                argument = rest.length() - 1;
                rest = rest.skip(1 + spaces);
            }
        }
        Strings {
            end: rest.length(),
            argument,
        }
    }
}

/// The white space that starts `text`. One space before a quote is tested for first, since a branch
/// that is predicted is quicker than waiting for a count.
#[inline(always)]
fn leading_spaces(text: Window, open: u8) -> Option<usize> {
    match text.get(1) {
        Some(second) if second == open && text.first().is_some_and(is_space) => Some(1),
        _ => text.space_length(),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// What `push_strings` must give: how far it gets, the bytes, and the ends of arguments.
    fn by_bytes(text: &[u8], quotes: ByteQuotes, separate: bool) -> (Strings, Vec<u8>, Vec<usize>) {
        let Collector {
            mut bytes,
            mut bounds,
            ..
        } = Collector::<()>::default();
        let (mut rest, mut argument) = (text, text.len());
        while let Some(inside) = rest.strip_prefix(&[quotes.open]) {
            let mut depth = 1;
            let Some(length) = inside.iter().position(|&byte| {
                depth += if byte == quotes.close {
                    -1
                } else {
                    i32::from(byte == quotes.open)
                };
                depth == 0
            }) else {
                break;
            };
            bytes.extend(&inside[..length]);
            rest = &inside[length + 1..];
            if let Some(next) = rest.strip_prefix(b",").filter(|_| separate)
                && !next.trim_ascii_start().is_empty()
            {
                bounds.push(bytes.len());
                (argument, rest) = (next.len(), next.trim_ascii_start());
            }
        }
        let end = rest.len();
        (Strings { end, argument }, bytes, bounds)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 5000, ..ProptestConfig::default() })]

        #[test]
        fn both_loops_agree_with_reading_a_byte_at_a_time(
            text in r"\[(a{0,40}|\]|\[|\],\[|\], \[|\[{0,40}|\]{0,40}|,| {0,20}){0,12}",
            slack in r"[\[\], ]{32}",
            close in prop::sample::select(&b"]]]["[..]),
            separate: bool,
        ) {
            let padded = text + &slack;
            let (window, quotes) = (Window::new(padded.as_bytes()), ByteQuotes { open: b'[', close });
            let expected = by_bytes(window.text(), quotes, separate);
            let mut collector = Collector::<()>::default();
            let strings = collector.push_strings(window, quotes, separate);
            prop_assert_eq!(&(strings, collector.bytes, collector.bounds), &expected);
            let mut collector = Collector::<()>::default();
            let strings = collector.push_strings_portably(window, quotes, separate);
            prop_assert_eq!(&(strings, collector.bytes, collector.bounds), &expected);
        }
    }
}
