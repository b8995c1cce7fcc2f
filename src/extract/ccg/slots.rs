//! The arguments that a head's category asks for, including those that stand elsewhere.

use super::category::{Category, Direction};
use super::tree::{CcgTree, ClauseKind};
use crate::extract::marked::{Case, MarkedId};

/// An argument that is still to be found. A gap is a slot whose filler is outside the phrase.
#[derive(Clone, PartialEq)]
pub(super) struct ArgumentSlot {
    pub filler: MarkedId,
    pub slash: Direction,
    pub category: Category,
}

/// The last slot is the outermost argument, which is found first.
pub(super) fn with_slots(base: &Category, slots: &[ArgumentSlot]) -> Category {
    slots.iter().fold(base.clone(), |category, slot| {
        category.taking(slot.slash, &slot.category)
    })
}

/// A child that is an argument, with the gaps in it.
pub(super) struct Argument {
    pub slot: ArgumentSlot,
    pub gaps: Vec<ArgumentSlot>,
}

/// The slots of a head's lexical category, and the arguments whose gaps it inherits.
#[derive(Default)]
pub(super) struct Frame {
    pub slots: Vec<ArgumentSlot>,
    pub inheriting: Vec<MarkedId>,
}

impl CcgTree<'_> {
    /// The arguments come in the order in which they combine with the head.
    ///
    /// Composition passes an argument's gaps on if that argument is the head's outermost one and
    /// the fillers come later. Otherwise the head asks for the gapped argument and its fillers.
    pub(super) fn frame(&self, id: MarkedId, head: MarkedId, arguments: &[Argument]) -> Frame {
        let mut slots = self.own_slots(id, arguments);
        let mut inheriting = Vec::new();
        let mut can_compose = self.escaped(head).next().is_none();
        for (at, Argument { slot, gaps }) in arguments.iter().enumerate() {
            if gaps.is_empty() {
                continue;
            }
            let Some(own) = slots.iter().position(|it| it.filler == slot.filler) else {
                continue;
            };
            let is_outermost = !has_gap(&slots[..own], arguments);
            if can_compose && is_outermost && gaps_are_filled_later(arguments, at, head) {
                can_compose = false;
                continue;
            }
            slots[own].category = with_slots(&slot.category, gaps);
            inheriting.push(slot.filler);
            for gap in gaps.iter().filter(|gap| gap.filler != head) {
                inherit(gap, arguments, &mut slots);
            }
        }
        slots.reverse();
        // Other gaps can pass a fronted argument only if it is the innermost.
        if let Some(topic) = slots.iter().position(|it| self.is_topic(it.filler, id))
            && has_gap(&slots[..topic], arguments)
        {
            slots[..=topic].rotate_right(1);
        }
        Frame { slots, inheriting }
    }

    /// The slots of the phrase's own arguments, wherever they stand, in the order of filling.
    fn own_slots(&self, id: MarkedId, arguments: &[Argument]) -> Vec<ArgumentSlot> {
        let mut slots = Vec::new();
        for Argument { slot, .. } in arguments {
            if self.tree[slot.filler].origin.is_none() {
                slots.push(slot.clone());
            }
        }
        for filler in self.fillers() {
            if self.owners(filler).any(|owner| owner == id) {
                self.insert_gap(id, self.gap(id, filler), &mut slots);
            }
        }
        slots
    }

    fn is_topic(&self, filler: MarkedId, clause: MarkedId) -> bool {
        let main = self.tree[clause]
            .parent
            .filter(|it| self.clauses.get(it) == Some(&ClauseKind::Main));
        main.is_some() && main == self.tree[filler].parent
    }

    fn fillers(&self) -> impl Iterator<Item = MarkedId> {
        self.moved.iter().copied()
    }

    fn owners(&self, filler: MarkedId) -> impl Iterator<Item = MarkedId> {
        self.tree[filler]
            .origin
            .iter()
            .chain(&self.tree[filler].shared)
            .copied()
    }

    /// Whether a conjunct lacks an argument that stands inside another conjunct.
    pub(super) fn has_bound_gap(&self, conjunct: MarkedId) -> bool {
        let coordination = self.tree[conjunct].parent.unwrap_or(conjunct);
        self.escaped(conjunct)
            .any(|filler| self.tree.dominates(coordination, filler))
    }

    /// The fillers of a phrase's gaps.
    pub(super) fn escaped(&self, id: MarkedId) -> impl Iterator<Item = MarkedId> {
        let is_inside = move |node| self.tree.dominates(id, node);
        self.fillers()
            .filter(move |&filler| !is_inside(filler) && self.owners(filler).any(is_inside))
    }

    /// A verb-first clause looks for all its arguments on the right, even for the fronted one.
    fn gap(&self, owner: MarkedId, filler: MarkedId) -> ArgumentSlot {
        let follows = self.tree.span(filler).start > self.tree.span(owner).start;
        let is_forward = follows || self.clauses.get(&owner) == Some(&ClauseKind::VerbFirst);
        ArgumentSlot {
            filler,
            slash: if is_forward {
                Direction::Forward
            } else {
                Direction::Backward
            },
            category: self.natural(filler),
        }
    }

    /// Puts a gap where its filler stands in the unmarked order. The slots are in the order in
    /// which they are filled.
    fn insert_gap(&self, owner: MarkedId, gap: ArgumentSlot, slots: &mut Vec<ArgumentSlot>) {
        let is_verb_first = self.clauses.get(&owner) == Some(&ClauseKind::VerbFirst);
        let rank = self.rank(&gap);
        let next = slots.iter().position(|slot| match gap.slash {
            Direction::Forward => is_verb_first && self.rank(slot) > rank,
            Direction::Backward => slot.slash == Direction::Forward || self.rank(slot) < rank,
        });
        slots.insert(next.unwrap_or(slots.len()), gap);
    }

    /// The unmarked order: subject, dative, accusative, the rest, and last what has a verb.
    fn rank(&self, slot: &ArgumentSlot) -> u8 {
        let filler = &self.tree[slot.filler];
        match filler.case {
            _ if self.tables.classes.subjects.matches(filler) => 0,
            Some(Case::Dat) => 1,
            Some(Case::Acc) => 2,
            _ if filler.is_verbal() => 4,
            _ => 3,
        }
    }
}

/// Which of the arguments fills the slot. None does if it is a gap.
fn place(slot: &ArgumentSlot, arguments: &[Argument]) -> Option<usize> {
    arguments
        .iter()
        .position(|it| it.slot.filler == slot.filler)
}

fn has_gap(slots: &[ArgumentSlot], arguments: &[Argument]) -> bool {
    slots.iter().any(|slot| place(slot, arguments).is_none())
}

/// Whether each gap in the argument at `at` is filled by a later argument or outside the phrase.
fn gaps_are_filled_later(arguments: &[Argument], at: usize, head: MarkedId) -> bool {
    let mut gaps = arguments[at].gaps.iter();
    gaps.all(|gap| gap.filler != head && place(gap, arguments).is_none_or(|it| it > at))
}

/// Gives the head a slot for a gap in one of its arguments.
fn inherit(gap: &ArgumentSlot, arguments: &[Argument], slots: &mut Vec<ArgumentSlot>) {
    let Some(filler) = place(gap, arguments) else {
        slots.push(gap.clone());
        return;
    };
    let next = slots
        .iter()
        .position(|it| place(it, arguments) > Some(filler));
    slots.insert(next.unwrap_or(slots.len()), arguments[filler].slot.clone());
}
