//! Finding the names that `__has_attribute` and `__has_builtin` know.
//!
//! A compiler cannot list these names, but its executable must hold each as a string. So the
//! compiler is asked about every word in its own programs, all in one run.

use std::collections::BTreeSet;
use std::io;

use macrobox_cpp::profiles::{Family, Operator, Section, foreseen};

use crate::instructions::Table;
use crate::setting::{Pool, Setting};
use crate::{Compiler, Entry, in_parallel};

const LONGEST_ATTRIBUTE: usize = 40;
const SCOPES: [&str; 5] = ["", "gnu::", "clang::", "omp::", "gsl::"];
const ATTRIBUTE_TESTS: [&str; 3] = [
    "__has_attribute",
    "__has_c_attribute",
    "__has_cpp_attribute",
];

/// Flags that bring built-in functions with them.
const ADDING: [&str; 5] = [
    "-fopenmp",
    "-fopenacc",
    "-fgnu-tm",
    "-fcoroutines",
    "-fsanitize=undefined",
];
/// Further flags that the answers depend on.
const OTHERS: [&str; 8] = [
    "-fno-builtin",
    "-ffreestanding",
    "-fno-nonansi-builtins",
    "-fsanitize=address",
    "-fsanitize=thread",
    "-fsanitize=kernel-address",
    "-m32",
    "-mx32",
];

/// A file that prints each name with the compiler's answers.
pub(crate) struct Questions(String);

impl Questions {
    pub fn find(compiler: &dyn Compiler, pool: &Pool) -> io::Result<Self> {
        let programs = compiler.programs();
        let (attributes, builtins) = candidates(&programs);
        let first_test = |name| question(Section::Attributes, name, &ATTRIBUTE_TESTS[..1]);
        let everything = Questions(
            attributes
                .into_iter()
                .map(first_test)
                .chain(builtins.into_iter().map(builtin_question))
                .collect(),
        );
        let answers = in_parallel(&richest_settings(compiler, pool), |setting| {
            everything.ask(compiler, setting)
        });
        let answers: Vec<_> = (answers.into_iter().collect::<Option<_>>()).ok_or_else(|| {
            io::Error::other("it did not answer every question about its attributes and built-ins")
        })?;
        let known: BTreeSet<_> = answers
            .iter()
            .flatten()
            .map(|(section, line)| (*section, crate::first_word(line)))
            .collect();
        let questions = known.into_iter().flat_map(|(section, name)| match section {
            Section::Builtins => vec![builtin_question(name)],
            _ => SCOPES
                .map(|scope| question(section, &format!("{scope}{name}"), &ATTRIBUTE_TESTS))
                .to_vec(),
        });
        Ok(Questions(questions.chain(feature_questions()).collect()))
    }

    /// Runs the questions in `setting`. Some are errors in some languages, so the exit status is
    /// ignored. The last line of output shows whether the compiler read them all.
    pub fn ask(&self, compiler: &dyn Compiler, setting: &Setting) -> Option<Vec<Entry>> {
        let absent = ATTRIBUTE_TESTS
            .iter()
            .chain(&["__has_builtin"])
            .map(|test| format!("#ifndef {test}\n#define {test}(name) 0\n#endif\n"));
        let input = absent.collect::<String>() + &self.0 + "\"end\"\n";
        let arguments = setting.arguments(&["-P", "-undef", "-nostdinc"]);
        let output = compiler
            .run(&arguments, input.as_bytes())
            .unwrap_or_default()
            .stdout;
        let is_complete = output.trim_end().ends_with("\"end\"");
        is_complete.then(|| output.split('@').filter_map(entry).collect())
    }
}

fn question(section: Section, name: &str, tests: &[&str]) -> String {
    let calls: String = tests
        .iter()
        .map(|test| format!(" {test}({name})"))
        .collect();
    format!(
        "@{} \"{name}\"{calls} @\n",
        u8::from(section == Section::Builtins)
    )
}

/// The name may be that of an operator such as `__has_include`, on which GCC crashes.
fn builtin_question(name: &str) -> String {
    format!(
        "#ifndef {name}\n{}#endif\n",
        question(Section::Builtins, name, &["__has_builtin"])
    )
}

/// The features that well-known headers test. One that is there is listed among the built-ins, as `__has_feature(NAME)`.
fn feature_questions() -> impl Iterator<Item = String> {
    let is_feature = |(operator, _): &(Operator, Vec<u8>)| {
        matches!(operator, Operator::Feature | Operator::Extension)
    };
    foreseen().filter(is_feature).map(|(operator, name)| {
        let (operator, name) = (operator.name(), name.escape_ascii());
        format!("#ifdef {operator}\n@1 \"{operator}({name})\" {operator}({name}) @\n#endif\n")
    })
}

/// The entry for one answered question, unless every answer is 0.
fn entry(text: &str) -> Option<Entry> {
    let mut words = text.split_ascii_whitespace();
    let (kind, name) = (words.next()?, words.next()?.trim_matches('"'));
    let answers: Vec<u32> = words
        .map(|word| word.trim_end_matches('L').parse().ok())
        .collect::<Option<_>>()?;
    answers
        .iter()
        .any(|&answer| answer != 0)
        .then(|| match kind {
            "1" => (Section::Builtins, name.to_owned()),
            _ => (
                Section::Attributes,
                answers
                    .iter()
                    .fold(name.to_owned(), |line, answer| format!("{line} {answer}")),
            ),
        })
}

/// The words in `programs` that may be attributes, and those that may be built-ins. A linker does
/// not store a string separately if it is the end of another, so the suffixes of words are
/// candidates too.
fn candidates(programs: &[Vec<u8>]) -> (BTreeSet<&str>, BTreeSet<&str>) {
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let (mut attributes, mut builtins) = (BTreeSet::new(), BTreeSet::new());
    for string in programs
        .iter()
        .flat_map(|program| program.split(|&byte| byte == 0))
    {
        let start = string
            .iter()
            .rposition(|byte| !is_in_word(byte))
            .map_or(0, |at| at + 1);
        // What starts with `_Z` is a symbol of the compiler's own code.
        let Some(word) = str::from_utf8(&string[start..])
            .ok()
            .filter(|word| word.len() > 2 && !word.starts_with("_Z"))
        else {
            continue;
        };
        for ending in (0..word.len() - 2).map(|at| &word[at..]) {
            let is_lower_case = || !ending.bytes().any(|byte| byte.is_ascii_uppercase());
            if ending.starts_with(|c: char| c.is_ascii_lowercase())
                && ending.len() <= LONGEST_ATTRIBUTE
                && is_lower_case()
            {
                attributes.insert(ending);
            } else if ending.starts_with("__")
                && ending.bytes().any(|byte| byte.is_ascii_lowercase())
            {
                builtins.insert(ending);
                builtins.extend(
                    ending
                        .strip_prefix("__builtin_")
                        .filter(|name| !name.starts_with(|c: char| c.is_ascii_digit())),
                );
            }
        }
    }
    (attributes, builtins)
}

/// The latest C and C++, with every flag that adds names and is accepted.
fn richest_settings(compiler: &dyn Compiler, pool: &Pool) -> Vec<Setting> {
    let plain_modes = || {
        pool.modes
            .iter()
            .filter(|mode| !(mode.standard.strict || mode.traditional || mode.objective))
    };
    let latest = |family| {
        plain_modes()
            .filter(|mode| mode.standard.family == family)
            .max_by_key(|mode| mode.standard.year)
    };
    let setting = |&mode| {
        let mut flags: Vec<_> = pool.switches.iter().step_by(2).flatten().cloned().collect();
        for flag in ADDING {
            let trial = Setting::new(mode, &[flag.into()]).arguments(&[]);
            flags.extend(
                compiler
                    .run(&trial, b"")
                    .is_ok_and(|reply| reply.succeeded)
                    .then(|| flag.into()),
            );
        }
        Setting::new(mode, &flags)
    };
    [Family::C, Family::Cxx]
        .into_iter()
        .filter_map(latest)
        .map(setting)
        .collect()
}

/// The part of the pool that the names can depend on.
pub(crate) fn narrow(mut pool: Pool, instructions: &Table, options: &BTreeSet<String>) -> Pool {
    pool.modes
        .retain(|mode| !mode.traditional && (!mode.objective || mode.standard.year == 2017));
    pool.switches = instructions
        .distinct()
        .map(|switch| vec![switch.on.clone()])
        .collect();
    pool.switches.extend(
        instructions
            .distinct()
            .take(4)
            .map(|switch| vec![switch.off.clone()]),
    );
    let is_known =
        |flag: &&&str| options.contains(flag.split_inclusive('=').next().unwrap_or_default());
    pool.groups = ADDING
        .iter()
        .chain(&OTHERS)
        .filter(is_known)
        .map(|&flag| vec![vec![flag.into()]])
        .collect();
    pool
}
