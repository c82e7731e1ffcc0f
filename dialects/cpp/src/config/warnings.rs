//! Which warnings are given, and which of them are errors.
//!
//! An option that names a warning always beats the groups (`-Wall`, `-Wextra`,
//! `-pedantic`) and the defaults, wherever it stands. So the options are only
//! collected at first, and [`Warnings::settle`] decides the rest at the end.

use crate::config::features::Feature;
use crate::config::language::{Family, Language};

/// A class of warnings that one option controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning {
    Bidi,
    BuiltinMacroRedefined,
    C11C2xCompat,
    C90C99Compat,
    Comment,
    Cpp,
    Cxx11Compat,
    CxxCompat,
    DateTime,
    Deprecated,
    /// `$` in a name. Like `Extension`, but given once in a run.
    Dollars,
    EndifLabels,
    ExpansionToDefined,
    /// A GCC extension. Only `-pedantic` warns, and `-Werror=pedantic` does not make that an error.
    Extension,
    LiteralSuffix,
    LongLong,
    /// Only Clang has an option for it.
    MacroRedefined,
    MissingIncludeDirs,
    Multichar,
    Normalized,
    Pedantic,
    /// A malformed pragma that is printed all the same.
    Pragmas,
    /// A negative operand of `#if` becomes unsigned. Only `-Wall` warns.
    SignChange,
    Traditional,
    Trigraphs,
    Undef,
    UnusedMacros,
    VariadicMacros,
    /// The warnings that have no option of their own.
    Always,
}

/// How grave a message is, before the options have had their say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Ends the run.
    Fatal,
    Error,
    /// The standard demands a message: an error under `-pedantic-errors`.
    Pedantic(Warning),
    Warning(Warning),
}

impl Level {
    pub const WARNING: Level = Level::Warning(Warning::Always);
    pub const PEDANTIC: Level = Level::Pedantic(Warning::Always);
    /// Shown only under `-pedantic`.
    pub const STRICT: Level = Level::Pedantic(Warning::Extension);
}

const CLASSES: usize = Warning::Always as usize + 1;

/// Each option with its warning. Where two share one, diagnostics name the first.
const OPTIONS: &[(&str, Warning)] = &[
    ("-Wbidi-chars=", Warning::Bidi),
    ("-Wbuiltin-macro-redefined", Warning::BuiltinMacroRedefined),
    ("-Wc++-compat", Warning::CxxCompat),
    ("-Wc++11-compat", Warning::Cxx11Compat),
    ("-Wc++0x-compat", Warning::Cxx11Compat),
    ("-Wc11-c2x-compat", Warning::C11C2xCompat),
    ("-Wc90-c99-compat", Warning::C90C99Compat),
    ("-Wcomment", Warning::Comment),
    ("-Wcomments", Warning::Comment),
    ("-Wcpp", Warning::Cpp),
    ("-Wdate-time", Warning::DateTime),
    ("-Wdeprecated", Warning::Deprecated),
    ("-Wendif-labels", Warning::EndifLabels),
    ("-Wexpansion-to-defined", Warning::ExpansionToDefined),
    ("-Wliteral-suffix", Warning::LiteralSuffix),
    ("-Wlong-long", Warning::LongLong),
    ("-Wmissing-include-dirs", Warning::MissingIncludeDirs),
    ("-Wmultichar", Warning::Multichar),
    ("-Wnormalized=", Warning::Normalized),
    ("-Wpedantic", Warning::Pedantic),
    ("-Wpragmas", Warning::Pragmas),
    ("-Wtraditional", Warning::Traditional),
    ("-Wtrigraphs", Warning::Trigraphs),
    ("-Wundef", Warning::Undef),
    ("-Wunused-macros", Warning::UnusedMacros),
    ("-Wvariadic-macros", Warning::VariadicMacros),
];

/// Clang's names, which mean nothing when GCC is followed.
const CLANG_OPTIONS: &[(&str, Warning)] = &[
    ("-W#warnings", Warning::Cpp),
    ("-Wextra-tokens", Warning::EndifLabels),
    ("-Wgnu-include-next", Warning::Extension),
    ("-Wmacro-redefined", Warning::MacroRedefined),
    ("-Wreserved-user-defined-literal", Warning::LiteralSuffix),
];

impl Warning {
    /// The option that turns the warning on, such as `-Wundef`.
    pub fn option(self) -> Option<&'static str> {
        let (option, _) = OPTIONS.iter().find(|(_, warning)| *warning == self)?;
        Some(option)
    }

    /// The warning of `-Wname`.
    fn named(name: &[u8], options: &[(&str, Warning)]) -> Option<Self> {
        let is_named = |option: &str| option[2..].trim_end_matches('=').as_bytes() == name;
        let (_, warning) = options.iter().find(|(option, _)| is_named(option))?;
        Some(*warning)
    }
}

/// The warnings that `-Wname` sets besides its own.
fn members(name: &[u8]) -> &'static [Warning] {
    use Warning::*;
    match name {
        b"all" => &[Comment, Trigraphs, Cxx11Compat, SignChange],
        b"extra" => &[ExpansionToDefined],
        b"pedantic" => &[EndifLabels, ExpansionToDefined, VariadicMacros],
        b"traditional" => &[VariadicMacros],
        _ => &[],
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Setting {
    by_name: Option<bool>,
    by_group: Option<bool>,
    by_default: bool,
    /// `-Werror=` or `-Wno-error=`
    is_error: Option<bool>,
    /// A pragma has made the warning a mere warning, which beats `-pedantic-errors` too.
    is_waived: bool,
}

/// What `#pragma GCC diagnostic` makes of a warning.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Disposition {
    Ignored,
    Warning,
    Error,
}

/// The sum of the warning options.
#[derive(Clone, Debug, Default)]
pub struct Warnings {
    pub pedantic: bool,
    pub pedantic_errors: bool,
    /// `-w`
    pub silent: bool,
    /// `-M` gives no warnings, but does give what `-pedantic-errors` makes errors.
    pub only_errors: bool,
    pub system_headers: bool,
    pub fatal_errors: bool,
    /// `-Wnormalized=nfkc`
    pub wants_nfkc: bool,
    /// `-fmax-errors`; 0 is no limit.
    pub max_errors: u32,
    all_are_errors: bool,
    settings: [Setting; CLASSES],
    /// The options among [`CLANG_OPTIONS`], until it is known which compiler is followed.
    clang_settings: Vec<(Warning, Option<bool>, Option<bool>)>,
}

impl Warnings {
    /// Whether the options ask for the warning, `-w` aside.
    pub fn is_on(&self, warning: Warning) -> bool {
        let setting = self.settings[warning as usize];
        (setting.by_name.or(setting.by_group)).unwrap_or(setting.by_default)
    }

    /// Whether `-Werror` or `-Werror=` makes the warning an error.
    pub fn is_error(&self, warning: Warning) -> bool {
        (self.settings[warning as usize].is_error).unwrap_or(self.all_are_errors)
    }

    /// Whether a message of this level is an error because of `-pedantic-errors`.
    pub fn is_demanded(&self, level: Level) -> bool {
        matches!(level, Level::Pedantic(warning)
            if self.pedantic_errors && !self.settings[warning as usize].is_waived)
    }

    /// Applies `#pragma GCC diagnostic KIND "option"`. GCC's pragma does not reach the members
    /// of a group such as `-Wall`, and Clang's does.
    pub fn apply_pragma(&mut self, option: &[u8], disposition: Disposition, language: &Language) {
        let Some(option) = option.strip_prefix(b"-W") else {
            return;
        };
        let name = macrobox_kernel::options::split_assignment(option).0;
        let mut named = Vec::from_iter(Warning::named(name, OPTIONS));
        if language.has(Feature::ClangWarningNames) {
            named.extend(Warning::named(name, CLANG_OPTIONS));
            named.extend(members(name));
            if name == b"pedantic" {
                named.extend([Warning::Extension, Warning::Dollars]);
            }
        }
        for warning in named {
            let setting = &mut self.settings[warning as usize];
            setting.by_name = Some(disposition != Disposition::Ignored);
            setting.is_error = Some(disposition == Disposition::Error);
            setting.is_waived = disposition == Disposition::Warning;
        }
    }

    /// Whether `-Wno-name` is given, which is more than the warning being off.
    pub fn is_turned_off(&self, warning: Warning) -> bool {
        self.settings[warning as usize].by_name == Some(false)
    }

    /// Applies `-Wtext`, and says whether the preprocessor has such a warning.
    pub(crate) fn apply(&mut self, text: &[u8]) -> bool {
        let (text, on) = text
            .strip_prefix(b"no-")
            .map_or((text, true), |rest| (rest, false));
        match text {
            b"error" => self.all_are_errors = on,
            b"fatal-errors" => self.fatal_errors = on,
            b"system-headers" => self.system_headers = on,
            _ => {
                return match text.strip_prefix(b"error=") {
                    Some(name) => self.set(name, on.then_some(true), Some(on)),
                    None => self.set(text, Some(on), None),
                };
            }
        }
        true
    }

    fn set(&mut self, text: &[u8], on: Option<bool>, is_error: Option<bool>) -> bool {
        let (name, level) = macrobox_kernel::options::split_assignment(text);
        let on = on.map(|on| on && level != Some(b"none"));
        for &member in members(name) {
            let setting = &mut self.settings[member as usize];
            setting.by_group = on.or(setting.by_group);
            if setting.by_name.is_none() && is_error == Some(true) {
                setting.is_error = is_error;
            }
        }
        let clang_setting = Warning::named(name, CLANG_OPTIONS).map(|it| (it, on, is_error));
        self.clang_settings.extend(clang_setting);
        let Some(warning) = Warning::named(name, OPTIONS) else {
            return !members(name).is_empty();
        };
        if warning == Warning::Normalized && on.is_some() {
            self.wants_nfkc = level == Some(b"nfkc");
        }
        let setting = &mut self.settings[warning as usize];
        setting.by_name = on.or(setting.by_name);
        setting.is_error = is_error.or(setting.is_error);
        true
    }

    /// Fills in the defaults, which depend on the language and on each other.
    pub(crate) fn settle(&mut self, language: &Language) {
        use Warning::*;
        let is_cxx = language.family == Family::Cxx;
        let foreign: &[Warning] = match is_cxx {
            true => &[C11C2xCompat, C90C99Compat, CxxCompat, Traditional],
            false => &[Cxx11Compat, LiteralSuffix],
        };
        for &warning in foreign {
            self.settings[warning as usize].by_name = Some(false);
        }
        for (warning, on, is_error) in std::mem::take(&mut self.clang_settings) {
            if language.has(Feature::ClangWarningNames) {
                let setting = &mut self.settings[warning as usize];
                setting.by_name = on.or(setting.by_name);
                setting.is_error = is_error.or(setting.is_error);
            }
        }
        self.pedantic = self.is_on(Pedantic);
        for warning in [Dollars, Extension] {
            self.settings[warning as usize].by_default = self.pedantic;
        }
        let lacks_long_long = language.family != Family::Assembler
            && language.year < if is_cxx { 2011 } else { 1999 };
        let long_long = self.is_on(C90C99Compat)
            || lacks_long_long && (self.pedantic || self.is_on(Traditional));
        self.settings[LongLong as usize].by_default = long_long;
        self.settings[Trigraphs as usize].by_default = !language.trigraphs;
        self.settings[Bidi as usize].by_default = language.has(Feature::BidiWarning);
        for warning in [
            Always,
            MacroRedefined,
            Pragmas,
            BuiltinMacroRedefined,
            Cpp,
            Deprecated,
            EndifLabels,
            LiteralSuffix,
            Multichar,
            Normalized,
        ] {
            self.settings[warning as usize].by_default = true;
        }
    }
}
