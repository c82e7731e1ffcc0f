//! Where the time went: by macro, and by stack of macro names.

pub(super) mod flame;
mod stopwatch;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;

use hashbrown::HashMap;

use super::tree::Tree;
pub(super) use stopwatch::Stopwatch;

/// The own time of the nodes that have any, in nanoseconds.
pub(super) type Times = HashMap<u32, u64>;

/// Times are in nanoseconds. A total includes the calls that a macro led to.
#[derive(Clone, Copy, Default)]
pub(super) struct Cost {
    pub(super) own: u64,
    pub(super) total: u64,
}

/// The calls that were reached through the same sequence of macro names, from any place.
#[derive(Default)]
pub(super) struct Stack {
    pub(super) name: usize,
    parent: usize,
    /// Whether one of the stack's outer calls has the same name.
    repeats: bool,
    pub(super) cost: Cost,
    /// The stacks that are one call longer, by that call's name.
    pub(super) children: BTreeMap<usize, usize>,
}

pub(crate) struct Profile {
    pub(super) names: Vec<String>,
    /// The cost of each name, over all its stacks.
    macros: Vec<Cost>,
    /// The number of calls of each name.
    pub(super) calls: Vec<u64>,
    /// The stacks that took any time. The first is the empty stack.
    pub(super) stacks: Vec<Stack>,
}

impl Profile {
    pub(super) fn new(tree: &Tree, times: &Times) -> Self {
        let names = &tree.sites.names;
        let mut profile = Self {
            names: names.iter().map(|name| printable(name)).collect(),
            macros: vec![Cost::default(); names.len()],
            calls: vec![0; names.len()],
            stacks: vec![Stack::default()],
        };
        for site in &tree.sites.all {
            profile.calls[site.name as usize] += site.calls;
        }
        let mut stack_of = HashMap::from([(0, 0)]);
        for (&node, &own) in times {
            let stack = profile.stack_of(node, tree, &mut stack_of);
            profile.stacks[stack].cost.add(own, own);
        }
        // A stack comes after its parent, so its total is complete when it is met.
        for at in (0..profile.stacks.len()).rev() {
            let stack = &profile.stacks[at];
            let (Cost { own, total }, parent) = (stack.cost, stack.parent);
            // A repeated call's time is already in the total of the first.
            profile.macros[stack.name].add(own, if stack.repeats { 0 } else { total });
            if at != 0 {
                profile.stacks[parent].cost.total += total;
            }
        }
        profile.macros[0].total = profile.macros[0].own;
        profile
    }

    /// The stack of a node. It recurses no deeper than the tree is.
    fn stack_of(&mut self, number: u32, tree: &Tree, known: &mut HashMap<u32, usize>) -> usize {
        if let Some(&stack) = known.get(&number) {
            return stack;
        }
        let node = &tree.nodes[number as usize];
        let (parent, name) = (self.stack_of(node.parent, tree, known), node.name as usize);
        let new = self.stacks.len();
        let stack = *self.stacks[parent].children.entry(name).or_insert(new);
        if stack == new {
            self.stacks.push(Stack {
                name,
                parent,
                repeats: node.repeats,
                ..Stack::default()
            });
        }
        known.insert(number, stack);
        stack
    }

    /// A row for each macro, with the most own time first.
    pub(super) fn table(&self) -> String {
        let mut rows: Vec<_> = self
            .macros
            .iter()
            .zip(self.names.iter().zip(&self.calls))
            .collect();
        rows.sort_by_key(|&(cost, (name, calls))| (Reverse((cost.own, cost.total, calls)), name));
        let mut table = format!(
            "{:>10} {:>10} {:>6} {:>10} {:>6}  macro\n",
            "calls", "own ms", "%", "total ms", "%"
        );
        for (cost, (name, calls)) in rows {
            let [own, total] = [cost.own, cost.total].map(|time| {
                format!(
                    "{:10.3} {:6.1}",
                    milliseconds(time),
                    100.0 * self.share(time)
                )
            });
            let _ = writeln!(table, "{calls:10} {own} {total}  {name}");
        }
        table
    }

    /// The part of the whole run that `time` is.
    pub(super) fn share(&self, time: u64) -> f64 {
        time as f64 / self.stacks[0].cost.total.max(1) as f64
    }

    /// A line for each stack: `outer;inner` and its own time in microseconds.
    pub(super) fn folded(&self) -> String {
        let names: Vec<_> = self
            .names
            .iter()
            .map(|name| name.replace(';', ":"))
            .collect();
        let mut lines = String::new();
        let mut path = String::new();
        let mut pending = vec![(0, 0)];
        while let Some((at, kept)) = pending.pop() {
            let stack = &self.stacks[at];
            path.truncate(kept);
            path += &names[stack.name];
            if stack.cost.own > 0 {
                let _ = writeln!(lines, "{path} {}", stack.cost.own.div_ceil(1000));
            }
            path.push(';');
            let kept = if at == 0 { 0 } else { path.len() };
            pending.extend(stack.children.values().rev().map(|&child| (child, kept)));
        }
        lines
    }
}

impl Cost {
    fn add(&mut self, own: u64, total: u64) {
        self.own += own;
        self.total += total;
    }
}

pub(super) fn milliseconds(nanoseconds: u64) -> f64 {
    nanoseconds as f64 / 1e6
}

/// A name may hold any byte, but a row is one line, and XML has no control characters.
pub(super) fn printable(name: &[u8]) -> String {
    let is_forbidden =
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    String::from_utf8_lossy(name).replace(is_forbidden, "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::observer::CallId;
    use crate::place::Place;
    use crate::symbols::Symbol;

    /// `a` calls `<b;>`, which calls `a`, twice over with other definitions.
    fn sample() -> Profile {
        let mut tree = Tree::default();
        let mut times = Times::from([(0, 6_000_000)]);
        for line in 1..=2 {
            let defined = Place {
                line,
                ..Place::default()
            };
            let mut call = CallId::default();
            for (number, name, time) in [(0, "a", 1), (1, "<b;>", 2), (0, "a", 4)] {
                let symbol = Symbol::at(number);
                call = tree.enter(call, symbol, name.as_bytes(), Place::default(), defined);
                times.insert(call.node(), time * 1_000_000);
            }
        }
        Profile::new(&tree, &times)
    }

    #[test]
    fn recursion_counts_once_in_a_total() {
        let expected = concat!(
            "     calls     own ms      %   total ms      %  macro\n",
            "         4     10.000   50.0     14.000   70.0  a\n",
            "         0      6.000   30.0      6.000   30.0  (text)\n",
            "         2      4.000   20.0     12.000   60.0  <b;>\n",
        );
        assert_eq!(sample().table(), expected);
    }

    #[test]
    fn stacks_with_the_same_names_are_one_line() {
        assert_eq!(
            sample().folded(),
            "(text) 6000\na 2000\na;<b:> 4000\na;<b:>;a 8000\n"
        );
    }

    #[test]
    fn many_thin_siblings_share_a_box() {
        let (mut tree, mut times) = (Tree::default(), Times::new());
        for number in 0..=1000 {
            let (name, time) = if number == 0 {
                ("wide", 1000)
            } else {
                ("thin", 1)
            };
            let (symbol, nowhere) = (Symbol::at(number), Place::default());
            let call = tree.enter(CallId::default(), symbol, name.as_bytes(), nowhere, nowhere);
            times.insert(call.node(), time);
        }
        let svg = flame::render(&Profile::new(&tree, &times), "");
        assert!(svg.contains(">wide<") && svg.contains(">1000 more<") && !svg.contains(">thin"));
    }

    #[test]
    fn a_box_is_as_wide_as_its_total_and_its_name_is_text() {
        let svg = flame::render(&sample(), "m4 a&b");
        let row = svg
            .lines()
            .find(|line| line.contains(">&lt;b;&gt;</text>"))
            .unwrap();
        assert!(row.contains(r#"width="828.000""#), "{row}");
        assert!(svg.contains(">m4 a&amp;b: 20.0 ms<"));
    }
}
