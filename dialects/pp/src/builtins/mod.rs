//! The table of built-in functions, and the predefined variables.

mod definitions;
mod include;
mod system;
mod text;
mod translation;

use std::array;
use std::ops::RangeInclusive;
use std::rc::Rc;

use macrobox_kernel::output::Output;
use macrobox_kernel::place::Place;

use crate::characters::Counted;
use crate::error::{LITERAL_COMMA, Result, Stop, error_about};
use crate::machine::Inclusion;
use crate::scopes::Value;
use crate::state::State;
use crate::value::Text;
use Function::{Acting, Counting, Pure};
use translation::Translation;

pub(crate) type Arguments<'a> = macrobox_kernel::text::Arguments<'a, ()>;

/// Buffers that are kept from call to call, so that a call need not allocate.
pub(crate) struct Workspace {
    /// The text that the call expands to, which is empty when the call begins.
    pub result: Vec<u8>,
    /// The last argument of `@length` or `@substr`, if it is a long symbol's value that is shared
    /// and not copied.
    pub long_text: Option<Rc<Text>>,
    /// The tables that `@tr` made last.
    translations: Vec<Translation>,
    memory_limit: usize,
}

impl Workspace {
    pub fn new(memory_limit: usize) -> Self {
        Self {
            result: Vec::new(),
            long_text: None,
            translations: Vec::new(),
            memory_limit,
        }
    }
}

/// What a built-in with effects works with.
pub(crate) struct Call<'a, 'r, 'o> {
    pub arguments: Arguments<'a>,
    pub place: Place,
    pub state: &'a mut State<'r>,
    /// The run's output, which a built-in only flushes.
    pub output: &'a mut Output<'o>,
    pub workspace: &'a mut Workspace,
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
    function: Function,
}

enum Function {
    /// Makes text from its arguments, and does nothing else.
    Pure(fn(&[&[u8]], &mut Workspace) -> Result),
    /// A pure function that counts the characters of its last argument.
    Counting(fn(&[&[u8]], Counted, &mut Vec<u8>) -> Result),
    Acting(fn(&mut Call) -> Result<Reply>),
}

/// Up to this many arguments are gathered without an allocation.
pub(crate) const FEW: usize = 3;
const ANY: usize = usize::MAX;

pub(crate) const BUILTINS: &[Builtin] = &[
    Builtin::new("exit", 1..=3, Acting(system::exit)),
    Builtin::new("include", 1..=ANY, Acting(include::include)),
    Builtin::new("index", 2..=3, Pure(text::index)),
    Builtin::new("length", 1..=1, Counting(text::length)),
    Builtin::new("local", 1..=ANY, Acting(definitions::local)),
    Builtin::new("message", 1..=2, Acting(system::message)),
    Builtin::new("shift", 1..=1, Acting(definitions::shift)),
    Builtin::new("substr", 3..=3, Counting(text::substr)),
    Builtin::new("sum", 1..=ANY, Pure(text::sum)),
    Builtin::new("syscmd", 1..=ANY, Acting(system::syscmd)),
    Builtin::new("tr", 3..=3, Pure(translation::tr)),
    Builtin::new("undef", 1..=ANY, Acting(definitions::undef)),
];

impl Builtin {
    const fn new(name: &'static str, arguments: RangeInclusive<usize>, function: Function) -> Self {
        Self {
            name,
            arguments,
            function,
        }
    }

    pub fn run(&self, call: &mut Call) -> Result<Reply> {
        let count = call.arguments.count();
        check_count(self.name.as_bytes(), count, self.arguments.clone())?;
        match self.function {
            Acting(function) => return function(call),
            _ if count <= FEW => {
                let arguments: [_; FEW] = array::from_fn(|index| call.arguments.text(index));
                self.compute(&arguments[..count], call.workspace)?;
            }
            _ => self.compute(&Vec::from_iter(call.arguments.texts()), call.workspace)?,
        }
        Ok(Reply::Text)
    }

    /// Runs the built-in if it is pure, and returns whether it was and succeeded.
    #[inline]
    pub fn try_pure(&self, arguments: &[&[u8]], workspace: &mut Workspace) -> bool {
        !matches!(self.function, Acting(_))
            && self.arguments.contains(&arguments.len())
            && self.compute(arguments, workspace).is_ok()
    }

    /// Whether the built-in takes [`Workspace::long_text`].
    #[inline]
    pub fn counts_characters(&self) -> bool {
        matches!(self.function, Counting(_))
    }

    #[inline]
    fn compute(&self, arguments: &[&[u8]], workspace: &mut Workspace) -> Result {
        match self.function {
            Pure(function) => function(arguments, workspace),
            Counting(function) => {
                let (long_text, bytes) =
                    (workspace.long_text.take(), arguments[arguments.len() - 1]);
                let text =
                    (long_text.as_deref()).map_or(Counted { bytes, index: None }, Text::counted);
                function(arguments, text, &mut workspace.result)
            }
            Acting(_) => Ok(()),
        }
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

/// Computes a predefined variable's value. The place is the position that the current file has
/// reached.
pub(crate) type Predefined = fn(&State, Place) -> Vec<u8>;

pub(crate) const PREDEFINED: &[(&str, Predefined)] = &[
    ("ppFile", |state, place| {
        state.run.file_names().name(place.file).to_vec()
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
