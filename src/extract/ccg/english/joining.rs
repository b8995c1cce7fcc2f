//! What joins an English head without being its argument: fillers, modifiers, punctuation and
//! conjuncts.

use super::derive::outwards;
use super::natural::noun_phrase;
use super::tree::PennTree;
use crate::extract::ccg::auto::{CcgDerivation, CcgRule};
use crate::extract::ccg::category::{Category, Direction};
use crate::extract::ccg::dependents::Partial;
use crate::extract::ccg::slots::ArgumentSlot;
use crate::extract::marked::{ChildRole, MarkedId, NOUN_PHRASE};
use crate::extract::obstacle::Obstacle;

impl PennTree<'_> {
    pub(super) fn add(
        &self,
        head: Partial,
        id: MarkedId,
        side: Direction,
    ) -> Result<Partial, Obstacle> {
        if self.tree[id].empty.is_some() {
            Ok(head)
        } else if self.is_filler(id) {
            self.bind(head, id, side)
        } else if let Some(mark) = self.punctuation(id) {
            Ok(head.join(side, self.whole(id, &mark)?))
        } else {
            self.modify(head, id, side)
        }
    }

    fn add_all(
        &self,
        mut head: Partial,
        left: &[MarkedId],
        right: &[MarkedId],
    ) -> Result<Partial, Obstacle> {
        for (id, side) in outwards(left, right) {
            head = self.add(head, id, side)?;
        }
        Ok(head)
    }

    fn whole(&self, id: MarkedId, category: &Category) -> Result<CcgDerivation, Obstacle> {
        let phrase = self.phrase(id, category)?;
        phrase
            .slots
            .is_empty()
            .then_some(phrase.derivation)
            .ok_or(Obstacle::Island)
    }

    /// CCGbank's categories, with brackets for quotation marks, which it leaves out.
    fn punctuation(&self, id: MarkedId) -> Option<Category> {
        let node = &self.tree[id];
        let position = node
            .word
            .filter(|_| self.tables.classes.punctuation.matches(node))?;
        let name = match (node.label.as_str(), self.tree.words[position].as_str()) {
            (_, ";") => ";",
            (tag @ ("," | "."), _) => tag,
            ("``" | "-LRB-" | "-LSB-", _) => "LRB",
            ("''" | "-RRB-" | "-RSB-", _) => "RRB",
            _ => ":",
        };
        Some(Category::atom(name, None))
    }

    /// A filler on the gap's side is an argument like any. A fronted one is type-raised.
    fn bind(&self, mut head: Partial, id: MarkedId, side: Direction) -> Result<Partial, Obstacle> {
        let gap = head
            .slots
            .pop()
            .filter(|gap| gap.filler == id)
            .ok_or(Obstacle::Unreachable)?;
        let (filler, rest) = (self.whole(id, &gap.category)?, head.category());
        if gap.slash == side {
            return Ok(head.join(side, filler));
        } else if side == Direction::Forward || rest.target().0 != "S" {
            return Err(Obstacle::Unreachable);
        }
        let raised = rest.taking(gap.slash, &rest.taking(gap.slash, &gap.category));
        Ok(head.join(side, filler.unary(&raised).using(CcgRule::Topicalisation)))
    }

    fn modify(
        &self,
        mut head: Partial,
        id: MarkedId,
        side: Direction,
    ) -> Result<Partial, Obstacle> {
        let modified = modified(&head);
        let modifier = self.phrase(id, &modified.taking(side.opposite(), &modified))?;
        if !modifier.slots.is_empty() {
            // In *a picture of* the head is raised over the modifier, and composes with it.
            if head.category() != modified {
                return Err(Obstacle::Island);
            }
            let raised = modified.taking(side, &modifier.base);
            head.derivation = head.derivation.unary(&raised).using(CcgRule::Raising);
            head.slots.extend(modifier.slots);
        }
        Ok(head.join(side, modifier.derivation))
    }

    pub(super) fn coordination(
        &self,
        id: MarkedId,
        category: &Category,
    ) -> Result<Partial, Obstacle> {
        let (children, first) = (
            &self.tree[id].children,
            self.tree.head_index(id).unwrap_or(0),
        );
        // Where a category is imposed from above, unlike phrases can take it alike.
        let is_imposed = *category != self.natural(children[first]);
        let (mut joined, mut start) = (self.phrase(children[first], category)?, first + 1);
        for (at, &child) in children.iter().enumerate().skip(start) {
            if self.tree[child].role == ChildRole::Conjunct {
                let own = self.natural(child);
                let lacks_verb = self.tree[id].is_verbal() && own.target().0 != "S";
                let own = if is_imposed && !lacks_verb {
                    category.clone()
                } else {
                    own
                };
                joined = self.add_conjunct(joined, &children[start..at], child, &own)?;
                start = at + 1;
            }
        }
        self.add_all(joined, &children[..first], &children[start..])
    }

    fn add_conjunct(
        &self,
        joined: Partial,
        between: &[MarkedId],
        conjunct: MarkedId,
        category: &Category,
    ) -> Result<Partial, Obstacle> {
        let word = between
            .iter()
            .position(|&it| self.tree[it].role == ChildRole::Coordinator);
        let Some(at) = word.or_else(|| {
            between
                .iter()
                .position(|&it| self.punctuation(it).is_some())
        }) else {
            return self.modify(
                self.add_all(joined, &[], between)?,
                conjunct,
                Direction::Forward,
            );
        };
        let joined = self.add_all(joined, &[], &between[..at])?;
        let next = self.add_all(self.phrase(conjunct, category)?, &between[at + 1..], &[])?;
        let tail = if *category == joined.base {
            if !self.are_same_gaps(&joined.slots, &next.slots) {
                return Err(Obstacle::Island);
            }
            let connective = self
                .punctuation(between[at])
                .unwrap_or(Category::atom("conj", None));
            next.after_connective(self.whole(between[at], &connective)?)
        } else if next.slots.is_empty() {
            let modified = modified(&joined);
            let modifier = modified.taking(Direction::Backward, &modified);
            let connective =
                self.whole(between[at], &modifier.taking(Direction::Forward, category))?;
            connective
                .join(Direction::Forward, next.derivation, modifier)
                .using(CcgRule::UnlikeConjunct)
        } else {
            return Err(Obstacle::Island);
        };
        Ok(joined.join(Direction::Forward, tail.using(CcgRule::Coordination)))
    }

    /// Each conjunct may have a null pronoun of its own.
    fn are_same_gaps(&self, ones: &[ArgumentSlot], others: &[ArgumentSlot]) -> bool {
        let is_same = |(one, other): (&ArgumentSlot, &ArgumentSlot)| {
            let are_empty =
                self.tree[one.filler].empty.is_some() && self.tree[other.filler].empty.is_some();
            (one.filler == other.filler || are_empty)
                && (one.slash, &one.category) == (other.slash, &other.category)
        };
        ones.len() == others.len() && ones.iter().zip(others).all(is_same)
    }
}

/// What a modifier of this head looks for. With a verb that is a verb phrase while the subject is
/// missing, and else a clause; the modifier reaches it by composition.
fn modified(head: &Partial) -> Category {
    let ("S", Some(feature)) = head.base.target() else {
        return head.base.without_features();
    };
    let clause = Category::atom("S", Some(feature).filter(|&it| it == "adj"));
    match head.category().innermost_argument() {
        Some((Direction::Backward, subject)) if subject.is_atom(NOUN_PHRASE) => {
            clause.taking(Direction::Backward, &noun_phrase())
        }
        _ => clause,
    }
}
