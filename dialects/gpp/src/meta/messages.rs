//! `#error` and `#warning`.

use super::Call;
use crate::engine::{Engine, Result};

pub(super) fn error(engine: &mut Engine, call: Call) -> Result {
    engine.evaluate(call.symbol, call.whole(), |engine, text| {
        Err(engine.error(text))
    })
}

pub(super) fn warning(engine: &mut Engine, call: Call) -> Result {
    engine.evaluate(call.symbol, call.whole(), |engine, text| {
        engine.warn(text);
        Ok(())
    })
}
