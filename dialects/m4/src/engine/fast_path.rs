//! The fast path: runs of tokens that lie whole in the window, in the usual syntax.
//!
//! Each loop goes by the class of the next byte, and leaves the input at the
//! first word that may name a macro, or token that it cannot settle.

use macrobox_kernel::bytes::Window;
use macrobox_kernel::bytes::scan::{find_close, find_near};
use macrobox_kernel::symbols::{Key, Symbols};
use macrobox_kernel::text::Collector;

use super::Engine;
use super::calls::Pending;
use crate::builtins::Primitive;
use crate::definition::Definition;
use crate::state::State;
use crate::syntax::{Class, Syntax};

/// Why the fast path has stopped.
pub(super) enum Stop {
    /// A word that may be a name.
    Word(Key),
    /// The call's last argument has ended, and its parenthesis is consumed.
    Close,
    /// A token that needs the general path.
    Token,
    /// The end of the window.
    Edge,
}

impl Engine<'_> {
    /// Outside any call: copies to the output what needs no action.
    #[inline(always)]
    pub(super) fn copy(&mut self) -> Stop {
        loop {
            let State {
                input,
                syntax,
                symbols,
                ..
            } = &self.state;
            let window = input.padded_window();
            let (length, stop) = plain_text(window, syntax, symbols);
            let string = match stop {
                Stop::Token if !self.state.writes_synclines() => {
                    simple_string(window.skip(length), syntax)
                }
                _ => None,
            };
            if length > 0 {
                self.pass(length);
            }
            let Some(length) = string else { return stop };
            self.state.input.advance(1);
            if length > 0 {
                self.pass(length);
            }
            self.state.input.advance(1);
        }
    }
}

/// Inside a call: collects text, strings and whole arguments.
#[inline(always)]
pub(super) fn collect(
    state: &mut State,
    collector: &mut Collector<Primitive>,
    call: &mut Pending,
) -> Stop {
    let State {
        input,
        syntax,
        symbols,
        ..
    } = &*state;
    let mut rest = input.padded_window();
    if rest.length() > state.longest_fast_window {
        return Stop::Token;
    }
    // How much of the window was left where the current argument began, if it began in it.
    let mut argument = None;
    let stop = loop {
        let Some(byte) = rest.first() else {
            break Stop::Edge;
        };
        let class = syntax.class(byte);
        if class == Class::Quote {
            let separate = call.parentheses == 0 && syntax.class(b',') == Class::Comma;
            let taken = collector.push_strings(rest, syntax.byte_quotes(), separate);
            if taken.end == rest.length() {
                break Stop::Token;
            } else if taken.argument < rest.length() {
                argument = Some(taken.argument);
            }
            rest = rest.skip(rest.length() - taken.end);
        } else if class.is_text() {
            let length = run_length(rest, syntax, Class::is_text);
            collector.push(rest.padded(), length);
            rest = rest.skip(length);
        } else if class == Class::Word {
            let length = match word(rest, symbols) {
                Ok(length) => length,
                Err(stop) => break stop,
            };
            collector.push(rest.padded(), length);
            rest = rest.skip(length);
        } else if class.may_delimit() || class == Class::CloseQuote {
            break Stop::Token;
        } else if call.parentheses > 0 || byte == b'(' {
            call.parentheses =
                call.parentheses + usize::from(byte == b'(') - usize::from(byte == b')');
            collector.push_byte(byte);
            rest = rest.skip(1);
        } else if byte == b')' {
            collector.end_argument();
            state.input.leave(rest.length() - 1);
            return Stop::Close;
        } else if let Some(spaces) = rest.skip(1).space_length() {
            collector.end_argument();
            argument = Some(rest.length() - 1);
            rest = rest.skip(1 + spaces);
        } else {
            break Stop::Token;
        }
    };
    let left = rest.length();
    if let Some(argument) = argument {
        state.input.leave(argument);
        call.argument_place = state.input_place();
    }
    state.input.leave(left);
    stop
}

/// Measures the text at the start of `window` that stands for itself outside a call.
#[inline(always)]
fn plain_text(window: Window, syntax: &Syntax, symbols: &Symbols<Definition>) -> (usize, Stop) {
    let mut rest = window;
    let stop = loop {
        rest = rest.skip(run_length(rest, syntax, Class::is_text_outside_calls));
        let Some(byte) = rest.first() else {
            break Stop::Edge;
        };
        let class = syntax.class(byte);
        let length = if class == Class::Word {
            match word(rest, symbols) {
                Ok(length) => length,
                Err(stop) => break stop,
            }
        } else if class == Class::LineComment
            && let Some(newline) = find_near(rest.padded(), rest.length(), b'\n')
        {
            newline + 1
        } else {
            break Stop::Token;
        };
        rest = rest.skip(length);
    };
    (window.length() - rest.length(), stop)
}

/// How many bytes at the start of `window` have a class that passes `test`.
#[inline(always)]
fn run_length(window: Window, syntax: &Syntax, test: impl Fn(Class) -> bool) -> usize {
    let text = window.text();
    text.iter()
        .position(|&byte| !test(syntax.class(byte)))
        .unwrap_or(text.len())
}

/// The length of the word that starts `window`, if that word is sure to name no macro.
#[inline(always)]
fn word(window: Window, symbols: &Symbols<Definition>) -> Result<usize, Stop> {
    let length = window.word_length().ok_or(Stop::Token)?;
    match symbols.likely_key(window.padded(), length) {
        Some(key) => Err(Stop::Word(key)),
        None => Ok(length),
    }
}

/// The length between the quotes of a string that starts `window` and ends in it.
#[inline(always)]
fn simple_string(window: Window, syntax: &Syntax) -> Option<usize> {
    if syntax.class(window.first()?) != Class::Quote {
        return None;
    }
    let (quotes, inside) = (syntax.byte_quotes(), window.skip(1));
    find_close(inside.padded(), quotes.open, quotes.close, &mut 1)
        .filter(|&length| length < inside.length())
}
