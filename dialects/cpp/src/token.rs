//! What cpp keeps in a token beside its spelling, and the spellings that it knows.

use macrobox_kernel::symbols::Symbol;
use macrobox_kernel::token::{COMMA, Macros};

pub use macrobox_kernel::token::Token;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    End,
    Name,
    /// A name that is not all ASCII. Its symbol is its UTF-8 form.
    ExtendedName,
    Number,
    Character,
    String,
    HeaderName,
    Punctuator,
    /// C++'s `and`, `or` and the rest.
    NamedOperator,
    Comment,
    Other,
}

/// A folder of the search path, with the kind of the headers found in it.
pub struct Folder {
    pub path: Vec<u8>,
    pub kind: HeaderKind,
    pub layout: Layout,
}

/// Where a folder of the search path keeps the header `A/b.h`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// In `A/b.h`.
    Plain,
    /// In `A.framework/Headers/b.h`, as Apple's systems do.
    Frameworks,
}

/// What the flags of a linemarker say about a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum HeaderKind {
    #[default]
    User,
    /// Flag 3.
    System,
    /// Flags 3 and 4.
    SystemC,
}

/// The kind of file that a token is spelled in; `None` is the preprocessor itself.
pub type SpelledIn = Option<HeaderKind>;

/// A token's class: its kind in the low bits, and where it is spelled in the high ones.
#[inline(always)]
pub fn class(kind: Kind, spelled_in: SpelledIn) -> u8 {
    kind as u8 | spelled_in.map_or(3, |kind| kind as u8) << 4
}

/// In a class: the preprocessor made the token, for a name that a system header spells.
const FOR_SYSTEM_HEADER: u8 = 1 << 6;

/// What is kept about macros, as far as it tells which call a token came from.
pub trait Callers: Sized {
    /// The latest call of the macro whose body spells `token`, or the first part of a pasted one.
    fn caller_of(token: Token, macros: &Macros<Self>) -> Option<Token>;
}

/// cpp's reading of the byte that the kernel leaves to a dialect in each token.
pub trait Classified {
    fn kind(self) -> Kind;
    fn spelled_in(self) -> SpelledIn;
    fn is_name(&self) -> bool;
    fn is_hash(&self) -> bool;
    fn is_paste(&self) -> bool;
    /// Whether a system header spells the token, or the name of the built-in that made it.
    fn is_from_system_header(&self) -> bool;
    /// The token, as the value of the built-in or predefined macro `name`.
    fn made_for(self, name: Self) -> Self;
}

impl Classified for Token {
    #[inline(always)]
    fn kind(self) -> Kind {
        match self.class() & 15 {
            0 => Kind::End,
            1 => Kind::Name,
            2 => Kind::ExtendedName,
            3 => Kind::Number,
            4 => Kind::Character,
            5 => Kind::String,
            6 => Kind::HeaderName,
            7 => Kind::Punctuator,
            8 => Kind::NamedOperator,
            9 => Kind::Comment,
            _ => Kind::Other,
        }
    }

    #[inline(always)]
    fn spelled_in(self) -> SpelledIn {
        match self.class() >> 4 & 3 {
            0 => Some(HeaderKind::User),
            1 => Some(HeaderKind::System),
            2 => Some(HeaderKind::SystemC),
            _ => None,
        }
    }

    #[inline(always)]
    fn is_name(&self) -> bool {
        matches!(self.kind(), Kind::Name | Kind::ExtendedName)
    }

    #[inline(always)]
    fn is_hash(&self) -> bool {
        matches!(self.symbol, HASH | HASH_DIGRAPH)
    }

    #[inline(always)]
    fn is_paste(&self) -> bool {
        matches!(self.symbol, PASTE | PASTE_DIGRAPH)
    }

    fn is_from_system_header(&self) -> bool {
        self.spelled_in() > Some(HeaderKind::User) || self.class() & FOR_SYSTEM_HEADER != 0
    }

    fn made_for(self, name: Self) -> Self {
        match name.is_from_system_header() && self.spelled_in().is_none() {
            true => self.with_class(self.class() | FOR_SYSTEM_HEADER),
            false => self,
        }
    }
}

/// Declares symbols that every run interns first, after the kernel's own.
macro_rules! known {
    ($($name:ident = $spelling:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($name),* }
        $(pub const $name: Symbol = Symbol::at((COMMA.index() + 1 + Position::$name as usize) as u32);)*
        pub const KNOWN: &[&str] = &[$($spelling),*];
    };
}

known! {
    HASH = "#",
    HASH_DIGRAPH = "%:",
    PASTE = "##",
    PASTE_DIGRAPH = "%:%:",
    ELLIPSIS = "...",
    LESS = "<",
    GREATER = ">",
    SCOPE = "::",
    COLON = ":",
    DEFINED = "defined",
    VA_ARGS = "__VA_ARGS__",
    VA_OPT = "__VA_OPT__",

}

/// C++'s words for operators, each with its meaning.
pub const NAMED_OPERATORS: [(&str, &str); 11] = [
    ("and", "&&"),
    ("and_eq", "&="),
    ("bitand", "&"),
    ("bitor", "|"),
    ("compl", "~"),
    ("not", "!"),
    ("not_eq", "!="),
    ("or", "||"),
    ("or_eq", "|="),
    ("xor", "^"),
    ("xor_eq", "^="),
];
