//! Inflection for a language that has no code: the head and its conjuncts take the wanted features,
//! and each other marked word agrees with the word above it. No word moves.

use super::citation::Citation;
use super::inflector::{Inflection, Inherent, Request};
use super::reason::Reason;
use super::revision::{Inflected, Revision};
use crate::annotate::Class;
use crate::morphology::{Features, Form, Generated, Position, Reading, Upos};

/// The roles of words that take the head's place rather than agree with it.
const PEER_ROLES: [&str; 3] = ["conj", "app", "epithet"];
/// The role of a clause that agrees with its noun in number, but whose words have no marks.
const RELATIVE_CLAUSE: &str = "relative";
/// A homograph whose weight is this much lower is not worth a note.
const FAR_RARER: f32 = 1.5;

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
        for &word in &entry.marked {
            match self.controller(word) {
                None => {
                    self.check_number(word, asked)?;
                    self.change(&mut revision, word, self.as_counted(word, asked), asked)?;
                }
                Some(controller) => {
                    let wanted = if self.is_numeral(word) {
                        self.numeral_features(controller, asked)
                    } else {
                        let own = self.as_counted(controller, asked);
                        self.shared_features(controller, request.class, own)
                    };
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
            let (own, heads) = (entry.token(word).upos(), entry.token(head).upos());
            own == heads || own.is_noun() || own.is_verb() && heads.is_verb()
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

    /// Whether a word counts a noun, in a language whose numerals may govern.
    fn is_numeral(&self, word: usize) -> bool {
        let entry = &self.0;
        !entry.grammar.pack.agreement.governing_numeral.is_empty()
            && entry.links[word].role == "det"
            && entry.token(word).upos() == Upos::Num
    }

    /// Of several, the last decides on the noun's form.
    fn numeral(&self, noun: usize) -> Option<usize> {
        self.0
            .dependents(noun)
            .filter(|&at| self.is_numeral(at))
            .last()
    }

    fn numeral_features(&self, noun: usize, asked: Features) -> Features {
        let number = self.0.grammar.layout().mask("Number");
        self.shared_features(noun, Class::Np, asked)
            .difference(number)
    }

    /// The features of a noun, which are not those of its phrase if its numeral's form governs it.
    fn as_counted(&self, noun: usize, asked: Features) -> Features {
        let Some(numeral) = self.numeral(noun) else {
            return asked;
        };
        let (grammar, wanted) = (self.0.grammar, self.numeral_features(noun, asked));
        let (layout, agreement) = (grammar.layout(), grammar.pack.agreement);
        let form = self.generate(&self.narrowed(numeral), wanted, Features::empty());
        let word = form.map_or_else(|_| self.0.token(numeral).form().into(), |form| form.word);
        let mut readings = grammar.morphology.look_up(&word, Position::Inner);
        readings.retain(|reading| reading.tag == self.0.tag(numeral));
        let fitting = readings
            .iter()
            .find(|reading| layout.unify(reading.features, wanted).is_some());
        match fitting {
            Some(reading) if reading.has(agreement.governing_numeral) => {
                layout.complete(agreement.counted_noun, asked)
            }
            _ => asked,
        }
    }

    /// A numeral or a relative clause leaves a noun the number that it was typed with.
    fn check_number(&self, noun: usize, asked: Features) -> Result<(), Reason> {
        let entry = &self.0;
        let number = asked & entry.grammar.layout().mask("Number");
        let is_clause = |&at: &usize| entry.links[at].role == RELATIVE_CLAUSE;
        match self
            .numeral(noun)
            .or(entry.dependents(noun).find(is_clause))
        {
            Some(word) if !entry.links[noun].features.contains(number) => {
                Err(Reason::FixedNumber(entry.word(word)))
            }
            _ => Ok(()),
        }
    }

    /// A word's reading, as far as the parse settles it.
    fn narrowed(&self, word: usize) -> Reading {
        Reading {
            features: self.0.links[word].features,
            ..self.0.reading(word).clone()
        }
    }

    fn generate(&self, reading: &Reading, wanted: Features, required: Features) -> Generated {
        let words = &self.0.grammar.morphology.words;
        words.form_of(reading, wanted, required)
    }

    fn change(
        &self,
        revision: &mut Revision,
        word: usize,
        wanted: Features,
        required: Features,
    ) -> Result<(), Reason> {
        let (reading, layout) = (self.narrowed(word), self.0.grammar.layout());
        let typed = Form::new(revision.spelling(word)?.plain, reading.origin);
        if wanted.is_empty() || reading.has(layout.mask("Inflects")) {
            return revision.put(word, Ok(typed));
        }
        let mut form = match self.generate(&reading, wanted, required) {
            // A slot stands for all its forms, unless it has the one that is wanted.
            Err(_) if self.0.token(word).is_slot() => return Ok(()),
            generated => generated?,
        };
        if form.rival.is_some() && reading.features.contains(wanted) {
            // The entry has chosen among the variants.
            form = typed;
        } else if form.rival.is_none() && !required.is_empty() {
            form.rival = self.homographs_form(word, wanted, &form.word);
        }
        revision.put(word, Ok(form))
    }

    /// The form of another word with the same lemma, which differs from this one in gender alone.
    fn homographs_form(&self, word: usize, wanted: Features, made: &str) -> Option<String> {
        let (entry, own) = (&self.0, self.narrowed(word));
        let (grammar, gender) = (entry.grammar, entry.grammar.layout().mask("Gender"));
        let is_homograph = |other: &Reading| {
            (other.tag, other.lemma()) == (own.tag, own.lemma())
                && other.paradigm != own.paradigm
                && other.weight > own.weight - FAR_RARER
                && other.features.contains(own.features.difference(gender))
        };
        let readings = grammar
            .morphology
            .look_up(entry.token(word).form(), Position::First);
        let homographs = readings.into_iter().filter(is_homograph);
        let forms = homographs.filter_map(|other| self.generate(&other, wanted, wanted).ok());
        forms.map(|form| form.word).find(|other| other != made)
    }
}
