//! Readings for words that no table lists.

mod compound;
mod name;
mod verb;

use compound::UNKNOWN_FIRST_PART;

use super::endings::{decline, split_ending};
use super::nominalise::nominalise;
use super::numerals;
use crate::lang::de::features::{case, marker, number};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::stts;
use crate::morphology::{Origin, Position, Reading, shift};

/// A guess that the word's shape does little to support.
const BLIND: f32 = -2.0;
/// A guess of at least this weight needs no rival.
const SURE: f32 = -0.5;
/// A guess below this weight needs blind guesses beside it.
const DOUBTFUL: f32 = -1.0;
/// A rare, short last part behind an unknown first part weighs less than this.
const WEAK_COMPOUND: f32 = -1.8;
/// The weaker of two guesses at a capitalised word.
const OUTRANKED: f32 = -3.0;

/// A name or a noun that shows no inflection, such as an acronym or a formula.
pub(super) fn acronym(word: &str) -> Vec<Reading> {
    vec![
        Reading::guess(word, stts::NN, -0.5),
        Reading::guess(word, stts::NE, -0.5),
    ]
}

fn best_weight(readings: &[Reading]) -> f32 {
    readings
        .iter()
        .map(|reading| reading.weight)
        .fold(f32::NEG_INFINITY, f32::max)
}

impl GermanWords<'_> {
    /// Never empty.
    pub(super) fn guess_lower_case(&self, word: &str) -> Vec<Reading> {
        if word.contains(char::is_uppercase) {
            return acronym(word);
        }
        let mut readings = self.guess_from_parts(word);
        let is_settled = |readings: &[Reading]| best_weight(readings) >= SURE;
        let is_derived = readings
            .iter()
            .any(|reading| reading.origin == Origin::Guessed)
            && is_settled(&readings);
        // *-igen* and *-lichen* end verbs as well as adjectives.
        let may_be_verb = !is_derived || word.ends_with("igen") || word.ends_with("lichen");
        if may_be_verb && !readings.iter().any(Reading::is_verb) {
            let mut verbs = self.compound_verb(word);
            if verbs.is_empty() && (is_derived || !is_settled(&readings)) {
                verbs = self.regular_verb(word);
            }
            if is_settled(&readings) {
                shift(&mut verbs, BLIND / 2.0);
            }
            readings.append(&mut verbs);
        }
        if best_weight(&readings) < DOUBTFUL {
            readings.extend(blind_guesses(word));
        }
        readings
    }

    /// The guesses at a lower-case word that a listed part or a suffix supports.
    fn guess_from_parts(&self, word: &str) -> Vec<Reading> {
        let mut readings = numerals::number_word(word);
        if word.ends_with("halber") {
            readings.push(Reading::guess(word, stts::ADV, 0.0));
        }
        if readings.is_empty() {
            readings = self.prefixed_verb(word);
        }
        if best_weight(&readings) < SURE {
            readings.extend(self.compound_adjective(word));
        }
        if best_weight(&readings) < SURE {
            readings.extend(self.compared_adjective(word));
        }
        if best_weight(&readings) < SURE {
            readings.extend(self.by_suffix(word, |reading| {
                reading.is_adjective() || reading.tag == stts::ADV
            }));
        }
        readings
    }

    /// The guesses at a capitalised word as it stands, and those at its lower-case form.
    pub(super) fn guess_capitalised(
        &self,
        word: &str,
        lower_word: &str,
        position: Position,
    ) -> (Vec<Reading>, Vec<Reading>) {
        let mut nouns = self.guess_noun(word);
        let is_sure_compound = nouns
            .iter()
            .any(|noun| noun.origin == Origin::Compound && noun.weight > UNKNOWN_FIRST_PART);
        if is_sure_compound && position == Position::Inner && split_ending(word).is_none() {
            return (nouns, Vec::new());
        }
        let mut lower = self.guess_from_parts(lower_word);
        if is_sure_compound {
            shift(
                lower
                    .iter_mut()
                    .filter(|reading| reading.origin == Origin::Guessed),
                OUTRANKED,
            );
            // *Grasgrüner* at the start is the adjective before it is a kind of *Grüner*.
            if position == Position::First && lower.iter().any(|reading| reading.tag == stts::ADJA)
            {
                shift(
                    nouns
                        .iter_mut()
                        .filter(|noun| noun.has(marker::FROM_ADJECTIVE)),
                    DOUBTFUL,
                );
            }
        } else if position == Position::Inner
            && nouns.iter().any(|noun| {
                noun.tag == stts::NN && noun.origin == Origin::Guessed && noun.weight == 0.0
            })
        {
            // A noun's suffix explains the capital: *-elle* is no ending on *-ell*.
            shift(&mut lower, BLIND);
        } else if lower
            .iter()
            .any(|reading| reading.tag == stts::ADJA && reading.weight >= SURE)
        {
            // *Stochastische* is no kind of *Tische*.
            shift(&mut nouns, OUTRANKED);
            shift(
                nouns.iter_mut().filter(|noun| noun.tag != stts::NN),
                DOUBTFUL,
            );
        } else if lower_word.contains("ier") {
            lower.extend(self.regular_verb(lower_word));
        } else if lower.is_empty() {
            lower = self.regular_verb(lower_word);
            lower.extend(
                blind_guesses(lower_word)
                    .into_iter()
                    .filter(|reading| reading.tag == stts::ADJA),
            );
            shift(&mut lower, BLIND / 2.0);
        }
        (nouns, lower)
    }

    /// The noun and name readings of a capitalised word. Never empty.
    pub(super) fn guess_noun(&self, word: &str) -> Vec<Reading> {
        let mut readings = self.compound_noun(word);
        // These endings are far more often suffixes than the nouns *Schaft* and *Niere*.
        if word.ends_with("schaft") || word.ends_with("schaften") {
            shift(&mut readings, BLIND);
            readings.extend(self.by_suffix(word, Reading::is_noun));
        } else if word.ends_with("ieren") {
            readings.extend(nominalise(word, &Reading::guess(word, stts::VVINF, 0.0)));
        }
        let as_compound = best_weight(&readings);
        if as_compound > UNKNOWN_FIRST_PART {
            return readings;
        }
        let is_compound = as_compound > WEAK_COMPOUND;
        if !is_compound {
            readings.extend(self.by_suffix(word, Reading::is_noun));
        }
        let name_weight = match best_weight(&readings) {
            _ if is_compound => OUTRANKED + BLIND,
            _ if readings.is_empty() => BLIND / 2.0,
            support if support < DOUBTFUL => support,
            _ => OUTRANKED,
        };
        if name_weight > OUTRANKED {
            let weight = if readings.is_empty() {
                0.0
            } else {
                BLIND / 2.0
            };
            readings.push(Reading::guess(word, stts::NN, name_weight + weight));
        }
        let mut name = Reading::guess(word, stts::NE, name_weight);
        name.features.assign(number::ALL, number::SG);
        if let Some(bare) = word.strip_suffix('s') {
            let mut genitive = Reading {
                word: bare.into(),
                ..name
            };
            genitive.features.assign(case::ALL, case::GEN);
            readings.push(genitive);
        }
        readings.push(name);
        readings.push(Reading::guess(word, stts::FM, name_weight + OUTRANKED));
        readings
    }
}

fn blind_guesses(word: &str) -> Vec<Reading> {
    let mut readings = Vec::new();
    match split_ending(word) {
        Some((stem, ending)) if stem.len() > 2 => {
            readings.extend(decline(&Reading::guess(stem, stts::ADJA, BLIND), ending));
            readings.push(Reading::guess(word, stts::ADJD, BLIND + BLIND));
            // An unknown word with an adjective's ending is seldom foreign.
            readings.push(Reading::guess(word, stts::FM, BLIND + OUTRANKED));
        }
        _ => {
            readings.push(Reading::guess(word, stts::FM, BLIND));
            readings.push(Reading::guess(word, stts::ADJD, BLIND / 2.0));
            readings.push(Reading::guess(word, stts::ADV, BLIND + BLIND / 2.0));
        }
    }
    readings
}
