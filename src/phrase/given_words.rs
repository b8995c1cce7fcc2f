//! The words that lists of forms are made of in one language.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::morphology::WordList;

/// The `given_forms` of a pack's notation.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct GivenWords {
    pub(super) endings: WordList,
    /// The vowels that two dots change, with what they become.
    pub(super) vowel_changes: BTreeMap<String, String>,
    /// The endings that hardly ever come with such a change.
    pub(super) without_vowel_change: WordList,
    /// Ends of words with an ending after a hyphen, and what the two become together.
    pub(super) joints: BTreeMap<String, String>,
    /// Those of the perfect.
    pub(super) auxiliaries: WordList,
    /// What may stand before a noun's form or after its comma.
    pub(super) articles: WordList,
    pub(super) short_articles: BTreeMap<String, String>,
    /// What else may stand beside a form, such as a pronoun or the name of the form.
    pub(super) fillers: WordList,
    /// What remarks such as "no plural" are made of.
    pub(super) remarks: WordList,
    /// Tags that need no braces.
    pub(super) tags: WordList,
}

impl GivenWords {
    pub(super) fn is_filler(&self, word: &str) -> bool {
        let word = word.trim_end_matches(['.', ':']);
        self.fillers.has_in_any_case(word) || self.articles.has(word)
    }

    /// A word in small letters, with its changed vowels changed back.
    pub(super) fn plain(&self, word: &str) -> String {
        let mut word = word.to_lowercase();
        for (vowel, changed) in &self.vowel_changes {
            if vowel.chars().count() == changed.chars().count() {
                word = word.replace(changed, vowel);
            }
        }
        word
    }

    /// The word with the last of its vowels changed that can be.
    pub(super) fn with_changed_vowel(&self, word: &str) -> String {
        let places = self.vowel_changes.iter().filter_map(|(vowel, changed)| {
            let start = word.rfind(vowel)?;
            Some((start + vowel.len(), vowel.len(), changed))
        });
        match places.max() {
            Some((end, length, changed)) => [&word[..end - length], changed, &word[end..]].concat(),
            None => word.to_owned(),
        }
    }

    pub(super) fn joined(&self, word: &str, ending: &str) -> String {
        let whole = format!("{word}-{ending}");
        let joints = self.joints.iter();
        let stems = joints.filter_map(|(apart, joined)| Some((whole.strip_suffix(apart)?, joined)));
        match stems.min_by_key(|(stem, _)| stem.len()) {
            Some((stem, joined)) => [stem, joined].concat(),
            None => [word, ending].concat(),
        }
    }
}
