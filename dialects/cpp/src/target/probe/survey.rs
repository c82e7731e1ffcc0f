//! Sampling a compiler until the conditions learnt from it predict it.
//!
//! The first samples are each flag alone and each flag among random others.
//! Then come rounds of fresh random samples. One that is mispredicted is shrunk
//! flag by flag while it stays so; the steps differ from each other in a single
//! flag, which shows the learner what matters and what was coincidence.

use std::collections::HashMap;

use super::learn::{Learner, Samples};
use super::setting::{Pool, Random, Setting};
use super::{Entry, in_parallel, order};
use crate::target::facts::Facts;
use crate::target::profile::{SECTIONS, Section};

#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// Random settings for each flag, before the first round.
    settings_per_flag: usize,
    most_rounds: usize,
    settings_per_round: usize,
    shrinkings_per_round: usize,
}

pub(super) const THOROUGH: Effort = Effort {
    settings_per_flag: 3,
    most_rounds: 10,
    settings_per_round: 400,
    shrinkings_per_round: 16,
};
pub(super) const BRIEF: Effort = Effort {
    settings_per_flag: 1,
    most_rounds: 4,
    settings_per_round: 80,
    shrinkings_per_round: 6,
};

/// What the compiler says in a setting, or `None` if it refuses it.
type Observer<'a> = &'a (dyn Fn(&Setting) -> Option<Vec<Entry>> + Sync);

type Observation = (Setting, Vec<Entry>);

pub(super) struct Survey<'a> {
    pool: &'a Pool,
    instructions: &'a str,
    observe: Observer<'a>,
    entries: Vec<Entry>,
    numbers: HashMap<Entry, usize>,
    /// Each sample's facts, and the numbers of its entries in their order.
    facts: Vec<Facts>,
    outputs: Vec<Vec<usize>>,
    /// One for each entry that was known at the last learning.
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
            facts: Vec::new(),
            outputs: Vec::new(),
            conditions: Vec::new(),
        }
    }

    /// Every entry seen, with its condition.
    pub fn conduct(mut self, effort: Effort) -> Vec<(String, Entry)> {
        let mut random = Random(1);
        let pool = self.pool;
        let mut settings: Vec<_> = pool
            .modes
            .iter()
            .map(|&mode| Setting::new(mode, &[]))
            .collect();
        for choice in pool.choices() {
            settings.push(Setting::new(pool.modes[0], choice));
            settings.extend((0..effort.settings_per_flag).map(|_| pool.draw(choice, &mut random)));
        }
        // In parts, so that no more than a part's output is held as text.
        for part in settings.chunks(effort.settings_per_round) {
            let observations = self.sample(part);
            self.record(observations);
        }
        self.learn();
        for _ in 0..effort.most_rounds {
            let settings: Vec<_> = (0..effort.settings_per_round)
                .map(|_| pool.draw(&[], &mut random))
                .collect();
            let observations = self.sample(&settings);
            let misses: Vec<_> = observations
                .iter()
                .filter(|seen| !self.predicts(seen))
                .map(|seen| &seen.0)
                .collect();
            if misses.is_empty() {
                break;
            }
            let steps = in_parallel(
                &misses[..misses.len().min(effort.shrinkings_per_round)],
                |miss| self.shrink(miss),
            );
            self.record(observations.into_iter().chain(steps.into_iter().flatten()));
            self.learn();
        }
        self.results()
    }

    /// A refused setting is tried again with the later half of its flags.
    fn sample(&self, settings: &[Setting]) -> Vec<Observation> {
        let observations = in_parallel(settings, |setting| {
            let mut setting = setting.clone();
            loop {
                match (self.observe)(&setting) {
                    Some(entries) => return Some((setting, entries)),
                    None if setting.flags.len() < 4 => return None,
                    None => _ = setting.flags.drain(..setting.flags.len() / 2),
                }
            }
        });
        observations.into_iter().flatten().collect()
    }

    fn shrink(&self, miss: &Setting) -> Vec<Observation> {
        let mut steps = Vec::new();
        let (mut simpler, mut needed) = (miss.simpler(), 0);
        while let Some(setting) = simpler.get(needed).cloned() {
            let step = (self.observe)(&setting).map(|entries| (setting, entries));
            match &step {
                Some(seen) if !self.predicts(seen) => simpler = seen.0.simpler(),
                _ => needed += 1,
            }
            steps.extend(step);
        }
        steps
    }

    fn predicts(&self, (setting, entries): &Observation) -> bool {
        let facts = setting.facts(self.instructions);
        let mut verdicts = HashMap::new();
        let holds = |condition| {
            *verdicts
                .entry(condition)
                .or_insert_with_key(|text: &&str| facts.satisfy(text.as_bytes()))
        };
        let predicted: Vec<_> = self
            .conditions
            .iter()
            .map(String::as_str)
            .map(holds)
            .collect();
        let is_predicted = |entry| {
            self.numbers
                .get(entry)
                .is_some_and(|&number| predicted[number])
        };
        entries.iter().all(is_predicted)
            && entries.len() == predicted.iter().filter(|&&holds| holds).count()
    }

    fn record(&mut self, observations: impl IntoIterator<Item = Observation>) {
        for (setting, entries) in observations {
            let number = |entry| {
                *self.numbers.entry(entry).or_insert_with_key(|entry| {
                    self.entries.push(entry.clone());
                    self.entries.len() - 1
                })
            };
            self.outputs.push(entries.into_iter().map(number).collect());
            self.facts.push(setting.facts(self.instructions));
        }
    }

    fn learn(&mut self) {
        let mut seen_in = vec![Samples::none_of(self.outputs.len()); self.entries.len()];
        for (sample, output) in self.outputs.iter().enumerate() {
            output
                .iter()
                .for_each(|&entry| seen_in[entry].insert(sample));
        }
        let learner = Learner::new(&self.facts.iter().collect::<Vec<_>>());
        let mut learnt = HashMap::new();
        let condition = |samples| {
            learnt
                .entry(samples)
                .or_insert_with(|| learner.condition(samples))
                .clone()
        };
        self.conditions = seen_in.iter().map(condition).collect();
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
