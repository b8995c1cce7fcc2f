//! Builds phrases: categories, prepositional phrases, postmodifiers and coordination.

use super::constituent::{APPOSITION, CONJUNCT, FieldConstituent, HEAD};
use super::graph::{Function, Graph, Role, TokenId};
use crate::treebank::fault::Fault;
use crate::treebank::stts::Stts;

impl Graph {
    /// Builds the clause or phrase that a token heads, using up its dependents.
    pub(super) fn constituent(&mut self, head: TokenId) -> Result<FieldConstituent, Fault> {
        if self.is_clause(head) {
            self.clause(head)
        } else {
            self.phrase(head)
        }
    }

    pub(super) fn constituents(
        &mut self,
        heads: &[TokenId],
    ) -> Result<Vec<FieldConstituent>, Fault> {
        let mut built = Vec::new();
        for &id in heads {
            let is_bare = matches!(self[id].role, Role::Adposition | Role::Conjunction)
                || matches!(
                    self[id].tag,
                    Stts::Ptka | Stts::Kokom | Stts::Kon | Stts::Ptkzu
                );
            if is_bare {
                built.extend(self.bare_words(id));
            } else {
                built.push(self.constituent(id)?);
            }
        }
        Ok(built)
    }

    /// A function word with whatever hangs from it, as words without a phrase.
    pub(super) fn bare_words(&self, head: TokenId) -> Vec<FieldConstituent> {
        self.subtree(head)
            .into_iter()
            .map(FieldConstituent::word)
            .collect()
    }

    /// Removes the conjunctions that open a conjunct, and returns their words.
    pub(super) fn conjunctions(&mut self, conjunct: TokenId) -> Vec<FieldConstituent> {
        let mut others = self.dependents(conjunct).iter().copied();
        let other = others.find(|&id| self[id].role != Role::Conjunction);
        let start = other.map_or(conjunct, |other| other.min(conjunct));
        let conjunctions = self.take(conjunct, |_, id| id < start);
        conjunctions
            .iter()
            .flat_map(|&id| self.bare_words(id))
            .collect()
    }

    pub(super) fn phrase(&mut self, head: TokenId) -> Result<FieldConstituent, Fault> {
        let conjunctions = self.conjunctions(head);
        // In *mit A und mit B* the coordination is above the PX, in *mit A und B* below it.
        let is_outside = |&id: &TokenId| {
            head < id && self[id].role == Role::Conjunct && self.is_prepositional(id)
        };
        let outside = self.dependents(head).iter().copied().find(is_outside);
        let outer = match outside.filter(|_| self.is_prepositional(head)) {
            Some(first) => self.take(head, |_, id| id >= first),
            None => Vec::new(),
        };
        let phrase = self.adpositional_phrase(head)?;
        Ok(self.extend(phrase, &outer)?.prefixed(conjunctions))
    }

    fn is_prepositional(&self, head: TokenId) -> bool {
        self.has(head, Role::Adposition) || self[head].tag == Stts::Prop
    }

    /// Wraps the phrase in a PX for each adposition. *als* and *wie* join it without one.
    fn adpositional_phrase(&mut self, head: TokenId) -> Result<FieldConstituent, Fault> {
        let dependents = self.dependents(head).iter().copied();
        let adpositions: Vec<_> = dependents
            .filter(|&id| self[id].role == Role::Adposition)
            .collect();
        let last_before = adpositions.iter().rfind(|&&id| id < head);
        let first_after = adpositions.iter().find(|&&id| id > head);
        let mut before = self.take(head, |_, id| last_before.is_some_and(|&last| id <= last));
        let mut after = self.take(head, |_, id| first_after.is_some_and(|&first| id >= first));
        let is_complement = !adpositions.is_empty();
        let mut phrase = self.plain_phrase(head, is_complement)?;
        let mut closing = match first_after {
            Some(_) => self.bare_words(after.remove(0)),
            None => Vec::new(),
        };
        while let Some(id) = before.pop() {
            let words = self.constituents(&[id])?;
            phrase = if self[id].role == Role::Adposition && self[id].tag != Stts::Kokom {
                let closing = std::mem::take(&mut closing);
                prepositional(phrase.modified(words, closing))
            } else {
                phrase.prefixed(words)
            };
        }
        if phrase.label == "PX" {
            phrase.children.extend(closing);
        } else if !closing.is_empty() {
            phrase = prepositional(phrase.modified(Vec::new(), closing));
        }
        self.extend(phrase, &after)
    }

    fn plain_phrase(
        &mut self,
        head: TokenId,
        is_complement: bool,
    ) -> Result<FieldConstituent, Fault> {
        let category = self.category(head, is_complement);
        if matches!(category, "NX" | "FX") {
            return self.noun_phrase(head, category);
        }
        let before = self.take(head, |_, id| id < head);
        let after = self.take(head, |_, _| true);
        let mut children = self.constituents(&before)?;
        children.push(match (category, self[head].tag) {
            ("DM", _) | (_, Stts::Trunc) => FieldConstituent::word(head),
            _ => FieldConstituent::word(head).with_edge(HEAD),
        });
        self.extend(FieldConstituent::new(category, children), &after)
    }

    fn category(&self, head: TokenId, is_complement: bool) -> &'static str {
        use Stts::*;
        let token = &self[head];
        let is_attribute = self.is_attribute(head);
        let is_argument = matches!(token.role, Role::Member(function)
            if !matches!(function, Function::Adjunct | Function::Predicate));
        let conjunct = self.find(head, Role::Conjunct).map(|id| self[id].tag);
        match token.tag {
            Adja | Adjd if !is_attribute && self.has(head, Role::Determiner) => "NX",
            Adja if is_argument || is_complement && !is_attribute => "NX",
            Adja | Adjd => "ADJX",
            Card if is_attribute => "ADJX",
            Trunc if matches!(conjunct, Some(Adja | Adjd)) => "ADJX",
            Prop | Appr | Apprart | Appo => "PX",
            Pwav if token.form.starts_with("wo") && !token.is_one_of(&["wo", "woher", "wohin"]) => {
                "PX"
            }
            Adv | Pwav | Ptkneg | Ptkvz | Ptka | Ptkzu | Apzr | Kon | Kous | Koui | Kokom => "ADVX",
            Itj | Ptkant => "DM",
            Fm => "FX",
            _ if token.is_determiner() && is_attribute => "DP",
            _ => "NX",
        }
    }

    /// Whether the token, or the coordination that it is in, precedes a word that it modifies.
    fn is_attribute(&self, id: TokenId) -> bool {
        match (self[id].role, self.head(id)) {
            (Role::Conjunct, Some(first)) => self.is_attribute(first),
            (Role::Modifier | Role::Determiner, Some(head)) => id < head && !self[head].is_verb(),
            _ => false,
        }
    }

    /// Adds what follows a phrase: a level for each run of conjuncts, appositions or modifiers.
    pub(super) fn extend(
        &mut self,
        mut phrase: FieldConstituent,
        after: &[TokenId],
    ) -> Result<FieldConstituent, Fault> {
        let edge = |id: TokenId| match self[id].role {
            Role::Conjunct => CONJUNCT,
            Role::Apposition | Role::NamePart if !self.is_prepositional(id) => APPOSITION,
            _ => HEAD,
        };
        let edges: Vec<_> = after.iter().map(|&id| (id, edge(id))).collect();
        for run in edges.chunk_by(|a, b| a.1 == b.1 && a.1 == CONJUNCT) {
            let (label, edge) = (phrase.label, run[0].1);
            let mut children = vec![phrase.with_edge(edge)];
            for &(id, _) in run {
                if edge == HEAD {
                    children.extend(self.constituents(&[id])?);
                } else {
                    children.extend(self.conjunctions(id));
                    children.push(self.constituent(id)?.with_edge(edge));
                }
            }
            phrase = FieldConstituent::new(label, children);
        }
        Ok(phrase)
    }
}

fn prepositional(phrase: FieldConstituent) -> FieldConstituent {
    FieldConstituent::new("PX", phrase.children)
}
