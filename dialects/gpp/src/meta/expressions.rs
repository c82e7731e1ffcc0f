//! `#eval`, and the expansion that comes before any arithmetic.

use super::Call;
use crate::definition::UserMeaning;
use crate::engine::{Engine, Result};
use crate::expression::{self, Value};

pub(super) fn eval(engine: &mut Engine, call: Call) -> Result {
    compute(engine, &call, |engine, result| {
        engine.sink.write_result(result);
        Ok(())
    })
}

/// Expands the call's arguments, during which `defined` is a macro. Then passes on
/// their numerical value, or else the text itself.
pub(super) fn compute(
    engine: &mut Engine,
    call: &Call,
    sequel: fn(&mut Engine, &[u8]) -> Result,
) -> Result {
    let defined = engine.names.intern(b"defined");
    let is_ours = matches!(engine.names.meaning(defined), UserMeaning::Undefined);
    if is_ours {
        engine.names.define(defined, UserMeaning::Defined);
    } else {
        // gpp 2.27 gives this warning for every nested expression too.
        engine.warn("the defined(...) macro is already defined");
    }
    engine.evaluate(call.symbol, call.whole(), move |engine, text| {
        match engine.names.meaning(defined) {
            _ if !is_ours => {}
            UserMeaning::Defined => engine.names.define(defined, UserMeaning::Undefined),
            _ => engine.warn("the defined(...) macro was redefined in expression"),
        }
        engine.make_room(expression::largest_size(&text))?;
        match expression::evaluate(&text) {
            Value::Number(number) => sequel(engine, number.to_string().as_bytes()),
            Value::Text => sequel(engine, &text),
            Value::DivisionByZero => Err(engine.error("Division by zero in expression")),
        }
    })
}
