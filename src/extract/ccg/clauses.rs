//! Tells the kinds of clause apart, and splits off complementisers and fronted phrases.

use super::tree::{CcgTree, ClauseKind};
use crate::extract::marked::{CLAUSE, ChildRole, MarkedId, MarkedNode};

impl CcgTree<'_> {
    /// Phrases above this one must have had their turn.
    pub(super) fn classify_clause(&mut self, id: MarkedId) {
        let (tree, classes) = (&self.tree, &self.tables.classes);
        let is_open =
            tree[id].is_verbal() && !tree.is_coordination(id) && !self.clauses.contains_key(&id);
        let Some(head) = tree.head_index(id).filter(|_| is_open) else {
            return;
        };
        let child = |at: usize| &tree[tree[id].children[at]];
        let counts = |&at: &usize| {
            !classes.punctuation.matches(child(at)) && !classes.junctors.matches(child(at))
        };
        let before: Vec<usize> = (0..head).filter(counts).collect();
        let is_last = !(head + 1..tree[id].children.len()).any(|at| counts(&at));
        let arguments: Vec<usize> = before
            .iter()
            .copied()
            .filter(|&at| child(at).role == ChildRole::Argument)
            .collect();
        let is_dependent = tree.upwards(id).any(|it| {
            it != tree.root && matches!(tree[it].role, ChildRole::Argument | ChildRole::Modifier)
        });
        let is_finite = tree[id].label == CLAUSE && classes.finite.matches(tree.head_leaf(id));

        let complementiser = before
            .iter()
            .find(|&&at| classes.complementisers.matches(child(at)));
        let relative = before.first().filter(|&&at| {
            let is_verb_last = is_dependent && (is_last || before.len() > 1);
            is_finite && self.opens_clause(tree[id].children[at], is_verb_last)
        });
        if let Some(&at) = complementiser.or(relative) {
            let inner = self.split(id, at, ChildRole::Argument);
            let introducer = self.tree[id].children[at];
            self.tree[introducer].role = ChildRole::Head;
            self.clauses.insert(id, ClauseKind::Embedded);
            if is_finite {
                self.set_order(inner, ClauseKind::VerbLast);
            }
        } else if is_finite {
            match arguments.first().or(before.last()) {
                // With nothing lifted to their left, conjoined clauses each have their own order.
                None if child(head).is_verbal() => {}
                None => self.set_order(id, ClauseKind::VerbFirst),
                Some(_) if arguments.len() > 1 || is_last && before.len() > 1 => {
                    self.set_order(id, ClauseKind::VerbLast);
                }
                Some(&topic) => {
                    let inner = self.split(id, topic, ChildRole::Head);
                    self.clauses.insert(id, ClauseKind::Main);
                    self.set_order(inner, ClauseKind::VerbFirst);
                }
            }
        }
    }

    /// Whether a phrase has a relative word of its own, or in a verb-last clause a question word.
    fn opens_clause(&self, id: MarkedId, is_verb_last: bool) -> bool {
        let (node, classes) = (&self.tree[id], &self.tables.classes);
        let mut parts = node.children.iter().filter(|_| node.label != CLAUSE);
        classes.relatives.matches(node)
            || is_verb_last && classes.interrogatives.matches(node)
            || parts.any(|&child| self.opens_clause(child, is_verb_last))
    }

    /// Groups the children after `at`, but for closing punctuation. The arguments that stay
    /// outside have been moved out of the group.
    fn split(&mut self, id: MarkedId, at: usize, role: ChildRole) -> MarkedId {
        let (tree, punctuation) = (&mut self.tree, &self.tables.classes.punctuation);
        let is_kept = |&child: &MarkedId| {
            tree[child].role == ChildRole::Head || !punctuation.matches(&tree[child])
        };
        let last = tree[id].children.iter().rposition(is_kept).unwrap_or(at);
        let inner = tree.group(id, at + 1..last + 1, MarkedNode::new(&tree[id].label, role));
        for outside in 0..=at {
            let child = tree[id].children[outside];
            if tree[child].role == ChildRole::Argument {
                tree[child].origin.get_or_insert(id);
            }
        }
        self.redirect_gaps(id, inner);
        inner
    }

    /// Conjoined clauses below the head have the same order.
    fn set_order(&mut self, id: MarkedId, order: ClauseKind) {
        self.clauses.insert(id, order);
        for part in self.tree.conjuncts(id) {
            if self.tree[part].is_verbal() {
                self.set_order(part, order);
            }
        }
    }
}
