//! The categories of warnings, and the words of `-W` and `WARNINGS` that turn them on and off.

use std::collections::BTreeMap;

use macrobox_kernel::message;

pub(crate) const HELP: &str = "\
The categories of warnings are cross, gnu, obsolete, override, portability,
portability-recursive, extra-portability, syntax and unsupported. There are also
all, none, no-CATEGORY, and error, which makes a warning fail the run.
";

/// A set of categories.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Category(u16);

impl Category {
    const CROSS: Self = Self(1);
    const GNU: Self = Self(1 << 1);
    pub(crate) const OBSOLETE: Self = Self(1 << 2);
    const OVERRIDE: Self = Self(1 << 3);
    const PORTABILITY: Self = Self(1 << 4);
    const RECURSIVE: Self = Self(1 << 5);
    const EXTRA: Self = Self(1 << 6);
    pub(crate) const SYNTAX: Self = Self(1 << 7);
    pub(crate) const UNSUPPORTED: Self = Self(1 << 8);

    pub(crate) fn named(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"cross" => Self::CROSS,
            b"gnu" => Self::GNU,
            b"obsolete" => Self::OBSOLETE,
            b"override" => Self::OVERRIDE,
            b"portability" => Self::PORTABILITY,
            b"portability-recursive" => Self::RECURSIVE,
            b"extra-portability" => Self::EXTRA,
            b"syntax" => Self::SYNTAX,
            b"unsupported" => Self::UNSUPPORTED,
            _ => return None,
        })
    }

    /// The bits that change when this category is turned on or off.
    fn with_implied(self, is_on: bool) -> u16 {
        let portability = Self::PORTABILITY.0 | Self::RECURSIVE.0;
        match (self, is_on) {
            (Self::PORTABILITY, true) => portability,
            (Self::PORTABILITY, false) | (Self::EXTRA, true) => portability | Self::EXTRA.0,
            _ => self.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Warnings {
    enabled: u16,
    pub(crate) are_errors: bool,
}

impl Default for Warnings {
    fn default() -> Self {
        Self {
            enabled: Category::GNU.0
                | Category::OBSOLETE.0
                | Category::SYNTAX.0
                | Category::UNSUPPORTED.0,
            are_errors: false,
        }
    }
}

impl Warnings {
    pub(crate) fn shows(self, category: Category) -> bool {
        self.enabled & category.0 != 0
    }

    /// Obeys one word, and tells whether it is known.
    pub(crate) fn set(&mut self, word: &[u8]) -> bool {
        let (name, is_on) = sense(word);
        let (bits, is_on) = match (name, Category::named(name)) {
            (b"error", _) => {
                self.are_errors = is_on;
                return true;
            }
            (b"all", _) => (u16::MAX, is_on),
            (b"none", _) => (u16::MAX, !is_on),
            (_, Some(category)) => (category.with_implied(is_on), is_on),
            (_, None) => return false,
        };
        self.enabled = match is_on {
            true => self.enabled | bits,
            false => self.enabled & !bits,
        };
        true
    }
}

/// The name in `NAME` or `no-NAME`, and whether it is turned on.
fn sense(word: &[u8]) -> (&[u8], bool) {
    (word.strip_prefix(b"no-")).map_or((word, true), |name| (name, false))
}

/// The words of a list with commas.
pub(crate) fn words(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    (list.split(|&byte| byte == b',')).filter(|word| !word.is_empty())
}

/// The value of `WARNINGS` that autoreconf gives to the programs that it runs.
///
/// As in Autoconf 2.71 and 2.72, `all` or `none` hides every category, even a later one:
/// `-Wall,no-obsolete` becomes `all`.
pub(crate) fn merged<'a>(words: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let (mut everything, mut error) = (None, None);
    let mut categories = BTreeMap::new();
    for word in words {
        match sense(word) {
            (b"all" | b"none", _) => everything = Some(word.to_vec()),
            (b"error", _) => error = Some(word.to_vec()),
            (name, is_on) => drop(categories.insert(name, is_on)),
        }
    }
    let spelled = |prefix: &'static str, wanted: bool| {
        let names = categories.iter().filter(move |it| *it.1 == wanted);
        names.map(move |(name, _)| message!(prefix, name))
    };
    let mut list: Vec<_> = match everything {
        Some(word) => vec![word],
        None => spelled("", true).chain(spelled("no-", false)).collect(),
    };
    list.extend(error);
    list.join(&b',')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(list: &str) -> Vec<&'static str> {
        let mut warnings = Warnings::default();
        assert!(words(list.as_bytes()).all(|word| warnings.set(word)));
        let names = "cross obsolete portability portability-recursive extra-portability";
        let is_shown = |name: &&str| warnings.shows(Category::named(name.as_bytes()).unwrap());
        names.split(' ').filter(is_shown).collect()
    }

    #[test]
    fn later_words_win_and_the_portability_categories_imply_each_other() {
        assert_eq!(shown(""), ["obsolete"]);
        assert_eq!(shown("cross,none"), [""; 0]);
        assert_eq!(shown("all,no-portability"), ["cross", "obsolete"]);
        assert_eq!(shown("none,portability").len(), 2);
        assert_eq!(shown("none,extra-portability").len(), 3);
        assert_eq!(shown("all,no-extra-portability").len(), 4);
    }

    #[test]
    fn autoreconf_exports_one_sorted_list() {
        let merged = |list: &str| String::from_utf8(merged(words(list.as_bytes()))).unwrap();
        assert_eq!(
            merged("override,no-syntax,cross"),
            "cross,override,no-syntax"
        );
        assert_eq!(merged("cross,none,gnu,error"), "none,error");
        assert_eq!(merged("error,all,no-error"), "all,no-error");
    }
}
