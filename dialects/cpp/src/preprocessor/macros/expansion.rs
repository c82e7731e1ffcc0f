//! cpp's implementation of the callbacks that the kernel's expander needs.

use macrobox_kernel::observer::{CallId, Observer};
use macrobox_kernel::token::{
    CallError, Event, Expander, MacroId, Macros, Purpose, Replacement, RunPosition, TokenSource,
};

use crate::config::features::Feature;
use crate::config::warnings::{Level, Warning};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::MacroInfo;
use crate::token::{Classified, Kind, Token};

impl TokenSource for Preprocessor<'_> {
    type Details = MacroInfo;

    #[inline(always)]
    fn macros(&mut self) -> &mut Macros<MacroInfo> {
        &mut self.macros
    }

    #[inline(never)]
    fn read(&mut self, purpose: Purpose) -> Token {
        if purpose == Purpose::Lookahead
            && self.lexing.pending.is_none()
            && self.diagnostics.warnings.is_on(Warning::Traditional)
        {
            self.position.before_lookahead = self.place_for(Level::Warning(Warning::Traditional));
        }
        match self.read_token(purpose) {
            token if purpose != Purpose::Text && token.kind() == Kind::Comment => {
                self.as_block_comment(token)
            }
            token => token,
        }
    }

    fn unread(&mut self, token: Token) {
        self.lexing.pending = Some(token);
    }

    #[inline(always)]
    fn gathered(&mut self) -> bool {
        let has_pragmas = !self.directive.due_pragmas.is_empty() && !self.mode.in_directive;
        if has_pragmas {
            self.print_pragmas();
        }
        has_pragmas
    }

    #[inline(always)]
    fn replaced(&mut self, name: Token, tokens: &mut Vec<Token>, start: usize) {
        if self.directive.drops_comments {
            drop_comments(tokens, start);
        }
        if let Some(id) = self.macros.definition(name.symbol) {
            let details = &mut self.macros[id].details;
            details.last_call = name;
            if details.spelled_in.is_none() {
                tokens[start..]
                    .iter_mut()
                    .for_each(|token| *token = token.made_for(name));
            }
        }
        if self.definitions.notes_uses {
            self.note_use(name.symbol);
        }
    }

    fn compile(&mut self, id: MacroId) {
        let tokens = self.body_tokens(id, false);
        // A body with a syntax error was refused when it was defined.
        let pieces = self.pieces(id, &tokens).unwrap_or_default();
        self.macros.compile(id, &tokens, &pieces);
    }

    fn builtin(
        &mut self,
        expander: &mut Expander,
        name: Token,
        id: MacroId,
        site: RunPosition,
    ) -> Replacement {
        self.run_builtin(expander, name, id, site)
    }

    fn paste(
        &mut self,
        left: Token,
        rights: impl Iterator<Item = Token>,
    ) -> Option<(Token, usize)> {
        self.paste_tokens(left, rights)
    }

    fn paste_failed(&mut self, pair: [Token; 2], site: Option<RunPosition>) {
        self.refuse_paste(pair, site);
    }

    fn stringify(&mut self, tokens: &[Token], name: Option<Token>) -> Token {
        self.make_string(tokens, name)
    }

    #[inline(always)]
    fn omits_sole_argument(&self) -> bool {
        !self.config.language.strict
    }

    #[inline(always)]
    fn is_pedantic(&self) -> bool {
        self.is_pedantic
    }

    #[inline(always)]
    fn end_of_call(&self) -> Option<RunPosition> {
        (self.config.language.has(Feature::CallsEndAtParenthesis)).then_some(self.position.last)
    }

    #[cold]
    fn report_call(&mut self, name: Token, error: CallError) {
        if matches!(error, CallError::Unclosed | CallError::ArgumentCount { .. })
            && !self.mode.in_directive
        {
            self.directive.due_pragmas.clear();
        }
        self.report_call_error(name, error);
    }

    fn inspect(&mut self, event: Event) {
        self.on_event(event);
    }

    #[inline(always)]
    fn announce(&self, name: Token, id: MacroId, caller: CallId) -> CallId {
        self.run.observer().map_or(caller, |observer| {
            self.enter_call(observer, name, id, caller)
        })
    }
}

#[cold]
fn drop_comments(tokens: &mut Vec<Token>, start: usize) {
    let replacement = tokens.split_off(start).into_iter();
    tokens.extend(replacement.filter(|token| token.kind() != Kind::Comment));
}

impl Preprocessor<'_> {
    #[inline(never)]
    fn enter_call(&self, observer: &Observer, name: Token, id: MacroId, caller: CallId) -> CallId {
        observer.focus(caller);
        let defined = self.file_place(self.macros[id].details.line);
        let called = self.file_place(name.line);
        observer.enter(name.symbol, self.spelling(name), called, defined)
    }

    /// Tells `observer` that `call` writes what comes next, or else the file itself at `line`.
    #[inline]
    pub fn credit(&self, observer: &Observer, call: CallId, line: u32) {
        observer.focus(call);
        if call == CallId::default() {
            observer.copying(|| self.file_place(line));
        }
    }

    /// Tells the observer that no call is responsible for what comes next, such as a message.
    #[inline]
    pub fn leave_calls(&self) {
        if let Some(observer) = self.run.observer() {
            observer.focus(CallId::default());
        }
    }
}
