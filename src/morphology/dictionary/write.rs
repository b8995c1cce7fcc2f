//! Writes a dictionary of version 1.

use std::collections::BTreeMap;

use foldhash::HashMap;
use fst::{Map, MapBuilder};

use super::container::{join, shared_prefix};
use super::filter::FormFilter;
use super::format::{ListEntry, PackedAnalysis, VERSION, pack};
use crate::morphology::features::FeatureSet;
use crate::morphology::merge::merge;
use crate::morphology::reading::Reading;

/// The forms of each lemma, or the lemmas of each form; the preferred ones first.
pub(crate) type WordLists = BTreeMap<String, Vec<Reading>>;

#[derive(Debug, thiserror::Error)]
pub(crate) enum WriteError {
    #[error("the entries of `{0}` do not fit the dictionary format")]
    TooLarge(String),
    #[error(transparent)]
    Fst(#[from] fst::Error),
}

/// Stores each analysis and each list once.
pub(crate) struct DictionaryWriter<'a> {
    layout: &'a FeatureSet,
    analyses: Vec<PackedAnalysis>,
    analysis_numbers: HashMap<PackedAnalysis, usize>,
    lists: Vec<u8>,
    list_offsets: HashMap<Vec<u8>, usize>,
}

impl<'a> DictionaryWriter<'a> {
    /// The bytes of a dictionary that reads the forms in `analysed`, and makes those in `generated`.
    pub(crate) fn write(
        analysed: &WordLists,
        generated: WordLists,
        layout: &'a FeatureSet,
    ) -> Result<Vec<u8>, WriteError> {
        let mut writer = DictionaryWriter {
            layout,
            analyses: Vec::new(),
            analysis_numbers: HashMap::default(),
            lists: Vec::new(),
            list_offsets: HashMap::default(),
        };
        let forms = writer.index(by_form(analysed))?;
        let lemmas = writer.index(generated)?;
        let FormFilter(filter) = FormFilter::of(&Map::new(&forms)?);
        let sections = [
            writer.analyses.concat(),
            writer.lists,
            forms,
            lemmas,
            filter.into_owned(),
        ];
        Ok(join(VERSION, &sections))
    }

    fn index(&mut self, lists: WordLists) -> Result<Vec<u8>, WriteError> {
        let mut builder = MapBuilder::memory();
        for (key, mut readings) in lists
            .into_iter()
            .filter(|(_, readings)| !readings.is_empty())
        {
            merge(&mut readings, self.layout);
            let list = self
                .encode(&key, &readings)
                .ok_or_else(|| WriteError::TooLarge(key.clone()))?;
            let offset = *self.list_offsets.entry(list).or_insert_with_key(|list| {
                self.lists.extend(list);
                self.lists.len() - list.len()
            });
            builder.insert(key, offset as u64)?;
        }
        Ok(builder.into_inner()?)
    }

    fn encode(&mut self, key: &str, readings: &[Reading]) -> Option<Vec<u8>> {
        let mut list = vec![u8::try_from(readings.len()).ok()?];
        for reading in readings {
            let shared = shared_prefix(key, &reading.word);
            let entry = ListEntry {
                analysis: self.analysis(reading)?,
                paradigm: reading.paradigm,
                cut: key.len() - shared,
                added: &reading.word[shared..],
            };
            entry.append_to(&mut list)?;
        }
        Some(list)
    }

    fn analysis(&mut self, reading: &Reading) -> Option<usize> {
        let packed = pack(reading, self.layout)?;
        Some(*self.analysis_numbers.entry(packed).or_insert_with(|| {
            self.analyses.push(packed);
            self.analyses.len() - 1
        }))
    }
}

fn by_form(by_lemma: &WordLists) -> WordLists {
    let mut lists = WordLists::new();
    for (lemma, forms) in by_lemma {
        for form in forms {
            let reading = Reading {
                word: lemma.as_str().into(),
                paradigm: 0,
                ..*form
            };
            lists
                .entry(form.word.to_string())
                .or_default()
                .push(reading);
        }
    }
    lists
}
