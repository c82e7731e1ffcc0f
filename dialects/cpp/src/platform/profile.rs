//! The file format of a target.
//!
//! A profile is lines of text under `[section]` headings. A line that starts
//! with a tab holds only if the `if` line above it does:
//!
//! ```text
//! [macros]
//! __GNUC__ 12
//! if c++ !-fno-rtti | -frtti
//! <tab>__GXX_RTTI 1
//! ```
//!
//! Nothing is parsed ahead. The sections stand in a fixed order, those that
//! every run needs first, and are read or searched where they lie.

use std::borrow::Cow;
use std::sync::OnceLock;

use macrobox_kernel::message;
use memchr::memmem;

use super::flags::Facts;

/// The first line of a profile, up to the format's number.
const SIGNATURE: &str = "macrobox cpp profile ";
const FORMAT: &str = "1";

/// The parts of a profile, in the order of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Section {
    /// `KEY VALUE`
    Compiler,
    /// `FLAG = SET...`, `FLAG + SET...`, `FLAG - SET...` or `NAME : CONDITION`
    Facts,
    /// `c FOLDER` or `c++ FOLDER`; a leading `=` is the system root.
    Search,
    /// `PREDICATE(ANSWER)`
    Assertions,
    /// What the compiler's driver passes as `-D`, each `NAME BODY`.
    CommandLine,
    /// `NAME BODY`
    Macros,
    /// The compiler's `-f`, `-m` and `-W` options, sorted.
    Options,
    /// `NAME`, then the answers of `__has_attribute`, `__has_c_attribute` and `__has_cpp_attribute`.
    Attributes,
    /// `NAME`
    Builtins,
}

pub const SECTIONS: [(Section, &str); 9] = [
    (Section::Compiler, "[compiler]"),
    (Section::Facts, "[facts]"),
    (Section::Search, "[search]"),
    (Section::Assertions, "[assertions]"),
    (Section::CommandLine, "[command-line]"),
    (Section::Macros, "[macros]"),
    (Section::Options, "[options]"),
    (Section::Attributes, "[attributes]"),
    (Section::Builtins, "[builtins]"),
];

/// A target's description.
pub struct Profile {
    text: Cow<'static, [u8]>,
    /// Where each section's heading starts, once it has been looked for.
    headings: [OnceLock<usize>; SECTIONS.len()],
}

impl Profile {
    /// A profile that is known to be sound.
    pub(super) fn built_in(text: &'static [u8]) -> Self {
        Profile {
            text: Cow::Borrowed(text),
            headings: Default::default(),
        }
    }

    /// Checks the frame of a file's contents. The error says what is wrong.
    pub(super) fn read(text: Vec<u8>) -> Result<Self, String> {
        let first_line = lines(&text).next().unwrap_or_default();
        let format = (first_line.strip_prefix(SIGNATURE.as_bytes()))
            .ok_or("not a profile; 'macrobox cpp-profile' writes them")?;
        if format != FORMAT.as_bytes() {
            let format = format.escape_ascii();
            return Err(format!(
                "the profile has format {format}, but this macrobox reads format {FORMAT}"
            ));
        }
        let profile = Profile {
            text: Cow::Owned(text),
            headings: Default::default(),
        };
        let is_missing = |section| profile.heading(section as usize) == profile.text.len();
        match SECTIONS.iter().find(|(section, _)| is_missing(*section)) {
            Some((_, heading)) => Err(format!("the profile lacks its {heading} section")),
            None => Ok(profile),
        }
    }

    fn heading(&self, index: usize) -> usize {
        let Some((_, heading)) = SECTIONS.get(index) else {
            return self.text.len();
        };
        *self.headings[index].get_or_init(|| {
            let from = index
                .checked_sub(1)
                .map_or(0, |previous| self.heading(previous));
            memchr::memchr_iter(b'[', &self.text[from..])
                .map(|offset| from + offset)
                .find(|&at| {
                    self.text[..at].ends_with(b"\n")
                        && self.text[at..].starts_with(heading.as_bytes())
                })
                .unwrap_or(self.text.len())
        })
    }

    /// A section's lines, from the newline that ends its heading.
    pub(super) fn section(&self, section: Section) -> &[u8] {
        let index = section as usize;
        let text = &self.text[self.heading(index)..self.heading(index + 1)];
        text.get(SECTIONS[index].1.len()..).unwrap_or_default()
    }

    pub(crate) fn is_built_in(&self) -> bool {
        matches!(self.text, Cow::Borrowed(_))
    }

    /// The value of `key` in the `[compiler]` section.
    pub(crate) fn about(&self, key: &str) -> Option<&[u8]> {
        self.all_about(key).next()
    }

    /// Every value of `key` in the `[compiler]` section.
    pub(crate) fn all_about<'p>(&'p self, key: &str) -> impl Iterator<Item = &'p [u8]> {
        lines(self.section(Section::Compiler))
            .filter_map(|line| line.strip_prefix(key.as_bytes())?.strip_prefix(b" "))
    }

    /// The lines of a section that hold, given `facts`.
    pub(super) fn entries(&self, section: Section, facts: &Facts) -> impl Iterator<Item = &[u8]> {
        self.entries_with_kind(section, facts).map(|(line, _)| line)
    }

    /// As [`Self::entries`], with whether each line has a condition.
    pub(super) fn entries_with_kind(
        &self,
        section: Section,
        facts: &Facts,
    ) -> impl Iterator<Item = (&[u8], bool)> {
        let mut holds = false;
        lines(self.section(section)).filter_map(move |line| match line {
            [b'\t', entry @ ..] => holds.then_some((entry, true)),
            [b'i', b'f', b' ', condition @ ..] => {
                holds = facts.satisfy(condition);
                None
            }
            _ => Some((line, false)),
        })
    }

    /// The rest of the first line that holds and has `key` as its first word.
    pub(super) fn look_up(&self, section: Section, key: &[u8], facts: &Facts) -> Option<&[u8]> {
        let text = self.section(section);
        memmem::find_iter(text, key).find_map(|at| {
            let (before, after) = (&text[..at], &text[at + key.len()..]);
            let holds = matches!(after.first(), Some(b' ' | b'\n'))
                && match before {
                    [.., b'\n'] => key != b"if",
                    [.., b'\n', b'\t'] => facts.satisfy(last_condition(before)?),
                    _ => false,
                };
            holds.then(|| first_line(after))
        })
    }

    /// The greatest of the compiler's options that does not sort after `name`.
    pub(super) fn option_up_to(&self, name: &[u8]) -> &[u8] {
        let mut text = self.section(Section::Options).trim_ascii();
        let mut best: &[u8] = &[];
        while !text.is_empty() {
            let start = memchr::memrchr(b'\n', &text[..text.len() / 2]).map_or(0, |at| at + 1);
            let option = first_line(&text[start..]);
            if option <= name {
                best = option;
                text = text.get(start + option.len() + 1..).unwrap_or_default();
            } else {
                text = &text[..start.saturating_sub(1)];
            }
        }
        best
    }
}

/// The text of a profile. `entries` are its lines, each after its section and its condition,
/// and in order within each section. An empty condition always holds.
pub fn render<'a>(entries: impl Iterator<Item = (Section, &'a [u8], &'a [u8])> + Clone) -> Vec<u8> {
    let mut text = message!(SIGNATURE, FORMAT, "\n");
    for (section, heading) in SECTIONS {
        text.extend(message!("\n", heading, "\n"));
        let mut open: &[u8] = b"";
        for (_, condition, line) in entries.clone().filter(|entry| entry.0 == section) {
            if !condition.is_empty() && condition != open {
                text.extend(message!("if ", condition, "\n"));
            }
            open = condition;
            text.extend(message!(
                if open.is_empty() { "" } else { "\t" },
                line,
                "\n"
            ));
        }
    }
    text
}

fn last_condition(text: &[u8]) -> Option<&[u8]> {
    const START: &[u8] = b"\nif ";
    memmem::rfind(text, START).map(|at| first_line(&text[at + START.len()..]))
}

fn first_line(text: &[u8]) -> &[u8] {
    &text[..memchr::memchr(b'\n', text).unwrap_or(text.len())]
}

/// The lines that are not empty.
pub(super) fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut start = 0;
    (memchr::memchr_iter(b'\n', text).chain([text.len()]))
        .map(move |end| &text[std::mem::replace(&mut start, end + 1)..end])
        .filter(|line| !line.is_empty())
}

pub(super) fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(|&byte| byte == b' ')
        .filter(|word| !word.is_empty())
}
