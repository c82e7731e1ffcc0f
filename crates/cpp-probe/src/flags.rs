//! The compiler's options, and which of them change what it predefines.

use std::collections::BTreeSet;

use macrobox_cpp::profiles::{Mode, Profile, group, is_alias};

use crate::instructions::Table;
use crate::observation::Examiner;
use crate::setting::{Choice, Setting};
use crate::{Compiler, Entry, ask, in_parallel};

/// Most flags change nothing, so they are tried this many at a time.
const BATCH: usize = 16;

/// Options whose argument is the name of a processor.
const PROCESSOR_OPTIONS: [&str; 3] = ["-march=", "-mtune=", "-mcpu="];

/// Flags that no compiler lists, or not with their values.
const UNLISTED: &str = "-O0 -O1 -O2 -O3 -Os -Oz -Og -Ofast -g -pthread -posix -Wno-deprecated -Wpedantic \
    -ftree-parallelize-loops=1 -ftree-parallelize-loops=2 -ftree-parallelize-loops=4 \
    -faligned-new=1 -faligned-new=16 -faligned-new=32 -fsanitize=address -fsanitize=thread \
    -fcf-protection=none -fcf-protection=full -fcf-protection=branch -fcf-protection=return \
    -mbranch-protection=none -mbranch-protection=standard -mbranch-protection=bti \
    -mbranch-protection=pac-ret -mbranch-protection=pac-ret+leaf -mbranch-protection=pac-ret+b-key \
    -mbranch-protection=pac-ret+bti -mbranch-protection=bti+pac-ret -mbranch-protection=pac-ret+leaf+bti";

/// Groups of flags that are sampled even if they change nothing alone, since they may act together
/// with others. A few sanitizers are listed to show the learner that sanitizers differ.
const ALWAYS_SAMPLED: &str = "-march= -mtune= -O -g -mfpmath= -fexcess-precision= -fassociative-math \
    -fcx-fortran-rules -fdwarf2-cfi-asm -funwind-tables -fnon-call-exceptions \
    -fsanitize=undefined -fsanitize=leak";

/// Flags that are never tried: they change the form of the output, do something other than
/// preprocess, or are for another system than the compiler's own.
const LEFT_ALONE: &[&str] = &[
    "preprocessed",
    "directives-only",
    "debug-cpp",
    "help",
    "version",
    "self-test",
    "compare-debug",
    "dump",
    "plugin",
    "module-header",
    "syntax-only",
    "filelist",
    "force_load",
    "framework",
    "diagnostics",
    "=native",
    "rewrite",
    "line-directives",
    "iamcu",
    "android",
    "bionic",
    "uclibc",
    "building-libgcc",
    "gimple",
    "hosted",
    "no-freestanding",
    "precision=16",
];

/// Every option that the compiler lists for shell completion. If it is too old to list them, GCC
/// 12's options are used.
pub(crate) fn options(compiler: &dyn Compiler) -> BTreeSet<String> {
    let listings = ["--completion=-", "--autocomplete=-"]
        .iter()
        .map(|question| ask(compiler, &[question]));
    let listing = listings
        .filter(|reply| reply.succeeded)
        .map(|reply| reply.stdout)
        .collect::<String>();
    let mut options: BTreeSet<_> = listing
        .lines()
        .filter_map(|line| line.split(['\t', ' ']).next())
        .map(String::from)
        .collect();
    if options.is_empty() {
        let fallback = Profile::named(b"x86_64-linux-gnu");
        options.extend(
            fallback
                .iter()
                .flat_map(Profile::options)
                .flat_map(|option| {
                    let option = String::from_utf8_lossy(option).into_owned();
                    [negation(&option), option]
                }),
        );
    }
    options.retain(|option| {
        ["-f", "-m", "-W"]
            .iter()
            .any(|kind| option.len() > 2 && option.starts_with(kind))
    });
    for option in PROCESSOR_OPTIONS {
        let names = suggested(compiler, &format!("{option}x"));
        options.extend(names.iter().map(|name| format!("{option}{name}")));
        // With the names listed, any other can be refused.
        if options
            .iter()
            .any(|listed| listed.len() > option.len() && listed.starts_with(option))
        {
            options.remove(option);
            options.insert(format!("{option}native"));
        }
    }
    // Some of Arm's extensions act only from this version on.
    let bases = ["-march=armv8.5-a", "-march=armv8-a"];
    let base = bases.into_iter().find(|&base| options.contains(base));
    if let Some(base) = base {
        let names = suggested(compiler, &format!("{base}+x"));
        options.extend(
            names
                .iter()
                .flat_map(|name| [format!("{base}+{name}"), format!("{base}+no{name}")]),
        );
    }
    options
}

/// The values that the compiler lists when it refuses `flag`.
fn suggested(compiler: &dyn Compiler, flag: &str) -> Vec<String> {
    let complaint = ask(compiler, &["-E", "-xc", flag, "-"]).stderr;
    let list = complaint
        .lines()
        .find_map(|line| line.split_once(" are: "))
        .map_or("", |(_, list)| list);
    let names = list.split(';').next().unwrap_or_default().split([' ', ',']);
    names
        .filter(|name| !name.is_empty())
        .map(String::from)
        .collect()
}

/// `-fno-x` for `-fx`.
pub(crate) fn negation(flag: &str) -> String {
    match flag.split_once('+').filter(|_| flag.starts_with("-march=")) {
        Some((base, extension)) => format!("{base}+no{extension}"),
        None => flag
            .split_at_checked(2)
            .map(|(kind, name)| format!("{kind}no-{name}"))
            .unwrap_or_default(),
    }
}

/// The lines of the `[options]` section, without the options that another line already covers.
pub(crate) fn listing(options: &BTreeSet<String>) -> Vec<String> {
    let is_implied = |option: &str| {
        let has_value = option
            .split_inclusive('=')
            .next()
            .is_some_and(|name| name != option && options.contains(name));
        let is_negation =
            option[2..].starts_with("no-") && options.contains(&option.replacen("no-", "", 1));
        has_value || is_negation || option.starts_with("-march=") && option.contains('+')
    };
    options
        .iter()
        .filter(|option| !is_implied(option))
        .cloned()
        .collect()
}

/// The flags worth trying.
pub(crate) fn candidates(options: &BTreeSet<String>) -> Vec<String> {
    let is_whole = |option: &&String| !option.starts_with("-W") && !option.ends_with(['=', '-']);
    let mut flags: BTreeSet<_> = options.iter().filter(is_whole).cloned().collect();
    flags.retain(|flag| !LEFT_ALONE.iter().any(|part| flag.contains(part)));
    flags.retain(|flag| !is_alias(flag.as_bytes()) && !flag.starts_with("-fno-sanitize="));
    // Only on Arm is `-mcpu` more than an old name of `-mtune`.
    if !options.contains("-march=armv8-a") {
        flags.retain(|flag| !flag.starts_with("-mcpu="));
    }
    flags.extend(UNLISTED.split(' ').map(String::from));
    flags.extend((0..=20).map(|version| format!("-fabi-version={version}")));
    flags.into_iter().collect()
}

/// The candidates, other than instruction sets, whose group changes something in some context.
pub(crate) fn sift(
    examiner: &Examiner,
    candidates: &[String],
    instructions: &Table,
) -> Vec<Choice> {
    let is_switch = |flag: &String| {
        instructions
            .switches
            .iter()
            .any(|switch| switch.on == *flag || switch.off == *flag)
    };
    let mut others: Vec<_> = candidates
        .iter()
        .filter(|flag| !is_switch(flag))
        .cloned()
        .collect();
    let mut groups: BTreeSet<_> = ALWAYS_SAMPLED
        .split(' ')
        .map(|flag| group(flag.as_bytes()).to_vec())
        .collect();
    let contexts: [(Mode, &[&str]); 3] = [
        (examiner.c, &[]),
        (examiner.cxx, &["-Ofast", "-fno-asynchronous-unwind-tables"]),
        (examiner.c, &["-m32", "-O2", "-march=haswell"]),
    ];
    for (index, (mode, flags)) in contexts.into_iter().enumerate() {
        let context = Setting::new(
            mode,
            &flags.iter().map(|&flag| flag.into()).collect::<Vec<_>>(),
        );
        let is_open = |flag: &&String| {
            !groups.contains(group(flag.as_bytes())) && (index < 2 || flag.starts_with("-m"))
        };
        let open: Vec<_> = others.iter().filter(is_open).cloned().collect();
        groups.extend(
            changing(examiner, &context, &open)
                .iter()
                .map(|flag| group(flag.as_bytes()).to_vec()),
        );
    }
    others.retain(|flag| groups.contains(group(flag.as_bytes())));
    in_parallel(&others, |flag| accepted(examiner, flag))
        .into_iter()
        .flatten()
        .collect()
}

/// `flag`, with what else the compiler needs to accept it.
pub(crate) fn accepted(examiner: &Examiner, flag: &str) -> Option<Choice> {
    let attempts = [
        (examiner.c, None),
        (examiner.c, Some("-m32")),
        (examiner.c, Some("-fno-pic")),
        (examiner.cxx, None),
    ];
    attempts.into_iter().find_map(|(mode, helper)| {
        let choice: Choice = helper.into_iter().chain([flag]).map(String::from).collect();
        examiner
            .attempt(&Setting::new(mode, &choice), &[])
            .succeeded
            .then_some(choice)
    })
}

/// Those of `flags` that make a difference in `context`.
fn changing(examiner: &Examiner, context: &Setting, flags: &[String]) -> Vec<String> {
    let Some(plain) = examiner.observe(context) else {
        return Vec::new();
    };
    // A flag may be overridden by its negation or by a neighbour in the alphabet. To keep those in
    // different batches, split off the negations, and deal each half out round-robin.
    let (negative, positive): (Vec<_>, Vec<_>) = flags
        .iter()
        .cloned()
        .partition(|flag| flag[2..].starts_with("no-"));
    let deal = |flags: Vec<String>| {
        let hands = flags.len().div_ceil(BATCH);
        (0..hands).map(move |hand| {
            flags
                .iter()
                .skip(hand)
                .step_by(hands)
                .cloned()
                .collect::<Vec<_>>()
        })
    };
    let batches: Vec<_> = deal(positive).chain(deal(negative)).collect();
    in_parallel(&batches, |batch| bisect(examiner, context, &plain, batch)).concat()
}

fn bisect(
    examiner: &Examiner,
    context: &Setting,
    plain: &[Entry],
    flags: &[String],
) -> Vec<String> {
    let setting = Setting::new(context.mode, &[&context.flags, flags].concat());
    match (examiner.observe(&setting), flags) {
        (Some(entries), _) if entries == plain => Vec::new(),
        (Some(_), [_]) => flags.to_vec(),
        (_, [] | [_]) => Vec::new(),
        _ => {
            let (left, right) = flags.split_at(flags.len() / 2);
            [left, right]
                .map(|half| bisect(examiner, context, plain, half))
                .concat()
        }
    }
}
