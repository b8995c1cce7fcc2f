//! Finds a word in the user's table, the closed-class table and the dictionary.

use super::entry::{Entry, Marks};
use super::spelling::{keyboard_variants, reformed_variants};
use super::{Morphology, Origin, Person, Tag};

/// The verb readings of *einen*, *sieben* and *während*.
const VERB_BESIDE_FUNCTION_WORD: f32 = -6.0;
/// *schnell* and *kühle* are seldom verbs.
const VERB_BESIDE_ADJECTIVE: f32 = -2.0;
const NAME_BESIDE_NOUN: f32 = -5.0;
/// *Weise* is rather the manner than a wise person.
const ADJECTIVAL_BESIDE_NOUN: f32 = -1.5;
/// *Grille* is rather the singular than the plural of *Grill*.
const PLURAL_BESIDE_SINGULAR: f32 = -0.8;
/// *Masse* may be a Swiss *Maße*.
const SWISS_BESIDE_LISTED: f32 = -1.0;
/// A closed-class reading at or below this weight does not make a function word.
const MARGINAL: f32 = -2.0;

impl Morphology {
    /// The readings of a form that is spelt exactly so.
    pub(super) fn listed(&self, form: &str) -> Vec<Entry> {
        let closed = self.closed_class.analyse(form);
        let mut entries = self.dictionary.analyse(form);
        if !closed.is_empty() {
            defer_to_closed_class(&mut entries, closed);
        }
        weigh_homographs(form, &mut entries);
        entries.splice(..0, self.user.analyse(form).iter().chain(closed).cloned());
        entries
    }

    /// Whether a form is listed, leaving declined adjectives aside. It costs less than its readings.
    pub(super) fn is_listed(&self, form: &str) -> bool {
        let has = |form: &str| {
            self.dictionary.has(form)
                || !self.closed_class.analyse(form).is_empty()
                || !self.user.analyse(form).is_empty()
        };
        has(form) || keyboard_variants(form).iter().any(|variant| has(variant))
    }

    /// The readings of a form, or else those of its variants with *ß*, *ss* and umlauts.
    pub(super) fn listed_as_typed(&self, form: &str) -> Vec<Entry> {
        let entries = self.listed(form);
        if entries.is_empty() {
            self.respelt(keyboard_variants(form))
        } else {
            entries
        }
    }

    /// The readings of a whole word in any spelling.
    pub(super) fn known(&self, word: &str) -> Vec<Entry> {
        let mut entries = self.listed_as_typed(word);
        match entries.first().map(|entry| entry.origin) {
            None => return self.respelt(reformed_variants(word)),
            Some(Origin::Listed) if word.contains("ss") => {
                let swiss = self.respelt(vec![word.replace("ss", "ß")]);
                entries.extend(
                    swiss
                        .into_iter()
                        .map(|entry| entry.weighted(SWISS_BESIDE_LISTED)),
                );
            }
            Some(_) => {}
        }
        entries
    }

    fn respelt(&self, variants: Vec<String>) -> Vec<Entry> {
        let entries = variants.iter().flat_map(|variant| self.listed(variant));
        entries
            .map(|entry| entry.found(Origin::Respelt, 0.0))
            .collect()
    }
}

/// Whether an entry is an ordinary reading of an article, pronoun, preposition or their like.
pub(super) fn is_function_word(entry: &Entry) -> bool {
    use Tag::*;
    let is_open = entry.is_noun() || entry.is_adjective() || entry.is_verb();
    !is_open
        && !matches!(entry.tag, Adv | Ptkvz | Ptkant | Itj | Fm | Xy)
        && entry.weight > MARGINAL
}

/// Whether a verb form is one of those that look like a bare stem or a stem with *-e*.
pub(super) fn is_stem_like(entry: &Entry) -> bool {
    let is_first_person = entry.features.person == Person::FIRST;
    entry.tag == Tag::Vvimp || (entry.tag == Tag::Vvfin && (is_first_person || entry.weight < 0.0))
}

fn defer_to_closed_class(entries: &mut Vec<Entry>, closed: &[Entry]) {
    let is_function = closed.iter().any(is_function_word);
    let is_determiner = closed
        .iter()
        .any(|own| own.is_determiner() && is_function_word(own));
    entries.retain(|entry| {
        let is_replaced = closed.iter().any(|own| own.tag == entry.tag);
        let is_junk =
            (is_function && entry.tag == Tag::Adv) || (is_determiner && entry.tag == Tag::Adja);
        !is_replaced && !is_junk
    });
    for entry in entries.iter_mut().filter(|_| is_function) {
        if entry.tag.name().starts_with("VV") || entry.marks.intersects(Marks::PARTICIPLE) {
            entry.weight += VERB_BESIDE_FUNCTION_WORD;
        }
    }
}

fn weigh_homographs(form: &str, entries: &mut [Entry]) {
    let is_plain = |entry: &Entry| !entry.marks.intersects(Marks::PARTICIPLE);
    let has_adjective = entries
        .iter()
        .any(|entry| (entry.is_adjective() || entry.tag == Tag::Adv) && is_plain(entry));
    let has_noun = entries.iter().any(|entry| entry.tag == Tag::Nn);
    let is_lemma = entries.iter().any(|entry| {
        entry.tag == Tag::Nn && entry.marks.is_empty() && entry.word == form && entry.weight == 0.0
    });
    for entry in entries {
        if has_adjective && is_stem_like(entry) {
            entry.weight += VERB_BESIDE_ADJECTIVE;
        } else if has_noun && entry.tag == Tag::Ne {
            entry.weight += NAME_BESIDE_NOUN;
        } else if is_lemma && entry.marks.contains(Marks::FROM_ADJECTIVE) {
            entry.weight += ADJECTIVAL_BESIDE_NOUN;
        } else if is_lemma && entry.tag == Tag::Nn && entry.word != form {
            entry.weight += PLURAL_BESIDE_SINGULAR;
        }
    }
}
