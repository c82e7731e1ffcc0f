//! Finds the next construct in a text.
//!
//! At each position the candidates are, in order: a comment or string, a
//! meta-macro, a user macro, an argument reference and the quote character.
//! Anything else is plain, and a plain word is passed over whole. The mode's
//! table rules out most positions by their byte alone.

mod arguments;
mod comments;
mod cursor;
mod memo;

use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::symbols::Symbol;

use crate::definition::{Macro, Meanings, Names, UserMeaning};
use crate::meta::{Form, Meta};
use crate::syntax::charset::{is_word, trim};
use crate::syntax::{Context, Sequence, Starts};
pub(crate) use arguments::MetaArguments;
use arguments::Searched;
pub(crate) use comments::Delimited;
pub(crate) use cursor::{Cursor, Fault, Findings, Scanned};
pub(crate) use memo::Memo;

/// What follows a run of plain text.
pub(crate) enum Construct {
    /// The end of the text.
    End,
    /// More of the file must be read before the next construct can be recognised.
    Undecided,
    Comment(Delimited),
    Meta(Symbol, &'static Meta, Box<MetaArguments>),
    /// Another construct, or plain text, that began like a call of `#mode`. By then gpp 2.27 has
    /// entered the mode in which `#mode` is read, and it stays in that mode.
    UncalledMode(Option<Box<Construct>>),
    /// A user macro. Its arguments are in the findings.
    Call(Symbol, Rc<Macro>),
    /// An argument of the macro whose body this is, by name or by number.
    Argument(usize),
    /// `defined(name)`, and whether it is.
    Defined(bool),
    /// A byte that is dropped. What follows it, up to the construct's end, is plain.
    Quote,
    Fault(Box<Fault>),
}

/// A construct, and where it ends.
type Found = Scanned<Option<(Construct, usize)>>;

pub(crate) struct Scanner<'a> {
    pub(crate) cursor: Cursor<'a>,
    pub(crate) names: &'a Names,
    /// The macro whose arguments the text can refer to.
    pub(crate) scope: Option<&'a Macro>,
    /// Whether the text is in a branch that a conditional does not take.
    pub(crate) is_dead: bool,
    pub(crate) ending: Ending,
}

/// What the end of the text is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// The end of an argument, a string or a body.
    Part,
    File,
    /// The text goes on, in a part of its file that is still unread.
    Unread,
}

impl<'a> Scanner<'a> {
    /// The first construct from `from` on, and its span.
    #[inline(always)]
    pub(crate) fn next(&mut self, from: usize) -> (Construct, Range<usize>) {
        let text = self.cursor.text;
        let mut at = from;
        loop {
            at += self.plain_length(&text[at..]);
            let Some(&byte) = text.get(at) else {
                return self.end(from);
            };
            if !(at > from && is_word(byte) && is_word(text[at - 1])) {
                let (seen, suspects) = (self.cursor.seen, self.cursor.findings.suspects.len());
                let found = self.construct(at, self.starts(byte));
                if self.ending == Ending::Unread && self.cursor.seen > text.len() {
                    self.cursor.seen = seen;
                    self.cursor.findings.suspects.truncate(suspects);
                    return (Construct::Undecided, at..at);
                }
                match found {
                    Ok(Some((construct, end))) => return (construct, at..end),
                    Err(fault) => return (Construct::Fault(fault), at..at),
                    Ok(None) => {}
                }
            }
            at += 1;
        }
    }

    #[inline(always)]
    fn starts(&self, byte: u8) -> u8 {
        self.cursor.mode.starts[usize::from(byte)] & self.names.initials[usize::from(byte)]
    }

    /// The number of bytes at the start of `text` that cannot begin a construct.
    #[inline(always)]
    fn plain_length(&self, text: &[u8]) -> usize {
        let mut length = 0;
        for block in text.as_chunks::<8>().0 {
            for (index, &byte) in block.iter().enumerate() {
                if self.starts(byte) != 0 {
                    return length + index;
                }
            }
            length += block.len();
        }
        let rest = text[length..].iter();
        length + rest.take_while(|&&byte| self.starts(byte) == 0).count()
    }

    /// The construct at the end of the text. If more of the file is unread, the last word may
    /// continue there, so that word is left until the rest has been read.
    #[inline(always)]
    fn end(&mut self, from: usize) -> (Construct, Range<usize>) {
        let text = self.cursor.text;
        let (construct, at) = match self.ending {
            Ending::Part => (Construct::End, text.len()),
            // A start sequence that is only a context check matches even here.
            Ending::File => match self.cursor.comment(text.len(), Context::Outside) {
                Ok(_) => (Construct::End, text.len()),
                Err(fault) => (Construct::Fault(fault), text.len()),
            },
            Ending::Unread => {
                let word = text[from..].iter().rev().take_while(|&&byte| is_word(byte));
                (Construct::Undecided, text.len() - word.count())
            }
        };
        (construct, at..at)
    }

    #[inline(always)]
    fn construct(&mut self, at: usize, starts: u8) -> Found {
        if starts & Starts::COMMENT != 0
            && let Some(context) = self.cursor.context
            && let Some(comment) = self.cursor.comment(at, context)?
        {
            let end = comment.end;
            return Ok(Some((Construct::Comment(comment), end)));
        }
        if starts & Starts::META != 0
            && let Some(found) = self.meta_call(at)?
        {
            return Ok(Some(found));
        }
        self.other_construct(at, starts)
    }

    /// The construct at `at`, of those that are neither a comment nor a meta-macro.
    #[inline(always)]
    fn other_construct(&mut self, at: usize, starts: u8) -> Found {
        if starts & (Starts::USER | Starts::NAME) != 0
            && let Some(found) = self.user_call(at)?
        {
            return Ok(Some(found));
        }
        if starts & Starts::REFERENCE != 0
            && let Some(found) = self.reference(at)
        {
            return Ok(Some(found));
        }
        Ok(
            (starts & Starts::DROPPED != 0).then(|| match self.cursor.peek(at) {
                0 => (Construct::Quote, at + 1),
                _ => (Construct::Quote, self.cursor.quoted_end(at)),
            }),
        )
    }

    #[inline(always)]
    fn find(&self, name: &Range<usize>) -> Option<(Symbol, &'a Meanings)> {
        (self.names).find(&self.cursor.buffer[name.start..], name.len())
    }

    #[inline(always)]
    fn meta_call(&mut self, at: usize) -> Found {
        let mode = self.cursor.mode;
        if let Some(name) = self.cursor.name(&mode.meta.start, at)
            && let Some((symbol, meanings)) = self.find(&name)
            && let Some(meta) = meanings.meta
        {
            if let Some(arguments) = self.meta_arguments(meta, name)? {
                let end = arguments.end;
                return Ok(Some((Construct::Meta(symbol, meta, arguments), end)));
            }
            if meta.form == Form::CStrings {
                return self.uncalled_mode(at);
            }
        }
        Ok(None)
    }

    #[cold]
    fn uncalled_mode(&mut self, at: usize) -> Found {
        let starts = self.starts(self.cursor.text[at]);
        let (construct, end) = self.other_construct(at, starts)?.unzip();
        let end = end.unwrap_or_else(|| self.cursor.word_end(at).max(at + 1));
        Ok(Some((
            Construct::UncalledMode(construct.map(Box::new)),
            end,
        )))
    }

    #[inline(never)]
    fn meta_arguments(
        &mut self,
        meta: &Meta,
        name: Range<usize>,
    ) -> Scanned<Option<Box<MetaArguments>>> {
        let arguments = if meta.form == Form::CStrings {
            let mut cursor = Cursor {
                mode: (self.cursor.mode.for_mode_calls()).map_or(self.cursor.mode, |mode| mode),
                findings: self.cursor.findings,
                ..self.cursor
            };
            let arguments = cursor.meta_arguments(name, false);
            self.cursor.seen = cursor.seen;
            arguments
        } else {
            (self.cursor).meta_arguments(name, meta.form != Form::Plain)
        };
        let Some(mut arguments) = arguments? else {
            return Ok(None);
        };
        if meta.form == Form::Define
            && !self.is_dead
            && let (Some(name), Some(body)) = (arguments.first.clone(), arguments.second.clone())
            && (self.cursor.mode.identifier(self.cursor.text, name)).is_some()
        {
            arguments.body = Some(self.cursor.without_comments(body));
        }
        Ok(Some(Box::new(arguments)))
    }

    #[inline(always)]
    fn user_call(&mut self, at: usize) -> Found {
        let call = &self.cursor.mode.user;
        let Some(name) = self.cursor.name(&call.start, at) else {
            return Ok(None);
        };
        let Some((symbol, meanings)) = self.find(&name) else {
            return self.no_call(at, name);
        };
        if let Some(index) = self.scope.and_then(|scope| scope.parameter_index(symbol))
            && let Some(end) = self.cursor.closes(&call.short_end, name.end)
        {
            return Ok(Some((Construct::Argument(index), end)));
        }
        match &meanings.user {
            UserMeaning::Undefined => self.no_call(at, name),
            UserMeaning::Defined => self.defined(name.end),
            UserMeaning::Macro(definition) => {
                let end = self.cursor.user_arguments(name.end, Searched::UserMacro)?;
                // A call with an empty name may have no length, and would then be found for ever.
                let end = end.filter(|&end| end > at);
                Ok(end.map(|end| (Construct::Call(symbol, definition.clone()), end)))
            }
        }
    }

    /// Looks ahead past a name that is not a user macro, as gpp 2.27 does. The look-ahead changes
    /// the line number of a meta-macro of the same name, whose call can begin after a start
    /// sequence.
    #[inline(always)]
    fn no_call(&mut self, at: usize, name: Range<usize>) -> Found {
        if name.start > at {
            self.cursor.after_name(name.end);
        }
        Ok(None)
    }

    /// `defined(name)`. With any other number of arguments, `defined` is a plain word.
    #[inline(never)]
    fn defined(&mut self, name_end: usize) -> Found {
        let earlier = self.cursor.findings.arguments.len();
        let end = self.cursor.user_arguments(name_end, Searched::UserMacro)?;
        let arguments = self.cursor.findings.arguments.drain(earlier..);
        let (Some(end), [name]) = (end, arguments.as_slice()) else {
            return Ok(None);
        };
        let is_defined = self.names.is_defined(trim(&self.cursor.text[name.clone()]));
        Ok(Some((Construct::Defined(is_defined), end)))
    }

    #[inline(always)]
    fn reference(&mut self, at: usize) -> Option<(Construct, usize)> {
        self.scope?;
        let mode = self.cursor.mode;
        let end = self.cursor.matches(mode.reference.codes(), at)?;
        match self.cursor.peek(end) {
            digit @ b'1'..=b'9' => Some((Construct::Argument(usize::from(digit - b'1')), end + 1)),
            _ => None,
        }
    }
}

impl Cursor<'_> {
    /// The span of each name that follows a meta-macro's start sequence which begins in `span`.
    pub(crate) fn meta_names(&mut self, span: Range<usize>) -> Vec<Range<usize>> {
        let (mode, text) = (self.mode, self.text);
        let may_start = |&at: &usize| {
            mode.starts[usize::from(text[at])] & Starts::META != 0 && !is_word(text[at])
        };
        (span
            .filter(may_start)
            .filter_map(|at| self.name(&mode.meta.start, at)))
        .collect()
    }

    /// The name in a call that begins at `at` with `start`. After a start sequence it
    /// may be empty, for `-D` can define that name.
    #[inline(always)]
    fn name(&mut self, start: &Sequence, at: usize) -> Option<Range<usize>> {
        let name = self.opens(start, at)?;
        let end = self.name_end(name);
        (end > at).then_some(name..end)
    }
}
