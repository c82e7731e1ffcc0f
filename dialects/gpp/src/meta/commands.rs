//! `#exec` and `#date`, which ask the host.

use super::{Call, pad_directive};
use crate::engine::{Engine, Result};

/// `#exec command`: its output is not evaluated, and its status is ignored.
pub(super) fn exec(engine: &mut Engine, call: Call) -> Result {
    if !engine.options.allow_exec {
        engine.warn("Not allowed to #exec. Command output will be left blank");
        return Ok(());
    }
    engine.evaluate(call.symbol, call.whole(), |engine, command| {
        let mut output = Vec::new();
        if let Err(error) = engine.run.host().shell(&command, Some(&mut output)) {
            return Err(engine.error_because("Cannot #exec", &error));
        }
        output.retain(|&byte| byte != b'\r');
        engine.sink.write_result(&output);
        engine.make_room(0)
    })
}

/// `#date format`. The reference takes an empty result for an overflow, and so fails
/// in every dead branch, where the format evaluates to nothing. Neither is an error here.
pub(super) fn date(engine: &mut Engine, call: Call) -> Result {
    engine.evaluate(call.symbol, call.whole(), |engine, format| {
        pad_directive(engine);
        let now = (engine.run.now()).map_err(|error| engine.error(error.to_string()))?;
        let text = now.format_within(&format, engine.run.budget().remaining());
        engine.make_room(text.len())?;
        engine.sink.write(&text);
        engine.make_room(0)
    })
}
