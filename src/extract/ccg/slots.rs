//! The arguments that a head's category asks for, including those that stand elsewhere.

use super::category::{Category, Slash};
use super::tree::{Analysis, Clause};
use crate::extract::marked::{Case, NodeId};

/// An argument that is still to be found. A gap is a slot whose filler is outside the phrase.
#[derive(Clone, PartialEq)]
pub(super) struct Slot {
    pub filler: NodeId,
    pub slash: Slash,
    pub category: Category,
}

/// The last slot is the outermost argument, which is found first.
pub(super) fn with_slots(base: &Category, slots: &[Slot]) -> Category {
    slots.iter().fold(base.clone(), |category, slot| {
        category.taking(slot.slash, &slot.category)
    })
}

/// A child that is an argument, with the gaps in it.
pub(super) struct Argument {
    pub slot: Slot,
    pub gaps: Vec<Slot>,
}

/// The slots of a head's lexical category, and the arguments whose gaps it inherits.
#[derive(Default)]
pub(super) struct Frame {
    pub slots: Vec<Slot>,
    pub inheriting: Vec<NodeId>,
}

impl Analysis<'_> {
    /// The arguments come in the order in which they combine with the head.
    ///
    /// Composition passes an argument's gaps on if that argument is the head's outermost one and
    /// the fillers come later. Otherwise the head asks for the gapped argument and its fillers.
    pub(super) fn frame(&self, id: NodeId, head: NodeId, arguments: &[Argument]) -> Frame {
        let is_own = |argument: &&Argument| self.tree[argument.slot.filler].origin.is_none();
        let mut slots: Vec<Slot> = arguments
            .iter()
            .filter(is_own)
            .map(|it| it.slot.clone())
            .collect();
        for filler in self
            .fillers()
            .filter(|&it| self.owners(it).any(|owner| owner == id))
        {
            self.insert_gap(id, self.gap(id, filler), &mut slots);
        }
        let place = |filler| arguments.iter().position(|it| it.slot.filler == filler);
        let (mut is_blocked, mut inheriting) = (self.escaped(head).next().is_some(), Vec::new());
        for (at, Argument { slot, gaps }) in arguments
            .iter()
            .enumerate()
            .filter(|(_, it)| !it.gaps.is_empty())
        {
            let Some(own) = slots.iter().position(|it| it.filler == slot.filler) else {
                continue;
            };
            let comes_later =
                |gap: &Slot| gap.filler != head && place(gap.filler).is_none_or(|it| it > at);
            let is_outermost = slots[..own].iter().all(|it| place(it.filler).is_some());
            if !is_blocked && is_outermost && gaps.iter().all(comes_later) {
                is_blocked = true;
                continue;
            }
            slots[own].category = with_slots(&slot.category, gaps);
            inheriting.push(slot.filler);
            for gap in gaps.iter().filter(|gap| gap.filler != head) {
                match place(gap.filler) {
                    Some(filler) => {
                        let next = slots.iter().position(|it| place(it.filler) > Some(filler));
                        slots.insert(next.unwrap_or(slots.len()), arguments[filler].slot.clone());
                    }
                    None => slots.push(gap.clone()),
                }
            }
        }
        slots.reverse();
        // Other gaps can pass a fronted argument only if it is the innermost.
        let is_gap = |slot: &Slot| place(slot.filler).is_none();
        if let Some(topic) = slots.iter().position(|it| self.is_topic(it.filler, id))
            && slots[..topic].iter().any(is_gap)
        {
            slots[..=topic].rotate_right(1);
        }
        Frame { slots, inheriting }
    }

    fn is_topic(&self, filler: NodeId, clause: NodeId) -> bool {
        let main = self.tree[clause]
            .parent
            .filter(|it| self.clauses.get(it) == Some(&Clause::Main));
        main.is_some() && main == self.tree[filler].parent
    }

    fn fillers(&self) -> impl Iterator<Item = NodeId> {
        self.moved.iter().copied()
    }

    fn owners(&self, filler: NodeId) -> impl Iterator<Item = NodeId> {
        self.tree[filler]
            .origin
            .iter()
            .chain(&self.tree[filler].shared)
            .copied()
    }

    /// Whether a conjunct lacks an argument that stands inside another conjunct.
    pub(super) fn has_bound_gap(&self, conjunct: NodeId) -> bool {
        let coordination = self.tree[conjunct].parent.unwrap_or(conjunct);
        self.escaped(conjunct)
            .any(|filler| self.tree.dominates(coordination, filler))
    }

    /// The fillers of a phrase's gaps.
    fn escaped(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let is_inside = move |node| self.tree.dominates(id, node);
        self.fillers()
            .filter(move |&filler| !is_inside(filler) && self.owners(filler).any(is_inside))
    }

    /// A verb-first clause looks for all its arguments on the right, even for the fronted one.
    fn gap(&self, owner: NodeId, filler: NodeId) -> Slot {
        let follows = self.tree.span(filler).start > self.tree.span(owner).start;
        let is_forward = follows || self.clauses.get(&owner) == Some(&Clause::VerbFirst);
        Slot {
            filler,
            slash: if is_forward {
                Slash::Forward
            } else {
                Slash::Backward
            },
            category: self.natural(filler),
        }
    }

    /// Puts a gap where its filler stands in the unmarked order: nominative, dative, accusative,
    /// the rest. The slots are in the order in which they are filled.
    fn insert_gap(&self, owner: NodeId, gap: Slot, slots: &mut Vec<Slot>) {
        let rank = |slot: &Slot| match self.tree[slot.filler].case {
            _ if self
                .tables
                .classes
                .subjects
                .matches(&self.tree[slot.filler]) =>
            {
                0
            }
            Some(Case::Dat) => 1,
            Some(Case::Acc) => 2,
            _ if self.tree[slot.filler].is_verbal() => 4,
            _ => 3,
        };
        let is_verb_first = self.clauses.get(&owner) == Some(&Clause::VerbFirst);
        let comes_after = |slot: &Slot| match gap.slash {
            Slash::Forward => is_verb_first && rank(slot) > rank(&gap),
            Slash::Backward => slot.slash == Slash::Forward || rank(slot) < rank(&gap),
        };
        slots.insert(
            slots.iter().position(comes_after).unwrap_or(slots.len()),
            gap,
        );
    }
}
