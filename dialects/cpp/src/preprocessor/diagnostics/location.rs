//! Choosing the position of a message, as GCC does. Most messages are placed at the token that was
//! lexed last.
//!
//! GCC places a message about a token from a system header at the macro call that the token came
//! from, and so on outwards until it reaches a name that the user wrote. Our tokens do not record
//! those calls. They are worked out when a message needs them, from the macro whose body holds the
//! token and that macro's latest call.

use macrobox_kernel::token::{Macros, RunPosition};

use crate::preprocessor::Preprocessor;
use crate::preprocessor::macros::MacroInfo;
use crate::token::{Callers, Classified, HeaderKind, SpelledIn, Token};

/// The most callers that are followed outwards. The latest calls of several macros can form a
/// cycle, and each step searches all bodies.
const MOST_CALLERS: usize = 32;

/// The recent positions from which GCC takes the places of messages and linemarkers.
#[derive(Default)]
pub struct Positions {
    /// Where the token lexed last is.
    pub last: RunPosition,
    pub synthesised: Option<LastSynthesised>,
    /// What `synthesised` was when `#__VA_OPT__(...)` last made a string.
    pub before_va_opt_string: Option<LastSynthesised>,
    /// Where `-Wtraditional` would have warned before the expander looked ahead for a `(`.
    pub before_lookahead: Option<RunPosition>,
    /// The position of the last token that was read as text, and not in a directive. Any expansion
    /// under way started there.
    pub origin: RunPosition,
    /// The last macro name that was read as text, `_Pragma` included. GCC treats that name as the
    /// outermost call for `__LINE__`, and for everything under `-ftrack-macro-expansion=0`.
    pub invocation: Token,
    /// Where the output goes on after a `_Pragma`: the first token of the latest line,
    /// not counting a token that was read by looking ahead.
    pub line_start: RunPosition,
}

/// The latest token that a built-in or `##` made. GCC counts such a token as lexed when it is made.
#[derive(Clone, Copy)]
pub struct LastSynthesised {
    token: Token,
    /// For a built-in, where its outermost call stands.
    site: Option<RunPosition>,
    /// [`Positions::last`] at the time. The token counts as lexed last until that changes.
    last: RunPosition,
}

impl Preprocessor<'_> {
    #[inline(always)]
    pub fn note_synthesised(&mut self, token: Token, site: Option<RunPosition>) {
        let last = self.position.last;
        self.position.synthesised = Some(LastSynthesised { token, site, last });
    }

    fn current_synthesised(&self) -> Option<LastSynthesised> {
        self.position
            .synthesised
            .filter(|synthesised| synthesised.last == self.position.last)
    }

    /// Where the token lexed last is spelled. GCC gives that position to the string that `#` makes.
    pub fn last_lexed(&self) -> (RunPosition, SpelledIn) {
        self.current_synthesised().map_or(
            (
                self.position.last,
                self.lines.spelled_in(self.position.last.line),
            ),
            |synthesised| (synthesised.token.position(), synthesised.token.spelled_in()),
        )
    }

    pub fn is_after_builtin(&self) -> bool {
        self.current_synthesised()
            .is_some_and(|synthesised| synthesised.site.is_some())
    }

    /// The position for the string of `#__VA_OPT__(...)`, which is that of the token lexed last.
    pub fn place_va_opt_string(&mut self) -> RunPosition {
        self.position.before_va_opt_string = self.current_synthesised();
        self.position
            .before_va_opt_string
            .and_then(|synthesised| synthesised.site)
            .unwrap_or(self.last_lexed().0)
    }

    /// The position for a message about the token lexed last, which most messages are.
    pub fn last_location(&self) -> RunPosition {
        self.builtin_location(self.current_synthesised())
            .unwrap_or(self.last_lexed().0)
    }

    pub fn builtin_location(&self, synthesised: Option<LastSynthesised>) -> Option<RunPosition> {
        Some(self.location_within(synthesised?.token, synthesised?.site?))
    }

    pub fn location_of(&self, token: Token) -> RunPosition {
        self.location_within(token, self.position.origin)
    }

    /// Where a message about `token` goes. `site` is where the outermost call stands, which is
    /// within an argument if one is being expanded.
    #[cold]
    pub fn location_within(&self, mut token: Token, site: RunPosition) -> RunPosition {
        if !self.config.tracks_expansion {
            return token.position();
        }
        for _ in 0..MOST_CALLERS {
            // A token from a built-in or `#` has the position of a name, so the name's file counts
            // first.
            match self.lines.spelled_in(token.line).or(token.spelled_in()) {
                Some(HeaderKind::User) => return token.position(),
                Some(_) if token.line == site.line => return token.position(),
                Some(_) if token.position() >= self.position.origin => break,
                _ => {}
            }
            let Some(name) = MacroInfo::caller_of(token, &self.macros) else {
                break;
            };
            token = name;
        }
        site
    }
}

impl Callers for MacroInfo {
    fn caller_of(token: Token, macros: &Macros<Self>) -> Option<Token> {
        let earlier = macros
            .compiled()
            .take_while(|(it, _)| it.details.line <= token.line);
        let calls = earlier.filter_map(|(it, mut body)| {
            body.any(|own| own.position() == token.position())
                .then_some(it.details.last_call)
        });
        // Predefined macros share one line, so several may match: take the latest call.
        calls
            .filter(|name| !name.is_end())
            .max_by_key(|name| name.position())
    }
}
