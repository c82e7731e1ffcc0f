//! Finding which flags turn which instruction sets on and off.
//!
//! A *switch* is a pair of flags such as `-mavx` and `-mno-avx`, where the first defines all the
//! macros of the second and more. To see what a switch turns on, its on flag is given after the off
//! flags of all other switches. To see what it turns off, its off flag is given after all their on
//! flags. The macro that it turns both on and off is its *own* macro, and stands for its
//! instruction set.

use std::collections::BTreeSet;

use macrobox_cpp::profiles::{group, plain};

use crate::flags::{accepted, negation};
use crate::observation::Examiner;
use crate::{in_parallel, macro_names};

/// Named conditions that many of x86's macros depend on. The learner may use them, which shortens
/// the conditions where they fit.
const X86_NAMES: [&str; 4] = [
    "fast-math : -fno-math-errno -fno-signed-zeros -ffinite-math-only -fno-trapping-math \
     -funsafe-math-optimizations -fexcess-precision=fast !-fsignaling-nans",
    "ia32 : -m16 | -m32",
    "x87 : -m80387 | !-mno-80387 !-march=lakemont",
    "sse-math : sse -mfpmath= !-mfpmath=387 | sse !-mfpmath= !ia32 | sse2 !-mfpmath= fast-math",
];

/// Arm's versions, which count as sets, and the macros that show them under `+fp16`.
const ARM_VERSIONS: [(&str, &str); 3] = [
    ("v8.3", "__ARM_FEATURE_JCVT"),
    ("v8.4", "__ARM_FEATURE_FP16_FML"),
    ("v8.5", "__ARM_FEATURE_FRINT"),
];

type Macros = BTreeSet<String>;

pub(crate) struct Switch {
    pub on: String,
    pub off: String,
    adds: Macros,
    removes: Macros,
}

impl Switch {
    fn name(&self) -> &str {
        self.on
            .split_once('+')
            .map_or(&self.on[2..], |(_, name)| name)
    }

    /// The switch's own macro. If there are several candidates, this is the one whose name is most
    /// like the switch's.
    fn own_macro(&self) -> Option<&String> {
        let name = plain(self.name().as_bytes());
        let rank = |own: &&String| (!plain(own.as_bytes()).ends_with(&name), own.len());
        self.adds.intersection(&self.removes).min_by_key(rank)
    }

    /// Whether this is another name of a switch in `all`. If two switches have the same own macro,
    /// the real one is named like that macro.
    fn is_alias(&self, all: &[Switch]) -> bool {
        let is_true = |switch: &Switch| {
            switch.own_macro().map(|own| plain(own.as_bytes()))
                == Some(plain(switch.name().as_bytes()))
        };
        !is_true(self)
            && all
                .iter()
                .any(|other| is_true(other) && other.own_macro() == self.own_macro())
    }
}

pub(crate) struct Table {
    /// The switches, with those that most others depend on first.
    pub switches: Vec<Switch>,
    /// The `[facts]` section.
    pub lines: Vec<String>,
}

impl Table {
    /// The switches that are not aliases. `-msse5`, for example, is an old name of `-mavx`.
    pub fn distinct(&self) -> impl Iterator<Item = &Switch> {
        self.switches
            .iter()
            .filter(|switch| !switch.is_alias(&self.switches))
    }

    pub fn find(examiner: &Examiner, candidates: &[String]) -> Self {
        let pairs = pairs(examiner, candidates);
        let (all_on, all_off): (Vec<_>, Vec<_>) = pairs.iter().cloned().unzip();
        let after = |all: &[String], flag: &String| {
            macro_names(examiner, &[all, std::slice::from_ref(flag)].concat())
        };
        let most = macro_names(examiner, &all_on).unwrap_or_default();
        let least = macro_names(examiner, &all_off).unwrap_or_default();
        let removed_by = |flag: &String| after(&all_on, flag).map(|left| &most - &left);
        let switches = in_parallel(&pairs, |(on, off)| {
            let adds = &after(&all_off, on)? - &least;
            Some(Switch {
                on: on.clone(),
                off: off.clone(),
                adds,
                removes: removed_by(off)?,
            })
        });
        let mut switches: Vec<_> = switches
            .into_iter()
            .flatten()
            .filter(|switch| switch.own_macro().is_some())
            .collect();
        switches.sort_by_key(|switch| std::cmp::Reverse(switch.removes.len()));

        let sets = Sets::of(&switches);
        let mut lines = starting_points(examiner, candidates, &sets);
        for switch in &switches {
            lines.push(sets.line(&switch.on, '+', &switch.adds, switch.name()));
            lines.push(sets.line(&switch.off, '-', &switch.removes, switch.name()));
        }
        let blanket = String::from("-mgeneral-regs-only");
        lines.extend(removed_by(&blanket).map(|removes| sets.line(&blanket, '-', &removes, "")));
        if switches.iter().any(|switch| switch.name() == "sse") {
            lines.extend(X86_NAMES.map(String::from));
        }
        Table { switches, lines }
    }
}

fn pairs(examiner: &Examiner, candidates: &[String]) -> Vec<(String, String)> {
    let is_plain =
        |flag: &&String| flag.starts_with("-m") && (!flag.contains('=') || flag.contains('+'));
    let pairs: Vec<_> = (candidates.iter().filter(is_plain))
        .map(|flag| (flag.clone(), negation(flag)))
        .filter(|(_, off)| candidates.contains(off))
        .collect();
    let switches = in_parallel(&pairs, |(on, off)| {
        let [with, without] =
            [on, off].map(|flag| macro_names(examiner, std::slice::from_ref(flag)));
        let (with, without) = (with?, without?);
        (with.len() > without.len() && with.is_superset(&without))
            .then(|| (on.clone(), off.clone()))
    });
    switches.into_iter().flatten().collect()
}

/// The `=` lines, of which a later one overrides an earlier one.
fn starting_points(examiner: &Examiner, candidates: &[String], sets: &Sets) -> Vec<String> {
    let default = sets.line(
        "default",
        '=',
        &macro_names(examiner, &[]).unwrap_or_default(),
        "",
    );
    let mut lines = vec![default.clone()];
    for kind in ["-m32", "-mcpu=", "-march="] {
        let is_of_kind = |flag: &&String| {
            group(flag.as_bytes()) == group(kind.as_bytes()) && !flag.contains('+')
        };
        let flags: Vec<_> = candidates.iter().filter(is_of_kind).collect();
        let found = in_parallel(&flags, |flag| {
            let mut line = sets.line(
                flag,
                '=',
                &macro_names(examiner, &accepted(examiner, flag)?)?,
                "",
            );
            if sets.0.iter().any(|(name, _)| *name == "simd") {
                let macros = macro_names(examiner, &[format!("{flag}+fp16")]).unwrap_or_default();
                let versions = ARM_VERSIONS
                    .iter()
                    .filter(|(_, name)| macros.contains(*name));
                line.extend(versions.flat_map(|(version, _)| [" ", version]));
            }
            Some(line)
        });
        let is_default = |line: &String| {
            line.split_once(" =").map(|parts| parts.1) == default.strip_prefix("default =")
        };
        lines.extend(
            found
                .into_iter()
                .flatten()
                .filter(|line| kind == "-march=" || !is_default(line)),
        );
    }
    lines
}

/// Each instruction set's name and macro.
struct Sets<'a>(Vec<(&'a str, &'a String)>);

impl<'a> Sets<'a> {
    fn of(switches: &'a [Switch]) -> Self {
        let distinct = switches.iter().filter(|switch| !switch.is_alias(switches));
        Sets(
            distinct
                .filter_map(|switch| Some((switch.name(), switch.own_macro()?)))
                .collect(),
        )
    }

    /// A line of the table, with the set called `first` in front.
    fn line(&self, flag: &str, sign: char, macros: &Macros, first: &str) -> String {
        let mut names: Vec<_> = self
            .0
            .iter()
            .filter(|(_, own)| macros.contains(*own))
            .map(|(name, _)| *name)
            .collect();
        names.sort_by_key(|name| (*name != first, *name));
        let flag = &flag[flag.find('+').unwrap_or(0)..];
        format!("{flag} {sign} {}", names.join(" "))
            .trim_end()
            .to_owned()
    }
}
