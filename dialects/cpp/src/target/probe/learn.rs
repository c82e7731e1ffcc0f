//! From examples to a condition, by sequential covering.
//!
//! Take the simplest example that is still unexplained. Of its facts, and the
//! facts it lacks, keep adding the one that best separates the examples from the
//! counterexamples, until no counterexample is left. That is one alternative of
//! the condition; repeat. Each round explains its own example, so it ends.

use std::collections::BTreeMap;

use crate::target::facts::Facts;

/// A set of samples, by their numbers.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Samples(Vec<u64>);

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

/// A fact or its negation, and where it holds.
struct Literal {
    text: String,
    holds: Samples,
}

pub(super) struct Learner {
    /// In the order of preference, where two separate equally well.
    literals: Vec<Literal>,
    all: Samples,
    simplest_first: Vec<usize>,
}

impl Learner {
    pub fn new(samples: &[&Facts]) -> Self {
        let none = Samples::none_of(samples.len());
        let mut all = none.clone();
        let mut facts = BTreeMap::new();
        for (number, sample) in samples.iter().enumerate() {
            all.insert(number);
            for fact in sample.iter() {
                let is_flag = matches!(fact, [b'-' | b'+', ..]);
                facts
                    .entry((is_flag, fact.len(), fact))
                    .or_insert_with(|| none.clone())
                    .insert(number);
            }
        }
        let literal = |sign: &str, fact: &[u8], holds| Literal {
            text: format!("{sign}{}", fact.escape_ascii()),
            holds,
        };
        let plain = facts
            .iter()
            .map(|((.., fact), holds)| literal("", fact, holds.clone()));
        let negated = facts
            .iter()
            .map(|((.., fact), holds)| literal("!", fact, all.without(holds)));
        let literals = plain.chain(negated).collect();
        let mut simplest_first: Vec<_> = (0..samples.len()).collect();
        simplest_first.sort_by_cached_key(|&number| {
            samples[number]
                .iter()
                .filter(|fact| fact.starts_with(b"-"))
                .count()
        });
        Learner {
            literals,
            all,
            simplest_first,
        }
    }

    /// A condition that holds of `examples` and of no other sample. It is empty if they are all.
    pub fn condition(&self, examples: &Samples) -> String {
        let others = self.all.without(examples);
        let mut unexplained = examples.clone();
        let mut alternatives = Vec::new();
        for &seed in &self.simplest_first {
            if unexplained.contains(seed) {
                let alternative = self.alternative(seed, &unexplained, &others);
                unexplained = unexplained.without(&self.cover(&alternative));
                alternatives.push(alternative);
            }
        }
        drop_needless(&mut alternatives, |rest| {
            let left = rest.iter().fold(examples.clone(), |left, other| {
                left.without(&self.cover(other))
            });
            left.count() == 0
        });
        let text = |alternative: &Vec<usize>| {
            let words: Vec<_> = alternative
                .iter()
                .map(|&literal| &*self.literals[literal].text)
                .collect();
            words.join(" ")
        };
        alternatives.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        alternatives
            .iter()
            .map(text)
            .collect::<Vec<_>>()
            .join(" | ")
    }

    /// Literals that hold of `seed`, of many `examples`, and together of none of the `others`.
    fn alternative(&self, seed: usize, examples: &Samples, others: &Samples) -> Vec<usize> {
        let (mut good, mut bad) = (examples.clone(), others.clone());
        let mut chosen = Vec::new();
        while let Some(best) = self.best_literal(seed, &good, &bad) {
            let holds = &self.literals[best].holds;
            (good, bad) = (good.and(holds), bad.and(holds));
            chosen.push(best);
        }
        drop_needless(&mut chosen, |rest| {
            self.cover(rest).shared_with(others) <= bad.count()
        });
        chosen.sort_unstable();
        chosen
    }

    /// The literal with the greatest information gain. There is none if `bad`
    /// is empty, or has the same facts as `seed`.
    fn best_literal(&self, seed: usize, good: &Samples, bad: &Samples) -> Option<usize> {
        let purity = |good: u32, bad: u32| (f64::from(good) / f64::from(good + bad)).ln();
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
        Learner::new(&universe.iter().collect::<Vec<_>>()).condition(&examples)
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
}
