//! Compounds, which inflect like their last part.

use super::cuts;
use crate::morphology::conjugation::is_vowel;
use crate::morphology::endings::{decline, split_ending};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::spelling::{capitalise, decapitalise};
use crate::morphology::{Degree, Morphology, Origin, Tag};

pub(super) const UNKNOWN_FIRST_PART: f32 = -0.8;
/// The last letters of a word may be a word by chance.
const BY_CHANCE: f32 = -0.5;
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

impl Morphology {
    pub(in crate::morphology) fn compound_noun(&self, word: &str) -> Vec<Entry> {
        self.compound(word, |last| {
            let mut entries = self.listed_as_typed(&capitalise(last));
            entries
                .retain(|entry| entry.tag == Tag::Nn && !entry.marks.contains(Marks::ABBREVIATION));
            for entry in &mut entries {
                entry.word = decapitalise(&entry.word);
            }
            let weight = if entries.is_empty() { 0.0 } else { BY_CHANCE };
            entries.extend(
                self.infinitive_as_last_part(last)
                    .map(|noun| noun.weighted(weight)),
            );
            entries
        })
    }

    /// *Kopf-schütteln*, *Kopf-schüttelns*
    fn infinitive_as_last_part(&self, last: &str) -> Option<Entry> {
        let mut noun = (last.len() > SHORT).then(|| self.nominalised_infinitive(last))??;
        noun.word = decapitalise(&noun.word);
        Some(noun)
    }

    pub(super) fn compound_adjective(&self, word: &str) -> Vec<Entry> {
        let stem = split_ending(word).map_or(word, |(stem, _)| stem);
        let may_be_participle = stem.ends_with(['t', 'd']) || stem.ends_with("en");
        let mut entries = self.compound(word, |last| {
            let mut entries = self.listed_as_typed(last);
            entries.retain(|entry| entry.is_adjective() && entry.word.len() > 2);
            if entries.is_empty() && may_be_participle && last.len() > SHORT + 1 {
                entries = self.prefixed_verb(last);
                entries.retain(|entry| entry.is_adjective() && entry.weight > -1.0);
            }
            entries
        });
        for entry in &mut entries {
            entry.marks.remove(Marks::PREFIXED);
            if word.starts_with("un") && !word.starts_with("unter") {
                entry.marks.remove(Marks::PARTICIPLE);
            }
        }
        entries
    }

    /// A regular comparative or superlative that is not listed, of an adjective that is.
    pub(super) fn compared_adjective(&self, word: &str) -> Vec<Entry> {
        let Some((stem, ending)) = split_ending(word) else {
            return Vec::new();
        };
        let suffixes = [
            ("er", Degree::COMPARATIVE),
            ("est", Degree::SUPERLATIVE),
            ("st", Degree::SUPERLATIVE),
        ];
        let compared = suffixes.into_iter().find_map(|(suffix, degree)| {
            let positives = self.listed_as_typed(stem.strip_suffix(suffix)?);
            let mut entry = positives.into_iter().find(|entry| {
                entry.tag == Tag::Adjd && entry.features.degree == Degree::POSITIVE
            })?;
            entry.features.degree = degree;
            Some(entry.found(Origin::Compound, 0.0))
        });
        let Some(predicative) = compared else {
            return Vec::new();
        };
        let attributive = Entry {
            tag: Tag::Adja,
            ..predicative.clone()
        }
        .opened();
        let mut entries: Vec<Entry> = decline(&attributive, ending).collect();
        if ending == "en" && predicative.features.degree == Degree::SUPERLATIVE {
            entries.push(predicative);
        }
        entries
    }

    /// The readings of the longest last part after a known first part, or else of the longest.
    fn compound(&self, word: &str, last_part: impl Fn(&str) -> Vec<Entry>) -> Vec<Entry> {
        let mut fallback = Vec::new();
        for (first, last) in cuts(word).filter(|(_, last)| can_begin_a_word(last)) {
            let length = last.chars().count();
            let entries = last_part(last);
            if entries.is_empty() || (length <= SHORT && self.is_mere_suffix(word, last)) {
                continue;
            }
            if self.is_first_part(first) {
                return join(first, entries, if length <= 3 { BY_CHANCE } else { 0.0 });
            }
            if length > SHORT + 2 && first.len() > 2 && fallback.is_empty() {
                return join(first, entries, BY_CHANCE);
            }
            if fallback.is_empty() && (length > 3 && first.len() > 2 || self.ends_in_a_word(first))
            {
                let weight = if length >= SHORT || self.ends_in_a_word(first) {
                    0.0
                } else {
                    BY_CHANCE
                };
                fallback = join(first, entries, UNKNOWN_FIRST_PART + weight);
            }
        }
        fallback
    }

    /// Whether a last part is no more than a suffix or its end: *Stochast-ische*, *Nachbarsc-haft*.
    fn is_mere_suffix(&self, word: &str, last: &str) -> bool {
        let is_binding = |row: &Entry| row.weight == 0.0 && matches!(row.tag, Tag::Nn | Tag::Adja);
        let mut suffixes = cuts(word)
            .map(|(_, suffix)| suffix)
            .filter(|suffix| suffix.len() >= last.len());
        suffixes.any(|suffix| self.affixes.analyse(suffix).iter().any(is_binding))
    }

    /// Whether the text is a prefix, or a word in the shape that it has in compounds.
    pub(in crate::morphology) fn is_first_part(&self, first: &str) -> bool {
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

fn join(first: &str, entries: Vec<Entry>, weight: f32) -> Vec<Entry> {
    let joined = entries
        .into_iter()
        .map(|entry| entry.behind(first).found(Origin::Compound, weight));
    joined.collect()
}

/// A cheap test that spares most dictionary look-ups.
fn can_begin_a_word(part: &str) -> bool {
    let mut letters = part.chars();
    match (letters.next(), letters.next()) {
        (Some('ß'), _) => false,
        (Some(first), Some(second)) => {
            is_vowel(first)
                || !second.is_ascii()
                || is_vowel(second)
                || !"lmnrx".contains(first)
                || (first, second) == ('r', 'h')
        }
        _ => false,
    }
}
