//! Deciding whether a space comes before a token after macro replacement, as GCC does.
//!
//! An *edge* is the beginning or the end of a replacement or of an argument. Any number of edges
//! can lie between two tokens. Reading them in order gives a *verdict*: a space, no space, or
//! undecided.
//!
//! * A beginning decides an undecided verdict, by the spacing of the name that was replaced.
//! * An end turns "no space" back into undecided.
//! * If the verdict is undecided after the last edge, the token's own spacing counts.
//!
//! A run of edges is therefore a function from one verdict to another. Only six such functions
//! arise, so a run fits in three bits of the token after it, and needs no tokens of its own. One
//! more code distinguishes an empty replacement from a run that has only ends.

/// A run of edges. GCC has a padding token for each edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Padding(u8);

type Verdict = Option<bool>;

/// For each padding, the verdict after it if the verdict before it was undecided, and if it was "no
/// space". A verdict of "space" never changes.
const EFFECTS: [[Verdict; 2]; 8] = {
    let (open, space, tight) = (None, Some(true), Some(false));
    [
        [open, tight],
        [open, open],
        [tight, tight],
        [space, tight],
        [space, open],
        [space, space],
        [open, tight],
        [open, open],
    ]
};

const fn apply(padding: usize, verdict: Verdict) -> Verdict {
    match verdict {
        None => EFFECTS[padding][0],
        Some(false) => EFFECTS[padding][1],
        Some(true) => verdict,
    }
}

/// The padding that `first` and then `second` come to.
const fn sequence(first: usize, second: usize) -> u8 {
    let [open, tight] = EFFECTS[first];
    match [apply(second, open), apply(second, tight)] {
        [None, Some(_)] => 0,
        [None, None] if first < 2 && second < 2 => 1,
        [None, None] => 7,
        [Some(false), _] => 2,
        [Some(true), Some(false)] => 3,
        [Some(true), None] => 4,
        [Some(true), Some(true)] => 5,
    }
}

/// `SEQUENCES[8 * a + b]` is padding `a` followed by padding `b`.
const SEQUENCES: [u8; 128] = {
    let mut table = [0; 128];
    let mut at = 0;
    while at / 8 <= Padding::END_AFTER.0 as usize {
        table[at] = match Padding((at / 8) as u8) {
            Padding::CANCEL => 0,
            Padding::END_AFTER => sequence(at % 8, Padding::END.0 as usize),
            _ => sequence(at / 8, at % 8),
        };
        at += 1;
    }
    table
};

impl Padding {
    pub const NONE: Padding = Padding(0);
    /// The end of a replacement or an argument.
    pub const END: Padding = Padding(1);
    /// Cancels the padding that follows, because the edges before an argument are not part of the
    /// argument.
    pub(super) const CANCEL: Padding = Padding(6);
    /// Appends an end to the padding that follows. Like `CANCEL`, never kept in a token.
    pub(super) const END_AFTER: Padding = Padding(8);

    /// The beginning of a replacement, for a name that had a space before it or not.
    #[inline(always)]
    pub fn beginning(spaced: bool) -> Self {
        Self(2 + u8::from(spaced))
    }

    #[inline(always)]
    pub fn then(self, next: Padding) -> Self {
        Self(SEQUENCES[usize::from(self.0 << 3 | next.0) % SEQUENCES.len()])
    }

    /// The verdict after this padding, starting from undecided.
    #[inline(always)]
    pub(super) const fn verdict(self) -> Verdict {
        apply(self.0 as usize, None)
    }

    #[inline(always)]
    pub(super) fn has_beginning(self) -> bool {
        self.0 >= 2
    }

    #[inline(always)]
    pub(super) const fn from_bits(bits: u8) -> Self {
        Self(bits)
    }

    #[inline(always)]
    pub(super) fn bits(self) -> u8 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_a_run_of_edges_equals_walking_it() {
        for run in 0..3_u32.pow(7) {
            let (mut padding, mut verdict) = (Padding::NONE, None);
            // Folded from the right, as nested replacements are.
            let edges: Vec<_> = (0..7).map(|place| run / 3_u32.pow(place) % 3).collect();
            for &edge in edges.iter().rev() {
                let edge = if edge == 2 {
                    Padding::END
                } else {
                    Padding::beginning(edge == 1)
                };
                padding = edge.then(padding);
            }
            for edge in edges {
                verdict = match edge {
                    2 => verdict.filter(|&spaced| spaced),
                    _ => verdict.or(Some(edge == 1)),
                };
            }
            assert_eq!(padding.verdict(), verdict, "run {run}");
        }
    }
}
