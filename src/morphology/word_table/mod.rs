//! Word forms in a text table: the closed classes, the suffixes and `--words` files.

mod row;

use ahash::AHashMap;

use super::entry::Entry;
use row::{Fault, Row};

/// A line of a word table that cannot be read.
#[derive(Debug, thiserror::Error)]
#[error("{file}:{line}: {fault}")]
pub(crate) struct WordsError {
    file: String,
    line: usize,
    fault: Fault,
}

#[derive(Default)]
pub(super) struct WordTable {
    by_form: AHashMap<String, Vec<Entry>>,
    by_lemma: AHashMap<String, Vec<Entry>>,
}

impl WordTable {
    /// Adds all rows of a file, or none if one of them is faulty.
    pub fn add(&mut self, file_name: &str, text: &str) -> Result<(), WordsError> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let mut rows = Vec::new();
        for (index, line) in text.split(['\n', '\r']).enumerate() {
            let row = Row::parse(line).map_err(|fault| WordsError {
                file: file_name.to_owned(),
                line: index + 1,
                fault,
            })?;
            rows.extend(row);
        }
        for (form, entry) in rows.into_iter().flat_map(|row| row.entries) {
            let inverse = Entry {
                word: form.clone(),
                ..entry
            };
            self.by_lemma
                .entry(entry.word.clone())
                .or_default()
                .push(inverse);
            self.by_form.entry(form).or_default().push(entry);
        }
        Ok(())
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.by_form.values().flatten()
    }

    /// The lemmas of a form, in the order of the rows.
    pub fn analyse(&self, form: &str) -> &[Entry] {
        self.by_form.get(form).map_or(&[], Vec::as_slice)
    }

    /// The forms of a lemma, in the order of the rows.
    pub fn forms(&self, lemma: &str) -> &[Entry] {
        self.by_lemma.get(lemma).map_or(&[], Vec::as_slice)
    }
}
