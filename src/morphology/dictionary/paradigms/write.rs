//! Writes a dictionary of version 2.

use std::collections::BTreeMap;

use foldhash::HashMap;
use fst::MapBuilder;

use super::format::{EndingOffset, TableRow, VERSION, WideAnalysis, pack};
use crate::morphology::dictionary::container::{join, shared_prefix};
use crate::morphology::dictionary::write::WriteError;
use crate::morphology::reading::Reading;
use crate::order::Order;

/// A section that holds each of its items once.
#[derive(Default)]
struct SharedItems {
    bytes: Vec<u8>,
    offsets: HashMap<Vec<u8>, usize>,
}

impl SharedItems {
    fn offset(&mut self, item: &[u8]) -> usize {
        if let Some(&offset) = self.offsets.get(item) {
            return offset;
        }
        self.offsets.insert(item.to_vec(), self.bytes.len());
        self.bytes.extend(item);
        self.bytes.len() - item.len()
    }
}

/// Takes one word at a time, so that only the shared tables stay in memory.
#[derive(Default)]
pub(crate) struct ParadigmWriter {
    prefixes: Vec<String>,
    analyses: SharedItems,
    endings: SharedItems,
    tables: SharedItems,
    stems: BTreeMap<String, Vec<u32>>,
}

/// A form without its prefix.
struct Unprefixed<'a> {
    prefix: u8,
    rest: &'a str,
    form: &'a Reading,
}

impl ParadigmWriter {
    /// `prefixes` are those that inflection puts before a stem.
    pub(crate) fn new(prefixes: &[String]) -> ParadigmWriter {
        ParadigmWriter {
            prefixes: [&[String::new()], prefixes].concat(),
            ..ParadigmWriter::default()
        }
    }

    /// Adds a word with its forms. A lemma may come again for a homograph.
    pub(crate) fn add(&mut self, lemma: &str, forms: &[Reading]) -> Result<(), WriteError> {
        let mut cut: Vec<_> = forms.iter().map(|form| self.cut(lemma, form)).collect();
        cut.order_by_key(|form| (form.prefix, form.rest));
        let shared = cut.iter().map(|form| shared_prefix(lemma, form.rest));
        let (stem, ending) = lemma.split_at(shared.min().unwrap_or(lemma.len()));
        let table = self.table(ending, &cut, stem.len());
        let table = table.ok_or_else(|| WriteError::TooLarge(lemma.into()))?;
        self.stems.entry(stem.into()).or_default().push(table);
        Ok(())
    }

    pub(crate) fn finish(self) -> Result<Vec<u8>, WriteError> {
        let (mut lists, mut index) = (SharedItems::default(), MapBuilder::memory());
        for (stem, tables) in &self.stems {
            let count = u16::try_from(tables.len());
            let count = count.map_err(|_| WriteError::TooLarge(stem.clone()))?;
            let mut list = count.to_le_bytes().to_vec();
            list.extend(tables.iter().flat_map(|table| table.to_le_bytes()));
            index.insert(stem, lists.offset(&list) as u64)?;
        }
        let sections = [
            self.analyses.bytes,
            self.prefixes.join(" ").into_bytes(),
            self.endings.bytes,
            self.tables.bytes,
            lists.bytes,
            index.into_inner()?,
        ];
        Ok(join(VERSION, &sections))
    }

    /// Takes off the prefix that leaves the most in common with the lemma.
    fn cut<'a>(&self, lemma: &str, form: &'a Reading) -> Unprefixed<'a> {
        let mut best = Unprefixed {
            prefix: 0,
            rest: &form.word,
            form,
        };
        for (prefix, text) in (0..u8::MAX).zip(&self.prefixes).skip(1) {
            if let Some(rest) = form.word.strip_prefix(text)
                && shared_prefix(lemma, rest) > shared_prefix(lemma, best.rest)
            {
                best = Unprefixed { prefix, rest, form };
            }
        }
        best
    }

    /// The offset of the table. `None` if a number is too large for the format.
    fn table(&mut self, lemma_ending: &str, forms: &[Unprefixed], stem: usize) -> Option<u32> {
        let mut table = u16::try_from(forms.len()).ok()?.to_le_bytes().to_vec();
        table.extend(self.ending(lemma_ending)?);
        for Unprefixed { prefix, rest, form } in forms {
            let analysis = self.analyses.offset(&pack(form)) / size_of::<WideAnalysis>();
            let row = TableRow {
                prefix: *prefix,
                ending: self.ending(&rest[stem..])?,
                analysis: analysis.try_into().ok()?,
            };
            row.append_to(&mut table);
        }
        self.tables.offset(&table).try_into().ok()
    }

    fn ending(&mut self, text: &str) -> Option<EndingOffset> {
        let item = [&[u8::try_from(text.len()).ok()?], text.as_bytes()].concat();
        let offset = u32::try_from(self.endings.offset(&item)).ok()?;
        let [offset @ .., beyond] = offset.to_le_bytes();
        (beyond == 0).then_some(offset)
    }
}
