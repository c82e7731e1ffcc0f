//! Steps as data, for `--diagnostics=json` and the page. `docs/debugging.md` lists the keys.
//!
//! The list is flat, with each step after its parent, because a loop in m4 nests thousands of
//! steps deep and most JSON parsers give up long before.

use serde_json::{Value, json};

use super::{Forest, Kind, Skip, Skipped, StepId};
use crate::diagnostics::place_json;
use crate::place::{FileNames, Place};

impl Forest<'_> {
    /// `roots` and the steps beneath them, in reading order, down to `levels` levels.
    pub(super) fn json(
        &self,
        roots: &[StepId],
        levels: Option<usize>,
        names: &FileNames,
    ) -> Vec<Value> {
        let mut list = Vec::new();
        let mut pending = Vec::from_iter(roots.iter().rev().map(|&root| (root, None, 1)));
        while let Some((id, parent, level)) = pending.pop() {
            if levels.is_none_or(|levels| level < levels) {
                let children = self.children[id].iter().rev();
                pending.extend(children.map(|&child| (child, Some(list.len()), level + 1)));
            }
            list.push(self.step_json(id, parent, names));
        }
        list
    }

    fn step_json(&self, id: StepId, parent: Option<usize>, names: &FileNames) -> Value {
        let step = self.step(id);
        let (kind, key) = match step.kind {
            Kind::Call => ("call", "macro"),
            Kind::Condition => ("condition", "text"),
            Kind::Note => ("note", "text"),
        };
        let mut object = json!({"kind": kind, key: step.name, "parent": parent});
        if step.kind != Kind::Note {
            object["in_argument"] = json!(step.is_in_argument && parent.is_some());
            object["called"] = place_json(step.called, names);
            object["last_line"] = json!(step.last_line.max(step.called.line));
            object["replacement"] = json!(step.replacement);
            object["unrecorded"] = json!(step.unrecorded);
        }
        if step.kind == Kind::Call {
            object["arguments"] = json!(step.arguments);
            object["defined"] = place_json(step.defined, names);
            object["result"] = json!(self.result(id));
        }
        object
    }

    /// Every step and every skipped branch of the log.
    pub(in crate::observer) fn whole_json(
        &self,
        levels: Option<usize>,
        names: &FileNames,
    ) -> Value {
        json!({
            "steps": self.json(&self.roots, levels, names),
            "skipped": Vec::from_iter(self.log.skips.iter().map(|skip| skip.json(names))),
            "unrecorded": self.log.unrecorded,
        })
    }
}

impl Skip {
    pub(super) fn json(&self, names: &FileNames) -> Value {
        let (file, line) = (self.file, self.line);
        let mut object = place_json(Place { file, line }, names);
        object["end"] = json!((self.end != u32::MAX).then_some(self.end));
        object["reason"] = json!(match self.reason {
            Skipped::ConditionIsFalse => "condition is false",
            Skipped::EarlierBranchWasTaken => "earlier branch was taken",
        });
        object
    }
}
