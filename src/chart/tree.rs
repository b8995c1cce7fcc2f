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

    pub(super) fn set_step(&mut self, node: NodeId, step: usize) {
        self.nodes[node].step = Some(step);
    }

    /// The child with the role `head`, or else the starred one, or else the first.
    pub(crate) fn head_child(&self, node: NodeId) -> Option<NodeId> {
        let children = || self[node].children.iter().copied();
        let written = || children().find(|&child| self[child].written_role == Some(HEAD_ROLE));
        let starred = || children().find(|&child| self[child].is_head);
        self[node]
            .word
            .is_none()
            .then(|| written().or_else(starred).or_else(|| children().next()))?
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
        let parent = move |child: &NodeId| {
            self.descendants(root)
                .find(|&above| self[above].children.contains(child))
        };
        std::iter::successors(parent(&node), parent)
    }

    /// A node and all below it, parents first.
    pub(crate) fn descendants(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let mut pending: SmallVec<[NodeId; 16]> = SmallVec::from_elem(node, 1);
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(self[node].children.iter().rev().copied());
            Some(node)
        })
    }

    /// Carries out a recipe on the trees of a rule's children.
    pub(super) fn cook(&mut self, recipe: &Recipe, children: &[NodeId]) -> NodeId {
        let root = match recipe.root {
            Root::Create(category) => self.add(category, None),
            Root::Child(child) | Root::Contents(child) => children[child],
        };
        // Left parts go in last first, so that they end up in the written order.
        let on = |side| recipe.parts.iter().filter(move |part| part.side == side);
        for part in on(Side::Left).rev().chain(on(Side::Right)) {
            let target = part.path.iter().try_fold(root, |node, step| {
                self.descend(node, step, part.side).ok_or(node)
            });
            let node = self.cook(&part.recipe, children);
            self.place(target.unwrap_or_else(|reached| reached), node, part);
        }
        root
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
        self.attach(node, &[created], side);
        Some(created)
    }

    fn place(&mut self, parent: NodeId, node: NodeId, part: &Part) {
        let spliced = matches!(part.recipe.root, Root::Contents(_)) && self[node].word.is_none();
        let placed = if spliced {
            self[node].children.clone()
        } else {
            SmallVec::from_elem(node, 1)
        };
        if part.is_head {
            for sister in self[parent].children.clone() {
                self.nodes[sister].is_head = false;
            }
        }
        for &child in &placed {
            let child = &mut self.nodes[child];
            child.is_head = part.is_head && (child.is_head || !spliced);
            child.written_role = part.role.or(child.written_role);
        }
        self.attach(parent, &placed, part.side);
    }

    fn attach(&mut self, parent: NodeId, nodes: &[NodeId], side: Side) {
        let children = &mut self.nodes[parent].children;
        children.insert_from_slice(
            if side == Side::Left {
                0
            } else {
                children.len()
            },
            nodes,
        );
    }
}
