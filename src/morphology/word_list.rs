//! A few words, which a pack writes on one line.

use serde::Deserialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(from = "String")]
pub(crate) struct WordList(Vec<String>);

impl From<String> for WordList {
    fn from(text: String) -> WordList {
        WordList(text.split_whitespace().map(String::from).collect())
    }
}

impl WordList {
    pub(crate) fn has(&self, word: &str) -> bool {
        self.0.iter().any(|listed| listed == word)
    }

    pub(crate) fn has_in_any_case(&self, word: &str) -> bool {
        self.0
            .iter()
            .any(|listed| listed.eq_ignore_ascii_case(word))
    }

    pub(crate) fn has_end_of(&self, word: &str) -> bool {
        self.0.iter().any(|end| word.ends_with(end.as_str()))
    }
}

impl std::ops::Deref for WordList {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.0
    }
}
