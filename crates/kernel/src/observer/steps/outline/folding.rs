//! Choosing what an outline shows, so that thousands of steps fit a screen.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::iter;

use super::{Outline, one_line};
use crate::observer::steps::{Kind, StepId};

/// The lines that the steps may take when no depth is asked for.
const SCREEN_LINES: usize = 26;
/// If a step has more siblings than this, only the [`MOST_CHILDREN`] that wrote most are shown.
const FEW_SIBLINGS: usize = 10;
const MOST_CHILDREN: usize = 6;
/// The longest run of wrappers that shares a line.
const MOST_WRAPPERS: usize = 30;

/// A part of an outline that gets a line of its own.
pub(super) enum Item {
    Step(StepId),
    Replacement(StepId),
    Result(StepId),
    /// A run of wrappers: calls that each do little but make the next call.
    Wrappers(Vec<StepId>),
    /// Calls that are left out, and whether they were recorded.
    Gap(u64, bool),
}

impl Outline<'_> {
    /// Opens steps, nearest first, for as long as the outline fits the screen.
    pub(super) fn open_to_fit(&mut self, roots: &[StepId]) {
        let (forest, start) = (self.forest, self.lines.len());
        let mut candidates = BTreeSet::from_iter(self.shown(roots).into_iter().map(|id| (0, id)));
        while let Some((remoteness, id)) = candidates.pop_first() {
            self.open.insert(id);
            self.write(roots);
            if self.lines.len() - start <= SCREEN_LINES {
                let children = self.shown(&forest.children[id]).into_iter();
                candidates.extend(
                    children
                        .map(|child| (remoteness + self.distance(child), self.unwrapped(child).1)),
                );
            } else {
                self.open.remove(&id);
            }
            self.lines.truncate(start);
        }
        self.first_hidden = None;
    }

    /// How much lower a step's priority for being opened is than its parent's. Steps that lead to
    /// the result come first, then steps in arguments, and last the steps that wrote nothing.
    fn distance(&self, id: StepId) -> usize {
        let step = self.forest.step(id);
        match step.kind == Kind::Call && self.forest.result_bytes(id).is_empty() {
            true => 100,
            false if step.is_in_argument => 8,
            false => 1,
        }
    }

    /// The run of wrappers that begins at `id`, and the step that they lead to. A folded outline
    /// gives such a run one line, so that the screen has room for the calls that do the work.
    fn unwrapped(&self, id: StepId) -> (Vec<StepId>, StepId) {
        let forest = self.forest;
        let wrapped = |&outer: &StepId| {
            let is_large = self.style.depth.is_none()
                && forest.descendants[outer] > SCREEN_LINES as u64
                && !forest.result_bytes(outer).is_empty();
            forest.children[outer]
                .iter()
                .copied()
                .filter(|_| is_large)
                .find(|&inner| {
                    !forest.step(inner).is_in_argument
                        && 2 * forest.descendants[inner] > forest.descendants[outer]
                        && forest.result_bytes(inner).len() == forest.result_bytes(outer).len()
                })
        };
        let mut run = Vec::from_iter(iter::successors(Some(id), wrapped).take(MOST_WRAPPERS));
        match run.pop() {
            Some(last) if run.len() > 2 && !forest.step(id).is_in_argument => (run, last),
            _ => (Vec::new(), id),
        }
    }

    /// The steps among `siblings` that get a line.
    fn shown(&self, siblings: &[StepId]) -> Vec<StepId> {
        let mut shown = siblings.to_vec();
        if self.style.depth.is_none() && shown.len() > FEW_SIBLINGS {
            // The turns of a loop write about the same amount. Among such steps, the first are
            // kept.
            let weight = |id| self.forest.result_bytes(id).len().checked_ilog(8);
            shown.sort_by_key(|&id| Reverse(weight(id)));
            shown.truncate(MOST_CHILDREN);
            shown.sort_unstable();
        }
        shown
    }

    /// The items for `siblings`, with a gap for each run that is not shown.
    pub(super) fn items(&self, siblings: &[StepId]) -> Vec<Item> {
        let (shown, mut items) = (self.shown(siblings), Vec::new());
        for &id in siblings {
            match items.last_mut() {
                _ if shown.binary_search(&id).is_ok() => items.push(Item::Step(id)),
                Some(Item::Gap(count, _)) => *count += 1,
                _ => items.push(Item::Gap(1, true)),
            }
        }
        items
    }

    /// What an open step shows: the calls in its arguments, its replacement, the calls in that, its result.
    pub(super) fn contents(&self, id: StepId, level: usize) -> Vec<Item> {
        let (forest, step) = (self.forest, self.forest.step(id));
        let mut items = Vec::new();
        for item in self.items(&forest.children[id]) {
            let Item::Step(child) = item else {
                items.push(item);
                continue;
            };
            let (run, last) = self.unwrapped(child);
            items.extend((!run.is_empty()).then_some(Item::Wrappers(run)));
            items.push(Item::Step(last));
        }
        let is_in_argument =
            |item: &Item| matches!(item, Item::Step(id) if forest.step(*id).is_in_argument);
        let after_arguments = items
            .iter()
            .rposition(is_in_argument)
            .map_or(0, |at| at + 1);
        let has_later_calls = items[after_arguments..].iter().any(|item| match item {
            Item::Step(id) => forest.step(*id).kind != Kind::Note,
            _ => true,
        });
        if step.replacement.is_some() || step.kind == Kind::Call && !has_later_calls {
            items.insert(after_arguments, Item::Replacement(id));
        }
        if step.unrecorded > 0 {
            items.push(Item::Gap(step.unrecorded, false));
        }
        if self.is_result_news(id, level, has_later_calls) {
            items.push(Item::Result(id));
        }
        items
    }

    /// Whether a step's result differs from its replacement, and from what its parent will show.
    fn is_result_news(&self, id: StepId, level: usize, has_later_calls: bool) -> bool {
        let (step, result_of) = (self.forest.step(id), |id| one_line(&self.forest.result(id)));
        let result = result_of(id);
        let has_changed =
            (step.replacement.as_deref()).map_or(has_later_calls, |text| one_line(text) != result);
        let is_implied =
            level > 0 && (result.is_empty() || step.parent.map(result_of) == Some(result));
        step.kind == Kind::Call && has_changed && !is_implied
    }
}
