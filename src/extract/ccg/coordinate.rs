//! Coordination: `conj X` gives `X[conj]`, and `X X[conj]` gives `X`.

use super::auto::CcgRule;
use super::category::{Category, Direction};
use super::dependents::Partial;
use super::tree::CcgTree;
use crate::extract::marked::{ChildRole, MarkedId};
use crate::extract::obstacle::Obstacle;

impl CcgTree<'_> {
    pub(super) fn coordination(
        &self,
        id: MarkedId,
        category: &Category,
    ) -> Result<Partial, Obstacle> {
        let (children, first) = (
            &self.tree[id].children,
            self.tree.head_index(id).unwrap_or(0),
        );
        let mut joined = self.phrase(children[first], category)?;
        let mut rest = &children[first + 1..];
        while let Some(at) = rest
            .iter()
            .position(|&it| self.tree[it].role == ChildRole::Conjunct)
        {
            joined = self.add_conjunct(joined, children[first], &rest[..at], rest[at])?;
            rest = &rest[at + 1..];
        }
        self.add_modifiers(joined, &children[..first], rest)
    }

    fn add_conjunct(
        &self,
        joined: Partial,
        first: MarkedId,
        between: &[MarkedId],
        conjunct: MarkedId,
    ) -> Result<Partial, Obstacle> {
        let is_separator = |&id: &MarkedId| self.tables.classes.separators.matches(&self.tree[id]);
        let word = between
            .iter()
            .position(|&it| self.tree[it].role == ChildRole::Coordinator);
        let Some(at) = word.or_else(|| between.iter().position(is_separator)) else {
            let joined = self.add_modifiers(joined, &[], between)?;
            return self.add_modifier(joined, conjunct, Direction::Forward);
        };
        let joined = self.add_modifiers(joined, &[], &between[..at])?;
        let (own, shared) = (self.natural(conjunct), self.natural(first));
        // Where a category is imposed from above, unlike phrases can take it alike.
        let is_alike = own == shared || joined.base != shared && own.target().0 != "S";
        let is_bound = self.has_bound_gap(conjunct);
        let is_alike = is_alike && !is_bound;
        let next = self.phrase(conjunct, if is_alike { &joined.base } else { &own })?;
        let next = self.add_modifiers(next, &between[at + 1..], &[])?;
        let tail = if is_alike {
            if next.slots != joined.slots {
                return Err(Obstacle::Island);
            }
            let connective = self
                .punctuation(between[at])
                .unwrap_or(Category::atom("conj", None));
            next.after_connective(self.whole(between[at], &connective)?)
        } else {
            // The conjunction turns an unlike conjunct, or one that lacks only the subject
            // inside another, into a modifier of the others.
            if next.slots.len() != usize::from(is_bound) {
                return Err(Obstacle::Island);
            }
            let modifier = joined.base.modifier(Direction::Backward);
            let connective = self.whole(
                between[at],
                &modifier.taking(Direction::Forward, &next.category()),
            )?;
            connective
                .join(Direction::Forward, next.derivation, modifier)
                .using(CcgRule::UnlikeConjunct)
        };
        Ok(joined.join(Direction::Forward, tail.using(CcgRule::Coordination)))
    }
}
