//! What each language and standard means to the preprocessor.

use crate::config::features::{Compiler, Feature, FeatureSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    C,
    Cxx,
    Assembler,
}

#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub compiler: Compiler,
    pub features: FeatureSet,
    pub family: Family,
    /// The standard's year: 1989, 1994, 1999, 2011, 2017, 2023 or 2029 (`c2y`) for C, and 1998,
    /// 2011, 2014, 2017, 2020, 2023 or 2026 for C++. Assembler has 0.
    pub year: u16,
    /// An ISO standard, not its GNU dialect.
    pub strict: bool,
    pub objective: bool,
    pub traditional: bool,
    pub trigraphs: bool,
    pub dollars: bool,
    pub extended_identifiers: bool,
    /// `and`, `not` and the rest are operators.
    pub named_operators: bool,
    /// `-fmodules-ts`: `module` and `import` lines are directives.
    pub modules: bool,
    /// `-fopenmp`, `-fopenmp-simd` and `-fopenacc`, whose pragmas are expanded.
    pub openmp: bool,
    pub openmp_simd: bool,
    pub openacc: bool,
    pub unsigned_char: bool,
    pub unsigned_wchar: bool,
    pub wchar_bits: u32,
}

impl Language {
    #[inline(always)]
    pub fn has(&self, feature: Feature) -> bool {
        self.features.has(feature)
    }
}

/// What `-std=` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Standard {
    pub family: Family,
    pub year: u16,
    pub strict: bool,
    /// Spelled `c23` and not `c2x`, which gives `#embed` even with a GCC that predates C23.
    pub embed: bool,
}

impl Standard {
    pub const ASSEMBLER: Standard = Standard {
        family: Family::Assembler,
        year: 0,
        strict: false,
        embed: false,
    };

    /// The standard of `-std=name`.
    pub fn named(name: &[u8]) -> Option<Self> {
        let name = str::from_utf8(name).ok()?;
        let (version, strict) = match name.strip_prefix("gnu") {
            Some(version) => (version, false),
            None => (name.strip_prefix('c').or(iso_version(name))?, true),
        };
        let (family, year) = match version {
            "89" | "90" => (Family::C, 1989),
            "94" if name.starts_with("iso") => (Family::C, 1994),
            "99" | "9x" => (Family::C, 1999),
            "11" | "1x" => (Family::C, 2011),
            "17" | "18" => (Family::C, 2017),
            "23" | "2x" => (Family::C, 2023),
            "2y" => (Family::C, 2029),
            "++98" | "++03" => (Family::Cxx, 1998),
            "++11" | "++0x" => (Family::Cxx, 2011),
            "++14" | "++1y" => (Family::Cxx, 2014),
            "++17" | "++1z" => (Family::Cxx, 2017),
            "++20" | "++2a" => (Family::Cxx, 2020),
            "++23" | "++2b" => (Family::Cxx, 2023),
            "++26" | "++2c" => (Family::Cxx, 2026),
            _ => return None,
        };
        Some(Standard {
            family,
            year,
            strict,
            embed: version == "23",
        })
    }

    /// The standard of `-ansi`. GNU cpp takes assembler for C then.
    pub fn ansi(family: Family) -> Self {
        let (family, year) = match family {
            Family::Cxx => (Family::Cxx, 1998),
            Family::C | Family::Assembler => (Family::C, 1989),
        };
        Standard {
            family,
            year,
            strict: true,
            embed: false,
        }
    }
}

fn iso_version(name: &str) -> Option<&'static str> {
    Some(match name.strip_prefix("iso9899:")? {
        "1990" => "90",
        "199409" => "94",
        "1999" | "199x" => "99",
        "2011" => "11",
        "2017" | "2018" => "17",
        "2024" => "23",
        _ => return None,
    })
}
