//! Steps as an indented outline for people, folded to fit a screen.
//!
//! A closed step is one line: the call, and all that it came to. An open step shows what the call
//! was replaced with, and beneath that the calls found there. Steps are opened from the top down
//! for as long as the outline fits, and those that wrote text go before those that wrote none.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};
use std::fmt::Write;

use super::marks::changed;
use super::{Forest, Kind, StepId};
use crate::diagnostics::printable;
use crate::place::{FileNames, Place};

/// The lines that the steps may take when no depth is asked for.
const SCREEN_LINES: usize = 26;
/// Of a step with more children, the folded outline shows those that wrote most.
const MOST_CHILDREN: usize = 6;
/// The lines that a text of an outermost step may take. Other texts take one.
const ROOT_TEXT_LINES: usize = 4;
/// Deeper steps are indented no further, and show their level as a number.
const MOST_GUIDES: usize = 30;
/// A text gets this many columns however little is left of its line.
const NARROWEST: usize = 24;
const NOTHING: &str = "(nothing)";

const RESET: &str = "\x1b[0m";
const BOLD: &str = "\x1b[1m";
const FAINT: &str = "\x1b[2m";
/// For text that the next steps replace.
const OLD: &str = "\x1b[1;33m";
/// For text that a step has brought.
const NEW: &str = "\x1b[1;32m";

#[derive(Clone, Copy)]
pub(crate) struct Style {
    /// The levels of calls to show, all in full. `None` folds to a screen.
    pub(crate) depth: Option<usize>,
    pub(crate) width: usize,
    pub(crate) colour: bool,
}

pub(super) struct Outline<'a> {
    forest: &'a Forest<'a>,
    names: &'a FileNames,
    style: Style,
    open: HashSet<StepId>,
    lines: Vec<String>,
    /// The level of the shallowest call that is hidden in a fold, from 1.
    first_hidden: Option<usize>,
}

/// What is still to be written, with the number of guides before it.
enum Item {
    Step(StepId),
    Replacement(StepId),
    Result(StepId),
    /// Calls that are left out, and whether they were recorded.
    Gap(u64, bool),
}

impl<'a> Outline<'a> {
    pub(super) fn new(forest: &'a Forest<'a>, names: &'a FileNames, style: Style) -> Self {
        Self {
            forest,
            names,
            style,
            open: HashSet::new(),
            lines: Vec::new(),
            first_hidden: None,
        }
    }

    pub(super) fn heading(&mut self, title: &str, text: &str) {
        let text = abridge(&one_line(text), self.room(title.len() + 2, ROOT_TEXT_LINES));
        let heading = format!("{}: {text}", self.paint(BOLD, title));
        self.lines.push(heading.trim_end().into());
    }

    pub(super) fn remark(&mut self, text: &str) {
        let text = abridge(&one_line(text), self.room(2, 2));
        self.lines.push(format!("  {}", text.trim_end_matches(':')));
    }

    /// Writes `roots`, with as much beneath them as the style allows.
    pub(super) fn steps(&mut self, roots: &[StepId]) {
        if self.style.depth.is_none() {
            self.open_to_fit(roots);
        }
        self.write(roots);
    }

    pub(super) fn finish(mut self) -> String {
        if let Some(level) = self.first_hidden {
            let hint = format!(
                "some steps are folded; --explain-depth={level} shows {level} levels of calls in full"
            );
            self.lines.push(format!("  {}", self.paint(FAINT, &hint)));
        }
        self.lines.join("\n") + "\n"
    }

    fn open_to_fit(&mut self, roots: &[StepId]) {
        let (forest, start) = (self.forest, self.lines.len());
        let turn = |id: StepId| {
            let is_silent = forest.result_bytes(id).is_empty() && !roots.contains(&id);
            (
                is_silent && forest.step(id).kind == Kind::Call,
                forest.step(id).depth,
                id,
            )
        };
        let mut candidates: BTreeSet<_> = self.shown(roots).into_iter().map(turn).collect();
        while let Some((_, _, id)) = candidates.pop_first() {
            self.open.insert(id);
            self.write(roots);
            if self.lines.len() - start <= SCREEN_LINES {
                candidates.extend(self.shown(&forest.children[id]).into_iter().map(turn));
            } else {
                self.open.remove(&id);
            }
            self.lines.truncate(start);
        }
        self.first_hidden = None;
    }

    /// Those of `siblings` that get a line.
    fn shown(&self, siblings: &[StepId]) -> Vec<StepId> {
        let mut shown = siblings.to_vec();
        if self.style.depth.is_none() && shown.len() > MOST_CHILDREN + 1 {
            // Of the turns of a loop, which write much the same, the first are kept.
            let weight = |id| self.forest.result_bytes(id).len().checked_ilog(8);
            shown.sort_by_key(|&id| Reverse(weight(id)));
            shown.truncate(MOST_CHILDREN);
            shown.sort_unstable();
        }
        shown
    }

    /// The items for `siblings`, with a gap for each run that is not shown.
    fn items(&self, siblings: &[StepId]) -> Vec<Item> {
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

    fn write(&mut self, roots: &[StepId]) {
        let mut pending = Vec::from_iter(self.items(roots).into_iter().rev().map(|item| (item, 0)));
        while let Some((item, level)) = pending.pop() {
            match item {
                Item::Step(id) if self.is_open(id, level) => {
                    self.call(id, level, None);
                    pending.extend(
                        self.contents(id, level)
                            .into_iter()
                            .rev()
                            .map(|it| (it, level + 1)),
                    );
                }
                Item::Step(id) => self.closed_step(id, level),
                Item::Replacement(id) => self.replacement(id, level),
                Item::Result(id) => self.result(id, level),
                Item::Gap(count, is_recorded) => self.gap(count, is_recorded, level),
            }
        }
    }

    /// A step with nothing beneath it is open only if its texts do not fit on one line.
    fn is_open(&self, id: StepId, level: usize) -> bool {
        let (step, children) = (self.forest.step(id), &self.forest.children[id]);
        let has_calls = self.forest.descendants[id] > 0;
        let may_open = match self.style.depth {
            Some(levels) => level + 1 < levels || !has_calls,
            None => self.open.contains(&id),
        };
        let length =
            || self.call_text(id, usize::MAX).chars().count() + self.outcome(id).chars().count();
        let taken = || 2 * level + 5 + self.place_text(id).len();
        may_open
            && step.kind != Kind::Note
            && (has_calls || !children.is_empty() || length() + taken() > self.style.width)
    }

    /// What an open step shows: the calls in its arguments, its replacement, the calls in that, its result.
    fn contents(&self, id: StepId, level: usize) -> Vec<Item> {
        let (forest, step) = (self.forest, self.forest.step(id));
        let mut items = self.items(&forest.children[id]);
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
        let result = one_line(&forest.result(id));
        let repeats_parent = level > 0
            && step
                .parent
                .is_some_and(|parent| one_line(&forest.result(parent)) == result);
        let is_news = step
            .replacement
            .as_deref()
            .map_or(has_later_calls, |text| one_line(text) != result);
        let is_silent = level > 0 && result.is_empty();
        if step.kind == Kind::Call && is_news && !repeats_parent && !is_silent {
            items.push(Item::Result(id));
        }
        items
    }

    fn closed_step(&mut self, id: StepId, level: usize) {
        let step = self.forest.step(id);
        if step.kind == Kind::Note {
            let text = abridge(&one_line(&step.name), self.room(2 * level + 2, 1));
            return self.push(level, &text);
        }
        if self.forest.descendants[id] > 0 || !self.forest.children[id].is_empty() {
            self.hide(level + 1);
        }
        self.call(id, level, Some(&self.outcome(id)));
    }

    /// All that a closed step came to.
    fn outcome(&self, id: StepId) -> String {
        let (forest, step) = (self.forest, self.forest.step(id));
        let text = match (step.kind, forest.children[id].last()) {
            (Kind::Condition, Some(&verdict)) => forest.step(verdict).name.clone(),
            _ => forest.result(id),
        };
        or_nothing(one_line(&text))
    }

    /// Writes the line of a call, which has its `outcome` if the step is closed.
    fn call(&mut self, id: StepId, level: usize, outcome: Option<&str>) {
        let step = self.forest.step(id);
        let is_in_call = |parent| self.forest.step(parent).kind == Kind::Call;
        let label = match step.is_in_argument && level > 0 && step.parent.is_some_and(is_in_call) {
            true => "in an argument: ",
            false => "",
        };
        let mut remarks = self.place_text(id);
        if let (Some(_), calls @ 1..) = (outcome, self.forest.descendants[id]) {
            remarks = format!("  ({}){remarks}", counted(calls, "more call"));
        }
        let room = self.room(2 * level + 5 + label.len() + remarks.len(), 1);
        let wanted = outcome.map_or(0, |text| text.chars().count());
        let call = self.call_text(id, room - wanted.min(room / 2));
        let mut line = format!("{}{}", self.paint(FAINT, label), self.paint(BOLD, &call));
        if let Some(outcome) = outcome {
            let outcome = abridge(outcome, room.saturating_sub(call.chars().count()));
            let _ = write!(line, " → {}", self.paint(NEW, &outcome));
        }
        self.push(level, &(line + &self.paint(FAINT, &remarks)));
    }

    /// `name(a, b)` in about `room` columns, of which each argument gets a share.
    fn call_text(&self, id: StepId, room: usize) -> String {
        let step = self.forest.step(id);
        let name = one_line(&step.name);
        if step.arguments.is_empty() {
            return abridge(&name, room);
        }
        let [open, close] = &step.quotes;
        let arguments = Vec::from_iter(step.arguments.iter().map(|text| one_line(text)));
        let spell = |longest| {
            let arguments = arguments.iter().map(|text| match text.contains(',') {
                true => one_line(&format!("{open}{}{close}", abridge(text, longest))),
                false => abridge(text, longest),
            });
            format!("{name}({})", Vec::from_iter(arguments).join(", "))
        };
        let mut spellings = [usize::MAX, 48, 32, 24, 16, 10].into_iter().map(spell);
        let fitting = spellings.find(|text| text.chars().count() <= room);
        fitting.unwrap_or_else(|| abridge(&spell(10), room.max(name.chars().count() + 8)))
    }

    fn place_text(&self, id: StepId) -> String {
        let Place { file, line } = self.forest.step(id).defined;
        if line == 0 {
            return String::new();
        }
        let name = one_line(&String::from_utf8_lossy(&self.names.name(file)));
        match name.rmatch_indices('/').nth(1) {
            Some((at, _)) if self.style.depth.is_none() && at > 8 => {
                format!("  [defined at …{}:{line}]", &name[at..])
            }
            _ => format!("  [defined at {name}:{line}]"),
        }
    }

    fn replacement(&mut self, id: StepId, level: usize) {
        let (step, result) = (self.forest.step(id), one_line(&self.forest.result(id)));
        let text = or_nothing(
            step.replacement
                .as_deref()
                .map_or_else(|| result.clone(), one_line),
        );
        let marks = match step.kind == Kind::Call && self.forest.descendants[id] > 0 {
            true => (changed(&text, &result), OLD),
            false => (changed(&text, &self.call_text(id, usize::MAX)), NEW),
        };
        self.wrap(level, "→ ", &text, marks);
    }

    fn result(&mut self, id: StepId, level: usize) {
        let before = one_line(
            self.forest
                .step(id)
                .replacement
                .as_deref()
                .unwrap_or_default(),
        );
        let text = or_nothing(one_line(&self.forest.result(id)));
        self.wrap(level, "result: ", &text, (changed(&text, &before), NEW));
    }

    fn gap(&mut self, count: u64, is_recorded: bool, level: usize) {
        let text = match is_recorded {
            true => format!("… {}", counted(count, "more step")),
            false => format!("… {}, too many to record", counted(count, "more call")),
        };
        if is_recorded {
            self.hide(level);
        }
        self.push(level, &self.paint(FAINT, &text));
    }

    fn hide(&mut self, level: usize) {
        self.first_hidden = Some(self.first_hidden.unwrap_or(usize::MAX).min(level + 1));
    }

    /// Writes a text over as many lines as it may take, with its marked characters in a colour.
    fn wrap(&mut self, level: usize, label: &str, text: &str, (marks, colour): (Vec<bool>, &str)) {
        let indent = label.chars().count();
        let columns = self.columns(2 * level.min(MOST_GUIDES) + 2 + indent);
        let lines = if level == 1 { ROOT_TEXT_LINES } else { 1 };
        let text = abridge(
            text,
            self.room(self.style.width.saturating_sub(columns), lines),
        );
        let letters = Vec::from_iter(text.chars().zip(marks));
        for (number, part) in letters.chunks(columns).enumerate() {
            let mut line = format!("{:indent$}", if number == 0 { label } else { "" });
            for run in part.chunk_by(|a, b| a.1 == b.1) {
                let text = String::from_iter(run.iter().map(|(letter, _)| letter));
                line += &if run[0].1 {
                    self.paint(colour, &text)
                } else {
                    text
                };
            }
            self.push(level, line.trim_end());
        }
    }

    fn columns(&self, taken: usize) -> usize {
        self.style.width.saturating_sub(taken).max(NARROWEST)
    }

    /// The characters that a text may take in `lines` lines, after `taken` columns of each.
    fn room(&self, taken: usize, lines: usize) -> usize {
        match self.style.depth {
            Some(_) => usize::MAX,
            None => lines * self.columns(taken),
        }
    }

    fn push(&mut self, level: usize, text: &str) {
        let mut guides = "│ ".repeat(level.min(MOST_GUIDES));
        if level > MOST_GUIDES {
            let _ = write!(guides, "{level}: ");
        }
        self.lines
            .push(format!("  {}{text}", self.paint(FAINT, &guides)));
    }

    fn paint(&self, colour: &str, text: &str) -> String {
        match self.style.colour && !text.is_empty() {
            true => format!("{colour}{text}{RESET}"),
            false => text.into(),
        }
    }
}

/// `text` with each run of white space as one space, and no control character for a terminal to obey.
pub(super) fn one_line(text: &str) -> String {
    let words = Vec::from_iter(text.split_whitespace());
    printable(&words.join(" "))
}

fn abridge(text: &str, room: usize) -> String {
    match text.chars().nth(room) {
        Some(_) => text
            .chars()
            .take(room.saturating_sub(1))
            .chain(['…'])
            .collect(),
        None => text.into(),
    }
}

fn or_nothing(text: String) -> String {
    if text.is_empty() {
        NOTHING.into()
    } else {
        text
    }
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
