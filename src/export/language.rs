//! The language of the translations.

use std::fmt;
use std::str::FromStr;

use crate::table::ColumnNames;

/// A language tag in the shape of BCP 47, such as `en` or `pt-BR`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LanguageTag(String);

impl LanguageTag {
    /// The language that a column is named after: `en`, `Polish`, `term_fr`.
    pub(crate) fn of_column(name: &str, names: &ColumnNames) -> Option<LanguageTag> {
        names.language_of(name).map(|tag| LanguageTag(tag.into()))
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
