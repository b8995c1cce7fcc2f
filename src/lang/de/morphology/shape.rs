//! Tokens that are more than letters: marks, numbers, abbreviations and words with hyphens.

use super::endings::{decline, split_ending};
use super::reading::GermanReading;
use super::words::GermanWords;
use super::{guess, numerals};
use crate::lang::de::features::{case, marker};
use crate::lang::de::stts;
use crate::morphology::{Origin, Position, Reading, capitalise, decapitalise, is_capitalised};

const HYPHENS: [char; 3] = ['-', '‐', '‑'];
const NUMBER_WORD: &str = "drei";
const APOSTROPHES: [char; 3] = ['\'', '’', '´'];

impl GermanWords<'_> {
    /// `None` for an ordinary word, whose readings depend on its capitalisation.
    pub(super) fn by_shape(&self, word: &str, position: Position) -> Option<Vec<Reading>> {
        if !word.is_empty()
            && (word.bytes().all(|byte| byte.is_ascii_alphabetic())
                || word.chars().all(char::is_alphabetic))
        {
            return self.letter_or_roman(word, position);
        }
        let listed = self.listed_in_any_case(&word.replace(APOSTROPHES, "'"), position);
        if !listed.is_empty() {
            return Some(listed);
        }
        let readings = if !word.contains(char::is_alphanumeric) {
            vec![Reading::new(word, stts::PUNCT)]
        } else if word.ends_with(HYPHENS) && word.contains(char::is_alphabetic) {
            vec![Reading::new(word, stts::TRUNC)]
        } else if !word.contains(char::is_alphabetic) {
            vec![numerals::figure(word)]
        } else if word.starts_with(HYPHENS) {
            self.continuation(word.trim_start_matches(HYPHENS))
        } else if let Some((front, last)) = word.rsplit_once(HYPHENS) {
            self.hyphenated(word, front, last, position)
        } else if let Some(letters) = word.strip_suffix('.') {
            abbreviation(word, letters)
        } else if let Some((front, last)) = word.rsplit_once(APOSTROPHES) {
            self.with_apostrophe(word, front, last, position)
        } else if word.starts_with(char::is_numeric) {
            self.after_digits(word)
        } else {
            guess::acronym(word)
        };
        Some(readings)
    }

    fn listed_in_any_case(&self, word: &str, position: Position) -> Vec<Reading> {
        let mut readings = self.listed_as_typed(word);
        if readings.is_empty() && is_capitalised(word) {
            readings = self.listed_as_typed(&decapitalise(word));
        }
        if readings.is_empty() && position == Position::AllCaps {
            let lower = word.to_lowercase();
            readings = self.listed_as_typed(&capitalise(&lower));
            readings.extend(self.listed_as_typed(&lower));
        }
        readings
    }

    fn letter_or_roman(&self, word: &str, position: Position) -> Option<Vec<Reading>> {
        let is_letter = word.chars().nth(1).is_none();
        // *DM* and *MIX* are no numbers in practice.
        let is_roman = word.bytes().all(|letter| letter.is_ascii_uppercase())
            && numerals::is_roman(word)
            && (is_letter || !word.contains(['C', 'D', 'M']));
        if !is_letter && !is_roman {
            return None;
        }
        let mut readings = self.listed_in_any_case(word, position);
        if is_roman {
            readings.push(numerals::cardinal(word).weighted(if is_letter { -1.0 } else { 0.0 }));
        }
        if is_letter {
            readings.push(Reading::new(word, stts::NN).opened().weighted(-1.0));
            readings.push(Reading::new(word, stts::XY).weighted(-1.0));
        }
        Some(readings)
    }

    /// The *-ausgang* of *Eingang und -ausgang*, which is in lower case even as a noun.
    fn continuation(&self, rest: &str) -> Vec<Reading> {
        let position = if is_capitalised(rest) {
            Position::First
        } else {
            Position::AllCaps
        };
        self.readings(&capitalise(rest), position)
    }

    fn hyphenated(&self, word: &str, front: &str, last: &str, position: Position) -> Vec<Reading> {
        let inner = if position == Position::AllCaps {
            position
        } else {
            Position::Inner
        };
        let mut readings = self.readings(last, inner);
        let is_noun = is_capitalised(last) && position != Position::AllCaps;
        let is_loan = is_capitalised(front)
            && !is_noun
            && readings
                .iter()
                .all(|reading| reading.origin == Origin::Guessed);
        readings.retain(|reading| match reading.tag {
            stts::NN | stts::NE | stts::ADJA => true,
            stts::ADJD | stts::ADV => !is_noun,
            _ => !is_noun && reading.is_verb() && !is_capitalised(front),
        });
        let is_doubtful = is_loan || readings.iter().all(|reading| reading.weight < -4.0);
        let first = &word[..word.len() - last.len()];
        let mut readings: Vec<Reading> = readings
            .into_iter()
            .map(|reading| reading.behind(first).found(Origin::Compound, 0.0))
            .collect();
        // *Make-up*, *Omega-3*, *up-to-date*
        if is_doubtful && word.contains(char::is_uppercase) {
            readings.extend(guess::acronym(word));
        } else if is_doubtful {
            readings.extend([
                Reading::guess(word, stts::ADJD, -1.0),
                Reading::guess(word, stts::FM, -1.0),
            ]);
        }
        readings
    }

    fn with_apostrophe(
        &self,
        word: &str,
        front: &str,
        last: &str,
        position: Position,
    ) -> Vec<Reading> {
        let last = last.to_lowercase();
        if let Some((stem, ending)) = split_ending(&last)
            && stem.ends_with("sch")
        {
            let lemma = &word[..word.len() - ending.len()];
            return decline(&Reading::new(lemma, stts::ADJA).opened(), ending).collect();
        }
        let mut readings = Vec::new();
        if last.is_empty() && !front.is_empty() {
            // *hab'*, *ruhig'*
            readings = self.listed_in_any_case(&format!("{front}e"), position);
        } else if !front.is_empty() {
            // *ew'ger*, *geh'n*, *auf's*
            let spellings = ["e", "i", ""].map(|elided| format!("{front}{elided}{last}"));
            readings.extend(
                spellings
                    .iter()
                    .flat_map(|spelling| self.listed_in_any_case(spelling, position)),
            );
        }
        if is_capitalised(front) && matches!(last.as_str(), "" | "s") {
            let mut name = Reading::guess(front, stts::NE, 0.0);
            name.features.assign(case::ALL, case::GEN);
            readings.push(name);
        }
        if readings.is_empty() {
            readings = vec![Reading::guess(word, stts::FM, -1.0)];
            readings.extend(guess::acronym(word));
        }
        readings
    }

    /// *1990er*, *3fach*, *2te*, *5mm*
    fn after_digits(&self, word: &str) -> Vec<Reading> {
        let rest = word.trim_start_matches(|letter: char| !letter.is_alphabetic());
        let digits = &word[..word.len() - rest.len()];
        let rest = rest.to_lowercase();
        if matches!(rest.as_str(), "er" | "ern") {
            let adjective = Reading::new(word, stts::ADJA)
                .opened()
                .marked(marker::INVARIANT);
            return vec![
                adjective,
                Reading::new(word, stts::NN).opened().weighted(-1.0),
            ];
        }
        if let Some((stem @ ("t" | "st"), ending)) = split_ending(&rest) {
            return decline(
                &Reading::new(format!("{digits}{stem}e"), stts::ADJA).opened(),
                ending,
            )
            .collect();
        }
        // Whatever may follow one number word may follow any.
        let mut readings = self.lower_case(&format!("{NUMBER_WORD}{rest}"));
        readings.retain(|reading| {
            (reading.is_adjective() || reading.tag == stts::ADV) && reading.weight > -1.0
        });
        readings.iter_mut().for_each(|reading| {
            reading.word = reading.word.replacen(NUMBER_WORD, digits, 1).into()
        });
        if readings.is_empty() {
            readings = guess::acronym(word);
            readings.push(numerals::cardinal(word).weighted(-1.0));
        }
        readings
    }
}

fn abbreviation(word: &str, letters: &str) -> Vec<Reading> {
    let adjective = |weight| Reading::guess(word, stts::ADJA, weight).marked(marker::INVARIANT);
    if letters.len() > 1 && numerals::is_roman(letters) {
        return vec![numerals::figure(word)];
    }
    let readings = if is_capitalised(word) {
        [
            Reading::guess(word, stts::NN, 0.0),
            Reading::guess(word, stts::NE, -0.5),
            adjective(-1.5),
        ]
    } else {
        [
            adjective(0.0),
            Reading::guess(word, stts::ADV, 0.0),
            Reading::guess(word, stts::ADJD, -1.0),
        ]
    };
    readings
        .map(|reading| reading.marked(marker::ABBREVIATION))
        .into()
}
