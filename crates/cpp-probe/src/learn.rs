//! Learning a condition from examples, by sequential covering.
//!
//! A sample is a command line, described by its facts. It is an *example* if the compiler printed
//! the line whose condition is wanted, and a *counterexample* otherwise.
//!
//! Take the simplest example that is not yet covered. Among the facts that it has, and the
//! negations of those that it lacks, keep adding the one that best separates examples from
//! counterexamples, until no counterexample is left. That gives one alternative of the condition;
//! repeat. Each round covers at least its own example, so the process ends.
//!
//! Among hundreds of facts, some always fit by chance. So a condition may use a flag only if there
//! is evidence for it: an example and a counterexample that differ in that flag alone.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use macrobox_cpp::profiles::{Facts, group};

/// A set of samples, by their numbers.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Samples(Vec<u64>);

impl Samples {
    pub fn none_of(count: usize) -> Self {
        Samples(vec![0; count.div_ceil(64)])
    }

    pub fn insert(&mut self, sample: usize) {
        self.0[sample / 64] |= 1 << (sample % 64);
    }

    fn contains(&self, sample: usize) -> bool {
        self.0[sample / 64] >> (sample % 64) & 1 == 1
    }

    fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Samples(
            self.0
                .iter()
                .zip(&other.0)
                .map(|(&a, &b)| operation(a, b))
                .collect(),
        )
    }

    fn and(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a & b)
    }

    fn without(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }

    fn shared_with(&self, other: &Self) -> u32 {
        self.0
            .iter()
            .zip(&other.0)
            .map(|(a, b)| (a & b).count_ones())
            .sum()
    }

    fn count(&self) -> u32 {
        self.shared_with(self)
    }
}

/// Two samples that are alike but for these facts.
pub(crate) struct Contrast {
    pub samples: [usize; 2],
    pub facts: Vec<Vec<u8>>,
}

/// A fact or its negation, and where it holds.
struct Literal {
    text: String,
    holds: Samples,
}

pub(crate) struct Learner<'a> {
    contrasts: &'a [Contrast],
    simple: &'a Samples,
    /// Each fact with the samples that have it. If two facts separate equally well, the earlier is
    /// preferred.
    facts: Vec<(&'a [u8], Samples)>,
    /// Each sample's number and the numbers of its facts, the simplest sample first.
    samples: Vec<(usize, Vec<usize>)>,
}

impl<'a> Learner<'a> {
    /// Only the `simple` samples may start an alternative. A sample with many flags would suggest
    /// conditions that fit by chance.
    pub fn new(samples: &'a [Facts], contrasts: &'a [Contrast], simple: &'a Samples) -> Self {
        let is_flag = |fact: &[u8]| matches!(fact, [b'-' | b'+', ..]);
        let mut facts = BTreeMap::new();
        for (number, sample) in samples.iter().enumerate() {
            for fact in sample.iter() {
                let holds = facts.entry((is_flag(fact), fact.len(), fact));
                holds
                    .or_insert_with(|| Samples::none_of(samples.len()))
                    .insert(number);
            }
        }
        let facts: Vec<_> = facts
            .into_iter()
            .map(|((.., fact), holds)| (fact, holds))
            .collect();
        let facts_of = |sample| {
            (0..facts.len())
                .filter(|&fact| facts[fact].1.contains(sample))
                .collect()
        };
        let mut numbered: Vec<_> = (0..samples.len())
            .map(|sample| (sample, facts_of(sample)))
            .collect();
        numbered.sort_by_cached_key(|(sample, _)| {
            samples[*sample].iter().filter(|fact| is_flag(fact)).count()
        });
        Learner {
            contrasts,
            simple,
            facts,
            samples: numbered,
        }
    }

    /// A condition that is true of `examples` and of no other sample, or an empty one if it is
    /// always true. If the evidence cannot distinguish some samples, the simplest of them decides.
    pub fn condition(&self, examples: &Samples) -> String {
        let is_usable = self.usable_facts(examples);
        let mut seen = HashSet::new();
        let mut all = Samples::none_of(self.samples.len());
        let mut seeds = Vec::new();
        for (sample, facts) in &self.samples {
            if seen.insert(
                facts
                    .iter()
                    .filter(|&&fact| is_usable[fact])
                    .collect::<Vec<_>>(),
            ) {
                all.insert(*sample);
                seeds.extend(self.simple.contains(*sample).then_some(*sample));
            }
        }
        let usable = || {
            self.facts
                .iter()
                .zip(&is_usable)
                .filter_map(|(fact, &is_usable)| is_usable.then_some(fact))
        };
        let literal = |sign: &str, fact: &[u8], holds| Literal {
            text: format!("{sign}{}", fact.escape_ascii()),
            holds,
        };
        let plain = usable().map(|(fact, holds)| literal("", fact, all.and(holds)));
        let negated = usable().map(|(fact, holds)| literal("!", fact, all.without(holds)));
        let literals = plain.chain(negated).collect();
        Covering { literals, all }.condition(examples, &seeds)
    }

    /// Which facts the condition may use. Evidence for one flag also counts for all the flags that
    /// override it.
    fn usable_facts(&self, examples: &Samples) -> Vec<bool> {
        let differs = |contrast: &&Contrast| {
            examples.contains(contrast.samples[0]) != examples.contains(contrast.samples[1])
        };
        let evidence = self
            .contrasts
            .iter()
            .filter(differs)
            .flat_map(|contrast| &contrast.facts);
        let groups: BTreeSet<_> = evidence.map(|fact| group(fact)).collect();
        self.facts
            .iter()
            .map(|(fact, _)| groups.contains(group(fact)))
            .collect()
    }
}

/// The condition of a line for which no usable example is left.
pub(crate) const NEVER: &str = "never";

/// The search for one condition.
struct Covering {
    /// The facts, then their negations.
    literals: Vec<Literal>,
    all: Samples,
}

impl Covering {
    fn condition(&self, examples: &Samples, seeds: &[usize]) -> String {
        let (examples, others) = (self.all.and(examples), self.all.without(examples));
        let mut unexplained = examples.clone();
        let mut alternatives = Vec::new();
        for &seed in seeds {
            if unexplained.contains(seed) {
                let alternative = self.best_alternative(seed, &examples, &unexplained, &others);
                unexplained = unexplained.without(&self.cover(&alternative));
                alternatives.push(alternative);
            }
        }
        let examples = examples.without(&unexplained);
        alternatives.sort_by_cached_key(|alternative| self.cover(alternative).count());
        drop_needless(&mut alternatives, |rest| {
            let left = rest.iter().fold(examples.clone(), |left, other| {
                left.without(&self.cover(other))
            });
            left.count() == 0
        });
        alternatives.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let text = |alternative: &Vec<usize>| {
            let words: Vec<_> = alternative
                .iter()
                .map(|&literal| &*self.literals[literal].text)
                .collect();
            words.join(" ")
        };
        let texts = alternatives.iter().map(text);
        texts
            .reduce(|left, right| format!("{left} | {right}"))
            .unwrap_or(NEVER.into())
    }

    /// The greedy search may make a poor first choice, and then need many more literals. So if its
    /// result is long, this tries each of the seed's own facts as the first choice.
    fn best_alternative(
        &self,
        seed: usize,
        examples: &Samples,
        unexplained: &Samples,
        others: &Samples,
    ) -> Vec<usize> {
        let greedy = self.alternative(seed, None, examples, others);
        let plain = 0..self.literals.len() / 2;
        let firsts =
            plain.filter(|&first| greedy.len() > 3 && self.literals[first].holds.contains(seed));
        let rivals = firsts.map(|first| self.alternative(seed, Some(first), examples, others));
        let explains = |literals: &[usize]| self.cover(literals).shared_with(unexplained);
        let better = rivals
            .filter(|rival| rival.len() < greedy.len() && explains(rival) >= explains(&greedy));
        better.min_by_key(Vec::len).unwrap_or(greedy)
    }

    /// Literals that hold of `seed`, of many `examples`, and together of none of the `others`.
    fn alternative(
        &self,
        seed: usize,
        first: Option<usize>,
        examples: &Samples,
        others: &Samples,
    ) -> Vec<usize> {
        let mut chosen = Vec::from_iter(first);
        let start = self.cover(&chosen);
        let (mut good, mut bad) = (examples.and(&start), others.and(&start));
        while let Some(best) = self.best_literal(seed, &good, &bad) {
            let holds = &self.literals[best].holds;
            (good, bad) = (good.and(holds), bad.and(holds));
            chosen.push(best);
        }
        drop_needless(&mut chosen, |rest| {
            self.cover(rest).shared_with(others) == 0
        });
        chosen.sort_unstable();
        chosen
    }

    /// The literal with the greatest information gain, unless `bad` is empty.
    fn best_literal(&self, seed: usize, good: &Samples, bad: &Samples) -> Option<usize> {
        let purity = |good: u32, bad: u32| logarithm(f64::from(good) / f64::from(good + bad));
        let bad_count = bad.count();
        let before = purity(good.count(), bad_count);
        let candidates = self
            .literals
            .iter()
            .enumerate()
            .filter(|(_, literal)| bad_count > 0 && literal.holds.contains(seed));
        let gains = candidates.filter_map(|(number, literal)| {
            let still_bad =
                Some(literal.holds.shared_with(bad)).filter(|&count| count < bad_count)?;
            let still_good = literal.holds.shared_with(good);
            Some((
                number,
                f64::from(still_good) * (purity(still_good, still_bad) - before),
            ))
        });
        gains
            .min_by(|a, b| b.1.total_cmp(&a.1))
            .map(|(number, _)| number)
    }

    fn cover(&self, literals: &[usize]) -> Samples {
        literals.iter().fold(self.all.clone(), |cover, &literal| {
            cover.and(&self.literals[literal].holds)
        })
    }
}

/// Removes each item without which the rest still `suffice`.
fn drop_needless<T>(items: &mut Vec<T>, suffice: impl Fn(&[T]) -> bool) {
    let mut index = 0;
    while index < items.len() {
        let item = items.remove(index);
        if !suffice(items) {
            items.insert(index, item);
            index += 1;
        }
    }
}

/// The natural logarithm of a fraction. `f64::ln` would link the C maths library,
/// and loading that adds a tenth to the start of every applet.
fn logarithm(mut number: f64) -> f64 {
    let mut doublings = 0.0;
    while number > 0.0 && number < 0.5 {
        (number, doublings) = (number * 2.0, doublings + 1.0);
    }
    let ratio = (number - 1.0) / (number + 1.0);
    let series = (0..18).rev().fold(0.0, |sum, term| {
        sum * ratio * ratio + 1.0 / f64::from(2 * term + 1)
    });
    2.0 * ratio * series - doublings * std::f64::consts::LN_2
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Every combination of the facts `a` to `e`.
    fn universe() -> Vec<Facts> {
        let sample = |bits: u8| {
            let mut facts = Facts::default();
            (0..5)
                .filter(|bit| bits >> bit & 1 == 1)
                .for_each(|bit| facts.add(&[b'a' + bit]));
            facts
        };
        (0..32).map(sample).collect()
    }

    fn learnt(is_example: impl Fn(usize, &Facts) -> bool) -> String {
        let universe = universe();
        let mut examples = Samples::none_of(universe.len());
        (0..universe.len())
            .filter(|&n| is_example(n, &universe[n]))
            .for_each(|n| examples.insert(n));
        // Neighbours differ in one bit.
        let contrast = |sample: usize, bit: u8| Contrast {
            samples: [sample, sample ^ 1 << bit],
            facts: vec![vec![b'a' + bit]],
        };
        let contrasts: Vec<_> = (0..32)
            .flat_map(|sample| (0..5).map(move |bit| contrast(sample, bit)))
            .collect();
        Learner::new(&universe, &contrasts, &Samples(vec![!0])).condition(&examples)
    }

    #[test]
    fn a_short_condition_is_found_again() {
        for condition in ["", "a", "!b", "e | a !c", "a b | d !e"] {
            assert_eq!(
                learnt(|_, facts| facts.satisfy(condition.as_bytes())),
                condition
            );
        }
    }

    #[test]
    fn a_fact_without_evidence_is_not_used() {
        let universe = universe();
        let mut examples = Samples::none_of(universe.len());
        (1..32)
            .step_by(2)
            .for_each(|sample| examples.insert(sample));
        assert_eq!(
            Learner::new(&universe, &[], &examples).condition(&examples),
            NEVER
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn the_condition_holds_of_exactly_the_examples(truth in 1..=u32::MAX) {
            let condition = learnt(|number, _| truth >> number & 1 == 1);
            for (number, facts) in universe().iter().enumerate() {
                prop_assert_eq!(facts.satisfy(condition.as_bytes()), truth >> number & 1 == 1);
            }
        }
    }

    #[test]
    fn the_logarithm_agrees_with_the_library() {
        for fraction in [1.0, 0.999, 0.5, 0.3, 1e-5_f64] {
            assert!(
                (logarithm(fraction) - fraction.ln()).abs() < 1e-12,
                "{fraction}"
            );
        }
    }
}
