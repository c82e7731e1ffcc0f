//! The tree of calls, in memory that follows the program and not the length of its run.
//!
//! Calls with the same parent, name and places share a node. Two rules make that
//! sharing the common case:
//!
//! * The line of the outermost call is kept in the [`CallId`] and not in a node,
//!   so a million lines that each call a macro make one node.
//! * A chain names a macro once. Calling the parent again is the parent. Calling
//!   an earlier ancestor makes a *leaf*, whose children go to the leaf's parent.
//!   So a loop comes round to the same nodes, and no macro drops out of a chain.

use std::hash::BuildHasher;
use std::iter;
use std::time::Duration;

use hashbrown::{DefaultHashBuilder, HashMap, HashTable};

use crate::bytes::equal;
use crate::diagnostics::{Call, Location};
use crate::source::{FileId, Place, Sources};

/// A call this deep becomes a leaf.
const DEEPEST: usize = 250;
/// When there are this many nodes, a call that needs another counts as its parent.
const MOST_NODES: usize = 1 << 20;

/// A call. The default is no call at all: the text of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CallId {
    node: u32,
    /// The line of the outermost call of the chain.
    line: u32,
}

/// What tells one node from another, besides the name.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Key {
    parent: u32,
    /// The file of the outermost call.
    file: FileId,
    /// `None` is the place of the outermost call.
    called: Option<Place>,
    defined: Place,
}

#[derive(Default)]
pub(super) struct Node {
    key: Key,
    /// An index into [`Tree::names`].
    pub(super) name: u32,
    /// The node that takes this one's children: itself, unless it is a leaf.
    adopter: u32,
    /// Whether an ancestor has the same name.
    pub(super) repeats: bool,
    pub(super) calls: u64,
    /// In nanoseconds.
    pub(super) own_time: u64,
}

impl Node {
    pub(super) fn parent(&self) -> usize {
        self.key.parent as usize
    }
}

/// Node 0 is the root, and a parent comes before its children.
pub(super) struct Tree {
    pub(super) nodes: Vec<Node>,
    pub(super) names: Vec<Box<[u8]>>,
    name_numbers: HashMap<Box<[u8]>, u32>,
    index: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl Default for Tree {
    fn default() -> Self {
        Self {
            nodes: vec![Node::default()],
            names: vec![b"(text)"[..].into()],
            name_numbers: HashMap::new(),
            index: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
        }
    }
}

fn hash(hasher: &DefaultHashBuilder, key: Key, name: &[u8]) -> u64 {
    let called = key.called.map_or(key.file.number(), |place| {
        place.line ^ place.file.number() << 20
    });
    hasher.hash_one((key.parent, called, key.defined.line, name))
}

impl Tree {
    pub(super) fn enter(
        &mut self,
        focus: CallId,
        name: &[u8],
        called: Place,
        defined: Place,
    ) -> CallId {
        let parent = self.nodes[focus.node as usize].adopter;
        let outermost = match parent {
            0 => called,
            _ => self.outermost_place(focus),
        };
        let key = Key {
            parent,
            file: outermost.file,
            called: (called != outermost).then_some(called),
            defined,
        };
        let node = if parent != 0 && equal(self.name(parent), name) {
            parent
        } else {
            self.find(key, name).unwrap_or_else(|| self.add(key, name))
        };
        self.nodes[node as usize].calls += 1;
        CallId {
            node,
            line: outermost.line,
        }
    }

    fn outermost_place(&self, call: CallId) -> Place {
        Place {
            file: self.nodes[call.node as usize].key.file,
            line: call.line,
        }
    }

    fn name(&self, node: u32) -> &[u8] {
        &self.names[self.nodes[node as usize].name as usize]
    }

    fn find(&self, key: Key, name: &[u8]) -> Option<u32> {
        let matches =
            |&node: &u32| self.nodes[node as usize].key == key && equal(self.name(node), name);
        self.index
            .find(hash(&self.hasher, key, name), matches)
            .copied()
    }

    #[cold]
    fn add(&mut self, key: Key, name: &[u8]) -> u32 {
        if self.nodes.len() >= MOST_NODES {
            return key.parent;
        }
        let (node, number) = (self.nodes.len() as u32, self.intern(name));
        let (depth, repeats) = (self.ancestry(key.parent))
            .fold((1, false), |(depth, seen), node| {
                (depth + 1, seen || node.name == number)
            });
        self.nodes.push(Node {
            key,
            name: number,
            adopter: if repeats || depth >= DEEPEST {
                key.parent
            } else {
                node
            },
            repeats,
            ..Node::default()
        });
        let rehash = |&node: &u32| {
            let node = &self.nodes[node as usize];
            hash(&self.hasher, node.key, &self.names[node.name as usize])
        };
        self.index.insert_unique(rehash(&node), node, rehash);
        node
    }

    fn intern(&mut self, name: &[u8]) -> u32 {
        if let Some(&number) = self.name_numbers.get(name) {
            return number;
        }
        let number = self.names.len() as u32;
        self.names.push(name.into());
        self.name_numbers.insert(name.into(), number);
        number
    }

    /// `node` and its ancestors, without the root.
    fn ancestry(&self, mut node: u32) -> impl Iterator<Item = &Node> {
        iter::from_fn(move || {
            let found = (node != 0).then(|| &self.nodes[node as usize])?;
            node = found.key.parent;
            Some(found)
        })
    }

    pub(super) fn charge(&mut self, call: CallId, time: Duration) {
        self.nodes[call.node as usize].own_time += time.as_nanos() as u64;
    }

    pub(super) fn chain(&self, call: CallId, sources: &Sources) -> Vec<Call> {
        let outermost = self.outermost_place(call);
        self.ancestry(call.node)
            .map(|node| Call {
                name: String::from_utf8_lossy(&self.names[node.name as usize]).into_owned(),
                called: Location::of(node.key.called.unwrap_or(outermost), sources),
                defined: Location::of(node.key.defined, sources),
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
        let enter =
            |focus, name: &str| tree.enter(focus, name.as_bytes(), called, Place::default());
        names.into_iter().fold(CallId::default(), enter)
    }

    fn names(tree: &Tree, call: CallId) -> String {
        let chain = tree.chain(call, &Sources::new(Vec::new()));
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
            tree.nodes.iter().map(|node| node.calls).sum::<u64>(),
            30_000
        );
        let chain = tree.chain(calls[41], &Sources::new(Vec::new()));
        assert_eq!(chain[0].to_string(), "ifelse, called at :42");
    }

    #[test]
    fn a_deep_chain_keeps_its_two_ends() {
        let all: Vec<_> = (0..1000).map(|number| format!("m{number}")).collect();
        let mut tree = Tree::default();
        let call = descend(&mut tree, 1, all.iter().map(String::as_str));
        assert_eq!(names(&tree, call), all[..DEEPEST - 1].join(" ") + " m999");
    }
}
