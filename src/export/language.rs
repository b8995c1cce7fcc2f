//! The language of the translations.

use std::fmt;
use std::str::FromStr;

/// A language's tag, followed by other names that its column may have.
const NAMES: [&str; 13] = [
    "cs ces czech tschechisch",
    "en eng english englisch angielski",
    "es spa spanish spanisch",
    "fr fra french französisch",
    "it ita italian italienisch",
    "ja jpn japanese japanisch",
    "nl nld dutch niederländisch",
    "pl pol polish polnisch polski",
    "pt por portuguese portugiesisch",
    "ru rus russian russisch",
    "sv swe swedish schwedisch",
    "tr tur turkish türkisch",
    "uk ukr ukrainian ukrainisch",
];

/// A language tag in the shape of BCP 47, such as `en` or `pt-BR`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Language(String);

impl Language {
    /// The language that a column is named after: `en`, `Polnisch`, `term_fr`.
    pub(crate) fn of_column(name: &str) -> Option<Language> {
        let name = name.to_lowercase();
        let tag = name.split(|c: char| !c.is_alphabetic()).find_map(|word| {
            let mut known = NAMES.iter().map(|names| names.split(' '));
            known.find(|names| names.clone().any(|n| n == word))?.next()
        });
        tag.map(|tag| Language(tag.into()))
    }
}

impl FromStr for Language {
    type Err = &'static str;

    fn from_str(tag: &str) -> Result<Language, Self::Err> {
        let fits = |(index, part): (usize, &str)| match index {
            0 => (2..=3).contains(&part.len()) && part.chars().all(|c| c.is_ascii_alphabetic()),
            _ => (1..=8).contains(&part.len()) && part.chars().all(|c| c.is_ascii_alphanumeric()),
        };
        if tag.split('-').enumerate().all(fits) {
            Ok(Language(tag.into()))
        } else {
            Err("give a language tag such as en or pt-BR")
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
