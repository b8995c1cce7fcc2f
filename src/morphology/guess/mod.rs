//! Readings for words that no table lists.

mod compound;
mod name;
mod verb;

use compound::UNKNOWN_FIRST_PART;

use super::endings::{decline, split_ending};
use super::entry::Entry;
use super::lookup::nominalise;
use super::merge::shift;
use super::{Case, Morphology, Number, Origin, Position, Tag, numerals};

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
/// The letters that a suffix must leave over.
const SHORTEST_ROOT: usize = 2;
const LONGEST_SUFFIX: usize = 12;

/// A name or a noun that shows no inflection, such as an acronym or a formula.
pub(super) fn acronym(word: &str) -> Vec<Entry> {
    vec![
        Entry::guess(word, Tag::Nn, -0.5),
        Entry::guess(word, Tag::Ne, -0.5),
    ]
}

/// Each way to cut a word into at least two letters and at least three bytes.
pub(super) fn cuts(word: &str) -> impl Iterator<Item = (&str, &str)> {
    let cuts = word
        .char_indices()
        .skip(2)
        .map(|(start, _)| word.split_at(start));
    cuts.filter(|(_, rest)| rest.len() >= 3)
}

fn best_weight(entries: &[Entry]) -> f32 {
    entries
        .iter()
        .map(|entry| entry.weight)
        .fold(f32::NEG_INFINITY, f32::max)
}

impl Morphology {
    /// Never empty.
    pub(super) fn guess_lower_case(&self, word: &str) -> Vec<Entry> {
        if word.contains(char::is_uppercase) {
            return acronym(word);
        }
        let mut entries = self.guess_from_parts(word);
        let is_settled = |entries: &[Entry]| best_weight(entries) >= SURE;
        let is_derived =
            entries.iter().any(|entry| entry.origin == Origin::Guessed) && is_settled(&entries);
        // *-igen* and *-lichen* end verbs as well as adjectives.
        let may_be_verb = !is_derived || word.ends_with("igen") || word.ends_with("lichen");
        if may_be_verb && !entries.iter().any(Entry::is_verb) {
            let mut verbs = self.compound_verb(word);
            if verbs.is_empty() && (is_derived || !is_settled(&entries)) {
                verbs = self.regular_verb(word);
            }
            if is_settled(&entries) {
                shift(&mut verbs, BLIND / 2.0);
            }
            entries.append(&mut verbs);
        }
        if best_weight(&entries) < DOUBTFUL {
            entries.extend(blind_guesses(word));
        }
        entries
    }

    /// The guesses at a lower-case word that a listed part or a suffix supports.
    fn guess_from_parts(&self, word: &str) -> Vec<Entry> {
        let mut entries = numerals::number_word(word);
        if word.ends_with("halber") {
            entries.push(Entry::guess(word, Tag::Adv, 0.0));
        }
        if entries.is_empty() {
            entries = self.prefixed_verb(word);
        }
        if best_weight(&entries) < SURE {
            entries.extend(self.compound_adjective(word));
        }
        if best_weight(&entries) < SURE {
            entries.extend(self.compared_adjective(word));
        }
        if best_weight(&entries) < SURE {
            entries.extend(
                self.by_suffix(word, |entry| entry.is_adjective() || entry.tag == Tag::Adv),
            );
        }
        entries
    }

    /// The guesses at a capitalised word as it stands, and those at its lower-case form.
    pub(super) fn guess_capitalised(
        &self,
        word: &str,
        lower_word: &str,
        position: Position,
    ) -> (Vec<Entry>, Vec<Entry>) {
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
                    .filter(|entry| entry.origin == Origin::Guessed),
                OUTRANKED,
            );
        } else if lower
            .iter()
            .any(|entry| entry.tag == Tag::Adja && entry.weight >= SURE)
        {
            // *Stochastische* is no kind of *Tische*.
            shift(&mut nouns, OUTRANKED);
        } else if lower_word.contains("ier") {
            lower.extend(self.regular_verb(lower_word));
        } else if lower.is_empty() {
            lower = self.regular_verb(lower_word);
            lower.extend(
                blind_guesses(lower_word)
                    .into_iter()
                    .filter(|entry| entry.tag == Tag::Adja),
            );
            shift(&mut lower, BLIND / 2.0);
        }
        (nouns, lower)
    }

    /// The noun and name readings of a capitalised word. Never empty.
    pub(super) fn guess_noun(&self, word: &str) -> Vec<Entry> {
        let mut entries = self.compound_noun(word);
        // These endings are far more often suffixes than the nouns *Schaft* and *Niere*.
        if word.ends_with("schaft") || word.ends_with("schaften") {
            shift(&mut entries, BLIND);
            entries.extend(self.by_suffix(word, Entry::is_noun));
        } else if word.ends_with("ieren") {
            entries.extend(nominalise(word, &Entry::guess(word, Tag::Vvinf, 0.0)));
        }
        let as_compound = best_weight(&entries);
        if as_compound > UNKNOWN_FIRST_PART {
            return entries;
        }
        let is_compound = as_compound > WEAK_COMPOUND;
        if !is_compound {
            entries.extend(self.by_suffix(word, Entry::is_noun));
        }
        let name_weight = match best_weight(&entries) {
            _ if is_compound => OUTRANKED + BLIND,
            _ if entries.is_empty() => BLIND / 2.0,
            support if support < DOUBTFUL => support,
            _ => OUTRANKED,
        };
        if name_weight > OUTRANKED {
            let weight = if entries.is_empty() { 0.0 } else { BLIND / 2.0 };
            entries.push(Entry::guess(word, Tag::Nn, name_weight + weight));
        }
        let mut name = Entry::guess(word, Tag::Ne, name_weight);
        name.features.number = Number::SG;
        if let Some(bare) = word.strip_suffix('s') {
            let mut genitive = Entry {
                word: bare.to_owned(),
                ..name
            };
            genitive.features.case = Case::GEN;
            entries.push(genitive);
        }
        entries.push(name);
        entries.push(Entry::guess(word, Tag::Fm, name_weight + OUTRANKED));
        entries
    }

    /// The readings that the longest suffix with a `wanted` reading gives.
    pub(super) fn by_suffix(&self, word: &str, wanted: impl Fn(&Entry) -> bool) -> Vec<Entry> {
        let starts = word
            .char_indices()
            .skip(SHORTEST_ROOT)
            .map(|(start, _)| start);
        for start in starts.filter(|start| word.len() - start <= LONGEST_SUFFIX) {
            let (root, suffix) = word.split_at(start);
            let rows = self
                .affixes
                .analyse(suffix)
                .iter()
                .filter(|row| wanted(row));
            let entries: Vec<Entry> = rows
                .map(|row| row.clone().behind(root).found(Origin::Guessed, 0.0))
                .collect();
            if !entries.is_empty() {
                return entries;
            }
        }
        Vec::new()
    }
}

fn blind_guesses(word: &str) -> Vec<Entry> {
    let mut entries = Vec::new();
    match split_ending(word) {
        Some((stem, ending)) if stem.len() > 2 => {
            entries.extend(decline(&Entry::guess(stem, Tag::Adja, BLIND), ending));
            entries.push(Entry::guess(word, Tag::Adjd, BLIND + BLIND));
            // An unknown word with an adjective's ending is seldom foreign.
            entries.push(Entry::guess(word, Tag::Fm, BLIND + OUTRANKED));
        }
        _ => {
            entries.push(Entry::guess(word, Tag::Fm, BLIND));
            entries.push(Entry::guess(word, Tag::Adjd, BLIND / 2.0));
            entries.push(Entry::guess(word, Tag::Adv, BLIND + BLIND / 2.0));
        }
    }
    entries
}
