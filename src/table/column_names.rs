//! What the name of a column says about its cells.

use serde::Deserialize;

use crate::morphology::WordList;
use crate::pack::LanguageNames;

const WORDS: &str = include_str!("../../rules/universal/columns.yaml");

/// Put before one of our names for as long as the input has a column of that name.
pub(crate) const NAME_PREFIX: &str = "nennform_";

/// What a column name says about the cells under it, from least to most promising.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Meaning {
    /// `note`, `German example`, `row_id`
    Other,
    /// `en`, `Polish term`
    OtherLanguage,
    /// `phrase`, `headword`: entries, but in any language.
    Entry,
    /// For a lexicon that is read as German: `de`, `term_de`, `de-DE`
    OwnLanguage,
}

/// The words that column names are made of, for a lexicon in one language.
pub(crate) struct ColumnNames {
    pub own: LanguageNames,
    words: ColumnWords,
    /// The tags of the languages that have a pack.
    packs: Vec<String>,
}

#[derive(Deserialize)]
struct ColumnWords {
    /// Each language's tag, followed by its other names.
    languages: Vec<WordList>,
    everyday_words: WordList,
    regions: WordList,
    entries: WordList,
    others: WordList,
    notes_sheets: WordList,
    verbs_last: WordList,
}

impl ColumnNames {
    pub(crate) fn new(
        own: LanguageNames,
        packs: impl Iterator<Item = LanguageNames>,
    ) -> ColumnNames {
        let mut words: ColumnWords = serde_yaml::from_str(WORDS).expect("the embedded file loads");
        let mut tags = vec![own.language.clone()];
        for names in packs {
            tags.push(names.language);
            words.languages.push(names.columns);
        }
        words.languages.retain(|names| names[0] != own.language);
        ColumnNames {
            own,
            words,
            packs: tags,
        }
    }

    /// Whether a word in small letters names a column of entries, as `term` does.
    pub(crate) fn names_entries(&self, word: &str) -> bool {
        self.words.entries.has(word)
    }

    pub(crate) fn is_tag_of_pack(&self, name: &str) -> bool {
        self.packs.iter().any(|tag| tag == name)
    }

    /// The tag of the language whose entries a column holds, if its name tells: not so `en_note`.
    pub(crate) fn language_of_entries(&self, name: &str) -> Option<&str> {
        match self.meaning(name)? {
            Meaning::OwnLanguage => Some(&self.own.language),
            Meaning::OtherLanguage => self.language_of(name),
            Meaning::Entry | Meaning::Other => None,
        }
    }

    /// The tag of the other language that a column is named after: `en`, `Polish`, `term_fr`.
    pub(crate) fn language_of(&self, name: &str) -> Option<&str> {
        let name = name.to_lowercase();
        let named = words_of(&name)
            .find_map(|word| self.words.languages.iter().find(|names| names.has(word)));
        named.map(|names| names[0].as_str())
    }

    /// The tag of the language that a single word names: `deu`, `Polish`.
    pub(super) fn tag_of(&self, word: &str) -> Option<&str> {
        let word = word.to_lowercase();
        if self.own.columns.has(&word) {
            return Some(&self.own.language);
        }
        let named = self.words.languages.iter().find(|names| names.has(&word));
        named.map(|names| names[0].as_str())
    }

    pub(super) fn cites_verbs_last(&self, tag: &str) -> bool {
        self.words.verbs_last.has(tag)
    }

    /// Whether a sheet of this name explains its workbook: `Read me`, `Hinweise`.
    pub(super) fn is_notes_sheet(&self, name: &str) -> bool {
        self.words
            .notes_sheets
            .has(&words_of(&normalised(name)).collect::<String>())
    }

    /// `None` if `cell` does not read like a column name.
    pub(super) fn meaning(&self, cell: &str) -> Option<Meaning> {
        let name = normalised(cell);
        let words: Vec<&str> = words_of(&name).take(5).collect();
        if !(1..=4).contains(&words.len()) {
            return None;
        }
        let Some(meanings) = words
            .iter()
            .map(|word| self.meaning_of_word(word))
            .collect::<Option<Vec<_>>>()
        else {
            let is_identifier = name.chars().all(|c| c == '_' || c.is_ascii_lowercase());
            return (is_identifier && name.contains('_')).then_some(Meaning::Other);
        };
        let is_regional = matches!(words[..], [language, region] if language == self.own.language && self.words.regions.has(region));
        match [Meaning::Other, Meaning::OwnLanguage, Meaning::OtherLanguage]
            .map(|meaning| meanings.contains(&meaning))
        {
            [true, _, _] => Some(Meaning::Other),
            // Two languages make a title.
            [_, true, true] if !is_regional => None,
            [_, true, _] => Some(Meaning::OwnLanguage),
            [_, _, true] => Some(Meaning::OtherLanguage),
            _ => Some(Meaning::Entry),
        }
    }

    fn meaning_of_word(&self, word: &str) -> Option<Meaning> {
        let ColumnWords {
            languages,
            everyday_words,
            regions,
            entries,
            others,
            ..
        } = &self.words;
        if self.own.columns.has(word) {
            Some(Meaning::OwnLanguage)
        } else if others.has(word) {
            Some(Meaning::Other)
        } else if regions.has(word)
            || !everyday_words.has(word) && languages.iter().any(|names| names.has(word))
        {
            Some(Meaning::OtherLanguage)
        } else {
            entries.has(word).then_some(Meaning::Entry)
        }
    }
}

#[cfg(test)]
impl Default for ColumnNames {
    fn default() -> ColumnNames {
        crate::lang::Language::default().column_names()
    }
}

fn words_of(name: &str) -> impl Iterator<Item = &str> {
    name.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
}

/// A name without its case, stray spaces and invisible characters.
pub(crate) fn normalised(name: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    super::plain_text(name)
        .nfc()
        .collect::<String>()
        .to_lowercase()
}
