//! Readings for words that no table lists.

mod compound;
mod verb;

use super::endings::{decline, split_ending};
use super::entry::{Entry, Marks};
use super::lookup::shift;
use super::{Case, Gender, Morphology, Number, Origin, Tag, numerals};

/// A guess that the word's shape does little to support.
const BLIND: f32 = -2.0;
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
        if !entries.iter().any(Entry::is_verb) {
            entries.extend(self.compound_verb(word));
        }
        if best_weight(&entries) < -1.0 {
            entries.extend(self.regular_verb(word));
        }
        if best_weight(&entries) < -1.0 {
            entries.extend(blind_guesses(word));
        }
        entries
    }

    /// The guesses at a lower-case word that a listed part or a suffix supports.
    fn guess_from_parts(&self, word: &str) -> Vec<Entry> {
        let mut entries = numerals::number_word(word);
        if entries.is_empty() {
            entries = self.prefixed_verb(word);
        }
        if best_weight(&entries) < -0.5 {
            entries.extend(self.compound_adjective(word));
        }
        if best_weight(&entries) < -0.5 {
            entries.extend(self.by_suffix(word, |entry| !entry.is_noun()));
        }
        entries
    }

    /// The guesses at a capitalised word as it stands, and those at its lower-case form.
    pub(super) fn guess_capitalised(
        &self,
        word: &str,
        lower_word: &str,
    ) -> (Vec<Entry>, Vec<Entry>) {
        let mut nouns = self.guess_noun(word);
        let mut lower = self.guess_from_parts(lower_word);
        let is_sure_compound = nouns
            .iter()
            .any(|noun| noun.origin == Origin::Compound && noun.weight > -1.0);
        if is_sure_compound {
            shift(
                lower
                    .iter_mut()
                    .filter(|entry| entry.origin == Origin::Guessed),
                OUTRANKED,
            );
        } else if lower
            .iter()
            .any(|entry| entry.tag == Tag::Adja && entry.weight > -1.0)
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
        if best_weight(&entries) > -1.5 {
            return entries;
        }
        entries.extend(self.by_suffix(word, Entry::is_noun));
        let support = best_weight(&entries);
        if support < -1.0 {
            entries.push(Entry::guess(
                word,
                Tag::Nn,
                if entries.is_empty() { -1.0 } else { BLIND },
            ));
        }
        let name_weight = if support < -1.0 { -1.0 } else { OUTRANKED };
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

    /// Adds the adjective reading of a place's name with *-er*: *Meißner*, *Lübecker*.
    pub(super) fn add_place_adjective(&self, word: &str, entries: &mut Vec<Entry>) {
        let Some(stem) = word.strip_suffix("er").filter(|stem| stem.len() > 2) else {
            return;
        };
        if entries.iter().any(|entry| entry.tag == Tag::Adja) {
            return;
        }
        let is_place = |name: &String| {
            let is_town =
                |entry: &Entry| entry.tag == Tag::Ne && entry.features.gender == Gender::NEUT;
            self.listed(name)
                .iter()
                .any(|entry| is_town(entry) && entry.weight > -2.0)
        };
        let contracted = stem.strip_suffix('n').map(|root| format!("{root}en"));
        let mut places = ["", "e", "en"]
            .iter()
            .map(|end| format!("{stem}{end}"))
            .chain(contracted);
        let is_common = entries
            .iter()
            .any(|entry| entry.origin == Origin::Listed && entry.weight == 0.0);
        let weight = match places.any(|place| is_place(&place)) {
            true if is_common => OUTRANKED,
            true => 0.0,
            false
                if best_weight(entries) < -0.9
                    && entries.iter().all(|entry| entry.origin != Origin::Listed) =>
            {
                BLIND
            }
            false => return,
        };
        entries.push(Entry::guess(word, Tag::Adja, weight).marked(Marks::INVARIANT));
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
                .map(|row| {
                    Entry {
                        word: [root, &row.word].concat(),
                        ..*row
                    }
                    .found(Origin::Guessed, 0.0)
                })
                .collect();
            if !entries.is_empty() {
                return entries;
            }
        }
        Vec::new()
    }
}

fn blind_guesses(word: &str) -> Vec<Entry> {
    let mut entries = vec![Entry::guess(word, Tag::Fm, BLIND)];
    match split_ending(word) {
        Some((stem, ending)) if stem.len() > 2 => {
            entries.extend(decline(&Entry::guess(stem, Tag::Adja, BLIND), ending));
            entries.push(Entry::guess(word, Tag::Adjd, BLIND + BLIND));
        }
        _ => {
            entries.push(Entry::guess(word, Tag::Adjd, BLIND / 2.0));
            entries.push(Entry::guess(word, Tag::Adv, BLIND + BLIND / 2.0));
        }
    }
    entries
}
