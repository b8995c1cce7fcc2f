//! Assigns categories from the root down. Gaps travel up as further arguments.

use super::natural::noun_phrase;
use super::tree::{CLAUSES, PennTree, SUBORDINATE};
use crate::extract::ccg::auto::{CcgDerivation, CcgRule};
use crate::extract::ccg::category::{Category, Direction, MAX_ATOMS};
use crate::extract::ccg::dependents::Partial;
use crate::extract::ccg::nouns::NOUN;
use crate::extract::ccg::slots::{ArgumentSlot, with_slots};
use crate::extract::marked::{CLAUSE, ChildRole, EmptyKind, MarkedId, NOUN_PHRASE, VERB_PHRASE};
use crate::extract::obstacle::Obstacle;

impl PennTree<'_> {
    pub(super) fn sentence(&self) -> Result<CcgDerivation, Obstacle> {
        let sentence = self.closed(self.tree.root, Obstacle::Unreachable)?;
        Ok(sentence.derivation)
    }

    /// Derives `category` with the phrase's gaps as further arguments.
    pub(super) fn phrase(&self, id: MarkedId, category: &Category) -> Result<Partial, Obstacle> {
        let node = &self.tree[id];
        if category.atoms() > MAX_ATOMS {
            Err(Obstacle::CategoryTooLarge)
        } else if let Some(position) = node.word {
            let leaf = CcgDerivation::leaf(category, &node.label, &self.tree.words[position]);
            Ok(Partial::new(leaf, category))
        } else if node.label == NOUN && category.is_atom(NOUN_PHRASE) {
            Ok(self
                .headed(id, &Category::atom(NOUN, None))?
                .changed_to(category))
        } else if self.changes_type(id, category) {
            let mut clause = self.closed(id, Obstacle::Island)?.changed_to(category);
            clause.derivation.rules.insert(CcgRule::TypeChange);
            Ok(clause)
        } else if self.tree.is_coordination(id) {
            self.coordination(id, category)
        } else {
            self.headed(id, category)
        }
    }

    /// A clause without a word to introduce it keeps its own category inside, even where it serves
    /// as a modifier or a noun phrase. So does an adjective phrase after a noun.
    fn changes_type(&self, id: MarkedId, category: &Category) -> bool {
        if !category.is_plain_modifier()
            && !category.is_atom(NOUN_PHRASE)
            && !category.is_atom(NOUN)
        {
            return false;
        }
        let keeps_own = match self.label(id) {
            SUBORDINATE => self.has_null_pronoun(id),
            "ADJP" => *category == noun_phrase().taking(Direction::Backward, &noun_phrase()),
            label => label == VERB_PHRASE || CLAUSES.contains(&label),
        };
        let is_bare = self.label(id) == SUBORDINATE
            && self.head(id).is_some_and(|it| self.label(it) == CLAUSE);
        (keeps_own || is_bare) && self.natural(id).target().0 == "S"
    }

    /// A phrase in its own category, which includes the gaps of null relative pronouns.
    pub(super) fn own(&self, id: MarkedId) -> Result<Partial, Obstacle> {
        let phrase = self.phrase(id, &self.natural(id))?;
        seal(phrase, |filler| {
            self.tree[filler].empty_kind() == Some(EmptyKind::Null)
                && self.tree.dominates(id, filler)
        })
    }

    /// The same for a phrase that no gap may leave. A gap without a filler, as in a parenthetical
    /// *she said*, stays in the category.
    fn closed(&self, id: MarkedId, obstacle: Obstacle) -> Result<Partial, Obstacle> {
        let phrase = seal(self.own(id)?, |filler| self.filler(filler) == Some(filler))?;
        Some(phrase)
            .filter(|it| it.slots.is_empty())
            .ok_or(obstacle)
    }

    fn headed(&self, id: MarkedId, category: &Category) -> Result<Partial, Obstacle> {
        let (children, at) = (
            &self.tree[id].children,
            self.tree.head_index(id).unwrap_or(0),
        );
        let dependents = outwards(&children[..at], &children[at + 1..]);
        let (mut slots, mut arguments) = (Vec::new(), Vec::new());
        for &(child, side) in &dependents {
            arguments.push(self.argument(child, side, children[at], &mut slots)?);
        }
        slots.reverse();
        let lexical = self.phrase(children[at], &with_slots(category, &slots))?;
        slots.extend(lexical.slots);
        let mut partial = Partial {
            derivation: lexical.derivation,
            base: category.clone(),
            slots,
        };
        for ((child, side), argument) in dependents.into_iter().zip(arguments) {
            partial = match argument {
                Some(argument) => partial.take(child, side, argument)?,
                None => self.add(partial, child, side)?,
            };
        }
        Ok(partial)
    }

    /// Derives a child if it is an argument with words, and adds the slots that it gives the head.
    fn argument(
        &self,
        id: MarkedId,
        slash: Direction,
        head: MarkedId,
        slots: &mut Vec<ArgumentSlot>,
    ) -> Result<Option<Partial>, Obstacle> {
        let node = &self.tree[id];
        if let Some(filler) = self.filler(id) {
            slots.push(ArgumentSlot {
                filler,
                slash,
                category: self.natural(id),
            });
        }
        if node.role != ChildRole::Argument || node.empty.is_some() || self.is_filler(id) {
            return Ok(None);
        }
        let is_gerund = node.has_function("NOM") && self.tables.classes.subjects.matches(node);
        let phrase = if is_gerund {
            self.phrase(id, &noun_phrase())?
        } else {
            self.own(id)?
        };
        let phrase = seal(phrase, |filler| filler == head)?;
        // In *who you think left*, the verb takes a verb phrase, and its subject as an object.
        let subject = phrase
            .slots
            .first()
            .filter(|gap| gap.slash == Direction::Backward)
            .cloned();
        let phrase = seal(phrase, |filler| {
            subject.as_ref().is_some_and(|gap| gap.filler == filler)
        })?;
        slots.push(ArgumentSlot {
            filler: id,
            slash,
            category: phrase.base.clone(),
        });
        slots.extend(subject.map(|gap| ArgumentSlot { slash, ..gap }));
        Ok(Some(phrase))
    }
}

/// The children around a head in the order in which they join it: first those on its right.
pub(super) fn outwards(left: &[MarkedId], right: &[MarkedId]) -> Vec<(MarkedId, Direction)> {
    let right = right.iter().map(|&id| (id, Direction::Forward));
    right
        .chain(left.iter().rev().map(|&id| (id, Direction::Backward)))
        .collect()
}

/// Makes the gap with such a filler a part of the phrase's category, where it stops travelling.
fn seal(mut phrase: Partial, is_bound: impl Fn(MarkedId) -> bool) -> Result<Partial, Obstacle> {
    if phrase.slots.first().is_some_and(|gap| is_bound(gap.filler)) {
        let gap = phrase.slots.remove(0);
        phrase.base = phrase.base.taking(gap.slash, &gap.category);
    }
    match phrase.slots.iter().any(|gap| is_bound(gap.filler)) {
        true => Err(Obstacle::Unreachable),
        false => Ok(phrase),
    }
}
