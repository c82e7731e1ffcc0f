//! What a profile's conditions can ask about a command line.
//!
//! A fact is a word. There are three kinds:
//!
//! - The language: `c`, `c++` or `assembler`, each standard reached (`c99`,
//!   `c++17`), `strict`, `objective` and `traditional`.
//! - Each compiler flag that no later flag of its group overrides, and for a
//!   flag with a value also its name (`-mtune=`).
//! - The instruction sets in use (`avx2`), and the names that stand for
//!   conditions, by the profile's own table.
//!
//! A condition is alternatives separated by `|`, each a list of facts that must
//! hold, or after `!` must not.

use std::collections::HashSet;
use std::hash::{BuildHasherDefault, Hasher};

use macrobox_kernel::options::split_assignment;

use super::profile::{lines, words};
use crate::config::language::{Family, Standard};

/// The language, as far as it changes what a compiler predefines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mode {
    pub standard: Standard,
    pub objective: bool,
    pub traditional: bool,
}

/// Flags that override each other although their names differ.
const GROUPS: &[&[&str]] = &[
    &["pic", "PIC", "pie", "PIE"],
    &["16", "32", "64", "x32"],
    &["signed-char", "unsigned-char"],
    &["hosted", "freestanding"],
    &[
        "stack-protector",
        "stack-protector-all",
        "stack-protector-explicit",
        "stack-protector-strong",
    ],
    &["long-double-64", "long-double-80", "long-double-128"],
    &["96bit-long-double", "128bit-long-double"],
    &["big-endian", "little-endian"],
    &["glibc", "musl", "uclibc", "bionic"],
];

/// Other spellings of a flag.
const ALIASES: &[(&str, &str)] = &[
    ("-O", "-O1"),
    ("-fno-hosted", "-ffreestanding"),
    ("-fhandle-exceptions", "-fexceptions"),
    ("-fno-handle-exceptions", "-fno-exceptions"),
    ("-mhard-float", "-m80387"),
    ("-mno-soft-float", "-m80387"),
    ("-msoft-float", "-mno-80387"),
    ("-mno-hard-float", "-mno-80387"),
    ("-mfpmath=387+sse", "-mfpmath=both"),
    ("-mfpmath=387,sse", "-mfpmath=both"),
    ("-mfpmath=sse+387", "-mfpmath=both"),
    ("-mfpmath=sse,387", "-mfpmath=both"),
];

/// Flags that bring others with them, which later flags can override one by one.
#[rustfmt::skip]
const SHORTHANDS: &[(&str, &str)] = &[
    ("-ffast-math", "-funsafe-math-optimizations -ffinite-math-only -fno-math-errno \
        -fno-rounding-math -fno-signaling-nans -fcx-limited-range -fexcess-precision=fast"),
    ("-fno-fast-math", "-fno-unsafe-math-optimizations -fno-finite-math-only -fmath-errno"),
    ("-funsafe-math-optimizations",
        "-fno-trapping-math -fno-signed-zeros -fassociative-math -freciprocal-math"),
    ("-fno-unsafe-math-optimizations",
        "-ftrapping-math -fsigned-zeros -fno-associative-math -fno-reciprocal-math"),
    ("-mgeneral-regs-only", "-mno-80387"),
];

/// The facts of one command line.
#[derive(Clone, Debug, Default)]
pub struct Facts(HashSet<Box<[u8]>, WordHashing>);

impl Facts {
    /// `table` is the profile's `[facts]` section.
    pub fn new(mode: Mode, flags: &[&[u8]], table: &[u8]) -> Self {
        let mut facts = Facts::default();
        facts.0.reserve(flags.len() + 32);
        facts.add_language(mode);
        let flags = surviving(flags);
        for flag in &flags {
            facts.add(flag);
            if let Some(equals) = memchr::memchr(b'=', flag) {
                facts.add(&flag[..=equals]);
            }
        }
        facts.add_instructions(&flags, table);
        facts.add_names(table);
        facts
    }

    pub fn add(&mut self, fact: &[u8]) {
        self.0.insert(fact.into());
    }

    pub fn has(&self, fact: &[u8]) -> bool {
        self.0.contains(fact)
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.0.iter().map(|fact| &**fact)
    }

    /// Most alternatives fail at their first word, and the rest of them is then leapt over.
    pub fn satisfy(&self, mut condition: &[u8]) -> bool {
        loop {
            let length = condition.iter().position(|&byte| byte == b' ');
            let (word, rest) = condition.split_at(length.unwrap_or(condition.len()));
            let holds = match word {
                b"|" => return true,
                b"" => true,
                [b'!', fact @ ..] => !self.has(fact),
                fact => self.has(fact),
            };
            let next = if holds {
                length.map(|_| 0)
            } else {
                rest.iter().position(|&byte| byte == b'|')
            };
            match next {
                Some(at) => condition = &rest[at + 1..],
                None => return holds,
            }
        }
    }

    fn add_language(&mut self, mode: Mode) {
        let standards: &[(u16, &str)] = match mode.standard.family {
            Family::C => &[
                (0, "c"),
                (1994, "c94"),
                (1999, "c99"),
                (2011, "c11"),
                (2017, "c17"),
                (2023, "c23"),
            ],
            Family::Cxx => &[
                (0, "c++"),
                (2011, "c++11"),
                (2014, "c++14"),
                (2017, "c++17"),
                (2020, "c++20"),
                (2023, "c++23"),
            ],
            Family::Assembler => &[(0, "assembler")],
        };
        let reached = standards
            .iter()
            .map(|&(year, name)| (year <= mode.standard.year, name));
        let others = [
            (mode.standard.strict, "strict"),
            (mode.objective, "objective"),
            (mode.traditional, "traditional"),
        ];
        for (_, name) in reached.chain(others).filter(|(holds, _)| *holds) {
            self.add(name.as_bytes());
        }
    }

    /// The last `=` line of the table whose flag is given is the starting
    /// point. The flags with `+` and `-` lines then act in their own order.
    fn add_instructions(&mut self, flags: &[Vec<u8>], table: &[u8]) {
        let is_given = |flag: &[u8]| flag == b"default" || self.has(flag);
        let rows: Vec<_> = lines(table)
            .filter_map(split_row)
            .filter(|(flag, _)| is_given(flag))
            .collect();
        let start = rows
            .iter()
            .rev()
            .find_map(|(_, sets)| sets.strip_prefix(b" ="));
        words(start.unwrap_or_default()).for_each(|set| self.add(set));
        for flag in flags {
            for (_, change) in rows.iter().filter(|(name, _)| name == flag) {
                match change {
                    [b' ', b'+', sets @ ..] => words(sets).for_each(|set| self.add(set)),
                    [b' ', b'-', sets @ ..] => words(sets).for_each(|set| _ = self.0.remove(set)),
                    _ => {}
                }
            }
        }
    }

    /// The `:` lines of the table come last, each after those that it uses.
    fn add_names(&mut self, table: &[u8]) {
        let first = memchr::memchr(b':', table).unwrap_or(table.len());
        let start = memchr::memrchr(b'\n', &table[..first]).unwrap_or(0);
        for (name, rest) in lines(&table[start..]).filter_map(split_row) {
            if rest
                .strip_prefix(b" :")
                .is_some_and(|condition| self.satisfy(condition))
            {
                self.add(name);
            }
        }
    }
}

/// A line's first word, and the rest from the space on.
fn split_row(line: &[u8]) -> Option<(&[u8], &[u8])> {
    line.split_at_checked(memchr::memchr(b' ', line)?)
}

/// The flags that count, in order and in their plainest spelling.
fn surviving(flags: &[&[u8]]) -> Vec<Vec<u8>> {
    let mut plain = Vec::with_capacity(flags.len());
    // The level acts first, wherever it stands.
    if flags.iter().rfind(|flag| flag.starts_with(b"-O")) == Some(&&b"-Ofast"[..]) {
        spell_out(b"-ffast-math", &mut plain);
    }
    for (index, flag) in flags.iter().enumerate() {
        // The driver drops `-fx` before `-fno-x`, so that not even its shorthand acts.
        let is_cancelled = || {
            flags[index + 1..]
                .iter()
                .any(|later| stem(later) == stem(flag))
        };
        if !(meaning(SHORTHANDS, flag).is_some() && is_cancelled()) {
            spell_out(flag, &mut plain);
        }
    }
    let mut seen = HashSet::with_capacity_and_hasher(plain.len(), WordHashing::default());
    let mut is_last: Vec<_> = plain
        .iter()
        .rev()
        .map(|flag| seen.insert(group(flag)))
        .collect();
    plain.retain(|_| is_last.pop() == Some(true));
    plain
}

fn spell_out(flag: &[u8], plain: &mut Vec<Vec<u8>>) {
    let flag = meaning(ALIASES, flag).unwrap_or(flag);
    match split_assignment(flag) {
        ([b'-', b'O', level @ ..], None) if level.iter().all(u8::is_ascii_digit) => {
            let level = str::from_utf8(level)
                .ok()
                .and_then(|level| level.parse().ok());
            plain.push(vec![b'-', b'O', b'0' + level.unwrap_or(3u8).min(3)]);
        }
        (b"-fsanitize", Some(list)) => {
            plain.extend(
                list.split(|&byte| byte == b',')
                    .map(|name| [b"-fsanitize=", name].concat()),
            );
        }
        (b"-fno-sanitize", Some(list)) => {
            // The two address sanitizers are one switch.
            let kind = |name: &[u8]| name.strip_prefix(b"kernel-").unwrap_or(name).to_vec();
            let is_listed = |name: &[u8]| {
                list.split(|&byte| byte == b',')
                    .any(|item| item == b"all" || kind(item) == kind(name))
            };
            plain.retain(|flag| !flag.strip_prefix(b"-fsanitize=").is_some_and(is_listed));
        }
        // Arm's `-march=armv8-a+crc+nofp`: each extension is a flag of its own.
        (name @ (b"-march" | b"-mcpu"), Some(_)) => {
            let mut parts = flag.split(|&byte| byte == b'+');
            let decides =
                name == b"-march" || !plain.iter().any(|flag| flag.starts_with(b"-march="));
            plain.extend(parts.next().map(<[u8]>::to_vec));
            if decides {
                plain.retain(|flag| !flag.starts_with(b"+"));
                plain.extend(parts.map(|part| [b"+", part].concat()));
            }
        }
        _ => plain.push(flag.to_vec()),
    }
    words(meaning(SHORTHANDS, flag).unwrap_or_default()).for_each(|part| spell_out(part, plain));
}

fn meaning(table: &[(&str, &'static str)], flag: &[u8]) -> Option<&'static [u8]> {
    let (_, meaning) = table.iter().find(|(name, _)| name.as_bytes() == flag)?;
    Some(meaning.as_bytes())
}

/// Whether `flag` is only another flag's spelling.
pub fn is_alias(flag: &[u8]) -> bool {
    meaning(ALIASES, flag).is_some()
}

/// `-fx` and `-fno-x` without their prefix.
fn stem(flag: &[u8]) -> &[u8] {
    match flag {
        [b'-', b'f' | b'm', name @ ..] => name.strip_prefix(b"no-").unwrap_or(name),
        _ => flag,
    }
}

/// What a flag has in common with those that override it.
pub fn group(flag: &[u8]) -> &[u8] {
    let stem = stem(flag);
    let name = match split_assignment(stem) {
        ([b'-', b'O', ..], _) => return b"-O",
        (b"sanitize", _) => return stem,
        (name, _) => name,
    };
    let group = GROUPS
        .iter()
        .find(|group| group.iter().any(|member| member.as_bytes() == name));
    group.map_or(name, |group| group[0].as_bytes())
}

pub(super) type WordHashing = BuildHasherDefault<WordHasher>;

/// A quick hash for short words: the default one would take most of start-up.
#[derive(Default)]
pub(super) struct WordHasher(u64);

impl Hasher for WordHasher {
    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks::<4>();
        let parts = (words.iter().map(|word| u32::from_le_bytes(*word)))
            .chain(rest.iter().map(|&byte| byte.into()));
        self.0 = parts.fold(self.0, |hash, part| hash.rotate_left(11) ^ u64::from(part));
    }

    fn write_usize(&mut self, length: usize) {
        self.0 ^= length as u64;
    }

    fn finish(&self) -> u64 {
        self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
    }
}
