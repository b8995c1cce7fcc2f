//! Compounds, which inflect like their last part.

use crate::morphology::conjugation::is_vowel;
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::spelling::{capitalise, decapitalise};
use crate::morphology::{Morphology, Origin, Tag};

const UNKNOWN_FIRST_PART: f32 = -1.5;
/// Three letters are often a word by chance.
const SHORT_LAST_PART: f32 = -0.5;
/// What joins a first part to the next, and what it has lost for that: *Schul(e)-*, *Arbeit-s-*.
const LINKS: [(&str, &str); 6] = [
    ("", ""),
    ("s", ""),
    ("", "e"),
    ("", "en"),
    ("", "n"),
    ("s", "e"),
];
/// The letters that a last part needs when the first is unknown.
const TELLING_LENGTH: usize = 5;

impl Morphology {
    pub(in crate::morphology) fn compound_noun(&self, word: &str) -> Vec<Entry> {
        self.compound(word, |last| {
            let mut entries = self.listed_as_typed(&capitalise(last));
            entries
                .retain(|entry| entry.tag == Tag::Nn && !entry.marks.contains(Marks::ABBREVIATION));
            for entry in &mut entries {
                entry.word = decapitalise(&entry.word);
            }
            if entries.is_empty() {
                entries.extend(self.infinitive_as_last_part(last));
            }
            entries
        })
    }

    /// *Kopf-schütteln*, *Kopf-schüttelns*
    fn infinitive_as_last_part(&self, last: &str) -> Option<Entry> {
        let mut noun = self
            .nominalised_infinitive(last)
            .filter(|_| last.len() > TELLING_LENGTH)?;
        noun.word = decapitalise(&noun.word);
        Some(noun)
    }

    pub(super) fn compound_adjective(&self, word: &str) -> Vec<Entry> {
        let mut entries = self.compound(word, |last| {
            let mut entries = self.listed_as_typed(last);
            // The *-lich*, *-los* and *-bar* of a derivation are left to the suffix table.
            entries.retain(|entry| entry.is_adjective() && entry.word.len() > 2);
            if entries.is_empty() && last.len() > 8 {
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

    /// The readings of the longest last part after a known first part, or else of the longest.
    fn compound(&self, word: &str, last_part: impl Fn(&str) -> Vec<Entry>) -> Vec<Entry> {
        let mut fallback = Vec::new();
        for (start, _) in word.char_indices().skip(2) {
            let (first, last) = word.split_at(start);
            let length = last.chars().count();
            if length < 3 {
                break;
            }
            if !can_begin_a_word(last) {
                continue;
            }
            let entries = last_part(last);
            if entries.is_empty() {
                continue;
            }
            let weight = if length == 3 { SHORT_LAST_PART } else { 0.0 };
            if self.is_first_part(first) && !self.is_mere_suffix(word, last) {
                return join(first, entries, weight);
            }
            if fallback.is_empty() && length >= TELLING_LENGTH - 1 && first.chars().count() > 2 {
                // A long last part outweighs whatever a shorter one could show.
                if length > TELLING_LENGTH + 2 {
                    return join(first, entries, UNKNOWN_FIRST_PART / 3.0);
                }
                let weight = if length < TELLING_LENGTH { 1.5 } else { 1.0 } * UNKNOWN_FIRST_PART;
                fallback = join(first, entries, weight);
            }
        }
        fallback
    }

    /// Whether a short last part is only the end of a noun suffix: *Nachbarsc-haft*, *Ent-ion*.
    fn is_mere_suffix(&self, word: &str, last: &str) -> bool {
        let starts = word.char_indices().skip(2).map(|(start, _)| start);
        last.len() <= TELLING_LENGTH
            && starts
                .take_while(|start| *start <= word.len() - last.len())
                .flat_map(|start| self.affixes.analyse(&word[start..]))
                .any(|row| row.is_noun() && row.weight == 0.0)
    }

    /// Whether the text is a word, or ends in a longer one, in the shape that it has in compounds.
    pub(super) fn is_first_part(&self, first: &str) -> bool {
        let lower = decapitalise(first);
        if self.is_prefix(&lower) {
            return true;
        }
        let starts = lower.char_indices().map(|(start, _)| start);
        let mut tails =
            starts.filter(|&start| start == 0 || (start > 2 && lower.len() - start > 3));
        lower.chars().count() > 2
            && tails.any(|start| self.is_linked_word(&lower[start..], start == 0))
    }

    fn is_linked_word(&self, part: &str, is_whole: bool) -> bool {
        let links = if is_whole { &LINKS[..] } else { &LINKS[..2] };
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
    let joined = entries.into_iter().map(|mut entry| {
        entry.word.insert_str(0, first);
        entry.found(Origin::Compound, weight)
    });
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
