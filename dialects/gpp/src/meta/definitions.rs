//! `#define`, `#defeval` and `#undef`.

use std::ops::Range;
use std::rc::Rc;

use macrobox_kernel::symbols::Symbol;

use super::{Call, needs_identifier};
use crate::definition::{Macro, Parameters, UserMeaning};
use crate::engine::{Engine, Result};
use crate::syntax::charset::{trim, trim_end};

/// `#define name body`: the body is stored without its comments.
pub(super) fn define(engine: &mut Engine, call: Call) -> Result {
    let symbol = defined_name(engine, &call)?;
    pad(engine, &call);
    match &call.arguments.body {
        None => store(engine, symbol, &call, b""),
        Some(Ok(body)) => store(engine, symbol, &call, body),
        Some(Err(fault)) => Err(engine.fault(fault)),
    }
}

/// `#defeval name body`: the body is evaluated now, and again at each call.
pub(super) fn defeval(engine: &mut Engine, call: Call) -> Result {
    let symbol = defined_name(engine, &call)?;
    let body = call.arguments.tail.clone();
    engine.evaluate(call.symbol, body, move |engine, body| {
        pad(engine, &call);
        store(engine, symbol, &call, &body)
    })
}

pub(super) fn undef(engine: &mut Engine, call: Call) -> Result {
    let name = call.identifier(engine)?;
    engine.names.undefine(&name);
    Ok(())
}

fn defined_name(engine: &mut Engine, call: &Call) -> Result<Symbol> {
    intern(engine, call.first()).ok_or_else(|| engine.error(needs_identifier(call.name)))
}

fn intern(engine: &mut Engine, span: Range<usize>) -> Option<Symbol> {
    let name = engine.identifier(span)?;
    Some(engine.names.intern(&name))
}

fn store(engine: &mut Engine, symbol: Symbol, call: &Call, body: &[u8]) -> Result {
    let parameters = parameters(engine, call)?;
    let mut definition = Macro::new(body, parameters, engine.mode.clone(), engine.run.budget());
    definition.context = engine.reading.context.and(definition.context);
    definition.place = engine.file.place();
    (engine.names).define(symbol, UserMeaning::Macro(Rc::new(definition)));
    engine.make_room(0)
}

/// Writes a blank line for each line of a definition, under `--includemarker`. gpp 2.27 counts the
/// newlines up to the byte after the body, or after the name if there is no body. If newlines are
/// being preserved, it assumes that exactly one of these is.
fn pad(engine: &mut Engine, call: &Call) {
    let end = match &call.arguments.second {
        Some(body) => body.end,
        None => call.first().start + trim_end(engine.text(call.first())).len(),
    };
    let text = engine.text_and_next(call.start..end);
    let newlines = memchr::memchr_iter(b'\n', text).count();
    let preserved = usize::from(engine.mode.preserve_lf);
    engine.sink.pad_lines(newlines.saturating_sub(preserved));
}

/// The parameters of a definition, or `None` if it has no list. `name()` has an empty list,
/// which keeps the macro from being an alias.
fn parameters(engine: &mut Engine, call: &Call) -> Result<Option<Parameters>> {
    match &call.parameters[..] {
        [] => Ok(None),
        [only] if trim(engine.text(only.clone())).is_empty() => Ok(Some(Parameters::default())),
        spans => {
            let names = spans.iter().map(|span| intern(engine, span.clone()));
            match names.collect() {
                None => Err(engine.error(format!(
                    "#{} with named args needs identifiers as arg names",
                    call.name
                ))),
                parameters => Ok(parameters),
            }
        }
    }
}
