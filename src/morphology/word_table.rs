//! Word forms in a text table: a pack's closed classes and suffixes, and `--words` files.
//!
//! A line has forms, tag, lemma, features and weight, parted by tabs. A header may give them
//! another order, and name further columns, which are ignored.

use std::sync::OnceLock;

use compact_str::CompactString;
use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;

use super::features::Features;
use super::inventory::{Ending, Inventory};
use super::reading::Reading;
use super::word_columns::WordColumns;
use crate::bytes::is_plainly_composed;

const LOWEST_WEIGHT: f32 = -100.0;
const SHAPE_WORDS: usize = 256;
const ENDINGS: &str = "Endings";

/// A line of a word table that cannot be read.
#[derive(Debug, thiserror::Error)]
#[error("{file}:{line}: {cause}")]
pub(crate) struct WordsError {
    pub file: String,
    pub line: usize,
    pub cause: String,
}

#[derive(Clone, Default)]
pub(crate) struct WordTable {
    by_form: HashMap<CompactString, Vec<Reading>>,
    /// The bit of each form, which spares most searches.
    shapes: Vec<u64>,
    /// Each form with the place of a reading among its own, in the order of the rows.
    rows: Vec<(CompactString, usize)>,
    /// Annotating has no need of it.
    by_lemma: OnceLock<HashMap<CompactString, Vec<Reading>>>,
}

impl WordTable {
    /// Adds all rows of a file, or none if one of them is faulty.
    pub(crate) fn add(
        &mut self,
        file: &str,
        text: &str,
        inventory: &Inventory,
    ) -> Result<(), WordsError> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let (mut rows, mut header) = (Vec::new(), None);
        for (line, text) in (1..).zip(text.split(['\n', '\r'])) {
            let fault = |cause| WordsError {
                file: file.into(),
                line,
                cause,
            };
            read_line(text, &mut header, inventory, &mut rows).map_err(fault)?;
        }
        self.by_lemma.take();
        self.rows.reserve(rows.len());
        self.by_form.reserve(rows.len() / 2);
        self.shapes.resize(SHAPE_WORDS, 0);
        for (form, reading) in rows {
            let (word, bit) = shape(&form);
            self.shapes[word] |= bit;
            let readings = self.by_form.entry(form.clone()).or_default();
            self.rows.push((form, readings.len()));
            readings.reserve_exact(1);
            readings.push(reading);
        }
        Ok(())
    }

    fn by_lemma(&self) -> &HashMap<CompactString, Vec<Reading>> {
        self.by_lemma.get_or_init(|| {
            let mut by_lemma: HashMap<_, Vec<_>> = HashMap::default();
            for (form, place) in &self.rows {
                let reading = &self.by_form[form][*place];
                let forms = by_lemma.entry(reading.word.clone()).or_default();
                forms.push(Reading {
                    word: form.clone(),
                    ..*reading
                });
            }
            by_lemma
        })
    }

    pub(crate) fn all_readings(&self) -> impl Iterator<Item = &Reading> {
        self.by_form.values().flatten()
    }

    /// In no order.
    pub(super) fn lemmas(&self) -> impl Iterator<Item = &str> {
        self.by_lemma().keys().map(CompactString::as_str)
    }

    /// The lemmas of a form, in the order of the rows.
    #[inline]
    pub(crate) fn readings(&self, form: &str) -> &[Reading] {
        if !self.may_have(form) {
            return &[];
        }
        self.by_form.get(form).map_or(&[], Vec::as_slice)
    }

    #[inline]
    fn may_have(&self, form: &str) -> bool {
        let (word, bit) = shape(form);
        self.shapes
            .get(word)
            .is_some_and(|shapes| shapes & bit != 0)
    }

    /// The forms of a lemma, in the order of the rows.
    pub(crate) fn forms(&self, lemma: &str) -> &[Reading] {
        self.by_lemma().get(lemma).map_or(&[], Vec::as_slice)
    }
}

/// A word and a bit in it that stand for a form's length and its outermost bytes.
#[inline]
fn shape(form: &str) -> (usize, u64) {
    let [first, second, last] = match *form.as_bytes() {
        [first, second, .., last] => [first, second, last],
        _ => [0; 3],
    };
    let bytes = u32::from_le_bytes([first, second, last, form.len() as u8]);
    let hash = bytes.wrapping_mul(0x9e37_79b9) >> 18;
    (hash as usize / 64 % SHAPE_WORDS, 1 << (hash % 64))
}

/// Adds the forms of a line with their readings. A blank line, a comment and the header have none.
fn read_line(
    line: &str,
    header: &mut Option<WordColumns>,
    inventory: &Inventory,
    rows: &mut Vec<(CompactString, Reading)>,
) -> Result<(), String> {
    let line = line.trim_end();
    if line.is_empty() || line.starts_with('#') {
        return Ok(());
    }
    let mut cells: Vec<&str> = line.split('\t').map(unquote).collect();
    if let Some(columns) = WordColumns::of(&cells) {
        *header = Some(columns);
        return Ok(());
    }
    if let Some(columns) = header {
        cells = columns.in_usual_order(cells);
    }
    if !(2..=5).contains(&cells.len()) {
        let expected =
            "expected 2 to 5 columns parted by tabs (forms, tag, lemma, features, weight)";
        return Err(format!("{expected}, found {}", cells.len()));
    }
    if cells[0].is_empty() {
        return Err("the first column holds no word form".into());
    }
    let optional = |index: usize| {
        cells
            .get(index)
            .copied()
            .filter(|cell| !matches!(*cell, "" | "_"))
    };
    let tag = inventory.tags.require(cells[1]).or_else(|fault| {
        inventory
            .tags
            .parse(&cells[1].to_ascii_uppercase())
            .ok_or(fault)
    })?;
    let endings = read_features(optional(3).unwrap_or(""), inventory)?;
    let weight = optional(4).map_or(Ok(0.0), read_weight)?;

    for form in cells[0].split_whitespace().map(compose) {
        let lemma = optional(2).map_or_else(|| form.clone(), compose);
        for &(ending, features) in &endings {
            let reading = Reading::new(lemma.as_str(), tag)
                .marked(features)
                .weighted(weight);
            rows.push((form.clone() + ending, inventory.with_defaults(reading)));
        }
    }
    Ok(())
}

/// Each ending that a line's forms take, with its features.
fn read_features<'a>(
    cell: &str,
    inventory: &'a Inventory,
) -> Result<Vec<(&'a str, Features)>, String> {
    let (mut features, mut endings) = (Features::empty(), None);
    for pair in cell.split('|') {
        match pair.split_once('=') {
            Some((name, table)) if name.trim().eq_ignore_ascii_case(ENDINGS) => {
                endings = Some(endings_named(table.trim(), inventory)?);
            }
            _ => features |= inventory.features.parse(pair)?,
        }
    }
    let Some(endings) = endings else {
        return Ok(vec![("", features)]);
    };
    let narrowed = |ending: &'a Ending| {
        Some((
            &*ending.text,
            inventory.features.unify(features, ending.features)?,
        ))
    };
    Ok(endings.iter().filter_map(narrowed).collect())
}

fn endings_named<'a>(name: &str, inventory: &'a Inventory) -> Result<&'a [Ending], String> {
    let found = inventory
        .endings
        .iter()
        .find(|(own, _)| own.eq_ignore_ascii_case(name));
    found.map(|(_, endings)| &endings[..]).ok_or_else(|| {
        let known: Vec<_> = inventory.endings.keys().map(String::as_str).collect();
        format!(
            "`{name}` is not a value of {ENDINGS}, which has {}",
            known.join(", ")
        )
    })
}

/// Many spreadsheets write a decimal comma.
fn read_weight(text: &str) -> Result<f32, String> {
    let weight = text.replace(',', ".").parse().ok();
    weight
        .filter(|weight| (LOWEST_WEIGHT..=0.0).contains(weight))
        .ok_or_else(|| format!("the weight `{text}` is not a number from {LOWEST_WEIGHT} to 0"))
}

/// Spreadsheets put quotes around a cell that holds a comma.
fn unquote(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"')
        .and_then(|inner| inner.strip_suffix('"'))
        .unwrap_or(cell)
}

fn compose(word: &str) -> CompactString {
    if is_plainly_composed(word) {
        word.into()
    } else {
        word.nfc().collect()
    }
}
