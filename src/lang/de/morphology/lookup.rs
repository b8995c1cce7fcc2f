//! Gathers the readings of a token and weighs them by its capitalisation.

use super::guess;
use super::listed::{is_function_word, is_stem_like};
use super::nominalise::{adjective_behind, can_be_nominalised, neuter_noun, nominalise};
use super::reading::GermanReading;
use super::spelling::has_double_s;
use super::words::GermanWords;
use crate::lang::de::features::{case, marker};
use crate::lang::de::stts;
use crate::morphology::{
    Origin, Position, Reading, capitalise, decapitalise, is_all_caps, is_capitalised, shift,
};

/// No German word is longer, and the cost of guessing grows with the square of the length.
const LONGEST_WORD: usize = 160;

const LOWER_CASE_AT_START: f32 = -1.0;
const CAPITALISED_ADJECTIVE: f32 = -2.0;
const CAPITALISED_OTHER: f32 = -8.0;
const LOWER_CASE_NOUN: f32 = -9.0;
const NOMINALISED: f32 = -0.5;
const NOMINALISED_BESIDE_NOUN: f32 = -3.0;
/// A noun reading this weak is no rival to a nominalised one.
const MARGINAL_NOUN: f32 = -1.1;
/// An initial *Aber* or *Es* is hardly the noun.
const NOUN_BESIDE_FUNCTION_WORD: f32 = -5.0;
/// An initial *Frage* is more often the noun.
const STEM_BESIDE_NOUN: f32 = -1.5;
const GUESS_BESIDE_LISTED: f32 = -3.0;
/// The sources lack verbs that look like a form of another word (*tränken*, *freien*).
const UNLISTED_INFINITIVE: f32 = -8.0;
const WORD_BESIDE_ACRONYM: f32 = -3.0;
/// A lower-case word with more readings than this is not also tried as a noun.
const FEW_READINGS: usize = 3;

/// The readings of a word with its capital, and those without it.
struct Spellings {
    upper: Vec<Reading>,
    lower: Vec<Reading>,
    /// It is listed as one without its capital.
    is_function_word: bool,
}

impl GermanWords<'_> {
    /// The readings of a token in composed Unicode. There is always at least one.
    pub(in crate::lang::de) fn readings(&self, word: &str, position: Position) -> Vec<Reading> {
        if word.len() > LONGEST_WORD {
            return vec![
                Reading::guess(word, stts::XY, 0.0),
                Reading::guess(word, stts::NN, 0.0),
            ];
        }
        if let Some(readings) = self.by_shape(word, position) {
            return readings;
        }
        if is_all_caps(word) || (position == Position::AllCaps && is_capitalised(word)) {
            self.all_caps(word, position)
        } else if is_capitalised(word) {
            self.capitalised(word, position)
        } else {
            self.lower_case(word)
        }
    }

    pub(super) fn lower_case(&self, word: &str) -> Vec<Reading> {
        let mut readings = self.known(word);
        let is_listed = !readings.is_empty();
        self.add_unlisted_verb(word, &mut readings);
        if readings.iter().any(is_function_word) {
            return readings;
        }
        if readings.len() <= FEW_READINGS {
            self.add_guesses_and_nouns(word, is_listed, &mut readings);
        }
        let is_infinitive =
            |reading: &Reading| reading.is_infinitive() || reading.tag == stts::VVIZU;
        if word.ends_with("en") && !readings.iter().any(is_infinitive) {
            readings.push(Reading::guess(word, stts::VVINF, UNLISTED_INFINITIVE));
        }
        readings
    }

    fn add_guesses_and_nouns(&self, word: &str, is_listed: bool, readings: &mut Vec<Reading>) {
        let mut nouns = self.other_case(&capitalise(word), readings);
        nouns.retain(Reading::is_noun);
        if !is_listed {
            *readings = self.guess_lower_case(word);
            // A listed noun typed in lower case is as likely as a blind guess.
            if !nouns.is_empty() {
                shift(
                    readings.iter_mut().filter(|reading| is_blind(reading)),
                    GUESS_BESIDE_LISTED,
                );
            } else if readings.iter().all(is_blind) {
                nouns = self.guess_noun(&capitalise(word));
            }
        }
        shift(&mut nouns, LOWER_CASE_NOUN);
        readings.append(&mut nouns);
    }

    /// The readings of a word with its first letter changed. One that is listed as it stands
    /// is in today's spelling, which spares the search for others.
    fn other_case(&self, changed: &str, own: &[Reading]) -> Vec<Reading> {
        match own.first() {
            Some(reading) if reading.origin == Origin::Listed && !has_double_s(changed) => {
                self.listed(changed)
            }
            _ => self.known(changed),
        }
    }

    /// The readings of a word as a noun or name, followed by those of its lower-case form.
    fn capitalised(&self, word: &str, position: Position) -> Vec<Reading> {
        let Spellings {
            mut upper,
            mut lower,
            is_function_word,
        } = self.both_spellings(word, position);
        if !lower
            .iter()
            .any(|reading| reading.tag == stts::ADJA && reading.origin == Origin::Listed)
        {
            upper.extend(self.adjective_from_name(word, &upper));
        }
        let has_noun = upper.iter().any(is_plain_noun);
        let weight = nominalisation_weight(position, has_noun);
        upper.extend(
            lower
                .iter()
                .filter_map(|reading| Some(nominalise(word, reading)?.weighted(weight))),
        );

        if is_function_word && position != Position::Inner {
            shift(
                upper.iter_mut().filter(|reading| reading.is_noun()),
                NOUN_BESIDE_FUNCTION_WORD,
            );
        } else if upper.is_empty() {
            upper.push(neuter_noun(
                Reading::guess(word, stts::NN, GUESS_BESIDE_LISTED),
                case::ALL,
            ));
            upper.push(Reading::guess(word, stts::NE, GUESS_BESIDE_LISTED));
        }
        for reading in &mut lower {
            reading.weight += price_of_capital(reading, position, has_noun);
        }
        upper.append(&mut lower);
        upper
    }

    /// What a capitalised word is listed as, and what it is guessed to be where that is too little.
    fn both_spellings(&self, word: &str, position: Position) -> Spellings {
        let lower_word = decapitalise(word);
        self.dictionary.prefetch(&lower_word);
        let mut upper = self.known(word);
        let mut lower = self.other_case(&lower_word, &upper);
        if upper.is_empty() && word.ends_with("ns") {
            upper.extend(self.nominalised_infinitive(&lower_word));
        }
        if lower.is_empty() && position == Position::First {
            lower.extend(upper.iter().filter_map(adjective_behind));
        }
        let is_function_word = lower.iter().any(is_function_word);
        if upper.is_empty() && lower.is_empty() {
            (upper, lower) = self.guess_capitalised(word, &lower_word, position);
        } else if upper.is_empty() && !is_function_word && !lower.iter().any(can_be_nominalised) {
            upper = self.guess_noun(word);
            if position != Position::Inner {
                shift(&mut upper, GUESS_BESIDE_LISTED);
            }
        }
        Spellings {
            upper,
            lower,
            is_function_word,
        }
    }

    fn all_caps(&self, word: &str, position: Position) -> Vec<Reading> {
        let mut readings = self.listed(word);
        let mut ordinary = self.capitalised(&capitalise(&word.to_lowercase()), Position::AllCaps);
        let is_short = word.chars().count() <= 4;
        let is_word = ordinary.iter().any(|reading| match reading.origin {
            Origin::Listed | Origin::Respelt => true,
            Origin::Compound | Origin::Guessed => !is_short,
        });
        let stands_out = position != Position::AllCaps && is_short;
        if readings.is_empty() && (stands_out || !is_word) {
            readings = guess::acronym(word);
        } else if readings
            .first()
            .is_some_and(|reading| reading.tag == stts::NN)
            && is_all_caps(word)
        {
            // The sources do not tell *SPD* from *LKW*.
            let names: Vec<Reading> = readings
                .iter()
                .map(|reading| Reading {
                    tag: stts::NE,
                    ..reading.clone()
                })
                .collect();
            readings.extend(names);
        }
        if stands_out {
            shift(&mut ordinary, WORD_BESIDE_ACRONYM);
        }
        if is_word {
            readings.append(&mut ordinary);
        }
        readings
    }
}

fn is_blind(reading: &Reading) -> bool {
    reading.origin == Origin::Guessed && reading.weight < 0.0
}

fn is_plain_noun(reading: &Reading) -> bool {
    reading.tag == stts::NN && !reading.has(marker::ALL) && reading.weight > MARGINAL_NOUN
}

fn nominalisation_weight(position: Position, has_noun: bool) -> f32 {
    match position {
        _ if has_noun => NOMINALISED_BESIDE_NOUN,
        Position::Inner => NOMINALISED,
        Position::First | Position::AllCaps => NOMINALISED + LOWER_CASE_AT_START,
    }
}

/// What the reading of a lower-case word pays when the word is typed with a capital.
fn price_of_capital(reading: &Reading, position: Position, has_noun: bool) -> f32 {
    let beside_noun = if has_noun && is_stem_like(reading) {
        STEM_BESIDE_NOUN
    } else {
        0.0
    };
    match position {
        Position::AllCaps => beside_noun,
        Position::First => beside_noun + LOWER_CASE_AT_START,
        Position::Inner if reading.tag == stts::ADJA => CAPITALISED_ADJECTIVE,
        Position::Inner => CAPITALISED_OTHER,
    }
}
