//! `#define`: a body is text without its comments, with a slot wherever a parameter stood.

use std::rc::Rc;

use macrobox_kernel::limits::Charge;
use macrobox_kernel::message;
use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{MacroId, Macros, RunPosition, Shape};

use super::pieces::{self, Piece, Quote};
use crate::config::Comments;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::MacroInfo;
use crate::token::Token;

pub struct Definition {
    /// `None` for an object-like macro.
    pub(super) parameters: Option<Vec<Symbol>>,
    body: Body,
    _charge: Charge,
}

#[derive(Default, PartialEq, Eq)]
struct Body {
    text: Vec<u8>,
    slots: Vec<Slot>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Slot {
    at: usize,
    parameter: u32,
    /// An odd number of `"` come before the slot, escaped or not.
    is_in_string: bool,
}

/// Reads what follows the name in a `#define`.
pub fn read_definition(cpp: &mut Preprocessor, name: Token) -> Option<MacroId> {
    let first = cpp.definitions.bodies.parameters.len();
    let is_function = cpp.lexer.rest_after_splices().starts_with(b"(");
    let is_sound = !is_function || read_parameters(cpp, first);
    let range = first..cpp.definitions.bodies.parameters.len();
    cpp.definitions.bodies.set_in_scope(range.clone(), true);
    let body = read_body(cpp, !range.is_empty());
    cpp.definitions.bodies.set_in_scope(range, false);
    let parameters = cpp.definitions.bodies.parameters.split_off(first);
    let size = body.text.len() + size_of_val(&body.slots[..]) + size_of_val(&parameters[..]);
    let definition = Definition {
        parameters: is_function.then_some(parameters),
        body,
        _charge: cpp.run.budget().charge(size),
    };
    let details = MacroInfo {
        line: cpp.directive.line.min(name.line),
        spelled_in: cpp.lexing.spelled_in,
        is_unused: cpp.diagnostics.warnings.is_on(Warning::UnusedMacros) && cpp.in_main_file(),
        traditional: Some(Rc::new(definition)),
        ..MacroInfo::default()
    };
    // A traditional macro is stored as a built-in with no function, so that the token expander
    // leaves it alone.
    is_sound.then(|| cpp.macros.add(Shape::Builtin, details))
}

/// Adds the parameters to the stored ones from `first` on, and returns whether the list is sound.
fn read_parameters(cpp: &mut Preprocessor, first: usize) -> bool {
    let mut last = Piece::Mark(b'(');
    cpp.lexer.skip(1);
    let problem = loop {
        let (piece, length) = pieces::cut(cpp.lexer.rest(), &mut None);
        match (last, piece) {
            (_, Piece::Blank) => cpp.lexer.skip(length),
            (_, Piece::Comment) => _ = cpp.lexer.take_comment(),
            (Piece::Mark(_), Piece::Name) | (Piece::Name, Piece::Mark(b',')) => {
                if piece == Piece::Name {
                    let name = cpp.macros.intern_prefix(cpp.lexer.rest(), length);
                    cpp.definitions.bodies.parameters.push(name);
                }
                cpp.lexer.skip(length);
                last = piece;
            }
            (Piece::Name | Piece::Mark(b'('), Piece::Mark(b')')) => {
                cpp.lexer.skip(length);
                let Some(name) = cpp
                    .definitions
                    .bodies
                    .repeated(first..cpp.definitions.bodies.parameters.len())
                else {
                    return true;
                };
                let name = cpp.macros.spelling(name);
                break message!("the parameter \"", name, "\" is named twice");
            }
            _ => break message!("traditional parameters are names with commas between"),
        }
    };
    let position = RunPosition {
        line: cpp.directive.line,
        column: 0,
    };
    cpp.check_lexer();
    cpp.report(Level::Error, position, problem);
    false
}

fn read_body(cpp: &mut Preprocessor, has_parameters: bool) -> Body {
    let keeps_comments = cpp.config.comments == Comments::KeepInMacros;
    let (mut body, mut quote) = (Body::default(), None);
    loop {
        let is_leading = body.text.is_empty() && body.slots.is_empty();
        let is_kept_comment = keeps_comments && cpp.lexer.rest().starts_with(b"/*");
        let rest = match is_leading && !is_kept_comment {
            true => cpp.lexer.rest(),
            false => cpp.lexer.rest_after_splices(),
        };
        let (piece, length) = pieces::cut(rest, &mut quote);
        let parameter = (piece == Piece::Name && has_parameters)
            .then(|| cpp.macros.intern_prefix(rest, length))
            .and_then(|name| cpp.definitions.bodies.parameter(name));
        match (piece, parameter) {
            (Piece::Newline, _) => break,
            (Piece::Comment, _) => {
                let comment = cpp.lexer.take_comment();
                if keeps_comments {
                    pieces::append_comment(&mut body.text, &comment);
                }
                continue;
            }
            (Piece::Blank, _) if is_leading => {}
            (_, Some(parameter)) => body.add_slot(parameter),
            (_, None) => body.text.extend_from_slice(&rest[..length]),
        }
        cpp.lexer.skip(length);
    }
    let floor = body.slots.last().map_or(0, |slot| slot.at);
    while body.text.len() > floor && body.text.pop_if(|byte| pieces::is_space(*byte)).is_some() {}
    body
}

impl Body {
    fn add_slot(&mut self, parameter: u32) {
        let last = self.slots.last();
        let since = &self.text[last.map_or(0, |slot| slot.at)..];
        let has_turned = memchr::memchr_iter(b'"', since).count() % 2 == 1;
        self.slots.push(Slot {
            at: self.text.len(),
            parameter,
            is_in_string: last.is_some_and(|slot| slot.is_in_string) != has_turned,
        });
    }

    /// Appends the text, and has `fill` append something for each slot.
    #[inline(always)]
    fn write(&self, out: &mut Vec<u8>, mut fill: impl FnMut(Slot, &mut Vec<u8>)) {
        let mut from = 0;
        for &slot in &self.slots {
            out.extend_from_slice(&self.text[from..slot.at]);
            fill(slot, out);
            from = slot.at;
        }
        out.extend_from_slice(&self.text[from..]);
    }

    /// The body with one space for each run of white space outside quotes.
    fn squeezed(&self) -> Body {
        let (mut squeezed, mut from, mut quote) = (Body::default(), 0, None);
        for slot in &self.slots {
            squeeze(&self.text[from..slot.at], &mut quote, &mut squeezed.text);
            squeezed.add_slot(slot.parameter);
            from = slot.at;
        }
        squeeze(&self.text[from..], &mut quote, &mut squeezed.text);
        squeezed
    }
}

/// Appends `text` with its white space squeezed. In GCC's comparison of bodies, a backslash does
/// not escape a quote.
fn squeeze(text: &[u8], quote: &mut Quote, out: &mut Vec<u8>) {
    for run in text.chunk_by(|&left, &right| pieces::is_blank(&[left, right])) {
        match (run[0], *quote) {
            (byte, None) if pieces::is_space(byte) => {
                out.push(b' ');
                continue;
            }
            (byte @ (b'"' | b'\''), None) => *quote = Some(byte),
            (byte, Some(close)) if byte == close => *quote = None,
            _ => {}
        }
        out.extend_from_slice(run);
    }
}

impl Definition {
    /// Whether redefining one macro as the other changes nothing.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.parameters == other.parameters
            && (self.body == other.body || self.body.squeezed() == other.body.squeezed())
    }

    /// What follows the name when `-dD` and its kin print the definition. GCC stops at a NUL.
    pub fn spell(&self, macros: &Macros<MacroInfo>) -> Vec<u8> {
        let names = self.parameters.iter().flatten();
        let names: Vec<_> = names.map(|&name| macros.spelling(name)).collect();
        let mut text = match self.parameters {
            Some(_) => message!("(", names.join(&b','), ") "),
            None => message!(" "),
        };
        self.body.write(&mut text, |slot, text| {
            text.extend_from_slice(names[slot.parameter as usize]);
        });
        text.truncate(memchr::memchr(0, &text).unwrap_or(text.len()));
        text
    }

    /// An upper bound of the length that [`Self::replace`] appends.
    pub(super) fn longest_replacement<'a>(&self, argument: impl Fn(usize) -> &'a [u8]) -> usize {
        let slots = self.body.slots.iter();
        slots.fold(self.body.text.len(), |length, slot| {
            let argument = argument(slot.parameter as usize).len();
            length.saturating_add(argument << u8::from(slot.is_in_string))
        })
    }

    /// Appends the replacement for a call.
    pub(super) fn replace<'a>(&self, out: &mut Vec<u8>, argument: impl Fn(usize) -> &'a [u8]) {
        self.body.write(out, |slot, out| {
            match (argument(slot.parameter as usize), slot.is_in_string) {
                (argument, true) => append_escaped(out, argument),
                (argument, false) => out.extend_from_slice(argument),
            }
        });
    }
}

/// Escapes each `"`, and each backslash in a string. As in GCC, a `"` that starts the
/// argument or follows any backslash neither opens a string nor closes one.
fn append_escaped(out: &mut Vec<u8>, argument: &[u8]) {
    let (mut is_in_string, mut previous) = (false, b'\\');
    for &byte in argument {
        is_in_string ^= byte == b'"' && previous != b'\\';
        if byte == b'"' || byte == b'\\' && is_in_string {
            out.push(b'\\');
        }
        out.push(byte);
        previous = byte;
    }
}
