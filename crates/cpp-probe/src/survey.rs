//! Sampling a compiler until the conditions learnt from the samples predict its output.
//!
//! The first samples are each flag alone, and each flag among random others. Then come rounds of
//! new random samples. A mispredicted sample is shrunk, one flag at a time, for as long as it is
//! still mispredicted. Successive steps differ in a single flag, which is the evidence that the
//! learner needs.

use std::collections::{HashMap, HashSet};

use macrobox_cpp::profiles::{Facts, SECTIONS, Section};

use crate::learn::{Contrast, Learner, NEVER, Samples};
use crate::setting::{Pool, Random, Setting};
use crate::{Entry, in_parallel, order};

const MOST_ROUNDS: usize = 16;
const SHRINKINGS_PER_ROUND: usize = 24;
/// A setting with more flags than this only checks the conditions. It is learnt from only once it
/// cannot be shrunk.
const FEW_FLAGS: usize = 2;
/// The most outputs to hold as text at once.
const BATCH: usize = 200;

/// What the compiler says in a setting, or `None` if it refuses it.
type Observer<'a> = &'a (dyn Fn(&Setting) -> Option<Vec<Entry>> + Sync);

type Observation = (Setting, Vec<Entry>);

pub(crate) struct Survey<'a> {
    pool: &'a Pool,
    instructions: &'a str,
    observe: Observer<'a>,
    entries: Vec<Entry>,
    numbers: HashMap<Entry, usize>,
    /// Each sample's setting, its facts, and the numbers of its entries in their order.
    settings: Vec<Setting>,
    facts: Vec<Facts>,
    outputs: Vec<Vec<usize>>,
    /// The samples that have been shrunk.
    shrunk: HashSet<usize>,
    /// The mispredicted settings that could not be shrunk further.
    irreducible: HashSet<Setting>,
    /// One for each entry.
    conditions: Vec<String>,
}

impl<'a> Survey<'a> {
    pub fn new(pool: &'a Pool, instructions: &'a str, observe: Observer<'a>) -> Self {
        Survey {
            pool,
            instructions,
            observe,
            entries: Vec::new(),
            numbers: HashMap::new(),
            settings: Vec::new(),
            facts: Vec::new(),
            outputs: Vec::new(),
            shrunk: HashSet::new(),
            irreducible: HashSet::new(),
            conditions: Vec::new(),
        }
    }

    /// Every entry seen, with its condition. A round has `round_size` fresh samples. If the conditions
    /// still mispredict a sample after the last round, `warn` is told of its command line.
    pub fn conduct(mut self, round_size: usize, warn: &dyn Fn(&str)) -> Vec<(String, Entry)> {
        let mut random = Random(1);
        self.sample(&self.pool.first_settings(&mut random));
        let mut misses = self.learn();
        for _ in 0..MOST_ROUNDS {
            let shrinkings = in_parallel(&misses, |&miss| self.shrink(&self.settings[miss]));
            self.shrunk.extend(&misses);
            for (smallest, steps) in shrinkings {
                self.irreducible.insert(smallest);
                self.record(steps);
            }
            let known = self.settings.len();
            misses = self.learn();
            // Take new samples only if few old ones are mispredicted. Until then, new ones would
            // add little.
            if misses.len() < SHRINKINGS_PER_ROUND {
                let settings: Vec<_> = (0..round_size)
                    .map(|_| self.pool.draw(&[], &mut random))
                    .collect();
                self.sample(&settings);
                misses.extend(self.misses(known));
            }
            if misses.is_empty() {
                break;
            }
        }
        self.learn();
        self.check_convergence(warn);
        self.results()
    }

    fn check_convergence(&self, warn: &dyn Fn(&str)) {
        let predictor = Predictor::new(&self.conditions);
        let is_miss = |&sample: &usize| {
            !predictor
                .mistakes(&self.facts[sample], &self.outputs[sample])
                .is_empty()
        };
        let misses: Vec<_> = (0..self.settings.len()).filter(is_miss).collect();
        let settings = misses.iter().map(|&sample| &self.settings[sample]);
        if let Some(simplest) = settings.min_by_key(|setting| setting.flags.len()) {
            warn(&format!(
                "warning: learning did not converge: the profile is wrong on {} of the {} command lines tried, \
                 such as '{}'; 'cpp --compiler' is exact",
                misses.len(),
                self.settings.len(),
                simplest.arguments(&[]).join(" "),
            ));
        }
    }

    /// A refused setting is tried again with the later half of its flags.
    fn sample(&mut self, settings: &[Setting]) {
        for batch in settings.chunks(BATCH) {
            let observations = in_parallel(batch, |setting| {
                let mut setting = setting.clone();
                loop {
                    match (self.observe)(&setting) {
                        Some(entries) => return Some((setting, entries)),
                        None if setting.flags.len() < 4 => return None,
                        None => _ = setting.flags.drain(..setting.flags.len() / 2),
                    }
                }
            });
            self.record(observations.into_iter().flatten());
        }
    }

    fn record(&mut self, observations: impl IntoIterator<Item = Observation>) {
        for (setting, entries) in observations {
            let number = |entry| {
                *self.numbers.entry(entry).or_insert_with_key(|entry| {
                    self.entries.push(entry.clone());
                    self.conditions.push(NEVER.into());
                    self.entries.len() - 1
                })
            };
            self.outputs.push(entries.into_iter().map(number).collect());
            self.facts.push(setting.facts(self.instructions));
            self.settings.push(setting);
        }
    }

    /// Learns every condition anew, and returns samples that they still get wrong.
    fn learn(&mut self) -> Vec<usize> {
        let mut seen_in = vec![Samples::none_of(self.outputs.len()); self.entries.len()];
        for (sample, output) in self.outputs.iter().enumerate() {
            output
                .iter()
                .for_each(|&entry| seen_in[entry].insert(sample));
        }
        let contrasts = self.contrasts();
        let mut simple = Samples::none_of(self.settings.len());
        let is_simple = |&sample: &usize| {
            self.settings[sample].flags.len() <= FEW_FLAGS
                || self.irreducible.contains(&self.settings[sample])
        };
        (0..self.settings.len())
            .filter(is_simple)
            .for_each(|sample| simple.insert(sample));
        let learner = Learner::new(&self.facts, &contrasts, &simple);
        let distinct: Vec<_> = seen_in.iter().collect::<HashSet<_>>().into_iter().collect();
        let conditions = in_parallel(&distinct, |samples| learner.condition(samples));
        let learnt: HashMap<_, _> = distinct.into_iter().zip(conditions).collect();
        self.conditions = seen_in
            .iter()
            .map(|samples| learnt[samples].clone())
            .collect();
        self.misses(0)
    }

    fn contrasts(&self) -> Vec<Contrast> {
        let numbers: HashMap<_, _> = self.settings.iter().zip(0..).collect();
        let pairs = self.settings.iter().zip(0..).flat_map(|(setting, sample)| {
            setting
                .simpler(self.pool.modes[0])
                .into_iter()
                .filter_map(|simpler| numbers.get(&simpler))
                .map(move |&other| [sample, other])
        });
        pairs.map(|samples| self.contrast(samples)).collect()
    }

    /// The facts for which two similar samples are evidence. A processor's name changes dozens of
    /// instruction sets, so it is evidence for none of them. A change of standard is evidence for
    /// all standards.
    fn contrast(&self, samples: [usize; 2]) -> Contrast {
        let [one, other] = samples.map(|sample| &self.facts[sample]);
        let differing = one
            .iter()
            .filter(|fact| !other.has(fact))
            .chain(other.iter().filter(|fact| !one.has(fact)));
        let mut facts: Vec<_> = differing.map(<[u8]>::to_vec).collect();
        if !facts.iter().any(|fact| self.pool.is_switch(fact)) {
            facts.retain(|fact| !self.pool.is_set(fact));
        }
        let [one, other] = samples.map(|sample| self.settings[sample].mode.standard);
        if (one.family, one.year) != (other.family, other.year) {
            facts.extend(self.pool.standard_facts());
        }
        Contrast { samples, facts }
    }

    /// The mispredicted samples from `first` on, leaving out those that repeat an earlier mistake.
    fn misses(&self, first: usize) -> Vec<usize> {
        let mut samples: Vec<_> = (first..self.settings.len())
            .filter(|sample| !self.shrunk.contains(sample))
            .collect();
        samples.sort_by_key(|&sample| self.settings[sample].flags.len());
        let predictor = Predictor::new(&self.conditions);
        let mut explained = HashSet::new();
        let is_new_miss = |&sample: &usize| {
            let mistakes = predictor.mistakes(&self.facts[sample], &self.outputs[sample]);
            mistakes
                .into_iter()
                .filter(|&entry| explained.insert(entry))
                .count()
                > 0
        };
        samples
            .into_iter()
            .filter(is_new_miss)
            .take(SHRINKINGS_PER_ROUND)
            .collect()
    }

    /// The smallest setting that is still mispredicted, and the steps to it.
    fn shrink(&self, miss: &Setting) -> (Setting, Vec<Observation>) {
        let predictor = Predictor::new(&self.conditions);
        let is_miss = |(setting, entries): &Observation| {
            let output: Option<Vec<_>> = entries
                .iter()
                .map(|entry| self.numbers.get(entry).copied())
                .collect();
            output.is_none_or(|output| {
                !predictor
                    .mistakes(&setting.facts(self.instructions), &output)
                    .is_empty()
            })
        };
        let mut steps = Vec::new();
        let (mut smallest, mut needed) = (miss.clone(), 0);
        while let Some(setting) = smallest.simpler(self.pool.modes[0]).into_iter().nth(needed) {
            let step = (self.observe)(&setting).map(|entries| (setting, entries));
            match &step {
                Some(seen) if is_miss(seen) => smallest = seen.0.clone(),
                _ => needed += 1,
            }
            steps.extend(step);
        }
        (smallest, steps)
    }

    fn results(&self) -> Vec<(String, Entry)> {
        let mut numbers = Vec::new();
        for (section, _) in SECTIONS {
            let is_in = |number: &usize| self.entries[*number].0 == section;
            if matches!(section, Section::Attributes | Section::Builtins) {
                numbers.extend((0..self.entries.len()).filter(is_in));
            } else {
                let lists: Vec<Vec<_>> = self
                    .outputs
                    .iter()
                    .map(|output| output.iter().copied().filter(is_in).collect())
                    .collect();
                numbers.extend(order::merge(&lists, |&a, &b| {
                    self.conditions[a] == self.conditions[b]
                }));
            }
        }
        numbers.retain(|&number| self.conditions[number] != NEVER);
        numbers
            .iter()
            .map(|&number| {
                (
                    self.conditions[number].clone(),
                    self.entries[number].clone(),
                )
            })
            .collect()
    }
}

/// The entries of each condition.
struct Predictor<'a> {
    entries: HashMap<&'a str, Vec<usize>>,
    count: usize,
}

impl<'a> Predictor<'a> {
    fn new(conditions: &'a [String]) -> Self {
        let mut entries = HashMap::<_, Vec<_>>::new();
        for (entry, condition) in conditions.iter().enumerate() {
            entries.entry(condition.as_str()).or_default().push(entry);
        }
        Predictor {
            entries,
            count: conditions.len(),
        }
    }

    /// The entries that are in `output` or predicted, but not both.
    fn mistakes(&self, facts: &Facts, output: &[usize]) -> Vec<usize> {
        let holding = self
            .entries
            .iter()
            .filter(|(condition, _)| facts.satisfy(condition.as_bytes()));
        let mut is_wrong = vec![false; self.count];
        for &entry in holding.flat_map(|(_, entries)| entries).chain(output) {
            is_wrong[entry] ^= true;
        }
        (0..is_wrong.len())
            .filter(|&entry| is_wrong[entry])
            .collect()
    }
}
