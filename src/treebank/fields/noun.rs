//! Builds noun phrases, which are flat up to the noun.

use super::constituent::{FieldConstituent, HEAD};
use super::graph::{Graph, Role, TokenId};
use crate::treebank::fault::Fault;
use crate::treebank::stts::Stts;

impl Graph {
    /// Builds an NX, or an FX of the same shape.
    pub(super) fn noun_phrase(
        &mut self,
        head: TokenId,
        label: &'static str,
    ) -> Result<FieldConstituent, Fault> {
        let before = self.take(head, |_, id| id < head);
        let mut after = self.take(head, |_, _| true);
        let (focus, before) = before.split_at(self.focus_length(&before));
        let (shared, own) = before.split_at(self.shared_length(head, before, &after));

        let mut children = self.premodifiers(own)?;
        let mut kernel = self.kernel(head, &mut after);
        // Foreign words with German words around them head an ordinary noun phrase.
        let is_wrapped = label == "FX" && !(before.is_empty() && after.is_empty());
        if is_wrapped {
            kernel = vec![FieldConstituent::new("FX", kernel).with_edge(HEAD)];
        }
        let label = if is_wrapped { "NX" } else { label };
        children.extend(kernel);
        let is_inner = |id: &&TokenId| shared.is_empty() || self[**id].role == Role::Conjunct;
        let (inner, outer) = after.split_at(after.iter().take_while(is_inner).count());
        let phrase = self.extend(FieldConstituent::new(label, children), inner)?;
        let phrase = phrase.modified(self.premodifiers(shared)?, Vec::new());
        let phrase = self.extend(phrase, outer)?;

        let focus = self.constituents(focus)?;
        let has_determiner = before.first().is_some_and(|&id| self[id].is_determiner());
        Ok(if has_determiner && after.is_empty() {
            phrase.modified(focus, Vec::new())
        } else {
            phrase.prefixed(focus)
        })
    }

    /// How many premodifiers have scope over the whole phrase, as in *auch der Hund*.
    fn focus_length(&self, before: &[TokenId]) -> usize {
        let is_adverb = |id: &&TokenId| matches!(self[**id].tag, Stts::Adv | Stts::Ptkneg);
        let adverbs = before.iter().take_while(is_adverb).count();
        let determiner = before.iter().position(|&id| self[id].is_determiner());
        determiner.unwrap_or(adverbs)
    }

    /// How many premodifiers the conjuncts share, as in *die Damen und Herren*.
    fn shared_length(&self, head: TokenId, before: &[TokenId], after: &[TokenId]) -> usize {
        let next = after.first().filter(|&&id| self[id].role == Role::Conjunct);
        match next {
            Some(_) if self[head].tag == Stts::Trunc => before.len(),
            Some(&next) if self[next].tag == Stts::Nn && !self.has(next, Role::Determiner) => {
                before
                    .iter()
                    .take_while(|&&id| self[id].is_determiner())
                    .count()
            }
            _ => 0,
        }
    }

    fn premodifiers(&mut self, heads: &[TokenId]) -> Result<Vec<FieldConstituent>, Fault> {
        let mut built = Vec::new();
        for &id in heads {
            let is_bare = self[id].is_determiner() && self.dependents(id).is_empty();
            if is_bare && self[id].tag == Stts::Piat && !built.is_empty() {
                // *die beiden*, *ein paar*
                let word = FieldConstituent::word(id).with_edge(HEAD);
                built.push(FieldConstituent::new("ADJX", vec![word]));
            } else if is_bare {
                built.push(FieldConstituent::word(id));
            } else {
                built.extend(self.constituents(&[id])?);
            }
        }
        Ok(built)
    }

    /// The noun itself, or all words of a name, which has no head.
    fn kernel(&mut self, head: TokenId, after: &mut Vec<TokenId>) -> Vec<FieldConstituent> {
        let is_part = |id: &&TokenId| self[**id].role == Role::NamePart;
        let parts = after.iter().take_while(is_part).count();
        let word = FieldConstituent::word(head);
        if parts > 0 && self[head].tag == Stts::Nn {
            // A title or a common noun stands in apposition to the whole name.
            let name = after[0];
            for part in after.drain(1..parts) {
                self.move_to(part, Some(name));
            }
        } else if let Some(words) = self.name_words(after) {
            return std::iter::once(word).chain(words).collect();
        }
        vec![match self[head].tag {
            Stts::Trunc => word,
            Stts::Adja | Stts::Adjd => FieldConstituent::new("ADJX", vec![word.with_edge(HEAD)]),
            _ => word.with_edge(HEAD),
        }]
    }

    /// Takes the further words of a name off the front. What follows the last one modifies the name.
    fn name_words(&mut self, after: &mut Vec<TokenId>) -> Option<Vec<FieldConstituent>> {
        let mut words = Vec::new();
        while let Some(&id) = after.first()
            && self[id].role == Role::NamePart
            && self.dependents(id).iter().all(|&other| other > id)
        {
            after.splice(..1, self.take(id, |_, _| true));
            words.push(FieldConstituent::word(id));
        }
        (!words.is_empty()).then_some(words)
    }
}
