//! The arguments of all open calls, on one stack of bytes.
//!
//! Calls nest, so their arguments do too: collecting is appending, and ending
//! a call is truncating. An ordinary argument is just the bytes between two
//! *bounds*. What else an argument can be or hold is rare, and is kept on a
//! stack of *extras*, which most calls never look at.

use std::marker::PhantomData;

use super::arguments::{Arguments, Spelled};
use super::list::ListRef;
use super::trim;
use crate::bytes::{PADDING, append_few, append_prefix};

pub(super) enum Extra<T> {
    /// The argument is this token, and any text that follows it is dropped.
    Token(T),
    /// A list that stands at this offset of the bytes, inside quotes.
    Embedded(usize, ListRef),
    /// A list whose items are whole arguments, which come before this argument.
    Splice(ListRef),
}

/// Collects arguments; `T` is what a dialect can pass in place of text.
pub struct Collector<T> {
    /// The text of all arguments. It starts with padding, so that any argument can be copied
    /// backwards by blocks.
    pub(super) bytes: Vec<u8>,
    /// For each call, where it starts and then where each argument ends.
    pub(super) bounds: Vec<usize>,
    /// The extras, each with the index of the bound at which its argument starts.
    pub(super) extras: Vec<(usize, Extra<T>)>,
    #[cfg(target_arch = "x86_64")]
    pub(super) avx2: Option<crate::bytes::simd::Avx2>,
}

/// One call's part of a [`Collector`].
#[derive(Clone, Copy)]
pub struct OpenCall<T> {
    pub(super) first_bound: usize,
    first_extra: u32,
    /// Which of the call's extras is its splice, counting from 1. Zero is none.
    pub(super) splice: u32,
    listed_size: usize,
    token: PhantomData<T>,
}

impl<T> OpenCall<T> {
    #[inline(always)]
    pub(super) fn first_extra(&self) -> usize {
        self.first_extra as usize
    }

    /// The bytes that the lists among the call's arguments would take if they were copied.
    #[inline(always)]
    pub fn listed_size(&self) -> usize {
        self.listed_size
    }
}

impl<T> Default for Collector<T> {
    fn default() -> Self {
        Self {
            bytes: PADDING.to_vec(),
            bounds: Vec::new(),
            extras: Vec::new(),
            #[cfg(target_arch = "x86_64")]
            avx2: crate::bytes::simd::Avx2::detect(),
        }
    }
}

impl<T: Copy> Collector<T> {
    /// The bytes of memory that the arguments take, without the lists that they share.
    #[inline]
    pub fn size(&self) -> usize {
        self.bytes.len() + size_of_val(&*self.bounds) + size_of_val(&*self.extras)
    }

    /// Frees each buffer's spare room, if that is over `most_spare` bytes.
    pub fn trim(&mut self, most_spare: usize) {
        trim(&mut self.bytes, most_spare);
        trim(&mut self.bounds, most_spare);
        trim(&mut self.extras, most_spare);
    }

    #[inline(always)]
    pub fn open(&mut self) -> OpenCall<T> {
        let first_bound = self.bounds.len();
        self.bounds.push(self.bytes.len());
        OpenCall {
            first_bound,
            first_extra: self.extras.len() as u32,
            splice: 0,
            listed_size: 0,
            token: PhantomData,
        }
    }

    /// Adds the first `length` bytes of `source` to the current argument.
    #[inline(always)]
    pub fn push(&mut self, source: &[u8], length: usize) {
        append_prefix(&mut self.bytes, source, length);
    }

    /// Like [`Self::push`], for a few bytes that were just worked out and need never be in memory.
    #[inline(always)]
    pub fn push_few(&mut self, source: [u8; 8], length: usize) {
        append_few(&mut self.bytes, source, length);
    }

    #[inline(always)]
    pub fn push_byte(&mut self, byte: u8) {
        self.bytes.push(byte);
    }

    /// The bytes of the call's arguments so far, run together.
    #[inline]
    pub fn collected(&self, call: &OpenCall<T>) -> &[u8] {
        &self.bytes[self.bounds[call.first_bound]..]
    }

    /// How many arguments the innermost call has, if they are plain and no other has begun.
    #[inline(always)]
    pub fn plain_count(&self, call: &OpenCall<T>) -> Option<usize> {
        let is_between = self.extras.len() == call.first_extra()
            && self.bounds.last() == Some(&self.bytes.len());
        is_between.then(|| self.bounds.len() - call.first_bound - 1)
    }

    /// If the innermost call's arguments are all plain: their bounds, and the bytes that those
    /// index.
    #[inline(always)]
    pub fn all_plain(&self, call: &OpenCall<T>) -> Option<(&[usize], &[u8])> {
        let bounds = self.bounds.get(call.first_bound..)?;
        (self.extras.len() == call.first_extra()).then_some((bounds, &self.bytes))
    }

    fn push_extra(&mut self, extra: Extra<T>) {
        self.extras.push((self.bounds.len() - 1, extra));
    }

    /// The last extra of the current argument.
    fn last_extra(&self) -> Option<&Extra<T>> {
        let (bound, extra) = self.extras.last()?;
        (bound + 1 == self.bounds.len()).then_some(extra)
    }

    fn has_text(&self) -> bool {
        self.bounds.last() != Some(&self.bytes.len())
            || matches!(self.last_extra(), Some(Extra::Embedded(..)))
    }

    /// Adds a list that stands inside quotes to the current argument.
    pub fn embed(&mut self, call: &mut OpenCall<T>, list: ListRef) {
        call.listed_size += list.size();
        self.push_extra(Extra::Embedded(self.bytes.len(), list));
    }

    /// Makes the current argument a token, unless it already has text.
    pub fn push_token(&mut self, token: T) {
        if !self.has_text() {
            if let Some(Extra::Token(_)) = self.last_extra() {
                self.extras.pop();
            }
            self.push_extra(Extra::Token(token));
        }
    }

    /// Whether a list can be spliced in here. A call takes one splice, and only where no argument
    /// has begun.
    pub fn takes_splice(&self, call: &OpenCall<T>) -> bool {
        call.splice == 0 && self.last_extra().is_none() && !self.has_text()
    }

    /// Adds whole arguments in place of the current one.
    pub fn push_splice(&mut self, call: &mut OpenCall<T>, list: ListRef) {
        call.listed_size += list.size();
        self.push_extra(Extra::Splice(list));
        call.splice = self.extras.len() as u32 - call.first_extra;
    }

    /// The call's splice, and how many arguments come before it.
    #[inline]
    pub(super) fn splice(&self, call: &OpenCall<T>) -> Option<(usize, &ListRef)> {
        match &self.extras[call.first_extra() + call.splice.checked_sub(1)? as usize] {
            (bound, Extra::Splice(list)) => Some((bound - call.first_bound, list)),
            _ => None,
        }
    }

    #[cold]
    pub(super) fn splice_length(&self, call: &OpenCall<T>) -> usize {
        self.splice(call).map_or(0, |(_, list)| list.count())
    }

    /// Ends the current argument, which is one of the innermost call.
    #[inline(always)]
    pub fn end_argument(&mut self) {
        self.bounds.push(self.bytes.len());
    }

    /// The arguments of the innermost call, which can take no more. `spelled` holds the text of the
    /// arguments that have embedded lists, if it is asked for.
    #[inline(always)]
    pub fn arguments<'a>(
        &'a self,
        call: &'a OpenCall<T>,
        spelled: &'a Spelled,
    ) -> Arguments<'a, T> {
        Arguments::new(self, call, spelled)
    }

    #[inline(always)]
    pub fn close(&mut self, call: &OpenCall<T>) {
        if let Some(&start) = self.bounds.get(call.first_bound) {
            self.bytes.truncate(start);
            self.bounds.truncate(call.first_bound);
        }
        if self.extras.len() > call.first_extra() {
            self.drop_extras(call);
        }
    }

    /// Forgets the innermost call, and leaves its text to the argument around it.
    pub fn dissolve(&mut self, call: &OpenCall<T>) {
        self.bounds.truncate(call.first_bound);
    }

    #[cold]
    #[inline(never)]
    fn drop_extras(&mut self, call: &OpenCall<T>) {
        self.extras.truncate(call.first_extra());
    }
}
