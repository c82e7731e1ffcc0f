//! The table of spellings and macros, and the compiled form of a body.

use std::mem;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut, Range};

use super::{Padding, Token};
use crate::limits::{Limits, Steps};
use crate::symbols::{Symbol, Symbols};

/// Identifies a definition. The id stays valid after the name is redefined, because an open call
/// may still use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MacroId(NonZeroU32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Object,
    Function(Signature),
    /// Computed by [`super::TokenSource::builtin`].
    Builtin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signature {
    pub parameters: u32,
    /// The last parameter takes all remaining arguments.
    pub variadic: bool,
}

/// `D` is what the dialect keeps about a macro.
pub struct Macro<D> {
    pub shape: Shape,
    pub details: D,
    /// The compiled body. Most macros are never used, so it is compiled at the first use.
    pub(super) body: Option<Body>,
    /// All of that body's tokens, if the macro is object-like and pastes nothing.
    pub(super) plain: Option<Span>,
}

#[derive(Clone, Copy)]
pub(super) struct Body {
    pub pieces: Span,
    /// The arguments that must be expanded or stringified before substitution, in the order of
    /// their use.
    pub needs: Span,
}

/// An argument to expand or to stringify.
#[derive(Clone, Copy)]
pub(super) struct Need {
    pub parameter: u32,
    pub is_string: bool,
}

/// A range that is small and `Copy`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    #[inline(always)]
    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    #[inline(always)]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

/// One step of building a replacement.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub part: Part,
    pub before: Padding,
    pub after: Padding,
    /// The piece's last token is pasted to the first of the next piece.
    pub pastes: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Part {
    /// A range of the body's own tokens.
    Tokens {
        start: u32,
        end: u32,
    },
    Parameter(u32, Form),
    /// The next `pieces` count only if the variable argument expands to something.
    Optional {
        pieces: u32,
        stringified: bool,
    },
}

/// How an argument stands in for its parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Expanded,
    Raw,
    /// The variable argument after `##`, unexpanded. A comma before the `##` is not pasted to it,
    /// and is deleted if the argument was left out.
    Trailing,
    Stringified,
}

/// What a spelling means now. Kept small and apart, since every token read looks at its binding.
#[derive(Clone, Copy, Default)]
pub(super) struct Binding {
    pub definition: Option<MacroId>,
    /// The name is in the hide-set: its replacement is being read.
    pub hidden: bool,
    needs_check: bool,
}

/// A definition, or its absence, that `#pragma push_macro` has saved. This compact form keeps a
/// symbol's entry at half a cache line.
#[derive(Clone, Copy)]
struct Saved([u8; 4]);

pub struct Macros<D> {
    /// Only names that have been bound or need a check are listed. Each name's stack holds the
    /// definitions that were saved, not the one in force.
    symbols: Symbols<Saved>,
    pub(super) bindings: Vec<Binding>,
    macros: Vec<Macro<D>>,
    pub(super) tokens: Vec<Token>,
    pub(super) pieces: Vec<Piece>,
    pub(super) needs: Vec<Need>,
    /// The count of calls for `--max-steps`, shared by all expanders of these macros.
    pub steps: Steps,
    /// The binding that a new symbol starts with.
    fresh: Binding,
}

/// The initial capacity. It can be generous, because memory that is never touched costs nothing.
const EXPECTED_SYMBOLS: usize = 1 << 16;

impl<D> Macros<D> {
    pub fn new(limits: &Limits) -> Self {
        let mut macros = Self {
            symbols: Symbols::with_capacity(EXPECTED_SYMBOLS),
            bindings: Vec::new(),
            macros: Vec::new(),
            tokens: Vec::new(),
            pieces: Vec::new(),
            needs: Vec::new(),
            steps: Steps::new(limits),
            fresh: Binding::default(),
        };
        for spelling in ["", "(", ")", ","] {
            macros.intern(spelling.as_bytes());
        }
        macros
    }

    pub fn intern(&mut self, spelling: &[u8]) -> Symbol {
        self.intern_prefix(spelling, spelling.len())
    }

    /// Interns `source[..length]`, which is quicker if `source` has more.
    #[inline(always)]
    pub fn intern_prefix(&mut self, source: &[u8], length: usize) -> Symbol {
        match self.symbols.find_unlisted(source, length) {
            Some(symbol) => symbol,
            None => self.add_symbol(source, length),
        }
    }

    #[inline(never)]
    fn add_symbol(&mut self, source: &[u8], length: usize) -> Symbol {
        self.bindings.push(self.fresh);
        self.symbols.add(source, length)
    }

    #[inline(always)]
    pub fn spelling(&self, symbol: Symbol) -> &[u8] {
        self.symbols.name(symbol)
    }

    /// See [`Symbols::padded_name`].
    #[inline(always)]
    pub fn padded_spelling(&self, symbol: Symbol) -> (&[u8], usize) {
        self.symbols.padded_name(symbol)
    }

    /// A short spelling with zeros after it, and its length.
    #[inline(always)]
    pub fn short_spelling(&self, symbol: Symbol) -> Option<([u8; 16], usize)> {
        self.symbols.short_name(symbol)
    }

    /// Whether `source[..length]` is no macro and [needs no check](Self::needs_check).
    #[inline(always)]
    pub fn is_inert(&self, source: &[u8], length: usize) -> bool {
        self.symbols
            .find_prefix(source, length)
            .is_none_or(|symbol| {
                let binding = self.bindings[symbol.index()];
                binding.definition.is_none() && !binding.needs_check
            })
    }

    /// Whether the dialect looks at each mention of the name, as C does for a poisoned one.
    #[inline(always)]
    pub fn needs_check(&self, symbol: Symbol) -> bool {
        self.bindings[symbol.index()].needs_check
    }

    pub fn require_check(&mut self, symbol: Symbol) {
        self.symbols.list(symbol);
        self.bindings[symbol.index()].needs_check = true;
    }

    pub fn waive_check(&mut self, symbol: Symbol) {
        self.bindings[symbol.index()].needs_check = false;
    }

    /// Makes each symbol that is interned from now on need a check, and returns how many there are
    /// so far. [`Self::is_inert`] does not see these checks.
    pub fn check_new_names(&mut self) -> usize {
        self.fresh.needs_check = true;
        self.bindings.len()
    }

    /// Records a macro that has no name yet.
    #[inline]
    pub fn add(&mut self, shape: Shape, details: D) -> MacroId {
        self.macros.push(Macro {
            shape,
            details,
            body: None,
            plain: None,
        });
        MacroId(NonZeroU32::MIN.saturating_add(self.macros.len() as u32 - 1))
    }

    #[inline(always)]
    pub fn definition(&self, name: Symbol) -> Option<MacroId> {
        self.bindings[name.index()].definition
    }

    /// Whether `name` is a macro, and its replacement is not being read.
    pub fn is_live(&self, name: Symbol) -> bool {
        let binding = self.bindings[name.index()];
        binding.definition.is_some() && !binding.hidden
    }

    #[inline]
    pub fn bind(&mut self, name: Symbol, definition: Option<MacroId>) {
        self.symbols.list(name);
        self.bindings[name.index()].definition = definition;
    }

    /// Saves what `name` means now, even if that is nothing.
    pub fn save(&mut self, name: Symbol) {
        let number = self.definition(name).map_or(0, |id| id.0.get());
        self.symbols.push(name, Saved(number.to_ne_bytes()));
    }

    /// Brings back the meaning saved last, and returns whether there was one.
    pub fn restore(&mut self, name: Symbol) -> bool {
        let saved = self.symbols.definition(name).copied();
        self.symbols.pop(name);
        saved
            .map(|Saved(number)| {
                self.bind(
                    name,
                    NonZeroU32::new(u32::from_ne_bytes(number)).map(MacroId),
                )
            })
            .is_some()
    }

    /// The names that are defined, oldest definition first.
    pub fn defined(&self) -> Vec<(Symbol, MacroId)> {
        let names = self.symbols.all();
        let mut all: Vec<_> = names
            .filter_map(|name| Some((name, self.definition(name)?)))
            .collect();
        all.sort_unstable_by_key(|(_, id)| id.0);
        all
    }

    /// Gives a macro its body. Each [`Part::Tokens`] is a range of `tokens`.
    pub fn compile(&mut self, id: MacroId, tokens: &[Token], pieces: &[Piece]) {
        let (first_piece, first_need) = (self.pieces.len(), self.needs.len());
        let parameters = match self[id].shape {
            Shape::Function(signature) => signature.parameters,
            _ => 0,
        };
        for &(mut piece) in pieces {
            if let Part::Tokens { start, end } = &mut piece.part {
                let own = &tokens[*start as usize..*end as usize];
                *start = self.tokens.len() as u32;
                self.tokens.extend_from_slice(own);
                *end = self.tokens.len() as u32;
            }
            self.pieces.push(piece);
        }
        let uses = pieces.iter().filter_map(|piece| match piece.part {
            Part::Parameter(index, Form::Expanded) => Some((index, false)),
            Part::Parameter(index, Form::Stringified) => Some((index, true)),
            _ => None,
        });
        // `__VA_OPT__` needs the expansion of the variable argument, which is made after all the
        // others.
        let is_optional = |piece: &Piece| matches!(piece.part, Part::Optional { .. });
        let variable = parameters
            .checked_sub(1)
            .filter(|_| pieces.iter().any(is_optional));
        let mut is_listed = vec![[false; 2]; parameters as usize];
        for (parameter, is_string) in uses.chain(variable.map(|last| (last, false))) {
            if !mem::replace(
                &mut is_listed[parameter as usize][usize::from(is_string)],
                true,
            ) {
                self.needs.push(Need {
                    parameter,
                    is_string,
                });
            }
        }
        self[id].plain = match (self[id].shape, &self.pieces[first_piece..]) {
            (Shape::Object, []) => Some(Span::default()),
            (
                Shape::Object,
                &[
                    Piece {
                        part: Part::Tokens { start, end },
                        ..
                    },
                ],
            ) => Some(Span { start, end }),
            _ => None,
        };
        self[id].body = Some(Body {
            pieces: Span::new(first_piece, self.pieces.len()),
            needs: Span::new(first_need, self.needs.len()),
        });
    }

    /// The macros that have been compiled, oldest first, each with its body's own tokens.
    pub fn compiled(&self) -> impl Iterator<Item = (&Macro<D>, impl Iterator<Item = &Token>)> {
        let own_tokens = |piece: &Piece| match piece.part {
            Part::Tokens { start, end } => &self.tokens[Span { start, end }.range()],
            _ => &[],
        };
        self.macros.iter().filter_map(move |it| {
            Some((
                it,
                self.pieces[it.body?.pieces.range()]
                    .iter()
                    .flat_map(own_tokens),
            ))
        })
    }

    /// About how many bytes the table holds.
    pub fn size(&self) -> usize {
        self.symbols.size()
            + size_of_val(&self.macros[..])
            + size_of_val(&self.tokens[..])
            + size_of_val(&self.pieces[..])
    }
}

impl<D> Index<MacroId> for Macros<D> {
    type Output = Macro<D>;

    #[inline(always)]
    fn index(&self, id: MacroId) -> &Macro<D> {
        &self.macros[id.0.get() as usize - 1]
    }
}

impl<D> IndexMut<MacroId> for Macros<D> {
    #[inline(always)]
    fn index_mut(&mut self, id: MacroId) -> &mut Macro<D> {
        &mut self.macros[id.0.get() as usize - 1]
    }
}
