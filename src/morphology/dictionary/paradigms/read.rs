//! Looks up forms and lemmas in a dictionary of version 2.

use compact_str::CompactString;

use super::format::{EndingOffset, EndingTable, PackedRow, TableRow, take_list, unpack};
use crate::morphology::dictionary::container::{Bytes, DAMAGED, FOREIGN, sections};
use crate::morphology::dictionary::filter::FormFilter;
use crate::morphology::dictionary::index::Index;
use crate::morphology::inventory::Inventory;
use crate::morphology::reading::Reading;

/// A few bytes of shared tables could otherwise stand for billions.
const MOST_READINGS: usize = 255;
const MOST_FORMS: usize = 10_000;

pub(crate) struct StemTables {
    /// Readings without their word.
    analyses: Vec<Reading>,
    prefixes: Vec<String>,
    endings: Bytes,
    /// A short stem has hundreds of tables, but what follows it is seldom an ending at all.
    ending_filter: FormFilter,
    tables: Bytes,
    lists: Bytes,
    stems: Index,
}

/// A word cut in two, with one of the tables of its first part.
struct StemMatch<'a> {
    stem: &'a str,
    rest: &'a str,
    table: EndingTable<'a>,
}

fn all_endings(mut section: &[u8]) -> Vec<&[u8]> {
    let mut endings = Vec::new();
    while let Some((&length, rest)) = section.split_first()
        && let Some((ending, after)) = rest.split_at_checked(length.into())
    {
        endings.push(ending);
        section = after;
    }
    endings
}

impl StemTables {
    pub(crate) fn open(bytes: &Bytes, inventory: &Inventory) -> Result<StemTables, &'static str> {
        let [analyses, prefixes, endings, tables, lists, stems] = sections(bytes, 6)?;
        let analyses = analyses.as_chunks().0.iter();
        let analyses = analyses.map(|packed| unpack(packed, inventory));
        let prefixes = str::from_utf8(&prefixes).map_err(|_| DAMAGED)?.split(' ');
        Ok(StemTables {
            analyses: analyses.collect::<Option<_>>().ok_or(FOREIGN)?,
            prefixes: prefixes.take(u8::MAX.into()).map(String::from).collect(),
            ending_filter: FormFilter::of_texts(&all_endings(&endings)),
            endings,
            tables,
            lists,
            stems: Index::open(stems)?,
        })
    }

    pub(crate) fn readings(&self, form: &str) -> Vec<Reading> {
        let mut readings = Vec::new();
        for (prefix, text) in (0..u8::MAX).zip(&self.prefixes) {
            let Some(word) = form.strip_prefix(text) else {
                continue;
            };
            for StemMatch { stem, rest, table } in self.stem_matches(word) {
                let rows = self.rows_with(&table, prefix, rest);
                for row in rows.take(MOST_READINGS - readings.len()) {
                    readings.extend(self.reading(&row, "", stem, table.lemma_ending));
                }
            }
        }
        readings
    }

    pub(crate) fn forms(&self, lemma: &str) -> Vec<Reading> {
        let mut forms = Vec::new();
        for StemMatch { stem, rest, table } in self.stem_matches(lemma) {
            if self.ending(table.lemma_ending) != Some(rest.as_bytes()) {
                continue;
            }
            let rows = table.rows.iter().map(TableRow::unpack);
            for row in rows.take(MOST_FORMS - forms.len()) {
                let prefix = self.prefixes.get(usize::from(row.prefix));
                forms.extend(prefix.and_then(|text| self.reading(&row, text, stem, row.ending)));
            }
        }
        forms.sort_by(|one, other| other.weight.total_cmp(&one.weight));
        forms
    }

    pub(crate) fn analyses(&self) -> &[Reading] {
        &self.analyses
    }

    /// The tables of each stem that a word begins with.
    fn stem_matches<'a>(&'a self, word: &'a str) -> Vec<StemMatch<'a>> {
        let (mut cursor, mut matches) = (self.stems.start(), Vec::with_capacity(16));
        for length in 0..=word.len() {
            let Some(here) = cursor else {
                break;
            };
            if let Some(((stem, rest), offset)) = word.split_at_checked(length).zip(here.value())
                && self.ending_filter.may_have(rest)
            {
                for table in self.listed_tables(offset) {
                    matches.push(StemMatch { stem, rest, table });
                }
            }
            cursor = word
                .as_bytes()
                .get(length)
                .and_then(|&byte| here.after(byte));
        }
        matches
    }

    fn listed_tables(&self, offset: usize) -> impl Iterator<Item = EndingTable<'_>> {
        let list = self.lists.get(offset..);
        let list = list.and_then(|mut bytes| take_list(&mut bytes));
        list.into_iter().flatten().filter_map(|&at| self.table(at))
    }

    fn table(&self, offset: [u8; 4]) -> Option<EndingTable<'_>> {
        EndingTable::take(&mut self.tables.get(u32::from_le_bytes(offset) as usize..)?)
    }

    fn rows_with(
        &self,
        table: &EndingTable,
        prefix: u8,
        ending: &str,
    ) -> impl Iterator<Item = TableRow> {
        // Endings are so short that comparing them byte by byte is fastest.
        let order = move |row: &PackedRow| {
            let (own_prefix, own) = self.key(row);
            (own_prefix.cmp(&prefix))
                .then_with(|| own.unwrap_or_default().iter().cmp(ending.as_bytes()))
        };
        let first = table.rows.partition_point(|row| order(row).is_lt());
        let rows = table.rows[first..].iter();
        rows.take_while(move |row| order(row).is_eq())
            .map(TableRow::unpack)
    }

    /// What rows are sorted by.
    #[inline]
    fn key(&self, row: &PackedRow) -> (u8, Option<&[u8]>) {
        let row = TableRow::unpack(row);
        (row.prefix, self.ending(row.ending))
    }

    #[inline]
    fn ending(&self, [low, middle, high]: EndingOffset) -> Option<&[u8]> {
        let offset = u32::from_le_bytes([low, middle, high, 0]) as usize;
        let (&length, rest) = self.endings.get(offset..)?.split_first()?;
        rest.get(..length.into())
    }

    fn reading(
        &self,
        row: &TableRow,
        prefix: &str,
        stem: &str,
        ending: EndingOffset,
    ) -> Option<Reading> {
        let ending = str::from_utf8(self.ending(ending)?).ok()?;
        Some(Reading {
            word: CompactString::new(prefix) + stem + ending,
            ..*self.analyses.get(usize::from(row.analysis))?
        })
    }

    pub(crate) fn is_sound(&self) -> bool {
        let mut starts = Vec::new();
        let mut rest = &self.tables[..];
        while !rest.is_empty() {
            starts.push((self.tables.len() - rest.len()) as u32);
            if !EndingTable::take(&mut rest).is_some_and(|table| self.is_sound_table(&table)) {
                return false;
            }
        }
        let is_start = |&at: &[u8; 4]| starts.binary_search(&u32::from_le_bytes(at)).is_ok();
        rest = &self.lists[..];
        while !rest.is_empty() {
            if !take_list(&mut rest).is_some_and(|list| list.iter().all(is_start)) {
                return false;
            }
        }
        self.stems.has_its_checksum()
    }

    fn is_sound_table(&self, table: &EndingTable) -> bool {
        self.is_text(table.lemma_ending)
            && table.rows.is_sorted_by_key(|row| self.key(row))
            && table.rows.iter().map(TableRow::unpack).all(|row| {
                usize::from(row.prefix) < self.prefixes.len()
                    && usize::from(row.analysis) < self.analyses.len()
                    && self.is_text(row.ending)
            })
    }

    fn is_text(&self, ending: EndingOffset) -> bool {
        self.ending(ending)
            .is_some_and(|bytes| str::from_utf8(bytes).is_ok())
    }
}
