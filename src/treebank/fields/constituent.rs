//! A field tree under construction.

use super::graph::TokenId;
use crate::treebank::tree::{NON_HEAD, TreeNode, TreeNodeId};

pub(super) const HEAD: &str = "HD";
pub(super) const CONJUNCT: &str = "KONJ";
pub(super) const APPOSITION: &str = "APP";

pub(super) struct FieldConstituent {
    /// Empty for a word.
    pub label: &'static str,
    pub edge: &'static str,
    pub children: Vec<FieldConstituent>,
    word: Option<TokenId>,
}

impl FieldConstituent {
    pub(super) fn new(label: &'static str, children: Vec<FieldConstituent>) -> FieldConstituent {
        FieldConstituent {
            label,
            edge: NON_HEAD,
            children,
            word: None,
        }
    }

    pub(super) fn word(id: TokenId) -> FieldConstituent {
        FieldConstituent {
            word: Some(id),
            ..FieldConstituent::new("", Vec::new())
        }
    }

    pub(super) fn with_edge(self, edge: &'static str) -> FieldConstituent {
        FieldConstituent { edge, ..self }
    }

    /// Adds a level with this as its head, unless there is nothing to put beside it.
    pub(super) fn modified(
        self,
        before: Vec<FieldConstituent>,
        after: Vec<FieldConstituent>,
    ) -> FieldConstituent {
        if before.is_empty() && after.is_empty() {
            return self;
        }
        let label = self.label;
        let mut children = before;
        children.push(self.with_edge(HEAD));
        children.extend(after);
        FieldConstituent::new(label, children)
    }

    /// Puts non-heads in front of the children, without a new level.
    pub(super) fn prefixed(mut self, before: Vec<FieldConstituent>) -> FieldConstituent {
        self.children.splice(..0, before);
        self
    }

    pub(super) fn is_clause(&self) -> bool {
        matches!(self.label, "SIMPX" | "R-SIMPX")
    }

    /// Whether a word outside embedded clauses passes the test.
    pub(super) fn contains(&self, test: &impl Fn(TokenId) -> bool) -> bool {
        let mut children = self.children.iter();
        self.word.is_some_and(test)
            || !self.is_clause() && children.any(|child| child.contains(test))
    }

    /// Adds this constituent to a tree's nodes, which hold the words already.
    pub(super) fn attach(self, parent: Option<TreeNodeId>, nodes: &mut Vec<TreeNode>) {
        let id = self.word.unwrap_or_else(|| {
            nodes.push(TreeNode::inner(self.label, ""));
            nodes.len() - 1
        });
        nodes[id].parent = parent;
        self.edge.clone_into(&mut nodes[id].edge);
        for child in self.children {
            child.attach(Some(id), nodes);
        }
    }
}
