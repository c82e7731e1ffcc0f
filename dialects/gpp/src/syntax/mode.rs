//! A syntax, compiled into tables that say what each byte can begin.
//!
//! A mode never changes. Definitions and the mode stack share it, and `#mode`
//! makes a new one.

use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

use macrobox_kernel::limits::{Budget, Charge};

use super::charset::{Charset, is_word};
use super::sequence::first_bytes;
use super::{CallSyntax, Comment, Syntax};

/// The bits of [`Mode::starts`].
pub(crate) struct Starts;

impl Starts {
    pub(crate) const COMMENT: u8 = 1;
    pub(crate) const META: u8 = 2;
    /// The start sequence of a user macro.
    pub(crate) const USER: u8 = 4;
    /// The name of a user macro whose start sequence is empty.
    pub(crate) const NAME: u8 = 8;
    pub(crate) const REFERENCE: u8 = 16;
    /// The quote character, or NUL: bytes that are dropped.
    pub(crate) const DROPPED: u8 = 32;
}

pub(crate) struct Mode {
    syntax: Syntax,
    pub(crate) starts: [u8; 256],
    /// The bytes that may matter in the search for the end of an argument.
    pub(crate) user_stops: [bool; 256],
    pub(crate) meta_stops: [bool; 256],
    /// The mode that a `#mode` call is read in, once it is needed. `None` in such a mode itself.
    for_mode_calls: Option<OnceCell<Rc<Mode>>>,
    budget: Budget,
    _charge: Charge,
}

impl Deref for Mode {
    type Target = Syntax;

    #[inline(always)]
    fn deref(&self) -> &Syntax {
        &self.syntax
    }
}

impl Mode {
    pub(crate) fn new(syntax: Syntax, budget: &Budget) -> Rc<Self> {
        Self::compile(syntax, Some(OnceCell::new()), budget)
    }

    fn compile(
        syntax: Syntax,
        for_mode_calls: Option<OnceCell<Rc<Mode>>>,
        budget: &Budget,
    ) -> Rc<Self> {
        let comments = comment_starts(&syntax);
        let dropped = Charset::of(syntax.quote.into_iter().chain([0]));
        let size = size_of::<Self>() + syntax.comments.len() * size_of::<Comment>();
        Rc::new(Self {
            user_stops: argument_stops(&syntax, &syntax.user, comments | dropped),
            meta_stops: argument_stops(&syntax, &syntax.meta, comments | dropped),
            starts: starts(&syntax, comments, dropped),
            syntax,
            for_mode_calls,
            budget: budget.clone(),
            _charge: budget.charge(size),
        })
    }

    /// The mode that a `#mode` call is read in, unless that is this very mode.
    pub(crate) fn for_mode_calls(&self) -> Option<&Rc<Self>> {
        Some(self.for_mode_calls.as_ref()?.get_or_init(|| {
            let mut syntax = self.syntax.clone();
            syntax.add_c_strings();
            Self::compile(syntax, None, &self.budget)
        }))
    }

    /// The mode that a `#mode` call is read in.
    pub(crate) fn with_c_strings(self: &Rc<Self>) -> Rc<Self> {
        self.for_mode_calls().unwrap_or(self).clone()
    }
}

/// The bytes that a comment or string can begin with.
fn comment_starts(syntax: &Syntax) -> Charset {
    (syntax.comments.iter()).fold(Charset::default(), |all, comment| {
        match first_bytes(comment.start.split_context().1, &syntax.charsets) {
            (bytes, false) => all | bytes,
            (_, true) => !Charset::default(),
        }
    })
}

fn starts(syntax: &Syntax, comments: Charset, dropped: Charset) -> [u8; 256] {
    let first = |codes| first_bytes(codes, &syntax.charsets);
    let (meta, has_bare_meta) = first(syntax.meta.start.split_context().1);
    let (user, has_bare_user) = first(syntax.user.start.split_context().1);
    let (reference, has_bare_reference) = first(syntax.reference.codes());
    // Where a start sequence can match nothing, the construct begins with what follows it.
    let of_words =
        (u8::from(has_bare_meta) * Starts::META) | (u8::from(has_bare_user) * Starts::NAME);
    let mut table = std::array::from_fn(|byte| u8::from(is_word(byte as u8)) * of_words);
    let quote = Charset::of(syntax.quote.filter(|_| has_bare_user));
    let digits = if has_bare_reference {
        Charset::DIGITS
    } else {
        Charset::default()
    };
    for (bytes, bit) in [
        (comments, Starts::COMMENT),
        (meta, Starts::META),
        (user, Starts::USER),
        (quote, Starts::NAME),
        (reference | digits, Starts::REFERENCE),
        (dropped, Starts::DROPPED),
    ] {
        bytes
            .bytes()
            .for_each(|byte| table[usize::from(byte)] |= bit);
    }
    table
}

/// The bytes at which the search for the end of an argument must stop, among them those that
/// `hide` a delimiter. Words are passed over whole, so no byte of a word is a stop.
fn argument_stops(syntax: &Syntax, call: &CallSyntax, hide: Charset) -> [bool; 256] {
    let mut stops = hide | call.stack | call.unstack;
    for delimiter in [&call.separator, &call.long_end] {
        stops = match first_bytes(delimiter.codes(), &syntax.charsets) {
            (bytes, false) => stops | bytes,
            (_, true) => !Charset::default(),
        };
    }
    let mut table = [false; 256];
    (stops & !Charset::WORD)
        .bytes()
        .for_each(|byte| table[usize::from(byte)] = true);
    table
}
