//! The answer to `--explain=FILE:LINE`: which steps belong to the line, and why it may have none.

use serde_json::{Value, json};

use super::outline::{Outline, Style, one_line};
use super::{Forest, Kind, Log, Skip, Skipped, StepId};
use crate::diagnostics::find_word;
use crate::place::{FileId, FileNames, Place};

/// How many bytes from the start of each argument are searched for in the source line.
const CLUE_LENGTH: usize = 24;

/// Reads a line of a file again.
type ReadLine<'a> = &'a dyn Fn(Place) -> Option<Vec<u8>>;

pub(crate) struct SourceLine<'a> {
    forest: Forest<'a>,
    names: &'a FileNames,
    read_line: ReadLine<'a>,
    /// `FILE:LINE`, as the user wrote it.
    title: String,
    /// `None` if the run did not read the file.
    place: Option<Place>,
    text: Option<Vec<u8>>,
    /// The outermost steps that are written on the line.
    steps: Vec<StepId>,
    /// A call that begins on an earlier line, and has this line among its arguments.
    enclosing: Option<StepId>,
    skips: Vec<Skip>,
}

impl<'a> SourceLine<'a> {
    pub(crate) fn new(
        log: &'a Log,
        (file, line): (&[u8], u32),
        names: &'a FileNames,
        read_line: ReadLine<'a>,
    ) -> Self {
        let files: Vec<FileId> = log.selection.files();
        let place = files.first().map(|&file| Place { file, line });
        let covers = |skip: &&Skip| skip.line < line && line < skip.end;
        let mut answer = Self {
            forest: Forest::new(log),
            names,
            read_line,
            title: one_line(&format!("{}:{line}", String::from_utf8_lossy(file))),
            place,
            text: place.and_then(read_line),
            steps: Vec::new(),
            enclosing: None,
            skips: log.skips.iter().filter(covers).copied().collect(),
        };
        answer.find_steps(line);
        answer
    }

    pub(crate) fn was_read(&self) -> bool {
        self.place.is_some()
    }

    fn find_steps(&mut self, line: u32) {
        for &root in &self.forest.roots {
            let step = self.forest.step(root);
            if step.called.line == line {
                self.steps.push(root);
            } else if (step.called.line..=step.last_line).contains(&line) {
                self.enclosing = Some(root);
                self.steps.extend(self.written_here(root));
            }
        }
    }

    /// The calls beneath `root` that seem to be written on the line. Text in arguments has no line
    /// numbers, so calls are matched by their names. Their arguments must match too, since a macro
    /// may be called on many lines.
    fn written_here(&self, root: StepId) -> Vec<StepId> {
        let line = self.text.as_deref().unwrap_or_default();
        let (mut found, mut pending) = (Vec::new(), self.forest.children[root].clone());
        pending.reverse();
        while let Some(id) = pending.pop() {
            if self.is_spelled_in(line, id) {
                found.push(id);
            } else {
                pending.extend(self.forest.children[id].iter().rev());
            }
        }
        found
    }

    fn is_spelled_in(&self, line: &[u8], id: StepId) -> bool {
        let step = self.forest.step(id);
        let Some(name) = find_word(line, step.name.as_bytes()).filter(|_| step.kind == Kind::Call)
        else {
            return false;
        };
        // An argument with a call in it no longer reads as it was written.
        let has_changed = |&child: &StepId| self.forest.step(child).is_in_argument;
        let mut rest = &line[name.end..];
        // The call may go on to the next line, and its later arguments with it.
        let goes_on =
            |rest: &[u8]| !rest.contains(&b')') && !rest.iter().any(u8::is_ascii_alphanumeric);
        let is_next = |argument: &String| {
            let clue = argument
                .lines()
                .next()
                .unwrap_or_default()
                .trim()
                .as_bytes();
            let clue = &clue[..clue.len().min(CLUE_LENGTH)];
            let found = memchr::memmem::find(rest, clue).map(|at| rest = &rest[at + clue.len()..]);
            found.is_some() || goes_on(rest)
        };
        step.arguments.iter().all(is_next) || self.forest.children[id].iter().any(has_changed)
    }

    pub(crate) fn render(&self, style: Style) -> String {
        let text = String::from_utf8_lossy(self.text.as_deref().unwrap_or_default());
        let mut outline = Outline::new(&self.forest, self.names, style);
        outline.heading(&self.title, &text);
        for remark in self.remarks() {
            outline.remark(&remark);
        }
        match self.enclosing {
            Some(call) if self.steps.is_empty() => outline.steps(&[call]),
            _ => outline.steps(&self.steps),
        }
        outline.finish()
    }

    /// What there is to say about the line besides its steps.
    fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::from_iter(self.skips.iter().map(|skip| self.reason(skip)));
        if let Some(call) = self.enclosing.map(|call| self.forest.step(call)) {
            let (name, line) = (&call.name, call.called.line);
            let part = format!("part of the call of {name} that begins on line {line}");
            remarks.push(match self.steps.is_empty() {
                true => format!("{part}, which makes no call that is written here"),
                false => part,
            });
        }
        if remarks.is_empty() && self.steps.is_empty() {
            remarks.push(self.why_no_steps().into());
        }
        remarks
    }

    fn why_no_steps(&self) -> &'static str {
        let can_be_read = |place| (self.read_line)(Place { line: 1, ..place }).is_some();
        match self.place {
            None => "the run did not read this file",
            Some(place) if self.text.is_none() && can_be_read(place) => {
                "the file ends before this line"
            }
            Some(_) => "no macro was called on this line",
        }
    }

    fn reason(&self, skip: &Skip) -> String {
        let (file, line) = (skip.file, skip.line);
        let directive = (self.read_line)(Place { file, line }).unwrap_or_default();
        let directive = String::from_utf8_lossy(directive.trim_ascii());
        let name = self.names.name(file);
        let place = format!("{}:{line}", String::from_utf8_lossy(&name));
        let reason = match skip.reason {
            Skipped::ConditionIsFalse => format!("the condition at {place} is false"),
            Skipped::EarlierBranchWasTaken => {
                format!("a branch before the one at {place} was taken")
            }
        };
        format!("skipped, because {reason}: {directive}")
    }

    /// The title, and the value of the key `explanation`.
    pub(crate) fn json(&self, depth: Option<usize>) -> (String, Value) {
        let text = (self.text.as_ref()).map(|text| String::from_utf8_lossy(text.trim_ascii_end()));
        let enclosing = self
            .enclosing
            .map(|call| self.forest.step(call))
            .map(|call| json!({"macro": call.name, "line": call.called.line}));
        let explanation = json!({
            "kind": "source",
            "was_read": self.was_read(),
            "text": text,
            "within": enclosing,
            "skipped": Vec::from_iter(self.skips.iter().map(|skip| skip.json(self.names))),
            "steps": self.forest.json(&self.steps, depth, self.names),
        });
        (format!("the steps of {}", self.title), explanation)
    }

    pub(crate) fn place(&self) -> Place {
        self.place.unwrap_or_default()
    }
}
