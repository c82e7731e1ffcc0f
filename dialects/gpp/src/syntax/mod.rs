//! The syntax of a mode: how calls, comments and strings are written.

pub(crate) mod charset;
mod comment;
mod mode;
mod sequence;
pub(crate) mod standard;

use std::ops::Range;

use charset::{Charset, Charsets, is_word, trim};
pub(crate) use comment::{Behaviour, Comment, Context, Shown};
pub(crate) use mode::{Mode, Starts};
pub(crate) use sequence::{Notation, Sequence, code};

/// How user macros, or meta-macros, are called.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct CallSyntax {
    pub(crate) start: Sequence,
    /// Ends a call that has no arguments.
    pub(crate) short_end: Sequence,
    pub(crate) argument_start: Sequence,
    pub(crate) separator: Sequence,
    pub(crate) long_end: Sequence,
    /// The *stacked* bytes, which open a nesting. Until a byte of `unstack` closes it, a separator
    /// or an end delimiter is plain text.
    pub(crate) stack: Charset,
    pub(crate) unstack: Charset,
}

impl CallSyntax {
    /// Takes the specifiers in the order of `-M`.
    pub(crate) fn new(specifiers: [Sequence; 7]) -> Self {
        let [
            start,
            short_end,
            argument_start,
            separator,
            long_end,
            stack,
            unstack,
        ] = specifiers;
        Self {
            start,
            short_end,
            argument_start,
            separator,
            long_end,
            stack: Charset::of(stack.codes().iter().copied()),
            unstack: Charset::of(unstack.codes().iter().copied()),
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Syntax {
    pub(crate) user: CallSyntax,
    pub(crate) meta: CallSyntax,
    /// What stands before the number of an argument.
    pub(crate) reference: Sequence,
    pub(crate) quote: Option<u8>,
    /// The comments and strings, oldest first. The newest is tried first.
    pub(crate) comments: Vec<Comment>,
    /// Whether white space that ends a call or a comment is left in the input.
    pub(crate) preserve_lf: bool,
    pub(crate) charsets: Charsets,
}

impl Syntax {
    /// Takes the specifiers in the order of `-U`.
    pub(crate) fn set_user(&mut self, specifiers: [Sequence; 8], quote: Option<u8>) {
        let [call @ .., reference] = specifiers;
        self.user = CallSyntax::new(call);
        self.reference = reference;
        self.quote = quote;
    }

    /// A span of `text` without the white space around it, if that leaves a name. The
    /// reference also takes a quoted word or byte, and leaves the quote character in the name.
    pub(crate) fn identifier<'a>(&self, text: &'a [u8], span: Range<usize>) -> Option<&'a [u8]> {
        let is_last = text.get(span.end).is_none_or(|&next| next == 0);
        let text = &text[span];
        let name = trim(text);
        let is_name = match name.strip_prefix(self.quote.as_slice()).unwrap_or(name) {
            // Only at the end of a text does the quote character protect nothing.
            [] => !name.is_empty() && is_last && text.ends_with(name),
            [_] if name.len() == 2 => true,
            word => word.iter().all(|&byte| is_word(byte)),
        };
        is_name.then_some(name)
    }

    /// Adds a comment or string. One with the same delimiters is replaced where it stands in the order.
    pub(crate) fn add_comment(&mut self, comment: Comment) -> Result<(), &'static str> {
        match (self.comments.iter_mut()).find(|old| old.start == comment.start) {
            Some(old) if old.end == comment.end => *old = comment,
            Some(_) => return Err("Conflicting comment/string delimiter specifications"),
            None => self.comments.push(comment),
        }
        Ok(())
    }

    pub(crate) fn remove_comment(&mut self, start: &Sequence) {
        self.comments.retain(|comment| comment.start != *start);
    }
}
