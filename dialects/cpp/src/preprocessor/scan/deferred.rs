//! Reading outlines in place of headers, and deferring their definitions.
//!
//! A source file of Linux includes some 20,000 `#define`s, and its conditions name one in twenty.
//! So a definition is only noted, under the hash of its name, and is carried out when the lexer
//! first meets that name.

use std::collections::HashMap;

use std::hash::{BuildHasher, BuildHasherDefault, Hasher};
use std::sync::Arc;
use std::{io, mem};

use macrobox_kernel::symbols::Symbol;

use super::cache::{HeaderCache, Key};
use super::outline::Outline;
use crate::config::{Comments, Config, Dump, Stage};
use crate::headers::{HeaderId, open};
use crate::lexer::{Cleaning, Lexer, LineComments, Rules};
use crate::preprocessor::Preprocessor;
use crate::preprocessor::directives::Guard;
use crate::preprocessor::macros::MacroInfo;
use crate::token::HeaderKind;

/// Enough for most runs, so that the table of names seldom grows.
const EXPECTED_NAMES: usize = 28_000;

/// The state of a run on the fast path.
pub struct Outlines<'r> {
    cache: &'r HeaderCache,
    /// The outlines that the run has entered. A header knows its index.
    entered: Vec<Arc<Outline>>,
    /// By the hash of the name.
    names: HashMap<u64, Name, BuildHasherDefault<Prehashed>>,
    /// The first symbol that was interned on the fast path. An earlier symbol that needs a check
    /// needs it for another reason than a deferred definition.
    first_new: usize,
    /// The run has met something that only the general path can do.
    pub has_given_up: bool,
}

#[derive(Clone, Copy)]
enum Name {
    /// The lexer has met the name, so its definitions take effect at once.
    Met(Symbol),
    /// The name's latest definition, by the index of its outline and its number there.
    Deferred(u32, u32),
}

/// Passes on a key that is a hash already.
#[derive(Default)]
struct Prehashed(u64);

impl Hasher for Prehashed {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        self.0 = u64::from_ne_bytes(bytes.try_into().unwrap_or_default());
    }
}

impl Outlines<'_> {
    /// Whether outlines suit `config`: a run without errors must have no output but the make rule.
    pub fn suit(config: &Config) -> bool {
        let (rules, shared) = (Rules::new(config), &config.shared);
        let is_watched = shared.explain.is_some()
            || shared.profile.is_some()
            || shared.lint.is_some()
            || shared.depfile.is_some();
        let is_confined = shared.sandbox || shared.max_memory.is_some();
        config.skips_text()
            && (config.dump, config.stage, config.comments) == (Dump::Nothing, Stage::Whole, Comments::Discard)
            && config.input.is_some()
            && !(config.lists_headers || config.seeks_precompiled || config.warnings.pedantic_errors)
            && !(is_watched || is_confined || shared.encoding.is_some())
            // In C90 and traditional mode, what `//` means depends on where it stands.
            && rules.line_comments == LineComments::Allowed
            && !rules.assembler
    }
}

impl<'r> Preprocessor<'r> {
    /// Takes the fast path. Nothing has been read yet.
    pub fn use_outlines(&mut self, cache: &'r HeaderCache) {
        let first_new = self.macros.check_new_names();
        let mut names = HashMap::with_capacity_and_hasher(EXPECTED_NAMES, Default::default());
        for symbol in (0..first_new as u32).map(Symbol::at) {
            names.insert(
                cache.hasher.hash_one(self.macros.spelling(symbol)),
                Name::Met(symbol),
            );
        }
        self.outlines = Some(Outlines {
            cache,
            entered: Vec::new(),
            names,
            first_new,
            has_given_up: false,
        });
    }

    /// Abandons the run if it is on the fast path, and returns whether it was.
    pub fn leave_fast_scan(&mut self) -> bool {
        if let Some(outlines) = &mut self.outlines {
            (outlines.has_given_up, self.is_halted) = (true, true);
        }
        self.outlines.is_some()
    }

    /// Fills `lexer` with the skeleton of a header. `false` if the header is to be read as it is.
    pub fn load_outline(&mut self, id: HeaderId, lexer: &mut Lexer) -> io::Result<bool> {
        let (kind, header) = (self.headers.kind(id), &mut self.headers[id]);
        let (Some(outlines), Some(status)) =
            (&mut self.outlines, header.status.filter(|it| it.is_regular))
        else {
            return Ok(false);
        };
        if header.outline.is_none() {
            let outline =
                outlines
                    .cache
                    .outline(Key::new(&header.path, status, lexer.rules), || {
                        open::read(&header.path, kind, lexer.buffer(), self.config, self.run)?;
                        Ok(Outline::new(lexer, &outlines.cache.hasher))
                    })?;
            header.outline = outline.is_some().then_some(outlines.entered.len() as u32);
            outlines.entered.extend(outline);
        }
        if let Some(index) = header.outline {
            lexer
                .buffer()
                .extend_from_slice(&outlines.entered[index as usize].skeleton);
            lexer.rules.cleaning = Cleaning::None;
        }
        Ok(header.outline.is_some())
    }

    /// The index of the current file's outline, if its skeleton is being read.
    pub(super) fn current_outline(&self) -> Option<u32> {
        self.headers[self.current_header()?].outline
    }

    /// Moves to the skeleton's next directive, and returns whether there is one.
    pub(super) fn skip_outlined_text(&mut self, outline: u32) -> bool {
        while mem::take(&mut self.lexing.at_line_start) || self.lexer.next_line() {
            match self.lexer.rest() {
                [b'@', rest @ ..] => {
                    let digits =
                        &rest[..rest.iter().take_while(|byte| byte.is_ascii_digit()).count()];
                    let number = digits
                        .iter()
                        .fold(0, |number, digit| number * 10 + usize::from(digit - b'0'));
                    self.lexer.skip(1 + digits.len());
                    self.includes.guard = Guard::None;
                    self.defer_passage(outline, number);
                }
                [b'\n', ..] => {}
                _ => return true,
            }
        }
        false
    }

    fn defer_passage(&mut self, index: u32, passage: usize) {
        let Some(Outlines { entered, names, .. }) = &mut self.outlines else {
            return;
        };
        let mut due = Vec::new();
        for (number, hash) in entered[index as usize].passage(passage) {
            let deferred = Name::Deferred(index, number);
            match names.entry(hash).or_insert(deferred) {
                Name::Met(symbol) => due.push((*symbol, number)),
                earlier => *earlier = deferred,
            }
        }
        for (symbol, number) in due {
            self.define_from_outline(symbol, index, number);
        }
    }

    /// At the first mention of a name, makes its deferred definition, if it has one. Returns
    /// whether that was the only reason to check the name.
    pub fn meet_name(&mut self, symbol: Symbol) -> bool {
        let Some(outlines) = self
            .outlines
            .as_mut()
            .filter(|it| symbol.index() >= it.first_new)
        else {
            return false;
        };
        self.macros.waive_check(symbol);
        let hash = outlines.cache.hasher.hash_one(self.macros.spelling(symbol));
        if let Some(Name::Deferred(index, number)) = outlines.names.insert(hash, Name::Met(symbol))
        {
            self.define_from_outline(symbol, index, number);
        }
        true
    }

    fn define_from_outline(&mut self, name: Symbol, index: u32, number: u32) {
        let Some(outlines) = &self.outlines else {
            return;
        };
        let (shape, parameters, body) = outlines.entered[index as usize].definition(number);
        let parameters = parameters.map(|parameter| self.macros.intern(parameter));
        let info = MacroInfo {
            spelled_in: Some(HeaderKind::User),
            body: self.definitions.bodies.store_text(parameters, body),
            ..MacroInfo::default()
        };
        let id = self.macros.add(shape, info);
        self.macros.bind(name, Some(id));
    }
}
