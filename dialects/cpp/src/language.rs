//! What each language and standard means to the preprocessor.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    C,
    Cxx,
    Assembler,
}

#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub family: Family,
    /// The standard's year: 1989, 1994, 1999, 2011, 2017 or 2023 for C, and
    /// 1998, 2011, 2014, 2017, 2020 or 2023 for C++. Assembler has 0.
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
    /// `#embed` and `__has_embed`: only `-std=c23` and `-std=gnu23`, which GCC 12 refuses.
    pub embed: bool,
    /// `-fopenmp`, `-fopenmp-simd` and `-fopenacc`, whose pragmas are expanded.
    pub openmp: bool,
    pub openmp_simd: bool,
    pub openacc: bool,
    pub unsigned_char: bool,
    pub unsigned_wchar: bool,
    pub wchar_bits: u32,
    /// `-fext-numeric-literals`
    pub gnu_number_suffixes: bool,
}
