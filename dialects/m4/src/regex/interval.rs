//! The bounds of a counted repetition: `{m}`, `{m,}` and `{m,n}`.

/// POSIX's least `RE_DUP_MAX`.
const LARGEST_BOUND: usize = 255;
const MALFORMED: &str = "Invalid content of {}";

#[derive(Clone, Copy)]
pub(super) struct Interval {
    pub(super) least: usize,
    pub(super) most: Option<usize>,
}

/// Reads the interval that starts `rest`. A brace with no digit after it is not one.
pub(super) fn parse(rest: &mut &[u8]) -> Result<Option<Interval>, &'static str> {
    let [b'{', b'0'..=b'9', ..] = rest else {
        return Ok(None);
    };
    let close = memchr::memchr(b'}', rest).ok_or("Unmatched {")?;
    let inside = str::from_utf8(&rest[1..close]).map_err(|_| MALFORMED)?;
    *rest = &rest[close + 1..];
    let (least, most) = inside.split_once(',').unwrap_or((inside, inside));
    let least = bound(least)?;
    let most = (!most.is_empty()).then(|| bound(most)).transpose()?;
    if most.is_some_and(|most| most < least) {
        return Err(MALFORMED);
    }
    Ok(Some(Interval { least, most }))
}

fn bound(digits: &str) -> Result<usize, &'static str> {
    let number = digits.parse().ok();
    number
        .filter(|&number| number <= LARGEST_BOUND)
        .ok_or(MALFORMED)
}
