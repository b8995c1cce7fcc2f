//! Inflection for a language that has no code: the head and its conjuncts take the wanted features,
//! and each other marked word agrees with the word above it. No word moves.

use super::citation::Citation;
use super::inflector::{Inflection, Inherent, Request};
use super::reason::Reason;
use super::revision::{Inflected, Revision};
use crate::annotate::Class;
use crate::morphology::{Features, Form, Reading};

/// The roles of words that take the head's place rather than agree with it.
const PEER_ROLES: [&str; 3] = ["conj", "app", "epithet"];

struct ByAgreement<'a>(Citation<'a>);

pub(crate) fn by_agreement(citation: Citation<'_>) -> Box<dyn Inflection + '_> {
    Box::new(ByAgreement(citation))
}

impl Inflection for ByAgreement<'_> {
    fn citation(&self) -> &Citation<'_> {
        &self.0
    }

    fn inherent(&self) -> Inherent {
        let entry = &self.0;
        let Some(head) = entry
            .head()
            .filter(|_| entry.phrase.class() == Some(Class::Np))
        else {
            return Inherent::default();
        };
        let genders = entry.links[head].features & entry.grammar.layout().mask("Gender");
        Inherent {
            genders,
            gender: genders.values().next().unwrap_or_default(),
            has_determiner: entry
                .dependents(head)
                .any(|at| entry.links[at].role == "det"),
        }
    }

    fn form(&self, request: Request) -> Result<Inflected, Reason> {
        let entry = &self.0;
        let mut revision = Revision::new(entry);
        let asked = request
            .features
            .difference(entry.grammar.pack.forms.article);
        for &word in entry
            .marked
            .iter()
            .filter(|&&word| !entry.token(word).is_slot())
        {
            match self.controller(word) {
                None => self.change(&mut revision, word, asked, asked)?,
                Some(controller) => {
                    let wanted = self.shared_features(controller, request.class, asked);
                    self.change(&mut revision, word, wanted, Features::empty())?;
                }
            }
        }
        Ok(revision.finish())
    }
}

impl ByAgreement<'_> {
    /// The word that a marked word agrees with, unless it is the head or a peer of the head.
    fn controller(&self, word: usize) -> Option<usize> {
        let entry = &self.0;
        let word = entry.token(word).stands_for.unwrap_or(word);
        if self.leads(word) {
            return None;
        }
        entry
            .governors(word)
            .find(|&above| self.leads(above))
            .or(entry.head())
    }

    fn leads(&self, word: usize) -> bool {
        let entry = &self.0;
        let is_like_head = |head| {
            entry.token(head).upos() == entry.token(word).upos()
                || entry.token(word).upos().is_noun()
        };
        entry.token(word).is_head()
            || entry.marked.contains(&word)
                && PEER_ROLES.contains(&entry.links[word].role)
                && entry.head().is_some_and(is_like_head)
    }

    /// What a controller passes on once it has the features that were asked for.
    fn shared_features(&self, controller: usize, class: Class, asked: Features) -> Features {
        let grammar = self.0.grammar;
        if class == Class::Vp {
            return asked & grammar.pack.agreement.subject;
        }
        let features = grammar
            .layout()
            .complete(asked, self.0.links[controller].features);
        features & grammar.pack.agreement.attributes
    }

    fn change(
        &self,
        revision: &mut Revision,
        word: usize,
        wanted: Features,
        required: Features,
    ) -> Result<(), Reason> {
        let (entry, grammar) = (&self.0, self.0.grammar);
        let reading = Reading {
            features: entry.links[word].features,
            ..entry.reading(word).clone()
        };
        if wanted.is_empty() || reading.has(grammar.layout().mask("Inflects")) {
            let plain = revision.spelling(word)?.plain;
            return revision.put(word, Ok(Form::new(plain, reading.origin)));
        }
        revision.put(
            word,
            grammar.morphology.words.form_of(&reading, wanted, required),
        )
    }
}
