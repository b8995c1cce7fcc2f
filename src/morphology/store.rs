//! All that is listed about the words of a language.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::dictionary::Dictionary;
use super::features::Features;
use super::inventory::Inventory;
use super::reading::{Origin, Reading};
use super::word_list::WordList;
use super::word_table::WordTable;

/// The letters that a suffix must leave over.
const SHORTEST_ROOT: usize = 2;
const LONGEST_SUFFIX: usize = 12;

/// Cheap to clone, but for the user's words.
#[derive(Clone)]
pub(crate) struct WordStore {
    pub inventory: Arc<Inventory>,
    pub dictionary: Arc<Dictionary>,
    /// The pack's word tables.
    pub tables: Arc<WordTable>,
    /// The endings by which unlisted words are guessed.
    pub affixes: Arc<WordTable>,
    pub user: WordTable,
    /// Facts about single words that a language's code asks for by name.
    pub lists: Arc<BTreeMap<String, WordList>>,
}

impl WordStore {
    pub(crate) fn list(&self, name: &str) -> &[String] {
        self.lists.get(name).map_or(&[], |list| list)
    }

    pub(crate) fn is_among(&self, list: &str, word: &str) -> bool {
        self.list(list).iter().any(|listed| listed == word)
    }

    /// Whether a form is listed, spelt exactly so. It costs less than its readings.
    pub(crate) fn has(&self, form: &str) -> bool {
        self.dictionary.has(form)
            || !self.tables.readings(form).is_empty()
            || !self.user.readings(form).is_empty()
    }

    /// The readings of a form that is spelt exactly so. A table's row replaces the dictionary's
    /// readings of the same tag.
    pub(crate) fn listed(&self, form: &str) -> Vec<Reading> {
        let in_tables = self.tables.readings(form);
        let mut readings = self.dictionary.readings(form);
        readings.retain(|reading| in_tables.iter().all(|row| row.tag != reading.tag));
        self.after_tables(form, in_tables, readings)
    }

    /// Puts the user's readings of a form, and those `in_tables`, before others.
    #[inline]
    pub(crate) fn after_tables(
        &self,
        form: &str,
        in_tables: &[Reading],
        mut others: Vec<Reading>,
    ) -> Vec<Reading> {
        let own = self.user.readings(form);
        if !own.is_empty() || !in_tables.is_empty() {
            others.splice(..0, own.iter().chain(in_tables).cloned());
        }
        others
    }

    /// The forms of a lemma, the preferred ones first: the user's, the tables', the dictionary's.
    pub(crate) fn forms(&self, lemma: &str) -> Vec<Reading> {
        let in_tables = self
            .user
            .forms(lemma)
            .iter()
            .chain(self.tables.forms(lemma));
        // Their own paradigm keeps them from mixing with the forms of a homograph.
        let in_tables = in_tables.map(|form| Reading {
            paradigm: Reading::TABLE_PARADIGM,
            ..form.clone()
        });
        in_tables.chain(self.dictionary.forms(lemma)).collect()
    }

    /// The readings that the longest suffix with a `wanted` reading gives.
    pub(crate) fn by_suffix(&self, word: &str, wanted: impl Fn(&Reading) -> bool) -> Vec<Reading> {
        for (start, _) in word.char_indices().skip(SHORTEST_ROOT) {
            let (root, suffix) = word.split_at(start);
            if suffix.len() > LONGEST_SUFFIX {
                continue;
            }
            let rows = self
                .affixes
                .readings(suffix)
                .iter()
                .filter(|row| wanted(row));
            let guess = |row: &Reading| row.clone().behind(root).found(Origin::Guessed, 0.0);
            let readings: Vec<Reading> = rows.map(guess).collect();
            if !readings.is_empty() {
                return readings;
            }
        }
        Vec::new()
    }

    /// An outer bound for checking rules against: each value of a feature that a word can have is
    /// on one of these with its tag.
    pub(crate) fn possible_readings(&self) -> Vec<Reading> {
        let mut readings = self.dictionary.analyses().to_vec();
        for table in [&*self.tables, &*self.affixes, &self.user] {
            readings.extend(table.all_readings().cloned());
        }
        for (tag, info) in self.inventory.tags.iter() {
            let guesses = [info.defaults, Features::empty()];
            readings.extend(guesses.map(|features| Reading::new("", tag).marked(features)));
        }
        for reading in &mut readings {
            reading.word.clear();
        }
        readings.sort_unstable_by_key(|reading| (reading.tag, reading.features));
        readings.dedup_by_key(|reading| (reading.tag, reading.features));
        readings
    }
}

impl fmt::Debug for WordStore {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("WordStore").finish_non_exhaustive()
    }
}
