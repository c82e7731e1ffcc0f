//! The context stack, and the loop that replaces macro names.
//!
//! If a call's arguments hold macros, the call waits in a frame while the same loop reads each
//! argument as a context of its own. The resulting tokens are stored for the call instead of being
//! returned, so nested calls use no native stack.

use std::mem;

use super::arguments::Argument;
use super::macros::{Body, Span};
use super::{Event, MacroId, Macros, Padding, RunPosition, Shape, Token};
use crate::limits::{Exceeded, Limits};
use crate::observer::CallId;

/// Why a token is wanted from the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Text,
    /// To see whether a `(` follows a name.
    Lookahead,
    /// To collect a call's arguments. A token that still [starts a line](Token::starts_line) is
    /// then dropped, and ends its argument.
    Arguments,
}

/// What a built-in macro stands for.
pub enum Replacement {
    Token(Token),
    /// The built-in wrote lines of its own. This padding replaces the padding before its name.
    Nothing(Padding),
    /// The built-in's name stays in the text.
    Declined,
}

/// What is wrong with a call.
#[derive(Clone, Copy, Debug)]
pub enum CallError {
    /// The input ended inside the arguments. The name stays unreplaced, as after `ArgumentCount`.
    Unclosed,
    ArgumentCount {
        given: u32,
        wanted: u32,
    },
    /// No `(` follows a function-like macro's name. Like `NoVariableArgument` and `EmptyArgument`
    /// this is legal, and is reported only if [`TokenSource::is_pedantic`].
    NoArguments,
    NoVariableArgument,
    EmptyArgument(u32),
    /// A limit was met, and all expansion has been abandoned.
    Limit(Exceeded),
}

/// The dialect's side of expansion.
pub trait TokenSource {
    type Details;

    fn macros(&mut self) -> &mut Macros<Self::Details>;
    /// The next token of the input. At an end, every call gives [`Token::END`].
    fn read(&mut self, purpose: Purpose) -> Token;
    /// Takes back the token just read.
    fn unread(&mut self, token: Token);
    /// Calls [`Macros::compile`] for a macro that is about to be used.
    fn compile(&mut self, id: MacroId);
    /// Called when a macro's arguments did not lie within one context. Returns whether the source
    /// then wrote lines of its own, which use up the padding before the macro's name.
    fn gathered(&mut self) -> bool;
    /// Called when `name` has been replaced by the `tokens` from `start` on. The source may remove
    /// some of those.
    fn replaced(&mut self, name: Token, tokens: &mut Vec<Token>, start: usize);
    /// Computes a built-in macro, which may read its operands through `expander`. `site` is the
    /// position of the outermost call.
    fn builtin(
        &mut self,
        expander: &mut Expander,
        name: Token,
        id: MacroId,
        site: RunPosition,
    ) -> Replacement;
    /// Pastes `left` to the first of `rights`. Returns the resulting token, if the two spell one,
    /// and how many of `rights` were used, since the source may join several at once.
    fn paste(&mut self, left: Token, rights: impl Iterator<Item = Token>)
    -> Option<(Token, usize)>;
    /// Called when [`Self::paste`] gives no token. `site` is where the outermost call stands, or
    /// `None` within an optional group that becomes a string.
    fn paste_failed(&mut self, pair: [Token; 2], site: Option<RunPosition>);
    /// The string that `#` makes of `tokens`. `name` is the macro being replaced, or `None` if the
    /// string will [keep its own position](Token::keeps_own_position).
    fn stringify(&mut self, tokens: &[Token], name: Option<Token>) -> Token;
    /// Whether `f()` leaves out the variable argument of `f(...)`, or gives it empty.
    fn omits_sole_argument(&self) -> bool;
    fn is_pedantic(&self) -> bool;
    /// Chooses the position of a replacement. Clang uses that of the call's `)`: to do the same,
    /// return the position of the token read last. GCC uses that of the call's name: return `None`.
    fn end_of_call(&self) -> Option<RunPosition>;
    fn report_call(&mut self, name: Token, error: CallError);
    /// Tells the observer, if there is one, that `caller` begins a call.
    fn announce(&self, name: Token, id: MacroId, caller: CallId) -> CallId;
    /// Receives each step of an expansion. Only [`Expander::next_inspected`] calls this.
    fn inspect(&mut self, event: Event);
}

/// Tokens that are read before the source's: a replacement, or an argument being expanded.
pub(super) struct Context {
    pub unread: Span,
    /// The length of the token stack without this context.
    pub base: u32,
    /// The name that the context replaces, and keeps in the hide-set. The context of an argument
    /// has [`Token::END`], and is never read past.
    pub name: Token,
    /// The padding after the context's last token.
    pub tail: Padding,
    pub site: Site,
}

/// The position that a context's tokens are given in the output and in messages.
#[derive(Clone, Copy)]
pub(super) struct Site {
    /// The position of the outermost call.
    pub position: RunPosition,
    /// The tokens are a call's arguments as written in the file, so a token on a later line keeps
    /// its own line.
    pub is_written: bool,
    pub call: CallId,
}

/// A call whose name has been read, and whose replacement is not built yet.
pub(super) struct Call {
    pub name: Token,
    /// The padding before the call's replacement.
    pub lead: Padding,
    pub body: Body,
    pub site: Site,
    /// The site of the call's arguments.
    pub caller: Site,
    /// The lengths of the three stacks without this call.
    pub base: u32,
    pub first_argument: u32,
    pub first_expanded: u32,
    pub omits_variable: bool,
}

pub struct Expander {
    /// The tokens of all contexts, and copies of the arguments that did not lie within one context.
    pub(super) tokens: Vec<Token>,
    pub(super) contexts: Vec<Context>,
    pub(super) arguments: Vec<Argument>,
    /// The expanded arguments of all waiting calls.
    pub(super) expanded: Vec<Token>,
    /// Arguments on their way to `tokens`.
    pub(super) gathered: Vec<Token>,
    /// The calls that are waiting for an argument to be expanded. Each call's `body.needs` starts
    /// at that argument.
    waiting: Vec<Call>,
    /// The padding that has been passed since the last token.
    pub(super) padding: Padding,
    limits: Limits,
    /// Memory is counted again when this many tokens are held.
    recount_at: usize,
}

impl Expander {
    pub fn new(limits: &Limits) -> Self {
        Self {
            tokens: Vec::new(),
            contexts: Vec::new(),
            arguments: Vec::new(),
            expanded: Vec::new(),
            gathered: Vec::new(),
            waiting: Vec::new(),
            padding: Padding::NONE,
            limits: limits.clone(),
            recount_at: 0,
        }
    }

    /// The next token of the expanded input.
    #[inline]
    pub fn next(&mut self, source: &mut impl TokenSource) -> Token {
        self.next_token::<false>(source)
    }

    /// Like [`Self::next`], and tells the source of each step on the way.
    #[inline(never)]
    pub fn next_inspected(&mut self, source: &mut impl TokenSource) -> Token {
        self.next_token::<true>(source)
    }

    #[inline(always)]
    fn next_token<const INSPECTS: bool>(&mut self, source: &mut impl TokenSource) -> Token {
        // A built-in that reads an operand re-enters this loop, and must leave the calls that are
        // already waiting alone.
        let floor = self.waiting.len();
        loop {
            let mut token = self.take(source, Purpose::Text);
            let binding = source.macros().bindings[token.symbol.index()];
            let origin = INSPECTS.then(|| self.origin_of(token, binding, source.macros()));
            let replaced = match binding.definition {
                Some(id) if !token.is_painted() && !binding.hidden => {
                    self.replace_fast_path::<INSPECTS>(source, token, id)
                        || self.replace::<INSPECTS>(source, &mut token, id)
                }
                _ => {
                    token = token.painted(token.is_painted() | binding.hidden);
                    false
                }
            };
            if let Some(origin) = origin.filter(|_| !replaced && !token.is_end()) {
                origin.tell(source, token, self.waiting.len() <= floor);
            }
            if self.waiting.len() <= floor {
                if replaced {
                    continue;
                }
                return token;
            }
            if token.is_end() {
                self.finish_argument::<INSPECTS>(source, token.padding());
            } else if !replaced {
                self.expanded.push(token.keeping_own_position(false));
            }
            if self.waiting.len() > floor && !INSPECTS {
                self.pass_inert_tokens(source.macros());
            }
        }
    }

    /// The next token, even if it is a macro's name.
    #[inline]
    pub fn next_unexpanded(&mut self, source: &mut impl TokenSource) -> Token {
        self.take(source, Purpose::Text)
    }

    /// After [`Self::next`]: the tokens that follow in the same context, up to a macro's name.
    #[inline(always)]
    pub fn take_inert<D>(&mut self, macros: &Macros<D>) -> &[Token] {
        let Some(context) = self
            .contexts
            .last_mut()
            .filter(|_| self.padding == Padding::NONE)
        else {
            return &[];
        };
        let unread = &self.tokens[context.unread.range()];
        let run = &unread[..inert_length(unread, macros)];
        context.unread.start += run.len() as u32;
        run
    }

    /// The tokens that are left in the innermost context, unexpanded.
    pub fn rest_of_context(&self) -> &[Token] {
        (self.contexts.last()).map_or(&[], |context| &self.tokens[context.unread.range()])
    }

    /// Whether the last token came straight from the source, and the next one will.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.contexts.is_empty() && self.padding == Padding::NONE
    }

    pub fn is_replacing(&self) -> bool {
        !self.contexts.is_empty()
    }

    pub fn is_expanding_argument(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// The call whose replacement is being read.
    pub fn call(&self) -> CallId {
        self.contexts
            .last()
            .map(|context| context.site.call)
            .unwrap_or_default()
    }

    /// Drops all that is unread.
    pub fn reset<D>(&mut self, macros: &mut Macros<D>) {
        while !self.contexts.is_empty() {
            self.pop_context(macros);
        }
        self.tokens.clear();
        self.arguments.clear();
        self.expanded.clear();
        self.waiting.clear();
        self.padding = Padding::NONE;
    }

    #[inline(always)]
    pub(super) fn take(&mut self, source: &mut impl TokenSource, purpose: Purpose) -> Token {
        let token = loop {
            let Some(context) = self.contexts.last_mut() else {
                let token = source.read(purpose);
                if token.starts_line() && self.padding != Padding::NONE {
                    self.padding = Padding::END;
                }
                break token;
            };
            if !context.unread.is_empty() {
                let token = self.tokens[context.unread.start as usize];
                if token.pastes() {
                    self.paste_next(source);
                    continue;
                }
                context.unread.start += 1;
                break token;
            }
            if context.name.is_end() {
                break Token::END;
            }
            self.pop_context(source.macros());
        };
        token.after(mem::take(&mut self.padding))
    }

    #[inline(always)]
    pub(super) fn pop_context<D>(&mut self, macros: &mut Macros<D>) {
        let Some(context) = self.contexts.pop() else {
            return;
        };
        macros.bindings[context.name.symbol.index()].hidden = false;
        self.padding = self.padding.then(context.tail);
        self.tokens.truncate(context.base as usize);
    }

    /// Moves the run of tokens that name no macro into the argument being expanded.
    #[inline(always)]
    fn pass_inert_tokens<D>(&mut self, macros: &Macros<D>) {
        let Some(context) = self.contexts.last_mut() else {
            return;
        };
        let unread = &self.tokens[context.unread.range()];
        let run = &unread[..inert_length(unread, macros)];
        context.unread.start += run.len() as u32;
        if let Some((first, rest)) = run.split_first() {
            self.expanded
                .push(first.after(mem::take(&mut self.padding)));
            self.expanded.extend_from_slice(rest);
        }
    }

    /// The site of a token that was just taken.
    #[inline(always)]
    fn site_of(&self, token: Token) -> Site {
        match self.contexts.last().map(|context| context.site) {
            Some(site) if site.is_written => Site {
                position: site.position.max(token.position()),
                ..site
            },
            Some(site) => site,
            None => Site {
                position: token.position(),
                is_written: true,
                call: CallId::default(),
            },
        }
    }

    /// The site of the replacement, for a call that has just been read at `caller`.
    #[inline(always)]
    fn site_of_replacement(&self, source: &impl TokenSource, mut caller: Site) -> Site {
        if let Some(end) = source.end_of_call().filter(|_| caller.is_written) {
            let last =
                |context: &Context| self.tokens[context.unread.start as usize - 1].position();
            caller.position = caller.position.max(self.contexts.last().map_or(end, last));
        }
        caller
    }

    /// The fast path: replaces `name` if its body is compiled, and only has to be copied.
    #[inline(always)]
    fn replace_fast_path<const INSPECTS: bool>(
        &mut self,
        source: &mut impl TokenSource,
        name: Token,
        id: MacroId,
    ) -> bool {
        let Some(body) = source.macros()[id].plain else {
            return false;
        };
        let replaced = self.begin_call(source, name, id, self.site_of(name));
        if INSPECTS {
            self.tell_call(
                source,
                name,
                id,
                self.arguments.len(),
                self.contexts.is_empty(),
            );
        }
        match replaced.and_then(|site| self.substitute_fast_path(source, name, site, body)) {
            Err(limit) => self.abandon(source, name, limit),
            Ok(()) if INSPECTS => self.tell_replaced(source),
            Ok(()) => {}
        }
        true
    }

    /// Counts and announces a call, and returns the site of its replacement.
    #[inline(always)]
    fn begin_call(
        &self,
        source: &mut impl TokenSource,
        name: Token,
        id: MacroId,
        caller: Site,
    ) -> Result<Site, Exceeded> {
        let call = source.announce(name, id, caller.call);
        source.macros().steps.take()?;
        Ok(Site {
            position: caller.position,
            is_written: false,
            call,
        })
    }

    /// Starts to replace `name`. On `false`, `name` is the next token of the result.
    #[inline(never)]
    fn replace<const INSPECTS: bool>(
        &mut self,
        source: &mut impl TokenSource,
        name: &mut Token,
        id: MacroId,
    ) -> bool {
        let (mut caller, is_outermost) = (self.site_of(*name), self.contexts.is_empty());
        let (first_argument, mut lead) =
            (self.arguments.len() as u32, name.as_replaced().padding());
        let collected = match source.macros()[id].shape {
            Shape::Object => Some((self.tokens.len() as u32, false)),
            Shape::Function(signature) => {
                self.collect(source, *name, signature, &mut caller, &mut lead)
            }
            Shape::Builtin => return self.replace_builtin(source, name, id, caller),
        };
        let Some((base, omits_variable)) = collected else {
            return false;
        };
        let Some(body) = source.macros()[id].body.or_else(|| compiled(source, id)) else {
            return false;
        };
        let site =
            match self.begin_call(source, *name, id, self.site_of_replacement(source, caller)) {
                Ok(site) => site,
                Err(limit) => {
                    self.abandon(source, *name, limit);
                    return true;
                }
            };
        if INSPECTS {
            self.tell_call(source, *name, id, first_argument as usize, is_outermost);
        }
        let first_expanded = self.expanded.len() as u32;
        self.advance::<INSPECTS>(
            source,
            Call {
                name: *name,
                lead,
                body,
                site,
                caller,
                base,
                first_argument,
                first_expanded,
                omits_variable,
            },
        );
        true
    }

    #[inline(never)]
    fn replace_builtin(
        &mut self,
        source: &mut impl TokenSource,
        name: &mut Token,
        id: MacroId,
        caller: Site,
    ) -> bool {
        source.announce(*name, id, caller.call);
        let padding = name.as_replaced().padding();
        match source.builtin(self, *name, id, caller.position) {
            Replacement::Token(token) => {
                *name = token.with_padding(padding);
                self.padding = Padding::END;
                false
            }
            Replacement::Nothing(padding) => {
                self.padding = padding;
                true
            }
            Replacement::Declined => false,
        }
    }

    /// Starts on the call's next argument that holds a macro, or else substitutes.
    #[inline(always)]
    fn advance<const INSPECTS: bool>(&mut self, source: &mut impl TokenSource, mut call: Call) {
        while !call.body.needs.is_empty() {
            let macros = source.macros();
            let need = macros.needs[call.body.needs.start as usize];
            let argument = &mut self.arguments[(call.first_argument + need.parameter) as usize];
            let raw = &self.tokens[argument.raw.range()];
            if need.is_string {
                argument.string = self.expanded.len() as u32;
                self.expanded.push(source.stringify(raw, Some(call.name)));
                call.body.needs.start += 1;
                continue;
            }
            let inert = inert_length(raw, macros);
            if inert < raw.len() {
                if self.waiting.len() >= self.limits.depth {
                    return self.abandon(source, call.name, Exceeded::Depth);
                }
                argument.expanded = Some(Span::new(self.expanded.len(), 0));
                if inert == 0 {
                    self.padding = Padding::CANCEL;
                } else {
                    self.expanded.push(raw[0].with_padding(Padding::NONE));
                    self.expanded.extend_from_slice(&raw[1..inert]);
                }
                self.contexts.push(Context {
                    unread: Span {
                        start: argument.raw.start + inert as u32,
                        ..argument.raw
                    },
                    base: self.tokens.len() as u32,
                    name: Token::END,
                    tail: Padding::NONE,
                    site: call.caller,
                });
                self.waiting.push(call);
                return;
            }
            call.body.needs.start += 1;
        }
        if INSPECTS {
            self.tell_uses(source, &call);
        }
        match self.substitute(source, &call) {
            Err(limit) => self.abandon(source, call.name, limit),
            Ok(()) if INSPECTS => self.tell_replaced(source),
            Ok(()) => {}
        }
    }

    #[inline(never)]
    fn finish_argument<const INSPECTS: bool>(
        &mut self,
        source: &mut impl TokenSource,
        tail: Padding,
    ) {
        let Some(mut call) = self.waiting.pop() else {
            return;
        };
        self.contexts.pop();
        let index = source.macros().needs[call.body.needs.start as usize].parameter;
        call.body.needs.start += 1;
        let argument = &mut self.arguments[(call.first_argument + index) as usize];
        if let Some(expanded) = &mut argument.expanded {
            expanded.end = self.expanded.len() as u32;
        }
        argument.tail = tail;
        self.advance::<INSPECTS>(source, call);
    }

    /// Checks that `more` tokens fit within the memory limit, and within the 32 bits of an offset.
    #[inline(always)]
    pub(super) fn make_room<D>(&mut self, macros: &Macros<D>, more: usize) -> Result<(), Exceeded> {
        let held = self.tokens.len()
            + self.expanded.len()
            + self.arguments.len()
            + self.waiting.len()
            + more;
        if held >= self.recount_at {
            let stacks = size_of_val(&self.waiting[..])
                + size_of_val(&self.contexts[..])
                + size_of_val(&self.arguments[..]);
            if held > i32::MAX as usize
                || self
                    .limits
                    .budget
                    .check(held * size_of::<Token>() + stacks + macros.size())
                    .is_err()
            {
                return Err(Exceeded::Memory);
            }
            self.recount_at = held + held / 16;
        }
        Ok(())
    }

    #[cold]
    pub(super) fn abandon(&mut self, source: &mut impl TokenSource, name: Token, limit: Exceeded) {
        source.report_call(name, CallError::Limit(limit));
        self.reset(source.macros());
    }
}

/// How many tokens at the start of `tokens` name no macro, and can just be copied.
#[inline(always)]
fn inert_length<D>(tokens: &[Token], macros: &Macros<D>) -> usize {
    let is_live =
        |token: &Token| token.needs_general_path() || macros.definition(token.symbol).is_some();
    tokens.iter().position(is_live).unwrap_or(tokens.len())
}

#[cold]
fn compiled(source: &mut impl TokenSource, id: MacroId) -> Option<Body> {
    source.compile(id);
    source.macros()[id].body
}
