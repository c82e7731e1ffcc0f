//! Writing a profile by questioning a compiler.
//!
//! No compiler says which flag defines which macro, so it is found by experiment:
//!
//! 1. `flags` lists the compiler's options, and sifts out those that change anything.
//! 2. `instructions` finds which flags switch which instruction sets on and off.
//! 3. A `survey` preprocesses an empty file under thousands of command lines.
//! 4. For each line of output, `learn` finds a short condition that is true of
//!    exactly the command lines that gave it. The survey tries the conditions on
//!    fresh command lines and learns again, until they hold.
//! 5. A second survey does the same for the `names` of attributes and built-ins.
//!
//! Every choice is made from a fixed seed, so one compiler gives one profile.
//!
//! This crate is internal, and any release may change it. Only the `macrobox` binary links it.

mod flags;
mod instructions;
mod learn;
mod names;
mod observation;
mod order;
mod setting;
mod survey;

use std::collections::BTreeSet;
use std::io;
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};

use macrobox_cpp::profiles::{Section, render};

use observation::Examiner;
use setting::{Pool, Setting};
use survey::Survey;

/// How many new samples each round of a survey takes. A sample of names takes far longer than a
/// sample of macros.
const MACRO_SAMPLES: usize = 400;
const NAME_SAMPLES: usize = 60;

/// A GCC or Clang that can be started.
pub trait Compiler: Sync {
    /// Runs it in the C locale and in a folder of its own, with `input` as standard input.
    fn run(&self, arguments: &[String], input: &[u8]) -> io::Result<Reply>;

    /// The contents of the programs and libraries that it is made of.
    fn programs(&self) -> Vec<Vec<u8>>;
}

/// What came of running a compiler.
#[derive(Clone, Debug, Default)]
pub struct Reply {
    pub succeeded: bool,
    pub stdout: String,
    pub stderr: String,
}

/// One line of a profile.
type Entry = (Section, String);

/// The profile of `compiler`. `progress` is told of each step, and of conditions that do not hold in the end.
///
/// # Errors
///
/// If the compiler cannot be started, or cannot preprocess an empty C file.
pub fn profile(compiler: &dyn Compiler, progress: &dyn Fn(&str)) -> io::Result<String> {
    let examiner = Examiner::new(compiler)?;
    progress("finding the flags that matter");
    let options = flags::options(compiler);
    let modes = setting::modes(&examiner);
    let candidates = flags::candidates(&options);
    let instructions = instructions::Table::find(&examiner, &candidates);
    let flags = flags::sift(&examiner, &candidates, &instructions);
    let pool = Pool::new(modes, examiner.cxx, flags, &instructions);
    let table = instructions.lines.join("\n");

    progress("learning the predefined macros");
    let mut entries = Survey::new(&pool, &table, &|setting| examiner.observe(setting))
        .conduct(MACRO_SAMPLES, progress);

    progress("learning the attributes and built-in functions");
    let questions = names::Questions::find(compiler, &pool)?;
    let pool = names::narrow(pool, &instructions, &options);
    let mut answers = Survey::new(&pool, &table, &|setting| questions.ask(compiler, setting))
        .conduct(NAME_SAMPLES, progress);
    answers.sort();
    entries.extend(answers);

    let plain = |section, lines: Vec<String>| {
        lines
            .into_iter()
            .map(move |line| (String::new(), (section, line)))
    };
    entries.extend(plain(Section::Compiler, examiner.description()));
    entries.extend(plain(Section::Facts, instructions.lines));
    entries.extend(plain(Section::Options, flags::listing(&options)));
    let lines = entries
        .iter()
        .map(|(condition, (section, line))| (*section, condition.as_bytes(), line.as_bytes()));
    Ok(String::from_utf8_lossy(&render(lines)).into_owned())
}

/// The reply to a question that needs no input. A failure to start is no answer.
fn ask(compiler: &dyn Compiler, arguments: &[&str]) -> Reply {
    let arguments: Vec<_> = arguments.iter().map(|&word| word.to_owned()).collect();
    compiler.run(&arguments, b"").unwrap_or_default()
}

/// Maps `items` in order, on every core.
fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let worker = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indices
            .map_while(|index| Some((index, work(items.get(index)?))))
            .collect::<Vec<_>>()
    };
    let mut results: Vec<_> = std::thread::scope(|scope| {
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(worker)).collect();
        let results = workers.into_iter().map(|worker| worker.join());
        results
            .flat_map(|result| result.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// The names of the macros that C has under `flags`, unless the compiler refuses them.
fn macro_names(examiner: &Examiner, flags: &[String]) -> Option<BTreeSet<String>> {
    let entries = examiner.observe(&Setting::new(examiner.c, flags))?;
    let macros = entries
        .iter()
        .filter(|(section, _)| *section == Section::Macros);
    Some(
        macros
            .map(|(_, line)| first_word(line).to_owned())
            .collect(),
    )
}

fn first_word(line: &str) -> &str {
    line.split(' ').next().unwrap_or_default()
}
