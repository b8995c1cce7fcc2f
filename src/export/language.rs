//! The language of the translations.

use std::fmt;
use std::str::FromStr;

use super::vocabulary::VOCABULARY;
use crate::morphology::capitalise;
use crate::table::{ColumnNames, normalised};

const SCRIPTS: [&str; 5] = ["arab", "cyrl", "hans", "hant", "latn"];

/// A language tag in the shape of BCP 47, such as `en` or `pt-BR`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LanguageTag(String);

/// A column's name, taken apart.
pub(super) struct ColumnName {
    pub language: Option<LanguageTag>,
    /// The words that name no language or region, in small letters.
    pub words: Vec<String>,
}

impl LanguageTag {
    /// The language that a column is named after: `en-GB`, `Polish`, `term_fr`.
    pub(crate) fn of_column(name: &str, names: &ColumnNames) -> Option<LanguageTag> {
        ColumnName::read(name, names).language
    }

    /// The language without its script or region.
    pub(crate) fn primary(&self) -> &str {
        self.0.split('-').next().unwrap_or_default()
    }
}

impl ColumnName {
    pub(super) fn read(name: &str, names: &ColumnNames) -> ColumnName {
        let name = normalised(name);
        let is_code = !name.contains(' ');
        let words = name.split(|sign: char| !sign.is_alphanumeric());
        let mut words: Vec<String> = words
            .filter(|word| !word.is_empty())
            .map(String::from)
            .collect();
        let mut found = words
            .iter()
            .enumerate()
            .filter_map(|(at, word)| Some((at, language(word, names, is_code)?)));
        let Some((at, mut tag)) = found.next() else {
            return ColumnName {
                language: None,
                words,
            };
        };
        words.remove(at);
        while let Some(subtag) = words.get(at).and_then(|word| subtag(word, &tag)) {
            tag += &subtag;
            words.remove(at);
        }
        ColumnName {
            language: Some(LanguageTag(tag)),
            words,
        }
    }
}

/// `is_code` says that the column's name has no spaces, so a short word is no everyday one.
fn language(word: &str, names: &ColumnNames, is_code: bool) -> Option<String> {
    if names.own.columns.has(word) {
        return Some(names.own.language.clone());
    }
    let mut further = VOCABULARY.language_names.iter();
    let named = further.find(|names| names[1..].iter().any(|name| name == word));
    let tag = names
        .language_of(word)
        .or(named.map(|names| names[0].as_str()));
    tag.or((is_code && VOCABULARY.languages.has(word)).then_some(word))
        .map(String::from)
}

/// A script or a region, with its hyphen and its usual capitals.
fn subtag(word: &str, tag: &str) -> Option<String> {
    let is_region = match word.len() {
        2 => word.bytes().all(|letter| letter.is_ascii_lowercase()) && word != "id",
        3 => word.bytes().all(|digit| digit.is_ascii_digit()),
        _ => false,
    };
    if SCRIPTS.contains(&word) && !tag.contains('-') {
        Some(format!("-{}", capitalise(word)))
    } else if is_region && !tag.ends_with(|last: char| last.is_ascii_uppercase()) {
        Some(format!(
            "-{}",
            if word == "uk" {
                "GB".into()
            } else {
                word.to_uppercase()
            }
        ))
    } else {
        None
    }
}

impl FromStr for LanguageTag {
    type Err = &'static str;

    fn from_str(tag: &str) -> Result<LanguageTag, Self::Err> {
        let fits = |(index, part): (usize, &str)| match index {
            0 => (2..=3).contains(&part.len()) && part.chars().all(|c| c.is_ascii_alphabetic()),
            _ => (1..=8).contains(&part.len()) && part.chars().all(|c| c.is_ascii_alphanumeric()),
        };
        if tag.split('-').enumerate().all(fits) {
            Ok(LanguageTag(tag.into()))
        } else {
            Err("give a language tag such as en or pt-BR")
        }
    }
}

impl fmt::Display for LanguageTag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
