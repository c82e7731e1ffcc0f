//! What each version of a compiler, and each standard, changes in the preprocessor.
//!
//! The table here is the only place that tests a compiler's version. It is read once into a
//! [`FeatureSet`], and the rest of cpp asks for a [`Feature`] by name.

use crate::config::language::{Family, Standard};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vendor {
    Gcc,
    Clang,
}

/// The compiler whose preprocessor a run follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compiler {
    pub vendor: Vendor,
    pub major: u16,
}

impl Compiler {
    /// The compiler whose predefined macros have these bodies. Without either macro, GCC 12.
    pub fn from_macros<'a>(body: impl Fn(&str) -> Option<&'a [u8]>) -> Self {
        let number = |name| str::from_utf8(body(name)?).ok()?.parse().ok();
        let (vendor, major) = match number("__clang_major__") {
            Some(major) => (Vendor::Clang, major),
            None => (Vendor::Gcc, number("__GNUC__").unwrap_or(12)),
        };
        Self { vendor, major }
    }
}

/// What the conditions of the table are about.
#[derive(Clone, Copy)]
struct Setting(Compiler, Standard);

impl Setting {
    /// GCC from this version on; 0 is every version.
    fn gcc(self, major: u16) -> bool {
        self.0.vendor == Vendor::Gcc && self.0.major >= major
    }

    fn clang(self, major: u16) -> bool {
        self.0.vendor == Vendor::Clang && self.0.major >= major
    }

    /// C from this year's standard on.
    fn c(self, year: u16) -> bool {
        self.1.family == Family::C && self.1.year >= year
    }

    fn cxx(self, year: u16) -> bool {
        self.1.family == Family::Cxx && self.1.year >= year
    }

    fn gnu(self) -> bool {
        !self.1.strict
    }

    /// C23 as published, in GCC from `gcc` on and in Clang from `clang` on.
    fn c23(self, gcc: u16, clang: u16) -> bool {
        self.c(2023) && (self.gcc(gcc) || self.clang(clang)) || self.own_c23()
    }

    /// `-std=c23` with a GCC too old to know that spelling, where all of C23 is ours to give.
    fn own_c23(self) -> bool {
        self.1.embed && self.gcc(0) && !self.gcc(14)
    }
}

/// Declares each feature with the condition under which a run has it.
macro_rules! features {
    (|$it:ident| $($(#[$doc:meta])* $name:ident = $condition:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature {
            $($(#[$doc])* $name,)*
        }

        impl FeatureSet {
            pub fn new(compiler: Compiler, standard: Standard) -> Self {
                let $it = Setting(compiler, standard);
                Self(0 $(| u128::from($condition) << Feature::$name as u8)*)
            }
        }
    };
}

#[derive(Clone, Copy, Debug)]
pub struct FeatureSet(u128);

impl FeatureSet {
    #[inline(always)]
    pub fn has(self, feature: Feature) -> bool {
        self.0 >> feature as u8 & 1 != 0
    }
}

features! { |it|
    /// Trigraphs are replaced without `-trigraphs`.
    Trigraphs = !it.gnu() && (it.c(0) && !it.c23(13, 18) || it.cxx(0) && !it.cxx(2017)),
    /// `#embed` and `__has_embed`.
    Embed = it.gcc(15) || it.clang(19) || it.own_c23(),
}
