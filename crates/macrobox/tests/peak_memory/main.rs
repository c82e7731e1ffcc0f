//! Whatever the input does, a run's real memory stays within three times `--max-memory`
//! and a fixed amount.
//!
//! Each dialect lists its constructs, as patterns of two kinds:
//!
//! * `¤` stands for a value that the program doubles for ever, using the construct each time;
//! * `«text»` is repeated until the input is about as large as the limit. In it, `§` is a count.
//!
//! In both, `·` is a piece of text that is chosen at random, as are the size and the form of
//! diagnostics. The choices are seeded. `PROPTEST_CASES` sets the tries for each construct,
//! `PROPTEST_RNG_SEED` another seed, and `PEAK_LIMIT` the limit in bytes. The program of a
//! failure is saved, so that it can be run by hand.

mod cpp;
mod gpp;
mod m4;
mod pp;

use std::{env, fs};

use macrobox_kernel::allocator::Counting;
use macrobox_kernel::host::{Host, Memory};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Buffers that a run may need beyond those of an empty one, whatever its limit.
const FIXED: usize = 3 << 19;

const FORMS: [&str; 5] = [
    "",
    "",
    "--diagnostics=rich",
    "--diagnostics=json",
    "--explain=1",
];

/// From a program's name, its arguments and a host to an exit status.
type Entry = fn(&[u8], &[Vec<u8>], &mut dyn Host) -> u8;

struct Dialect {
    name: &'static str,
    run: Entry,
    /// The sets of options to choose from.
    options: &'static [&'static str],
    /// What `·` may be.
    pieces: &'static [&'static str],
    /// The program that uses a construct with `¤` on a value that starts as the piece.
    doubling: fn(construct: &str, piece: &str) -> String,
    constructs: fn() -> Vec<String>,
}

impl Dialect {
    fn program(&self, construct: &str, piece: &str, size: usize) -> String {
        let construct = construct.replace('·', piece);
        match construct.contains('¤') {
            true => (self.doubling)(&construct, piece),
            false => repeat(&construct, size),
        }
    }

    /// The peak of a run, and its status. The limit on time only keeps the test short.
    fn measure(&self, options: &str, program: &str, limit: usize) -> (usize, u8) {
        let limits = format!(
            "--max-memory={limit} --max-depth=1G --max-time={}",
            1 + (limit >> 22)
        );
        let mut host = (Memory::default().discarding().with_stdin(program))
            .with_file("empty", "")
            .with_variable("MACROBOX_OPTIONS", limits);
        let arguments = Vec::from_iter(options.split_whitespace().map(Vec::from));
        let mut status = 0;
        let peak = Counting::peak_of(|| status = (self.run)(b"x", &arguments, &mut host));
        (peak, status)
    }

    fn check(&self) {
        let limit = setting("PEAK_LIMIT", 1 << 18);
        let mut runner = TestRunner::new(ProptestConfig {
            rng_seed: RngSeed::Fixed(setting("PROPTEST_RNG_SEED", 1) as u64),
            ..ProptestConfig::default()
        });
        let choices = (
            select(self.pieces),
            select(self.options),
            select(&FORMS[..]),
            limit / 3..limit * 3 / 2,
        );
        let (empty, status) = self.measure(self.options[0], "", limit);
        assert!(
            empty > 0 && status == 0,
            "an empty run is counted, and succeeds"
        );
        let (mut failures, mut highest) = (String::new(), 0);
        for (index, construct) in (self.constructs)().iter().enumerate() {
            for _ in 0..setting("PROPTEST_CASES", 1) {
                let (piece, options, form, size) = choices.new_tree(&mut runner).unwrap().current();
                let (program, options) = (
                    self.program(construct, piece, size),
                    format!("{options} {form}"),
                );
                let peak = self
                    .measure(&options, &program, limit)
                    .0
                    .saturating_sub(empty);
                highest = highest.max(peak);
                if peak > 3 * limit + FIXED {
                    let path =
                        format!("{}/peak-{}-{index}", env!("CARGO_TARGET_TMPDIR"), self.name);
                    fs::write(&path, program).unwrap();
                    let times = peak as f64 / limit as f64;
                    failures += &format!(
                        "{times:.1} times the limit: {construct:?} with {piece:?}: {options} {path}\n"
                    );
                    break;
                }
            }
        }
        assert!(failures.is_empty(), "\n{failures}");
        assert!(highest > limit / 2, "no program came near the limit");
    }
}

/// `pattern`, with each `«text»` repeated so often that the whole has about `size` bytes.
fn repeat(pattern: &str, size: usize) -> String {
    let parts = || pattern.split(['«', '»']).enumerate();
    let round: usize = parts()
        .skip(1)
        .step_by(2)
        .map(|(_, part)| part.replace('§', "00000").len())
        .sum();
    let mut program = String::new();
    for (index, part) in parts() {
        match index % 2 {
            0 => program += part,
            _ if !part.contains('§') => program += &part.repeat(size / round),
            _ => (0..size / round)
                .for_each(|count| program += &part.replace('§', &count.to_string())),
        }
    }
    program
}

fn setting(name: &str, default: usize) -> usize {
    env::var(name).map_or(default, |value| value.parse().expect(name))
}

fn owned(constructs: &[&str]) -> Vec<String> {
    constructs.iter().map(|&it| it.into()).collect()
}
