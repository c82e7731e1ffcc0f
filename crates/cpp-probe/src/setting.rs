//! Command lines to try, and the pool that random ones are drawn from.

use std::collections::{BTreeMap, BTreeSet};

use macrobox_cpp::profiles::{Facts, Family, Mode, Standard, group};

use crate::in_parallel;
use crate::instructions::Table;
use crate::observation::Examiner;

/// One command line.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Setting {
    pub mode: Mode,
    pub flags: Vec<String>,
}

impl Setting {
    /// An Arm extension is given in `flags` as a whole `-march=base+name`. Its `+name` is appended
    /// to the last `-march`.
    pub fn new(mode: Mode, flags: &[String]) -> Self {
        let is_extension = |flag: &&String| flag.starts_with("-march=") && flag.contains('+');
        let mut joined: Vec<_> = flags
            .iter()
            .filter(|flag| !is_extension(flag))
            .cloned()
            .collect();
        for (base, name) in flags
            .iter()
            .filter(is_extension)
            .filter_map(|flag| flag.split_once('+'))
        {
            let last = |option: &str| joined.iter().rposition(|flag| flag.starts_with(option));
            match last("-march=").or(last("-mcpu=")) {
                Some(at) => joined[at] += &format!("+{name}"),
                None => joined.push(format!("{base}+{name}")),
            }
        }
        Setting {
            mode,
            flags: joined,
        }
    }

    /// The arguments that preprocess standard input in this setting.
    pub fn arguments(&self, more: &[&str]) -> Vec<String> {
        let language = match (self.mode.standard.family, self.mode.objective) {
            (Family::Assembler, _) => "-xassembler-with-cpp",
            (Family::C, false) => "-xc",
            (Family::C, true) => "-xobjective-c",
            (Family::Cxx, false) => "-xc++",
            (Family::Cxx, true) => "-xobjective-c++",
        };
        let mut words = ["-E", "-w", language].map(String::from).to_vec();
        if self.mode.standard.family != Family::Assembler {
            words.push(format!("-std={}", standard_name(self.mode.standard)));
        }
        words.extend(self.mode.traditional.then(|| "-traditional-cpp".into()));
        words.extend(self.flags.iter().cloned());
        words.extend(more.iter().chain(&["-"]).map(|&word| word.into()));
        words
    }

    pub fn facts(&self, instructions: &str) -> Facts {
        let flags: Vec<_> = self.flags.iter().map(String::as_bytes).collect();
        Facts::new(self.mode, &flags, instructions.as_bytes())
    }

    /// The settings that have one flag or one extension less, or a language one step nearer to `c`.
    pub fn simpler(&self, c: Mode) -> Vec<Setting> {
        let (mode, standard) = (self.mode, self.mode.standard);
        let modes = [
            Mode {
                objective: false,
                ..mode
            },
            Mode {
                traditional: false,
                ..mode
            },
            Mode {
                standard: Standard {
                    strict: false,
                    ..standard
                },
                ..mode
            },
            Mode {
                standard: Standard {
                    strict: standard.strict,
                    ..c.standard
                },
                ..mode
            },
        ];
        let mut simpler = Vec::new();
        for (index, flag) in self.flags.iter().enumerate() {
            let mut replace = |rest: Option<String>| {
                let mut setting = self.clone();
                setting.flags.splice(index..=index, rest);
                simpler.push(setting);
            };
            replace(None);
            for (start, _) in flag
                .match_indices('+')
                .filter(|_| flag.starts_with("-march=") || flag.starts_with("-mcpu="))
            {
                let end = flag[start + 1..]
                    .find('+')
                    .map_or(flag.len(), |at| start + 1 + at);
                replace(Some([&flag[..start], &flag[end..]].concat()));
            }
        }
        let other_modes = modes.into_iter().filter(|&other| other != mode);
        simpler.extend(other_modes.map(|mode| Setting {
            mode,
            flags: self.flags.clone(),
        }));
        simpler
    }
}

/// The spelling that the most compilers accept.
pub(crate) fn standard_name(standard: Standard) -> String {
    let dialect = if standard.strict { "c" } else { "gnu" };
    match (standard.family, standard.year) {
        (Family::Cxx, 2020) => format!("{dialect}++2a"),
        (Family::Cxx, 2023) => format!("{dialect}++2b"),
        (Family::Cxx, year) => format!("{dialect}++{:02}", year % 100),
        (_, 1994) => "iso9899:199409".into(),
        (_, 2023) => format!("{dialect}2x"),
        (_, year) => format!("{dialect}{:02}", year % 100),
    }
}

/// The languages and standards that the compiler has, the default first.
pub(crate) fn modes(examiner: &Examiner) -> Vec<Mode> {
    let versions = [
        "89", "99", "11", "17", "2x", "++98", "++11", "++14", "++17", "++20", "++23",
    ];
    let names = versions
        .iter()
        .flat_map(|version| [format!("gnu{version}"), format!("c{version}")]);
    let standards = names
        .chain(["iso9899:199409".into()])
        .filter_map(|name| Standard::named(name.as_bytes()));
    let mut modes = vec![examiner.c];
    for standard in standards.chain([Standard::ASSEMBLER]) {
        for (objective, traditional) in [(false, false), (true, false), (false, true), (true, true)]
        {
            modes.push(Mode {
                standard,
                objective,
                traditional,
            });
        }
    }
    modes.retain(|mode| !(mode.objective && mode.standard == Standard::ASSEMBLER));
    let accepted = in_parallel(&modes, |&mode| {
        examiner
            .attempt(&Setting::new(mode, &[]), &[])
            .succeeded
            .then_some(mode)
    });
    accepted.into_iter().flatten().collect()
}

/// A flag, after any that the compiler demands with it.
pub(crate) type Choice = Vec<String>;

pub(crate) struct Pool {
    /// The first is C's default.
    pub modes: Vec<Mode>,
    cxx: Mode,
    /// The flags that switch instruction sets.
    pub switches: Vec<Choice>,
    /// The other flags, in groups that override each other.
    pub groups: Vec<Vec<Choice>>,
}

impl Pool {
    pub fn new(modes: Vec<Mode>, cxx: Mode, choices: Vec<Choice>, instructions: &Table) -> Self {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for choice in choices {
            let flag = choice.last().map_or(&[][..], |flag| flag.as_bytes());
            groups.entry(group(flag).to_vec()).or_default().push(choice);
        }
        let switches = instructions
            .distinct()
            .flat_map(|switch| [&switch.on, &switch.off]);
        Pool {
            modes,
            cxx,
            switches: switches.map(|flag| vec![flag.clone()]).collect(),
            groups: groups.into_values().collect(),
        }
    }

    /// Each language, and each flag alone, with its likeliest companions and among random others.
    pub fn first_settings(&self, random: &mut Random) -> Vec<Setting> {
        let c = self.modes[0];
        let mut settings: Vec<_> = self
            .modes
            .iter()
            .map(|&mode| Setting::new(mode, &[]))
            .collect();
        let is_companion = |choice: &&Choice| matches!(&choice[..], [flag] if ["-m32", "-mtune=generic", "-march=armv8-a"].contains(&flag.as_str()));
        let companions: Vec<_> = self.groups.iter().flatten().filter(is_companion).collect();
        for choice in self.switches.iter().chain(self.groups.iter().flatten()) {
            settings.push(Setting::new(c, choice));
            match choice.last() {
                Some(flag) if flag.starts_with("-march=") || flag.starts_with("-mcpu=") => {
                    settings.extend(
                        companions
                            .iter()
                            .map(|other| Setting::new(c, &[&choice[..], other].concat())),
                    );
                }
                Some(flag) if !flag.starts_with("-m") => {
                    settings.push(Setting::new(self.cxx, choice))
                }
                _ => {}
            }
            settings.extend([self.draw(choice, random), self.draw(choice, random)]);
        }
        settings
    }

    /// The facts that tell standards apart.
    pub fn standard_facts(&self) -> BTreeSet<Vec<u8>> {
        let plain = self
            .modes
            .iter()
            .filter(|mode| !(mode.objective || mode.traditional || mode.standard.strict));
        let facts: Vec<_> = plain.map(|&mode| Facts::new(mode, &[], b"")).collect();
        facts
            .iter()
            .flat_map(Facts::iter)
            .map(<[u8]>::to_vec)
            .collect()
    }

    /// Whether `fact` is an instruction set.
    pub fn is_set(&self, fact: &[u8]) -> bool {
        let name = |flag: &String| {
            flag.split_once('+')
                .map_or(&flag[2..], |(_, name)| name)
                .as_bytes()
                == fact
        };
        self.switches.iter().flatten().any(name)
    }

    pub fn is_switch(&self, fact: &[u8]) -> bool {
        fact.starts_with(b"+")
            || self
                .switches
                .iter()
                .flatten()
                .any(|flag| flag.as_bytes() == fact)
    }

    /// A random setting that ends with `choice`.
    pub fn draw(&self, choice: &[String], random: &mut Random) -> Setting {
        let mut parts = Vec::new();
        // The groups that real command lines have most often are also those that interact most.
        for group in self
            .groups
            .iter()
            .filter(|group| group.iter().flatten().any(|flag| is_common(flag)))
        {
            if random.below(3) == 0 {
                parts.extend(random.pick(group));
            }
        }
        for _ in 0..random.below(14) {
            parts.extend(
                random
                    .pick(&self.groups)
                    .and_then(|group| random.pick(group)),
            );
        }
        // The first few instruction sets are those that the rest build on.
        for _ in 0..random.below(7) {
            let count = if random.below(2) == 0 { 24 } else { usize::MAX };
            parts.extend(random.pick(&self.switches[..self.switches.len().min(count)]));
        }
        for index in 1..parts.len() {
            parts.swap(index, random.below(index + 1));
        }
        let mut flags: Vec<_> = parts.into_iter().flatten().chain(choice).cloned().collect();
        // Avoid asking for vector instructions while forbidding their registers. No real build does
        // that, and GCC's answer is erratic.
        if flags.iter().any(|flag| flag == "-mgeneral-regs-only") {
            flags.retain(|flag| !self.is_switch(flag.as_bytes()));
        }
        // Likewise, no real build removes an Arm extension and then asks for one that needs it.
        flags.sort_by_key(|flag| flag.contains("+no"));
        Setting::new(self.draw_mode(random), &flags)
    }

    /// A random mode. Objective-C and traditional mode are drawn again once, to make them rarer.
    fn draw_mode(&self, random: &mut Random) -> Mode {
        let first = self.modes[random.below(self.modes.len())];
        let second = self.modes[random.below(self.modes.len())];
        if first.objective || first.traditional {
            second
        } else {
            first
        }
    }
}

fn is_common(flag: &str) -> bool {
    matches!(flag, "-O2" | "-m64" | "-ffast-math" | "-mfpmath=sse")
        || flag.starts_with("-march=")
        || flag.starts_with("-mtune=")
}

/// SplitMix64
pub(crate) struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound.max(1) as u64) as usize
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len()))
    }
}
