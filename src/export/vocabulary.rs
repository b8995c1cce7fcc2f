//! The words by which users name the fields of a termbase and their values.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::morphology::WordList;
use crate::table::normalised;

const TEXT: &str = include_str!("../../rules/universal/termbase.yaml");

pub(super) static VOCABULARY: LazyLock<TermbaseWords> =
    LazyLock::new(|| serde_yaml::from_str(TEXT).expect("the embedded file loads"));

/// What a column says about the terms of its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum TermField {
    Status,
    /// A status as yes or no.
    Forbidden,
    PartOfSpeech,
    Gender,
    Definition,
    Context,
    Subject,
    Note,
}

/// Each value of TBX-Basic, with the words that stand for it.
type Picklist = BTreeMap<String, WordList>;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) struct TermbaseWords {
    fields: BTreeMap<TermField, WordList>,
    pub translations: WordList,
    status: Picklist,
    part_of_speech: Picklist,
    gender: Picklist,
    yes: WordList,
    no: WordList,
    /// Each language's tag, followed by its names.
    pub language_names: Vec<WordList>,
    pub languages: WordList,
}

/// What a cell means in a field that has a list of values.
pub(super) enum CellMeaning {
    Value(&'static str),
    Nothing,
    Unknown,
}

pub(super) const DEPRECATED: &str = "deprecatedTerm-admn-sts";
pub(super) const SUPERSEDED: &str = "supersededTerm-admn-sts";

impl TermbaseWords {
    /// The field that these words name together, or else that the last of them names.
    pub(super) fn field(&self, words: &[&str]) -> Option<TermField> {
        let names = [words.concat(), (*words.last()?).into()];
        names.iter().find_map(|name| {
            let found = self.fields.iter().find(|(_, names)| names.has(name));
            found.map(|(&field, _)| field)
        })
    }

    pub(super) fn pick(&'static self, field: TermField, cell: &str) -> CellMeaning {
        let word: String = normalised(cell)
            .chars()
            .filter(|sign| sign.is_alphanumeric())
            .collect();
        let list = match field {
            _ if word.is_empty() => return CellMeaning::Nothing,
            TermField::Forbidden if self.yes.has(&word) => return CellMeaning::Value(DEPRECATED),
            TermField::Forbidden if self.no.has(&word) => return CellMeaning::Nothing,
            TermField::Status | TermField::Forbidden => &self.status,
            TermField::PartOfSpeech => &self.part_of_speech,
            TermField::Gender => &self.gender,
            _ => return CellMeaning::Unknown,
        };
        let found = list.iter().find(|(_, words)| words.has(&word));
        found.map_or(CellMeaning::Unknown, |(value, _)| CellMeaning::Value(value))
    }
}
