//! The tree that all formalisms start from, and the edits that they make to it.

use std::ops::{Index, IndexMut, Range};

use serde::Deserialize;

pub(crate) use super::notes::MarkedId;
use super::notes::{EmptyElement, EmptyKind, MarkedProposition, MarkingEvent};

/// The labels that the analyses rely on. Tables rename other schemes' labels to them.
pub(crate) const CLAUSE: &str = "S";
pub(crate) const VERB_PHRASE: &str = "VP";
pub(crate) const NOUN_PHRASE: &str = "NP";
pub(crate) const DETERMINER_PHRASE: &str = "DP";
pub(crate) const ADJECTIVE_PHRASE: &str = "AP";

/// What a node is to its parent. Every phrase has exactly one head.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ChildRole {
    Head,
    Argument,
    #[default]
    Modifier,
    /// Forms one lexical entry with the head.
    Anchor,
    /// Any conjunct but the first, which is the head.
    Conjunct,
    Coordinator,
    /// The foot of an auxiliary tree whose root is this many levels above the parent.
    Foot(usize),
    /// Where the argument in `origin` was moved from.
    Trace,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Case {
    Nom,
    Gen,
    Dat,
    Acc,
}

impl Case {
    pub(crate) const ALL: [Case; 4] = [Case::Nom, Case::Gen, Case::Dat, Case::Acc];

    pub(crate) fn name(self) -> &'static str {
        ["nom", "gen", "dat", "acc"][self as usize]
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct MarkedNode {
    pub label: String,
    pub function: String,
    pub role: ChildRole,
    pub case: Option<Case>,
    /// An index into [`MarkedTree::words`].
    pub word: Option<usize>,
    pub parent: Option<MarkedId>,
    pub children: Vec<MarkedId>,
    /// The phrase that it was moved out of; for a trace, its filler.
    pub origin: Option<MarkedId>,
    /// The phrases that share it through secondary edges.
    pub shared: Vec<MarkedId>,
    /// Set on a phrase that has no words, and so no children.
    pub empty: Option<EmptyElement>,
}

impl MarkedNode {
    pub(crate) fn new(label: &str, role: ChildRole) -> MarkedNode {
        MarkedNode {
            label: label.to_owned(),
            role,
            ..MarkedNode::default()
        }
    }

    pub(crate) fn is_verbal(&self) -> bool {
        self.word.is_none() && [CLAUSE, VERB_PHRASE].contains(&self.label.as_str())
    }

    pub(crate) fn empty_kind(&self) -> Option<EmptyKind> {
        self.empty.map(|empty| empty.kind)
    }

    /// A Penn node can have several functions: `LOC-PRD`.
    pub(crate) fn has_function(&self, function: &str) -> bool {
        self.function.split('-').any(|it| it == function)
    }

    /// Whether it is a Penn phrase with a question word or a relative pronoun.
    pub(crate) fn is_wh_phrase(&self) -> bool {
        self.word.is_none() && self.label.starts_with("WH")
    }

    /// The label with its case: `NP[acc]`.
    pub(crate) fn category(&self) -> String {
        match self.case {
            Some(case) => format!("{}[{}]", self.label, case.name()),
            None => self.label.clone(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct MarkedTree {
    pub words: Vec<String>,
    pub root: MarkedId,
    /// Whether `=` marks some phrase as what gapping has left of a conjunct.
    pub has_remnants: bool,
    pub propositions: Vec<MarkedProposition>,
    pub events: Vec<MarkingEvent>,
    /// Edits leave some nodes unreachable.
    nodes: Vec<MarkedNode>,
}

impl Index<MarkedId> for MarkedTree {
    type Output = MarkedNode;

    fn index(&self, id: MarkedId) -> &MarkedNode {
        &self.nodes[id]
    }
}

impl IndexMut<MarkedId> for MarkedTree {
    fn index_mut(&mut self, id: MarkedId) -> &mut MarkedNode {
        &mut self.nodes[id]
    }
}

impl MarkedTree {
    pub(crate) fn add(&mut self, node: MarkedNode) -> MarkedId {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub(crate) fn set_children(&mut self, id: MarkedId, children: Vec<MarkedId>) {
        for &child in &children {
            self[child].parent = Some(id);
        }
        self[id].children = children;
    }

    pub(crate) fn insert_child(&mut self, id: MarkedId, at: usize, child: MarkedId) {
        self[child].parent = Some(id);
        self[id].children.insert(at, child);
    }

    pub(crate) fn detach(&mut self, id: MarkedId) {
        if let Some(parent) = self[id].parent.take() {
            self[parent].children.retain(|&child| child != id);
        }
    }

    /// Puts a node's children in its place.
    pub(crate) fn dissolve(&mut self, id: MarkedId) {
        let (Some(parent), Some(at)) = (self[id].parent, self.place(id)) else {
            return;
        };
        let mut children = self[parent].children.clone();
        children.splice(at..=at, self[id].children.clone());
        self.set_children(parent, children);
    }

    /// Its index among its parent's children.
    pub(crate) fn place(&self, id: MarkedId) -> Option<usize> {
        let sisters = &self[self[id].parent?].children;
        sisters.iter().position(|&it| it == id)
    }

    /// Puts some adjacent children under a new child.
    pub(crate) fn group(
        &mut self,
        id: MarkedId,
        range: Range<usize>,
        node: MarkedNode,
    ) -> MarkedId {
        let group = self.add(node);
        let members = self[id].children.drain(range.clone()).collect();
        self.set_children(group, members);
        self.insert_child(id, range.start, group);
        group
    }

    /// Adds a level with this label. The upper node keeps the id and the relations.
    pub(crate) fn project(&mut self, id: MarkedId, label: &str) {
        let lower = MarkedNode {
            word: self[id].word.take(),
            ..MarkedNode::new(&self[id].label, ChildRole::Head)
        };
        self.group(id, 0..self[id].children.len(), lower);
        label.clone_into(&mut self[id].label);
    }

    /// The nodes from `id` down, children before parents and from left to right.
    pub(crate) fn below(&self, id: MarkedId) -> Vec<MarkedId> {
        let (mut order, mut waiting) = (Vec::new(), vec![id]);
        while let Some(next) = waiting.pop() {
            order.push(next);
            waiting.extend(&self[next].children);
        }
        order.reverse();
        order
    }

    pub(crate) fn bottom_up(&self) -> Vec<MarkedId> {
        self.below(self.root)
    }

    /// The node itself, then its ancestors.
    pub(crate) fn upwards(&self, id: MarkedId) -> impl Iterator<Item = MarkedId> {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    pub(crate) fn dominates(&self, upper: MarkedId, lower: MarkedId) -> bool {
        self.upwards(lower).any(|id| id == upper)
    }

    /// The index of the first child that passes the test.
    pub(crate) fn find_child(
        &self,
        id: MarkedId,
        test: impl Fn(&MarkedNode) -> bool,
    ) -> Option<usize> {
        self[id].children.iter().position(|&at| test(&self[at]))
    }

    pub(crate) fn child_with(&self, id: MarkedId, role: ChildRole) -> Option<MarkedId> {
        let at = self.find_child(id, |child| child.role == role)?;
        Some(self[id].children[at])
    }

    pub(crate) fn head_index(&self, id: MarkedId) -> Option<usize> {
        self.find_child(id, |child| child.role == ChildRole::Head)
    }

    /// The node itself, its head, the head of that and so on.
    pub(crate) fn head_path(&self, id: MarkedId) -> impl Iterator<Item = MarkedId> {
        std::iter::successors(Some(id), |&id| self.child_with(id, ChildRole::Head))
    }

    /// The word at the end of the head path.
    pub(crate) fn head_leaf(&self, id: MarkedId) -> &MarkedNode {
        &self[self.head_path(id).last().unwrap_or(id)]
    }

    pub(crate) fn head_form(&self, id: MarkedId) -> &str {
        self.head_leaf(id).word.map_or("", |at| &self.words[at])
    }

    pub(crate) fn is_coordination(&self, id: MarkedId) -> bool {
        self.child_with(id, ChildRole::Conjunct).is_some()
    }

    /// All conjuncts of a coordination, the first included.
    pub(crate) fn conjuncts(&self, id: MarkedId) -> Vec<MarkedId> {
        let mut children = self[id].children.clone();
        children.retain(|&child| matches!(self[child].role, ChildRole::Head | ChildRole::Conjunct));
        children
    }

    /// The node itself if it has words, or else the first antecedent that has.
    pub(crate) fn overt(&self, id: MarkedId) -> Option<MarkedId> {
        let chain = std::iter::successors(Some(id), |&id| self[id].empty?.antecedent);
        // Faulty indices can form a circle.
        chain
            .take(self.nodes.len())
            .find(|&id| self[id].empty.is_none())
    }

    /// From the first word of a node to its last.
    pub(crate) fn span(&self, id: MarkedId) -> Range<usize> {
        let below = self.below(id);
        let words = || below.iter().filter_map(|&id| self[id].word);
        words().min().unwrap_or(0)..words().max().map_or(0, |last| last + 1)
    }
}
