//! Assigns categories from the root down, and builds the binary derivation on the way back up.

use super::auto::{CcgDerivation, CcgRule};
use super::category::{Category, Direction, MAX_ATOMS};
use super::dependents::Partial;
use super::nouns::NOUN;
use super::slots::{Argument, ArgumentSlot, with_slots};
use super::tree::{CcgTree, ClauseKind};
use crate::extract::marked::{ChildRole, MarkedId, NOUN_PHRASE};
use crate::extract::obstacle::Obstacle;

impl CcgTree<'_> {
    pub(super) fn derive(&self) -> Result<CcgDerivation, Obstacle> {
        self.whole(self.tree.root, &self.natural(self.tree.root))
    }

    /// A phrase that nothing may have left.
    pub(super) fn whole(
        &self,
        id: MarkedId,
        category: &Category,
    ) -> Result<CcgDerivation, Obstacle> {
        let phrase = self.phrase(id, category)?;
        phrase
            .slots
            .is_empty()
            .then_some(phrase.derivation)
            .ok_or(Obstacle::Island)
    }

    /// Derives `category` with the phrase's gaps as further arguments.
    pub(super) fn phrase(&self, id: MarkedId, category: &Category) -> Result<Partial, Obstacle> {
        let node = &self.tree[id];
        if category.atoms() > MAX_ATOMS {
            Err(Obstacle::CategoryTooLarge)
        } else if let Some(position) = node.word {
            Ok(Partial::new(
                CcgDerivation::leaf(category, &node.label, &self.tree.words[position]),
                category,
            ))
        } else if node.label == NOUN
            && category.is_atom(NOUN_PHRASE)
            && self.escaped(id).next().is_none()
        {
            Ok(self
                .headed(id, &Category::atom(NOUN, None))?
                .changed_to(category))
        } else if self.is_cluster(id) {
            self.cluster(id, category)
        } else if self.tree.is_coordination(id) {
            self.coordination(id, category)
        } else if self.clauses.get(&id) == Some(&ClauseKind::Main) {
            self.main_clause(id, category)
        } else {
            self.headed(id, category)
        }
    }

    fn main_clause(&self, id: MarkedId, category: &Category) -> Result<Partial, Obstacle> {
        let (children, verb_first) = (&self.tree[id].children, Category::clause("v1"));
        let head = self
            .tree
            .head_index(id)
            .filter(|_| *category == self.natural(id));
        let head = head.ok_or(Obstacle::MisplacedClause)?;
        let (topic, rest) = (
            children[head - 1],
            self.phrase(children[head], &verb_first)?,
        );
        let (own, passed) = rest
            .slots
            .split_at(usize::from(self.is_argument(topic)).min(rest.slots.len()));
        let raised = category.taking(Direction::Forward, &with_slots(&verb_first, own));
        let fronted = match own {
            [] if !self.is_argument(topic) => self.modifier(topic, &raised)?,
            [gap] if gap.filler == topic => self
                .whole(topic, &gap.category)?
                .unary(&raised)
                .using(CcgRule::Topicalisation),
            _ => return Err(Obstacle::Unreachable),
        };
        let (base, slots) = (category.clone(), passed.to_vec());
        let clause = Partial {
            derivation: rest.derivation,
            base,
            slots,
        }
        .join(Direction::Backward, fronted);
        self.add_modifiers(clause, &children[..head - 1], &children[head + 1..])
    }

    fn headed(&self, id: MarkedId, category: &Category) -> Result<Partial, Obstacle> {
        let (head, dependents) = self.outwards(id);
        let (mut phrases, mut arguments) = (Vec::new(), Vec::new());
        for &(child, side) in &dependents {
            let phrase = self
                .is_argument(child)
                .then(|| self.phrase(child, &self.natural(child)))
                .transpose()?;
            arguments.extend(phrase.as_ref().map(|phrase| Argument {
                slot: ArgumentSlot {
                    filler: child,
                    slash: side,
                    category: phrase.base.clone(),
                },
                gaps: phrase.slots.clone(),
            }));
            let clustered = self.cluster_slots(child, side).into_iter().flatten();
            arguments.extend(clustered.map(|slot| Argument {
                slot,
                gaps: Vec::new(),
            }));
            phrases.push(phrase);
        }
        let frame = self.frame(id, head, &arguments);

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
            partial = match (phrase, self.cluster_slots(child, side)) {
                (Some(phrase), _) if frame.inheriting.contains(&child) => {
                    partial.take(child, side, phrase.sealed(head))?
                }
                (Some(phrase), _) => partial.take(child, side, phrase)?,
                (None, Some(filled)) => self.take_clusters(partial, child, side, filled)?,
                _ if Some(dependent) == marker => {
                    let zu = Category::clause("z").taking(side.opposite(), &Category::clause("b"));
                    partial.base = category.clone();
                    partial.join(side, self.whole(child, &zu)?)
                }
                _ => self.add_modifier(partial, child, side)?,
            };
        }
        Ok(partial)
    }

    pub(super) fn is_argument(&self, id: MarkedId) -> bool {
        matches!(self.tree[id].role, ChildRole::Argument | ChildRole::Anchor) && !self.is_marker(id)
    }

    fn is_marker(&self, id: MarkedId) -> bool {
        self.tables
            .classes
            .infinitive_markers
            .matches(&self.tree[id])
    }

    /// The head, and the other children with their sides in the order in which they join it.
    /// A verb at the end of its phrase takes what is extraposed last.
    fn outwards(&self, id: MarkedId) -> (MarkedId, Vec<(MarkedId, Direction)>) {
        let (children, head) = (
            &self.tree[id].children,
            self.tree.head_index(id).unwrap_or(0),
        );
        let left = children[..head]
            .iter()
            .rev()
            .map(|&it| (it, Direction::Backward));
        let right = children[head + 1..]
            .iter()
            .map(|&it| (it, Direction::Forward));
        let is_head_last = match self.clauses.get(&id) {
            Some(&clause) => clause == ClauseKind::VerbLast,
            None => self.tree[id].is_verbal() && !self.tables.classes.finite.is_empty(),
        };
        let dependents = if is_head_last {
            left.chain(right).collect()
        } else {
            right.chain(left).collect()
        };
        (children[head], dependents)
    }
}
