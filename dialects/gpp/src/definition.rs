//! User macros, and the table of what each name stands for.

use std::rc::Rc;

use macrobox_kernel::bytes::PADDING;
use macrobox_kernel::limits::{Budget, Charge};
use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::{Symbol, Symbols};

use crate::buffer::Buffer;
use crate::meta::{META_MACROS, Meta};
use crate::syntax::{Context, Mode, Starts};

pub(crate) struct Macro {
    padded_body: Rc<Buffer>,
    parameters: Parameters,
    /// Whether the arguments of a call are appended to the body.
    pub(crate) is_alias: bool,
    pub(crate) mode: Rc<Mode>,
    /// The context that the body is read in. `None` for a macro defined within a string, where
    /// there are no comments.
    pub(crate) context: Option<Context>,
    pub(crate) place: Place,
    _charge: Charge,
}

/// The names of a macro's arguments, each with its position, sorted for searching.
#[derive(Default)]
pub(crate) struct Parameters(Box<[(Symbol, usize)]>);

impl FromIterator<Symbol> for Parameters {
    /// Of two parameters with the same name, the first counts.
    fn from_iter<I: IntoIterator<Item = Symbol>>(names: I) -> Self {
        let mut pairs: Vec<_> = names.into_iter().zip(0..).collect();
        pairs.sort_by_key(|pair| pair.0.index());
        pairs.dedup_by_key(|pair| pair.0);
        Self(pairs.into())
    }
}

impl Macro {
    /// `parameters` is `None` if the definition has no list of them.
    pub(crate) fn new(
        body: &[u8],
        parameters: Option<Parameters>,
        mode: Rc<Mode>,
        budget: &Budget,
    ) -> Self {
        let is_alias = parameters.is_none()
            && mode.user.short_end.first().is_none()
            && !refers_to_arguments(body, &mode);
        let parameters = parameters.unwrap_or_default();
        let size = size_of::<Self>() + body.len() + size_of_val(&*parameters.0);
        Self {
            padded_body: Rc::new(Buffer::new([body, &PADDING].concat())),
            is_alias,
            parameters,
            mode,
            context: Some(Context::Meta),
            place: Place::default(),
            _charge: budget.charge(size),
        }
    }

    #[inline]
    pub(crate) fn body(&self) -> &[u8] {
        &self.padded_body[..self.padded_body.len() - PADDING.len()]
    }

    /// A buffer that begins with the body.
    #[inline]
    pub(crate) fn buffer(&self) -> Rc<Buffer> {
        self.padded_body.clone()
    }

    /// How many arguments a call should have. `None` unless the body refers to its arguments only
    /// by name.
    pub(crate) fn wanted_arguments(&self) -> Option<usize> {
        let last = self.parameters.0.iter().map(|pair| pair.1).max()?;
        (!refers_to_arguments(self.body(), &self.mode)).then_some(last + 1)
    }

    #[inline]
    pub(crate) fn parameter_index(&self, name: Symbol) -> Option<usize> {
        let pairs = &self.parameters.0;
        let found = pairs.binary_search_by_key(&name.index(), |pair| pair.0.index());
        Some(pairs[found.ok()?].1)
    }
}

/// Whether `body` holds a reference such as `#1`. A string does not hide one from this search,
/// but the quote character does, even if the reference begins with that character.
fn refers_to_arguments(body: &[u8], mode: &Mode) -> bool {
    let mut rest = body;
    while let Some((&byte, after)) = rest.split_first() {
        let is_quote = Some(byte) == mode.quote;
        if !is_quote && let Some([b'1'..=b'9', ..]) = rest.strip_prefix(mode.reference.codes()) {
            return true;
        }
        rest = after.get(usize::from(is_quote)..).unwrap_or_default();
    }
    false
}

/// What a name means where a user macro may be called.
#[derive(Clone, Default)]
pub(crate) enum UserMeaning {
    #[default]
    Undefined,
    Macro(Rc<Macro>),
    /// `defined`, while an expression is evaluated.
    Defined,
}

/// A name can be a meta-macro and a user macro at once.
#[derive(Default)]
pub(crate) struct Meanings {
    pub(crate) meta: Option<&'static Meta>,
    pub(crate) user: UserMeaning,
}

pub(crate) struct Names {
    symbols: Symbols<Meanings>,
    /// Masks for [`Mode::starts`], without [`Starts::NAME`] where no name begins so.
    pub(crate) initials: [u8; 256],
}

impl Names {
    pub(crate) fn new() -> Self {
        let mut symbols = Symbols::default();
        for meta in META_MACROS {
            let symbol = symbols.intern(meta.name.as_bytes());
            let meanings = Meanings {
                meta: Some(meta),
                ..Meanings::default()
            };
            symbols.define(symbol, meanings);
        }
        Self {
            symbols,
            initials: [!Starts::NAME; 256],
        }
    }

    /// About how many bytes the names take, without their definitions.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        self.symbols.size()
    }

    /// Makes `name` known, as that of a user macro or of an argument.
    pub(crate) fn intern(&mut self, name: &[u8]) -> Symbol {
        if let Some(&initial) = name.first() {
            self.initials[usize::from(initial)] = u8::MAX;
        }
        let symbol = self.symbols.intern(name);
        if self.symbols.definition(symbol).is_none() {
            self.symbols.define(symbol, Meanings::default());
        }
        symbol
    }

    /// Whether `text` surely evaluates to itself in `mode`.
    #[inline(always)]
    pub(crate) fn is_inert(&self, text: &[u8], mode: &Mode) -> bool {
        let mut bytes = text.iter().map(|&byte| usize::from(byte));
        bytes.all(|byte| mode.starts[byte] & self.initials[byte] == 0)
    }

    /// Finds the name `source[..length]`.
    #[inline(always)]
    pub(crate) fn find(&self, source: &[u8], length: usize) -> Option<(Symbol, &Meanings)> {
        let symbol = self.symbols.find_prefix(source, length)?;
        Some((symbol, self.symbols.definition(symbol)?))
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &[u8] {
        self.symbols.name(symbol)
    }

    #[inline]
    pub(crate) fn meaning(&self, symbol: Symbol) -> &UserMeaning {
        (self.symbols.definition(symbol)).map_or(&UserMeaning::Undefined, |it| &it.user)
    }

    pub(crate) fn is_meta(&self, symbol: Symbol) -> bool {
        (self.symbols.definition(symbol)).is_some_and(|it| it.meta.is_some())
    }

    pub(crate) fn is_defined(&self, name: &[u8]) -> bool {
        (self.symbols.lookup(name)).is_some_and(|it| !matches!(it.user, UserMeaning::Undefined))
    }

    pub(crate) fn define(&mut self, symbol: Symbol, meaning: UserMeaning) {
        if let Some(meanings) = self.symbols.definition_mut(symbol) {
            meanings.user = meaning;
        }
    }

    pub(crate) fn undefine(&mut self, name: &[u8]) {
        if let Some(symbol) = self.symbols.find(name) {
            self.define(symbol, UserMeaning::Undefined);
        }
    }
}
