//! The category that a phrase has as an argument or as a sentence.

use super::category::{ATOMS, Category};
use super::tree::CcgTree;
use crate::extract::marked::{ADJECTIVE_PHRASE, Case, ChildRole, MarkedId};

impl CcgTree<'_> {
    pub(super) fn natural(&self, id: MarkedId) -> Category {
        let (tree, classes) = (&self.tree, &self.tables.classes);
        if let Some(clause) = self.clauses.get(&id) {
            return Category::clause(clause.feature());
        }
        let node = &tree[id];
        let is_verbless = node.is_verbal() && !classes.verbs.matches(tree.head_leaf(id));
        let passes_up = |head: &MarkedId| {
            let is_clause = tree
                .head_path(*head)
                .any(|it| self.clauses.contains_key(&it));
            is_clause || tree.is_coordination(id) || is_verbless && tree[*head].word.is_none()
        };
        if let Some(head) = tree.child_with(id, ChildRole::Head).filter(passes_up) {
            self.natural(head)
        } else if node.label == ADJECTIVE_PHRASE {
            Category::predicate("adj")
        } else if node.is_verbal()
            && tree
                .find_child(id, |it| classes.subjects.matches(it))
                .is_none()
        {
            Category::predicate(self.verb_form(id))
        } else if node.is_verbal() && !is_verbless {
            Category::clause(self.verb_form(id))
        } else {
            self.atom(id)
        }
    }

    /// A label that is no category gets the one that the tables name, or else that of its head.
    fn atom(&self, id: MarkedId) -> Category {
        let node = &self.tree[id];
        let named = self
            .tables
            .atoms
            .iter()
            .find(|(_, labels)| labels.matches(node));
        let label = named.map_or(node.label.as_str(), |(label, _)| label);
        let is_unnamed =
            named.is_none() && !self.tables.atoms.is_empty() && !ATOMS.contains(&label);
        match self.tree.child_with(id, ChildRole::Head) {
            Some(head) if is_unnamed => self.natural(head),
            _ if label == ADJECTIVE_PHRASE => Category::predicate("adj"),
            _ => Category::atom(label, node.case.map(Case::name)),
        }
    }

    fn verb_form(&self, id: MarkedId) -> &'static str {
        let (tree, classes) = (&self.tree, &self.tables.classes);
        let has_marker = |it| {
            tree.find_child(it, |child| classes.infinitive_markers.matches(child))
                .is_some()
        };
        if classes.zu_infinitives.matches(tree.head_leaf(id)) || tree.head_path(id).any(has_marker)
        {
            "z"
        } else if !classes.participles.matches(tree.head_leaf(id)) {
            "b"
        } else if self.is_passive(id) {
            "pss"
        } else {
            "pt"
        }
    }

    fn is_passive(&self, id: MarkedId) -> bool {
        let tree = &self.tree;
        let whole = tree
            .upwards(id)
            .find(|&it| !matches!(tree[it].role, ChildRole::Head | ChildRole::Conjunct));
        let governor = whole.and_then(|it| tree[it].origin.or(tree[it].parent));
        governor.is_some_and(|it| self.tables.verbs.passive.has_word(tree.head_form(it)))
    }
}
