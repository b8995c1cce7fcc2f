//! Finds a word in the user's table, the closed-class table and the dictionary.

use super::endings::{decline, split_ending};
use super::reading::GermanReading;
use super::spelling::{has_double_s, keyboard_variants, reformed_variants};
use super::words::GermanWords;
use crate::lang::de::features::{ANY_PARTICIPLE, GermanFeatures, marker, person};
use crate::lang::de::stts;
use crate::morphology::{Origin, Reading};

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

impl GermanWords<'_> {
    /// The readings of a form that is spelt exactly so.
    pub(super) fn listed(&self, form: &str) -> Vec<Reading> {
        let closed = self.tables.readings(form);
        let mut readings = self.in_dictionary(form);
        if !closed.is_empty() {
            defer_to_closed_class(&mut readings, closed);
        }
        if readings.len() > 1 {
            weigh_homographs(form, &mut readings);
        }
        self.after_tables(form, closed, readings)
    }

    /// The dictionary lists an adjective's form in *-e* for those with all five endings.
    fn in_dictionary(&self, form: &str) -> Vec<Reading> {
        let Some((stem, ending)) = split_ending(form) else {
            return self.dictionary.readings(form);
        };
        self.dictionary.prefetch(&form[..=stem.len()]);
        let mut readings = self.dictionary.readings(form);
        let is_stem = |reading: &Reading| reading.has(marker::STEM);
        let mut stems = match ending {
            "e" if readings.iter().any(is_stem) => readings.clone(),
            "e" => return readings,
            _ => self.dictionary.readings(&form[..=stem.len()]),
        };
        if !readings.is_empty() {
            readings.retain(|reading| !is_stem(reading));
        }
        for stem in &mut stems {
            if is_stem(stem) {
                stem.features.remove(marker::STEM);
                readings.extend(decline(stem, ending));
            }
        }
        readings
    }

    /// Whether a form is listed, leaving declined adjectives aside. It costs less than its readings.
    pub(super) fn is_listed(&self, form: &str) -> bool {
        self.has(form)
            || keyboard_variants(form)
                .iter()
                .any(|variant| self.has(variant))
    }

    /// The readings of a form, or else those of its variants with *ß*, *ss* and umlauts.
    pub(super) fn listed_as_typed(&self, form: &str) -> Vec<Reading> {
        let readings = self.listed(form);
        if !readings.is_empty() {
            return readings;
        }
        self.respelt(keyboard_variants(form))
    }

    /// The readings of a whole word in any spelling.
    pub(super) fn known(&self, word: &str) -> Vec<Reading> {
        let mut readings = self.listed_as_typed(word);
        match readings.first().map(|reading| reading.origin) {
            None => return self.respelt(reformed_variants(word)),
            Some(Origin::Listed) if has_double_s(word) => {
                let swiss = self.respelt(vec![word.replace("ss", "ß")]);
                readings.extend(
                    swiss
                        .into_iter()
                        .map(|reading| reading.weighted(SWISS_BESIDE_LISTED)),
                );
            }
            Some(_) => {}
        }
        readings
    }

    fn respelt(&self, variants: Vec<String>) -> Vec<Reading> {
        let mut readings = Vec::new();
        for variant in &variants {
            for reading in self.listed(variant) {
                readings.push(reading.found(Origin::Respelt, 0.0));
            }
        }
        readings
    }
}

/// Whether a reading is an ordinary reading of an article, pronoun, preposition or their like.
pub(super) fn is_function_word(reading: &Reading) -> bool {
    let is_open = reading.is_noun() || reading.is_adjective() || reading.is_verb();
    !is_open
        && !matches!(
            reading.tag,
            stts::ADV | stts::PTKVZ | stts::PTKANT | stts::ITJ | stts::FM | stts::XY
        )
        && reading.weight > MARGINAL
}

/// Whether a verb form is one of those that look like a bare stem or a stem with *-e*.
pub(super) fn is_stem_like(reading: &Reading) -> bool {
    let is_first_person = reading.features.person() == person::FIRST;
    reading.tag == stts::VVIMP
        || (reading.tag == stts::VVFIN && (is_first_person || reading.weight < 0.0))
}

fn defer_to_closed_class(readings: &mut Vec<Reading>, closed: &[Reading]) {
    let is_function = closed.iter().any(is_function_word);
    let is_determiner = closed
        .iter()
        .any(|own| own.is_determiner() && is_function_word(own));
    readings.retain(|reading| {
        let is_replaced = closed.iter().any(|own| own.tag == reading.tag);
        let is_junk = (is_function && reading.tag == stts::ADV)
            || (is_determiner && reading.tag == stts::ADJA);
        !is_replaced && !is_junk
    });
    for reading in readings.iter_mut().filter(|_| is_function) {
        if stts::is_full_verb(reading.tag) || reading.has(ANY_PARTICIPLE) {
            reading.weight += VERB_BESIDE_FUNCTION_WORD;
        }
    }
}

fn weigh_homographs(form: &str, readings: &mut [Reading]) {
    let is_plain = |reading: &Reading| !reading.has(ANY_PARTICIPLE);
    let has_adjective = readings
        .iter()
        .any(|reading| (reading.is_adjective() || reading.tag == stts::ADV) && is_plain(reading));
    let has_noun = readings.iter().any(|reading| reading.tag == stts::NN);
    let is_lemma = readings.iter().any(|reading| {
        reading.tag == stts::NN
            && reading.features.markers().is_empty()
            && reading.word == form
            && reading.weight == 0.0
    });
    for reading in readings {
        if has_adjective && is_stem_like(reading) {
            reading.weight += VERB_BESIDE_ADJECTIVE;
        } else if has_noun && reading.tag == stts::NE {
            reading.weight += NAME_BESIDE_NOUN;
        } else if is_lemma && reading.has(marker::FROM_ADJECTIVE) {
            reading.weight += ADJECTIVAL_BESIDE_NOUN;
        } else if is_lemma && reading.tag == stts::NN && reading.word != form {
            reading.weight += PLURAL_BESIDE_SINGULAR;
        }
    }
}
