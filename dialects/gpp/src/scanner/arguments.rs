//! Finding the arguments of calls. Nothing is evaluated or copied here.

use std::ops::Range;

use macrobox_kernel::limits::Exceeded;

use macrobox_kernel::bytes::scan::length_before_set;

use super::cursor::{Cursor, Scanned, fault};
use super::memo::{DEEP, End, SHORTEST};
use crate::syntax::{CallSyntax, Context, Mode};

const UNCLOSED: &str = "this is never closed";

/// The arguments of a meta-macro, which has at most two.
#[derive(Default)]
pub(crate) struct MetaArguments {
    /// The first argument. If it is written as a call, this is the name, and the parameters
    /// are in the findings.
    pub(crate) first: Option<Range<usize>>,
    pub(crate) second: Option<Range<usize>>,
    /// The second argument, even if it is so blank that it does not count as one.
    pub(crate) tail: Range<usize>,
    /// For `#define`, the second argument without its comments.
    /// A fault in a comment is reported only after the name has been checked.
    pub(crate) body: Option<Scanned<Vec<u8>>>,
    /// Where the call of the meta-macro ends.
    pub(crate) end: usize,
}

/// What ends an argument. The positions are those after the delimiter.
enum Delimiter {
    Separator(usize),
    End(usize),
    /// The text ends before any delimiter. The position is that of the outermost nesting that is
    /// still open.
    Missing(Option<usize>),
}

/// Whose arguments are searched for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Searched {
    UserMacro,
    /// The call that shows a macro's parameters in its definition.
    Pattern,
    MetaMacro,
}

/// How to find the end of an argument.
#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub(super) searched: Searched,
    pub(super) call: &'a CallSyntax,
    pub(super) stops: &'a [bool; 256],
    /// Whether a separator ends the argument.
    pub(super) separated: bool,
}

impl<'a> Search<'a> {
    #[inline(always)]
    pub(super) fn of_user_call(mode: &'a Mode, searched: Searched) -> Self {
        Self {
            searched,
            call: &mode.user,
            stops: &mode.user_stops,
            separated: true,
        }
    }

    #[inline(always)]
    fn context(self) -> Context {
        match self.searched {
            Searched::UserMacro => Context::Argument,
            Searched::Pattern | Searched::MetaMacro => Context::Meta,
        }
    }
}

impl Cursor<'_> {
    /// Where the arguments of the user macro whose name ends at `at` would begin, and
    /// where it would end without any. The reference looks for both, whatever the name.
    #[inline(always)]
    pub(super) fn after_name(&mut self, at: usize) -> (Option<usize>, Option<usize>) {
        let call = &self.mode.user;
        let first = self.matches(call.argument_start.codes(), at);
        (first, self.closes(&call.short_end, at))
    }

    /// Pushes the arguments of the user macro whose name ends at `at`, and returns where the call
    /// ends. An argument list that is never closed is plain text, and not an error.
    #[inline(always)]
    pub(super) fn user_arguments(
        &mut self,
        at: usize,
        searched: Searched,
    ) -> Scanned<Option<usize>> {
        let (first, short_end) = self.after_name(at);
        if let Some(first) = first {
            if let Some(end) = self.closed_list(first, searched)? {
                return Ok(Some(end));
            }
            if first > at && searched == Searched::UserMacro {
                self.findings.unclosed_call = Some(at);
            }
        }
        Ok(short_end)
    }

    fn closed_list(&mut self, at: usize, searched: Searched) -> Scanned<Option<usize>> {
        let earlier = self.findings.arguments.len();
        let end = match self.memo.has_unclosed_list.get() {
            false => {
                self.argument_list(at, Search::of_user_call(self.mode, searched), |_, _| None)?
            }
            true => self.memoized_argument_list(at, searched)?,
        };
        match end {
            End::Closed(end) => Ok(Some(end)),
            End::Missing(end) => {
                self.findings.arguments.truncate(earlier);
                if end - at >= SHORTEST {
                    self.memo.has_unclosed_list.set(true);
                }
                Ok(None)
            }
        }
    }

    /// Pushes the arguments of the list at `at`. At each position outside any nesting,
    /// `known_unclosed` is called. If the list is known never to close from there, it returns where
    /// the text ends.
    #[inline(always)]
    pub(super) fn argument_list(
        &mut self,
        mut at: usize,
        search: Search,
        mut known_unclosed: impl FnMut(&mut Self, usize) -> Option<usize>,
    ) -> Scanned<End> {
        loop {
            let (end, delimiter) = self.argument_end(at, search, &mut known_unclosed)?;
            self.findings.arguments.push(at..end);
            match delimiter {
                Delimiter::Separator(_)
                    if self.findings.arguments.len() > self.findings.most_arguments =>
                {
                    return fault(Exceeded::Memory.message(), None);
                }
                Delimiter::Separator(next) if next > at => at = next,
                // An empty separator would match at this position for ever.
                Delimiter::Separator(_) => return fault("too many macro parameters", None),
                Delimiter::End(end) => return Ok(End::Closed(end)),
                Delimiter::Missing(_) => return Ok(End::Missing(end)),
            }
        }
    }

    #[inline(always)]
    fn argument_end(
        &mut self,
        mut at: usize,
        search: Search,
        mut known_unclosed: impl FnMut(&mut Self, usize) -> Option<usize>,
    ) -> Scanned<(usize, Delimiter)> {
        let call = search.call;
        let (mut depth, mut outermost) = (0usize, 0);
        loop {
            if depth == 0
                && let Some(end) = known_unclosed(self, at)
            {
                return Ok((end, Delimiter::Missing(None)));
            }
            at = self.next_stop(at, search)?;
            let byte = self.peek(at);
            if call.stack.contains(byte) {
                outermost = if depth == 0 { at } else { outermost };
                if depth == DEEP {
                    match self.nesting_end(at, search)? {
                        End::Closed(end) => at = end,
                        End::Missing(end) => return Ok((end, Delimiter::Missing(Some(outermost)))),
                    }
                    continue;
                }
                depth += 1;
            }
            // The end of the text can stand in for the newline that ends a call, but only for a
            // meta-macro.
            if depth == 0 && (byte != 0 || search.searched == Searched::MetaMacro) {
                if search.separated
                    && let Some(next) = self.matches(call.separator.codes(), at)
                {
                    return Ok((at, Delimiter::Separator(next)));
                }
                if let Some(end) = self.closes(&call.long_end, at) {
                    return Ok((at, Delimiter::End(end)));
                }
            }
            if byte == 0 {
                return Ok((at, Delimiter::Missing((depth > 0).then_some(outermost))));
            }
            depth = depth.saturating_sub(usize::from(call.unstack.contains(byte)));
            at += 1;
        }
    }

    /// The next byte that may matter to `search`, and is neither quoted nor in a comment.
    #[inline(always)]
    pub(super) fn next_stop(&mut self, mut at: usize, search: Search) -> Scanned<usize> {
        loop {
            at += length_before_set(&self.text[at..], search.stops);
            if Some(self.peek(at)) != self.mode.quote {
                break;
            }
            at = self.past_quoted(at + 1);
        }
        // The reference takes a quote character just after a comment for plain text.
        while self.may_start_comment(at)
            && self.peek(at) != 0
            && let Some(comment) = self.comment(at, search.context())?
        {
            at = comment.end;
        }
        Ok(at)
    }

    /// The arguments of the meta-macro whose name is at `name`, if it is called.
    /// One that `defines` a macro may show it as a call, for its first argument.
    pub(super) fn meta_arguments(
        &mut self,
        name: Range<usize>,
        defines: bool,
    ) -> Scanned<Option<MetaArguments>> {
        let call = &self.mode.meta;
        let mut found = MetaArguments::default();
        let Some(start) = self.matches(call.argument_start.codes(), name.end) else {
            let end = self.closes(&call.short_end, name.end);
            return Ok(end.map(|end| MetaArguments { end, ..found }));
        };
        let mut search = Search {
            searched: Searched::MetaMacro,
            call,
            stops: &self.mode.meta_stops,
            separated: true,
        };
        let unfinished = |message, open: Option<usize>| {
            fault(message, Some((open.unwrap_or(name.start), UNCLOSED)))
        };
        let (first, delimiter) = self.first_argument(start, search, defines)?;
        found.first = Some(first);
        search.separated = false;
        found.end = match delimiter {
            Delimiter::End(end) => end,
            Delimiter::Missing(open) => return unfinished("unfinished macro argument", open),
            Delimiter::Separator(second) => match self.argument_end(second, search, |_, _| None)? {
                (_, Delimiter::Missing(open)) => return unfinished("unfinished macro", open),
                (second_end, Delimiter::End(end) | Delimiter::Separator(end)) => {
                    found.tail = second..second_end;
                    found.second = Some(second..second_end);
                    end
                }
            },
        };
        self.drop_blank_arguments(&mut found)?;
        Ok(Some(found))
    }

    /// A meta-macro's first argument. In a definition it may be a call, and the span is then the
    /// name. If it only starts like a call, that start does not count as a stacked byte.
    fn first_argument(
        &mut self,
        start: usize,
        search: Search,
        defines: bool,
    ) -> Scanned<(Range<usize>, Delimiter)> {
        let (mode, mut at) = (self.mode, start);
        if defines && let Some(name) = self.opens(&mode.user.start, start) {
            at = self.name_end(name);
            if let Some(end) = self.user_arguments(at, Searched::Pattern)? {
                return Ok((name..at, self.delimiter_after_pattern(end)?));
            }
        }
        let (end, delimiter) = self.argument_end(at, search, |_, _| None)?;
        Ok((start..end, delimiter))
    }

    fn delimiter_after_pattern(&mut self, at: usize) -> Scanned<Delimiter> {
        let call = &self.mode.meta;
        if let Some(next) = self.matches(call.separator.codes(), at) {
            return Ok(Delimiter::Separator(next));
        }
        match self.closes(&call.long_end, at) {
            Some(end) => Ok(Delimiter::End(end)),
            None => fault(
                "#define/#defeval requires an identifier or a single macro call",
                None,
            ),
        }
    }

    /// White space that only separates, as in `#ifdef x `, makes no last argument.
    fn drop_blank_arguments(&mut self, found: &mut MetaArguments) -> Scanned<()> {
        let call = &self.mode.meta;
        for (argument, before) in [
            (&mut found.second, &call.separator),
            (&mut found.first, &call.argument_start),
        ] {
            match argument.clone() {
                Some(span) if !(before.is_white() && self.is_blank(span.clone())?) => break,
                _ => *argument = None,
            }
        }
        Ok(())
    }
}
