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
            Some(major) => (
                Vendor::Clang,
                body("__apple_build_version__")
                    .and_then(llvm_behind_apple)
                    .unwrap_or(major),
            ),
            None => (Vendor::Gcc, number("__GNUC__").unwrap_or(12)),
        };
        Self { vendor, major }
    }
}

/// The LLVM release on which Apple's Clang of this `build` rests, while Apple numbered its versions apart.
fn llvm_behind_apple(build: &[u8]) -> Option<u16> {
    // Apple's 14.0.3 is build 1403xxxx.
    match str::from_utf8(build).ok()?.parse::<u32>().ok()? / 10_000 {
        1300..1316 => Some(12),
        1316..1400 => Some(13),
        1400..1403 => Some(14),
        1403..1500 => Some(15),
        1500..1600 => Some(16),
        1600..1700 => Some(17),
        1700..1800 => Some(19),
        _ => None,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FeatureSet(u128);

impl FeatureSet {
    #[inline(always)]
    pub fn has(self, feature: Feature) -> bool {
        self.0 >> feature as u8 & 1 != 0
    }
}

features! { |it|
    // Tokens.
    /// Trigraphs are replaced without `-trigraphs`.
    Trigraphs = !it.gnu() && (it.c(0) && !it.c23(13, 18) || it.cxx(0) && !it.cxx(2017)),
    /// In strict C90, `//` is two tokens. GCC takes it for a comment, and reports an error.
    NoLineComments = it.clang(0) && !it.gnu() && it.c(0) && !it.c(1999),
    /// `1'000`
    DigitSeparators = it.c23(12, 13) || it.cxx(2014),
    /// `R"(text)"`
    RawStrings = it.cxx(2011) || it.gnu() && it.c(1999) && (it.gcc(0) || it.clang(19)),
    /// The delimiter of a raw string may have `$`, `@` and the backquote, as in C++26.
    WideRawDelimiters = it.gcc(15) && (it.cxx(2026) || it.c(2023)) || it.clang(19),
    /// `::` is one token.
    ScopeOperator = it.cxx(0) || it.c(2023) || it.c(0) && (it.gnu() && it.gcc(0) || it.clang(17)),
    /// `\x{41}`, `\o{101}` and `\u{e9}` in a literal.
    DelimitedEscapes = it.gcc(13) || it.clang(14),
    /// `\N{DIGIT ONE}`
    NamedEscapes = it.gcc(13) || it.clang(15),
    /// `-pedantic` accepts delimited and named escapes.
    StandardEscapes = it.cxx(2023) || it.c(2029),
    /// `\u{e9}` and `\N{...}` in a name.
    DelimitedEscapesInNames = it.gcc(13) && (it.gnu() || it.cxx(2023)) || it.clang(14),
    /// Under `-pedantic`, names are made of Unicode's `XID_Start` and `XID_Continue`.
    XidNames = it.gcc(12) && it.cxx(0) || it.gcc(0) && it.c23(13, 0),
    /// `-Wbidi-chars`
    BidiWarning = it.gcc(12),
    /// The standard forbids a name that is not in NFC.
    RequiresNfc = it.gcc(12) && it.cxx(0) || it.gcc(0) && it.c23(13, 0),

    // Conditions.
    /// `true` is 1 in `#if`.
    BooleanLiterals = it.cxx(0) || it.c23(13, 15),
    /// `1wb`
    BitPreciseLiterals = it.c(0) && (it.gcc(14) || it.clang(15)) || it.own_c23(),
    /// `0o17`
    OctalPrefix = it.gcc(15) || it.clang(21),
    /// `u8'\xff'` is positive, whatever `char` is.
    UnsignedUtf8Characters = !it.cxx(0) || it.cxx(2020) && (it.gcc(13) || it.clang(15)),

    // Macros.
    /// `-pedantic` accepts `__VA_OPT__`.
    VaOpt = it.gnu() && (it.c(0) || it.cxx(0)) || it.cxx(2020) || it.c23(13, 0) || it.clang(0),
    /// `-pedantic` accepts a call that leaves out the variable argument.
    OptionalVariableArgument = it.gcc(0) && it.gnu() && (it.c(0) || it.cxx(0)) || it.cxx(2020) || it.c23(13, 18),
    /// `#__VA_OPT__(...)`
    StringifiedVaOpt = it.gcc(12) || it.clang(0),
    /// `__FILE_NAME__`
    FileNameMacro = it.gcc(12) || it.clang(0),
    /// `__building_module`
    BuildingModule = it.clang(0),
    /// `__LINE__` in a replacement is the line of the call's `)`, and not that of its name.
    CallsEndAtParenthesis = it.clang(0),
    /// The operand of `__has_builtin` and `__has_feature` is expanded, like that of `__has_attribute`.
    ExpandsFeatureNames = it.gcc(0),
    /// `__has_c_attribute(nodiscard)` is spelled `202003L`.
    LongAnswers = it.clang(0),
    /// `_Pragma` in an argument acts when the argument is expanded, and not where it is used.
    EagerPragmaOperator = it.gcc(0) && !it.gcc(12),

    // Directives.
    /// `#elifdef` and `#elifndef`.
    Elifdef = it.gcc(12) && (it.gnu() || it.c(2023) || it.cxx(2023)) || it.clang(13),
    /// `-pedantic` accepts `#warning`.
    StandardWarningDirective = it.c23(13, 16) || it.cxx(2023) && (it.gcc(13) || it.clang(16)),
    /// `#assert` and `#unassert`.
    Assertions = it.gcc(0),
    /// `#embed` and `__has_embed`.
    Embed = it.gcc(15) || it.clang(19) || it.own_c23(),
    /// After the folders of `--embed-dir`, `#embed` searches where `#include` does.
    EmbedSearchesIncludePath = it.own_c23(),
    /// An empty search path is an error of its own, even in `__has_include`.
    RequiresSearchPath = it.gcc(0),
    /// A header beside the main file `a.c` is named `./a.h`.
    DotSlashBesideMainFile = it.clang(0),
    /// In a header found beside its includer, `#include_next` goes on from the includer's folder
    /// in the search path, and not from the start.
    InheritsSearchPosition = it.clang(0),
    /// `-F` names a folder of frameworks, and a framework's headers can include those of the frameworks inside it.
    Frameworks = it.clang(0),
    /// `#pragma once` tells files apart by their identity, and not by their times and bytes.
    OnceByIdentity = it.clang(0),

    // Pragmas.
    /// `#pragma clang ...`, and Clang's reading of `diagnostic`, `message`, `region` and `omp`.
    ClangPragmas = it.clang(0),
    /// `#pragma clang unsafe_buffer_usage` is the preprocessor's, and is not printed.
    SafeBufferPragma = it.clang(17),
    /// `#pragma GCC diagnostic` is handed on as tokens, and acts on the preprocessor's own
    /// warnings.
    DiagnosticPragma = it.gcc(13),
    /// `#pragma GCC target` changes the predefined macros.
    TargetPragma = it.gcc(14),
    /// A prefix map implies `-ffile-reproducible`.
    ReproducibleFileNames = it.clang(15),
    /// OpenMP 5.1's `error`, `masked`, `nothing` and `scope` are known, and so expanded.
    OpenMpScope = it.gcc(12),
    /// OpenMP 5.1's `assume`, `assumes` and `begin` are known.
    OpenMpAssume = it.gcc(13),
    /// Clang's names for warnings, such as `-Wmacro-redefined`.
    ClangWarningNames = it.clang(0),

    // Output.
    /// A line of blanks comes before a pragma that is handed on as tokens.
    IndentsPragmas = it.gcc(0) && !it.gcc(13),
    /// After any token, even a pragma or a built-in's value, the output counts as being in a
    /// system header or out of one. Older versions change sides only where they print a linemarker.
    EveryTokenSetsSide = it.gcc(14),
    /// A name that is not ASCII is printed with `\U` escapes.
    EscapesNames = it.gcc(0),
    /// `-M` and `-dM` expand the text that they do not print.
    ExpandsUnprintedText = it.clang(0),
    /// A make rule lists each name once, and also the files that `__has_include` found.
    ListsProbedHeaders = it.clang(0),
    /// A make rule lists modules, and a space follows the keywords of a module's line.
    GccModules = it.gcc(0),
}

#[test]
fn apples_clang_has_the_features_of_its_llvm() {
    let major = |own: &'static str, build: Option<&'static str>| {
        let body = |name: &str| {
            if name == "__clang_major__" {
                Some(own)
            } else {
                build
            }
        };
        Compiler::from_macros(|name| body(name).map(str::as_bytes)).major
    };
    assert_eq!(major("17", None), 17);
    assert_eq!(major("17", Some("17000013")), 19);
    assert_eq!(major("14", Some("14030022")), 15);
    assert_eq!(major("21", Some("21000099")), 21);
}
