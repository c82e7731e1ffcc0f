//! Conditionals. A branch that is not taken is *dead*, and only its output is suppressed. It is
//! still scanned, and its user macros are still called, since one of them may hold the `#endif`.

use macrobox_kernel::observer::Skipped;
use macrobox_kernel::place::Place;

use super::{Call, expressions};
use crate::engine::{Engine, Result};
use crate::syntax::charset::trim;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Branch {
    #[default]
    Live,
    /// Dead until the next `#else` or true `#elif`.
    Waiting,
    /// Dead until the `#endif`.
    Done,
}

/// The open conditionals. They need not nest with files, calls or arguments.
#[derive(Default)]
pub(crate) struct Conditionals {
    current: Branch,
    outer: Vec<Branch>,
    /// Under `--lint`, where each conditional was opened.
    places: Vec<Place>,
}

impl Conditionals {
    #[inline]
    pub(crate) fn depth(&self) -> usize {
        self.outer.len()
    }

    pub(crate) fn take_places(&mut self) -> Vec<Place> {
        std::mem::take(&mut self.places)
    }

    /// Whether the innermost conditional lies in a dead branch, so that its `#else` is dead too. A
    /// conditional that is opened within the condition of another takes that one's outcome, and so
    /// may be live.
    fn is_in_dead_branch(&self) -> bool {
        self.outer
            .last()
            .is_some_and(|&outer| outer != Branch::Live)
    }
}

/// Whether the meta-macro `name` begins a branch of a conditional.
pub(super) fn begins_branch(name: &str) -> bool {
    name.starts_with("if") || name.starts_with("el")
}

/// Whether the meta-macro `name`, met in a dead branch, belongs to a conditional within that branch.
pub(super) fn is_nested(engine: &Engine, name: &str) -> bool {
    name.starts_with("if") || engine.conditionals.is_in_dead_branch()
}

fn turn(engine: &mut Engine, branch: Branch) {
    engine.conditionals.current = branch;
    engine.sink.is_dead = branch != Branch::Live;
}

/// Opens a conditional, and returns whether its condition matters.
fn open(engine: &mut Engine) -> bool {
    let conditionals = &mut engine.conditionals;
    conditionals.outer.push(conditionals.current);
    if engine.run.lints() {
        conditionals.places.push(engine.file.place());
    }
    if engine.sink.is_dead {
        turn(engine, Branch::Done);
    }
    !engine.sink.is_dead
}

/// Takes or skips the branch of a condition, which has tested `values`.
fn decide(engine: &mut Engine, values: &[&[u8]], holds: bool) -> Result {
    engine.record_verdict(values, (!holds).then_some(Skipped::ConditionIsFalse));
    turn(engine, if holds { Branch::Live } else { Branch::Waiting });
    Ok(())
}

/// Skips a branch that follows one which was taken.
fn pass_over(engine: &mut Engine, branch: Branch) -> Result {
    engine.record_verdict(&[], Some(Skipped::EarlierBranchWasTaken));
    turn(engine, branch);
    Ok(())
}

pub(super) fn ifdef(engine: &mut Engine, call: Call) -> Result {
    test_definition(engine, &call, true)
}

pub(super) fn ifndef(engine: &mut Engine, call: Call) -> Result {
    test_definition(engine, &call, false)
}

fn test_definition(engine: &mut Engine, call: &Call, wanted: bool) -> Result {
    if !open(engine) {
        return Ok(());
    }
    let name = call.identifier(engine)?;
    decide(engine, &[], engine.names.is_defined(&name) == wanted)
}

pub(super) fn ifeq(engine: &mut Engine, call: Call) -> Result {
    test_equality(engine, call, true)
}

pub(super) fn ifneq(engine: &mut Engine, call: Call) -> Result {
    test_equality(engine, call, false)
}

fn test_equality(engine: &mut Engine, call: Call, wanted: bool) -> Result {
    if !open(engine) {
        return Ok(());
    }
    let Some(second) = call.arguments.second.clone() else {
        return Err(engine.error(format!("#{} requires two arguments", call.name)));
    };
    engine.evaluate(call.symbol, call.first(), move |engine, left| {
        let charge = engine.run.budget().charge(left.len());
        engine.evaluate(call.symbol, second, move |engine, right| {
            drop(charge);
            let values = [trim(&left), trim(&right)];
            decide(engine, &values, (values[0] == values[1]) == wanted)
        })
    })
}

pub(super) fn r#if(engine: &mut Engine, call: Call) -> Result {
    if !open(engine) {
        return Ok(());
    }
    test_expression(engine, &call)
}

/// Tests the condition of `#if` or `#elif`. Text without a numerical value is true.
fn test_expression(engine: &mut Engine, call: &Call) -> Result {
    expressions::compute(engine, call, |engine, result| {
        decide(engine, &[], result != b"0")
    })
}

pub(super) fn elif(engine: &mut Engine, call: Call) -> Result {
    require_open(engine, &call)?;
    if engine.conditionals.is_in_dead_branch() {
        return Ok(());
    }
    if engine.conditionals.current != Branch::Waiting {
        return pass_over(engine, Branch::Done);
    }
    turn(engine, Branch::Live);
    test_expression(engine, &call)
}

/// `#else`. A second one in the same conditional switches back, as in gpp 2.27.
pub(super) fn r#else(engine: &mut Engine, call: Call) -> Result {
    ignore_argument(engine, &call);
    require_open(engine, &call)?;
    match engine.conditionals.current {
        _ if engine.conditionals.is_in_dead_branch() => Ok(()),
        Branch::Done => pass_over(engine, Branch::Done),
        Branch::Live => pass_over(engine, Branch::Waiting),
        Branch::Waiting => decide(engine, &[], true),
    }
}

pub(super) fn endif(engine: &mut Engine, call: Call) -> Result {
    ignore_argument(engine, &call);
    require_open(engine, &call)?;
    let outer = engine.conditionals.outer.pop().unwrap_or_default();
    engine.conditionals.places.pop();
    if let (Some(recorder), Branch::Live) = (engine.recorder, outer) {
        recorder.branch(engine.file.place(), None);
    }
    turn(engine, outer);
    Ok(())
}

fn ignore_argument(engine: &mut Engine, call: &Call) {
    if !engine.sink.is_dead {
        call.ignore(engine, &call.arguments.first);
    }
}

fn require_open(engine: &mut Engine, call: &Call) -> Result {
    if engine.conditionals.outer.is_empty() {
        return Err(engine.error(format!("#{} without #if", call.name)));
    }
    Ok(())
}
