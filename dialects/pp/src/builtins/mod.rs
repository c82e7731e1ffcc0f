//! The table of built-in functions, and the predefined variables.

mod definitions;
mod include;
mod system;
mod text;
mod translation;

use std::ops::RangeInclusive;

use macrobox_kernel::output::Output;
use macrobox_kernel::source::Place;

use crate::error::{LITERAL_COMMA, Result, Stop, error_about};
use crate::machine::Inclusion;
use crate::scopes::Value;
use crate::state::State;
pub(crate) use translation::Translation;

pub(crate) type Arguments<'a> = macrobox_kernel::text::Arguments<'a, ()>;

/// What a built-in works with.
pub(crate) struct Call<'a, 'r, 'o> {
    pub arguments: Arguments<'a>,
    pub place: Place,
    pub state: &'a mut State<'r>,
    /// Only to be flushed. What the call expands to goes in `result`.
    pub output: &'a mut Output<'o>,
    pub result: &'a mut Vec<u8>,
}

pub(crate) enum Reply {
    /// No output, so an `@` line loses its newline.
    Nothing,
    /// The result is output, even if it is empty.
    Text,
    Include(Box<Inclusion>),
}

pub(crate) struct Builtin {
    pub name: &'static str,
    arguments: RangeInclusive<usize>,
    function: fn(&mut Call) -> Result<Reply>,
}

const ANY: usize = usize::MAX;

pub(crate) const BUILTINS: &[Builtin] = &[
    Builtin::new("exit", 1..=3, system::exit),
    Builtin::new("include", 1..=ANY, include::include),
    Builtin::new("index", 2..=3, text::index),
    Builtin::new("length", 1..=1, text::length),
    Builtin::new("local", 1..=ANY, definitions::local),
    Builtin::new("message", 1..=2, system::message),
    Builtin::new("shift", 1..=1, definitions::shift),
    Builtin::new("substr", 3..=3, text::substr),
    Builtin::new("sum", 1..=ANY, text::sum),
    Builtin::new("syscmd", 1..=ANY, system::syscmd),
    Builtin::new("tr", 3..=3, translation::tr),
    Builtin::new("undef", 1..=ANY, definitions::undef),
];

impl Builtin {
    const fn new(
        name: &'static str,
        arguments: RangeInclusive<usize>,
        function: fn(&mut Call) -> Result<Reply>,
    ) -> Self {
        Self {
            name,
            arguments,
            function,
        }
    }

    pub fn run(&self, call: &mut Call) -> Result<Reply> {
        let count = call.arguments.count();
        check_count(self.name.as_bytes(), count, self.arguments.clone())?;
        (self.function)(call)
    }
}

#[inline]
pub(crate) fn check_count(name: &[u8], count: usize, wanted: RangeInclusive<usize>) -> Result {
    if wanted.contains(&count) {
        Ok(())
    } else {
        Err(wrong_count(name, count, wanted))
    }
}

#[cold]
fn wrong_count(name: &[u8], count: usize, wanted: RangeInclusive<usize>) -> Box<Stop> {
    let (least, most) = wanted.into_inner();
    let (amount, last) = match most {
        ANY => (format!("at least {least}"), least),
        _ if least == most => (least.to_string(), least),
        _ => (format!("{least} to {most}"), most),
    };
    let plural = if last == 1 { "" } else { "s" };
    let complaint = error_about(
        name,
        format!(" takes {amount} argument{plural}, not {count}"),
    );
    if count > most.max(1) {
        complaint.help(LITERAL_COMMA)
    } else {
        complaint
    }
}

/// Gives a variable's value. The place is how far the current file has come.
pub(crate) type Predefined = fn(&State, Place) -> Vec<u8>;

pub(crate) const PREDEFINED: &[(&str, Predefined)] = &[
    ("ppFile", |state, place| {
        state.sources.name(place.file).to_vec()
    }),
    ("ppFunctions", |state, _| {
        global_names(state, |value| matches!(value, Value::Function(_)))
    }),
    ("ppGlobals", |state, _| {
        global_names(state, |value| matches!(value, Value::Text(_)))
    }),
    ("ppLine", |_, place| place.line.to_string().into()),
    ("ppPid", |state, _| {
        state.run.host().process_id().to_string().into()
    }),
    ("ppVersion", |_, _| env!("CARGO_PKG_VERSION").into()),
];

fn global_names(state: &State, wanted: fn(&Value) -> bool) -> Vec<u8> {
    let globals = state.scopes.globals(|value| wanted(value).then_some(()));
    let names: Vec<_> = globals.into_iter().map(|(name, ())| name).collect();
    names.join(&b' ')
}
