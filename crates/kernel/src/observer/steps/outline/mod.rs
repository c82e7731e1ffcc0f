//! Steps as an indented outline for people, folded to fit a screen.
//!
//! A closed step is one line: the call, and all that it came to. An open step shows what the call
//! was replaced with, and beneath that the calls found there. [`folding`] chooses which to open.

mod folding;
mod marks;
mod text;

use std::collections::HashSet;
use std::fmt::Write;

use super::{Forest, Kind, StepId};
use crate::host::path::base_name;
use crate::place::{FileNames, Place};
use folding::Item;
use marks::changed;
pub(super) use text::one_line;
use text::{abridge, break_lines, counted, or_nothing};

/// The lines that a text of an outermost step may take. Other texts take one.
const ROOT_TEXT_LINES: usize = 4;
/// Deeper steps are indented no further, and show their level as a number.
const MOST_GUIDES: usize = 30;
/// A text gets this many columns however little is left of its line.
const NARROWEST: usize = 24;
/// A longer path is cut to its last part.
const LONGEST_PATH: usize = 20;
/// An abridged argument keeps about this many characters, however many arguments there are.
const SHORTEST_ARGUMENT: usize = 8;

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
        self.lines.push(format!("  {text}"));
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
                Item::Wrappers(run) => self.wrappers(&run, level),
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
        let taken = || 2 * level + 5 + self.place_text(id, level).len();
        may_open
            && step.kind != Kind::Note
            && (has_calls || !children.is_empty() || length() + taken() > self.style.width)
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

    /// Writes the line of a call. A closed step has its `outcome` too, on a second line if need be.
    fn call(&mut self, id: StepId, level: usize, outcome: Option<&str>) {
        let step = self.forest.step(id);
        let is_in_call = |parent| self.forest.step(parent).kind == Kind::Call;
        let label = match step.is_in_argument && level > 0 && step.parent.is_some_and(is_in_call) {
            true => "in an argument: ",
            false => "",
        };
        let place = self.place_text(id, level);
        // An outermost call is the user's own, so a long path must not crowd it out.
        let beside = if level == 0 { 0 } else { place.len() };
        let room = self.room(2 * level + 2 + label.len() + beside, 1);
        let call = self.call_text(id, room);
        let (mut line, mut second) = (self.paint(FAINT, label) + &self.paint(BOLD, &call), None);
        if let Some(outcome) = outcome {
            let folded = match self.forest.descendants[id] {
                0 => String::new(),
                calls => format!("  (after {})", counted(calls, "more call")),
            };
            let text = abridge(outcome, self.room(2 * level + 6 + folded.len(), 1));
            let painted = format!("→ {}{}", self.paint(NEW, &text), self.paint(FAINT, &folded));
            let length = call.chars().count() + 3 + text.chars().count() + folded.len();
            match length + place.len() - beside <= room {
                true => line = format!("{line} {painted}"),
                false => second = Some(painted),
            }
        }
        self.push(level, &(line + &self.paint(FAINT, &place)));
        if let Some(second) = second {
            self.push(level + 1, &second);
        }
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
        let fits = |text: &String| text.chars().count() <= room;
        let lengths = Vec::from_iter(SHORTEST_ARGUMENT..self.style.width);
        let longest =
            lengths.partition_point(|&length| fits(&spell(length))) + SHORTEST_ARGUMENT - 1;
        Some(spell(usize::MAX)).filter(fits).unwrap_or_else(|| {
            abridge(
                &spell(longest),
                room.max(name.chars().count() + SHORTEST_ARGUMENT),
            )
        })
    }

    /// Where a step's macro was defined. In a folded outline, an inner step has a long path cut to its last part.
    fn place_text(&self, id: StepId, level: usize) -> String {
        let Place { file, line } = self.forest.step(id).defined;
        let path = self.names.name(file);
        let is_brief = self.style.depth.is_none() && level > 0 && path.len() > LONGEST_PATH;
        let name = one_line(&String::from_utf8_lossy(if is_brief {
            base_name(&path)
        } else {
            &path
        }));
        match (line, level) {
            (0, _) => String::new(),
            (_, 0) => format!("  [defined at {name}:{line}]"),
            _ => format!("  [{name}:{line}]"),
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

    fn wrappers(&mut self, run: &[StepId], level: usize) {
        let names = Vec::from_iter(run.iter().map(|&id| one_line(&self.forest.step(id).name)));
        let text = abridge(
            &format!("… by way of {}", names.join(", ")),
            self.room(2 * level + 2, 1),
        );
        self.hide(level + 1);
        self.push(level, &self.paint(FAINT, &text));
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
        for (number, part) in break_lines(&letters, columns).into_iter().enumerate() {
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
