//! The Penn tree that a derivation is read from, and what its empty elements mean to CCG.

use crate::extract::marked::{CLAUSE, ChildRole, EmptyKind, MarkedId, MarkedTree, Tables};

/// A clause with a complementiser or a relative pronoun, even a null one.
pub(super) const SUBORDINATE: &str = "SBAR";
pub(super) const WH_QUESTION: &str = "SBARQ";
pub(super) const QUESTION: &str = "SQ";
pub(super) const INVERTED: &str = "SINV";
pub(super) const CLAUSES: [&str; 5] = [CLAUSE, QUESTION, INVERTED, SUBORDINATE, WH_QUESTION];

pub(super) struct PennTree<'a> {
    pub tree: MarkedTree,
    pub tables: &'a Tables,
}

impl PennTree<'_> {
    pub(super) fn label(&self, id: MarkedId) -> &str {
        &self.tree[id].label
    }

    pub(super) fn head(&self, id: MarkedId) -> Option<MarkedId> {
        self.tree.child_with(id, ChildRole::Head)
    }

    /// For a trace that leaves a gap, what fills the gap. One without a filler stands for itself.
    pub(super) fn filler(&self, id: MarkedId) -> Option<MarkedId> {
        let empty = self.tree[id].empty?;
        let is_gap = matches!(empty.kind, EmptyKind::Extracted | EmptyKind::SharedRight);
        is_gap.then_some(empty.antecedent.unwrap_or(id))
    }

    /// Understood subjects, the objects of passives and null pronouns are no part of a category.
    pub(super) fn is_silent(&self, id: MarkedId) -> bool {
        self.tree[id].empty.is_some() && self.filler(id).is_none()
    }

    /// The fillers of the gaps in a phrase.
    pub(super) fn fillers_of(&self, id: MarkedId) -> impl Iterator<Item = MarkedId> {
        self.tree
            .below(id)
            .into_iter()
            .filter_map(|it| self.filler(it))
    }

    pub(super) fn is_filler(&self, id: MarkedId) -> bool {
        let parent = self.tree[id]
            .parent
            .filter(|_| self.tree[id].empty.is_none());
        parent.is_some_and(|parent| self.fillers_of(parent).any(|it| it == id))
    }

    pub(super) fn has_subject(&self, clause: MarkedId) -> bool {
        let is_subject = |&id: &MarkedId| {
            self.tables.classes.subjects.matches(&self.tree[id]) && !self.is_silent(id)
        };
        self.tree[clause].children.iter().any(is_subject)
    }

    /// Whether a passive has taken away the phrase's object.
    pub(super) fn lacks_object(&self, id: MarkedId) -> bool {
        let object = self
            .tree
            .find_child(id, |it| it.empty_kind() == Some(EmptyKind::Raised));
        object.is_some() && object > self.tree.head_index(id)
    }

    pub(super) fn has_null_pronoun(&self, id: MarkedId) -> bool {
        self.tree
            .find_child(id, |it| it.empty_kind() == Some(EmptyKind::Null))
            .is_some()
    }
}
