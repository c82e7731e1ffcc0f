//! `-march=native` and its kin, answered from the kernel's list of processor features.

use macrobox_kernel::host::Host;

use super::profile::{Profile, Section, lines, words};

const LONGEST_LISTING: usize = 16 << 20;

/// Linux's names for the instruction sets that compilers call otherwise.
const OTHER_NAMES: &[(&str, &str)] = &[
    ("3dnowprefetch", "prfchw"),
    ("abm", "lzcnt"),
    ("asimd", "simd"),
    ("asimddp", "dotprod"),
    ("asimdfhm", "fp16fml"),
    ("asimdrdm", "rdma"),
    ("atomics", "lse"),
    ("bmi1", "bmi"),
    ("crc32", "crc"),
    ("fphp", "fp16"),
    ("lahf_lm", "sahf"),
    ("pclmulqdq", "pclmul"),
    ("pni", "mwait"),
    ("pni", "sse3"),
    ("rdrand", "rdrnd"),
    ("sha_ni", "sha"),
    ("sse4_2", "crc32"),
    ("user_shstk", "shstk"),
];

impl Profile {
    /// Puts the processor that is most like this one in place of `native`, and
    /// in front of all flags those that make up for the difference.
    pub(crate) fn replace_native(&self, flags: &mut Vec<Vec<u8>>, host: &dyn Host) {
        if !flags.iter().any(|flag| flag.ends_with(b"=native")) {
            return;
        }
        let present = processor_features(host);
        let has = |set: &[u8]| present.contains(&plain(set));
        let rows: Vec<Vec<_>> = lines(self.section(Section::Facts))
            .map(|row| words(row).collect())
            .collect();
        let corrections = |sign: &'static [u8], wanted: bool| {
            rows.iter().filter_map(move |row| match row[..] {
                [flag, op, set, ..] if op == sign && flag.ends_with(set) && has(set) == wanted => {
                    Some(flag.to_vec())
                }
                _ => None,
            })
        };
        let last_choice = flags
            .iter()
            .rfind(|flag| flag.starts_with(b"-march=") || flag.starts_with(b"-mcpu="));
        let is_native = last_choice.is_some_and(|flag| flag.ends_with(b"=native"));
        for flag in flags.iter_mut().filter(|flag| flag.ends_with(b"=native")) {
            flag.truncate(flag.len() - "native".len());
            flag.extend(nearest_processor(&rows, flag == b"-mcpu=", has));
        }
        if is_native && !present.is_empty() {
            let corrections: Vec<_> = corrections(b"-", false)
                .chain(corrections(b"+", true))
                .collect();
            // Arm's extensions must follow their processor.
            let is_extension = corrections.iter().any(|flag| flag.starts_with(b"+"));
            let at = if is_extension { flags.len() } else { 0 };
            flags.splice(at..at, corrections);
        }
    }
}

/// A set that is missing counts for as much as one that is shared.
fn nearest_processor<'a>(
    rows: &[Vec<&'a [u8]>],
    is_core: bool,
    has: impl Fn(&[u8]) -> bool,
) -> &'a [u8] {
    let option: &[u8] = if is_core { b"-mcpu=" } else { b"-march=" };
    let scored = rows.iter().filter_map(|row| {
        let name = row.first()?.strip_prefix(option)?;
        let score: i32 = row
            .iter()
            .skip(2)
            .map(|set| if has(set) { 1 } else { -1 })
            .sum();
        Some((score, name))
    });
    scored
        .rev()
        .max_by_key(|(score, _)| *score)
        .map_or(b"", |(_, name)| name)
}

/// The lines of the kernel's listing that tell this processor from others.
pub(super) fn processor(host: &dyn Host) -> Vec<u8> {
    let mut listing = Vec::new();
    // Without a listing, no feature is known.
    let _ = host.read(b"/proc/cpuinfo", &mut listing, LONGEST_LISTING);
    let first = |key: &str| lines(&listing).find(|line| line.starts_with(key.as_bytes()));
    let found = ["flags", "Features", "model name", "CPU part"].map(first);
    found.into_iter().flatten().collect::<Vec<_>>().join(&b'\n')
}

fn processor_features(host: &dyn Host) -> Vec<Vec<u8>> {
    let listing = processor(host);
    let line = lines(&listing).next();
    let spellings = |word: &[u8]| {
        let others = OTHER_NAMES
            .iter()
            .filter(|(name, _)| name.as_bytes() == word);
        others
            .map(|(_, other)| plain(other.as_bytes()))
            .chain([plain(word)])
            .collect::<Vec<_>>()
    };
    words(line.unwrap_or_default())
        .flat_map(spellings)
        .collect()
}

/// A name without case and punctuation, in which its spellings differ.
pub fn plain(name: &[u8]) -> Vec<u8> {
    name.iter()
        .filter(|byte| byte.is_ascii_alphanumeric())
        .map(u8::to_ascii_lowercase)
        .collect()
}
