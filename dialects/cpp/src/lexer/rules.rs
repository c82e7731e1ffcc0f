//! Which tokens a language has.

use super::splices::Cleaning;
use crate::config::features::{Feature, FeatureSet};
use crate::config::language::Family;
use crate::config::warnings::Warning;
use crate::config::{Comments, Config, Stage};
use crate::token::{HeaderKind, SpelledIn};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum LineComments {
    Allowed,
    /// The first `//` comment in a file gets a pedantic warning.
    Extension,
    /// The first `//` comment in a file gets the warning of `-Wc90-c99-compat`.
    Incompatible {
        is_c90: bool,
    },
    /// C90 has no `//` comments, but outside a directive `//` can hardly mean anything else. The
    /// first in a file is an error, and the rest are `Forgiven`.
    Forbidden,
    Forgiven,
    /// `//` is no comment at all, as in traditional mode.
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rules {
    pub cleaning: Cleaning,
    pub features: FeatureSet,
    pub cxx: bool,
    pub assembler: bool,
    pub line_comments: LineComments,
    pub digraphs: bool,
    pub dollars: bool,
    pub extended_identifiers: bool,
    /// Names are made of Unicode's `XID_Start` and `XID_Continue`, and not of C11's letters.
    pub xid_names: bool,
    /// `p+` and `p-` continue a number.
    pub binary_exponents: bool,
    pub digit_separators: bool,
    /// `u""`, `U""` and `u8""`
    pub unicode_literals: bool,
    /// `u8''`
    pub utf8_characters: bool,
    pub raw_strings: bool,
    pub literal_suffixes: bool,
    /// The language has literal suffixes, or `-Wc++11-compat` warns of what would be one.
    pub sees_suffixes: bool,
    /// `::`
    pub scope: bool,
    /// `<=>`
    pub spaceship: bool,
    pub va_opt: bool,
    pub keeps_comments: bool,
    /// `-fdirectives-only`
    pub copies_lines: bool,
    pub warns_of_comments: bool,
    pub warns_of_dollars: bool,
    pub wants_nfkc: bool,
    pub warns_of_directions: bool,
}

impl Rules {
    /// The rules for one file. System headers may use `//` whatever the standard, and get no
    /// `-Wbidi-chars`.
    pub fn in_file_of_kind(mut self, spelled_in: SpelledIn) -> Self {
        self.warns_of_directions &= spelled_in == Some(HeaderKind::User);
        if spelled_in != Some(HeaderKind::User) && self.line_comments != LineComments::Unknown {
            self.line_comments = LineComments::Allowed;
        }
        self
    }

    pub fn new(config: &Config) -> Self {
        let language = config.language;
        let (gnu, year) = (!language.strict, language.year);
        let (c, cxx) = (language.family == Family::C, language.family == Family::Cxx);
        let assembler = language.family == Family::Assembler;
        let since = |c_year, cxx_year| c && year >= c_year || cxx && year >= cxx_year;
        let gnu99 = c && gnu && year >= 1999;
        Self {
            cleaning: match config.stage {
                Stage::Preprocessed => Cleaning::None,
                _ if language.traditional => Cleaning::Splices,
                _ if language.trigraphs => Cleaning::ReplacingTrigraphs,
                _ if config.warnings.is_on(Warning::Trigraphs) => Cleaning::NotingTrigraphs,
                _ => Cleaning::Splices,
            },
            cxx,
            assembler,
            line_comments: match assembler || since(1999, 0) {
                _ if language.traditional || language.has(Feature::NoLineComments) => {
                    LineComments::Unknown
                }
                false if gnu && config.warnings.pedantic => LineComments::Extension,
                _ if config.warnings.is_on(Warning::C90C99Compat) => LineComments::Incompatible {
                    is_c90: !gnu && c && year < 1999,
                },
                false if !gnu => LineComments::Forbidden,
                _ => LineComments::Allowed,
            },
            digraphs: !assembler && (gnu || since(1994, 0)),
            dollars: language.dollars,
            extended_identifiers: language.extended_identifiers,
            features: language.features,
            xid_names: language.has(Feature::XidNames) && config.warnings.pedantic,
            binary_exponents: gnu || assembler || since(1999, 2017),
            digit_separators: language.has(Feature::DigitSeparators),
            unicode_literals: gnu99 || since(2011, 2011),
            utf8_characters: since(2023, 2017),
            raw_strings: language.has(Feature::RawStrings),
            literal_suffixes: cxx && year >= 2011,
            sees_suffixes: cxx && (year >= 2011 || config.warnings.is_on(Warning::Cxx11Compat)),
            scope: language.has(Feature::ScopeOperator),
            spaceship: cxx && year >= 2020,
            va_opt: language.has(Feature::VaOpt),
            keeps_comments: config.comments != Comments::Discard,
            copies_lines: config.stage == Stage::DirectivesOnly,
            wants_nfkc: config.warnings.wants_nfkc,
            warns_of_dollars: config.warnings.pedantic
                && !since(1999, 2011)
                && config.stage != Stage::Preprocessed,
            warns_of_directions: config.warnings.is_on(Warning::Bidi),
            warns_of_comments: config.warnings.is_on(Warning::Comment),
        }
    }
}
