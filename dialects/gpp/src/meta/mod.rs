//! The meta-macros: one row and one function each.

mod commands;
mod conditionals;
mod definitions;
mod expressions;
mod files;
mod messages;
mod mode;

use std::ops::Range;

use macrobox_kernel::place::Place;
use macrobox_kernel::symbols::Symbol;

use crate::engine::{Engine, Result};
use crate::scanner::MetaArguments;
pub(crate) use conditionals::Conditionals;
pub(crate) use files::preinclude;

pub(crate) const META_MACROS: &[Meta] = &[
    Meta::new("define", definitions::define)
        .form(Form::Define)
        .padding(Padding::WhenDead),
    Meta::new("defeval", definitions::defeval)
        .form(Form::Defeval)
        .padding(Padding::WhenDead),
    Meta::new("undef", definitions::undef),
    Meta::new("ifdef", conditionals::ifdef).even_when_dead(),
    Meta::new("ifndef", conditionals::ifndef).even_when_dead(),
    Meta::new("ifeq", conditionals::ifeq).even_when_dead(),
    Meta::new("ifneq", conditionals::ifneq).even_when_dead(),
    Meta::new("if", conditionals::r#if).even_when_dead(),
    Meta::new("elif", conditionals::elif).even_when_dead(),
    (Meta::new("else", conditionals::r#else).even_when_dead()).needs_no_argument(),
    (Meta::new("endif", conditionals::endif).even_when_dead()).needs_no_argument(),
    Meta::new("include", files::include).padding(Padding::WhenDead),
    Meta::new("sinclude", files::sinclude).padding(Padding::WhenDead),
    Meta::new("file", files::file).needs_no_argument(),
    Meta::new("line", files::line).needs_no_argument(),
    Meta::new("exec", commands::exec).padding(Padding::Never),
    (Meta::new("date", commands::date).even_when_dead()).padding(Padding::Never),
    Meta::new("eval", expressions::eval).padding(Padding::Never),
    (Meta::new("mode", mode::mode).form(Form::CStrings)).padding(Padding::Never),
    Meta::new("error", messages::error),
    Meta::new("warning", messages::warning),
];

type Action = fn(&mut Engine, Call) -> Result;

pub(crate) struct Meta {
    pub(crate) name: &'static str,
    action: Action,
    pub(crate) form: Form,
    padding: Padding,
    needs_argument: bool,
    /// Whether the meta-macro acts in the branch that a conditional does not take.
    acts_when_dead: bool,
}

/// How the arguments are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Plain,
    /// The first argument may be a call of the macro that is being defined.
    Defeval,
    /// Like `Defeval`, and the second argument loses its comments.
    Define,
    /// `"..."` is a C string, whatever the mode.
    CStrings,
}

/// When a call leaves a blank line, so that the output keeps the input's line numbers under
/// `--includemarker`.
#[derive(Clone, Copy)]
enum Padding {
    Always,
    /// Only in a dead branch. In a live one, the meta-macro's own function writes any blank lines,
    /// as it does with `Never`.
    WhenDead,
    Never,
}

impl Meta {
    const fn new(name: &'static str, action: Action) -> Self {
        Self {
            name,
            action,
            form: Form::Plain,
            padding: Padding::Always,
            needs_argument: true,
            acts_when_dead: false,
        }
    }

    const fn form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    const fn padding(self, padding: Padding) -> Self {
        Self { padding, ..self }
    }

    const fn needs_no_argument(mut self) -> Self {
        self.needs_argument = false;
        self
    }

    const fn even_when_dead(mut self) -> Self {
        self.acts_when_dead = true;
        self
    }
}

/// A call of a meta-macro. The spans are in the text that the engine is reading.
struct Call {
    symbol: Symbol,
    name: &'static str,
    start: usize,
    arguments: MetaArguments,
    /// The parameters, if the first argument is written as a call, as in `#define f(a,b)`.
    parameters: Vec<Range<usize>>,
}

impl Call {
    fn first(&self) -> Range<usize> {
        self.arguments.first.clone().unwrap_or_default()
    }

    /// Both arguments as one, with their separator.
    fn whole(&self) -> Range<usize> {
        self.first().start..self.arguments.second.clone().unwrap_or(self.first()).end
    }

    /// The first and only argument, which must be a name.
    fn identifier(&self, engine: &mut Engine) -> Result<Vec<u8>> {
        self.ignore(engine, &self.arguments.second);
        (engine.identifier(self.first())).ok_or_else(|| engine.error(needs_identifier(self.name)))
    }

    /// Warns if there is an `argument` that is of no use.
    fn ignore(&self, engine: &mut Engine, argument: &Option<Range<usize>>) {
        if argument.is_some() && engine.options.warning_level > 0 {
            engine.warn(format!("Extra argument to #{} ignored", self.name));
        }
    }
}

fn needs_identifier(name: &str) -> String {
    format!("#{name} requires an identifier (A-Z,a-z,0-9,_ only)")
}

/// Acts on the call at `start`. Its parameters are the spans found from `parameters` on.
pub(crate) fn call(
    engine: &mut Engine,
    symbol: Symbol,
    meta: &'static Meta,
    start: usize,
    arguments: MetaArguments,
    parameters: usize,
) -> Result {
    engine.announce(symbol, Place::default());
    let parameters = engine.findings.arguments.split_off(parameters);
    if meta.needs_argument && arguments.first.is_none() {
        return Err(engine.error("Missing argument in meta-macro"));
    }
    let is_dead = engine.sink.is_dead;
    match meta.padding {
        Padding::Always => pad_directive(engine),
        Padding::WhenDead if is_dead => pad_directive(engine),
        Padding::WhenDead | Padding::Never => {}
    }
    if is_dead && !meta.acts_when_dead {
        return Ok(());
    }
    if engine.recorder.is_some() && !(is_dead && conditionals::is_nested(engine, meta.name)) {
        engine.make_meta_step(start, conditionals::begins_branch(meta.name));
    }
    let call = Call {
        symbol,
        name: meta.name,
        start,
        arguments,
        parameters,
    };
    (meta.action)(engine, call)
}

/// Makes up for the newline that a call has taken from the input.
pub(crate) fn pad_directive(engine: &mut Engine) {
    if engine.mode.meta.long_end.first() == Some(b'\n') && !engine.mode.preserve_lf {
        engine.sink.pad_lines(1);
    }
}
