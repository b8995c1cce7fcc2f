//! Adjectives and infinitives as nouns.

use compact_str::CompactString;

use super::endings::split_ending;
use super::reading::GermanReading;
use super::words::GermanWords;
use crate::lang::de::features::{case, degree, gender, marker, number, person};
use crate::lang::de::stts;
use crate::morphology::{Features, Reading, capitalise, decapitalise};

impl GermanWords<'_> {
    /// The noun that a listed infinitive is, also in the genitive (*des Lesens*).
    pub(super) fn nominalised_infinitive(&self, lower_word: &str) -> Option<Reading> {
        let infinitive = lower_word.strip_suffix('s').unwrap_or(lower_word);
        if !infinitive.ends_with('n') {
            return None;
        }
        let verb = self
            .listed_as_typed(infinitive)
            .into_iter()
            .find(Reading::is_infinitive)?;
        let mut noun = nominalise(infinitive, &verb)?;
        if infinitive != lower_word {
            noun.features.assign(case::ALL, case::GEN);
        }
        Some(noun)
    }
}

pub(super) fn can_be_nominalised(reading: &Reading) -> bool {
    reading.is_infinitive() || (reading.tag == stts::ADJA && !reading.has(marker::INVARIANT))
}

/// The noun that a capitalised adjective or infinitive is.
pub(super) fn nominalise(word: &str, reading: &Reading) -> Option<Reading> {
    if !can_be_nominalised(reading) {
        return None;
    }
    let noun = |word, features| Reading {
        word,
        tag: stts::NN,
        features,
        ..*reading
    };
    if reading.is_infinitive() {
        let noun = noun(capitalise(&reading.word), marker::FROM_INFINITIVE);
        return Some(neuter_noun(noun, case::ALL.difference(case::GEN)));
    }
    let (stem, _) = split_ending(word)?;
    let features = reading.features.difference(degree::ALL | marker::ALL);
    Some(
        noun(
            CompactString::new(stem) + "e",
            features | marker::FROM_ADJECTIVE,
        )
        .opened(),
    )
}

/// The adjective that a listed noun comes from, for when it is not listed itself.
pub(super) fn adjective_behind(noun: &Reading) -> Option<Reading> {
    let stem = noun
        .word
        .strip_suffix('e')
        .filter(|_| noun.has(marker::FROM_ADJECTIVE))?;
    let features = noun.features.difference(marker::ALL | person::ALL);
    Some(
        Reading::new(decapitalise(stem), stts::ADJA)
            .with(features)
            .opened(),
    )
}

pub(super) fn neuter_noun(reading: Reading, case: Features) -> Reading {
    let features = case | number::SG | gender::NEUT;
    reading.with(features).opened()
}
