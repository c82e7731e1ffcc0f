//! The fast path for the usual expression: decimal numbers, `+ - * / %` and at most one comparison.
//! Two running values take the place of the operator stack.

/// The value, if `text` is that simple and has no error.
#[inline]
pub(crate) fn evaluate_simple(mut text: &[u8]) -> Option<i32> {
    let left = sum(&mut text)?;
    let (holds, mut text): (fn(&i32, &i32) -> bool, _) = match text {
        [] => return Some(left),
        [b'>', b'=', rest @ ..] => (i32::ge, rest),
        [b'<', b'=', rest @ ..] => (i32::le, rest),
        [b'=', b'=', rest @ ..] => (i32::eq, rest),
        [b'!', b'=', rest @ ..] => (i32::ne, rest),
        [b'>', rest @ ..] => (i32::gt, rest),
        [b'<', rest @ ..] => (i32::lt, rest),
        _ => return None,
    };
    let right = sum(&mut text)?;
    text.is_empty().then(|| holds(&left, &right).into())
}

#[inline(never)]
fn sum(text: &mut &[u8]) -> Option<i32> {
    // The value so far is `total + sign * term`; the first term is added to nothing.
    let (mut total, mut sign, mut term, mut operator) = (0i32, 1i32, 0i32, b'+');
    loop {
        let (number, rest) = number(text)?;
        match operator {
            b'*' => term = term.wrapping_mul(number),
            b'/' => term = term.checked_div(number)?,
            b'%' => term = term.checked_rem(number)?,
            _ => {
                total = total.wrapping_add(term.wrapping_mul(sign));
                (sign, term) = (if operator == b'-' { -1 } else { 1 }, number);
            }
        }
        match rest {
            [b'-', b'-', ..] => return None,
            [next @ (b'+' | b'-' | b'*' | b'/' | b'%'), after @ ..] => {
                (operator, *text) = (*next, after)
            }
            _ => {
                *text = rest;
                return Some(total.wrapping_add(term.wrapping_mul(sign)));
            }
        }
    }
}

/// A number that may be negative and have a space on each side, and what follows.
#[inline(always)]
fn number(text: &[u8]) -> Option<(i32, &[u8])> {
    let text = text.strip_prefix(b" ").unwrap_or(text);
    let (sign, mut text) = text.strip_prefix(b"-").map_or((1, text), |rest| (-1, rest));
    let mut value = i32::from(text.split_off_first()?.wrapping_sub(b'0'));
    // A leading zero means another radix, which the caller finds as a stray byte.
    if value > 9 {
        return None;
    } else if value > 0 {
        while let [digit @ b'0'..=b'9', rest @ ..] = text {
            (value, text) = (
                value.wrapping_mul(10).wrapping_add(i32::from(digit - b'0')),
                rest,
            );
        }
    }
    Some((
        value.wrapping_mul(sign),
        text.strip_prefix(b" ").unwrap_or(text),
    ))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::super::{Evaluator, Language, Outcome};
    use super::*;

    #[test]
    fn the_fast_path_takes_what_libraries_compute() {
        assert_eq!(evaluate_simple(b"10 / 3 * 3 - 1"), Some(8));
        assert_eq!(evaluate_simple(b"-1 >= 0"), Some(0));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 20_000, ..ProptestConfig::default() })]

        #[test]
        fn any_value_is_that_of_the_general_path(
            text in "( ?-?([0-9]|[0-9]{1,3}|2147483648|[0-9]{11}) ?([-+*/%]|[-+*/%]|[-+*<>=!]{1,2})){0,4} ?-?[0-9]{1,2}",
        ) {
            if let Some(value) = evaluate_simple(text.as_bytes()) {
                let general = Evaluator::default().evaluate(text.as_bytes(), Language::Gnu);
                prop_assert_eq!(general, Outcome { value: Ok(value), lone_equals: 0 });
            }
        }
    }
}
