//! Targets: what a compiler predefines, searches and supports, as data.
//!
//! A [`Profile`] lists what its compiler says, each line under the condition in which it says it.
//! It is stored, or an [`installed`] compiler is asked for one; [`choice`] decides. A command line
//! boils down to [`Facts`], and the two together are a [`Target`].

pub mod choice;
mod features;
pub mod flags;
pub mod freestanding;
pub mod installed;
pub mod native;
pub mod profile;

use std::collections::HashSet;

use macrobox_kernel::message;

use crate::config::language::{Family, Standard};
use crate::token::{Folder, HeaderKind, Layout};
pub use features::{Features, Operator};
pub(crate) use flags::Mode;
use flags::{Facts, WordHashing};
use installed::InstalledCompiler;
pub(crate) use profile::Profile;
use profile::{Section, lines};

fn is_host(machine: &[u8]) -> bool {
    machine.starts_with(std::env::consts::ARCH.as_bytes())
}

impl Profile {
    /// The standard that holds without `-std`.
    pub(crate) fn default_standard(&self, family: Family, objective: bool) -> Standard {
        let key = match family {
            Family::C if objective && self.about("objective-c").is_some() => "objective-c",
            Family::C => "c",
            Family::Cxx => "c++",
            Family::Assembler => return Standard::ASSEMBLER,
        };
        (self.about(key).and_then(Standard::named)).unwrap_or(Standard::ansi(family))
    }

    /// Whether the compiler has this `-f`, `-m` or `-W` option. Of values, only
    /// the names of processors are checked.
    pub(crate) fn knows(&self, option: &[u8]) -> bool {
        let is_listed = |name: &[u8]| self.option_up_to(name) == name;
        let accepts = |option: &[u8]| {
            // A name that ends in `=` or `-` takes any text after it.
            let mut joints = (2..option.len()).filter(|&at| matches!(option[at], b'=' | b'-'));
            is_listed(option) || joints.any(|at| is_listed(&option[..=at]))
        };
        match option {
            [b'-', kind, b'n', b'o', b'-', name @ ..]
                if accepts(&[&[b'-', *kind], name].concat()) =>
            {
                true
            }
            _ => {
                accepts(option.split(|&byte| byte == b'+').next().unwrap_or(option))
                    || accepts(option)
            }
        }
    }

    /// Whether the compiler has this very `-f`, `-m` or `-W` option, or its opposite.
    pub(crate) fn lists(&self, option: &[u8]) -> bool {
        let is_listed = |name: &[u8]| self.option_up_to(name) == name;
        match option {
            [.., b'=' | b'-'] => false,
            [b'-', kind, b'n', b'o', b'-', name @ ..]
                if is_listed(&[&[b'-', *kind], name].concat()) =>
            {
                !name.contains(&b'=')
            }
            _ => is_listed(option),
        }
    }

    /// The compiler's options, to suggest one in place of a misspelt one.
    pub fn options(&self) -> impl Iterator<Item = &[u8]> {
        lines(self.section(Section::Options))
    }
}

/// Where a target's answers come from.
pub(crate) struct Source {
    pub profile: Profile,
    /// The compiler that gave the profile for this command line, unless the profile is a stored one.
    pub compiler: Option<InstalledCompiler>,
}

/// A profile under one command line.
pub(crate) struct Target {
    pub profile: Profile,
    pub compiler: Option<InstalledCompiler>,
    facts: Facts,
}

impl Target {
    /// `flags` are the options meant for the compiler, in order.
    pub fn new(Source { profile, compiler }: Source, mode: Mode, flags: &[&[u8]]) -> Self {
        let mut facts = Facts::new(mode, flags, profile.section(Section::Facts));
        if !is_host(profile.about("machine").unwrap_or_default()) {
            facts.add(b"cross");
        }
        Target {
            profile,
            compiler,
            facts,
        }
    }

    /// What to tell a user whose standard header `name` is missing: which target was used, and what to do.
    pub fn advice_on_missing(&self, name: &[u8]) -> Option<Vec<u8>> {
        let about = |key| self.profile.about(key).unwrap_or_default();
        let version = message!(about("version"), " for ", about("machine"));
        freestanding::is_standard(name).then(|| match &self.compiler {
            Some(compiler) => message!(
                "the target is ", compiler.path(), " (", version, "); ",
                "install its C or C++ library's headers, or name another with --compiler=PROGRAM"
            ),
            None => message!(
                "the target is ", if self.profile.is_built_in() { "the built-in GCC " } else { "a profile of version " }, version,
                "; install the C or C++ library's headers, or name a compiler with --compiler=PROGRAM"
            ),
        })
    }

    /// Whether `flag` is given, and not overridden by a later one.
    pub fn has_flag(&self, flag: &str) -> bool {
        self.facts.has(flag.as_bytes())
    }

    /// The predefined macros in the compiler's order, each `NAME BODY`. Conditions are learnt and
    /// may overlap, so of a macro's values only the first that holds counts.
    pub fn macros(&self) -> impl Iterator<Item = &[u8]> {
        let mut decided = HashSet::with_capacity_and_hasher(200, WordHashing::default());
        let lines = self.profile.entries_with_kind(Section::Macros, &self.facts);
        lines.filter_map(move |(line, is_conditional)| {
            let name = || &line[..memchr::memchr(b' ', line).unwrap_or(line.len())];
            (!is_conditional || decided.insert(name())).then_some(line)
        })
    }

    /// The macros that the compiler's driver defines as if by `-D`, each `NAME BODY`.
    pub fn driver_macros(&self) -> impl Iterator<Item = &[u8]> {
        self.profile.entries(Section::CommandLine, &self.facts)
    }

    pub fn assertions(&self) -> impl Iterator<Item = &[u8]> {
        self.profile.entries(Section::Assertions, &self.facts)
    }

    /// The standard folders in the order of search. They need not exist. Those of the C++ library have
    /// the kind [`HeaderKind::System`], and those that the driver adds by `-I` have [`HeaderKind::User`].
    pub fn folders(&self, system_root: &[u8]) -> impl Iterator<Item = Folder> {
        self.profile
            .entries(Section::Search, &self.facts)
            .filter_map(move |line| {
                let (label, path) = line.split_at(memchr::memchr(b' ', line)? + 1);
                let (kind, layout) = match label {
                    b"c " => (HeaderKind::SystemC, Layout::Plain),
                    b"c++ " => (HeaderKind::System, Layout::Plain),
                    b"frameworks " => (HeaderKind::SystemC, Layout::Frameworks),
                    b"user " => (HeaderKind::User, Layout::Plain),
                    _ => return None,
                };
                let path = match path.strip_prefix(b"=") {
                    Some(rest) => {
                        [system_root.strip_suffix(b"/").unwrap_or(system_root), rest].concat()
                    }
                    None => path.to_vec(),
                };
                Some(Folder { path, kind, layout })
            })
    }

    pub fn into_features(self) -> Features {
        Features(self)
    }
}
