//! Where a message about a token is placed, and which token counts as lexed last.
//!
//! A token that the user did not write is blamed on the call that it came from, and so on
//! until a name that the user did write. Tokens carry no such history. It is found when
//! a message needs it, from the macro whose body holds the token and that macro's last call.

use macrobox_kernel::token::{Macros, Spot};

use crate::preprocessor::Reader;
use crate::preprocessor::macros::Details;
use crate::token::{Classified, HeaderKind, Home, Token};

/// Last calls can form a ring, and each step searches all bodies.
const MOST_CALLERS: usize = 32;

/// The built-in or the paste that was made last. GCC counts it as lexed then.
#[derive(Clone, Copy)]
pub struct Aside {
    token: Token,
    /// For a built-in, where its outermost call stands.
    site: Option<Spot>,
    /// It stays the last token until another than this one is lexed.
    last: Spot,
}

impl Reader<'_> {
    #[inline(always)]
    pub fn set_aside(&mut self, token: Token, site: Option<Spot>) {
        let last = self.last;
        self.aside = Some(Aside { token, site, last });
    }

    fn current_aside(&self) -> Option<Aside> {
        self.aside.filter(|aside| aside.last == self.last)
    }

    /// Where the token lexed last is spelled, and with it the string that `#` makes.
    pub fn last_lexed(&self) -> (Spot, Home) {
        self.current_aside().map_or(
            (self.last, self.printer.lines.home(self.last.line)),
            |aside| (aside.token.spot(), aside.token.home()),
        )
    }

    pub fn is_after_builtin(&self) -> bool {
        self.current_aside()
            .is_some_and(|aside| aside.site.is_some())
    }

    /// Where the string of an optional group stands, which is where the token lexed last does.
    pub fn place_loose_string(&mut self) -> Spot {
        self.before_loose = self.current_aside();
        self.before_loose
            .and_then(|aside| aside.site)
            .unwrap_or(self.last_lexed().0)
    }

    /// Where most messages are placed.
    pub fn blame_last(&self) -> Spot {
        self.blame_builtin(self.current_aside())
            .unwrap_or(self.last_lexed().0)
    }

    pub fn blame_builtin(&self, aside: Option<Aside>) -> Option<Spot> {
        Some(self.blame_within(aside?.token, aside?.site?))
    }

    pub fn blame(&self, token: Token) -> Spot {
        self.blame_within(token, self.origin)
    }

    /// `site` is where the outermost call stands, within an argument if one is being expanded.
    #[cold]
    pub fn blame_within(&self, mut token: Token, site: Spot) -> Spot {
        if !self.config.tracks_expansion {
            return token.spot();
        }
        for _ in 0..MOST_CALLERS {
            // What a built-in or `#` makes has the place of a name, whatever its own home.
            match self.printer.lines.home(token.line).or(token.home()) {
                Some(HeaderKind::User) => return token.spot(),
                Some(_) if token.line == site.line => return token.spot(),
                Some(_) if token.spot() >= self.origin => break,
                _ => {}
            }
            let Some(name) = caller_of(token, &self.macros) else {
                break;
            };
            token = name;
        }
        site
    }
}

/// The name that was last replaced by the body in which `token`, or its first part, is spelled.
pub fn caller_of(token: Token, macros: &Macros<Details>) -> Option<Token> {
    let earlier = macros
        .compiled()
        .take_while(|(it, _)| it.details.line <= token.line);
    let calls = earlier.filter_map(|(it, mut body)| {
        body.any(|own| own.spot() == token.spot())
            .then_some(it.details.last_call)
    });
    // Predefined macros share one line.
    calls
        .filter(|name| !name.is_end())
        .max_by_key(|name| name.spot())
}
