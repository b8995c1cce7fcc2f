//! Output trees and the tree operations that build them.

use std::iter::successors;
use std::ops::Index;

use super::places::Places;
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

/// An optional number in half the room.
#[derive(Clone, Copy, Debug)]
struct Link(u32);

impl Link {
    const NONE: Link = Link(u32::MAX);

    #[inline]
    fn to(number: usize) -> Link {
        Link(number as u32)
    }

    #[inline]
    fn get(self) -> Option<usize> {
        (self.0 != u32::MAX).then_some(self.0 as usize)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct BuiltNode {
    /// A category, or a word's label.
    pub label: &'static str,
    written_role: Option<&'static str>,
    is_starred: bool,
    word: Link,
    step: Link,
    parent: Link,
    first_child: Link,
    last_child: Link,
    head_child: Link,
    next_sister: Link,
}

impl BuiltNode {
    #[inline]
    pub(crate) fn role(&self) -> Option<&'static str> {
        self.written_role.or(self.is_starred.then_some(HEAD_ROLE))
    }

    /// The position of the word. A word has children if a rule attached them to it.
    #[inline]
    pub(crate) fn word(&self) -> Option<usize> {
        self.word.get()
    }

    /// The last step of the derivation that had this node as its root.
    #[inline]
    pub(super) fn step(&self) -> Option<usize> {
        self.step.get()
    }
}

impl Index<NodeId> for ParseTree {
    type Output = BuiltNode;

    #[inline]
    fn index(&self, node: NodeId) -> &BuiltNode {
        &self.nodes[node]
    }
}

impl ParseTree {
    /// All that were built, whether or not a recipe left them in the tree.
    pub(crate) fn nodes(&self) -> std::ops::Range<NodeId> {
        0..self.nodes.len()
    }

    #[inline]
    pub(crate) fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let mut next = self[node].first_child;
        std::iter::from_fn(move || {
            let child = next.0 as usize;
            next = self.nodes.get(child)?.next_sister;
            Some(child)
        })
    }

    /// The child with the role `head`, or else the starred one, or else the first.
    #[inline]
    pub(crate) fn head_child(&self, node: NodeId) -> Option<NodeId> {
        self[node].head_child.get()
    }

    /// The nodes from this one down to its head word.
    #[inline]
    pub(crate) fn head_path(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        successors(Some(node), |&node| self.head_child(node))
    }

    pub(crate) fn head_word(&self, mut node: NodeId) -> Option<usize> {
        while let Some(child) = self.head_child(node) {
            node = child;
        }
        self[node].word()
    }

    /// The nodes above one, nearest first.
    pub(crate) fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        successors(self[node].parent.get(), |&below| self[below].parent.get())
    }

    /// A node and all below it, parents first.
    #[inline]
    pub(crate) fn descendants(&self, top: NodeId) -> impl Iterator<Item = NodeId> {
        successors(Some(top), move |&node| self.next_below(top, node))
    }

    #[inline]
    fn next_below(&self, top: NodeId, mut node: NodeId) -> Option<NodeId> {
        let mut next = self[node].first_child.get();
        while next.is_none() && node != top {
            next = self[node].next_sister.get();
            node = self[node].parent.get()?;
        }
        next
    }

    /// The positions of the words in and below a node.
    pub(crate) fn words(&self, node: NodeId) -> Places {
        let mut words = Places::default();
        for below in self.descendants(node) {
            words |= self[below].word().map(Places::only).unwrap_or_default();
        }
        words
    }
}

/// Building a tree. A child of a rule comes as its step and its node.
impl ParseTree {
    pub(super) fn with_capacity(nodes: usize) -> ParseTree {
        ParseTree {
            nodes: Vec::with_capacity(nodes),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, label: &'static str, word: Option<usize>) -> NodeId {
        self.nodes.push(BuiltNode {
            label,
            written_role: None,
            is_starred: false,
            word: word.map_or(Link::NONE, Link::to),
            step: Link::NONE,
            parent: Link::NONE,
            first_child: Link::NONE,
            last_child: Link::NONE,
            head_child: Link::NONE,
            next_sister: Link::NONE,
        });
        self.nodes.len() - 1
    }

    #[inline]
    pub(super) fn set_step(&mut self, node: NodeId, step: usize) {
        self.nodes[node].step = Link::to(step);
    }

    /// Finishes the tree.
    pub(super) fn find_heads(&mut self) {
        for node in self.nodes() {
            if self[node].word().is_some() {
                continue;
            }
            let (mut head, mut is_starred) = (self[node].first_child, false);
            for child in self.children(node) {
                if self[child].written_role == Some(HEAD_ROLE) {
                    head = Link::to(child);
                    break;
                }
                if self[child].is_starred && !is_starred {
                    (head, is_starred) = (Link::to(child), true);
                }
            }
            self.nodes[node].head_child = head;
        }
    }

    /// Carries out a recipe on the trees of a rule's children.
    #[inline]
    pub(super) fn cook(&mut self, recipe: &Recipe, children: &[(usize, NodeId)]) -> NodeId {
        let root = match recipe.root {
            Root::Create(category) => self.add(category, None),
            Root::Child(child) | Root::Contents(child) => children[child].1,
        };
        if !recipe.parts.is_empty() {
            self.add_parts(root, &recipe.parts, children);
        }
        root
    }

    #[inline(never)]
    fn add_parts(&mut self, root: NodeId, parts: &[Part], children: &[(usize, NodeId)]) {
        for part in parts {
            let mut target = root;
            for step in &part.path {
                match self.descend(target, step, part.side) {
                    Some(below) => target = below,
                    None => break,
                }
            }
            let node = self.cook(&part.recipe, children);
            self.place(target, node, part);
        }
    }

    /// Takes one step of an insert's path: to the outermost matching child on the insert's side.
    #[inline(never)]
    fn descend(&mut self, node: NodeId, step: &Step, side: Side) -> Option<NodeId> {
        let found = {
            let mut matching = self.children(node).filter(|&child| {
                self[child].label == step.category
                    && (step.role.is_none() || step.role == self[child].role())
            });
            match side {
                Side::Left => matching.next(),
                Side::Right => matching.last(),
            }
        };
        if found.is_some() || !step.create {
            return found;
        }
        let created = self.add(step.category, None);
        self.nodes[created].written_role = step.role;
        self.nodes[created].parent = Link::to(node);
        self.attach(node, [Link::to(created); 2], side);
        Some(created)
    }

    #[inline]
    fn place(&mut self, parent: NodeId, node: NodeId, part: &Part) {
        if part.is_head {
            let mut next = self[parent].first_child;
            while let Some(sister) = self.nodes.get_mut(next.0 as usize) {
                (sister.is_starred, next) = (false, sister.next_sister);
            }
        }
        let whole = &mut self.nodes[node];
        let ends = if matches!(part.recipe.root, Root::Contents(_)) && whole.word().is_none() {
            let first = std::mem::replace(&mut whole.first_child, Link::NONE);
            [first, whole.last_child]
        } else {
            whole.is_starred = true;
            [Link::to(node); 2]
        };
        let mut next = ends[0];
        while let Some(child) = self.nodes.get_mut(next.0 as usize) {
            child.is_starred &= part.is_head;
            child.written_role = part.role.or(child.written_role);
            (child.parent, next) = (Link::to(parent), child.next_sister);
        }
        self.attach(parent, ends, part.side);
    }

    /// Adds a row of sisters, which may be empty, to one end of a node's children.
    #[inline]
    fn attach(&mut self, parent: NodeId, new: [Link; 2], side: Side) {
        let old = [self[parent].first_child, self[parent].last_child];
        let [front, back] = match side {
            _ if new[0].get().is_none() => return,
            _ if old[0].get().is_none() => {
                (
                    self.nodes[parent].first_child,
                    self.nodes[parent].last_child,
                ) = new.into();
                return;
            }
            Side::Left => [new, old],
            Side::Right => [old, new],
        };
        self.nodes[front[1].0 as usize].next_sister = back[0];
        let parent = &mut self.nodes[parent];
        (parent.first_child, parent.last_child) = (front[0], back[1]);
    }
}
