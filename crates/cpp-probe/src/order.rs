//! Merging many lists into one order, where each list has only some of the items.
//!
//! This is a topological sort of the relation "comes just before". Where the lists leave a choice,
//! an item that belongs with the previous one is preferred, and then the item that was seen first.
//! Where the lists contradict each other, the item that was seen first wins.

use std::collections::{BTreeSet, HashMap};
use std::hash::Hash;

pub(crate) fn merge<T: Eq + Hash>(
    lists: &[Vec<T>],
    belong_together: impl Fn(&T, &T) -> bool,
) -> Vec<&T> {
    let mut items = Vec::new();
    let mut numbers = HashMap::new();
    let mut predecessors: Vec<BTreeSet<usize>> = Vec::new();
    for list in lists {
        let mut previous = None;
        for item in list {
            let number = *numbers.entry(item).or_insert_with(|| {
                items.push(item);
                predecessors.push(BTreeSet::new());
                items.len() - 1
            });
            predecessors[number].extend(previous.replace(number).filter(|&other| other != number));
        }
    }

    let mut waiting: BTreeSet<_> = (0..items.len()).collect();
    let mut merged: Vec<&T> = Vec::new();
    while let Some(&oldest) = waiting.first() {
        let mut ready = waiting
            .iter()
            .copied()
            .filter(|&number| predecessors[number].is_empty());
        let follows = |&number: &usize| {
            merged
                .last()
                .is_some_and(|last| belong_together(last, items[number]))
        };
        let next = (ready.clone().find(follows).or(ready.next())).unwrap_or(oldest);
        waiting.remove(&next);
        predecessors
            .iter_mut()
            .for_each(|set| _ = set.remove(&next));
        merged.push(items[next]);
    }
    merged
}

#[cfg(test)]
mod tests {
    use super::merge;

    fn merged(lists: &[&str]) -> String {
        let lists: Vec<Vec<_>> = lists.iter().map(|list| list.chars().collect()).collect();
        merge(&lists, |_, _| false).into_iter().collect()
    }

    #[test]
    fn a_later_list_settles_what_earlier_ones_leave_open() {
        assert_eq!(merged(&["abz", "acz", "cb"]), "acbz");
    }

    #[test]
    fn contradicting_lists_lose_nothing() {
        assert_eq!(merged(&["abc", "cba"]), "abc");
    }
}
