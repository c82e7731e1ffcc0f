//! What a profile's conditions can ask about a command line.
//!
//! A fact is a word. There are three kinds:
//!
//! - The language: `c`, `c++` or `assembler`, each standard reached (`c99`,
//!   `c++17`), `strict`, `objective` and `traditional`.
//! - Each compiler flag that no later flag of its group overrides, and for a
//!   flag with a value also its name (`-mtune=`).
//! - The instruction sets in use (`avx2`), by the profile's own table.
//!
//! A condition is alternatives separated by `|`, each a list of facts that must
//! hold, or after `!` must not.

use std::collections::HashSet;
use std::hash::{BuildHasherDefault, Hasher};

use super::profile::{lines, words};
use crate::language::{Family, Standard};

/// The language, as far as it changes what a compiler predefines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mode {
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
    &["80387", "hard-float", "soft-float"],
    &["big-endian", "little-endian"],
    &["glibc", "musl", "uclibc", "bionic"],
];

/// Flags that stand for others, which later flags can override one by one.
const SHORTHANDS: &[(&str, &[&str])] = &[
    (
        "-ffast-math",
        &[
            "-funsafe-math-optimizations",
            "-ffinite-math-only",
            "-fno-math-errno",
            "-fno-rounding-math",
            "-fno-signaling-nans",
            "-fcx-limited-range",
            "-fexcess-precision=fast",
        ],
    ),
    (
        "-fno-fast-math",
        &[
            "-fno-unsafe-math-optimizations",
            "-fno-finite-math-only",
            "-fmath-errno",
        ],
    ),
    (
        "-funsafe-math-optimizations",
        &[
            "-fno-trapping-math",
            "-fno-signed-zeros",
            "-fassociative-math",
            "-freciprocal-math",
        ],
    ),
    (
        "-fno-unsafe-math-optimizations",
        &[
            "-ftrapping-math",
            "-fsigned-zeros",
            "-fno-associative-math",
            "-fno-reciprocal-math",
        ],
    ),
];

/// The facts of one command line.
#[derive(Clone, Debug, Default)]
pub(super) struct Facts(HashSet<Box<[u8]>, BuildHasherDefault<WordHasher>>);

impl Facts {
    /// `instructions` is the profile's section of that name.
    pub fn new(mode: Mode, flags: &[&[u8]], instructions: &[u8]) -> Self {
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
        facts.add_instructions(&flags, instructions);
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

    pub fn satisfy(&self, condition: &[u8]) -> bool {
        let holds = |word: &[u8]| match word {
            [b'!', fact @ ..] => !self.has(fact),
            fact => self.has(fact),
        };
        (condition.split(|&byte| byte == b'|')).any(|alternative| words(alternative).all(holds))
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
            .filter_map(|line| line.split_at_checked(memchr::memchr(b' ', line)?))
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
}

/// The flags that count, in order and in their plainest spelling.
fn surviving(flags: &[&[u8]]) -> Vec<Vec<u8>> {
    let mut plain = Vec::with_capacity(flags.len());
    // The driver drops `-fx` before `-fno-x`, so that not even its shorthand acts.
    let cancels = |later: &[u8], flag| !later.contains(&b'=') && stem(later) == stem(flag);
    let level = flags.iter().rfind(|flag| flag.starts_with(b"-O"));
    if level.is_some_and(|level| *level == b"-Ofast")
        && !flags.iter().any(|flag| stem(flag) == b"fast-math")
    {
        spell_out(b"-ffast-math", &mut plain);
    }
    for (index, flag) in flags.iter().enumerate() {
        if !(flag.ends_with(b"-math") || flag.ends_with(b"-optimizations"))
            || !flags[index + 1..].iter().any(|later| cancels(later, flag))
        {
            spell_out(flag, &mut plain);
        }
    }
    let mut seen = HashSet::<_, BuildHasherDefault<WordHasher>>::default();
    let mut last: Vec<_> = plain
        .iter()
        .rev()
        .filter(|flag| seen.insert(group(flag)))
        .cloned()
        .collect();
    last.reverse();
    last
}

fn spell_out(flag: &[u8], plain: &mut Vec<Vec<u8>>) {
    match macrobox_kernel::options::split_assignment(flag) {
        (b"-O", None) => plain.push(b"-O1".to_vec()),
        ([b'-', b'O', level @ ..], None) if level.iter().all(u8::is_ascii_digit) => {
            let level = str::from_utf8(level)
                .ok()
                .and_then(|level| level.parse().ok());
            plain.push(vec![b'-', b'O', b'0' + level.unwrap_or(3u8).min(3)]);
        }
        (b"-fno-sanitize", Some(b"all")) => plain.retain(|flag| !flag.starts_with(b"-fsanitize=")),
        (name @ (b"-fsanitize" | b"-fno-sanitize"), Some(list)) => {
            let items = list.split(|&byte| byte == b',');
            plain.extend(items.map(|item| [name, b"=", item].concat()));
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
    if let Some((_, parts)) = SHORTHANDS.iter().find(|(name, _)| name.as_bytes() == flag) {
        parts
            .iter()
            .for_each(|part| spell_out(part.as_bytes(), plain));
    }
}

/// `-fx` and `-fno-x` without their prefix.
fn stem(flag: &[u8]) -> &[u8] {
    match flag {
        [b'-', b'f' | b'm', name @ ..] => name.strip_prefix(b"no-").unwrap_or(name),
        _ => flag,
    }
}

/// What a flag has in common with those that override it.
pub(super) fn group(flag: &[u8]) -> &[u8] {
    let stem = stem(flag);
    let name = match macrobox_kernel::options::split_assignment(stem) {
        ([b'-', b'O', ..], _) => return b"-O",
        (b"sanitize", _) => return stem,
        (name, _) => name,
    };
    let group = GROUPS
        .iter()
        .find(|group| group.iter().any(|member| member.as_bytes() == name));
    group.map_or(name, |group| group[0].as_bytes())
}

/// A quick hash for short words: the default one would take most of start-up.
#[derive(Default)]
struct WordHasher(u64);

impl Hasher for WordHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes
            .iter()
            .fold(self.0, |hash, &byte| hash.rotate_left(5) ^ u64::from(byte));
    }

    fn write_usize(&mut self, length: usize) {
        self.0 ^= length as u64;
    }

    fn finish(&self) -> u64 {
        self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
    }
}
