//! Assigns categories from the root down, and builds the binary derivation on the way back up.

use super::Analysis;
use super::auto::{Derivation, Rule};
use super::category::{Category, Slash};
use super::clauses::Clause;
use super::dependents::Partial;
use super::natural::is_verbal;
use super::nouns::NOUN;
use super::slots::{Argument, Slot, with_slots};
use crate::extract::Failure;
use crate::extract::marked::{NOUN_PHRASE, NodeId, Role};

/// Each modifier of a modifier doubles the size of the category.
const MAX_ATOMS: usize = 64;

impl Analysis<'_> {
    pub(super) fn derive(&self) -> Result<Derivation, Failure> {
        self.whole(self.tree.root, &self.natural(self.tree.root))
    }

    /// A phrase that nothing may have left.
    pub(super) fn whole(&self, id: NodeId, category: &Category) -> Result<Derivation, Failure> {
        let phrase = self.phrase(id, category)?;
        phrase
            .slots
            .is_empty()
            .then_some(phrase.derivation)
            .ok_or(Failure::Island)
    }

    /// Derives `category` with the phrase's gaps as further arguments.
    pub(super) fn phrase(&self, id: NodeId, category: &Category) -> Result<Partial, Failure> {
        let node = &self.tree[id];
        if category.atoms() > MAX_ATOMS {
            Err(Failure::CategoryTooLarge)
        } else if let Some(position) = node.word {
            Ok(Partial::new(
                Derivation::leaf(category, &node.label, &self.tree.words[position]),
                category,
            ))
        } else if node.label == NOUN && category.is_atom(NOUN_PHRASE) {
            let noun = self.headed(id, &Category::atom(NOUN, None))?;
            let derivation = noun.derivation.unary(&with_slots(category, &noun.slots));
            Ok(Partial {
                derivation,
                base: category.clone(),
                slots: noun.slots,
            })
        } else if self.tree.is_coordination(id) {
            self.coordination(id, category)
        } else if self.clauses.get(&id) == Some(&Clause::Main) {
            self.main_clause(id, category)
        } else {
            self.headed(id, category)
        }
    }

    /// A phrase in the role of a modifier. Noun phrases and bare clauses keep their own category
    /// inside and change type, so that nouns and verbs need no modifier categories.
    pub(super) fn modifier(&self, id: NodeId, category: &Category) -> Result<Derivation, Failure> {
        let (node, natural) = (&self.tree[id], self.natural(id));
        let changes_type = match natural.target() {
            ("S", feature) => is_verbal(node) && feature != Some(Clause::Embedded.feature()),
            (name, case) => name == NOUN_PHRASE && (case.is_some() || self.tree.span(id).len() > 1),
        };
        if changes_type {
            Ok(self
                .whole(id, &natural)?
                .unary(category)
                .using(Rule::TypeChange))
        } else {
            self.whole(id, category)
        }
    }

    fn main_clause(&self, id: NodeId, category: &Category) -> Result<Partial, Failure> {
        let (children, verb_first) = (&self.tree[id].children, Category::clause("v1"));
        let head = self
            .tree
            .head_index(id)
            .filter(|_| *category == self.natural(id));
        let head = head.ok_or(Failure::Unreachable)?;
        let (topic, rest) = (
            children[head - 1],
            self.phrase(children[head], &verb_first)?,
        );
        let raised = category.taking(Slash::Forward, &rest.category());
        let fronted = match &rest.slots[..] {
            [] if self.tree[topic].role != Role::Argument => self.modifier(topic, &raised)?,
            [gap] if gap.filler == topic => self
                .whole(topic, &gap.category)?
                .unary(&raised)
                .using(Rule::Topicalisation),
            _ => return Err(Failure::Unreachable),
        };
        let clause = Partial::new(
            rest.derivation.join(Slash::Backward, fronted, category),
            category,
        );
        self.add_modifiers(clause, &children[..head - 1], &children[head + 1..])
    }

    fn headed(&self, id: NodeId, category: &Category) -> Result<Partial, Failure> {
        let (head, dependents) = self.outwards(id);
        let mut phrases = Vec::new();
        for &(child, _) in &dependents {
            let is_argument = matches!(self.tree[child].role, Role::Argument | Role::Anchor)
                && !self.is_marker(child);
            phrases.push(
                is_argument
                    .then(|| self.phrase(child, &self.natural(child)))
                    .transpose()?,
            );
        }
        let arguments = dependents
            .iter()
            .zip(&phrases)
            .filter_map(|(&(filler, slash), phrase)| {
                let Partial { base, slots, .. } = phrase.as_ref()?;
                Some(Argument {
                    slot: Slot {
                        filler,
                        slash,
                        category: base.clone(),
                    },
                    gaps: slots,
                })
            });
        let frame = self.frame(id, head, &arguments.collect::<Vec<_>>());

        let has_zu = category.target() == ("S", Some("z"));
        let marker = dependents
            .iter()
            .find(|(child, _)| has_zu && self.is_marker(*child));
        let base = marker.map_or(category.clone(), |_| category.with_target_feature("b"));
        let lexical = self.phrase(head, &with_slots(&base, &frame.slots))?;
        let slots = [frame.slots, lexical.slots].concat();
        let mut partial = Partial {
            derivation: lexical.derivation,
            base,
            slots,
        };
        for (dependent @ &(child, side), phrase) in dependents.iter().zip(phrases) {
            partial = match phrase {
                Some(phrase) if frame.inheriting.contains(&child) => {
                    let is_relative = phrase.slots.iter().all(|gap| gap.filler == head);
                    let whole = phrase.category();
                    let derivation = if is_relative {
                        phrase.derivation
                    } else {
                        phrase.derivation.using(Rule::Inheritance)
                    };
                    partial.take(child, side, Partial::new(derivation, &whole))?
                }
                Some(phrase) => partial.take(child, side, phrase)?,
                None if Some(dependent) == marker => {
                    let zu = Category::clause("z").taking(side.opposite(), &Category::clause("b"));
                    partial.base = category.clone();
                    partial.join(side, self.whole(child, &zu)?)
                }
                None => self.add_modifier(partial, child, side)?,
            };
        }
        Ok(partial)
    }

    fn is_marker(&self, id: NodeId) -> bool {
        self.tables
            .classes
            .infinitive_markers
            .matches(&self.tree[id])
    }

    /// The head, and the other children with their sides in the order in which they join it.
    /// A verb at the end of its phrase takes what is extraposed last.
    fn outwards(&self, id: NodeId) -> (NodeId, Vec<(NodeId, Slash)>) {
        let (children, head) = (
            &self.tree[id].children,
            self.tree.head_index(id).unwrap_or(0),
        );
        let left = children[..head]
            .iter()
            .rev()
            .map(|&it| (it, Slash::Backward));
        let right = children[head + 1..].iter().map(|&it| (it, Slash::Forward));
        let is_head_last = match self.clauses.get(&id) {
            Some(&clause) => clause == Clause::VerbLast,
            None => is_verbal(&self.tree[id]) && !self.tables.classes.finite.is_empty(),
        };
        let dependents = if is_head_last {
            left.chain(right).collect()
        } else {
            right.chain(left).collect()
        };
        (children[head], dependents)
    }
}
