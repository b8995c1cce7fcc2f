//! Writes the format that [`crate::morphology::dictionary`] describes.

use ahash::AHashMap;
use fst::MapBuilder;

use super::{BuildError, Lexicon};
use crate::morphology::dictionary::{ANALYSIS_SIZE, MAGIC, VERSION};
use crate::morphology::entry::{Entry, to_bits};
use crate::morphology::merge::merge;
use crate::morphology::{Mood, Number, Tag};

/// Stores each analysis and each list once.
#[derive(Default)]
struct Writer {
    analyses: Vec<u8>,
    analysis_numbers: AHashMap<[u8; ANALYSIS_SIZE], usize>,
    lists: Vec<u8>,
    list_offsets: AHashMap<Vec<u8>, usize>,
}

pub(super) fn write(lexicon: &Lexicon) -> Result<Vec<u8>, BuildError> {
    let mut writer = Writer::default();
    let forms = writer.index(invert(lexicon))?;
    let lemmas = writer.index(for_generation(lexicon))?;
    let mut bytes = [MAGIC, &VERSION.to_le_bytes()].concat();
    for section in [writer.analyses, writer.lists, forms, lemmas] {
        bytes.extend((section.len() as u32).to_le_bytes());
        bytes.extend(section);
    }
    Ok(bytes)
}

fn invert(lexicon: &Lexicon) -> Lexicon {
    let mut by_form = Lexicon::new();
    for (lemma, forms) in lexicon {
        for form in forms {
            let entry = Entry {
                word: lemma.clone(),
                paradigm: 0,
                ..*form
            };
            by_form.entry(form.word.clone()).or_default().push(entry);
        }
    }
    by_form
}

fn for_generation(lexicon: &Lexicon) -> Lexicon {
    lexicon
        .iter()
        .map(|(lemma, forms)| (lemma.clone(), generated_forms(forms)))
        .collect()
}

/// Generation needs no weights, imperatives or subjunctives, and only the first variant of a form.
/// Plurals and adjective stems keep all variants, since the entry itself may choose among them.
fn generated_forms(forms: &[Entry]) -> Vec<Entry> {
    let mut kept: Vec<Entry> = Vec::new();
    for form in forms {
        let is_unused = matches!(form.tag, Tag::Vvimp | Tag::Vaimp | Tag::Adv | Tag::Itj)
            || form.features.mood == Mood::SUBJUNCTIVE;
        let mut form = Entry {
            weight: 0.0,
            ..form.clone()
        };
        form.features.mood &= Mood::INDICATIVE;
        let cell = |entry: &Entry| (entry.tag, entry.features, entry.marks, entry.paradigm);
        let keeps_variants =
            form.is_adjective() || (form.is_noun() && form.features.number == Number::PL);
        if !is_unused && (keeps_variants || kept.iter().all(|earlier| cell(earlier) != cell(&form)))
        {
            kept.push(form);
        }
    }
    kept
}

impl Writer {
    fn index(&mut self, table: Lexicon) -> Result<Vec<u8>, BuildError> {
        let mut builder = MapBuilder::memory();
        for (key, mut entries) in table.into_iter().filter(|(_, entries)| !entries.is_empty()) {
            merge(&mut entries);
            let list = self
                .encode(&key, &entries)
                .ok_or_else(|| BuildError::TooLarge(key.clone()))?;
            let offset = *self.list_offsets.entry(list).or_insert_with_key(|list| {
                self.lists.extend(list);
                self.lists.len() - list.len()
            });
            builder.insert(key, offset as u64)?;
        }
        Ok(builder.into_inner()?)
    }

    fn encode(&mut self, key: &str, entries: &[Entry]) -> Option<Vec<u8>> {
        let mut list = vec![u8::try_from(entries.len()).ok()?];
        for entry in entries {
            let pairs = key.chars().zip(entry.word.chars());
            let shared: usize = pairs
                .take_while(|(a, b)| a == b)
                .map(|(a, _)| a.len_utf8())
                .sum();
            let tail = &entry.word[shared..];
            list.extend(u16::try_from(self.analysis(entry)).ok()?.to_le_bytes());
            list.push(entry.paradigm);
            list.push(u8::try_from(key.len() - shared).ok()?);
            list.push(u8::try_from(tail.len()).ok()?);
            list.extend(tail.bytes());
        }
        Some(list)
    }

    fn analysis(&mut self, entry: &Entry) -> usize {
        let mut record = [0; ANALYSIS_SIZE];
        record[0] = entry.tag as u8;
        record[1..9].copy_from_slice(&to_bits(entry.features));
        record[9..11].copy_from_slice(&entry.marks.bits().to_le_bytes());
        record[11] = (entry.weight * -10.0).round() as u8;
        *self.analysis_numbers.entry(record).or_insert_with(|| {
            self.analyses.extend(record);
            self.analyses.len() / ANALYSIS_SIZE - 1
        })
    }
}
