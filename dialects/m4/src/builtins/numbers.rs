//! Arithmetic, and the reading of numeric arguments.

use macrobox_kernel::bytes::scan::is_space;
use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::{Value, about, warn_about};
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::eval::numerals::write_radix;
use crate::eval::{Evaluator, Fault, evaluate_simple};
use crate::state::State;

/// A longer expression must have room for its stack of operators, which is not kept afterwards.
const LONGEST_USUAL_EXPRESSION: usize = 4096;

/// Reads a whole signed decimal number as C does: into 64 bits, saturating, and
/// then cut to 32. Also tells whether it saturated.
pub(super) fn decimal(text: &[u8]) -> Option<(i32, bool)> {
    let (sign, digits) = match text {
        [b'-', digits @ ..] => (-1, digits),
        [b'+', digits @ ..] | digits => (1, digits),
    };
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return None;
    }
    let value = digits.iter().try_fold(0i64, |value, digit| {
        value
            .checked_mul(10)?
            .checked_add(sign * i64::from(digit - b'0'))
    });
    Some((
        value.unwrap_or(if sign < 0 { i64::MIN } else { i64::MAX }) as i32,
        value.is_none(),
    ))
}

/// An argument as a number; `None`, after a warning, if it is not one.
pub(super) fn numeric(state: &mut State, call: &Call, index: usize) -> Result<Option<i32>> {
    let text = call.text(index);
    let add = |value: i32, digit: &u8| {
        digit
            .is_ascii_digit()
            .then(|| value * 10 + i32::from(digit - b'0'))
    };
    let usual = matches!(text.len(), 1..=9).then(|| text.iter().try_fold(0, add));
    usual.flatten().map_or_else(
        || unusual_number(state, call, text),
        |value| Ok(Some(value)),
    )
}

#[cold]
#[inline(never)]
fn unusual_number(state: &mut State, call: &Call, text: &[u8]) -> Result<Option<i32>> {
    let spaces = text.iter().take_while(|&&byte| is_space(byte)).count();
    let (value, complaint) = match decimal(&text[spaces..]) {
        None if text.is_empty() => (0, "empty string treated as 0 in"),
        None => {
            state.bad_argument(&about(state, call, "non-numeric argument to", ""))?;
            return Ok(None);
        }
        Some((value, _)) if spaces > 0 => (value, "leading whitespace ignored in"),
        Some((value, true)) => (value, "numeric overflow detected in"),
        Some((value, false)) => return Ok(Some(value)),
    };
    warn_about(state, call, complaint, "")?;
    Ok(Some(value))
}

/// Makes `number` the call's result.
#[inline(always)]
pub(super) fn give_number(state: &mut State, number: i32) -> Result {
    state.value = Some(Value::Number(number));
    Ok(())
}

pub(super) fn incr(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    numeric(state, call, 0)?.map_or(Ok(()), |number| give_number(state, number.wrapping_add(1)))
}

pub(super) fn decr(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    numeric(state, call, 0)?.map_or(Ok(()), |number| give_number(state, number.wrapping_sub(1)))
}

/// `eval(expression, [radix], [width])`
pub(super) fn eval(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    if call.count() == 1 {
        return evaluate(state, call, 0)?.map_or(Ok(()), |value| give_number(state, value));
    }
    eval_in_radix(state, call, out)
}

#[cold]
#[inline(never)]
fn eval_in_radix(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let radix = if call.text(1).is_empty() {
        Some(10)
    } else {
        numeric(state, call, 1)?
    };
    let Some(radix) = radix else { return Ok(()) };
    if !(1..=36).contains(&radix) {
        let text = about(state, call, &format!("radix {radix} in"), " out of range");
        return state.bad_argument(&text);
    }
    let width = if call.count() < 3 {
        Some(1)
    } else {
        numeric(state, call, 2)?
    };
    let Some(width) = width else { return Ok(()) };
    let Ok(width) = usize::try_from(width) else {
        return state.bad_argument(&about(state, call, "negative width to", ""));
    };
    let Some(value) = evaluate(state, call, 0)? else {
        return Ok(());
    };
    let unary_digits = if radix == 1 {
        value.unsigned_abs() as usize
    } else {
        0
    };
    call.reserve(state, width.max(unary_digits))?;
    write_radix(&mut out.bytes, value, radix as u32, width);
    Ok(())
}

/// The value of an argument as an expression; `None`, after a message, if it has none.
#[inline(always)]
pub(super) fn evaluate(state: &mut State, call: &Call, index: usize) -> Result<Option<i32>> {
    match evaluate_simple(call.text(index)) {
        Some(value) => Ok(Some(value)),
        None => evaluate_any(state, call, index),
    }
}

#[cold]
#[inline(never)]
fn evaluate_any(state: &mut State, call: &Call, index: usize) -> Result<Option<i32>> {
    let expression = call.text(index);
    if expression.is_empty() {
        return numeric(state, call, index);
    }
    let language = state.flavor.arithmetic;
    let outcome = if expression.len() <= LONGEST_USUAL_EXPRESSION {
        state.evaluator.evaluate(expression, language)
    } else {
        call.reserve(state, Evaluator::largest_size(expression))?;
        Evaluator::default().evaluate(expression, language)
    };
    for _ in 0..outcome.lone_equals {
        state.warn(b"Warning: recommend ==, not =, for equality operator")?;
    }
    if let Err(fault) = outcome.value {
        report_fault(state, fault, expression)?;
    }
    Ok(outcome.value.ok())
}

/// GNU fails the run only for an operator such as `++`. BSD does for any fault, and
/// stops at once for one in the arithmetic.
#[cold]
fn report_fault(state: &mut State, fault: Fault, expression: &[u8]) -> Result {
    let text = message!(fault.message(), ": ", expression);
    if fault.is_arithmetic() {
        state.bad_argument(&text)
    } else if fault == Fault::InvalidOperator || state.flavor.bad_argument_is_fatal {
        state.error(&text)
    } else {
        state.warn(&text)
    }
}
