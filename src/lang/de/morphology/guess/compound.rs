//! Compounds, which inflect like their last part.

use crate::lang::de::features::{ANY_PARTICIPLE, GermanFeatures, case, degree, marker, number};

use crate::lang::de::morphology::endings::{decline, split_ending};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::morphology::words::{can_begin_a_word, cuts};
use crate::lang::de::stts;
use crate::morphology::{Origin, Reading, capitalise, decapitalise};

pub(super) const UNKNOWN_FIRST_PART: f32 = -0.8;
/// The last letters of a word may be a word by chance.
const BY_CHANCE: f32 = -0.5;
/// *Liefer-fristen* is no kind of *fristen*. An infinitive that is commoner is listed with its weight.
const INFINITIVE_BESIDE_PLURAL: f32 = -3.0;
/// What joins a first part to the next, and what it has lost for that: *Schul(e)-*, *Arbeit-s-*.
const LINKS: [(&str, &str); 6] = [
    ("", ""),
    ("s", ""),
    ("", "e"),
    ("", "en"),
    ("", "n"),
    ("s", "e"),
];
/// A last part of up to this many letters proves little.
const SHORT: usize = 5;

impl GermanWords<'_> {
    pub(in crate::lang::de) fn compound_noun(&self, word: &str) -> Vec<Reading> {
        cuts(word).for_each(|(_, last)| self.dictionary.prefetch(&capitalise(last)));
        self.compound(word, |last| {
            let mut readings = self.listed_as_typed(&capitalise(last));
            readings
                .retain(|reading| reading.tag == stts::NN && !reading.has(marker::ABBREVIATION));
            for reading in &mut readings {
                reading.word = decapitalise(&reading.word);
            }
            let is_plural = |reading: &Reading| {
                reading.features.contains(case::NOM | number::PL) && reading.word != last
            };
            let weight = match readings.iter().any(is_plural) {
                true => INFINITIVE_BESIDE_PLURAL,
                false if readings.is_empty() => 0.0,
                false => BY_CHANCE,
            };
            readings.extend(
                self.infinitive_as_last_part(last)
                    .map(|noun| noun.weighted(weight)),
            );
            readings
        })
    }

    /// *Kopf-schütteln*, *Kopf-schüttelns*
    fn infinitive_as_last_part(&self, last: &str) -> Option<Reading> {
        let mut noun = (last.len() > SHORT).then(|| self.nominalised_infinitive(last))??;
        noun.word = decapitalise(&noun.word);
        Some(noun)
    }

    pub(super) fn compound_adjective(&self, word: &str) -> Vec<Reading> {
        let stem = split_ending(word).map_or(word, |(stem, _)| stem);
        let may_be_participle = stem.ends_with(['t', 'd']) || stem.ends_with("en");
        cuts(word).for_each(|(_, last)| self.dictionary.prefetch(last));
        let mut readings = self.compound(word, |last| {
            let mut readings = self.listed_as_typed(last);
            readings.retain(|reading| reading.is_adjective() && reading.word.len() > 2);
            if readings.is_empty() && may_be_participle && last.len() > SHORT + 1 {
                readings = self.prefixed_verb(last);
                readings.retain(|reading| reading.is_adjective() && reading.weight > -1.0);
            }
            readings
        });
        for reading in &mut readings {
            reading.features.remove(marker::PREFIXED);
            if word.starts_with("un") && !word.starts_with("unter") {
                reading.features.remove(ANY_PARTICIPLE);
            }
        }
        readings
    }

    /// A regular comparative or superlative that is not listed, of an adjective that is.
    pub(super) fn compared_adjective(&self, word: &str) -> Vec<Reading> {
        let Some((stem, ending)) = split_ending(word) else {
            return Vec::new();
        };
        let suffixes = [
            ("er", degree::COMPARATIVE),
            ("est", degree::SUPERLATIVE),
            ("st", degree::SUPERLATIVE),
        ];
        let compared = suffixes.into_iter().find_map(|(suffix, degree)| {
            let positives = self.listed_as_typed(stem.strip_suffix(suffix)?);
            let mut reading = positives.into_iter().find(|reading| {
                reading.tag == stts::ADJD && reading.features.degree() == degree::POSITIVE
            })?;
            reading.features.assign(degree::ALL, degree);
            Some(reading.found(Origin::Compound, 0.0))
        });
        let Some(predicative) = compared else {
            return Vec::new();
        };
        let attributive = Reading {
            tag: stts::ADJA,
            ..predicative.clone()
        }
        .opened();
        let mut readings: Vec<Reading> = decline(&attributive, ending).collect();
        if ending == "en" && predicative.features.degree() == degree::SUPERLATIVE {
            readings.push(predicative);
        }
        readings
    }

    /// The readings of the longest last part after a known first part, or else of the longest.
    fn compound(&self, word: &str, last_part: impl Fn(&str) -> Vec<Reading>) -> Vec<Reading> {
        let mut fallback = Vec::new();
        for (first, last) in cuts(word).filter(|(_, last)| can_begin_a_word(last)) {
            let length = last.chars().count();
            let readings = last_part(last);
            if readings.is_empty() || (length <= SHORT && self.is_mere_suffix(word, last)) {
                continue;
            }
            if self.is_first_part(first) {
                return join(first, readings, if length <= 3 { BY_CHANCE } else { 0.0 });
            }
            if length > SHORT + 2 && first.len() > 2 && fallback.is_empty() {
                return join(first, readings, BY_CHANCE);
            }
            if fallback.is_empty() && (length > 3 && first.len() > 2 || self.ends_in_a_word(first))
            {
                let weight = if length >= SHORT || self.ends_in_a_word(first) {
                    0.0
                } else {
                    BY_CHANCE
                };
                fallback = join(first, readings, UNKNOWN_FIRST_PART + weight);
            }
        }
        fallback
    }

    /// Whether a last part is no more than a suffix or its end: *Stochast-ische*, *Nachbarsc-haft*.
    fn is_mere_suffix(&self, word: &str, last: &str) -> bool {
        let is_binding =
            |row: &Reading| row.weight == 0.0 && matches!(row.tag, stts::NN | stts::ADJA);
        let mut suffixes = cuts(word)
            .map(|(_, suffix)| suffix)
            .filter(|suffix| suffix.len() >= last.len());
        suffixes.any(|suffix| self.affixes.readings(suffix).iter().any(is_binding))
    }

    /// Whether the text is a prefix, or a word in the shape that it has in compounds.
    pub(in crate::lang::de) fn is_first_part(&self, first: &str) -> bool {
        let lower = decapitalise(first);
        self.is_prefix(&lower) || self.is_linked_word(&lower, &LINKS)
    }

    /// Whether a first part may itself be a compound.
    fn ends_in_a_word(&self, first: &str) -> bool {
        cuts(first).any(|(front, part)| {
            front.len() > 2 && part.len() > 3 && self.is_linked_word(part, &LINKS[..2])
        })
    }

    fn is_linked_word(&self, part: &str, links: &[(&str, &str)]) -> bool {
        can_begin_a_word(part)
            && links.iter().any(|(link, lost)| {
                let Some(stem) = part.strip_suffix(link).filter(|stem| stem.len() > 2) else {
                    return false;
                };
                let word = [stem, lost].concat();
                self.is_listed(&capitalise(&word)) || self.is_listed(&word)
            })
    }
}

fn join(first: &str, readings: Vec<Reading>, weight: f32) -> Vec<Reading> {
    let joined = readings
        .into_iter()
        .map(|reading| reading.behind(first).found(Origin::Compound, weight));
    joined.collect()
}
