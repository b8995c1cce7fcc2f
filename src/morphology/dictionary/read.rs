//! Looks up forms and lemmas in a dictionary of version 1.

use compact_str::CompactString;

use super::container::{Bytes, FOREIGN, sections};
use super::filter::FormFilter;
use super::format::{ListEntry, unpack};
use super::index::Index;
use crate::morphology::inventory::Inventory;
use crate::morphology::reading::Reading;

/// The default is an empty one.
#[derive(Default)]
pub(crate) struct FormLists {
    /// Readings without their word.
    analyses: Vec<Reading>,
    lists: Bytes,
    forms: Index,
    lemmas: Index,
    filter: FormFilter,
}

impl FormLists {
    pub(super) fn open(bytes: &Bytes, inventory: &Inventory) -> Result<FormLists, &'static str> {
        let [analyses, lists, forms, lemmas, filter] = sections(bytes, 4)?;
        let analyses = analyses
            .as_chunks()
            .0
            .iter()
            .map(|packed| unpack(packed, inventory));
        let analyses = analyses.collect::<Option<_>>();
        Ok(FormLists {
            analyses: analyses.ok_or(FOREIGN)?,
            lists,
            forms: Index::open(forms)?,
            lemmas: Index::open(lemmas)?,
            filter: FormFilter(filter),
        })
    }

    pub(super) fn prefetch(&self, form: &str) {
        self.filter.prefetch(form);
    }

    pub(super) fn has(&self, form: &str) -> bool {
        self.filter.may_have(form) && self.forms.get(form).is_some()
    }

    #[inline]
    pub(super) fn readings(&self, form: &str) -> Vec<Reading> {
        if !self.filter.may_have(form) {
            return Vec::new();
        }
        self.list(&self.forms, form).unwrap_or_default()
    }

    pub(super) fn forms(&self, lemma: &str) -> Vec<Reading> {
        self.list(&self.lemmas, lemma).unwrap_or_default()
    }

    pub(super) fn analyses(&self) -> &[Reading] {
        &self.analyses
    }

    fn list(&self, index: &Index, key: &str) -> Option<Vec<Reading>> {
        let (&count, mut rest) = self.lists.get(index.get(key)?..)?.split_first()?;
        let mut readings = Vec::with_capacity(count.into());
        for _ in 0..count {
            let entry = ListEntry::take(&mut rest)?;
            let kept = key.get(..key.len().checked_sub(entry.cut)?)?;
            let mut word = CompactString::new(kept);
            if !entry.added.is_empty() {
                word.push_str(entry.added);
            }
            readings.push(Reading {
                word,
                paradigm: entry.paradigm,
                ..*self.analyses.get(entry.analysis)?
            });
        }
        Some(readings)
    }

    pub(super) fn is_sound(&self) -> bool {
        let mut rest = &self.lists[..];
        while let Some((&count, entries)) = rest.split_first() {
            rest = entries;
            for _ in 0..count {
                if ListEntry::take(&mut rest)
                    .is_none_or(|entry| entry.analysis >= self.analyses.len())
                {
                    return false;
                }
            }
        }
        self.filter.is_sound() && self.forms.has_its_checksum() && self.lemmas.has_its_checksum()
    }
}
