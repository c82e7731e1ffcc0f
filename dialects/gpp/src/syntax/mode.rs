//! A syntax, compiled into tables that say what each byte can begin.
//!
//! A mode never changes. Definitions and the mode stack share it, and `#mode`
//! makes a new one.

use std::ops::Deref;
use std::rc::Rc;

use macrobox_kernel::limits::{Budget, Charge};

use super::charset::is_word;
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
        let starts = starts(&syntax);
        let comments = syntax.comments.len() * size_of::<Comment>();
        Rc::new(Self {
            user_stops: argument_stops(&syntax, &syntax.user, &starts),
            meta_stops: argument_stops(&syntax, &syntax.meta, &starts),
            starts,
            syntax,
            budget: budget.clone(),
            _charge: budget.charge(size_of::<Self>() + comments),
        })
    }

    /// The mode that a `#mode` call is read in.
    pub(crate) fn with_c_strings(&self) -> Rc<Self> {
        let mut syntax = self.syntax.clone();
        syntax.add_c_strings();
        Self::new(syntax, &self.budget)
    }
}

fn starts(syntax: &Syntax) -> [u8; 256] {
    let mut table = [0; 256];
    // If `codes` can match nothing, any byte that may `follow` it begins the construct.
    let mut mark = |codes: &[u8], bit: u8, follow: &dyn Fn(u8) -> bool, follower_bit: u8| {
        if first_bytes(codes, &syntax.charsets, |byte| {
            table[usize::from(byte)] |= bit
        }) {
            for byte in (0..=u8::MAX).filter(|&byte| follow(byte)) {
                table[usize::from(byte)] |= follower_bit;
            }
        }
    };
    for comment in &syntax.comments {
        let (_, codes) = comment.start.split_context();
        mark(codes, Starts::COMMENT, &|_| true, Starts::COMMENT);
    }
    let [(_, meta), (_, user)] = [&syntax.meta, &syntax.user].map(|it| it.start.split_context());
    mark(meta, Starts::META, &is_word, Starts::META);
    let begins_name = |byte| is_word(byte) || Some(byte) == syntax.quote;
    mark(user, Starts::USER, &begins_name, Starts::NAME);
    let digit = |byte: u8| byte.is_ascii_digit();
    let reference = syntax.reference.codes();
    mark(reference, Starts::REFERENCE, &digit, Starts::REFERENCE);
    for byte in syntax.quote.into_iter().chain([0]) {
        table[usize::from(byte)] |= Starts::DROPPED;
    }
    table
}

/// The bytes at which the search for the end of an argument must stop. Words are passed over
/// whole, so no byte of a word is a stop.
fn argument_stops(syntax: &Syntax, call: &CallSyntax, starts: &[u8; 256]) -> [bool; 256] {
    let mut stops = [false; 256];
    for delimiter in [&call.separator, &call.long_end] {
        if first_bytes(delimiter.codes(), &syntax.charsets, |byte| {
            stops[usize::from(byte)] = true;
        }) {
            stops.fill(true);
        }
    }
    for (byte, stop) in (0..=u8::MAX).zip(&mut stops) {
        let balances = call.stack.contains(byte) || call.unstack.contains(byte);
        let hides = starts[usize::from(byte)] & (Starts::COMMENT | Starts::DROPPED) != 0;
        *stop = (*stop || balances || hides) && !is_word(byte);
    }
    stops
}
