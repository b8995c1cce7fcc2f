//! One step of a derivation: a head takes an argument, a modifier or punctuation.

use super::auto::{CcgDerivation, CcgRule};
use super::category::{Category, Direction};
use super::slots::{ArgumentSlot, with_slots};
use super::tree::CcgTree;
use crate::extract::marked::{ChildRole, MarkedId};
use crate::extract::obstacle::Obstacle;

/// A derivation whose category is `base` with some slots still open.
pub(super) struct Partial {
    pub derivation: CcgDerivation,
    pub base: Category,
    pub slots: Vec<ArgumentSlot>,
}

impl Partial {
    pub(super) fn new(derivation: CcgDerivation, base: &Category) -> Partial {
        Partial {
            derivation,
            base: base.clone(),
            slots: Vec::new(),
        }
    }

    pub(super) fn category(&self) -> Category {
        with_slots(&self.base, &self.slots)
    }

    /// Applies a type-changing rule, which passes the gaps on.
    pub(super) fn changed_to(mut self, base: &Category) -> Partial {
        self.derivation
            .type_changes
            .push(format!("{} {base}", self.base));
        Partial {
            derivation: self.derivation.unary(&with_slots(base, &self.slots)),
            base: base.clone(),
            slots: self.slots,
        }
    }

    /// `conj X ⇒ X[conj]`
    pub(super) fn after_connective(self, connective: CcgDerivation) -> CcgDerivation {
        let result = format!("{}[conj]", self.category());
        self.derivation
            .join(Direction::Backward, connective, result)
    }

    /// The phrase as an argument whose gaps are part of what `head` asks for.
    pub(super) fn sealed(mut self, head: MarkedId) -> Partial {
        let category = self.category();
        // A relative pronoun is itself the filler.
        if self.slots.iter().any(|gap| gap.filler != head) {
            self.derivation.rules.insert(CcgRule::Inheritance);
        }
        Partial::new(self.derivation, &category)
    }

    pub(super) fn join(self, side: Direction, dependent: CcgDerivation) -> Partial {
        let category = self.category();
        Partial {
            derivation: self.derivation.join(side, dependent, category),
            ..self
        }
    }

    /// Fills a slot: by application if it is the outermost one, by composition if the argument
    /// has gaps, and by type-raising and composition if gaps of the head lie in between.
    pub(super) fn take(
        mut self,
        filler: MarkedId,
        side: Direction,
        argument: Partial,
    ) -> Result<Partial, Obstacle> {
        let fits = |slot: &ArgumentSlot| {
            (slot.filler, slot.slash, &slot.category) == (filler, side, &argument.base)
        };
        let at = self
            .slots
            .iter()
            .position(fits)
            .ok_or(Obstacle::Unreachable)?;
        self.slots.remove(at);
        let derivation = match (at == self.slots.len(), argument.slots.is_empty()) {
            (true, true) => argument.derivation,
            (true, false) => argument.derivation.using(CcgRule::GapComposition),
            (false, true) => {
                let result = with_slots(&self.base, &self.slots[..at]);
                let raised = result.taking(side.opposite(), &result.taking(side, &argument.base));
                argument.derivation.unary(&raised).using(CcgRule::Raising)
            }
            (false, false) => return Err(Obstacle::Unreachable),
        };
        self.slots.extend(argument.slots);
        Ok(self.join(side, derivation))
    }
}

impl CcgTree<'_> {
    pub(super) fn add_modifier(
        &self,
        head: Partial,
        id: MarkedId,
        side: Direction,
    ) -> Result<Partial, Obstacle> {
        let node = &self.tree[id];
        if node.role == ChildRole::Argument && node.origin.is_some() {
            return head.take(id, side, self.phrase(id, &self.natural(id))?);
        }
        let derivation = match self.punctuation(id) {
            Some(mark) => self.whole(id, &mark)?,
            None => self.modifier(id, &head.base.modifier(side.opposite()))?,
        };
        Ok(head.join(side, derivation))
    }

    /// Adds the children around a head that has no arguments of its own among them.
    pub(super) fn add_modifiers(
        &self,
        head: Partial,
        left: &[MarkedId],
        right: &[MarkedId],
    ) -> Result<Partial, Obstacle> {
        let left = left.iter().rev().map(|&id| (id, Direction::Backward));
        let mut outwards = left.chain(right.iter().map(|&id| (id, Direction::Forward)));
        outwards.try_fold(head, |head, (id, side)| self.add_modifier(head, id, side))
    }

    pub(super) fn punctuation(&self, id: MarkedId) -> Option<Category> {
        let node = &self.tree[id];
        let position = node
            .word
            .filter(|_| self.tables.classes.punctuation.matches(node))?;
        let name = match self.tree.words[position].as_str() {
            mark @ ("," | ";" | ":") => mark,
            "." | "!" | "?" => ".",
            _ => "pct",
        };
        Some(Category::atom(name, None))
    }
}
