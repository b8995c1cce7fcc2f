//! German phrases as modifiers. A few kinds keep their own category inside and change type, so that
//! nouns and verbs need few modifier categories. In all others the head has the modifier's.

use super::auto::{CcgDerivation, CcgRule};
use super::category::Category;
use super::dependents::Partial;
use super::tree::CcgTree;
use crate::extract::marked::{DETERMINER_PHRASE, MarkedId, NOUN_PHRASE};
use crate::extract::obstacle::Obstacle;

const FRONTED: &str = "S[dcl]/S[v1]";

/// All type-changing rules beside `N ⇒ NP`: a category, and the modifiers that it can become.
const TYPE_CHANGES: [(&str, &[&str]); 6] = [
    ("NP[gen]", &[r"NP\NP", r"N\N"]),
    ("NP", &[r"NP\NP", r"N\N", r"S\S", "S/S", "N/N", FRONTED]),
    (r"S[z]\NP", &[r"NP\NP", r"S\S"]),
    (r"S[pt]\NP", &[r"NP\NP", r"S\S", FRONTED]),
    ("S[dcl]", &[r"NP\NP", r"S\S"]),
    ("S[v1]", &[r"NP\NP", r"S\S", FRONTED]),
];

impl CcgTree<'_> {
    pub(super) fn modifier(
        &self,
        id: MarkedId,
        category: &Category,
    ) -> Result<CcgDerivation, Obstacle> {
        let Some(own) = self.changing_type(id, category) else {
            return self.whole(id, category);
        };
        let changed = Partial::new(self.whole(id, &own)?, &own).changed_to(category);
        Ok(changed.derivation.using(CcgRule::TypeChange))
    }

    /// The category from which a rule makes the modifier, if the phrase needs one.
    fn changing_type(&self, id: MarkedId, category: &Category) -> Option<Category> {
        let (natural, wanted) = (self.natural(id), category.to_string());
        let sources = match natural.target() {
            ("S", _) if self.tree[id].is_verbal() => vec![natural],
            (NOUN_PHRASE, _) if !self.has_functor(id) => {
                vec![natural, Category::atom(NOUN_PHRASE, None)]
            }
            _ => Vec::new(),
        };
        sources.into_iter().find(|source| {
            let source = source.to_string();
            TYPE_CHANGES
                .iter()
                .any(|(from, to)| *from == source && to.contains(&wanted.as_str()))
        })
    }

    /// Whether one word can carry the modifier's category for the phrase: its determiner, or its
    /// only word, such as a reflexive.
    fn has_functor(&self, id: MarkedId) -> bool {
        let is_determined = self
            .tree
            .head_path(id)
            .any(|it| self.tree[it].label == DETERMINER_PHRASE);
        let is_one_word = self.tree.span(id).len() == 1;
        (is_determined || is_one_word) && !self.tree.is_coordination(id)
    }
}
