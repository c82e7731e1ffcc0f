//! The table of built-ins. A built-in is one row here and one function in the
//! file of its family.

mod commands;
mod conditionals;
mod control;
mod debugging;
mod definitions;
mod diversions;
mod input;
mod native;
mod numbers;
mod patterns;
mod text;
mod translit;
mod value;

use std::ops::RangeInclusive;

use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use crate::definition::{Call, Definition, Name, substitute};
use crate::diagnostics::Result;
use crate::flavor::{IN_BSD, IN_BSD_WITH_G, IN_GNU, IN_TRADITIONAL, Roster};
use crate::state::State;
pub(crate) use conditionals::Conditional;
pub(crate) use diversions::undivert_all;
pub(crate) use input::Wrapped;
pub(crate) use native::install_natives;
pub(crate) use patterns::{Patterns, check_sequences, watch_for_sequence};
pub(crate) use translit::Translations;
pub(crate) use value::Value;

pub(crate) type Function = fn(&mut State, &Call, &mut Expansion) -> Result;
/// Finds the macro that a call's first argument names.
type Resolver = fn(&mut State, &[u8]) -> Result<Option<Definition>>;

#[derive(Clone, Copy)]
pub(crate) enum Behaviour {
    Run(Function),
    Choose(Conditional),
    /// Passes the other arguments to another macro.
    Forward(Resolver),
}

/// A macro that is code. `defn` gives one as a token.
#[derive(Clone, Copy)]
pub(crate) enum Primitive {
    Builtin(&'static Builtin),
    /// An index into the closures of the embedding program.
    Native(usize),
}

impl Primitive {
    /// The name that the macro had at the start of the run.
    pub(crate) fn name<'s>(self, state: &'s State) -> &'s [u8] {
        match self {
            Self::Builtin(builtin) => builtin.name.as_bytes(),
            Self::Native(index) => &state.natives[index].name,
        }
    }
}

pub(crate) struct Builtin {
    pub(crate) name: &'static str,
    pub(crate) needs_parentheses: bool,
    /// Whether an argument can be the token that `defn` gives for a built-in. To other macros such
    /// a token is empty text.
    pub(crate) takes_tokens: bool,
    /// Whether the built-in touches the input or changes what compiled bodies assume, so that they
    /// must be suspended first.
    pub(crate) interrupts: bool,
    pub(crate) behaviour: Behaviour,
    arguments: RangeInclusive<usize>,
    /// Whether the built-in still runs, after the warning, when given just one argument.
    lenient: bool,
    /// The flavours that have the built-in.
    roster: Roster,
}

const ANY: usize = usize::MAX;
const EXTENSION: Roster = !IN_TRADITIONAL;

impl Builtin {
    const fn new(name: &'static str, function: Function) -> Self {
        Self {
            name,
            needs_parentheses: false,
            takes_tokens: false,
            interrupts: false,
            behaviour: Behaviour::Run(function),
            arguments: 0..=ANY,
            lenient: false,
            roster: Roster::MAX,
        }
    }

    const fn choosing(name: &'static str, conditional: Conditional) -> Self {
        Self {
            behaviour: Behaviour::Choose(conditional),
            ..Self::new(name, |_, _, _| Ok(()))
        }
    }

    const fn forwarding(name: &'static str, resolver: Resolver) -> Self {
        Self {
            behaviour: Behaviour::Forward(resolver),
            takes_tokens: true,
            ..Self::new(name, |_, _, _| Ok(()))
        }
    }

    /// A built-in that must have arguments is plain text without parentheses.
    const fn args(self, arguments: RangeInclusive<usize>) -> Self {
        Self {
            needs_parentheses: *arguments.start() > 0,
            arguments,
            ..self
        }
    }

    const fn interrupting(self) -> Self {
        Self {
            interrupts: true,
            ..self
        }
    }

    #[inline(always)]
    pub(crate) fn conditional(&self) -> Option<Conditional> {
        match self.behaviour {
            Behaviour::Choose(conditional) => Some(conditional),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn is_dnl(&self) -> bool {
        self.name == "dnl"
    }

    const fn tokens(self) -> Self {
        Self {
            takes_tokens: true,
            ..self
        }
    }

    /// Warns of a wrong number of arguments, and tells whether to run all the same.
    #[inline(always)]
    pub(crate) fn accepts(&self, state: &mut State, call: &Call) -> Result<bool> {
        let count = call.count();
        if count < *self.arguments.start() {
            warn_too_few(state, call)?;
            return Ok(self.lenient && count == 1);
        } else if count > *self.arguments.end() {
            warn_excess(state, call)?;
        }
        Ok(true)
    }

    const fn lenient(self) -> Self {
        Self {
            lenient: true,
            ..self
        }
    }

    const fn only(self, roster: Roster) -> Self {
        Self { roster, ..self }
    }
}

#[rustfmt::skip]
static BUILTINS: &[Builtin] = &[
    Builtin::new("__file__", input::file).args(0..=0).only(EXTENSION),
    Builtin::new("__line__", input::line).args(0..=0).only(EXTENSION),
    Builtin::new("__program__", input::program).args(0..=0).only(IN_GNU),
    Builtin::forwarding("builtin", definitions::builtin).args(1..=ANY).only(EXTENSION),
    Builtin::new("changecom", input::changecom).args(0..=2).interrupting(),
    Builtin::new("changequote", input::changequote).args(0..=2).interrupting(),
    Builtin::new("debugfile", debugging::debugfile).args(0..=1).only(IN_GNU),
    Builtin::new("debugmode", debugging::debugmode).args(0..=1).only(IN_GNU).interrupting(),
    Builtin::new("decr", numbers::decr).args(1..=1),
    Builtin::new("define", definitions::define).args(1..=2).tokens(),
    Builtin::new("defn", definitions::defn).args(1..=ANY),
    Builtin::new("divert", diversions::divert).args(0..=1),
    Builtin::new("divnum", diversions::divnum).args(0..=0),
    Builtin::new("dnl", input::dnl).args(0..=0).interrupting(),
    Builtin::new("dumpdef", debugging::dumpdef),
    Builtin::new("errprint", debugging::errprint).args(1..=ANY),
    Builtin::new("esyscmd", commands::esyscmd).args(1..=1).only(EXTENSION),
    Builtin::new("eval", numbers::eval).args(1..=3),
    Builtin::new("expr", numbers::eval).args(1..=3).only(IN_BSD),
    Builtin::new("format", text::format).args(1..=ANY).only(IN_GNU | IN_BSD_WITH_G),
    Builtin::choosing("ifdef", Conditional::Ifdef).args(2..=3),
    Builtin::choosing("ifelse", Conditional::Ifelse).args(1..=ANY),
    Builtin::new("include", input::include).args(1..=1).interrupting(),
    Builtin::new("incr", numbers::incr).args(1..=1),
    Builtin::new("index", text::index).args(2..=2).lenient(),
    Builtin::forwarding("indir", definitions::indir).args(1..=ANY).only(EXTENSION),
    Builtin::new("len", text::len).args(1..=1),
    Builtin::new("m4exit", control::m4exit).args(0..=1),
    Builtin::new("m4wrap", input::m4wrap).args(1..=ANY),
    Builtin::new("maketemp", commands::maketemp).args(1..=1),
    Builtin::new("mkstemp", commands::mkstemp).args(1..=1),
    Builtin::new("paste", diversions::paste).args(1..=1).only(IN_BSD),
    Builtin::new("patsubst", patterns::patsubst).args(2..=3).lenient().only(EXTENSION),
    Builtin::new("popdef", definitions::popdef).args(1..=ANY),
    Builtin::new("pushdef", definitions::pushdef).args(1..=2).tokens(),
    Builtin::new("regexp", patterns::regexp).args(2..=3).lenient().only(EXTENSION),
    Builtin::new("shift", control::shift).args(1..=ANY),
    Builtin::new("sinclude", input::sinclude).args(1..=1).interrupting(),
    Builtin::new("spaste", diversions::spaste).args(1..=1).only(IN_BSD),
    Builtin::new("substr", text::substr).args(2..=3).lenient(),
    Builtin::new("syscmd", commands::syscmd).args(1..=1),
    Builtin::new("sysval", commands::sysval),
    Builtin::new("traceoff", debugging::traceoff).interrupting(),
    Builtin::new("traceon", debugging::traceon).interrupting(),
    Builtin::new("translit", translit::translit).args(2..=3).lenient(),
    Builtin::new("undefine", definitions::undefine).args(1..=ANY),
    Builtin::new("undivert", diversions::undivert),
    Builtin::new("unix", input::unix).only(IN_BSD),
];

/// Stands for a built-in that a frozen file names and that we do not have.
pub(crate) static PLACEHOLDER: Builtin = Builtin::new("placeholder", definitions::placeholder);

fn of_roster(roster: Roster) -> impl Iterator<Item = &'static Builtin> {
    BUILTINS
        .iter()
        .filter(move |builtin| builtin.roster & roster != 0)
}

/// The built-in or closure whose original name is `name`. `-G` only leaves names undefined: a
/// frozen file can still ask for their built-ins.
pub(crate) fn find(name: &[u8], state: &State) -> Option<Primitive> {
    let flavor = &state.flavor;
    let roster = if flavor.roster == IN_TRADITIONAL {
        IN_GNU
    } else {
        flavor.roster
    };
    let natives = (0..state.natives.len()).rev().map(Primitive::Native);
    natives
        .chain(of_roster(roster).map(Primitive::Builtin))
        .find(|primitive| primitive.name(state) == name)
}

/// Defines the names that a fresh run starts with.
pub(crate) fn install(state: &mut State, prefixed: bool) {
    let prefix = if prefixed { "m4_" } else { "" };
    for builtin in of_roster(state.flavor.roster) {
        let definition = Definition::Primitive(Primitive::Builtin(builtin));
        state.define(&message!(prefix, builtin.name), definition);
    }
    for name in state.flavor.platform {
        let definition = state.text_definition(b"", None);
        state.define(name.as_bytes(), definition);
    }
}

/// Appends the result of any macro. This is a loop, since a chain of `indir` can be any length.
#[inline(never)]
pub(crate) fn expand(
    state: &mut State,
    definition: &Definition,
    mut call: Call,
    out: &mut Expansion,
) -> Result {
    let mut definition = definition.clone();
    loop {
        let builtin = match definition {
            Definition::Text(body) if body.is_refused_as(call.name(state), &state.flavor) => {
                let text = message!("macro `", call.name(state), "' is defined as its own name");
                return Err(state.fatal(&text));
            }
            Definition::Text(body) => return substitute(state, &body, &call, out),
            Definition::Primitive(Primitive::Native(index)) => {
                return native::call(state, index, &call, out);
            }
            Definition::Primitive(Primitive::Builtin(builtin)) => builtin,
        };
        let resolve = match builtin.behaviour {
            _ if !builtin.accepts(state, &call)? => return Ok(()),
            Behaviour::Run(function) => {
                return function(state, &call, out).map(|()| state.spell_value(out));
            }
            Behaviour::Choose(conditional) => {
                return conditional
                    .choose(state, &call)
                    .map(|index| call.arguments.write(index, out));
            }
            Behaviour::Forward(resolve) => resolve,
        };
        let Some(name) = definitions::macro_name(state, &call)? else {
            return Ok(());
        };
        let Some(target) = resolve(state, name)? else {
            return Ok(());
        };
        if let Some(observer) = state.observer
            && let Some(symbol) = state.symbols.find(name)
        {
            state.announce(observer, observer.focused(), symbol, &target, state.place);
        }
        definition = target;
        call = Call {
            name: Name::Text(name),
            arguments: call.arguments.shifted(),
        };
    }
}

/// A message that has the name of the built-in between two parts.
#[cold]
fn about(state: &State, call: &Call, before: &str, after: &str) -> Vec<u8> {
    message!(before, " builtin `", call.name(state), "'", after)
}

#[cold]
fn warn_about(state: &mut State, call: &Call, before: &str, after: &str) -> Result {
    state.warn(&about(state, call, before, after))
}

#[cold]
#[inline(never)]
fn warn_too_few(state: &mut State, call: &Call) -> Result {
    if state.reporter.quiet {
        Ok(())
    } else {
        warn_about(state, call, "Warning: too few arguments to", "")
    }
}

#[cold]
#[inline(never)]
fn warn_excess(state: &mut State, call: &Call) -> Result {
    if state.reporter.quiet || !state.flavor.warns_of_excess_arguments {
        Ok(())
    } else {
        warn_about(state, call, "Warning: excess arguments to", " ignored")
    }
}

/// The text of `errprint` or `m4wrap`: all the arguments with spaces between them if it `joins`,
/// and else the first.
fn message_of(call: &Call, joins: bool) -> Vec<u8> {
    let count = if joins { ANY } else { 1 };
    let mut text = Vec::new();
    for (index, argument) in call.arguments.texts().take(count).enumerate() {
        text.extend((index > 0).then_some(b' '));
        text.extend_from_slice(argument);
    }
    text
}
