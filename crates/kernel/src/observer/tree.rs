//! The tree of calls. Its size depends on the program's macros, and not on the length of the run.
//!
//! Calls with the same parent and the same site share a node. Two rules make that the common case:
//!
//! * The place of the outermost call is kept in the [`CallId`] and not in a node. So a million
//!   lines that each call a macro make one node, even if each line also defines the macros that it
//!   uses as variables.
//! * Recursion is folded. A macro that calls itself directly stays in the same node. A call of an
//!   earlier ancestor's macro makes a *leaf*, and the calls made from a leaf become children of the
//!   leaf's parent. So a loop returns to the same nodes, no macro drops out of a chain, and only a
//!   chain's innermost call can repeat a name.

use std::{iter, mem};

use hashbrown::HashMap;

use super::packed_place::{PackedPlace, Pages};
use super::sites::{OUTERMOST, Places, Site, Sites};
use super::steps::StepId;
use crate::diagnostics::{Call, NamedPlace};
use crate::place::{FileNames, Place};
use crate::symbols::Symbol;

/// A call this deep becomes a leaf.
const DEEPEST: u8 = 250;
/// The most nodes in the tree. After that, a call that would need a new node is counted as its
/// parent.
const MOST_NODES: usize = 1 << 21;
/// How many children of a node are kept in a linked list, which lies near the node in memory.
/// Further children go in a hash table.
const LISTED_CHILDREN: u8 = 6;

/// The bit of [`CallId::node`] that says that the id also stands for a recorded step.
const HAS_STEP: u32 = 1 << 31;

/// Identifies a call. The default value stands for no call, that is, for a file's own text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CallId {
    node: u32,
    /// The place of the outermost call of the chain. With [`HAS_STEP`], this field holds the step's
    /// number instead, and the step holds the place. Dialects copy ids all the time, so an id must
    /// fit a register.
    pub(super) outermost: PackedPlace,
}

impl CallId {
    #[inline]
    pub(super) fn node(self) -> u32 {
        self.node & !HAS_STEP
    }

    #[inline]
    pub(super) fn step(self) -> Option<StepId> {
        (self.node & HAS_STEP != 0).then_some(self.outermost.0 as StepId)
    }

    pub(super) fn with_step(self, step: StepId) -> Self {
        let (node, outermost) = (self.node | HAS_STEP, PackedPlace(step as u32));
        Self { node, outermost }
    }

    /// Undoes [`Self::with_step`].
    pub(super) fn with_outermost(self, outermost: PackedPlace) -> Self {
        let node = self.node();
        Self { node, outermost }
    }
}

/// Links are indices into [`Tree::nodes`]; a child or sibling of 0 is none.
#[derive(Default)]
pub(super) struct Node {
    pub(super) parent: u32,
    site: u32,
    /// The site's name, as an index into [`Sites::names`].
    pub(super) name: u32,
    first_child: u32,
    next_sibling: u32,
    listed_children: u8,
    depth: u8,
    /// Whether an ancestor has the same name.
    pub(super) repeats: bool,
}

/// The tree of calls. Node 0 is the root, and a parent comes before its children.
pub(super) struct Tree {
    pub(super) nodes: Vec<Node>,
    pub(super) sites: Sites,
    pages: Pages,
    /// The children that are in no list, by parent and site.
    unlisted_children: HashMap<(u32, u32), u32>,
    /// The nodes from the root to the one that was last added to. The next addition is nearly
    /// always close by, so updating this path costs less than searching the ancestors.
    path: Vec<u32>,
    /// By name, whether a node of `path` has it.
    is_on_path: Vec<bool>,
}

impl Default for Tree {
    fn default() -> Self {
        Self {
            nodes: vec![Node::default()],
            sites: Sites::default(),
            pages: Pages::default(),
            unlisted_children: HashMap::new(),
            path: vec![0],
            is_on_path: Vec::new(),
        }
    }
}

impl Tree {
    #[inline(always)]
    pub(super) fn enter(
        &mut self,
        focus: CallId,
        symbol: Symbol,
        name: &[u8],
        called: Place,
        defined: Place,
    ) -> CallId {
        let parent = match self.node(focus.node) {
            leaf if leaf.repeats || leaf.depth == DEEPEST => leaf.parent,
            _ => focus.node,
        };
        let (outermost, packed) = match parent {
            0 => (called, self.pages.pack(called)),
            _ => (self.pages.unpack(focus.outermost), focus.outermost),
        };
        let shared = |place| if place == outermost { OUTERMOST } else { place };
        let places = Places {
            called: shared(called),
            defined: shared(defined),
        };
        let site = self.sites.count(symbol, name, places);
        let node = if self.node(parent).name == self.sites.all[site as usize].name {
            parent
        } else {
            self.child(parent, site)
                .unwrap_or_else(|| self.add(parent, site))
        };
        CallId {
            node,
            outermost: packed,
        }
    }

    fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    fn site(&self, node: u32) -> &Site {
        &self.sites.all[self.node(node).site as usize]
    }

    #[inline]
    fn child(&self, parent: u32, site: u32) -> Option<u32> {
        let mut child = self.node(parent).first_child;
        while child != 0 {
            if self.node(child).site == site {
                return Some(child);
            }
            child = self.node(child).next_sibling;
        }
        if self.node(parent).listed_children < LISTED_CHILDREN {
            return None;
        }
        self.unlisted_children.get(&(parent, site)).copied()
    }

    #[inline(never)]
    fn add(&mut self, parent: u32, site: u32) -> u32 {
        if self.nodes.len() >= MOST_NODES {
            return parent;
        }
        if self.is_on_path.len() < self.sites.names.len() {
            self.is_on_path.resize(self.sites.names.len(), false);
        }
        self.move_path(parent);
        let number = self.nodes.len() as u32;
        let name = self.sites.all[site as usize].name;
        let above = &mut self.nodes[parent as usize];
        let mut node = Node {
            parent,
            site,
            name,
            depth: above.depth + 1,
            repeats: self.is_on_path[name as usize],
            ..Node::default()
        };
        if above.listed_children < LISTED_CHILDREN {
            above.listed_children += 1;
            node.next_sibling = mem::replace(&mut above.first_child, number);
        } else {
            self.unlisted_children.insert((parent, site), number);
        }
        self.nodes.push(node);
        number
    }

    /// Makes the path end at `node`. It recurses no deeper than [`DEEPEST`].
    fn move_path(&mut self, node: u32) {
        let depth = usize::from(self.node(node).depth);
        if self.path.get(depth) != Some(&node) {
            self.move_path(self.node(node).parent);
            self.path.push(node);
            self.mark(node, true);
        }
        while let Some(left) = self.path.pop_if(|last| *last != node) {
            self.mark(left, false);
        }
    }

    fn mark(&mut self, node: u32, is_on_path: bool) {
        let name = self.node(node).name;
        self.is_on_path[name as usize] = is_on_path;
    }

    pub(super) fn outermost_place(&self, call: CallId) -> Place {
        self.pages.unpack(call.outermost)
    }

    pub(super) fn chain(&self, call: CallId, files: &FileNames) -> Vec<Call> {
        let outermost = self.outermost_place(call);
        let locate =
            |place| NamedPlace::of(if place == OUTERMOST { outermost } else { place }, files);
        iter::successors(Some(call.node), |&node| Some(self.node(node).parent))
            .take_while(|&node| node != 0)
            .map(|node| self.site(node))
            .map(|Site { name, places, .. }| Call {
                name: String::from_utf8_lossy(&self.sites.names[*name as usize]).into_owned(),
                called: locate(places.called).or_else(|| locate(OUTERMOST)),
                defined: locate(places.defined),
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Makes each call the child of the one before, all on one line.
    fn descend<'n>(tree: &mut Tree, line: u32, names: impl IntoIterator<Item = &'n str>) -> CallId {
        let called = Place {
            line,
            ..Place::default()
        };
        let enter = |focus, name: &str| {
            let known = tree
                .sites
                .names
                .iter()
                .position(|known| **known == *name.as_bytes());
            let symbol = Symbol::at(known.unwrap_or(tree.sites.names.len()) as u32);
            tree.enter(focus, symbol, name.as_bytes(), called, Place::default())
        };
        names.into_iter().fold(CallId::default(), enter)
    }

    fn names(tree: &Tree, call: CallId) -> String {
        let chain = tree.chain(call, &FileNames::default());
        chain
            .iter()
            .rev()
            .map(|call| call.name.as_str())
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn folding_drops_no_macro_from_a_chain() {
        for (calls, expected) in [
            ("a a a", "a"),
            ("a b a", "a b a"),
            ("a b a b a b c", "a b c"),
            ("a if b if c", "a if b c"),
        ] {
            let mut tree = Tree::default();
            let call = descend(&mut tree, 1, calls.split(' '));
            assert_eq!(names(&tree, call), expected);
        }
    }

    #[test]
    fn neither_a_long_loop_nor_a_long_file_grows_the_tree() {
        let mut tree = Tree::default();
        descend(
            &mut tree,
            1,
            ["loop", "ifelse"].into_iter().cycle().take(10_000),
        );
        let calls: Vec<_> = (1..=10_000)
            .map(|line| descend(&mut tree, line, ["loop", "ifelse"]))
            .collect();
        assert_eq!(tree.nodes.len(), 4);
        assert_eq!(
            tree.sites.all.iter().map(|site| site.calls).sum::<u64>(),
            30_000
        );
        let chain = tree.chain(calls[41], &FileNames::default());
        assert_eq!(chain[0].to_string(), "ifelse, called at :42");
    }

    #[test]
    fn a_macro_that_each_line_defines_anew_has_one_node() {
        let mut tree = Tree::default();
        for line in 1..=100 {
            let outer = descend(&mut tree, line, ["outer"]);
            let here = Place {
                line,
                ..Place::default()
            };
            let call = tree.enter(outer, Symbol::at(9), b"variable", here, here);
            let chain = tree.chain(call, &FileNames::default());
            assert_eq!(
                chain[0].to_string(),
                format!("variable, called at :{line}, defined at :{line}")
            );
        }
        assert_eq!(tree.nodes.len(), 3);
    }

    #[test]
    fn a_name_on_another_branch_is_no_repeat() {
        let mut tree = Tree::default();
        let branches: Vec<_> = (0..20).map(|number| format!("m{number}")).collect();
        for _ in 0..2 {
            for branch in &branches {
                let call = descend(&mut tree, 1, ["top", branch, "if", "end"]);
                assert_eq!(names(&tree, call), format!("top {branch} if end"));
            }
        }
        assert_eq!(tree.nodes.len(), 2 + 3 * branches.len());
    }

    #[test]
    fn a_deep_chain_keeps_its_two_ends() {
        let all: Vec<_> = (0..1000).map(|number| format!("m{number}")).collect();
        let mut tree = Tree::default();
        let call = descend(&mut tree, 1, all.iter().map(String::as_str));
        assert_eq!(
            names(&tree, call),
            all[..usize::from(DEEPEST) - 1].join(" ") + " m999"
        );
    }
}
