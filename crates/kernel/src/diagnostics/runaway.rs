//! The message for a limit that was met because of recursion. It shows the cycle of calls, since
//! raising the limit seldom helps.

use std::hash::Hash;

use hashbrown::HashMap;

use crate::limits::Exceeded;
use crate::message;

/// The most names of a cycle to show. A longer cycle is shown by its two ends.
const MOST_SHOWN: usize = 8;

/// Finds the innermost entry of `stack` that also occurs further out, and returns the shortest
/// cycle from that entry to itself. `stack` is given innermost first, and the cycle is outermost
/// first.
pub fn cycle_in<T: Clone + Eq + Hash>(stack: impl IntoIterator<Item = T>) -> Option<Vec<T>> {
    let (mut entries, mut positions) = (Vec::new(), HashMap::new());
    for entry in stack {
        let earlier = positions.insert(entry.clone(), entries.len());
        entries.push(entry);
        if let Some(position) = earlier {
            return Some(entries.drain(position..).rev().collect());
        }
    }
    None
}

/// Describes `cycle`, as in `a calls itself (a -> b -> a)`. `verb` is `calls` or `includes`.
pub fn show_cycle(verb: &str, cycle: &[impl AsRef<[u8]>]) -> Vec<u8> {
    let mut names = Vec::from_iter(cycle.iter().map(AsRef::as_ref));
    if names.len() > MOST_SHOWN {
        names.splice(MOST_SHOWN / 2..names.len() - MOST_SHOWN / 2, [&b"..."[..]]);
    }
    let first = names.first().copied().unwrap_or_default();
    message!(first, " ", verb, " itself (", names.join(&b" -> "[..]), ")")
}

/// Says that `limit` was met because of a `cycle`.
pub fn runaway(limit: Exceeded, verb: &str, cycle: &[impl AsRef<[u8]>]) -> Vec<u8> {
    let Some((what, option)) = limit.names() else {
        return limit.to_string().into();
    };
    let cycle = show_cycle(verb, cycle);
    message!(
        what,
        " limit exceeded: ",
        cycle,
        "; if that does end, raise --max-",
        option
    )
}

#[test]
fn the_cycle_leaves_out_what_leads_to_it_and_from_it() {
    let cycle = cycle_in(["leaf", "b", "a", "b", "a", "main"]).unwrap();
    assert_eq!(
        runaway(Exceeded::Depth, "calls", &cycle),
        b"nesting limit exceeded: b calls itself (b -> a -> b); if that does end, raise --max-depth"
    );
    assert_eq!(cycle_in(["leaf", "main"]), None);
}
