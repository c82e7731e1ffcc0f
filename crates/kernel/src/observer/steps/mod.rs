//! The steps of an expansion, for `--explain=FILE:LINE` and `--explain-page`.
//!
//! The tree of calls folds repeats and keeps no text. A [`Log`] keeps each call with its
//! arguments, its replacement and its result, but only the calls that are written on the
//! [`Selection`] of lines and the calls that those lead to.
//!
//! A dialect fills the log through a [`Recorder`]. `outline` folds it to a screen, and
//! `json` gives it to programs and to the page.

mod json;
mod outline;
mod recorder;
mod selection;
mod source_line;

use std::collections::BTreeSet;
use std::ops::Range;

use super::packed_place::PackedPlace;
use crate::place::{FileId, Place};
pub(crate) use outline::Style;
pub use recorder::{Made, Recorder};
pub(crate) use selection::Selection;
pub(crate) use source_line::SourceLine;

/// The bytes that are kept of one argument, replacement or result.
const LONGEST_TEXT: usize = 2000;
/// The bytes that the steps of one line may take, and those of a page.
const LINE_ROOM: usize = 64 << 20;
const PAGE_ROOM: usize = 16 << 20;

/// An index into [`Log::steps`]. Steps are numbered in the order in which they begin.
pub(super) type StepId = usize;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Kind {
    #[default]
    Call,
    /// The test of a conditional. Its replacement is the expression with its values.
    Condition,
    /// A remark about the parent step, such as what `##` made.
    Note,
}

#[derive(Default)]
struct Step {
    kind: Kind,
    parent: Option<StepId>,
    /// Whether the call is written in its parent's arguments, and not in its replacement.
    is_in_argument: bool,
    /// The number of ancestors.
    depth: usize,
    root: StepId,
    /// The macro's name, or the whole text of a condition or a note.
    name: String,
    /// Empty for a call without an argument list.
    arguments: Vec<String>,
    /// The dialect's quotes, shown around an argument that would otherwise read as several.
    quotes: [String; 2],
    called: Place,
    defined: Place,
    /// The last line of the call's text, if that goes on after `called`.
    last_line: u32,
    /// What the call became, before that text was expanded in its turn.
    replacement: Option<String>,
    /// The buffer that the step's finished text goes to, as an index into [`Log::results`]. A step
    /// shares its parent's buffer, unless it is in an argument.
    sink: usize,
    /// The part of that sink which the step and its descendants wrote.
    result: Range<usize>,
    /// The calls that this step led to and that there was no room for.
    unrecorded: u64,
    /// For a root, the number of steps in its tree.
    size: usize,
    /// The `outermost` field of the call's [`super::CallId`]. It is kept here because the id holds
    /// this step's number in that field.
    outermost: PackedPlace,
}

/// Why a conditional skips a branch.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skipped {
    ConditionIsFalse,
    EarlierBranchWasTaken,
}

/// Lines that a conditional skipped: those after `line` and before `end`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Skip {
    file: FileId,
    line: u32,
    end: u32,
    reason: Skipped,
}

/// A call whose arguments are being collected.
struct OpenCall {
    step: Option<StepId>,
    /// Whether the call's name came from a recorded step, in which case the call is not a root.
    is_in_step: bool,
    called: Place,
    defined: Place,
    /// Steps from this number on began within the call's arguments.
    first_inner: StepId,
}

pub(crate) struct Log {
    selection: Selection,
    steps: Vec<Step>,
    /// The finished text of each root, and of each call in an argument.
    results: Vec<Vec<u8>>,
    /// About how many bytes the steps and the results take.
    size: usize,
    /// The size from which calls are only counted.
    room: usize,
    /// The calls on the selected lines that there was no room for.
    unrecorded: u64,
    open_calls: Vec<OpenCall>,
    skips: BTreeSet<Skip>,
    /// The directive that began the branch which is now being skipped.
    open_skip: Option<(Place, Skipped)>,
    /// How much of the dialect's stack of arguments has been credited to a step.
    credited: usize,
    /// Whether text that goes to the output counts as the result of the step in focus.
    follows_output: bool,
}

impl Log {
    pub(crate) fn new(selection: Selection, memory_limit: usize) -> Self {
        let most = if selection.is_one_line() {
            LINE_ROOM
        } else {
            PAGE_ROOM
        };
        Self {
            // As JSON, steps take several times the memory that they do here.
            room: most.min(memory_limit / 16),
            selection,
            steps: Vec::new(),
            results: Vec::new(),
            size: 0,
            unrecorded: 0,
            open_calls: Vec::new(),
            skips: BTreeSet::new(),
            open_skip: None,
            credited: 0,
            follows_output: true,
        }
    }

    /// The files of the run that have selected lines.
    pub(super) fn files(&self) -> Vec<FileId> {
        self.selection.files()
    }

    pub(super) fn outermost(&self, step: StepId) -> PackedPlace {
        self.steps[step].outermost
    }

    pub(super) fn set_outermost(&mut self, step: StepId, outermost: PackedPlace) {
        self.steps[step].outermost = outermost;
    }

    /// The place of the call on a selected line that led to `step`.
    pub(super) fn root_place(&self, step: StepId) -> Place {
        self.steps[self.steps[step].root].called
    }
}

/// A finished log, with the links from each step to those beneath it.
pub(super) struct Forest<'l> {
    log: &'l Log,
    roots: Vec<StepId>,
    /// By step.
    children: Vec<Vec<StepId>>,
    /// By step, the number of calls beneath it, recorded or not.
    descendants: Vec<u64>,
    /// By step, its part of its sink, widened by what its descendants wrote.
    results: Vec<Range<usize>>,
}

impl<'l> Forest<'l> {
    pub(super) fn new(log: &'l Log) -> Self {
        let mut forest = Self {
            log,
            roots: Vec::new(),
            children: vec![Vec::new(); log.steps.len()],
            descendants: log.steps.iter().map(|step| step.unrecorded).collect(),
            results: log.steps.iter().map(|step| step.result.clone()).collect(),
        };
        for (id, step) in log.steps.iter().enumerate() {
            match step.parent {
                Some(parent) => forest.children[parent].push(id),
                None => forest.roots.push(id),
            }
        }
        // A step comes after its parent, so it is complete when it is met.
        for (id, step) in log.steps.iter().enumerate().rev() {
            let Some(parent) = step.parent else { continue };
            forest.descendants[parent] +=
                forest.descendants[id] + u64::from(step.kind != Kind::Note);
            if !step.is_in_argument {
                forest.results[parent] = hull(&forest.results[parent], &forest.results[id]);
            }
        }
        forest
    }

    fn step(&self, id: StepId) -> &'l Step {
        &self.log.steps[id]
    }

    fn result_bytes(&self, id: StepId) -> &[u8] {
        self.log.results[self.step(id).sink][self.results[id].clone()].trim_ascii()
    }

    /// The final text of a step, after all further expansion.
    fn result(&self, id: StepId) -> String {
        clip(self.result_bytes(id))
    }
}

/// The smallest range that covers both ranges. An empty range is ignored.
fn hull(a: &Range<usize>, b: &Range<usize>) -> Range<usize> {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b.clone(),
        (_, true) => a.clone(),
        _ => a.start.min(b.start)..a.end.max(b.end),
    }
}

fn clip(text: &[u8]) -> String {
    match text.split_at_checked(LONGEST_TEXT) {
        Some((kept, [_, ..])) => {
            let kept = String::from_utf8_lossy(kept);
            format!("{}…", kept.trim_end_matches(char::REPLACEMENT_CHARACTER))
        }
        _ => String::from_utf8_lossy(text).into_owned(),
    }
}
