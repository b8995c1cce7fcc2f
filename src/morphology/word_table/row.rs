//! One line of a word table: forms, tag, lemma, features and weight, parted by tabs.

use unicode_normalization::UnicodeNormalization;

use crate::morphology::endings::{self, Ending};
use crate::morphology::entry::{ATTRIBUTES, Entry, Marks, from_bits};
use crate::morphology::{Features, Tag};

/// Each feature with its values, in the order of their bits.
const FEATURES: [(&str, &[&str]); 8] = [
    ("Case", &["Nom", "Gen", "Dat", "Acc"]),
    ("Number", &["Sing", "Plur"]),
    ("Gender", &["Masc", "Fem", "Neut"]),
    ("Person", &["1", "2", "3"]),
    ("Declension", &["Strong", "Weak", "Mixed"]),
    ("Degree", &["Pos", "Cmp", "Sup"]),
    ("Mood", &["Ind", "Sub"]),
    ("Tense", &["Pres", "Past"]),
];

const ENDINGS: [(&str, &[&[Ending]]); 3] = [
    ("adjective", &[endings::ADJECTIVE]),
    ("pronoun", &endings::PRONOUN),
    ("article", &endings::ARTICLE),
];

const LOWEST_WEIGHT: f32 = -100.0;

#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error(
        "expected 2 to 5 columns parted by tabs (forms, tag, lemma, features, weight), found {0}"
    )]
    Columns(usize),
    #[error("the first column holds no word form")]
    NoForm,
    #[error("`{0}` is not an STTS tag such as NN, NE, ADJA, ADJD, ADV or VVINF")]
    Tag(String),
    #[error("expected a feature such as `Gender=Fem`, found `{0}`")]
    NoValue(String),
    #[error("`{0}` is not a feature; the features are {names}", names = feature_names())]
    Feature(String),
    #[error("`{value}` is not a value of {name}, which has {known}")]
    Value {
        name: String,
        value: String,
        known: String,
    },
    #[error("the weight `{0}` is not a number from {LOWEST_WEIGHT} to 0")]
    Weight(String),
}

/// Forms with their readings.
pub(super) struct Row {
    pub entries: Vec<(String, Entry)>,
}

impl Row {
    /// `None` for a blank line, a comment or the header.
    pub fn parse(line: &str) -> Result<Option<Row>, Fault> {
        let line = line.trim_end();
        if line.is_empty() || line.starts_with('#') {
            return Ok(None);
        }
        let cells: Vec<&str> = line.split('\t').map(unquote).collect();
        if !(2..=5).contains(&cells.len()) {
            return Err(Fault::Columns(cells.len()));
        }
        if cells[1].eq_ignore_ascii_case("tag") {
            return Ok(None);
        }
        if cells[0].is_empty() {
            return Err(Fault::NoForm);
        }
        let optional = |index: usize| {
            cells
                .get(index)
                .copied()
                .filter(|cell| !matches!(*cell, "" | "_"))
        };
        let tag = Tag::parse(&cells[1].to_ascii_uppercase())
            .ok_or_else(|| Fault::Tag(cells[1].into()))?;
        let description = optional(3).map_or(Ok(Description::default()), Description::parse)?;
        let weight = optional(4).map_or(Ok(0.0), parse_weight)?;

        let mut entries = Vec::new();
        for form in cells[0].split_whitespace().map(compose) {
            let lemma = optional(2).map_or_else(|| form.clone(), compose);
            let entry = Entry::new(lemma, tag)
                .marked(description.marks)
                .weighted(weight);
            for (ending, features) in description.cells() {
                entries.push((form.clone() + ending, entry.clone().with(features).opened()));
            }
        }
        Ok(Some(Row { entries }))
    }
}

/// The features column.
#[derive(Default)]
struct Description {
    bits: [u8; 8],
    marks: Marks,
    endings: Option<&'static [&'static [Ending]]>,
}

impl Description {
    fn parse(text: &str) -> Result<Description, Fault> {
        let mut description = Description::default();
        for pair in text.split('|') {
            let (name, values) = pair
                .split_once('=')
                .ok_or_else(|| Fault::NoValue(pair.into()))?;
            for value in values.split(',') {
                description.set(name.trim(), value.trim())?;
            }
        }
        Ok(description)
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), Fault> {
        if let Some(index) = FEATURES
            .iter()
            .position(|(own, _)| own.eq_ignore_ascii_case(name))
        {
            let bits = FEATURES[index]
                .1
                .iter()
                .enumerate()
                .map(|(bit, own)| (*own, 1u8 << bit));
            self.bits[index] |= choose(name, value, bits)?;
        } else if name.eq_ignore_ascii_case("Endings") {
            self.endings = Some(choose(name, value, ENDINGS.into_iter())?);
        } else {
            let marks = ATTRIBUTES
                .into_iter()
                .filter(|(_, own, _)| own.eq_ignore_ascii_case(name))
                .map(|(mark, _, own)| (own, mark));
            self.marks |= choose(name, value, marks)?;
        }
        Ok(())
    }

    /// Each ending that the row's forms take, with its features.
    fn cells(&self) -> Vec<(&'static str, Features)> {
        let features = from_bits(self.bits);
        match self.endings {
            None => vec![("", features)],
            Some(endings) => endings
                .iter()
                .copied()
                .flatten()
                .filter_map(|ending| Some((ending.0, ending.narrow(features)?)))
                .collect(),
        }
    }
}

fn choose<T>(
    name: &str,
    value: &str,
    choices: impl Iterator<Item = (&'static str, T)> + Clone,
) -> Result<T, Fault> {
    if let Some((_, choice)) = choices
        .clone()
        .find(|(own, _)| own.eq_ignore_ascii_case(value))
    {
        return Ok(choice);
    }
    let known: Vec<&str> = choices.map(|(own, _)| own).collect();
    Err(if known.is_empty() {
        Fault::Feature(name.into())
    } else {
        Fault::Value {
            name: name.into(),
            value: value.into(),
            known: known.join(", "),
        }
    })
}

fn feature_names() -> String {
    let features = FEATURES.iter().map(|feature| feature.0);
    let attributes = ATTRIBUTES.iter().map(|attribute| attribute.1);
    let mut names: Vec<&str> = features.chain(attributes).chain(["Endings"]).collect();
    names.dedup();
    names.join(", ")
}

/// German spreadsheets write a decimal comma.
fn parse_weight(text: &str) -> Result<f32, Fault> {
    let weight = text.replace(',', ".").parse().ok();
    weight
        .filter(|weight| (LOWEST_WEIGHT..=0.0).contains(weight))
        .ok_or_else(|| Fault::Weight(text.into()))
}

/// Spreadsheets put quotes around a cell that holds a comma.
fn unquote(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"')
        .and_then(|inner| inner.strip_suffix('"'))
        .unwrap_or(cell)
}

fn compose(word: &str) -> String {
    if word.is_ascii() {
        word.to_owned()
    } else {
        word.nfc().collect()
    }
}
