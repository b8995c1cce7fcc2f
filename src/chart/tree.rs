//! Output trees and the tree operations that build them.

use std::ops::Index;

use smallvec::SmallVec;

use crate::rules::ast::Side;
use crate::rules::recipe::{Part, Recipe, Root, Step};

/// The role of a head that has no written one.
pub(crate) const HEAD_ROLE: &str = "head";

pub(crate) type NodeId = usize;

/// The nodes of a tree. Inserts can make a node's words discontinuous.
#[derive(Clone, Debug, Default)]
pub(crate) struct ParseTree {
    nodes: Vec<BuiltNode>,
}

#[derive(Clone, Debug)]
pub(crate) struct BuiltNode {
    /// A category, or a word's label.
    pub label: &'static str,
    /// The position of the word. A word has children if a rule attached them to it.
    pub word: Option<usize>,
    pub children: SmallVec<[NodeId; 4]>,
    written_role: Option<&'static str>,
    is_head: bool,
    /// The last step of the derivation that had this node as its root.
    pub(super) step: Option<usize>,
}

impl BuiltNode {
    pub(crate) fn role(&self) -> Option<&'static str> {
        self.written_role.or(self.is_head.then_some(HEAD_ROLE))
    }
}

impl Index<NodeId> for ParseTree {
    type Output = BuiltNode;

    fn index(&self, node: NodeId) -> &BuiltNode {
        &self.nodes[node]
    }
}

impl ParseTree {
    pub(super) fn with_capacity(nodes: usize) -> ParseTree {
        ParseTree {
            nodes: Vec::with_capacity(nodes),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, label: &'static str, word: Option<usize>) -> NodeId {
        let children = SmallVec::new();
        self.nodes.push(BuiltNode {
            label,
            word,
            children,
            written_role: None,
            is_head: false,
            step: None,
        });
        self.nodes.len() - 1
    }

    /// All that were built, whether or not a recipe left them in the tree.
    pub(crate) fn nodes(&self) -> std::ops::Range<NodeId> {
        0..self.nodes.len()
    }

    pub(super) fn set_step(&mut self, node: NodeId, step: usize) {
        self.nodes[node].step = Some(step);
    }

    /// The child with the role `head`, or else the starred one, or else the first.
    pub(crate) fn head_child(&self, node: NodeId) -> Option<NodeId> {
        if self[node].word.is_some() {
            return None;
        }
        let (children, mut starred) = (&self[node].children[..], None);
        for &child in children {
            if self[child].written_role == Some(HEAD_ROLE) {
                return Some(child);
            }
            starred = starred.or(self[child].is_head.then_some(child));
        }
        starred.or(children.first().copied())
    }

    /// The nodes from this one down to its head word.
    pub(crate) fn head_path(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| self.head_child(node))
    }

    pub(crate) fn head_word(&self, node: NodeId) -> Option<usize> {
        self.head_path(node).find_map(|node| self[node].word)
    }

    /// The nodes above one, nearest first, up to `root`.
    pub(crate) fn ancestors(&self, node: NodeId, root: NodeId) -> impl Iterator<Item = NodeId> {
        let mut parents = vec![None; self.nodes.len()];
        for above in self.descendants(root) {
            for &child in &self[above].children {
                parents[child] = Some(above);
            }
        }
        std::iter::successors(parents[node], move |&child| parents[child])
    }

    /// A node and all below it, parents first.
    pub(crate) fn descendants(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let mut pending: SmallVec<[NodeId; 16]> = SmallVec::new();
        pending.push(node);
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            for &child in self[node].children.iter().rev() {
                pending.push(child);
            }
            Some(node)
        })
    }

    /// The positions of the words in and below a node, in no order.
    pub(crate) fn words(&self, node: NodeId) -> SmallVec<[usize; 16]> {
        let mut words = SmallVec::new();
        self.add_words(node, &mut words);
        words
    }

    fn add_words(&self, node: NodeId, words: &mut SmallVec<[usize; 16]>) {
        if let Some(word) = self[node].word {
            words.push(word);
        }
        for &child in &self[node].children {
            self.add_words(child, words);
        }
    }

    /// Carries out a recipe on the trees of a rule's children.
    #[inline]
    pub(super) fn cook(&mut self, recipe: &Recipe, children: &[NodeId]) -> NodeId {
        let root = match recipe.root {
            Root::Create(category) => self.add(category, None),
            Root::Child(child) | Root::Contents(child) => children[child],
        };
        if !recipe.parts.is_empty() {
            self.add_parts(root, &recipe.parts, children);
        }
        root
    }

    fn add_parts(&mut self, root: NodeId, parts: &[Part], children: &[NodeId]) {
        // Left parts go in last first, so that they end up in the written order.
        for part in parts.iter().rev().filter(|part| part.side == Side::Left) {
            self.add_part(root, part, children);
        }
        for part in parts.iter().filter(|part| part.side == Side::Right) {
            self.add_part(root, part, children);
        }
    }

    fn add_part(&mut self, root: NodeId, part: &Part, children: &[NodeId]) {
        let target = part.path.iter().try_fold(root, |node, step| {
            self.descend(node, step, part.side).ok_or(node)
        });
        let node = self.cook(&part.recipe, children);
        self.place(target.unwrap_or_else(|reached| reached), node, part);
    }

    /// Takes one step of an insert's path: to the outermost matching child on the insert's side.
    fn descend(&mut self, node: NodeId, step: &Step, side: Side) -> Option<NodeId> {
        let mut matching = self[node].children.iter().copied().filter(|&child| {
            self[child].label == step.category
                && (step.role.is_none() || step.role == self[child].role())
        });
        let found = if side == Side::Left {
            matching.next()
        } else {
            matching.next_back()
        };
        if found.is_some() || !step.create {
            return found;
        }
        let created = self.add(step.category, None);
        self.nodes[created].written_role = step.role;
        self.attach(node, created, side);
        Some(created)
    }

    fn place(&mut self, parent: NodeId, node: NodeId, part: &Part) {
        if part.is_head {
            for place in 0..self[parent].children.len() {
                let sister = self[parent].children[place];
                self.nodes[sister].is_head = false;
            }
        }
        if !matches!(part.recipe.root, Root::Contents(_)) || self[node].word.is_some() {
            self.nodes[node].is_head = true;
            return self.adopt(parent, node, part);
        }
        let count = self[node].children.len();
        for step in 0..count {
            let place = if part.side == Side::Left {
                count - 1 - step
            } else {
                step
            };
            self.adopt(parent, self[node].children[place], part);
        }
    }

    #[inline]
    fn adopt(&mut self, parent: NodeId, node: NodeId, part: &Part) {
        let child = &mut self.nodes[node];
        child.is_head &= part.is_head;
        child.written_role = part.role.or(child.written_role);
        self.attach(parent, node, part.side);
    }

    #[inline]
    fn attach(&mut self, parent: NodeId, node: NodeId, side: Side) {
        let children = &mut self.nodes[parent].children;
        match side {
            Side::Left => children.insert(0, node),
            Side::Right => children.push(node),
        }
    }
}
